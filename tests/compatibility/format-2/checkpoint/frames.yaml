# Error case frames for gecnet. `gecnet frames check` checks this file.
format: 1
frames:
- id: depend.of
  head: depend
  wrong: of
  right: 'on'
  unless: course
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  similar: depend.from
  count: 16
  fired: 16
  mined: x6d3bb474

- id: affect.on
  head: affect, influence
  class: verb
  cases:
    object: NONE
  wrong: 'on'
  right: none
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  mined: xd241506f

- id: affect.to
  head: affect, influence, resemble, obey
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  mined: x95c950bd

- id: afraid.from
  head: afraid, scared
  class: adjective
  wrong: from
  right: of
  message: 'Use "of" for what you fear: "{head} of".'
  mined: x3fc56a23

- id: arrive.to.building
  head: arrive
  wrong: to
  right: at
  elements: airport, station, hotel, school, office, house, restaurant, party, university, theatre,
    work, hospital, destination
  message: You arrive "at" a building or an event, and "in" a city or a country. Never use "to" after
    "arrive".
  similar: arrive.to.place
  mined: xc03cda99

- id: arrive.to.place
  head: arrive
  wrong: to
  right: in
  elements: PLACE, city, country, town
  message: You arrive "in" a city or a country, and "at" a building or an event. Never use "to" after
    "arrive".
  similar: arrive.to.building
  mined: x47f954f0

- id: call.to
  head: call, help, invite, advise
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  mined: xf6a8f52d

- id: concentrate.in
  head: concentrate
  class: verb
  subject: PERSON
  cases:
    object: NONE
    'on': NONE
  wrong: in
  right: 'on'
  elements: GERUND, study, work
  message: '"{head}" always goes with "on". Learn the two words together.'
  mined: xf2e08cae

- id: consist.from
  head: consist
  wrong: from
  right: of
  message: '"{head}" goes with "of". Learn the two words together.'
  mined: xf5ba7e7d

- id: contact.with
  head: contact
  class: verb
  cases:
    object: NONE
  wrong: with
  right: none
  elements: PERSON, NAME
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  mined: x6b4b08e9

- id: depend.from
  head: depend
  wrong: from
  right: 'on'
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  similar: depend.of
  mined: xfbe2b800

- id: describe.about
  head: describe, consider, explain
  class: verb
  cases:
    object: NONE
  wrong: about
  right: none
  unless: what, which, that
  message: '"{head}" takes its topic directly, with no "{wrong}". Compare "talk about something" and
    "{head} something".'
  mined: x0aee042b

- id: discuss.about
  head: discuss
  class: verb
  cases:
    object: NONE
  wrong: about
  right: none
  message: '"{head}" takes its topic directly, with no "{wrong}". Compare "talk about something" and
    "{head} something".'
  mined: x3bea3fe4

- id: emphasise.on
  head: emphasise, emphasize
  class: verb
  cases:
    object: NONE
  wrong: 'on'
  right: none
  message: '"{head}" takes its topic directly, with no "{wrong}". Compare "talk about something" and
    "{head} something".'
  mined: xd0a5c849

- id: enter.to
  head: enter
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  elements: room, house, building, university, school, class, classroom, shop, museum
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  mined: xd25025b6

- id: home.to
  head: go, come, return, walk, drive, arrive, hurry, run
  wrong: to
  right: none
  elements: bare home
  message: 'After a verb of movement, "home" needs no preposition: go home, come home, get home.'
  mined: xf12de08e

- id: interested.about
  head: interested
  wrong: about
  right: in
  message: '"{head}" always goes with "in": interested in music, an interest in art.'
  similar: interested.on
  mined: x3b253ba9

- id: interested.on
  head: interested
  cases:
    in: NONE
  wrong: 'on'
  right: in
  message: '"{head}" always goes with "in": interested in music, an interest in art.'
  similar: interested.about
  mined: xe92aa207

- id: join.to
  head: join
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  mined: xfe087bb1

- id: lack.of
  head: lack
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  mined: xa9f627b2

- id: listen.object
  head: listen
  cases:
    to: NONE
  wrong: none
  right: to
  message: '"Listen" always needs "to" before the thing or person you hear: listen to music.'
  mined: x457b147c

- id: married.with
  head: married
  wrong: with
  right: to
  elements: him, her, me, you, man, woman, NAME
  message: In this meaning, "{head}" goes with "to". Learn the two words together.
  mined: x5a66fa4e

- id: marry.with
  head: marry
  class: verb
  cases:
    object: NONE
  wrong: with
  right: none
  elements: PERSON, NAME
  message: You marry someone, with no preposition. You are married "to" someone.
  mined: x098793dd

