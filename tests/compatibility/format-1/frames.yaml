format: 1
frames:
  - id: chat-with
    head: chat
    wrong: to
    right: with
    elements: PERSON
    message: In our class we write "{head} {right} {object}".
    examples: [I chat with my aunt every Sunday.]

  - id: depend.of
    enabled: false
