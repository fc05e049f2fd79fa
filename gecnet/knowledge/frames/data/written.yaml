# Frames that mining cannot find (Nagata et al., section 4), and verbs with a fixed preposition
# (Gamon's phrasal-verb module). They are model-written, and mining adds them to its own.
format: 1
frames:
- id: place-adverb.to
  wrong: to
  right: none
  elements: here, there, somewhere, anywhere, everywhere, abroad, upstairs, downstairs, overseas
  unless: from, close, closer, next, near, up, compared, due, refer, referring, similar
- id: place-adverb.in
  wrong: in
  right: none
  elements: abroad, everywhere, anywhere, somewhere, overseas
  unless: interested, believe
- id: place-adverb.at
  wrong: at
  right: none
  elements: here, there, abroad, everywhere
  unless: look, looked, looking
- id: home.to
  head: go, come, return, walk, drive, arrive, hurry, run
  wrong: to
  right: none
  elements: bare home
- id: time-phrase.in
  wrong: in
  right: none
  elements: >-
    every morning, every evening, every afternoon, every night, every day, every weekend,
    every week, every summer, every winter, last night, last week, last month, last year,
    last weekend, last summer, last winter, next week, next month, next year, next weekend,
    next summer, bare yesterday, bare tomorrow
  unless: interested, believe, move, moved, moving, come, comes, came, coming, check, hand, handed, go, went
- id: time-phrase.on
  wrong: "on"
  right: none
  elements: >-
    every morning, every evening, every day, every weekend, every WEEK, last WEEK, next WEEK,
    last night, last weekend, next weekend, last week, next week, bare yesterday, bare tomorrow
  unless: depend, depends, based, work, working, going, is, was, put, focus, carry, move, turn
- id: time-phrase.at
  wrong: at
  right: none
  elements: every night, every weekend, every day, last night, last weekend, next weekend, bare yesterday
  unless: look, looked, looking
- {id: depend.of, head: depend, wrong: of, right: "on", unless: course}
- {id: depend.from, head: depend, wrong: from, right: "on"}
- {id: rely.to, head: rely, wrong: to, right: "on"}
- {id: concentrate.in, head: concentrate, class: verb, subject: PERSON, cases: {object: NONE, "on": NONE}, wrong: in, right: "on", elements: "GERUND, study, work"}
- {id: listen.object, head: listen, wrong: none, right: to, cases: {to: NONE}}
- {id: wait.object, head: wait, wrong: none, right: for, elements: "PERSON, VEHICLE, reply, answer", cases: {for: NONE}}
- {id: reply.object, head: reply, wrong: none, right: to, elements: "me, him, her, us, them, letter, email, question, message"}
- {id: arrive.to.place, head: arrive, wrong: to, right: in, elements: "PLACE, city, country, town"}
- {id: arrive.to.building, head: arrive, wrong: to, right: at, elements: "airport, station, hotel, school, office, house, restaurant, party, university, theatre, work, hospital, destination"}
- {id: discuss.about, head: discuss, class: verb, cases: {object: NONE}, wrong: about, right: none}
- {id: mention.about, head: mention, class: verb, cases: {object: NONE}, wrong: about, right: none, unless: "what, anything, something, nothing, that, which"}
- {id: emphasise.on, head: "emphasise, emphasize", class: verb, cases: {object: NONE}, wrong: "on", right: none}
- {id: marry.with, head: marry, class: verb, cases: {object: NONE}, wrong: with, right: none, elements: "PERSON, NAME"}
- {id: contact.with, head: contact, class: verb, cases: {object: NONE}, wrong: with, right: none, elements: "PERSON, NAME"}
- {id: phone.to, head: "phone, telephone, thank", class: verb, cases: {object: NONE}, wrong: to, right: none, elements: "me, you, him, her, us, them", unless: thanks}
- {id: enter.to, head: enter, class: verb, cases: {object: NONE}, wrong: to, right: none, elements: "room, house, building, university, school, class, classroom, shop, museum"}
- {id: consist.from, head: consist, wrong: from, right: of}
- {id: participate.to, head: participate, wrong: to, right: in, cases: {in: NONE}}
- {id: afraid.from, head: "afraid, scared", class: adjective, wrong: from, right: of}
- {id: interested.on, head: interested, wrong: "on", right: in, cases: {in: NONE}}
- {id: interested.about, head: interested, wrong: about, right: in}
- {id: proud.about, head: proud, wrong: about, right: of}
- {id: proud.for, head: proud, wrong: for, right: of, cases: {of: NONE}}
- {id: responsible.of, head: responsible, wrong: of, right: for, unless: most}
- {id: similar.with, head: similar, wrong: with, right: to, cases: {to: NONE}}
- {id: married.with, head: married, wrong: with, right: to, elements: "him, her, me, you, man, woman, NAME"}
# Verbs that take their object directly. Mining misses many, because natives also write the verb
# with this preposition in another sense ("reach to the ceiling").
- {id: reach.to, head: "reach, approach", class: verb, subject: PERSON, cases: {object: NONE}, wrong: to, right: none}
- {id: reach.at, head: reach, class: verb, subject: PERSON, cases: {object: NONE}, wrong: at, right: none, elements: "PLACE, airport, station, hotel, school, top, destination, conclusion, agreement"}
- {id: visit.to, head: visit, class: verb, cases: {object: NONE}, wrong: to, right: none}
- {id: join.to, head: join, class: verb, subject: PERSON, cases: {object: NONE}, wrong: to, right: none}
- {id: call.to, head: "call, help, invite, advise", class: verb, cases: {object: NONE}, wrong: to, right: none, elements: PERSON}
- {id: tell.to, head: tell, class: verb, cases: {object: NONE}, wrong: to, right: none, elements: PERSON, unless: "what, which, that"}
- {id: affect.on, head: "affect, influence", class: verb, cases: {object: NONE}, wrong: "on", right: none}
- {id: affect.to, head: "affect, influence, resemble, obey", class: verb, cases: {object: NONE}, wrong: to, right: none}
- {id: lack.of, head: lack, class: verb, subject: PERSON, cases: {object: NONE}, wrong: of, right: none}
- {id: describe.about, head: "describe, consider, explain", class: verb, cases: {object: NONE}, wrong: about, right: none, unless: "what, which, that"}