- id: mention.about
  head: mention
  class: verb
  cases:
    object: NONE
  wrong: about
  right: none
  unless: what, anything, something, nothing, that, which
  message: '"{head}" takes its topic directly, with no "{wrong}". Compare "talk about something" and
    "{head} something".'
  mined: x055683e6

- id: participate.to
  head: participate
  cases:
    in: NONE
  wrong: to
  right: in
  message: '"{head}" goes with "in". Learn the two words together.'
  mined: xb240daed

- id: phone.to
  head: phone, telephone, thank
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  elements: me, you, him, her, us, them
  unless: thanks
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  mined: x85dacabb

- id: place-adverb.at
  wrong: at
  right: none
  elements: here, there, abroad, everywhere
  unless: look, looked, looking
  message: '"{object}" is an adverb that already means "in or to a place", so it needs no "{wrong}".'
  similar: time-phrase.at
  mined: x2b86d051

- id: place-adverb.in
  wrong: in
  right: none
  elements: abroad, everywhere, anywhere, somewhere, overseas
  unless: interested, believe
  message: '"{object}" is an adverb that already means "in or to a place", so it needs no "{wrong}".'
  similar: time-phrase.in
  mined: x028512d7

- id: place-adverb.to
  wrong: to
  right: none
  elements: here, there, somewhere, anywhere, everywhere, abroad, upstairs, downstairs, overseas
  unless: from, close, closer, next, near, up, compared, due, refer, referring, similar
  message: '"{object}" is an adverb that already means "in or to a place", so it needs no "{wrong}".'
  mined: xd1ec267a

- id: proud.about
  head: proud
  wrong: about
  right: of
  message: The adjective "{head}" goes with "of". Learn the two words together.
  similar: proud.for
  mined: xec553325

- id: proud.for
  head: proud
  cases:
    of: NONE
  wrong: for
  right: of
  message: The adjective "{head}" goes with "of". Learn the two words together.
  similar: proud.about
  mined: x7f4d22eb

- id: reach.at
  head: reach
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: none
  elements: PLACE, airport, station, hotel, school, top, destination, conclusion, agreement
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  mined: x076812e2

- id: reach.to
  head: reach, approach
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  mined: x29415429

- id: rely.to
  head: rely
  wrong: to
  right: 'on'
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  mined: x72011a89

- id: reply.object
  head: reply
  wrong: none
  right: to
  elements: me, him, her, us, them, letter, email, question, message
  message: '"{head}" needs "to" before the letter or the person. ("Answer" does not.)'
  mined: x331a0999

- id: responsible.of
  head: responsible
  wrong: of
  right: for
  unless: most
  message: The adjective "{head}" goes with "for". Learn the two words together.
  mined: xc5878212

- id: similar.with
  head: similar
  cases:
    to: NONE
  wrong: with
  right: to
  message: In this meaning, "{head}" goes with "to". Learn the two words together.
  mined: x91d0a723

- id: tell.to
  head: tell
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON
  unless: what, which, that
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  mined: xb0cc2847

- id: time-phrase.at
  wrong: at
  right: none
  elements: every night, every weekend, every day, last night, last weekend, next weekend, bare yesterday
  unless: look, looked, looking
  message: Time phrases with "every", "last", "next" or "this", and words like "yesterday", need no
    preposition.
  similar: place-adverb.at
  mined: xeb4ce88e

- id: time-phrase.in
  wrong: in
  right: none
  elements: every morning, every evening, every afternoon, every night, every day, every weekend, every
    week, every summer, every winter, last night, last week, last month, last year, last weekend, last
    summer, last winter, next week, next month, next year, next weekend, next summer, bare yesterday,
    bare tomorrow
  unless: interested, believe, move, moved, moving, come, comes, came, coming, check, hand, handed,
    go, went
  message: Time phrases with "every", "last", "next" or "this", and words like "yesterday", need no
    preposition.
  similar: place-adverb.in
  mined: x3fc79551

- id: time-phrase.on
  wrong: 'on'
  right: none
  elements: every morning, every evening, every day, every weekend, every WEEK, last WEEK, next WEEK,
    last night, last weekend, next weekend, last week, next week, bare yesterday, bare tomorrow
  unless: depend, depends, based, work, working, going, is, was, put, focus, carry, move, turn
  message: Time phrases with "every", "last", "next" or "this", and words like "yesterday", need no
    preposition.
  mined: x5b47888b

- id: visit.to
  head: visit
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  mined: x942bd296

- id: wait.object
  head: wait
  cases:
    for: NONE
  wrong: none
  right: for
  elements: PERSON, VEHICLE, reply, answer
  message: '"Wait" needs "for" before the person or thing that you expect: wait for a bus.'
  mined: xba4b8de8
