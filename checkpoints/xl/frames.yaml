# Error case frames for gecnet. `gecnet frames check` checks this file.
format: 1
frames:
- id: on-in.MONTH
  wrong: 'on'
  right: in
  elements: MONTH
  message: Use "in" with a month (in May). Use "on" only when you also give the day (on 5 May).
  similar: on-in.advertisement, on-in.newspaper, on-in.world
  route: annotated
  count: 107
  fired: 111
  mined: xa09b9d85

- id: in-at.university
  wrong: in
  right: at
  elements: university
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  similar: in-at.the-same-time, in-at.that-moment, in-at.weekend
  route: annotated
  count: 40
  fired: 48
  mined: x60ca0d1d

- id: on-in.advertisement
  wrong: 'on'
  right: in
  elements: advertisement
  message: Use "in" for what a text or a picture contains (in the newspaper, in your letter, in the
    photo).
  similar: on-in.MONTH, on-in.newspaper, on-in.world
  route: annotated
  count: 38
  fired: 48
  mined: x8b82d084

- id: ask.none-for.verb.person
  head: ask
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: money, information, refund, detail, autograph, help, take, piece, raise
  optional:
    in: GERUND, marriage, proposal
  message: You ask "for" something that you want to get. Without "for", you ask a person or a question.
  similar: ask.to-none.verb.any, ask-it.on-in.verb.any, ask.at-none.verb.person
  route: annotated
  count: 36
  fired: 37
  mined: x4fda1690

- id: good.in-at.adjective.any
  head: good
  class: adjective
  wrong: in
  right: at
  message: 'Use "at" for an activity that someone does well or badly: good at tennis, a beginner at
    chess.'
  similar: good.on-at.adjective.any, good.with-at.adjective, good.to-at.adjective
  route: annotated
  count: 35
  fired: 41
  mined: xc35310a7

- id: listen.object
  head: listen
  cases:
    to: NONE
  wrong: none
  right: to
  message: '"Listen" always needs "to" before the thing or person you hear: listen to music.'
  similar: listen-it.at-in.verb.person, listen-it.by-for.verb.person, listen.in-with.verb.person
  count: 29
  fired: 40
  mined: x457b147c

- id: go.none-to.verb.person
  head: go
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: show, work, store, restaurant, gym, kitchen, market, supermarket, concert, festival, museum,
    lot, cafe, city, class, sleep, school, bed, party, movie, hospital, beach, church, college, library,
    zoo, park, university, house, office, cinema, station, airport, jail, meeting, bathroom, theater,
    war, kindergarten, mountain
  optional:
    with: PERSON, NAME, family
    in: MONTH, YEAR, SEASON
    by: VEHICLE, PERSON, way
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.at-to.verb.person, go.to-none.verb.person, go.in-to.verb.person
  route: annotated
  count: 24
  fired: 26
  mined: x2d0ca005

- id: search.none-for.verb.any
  head: search
  class: verb
  wrong: none
  right: for
  message: Use "{head} for" when you are trying to find or catch something.
  similar: search-it.on-by.verb.person, search-it.over-on.verb.person
  route: annotated
  count: 22
  fired: 32
  mined: x65d26555

- id: reason.of-for.noun.any
  head: reason
  class: noun
  wrong: of
  right: for
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  route: annotated
  count: 21
  fired: 30
  mined: xd5a6b89a

- id: wait.none-for.verb.person
  head: wait
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: PERSON, answer, call, letter, beginning, reply, news, flight, transport, NAME, something,
    result, long, it, SEASON, this, signal, return, FOOD
  optional:
    in: lobby, front, room
    at: station, CLOCK, door
    by: gate, VEHICLE, NUMBER
  message: '"Wait" needs "for" before the person or thing that you expect: wait for a bus.'
  similar: wait.object, wait.during-for.verb.person, wait.until-for.verb.person
  route: annotated
  count: 20
  fired: 23
  mined: xb02ddb99

- id: tell.to-none.verb.any
  head: tell
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: tell-it.at-with.verb.person, tell-it.for-about.verb.person, tell-it.since-from.verb.person
  route: annotated
  count: 19
  fired: 21
  mined: x4f6ff9a6

- id: advertisement.of-for.noun.any
  head: advertisement
  class: noun
  wrong: of
  right: for
  message: Use "for" to say what the {head} is meant for.
  similar: advertisement.about-for.noun, advertisement.on-for.noun, advertisement.on-in.noun
  route: annotated
  count: 16
  fired: 18
  mined: x93c057af

- id: in-on.internet
  wrong: in
  right: 'on'
  elements: internet
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: in-on.ticket, in-on.side, in-on.bare-holiday
  route: annotated
  count: 15
  fired: 15
  mined: x72a9d9a8

- id: start.none-at.verb.thing
  head: start
  class: verb
  subject: THING
  wrong: none
  right: at
  elements: CLOCK, quarter
  optional:
    for: ride, trip, NAME
    in: fact, class, morning
  message: Use "at" for the point in time, or the place, where something starts or ends (start at eight).
  similar: start-it.since-in.verb.person, start.for-from.verb.person, start.from-with.verb.person
  route: annotated
  count: 15
  fired: 19
  mined: xeea77dff

- id: go.at-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: to
  elements: NAME, school, bar, show, concert, university, front, sea, lesson, cafe, bed, party, movie,
    hospital, church, college, sleep, market, library, zoo, park, house, office, room, cinema, gym,
    place, bank, jail, museum, bathroom, theater, country, war, kindergarten
  optional:
    with: PERSON, NAME, family
    in: MONTH, YEAR, SEASON
    by: VEHICLE, PERSON, way
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.none-to.verb.person, go.to-none.verb.person, go.in-to.verb.person
  route: annotated
  count: 14
  fired: 16
  mined: x5222d3ee

- id: arrive.to-at.verb.any
  head: arrive
  class: verb
  cases:
    object: NONE
  wrong: to
  right: at
  message: You arrive "at" a building or an event, and "in" a city or a country. Never use "to" after
    "arrive".
  similar: arrive.to.building, arrive.in-at.verb.person, arrive.none-at.verb.person
  route: annotated
  count: 13
  fired: 20
  mined: xdac646ea

- id: go.to-none.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: shopping, camping, way, talk, gliding, mile, sailing, indoors
  optional:
    with: PERSON, family, NAME
    'on': board, WEEK, NAME
    in: outback, time, heap
  message: For free-time activities, "go" takes the -ing form directly (go shopping). "Home" and "abroad"
    need no preposition either.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.in-to.verb.person
  route: annotated
  count: 13
  fired: 21
  mined: x43baa193

- id: in-at.the-same-time
  wrong: in
  right: at
  elements: the same time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: in-at.university, in-at.that-moment, in-at.weekend
  route: annotated
  count: 13
  fired: 14
  mined: x76a7b199

- id: to-on.trip
  wrong: to
  right: 'on'
  elements: trip
  message: Use "on" for time spent away or travelling (on holiday, on a trip, on business).
  similar: to-on.floor
  route: annotated
  count: 13
  fired: 18
  mined: x555e5d0e

- id: wait.object
  head: wait
  cases:
    for: NONE
  wrong: none
  right: for
  elements: PERSON, VEHICLE, reply, answer
  message: '"Wait" needs "for" before the person or thing that you expect: wait for a bus.'
  similar: wait.none-for.verb.person, wait.during-for.verb.person, wait.until-for.verb.person
  count: 12
  fired: 15
  mined: xba4b8de8

- id: go.in-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: to
  elements: theatre, countryside, shop, show, bed, museum, library, party, pizzeria, beach, sleep, zoo,
    university, cinema, gym, station, bank, airport, toilet, dance, sea, police, door, opera, festival,
    funeral, washroom, hell, wedding, mosque, dinner, seaside, website
  optional:
    with: PERSON, NAME, family
    by: VEHICLE, PERSON, way
    'on': WEEK, business, NAME
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 11
  fired: 11
  mined: x581b9b38

- id: in-at.that-moment
  wrong: in
  right: at
  elements: that moment
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: in-at.university, in-at.the-same-time, in-at.weekend
  route: annotated
  count: 11
  fired: 17
  mined: xd2420fb0

- id: on-in.newspaper
  wrong: 'on'
  right: in
  elements: newspaper
  message: Use "in" for what a text or a picture contains (in the newspaper, in your letter, in the
    photo).
  similar: on-in.MONTH, on-in.advertisement, on-in.world
  route: annotated
  count: 11
  fired: 13
  mined: x10b20c4c

- id: on-in.world
  wrong: 'on'
  right: in
  elements: world
  message: We think of the world, the sky and the air as spaces around things, so they take "in".
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 11
  fired: 14
  mined: xbe9355f7

- id: reply.none-to.verb.person
  head: reply
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: letter, question, email
  message: '"{head}" needs "to" before the letter or the person. ("Answer" does not.)'
  similar: reply.object, reply.for-to.noun.any, reply.for-to.verb.any
  route: annotated
  count: 11
  fired: 11
  mined: x39a353a7

- id: reply.object
  head: reply
  wrong: none
  right: to
  elements: me, him, her, us, them, letter, email, question, message
  message: '"{head}" needs "to" before the letter or the person. ("Answer" does not.)'
  similar: reply.none-to.verb.person, reply.for-to.noun.any, reply.for-to.verb.any
  count: 11
  fired: 11
  mined: x331a0999

- id: to-none.bare-shopping
  wrong: to
  right: none
  elements: bare shopping
  message: 'For free-time activities, "go" takes the -ing form directly: go shopping, go swimming.'
  similar: place-adverb.to, to-none.bare-home
  route: annotated
  count: 11
  fired: 15
  mined: x172314f9

- id: trip.in-to.noun
  head: trip
  class: noun
  wrong: in
  right: to
  elements: PLACE, PERSON
  message: The noun "{head}" takes "to" before the place that someone goes to.
  similar: trip.at-to.noun
  route: annotated
  count: 11
  fired: 14
  mined: x59553ed5

- id: answer.to-none.verb.any
  head: answer
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: answer.at-none.verb.person, answer.for-none.verb.person, answer.of-from.noun
  route: annotated
  count: 10
  fired: 14
  mined: xfc1ba336

- id: pay.none-for.verb.person
  head: pay
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: thing, study, operation, FOOD, lunch, good, do, dinner, crime, program, ride
  optional:
    in: restaurant, cash, installment
    with: card, dollar, money
  message: You pay a person or a bill, but you pay "for" the thing that you buy.
  similar: pay-it.at-to.verb.person, pay-it.in-to.verb.person, pay-it.with-to.verb.person
  route: annotated
  count: 10
  fired: 10
  mined: x5bf36617

- id: ask.to-none.verb.any
  head: ask
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: ask.none-for.verb.person, ask-it.on-in.verb.any, ask.at-none.verb.person
  route: annotated
  count: 9
  fired: 10
  mined: x04812d53

- id: at-in.advertisement
  wrong: at
  right: in
  elements: advertisement
  message: Use "in" for what a text or a picture contains (in the newspaper, in your letter, in the
    photo).
  similar: at-in.cabin, at-in.evening, at-in.morning
  route: annotated
  count: 9
  fired: 9
  mined: x1e4ad5bb

- id: good.on-at.adjective.any
  head: good
  class: adjective
  wrong: 'on'
  right: at
  message: 'Use "at" for an activity that someone does well or badly: good at tennis, a beginner at
    chess.'
  similar: good.in-at.adjective.any, good.with-at.adjective, good.to-at.adjective
  route: annotated
  count: 9
  fired: 9
  mined: x5be17514

- id: in-at.weekend
  wrong: in
  right: at
  elements: weekend
  message: Say "at the weekend" (British) or "on the weekend" (American), never "in the weekend".
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 9
  fired: 9
  mined: xd6bfdb58

- id: on-in.letter
  wrong: 'on'
  right: in
  elements: letter
  message: Use "in" for what a text or a picture contains (in the newspaper, in your letter, in the
    photo).
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 9
  fired: 12
  mined: xba2268d4

- id: stay.none-in.verb.person
  head: stay
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: cabin, tent, house, city, PLACE, bed, room, hospital, VEHICLE, hotel, touch, place, area,
    shape, apartment, town, business
  optional:
    for: week, day, month
    until: MONTH, WEEK, CLOCK
    with: PERSON, NAME, restriction
  message: '"{head}" needs a preposition before the place. Use "in" for a town or for somewhere you
    are inside.'
  similar: stay.at-in.verb.person, stay.during-for.verb.person, stay.in-for.verb.person
  route: annotated
  count: 9
  fired: 10
  mined: x659d5a90

- id: thank-it.about-for.verb.any
  head: thank
  class: verb
  cases:
    object: ANY
  wrong: about
  right: for
  message: You thank someone "for" what they gave or did.
  similar: thank.none-for.verb.person, thank-it.during-for.verb.person, thank.to-none.verb.person
  route: annotated
  count: 9
  fired: 9
  mined: xc177e423

- id: congratulate-it.for-on.verb.any
  head: congratulate
  class: verb
  cases:
    object: ANY
  wrong: for
  right: 'on'
  message: 'You congratulate someone "on" their success: congratulations on your new job.'
  similar: congratulate.for-on.verb.person, congratulate.with-none.verb.person
  route: annotated
  count: 8
  fired: 11
  mined: x96ab27e2

- id: in-on.ticket
  wrong: in
  right: 'on'
  elements: ticket
  message: Use "on" for something written on a flat surface (on the ticket, on page 5, on the list).
  similar: in-on.internet, in-on.side, in-on.bare-holiday
  route: annotated
  count: 8
  fired: 8
  mined: x98026af4

- id: knowledge.about-of.noun
  head: knowledge
  class: noun
  wrong: about
  right: of
  elements: navigation, use, GERUND, culture, cooking, PLACE, finance, NAME, english, geography
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: knowledge.in-of.noun, knowledge.between-among.noun, knowledge.on-of.noun
  route: annotated
  count: 8
  fired: 8
  mined: xb7e975e8

- id: phone.to-none.verb.any
  head: phone
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  route: annotated
  count: 8
  fired: 8
  mined: xf4ca75d0

- id: student.of-in.noun
  head: student
  class: noun
  wrong: of
  right: in
  elements: class, country
  message: Use "in", not "{wrong}", for the group, place or event where the {head} is found.
  similar: student.of-at.noun, student.with-at.noun, student.from-of.noun
  route: annotated
  count: 8
  fired: 10
  mined: x1891793a

- id: talk.none-about.verb.person
  head: talk
  class: verb
  subject: PERSON
  wrong: none
  right: about
  elements: thing, everything, anything, GERUND, this, that, PLACE, work, politics, music, life, topic,
    something, problem, SPORTING, SPORT, love, happen, feeling, future, weather, death, do, plan, money,
    relationship, FOOD, family, experience
  optional:
    in: presence, way, PERSON
    with: PERSON, horse, pronoun
  message: After "{head}", use "about" to give the topic.
  similar: talk.none-to.verb.person, talk-it.for-about.verb.person, talk.around-about.verb.person
  route: annotated
  count: 8
  fired: 8
  mined: xe1283cae

- id: think.in-of.verb.person
  head: think
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: of
  elements: PERSON, technology, machine, this, anything, money, journey, it, that, something, everything,
    reason, idea, nothing, plan, solution, name, work, change, do, NUMBER
  optional:
    as: PERSON, GERUND, NUMBER
  message: 'Use "of" or "about" for what is in your mind: {head} of, {head} about.'
  similar: think.on-about.verb.person, think.in-about.verb.person, think.none-of.verb.person
  route: annotated
  count: 8
  fired: 9
  mined: x1e816e72

- id: come.none-to.verb.person
  head: come
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: world, concert, camp, house, country, park, wedding, PLACE, party, foot, school, conclusion,
    office, meeting, door, place, end, GERUND, decision, point, rescue, class, town, work, city, halt,
    lecture, dinner, throne, attention, station, room
  optional:
    in: YEAR, MONTH, PLACE
    with: PERSON, that, jealousy
    for: help, holiday, discussion
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: come.at-to.verb.person, come.in-into.verb.person, come-in.from-through.verb.thing
  route: annotated
  count: 7
  fired: 7
  mined: xdde6141d

- id: contact.with-none.verb.any
  head: contact
  class: verb
  cases:
    object: NONE
  wrong: with
  right: none
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: contact.with, contact-it.for-with.verb.person, contact.to-none.verb.person
  route: annotated
  count: 7
  fired: 8
  mined: x2a7fa917

- id: example.for-of.noun
  head: example
  class: noun
  wrong: for
  right: of
  elements: technology, city, this, book, architecture, company, type, medicine, problem, work, change,
    system, market, group, organization, theory, kind, these, strategy, influence, PLACE, state, application,
    effect
  optional:
    in: language, culture, politics
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: example.in-of.noun
  route: annotated
  count: 7
  fired: 8
  mined: xcceeac63

- id: go.on-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: to
  elements: place, show, beach, concert, table, interview, school, bed, party, movie, work, hospital,
    church, college, sleep, restaurant, store, library, zoo, park, university, house, office, room,
    cinema, gym, theatre, station, airport, jail
  optional:
    with: PERSON, NAME, family
    in: MONTH, YEAR, SEASON
    by: VEHICLE, PERSON, way
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 7
  fired: 7
  mined: x95407cba

- id: help.in-at.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: concert
  message: Use "at" for an event that you go to (at a concert, at a party).
  similar: help.none-at.verb.person, help.in-with.verb.person, help.to-none.verb.person
  route: annotated
  count: 7
  fired: 8
  mined: x214cf469

- id: in-at.a-concert
  wrong: in
  right: at
  elements: a concert
  message: Use "at" for an event that you go to (at a concert, at a party).
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 7
  fired: 8
  mined: xad7424a1

- id: in-on.side
  wrong: in
  right: 'on'
  elements: side
  message: Use "on" with sides (on the left, on the other side).
  similar: in-on.internet, in-on.ticket, in-on.bare-holiday
  route: annotated
  count: 7
  fired: 10
  mined: x08af3b5e

- id: increase.of-in.noun.any
  head: increase
  class: noun
  wrong: of
  right: in
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  similar: increase.on-in.noun
  route: annotated
  count: 7
  fired: 11
  mined: x248c0591

- id: member.in-of.noun.any
  head: member
  class: noun
  wrong: in
  right: of
  message: 'Use "of" for the whole that someone or something belongs to: a member of a club, part of
    life.'
  similar: member.on-of.noun
  route: annotated
  count: 7
  fired: 11
  mined: xba976dc1

- id: on-in.SEASON
  wrong: 'on'
  right: in
  elements: SEASON
  message: Use "in" with seasons (in summer, in the winter), as with months and years.
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 7
  fired: 9
  mined: x204fefd9

- id: place-adverb.to
  wrong: to
  right: none
  elements: here, there, somewhere, anywhere, everywhere, abroad, upstairs, downstairs, overseas
  unless: from, close, closer, next, near, up, compared, due, refer, referring, similar
  message: '"{object}" is an adverb that already means "in or to a place", so it needs no "{wrong}".'
  similar: to-none.bare-shopping, to-none.bare-home
  count: 7
  fired: 15
  mined: xd1ec267a

- id: smile.to-at.verb.any
  head: smile
  class: verb
  cases:
    object: NONE
  wrong: to
  right: at
  message: 'Use "at" for the person that a smile, a laugh or a shout is aimed at: "{head} at".'
  similar: smile.in-on.noun
  route: annotated
  count: 7
  fired: 8
  mined: x534b2b5b

- id: solution.of-to.noun.any
  head: solution
  class: noun
  wrong: of
  right: to
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  similar: solution.for-to.noun
  route: annotated
  count: 7
  fired: 8
  mined: x657fe295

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
  similar: place-adverb.in, in-none.my-duty
  count: 7
  fired: 8
  mined: x3fc79551

- id: apply.none-for.verb.person
  head: apply
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: job, position, visa, post, membership, course, vacancy
  optional:
    in: camp, order, YEAR
    at: camp, embassy, school
  message: You apply "for" the thing that you want (a job, a visa), and "to" the organisation.
  similar: apply.to-for.verb.person, apply.for-to.passive.thing, apply.none-to.verb.person
  route: annotated
  count: 6
  fired: 6
  mined: x7d460c80

- id: at-in.cabin
  wrong: at
  right: in
  elements: cabin
  message: 'Use "in" when you are inside a building, a room or a space with edges: "{right} {object}".'
  similar: at-in.advertisement, at-in.evening, at-in.morning
  route: annotated
  count: 6
  fired: 6
  mined: x7543b5bc

- id: contact.with
  head: contact
  class: verb
  cases:
    object: NONE
  wrong: with
  right: none
  elements: PERSON, NAME
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: contact.with-none.verb.any, contact-it.for-with.verb.person, contact.to-none.verb.person
  count: 6
  fired: 8
  mined: x6b4b08e9

- id: discuss.about
  head: discuss
  class: verb
  cases:
    object: NONE
  wrong: about
  right: none
  message: '"{head}" takes its topic directly, with no "{wrong}". Compare "talk about something" and
    "{head} something".'
  count: 6
  fired: 7
  mined: x3bea3fe4

- id: enter.in-none.verb.any
  head: enter
  class: verb
  cases:
    object: NONE
  wrong: in
  right: none
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: enter.to-none.verb.any, enter.into-none.verb.person, enter-it.in-at.verb.person
  route: annotated
  count: 6
  fired: 6
  mined: x15cc9e10

- id: experience.in-of.noun
  head: experience
  class: noun
  wrong: in
  right: of
  elements: camping, PERSON, work
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: experience.to-for.noun, experience.in-at.noun, experience.of-at.noun
  route: annotated
  count: 6
  fired: 6
  mined: x1d99b57c

- id: focus.in-on.verb.any
  head: focus
  class: verb
  cases:
    object: NONE
  wrong: in
  right: 'on'
  message: '"{head}" always goes with "on". Learn the two words together.'
  similar: focus.for-on.verb.any, focus-it.in-on.verb.person, focus.about-on.verb.thing
  route: annotated
  count: 6
  fired: 7
  mined: xbd28c321

- id: help.none-at.verb.person
  head: help
  class: verb
  subject: PERSON
  wrong: none
  right: at
  elements: concert
  message: Use "at" for an event that you go to (at a concert, at a party).
  similar: help.in-at.verb.person, help.in-with.verb.person, help.to-none.verb.person
  route: annotated
  count: 6
  fired: 8
  mined: xc84be5fb

- id: in-on.bare-holiday
  wrong: in
  right: 'on'
  elements: bare holiday
  message: Use "on" for time spent away or travelling (on holiday, on a trip, on business).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 6
  fired: 8
  mined: x039d82e8

- id: in-on.beach
  wrong: in
  right: 'on'
  elements: beach
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 6
  fired: 7
  mined: x60e4f5fe

- id: in-on.earth
  wrong: in
  right: 'on'
  elements: earth
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 6
  fired: 7
  mined: xa48ada72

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
  similar: mention.about-of.noun, mention.with-in.verb.person
  count: 6
  fired: 10
  mined: x055683e6

- id: part.in-of.noun
  head: part
  class: noun
  wrong: in
  right: of
  elements: life, body, plan, culture, brain, team, island, project, group, job, FOOD, economy, state,
    strategy, story, family, program, problem, lifestyle, experience, community, population, reason,
    identity, nature, land
  optional:
    for: PERSON, business, generation
    as: NAME, system, clothes
    'on': NAME, PERSON, which
  message: 'Use "of" for the whole that someone or something belongs to: a member of a club, part of
    life.'
  route: annotated
  count: 6
  fired: 8
  mined: x0f3659fc

- id: regard.to-none.verb.any
  head: regard
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: regard.of-none.verb.person, regard.of-to.noun, regard.with-none.verb.person
  route: annotated
  count: 6
  fired: 9
  mined: x61167264

- id: research.about-into.noun.any
  head: research
  class: noun
  wrong: about
  right: into
  message: The noun "research" takes "into" or "on" before its topic.
  route: annotated
  count: 6
  fired: 6
  mined: x37a0db27

- id: show.of-at.noun
  head: show
  class: noun
  wrong: of
  right: at
  elements: theatre
  message: Use "at" for the place where the {head} is held.
  similar: show-it.by-to.verb.person, show-it.in-at.verb.person, show.on-in.noun
  route: annotated
  count: 6
  fired: 6
  mined: x092d8ef7

- id: to-none.bare-home
  wrong: to
  right: none
  elements: bare home
  message: 'After a verb of movement, "home" needs no preposition: go home, come home, get home.'
  similar: to-none.bare-shopping, place-adverb.to
  route: annotated
  count: 6
  fired: 8
  mined: x8421d51b

- id: ask-it.on-in.verb.any
  head: ask
  class: verb
  cases:
    object: ANY
  wrong: 'on'
  right: in
  message: Use "in" for the letter or message where someone asks something.
  similar: ask.none-for.verb.person, ask.to-none.verb.any, ask.at-none.verb.person
  route: annotated
  count: 5
  fired: 6
  mined: xb68ac5b0

- id: consider.about-none.verb.any
  head: consider
  class: verb
  cases:
    object: NONE
  wrong: about
  right: none
  message: '"{head}" takes its topic directly, with no "{wrong}". Compare "talk about something" and
    "{head} something".'
  similar: consider-it.in-at.verb.thing, consider.from-on.verb.thing
  route: annotated
  count: 5
  fired: 5
  mined: x1dd39bfe

- id: depend.of
  head: depend
  wrong: of
  right: 'on'
  unless: course
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  similar: depend.from, depend.at-in.verb.thing, depend.in-on.verb.thing
  count: 5
  fired: 5
  mined: x6d3bb474

- id: happen.with-to.verb.thing
  head: happen
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: with
  right: to
  elements: PERSON, it, country
  optional:
    in: PLACE, YEAR, each
    at: end, NAME, night
  message: Something happens "to" the person or thing that it affects.
  similar: happen.to-in.verb.thing, happen.in-at.verb.thing, happen.in-on.verb.thing
  route: annotated
  count: 5
  fired: 7
  mined: x2344c84c

- id: help.in-with.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: with
  elements: anything, equipment, thing, issue
  message: You help someone "with" a task or a problem.
  similar: help.in-at.verb.person, help.none-at.verb.person, help.to-none.verb.person
  route: annotated
  count: 5
  fired: 5
  mined: x29e89242

- id: in-at.stop
  wrong: in
  right: at
  elements: stop
  message: Use "at" when you think of a place as one point (at the bus stop, at the door, at the top).
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 5
  fired: 6
  mined: xd56fb924

- id: in-on.date
  wrong: in
  right: 'on'
  elements: date
  message: Use "on" with dates (on 5 May), as with days of the week.
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 5
  fired: 6
  mined: xabfa6fb1

- id: in-on.occasion
  wrong: in
  right: 'on'
  elements: occasion
  message: Use "on" for one day or one special event (on that day, on my birthday, on this occasion).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 5
  fired: 7
  mined: xc2fe5c2a

- id: in-on.planet
  wrong: in
  right: 'on'
  elements: planet
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 5
  fired: 5
  mined: xf0a4776e

- id: in-on.tv
  wrong: in
  right: 'on'
  elements: tv
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 5
  fired: 5
  mined: x48a1a38b

- id: information.of-about.noun
  head: information
  class: noun
  wrong: of
  right: about
  elements: PERSON, NAME, take, work
  message: After "{head}", use "about" to give the topic.
  similar: information.on-about.noun, information.about-for.noun, information.of-from.noun
  route: annotated
  count: 5
  fired: 5
  mined: x35fc547b

- id: look.none-at.verb.person
  head: look
  class: verb
  subject: PERSON
  wrong: none
  right: at
  elements: NAME, news, dress, sea, city, watch, picture, GERUND, VEHICLE, this, face, sky, that, map,
    flower, clock, problem, NUMBER, building, cloud, floor, star, mess, cow, PLACE, example, cat, painting,
    rose, book
  optional:
    in: mirror, way, surprise
    with: eye, interest, smile
    for: moment, second, minute
  message: Use "{head} at" when you turn your eyes to something.
  similar: look.for-to.verb.person, look.none-to.verb.person, look.to-at.verb.person
  route: annotated
  count: 5
  fired: 5
  mined: xc21f0bf6

- id: on-in.week
  wrong: 'on'
  right: in
  elements: week
  message: Use "in" for a time inside a longer period, such as a week, a month or a year.
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 5
  fired: 6
  mined: x355b6fc4

- id: passion.in-for.noun.any
  head: passion
  class: noun
  wrong: in
  right: for
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  route: annotated
  count: 5
  fired: 7
  mined: x01e97587

- id: place-adverb.in
  wrong: in
  right: none
  elements: abroad, everywhere, anywhere, somewhere, overseas
  unless: interested, believe
  message: '"{object}" is an adverb that already means "in or to a place", so it needs no "{wrong}".'
  similar: time-phrase.in, in-none.my-duty
  count: 5
  fired: 5
  mined: x028512d7

- id: relate.with-to.passive.any
  head: relate
  class: passive
  wrong: with
  right: to
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: relate.at-to.passive.thing
  route: annotated
  count: 5
  fired: 6
  mined: x287fc718

- id: spend-it.for-on.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: lot, money, this
  wrong: for
  right: 'on'
  elements: clothes, ticket, magazine, beach, VEHICLE, island, GERUND
  optional:
    in: PLACE, NAME, jail
    with: PERSON, family, NAME
    at: NAME, festival, place
  message: You {head} money or time "on" something.
  similar: spend-it.in-on.verb.person, spend.with-on.verb.person, spend-it.in-at.verb.person
  route: annotated
  count: 5
  fired: 5
  mined: x3f16ed4c

- id: spend-it.in-on.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: it, lot, money, time
  wrong: in
  right: 'on'
  elements: show, anything, clothes, hobby, gas
  optional:
    with: PERSON, family, NAME
    at: NAME, festival, place
    by: PERSON, GERUND, now
  message: You {head} money or time "on" something.
  similar: spend-it.for-on.verb.person, spend.with-on.verb.person, spend-it.in-at.verb.person
  route: annotated
  count: 5
  fired: 5
  mined: x9d65bacd

- id: star.by-none.verb.any
  head: star
  class: verb
  cases:
    object: NONE
  wrong: by
  right: none
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: star.none-in.verb.person, star.at-in.verb.person
  route: annotated
  count: 5
  fired: 5
  mined: xd673e9be

- id: travel.for-none.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: distance, world, country, lot
  message: '"Travel" takes a distance directly: travel long distances, travel 20 km.'
  similar: travel.none-to.verb.person, travel.at-to.verb.person, travel.for-in.verb.person
  route: annotated
  count: 5
  fired: 5
  mined: xd1e25468

- id: travel.none-to.verb.person
  head: travel
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: PLACE, place, city, moon
  optional:
    in: YEAR, MONTH, SEASON
    with: PERSON, family, transfer
    by: VEHICLE, way, road
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: travel.for-none.verb.person, travel.at-to.verb.person, travel.for-in.verb.person
  route: annotated
  count: 5
  fired: 6
  mined: x711864a8

- id: visit.in-to.noun.any
  head: visit
  class: noun
  wrong: in
  right: to
  message: The noun "{head}" takes "to" before the place that someone goes to.
  similar: visit.of-to.noun.any, visit.to-none.verb.person, visit-it.at-in.verb.person
  route: annotated
  count: 5
  fired: 7
  mined: xe8d61c0c

- id: work.in-on.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: experiment, farm, campaign, piece, that, weekend, this, own, assignment, issue, problem,
    something
  optional:
    for: year, week, month
    at: café, NUMBER
    with: date, NAME, multiplication
  message: You work "on" a project or a problem that you are trying to finish.
  similar: work.during-for.verb.person, work.on-in.verb.person, work.to-for.verb.person
  route: annotated
  count: 5
  fired: 5
  mined: x1ae74fa0

- id: approach.to-none.verb.any
  head: approach
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  route: annotated
  count: 4
  fired: 4
  mined: xd1f76ddc

- id: arrive.to.building
  head: arrive
  wrong: to
  right: at
  elements: airport, station, hotel, school, office, house, restaurant, party, university, theatre,
    work, hospital, destination
  message: You arrive "at" a building or an event, and "in" a city or a country. Never use "to" after
    "arrive".
  similar: arrive.to-at.verb.any, arrive.in-at.verb.person, arrive.none-at.verb.person
  count: 4
  fired: 6
  mined: xc03cda99

- id: at-in.evening
  wrong: at
  right: in
  elements: evening
  message: Say "in the morning", "in the afternoon" and "in the evening", but "at night".
  similar: at-in.advertisement, at-in.cabin, at-in.morning
  route: annotated
  count: 4
  fired: 6
  mined: xb847658a

- id: at-in.morning
  wrong: at
  right: in
  elements: morning
  message: Say "in the morning", "in the afternoon" and "in the evening", but "at night".
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 4
  fired: 5
  mined: x602cdfa6

- id: at-in.room
  wrong: at
  right: in
  elements: room
  message: 'Use "in" when you are inside a building, a room or a space with edges: "{right} {object}".'
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 4
  fired: 6
  mined: x730507ca

- id: attend.to-none.verb.person
  head: attend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: NAME, concert, show, activity, meeting, party, funeral, wedding, event, ceremony, lecture,
    conference, workshop, interview, church
  optional:
    in: YEAR, NUMBER, month
    at: school, night, university
    for: year, PERSON, month
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: attend-it.in-on.verb.person, attend.at-none.verb.person, attend.during-at.verb.person
  route: annotated
  count: 4
  fired: 4
  mined: x3116c15c

- id: believe.in-none.verb.person
  head: believe
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: eye, that, it, this, story, word, rumor, nonsense, ear, lie, luck
  optional:
    at: first
  message: You believe a person or a story. "Believe in" means to think that something exists or is
    good.
  route: annotated
  count: 4
  fired: 4
  mined: xdd309a2b

- id: care.none-about.verb.any
  head: care
  class: verb
  wrong: none
  right: about
  message: After "{head}", use "about" to give the topic.
  similar: care.in-at.verb.person, care.with-about.verb.thing
  route: annotated
  count: 4
  fired: 6
  mined: x05e4a945

- id: consist.on-of.verb.any
  head: consist
  class: verb
  cases:
    object: NONE
  wrong: 'on'
  right: of
  message: '"{head}" goes with "of". Learn the two words together.'
  similar: consist.none-of.verb.thing, consist.from
  route: annotated
  count: 4
  fired: 5
  mined: x2fe39090

- id: effect.in-on.noun
  head: effect
  class: noun
  wrong: in
  right: 'on'
  elements: environment, health, system
  optional:
    of: GERUND, NAME, change
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: effect.for-on.noun
  route: annotated
  count: 4
  fired: 4
  mined: x09518629

- id: enter.to-none.verb.any
  head: enter
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: enter.in-none.verb.any, enter.into-none.verb.person, enter-it.in-at.verb.person
  route: annotated
  count: 4
  fired: 5
  mined: xd995ce48

- id: go.for-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: to
  elements: show, camp, beach, bed, party, movie, hospital, church, college, store, market, library,
    zoo, park, university, house, office, cinema, gym, theatre, place, station, bank, airport, jail,
    museum
  optional:
    with: PERSON, NAME, family
    in: MONTH, YEAR, SEASON
    by: VEHICLE, PERSON, way
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 4
  fired: 4
  mined: x91ab6b89

- id: help.to-none.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, family, other, it, poor, those, lot, one, that, study, team
  optional:
    with: homework, work, that
    in: way, need, kitchen
    at: concert, work, home
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 4
  fired: 4
  mined: xc790a130

- id: in-at.this-time
  wrong: in
  right: at
  elements: this time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 4
  fired: 6
  mined: xd71595ef

- id: in-on.computer
  wrong: in
  right: 'on'
  elements: computer
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 4
  fired: 6
  mined: x319fa77d

- id: in-on.island
  wrong: in
  right: 'on'
  elements: island
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 4
  fired: 6
  mined: xaf62de55

- id: interested.on
  head: interested
  cases:
    in: NONE
  wrong: 'on'
  right: in
  message: '"{head}" always goes with "in": interested in music, an interest in art.'
  similar: interested.about, interested.by-in.adjective
  count: 4
  fired: 4
  mined: xe92aa207

- id: look.for-to.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: to
  elements: festival, GERUND
  optional:
    as: generation, line, place
  message: The phrase is "look forward to", and "to" is always part of it.
  similar: look.none-at.verb.person, look.none-to.verb.person, look.to-at.verb.person
  route: annotated
  count: 4
  fired: 5
  mined: x3f57c185

- id: look.none-to.verb.person
  head: look
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: reply, camp, meeting, GERUND, future, visit, vacation, response, holiday
  optional:
    for: help, guidance, opportunity
    as: generation, line, place
  message: The phrase is "look forward to", and "to" is always part of it.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.to-at.verb.person
  route: annotated
  count: 4
  fired: 4
  mined: x8340b307

- id: look.to-at.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: at
  elements: hand, ceiling, process, couple, picture, map, flower, clock, photo, mess, cow, rose, screen,
    notepad, tulip, photograph, door
  optional:
    in: mirror, way, surprise
    with: eye, interest, smile
    for: moment, second, minute
  message: Use "{head} at" when you turn your eyes to something.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 4
  fired: 4
  mined: x3b54703b

- id: on-at.concert
  wrong: 'on'
  right: at
  elements: concert
  message: Use "at" for an event that you go to (at a concert, at a party).
  similar: on-at.house, on-at.entrance
  route: annotated
  count: 4
  fired: 6
  mined: x894be7d0

- id: on-in.countryside
  wrong: 'on'
  right: in
  elements: countryside
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 4
  fired: 4
  mined: x17473473

- id: on-in.future
  wrong: 'on'
  right: in
  elements: future
  message: Say "in the future" and "in the past". They are long periods, so they take "in".
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 4
  fired: 5
  mined: x4b33bb5d

- id: on-in.month
  wrong: 'on'
  right: in
  elements: month
  message: Use "in" for a time inside a longer period, such as a week, a month or a year.
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 4
  fired: 5
  mined: xff51bc49

- id: on-in.the-afternoon
  wrong: 'on'
  right: in
  elements: the afternoon
  message: Say "in the morning", "in the afternoon" and "in the evening", but "at night".
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 4
  fired: 5
  mined: x5cf5824c

- id: place.of-in.noun
  head: place
  class: noun
  wrong: of
  right: in
  elements: country, PLACE, town, area
  optional:
    for: PERSON, SPORTING, cuisine
    with: tradition, staff, synagogue
  message: Use "in", not "{wrong}", for the group, place or event where the {head} is found.
  similar: place.in-at.passive.thing, place.in-on.noun, place.of-on.noun
  route: annotated
  count: 4
  fired: 4
  mined: x76b03f6b

- id: prize.of-in.noun
  head: prize
  class: noun
  wrong: of
  right: in
  elements: competition
  message: Use "in", not "{wrong}", for the group, place or event where the {head} is found.
  route: annotated
  count: 4
  fired: 5
  mined: xcf832ad0

- id: problem.to-for.noun
  head: problem
  class: noun
  wrong: to
  right: for
  elements: PERSON, economy, government
  message: Use "for" to say who has the {head}.
  similar: problem.about-with.noun, problem.of-with.noun, problem.about-of.noun
  route: annotated
  count: 4
  fired: 5
  mined: xa1b5eafd

- id: put-it.on-in.verb.person
  head: put
  class: verb
  subject: PERSON
  cases:
    object: PERSON, dog, it
  wrong: 'on'
  right: in
  elements: prison, jail, basket, trunk, pocket, DRINK, place, vase, drawer, refrigerator, order, gear,
    bag, room, danger, locker, mouth, compartment
  optional:
    into: practice, pocket, bag
    to: bed, head, use
    at: risk, ease, disposal
  message: When you put something inside a place, use "in".
  similar: put-it.at-in.verb.person, put-it.in-into.verb.person, put-it.in-on.verb.person
  route: annotated
  count: 4
  fired: 4
  mined: xefc0a173

- id: reply.for-to.noun.any
  head: reply
  class: noun
  wrong: for
  right: to
  message: '"{head}" needs "to" before the letter or the person. ("Answer" does not.)'
  similar: reply.none-to.verb.person, reply.object, reply.for-to.verb.any
  route: annotated
  count: 4
  fired: 4
  mined: x4df926b0

- id: ride.on-none.verb.person
  head: ride
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: VEHICLE, horse
  optional:
    to: school, beach, pool
    in: PLACE, park, ocean
    for: while, time, hour
  message: '"Ride" takes its object directly: ride a bike, ride a horse.'
  route: annotated
  count: 4
  fired: 6
  mined: x64764af4

- id: solution.for-to.noun
  head: solution
  class: noun
  wrong: for
  right: to
  elements: problem
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  similar: solution.of-to.noun.any
  route: annotated
  count: 4
  fired: 5
  mined: x25fc1d60

- id: spend.with-on.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: 'on'
  elements: FOOD, VEHICLE, transport, each, ticket
  message: You {head} money or time "on" something.
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend-it.in-at.verb.person
  route: annotated
  count: 4
  fired: 4
  mined: xa78e7c6e

- id: thing.of-about.noun
  head: thing
  class: noun
  wrong: of
  right: about
  elements: NAME, it, trip, country
  message: After "{head}", use "about" to give the topic.
  similar: thing.around-in.noun, thing.in-about.noun, thing.in-on.noun
  route: annotated
  count: 4
  fired: 4
  mined: xa5e3839c

- id: think.on-about.verb.person
  head: think
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: about
  elements: this, life, GERUND, subject, that, problem, be, say, do, happen, something, possibility,
    place, everything, have, consequence
  optional:
    for: moment, while, hour
    in: year, time, while
    from: time, YEAR, galaxy
  message: 'Use "of" or "about" for what is in your mind: {head} of, {head} about.'
  similar: think.in-of.verb.person, think.in-about.verb.person, think.none-of.verb.person
  route: annotated
  count: 4
  fired: 4
  mined: xe0b408d0

- id: ticket.of-for.noun.any
  head: ticket
  class: noun
  wrong: of
  right: for
  message: Use "for" to say what the {head} is meant for.
  route: annotated
  count: 4
  fired: 6
  mined: xc93ab020

- id: time-phrase.on
  wrong: 'on'
  right: none
  elements: every morning, every evening, every day, every weekend, every WEEK, last WEEK, next WEEK,
    last night, last weekend, next weekend, last week, next week, bare yesterday, bare tomorrow
  unless: depend, depends, based, work, working, going, is, was, put, focus, carry, move, turn
  message: Time phrases with "every", "last", "next" or "this", and words like "yesterday", need no
    preposition.
  count: 4
  fired: 5
  mined: x5b47888b

- id: under-in.sun
  wrong: under
  right: in
  elements: sun
  message: 'Say "in the sun", "in the rain" and "in the dark": they are all around you.'
  route: annotated
  count: 4
  fired: 5
  mined: x81d3a5d1

- id: visit.of-to.noun.any
  head: visit
  class: noun
  wrong: of
  right: to
  message: The noun "{head}" takes "to" before the place that someone goes to.
  similar: visit.in-to.noun.any, visit.to-none.verb.person, visit-it.at-in.verb.person
  route: annotated
  count: 4
  fired: 4
  mined: xf0abd42b

- id: actor.of-in.noun
  head: actor
  class: noun
  wrong: of
  right: in
  elements: show, musical
  message: Use "in", not "{wrong}", for the group, place or event where the {head} is found.
  similar: actor.for-in.noun, actor.on-in.noun
  route: annotated
  count: 3
  fired: 4
  mined: xee57c4a5

- id: affect.to-none.verb.any
  head: affect
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: affect.on-none.verb.thing
  route: annotated
  count: 3
  fired: 3
  mined: xa4dd499f

- id: apologise.none-to.verb.any
  head: apologise
  class: verb
  wrong: none
  right: to
  message: You apologise "to" a person, "for" what you did.
  similar: apologise.none-for.verb.person, apologise.with-to.verb.person
  route: annotated
  count: 3
  fired: 4
  mined: x1713a44e

- id: appeal.none-to.verb.thing
  head: appeal
  class: verb
  subject: THING
  wrong: none
  right: to
  elements: PERSON, NAME
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: appeal.on-in.noun
  route: annotated
  count: 3
  fired: 3
  mined: x2270bf16

- id: appear.in-on.verb.thing
  head: appear
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: news, face
  message: Use "on" for something that appears on a screen, a stage or a surface.
  similar: appear.at-on.verb.person, appear-it.at-on.verb.person, appear.in-at.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: xc2d4827e

- id: arrive.in-at.verb.person
  head: arrive
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: destination, office, restaurant, CLOCK, moment, gate
  optional:
    'on': time, DATE, WEEK
    before: NUMBER, night, flight
  message: You arrive "at" a building or an event, and "in" a city or a country. Never use "to" after
    "arrive".
  similar: arrive.to-at.verb.any, arrive.to.building, arrive.none-at.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: x0fb757a1

- id: arrive.none-at.verb.person
  head: arrive
  class: verb
  subject: PERSON
  wrong: none
  right: at
  elements: bank, place, office, CLOCK, conclusion, NUMBER, PLACE, school, airport, house, work, time,
    hospital, moment, hotel, gate
  optional:
    in: morning, spite, PLACE
    'on': time, DATE, WEEK
    before: NUMBER, night, flight
  message: You arrive "at" a building or an event, and "in" a city or a country. Never use "to" after
    "arrive".
  similar: arrive.to-at.verb.any, arrive.to.building, arrive.in-at.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: xcb66f808

- id: at-in.afternoon
  wrong: at
  right: in
  elements: afternoon
  message: Say "in the morning", "in the afternoon" and "in the evening", but "at night".
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 3
  fired: 3
  mined: x53309218

- id: at-to.contest
  wrong: at
  right: to
  elements: contest
  message: Use "to" for the place where someone goes or is taken.
  route: annotated
  count: 3
  fired: 3
  mined: x24bafb00

- id: attitude.about-to.noun
  head: attitude
  class: noun
  wrong: about
  right: to
  elements: system, video
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  route: annotated
  count: 3
  fired: 3
  mined: x049cddf2

- id: aware.about-of.adjective
  head: aware
  class: adjective
  wrong: about
  right: of
  elements: GERUND, act, situation, it, problem, danger, PERSON, surroundings, limitation, presence,
    this, fact, symptom, mistake, risk, be
  message: The adjective "{head}" goes with "of". Learn the two words together.
  similar: aware.in-of.adjective
  route: annotated
  count: 3
  fired: 3
  mined: x7564731f

- id: cause.for-of.noun.any
  head: cause
  class: noun
  wrong: for
  right: of
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: cause-it.on-in.verb.thing, cause.in-none.verb.person
  route: annotated
  count: 3
  fired: 4
  mined: x38d4fc85

- id: combination.between-of.noun.any
  head: combination
  class: noun
  wrong: between
  right: of
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  route: annotated
  count: 3
  fired: 3
  mined: x8c39a937

- id: come.at-to.verb.person
  head: come
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: to
  elements: country, party, PLACE, foot, house, school, conclusion, office, power, wedding, GERUND,
    decision, rescue, class, town, it, work, city, halt, lecture, dinner, throne, attention, room, agreement,
    aid, bed
  optional:
    in: YEAR, MONTH, PLACE
    with: PERSON, that, jealousy
    for: help, holiday, discussion
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: come.none-to.verb.person, come.in-into.verb.person, come-in.from-through.verb.thing
  route: annotated
  count: 3
  fired: 3
  mined: xaf20f102

- id: complain.for-about.verb.any
  head: complain
  class: verb
  cases:
    object: NONE
  wrong: for
  right: about
  message: After "{head}", use "about" to give the topic.
  similar: complain.none-about.verb.person, complain.of-about.verb.any, complain.on-about.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: x4e9f7066

- id: complain.none-about.verb.person
  head: complain
  class: verb
  subject: PERSON
  wrong: none
  right: about
  elements: problem, thing, experience, show, anything, noise, NAME, everything, weather, evening, cooking,
    GERUND, that, salary, theatre
  message: After "{head}", use "about" to give the topic.
  similar: complain.for-about.verb.any, complain.of-about.verb.any, complain.on-about.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: x5e0ae8b0

- id: concern.to-none.verb.any
  head: concern
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: concern.of-for.noun, concern.with-about.noun
  route: annotated
  count: 3
  fired: 3
  mined: x6c3d06dd

- id: convenient.to-for.adjective
  head: convenient
  class: adjective
  wrong: to
  right: for
  elements: PERSON
  message: After "{head}", use "for" to say who or what it is {head} for.
  route: annotated
  count: 3
  fired: 5
  mined: x0e8c194d

- id: dependent.of-on.adjective.any
  head: dependent
  class: adjective
  wrong: of
  right: 'on'
  message: The adjective "{head}" goes with "on". Learn the two words together.
  route: annotated
  count: 3
  fired: 4
  mined: x41de5a59

- id: disappointed.of-with.adjective.any
  head: disappointed
  class: adjective
  wrong: of
  right: with
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: disappointed.about-by.adjective, disappointed.at-with.adjective, disappointed.in-with.adjective
  route: annotated
  count: 3
  fired: 4
  mined: xf261bdcd

- id: discount.of-on.noun
  head: discount
  class: noun
  wrong: of
  right: 'on'
  elements: ticket
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: discount.in-on.noun, discount.about-on.noun, discount.from-on.noun
  route: annotated
  count: 3
  fired: 3
  mined: xa8d42673

- id: dispense.of-with.verb.any
  head: dispense
  class: verb
  cases:
    object: NONE
  wrong: of
  right: with
  message: '"{head}" goes with "with". Learn the two words together.'
  route: annotated
  count: 3
  fired: 3
  mined: x2f73ba60

- id: dispose.none-of.verb.person
  head: dispose
  class: verb
  subject: PERSON
  wrong: none
  right: of
  elements: waste
  message: '"{head}" goes with "of". Learn the two words together.'
  route: annotated
  count: 3
  fired: 3
  mined: xf0b900c9

- id: drive.with-none.verb.person
  head: drive
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: VEHICLE, home, it, licence, mile
  optional:
    to: airport, hospital, station
    in: VEHICLE, PLACE, day
    for: year, living, decade
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: drive.for-on.verb.person, drive.on-in.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: xf884a589

- id: experience.to-for.noun
  head: experience
  class: noun
  wrong: to
  right: for
  elements: PERSON, job
  message: Use "for" to say who has the {head}.
  similar: experience.in-of.noun, experience.in-at.noun, experience.of-at.noun
  route: annotated
  count: 3
  fired: 3
  mined: xac8321d9

- id: face.with-none.verb.person
  head: face
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: event, case, decision, challenge, problem, NAME, it, obstacle, fact, other, consequence,
    death, threat, crisis, difficulty, danger, situation, pressure, penalty, truth, opposition, discrimination,
    issue, choice
  optional:
    in: GERUND, YEAR, be
    during: childhood, downturn, NAME
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: face.to-none.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: x2b88733a

- id: get.none-to.verb.person
  head: get
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: destination, restaurant, zoo, office, beach, bottom, top, base
  optional:
    by: VEHICLE, lunchtime, CLOCK
    from: here, NAME, airport
    in: time, hour, nick
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: get-it.in-at.verb.person, get.in-into.verb.person, get.into-to.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: xd14f7843

- id: help.for-with.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: with
  elements: festival, running, concert
  message: You help someone "with" a task or a problem.
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: x0d16bc62

- id: idea.about-of.noun
  head: idea
  class: noun
  wrong: about
  right: of
  elements: GERUND
  optional:
    as: FOOD, theory, lack
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: idea.of-for.noun, idea.to-for.noun
  route: annotated
  count: 3
  fired: 5
  mined: x520e7ee2

- id: impression.about-of.noun.any
  head: impression
  class: noun
  wrong: about
  right: of
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: impression.to-on.noun
  route: annotated
  count: 3
  fired: 4
  mined: xa2da2655

- id: in-at.any-time
  wrong: in
  right: at
  elements: any time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 3
  fired: 4
  mined: x5ca0317e

- id: in-at.bare-home
  wrong: in
  right: at
  elements: bare home
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 3
  fired: 4
  mined: x2f13c193

- id: in-at.door
  wrong: in
  right: at
  elements: door
  message: Use "at" when you think of a place as one point (at the bus stop, at the door, at the top).
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 3
  fired: 4
  mined: x7de408fd

- id: in-at.the-pop-concert
  wrong: in
  right: at
  elements: the pop concert
  message: Use "at" for an event that you go to (at a concert, at a party).
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 3
  fired: 4
  mined: x3605baca

- id: in-on.DATE
  wrong: in
  right: 'on'
  elements: DATE
  message: Use "on" with dates (on 5 May), as with days of the week.
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 3
  fired: 3
  mined: xdc8687a5

- id: in-on.WEEK
  wrong: in
  right: 'on'
  elements: WEEK
  message: Use "on" with days of the week (on Monday). "In" is for months and years, and "at" for clock
    times.
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 3
  fired: 3
  mined: xa159a358

- id: in-on.bare-television
  wrong: in
  right: 'on'
  elements: bare television
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 3
  fired: 3
  mined: x5d8c42f4

- id: in-on.birthday
  wrong: in
  right: 'on'
  elements: birthday
  message: Use "on" for one day or one special event (on that day, on my birthday, on this occasion).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 3
  fired: 3
  mined: x763f657c

- id: in-on.floor
  wrong: in
  right: 'on'
  elements: floor
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 3
  fired: 3
  mined: x30361c91

- id: in-on.highway
  wrong: in
  right: 'on'
  elements: highway
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 3
  fired: 3
  mined: x3f5ebec9

- id: in-on.scale
  wrong: in
  right: 'on'
  elements: scale
  message: Say that something happens "on" a large or small scale.
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 3
  fired: 3
  mined: x672aa122

- id: in-on.site
  wrong: in
  right: 'on'
  elements: site
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 3
  fired: 4
  mined: x2f8723a2

- id: in-on.sofa
  wrong: in
  right: 'on'
  elements: sofa
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 3
  fired: 3
  mined: x45091de0

- id: in-on.staff
  wrong: in
  right: 'on'
  elements: staff
  message: Someone who belongs to a working group is "on" the staff, the team or the committee.
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 3
  fired: 3
  mined: x67198cd7

- id: into-to.hospital
  wrong: into
  right: to
  elements: hospital
  message: Use "to" for the place where someone goes or is taken.
  similar: into-to.the-show
  route: annotated
  count: 3
  fired: 3
  mined: xbd49ce0f

- id: join.in-none.verb.person
  head: join
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: club, NAME, centre, team, army, force, navy, company, party, cult, union, band, gang, other,
    orchestra, rank, side, project, community, guild, military, organization, movement
  optional:
    for: dinner, lunch, drink
    at: age, PLACE, station
    after: GERUND, term, murder
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: join-it.with-in.verb.person, join.to-none.verb.person, join.with-none.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: xa9ed579f

- id: kind.with-to.adjective.any
  head: kind
  class: adjective
  wrong: with
  right: to
  message: 'Use "to" for the person that you treat in this way: "{head} to someone".'
  similar: kind.for-to.adjective
  route: annotated
  count: 3
  fired: 3
  mined: x19152331

- id: knowledge.in-of.noun
  head: knowledge
  class: noun
  wrong: in
  right: of
  elements: politics, be, mathematics, NAME, PERSON, language, geography, system
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: knowledge.about-of.noun, knowledge.between-among.noun, knowledge.on-of.noun
  route: annotated
  count: 3
  fired: 3
  mined: xcd46df4a

- id: learn.none-about.verb.person
  head: learn
  class: verb
  subject: PERSON
  wrong: none
  right: about
  elements: photography, fashion, feature
  optional:
    at: NAME, school, zoo
    in: garden, unit, section
  message: After "{head}", use "about" to give the topic.
  similar: learn-it.in-on.verb.person, learn.at-none.verb.person, learn.at-on.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: x04452c0c

- id: lie.none-to.verb.person
  head: lie
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: PERSON
  optional:
    about: that, spend, GERUND
  message: After "{head}", use "to" before the person who listens or reads.
  route: annotated
  count: 3
  fired: 3
  mined: xf47b8db3

- id: live.to-in.verb.person
  head: live
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: in
  elements: PLACE, NAME, house, city, country, town, village, neighborhood, area, apartment, place,
    building, community, poverty, time, peace, society, cabin, neighbourhood, part, tent, suburb, state,
    castle, land, middle, past
  optional:
    for: year, month, time
    with: PERSON, family, facade
    since: YEAR, year, month
  message: '"{head}" needs a preposition before the place. Use "in" for a town or for somewhere you
    are inside.'
  similar: live.in-on.verb.person, live.since-for.verb.person, live.at-in.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: x07cfdf68

- id: look.on-at.noun.any
  head: look
  class: noun
  wrong: 'on'
  right: at
  message: Use "{head} at" when you turn your eyes to something.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 3
  fired: 4
  mined: xc452417f

- id: love.to-none.verb.any
  head: love
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: love.in-with.noun
  route: annotated
  count: 3
  fired: 3
  mined: xea658bd6

- id: necessary.to-for.adjective.any
  head: necessary
  class: adjective
  wrong: to
  right: for
  message: After "{head}", use "for" to say who or what it is {head} for.
  similar: necessary.at-in.adjective
  route: annotated
  count: 3
  fired: 4
  mined: x031a47f0

- id: need.of-for.noun
  head: need
  class: noun
  wrong: of
  right: for
  elements: resource, energy, item
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  similar: need.to-none.verb.thing, need.about-for.verb.person, need.for-in.passive.thing
  route: annotated
  count: 3
  fired: 3
  mined: x258865d6

- id: need.to-none.verb.thing
  head: need
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: none
  elements: space, love, PERSON, help, lot, NAME, battery, stimulation, treatment, air, amount, attention,
    it, work, FOOD, water, repair, oxygen
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: need.of-for.noun, need.about-for.verb.person, need.for-in.passive.thing
  route: annotated
  count: 3
  fired: 3
  mined: x1140fd1d

- id: nice.with-to.adjective
  head: nice
  class: adjective
  wrong: with
  right: to
  elements: PERSON
  message: 'Use "to" for the person that you treat in this way: "{head} to someone".'
  similar: nice.from-of.adjective
  route: annotated
  count: 3
  fired: 4
  mined: x184e311f

- id: on-at.house
  wrong: 'on'
  right: at
  elements: house
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  similar: on-at.concert, on-at.entrance
  route: annotated
  count: 3
  fired: 4
  mined: x58506207

- id: on-in.YEAR
  wrong: 'on'
  right: in
  elements: YEAR
  message: Use "in" with years and other long periods (in 2010, in the last century).
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 3
  fired: 3
  mined: xa6c4ffbc

- id: on-in.air
  wrong: 'on'
  right: in
  elements: air
  message: We think of the world, the sky and the air as spaces around things, so they take "in".
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 3
  fired: 3
  mined: xdfbc687b

- id: on-in.competition
  wrong: 'on'
  right: in
  elements: competition
  message: When you take part, you are "in" a competition or a race.
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 3
  fired: 4
  mined: x041e738b

- id: on-in.my-free-time
  wrong: 'on'
  right: in
  elements: my free time
  message: 'Free time is a period, so it takes "in": "{right} {object}".'
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 3
  fired: 3
  mined: x4a784fd8

- id: on-in.one-place
  wrong: 'on'
  right: in
  elements: one place
  message: 'Use "in" when you are inside a building, a room or a space with edges: "{right} {object}".'
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 3
  fired: 3
  mined: x46394b9f

- id: on-in.opinion
  wrong: 'on'
  right: in
  elements: opinion
  message: '"In my opinion" and "in my view" are fixed phrases with "in".'
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 3
  fired: 3
  mined: x6a6e696d

- id: option.to-for.noun.any
  head: option
  class: noun
  wrong: to
  right: for
  message: Use "for" to say what the {head} is meant for.
  route: annotated
  count: 3
  fired: 3
  mined: xb847e0a1

- id: participate.to
  head: participate
  cases:
    in: NONE
  wrong: to
  right: in
  message: '"{head}" goes with "in". Learn the two words together.'
  similar: participate.none-in.verb.person, participate-it.on-in.verb.person, participate.by-in.verb.thing
  count: 3
  fired: 3
  mined: xb240daed

- id: picture.about-of.noun.any
  head: picture
  class: noun
  wrong: about
  right: of
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  route: annotated
  count: 3
  fired: 3
  mined: x7b7edc42

- id: play.in-none.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: game, version, MINST, role, chess, card, music, poker, song, instrument, organ, trick, waltz,
    bridge, jazz, cricket, hide, chord, videogames, something, pong, viola, qanun, keyboard, mahjong,
    lute, hand
  optional:
    with: PERSON, NAME, NUMBER
    'on': MINST, PERSON, WEEK
    for: year, PERSON, hour
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: play-it.during-for.verb.person, play-it.in-on.verb.person, play.at-in.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: xf8946a67

- id: player.of-in.noun
  head: player
  class: noun
  wrong: of
  right: in
  elements: world, school, PLACE, industry
  message: Use "in", not "{wrong}", for the group, place or event where the {head} is found.
  similar: player.at-in.noun
  route: annotated
  count: 3
  fired: 4
  mined: x77da1459

- id: problem.about-with.noun
  head: problem
  class: noun
  wrong: about
  right: with
  elements: rule, job, traffic, structure, smell, system, VEHICLE, NAME, rate, taste
  message: 'Use "with" for the thing or person involved: a problem with my car, contact with friends.'
  similar: problem.to-for.noun, problem.of-with.noun, problem.about-of.noun
  route: annotated
  count: 3
  fired: 3
  mined: xbcbe573c

- id: problem.of-with.noun
  head: problem
  class: noun
  wrong: of
  right: with
  elements: show, vision, transport, rate
  message: 'Use "with" for the thing or person involved: a problem with my car, contact with friends.'
  similar: problem.to-for.noun, problem.about-with.noun, problem.about-of.noun
  route: annotated
  count: 3
  fired: 3
  mined: x46e42813

- id: reply.for-to.verb.any
  head: reply
  class: verb
  cases:
    object: NONE
  wrong: for
  right: to
  message: '"{head}" needs "to" before the letter or the person. ("Answer" does not.)'
  similar: reply.none-to.verb.person, reply.object, reply.for-to.noun.any
  route: annotated
  count: 3
  fired: 4
  mined: xb3c9fcbe

- id: share-it.to-with.verb.person
  head: share
  class: verb
  subject: PERSON
  cases:
    object: adventure, it, opinion
  wrong: to
  right: with
  elements: PERSON
  optional:
    in: world, development, other
    'on': NAME, which, url
    at: time, present, first
  message: '"{head}" goes with "with". Learn the two words together.'
  similar: share.about-none.verb.person, share.to-with.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: x177efc59

- id: stay.at-in.verb.person
  head: stay
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: park, tent, bed, hospital, VEHICLE, city, touch, area, shape, apartment, town, business
  optional:
    for: week, day, month
    until: MONTH, WEEK, CLOCK
    with: PERSON, NAME, restriction
  message: '"{head}" needs a preposition before the place. Use "in" for a town or for somewhere you
    are inside.'
  similar: stay.none-in.verb.person, stay.during-for.verb.person, stay.in-for.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: xcc0c28b7

- id: suit.to-none.verb.thing
  head: suit
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, budget
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  route: annotated
  count: 3
  fired: 3
  mined: xb41b9d03

- id: suitable.to-for.adjective.any
  head: suitable
  class: adjective
  wrong: to
  right: for
  message: After "{head}", use "for" to say who or what it is {head} for.
  similar: suitable.with-for.adjective
  route: annotated
  count: 3
  fired: 4
  mined: xfe48827c

- id: take-it.about-of.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: care
  wrong: about
  right: of
  elements: environment, space, it, PERSON, dog, opportunity, NAME, this, weakness, everything, cat,
    situation, yourselves, health, business, body, other
  optional:
    to: NAME, PERSON, PLACE
    in: NAME, YEAR, GERUND
    from: PERSON, NAME, there
  message: '"Take care of" and "take advantage of" are fixed phrases with "of".'
  similar: take-it.at-in.verb.person, take-it.on-in.verb.person, take-it.to-for.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: x61e21867

- id: take-it.at-in.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: part
  wrong: at
  right: in
  elements: PLACE, lot, YEAR, arm, case, park, contest, area, activity, order, SEASON, game, competition,
    minute
  optional:
    to: NAME, PERSON, PLACE
    of: PERSON, it, dog
    from: PERSON, NAME, there
  message: '"Take part" always goes with "in": take part in a race.'
  similar: take-it.about-of.verb.person, take-it.on-in.verb.person, take-it.to-for.verb.person
  route: annotated
  count: 3
  fired: 4
  mined: xdd21c5f1

- id: take-it.on-in.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: it, part
  wrong: 'on'
  right: in
  elements: stride, event, concert, arm, case, park, contest, area, activity, order, trial, meeting,
    game, school, minute
  optional:
    to: NAME, PERSON, PLACE
    of: PERSON, it, dog
    from: PERSON, NAME, there
  message: '"Take part" always goes with "in": take part in a race.'
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.to-for.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: x810de09d

- id: teach.to-none.verb.person
  head: teach
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, english, language, yoga, history, it, lesson
  optional:
    at: school, university, level
    in: PLACE, country, exchange
    for: year, pay
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: teach-it.on-about.verb.person, teach-it.on-in.verb.person, teach.for-to.passive.thing
  route: annotated
  count: 3
  fired: 3
  mined: xf30275f2

- id: thanks.for-to.noun
  head: thanks
  class: noun
  wrong: for
  right: to
  elements: invention, technology, campaign
  message: '"Thanks to" means "because of". "Thanks for" is how you thank someone.'
  similar: thanks.about-for.noun, thanks.of-to.noun, thanks.on-to.noun
  route: annotated
  count: 3
  fired: 3
  mined: x766f8898

- id: try.none-on.verb.person
  head: try
  class: verb
  subject: PERSON
  wrong: none
  right: 'on'
  elements: clothes
  message: You try "on" clothes or shoes to see if they fit.
  similar: try.by-for.verb.person, try.by-none.verb.person, try.with-none.verb.person
  route: annotated
  count: 3
  fired: 5
  mined: x89009439

- id: with-at.speed
  wrong: with
  right: at
  elements: speed
  message: Use "at" for a point on a scale (at this level, at high speed, at a low price).
  route: annotated
  count: 3
  fired: 3
  mined: xd19872f6

- id: work.during-for.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: during
  right: for
  elements: month
  optional:
    in: PLACE, factory, office
    as: PERSON
    from: YEAR, first, on
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: work.in-on.verb.person, work.on-in.verb.person, work.to-for.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: x950bd378

- id: write-it.for-to.verb.person
  head: write
  class: verb
  subject: PERSON
  cases:
    object: NAME, letter
  wrong: for
  right: to
  elements: PERSON
  optional:
    in: NAME, notebook, PERSON
    'on': blackboard, notebook, cover
    with: pen, pencil, PERSON
  message: After "{head}", use "to" before the person who listens or reads.
  similar: write.for-none.verb.person, write-it.in-on.verb.person, write-it.to-for.verb.person
  route: annotated
  count: 3
  fired: 4
  mined: xd2a3dcf5

- id: about-none.our-nature
  wrong: about
  right: none
  elements: our nature
  route: annotated
  count: 2
  fired: 2
  mined: x16cc8866

- id: about-of.your-company
  wrong: about
  right: of
  elements: your company
  route: annotated
  count: 2
  fired: 2
  mined: xf970cfdf

- id: access.to-none.verb.any
  head: access
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  similar: access.of-to.noun
  route: annotated
  count: 2
  fired: 2
  mined: xe6ff86ae

- id: across-along.path
  wrong: across
  right: along
  elements: path
  route: annotated
  count: 2
  fired: 2
  mined: xb707839f

- id: adjust.none-to.verb.person
  head: adjust
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: condition
  route: annotated
  count: 2
  fired: 2
  mined: x4e75cab8

- id: advertise.for-none.verb.any
  head: advertise
  class: verb
  cases:
    object: NONE
  wrong: for
  right: none
  route: annotated
  count: 2
  fired: 2
  mined: x28dec75c

- id: advertisement.about-for.noun
  head: advertisement
  class: noun
  wrong: about
  right: for
  elements: job
  message: Use "for" to say what the {head} is meant for.
  similar: advertisement.of-for.noun.any, advertisement.on-for.noun, advertisement.on-in.noun
  route: annotated
  count: 2
  fired: 2
  mined: x295c7791

- id: affordable.to-for.adjective
  head: affordable
  class: adjective
  wrong: to
  right: for
  elements: class
  route: annotated
  count: 2
  fired: 2
  mined: xaf020762

- id: agree.none-with.verb.person
  head: agree
  class: verb
  subject: PERSON
  wrong: none
  right: with
  elements: affirmation, PERSON, statement, opinion, say, idea, decision, this
  optional:
    'on': point, this, issue
  message: You {head} "with" a person or an opinion.
  similar: agree.about-with.verb.person, agree.at-in.verb.person, agree.in-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x013f5604

- id: among-between.NUMBER
  wrong: among
  right: between
  elements: NUMBER
  route: annotated
  count: 2
  fired: 2
  mined: xe1ee7f47

- id: angry.against-with.adjective.any
  head: angry
  class: adjective
  wrong: against
  right: with
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: angry.to-with.adjective.any, angry.about-with.adjective, angry.for-with.adjective
  route: annotated
  count: 2
  fired: 2
  mined: x20749128

- id: angry.to-with.adjective.any
  head: angry
  class: adjective
  wrong: to
  right: with
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: angry.against-with.adjective.any, angry.about-with.adjective, angry.for-with.adjective
  route: annotated
  count: 2
  fired: 2
  mined: x01d4c24d

- id: appear.at-on.verb.person
  head: appear
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: stage, television, tv
  optional:
    in: YEAR
  message: Use "on" for something that appears on a screen, a stage or a surface.
  similar: appear.in-on.verb.thing, appear-it.at-on.verb.person, appear.in-at.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x6eeb8c9c

- id: apply.to-for.verb.person
  head: apply
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: position, visa, post, membership, course, vacancy
  optional:
    in: camp, order, YEAR
    at: camp, embassy, school
  message: You apply "for" the thing that you want (a job, a visa), and "to" the organisation.
  similar: apply.none-for.verb.person, apply.for-to.passive.thing, apply.none-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x8c2f2b0b

- id: arrive.on-at.verb.person
  head: arrive
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: place, company, CLOCK, station, conclusion, school, airport, work, hospital, moment, home,
    hotel, office, gate
  optional:
    in: morning, spite, PLACE
    before: NUMBER, night, flight
  message: You arrive "at" a building or an event, and "in" a city or a country. Never use "to" after
    "arrive".
  similar: arrive.to-at.verb.any, arrive.to.building, arrive.in-at.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x6f4db547

- id: arrive.to.place
  head: arrive
  wrong: to
  right: in
  elements: PLACE, city, country, town
  message: You arrive "in" a city or a country, and "at" a building or an event. Never use "to" after
    "arrive".
  similar: arrive.to-at.verb.any, arrive.to.building, arrive.in-at.verb.person
  count: 2
  fired: 3
  mined: x47f954f0

- id: article.of-in.noun
  head: article
  class: noun
  wrong: of
  right: in
  elements: newspaper, PERSON
  message: Use "in", not "{wrong}", for the group, place or event where the {head} is found.
  route: annotated
  count: 2
  fired: 2
  mined: xd7477ea4

- id: ask.at-none.verb.person
  head: ask
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: none
  elements: NAME, PERSON, question, VEHICLE, driver, that, lot, favor, other, permission, this, help,
    name, forgiveness, advice, kind, staff
  optional:
    for: help, money, advice
    about: PERSON, it, that
    in: letter, week, surprise
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: ask.none-for.verb.person, ask.to-none.verb.any, ask-it.on-in.verb.any
  route: annotated
  count: 2
  fired: 2
  mined: x977b5c08

- id: aspect.about-of.noun.any
  head: aspect
  class: noun
  wrong: about
  right: of
  similar: aspect.in-of.noun
  route: annotated
  count: 2
  fired: 2
  mined: xf20587e1

- id: aspect.in-of.noun
  head: aspect
  class: noun
  wrong: in
  right: of
  elements: life, GERUND, culture, work, policy, experience, business, job, model, development
  similar: aspect.about-of.noun.any
  route: annotated
  count: 2
  fired: 2
  mined: x329c9b5a

- id: at-in.MONTH
  wrong: at
  right: in
  elements: MONTH
  message: Use "in" with a month (in May). Use "on" only when you also give the day (on 5 May).
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 2
  fired: 2
  mined: x8a6920e1

- id: at-in.bare-office
  wrong: at
  right: in
  elements: bare office
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 2
  fired: 2
  mined: x529d9aa9

- id: at-in.downtown
  wrong: at
  right: in
  elements: downtown
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 2
  fired: 2
  mined: x80142d8f

- id: at-in.mirror
  wrong: at
  right: in
  elements: mirror
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 2
  fired: 2
  mined: xcabf4516

- id: at-in.queue
  wrong: at
  right: in
  elements: queue
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 2
  fired: 2
  mined: xa9a03fcb

- id: at-on.weekday
  wrong: at
  right: 'on'
  elements: weekday
  route: annotated
  count: 2
  fired: 2
  mined: x4486c0cc

- id: attract.towards-to.passive.person
  head: attract
  class: passive
  subject: PERSON
  wrong: towards
  right: to
  elements: other, PERSON, NAME
  route: annotated
  count: 2
  fired: 2
  mined: x502e24c7

- id: bad.to-for.adjective.any
  head: bad
  class: adjective
  wrong: to
  right: for
  message: After "{head}", use "for" to say who or what it is {head} for.
  route: annotated
  count: 2
  fired: 2
  mined: x7179e0b4

- id: ban.for-on.noun.any
  head: ban
  class: noun
  wrong: for
  right: 'on'
  similar: ban.of-on.noun
  route: annotated
  count: 2
  fired: 2
  mined: x8a05d6d9

- id: beginner.in-at.noun
  head: beginner
  class: noun
  wrong: in
  right: at
  elements: GERUND
  message: 'Use "at" for an activity that someone does well or badly: good at tennis, a beginner at
    chess.'
  route: annotated
  count: 2
  fired: 2
  mined: x7a624aad

- id: benefit.of-from.verb.any
  head: benefit
  class: verb
  cases:
    object: NONE
  wrong: of
  right: from
  message: '"{head}" goes with "from". Learn the two words together.'
  similar: benefit.for-of.noun
  route: annotated
  count: 2
  fired: 2
  mined: xa0fba502

- id: boy.of-in.noun
  head: boy
  class: noun
  wrong: of
  right: in
  elements: school, class
  similar: boy.from-in.noun
  route: annotated
  count: 2
  fired: 2
  mined: xb6c93eaf

- id: buy-it.in-for.verb.person
  head: buy
  class: verb
  subject: PERSON
  cases:
    object: something
  wrong: in
  right: for
  elements: price, dollar, yen, birthday
  optional:
    at: store, station, shop
    from: PERSON, machine, NAME
    'on': way, market, internet
  similar: buy-it.from-on.verb.person, buy-it.in-from.verb.person, buy.by-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x22795840

- id: by-none.it
  wrong: by
  right: none
  elements: it
  route: annotated
  count: 2
  fired: 2
  mined: xa51ca52b

- id: by-on.street
  wrong: by
  right: 'on'
  elements: street
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: by-on.television
  route: annotated
  count: 2
  fired: 2
  mined: xea1c5e18

- id: by-on.television
  wrong: by
  right: 'on'
  elements: television
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: by-on.street
  route: annotated
  count: 2
  fired: 2
  mined: x0745c5a7

- id: catch-it.since-from.verb.any
  head: catch
  class: verb
  cases:
    object: ANY
  wrong: since
  right: from
  similar: catch-up.to-with.passive.thing, catch-up.to-with.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x4bf79c43

- id: change-it.by-for.verb.person
  head: change
  class: verb
  subject: PERSON
  cases:
    object: VEHICLE
  wrong: by
  right: for
  elements: VEHICLE
  optional:
    to: NAME, PERSON, english
    in: way, PLACE, NAME
    at: NAME, station, airport
  similar: change-it.to-for.verb.thing, change.on-to.noun, change-it.around-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xb7fd685b

- id: change-it.to-for.verb.thing
  head: change
  class: verb
  subject: THING
  cases:
    object: it, mind
  wrong: to
  right: for
  elements: better
  optional:
    in: way, year, SEASON
  similar: change-it.by-for.verb.person, change.on-to.noun, change-it.around-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x8fb48ec4

- id: change.on-to.noun
  head: change
  class: noun
  wrong: 'on'
  right: to
  elements: programme, life, system, process
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  similar: change-it.by-for.verb.person, change-it.to-for.verb.thing, change-it.around-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xa576b94d

- id: clear.for-to.adjective
  head: clear
  class: adjective
  wrong: for
  right: to
  elements: PERSON, NAME
  route: annotated
  count: 2
  fired: 3
  mined: x473de117

- id: close.with-to.adjective.any
  head: close
  class: adjective
  wrong: with
  right: to
  message: In this meaning, "{head}" goes with "to". Learn the two words together.
  similar: close.at-on.passive.person, close.from-for.passive.thing, close.in-at.passive.thing
  route: annotated
  count: 2
  fired: 2
  mined: x1e8ae97d

- id: come.in-into.verb.person
  head: come
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: into
  elements: class, bedroom
  optional:
    with: glass, aim, hand
  message: Use "into" for movement from outside to inside.
  similar: come.none-to.verb.person, come.at-to.verb.person, come-in.from-through.verb.thing
  route: annotated
  count: 2
  fired: 2
  mined: xaec68ed6

- id: comment.none-on.verb.any
  head: comment
  class: verb
  wrong: none
  right: 'on'
  message: '"{head}" always goes with "on". Learn the two words together.'
  similar: comment.about-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x46ae860d

- id: complain.of-about.verb.any
  head: complain
  class: verb
  cases:
    object: NONE
  wrong: of
  right: about
  message: After "{head}", use "about" to give the topic.
  similar: complain.for-about.verb.any, complain.none-about.verb.person, complain.on-about.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xf5d67131

- id: concept.about-of.noun
  head: concept
  class: noun
  wrong: about
  right: of
  elements: design, NAME, PERSON, culture, value, NUMBER, beauty, force, dimension
  optional:
    in: NAME, chapter, PERSON
  route: annotated
  count: 2
  fired: 2
  mined: x743cf52a

- id: conscious.about-of.adjective.any
  head: conscious
  class: adjective
  wrong: about
  right: of
  route: annotated
  count: 2
  fired: 2
  mined: x7620ada2

- id: contribute.in-to.verb.thing
  head: contribute
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: to
  elements: process, community, success, increase, problem, growth, disease, extinction
  optional:
    during: month, NAME
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: contribute.with-none.verb.any, contribute.by-in.verb.person, contribute.in-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x0bbb3891

- id: contribute.with-none.verb.any
  head: contribute
  class: verb
  cases:
    object: NONE
  wrong: with
  right: none
  similar: contribute.in-to.verb.thing, contribute.by-in.verb.person, contribute.in-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x53564f3c

- id: cost.for-of.noun
  head: cost
  class: noun
  wrong: for
  right: of
  elements: trip, service, living, production, capital, war, life, debt, ticket, investment, time, activity
  optional:
    in: PLACE, year, bars
    to: PERSON, economy, NAME
  route: annotated
  count: 2
  fired: 2
  mined: x6f0f7c42

- id: course.about-in.noun
  head: course
  class: noun
  wrong: about
  right: in
  elements: painting, NAME
  message: 'Use "in" for the subject or field: a course in design, experience in sales.'
  similar: course.of-in.noun
  route: annotated
  count: 2
  fired: 2
  mined: x5220e36a

- id: course.of-in.noun
  head: course
  class: noun
  wrong: of
  right: in
  elements: painting, english
  message: 'Use "in" for the subject or field: a course in design, experience in sales.'
  similar: course.about-in.noun
  route: annotated
  count: 2
  fired: 2
  mined: x1228e1d1

- id: cut-down.none-on.verb.person
  head: cut
  class: verb
  subject: PERSON
  particle: down
  wrong: none
  right: 'on'
  elements: pollution, drinking
  similar: cut-it.into-in.verb.person, cut-it.with-into.verb.person
  route: annotated
  count: 2
  fired: 3
  mined: xa0353212

- id: date.with-none.verb.person
  head: date
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: PERSON, NAME, other
  route: annotated
  count: 2
  fired: 2
  mined: x86bb59fa

- id: day.from-of.noun
  head: day
  class: noun
  wrong: from
  right: of
  elements: life, NAME, week, year, month, MONTH, PERSON, war, GERUND, vacation, judgment, rain, freedom,
    YEAR, mourning, departure
  similar: day.on-of.noun
  route: annotated
  count: 2
  fired: 2
  mined: x09173611

- id: decrease.of-in.noun
  head: decrease
  class: noun
  wrong: of
  right: in
  elements: quality, output
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  similar: decrease.in-on.verb.thing, decrease.of-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xbbdafb16

- id: dedicate-it.on-to.verb.person
  head: dedicate
  class: verb
  subject: PERSON
  cases:
    object: part, time
  wrong: 'on'
  right: to
  elements: thing, PERSON, science, GERUND
  route: annotated
  count: 2
  fired: 2
  mined: xf7259635

- id: depend.from
  head: depend
  wrong: from
  right: 'on'
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  similar: depend.of, depend.at-in.verb.thing, depend.in-on.verb.thing
  count: 2
  fired: 4
  mined: xfbe2b800

- id: detrimental.for-to.adjective.any
  head: detrimental
  class: adjective
  wrong: for
  right: to
  route: annotated
  count: 2
  fired: 2
  mined: x9bb5a111

- id: difference.among-between.noun.any
  head: difference
  class: noun
  wrong: among
  right: between
  similar: difference.for-between.noun, difference.of-to.noun, difference.on-in.noun
  route: annotated
  count: 2
  fired: 2
  mined: xd4732db8

- id: difficult.to-for.adjective
  head: difficult
  class: adjective
  wrong: to
  right: for
  elements: PERSON
  message: After "{head}", use "for" to say who or what it is {head} for.
  route: annotated
  count: 2
  fired: 2
  mined: x26a63485

- id: disagree.about-with.verb.any
  head: disagree
  class: verb
  cases:
    object: NONE
  wrong: about
  right: with
  message: You {head} "with" a person or an opinion.
  route: annotated
  count: 2
  fired: 2
  mined: x94a719af

- id: discount.in-on.noun
  head: discount
  class: noun
  wrong: in
  right: 'on'
  elements: price
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: discount.of-on.noun, discount.about-on.noun, discount.from-on.noun
  route: annotated
  count: 2
  fired: 2
  mined: xc9d58156

- id: divide.in-into.passive.person
  head: divide
  class: passive
  subject: PERSON
  wrong: in
  right: into
  elements: area, group
  similar: divide-it.to-into.verb.person, divide.between-into.passive.person, divide.for-between.passive.thing
  route: annotated
  count: 2
  fired: 2
  mined: xdd89299b

- id: doubt.in-about.noun.any
  head: doubt
  class: noun
  wrong: in
  right: about
  route: annotated
  count: 2
  fired: 2
  mined: x4f4dc222

- id: during-for.5-year
  wrong: during
  right: for
  elements: 5 year
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: during-for.a-long-time, during-for.bare-week, during-for.one-month
  route: annotated
  count: 2
  fired: 2
  mined: x49034d7e

- id: during-for.a-long-time
  wrong: during
  right: for
  elements: a long time
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: during-for.5-year, during-for.bare-week, during-for.one-month
  route: annotated
  count: 2
  fired: 2
  mined: xbb27de76

- id: during-for.bare-week
  wrong: during
  right: for
  elements: bare week
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: during-for.5-year, during-for.a-long-time, during-for.one-month
  route: annotated
  count: 2
  fired: 2
  mined: xc51a4c87

- id: during-for.one-month
  wrong: during
  right: for
  elements: one month
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: during-for.5-year, during-for.a-long-time, during-for.bare-week
  route: annotated
  count: 2
  fired: 2
  mined: x1ddfd03a

- id: easier.to-for.adjective
  head: easier
  class: adjective
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 2
  fired: 2
  mined: x26f2a0dc

- id: emphasise.on
  head: emphasise, emphasize
  class: verb
  cases:
    object: NONE
  wrong: 'on'
  right: none
  message: '"{head}" takes its topic directly, with no "{wrong}". Compare "talk about something" and
    "{head} something".'
  count: 2
  fired: 2
  mined: xd0a5c849

- id: enjoy.in-none.verb.person
  head: enjoy
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: cricket, air, it, FOOD, view, company, party, music, movie, SPORTING, stay, holiday, that,
    concert, trip, work, this, DRINK, yourselves, tour, show, experience, job, day, opera, status, game
  optional:
    at: party, beach, time
    with: PERSON, view, ginger
    for: while, year, century
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: enjoy-it.to-at.verb.person, enjoy.between-with.verb.person, enjoy.of-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x85048fd5

- id: enter.into-none.verb.person
  head: enter
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: into
  right: none
  elements: theatre, shop, room, house, VEHICLE, market, building, office, school, park, country, store,
    classroom, university, temple, church, area, password, museum, hall, cave, bank, jungle, atmosphere,
    production, workforce
  optional:
    in: YEAR, MONTH
    with: eye, NUMBER, PERSON
    at: door, time, once
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: enter.in-none.verb.any, enter.to-none.verb.any, enter-it.in-at.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xc4265423

- id: entrance.in-to.noun
  head: entrance
  class: noun
  wrong: in
  right: to
  elements: town, museum
  route: annotated
  count: 2
  fired: 2
  mined: xba965b31

- id: excited.with-about.adjective.any
  head: excited
  class: adjective
  wrong: with
  right: about
  message: After "{head}", use "about" for what the feeling is about.
  route: annotated
  count: 2
  fired: 2
  mined: x0020c22b

- id: experience.in-at.noun
  head: experience
  class: noun
  wrong: in
  right: at
  elements: theatre, concert
  similar: experience.in-of.noun, experience.to-for.noun, experience.of-at.noun
  route: annotated
  count: 2
  fired: 3
  mined: x9dc2d031

- id: experience.of-at.noun
  head: experience
  class: noun
  wrong: of
  right: at
  elements: concert
  message: Use "at" for an event that you go to (at a concert, at a party).
  similar: experience.in-of.noun, experience.to-for.noun, experience.in-at.noun
  route: annotated
  count: 2
  fired: 2
  mined: x53befa22

- id: experience.on-of.noun
  head: experience
  class: noun
  wrong: 'on'
  right: of
  elements: it, that, GERUND, PERSON, life, world
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: experience.in-of.noun, experience.to-for.noun, experience.in-at.noun
  route: annotated
  count: 2
  fired: 2
  mined: x292191a7

- id: experienced.in-at.adjective
  head: experienced
  class: adjective
  wrong: in
  right: at
  elements: GERUND
  route: annotated
  count: 2
  fired: 2
  mined: x54729cf9

- id: fall.in-into.verb.person
  head: fall
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: into
  elements: depression, hand
  similar: fall.at-in.verb.thing, fall.in-with.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x0e913aba

- id: famous.about-for.adjective.any
  head: famous
  class: adjective
  wrong: about
  right: for
  message: The adjective "{head}" goes with "for". Learn the two words together.
  similar: famous.between-among.adjective
  route: annotated
  count: 2
  fired: 2
  mined: x0438b628

- id: fare.of-for.noun
  head: fare
  class: noun
  wrong: of
  right: for
  elements: transport
  message: Use "for" to say what the {head} is meant for.
  route: annotated
  count: 2
  fired: 2
  mined: x506f2fbd

- id: feeling.to-for.noun.any
  head: feeling
  class: noun
  wrong: to
  right: for
  similar: feeling.about-of.noun
  route: annotated
  count: 2
  fired: 2
  mined: xd3c9bd9b

- id: finish.in-at.verb.thing
  head: finish
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: at
  elements: end, CLOCK
  message: Use "at" for the point in time, or the place, where something starts or ends (start at eight).
  similar: finish.none-at.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xdd44a0df

- id: focus.for-on.verb.any
  head: focus
  class: verb
  cases:
    object: NONE
  wrong: for
  right: 'on'
  message: '"{head}" always goes with "on". Learn the two words together.'
  similar: focus.in-on.verb.any, focus-it.in-on.verb.person, focus.about-on.verb.thing
  route: annotated
  count: 2
  fired: 2
  mined: x44629ba1

- id: forget.of-none.verb.any
  head: forget
  class: verb
  cases:
    object: NONE
  wrong: of
  right: none
  similar: forget.with-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xd2eb12b3

- id: from-of.her-room
  wrong: from
  right: of
  elements: her room
  route: annotated
  count: 2
  fired: 2
  mined: x7999bd2d

- id: get-it.in-at.verb.person
  head: get
  class: verb
  subject: PERSON
  cases:
    object: cash, it
  wrong: in
  right: at
  elements: concert, moment
  optional:
    'on': foot, NAME, hostile
  similar: get.none-to.verb.person, get.in-into.verb.person, get.into-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x5da815a5

- id: get.in-into.verb.person
  head: get
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: into
  elements: theatre, university
  optional:
    with: NAME, view, NUMBER
  similar: get.none-to.verb.person, get-it.in-at.verb.person, get.into-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x0b8ae801

- id: get.into-to.verb.person
  head: get
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: into
  right: to
  elements: show, workplace, foot, station, airport, work, point, zoo, beach, GERUND, bottom, top, bank,
    base, destination
  optional:
    by: VEHICLE, lunchtime, CLOCK
    from: here, NAME, airport
    in: time, hour, nick
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: get.none-to.verb.person, get-it.in-at.verb.person, get.in-into.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x7fc4290a

- id: go.at-on.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: day
  optional:
    in: PLACE, afternoon, fact
    for: walk, birthday, grace
    after: that, work, while
  message: Say "go on" with a trip, a holiday or a tour.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x6c8275c7

- id: go.into-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: into
  right: to
  elements: show, NAME, bed, party, movie, beach, church, college, sleep, concert, zoo, park, university,
    cinema, gym, station, airport, jail, museum, theater, supermarket, war, kindergarten, window, length,
    toilet
  optional:
    with: PERSON, NAME, family
    in: MONTH, YEAR, SEASON
    by: VEHICLE, PERSON, way
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x24c94421

- id: go.on-none.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: SPORTING, camping, shopping, talk, downtown, gliding, mile, sailing, indoors
  optional:
    with: PERSON, family, NAME
    in: outback, time, heap
    to: PERSON, crater, PLACE
  message: For free-time activities, "go" takes the -ing form directly (go shopping). "Home" and "abroad"
    need no preposition either.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x94a61804

- id: good.with-at.adjective
  head: good
  class: adjective
  wrong: with
  right: at
  elements: SPORT, language, SPORTING, NAME, math, cooking, mathematics, chess, singing, do, both
  message: 'Use "at" for an activity that someone does well or badly: good at tennis, a beginner at
    chess.'
  similar: good.in-at.adjective.any, good.on-at.adjective.any, good.to-at.adjective
  route: annotated
  count: 2
  fired: 2
  mined: xccc30ee4

- id: graduate.none-from.verb.person
  head: graduate
  class: verb
  subject: PERSON
  wrong: none
  right: from
  elements: NAME, university
  optional:
    in: YEAR
    with: honor, degree, grade
  similar: graduate.by-from.noun
  route: annotated
  count: 2
  fired: 2
  mined: x8d883020

- id: group.of-in.noun
  head: group
  class: noun
  wrong: of
  right: in
  elements: world
  message: We think of the world, the sky and the air as spaces around things, so they take "in".
  route: annotated
  count: 2
  fired: 2
  mined: x663215bb

- id: happen.to-in.verb.thing
  head: happen
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: in
  elements: park, career, YEAR, future, world, lifetime, day, year
  similar: happen.with-to.verb.thing, happen.in-at.verb.thing, happen.in-on.verb.thing
  route: annotated
  count: 2
  fired: 2
  mined: x0c403361

- id: happy.for-about.adjective
  head: happy
  class: adjective
  wrong: for
  right: about
  elements: that, news
  similar: happy.after-for.adjective, happy.of-about.adjective
  route: annotated
  count: 2
  fired: 2
  mined: xb19590b7

- id: hear.for-from.verb.person
  head: hear
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: from
  elements: PERSON
  optional:
    in: future, time, week
    since: MONTH, then, year
    at: convenience
  similar: hear.about-none.verb.thing, hear.none-about.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x45d815c7

- id: help-it.in-with.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: in
  right: with
  elements: decision, task, homework, this, housework, something
  optional:
    to: FOOD, cake, foot
    at: concert, work, home
    'on': farm, WEEK, way
  message: You help someone "with" a task or a problem.
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x037880ff

- id: help-it.on-with.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: 'on'
  right: with
  elements: task, activity, homework, that, this, housework, GERUND, something
  optional:
    in: way, need, kitchen
    to: FOOD, cake, foot
    at: concert, work, home
  message: You help someone "with" a task or a problem.
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xb4604be3

- id: help.to-at.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: at
  elements: bar, concert
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xddd1e8dd

- id: impact.in-on.noun
  head: impact
  class: noun
  wrong: in
  right: 'on'
  elements: environment, life, health
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: impact.for-on.noun
  route: annotated
  count: 2
  fired: 2
  mined: x1d514d8b

- id: in-along.route
  wrong: in
  right: along
  elements: route
  route: annotated
  count: 2
  fired: 2
  mined: xe49b7698

- id: in-as.a-result
  wrong: in
  right: as
  elements: a result
  route: annotated
  count: 2
  fired: 2
  mined: x855493a2

- id: in-at.any-table
  wrong: in
  right: at
  elements: any table
  message: Use "at" when you think of a place as one point (at the bus stop, at the door, at the top).
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 2
  fired: 2
  mined: xf5b92393

- id: in-at.lunch-time
  wrong: in
  right: at
  elements: lunch time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 2
  fired: 2
  mined: xed8e1672

- id: in-at.speed
  wrong: in
  right: at
  elements: speed
  message: Use "at" for a point on a scale (at this level, at high speed, at a low price).
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 2
  fired: 2
  mined: x7c3bcf69

- id: in-none.my-duty
  wrong: in
  right: none
  elements: my duty
  similar: time-phrase.in, place-adverb.in
  route: annotated
  count: 2
  fired: 2
  mined: x566304ae

- id: in-on.outskirts
  wrong: in
  right: 'on'
  elements: outskirts
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 2
  fired: 2
  mined: x71cab33a

- id: in-on.railway
  wrong: in
  right: 'on'
  elements: railway
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 2
  fired: 2
  mined: x627351e8

- id: in-on.screen
  wrong: in
  right: 'on'
  elements: screen
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 2
  fired: 2
  mined: x4943ae5d

- id: in-on.the-trip
  wrong: in
  right: 'on'
  elements: the trip
  message: Use "on" for time spent away or travelling (on holiday, on a trip, on business).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 2
  fired: 2
  mined: x9613fc0d

- id: in-on.their-holiday
  wrong: in
  right: 'on'
  elements: their holiday
  message: Use "on" for time spent away or travelling (on holiday, on a trip, on business).
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 2
  fired: 2
  mined: x2840c4a8

- id: in-on.whole
  wrong: in
  right: 'on'
  elements: whole
  similar: in-on.internet, in-on.ticket, in-on.side
  route: annotated
  count: 2
  fired: 2
  mined: x0d8f7c13

- id: influence.on-none.verb.any
  head: influence
  class: verb
  cases:
    object: NONE
  wrong: 'on'
  right: none
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: influence.at-on.noun, influence.in-on.noun
  route: annotated
  count: 2
  fired: 2
  mined: xde9012e1

- id: information.on-about.noun
  head: information
  class: noun
  wrong: 'on'
  right: about
  elements: money, building
  message: After "{head}", use "about" to give the topic.
  similar: information.of-about.noun, information.about-for.noun, information.of-from.noun
  route: annotated
  count: 2
  fired: 2
  mined: x71e99e3a

- id: interest.on-in.noun.any
  head: interest
  class: noun
  wrong: 'on'
  right: in
  message: '"{head}" always goes with "in": interested in music, an interest in art.'
  route: annotated
  count: 2
  fired: 2
  mined: xe414f970

- id: interested.about
  head: interested
  wrong: about
  right: in
  message: '"{head}" always goes with "in": interested in music, an interest in art.'
  similar: interested.on, interested.by-in.adjective
  count: 2
  fired: 2
  mined: x3b253ba9

- id: into-to.the-show
  wrong: into
  right: to
  elements: the show
  similar: into-to.hospital
  route: annotated
  count: 2
  fired: 2
  mined: x394377eb

- id: invest-it.on-in.verb.any
  head: invest
  class: verb
  cases:
    object: ANY
  wrong: 'on'
  right: in
  message: '"{head}" goes with "in". Learn the two words together.'
  similar: invest-it.into-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xf05e3419

- id: leave.from-none.verb.any
  head: leave
  class: verb
  cases:
    object: NONE
  wrong: from
  right: none
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: leave-it.on-in.verb.person, leave.at-in.verb.person, leave.to-for.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x903d48ae

- id: letter.for-about.noun
  head: letter
  class: noun
  wrong: for
  right: about
  elements: prize, PLACE
  similar: letter.of-from.noun
  route: annotated
  count: 2
  fired: 2
  mined: x71f90ba3

- id: letter.of-from.noun
  head: letter
  class: noun
  wrong: of
  right: from
  elements: club
  similar: letter.for-about.noun
  route: annotated
  count: 2
  fired: 2
  mined: xee779463

- id: live.in-on.verb.person
  head: live
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: campus, moon, own, welfare, income, yen
  optional:
    for: generation, year, time
  similar: live.to-in.verb.person, live.since-for.verb.person, live.at-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xa0a6934a

- id: live.since-for.verb.person
  head: live
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: since
  right: for
  elements: year
  optional:
    from: hand, PLACE, PERSON
    to: mouth, YEAR, NUMBER
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: live.to-in.verb.person, live.in-on.verb.person, live.at-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x0e663af7

- id: look.in-at.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: end, audience, watch, map, clock, cow, rose, dog, screen, something, notepad, tulip, do,
    label, tag
  optional:
    with: eye, interest, smile
    for: moment, second, minute
    from: point, angle, side
  message: Use "{head} at" when you turn your eyes to something.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x4d1e9755

- id: look.into-at.noun
  head: look
  class: noun
  wrong: into
  right: at
  elements: place, wardrobe, PERSON, it, this, picture, map, be, each
  message: Use "{head} at" when you turn your eyes to something.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x6e70e22f

- id: look.to-at.noun.any
  head: look
  class: noun
  wrong: to
  right: at
  message: Use "{head} at" when you turn your eyes to something.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xef3d99a6

- id: make.by-for.verb.person
  head: make
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: for
  elements: PERSON
  similar: make.by-of.passive.person, make-it.by-for.verb.thing, make-it.in-as.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x6164f01b

- id: make.by-of.passive.person
  head: make
  class: passive
  subject: PERSON
  wrong: by
  right: of
  elements: marble, FOOD, wood, money, gold
  similar: make.by-for.verb.person, make-it.by-for.verb.thing, make-it.in-as.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xa11d406b

- id: married.with
  head: married
  wrong: with
  right: to
  elements: him, her, me, you, man, woman, NAME
  message: In this meaning, "{head}" goes with "to". Learn the two words together.
  count: 2
  fired: 2
  mined: x5a66fa4e

- id: marry.none-to.passive.person
  head: marry
  class: passive
  subject: PERSON
  wrong: none
  right: to
  elements: PERSON
  similar: marry.with-to.passive.any, marry.with, marry.with-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x296068fb

- id: marry.with-to.passive.any
  head: marry
  class: passive
  wrong: with
  right: to
  similar: marry.none-to.passive.person, marry.with, marry.with-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xbeca38d3

- id: meet-it.in-at.verb.person
  head: meet
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: in
  right: at
  elements: party, CLOCK, station, airport, gate
  optional:
    'on': way, street, occasion
    by: accident, chance, GERUND
    for: time, lunch, breakfast
  similar: meet.at-in.verb.person, meet-it.by-in.verb.person, meet-up.at-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x912ea053

- id: meet.at-in.verb.person
  head: meet
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: court, YEAR
  similar: meet-it.in-at.verb.person, meet-it.by-in.verb.person, meet-up.at-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x92dcf510

- id: mistake.on-in.noun.any
  head: mistake
  class: noun
  wrong: 'on'
  right: in
  route: annotated
  count: 2
  fired: 2
  mined: x92296f91

- id: museum.about-of.noun.any
  head: museum
  class: noun
  wrong: about
  right: of
  similar: museum.from-in.noun
  route: annotated
  count: 2
  fired: 2
  mined: x1a3d84c6

- id: necessary.at-in.adjective
  head: necessary
  class: adjective
  wrong: at
  right: in
  elements: school
  similar: necessary.to-for.adjective.any
  route: annotated
  count: 2
  fired: 2
  mined: xaffc99b6

- id: on-at.entrance
  wrong: 'on'
  right: at
  elements: entrance
  message: Use "at" when you think of a place as one point (at the bus stop, at the door, at the top).
  similar: on-at.concert, on-at.house
  route: annotated
  count: 2
  fired: 2
  mined: x656b6aff

- id: on-in.bare-english
  wrong: 'on'
  right: in
  elements: bare english
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 2
  fired: 2
  mined: xc566ade2

- id: on-in.its-place
  wrong: 'on'
  right: in
  elements: its place
  message: 'Use "in" when you are inside a building, a room or a space with edges: "{right} {object}".'
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 2
  fired: 2
  mined: xc1f9878f

- id: on-in.my-spare-time
  wrong: 'on'
  right: in
  elements: my spare time
  message: 'Free time is a period, so it takes "in": "{right} {object}".'
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 2
  fired: 2
  mined: x55b950cd

- id: on-in.period
  wrong: 'on'
  right: in
  elements: period
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 2
  fired: 2
  mined: xf9595865

- id: on-in.pool
  wrong: 'on'
  right: in
  elements: pool
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 2
  fired: 2
  mined: x1c749663

- id: on-in.public
  wrong: 'on'
  right: in
  elements: public
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 2
  fired: 2
  mined: xe6a3f44c

- id: on-in.queue
  wrong: 'on'
  right: in
  elements: queue
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 2
  fired: 2
  mined: x3ac1d7fb

- id: on-in.science
  wrong: 'on'
  right: in
  elements: science
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 2
  fired: 2
  mined: x0f414dbe

- id: on-in.store
  wrong: 'on'
  right: in
  elements: store
  message: 'Use "in" when you are inside a building, a room or a space with edges: "{right} {object}".'
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 2
  fired: 2
  mined: x81724a51

- id: on-in.the-ancient-time
  wrong: 'on'
  right: in
  elements: the ancient time
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 2
  fired: 2
  mined: x36a05ac0

- id: on-in.the-evening
  wrong: 'on'
  right: in
  elements: the evening
  message: Say "in the morning", "in the afternoon" and "in the evening", but "at night".
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 2
  fired: 2
  mined: xaeed7399

- id: on-of.exhibition
  wrong: 'on'
  right: of
  elements: exhibition
  route: annotated
  count: 2
  fired: 2
  mined: xef464d3a

- id: opportunity.to-for.noun
  head: opportunity
  class: noun
  wrong: to
  right: for
  elements: PERSON
  message: Use "for" to say who gets the {head}. "To" comes before what they can do.
  route: annotated
  count: 2
  fired: 2
  mined: x1a1c9222

- id: over-in.the-last-year
  wrong: over
  right: in
  elements: the last year
  message: Use "in" for a time inside a longer period, such as a week, a month or a year.
  route: annotated
  count: 2
  fired: 2
  mined: x83d2bec3

- id: participate.none-in.verb.person
  head: participate
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: competition, programme, activity, process, conference, experiment, GERUND, election, contest,
    research, debate, program, it, government, community, group, market, study
  message: '"{head}" goes with "in". Learn the two words together.'
  similar: participate.to, participate-it.on-in.verb.person, participate.by-in.verb.thing
  route: annotated
  count: 2
  fired: 2
  mined: x6d6954ca

- id: pay-it.at-to.verb.person
  head: pay
  class: verb
  subject: PERSON
  cases:
    object: attention, tax
  wrong: at
  right: to
  elements: problem, council, PERSON, say, GERUND, warning, detail, surroundings, thing
  optional:
    for: that, it, PERSON
    in: advance, class, addition
    'on': time, road, spot
  similar: pay.none-for.verb.person, pay-it.in-to.verb.person, pay-it.with-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xf1619dd3

- id: pay-it.in-to.verb.person
  head: pay
  class: verb
  subject: PERSON
  cases:
    object: attention
  wrong: in
  right: to
  elements: show, affect, PERSON, say, warning, thing
  optional:
    for: that, it, PERSON
    'on': time, road, spot
    at: time, once, end
  similar: pay.none-for.verb.person, pay-it.at-to.verb.person, pay-it.with-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x262ee337

- id: people.from-of.noun
  head: people
  class: noun
  wrong: from
  right: of
  elements: age, race, color, faith
  similar: people.on-in.noun, people.by-of.noun, people.inside-in.noun
  route: annotated
  count: 2
  fired: 3
  mined: xa24791d1

- id: people.on-in.noun
  head: people
  class: noun
  wrong: 'on'
  right: in
  elements: time, school, country, area, room, village, town, city, PERSON, family, house, community,
    park, region, place, group, culture, society
  similar: people.from-of.noun, people.by-of.noun, people.inside-in.noun
  route: annotated
  count: 2
  fired: 2
  mined: x5948ed15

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
  count: 2
  fired: 2
  mined: x85dacabb

- id: play-it.during-for.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: SPORT
  wrong: during
  right: for
  elements: year
  optional:
    in: GERUND, band, life
    with: PERSON, NAME, NUMBER
    'on': MINST, PERSON, WEEK
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: play.in-none.verb.person, play-it.in-on.verb.person, play.at-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xd73d37f3

- id: play-it.in-on.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: SPORT
  wrong: in
  right: 'on'
  elements: course, pitch, MINST, weekend
  optional:
    with: PERSON, NAME, NUMBER
    for: year, PERSON, hour
    at: school, time, NAME
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play.at-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xc705549b

- id: play.at-in.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: performance, street
  optional:
    with: PERSON, NAME, doll
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x28054681

- id: pollution.by-from.noun.any
  head: pollution
  class: noun
  wrong: by
  right: from
  route: annotated
  count: 2
  fired: 2
  mined: x892c6c42

- id: problem.about-of.noun
  head: problem
  class: noun
  wrong: about
  right: of
  elements: GERUND, life, PLACE, NAME, resistance, consciousness
  similar: problem.to-for.noun, problem.about-with.noun, problem.of-with.noun
  route: annotated
  count: 2
  fired: 2
  mined: xc5098ca6

- id: problem.for-with.noun
  head: problem
  class: noun
  wrong: for
  right: with
  elements: show, transport, structure, smell, rate
  message: 'Use "with" for the thing or person involved: a problem with my car, contact with friends.'
  similar: problem.to-for.noun, problem.about-with.noun, problem.of-with.noun
  route: annotated
  count: 2
  fired: 2
  mined: xfe6ff2a3

- id: problem.in-with.noun
  head: problem
  class: noun
  wrong: in
  right: with
  elements: back, VEHICLE, that, smell, this
  message: 'Use "with" for the thing or person involved: a problem with my car, contact with friends.'
  similar: problem.to-for.noun, problem.about-with.noun, problem.of-with.noun
  route: annotated
  count: 2
  fired: 2
  mined: xef6379c8

- id: programme.about-for.noun
  head: programme
  class: noun
  wrong: about
  right: for
  elements: trip
  similar: programme.of-for.noun
  route: annotated
  count: 2
  fired: 2
  mined: x6d6682ce

- id: proud.about
  head: proud
  wrong: about
  right: of
  message: The adjective "{head}" goes with "of". Learn the two words together.
  similar: proud.on-of.adjective
  count: 2
  fired: 4
  mined: xec553325

- id: proud.for
  head: proud
  cases:
    of: NONE
  wrong: for
  right: of
  message: The adjective "{head}" goes with "of". Learn the two words together.
  similar: proud.on-of.adjective
  mined: x7f4d22eb

- id: quality.in-of.noun
  head: quality
  class: noun
  wrong: in
  right: of
  elements: clothes, product, life, FOOD, education, work, good, sleep, performance, water
  optional:
    for: PERSON, all
  route: annotated
  count: 2
  fired: 2
  mined: x6d396d6b

- id: recommend.to-none.verb.person
  head: recommend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: GERUND, PLACE, test, it, restaurant, book, hotel, change, NUMBER, surgery, place, that,
    movie
  optional:
    for: job, position, PERSON
  similar: recommend-it.on-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x8c238c62

- id: register.none-on.verb.person
  head: register
  class: verb
  subject: PERSON
  wrong: none
  right: 'on'
  elements: course
  route: annotated
  count: 2
  fired: 2
  mined: x6cacc7fa

- id: regret.about-none.verb.any
  head: regret
  class: verb
  cases:
    object: NONE
  wrong: about
  right: none
  route: annotated
  count: 2
  fired: 2
  mined: x78bc6262

- id: relation.at-on.noun
  head: relation
  class: noun
  wrong: at
  right: 'on'
  elements: stage
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  route: annotated
  count: 2
  fired: 2
  mined: xf425d46f

- id: relationship.to-with.noun.any
  head: relationship
  class: noun
  wrong: to
  right: with
  message: 'Use "with" for the thing or person involved: a problem with my car, contact with friends.'
  similar: relationship.among-between.noun
  route: annotated
  count: 2
  fired: 2
  mined: x9555e610

- id: remind.none-of.verb.thing
  head: remind
  class: verb
  subject: THING
  wrong: none
  right: of
  elements: holiday, experience
  message: '"{head}" goes with "of". Learn the two words together.'
  similar: remind-it.about-of.verb.thing, remind.none-of.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xf7290290

- id: replace-it.by-with.verb.any
  head: replace
  class: verb
  cases:
    object: ANY
  wrong: by
  right: with
  similar: replace.for-by.passive.person
  route: annotated
  count: 2
  fired: 2
  mined: x25ecb512

- id: response.of-to.noun
  head: response
  class: noun
  wrong: of
  right: to
  elements: it, letter, need
  route: annotated
  count: 2
  fired: 2
  mined: x57fe403b

- id: responsibility.on-for.noun.any
  head: responsibility
  class: noun
  wrong: 'on'
  right: for
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  similar: responsibility.for-to.noun
  route: annotated
  count: 2
  fired: 2
  mined: xb23a075f

- id: responsible.about-for.adjective.any
  head: responsible
  class: adjective
  wrong: about
  right: for
  message: The adjective "{head}" goes with "for". Learn the two words together.
  similar: responsible.of, responsible.to-for.adjective.any, responsible.with-towards.adjective
  route: annotated
  count: 2
  fired: 2
  mined: x5f118deb

- id: responsible.of
  head: responsible
  wrong: of
  right: for
  unless: most
  message: The adjective "{head}" goes with "for". Learn the two words together.
  similar: responsible.about-for.adjective.any, responsible.to-for.adjective.any, responsible.with-towards.adjective
  count: 2
  fired: 2
  mined: xc5878212

- id: responsible.to-for.adjective.any
  head: responsible
  class: adjective
  wrong: to
  right: for
  message: The adjective "{head}" goes with "for". Learn the two words together.
  similar: responsible.about-for.adjective.any, responsible.of, responsible.with-towards.adjective
  route: annotated
  count: 2
  fired: 2
  mined: x9d90fb5e

- id: responsible.with-towards.adjective
  head: responsible
  class: adjective
  wrong: with
  right: towards
  elements: environment
  similar: responsible.about-for.adjective.any, responsible.of, responsible.to-for.adjective.any
  route: annotated
  count: 2
  fired: 2
  mined: x0b550570

- id: restaurant.of-in.noun
  head: restaurant
  class: noun
  wrong: of
  right: in
  elements: city, town, area, neighborhood
  similar: restaurant.from-in.noun
  route: annotated
  count: 2
  fired: 3
  mined: x5976c778

- id: review.about-of.noun
  head: review
  class: noun
  wrong: about
  right: of
  elements: show, book
  route: annotated
  count: 2
  fired: 2
  mined: x410b3580

- id: satisfied.about-with.adjective.any
  head: satisfied
  class: adjective
  wrong: about
  right: with
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: satisfied.by-with.adjective, satisfied.none-with.adjective, satisfied.of-with.adjective
  route: annotated
  count: 2
  fired: 2
  mined: x422884a8

- id: say.on-in.verb.thing
  head: say
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: announcement
  message: 'Use "in" for what a text contains: it says in the letter, written in the advertisement.'
  similar: say.for-to.verb.person, say.in-from.verb.person, say.in-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x2284a62e

- id: see-it.in-on.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: building, lot
  wrong: in
  right: 'on'
  elements: list, trip, weekend
  optional:
    for: time, year, information
    at: party, once, zoo
    with: PERSON, eye, NAME
  similar: see-it.on-in.verb.person, see-it.behind-through.verb.person, see-it.in-during.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x5aeda6fa

- id: see-it.on-in.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: NAME, advertisement, article
  wrong: 'on'
  right: in
  elements: hall, background, PLACE, life, year, distance, mirror, hospital, time, park, office, hour,
    dream, while, term, action, eye, city, room, section
  optional:
    for: time, year, information
    at: party, once, zoo
    with: PERSON, eye, NAME
  similar: see-it.in-on.verb.person, see-it.behind-through.verb.person, see-it.in-during.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x2ee7fc69

- id: shop.at-during.verb.person
  head: shop
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: during
  elements: time
  similar: shop.in-on.verb.person, shop.by-none.verb.person, shop.none-for.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xa6707757

- id: shop.in-on.verb.person
  head: shop
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: day
  message: Use "on" for one day or one special event (on that day, on my birthday, on this occasion).
  similar: shop.at-during.verb.person, shop.by-none.verb.person, shop.none-for.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x5675d181

- id: shout.on-at.verb.person
  head: shout
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: PERSON, NAME
  message: 'Use "at" for the person that a smile, a laugh or a shout is aimed at: "{head} at".'
  route: annotated
  count: 2
  fired: 2
  mined: x41b16935

- id: sit.in-at.verb.person
  head: sit
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: table, desk, end, bar, home
  similar: sit.none-in.verb.person, sit.on-at.verb.person, sit-down.in-at.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xe7a8cf56

- id: sit.none-in.verb.person
  head: sit
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: seat, front, chair, back, room, VEHICLE, silence, kitchen, sun, shade, row, garden, corner,
    class, circle, armchair
  optional:
    for: minute, time, day
    with: DRINK, PERSON, acoustics
  similar: sit.in-at.verb.person, sit.on-at.verb.person, sit-down.in-at.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x4ec8c8fe

- id: sit.on-at.verb.person
  head: sit
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: computer, bar, end, home
  optional:
    in: order, bedroom, bar
  similar: sit.in-at.verb.person, sit.none-in.verb.person, sit-down.in-at.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x428cab2c

- id: skill.about-in.noun.any
  head: skill
  class: noun
  wrong: about
  right: in
  route: annotated
  count: 2
  fired: 2
  mined: x2d68ab6f

- id: sleep.into-in.verb.any
  head: sleep
  class: verb
  cases:
    object: NONE
  wrong: into
  right: in
  similar: sleep.by-with.verb.person, sleep.on-in.verb.person, sleep.over-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xe776756d

- id: sound.on-in.noun.any
  head: sound
  class: noun
  wrong: 'on'
  right: in
  route: annotated
  count: 2
  fired: 2
  mined: xb5e9a364

- id: spend-it.in-at.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: evening, time
  wrong: in
  right: at
  elements: show, beginning, festival, beach
  optional:
    with: PERSON, family, NAME
    'on': beach, clothes, VEHICLE
    by: PERSON, GERUND, now
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xeace60ee

- id: spend-it.on-in.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: day, time
  wrong: 'on'
  right: in
  elements: shop, nature, jail, prison, hospital, front, room, hotel, mountain, place
  optional:
    with: PERSON, family, NAME
    at: NAME, festival, place
    by: PERSON, GERUND, now
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xe53b2401

- id: spend-it.with-on.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: money, time
  wrong: with
  right: 'on'
  elements: computer, something, beach, clothes, VEHICLE, thing, island
  optional:
    in: PLACE, NAME, jail
    at: NAME, festival, place
    by: PERSON, GERUND, now
  message: You {head} money or time "on" something.
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x8615d807

- id: spend.for-on.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: 'on'
  elements: evening, holiday
  optional:
    in: PLACE, kitchen, library
  message: You {head} money or time "on" something.
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xeda9bd52

- id: star.none-in.verb.person
  head: star
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: musical, show
  similar: star.by-none.verb.any, star.at-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xe22959ef

- id: start-it.since-in.verb.person
  head: start
  class: verb
  subject: PERSON
  cases:
    object: hobby, training
  wrong: since
  right: in
  elements: YEAR
  message: Use "in" with years and other long periods (in 2010, in the last century).
  similar: start.none-at.verb.thing, start.for-from.verb.person, start.from-with.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x1b70c101

- id: start.for-from.verb.person
  head: start
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: from
  elements: beginning, top, scratch, NUMBER
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.from-with.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xec82f6f0

- id: start.from-with.verb.person
  head: start
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: with
  elements: example, thing
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x7fd8e39c

- id: start.in-at.verb.thing
  head: start
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: at
  elements: office, end, CLOCK
  optional:
    for: ride, trip, NAME
  message: Use "at" for the point in time, or the place, where something starts or ends (start at eight).
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x9f3d435f

- id: start.none-at.verb.person
  head: start
  class: verb
  subject: PERSON
  wrong: none
  right: at
  elements: CLOCK, once, beginning
  message: Use "at" for the point in time, or the place, where something starts or ends (start at eight).
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x95795518

- id: start.on-at.verb.thing
  head: start
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: CLOCK, quarter
  optional:
    for: ride, trip, NAME
    in: fact, class, morning
  message: Use "at" for the point in time, or the place, where something starts or ends (start at eight).
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 2
  fired: 3
  mined: xd044028e

- id: stop.in-at.verb.person
  head: stop
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: house, station, nothing
  optional:
    'on': way
  similar: stop.in-at.verb.thing, stop.on-in.verb.person, stop.on-in.verb.thing
  route: annotated
  count: 2
  fired: 2
  mined: x502ee1bc

- id: strange.for-to.adjective
  head: strange
  class: adjective
  wrong: for
  right: to
  elements: PERSON, NAME
  route: annotated
  count: 2
  fired: 2
  mined: xf9b758d8

- id: student.of-at.noun
  head: student
  class: noun
  wrong: of
  right: at
  elements: college
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  similar: student.of-in.noun, student.with-at.noun, student.from-of.noun
  route: annotated
  count: 2
  fired: 2
  mined: xfd217ad8

- id: student.with-at.noun
  head: student
  class: noun
  wrong: with
  right: at
  elements: level, school, university
  similar: student.of-in.noun, student.of-at.noun, student.from-of.noun
  route: annotated
  count: 2
  fired: 3
  mined: xdb7c2fa4

- id: study.none-for.verb.person
  head: study
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: career, test
  similar: study.about-none.verb.person, study.at-in.verb.person, study.in-at.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x23f47d90

- id: survive.to-none.verb.any
  head: survive
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  similar: survive.with-in.verb.thing
  route: annotated
  count: 2
  fired: 2
  mined: x817bcaf5

- id: take-it.to-for.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: equipment, responsibility
  wrong: to
  right: for
  elements: activity, learning, walk, grant, view, while, example, rest
  optional:
    of: PERSON, it, dog
    in: NAME, YEAR, GERUND
    from: PERSON, NAME, there
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x3f1b44cf

- id: take-it.to-in.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: part
  wrong: to
  right: in
  elements: competition, mission, YEAR, arm, morning, case, contest, activity, order, hand, SEASON,
    trial, meeting
  optional:
    of: PERSON, it, dog
    from: PERSON, NAME, there
    for: PERSON, walk, grant
  message: '"Take part" always goes with "in": take part in a race.'
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xecd8df94

- id: take-it.to-of.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: care, photo
  wrong: to
  right: of
  elements: animal, environment, dog, opportunity, this, weakness, everything, cat, situation, yourselves,
    health, business, body
  optional:
    in: NAME, YEAR, GERUND
    from: PERSON, NAME, there
    for: PERSON, walk, grant
  message: '"Take care of" and "take advantage of" are fixed phrases with "of".'
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x71b2cbc8

- id: take-it.with-in.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: care, part
  wrong: with
  right: in
  elements: situation, life, YEAR, MONTH, arm, morning, case, park, contest, area, activity, order,
    SEASON, trial, meeting, game, school, competition, minute
  optional:
    to: NAME, PERSON, PLACE
    of: PERSON, it, dog
    from: PERSON, NAME, there
  message: '"Take part" always goes with "in": take part in a race.'
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xbd633dc5

- id: talk.none-to.verb.person
  head: talk
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: other, wall, dog, first, operator
  optional:
    about: that, PERSON, it
    in: PERSON, NAME, year
    for: minute, while, second
  message: After "{head}", use "to" before the person who listens or reads.
  similar: talk.none-about.verb.person, talk-it.for-about.verb.person, talk.around-about.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x87cbf08a

- id: thank.none-for.verb.person
  head: thank
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: chance, invitation, GERUND, help, time, everything, that, prize, kindness, gift, present,
    programme, cooperation, do, opportunity, hospitality, understanding, leadership, information, advice,
    explanation, work, patience, generosity, support, prayer
  optional:
    in: advance, NAME, PERSON
    to: PERSON, all, PLACE
    with: heart, smile, eye
  message: You thank someone "for" what they gave or did.
  similar: thank-it.about-for.verb.any, thank-it.during-for.verb.person, thank.to-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x1442571a

- id: thanks.about-for.noun
  head: thanks
  class: noun
  wrong: about
  right: for
  elements: programme, GERUND, letter, help, everything, FOOD, tip, support, advice, attention
  similar: thanks.for-to.noun, thanks.of-to.noun, thanks.on-to.noun
  route: annotated
  count: 2
  fired: 2
  mined: x7b0616bb

- id: think.in-about.verb.person
  head: think
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: about
  elements: FOOD, timetable, it, that, problem, be, say, do, issue, happen, make, something, offer,
    possibility, everything, have
  optional:
    for: moment, while, hour
    from: time, YEAR, galaxy
  message: 'Use "of" or "about" for what is in your mind: {head} of, {head} about.'
  similar: think.in-of.verb.person, think.on-about.verb.person, think.none-of.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x41668c05

- id: think.none-of.verb.person
  head: think
  class: verb
  subject: PERSON
  wrong: none
  right: of
  elements: solution, option, everything, idea, example, plan, word, situation, name, future, answer,
    work, change, do
  optional:
    as: PERSON, GERUND, NUMBER
    in: term, way, light
  message: 'Use "of" or "about" for what is in your mind: {head} of, {head} about.'
  similar: think.in-of.verb.person, think.on-about.verb.person, think.in-about.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xe0b6879d

- id: time.of-in.noun
  head: time
  class: noun
  wrong: of
  right: in
  elements: past, city, history, YEAR, world, jail
  route: annotated
  count: 2
  fired: 2
  mined: xca1ecc12

- id: tired.for-from.adjective
  head: tired
  class: adjective
  wrong: for
  right: from
  elements: GERUND
  route: annotated
  count: 2
  fired: 2
  mined: xa0bbccb1

- id: to-for.the-better
  wrong: to
  right: for
  elements: the better
  route: annotated
  count: 2
  fired: 2
  mined: xab95359e

- id: to-on.floor
  wrong: to
  right: 'on'
  elements: floor
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: to-on.trip
  route: annotated
  count: 2
  fired: 2
  mined: x619df984

- id: travel.at-to.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: to
  elements: NAME, place, country, moon
  optional:
    in: YEAR, MONTH, SEASON
    with: PERSON, family, transfer
    by: VEHICLE, way, road
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.for-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xc0196dfb

- id: travel.for-in.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: in
  elements: PLACE, country, MONTH, group, VEHICLE
  message: You travel "in" a country or a season. Use "on" with a day, a bus or a train.
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xea8e8057

- id: unforgettable.to-for.adjective
  head: unforgettable
  class: adjective
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 2
  fired: 2
  mined: x1451ac43

- id: until-to.NAME
  wrong: until
  right: to
  elements: NAME
  route: annotated
  count: 2
  fired: 2
  mined: x256ef05a

- id: use.for-by.passive.thing
  head: use
  class: passive
  subject: THING
  wrong: for
  right: by
  elements: PERSON
  optional:
    in: YEAR, NAME, junction
    as: evidence, building, GERUND
  similar: use.from-by.passive.thing, use-it.in-for.verb.person, use.during-for.passive.thing
  route: annotated
  count: 2
  fired: 3
  mined: xd830a1ab

- id: use.from-by.passive.thing
  head: use
  class: passive
  subject: THING
  wrong: from
  right: by
  elements: PERSON, lot, VEHICLE
  optional:
    in: YEAR, NAME, junction
    for: FOOD, event, role
    as: evidence, building, GERUND
  similar: use.for-by.passive.thing, use-it.in-for.verb.person, use.during-for.passive.thing
  route: annotated
  count: 2
  fired: 2
  mined: xa99318e7

- id: view.to-of.noun.any
  head: view
  class: noun
  wrong: to
  right: of
  similar: view.in-on.noun
  route: annotated
  count: 2
  fired: 2
  mined: x55a09288

- id: visit.to-none.verb.person
  head: visit
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: NAME, park, PERSON, museum, website, place, country, restaurant, it, site, grave, area,
    village, house, NUMBER, island, town, family, castle, temple, home, planet, church, gallery, beach,
    office, center
  optional:
    in: PLACE, hospital, YEAR
    for: time, information, NAME
    'on': DATE, day, afternoon
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: visit.in-to.noun.any, visit.of-to.noun.any, visit-it.at-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x804fe4d7

- id: volunteer.in-for.verb.any
  head: volunteer
  class: verb
  cases:
    object: NONE
  wrong: in
  right: for
  route: annotated
  count: 2
  fired: 2
  mined: xa0e8af22

- id: wait.during-for.verb.person
  head: wait
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: during
  right: for
  elements: time, week, PERSON, hour, VEHICLE, NAME, minute, answer, reply, moment, while, something,
    letter, call, day, result, turn, response, long, it, month, this, signal, return, FOOD
  optional:
    in: lobby, front, room
    at: station, CLOCK, door
    by: gate, VEHICLE, NUMBER
  message: '"Wait" needs "for" before the person or thing that you expect: wait for a bus.'
  similar: wait.none-for.verb.person, wait.object, wait.until-for.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x1d509ab4

- id: wait.until-for.verb.person
  head: wait
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: until
  right: for
  elements: turn, beginning, PERSON, hour, VEHICLE, NAME, answer, reply, while, something, letter, call,
    result, response, long, it, month, this, signal, return, FOOD, week
  optional:
    in: lobby, front, room
    at: station, CLOCK, door
    by: gate, VEHICLE, NUMBER
  message: '"Wait" needs "for" before the person or thing that you expect: wait for a bus.'
  similar: wait.none-for.verb.person, wait.object, wait.during-for.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xd30df942

- id: with-none.calm
  wrong: with
  right: none
  elements: calm
  route: annotated
  count: 2
  fired: 2
  mined: x1fe6c3ed

- id: within-for.international-company
  wrong: within
  right: for
  elements: international company
  route: annotated
  count: 2
  fired: 2
  mined: x71ed9290

- id: work.on-in.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: favour, factory, PLACE, office, garden, restaurant, order, hospital, shop, group, industry,
    kitchen, country, school, laboratory, company, pair, place, condition, environment, lab, center,
    building
  optional:
    for: year, period, time
    as: PERSON
    from: YEAR, first, on
  similar: work.in-on.verb.person, work.during-for.verb.person, work.to-for.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x78945712

- id: work.to-for.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: government, company, year, hour, wage, peace, month, firm, welfare, day, exam
  optional:
    in: PLACE, cubicle, mine
    as: PERSON
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x835a8702

- id: work.within-for.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: within
  right: for
  elements: company, PERSON, hour, wage, peace, month, firm, agency, welfare, day, bank, exam
  optional:
    in: PLACE, cubicle, mine
    as: PERSON
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x0c1a50ea

- id: worried.for-about.adjective.any
  head: worried
  class: adjective
  wrong: for
  right: about
  message: After "{head}", use "about" for what the feeling is about.
  route: annotated
  count: 2
  fired: 2
  mined: xfb5c7252

- id: write.for-none.verb.person
  head: write
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: information, article, letter, book, name, novel, poem, song, sentence, report, story, something,
    that, note, lot, this, poetry, word, essay, anything, code, number, address, lyric, thing, script,
    english
  optional:
    in: NAME, notebook, PERSON
    to: PERSON, NAME, song
    'on': blackboard, notebook, cover
  similar: write-it.for-to.verb.person, write-it.in-on.verb.person, write-it.to-for.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xca9c07ab

- id: a.on-in.noun
  head: a
  class: noun
  wrong: 'on'
  right: in
  elements: NAME
  route: annotated
  count: 1
  fired: 1
  mined: xb6582d0d

- id: abandon.to-none.verb.person
  head: abandon
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: habit, VEHICLE, NAME, hope, plan, idea, family
  optional:
    in: forest, YEAR, snow
  route: annotated
  count: 1
  fired: 1
  mined: xbc9dde51

- id: abuse.of-none.verb.person
  head: abuse
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: it, PERSON, power, drug, authority
  route: annotated
  count: 1
  fired: 1
  mined: x5835143c

- id: acceptable.by-to.adjective
  head: acceptable
  class: adjective
  wrong: by
  right: to
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x59eae733

- id: access.of-to.noun
  head: access
  class: noun
  wrong: of
  right: to
  elements: NUMBER, library, beach
  optional:
    in: place, environment, form
    for: PERSON, washing, activity
  message: The noun "{head}" takes "to" before the place that someone goes to.
  similar: access.to-none.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x84323c09

- id: accommodation.in-at.noun
  head: accommodation
  class: noun
  wrong: in
  right: at
  elements: camp
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  route: annotated
  count: 1
  fired: 1
  mined: xe0b23c1b

- id: accord.with-to.verb.person
  head: accord
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: to
  elements: letter, NAME, law, PERSON, size, location, plan, type, legend, advertisement, be, system,
    principle, classification
  route: annotated
  count: 1
  fired: 1
  mined: xccf4e6ba

- id: act.on-in.verb.person
  head: act
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: way, manner, interest, faith
  route: annotated
  count: 1
  fired: 1
  mined: xbf495375

- id: activity.during-at.noun
  head: activity
  class: noun
  wrong: during
  right: at
  elements: NAME
  route: annotated
  count: 1
  fired: 1
  mined: xc72c86ff

- id: actor.for-in.noun
  head: actor
  class: noun
  wrong: for
  right: in
  elements: show
  message: Use "in", not "{wrong}", for the group, place or event where the {head} is found.
  similar: actor.of-in.noun, actor.on-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x34a23da1

- id: actor.on-in.noun
  head: actor
  class: noun
  wrong: 'on'
  right: in
  elements: show
  message: Use "in", not "{wrong}", for the group, place or event where the {head} is found.
  similar: actor.of-in.noun, actor.for-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x3ea1a40e

- id: adapt.none-to.verb.person
  head: adapt
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: environment, change, circumstance, situation
  message: '"{head}" goes with "to". Learn the two words together.'
  route: annotated
  count: 1
  fired: 1
  mined: x86d75962

- id: add.into-to.verb.person
  head: add
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: into
  right: to
  elements: DRINK
  route: annotated
  count: 1
  fired: 1
  mined: x7f7658ff

- id: addition.of-to.noun
  head: addition
  class: noun
  wrong: of
  right: to
  elements: this
  route: annotated
  count: 1
  fired: 1
  mined: xb3e52af4

- id: adhere.none-to.verb.person
  head: adhere
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: rule
  route: annotated
  count: 1
  fired: 1
  mined: x42e20560

- id: admission.of-to.noun
  head: admission
  class: noun
  wrong: of
  right: to
  elements: university
  route: annotated
  count: 1
  fired: 1
  mined: xc01e8c16

- id: advantage.about-of.noun
  head: advantage
  class: noun
  wrong: about
  right: of
  elements: shopping, GERUND, trade, NAME
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: advantage.with-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xc383168c

- id: advantage.with-of.noun
  head: advantage
  class: noun
  wrong: with
  right: of
  elements: internet, GERUND, trade, NAME
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: advantage.about-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x8ec22803

- id: advertisement.on-for.noun
  head: advertisement
  class: noun
  wrong: 'on'
  right: for
  elements: NAME, show, job
  message: Use "for" to say what the {head} is meant for.
  similar: advertisement.of-for.noun.any, advertisement.about-for.noun, advertisement.on-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x1e30bec4

- id: advertisement.on-in.noun
  head: advertisement
  class: noun
  wrong: 'on'
  right: in
  elements: magazine
  message: Use "in" for what a text or a picture contains (in the newspaper, in your letter, in the
    photo).
  similar: advertisement.of-for.noun.any, advertisement.about-for.noun, advertisement.on-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x64f9192c

- id: affect.on-none.verb.thing
  head: affect
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: environment, PERSON, life, health, ability, part, way, NAME, behavior, outcome, supply,
    risk, lung, decision, price, demand, artery, performance, body, quality, business, NUMBER, male,
    other, brain
  optional:
    in: way, PERSON, case
    by: age, which, GERUND
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: affect.to-none.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x8c039ce4

- id: affection.about-for.noun
  head: affection
  class: noun
  wrong: about
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x994f8d63

- id: afraid.about-of.adjective
  head: afraid
  class: adjective
  wrong: about
  right: of
  elements: animal, PERSON, GERUND, dog, death, ghost, NAME, spider, dark, snake, height, cat, shadow,
    something, future, anything, water, insect
  message: 'Use "of" for what you fear: "{head} of".'
  route: annotated
  count: 1
  fired: 1
  mined: x8afa0584

- id: agree.about-with.verb.person
  head: agree
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: with
  elements: statement, PERSON, NAME, opinion, idea, decision
  optional:
    'on': point, this, issue
  message: You {head} "with" a person or an opinion.
  similar: agree.none-with.verb.person, agree.at-in.verb.person, agree.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc7025231

- id: agree.at-in.verb.person
  head: agree
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: end
  optional:
    with: PERSON, statement, NAME
    'on': point, this, issue
  similar: agree.none-with.verb.person, agree.about-with.verb.person, agree.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x97c3e48b

- id: agree.in-on.verb.person
  head: agree
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: everything
  optional:
    with: PERSON, statement, NAME
  similar: agree.none-with.verb.person, agree.about-with.verb.person, agree.at-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbab6cba1

- id: allow.to-none.verb.person
  head: allow
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, it, hour, time, that
  optional:
    in: evening, NAME, GERUND
  route: annotated
  count: 1
  fired: 1
  mined: xe34d7f2a

- id: alternative.of-to.noun
  head: alternative
  class: noun
  wrong: of
  right: to
  elements: shopping
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: x3bf7d53c

- id: amazed.with-at.adjective
  head: amazed
  class: adjective
  wrong: with
  right: at
  elements: see
  route: annotated
  count: 1
  fired: 1
  mined: x23cf3c21

- id: amount.on-in.noun
  head: amount
  class: noun
  wrong: 'on'
  right: in
  elements: account, blood
  optional:
    of: money, time, energy
    from: medium, PERSON, NAME
    for: star, subject, all
  route: annotated
  count: 1
  fired: 1
  mined: xb935b4ed

- id: angry.about-with.adjective
  head: angry
  class: adjective
  wrong: about
  right: with
  elements: PERSON, NAME
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: angry.against-with.adjective.any, angry.to-with.adjective.any, angry.for-with.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x80edf9e0

- id: angry.for-with.adjective
  head: angry
  class: adjective
  wrong: for
  right: with
  elements: PERSON, NAME
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: angry.against-with.adjective.any, angry.to-with.adjective.any, angry.about-with.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xc7a255e0

- id: angry.on-with.adjective
  head: angry
  class: adjective
  wrong: 'on'
  right: with
  elements: other, PERSON, NAME
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: angry.against-with.adjective.any, angry.to-with.adjective.any, angry.about-with.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xcced98ac

- id: answer.at-none.verb.person
  head: answer
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: none
  elements: question, PERSON, letter, phone, call, that, it, all, door, NAME, any
  optional:
    with: smile, question, difficulty
    for: PERSON, document, fancy
    in: moment, accordance, sentence
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: answer.to-none.verb.any, answer.for-none.verb.person, answer.of-from.noun
  route: annotated
  count: 1
  fired: 1
  mined: xeaf2eb84

- id: answer.for-none.verb.person
  head: answer
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: question, letter, phone, call, that, all, door, NAME, any
  optional:
    with: smile, question, difficulty
    in: moment, accordance, sentence
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: answer.to-none.verb.any, answer.at-none.verb.person, answer.of-from.noun
  route: annotated
  count: 1
  fired: 1
  mined: xaf3d6cf6

- id: answer.of-from.noun
  head: answer
  class: noun
  wrong: of
  right: from
  elements: PERSON
  similar: answer.to-none.verb.any, answer.at-none.verb.person, answer.for-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5ff64d52

- id: answer.on-none.verb.person
  head: answer
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: question, PERSON, letter, phone, call, that, it, all, door, NAME, any
  optional:
    with: smile, question, difficulty
    for: PERSON, document, fancy
    in: moment, accordance, sentence
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: answer.to-none.verb.any, answer.at-none.verb.person, answer.for-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x625cf648

- id: answer.on-to.noun
  head: answer
  class: noun
  wrong: 'on'
  right: to
  elements: question, that, problem
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  similar: answer.to-none.verb.any, answer.at-none.verb.person, answer.for-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x21839e99

- id: apologise.none-for.verb.person
  head: apologise
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: inconvenience
  message: You apologise "to" a person, "for" what you did.
  similar: apologise.none-to.verb.any, apologise.with-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8fca3824

- id: apologise.with-to.verb.person
  head: apologise
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: to
  elements: PERSON
  message: You apologise "to" a person, "for" what you did.
  similar: apologise.none-to.verb.any, apologise.none-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5cc73c4d

- id: apologize.about-for.verb.person
  head: apologize
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: for
  elements: mistake, GERUND
  message: You apologise "to" a person, "for" what you did.
  similar: apologize.for-to.verb.person, apologize.with-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x570793f9

- id: apologize.for-to.verb.person
  head: apologize
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: to
  elements: PERSON, NAME
  message: You apologise "to" a person, "for" what you did.
  similar: apologize.about-for.verb.person, apologize.with-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x607bf4b9

- id: apologize.with-to.verb.person
  head: apologize
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: to
  elements: PERSON, NAME
  optional:
    for: GERUND, it, say
  message: You apologise "to" a person, "for" what you did.
  similar: apologize.about-for.verb.person, apologize.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdf88b668

- id: appeal.on-in.noun
  head: appeal
  class: noun
  wrong: 'on'
  right: in
  elements: country
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: appeal.none-to.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xeb8ba7e3

- id: appealing.for-to.adjective
  head: appealing
  class: adjective
  wrong: for
  right: to
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x6707ce45

- id: appear-it.at-on.verb.person
  head: appear
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: at
  right: 'on'
  elements: stage
  message: Use "on" for something that appears on a screen, a stage or a surface.
  similar: appear.in-on.verb.thing, appear.at-on.verb.person, appear.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa0c4db57

- id: appear.in-at.verb.person
  head: appear
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: club
  similar: appear.in-on.verb.thing, appear.at-on.verb.person, appear-it.at-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf69ae0be

- id: appear.in-at.verb.thing
  head: appear
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: at
  elements: end
  message: 'Say "at the beginning" and "at the end" of something: each is one point.'
  similar: appear.in-on.verb.thing, appear.at-on.verb.person, appear-it.at-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x413e286d

- id: appear.in-on.verb.person
  head: appear
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: television
  message: Use "on" for something that appears on a screen, a stage or a surface.
  similar: appear.in-on.verb.thing, appear.at-on.verb.person, appear-it.at-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdadec975

- id: apply.for-to.passive.thing
  head: apply
  class: passive
  subject: THING
  wrong: for
  right: to
  elements: VEHICLE
  similar: apply.none-for.verb.person, apply.to-for.verb.person, apply.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xda34e28f

- id: apply.none-to.verb.person
  head: apply
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: question
  optional:
    for: detail, designation, aid
  similar: apply.none-for.verb.person, apply.to-for.verb.person, apply.for-to.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x05df7b04

- id: apply.of-none.verb.person
  head: apply
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: force, it, theory, rule, idea, principle, method, knowledge, control
  optional:
    to: case, GERUND, investigation
    in: YEAR, NAME, world
  similar: apply.none-for.verb.person, apply.to-for.verb.person, apply.for-to.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x8d11e3c9

- id: apply.on-to.passive.thing
  head: apply
  class: passive
  subject: THING
  wrong: 'on'
  right: to
  elements: PERSON
  similar: apply.none-for.verb.person, apply.to-for.verb.person, apply.for-to.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x3175c8f2

- id: appreciate-it.in-at.verb.person
  head: appreciate
  class: verb
  subject: PERSON
  cases:
    object: breeze
  wrong: in
  right: at
  elements: end
  message: 'Say "at the beginning" and "at the end" of something: each is one point.'
  route: annotated
  count: 1
  fired: 1
  mined: xcf783ded

- id: arise.with-from.verb.thing
  head: arise
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: with
  right: from
  elements: use
  route: annotated
  count: 1
  fired: 1
  mined: xb1b8c4a0

- id: arrive.at-in.verb.person
  head: arrive
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: PLACE, YEAR, century, nick
  optional:
    'on': DATE, own, morning
    with: PERSON, VEHICLE, arrival
  message: You arrive "in" a city or a country, and "at" a building or an event. Never use "to" after
    "arrive".
  similar: arrive.to-at.verb.any, arrive.to.building, arrive.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x80fca87a

- id: arrive.to-in.verb.person
  head: arrive
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: in
  elements: town, time, YEAR, VEHICLE, century, MONTH, nick
  optional:
    at: CLOCK, time, beginning
    'on': DATE, own, morning
    with: PERSON, VEHICLE, arrival
  message: You arrive "in" a city or a country, and "at" a building or an event. Never use "to" after
    "arrive".
  similar: arrive.to-at.verb.any, arrive.to.building, arrive.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0033e7c5

- id: arrive.to-on.verb.person
  head: arrive
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: 'on'
  elements: platform, time, DATE, scene
  similar: arrive.to-at.verb.any, arrive.to.building, arrive.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa9d2ae76

- id: ask-it.about-for.verb.person
  head: ask
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: about
  right: for
  elements: information, help, advice, permission, loan, guidance, direction, anything
  optional:
    in: letter, week, surprise
    to: PERSON, dinner, prom
    at: last, station, lecture
  message: You ask "for" something that you want to get. Without "for", you ask a person or a question.
  similar: ask.none-for.verb.person, ask.to-none.verb.any, ask-it.on-in.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: xf650bcf8

- id: ask-it.for-about.verb.person
  head: ask
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: for
  right: about
  elements: hobby
  optional:
    in: letter, week, surprise
    to: PERSON, dinner, prom
    at: last, station, lecture
  message: After "{head}", use "about" to give the topic.
  similar: ask.none-for.verb.person, ask.to-none.verb.any, ask-it.on-in.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x587edca6

- id: ask-it.on-for.verb.person
  head: ask
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: 'on'
  right: for
  elements: information, help, money, advice, permission, opinion, guidance, direction, it, anything
  optional:
    about: PERSON, it, that
    in: letter, week, surprise
    to: PERSON, dinner, prom
  message: You ask "for" something that you want to get. Without "for", you ask a person or a question.
  similar: ask.none-for.verb.person, ask.to-none.verb.any, ask-it.on-in.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x5eb854cf

- id: ask-it.to-for.verb.person
  head: ask
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: to
  right: for
  elements: money, help, advice, information, permission, opinion, loan, guidance, direction, anything
  optional:
    about: PERSON, it, that
    in: letter, week, surprise
    at: last, station, lecture
  message: You ask "for" something that you want to get. Without "for", you ask a person or a question.
  similar: ask.none-for.verb.person, ask.to-none.verb.any, ask-it.on-in.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x1b9c77d5

- id: ask-it.with-of.verb.person
  head: ask
  class: verb
  subject: PERSON
  cases:
    object: question
  wrong: with
  right: of
  elements: PERSON
  optional:
    for: help, money, advice
    about: PERSON, it, that
    in: letter, week, surprise
  similar: ask.none-for.verb.person, ask.to-none.verb.any, ask-it.on-in.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: xe1b98ade

- id: ask.none-for.passive.person
  head: ask
  class: passive
  subject: PERSON
  wrong: none
  right: for
  elements: money
  message: You ask "for" something that you want to get. Without "for", you ask a person or a question.
  similar: ask.none-for.verb.person, ask.to-none.verb.any, ask-it.on-in.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x64388b50

- id: ask.none-for.verb.thing
  head: ask
  class: verb
  subject: THING
  wrong: none
  right: for
  elements: refund
  message: You ask "for" something that you want to get. Without "for", you ask a person or a question.
  similar: ask.none-for.verb.person, ask.to-none.verb.any, ask-it.on-in.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x6ab6734b

- id: aspire.for-to.verb.person
  head: aspire
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: to
  elements: something
  route: annotated
  count: 1
  fired: 1
  mined: x792aee63

- id: associate.to-with.passive.person
  head: associate
  class: passive
  subject: PERSON
  wrong: to
  right: with
  elements: accident, risk
  route: annotated
  count: 1
  fired: 1
  mined: x80a85eca

- id: astronomy.by-of.noun
  head: astronomy
  class: noun
  wrong: by
  right: of
  elements: NAME
  route: annotated
  count: 1
  fired: 1
  mined: x60f5c032

- id: at-in.any-part
  wrong: at
  right: in
  elements: any part
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 1
  fired: 1
  mined: x8ab2c5b0

- id: at-in.kitchen
  wrong: at
  right: in
  elements: kitchen
  message: 'Use "in" when you are inside a building, a room or a space with edges: "{right} {object}".'
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 1
  fired: 1
  mined: x48a2554f

- id: at-in.rush-hour
  wrong: at
  right: in
  elements: rush hour
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 1
  fired: 1
  mined: x044f0655

- id: at-in.season
  wrong: at
  right: in
  elements: season
  similar: at-in.advertisement, at-in.cabin, at-in.evening
  route: annotated
  count: 1
  fired: 1
  mined: x105e1299

- id: atmosphere.in-of.noun
  head: atmosphere
  class: noun
  wrong: in
  right: of
  elements: earth, planet
  route: annotated
  count: 1
  fired: 1
  mined: xf0af4ca0

- id: attend-it.in-on.verb.person
  head: attend
  class: verb
  subject: PERSON
  cases:
    object: lecture
  wrong: in
  right: 'on'
  elements: course
  optional:
    at: school, night, university
    for: year, PERSON, month
  similar: attend.to-none.verb.person, attend.at-none.verb.person, attend.during-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0afd1418

- id: attend.at-none.verb.person
  head: attend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: none
  elements: camp
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: attend.to-none.verb.person, attend-it.in-on.verb.person, attend.during-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x54c4dac8

- id: attend.during-at.verb.person
  head: attend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: during
  right: at
  elements: university
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  similar: attend.to-none.verb.person, attend-it.in-on.verb.person, attend.at-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbaf9b4ee

- id: attend.none-to.verb.person
  head: attend
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: matter
  similar: attend.to-none.verb.person, attend-it.in-on.verb.person, attend.at-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb33f71f4

- id: attend.to-none.verb.thing
  head: attend
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: none
  elements: event, meeting
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: attend.to-none.verb.person, attend-it.in-on.verb.person, attend.at-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x23a0afa3

- id: attention.to-of.noun
  head: attention
  class: noun
  wrong: to
  right: of
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x7a036b0e

- id: available.about-on.adjective
  head: available
  class: adjective
  wrong: about
  right: 'on'
  elements: price, website, NAME, VEHICLE, site, request
  similar: available.at-in.adjective, available.during-at.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xd7bd7155

- id: available.at-in.adjective
  head: available
  class: adjective
  wrong: at
  right: in
  elements: future, area, english, city, language, town, part, form
  message: Use "in" for the place or the language in which something is available.
  similar: available.about-on.adjective, available.during-at.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x515bca7e

- id: available.during-at.adjective
  head: available
  class: adjective
  wrong: during
  right: at
  elements: time, airport, NAME, station, store, website, site, price, place, entrance, terminal, location,
    restaurant, laboratory
  similar: available.about-on.adjective, available.at-in.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xb72acdff

- id: avoid.from-none.verb.person
  head: avoid
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: none
  elements: GERUND, PERSON, it, NAME, FOOD, problem, war, contact, conflict, this, gaze, question, traffic,
    accident, area, VEHICLE, thing, confusion, generalization, risk, situation, crowd, place, kind,
    cost, fate
  optional:
    by: GERUND, mean
    in: place, morning, case
    at: cost, night
  route: annotated
  count: 1
  fired: 1
  mined: xed09f1d3

- id: aware.in-of.adjective
  head: aware
  class: adjective
  wrong: in
  right: of
  elements: need, it, GERUND, problem, PERSON, surroundings, limitation, that, this, consequence, symptom,
    mistake, risk, be
  message: The adjective "{head}" goes with "of". Learn the two words together.
  similar: aware.about-of.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x97a10142

- id: awareness.from-of.noun
  head: awareness
  class: noun
  wrong: from
  right: of
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x0d622fc8

- id: ban.of-on.noun
  head: ban
  class: noun
  wrong: of
  right: 'on'
  elements: VEHICLE
  similar: ban.for-on.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: x05a05d46

- id: base.in-on.passive.person
  head: base
  class: passive
  subject: PERSON
  wrong: in
  right: 'on'
  elements: relationship, result, principle, evidence, information, observation, gender, level, characteristic,
    type, sign, be, assumption, merit, attribute, input, exam, symptom
  message: '"{head}" always goes with "on". Learn the two words together.'
  route: annotated
  count: 1
  fired: 1
  mined: xc06aaeb3

- id: basis.for-of.noun
  head: basis
  class: noun
  wrong: for
  right: of
  elements: music
  route: annotated
  count: 1
  fired: 1
  mined: x0c4b0c2b

- id: bear.with-none.verb.person
  head: bear
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: face, burden, pain, resemblance, name, fruit, arm, risk, grudge, noise
  optional:
    in: mind, war, year
  route: annotated
  count: 1
  fired: 1
  mined: xacd385a7

- id: become.along-with.verb.person
  head: become
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: along
  right: with
  elements: time
  optional:
    in: YEAR, fact, tissue
    after: DRINK, night, accident
    at: which, time, once
  similar: become.through-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x72a6d4cb

- id: become.through-with.verb.person
  head: become
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: through
  right: with
  elements: time
  optional:
    in: YEAR, year, MONTH
  similar: become.along-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1d7df540

- id: befriend.with-none.verb.person
  head: befriend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x9cdf5258

- id: begin.in-at.verb.thing
  head: begin
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: at
  elements: moment
  message: Use "at" for the point in time, or the place, where something starts or ends (start at eight).
  similar: begin.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa3d92afd

- id: begin.with-none.verb.person
  head: begin
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: course, career, operation, lesson, journey, program, treatment
  optional:
    as: PERSON, part
    in: YEAR, MONTH, PLACE
    at: CLOCK, age, time
  similar: begin.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x338d3a51

- id: behaviour.with-towards.noun
  head: behaviour
  class: noun
  wrong: with
  right: towards
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x20d5f295

- id: benefit.for-of.noun
  head: benefit
  class: noun
  wrong: for
  right: of
  elements: GERUND, approach
  similar: benefit.of-from.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x2bf9b8ee

- id: better.from-for.adjective
  head: better
  class: adjective
  wrong: from
  right: for
  elements: PERSON, GERUND, it
  similar: better.on-at.adjective, better.to-for.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x61630350

- id: better.on-at.adjective
  head: better
  class: adjective
  wrong: 'on'
  right: at
  elements: job, NAME, SPORT
  message: 'Use "at" for an activity that someone does well or badly: good at tennis, a beginner at
    chess.'
  similar: better.from-for.adjective, better.to-for.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xbf3e638c

- id: better.to-for.adjective
  head: better
  class: adjective
  wrong: to
  right: for
  elements: environment, GERUND
  similar: better.from-for.adjective, better.on-at.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x51029fcd

- id: bit.in-of.noun
  head: bit
  class: noun
  wrong: in
  right: of
  elements: PERSON, everything, FOOD, information, money, NAME, GERUND
  route: annotated
  count: 1
  fired: 1
  mined: xaddd02b2

- id: blame.for-none.verb.person
  head: blame
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: PERSON, NAME, other, tool
  route: annotated
  count: 1
  fired: 1
  mined: xa07296af

- id: boy.from-in.noun
  head: boy
  class: noun
  wrong: from
  right: in
  elements: class
  similar: boy.of-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x3f0c4aad

- id: break.in-into.verb.thing
  head: break
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: into
  elements: piece
  similar: break.of-for.noun, break.of-from.noun
  route: annotated
  count: 1
  fired: 1
  mined: xe8401984

- id: break.of-for.noun
  head: break
  class: noun
  wrong: of
  right: for
  elements: PERSON
  similar: break.in-into.verb.thing, break.of-from.noun
  route: annotated
  count: 1
  fired: 1
  mined: x517a3066

- id: break.of-from.noun
  head: break
  class: noun
  wrong: of
  right: from
  elements: routine
  similar: break.in-into.verb.thing, break.of-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: xa9221cc0

- id: bring-it.at-to.verb.person
  head: bring
  class: verb
  subject: PERSON
  cases:
    object: newspaper
  wrong: at
  right: to
  elements: table, PERSON, PLACE, party
  optional:
    with: PERSON, news, instrument
    into: world, NAME, country
    from: PLACE, NAME, pocket
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  similar: bring-it.for-to.verb.person, bring-it.in-into.verb.person, bring-it.in-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8792d2aa

- id: bring-it.for-to.verb.person
  head: bring
  class: verb
  subject: PERSON
  cases:
    object: joy
  wrong: for
  right: to
  elements: other, party
  optional:
    with: PERSON, news, instrument
    into: world, NAME, country
    from: PLACE, NAME, pocket
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  similar: bring-it.at-to.verb.person, bring-it.in-into.verb.person, bring-it.in-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1cdad612

- id: bring-it.in-into.verb.person
  head: bring
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: in
  right: into
  elements: reality
  optional:
    to: PERSON, NAME, PLACE
    with: PERSON, news, instrument
    from: PLACE, NAME, pocket
  similar: bring-it.at-to.verb.person, bring-it.for-to.verb.person, bring-it.in-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe5e8863a

- id: bring-it.in-to.verb.person
  head: bring
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: in
  right: to
  elements: room, party
  optional:
    with: PERSON, news, instrument
    into: world, NAME, country
    from: PLACE, NAME, pocket
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  similar: bring-it.at-to.verb.person, bring-it.for-to.verb.person, bring-it.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6693c4d7

- id: bring-it.in-to.verb.thing
  head: bring
  class: verb
  subject: THING
  cases:
    object: happiness
  wrong: in
  right: to
  elements: mind
  optional:
    into: war, line, territory
    from: point, station, NAME
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  similar: bring-it.at-to.verb.person, bring-it.for-to.verb.person, bring-it.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa7caefa5

- id: bring-it.on-for.verb.person
  head: bring
  class: verb
  subject: PERSON
  cases:
    object: card
  wrong: 'on'
  right: for
  elements: purpose
  optional:
    to: PERSON, NAME, PLACE
    with: PERSON, news, instrument
    into: world, NAME, country
  similar: bring-it.at-to.verb.person, bring-it.for-to.verb.person, bring-it.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6f39446b

- id: bring-it.on-with.verb.person
  head: bring
  class: verb
  subject: PERSON
  cases:
    object: cash
  wrong: 'on'
  right: with
  elements: PERSON
  optional:
    to: PERSON, NAME, PLACE
    into: world, NAME, country
    from: PLACE, NAME, pocket
  similar: bring-it.at-to.verb.person, bring-it.for-to.verb.person, bring-it.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5122879c

- id: bring.none-to.verb.person
  head: bring
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: camp
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  similar: bring-it.at-to.verb.person, bring-it.for-to.verb.person, bring-it.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6a100be6

- id: build-it.to-for.verb.person
  head: build
  class: verb
  subject: PERSON
  cases:
    object: road
  wrong: to
  right: for
  elements: PERSON
  optional:
    in: PLACE, YEAR, town
    'on': it, beach, which
    with: PERSON, money, hand
  similar: build.in-of.passive.person, build.of-by.passive.person, build.under-in.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: x62629f7e

- id: build.in-of.passive.person
  head: build
  class: passive
  subject: PERSON
  wrong: in
  right: of
  elements: wood
  similar: build-it.to-for.verb.person, build.of-by.passive.person, build.under-in.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: xe155b1da

- id: build.of-by.passive.person
  head: build
  class: passive
  subject: PERSON
  wrong: of
  right: by
  elements: PERSON
  similar: build-it.to-for.verb.person, build.in-of.passive.person, build.under-in.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: xde7a2313

- id: build.under-in.passive.person
  head: build
  class: passive
  subject: PERSON
  wrong: under
  right: in
  elements: dynasty, YEAR, century, PLACE, NUMBER, style
  optional:
    for: NAME, workforce, fan
  similar: build-it.to-for.verb.person, build.in-of.passive.person, build.of-by.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: x7880e9b1

- id: building.at-in.noun
  head: building
  class: noun
  wrong: at
  right: in
  elements: city, world
  route: annotated
  count: 1
  fired: 1
  mined: x52cd3784

- id: bump.on-into.verb.person
  head: bump
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: into
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x839c4f8f

- id: burst.in-into.verb.person
  head: burst
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: into
  elements: tear, laughter
  route: annotated
  count: 1
  fired: 1
  mined: x996eec1b

- id: busy.for-at.adjective
  head: busy
  class: adjective
  wrong: for
  right: at
  elements: weekend
  message: Say "at the weekend" (British) or "on the weekend" (American), never "in the weekend".
  similar: busy.in-with.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x4d4da07e

- id: busy.in-with.adjective
  head: busy
  class: adjective
  wrong: in
  right: with
  elements: work
  similar: busy.for-at.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xfbe13b1f

- id: buy-it.from-on.verb.person
  head: buy
  class: verb
  subject: PERSON
  cases:
    object: something
  wrong: from
  right: 'on'
  elements: internet, way
  optional:
    for: PERSON, NAME, NUMBER
    at: store, station, shop
    in: PLACE, advance, YEAR
  similar: buy-it.in-for.verb.person, buy-it.in-from.verb.person, buy.by-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7bcc9ac8

- id: buy-it.in-from.verb.person
  head: buy
  class: verb
  subject: PERSON
  cases:
    object: cake
  wrong: in
  right: from
  elements: machine
  optional:
    for: PERSON, NAME, NUMBER
    at: store, station, shop
    'on': way, market, internet
  similar: buy-it.in-for.verb.person, buy-it.from-on.verb.person, buy.by-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe432f888

- id: buy.by-on.verb.person
  head: buy
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: 'on'
  elements: own
  similar: buy-it.in-for.verb.person, buy-it.from-on.verb.person, buy-it.in-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7be39bec

- id: buy.for-none.verb.person
  head: buy
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: thing, ticket, it, book, house, this, DRINK, that, pair, something, anything, bottle, computer,
    clothes, everything, camera, grocery, product, newspaper, gift, flower, egg, card, present, hat,
    lot
  optional:
    at: store, station, shop
    from: PERSON, machine, NAME
    in: PLACE, advance, YEAR
  similar: buy-it.in-for.verb.person, buy-it.from-on.verb.person, buy-it.in-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6c366cef

- id: buy.in-at.verb.person
  head: buy
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: price
  message: Use "at" for a point on a scale (at this level, at high speed, at a low price).
  similar: buy-it.in-for.verb.person, buy-it.from-on.verb.person, buy-it.in-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6fd3cfa0

- id: call-it.at-on.verb.person
  head: call
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: at
  right: 'on'
  elements: telephone, phone
  optional:
    in: minute, NAME, evening
    for: PERSON, help, care
    by: name, nickname, videophone
  similar: call-it.on-into.verb.person, call-it.with-by.verb.person, call.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x615fd2b9

- id: call-it.on-into.verb.person
  head: call
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: 'on'
  right: into
  elements: office
  optional:
    at: NUMBER, hour, CLOCK
    in: minute, NAME, evening
    for: PERSON, help, care
  similar: call-it.at-on.verb.person, call-it.with-by.verb.person, call.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1d16ef78

- id: call-it.with-by.verb.person
  head: call
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: with
  right: by
  elements: name
  optional:
    at: NUMBER, hour, CLOCK
    in: minute, NAME, evening
    for: PERSON, help, care
  similar: call-it.at-on.verb.person, call-it.on-into.verb.person, call.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb583a69c

- id: call.to-none.verb.person
  head: call
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: station, police, VEHICLE, this, name, cops, number, that, cab, spade, kettle, cat, company,
    place, dog, brigade, department, form
  optional:
    at: NUMBER, hour, CLOCK
    in: minute, NAME, evening
    for: PERSON, help, care
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: call-it.at-on.verb.person, call-it.on-into.verb.person, call-it.with-by.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd06c6289

- id: camp.around-in.noun
  head: camp
  class: noun
  wrong: around
  right: in
  elements: NAME, PLACE
  similar: camp.at-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x0cab5f08

- id: camp.at-in.noun
  head: camp
  class: noun
  wrong: at
  right: in
  elements: PLACE
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: camp.around-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x8de2ed96

- id: capacity.of-for.noun
  head: capacity
  class: noun
  wrong: of
  right: for
  elements: thinking
  route: annotated
  count: 1
  fired: 1
  mined: xce7f23b0

- id: car.for-with.noun
  head: car
  class: noun
  wrong: for
  right: with
  elements: VEHICLE
  route: annotated
  count: 1
  fired: 1
  mined: x3480d5e7

- id: care.in-at.verb.person
  head: care
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: end
  optional:
    about: PERSON, that, GERUND
  message: 'Say "at the beginning" and "at the end" of something: each is one point.'
  similar: care.none-about.verb.any, care.with-about.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xb7089119

- id: care.with-about.verb.thing
  head: care
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: with
  right: about
  elements: that
  message: After "{head}", use "about" to give the topic.
  similar: care.none-about.verb.any, care.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf6404dee

- id: careful.from-of.adjective
  head: careful
  class: adjective
  wrong: from
  right: of
  elements: driver, PERSON
  similar: careful.with-in.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x9acbf301

- id: careful.with-in.adjective
  head: careful
  class: adjective
  wrong: with
  right: in
  elements: area
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: careful.from-of.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x863e5a89

- id: carry-it.in-at.verb.thing
  head: carry
  class: verb
  subject: THING
  cases:
    object: PERSON
  wrong: in
  right: at
  elements: time
  optional:
    to: body, lung, rest
    from: lung, heart, tissue
    over: NAME, world, centre
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: carry-on.none-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x86725c2a

- id: carry-on.none-with.verb.person
  head: carry
  class: verb
  subject: PERSON
  particle: 'on'
  wrong: none
  right: with
  elements: life
  similar: carry-it.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xc79a5315

- id: catch-up.to-with.passive.thing
  head: catch
  class: passive
  subject: THING
  particle: up
  wrong: to
  right: with
  elements: PERSON
  similar: catch-it.since-from.verb.any, catch-up.to-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6b8acaed

- id: catch-up.to-with.verb.person
  head: catch
  class: verb
  subject: PERSON
  particle: up
  cases:
    object: NONE
  wrong: to
  right: with
  elements: class
  similar: catch-it.since-from.verb.any, catch-up.to-with.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xcb9751a8

- id: cause-it.on-in.verb.thing
  head: cause
  class: verb
  subject: THING
  cases:
    object: disease
  wrong: 'on'
  right: in
  elements: run, PERSON
  optional:
    for: PERSON, year, century
    with: conscience, birth, vision
    during: pregnancy, season, period
  similar: cause.for-of.noun.any, cause.in-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x49a6b480

- id: cause.in-none.verb.person
  head: cause
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: situation, problem, trouble, accident, harm, disease, death, loss, symptom, lot, pain, attack,
    sign, failure, fire
  optional:
    to: PERSON, life, system
  similar: cause.for-of.noun.any, cause-it.on-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x6b50ad2e

- id: celebrate-it.in-at.verb.person
  head: celebrate
  class: verb
  subject: PERSON
  cases:
    object: birthday
  wrong: in
  right: at
  elements: house
  optional:
    'on': DATE, WEEK, NAME
    with: PERSON, present, family
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  similar: celebrate-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe03f9a30

- id: celebrate-it.in-on.verb.person
  head: celebrate
  class: verb
  subject: PERSON
  cases:
    object: NAME
  wrong: in
  right: 'on'
  elements: day
  optional:
    with: PERSON, present, family
  message: Use "on" for one day or one special event (on that day, on my birthday, on this occasion).
  similar: celebrate-it.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3b2720bb

- id: center.about-for.noun
  head: center
  class: noun
  wrong: about
  right: for
  elements: NAME
  similar: center.at-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xd489eb99

- id: center.at-of.noun
  head: center
  class: noun
  wrong: at
  right: of
  elements: city, PLACE, town, room, galaxy, universe, attention, mass, power, culture, square, PERSON,
    trade, state
  optional:
    in: PLACE, NAME
  similar: center.about-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x824b8657

- id: chance.at-of.noun
  head: chance
  class: noun
  wrong: at
  right: of
  elements: opportunity, survival
  route: annotated
  count: 1
  fired: 1
  mined: x87794c89

- id: change-it.around-in.verb.person
  head: change
  class: verb
  subject: PERSON
  cases:
    object: everything
  wrong: around
  right: in
  elements: life, way
  optional:
    to: NAME, PERSON, english
    at: NAME, station, airport
    'on': door, front, continent
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  similar: change-it.by-for.verb.person, change-it.to-for.verb.thing, change.on-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: xed1c60f5

- id: change-it.for-into.verb.person
  head: change
  class: verb
  subject: PERSON
  cases:
    object: money
  wrong: for
  right: into
  elements: dollar
  optional:
    to: NAME, PERSON, english
    in: way, PLACE, NAME
    at: NAME, station, airport
  similar: change-it.by-for.verb.person, change-it.to-for.verb.thing, change.on-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: xd878e89e

- id: change-it.in-to.verb.thing
  head: change
  class: verb
  subject: THING
  cases:
    object: gravity
  wrong: in
  right: to
  elements: level
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  similar: change-it.by-for.verb.person, change-it.to-for.verb.thing, change.on-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: x36cb70f0

- id: change.from-since.verb.thing
  head: change
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: from
  right: since
  elements: century, then
  similar: change-it.by-for.verb.person, change-it.to-for.verb.thing, change.on-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: xadc2aff5

- id: change.of-in.noun
  head: change
  class: noun
  wrong: of
  right: in
  elements: habit, price, PLACE, rate, way, quantity, world, condition, fashion, practice
  optional:
    for: change, NAME, day
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  similar: change-it.by-for.verb.person, change-it.to-for.verb.thing, change.on-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: x062f1b1b

- id: change.of-to.noun
  head: change
  class: noun
  wrong: of
  right: to
  elements: programme
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  similar: change-it.by-for.verb.person, change-it.to-for.verb.thing, change.on-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: x1ba589f4

- id: change.since-for.verb.thing
  head: change
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: since
  right: for
  elements: year, better, worse
  similar: change-it.by-for.verb.person, change-it.to-for.verb.thing, change.on-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: x4d4a5f6a

- id: change.to-in.verb.thing
  head: change
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: in
  elements: way
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  similar: change-it.by-for.verb.person, change-it.to-for.verb.thing, change.on-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: x85fb4534

- id: character.of-in.noun
  head: character
  class: noun
  wrong: of
  right: in
  elements: film
  message: Use "in" for what a text or a picture contains (in the newspaper, in your letter, in the
    photo).
  route: annotated
  count: 1
  fired: 1
  mined: xb85459ed

- id: cheap.to-for.adjective
  head: cheap
  class: adjective
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x84799d87

- id: check.on-none.verb.person
  head: check
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: everything, pressure, price, schedule, email, link, listing, pocket, ticket, list, watch,
    connection, level, time, mail, room, temperature, date
  optional:
    for: information, list, sign
    in: advance, mirror, case
    before: GERUND, trip
  route: annotated
  count: 1
  fired: 1
  mined: x4cc3332d

- id: cheque.of-for.noun
  head: cheque
  class: noun
  wrong: of
  right: for
  elements: NUMBER
  route: annotated
  count: 1
  fired: 1
  mined: xa7030ad8

- id: child.from-of.noun
  head: child
  class: noun
  wrong: from
  right: of
  elements: age, NAME
  route: annotated
  count: 1
  fired: 1
  mined: x839239dc

- id: choice.for-of.noun
  head: choice
  class: noun
  wrong: for
  right: of
  elements: transport, word, place, restaurant
  similar: choice.in-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x98eb2e75

- id: choice.in-of.noun
  head: choice
  class: noun
  wrong: in
  right: of
  elements: transport, FOOD, restaurant
  similar: choice.for-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x070a4600

- id: choose-it.among-from.verb.person
  head: choose
  class: verb
  subject: PERSON
  cases:
    object: painting
  wrong: among
  right: from
  elements: activity, list
  optional:
    as: PERSON, activity, career
    in: end, way, turn
    for: PERSON, activity, that
  similar: choose-it.in-from.verb.person, choose.for-none.verb.person, choose.in-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcfc6b06f

- id: choose-it.in-from.verb.person
  head: choose
  class: verb
  subject: PERSON
  cases:
    object: photography
  wrong: in
  right: from
  elements: list
  optional:
    as: PERSON, activity, career
    for: PERSON, activity, that
  similar: choose-it.among-from.verb.person, choose.for-none.verb.person, choose.in-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe60cc457

- id: choose.for-none.verb.person
  head: choose
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: singing, NUMBER, SPORTING, path, it, one, vocation, option, photography, dress, book, topic,
    DRINK, word, hotel, place, lesser, accommodation, answer, color, restaurant, plan, way, clothes,
    painting
  optional:
    as: PERSON, activity, career
    in: end, way, turn
    from: list, activity, group
  similar: choose-it.among-from.verb.person, choose-it.in-from.verb.person, choose.in-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa7b157ac

- id: choose.in-from.verb.person
  head: choose
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: from
  elements: variety
  similar: choose-it.among-from.verb.person, choose-it.in-from.verb.person, choose.for-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7071360a

- id: choose.none-from.verb.person
  head: choose
  class: verb
  subject: PERSON
  wrong: none
  right: from
  elements: list
  similar: choose-it.among-from.verb.person, choose-it.in-from.verb.person, choose.for-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x960e1b06

- id: citizen.between-of.noun
  head: citizen
  class: noun
  wrong: between
  right: of
  elements: country, NAME, PLACE
  route: annotated
  count: 1
  fired: 1
  mined: x545ff138

- id: city.from-in.noun
  head: city
  class: noun
  wrong: from
  right: in
  elements: PLACE, world, country, state, region, part, YEAR, province
  optional:
    with: population, PERSON, much
    after: PLACE, capital, NAME
    for: size, SPORTING, PERSON
  similar: city.on-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x6276a13b

- id: city.on-in.noun
  head: city
  class: noun
  wrong: 'on'
  right: in
  elements: country, state, region, part, PERSON, province
  optional:
    with: population, PERSON, much
    after: PLACE, capital, NAME
    for: size, SPORTING, PERSON
  similar: city.from-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xbef05a68

- id: class.about-in.noun
  head: class
  class: noun
  wrong: about
  right: in
  elements: PERSON, school
  similar: class.of-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: x37d7d558

- id: class.of-at.noun
  head: class
  class: noun
  wrong: of
  right: at
  elements: university
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  similar: class.about-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xc70359ab

- id: close.at-on.passive.person
  head: close
  class: passive
  subject: PERSON
  wrong: at
  right: 'on'
  elements: top
  similar: close.with-to.adjective.any, close.from-for.passive.thing, close.in-at.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x65eb28cd

- id: close.from-for.passive.thing
  head: close
  class: passive
  subject: THING
  wrong: from
  right: for
  elements: reason, renovation, refurbishment
  similar: close.with-to.adjective.any, close.at-on.passive.person, close.in-at.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xf2f0adca

- id: close.in-at.passive.thing
  head: close
  class: passive
  subject: THING
  wrong: in
  right: at
  elements: time
  message: Use "at" for the point in time, or the place, where something starts or ends (start at eight).
  similar: close.with-to.adjective.any, close.at-on.passive.person, close.from-for.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xce62bd71

- id: close.of-for.passive.thing
  head: close
  class: passive
  subject: THING
  wrong: of
  right: for
  elements: reason, renovation, refurbishment
  similar: close.with-to.adjective.any, close.at-on.passive.person, close.from-for.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x13b2d71c

- id: closer.of-to.adjective
  head: closer
  class: adjective
  wrong: of
  right: to
  elements: nature
  similar: closer.with-to.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x3376d382

- id: closer.with-to.adjective
  head: closer
  class: adjective
  wrong: with
  right: to
  elements: PERSON, NAME
  similar: closer.of-to.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xd81009b8

- id: clothes.in-at.noun
  head: clothes
  class: noun
  wrong: in
  right: at
  elements: price
  message: Use "at" for a point on a scale (at this level, at high speed, at a low price).
  route: annotated
  count: 1
  fired: 1
  mined: x47e0f5b9

- id: cloud.above-in.noun
  head: cloud
  class: noun
  wrong: above
  right: in
  elements: sky
  message: We think of the world, the sky and the air as spaces around things, so they take "in".
  route: annotated
  count: 1
  fired: 1
  mined: x5dae6ab5

- id: club.of-in.noun
  head: club
  class: noun
  wrong: of
  right: in
  elements: town
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: x57e27896

- id: collect.in-none.verb.person
  head: collect
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: box
  route: annotated
  count: 1
  fired: 1
  mined: xaa4c8e3c

- id: come-in.from-through.verb.thing
  head: come
  class: verb
  subject: THING
  particle: in
  cases:
    object: NONE
  wrong: from
  right: through
  elements: window
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x33b1cdbb

- id: come-up.to-on.verb.person
  head: come
  class: verb
  subject: PERSON
  particle: up
  cases:
    object: NONE
  wrong: to
  right: 'on'
  elements: stage
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd0b1a9e9

- id: come.around-to.verb.person
  head: come
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: around
  right: to
  elements: NAME, PLACE, party, foot, house, school, conclusion, office, country, meeting, power, door,
    place, end, wedding, GERUND, decision, point, rescue, class, town, it, work, city, halt, lecture
  optional:
    in: YEAR, MONTH, PLACE
    with: PERSON, that, jealousy
    for: help, holiday, discussion
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xaacda690

- id: come.for-to.verb.person
  head: come
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: to
  elements: place, party, foot, house, school, conclusion, office, country, door, end, wedding, decision,
    point, rescue, town, it, work, city, halt, lecture, throne, attention, station, room, agreement,
    aid
  optional:
    in: YEAR, MONTH, PLACE
    with: PERSON, that, jealousy
    'on': left, time, pretext
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xfadd11b4

- id: come.from-none.verb.person
  head: come
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: none
  elements: way, talk
  optional:
    with: coverage, representation, development
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdf7adad7

- id: come.in-into.verb.thing
  head: come
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: into
  elements: hall, own
  optional:
    after: which, half, invent
  message: Use "into" for movement from outside to inside.
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x42bdfaeb

- id: come.none-to.verb.thing
  head: come
  class: verb
  subject: THING
  wrong: none
  right: to
  elements: lunch, end, GERUND, mind, light, life, stop, head, PLACE, those, nothing, yen, naught
  optional:
    in: YEAR, MONTH, PLACE
    'on': spot, DATE, demand
    at: night, CLOCK, last
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf56cba6e

- id: come.on-at.verb.person
  head: come
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: sunset, once
  optional:
    in: morning, afternoon, state
    with: club, knife, plan
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xfc68fb89

- id: come.on-to.verb.person
  head: come
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: to
  elements: university, PLACE, party, house, school, conclusion, office, country, meeting, power, place,
    end, wedding, decision, point, rescue, class, town, it, work, city, halt, lecture, dinner, throne,
    attention
  optional:
    in: YEAR, MONTH, PLACE
    with: PERSON, that, jealousy
    for: help, holiday, discussion
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x41aef423

- id: come.to-at.verb.person
  head: come
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: at
  elements: time, CLOCK, once
  optional:
    in: morning, afternoon, state
    with: club, knife, plan
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x55741cb7

- id: come.to-into.verb.thing
  head: come
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: into
  elements: fashion, play, existence
  optional:
    in: YEAR, time
    after: which, half, invent
  message: Use "into" for movement from outside to inside.
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc1a26be0

- id: come.to-of.verb.person
  head: come
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: of
  elements: age
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4211a5c4

- id: come.until-by.verb.thing
  head: come
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: until
  right: by
  elements: DATE
  optional:
    from: which, somewhere, screen
    with: freedom, power, that
    in: which, way, pinch
  similar: come.none-to.verb.person, come.at-to.verb.person, come.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdb3b6af5

- id: comment.about-on.verb.person
  head: comment
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: 'on'
  elements: NUMBER
  message: '"{head}" always goes with "on". Learn the two words together.'
  similar: comment.none-on.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x2563803b

- id: commit.with-to.passive.person
  head: commit
  class: passive
  subject: PERSON
  wrong: with
  right: to
  elements: PERSON, GERUND
  route: annotated
  count: 1
  fired: 1
  mined: xfdfe52ba

- id: communication.to-with.noun
  head: communication
  class: noun
  wrong: to
  right: with
  elements: world
  route: annotated
  count: 1
  fired: 1
  mined: x2a48e545

- id: compensate.none-for.verb.thing
  head: compensate
  class: verb
  subject: THING
  wrong: none
  right: for
  elements: price
  route: annotated
  count: 1
  fired: 1
  mined: x7303fe58

- id: compete.by-with.verb.person
  head: compete
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: with
  elements: PERSON, other
  optional:
    in: market, space, GERUND
  similar: compete.with-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x03732109

- id: compete.with-in.verb.person
  head: compete
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: in
  elements: world, race
  similar: compete.by-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8eae05c9

- id: competition.of-for.noun
  head: competition
  class: noun
  wrong: of
  right: for
  elements: week, job
  similar: competition.on-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x46f94845

- id: competition.on-in.noun
  head: competition
  class: noun
  wrong: 'on'
  right: in
  elements: GERUND, market
  similar: competition.of-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x0f6b45f1

- id: complain.on-about.verb.person
  head: complain
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: about
  elements: PERSON, show, anything, noise, everything, weather, cooking, that, theatre, experience
  message: After "{head}", use "about" to give the topic.
  similar: complain.for-about.verb.any, complain.none-about.verb.person, complain.of-about.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: xe2feab64

- id: comply.to-with.verb.person
  head: comply
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: with
  elements: norm, requirement
  route: annotated
  count: 1
  fired: 1
  mined: x98f19694

- id: compose.by-of.passive.thing
  head: compose
  class: passive
  subject: THING
  wrong: by
  right: of
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xea1dd52a

- id: computer.to-for.noun
  head: computer
  class: noun
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x827b2fd9

- id: concentrate.at-on.verb.person
  head: concentrate
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: game, GERUND, it
  message: '"{head}" always goes with "on". Learn the two words together.'
  similar: concentrate.in-on.verb.person, concentrate.of-on.verb.person, concentrate.in
  route: annotated
  count: 1
  fired: 1
  mined: x93c203f1

- id: concentrate.in-on.verb.person
  head: concentrate
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: music
  message: '"{head}" always goes with "on". Learn the two words together.'
  similar: concentrate.at-on.verb.person, concentrate.of-on.verb.person, concentrate.in
  route: annotated
  count: 1
  fired: 1
  mined: x7ac18e51

- id: concentrate.of-on.verb.person
  head: concentrate
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: 'on'
  elements: GERUND
  message: '"{head}" always goes with "on". Learn the two words together.'
  similar: concentrate.at-on.verb.person, concentrate.in-on.verb.person, concentrate.in
  route: annotated
  count: 1
  fired: 1
  mined: x452eb7c7

- id: concern.of-for.noun
  head: concern
  class: noun
  wrong: of
  right: for
  elements: protection
  similar: concern.to-none.verb.any, concern.with-about.noun
  route: annotated
  count: 1
  fired: 1
  mined: xdc375c13

- id: concern.with-about.noun
  head: concern
  class: noun
  wrong: with
  right: about
  elements: environment
  similar: concern.to-none.verb.any, concern.of-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: xd199bc81

- id: concerned.in-about.adjective
  head: concerned
  class: adjective
  wrong: in
  right: about
  elements: GERUND
  similar: concerned.with-about.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x710d0990

- id: concerned.with-about.adjective
  head: concerned
  class: adjective
  wrong: with
  right: about
  elements: pollution, health, future
  similar: concerned.in-about.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x58e6bec2

- id: condition.within-in.noun
  head: condition
  class: noun
  wrong: within
  right: in
  elements: town, PLACE, NAME
  route: annotated
  count: 1
  fired: 1
  mined: xf9831424

- id: confidence.for-about.noun
  head: confidence
  class: noun
  wrong: for
  right: about
  elements: GERUND
  optional:
    of: PERSON, those, brick
  route: annotated
  count: 1
  fired: 1
  mined: xb656f2e1

- id: confident.on-in.adjective
  head: confident
  class: adjective
  wrong: 'on'
  right: in
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xfc84530e

- id: confront.with-none.verb.person
  head: confront
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: challenge, PERSON, NAME, problem
  route: annotated
  count: 1
  fired: 1
  mined: xa14b82ca

- id: congratulate.for-on.verb.person
  head: congratulate
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: 'on'
  elements: success
  message: 'You congratulate someone "on" their success: congratulations on your new job.'
  similar: congratulate-it.for-on.verb.any, congratulate.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x82f5a30e

- id: congratulate.with-none.verb.person
  head: congratulate
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: PERSON, NAME
  optional:
    'on': GERUND, graduation, success
  similar: congratulate-it.for-on.verb.any, congratulate.for-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3781b6d4

- id: congratulations.for-to.noun
  head: congratulations
  class: noun
  wrong: for
  right: to
  elements: NAME, PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x7e9d67fb

- id: connect.none-with.verb.person
  head: connect
  class: verb
  subject: PERSON
  wrong: none
  right: with
  elements: family
  route: annotated
  count: 1
  fired: 1
  mined: x2c9f6ea2

- id: connection.between-with.noun
  head: connection
  class: noun
  wrong: between
  right: with
  elements: other
  route: annotated
  count: 1
  fired: 1
  mined: x2891b282

- id: conquer.to-none.verb.person
  head: conquer
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PLACE, NAME, world, PERSON, fear
  optional:
    in: NUMBER, YEAR
  route: annotated
  count: 1
  fired: 1
  mined: x0fae51c3

- id: consequence.towards-for.noun
  head: consequence
  class: noun
  wrong: towards
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x3e8a2378

- id: consider-it.in-at.verb.thing
  head: consider
  class: verb
  subject: THING
  cases:
    object: science
  wrong: in
  right: at
  elements: time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: consider.about-none.verb.any, consider.from-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x1a9e791a

- id: consider.from-on.verb.thing
  head: consider
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: from
  right: 'on'
  elements: hand
  similar: consider.about-none.verb.any, consider-it.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x0022bafe

- id: consist.none-of.verb.thing
  head: consist
  class: verb
  subject: THING
  wrong: none
  right: of
  elements: lesson, GERUND, part, number, island, FOOD, letter, word, nucleus, step, series
  optional:
    with: story, break, PERSON
  message: '"{head}" goes with "of". Learn the two words together.'
  similar: consist.on-of.verb.any, consist.from
  route: annotated
  count: 1
  fired: 1
  mined: x490d2583

- id: contact-it.for-with.verb.person
  head: contact
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: for
  right: with
  elements: question
  optional:
    by: phone, mail, letter
    at: time, NUMBER, address
    in: order, which, part
  message: 'Use "with" for the thing or person involved: a problem with my car, contact with friends.'
  similar: contact.with-none.verb.any, contact.with, contact.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdeee0410

- id: contact.to-none.verb.person
  head: contact
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, NAME
  optional:
    by: phone, mail, letter
    for: detail, information, NAME
    at: time, NUMBER, address
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: contact.with-none.verb.any, contact.with, contact-it.for-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x180c8613

- id: contribute.by-in.verb.person
  head: contribute
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: in
  elements: way
  optional:
    to: NAME, society, growth
  message: To say how something is done, use "in" with "way" (in this way, in a friendly way).
  similar: contribute.in-to.verb.thing, contribute.with-none.verb.any, contribute.in-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcf2e97c8

- id: contribute.in-to.verb.person
  head: contribute
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: to
  elements: society, growth, success
  optional:
    by: GERUND, music
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: contribute.in-to.verb.thing, contribute.with-none.verb.any, contribute.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd378a9b0

- id: contribute.on-to.verb.thing
  head: contribute
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: to
  elements: relationship, GERUND, success, decline, development, increase, problem, growth, disease,
    life, rate, extinction
  optional:
    in: way, country
    during: month, NAME
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: contribute.in-to.verb.thing, contribute.with-none.verb.any, contribute.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3105055f

- id: cook.by-with.verb.person
  head: cook
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: with
  elements: microwave
  similar: cook.in-on.verb.person, cook.none-on.verb.person, cook.to-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd7474f65

- id: cook.in-on.verb.person
  head: cook
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: fire
  similar: cook.by-with.verb.person, cook.none-on.verb.person, cook.to-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x63dec1e9

- id: cook.none-on.verb.person
  head: cook
  class: verb
  subject: PERSON
  wrong: none
  right: 'on'
  elements: stove
  optional:
    for: PERSON, minute, dinner
    in: pot, morning, jacket
  similar: cook.by-with.verb.person, cook.in-on.verb.person, cook.to-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x23d2a628

- id: cook.to-for.verb.person
  head: cook
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: number, family, dinner
  similar: cook.by-with.verb.person, cook.in-on.verb.person, cook.none-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1189f201

- id: correspond.to-with.verb.person
  head: correspond
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: with
  elements: other
  route: annotated
  count: 1
  fired: 1
  mined: x830a4655

- id: count.with-on.verb.person
  head: count
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: 'on'
  elements: support
  optional:
    for: help, yen, anything
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  route: annotated
  count: 1
  fired: 1
  mined: x2811e2a4

- id: crash.with-none.verb.person
  head: crash
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: VEHICLE
  optional:
    into: lamppost, course, VEHICLE
  route: annotated
  count: 1
  fired: 1
  mined: xff8929f3

- id: create-it.from-of.verb.person
  head: create
  class: verb
  subject: PERSON
  cases:
    object: sense
  wrong: from
  right: of
  elements: GERUND
  similar: create-it.to-for.verb.person, create.for-by.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x0d784227

- id: create-it.to-for.verb.person
  head: create
  class: verb
  subject: PERSON
  cases:
    object: environment
  wrong: to
  right: for
  elements: PERSON
  optional:
    in: YEAR, beginning, life
    by: GERUND, YEAR, hand
    at: work, NAME, home
  similar: create-it.from-of.verb.person, create.for-by.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x19e50015

- id: create.for-by.passive.thing
  head: create
  class: passive
  subject: THING
  wrong: for
  right: by
  elements: NAME
  optional:
    in: YEAR, PLACE, human
  similar: create-it.from-of.verb.person, create-it.to-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd666d733

- id: criticise.over-in.passive.thing
  head: criticise
  class: passive
  subject: THING
  wrong: over
  right: in
  elements: year
  message: Use "in" for a time inside a longer period, such as a week, a month or a year.
  route: annotated
  count: 1
  fired: 1
  mined: x2fc3702b

- id: cross.at-to.verb.person
  head: cross
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: to
  elements: side
  route: annotated
  count: 1
  fired: 1
  mined: x9d88c6d1

- id: crowd.of-with.passive.person
  head: crowd
  class: passive
  subject: PERSON
  wrong: of
  right: with
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xdab7e9c5

- id: cry-it.from-by.verb.person
  head: cry
  class: verb
  subject: PERSON
  cases:
    object: NAME
  wrong: from
  right: by
  elements: NAME
  optional:
    to: sleep, PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x47a64ec3

- id: culture.in-of.noun
  head: culture
  class: noun
  wrong: in
  right: of
  elements: PERSON
  similar: culture.with-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xd17bf68c

- id: culture.with-of.noun
  head: culture
  class: noun
  wrong: with
  right: of
  elements: country, PLACE, PERSON, NAME
  similar: culture.in-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xcf7d13c0

- id: curiosity.from-of.noun
  head: curiosity
  class: noun
  wrong: from
  right: of
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x52ba6987

- id: cut-it.into-in.verb.person
  head: cut
  class: verb
  subject: PERSON
  cases:
    object: snake
  wrong: into
  right: in
  elements: half
  similar: cut-down.none-on.verb.person, cut-it.with-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4a4e0b83

- id: cut-it.with-into.verb.person
  head: cut
  class: verb
  subject: PERSON
  cases:
    object: FOOD
  wrong: with
  right: into
  elements: shape, piece
  optional:
    in: half, NUMBER, order
    'on': PERSON, safety, piece
    for: PERSON, percent, business
  similar: cut-down.none-on.verb.person, cut-it.into-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd45ba96e

- id: damage.for-to.noun
  head: damage
  class: noun
  wrong: for
  right: to
  elements: environment, heart, system, brain, muscle
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: x2eeff5bc

- id: danger.on-to.noun
  head: danger
  class: noun
  wrong: 'on'
  right: to
  elements: society, PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xfcf0d48a

- id: dangerous.on-to.adjective
  head: dangerous
  class: adjective
  wrong: 'on'
  right: to
  elements: human, PERSON, health
  route: annotated
  count: 1
  fired: 1
  mined: x4cc6285d

- id: day.on-of.noun
  head: day
  class: noun
  wrong: 'on'
  right: of
  elements: life, week, year, month, PERSON, war, school, GERUND, judgment, rain, work, freedom, YEAR,
    mourning, departure
  similar: day.from-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xd83a996d

- id: dead.in-on.adjective
  head: dead
  class: adjective
  wrong: in
  right: 'on'
  elements: field
  route: annotated
  count: 1
  fired: 1
  mined: x7ca47307

- id: debate.on-about.noun
  head: debate
  class: noun
  wrong: 'on'
  right: about
  elements: be
  route: annotated
  count: 1
  fired: 1
  mined: x8591e951

- id: decide.from-at.verb.person
  head: decide
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: at
  elements: time
  optional:
    after: consideration, this, conversation
    'on': reflection, day, basis
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  route: annotated
  count: 1
  fired: 1
  mined: x801cb3f1

- id: decision.to-for.noun
  head: decision
  class: noun
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xd6c534bd

- id: declare-it.to-on.verb.person
  head: declare
  class: verb
  subject: PERSON
  cases:
    object: war
  wrong: to
  right: 'on'
  elements: PLACE
  optional:
    in: YEAR, year, favour
  route: annotated
  count: 1
  fired: 1
  mined: xa4fec995

- id: decline.to-none.verb.person
  head: decline
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, invitation, offer
  route: annotated
  count: 1
  fired: 1
  mined: x280cc1ef

- id: decrease.in-on.verb.thing
  head: decrease
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: hand
  similar: decrease.of-in.noun, decrease.of-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x38ec3e51

- id: decrease.of-none.verb.person
  head: decrease
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: pollution, number, risk, workload
  similar: decrease.of-in.noun, decrease.in-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x41dc8f9f

- id: degree.for-from.noun
  head: degree
  class: noun
  wrong: for
  right: from
  elements: university
  optional:
    in: engineering, english, science
  route: annotated
  count: 1
  fired: 1
  mined: x75732c73

- id: delay.by-until.passive.thing
  head: delay
  class: passive
  subject: THING
  wrong: by
  right: until
  elements: CLOCK
  similar: delay.of-by.passive.thing, delay.of-with.noun
  route: annotated
  count: 1
  fired: 1
  mined: xab91acb7

- id: delay.of-by.passive.thing
  head: delay
  class: passive
  subject: THING
  wrong: of
  right: by
  elements: minute
  similar: delay.by-until.passive.thing, delay.of-with.noun
  route: annotated
  count: 1
  fired: 1
  mined: xf69f38a5

- id: delay.of-with.noun
  head: delay
  class: noun
  wrong: of
  right: with
  elements: performance
  similar: delay.by-until.passive.thing, delay.of-by.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xebb2489e

- id: demand.for-from.noun
  head: demand
  class: noun
  wrong: for
  right: from
  elements: public
  similar: demand.of-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: xa045b5f6

- id: demand.of-for.noun
  head: demand
  class: noun
  wrong: of
  right: for
  elements: VEHICLE
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  similar: demand.for-from.noun
  route: annotated
  count: 1
  fired: 1
  mined: xb750e733

- id: depend.at-in.verb.thing
  head: depend
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: at
  right: in
  elements: end, part
  similar: depend.of, depend.from, depend.in-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xa77d2987

- id: depend.in-on.verb.thing
  head: depend
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: attitude, type, be, have, factor, severity, level
  optional:
    for: everything, supply
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  similar: depend.of, depend.from, depend.at-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xfbd11f25

- id: depend.to-on.verb.person
  head: depend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: 'on'
  elements: PERSON, be, type, time, route
  optional:
    for: help, expense, year
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  similar: depend.of, depend.from, depend.at-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x936da233

- id: describe-it.by-from.verb.person
  head: describe
  class: verb
  subject: PERSON
  cases:
    object: history
  wrong: by
  right: from
  elements: perspective
  similar: describe.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0800841f

- id: describe.to-none.verb.person
  head: describe
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, it, relationship, experience, this, case, model, system, symptom, some, behavior
  optional:
    as: GERUND, PERSON, NUMBER
    in: detail, letter, word
  message: '"{head}" takes its topic directly, with no "{wrong}". Compare "talk about something" and
    "{head} something".'
  similar: describe-it.by-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc689db5d

- id: develop.into-in.passive.person
  head: develop
  class: passive
  subject: PERSON
  wrong: into
  right: in
  elements: future, PLACE
  similar: develop.to-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x1c6926de

- id: develop.to-in.verb.thing
  head: develop
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: in
  elements: future
  message: Say "in the future" and "in the past". They are long periods, so they take "in".
  similar: develop.into-in.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: xc3e2e862

- id: development.about-for.noun
  head: development
  class: noun
  wrong: about
  right: for
  elements: GERUND
  optional:
    of: NAME, theory, system
    in: society, PLACE
  similar: development.of-from.noun
  route: annotated
  count: 1
  fired: 1
  mined: xb58eb93d

- id: development.of-from.noun
  head: development
  class: noun
  wrong: of
  right: from
  elements: YEAR
  similar: development.about-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: xfe567544

- id: die.from-in.verb.person
  head: die
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: in
  elements: region, PLACE, war, crash, battle, MONTH, vain, room, fire, prison, NUMBER, arm, bed, year,
    childbirth, wreck
  optional:
    at: age, NAME, NUMBER
    without: PERSON, horse, FOOD
  route: annotated
  count: 1
  fired: 1
  mined: x34f98102

- id: difference.for-between.noun
  head: difference
  class: noun
  wrong: for
  right: between
  elements: GERUND
  similar: difference.among-between.noun.any, difference.of-to.noun, difference.on-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xa663c686

- id: difference.of-to.noun
  head: difference
  class: noun
  wrong: of
  right: to
  elements: life
  similar: difference.among-between.noun.any, difference.for-between.noun, difference.on-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xcc839ac6

- id: difference.on-in.noun
  head: difference
  class: noun
  wrong: 'on'
  right: in
  elements: speed, way, size, perception
  optional:
    between: NUMBER, VEHICLE, club
  similar: difference.among-between.noun.any, difference.for-between.noun, difference.of-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: x45f2ab04

- id: different.between-from.adjective
  head: different
  class: adjective
  wrong: between
  right: from
  elements: show, PERSON, NAME, yours, those, that, one, other, mine, NUMBER, ours, own, rest
  message: The usual preposition after "different" is "from".
  similar: different.for-from.adjective, different.of-from.adjective, different.of-to.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x1aa4e8f2

- id: different.for-from.adjective
  head: different
  class: adjective
  wrong: for
  right: from
  elements: rest, yours, other, mine, NUMBER, ours, own
  message: The usual preposition after "different" is "from".
  similar: different.between-from.adjective, different.of-from.adjective, different.of-to.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x123ef4dd

- id: different.of-from.adjective
  head: different
  class: adjective
  wrong: of
  right: from
  elements: see, rest
  message: The usual preposition after "different" is "from".
  similar: different.between-from.adjective, different.for-from.adjective, different.of-to.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x352e589a

- id: different.of-to.adjective
  head: different
  class: adjective
  wrong: of
  right: to
  elements: PERSON
  similar: different.between-from.adjective, different.for-from.adjective, different.of-from.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xec552277

- id: dinner.on-in.noun
  head: dinner
  class: noun
  wrong: 'on'
  right: in
  elements: restaurant
  route: annotated
  count: 1
  fired: 1
  mined: x864d9869

- id: disadvantage.for-of.noun
  head: disadvantage
  class: noun
  wrong: for
  right: of
  elements: GERUND
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: disadvantage.on-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: xc9715b6b

- id: disadvantage.on-to.noun
  head: disadvantage
  class: noun
  wrong: 'on'
  right: to
  elements: GERUND
  similar: disadvantage.for-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x7caddc2d

- id: disappear.of-from.verb.person
  head: disappear
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: from
  elements: sight
  route: annotated
  count: 1
  fired: 1
  mined: x36eb260d

- id: disappointed.about-by.adjective
  head: disappointed
  class: adjective
  wrong: about
  right: by
  elements: show
  similar: disappointed.of-with.adjective.any, disappointed.at-with.adjective, disappointed.in-with.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xb95caccf

- id: disappointed.at-with.adjective
  head: disappointed
  class: adjective
  wrong: at
  right: with
  elements: show, PERSON
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: disappointed.of-with.adjective.any, disappointed.about-by.adjective, disappointed.in-with.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x36f53037

- id: disappointed.in-with.adjective
  head: disappointed
  class: adjective
  wrong: in
  right: with
  elements: evening
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: disappointed.of-with.adjective.any, disappointed.about-by.adjective, disappointed.at-with.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xc4d1c1b7

- id: discount.about-on.noun
  head: discount
  class: noun
  wrong: about
  right: 'on'
  elements: ticket
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: discount.of-on.noun, discount.in-on.noun, discount.from-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: xfcb056bb

- id: discount.from-on.noun
  head: discount
  class: noun
  wrong: from
  right: 'on'
  elements: ticket
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: discount.of-on.noun, discount.in-on.noun, discount.about-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x54cc121a

- id: discount.to-for.noun
  head: discount
  class: noun
  wrong: to
  right: for
  elements: PERSON
  similar: discount.of-on.noun, discount.in-on.noun, discount.about-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x677d411f

- id: discount.to-on.noun
  head: discount
  class: noun
  wrong: to
  right: 'on'
  elements: price, ticket
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: discount.of-on.noun, discount.in-on.noun, discount.about-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x26cd9dea

- id: discourage.of-from.verb.person
  head: discourage
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: from
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: xbcabfde1

- id: discrimination.of-against.noun
  head: discrimination
  class: noun
  wrong: of
  right: against
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x5ab159f3

- id: dispute.with-between.passive.person
  head: dispute
  class: passive
  subject: PERSON
  wrong: with
  right: between
  elements: NAME
  route: annotated
  count: 1
  fired: 1
  mined: x84ac5bcc

- id: divide-it.to-into.verb.person
  head: divide
  class: verb
  subject: PERSON
  cases:
    object: area
  wrong: to
  right: into
  elements: section, category, piece
  similar: divide.in-into.passive.person, divide.between-into.passive.person, divide.for-between.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x9f531c11

- id: divide.between-into.passive.person
  head: divide
  class: passive
  subject: PERSON
  wrong: between
  right: into
  elements: chamber, group
  similar: divide.in-into.passive.person, divide-it.to-into.verb.person, divide.for-between.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xa6baef6d

- id: divide.for-between.passive.thing
  head: divide
  class: passive
  subject: THING
  wrong: for
  right: between
  elements: PERSON
  similar: divide.in-into.passive.person, divide-it.to-into.verb.person, divide.between-into.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: x56925e50

- id: divide.in-into.passive.thing
  head: divide
  class: passive
  subject: THING
  wrong: in
  right: into
  elements: section, category
  similar: divide.in-into.passive.person, divide-it.to-into.verb.person, divide.between-into.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: xcbadbb62

- id: divide.none-into.passive.thing
  head: divide
  class: passive
  subject: THING
  wrong: none
  right: into
  elements: level, zone, part, group, category, district, region, area, section, phase, province, type
  similar: divide.in-into.passive.person, divide-it.to-into.verb.person, divide.between-into.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: xe26b9a36

- id: divide.to-into.passive.person
  head: divide
  class: passive
  subject: PERSON
  wrong: to
  right: into
  elements: part
  similar: divide.in-into.passive.person, divide-it.to-into.verb.person, divide.between-into.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: x997d6243

- id: doctor.in-at.noun
  head: doctor
  class: noun
  wrong: in
  right: at
  elements: hospital
  route: annotated
  count: 1
  fired: 1
  mined: xdceecc99

- id: documentary.of-by.noun
  head: documentary
  class: noun
  wrong: of
  right: by
  elements: NAME
  route: annotated
  count: 1
  fired: 1
  mined: x86c2746a

- id: dream.from-of.verb.person
  head: dream
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: of
  elements: PERSON, GERUND, day
  message: 'Use "of" or "about" for what is in your mind: {head} of, {head} about.'
  route: annotated
  count: 1
  fired: 1
  mined: xb063f741

- id: drive.for-on.verb.person
  head: drive
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: 'on'
  elements: it, road, side
  similar: drive.with-none.verb.person, drive.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7496a081

- id: drive.on-in.verb.person
  head: drive
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: city
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: drive.with-none.verb.person, drive.for-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x882b8dda

- id: drop.in-into.verb.person
  head: drop
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: into
  elements: water
  route: annotated
  count: 1
  fired: 1
  mined: x64e04d90

- id: eat-it.at-in.verb.person
  head: eat
  class: verb
  subject: PERSON
  cases:
    object: something
  wrong: at
  right: in
  elements: park, hour, front
  optional:
    with: PERSON, FOOD, NAME
    for: breakfast, day, time
    by: PERSON, accident, time
  similar: eat-it.in-to.verb.person, eat.at-in.verb.person, eat.none-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0af30cae

- id: eat-it.in-to.verb.person
  head: eat
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: in
  right: to
  elements: excess
  optional:
    with: PERSON, FOOD, NAME
    at: CLOCK, home, restaurant
    for: breakfast, day, time
  similar: eat-it.at-in.verb.person, eat.at-in.verb.person, eat.none-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x66889920

- id: eat.at-in.verb.person
  head: eat
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: class, day, classroom
  similar: eat-it.at-in.verb.person, eat-it.in-to.verb.person, eat.none-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8c6cd8f1

- id: eat.none-at.verb.person
  head: eat
  class: verb
  subject: PERSON
  wrong: none
  right: at
  elements: home
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  similar: eat-it.at-in.verb.person, eat-it.in-to.verb.person, eat.at-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0d50bfdf

- id: eat.on-in.verb.person
  head: eat
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: which
  similar: eat-it.at-in.verb.person, eat-it.in-to.verb.person, eat.at-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcdeeef3d

- id: editor.in-for.noun
  head: editor
  class: noun
  wrong: in
  right: for
  elements: magazine
  route: annotated
  count: 1
  fired: 1
  mined: x98f3e040

- id: educate-it.on-in.verb.person
  head: educate
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: 'on'
  right: in
  elements: way
  optional:
    about: money, harm, power
  message: To say how something is done, use "in" with "way" (in this way, in a friendly way).
  route: annotated
  count: 1
  fired: 1
  mined: xd9363f23

- id: effect.for-on.noun
  head: effect
  class: noun
  wrong: for
  right: 'on'
  elements: environment, NAME
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: effect.in-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: xd4668656

- id: elaborate.none-on.verb.person
  head: elaborate
  class: verb
  subject: PERSON
  wrong: none
  right: 'on'
  elements: point
  route: annotated
  count: 1
  fired: 1
  mined: x92e3a075

- id: emotion.to-of.noun
  head: emotion
  class: noun
  wrong: to
  right: of
  elements: character
  route: annotated
  count: 1
  fired: 1
  mined: x761bfdb7

- id: encounter.with-none.verb.person
  head: encounter
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: difficulty, NAME, obstacle
  optional:
    in: life, work, NAME
  route: annotated
  count: 1
  fired: 1
  mined: xeee7aa75

- id: encourage.none-in.verb.person
  head: encourage
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: thing
  route: annotated
  count: 1
  fired: 1
  mined: xe5fd2509

- id: end-it.by-with.verb.thing
  head: end
  class: verb
  subject: THING
  cases:
    object: evening
  wrong: by
  right: with
  elements: which
  similar: end.with-in.verb.person, end.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x19680336

- id: end.with-in.verb.person
  head: end
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: in
  elements: SEASON, YEAR, MONTH
  similar: end-it.by-with.verb.thing, end.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6f729738

- id: end.with-none.verb.person
  head: end
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: session
  similar: end-it.by-with.verb.thing, end.with-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6296bf8b

- id: enjoy-it.to-at.verb.person
  head: enjoy
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: to
  right: at
  elements: festival
  optional:
    in: PLACE, way, climate
    with: PERSON, view, ginger
    for: while, year, century
  message: Use "at" for an event that you go to (at a concert, at a party).
  similar: enjoy.in-none.verb.person, enjoy.between-with.verb.person, enjoy.of-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x92dc71fa

- id: enjoy.between-with.verb.person
  head: enjoy
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: between
  right: with
  elements: PERSON
  similar: enjoy.in-none.verb.person, enjoy-it.to-at.verb.person, enjoy.of-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xfb34a344

- id: enjoy.of-none.verb.person
  head: enjoy
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: show, PERSON, it, FOOD, view, company, party, music, movie, SPORTING, stay, holiday, that,
    concert, trip, work, this, time, DRINK, yourselves, tour, experience, job, evening, day, opera
  optional:
    at: party, beach, time
    in: PLACE, way, climate
    with: PERSON, view, ginger
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: enjoy.in-none.verb.person, enjoy-it.to-at.verb.person, enjoy.between-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x777f7659

- id: enjoy.onto-none.verb.person
  head: enjoy
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: onto
  right: none
  elements: environment, PERSON, it, FOOD, life, view, company, party, GERUND, music, SPORTING, stay,
    holiday, that, concert, trip, work, this, NAME, time, DRINK, yourselves, tour, show, experience,
    job
  optional:
    at: party, beach, time
    in: PLACE, way, climate
    with: PERSON, view, ginger
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: enjoy.in-none.verb.person, enjoy-it.to-at.verb.person, enjoy.between-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe11b64b1

- id: enjoy.to-none.verb.person
  head: enjoy
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: GERUND, it, FOOD, life, view, company, party, music, movie, SPORTING, stay, holiday, that,
    concert, trip, work, this, time, DRINK, yourselves, tour, show, experience, job, evening, day
  optional:
    at: party, beach, time
    in: PLACE, way, climate
    with: PERSON, view, ginger
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: enjoy.in-none.verb.person, enjoy-it.to-at.verb.person, enjoy.between-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd291765f

- id: enjoy.with-none.verb.person
  head: enjoy
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: music, it, FOOD, life, company, party, movie, SPORTING, stay, holiday, that, concert, trip,
    work, this, NAME, time, DRINK, yourselves, tour, show, job, evening, day, opera, status
  optional:
    at: party, beach, time
    in: PLACE, way, climate
    for: while, year, century
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: enjoy.in-none.verb.person, enjoy-it.to-at.verb.person, enjoy.between-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4bda77ef

- id: enjoyable.to-for.adjective
  head: enjoyable
  class: adjective
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x584b661d

- id: enough.to-for.adjective
  head: enough
  class: adjective
  wrong: to
  right: for
  elements: PERSON, today
  route: annotated
  count: 1
  fired: 1
  mined: xa714d4bf

- id: enter-it.in-at.verb.person
  head: enter
  class: verb
  subject: PERSON
  cases:
    object: classroom
  wrong: in
  right: at
  elements: time
  optional:
    with: eye, NUMBER, PERSON
    through: window, gate, connection
    without: permission, GERUND, leave
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: enter.in-none.verb.any, enter.to-none.verb.any, enter.into-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x72a04a8c

- id: equal.to-in.adjective
  head: equal
  class: adjective
  wrong: to
  right: in
  elements: eye
  route: annotated
  count: 1
  fired: 1
  mined: xfe7c156a

- id: equality.of-in.noun
  head: equality
  class: noun
  wrong: of
  right: in
  elements: society
  route: annotated
  count: 1
  fired: 1
  mined: x7305f623

- id: estimate.none-at.passive.person
  head: estimate
  class: passive
  subject: PERSON
  wrong: none
  right: at
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xeac4fca1

- id: everyone.of-in.noun
  head: everyone
  class: noun
  wrong: of
  right: in
  elements: time, town, class, village, PLACE
  route: annotated
  count: 1
  fired: 1
  mined: x8dfd8ba8

- id: evidence.for-of.noun
  head: evidence
  class: noun
  wrong: for
  right: of
  elements: skill, guilt
  optional:
    in: PLACE, variety, system
  route: annotated
  count: 1
  fired: 1
  mined: x88279d52

- id: example.in-of.noun
  head: example
  class: noun
  wrong: in
  right: of
  elements: GERUND, this, PERSON, architecture, company, type, medicine, problem, work, change, system,
    group, organization, theory, kind, these, strategy, influence, state, application, effect
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: example.for-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x77b38534

- id: exercise.to-for.noun
  head: exercise
  class: noun
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xa1394f71

- id: exhausted.in-at.adjective
  head: exhausted
  class: adjective
  wrong: in
  right: at
  elements: end
  message: 'Say "at the beginning" and "at the end" of something: each is one point.'
  route: annotated
  count: 1
  fired: 1
  mined: x6bed6107

- id: expect.for-none.verb.person
  head: expect
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: reply, much, this, that, it, something, anything, more, call, help, company, NAME, fight,
    thing
  optional:
    from: PERSON, NAME, life
    at: CLOCK, meeting, weekend
    in: YEAR, MONTH, middle
  similar: expect.of-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x5ae44d20

- id: expect.of-none.verb.thing
  head: expect
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: of
  right: none
  elements: PERSON
  similar: expect.for-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb2aca947

- id: expense.on-of.noun
  head: expense
  class: noun
  wrong: 'on'
  right: of
  elements: GERUND, other, PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x0745dae7

- id: experience.about-of.noun
  head: experience
  class: noun
  wrong: about
  right: of
  elements: FOOD, PERSON, life, world, NAME
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: experience.in-of.noun, experience.to-for.noun, experience.in-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: x6327aa9c

- id: experience.at-of.noun
  head: experience
  class: noun
  wrong: at
  right: of
  elements: GERUND, PERSON, life, world
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: experience.in-of.noun, experience.to-for.noun, experience.in-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: x63cb1851

- id: experience.from-at.noun
  head: experience
  class: noun
  wrong: from
  right: at
  elements: concert
  message: Use "at" for an event that you go to (at a concert, at a party).
  similar: experience.in-of.noun, experience.to-for.noun, experience.in-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: x99299090

- id: experience.from-in.noun
  head: experience
  class: noun
  wrong: from
  right: in
  elements: childhood
  optional:
    with: PERSON, product, NAME
  message: 'Use "in" for the subject or field: a course in design, experience in sales.'
  similar: experience.in-of.noun, experience.to-for.noun, experience.in-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: x063215d4

- id: experience.with-none.verb.person
  head: experience
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: FOOD, symptom, change, stress, it, problem, discrimination, life, NAME, loss, pain
  optional:
    in: which, past, way
  similar: experience.in-of.noun, experience.to-for.noun, experience.in-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: x8c3e320e

- id: explain-it.at-to.verb.person
  head: explain
  class: verb
  subject: PERSON
  cases:
    object: story
  wrong: at
  right: to
  elements: PERSON, NAME
  message: After "{head}", use "to" before the person who listens or reads.
  similar: explain.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb9feb248

- id: explain.by-in.verb.person
  head: explain
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: in
  elements: english, detail
  similar: explain-it.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x35b08c1e

- id: explanation.about-from.noun
  head: explanation
  class: noun
  wrong: about
  right: from
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x7dadb0d0

- id: face.to-none.verb.person
  head: face
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: threat, challenge, problem, NAME, it, obstacle, fact, other, consequence, death, crisis,
    difficulty, danger, situation, pressure, penalty, truth, opposition, discrimination, issue, decision,
    choice
  optional:
    in: GERUND, YEAR, be
    with: serenity, dignity, knowledge
    during: childhood, downturn, NAME
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: face.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb866a6ee

- id: facility.in-for.noun
  head: facility
  class: noun
  wrong: in
  right: for
  elements: GERUND, PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x654c7cc7

- id: fall.at-in.verb.thing
  head: fall
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: at
  right: in
  elements: day
  optional:
    'on': head, WEEK, PERSON
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  similar: fall.in-into.verb.person, fall.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x22d18311

- id: fall.in-with.verb.person
  head: fall
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: with
  elements: PERSON
  optional:
    at: sight
  similar: fall.in-into.verb.person, fall.at-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xd2002699

- id: familiar.in-with.adjective
  head: familiar
  class: adjective
  wrong: in
  right: with
  elements: GERUND, PERSON, rule
  route: annotated
  count: 1
  fired: 1
  mined: xabb68677

- id: famous.between-among.adjective
  head: famous
  class: adjective
  wrong: between
  right: among
  elements: PERSON
  similar: famous.about-for.adjective.any
  route: annotated
  count: 1
  fired: 1
  mined: x5cc365dc

- id: fascination.about-for.noun
  head: fascination
  class: noun
  wrong: about
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x2eda75f3

- id: fear.from-by.passive.person
  head: fear
  class: passive
  subject: PERSON
  wrong: from
  right: by
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xac26645c

- id: feed-it.for-to.verb.person
  head: feed
  class: verb
  subject: PERSON
  cases:
    object: it
  wrong: for
  right: to
  elements: PERSON
  optional:
    in: morning, evening, pond
  similar: feed-up.of-with.passive.person, feed.on-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x6618ae1d

- id: feed-up.of-with.passive.person
  head: feed
  class: passive
  subject: PERSON
  particle: up
  wrong: of
  right: with
  elements: GERUND
  similar: feed-it.for-to.verb.person, feed.on-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xa8240709

- id: feed.on-none.verb.thing
  head: feed
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: PERSON
  similar: feed-it.for-to.verb.person, feed-up.of-with.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: xf7c4d6bf

- id: feel.with-none.verb.person
  head: feel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: force, woozy, it, pain, urge, way, need, anything, something, sense, nothing, vibrate, pressure,
    queasy, emotion, guilt, fear, warmth, sympathy, chill, thing, surge, lump, earthquake, that, love
  optional:
    in: throat, bone, back
    at: thing, time, NAME
    for: one, NAME, day
  route: annotated
  count: 1
  fired: 1
  mined: x6788fe6a

- id: feeling.about-of.noun
  head: feeling
  class: noun
  wrong: about
  right: of
  elements: adventure, guilt
  similar: feeling.to-for.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: x1ad239f3

- id: fight.to-with.noun
  head: fight
  class: noun
  wrong: to
  right: with
  elements: other
  similar: fight.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x28b2faba

- id: fight.with-none.verb.person
  head: fight
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: system, war, battle, infection, way, enemy, cancer, it, crime, corruption, force, disease
  optional:
    in: PLACE, court, country
    for: PERSON, PLACE, which
    at: place, side, age
  similar: fight.to-with.noun
  route: annotated
  count: 1
  fired: 1
  mined: xfe85b5be

- id: film.about-none.verb.person
  head: film
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: none
  elements: life, lesson
  similar: film.in-at.noun, film.into-for.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xaf8a9ad5

- id: film.in-at.noun
  head: film
  class: noun
  wrong: in
  right: at
  elements: time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: film.about-none.verb.person, film.into-for.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x515a3c06

- id: film.into-for.passive.thing
  head: film
  class: passive
  subject: THING
  wrong: into
  right: for
  elements: video
  similar: film.about-none.verb.person, film.in-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: xd0b19612

- id: find-it.from-on.verb.person
  head: find
  class: verb
  subject: PERSON
  cases:
    object: thing
  wrong: from
  right: 'on'
  elements: internet, nightstand, side
  optional:
    in: NAME, room, PLACE
    at: NAME, price, side
    for: PERSON, price, that
  similar: find-it.into-in.verb.person, find-it.through-in.verb.person, find-it.until-by.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdbf4550f

- id: find-it.into-in.verb.person
  head: find
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: into
  right: in
  elements: crowd, room, PLACE, place, city, situation, which, area, bed, wood, centre
  optional:
    'on': nightstand, NAME, side
    at: NAME, price, side
    for: PERSON, price, that
  similar: find-it.from-on.verb.person, find-it.through-in.verb.person, find-it.until-by.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xfc0d7c36

- id: find-it.through-in.verb.person
  head: find
  class: verb
  subject: PERSON
  cases:
    object: thing
  wrong: through
  right: in
  elements: crowd, room, PLACE, place, city, situation, which, area, bed, wood, centre
  optional:
    'on': nightstand, NAME, side
    at: NAME, price, side
    for: PERSON, price, that
  similar: find-it.from-on.verb.person, find-it.into-in.verb.person, find-it.until-by.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0071ed11

- id: find-it.until-by.verb.person
  head: find
  class: verb
  subject: PERSON
  cases:
    object: place
  wrong: until
  right: by
  elements: CLOCK, GERUND
  optional:
    in: NAME, room, PLACE
    'on': nightstand, NAME, side
    at: NAME, price, side
  similar: find-it.from-on.verb.person, find-it.into-in.verb.person, find-it.through-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd0b8514c

- id: find.at-in.verb.person
  head: find
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: region
  optional:
    for: time, which, moment
    'on': return, downside, weekend
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: find-it.from-on.verb.person, find-it.into-in.verb.person, find-it.through-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xed1d19bf

- id: find.on-none.verb.person
  head: find
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: url, job, something, place, key, solution, anything, NUMBER, FOOD, book, work, time, information,
    house, lot, this, one, evidence, thing, word, fault, spot, lens, answer, seat, wallet
  optional:
    in: NAME, room, PLACE
    at: NAME, price, side
    for: PERSON, price, that
  similar: find-it.from-on.verb.person, find-it.into-in.verb.person, find-it.through-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcfac83f1

- id: find.to-none.verb.person
  head: find
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, way, it, job, something, place, key, solution, anything, NUMBER, FOOD, book, work,
    VEHICLE, information, house, lot, this, one, evidence, thing, word, fault, spot, lens, answer
  optional:
    in: NAME, room, PLACE
    'on': nightstand, NAME, side
    at: NAME, price, side
  similar: find-it.from-on.verb.person, find-it.into-in.verb.person, find-it.through-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe70b34f4

- id: find.with-none.verb.person
  head: find
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: VEHICLE, way, job, something, place, key, solution, anything, NUMBER, FOOD, book, work,
    time, information, house, lot, this, one, evidence, thing, word, fault, spot, lens, answer, seat
  optional:
    in: NAME, room, PLACE
    'on': nightstand, NAME, side
    at: NAME, price, side
  similar: find-it.from-on.verb.person, find-it.into-in.verb.person, find-it.through-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3ce72e2a

- id: finish.none-at.verb.person
  head: finish
  class: verb
  subject: PERSON
  wrong: none
  right: at
  elements: CLOCK
  message: Use "at" for the point in time, or the place, where something starts or ends (start at eight).
  similar: finish.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x671ef4bb

- id: fish.on-in.verb.person
  head: fish
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: sea, while
  route: annotated
  count: 1
  fired: 1
  mined: x824cbe93

- id: fit.in-for.adjective
  head: fit
  class: adjective
  wrong: in
  right: for
  elements: GERUND
  similar: fit.with-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xaf254ec9

- id: fit.with-none.verb.thing
  head: fit
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: with
  right: none
  elements: PERSON
  similar: fit.in-for.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xfab3b8d1

- id: fly.at-by.verb.person
  head: fly
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: by
  elements: VEHICLE
  similar: fly.over-above.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3bd65547

- id: fly.over-above.verb.person
  head: fly
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: over
  right: above
  elements: cloud
  optional:
    'on': broomstick, own, WEEK
  similar: fly.at-by.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0c869f80

- id: focus-it.in-on.verb.person
  head: focus
  class: verb
  subject: PERSON
  cases:
    object: attention
  wrong: in
  right: 'on'
  elements: activity
  message: '"{head}" always goes with "on". Learn the two words together.'
  similar: focus.in-on.verb.any, focus.for-on.verb.any, focus.about-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x9f934ec9

- id: focus.about-on.verb.thing
  head: focus
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: about
  right: 'on'
  elements: importance, GERUND, PERSON, role, relationship, issue, development
  optional:
    as: practice, means, whole
  message: '"{head}" always goes with "on". Learn the two words together.'
  similar: focus.in-on.verb.any, focus.for-on.verb.any, focus-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb74af78d

- id: focus.none-on.verb.person
  head: focus
  class: verb
  subject: PERSON
  wrong: none
  right: 'on'
  elements: PERSON, GERUND, aspect, need
  optional:
    in: chapter, section, article
  message: '"{head}" always goes with "on". Learn the two words together.'
  similar: focus.in-on.verb.any, focus.for-on.verb.any, focus-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2c2a2803

- id: follow.to-none.verb.person
  head: follow
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: instruction, advice, rule, order, example, path, it, FOOD, plan, guideline, road, sign,
    law, lead, direction, procedure, logic, standard, link, pattern, course, lifestyle, suit, other,
    treatment, track
  optional:
    into: room, kitchen, house
    in: VEHICLE, order, life
    for: month, kilometre, update
  route: annotated
  count: 1
  fired: 1
  mined: x286f7d19

- id: food.of-in.noun
  head: food
  class: noun
  wrong: of
  right: in
  elements: city
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: food.to-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x261b2c79

- id: food.to-in.noun
  head: food
  class: noun
  wrong: to
  right: in
  elements: PLACE, NAME, restaurant
  similar: food.of-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xf5272c99

- id: forget.with-in.verb.person
  head: forget
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: in
  elements: hurry
  similar: forget.of-none.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: xf09425bc

- id: frame.of-for.noun
  head: frame
  class: noun
  wrong: of
  right: for
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: x631bc4f1

- id: free.in-at.adjective
  head: free
  class: adjective
  wrong: in
  right: at
  elements: time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  route: annotated
  count: 1
  fired: 1
  mined: x2e961034

- id: friend.of-in.noun
  head: friend
  class: noun
  wrong: of
  right: in
  elements: group, school
  route: annotated
  count: 1
  fired: 1
  mined: x9667b5f3

- id: future.for-of.noun
  head: future
  class: noun
  wrong: for
  right: of
  elements: company, country
  optional:
    in: PLACE, land, country
  route: annotated
  count: 1
  fired: 1
  mined: x5cc6b33c

- id: gain.through-from.verb.person
  head: gain
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: through
  right: from
  elements: it
  route: annotated
  count: 1
  fired: 1
  mined: x9a5ac28a

- id: gather-it.to-in.verb.person
  head: gather
  class: verb
  subject: PERSON
  cases:
    object: rubbish
  wrong: to
  right: in
  elements: place
  message: 'Use "in" when you are inside a building, a room or a space with edges: "{right} {object}".'
  similar: gather.in-from.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xc1329d3a

- id: gather.in-from.passive.thing
  head: gather
  class: passive
  subject: THING
  wrong: in
  right: from
  elements: book
  similar: gather-it.to-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x94ade740

- id: get-it.as-for.verb.thing
  head: get
  class: verb
  subject: THING
  cases:
    object: hundred
  wrong: as
  right: for
  elements: NAME
  optional:
    in: trouble, time, case
    to: point, chair, destination
    into: trouble, hospital, club
  similar: get.none-to.verb.person, get-it.in-at.verb.person, get.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb8b22705

- id: get-it.at-in.verb.person
  head: get
  class: verb
  subject: PERSON
  cases:
    object: mark
  wrong: at
  right: in
  elements: examination, YEAR, english, trouble, VEHICLE, order, class
  optional:
    from: PERSON, NAME, GERUND
    for: PERSON, birthday, price
    'on': PERSON, it, test
  similar: get.none-to.verb.person, get-it.in-at.verb.person, get.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc373d7fb

- id: get-off.in-at.verb.person
  head: get
  class: verb
  subject: PERSON
  particle: 'off'
  cases:
    object: NONE
  wrong: in
  right: at
  elements: station
  message: Use "at" when you think of a place as one point (at the bus stop, at the door, at the top).
  similar: get.none-to.verb.person, get-it.in-at.verb.person, get.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x89596e11

- id: get.by-with.verb.person
  head: get
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: with
  elements: money, it
  similar: get.none-to.verb.person, get-it.in-at.verb.person, get.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc2ccc355

- id: get.in-none.verb.person
  head: get
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: SPORT, it, job, sleep, money, lot, something, ticket, idea, help, grade, information, chance,
    anything, letter, that, thing, license, DRINK, nothing, book, licence, this, rest, message, everything,
    news
  optional:
    from: PERSON, NAME, GERUND
    for: PERSON, birthday, price
    'on': PERSON, it, test
  similar: get.none-to.verb.person, get-it.in-at.verb.person, get.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x779be93d

- id: get.on-at.verb.person
  head: get
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: age
  optional:
    in: hour, SEASON, matter
    from: terminal, there, NAME
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: get.none-to.verb.person, get-it.in-at.verb.person, get.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xfd222704

- id: get.on-in.verb.person
  head: get
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: mood, touch, trouble, contact
  optional:
    with: PERSON, NAME, VEHICLE
    by: email, telephone, night
    for: time, month, face
  similar: get.none-to.verb.person, get-it.in-at.verb.person, get.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf826cc7c

- id: get.on-none.verb.person
  head: get
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: score, FOOD, sleep, money, lot, something, ticket, idea, help, grade, information, chance,
    anything, letter, thing, license, DRINK, nothing, book, licence, rest, message, everything, news,
    discount, hold
  optional:
    from: PERSON, NAME, GERUND
    in: NAME, PLACE, YEAR
    for: PERSON, birthday, price
  similar: get.none-to.verb.person, get-it.in-at.verb.person, get.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2796adb1

- id: give-it.at-to.verb.person
  head: give
  class: verb
  subject: PERSON
  cases:
    object: order
  wrong: at
  right: to
  elements: PERSON, family, want, horse, each, dog, demand, temptation, cat, charity
  optional:
    for: birthday, christmas, PERSON
    in: PLACE, order, NAME
    'on': NAME, DATE, oath
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  similar: give-up.from-none.verb.person, give-up.with-none.verb.person, give.for-to.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x126cde87

- id: give-up.from-none.verb.person
  head: give
  class: verb
  subject: PERSON
  particle: up
  cases:
    object: NONE
  wrong: from
  right: none
  elements: SPORTING, smoking, hope, it, PERSON, plan, seat, everything, DRINK, idea, drinking, NAME,
    job
  optional:
    to: PERSON, GERUND, NAME
    for: lost, lose, PERSON
  similar: give-it.at-to.verb.person, give-up.with-none.verb.person, give.for-to.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x491c87f1

- id: give-up.with-none.verb.person
  head: give
  class: verb
  subject: PERSON
  particle: up
  cases:
    object: NONE
  wrong: with
  right: none
  elements: SPORTING, smoking, hope, PERSON, plan, seat, everything, DRINK, idea, drinking, NAME, job
  optional:
    to: PERSON, GERUND, NAME
    for: lost, lose, PERSON
  similar: give-it.at-to.verb.person, give-up.from-none.verb.person, give.for-to.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x38d5b9e9

- id: give.for-to.passive.thing
  head: give
  class: passive
  subject: THING
  wrong: for
  right: to
  elements: PERSON
  optional:
    by: PERSON, NAME, council
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  similar: give-it.at-to.verb.person, give-up.from-none.verb.person, give-up.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x80d35afa

- id: glad.for-about.adjective
  head: glad
  class: adjective
  wrong: for
  right: about
  elements: it
  route: annotated
  count: 1
  fired: 1
  mined: x362b478c

- id: go-in.at-through.verb.person
  head: go
  class: verb
  subject: PERSON
  particle: in
  cases:
    object: NONE
  wrong: at
  right: through
  elements: door
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb07ffb21

- id: go-out.for-none.verb.thing
  head: go
  class: verb
  subject: THING
  particle: out
  cases:
    object: NONE
  wrong: for
  right: none
  elements: shopping
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3a052efd

- id: go-out.in-at.verb.person
  head: go
  class: verb
  subject: PERSON
  particle: out
  cases:
    object: NONE
  wrong: in
  right: at
  elements: night
  message: Say "at night", although other parts of the day take "in" (in the morning).
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb695461e

- id: go-out.to-onto.verb.person
  head: go
  class: verb
  subject: PERSON
  particle: out
  cases:
    object: NONE
  wrong: to
  right: onto
  elements: street
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc10c6b33

- id: go.across-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: across
  right: to
  elements: place, school, bed, PERSON, party, movie, work, hospital, beach, church, college, sleep,
    restaurant, store, concert, market, library, zoo, park, university, house, office, cinema, gym,
    theatre, shop
  optional:
    with: PERSON, NAME, family
    in: MONTH, YEAR, SEASON
    by: VEHICLE, PERSON, way
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4422114e

- id: go.by-in.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: in
  elements: uniform, MONTH, SEASON, PLACE, morning, order, day, year
  optional:
    to: PLACE, school, NAME
    with: PERSON, NAME, family
    'on': WEEK, business, NAME
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2bf8b167

- id: go.from-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: to
  elements: month, school, bed, party, movie, hospital, beach, church, college, sleep, concert, market,
    library, zoo, park, university, office, cinema, gym, theatre, bank, show, jail, museum, meeting,
    bathroom
  optional:
    with: PERSON, NAME, family
    in: MONTH, YEAR, SEASON
    by: VEHICLE, PERSON, way
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x25991ad5

- id: go.in-along.verb.thing
  head: go
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: along
  elements: street
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf132bcc5

- id: go.in-at.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: concert, once, CLOCK
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x22bb5eaa

- id: go.in-to.verb.thing
  head: go
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: to
  elements: park, waste, zoo, beach, station, airport, university
  optional:
    for: FOOD, PERSON, GERUND
    'on': own, side, morning
    with: PERSON, NAME, time
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1476e338

- id: go.none-through.verb.thing
  head: go
  class: verb
  subject: THING
  wrong: none
  right: through
  elements: window, process
  optional:
    in: detail, country, life
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc36e24a7

- id: go.on-at.verb.thing
  head: go
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: CLOCK
  message: Use "at" with clock times (at 7.30, at noon).
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4a70fd89

- id: go.onto-into.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: onto
  right: into
  elements: kitchen, room, cave, NAME, detail, wood, PERSON, town, house, hiding, store, it, shop, business,
    office, forest, bank, that
  optional:
    in: search, YEAR, disguise
    with: PERSON, smile, VEHICLE
    for: PERSON, carton, glass
  message: Use "into" for movement from outside to inside.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0f82c0b7

- id: go.through-around.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: through
  right: around
  elements: world
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbfed0adb

- id: go.to-for.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: walk, ride, drive, while, jog, vacation
  optional:
    in: time, hour, day
    with: PERSON, dog, sigh
    after: lunch, dinner, breakfast
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf8e8658a

- id: go.to-for.verb.thing
  head: go
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: for
  elements: ride, walk
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xabb9a2bb

- id: go.to-on.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: 'on'
  elements: holiday, vacation, own, WEEK, strike, way, duty, DATE, hike, board, journey, voyage, reading,
    expedition
  optional:
    in: MONTH, YEAR, spirit
    with: PERSON, NAME, picture
    at: time, lake, house
  message: Say "go on" with a trip, a holiday or a tour.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x70860b51

- id: go.to-through.verb.thing
  head: go
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: through
  elements: change, process
  optional:
    in: detail, country, life
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8f72e75f

- id: go.towards-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: towards
  right: to
  elements: NAME, school, bed, PERSON, party, movie, work, hospital, beach, church, college, sleep,
    restaurant, store, concert, market, library, zoo, park, university, house, office, room, cinema,
    gym, theatre
  optional:
    with: PERSON, NAME, family
    in: MONTH, YEAR, SEASON
    by: VEHICLE, PERSON, way
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x52f6b755

- id: go.with-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: to
  elements: PLACE, bed, party, movie, hospital, beach, church, college, sleep, restaurant, store, concert,
    market, library, zoo, park, university, house, office, room, cinema, gym, theatre, place, station,
    bank
  optional:
    in: MONTH, YEAR, SEASON
    by: VEHICLE, PERSON, way
    'on': WEEK, business, NAME
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcc4106e5

- id: go.within-in.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: within
  right: in
  elements: year, MONTH, YEAR, SEASON, NAME, PLACE, morning, order, VEHICLE
  optional:
    to: PLACE, school, NAME
    with: PERSON, NAME, family
    by: VEHICLE, PERSON, way
  similar: go.none-to.verb.person, go.at-to.verb.person, go.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x85cd667d

- id: good.to-at.adjective
  head: good
  class: adjective
  wrong: to
  right: at
  elements: cooking, SPORT, math, chess, singing
  message: 'Use "at" for an activity that someone does well or badly: good at tennis, a beginner at
    chess.'
  similar: good.in-at.adjective.any, good.on-at.adjective.any, good.with-at.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x65285a7d

- id: gossip.behind-about.verb.person
  head: gossip
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: behind
  right: about
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x866b4d57

- id: government.from-of.noun
  head: government
  class: noun
  wrong: from
  right: of
  elements: country, NAME, PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xa6809cf6

- id: graduate.by-from.noun
  head: graduate
  class: noun
  wrong: by
  right: from
  elements: NAME
  similar: graduate.none-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x07527a8c

- id: grow.over-in.verb.thing
  head: grow
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: over
  right: in
  elements: population, soil, PLACE, size, garden, place, country, region, popularity
  route: annotated
  count: 1
  fired: 1
  mined: x2e857eea

- id: guide.for-to.noun
  head: guide
  class: noun
  wrong: for
  right: to
  elements: relationship
  route: annotated
  count: 1
  fired: 1
  mined: xc2809ae6

- id: guy.on-in.noun
  head: guy
  class: noun
  wrong: 'on'
  right: in
  elements: PLACE, class
  route: annotated
  count: 1
  fired: 1
  mined: xdaa6c1c6

- id: hack.none-into.verb.person
  head: hack
  class: verb
  subject: PERSON
  wrong: none
  right: into
  elements: computer
  route: annotated
  count: 1
  fired: 1
  mined: x5c0162f6

- id: hang.in-on.verb.person
  head: hang
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: wall
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  route: annotated
  count: 1
  fired: 1
  mined: xc7840195

- id: happen.in-at.verb.thing
  head: happen
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: at
  elements: beginning, junction
  similar: happen.with-to.verb.thing, happen.to-in.verb.thing, happen.in-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x898eeb62

- id: happen.in-on.verb.thing
  head: happen
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: afternoon
  message: Use "on" when you name the morning, evening or night of one particular day (on Friday evening).
  similar: happen.with-to.verb.thing, happen.to-in.verb.thing, happen.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x96f795c4

- id: happen.none-to.verb.thing
  head: happen
  class: verb
  subject: THING
  wrong: none
  right: to
  elements: PERSON, NAME, VEHICLE, it, country
  optional:
    in: PLACE, YEAR, each
    at: end, NAME, night
  message: Something happens "to" the person or thing that it affects.
  similar: happen.with-to.verb.thing, happen.to-in.verb.thing, happen.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x0ac5ef17

- id: happen.on-in.verb.thing
  head: happen
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: season, PLACE, country, life, lifetime, year
  similar: happen.with-to.verb.thing, happen.to-in.verb.thing, happen.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x6966aaee

- id: happen.since-for.verb.thing
  head: happen
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: since
  right: for
  elements: year, reason
  similar: happen.with-to.verb.thing, happen.to-in.verb.thing, happen.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x5f3ede1e

- id: happen.to-on.verb.thing
  head: happen
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: 'on'
  elements: side, DATE, WEEK
  similar: happen.with-to.verb.thing, happen.to-in.verb.thing, happen.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xa1321b83

- id: happy.after-for.adjective
  head: happy
  class: adjective
  wrong: after
  right: for
  elements: PERSON
  similar: happy.for-about.adjective, happy.of-about.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x2dbc183b

- id: happy.of-about.adjective
  head: happy
  class: adjective
  wrong: of
  right: about
  elements: GERUND, that
  similar: happy.for-about.adjective, happy.after-for.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xd02a57e6

- id: hard.to-for.adjective
  head: hard
  class: adjective
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xb15781fe

- id: harm.for-to.noun
  head: harm
  class: noun
  wrong: for
  right: to
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xfb7c11d2

- id: harmful.for-to.adjective
  head: harmful
  class: adjective
  wrong: for
  right: to
  elements: environment
  route: annotated
  count: 1
  fired: 1
  mined: xbd29fa4a

- id: head.none-for.verb.person
  head: head
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: door
  route: annotated
  count: 1
  fired: 1
  mined: x8545ab10

- id: hear.about-none.verb.thing
  head: hear
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: about
  right: none
  elements: story, noise
  similar: hear.for-from.verb.person, hear.none-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x62f19599

- id: hear.none-about.verb.person
  head: hear
  class: verb
  subject: PERSON
  wrong: none
  right: about
  elements: experience, happen
  optional:
    in: news, letter, saloon
    from: PERSON, source, authority
  message: After "{head}", use "about" to give the topic.
  similar: hear.for-from.verb.person, hear.about-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xec004a5c

- id: help-it.for-with.verb.thing
  head: help
  class: verb
  subject: THING
  cases:
    object: PERSON
  wrong: for
  right: with
  elements: study
  optional:
    in: which, way, GERUND
    by: GERUND, which
    to: foot, it, system
  message: You help someone "with" a task or a problem.
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x66241516

- id: help-it.in-at.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: NAME
  wrong: in
  right: at
  elements: concert
  optional:
    with: homework, work, that
    to: FOOD, cake, foot
    'on': farm, WEEK, way
  message: Use "at" for an event that you go to (at a concert, at a party).
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4dd40a02

- id: help-it.in-with.verb.thing
  head: help
  class: verb
  subject: THING
  cases:
    object: PERSON
  wrong: in
  right: with
  elements: task
  optional:
    by: GERUND, which
    to: foot, it, system
  message: You help someone "with" a task or a problem.
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x253a7b91

- id: help-it.to-with.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: to
  right: with
  elements: problem, homework, housework, something
  optional:
    in: way, need, kitchen
    at: concert, work, home
    'on': farm, WEEK, way
  message: You help someone "with" a task or a problem.
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x141c1b27

- id: help-out.in-at.verb.person
  head: help
  class: verb
  subject: PERSON
  particle: out
  cases:
    object: NONE
  wrong: in
  right: at
  elements: concert
  message: Use "at" for an event that you go to (at a concert, at a party).
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x16965152

- id: help.about-with.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: with
  elements: that, GERUND
  message: You help someone "with" a task or a problem.
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa99dba92

- id: help.for-none.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: staff, NAME, other, it, poor, lot, family, needy, environment, one, that, study, team
  optional:
    with: homework, work, that
    in: way, need, kitchen
    to: FOOD, cake, foot
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb3b7015c

- id: help.none-to.noun
  head: help
  class: noun
  wrong: none
  right: to
  elements: PERSON
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd5ec0e1a

- id: help.on-at.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: it
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x67ece78e

- id: help.to-with.verb.person
  head: help
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: with
  elements: organisation
  message: You help someone "with" a task or a problem.
  similar: help.in-at.verb.person, help.none-at.verb.person, help.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x889aae2c

- id: hide-it.to-from.verb.person
  head: hide
  class: verb
  subject: PERSON
  cases:
    object: anything
  wrong: to
  right: from
  elements: PERSON
  optional:
    in: coffin, bra, church
    under: bed, table, mattress
    behind: door, curtain, couch
  similar: hide.on-in.passive.person, hide.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3b5cb239

- id: hide.on-in.passive.person
  head: hide
  class: passive
  subject: PERSON
  wrong: 'on'
  right: in
  elements: house
  message: 'Use "in" when you are inside a building, a room or a space with edges: "{right} {object}".'
  similar: hide-it.to-from.verb.person, hide.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3141a591

- id: hide.on-in.verb.person
  head: hide
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: bush, closet, mountain, cave
  similar: hide-it.to-from.verb.person, hide.on-in.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: x4727d201

- id: history.about-of.noun
  head: history
  class: noun
  wrong: about
  right: of
  elements: country, NAME, PLACE, disease, PERSON, world, nation, city, philosophy, year, music, race,
    GERUND, problem, universe, condition
  optional:
    in: PLACE, detail, country
  route: annotated
  count: 1
  fired: 1
  mined: x65fc94a1

- id: home.to
  head: go, come, return, walk, drive, arrive, hurry, run
  wrong: to
  right: none
  elements: bare home
  message: 'After a verb of movement, "home" needs no preposition: go home, come home, get home.'
  count: 1
  fired: 2
  mined: xf12de08e

- id: hope.none-for.verb.person
  head: hope
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: future
  route: annotated
  count: 1
  fired: 1
  mined: xc3190c8f

- id: hospital.of-in.noun
  head: hospital
  class: noun
  wrong: of
  right: in
  elements: area, PLACE
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: xafd2d3d3

- id: hunger.for-of.noun
  head: hunger
  class: noun
  wrong: for
  right: of
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xd54227c2

- id: idea.of-for.noun
  head: idea
  class: noun
  wrong: of
  right: for
  elements: improvement
  similar: idea.about-of.noun, idea.to-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x92dba212

- id: idea.to-for.noun
  head: idea
  class: noun
  wrong: to
  right: for
  elements: project
  similar: idea.about-of.noun, idea.of-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x0e2bf827

- id: illustrate-it.by-with.verb.person
  head: illustrate
  class: verb
  subject: PERSON
  cases:
    object: word
  wrong: by
  right: with
  elements: example
  route: annotated
  count: 1
  fired: 1
  mined: x8aeadb3a

- id: impact.for-on.noun
  head: impact
  class: noun
  wrong: for
  right: 'on'
  elements: aspect
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: impact.in-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x65970b50

- id: importance.on-in.noun
  head: importance
  class: noun
  wrong: 'on'
  right: in
  elements: life
  optional:
    of: GERUND, NAME, education
    as: environment, PERSON, influence
    to: being, message, function
  route: annotated
  count: 1
  fired: 1
  mined: xfc829582

- id: important.by-to.adjective
  head: important
  class: adjective
  wrong: by
  right: to
  elements: future, PERSON, NAME, economy
  similar: important.over-in.adjective, important.with-for.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x7eac8537

- id: important.over-in.adjective
  head: important
  class: adjective
  wrong: over
  right: in
  elements: world, GERUND, life, PLACE, NAME
  similar: important.by-to.adjective, important.with-for.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xab370667

- id: important.with-for.adjective
  head: important
  class: adjective
  wrong: with
  right: for
  elements: development, PERSON, health, reason, life
  message: After "{head}", use "for" to say who or what it is {head} for.
  similar: important.by-to.adjective, important.over-in.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xd28b859b

- id: impressed.of-with.adjective
  head: impressed
  class: adjective
  wrong: of
  right: with
  elements: idea
  route: annotated
  count: 1
  fired: 1
  mined: x4c502107

- id: impression.to-on.noun
  head: impression
  class: noun
  wrong: to
  right: 'on'
  elements: PERSON
  similar: impression.about-of.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: x1ed6d094

- id: improve-it.since-in.verb.thing
  head: improve
  class: verb
  subject: THING
  cases:
    object: development
  wrong: since
  right: in
  elements: decade
  message: Use "in" with years and other long periods (in 2010, in the last century).
  similar: improve.during-over.passive.thing, improve.for-none.verb.thing, improve.from-since.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x36c6cc93

- id: improve.during-over.passive.thing
  head: improve
  class: passive
  subject: THING
  wrong: during
  right: over
  elements: year
  similar: improve-it.since-in.verb.thing, improve.for-none.verb.thing, improve.from-since.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xec7f3608

- id: improve.for-none.verb.thing
  head: improve
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: for
  right: none
  elements: life, flow, quality, efficiency, health, performance, level
  optional:
    by: GERUND, way, YEAR
  similar: improve-it.since-in.verb.thing, improve.during-over.passive.thing, improve.from-since.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xe79b8c31

- id: improve.from-since.verb.thing
  head: improve
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: from
  right: since
  elements: beginning
  similar: improve-it.since-in.verb.thing, improve.during-over.passive.thing, improve.for-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x8522c210

- id: improve.on-none.verb.thing
  head: improve
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: life, flow, quality, efficiency, health, performance, level
  optional:
    by: GERUND, way, YEAR
  similar: improve-it.since-in.verb.thing, improve.during-over.passive.thing, improve.for-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xea38b26c

- id: improvement.to-in.noun
  head: improvement
  class: noun
  wrong: to
  right: in
  elements: science
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  route: annotated
  count: 1
  fired: 1
  mined: x6f9eb2e4

- id: in-at.sailing
  wrong: in
  right: at
  elements: sailing
  similar: in-at.university, in-at.the-same-time, in-at.that-moment
  route: annotated
  count: 1
  fired: 1
  mined: x393bdb90

- id: include.in-none.verb.thing
  head: include
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: none
  elements: rest, medicine, use, VEHICLE, following, those, number, information, everything, ability,
    variety, cost, DRINK, right, activity, item, change, test, therapy, tax, all, visit, some, type,
    problem, reference
  optional:
    to: supply, north, south
  route: annotated
  count: 1
  fired: 1
  mined: x5822ee09

- id: increase.on-in.noun
  head: increase
  class: noun
  wrong: 'on'
  right: in
  elements: violence, number, price, population, supply, demand, size, performance, NAME, quantity,
    activity
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  similar: increase.of-in.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: x000d9834

- id: influence.at-on.noun
  head: influence
  class: noun
  wrong: at
  right: 'on'
  elements: work, PERSON, development, behavior, life, stress, culture
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: influence.on-none.verb.any, influence.in-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x12d4870c

- id: influence.in-on.noun
  head: influence
  class: noun
  wrong: in
  right: 'on'
  elements: value, stress
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: influence.on-none.verb.any, influence.at-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: xe35702bc

- id: inform-it.on-about.verb.person
  head: inform
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: 'on'
  right: about
  elements: GERUND
  optional:
    of: change, arrival, news
  route: annotated
  count: 1
  fired: 1
  mined: xad8d536b

- id: information.about-for.noun
  head: information
  class: noun
  wrong: about
  right: for
  elements: homework
  similar: information.of-about.noun, information.on-about.noun, information.of-from.noun
  route: annotated
  count: 1
  fired: 1
  mined: xe74134ef

- id: information.of-from.noun
  head: information
  class: noun
  wrong: of
  right: from
  elements: all
  similar: information.of-about.noun, information.on-about.noun, information.about-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x7050e890

- id: information.of-in.noun
  head: information
  class: noun
  wrong: of
  right: in
  elements: advertisement
  message: Use "in" for what a text or a picture contains (in the newspaper, in your letter, in the
    photo).
  similar: information.of-about.noun, information.on-about.noun, information.about-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: xbf559b09

- id: information.on-in.noun
  head: information
  class: noun
  wrong: 'on'
  right: in
  elements: textbook, report
  similar: information.of-about.noun, information.on-about.noun, information.about-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x213ba464

- id: inhabit.with-by.passive.thing
  head: inhabit
  class: passive
  subject: THING
  wrong: with
  right: by
  elements: group
  route: annotated
  count: 1
  fired: 1
  mined: x11f6ebc6

- id: inquiry.on-about.noun
  head: inquiry
  class: noun
  wrong: 'on'
  right: about
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: x5f0a409d

- id: insist.in-on.verb.person
  head: insist
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: it
  message: '"{head}" always goes with "on". Learn the two words together.'
  route: annotated
  count: 1
  fired: 1
  mined: xe3f73c0c

- id: inspection.to-of.noun
  head: inspection
  class: noun
  wrong: to
  right: of
  elements: facility
  route: annotated
  count: 1
  fired: 1
  mined: x65defe01

- id: integrate.in-into.verb.person
  head: integrate
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: into
  elements: society
  similar: integrate.to-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe3e122f3

- id: integrate.to-into.verb.person
  head: integrate
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: into
  elements: culture
  similar: integrate.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4bb3bc73

- id: interested.by-in.adjective
  head: interested
  class: adjective
  wrong: by
  right: in
  elements: article, NAME, politics, SPORTING, art, history, music, SPORT, it, job, astronomy, thing,
    that, kind, language, story, this, literature, fashion, culture, anything, be, game, project, way,
    volunteering
  message: '"{head}" always goes with "in": interested in music, an interest in art.'
  similar: interested.on, interested.about
  route: annotated
  count: 1
  fired: 1
  mined: xf6535281

- id: interfere.into-in.verb.person
  head: interfere
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: into
  right: in
  elements: life, affair
  similar: interfere.none-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x085d15ea

- id: interfere.none-in.verb.person
  head: interfere
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: affair
  similar: interfere.into-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc7969502

- id: interview.to-with.noun
  head: interview
  class: noun
  wrong: to
  right: with
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x0fd2095d

- id: introduce.at-none.verb.person
  head: introduce
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: none
  elements: PERSON, concept, it, VEHICLE
  optional:
    to: PERSON, NAME, family
    in: YEAR, turn, week
    as: evidence, NAME, measure
  route: annotated
  count: 1
  fired: 1
  mined: x44150343

- id: invention.over-of.noun
  head: invention
  class: noun
  wrong: over
  right: of
  elements: century, PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xbbe53ed4

- id: invest-it.into-in.verb.person
  head: invest
  class: verb
  subject: PERSON
  cases:
    object: money
  wrong: into
  right: in
  elements: technology
  message: '"{head}" goes with "in". Learn the two words together.'
  similar: invest-it.on-in.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x14f83d35

- id: investigate.about-none.verb.person
  head: investigate
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: none
  elements: crime
  route: annotated
  count: 1
  fired: 1
  mined: x1d228203

- id: investment.on-in.noun
  head: investment
  class: noun
  wrong: 'on'
  right: in
  elements: research, PLACE, capital
  route: annotated
  count: 1
  fired: 1
  mined: xf7cf1f01

- id: invite-it.for-to.verb.person
  head: invite
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: for
  right: to
  elements: concert, wedding, house
  similar: invite-it.in-to.verb.person, invite.at-to.passive.thing, invite.from-by.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: xdb249a0d

- id: invite-it.in-to.verb.person
  head: invite
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: in
  right: to
  elements: meeting, party, dinner, wedding, concert, lunch
  optional:
    for: dinner, FOOD, party
  similar: invite-it.for-to.verb.person, invite.at-to.passive.thing, invite.from-by.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: x65ad0a7c

- id: invite.at-to.passive.thing
  head: invite
  class: passive
  subject: THING
  wrong: at
  right: to
  elements: NAME
  similar: invite-it.for-to.verb.person, invite-it.in-to.verb.person, invite.from-by.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: x0d3c3f2b

- id: invite.from-by.passive.person
  head: invite
  class: passive
  subject: PERSON
  wrong: from
  right: by
  elements: VEHICLE
  similar: invite-it.for-to.verb.person, invite-it.in-to.verb.person, invite.at-to.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x8b0cc317

- id: jealous.about-of.adjective
  head: jealous
  class: adjective
  wrong: about
  right: of
  elements: PERSON, success
  message: The adjective "{head}" goes with "of". Learn the two words together.
  similar: jealous.against-of.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x92ba0878

- id: jealous.against-of.adjective
  head: jealous
  class: adjective
  wrong: against
  right: of
  elements: PERSON, success
  message: The adjective "{head}" goes with "of". Learn the two words together.
  similar: jealous.about-of.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xe79e73d5

- id: job.in-of.noun
  head: job
  class: noun
  wrong: in
  right: of
  elements: GERUND, PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x96e0d1cf

- id: join-it.with-in.verb.person
  head: join
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: with
  right: in
  elements: moment, YEAR
  optional:
    for: dinner, lunch, drink
    at: age, PLACE, station
    after: GERUND, term, murder
  similar: join.in-none.verb.person, join.to-none.verb.person, join.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9e19e548

- id: join.to-none.verb.person
  head: join
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: market
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: join.in-none.verb.person, join-it.with-in.verb.person, join.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x445d4cc2

- id: join.with-none.verb.person
  head: join
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: team, club, army, force, navy, company, party, cult, union, band, choir, gang, queue, effort,
    camp, cause, conversation, orchestra, rank, side, project, community, guild, military, organization,
    movement
  optional:
    in: GERUND, YEAR, PLACE
    for: dinner, lunch, drink
    at: age, PLACE, station
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: join.in-none.verb.person, join-it.with-in.verb.person, join.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc88ddfe7

- id: journey.with-on.noun
  head: journey
  class: noun
  wrong: with
  right: 'on'
  elements: VEHICLE
  route: annotated
  count: 1
  fired: 1
  mined: x94227f6d

- id: jump.into-at.verb.thing
  head: jump
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: into
  right: at
  elements: it
  route: annotated
  count: 1
  fired: 1
  mined: xbf21a2de

- id: keen.at-on.adjective
  head: keen
  class: adjective
  wrong: at
  right: 'on'
  elements: SPORTING, GERUND, music, idea
  message: The adjective "{head}" goes with "on". Learn the two words together.
  similar: keen.of-on.adjective, keen.to-on.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x005e5cc3

- id: keen.of-on.adjective
  head: keen
  class: adjective
  wrong: of
  right: 'on'
  elements: GERUND
  message: The adjective "{head}" goes with "on". Learn the two words together.
  similar: keen.at-on.adjective, keen.to-on.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xa2b099c9

- id: keen.to-on.adjective
  head: keen
  class: adjective
  wrong: to
  right: 'on'
  elements: GERUND
  message: The adjective "{head}" goes with "on". Learn the two words together.
  similar: keen.at-on.adjective, keen.of-on.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xc86463c4

- id: keep-it.in-at.verb.person
  head: keep
  class: verb
  subject: PERSON
  cases:
    object: foot
  wrong: in
  right: at
  elements: temperature
  similar: keep-it.in-on.verb.thing, keep-it.with-on.verb.person, keep.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x07cb627b

- id: keep-it.in-on.verb.thing
  head: keep
  class: verb
  subject: THING
  cases:
    object: PERSON
  wrong: in
  right: 'on'
  elements: day
  optional:
    from: GERUND, NAME, something
  message: Use "on" for one day or one special event (on that day, on my birthday, on this occasion).
  similar: keep-it.in-at.verb.person, keep-it.with-on.verb.person, keep.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x80b6935d

- id: keep-it.with-on.verb.person
  head: keep
  class: verb
  subject: PERSON
  cases:
    object: VEHICLE
  wrong: with
  right: 'on'
  elements: budget, leash, suitcase
  optional:
    in: mind, NAME, place
    from: GERUND, PERSON, NAME
    for: PERSON, year, day
  similar: keep-it.in-at.verb.person, keep-it.in-on.verb.thing, keep.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4a4e3519

- id: keep.on-in.verb.person
  head: keep
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: heart, mind, touch
  similar: keep-it.in-at.verb.person, keep-it.in-on.verb.thing, keep-it.with-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7054de0f

- id: key.in-to.noun
  head: key
  class: noun
  wrong: in
  right: to
  elements: future, success, door
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: x3ea51e66

- id: kick-it.in-into.verb.person
  head: kick
  class: verb
  subject: PERSON
  cases:
    object: ball
  wrong: in
  right: into
  elements: goal
  optional:
    for: reason, GERUND, that
    'off': course, mind, VEHICLE
  similar: kick.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4beed7a5

- id: kick.to-none.verb.person
  head: kick
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: it, ball, NAME, dog, ass, door
  optional:
    in: ball, stomach, face
    for: reason, GERUND, that
    into: goal, net
  similar: kick-it.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x585bda72

- id: kid.of-in.noun
  head: kid
  class: noun
  wrong: of
  right: in
  elements: school, class
  route: annotated
  count: 1
  fired: 1
  mined: x614397a4

- id: kill-it.by-with.verb.person
  head: kill
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: by
  right: with
  elements: gun, stone
  optional:
    in: YEAR, PLACE, defense
    for: GERUND, insurance, SPORTING
    at: age, end, time
  route: annotated
  count: 1
  fired: 1
  mined: x88e782ba

- id: kind.for-to.adjective
  head: kind
  class: adjective
  wrong: for
  right: to
  elements: PERSON, other
  message: 'Use "to" for the person that you treat in this way: "{head} to someone".'
  similar: kind.with-to.adjective.any
  route: annotated
  count: 1
  fired: 1
  mined: x7e3e7408

- id: kiss.from-on.noun
  head: kiss
  class: noun
  wrong: from
  right: 'on'
  elements: cheek
  route: annotated
  count: 1
  fired: 1
  mined: x7211144c

- id: know-it.with-at.verb.person
  head: know
  class: verb
  subject: PERSON
  cases:
    object: much
  wrong: with
  right: at
  elements: NUMBER, time
  optional:
    for: year, time, month
    about: PERSON, PLACE, NAME
    by: name, sight, WEEK
  similar: know.by-in.passive.thing, know.for-to.verb.person, know.none-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa0488696

- id: know.by-in.passive.thing
  head: know
  class: passive
  subject: THING
  wrong: by
  right: in
  elements: history
  optional:
    as: NAME, PERSON, love
  similar: know-it.with-at.verb.person, know.for-to.verb.person, know.none-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xac94f8d5

- id: know.for-to.verb.person
  head: know
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: to
  elements: GERUND
  optional:
    about: PERSON, it, this
  similar: know-it.with-at.verb.person, know.by-in.passive.thing, know.none-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdde4ab4d

- id: know.none-about.verb.person
  head: know
  class: verb
  subject: PERSON
  wrong: none
  right: about
  elements: weather, party
  message: After "{head}", use "about" to give the topic.
  similar: know-it.with-at.verb.person, know.by-in.passive.thing, know.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb25d3731

- id: know.none-to.verb.person
  head: know
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: GERUND
  similar: know-it.with-at.verb.person, know.by-in.passive.thing, know.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe2241511

- id: know.on-in.passive.person
  head: know
  class: passive
  subject: PERSON
  wrong: 'on'
  right: in
  elements: history, PLACE
  optional:
    as: NAME, PERSON, travel
  similar: know-it.with-at.verb.person, know.by-in.passive.thing, know.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x96abb6da

- id: know.through-to.passive.person
  head: know
  class: passive
  subject: PERSON
  wrong: through
  right: to
  elements: PERSON
  optional:
    as: PERSON, NAME
  similar: know-it.with-at.verb.person, know.by-in.passive.thing, know.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0919d00c

- id: know.with-as.passive.person
  head: know
  class: passive
  subject: PERSON
  wrong: with
  right: as
  elements: temple, NAME, NUMBER
  similar: know-it.with-at.verb.person, know.by-in.passive.thing, know.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x31b5b902

- id: knowledge.between-among.noun
  head: knowledge
  class: noun
  wrong: between
  right: among
  elements: PERSON
  similar: knowledge.about-of.noun, knowledge.in-of.noun, knowledge.on-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x5fd0e844

- id: knowledge.on-of.noun
  head: knowledge
  class: noun
  wrong: 'on'
  right: of
  elements: computer, NAME, PERSON, english, language, geography, system, world
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  similar: knowledge.about-of.noun, knowledge.in-of.noun, knowledge.between-among.noun
  route: annotated
  count: 1
  fired: 1
  mined: xdc64f674

- id: lack.in-of.noun
  head: lack
  class: noun
  wrong: in
  right: of
  elements: mean, sleep, money, water, oxygen, knowledge, interest, fund, evidence, activity, experience,
    understanding, trust, empathy, exercise, ability, datum
  optional:
    for: GERUND, action, PERSON
    'on': NAME, tool, origin
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: xc819a42d

- id: lady.of-in.noun
  head: lady
  class: noun
  wrong: of
  right: in
  elements: world
  message: We think of the world, the sky and the air as spaces around things, so they take "in".
  route: annotated
  count: 1
  fired: 1
  mined: x2f553d11

- id: lake.on-in.noun
  head: lake
  class: noun
  wrong: 'on'
  right: in
  elements: PLACE
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: xcd4add68

- id: landmark.of-for.noun
  head: landmark
  class: noun
  wrong: of
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x79112098

- id: landscape.in-of.noun
  head: landscape
  class: noun
  wrong: in
  right: of
  elements: island
  route: annotated
  count: 1
  fired: 1
  mined: xb382d8bf

- id: late.to-for.adjective
  head: late
  class: adjective
  wrong: to
  right: for
  elements: date, VEHICLE, dinner, appointment
  route: annotated
  count: 1
  fired: 1
  mined: x4e7d802c

- id: laugh.about-at.verb.person
  head: laugh
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: at
  elements: idea, PERSON, joke, NAME
  message: 'Use "at" for the person that a smile, a laugh or a shout is aimed at: "{head} at".'
  similar: laugh.of-at.verb.person, laugh.with-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xda5229ca

- id: laugh.of-at.verb.person
  head: laugh
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: at
  elements: PERSON, joke
  message: 'Use "at" for the person that a smile, a laugh or a shout is aimed at: "{head} at".'
  similar: laugh.about-at.verb.person, laugh.with-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcfde31e9

- id: laugh.with-at.verb.person
  head: laugh
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: at
  elements: work, joke, mistake
  message: 'Use "at" for the person that a smile, a laugh or a shout is aimed at: "{head} at".'
  similar: laugh.about-at.verb.person, laugh.of-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe30b817c

- id: law.in-on.noun
  head: law
  class: noun
  wrong: in
  right: 'on'
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xb325b23c

- id: lead-it.from-to.verb.person
  head: lead
  class: verb
  subject: PERSON
  cases:
    object: dog
  wrong: from
  right: to
  elements: PERSON
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: lead.none-to.verb.person, lead.none-to.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xb852add1

- id: lead.none-to.verb.person
  head: lead
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: future, GERUND, failure, death, problem
  optional:
    in: century, YEAR, artery
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: lead-it.from-to.verb.person, lead.none-to.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x2eeaeead

- id: lead.none-to.verb.thing
  head: lead
  class: verb
  subject: THING
  wrong: none
  right: to
  elements: lot, GERUND, failure, problem, war, increase, another, creation, success, result, loss,
    anemia, formation, behavior, establishment, shortage, outcome, conflict, improvement, infection,
    disorder, consequence, feeling, action, disease, perception
  optional:
    in: YEAR, which, turn
    by: powerful, company, PERSON
    for: PERSON, threonine, design
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: lead-it.from-to.verb.person, lead.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4b1798b2

- id: learn-it.in-on.verb.person
  head: learn
  class: verb
  subject: PERSON
  cases:
    object: something
  wrong: in
  right: 'on'
  elements: hand
  optional:
    from: PERSON, mistake, NAME
    about: PERSON, GERUND, disorder
    by: heart, GERUND, PERSON
  similar: learn.none-about.verb.person, learn.at-none.verb.person, learn.at-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x77cc9f1d

- id: learn.at-none.verb.person
  head: learn
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: none
  elements: PERSON, more, language, english, lot, lesson, something, thing, it, word, that, anything,
    skill, way, nothing, poem, truth, much, this, karate, everything, technique, information, MINST,
    song, vocabulary
  optional:
    in: PLACE, school, NAME
    from: PERSON, mistake, NAME
    about: PERSON, GERUND, disorder
  similar: learn.none-about.verb.person, learn-it.in-on.verb.person, learn.at-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x09ee5bec

- id: learn.at-on.verb.person
  head: learn
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: course
  optional:
    in: which, article, chapter
  similar: learn.none-about.verb.person, learn-it.in-on.verb.person, learn.at-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa31b0b42

- id: learn.by-at.verb.person
  head: learn
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: at
  elements: pace, school
  similar: learn.none-about.verb.person, learn-it.in-on.verb.person, learn.at-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdef710a3

- id: learn.of-none.verb.person
  head: learn
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: language, more, english, lot, lesson, something, thing, it, word, that, anything, skill,
    way, nothing, poem, truth, much, karate, everything, technique, information, MINST, song, vocabulary,
    name, craft
  optional:
    in: PLACE, school, NAME
    from: PERSON, mistake, NAME
    about: PERSON, GERUND, disorder
  similar: learn.none-about.verb.person, learn-it.in-on.verb.person, learn.at-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd5343adf

- id: learn.to-none.verb.thing
  head: learn
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: none
  elements: language, lesson
  similar: learn.none-about.verb.person, learn-it.in-on.verb.person, learn.at-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2fa6c4e6

- id: leave-it.on-in.verb.person
  head: leave
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: 'on'
  right: in
  elements: garden, room, peace, locker, lurch
  optional:
    at: CLOCK, home, NAME
    for: PERSON, PLACE, NAME
    to: PERSON, it, chance
  similar: leave.from-none.verb.any, leave.at-in.verb.person, leave.to-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5ac2852e

- id: leave.at-in.verb.person
  head: leave
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: middle, hurry
  similar: leave.from-none.verb.any, leave-it.on-in.verb.person, leave.to-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd7fa15b4

- id: leave.to-for.verb.person
  head: leave
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: job
  optional:
    at: CLOCK, NUMBER, break
    'on': WEEK, VEHICLE, DATE
    in: hour, beginning, SEASON
  similar: leave.from-none.verb.any, leave-it.on-in.verb.person, leave.at-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3c4d4b0e

- id: level.for-of.noun
  head: level
  class: noun
  wrong: for
  right: of
  elements: activity, education, NAME, government, trade, oxygen, pollution, performance, utility, substance,
    proficiency, analysis, hormone, commitment, protein, stress, organization, service, bilirubin, cell,
    flexibility, support, satisfaction, income, demand, freedom
  optional:
    in: blood, society, NAME
    among: PERSON, variety
  similar: level.in-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x9f2ddd02

- id: level.in-of.noun
  head: level
  class: noun
  wrong: in
  right: of
  elements: VEHICLE, education, output, government, trade, oxygen, pollution, performance, utility,
    substance, proficiency, analysis, hormone, commitment, protein, stress, service, cholesterol, bilirubin,
    flexibility, support, satisfaction, income, demand, freedom, risk
  optional:
    among: PERSON, variety
    for: culture, PERSON, company
  similar: level.for-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x30561229

- id: life.on-to.noun
  head: life
  class: noun
  wrong: 'on'
  right: to
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xeb9106ba

- id: light.of-in.noun
  head: light
  class: noun
  wrong: of
  right: in
  elements: room
  message: 'Use "in" when you are inside a building, a room or a space with edges: "{right} {object}".'
  route: annotated
  count: 1
  fired: 1
  mined: xc31a40d2

- id: like.at-none.verb.person
  head: like
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: none
  elements: village, PERSON, FOOD, it, DRINK, that, SPORT, way, music, job, book, SPORTING, idea, movie,
    dog, this, kind, cream, most, song, game, VEHICLE, school, cat, language, color
  optional:
    in: PLACE, way, spite
    with: FOOD, breakfast, DRINK
    for: view, fact, example
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: like.between-from.verb.person, like.from-about.verb.person, like.of-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa4225b88

- id: like.between-from.verb.person
  head: like
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: between
  right: from
  elements: activity
  optional:
    in: future, addition, SEASON
    at: camp, end, nightfall
  similar: like.at-none.verb.person, like.from-about.verb.person, like.of-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3dd40460

- id: like.from-about.verb.person
  head: like
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: about
  elements: experience, it
  similar: like.at-none.verb.person, like.between-from.verb.person, like.of-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x46673f6c

- id: like.of-about.verb.person
  head: like
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: about
  elements: experience
  similar: like.at-none.verb.person, like.between-from.verb.person, like.from-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe272bc15

- id: like.of-none.verb.person
  head: like
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: PERSON, FOOD, it, DRINK, that, SPORT, way, music, job, book, SPORTING, idea, movie, dog,
    this, kind, cream, most, song, game, VEHICLE, school, cat, language, color, story
  optional:
    in: PLACE, way, spite
    with: FOOD, breakfast, DRINK
    for: view, fact, example
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: like.at-none.verb.person, like.between-from.verb.person, like.from-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd9bdca01

- id: like.on-in.verb.person
  head: like
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: time
  optional:
    at: camp, end, nightfall
  similar: like.at-none.verb.person, like.between-from.verb.person, like.from-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcd90d4ae

- id: like.to-none.verb.person
  head: like
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, it, DRINK, that, SPORT, way, music, job, book, SPORTING, idea, movie, dog, this,
    kind, cream, most, song, game, VEHICLE, cat, language, color, SEASON, story, fish
  optional:
    in: PLACE, way, spite
    with: FOOD, breakfast, DRINK
    for: view, fact, example
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: like.at-none.verb.person, like.between-from.verb.person, like.from-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9db79e0e

- id: link.none-to.verb.person
  head: link
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: page
  route: annotated
  count: 1
  fired: 1
  mined: xef939f6a

- id: list.for-of.noun
  head: list
  class: noun
  wrong: for
  right: of
  elements: possibility, thing, name, activity, question, company, book, word, place, item
  route: annotated
  count: 1
  fired: 1
  mined: x0fb561e4

- id: listen-it.at-in.verb.person
  head: listen
  class: verb
  subject: PERSON
  cases:
    object: music
  wrong: at
  right: in
  elements: class
  similar: listen.object, listen-it.by-for.verb.person, listen.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8794a4a8

- id: listen-it.by-for.verb.person
  head: listen
  class: verb
  subject: PERSON
  cases:
    object: NAME
  wrong: by
  right: for
  elements: time
  similar: listen.object, listen-it.at-in.verb.person, listen.in-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe2299841

- id: listen.in-with.verb.person
  head: listen
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: with
  elements: patience, stethoscope
  optional:
    to: PERSON, music, radio
    for: hour, change, minute
    'on': website, radio, weekend
  similar: listen.object, listen-it.at-in.verb.person, listen-it.by-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x256cca52

- id: live.at-in.verb.person
  head: live
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: dormitory, city, country, town, world, village, neighborhood, area, apartment, building,
    community, poverty, society, neighbourhood, part, tent, suburb, state, land, middle, past, mansion,
    countryside, flat
  optional:
    for: year, month, time
    with: PERSON, family, facade
    since: YEAR, year, month
  message: '"{head}" needs a preposition before the place. Use "in" for a town or for somewhere you
    are inside.'
  similar: live.to-in.verb.person, live.in-on.verb.person, live.since-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x12b864b5

- id: live.at-on.verb.person
  head: live
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: moon, floor, street, FOOD, island, earth, farm, outskirts, side, own, welfare, planet, income
  optional:
    for: generation, year, time
  similar: live.to-in.verb.person, live.in-on.verb.person, live.since-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x08c056f0

- id: live.behind-in.verb.person
  head: live
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: behind
  right: in
  elements: shadow, PLACE, NAME, house, city, country, town, world, village, neighborhood, area, apartment,
    place, building, community, poverty, time, peace, society, cabin, neighbourhood, part, tent, suburb,
    PERSON, age
  optional:
    for: year, month, time
    with: PERSON, family, facade
    since: YEAR, year, month
  message: '"{head}" needs a preposition before the place. Use "in" for a town or for somewhere you
    are inside.'
  similar: live.to-in.verb.person, live.in-on.verb.person, live.since-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6d486224

- id: live.by-in.verb.person
  head: live
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: in
  elements: area, PLACE, house, city, country, town, world, village, neighborhood, apartment, place,
    building, community, poverty, peace, society, cabin, neighbourhood, part, tent, suburb, state, castle,
    land, middle, past
  optional:
    for: year, month, time
    with: PERSON, family, facade
    since: YEAR, year, month
  message: '"{head}" needs a preposition before the place. Use "in" for a town or for somewhere you
    are inside.'
  similar: live.to-in.verb.person, live.in-on.verb.person, live.since-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x91f95031

- id: live.from-in.verb.person
  head: live
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: in
  elements: PLACE, city, country, town, world, village, neighborhood, apartment, building, community,
    poverty, peace, society, cabin, neighbourhood, part, tent, suburb, age, state, castle, land, middle,
    past, home, mansion
  optional:
    at: NAME, home, PERSON
  message: '"{head}" needs a preposition before the place. Use "in" for a town or for somewhere you
    are inside.'
  similar: live.to-in.verb.person, live.in-on.verb.person, live.since-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd713570e

- id: live.from-since.verb.person
  head: live
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: since
  elements: MONTH
  optional:
    in: PLACE, NAME, house
    for: year, month, time
    with: PERSON, family, facade
  similar: live.to-in.verb.person, live.in-on.verb.person, live.since-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x814b07d6

- id: live.on-in.verb.person
  head: live
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: wild, PLACE, house, city, country, town, village, neighborhood, area, apartment, place,
    building, community, poverty, peace, society, cabin, neighbourhood, part, tent, suburb, age, state,
    castle, middle, past
  optional:
    for: year, month, time
    with: PERSON, family, facade
    since: YEAR, year, month
  message: '"{head}" needs a preposition before the place. Use "in" for a town or for somewhere you
    are inside.'
  similar: live.to-in.verb.person, live.in-on.verb.person, live.since-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6fdd5e93

- id: live.with-on.verb.person
  head: live
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: 'on'
  elements: dollar, floor, street, island, moon, earth, farm, outskirts, side, own, welfare, planet,
    yen
  optional:
    for: generation, year, time
  similar: live.to-in.verb.person, live.in-on.verb.person, live.since-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xba9e6eec

- id: locate.in-on.passive.thing
  head: locate
  class: passive
  subject: THING
  wrong: in
  right: 'on'
  elements: equator, coast
  similar: locate.on-in.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: x63879913

- id: locate.on-in.passive.person
  head: locate
  class: passive
  subject: PERSON
  wrong: 'on'
  right: in
  elements: centre, PLACE, town, area, building
  similar: locate.in-on.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x53e01df4

- id: look-up-it.from-on.verb.person
  head: look
  class: verb
  subject: PERSON
  particle: up
  cases:
    object: it
  wrong: from
  right: 'on'
  elements: internet
  optional:
    in: dictionary, study, office
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3d9e9872

- id: look-up.for-none.verb.person
  head: look
  class: verb
  subject: PERSON
  particle: up
  cases:
    object: NONE
  wrong: for
  right: none
  elements: information, word, it
  optional:
    in: dictionary, study, office
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x042554a3

- id: look.after-at.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: after
  right: at
  elements: number, watch, picture, this, face, sky, map, flower, clock, problem, NUMBER, photo, building,
    cloud, floor, star, FOOD, mess, cow, PLACE, example, painting, rose, book, world, eye
  optional:
    in: mirror, way, surprise
    with: eye, interest, smile
    for: moment, second, minute
  message: Use "{head} at" when you turn your eyes to something.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x67eb9a45

- id: look.after-for.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: after
  right: for
  elements: box, job, key, something, work, place, sign, way, FOOD, book, information, opportunity,
    experience, glass, pen, word, room, trouble, weapon, change, cause, treatment, apartment, treasure,
    needle, hour
  optional:
    in: PLACE, haystack, place
    with: PERSON, vacancy, logo
    at: school, time, NUMBER
  message: Use "{head} for" when you are trying to find or catch something.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x61ba35c7

- id: look.at-in.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: direction
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc5b1a0eb

- id: look.from-to.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: to
  elements: GERUND, reply, answer, it, future, visit, vacation, response, holiday
  optional:
    for: help, guidance, opportunity
    as: generation, line, place
  message: The phrase is "look forward to", and "to" is always part of it.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcc1ab41c

- id: look.in-to.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: to
  elements: receive, answer, visit, vacation
  optional:
    for: help, guidance, opportunity
    as: generation, line, place
  message: The phrase is "look forward to", and "to" is always part of it.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5e72b32b

- id: look.of-to.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: to
  elements: GERUND, reply
  optional:
    for: help, guidance, opportunity
    as: generation, line, place
  message: The phrase is "look forward to", and "to" is always part of it.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x87ecb4d6

- id: look.on-at.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: situation, watch, picture, sky, flower, clock, photo, cloud, star, mess, cow, PLACE, example,
    cat, rose, window, notepad, tulip, photograph, light, door
  optional:
    in: mirror, way, surprise
    with: eye, interest, smile
    for: moment, second, minute
  message: Use "{head} at" when you turn your eyes to something.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0a3ae51a

- id: look.on-at.verb.thing
  head: look
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: look, example, each, some
  optional:
    in: detail, depth, amazement
    with: anxiety, smile, irritation
    as: competition, interaction, whole
  message: Use "{head} at" when you turn your eyes to something.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb76d5c3c

- id: look.on-to.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: to
  elements: GERUND, reply, answer, future, response
  optional:
    for: help, guidance, opportunity
    as: generation, line, place
  message: The phrase is "look forward to", and "to" is always part of it.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0d2ce30b

- id: look.over-after.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: over
  right: after
  elements: PERSON, dog, cat
  optional:
    for: PERSON, year
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x833ea310

- id: look.through-for.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: through
  right: for
  elements: book, job, key, something, work, place, sign, way, FOOD, VEHICLE, information, dog, opportunity,
    experience, house, pen, word, cat, room, trouble, weapon, change, cause, treatment, apartment
  optional:
    in: PLACE, haystack, place
    with: PERSON, vacancy, logo
    at: school, time, NUMBER
  message: Use "{head} for" when you are trying to find or catch something.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe4791699

- id: look.to-for.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: help, job, key, something, sign, book, information, glass, pen, word, trouble, weapon, treatment,
    treasure, needle, hour, thing
  optional:
    in: PLACE, haystack, place
    with: PERSON, vacancy, logo
    at: school, time, NUMBER
  message: Use "{head} for" when you are trying to find or catch something.
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5cdf6336

- id: look.with-in.verb.person
  head: look
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: in
  elements: way, mirror
  optional:
    at: PERSON, NAME, watch
    for: moment, second, minute
    from: point, angle, side
  similar: look.none-at.verb.person, look.for-to.verb.person, look.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd8ab0c76

- id: lose.on-in.passive.person
  head: lose
  class: passive
  subject: PERSON
  wrong: 'on'
  right: in
  elements: street, forest, wood, thought, city
  route: annotated
  count: 1
  fired: 1
  mined: x845528e2

- id: lot.of-about.noun
  head: lot
  class: noun
  wrong: of
  right: about
  elements: cooking
  similar: lot.on-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xd31fc1ea

- id: lot.on-of.noun
  head: lot
  class: noun
  wrong: 'on'
  right: of
  elements: SPORT, PERSON, money, time, thing, fun, FOOD, work, book, problem, question, DRINK, place,
    trouble, water, weight, information, GERUND, love, idea, activity, noise, stuff, restaurant, snow,
    rain
  optional:
    in: PLACE, NAME, park
    for: PERSON, fun, attention
    about: astronomy, mathematics, GERUND
  similar: lot.of-about.noun
  route: annotated
  count: 1
  fired: 1
  mined: x1fbda4a4

- id: love.in-with.noun
  head: love
  class: noun
  wrong: in
  right: with
  elements: PERSON, other
  similar: love.to-none.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: xa6c0e525

- id: major.none-in.verb.person
  head: major
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: english, literature
  optional:
    at: university, college
  route: annotated
  count: 1
  fired: 1
  mined: x044987e2

- id: make-it.by-for.verb.thing
  head: make
  class: verb
  subject: THING
  cases:
    object: way
  wrong: by
  right: for
  elements: example
  optional:
    in: which, tree, century
    to: PERSON, NAME, day
    at: time, rate, PLACE
  similar: make.by-for.verb.person, make.by-of.passive.person, make-it.in-as.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xead0680a

- id: make-it.in-as.verb.person
  head: make
  class: verb
  subject: PERSON
  cases:
    object: rule
  wrong: in
  right: as
  elements: result
  optional:
    for: PERSON, NAME, dinner
    to: PERSON, PLACE, NAME
    with: PERSON, hand, NAME
  similar: make.by-for.verb.person, make.by-of.passive.person, make-it.by-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x8b23530d

- id: make-it.in-to.verb.thing
  head: make
  class: verb
  subject: THING
  cases:
    object: change
  wrong: in
  right: to
  elements: system
  optional:
    for: PERSON, period, NAME
    at: time, rate, PLACE
    'on': sale, day, drink
  similar: make.by-for.verb.person, make.by-of.passive.person, make-it.by-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xab8ef16e

- id: make-it.on-for.verb.person
  head: make
  class: verb
  subject: PERSON
  cases:
    object: effort
  wrong: 'on'
  right: for
  elements: business, dinner
  optional:
    in: GERUND, time, YEAR
    to: PERSON, PLACE, NAME
    with: PERSON, hand, NAME
  similar: make.by-for.verb.person, make.by-of.passive.person, make-it.by-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xdbbde1cd

- id: make-it.on-in.verb.thing
  head: make
  class: verb
  subject: THING
  cases:
    object: product
  wrong: 'on'
  right: in
  elements: industry
  optional:
    for: PERSON, so, year
  similar: make.by-for.verb.person, make.by-of.passive.person, make-it.by-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x864d905c

- id: make-it.to-for.verb.person
  head: make
  class: verb
  subject: PERSON
  cases:
    object: menu
  wrong: to
  right: for
  elements: dinner
  similar: make.by-for.verb.person, make.by-of.passive.person, make-it.by-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x87978d1b

- id: make-up.by-of.passive.person
  head: make
  class: passive
  subject: PERSON
  particle: up
  wrong: by
  right: of
  elements: PERSON
  similar: make.by-for.verb.person, make.by-of.passive.person, make-it.by-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xe6436878

- id: make.by-from.passive.person
  head: make
  class: passive
  subject: PERSON
  wrong: by
  right: from
  elements: rock
  similar: make.by-for.verb.person, make.by-of.passive.person, make-it.by-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x45b84d49

- id: make.in-for.passive.person
  head: make
  class: passive
  subject: PERSON
  wrong: in
  right: for
  elements: sake
  similar: make.by-for.verb.person, make.by-of.passive.person, make-it.by-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x6bcbe70e

- id: make.in-on.verb.thing
  head: make
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: hand
  similar: make.by-for.verb.person, make.by-of.passive.person, make-it.by-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x7ad30883

- id: make.on-to.passive.thing
  head: make
  class: passive
  subject: THING
  wrong: 'on'
  right: to
  elements: it
  similar: make.by-for.verb.person, make.by-of.passive.person, make-it.by-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x1bac4073

- id: mall.of-in.noun
  head: mall
  class: noun
  wrong: of
  right: in
  elements: PLACE
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: xa6dae092

- id: man.in-at.noun
  head: man
  class: noun
  wrong: in
  right: at
  elements: work
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  route: annotated
  count: 1
  fired: 1
  mined: xe14a0fc5

- id: manager.at-of.noun
  head: manager
  class: noun
  wrong: at
  right: of
  elements: theatre, hotel
  route: annotated
  count: 1
  fired: 1
  mined: x86b3ea69

- id: market.of-in.noun
  head: market
  class: noun
  wrong: of
  right: in
  elements: town
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: x43f31f7f

- id: marry.with
  head: marry
  class: verb
  cases:
    object: NONE
  wrong: with
  right: none
  elements: PERSON, NAME
  message: You marry someone, with no preposition. You are married "to" someone.
  similar: marry.none-to.passive.person, marry.with-to.passive.any, marry.with-none.verb.person
  count: 1
  fired: 1
  mined: x098793dd

- id: marry.with-none.verb.person
  head: marry
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: PERSON, NAME
  optional:
    for: money, card, better
    in: YEAR, PLACE, ninety
    to: PERSON, camel
  message: You marry someone, with no preposition. You are married "to" someone.
  similar: marry.none-to.passive.person, marry.with-to.passive.any, marry.with
  route: annotated
  count: 1
  fired: 1
  mined: x0ff19d62

- id: masterpiece.of-by.noun
  head: masterpiece
  class: noun
  wrong: of
  right: by
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xa45e9d29

- id: match.to-none.verb.thing
  head: match
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: none
  elements: taste
  similar: match.with-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xaff745be

- id: match.with-none.verb.thing
  head: match
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: with
  right: none
  elements: increase
  similar: match.to-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x62c105b5

- id: matter.about-of.noun
  head: matter
  class: noun
  wrong: about
  right: of
  elements: health, GERUND, time, debate, importance, life, day, minute, fact, week, taste, opinion,
    second, month
  similar: matter.none-to.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xc45b82db

- id: matter.none-to.verb.thing
  head: matter
  class: verb
  subject: THING
  wrong: none
  right: to
  elements: PERSON
  similar: matter.about-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xd10b093b

- id: mean.on-none.verb.thing
  head: mean
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: day, anything, thing, nothing, something, lot, end, PERSON, much, more, death, FOOD, loss,
    war
  optional:
    to: PERSON, NAME
    in: NAME, place, tongue
  similar: mean.with-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9bb72d68

- id: mean.with-for.verb.person
  head: mean
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: for
  elements: PERSON
  similar: mean.on-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x3642e402

- id: meaning.to-for.noun
  head: meaning
  class: noun
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xdbfe4f7e

- id: measure.about-of.noun
  head: measure
  class: noun
  wrong: about
  right: of
  elements: energy, inflation, success
  route: annotated
  count: 1
  fired: 1
  mined: x78e22e2c

- id: meet-it.by-in.verb.person
  head: meet
  class: verb
  subject: PERSON
  cases:
    object: star
  wrong: by
  right: in
  elements: way, PLACE, lobby, street, front, NAME, life, SEASON, place
  optional:
    at: CLOCK, station, NAME
    'on': way, street, occasion
    for: time, lunch, breakfast
  similar: meet-it.in-at.verb.person, meet.at-in.verb.person, meet-up.at-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9b610740

- id: meet-up.at-on.verb.person
  head: meet
  class: verb
  subject: PERSON
  particle: up
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: street
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: meet-it.in-at.verb.person, meet.at-in.verb.person, meet-it.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa2f10a45

- id: meet.with-none.verb.thing
  head: meet
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: with
  right: none
  elements: band, need, requirement, standard, expectation, target, definition, challenge
  optional:
    at: station, which, charge
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: meet-it.in-at.verb.person, meet.at-in.verb.person, meet-it.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2b6e4a8b

- id: member.on-of.noun
  head: member
  class: noun
  wrong: 'on'
  right: of
  elements: it, NAME, family, group, club, team, community, party, society, class, public, PERSON, PLACE,
    committee, system, household, parliament, gang, band, staff, council, organization, cabinet, tribe,
    generation, clan
  optional:
    in: chamber, school, NAME
  message: 'Use "of" for the whole that someone or something belongs to: a member of a club, part of
    life.'
  similar: member.in-of.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: x4153ba64

- id: memorable.to-for.adjective
  head: memorable
  class: adjective
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x5ec3d9a6

- id: mention.about-of.noun
  head: mention
  class: noun
  wrong: about
  right: of
  elements: GERUND, NAME
  similar: mention.about, mention.with-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdd6d569c

- id: mention.with-in.verb.person
  head: mention
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: in
  elements: advertisement
  message: 'Use "in" for what a text contains: it says in the letter, written in the advertisement.'
  similar: mention.about, mention.about-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xe8bf77f4

- id: method.in-of.noun
  head: method
  class: noun
  wrong: in
  right: of
  elements: GERUND, teaching, communication, production, analysis, transportation, distribution, execution
  route: annotated
  count: 1
  fired: 1
  mined: x36cb094c

- id: moment.on-in.noun
  head: moment
  class: noun
  wrong: 'on'
  right: in
  elements: day, history, life
  route: annotated
  count: 1
  fired: 1
  mined: xb744e186

- id: month.in-of.noun
  head: month
  class: noun
  wrong: in
  right: of
  elements: life, age, GERUND, pregnancy
  route: annotated
  count: 1
  fired: 1
  mined: xbece0491

- id: mood.of-for.noun
  head: mood
  class: noun
  wrong: of
  right: for
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: x56c326b5

- id: move-it.in-to.verb.person
  head: move
  class: verb
  subject: PERSON
  cases:
    object: time
  wrong: in
  right: to
  elements: afternoon
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: move-it.of-from.verb.person, move.in-to.verb.person, move.none-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb6504474

- id: move-it.of-from.verb.person
  head: move
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: of
  right: from
  elements: place
  optional:
    to: PLACE, left, right
    in: vain, time, reply
    into: cell, VEHICLE
  similar: move-it.in-to.verb.person, move.in-to.verb.person, move.none-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdaf62edf

- id: move.in-to.verb.person
  head: move
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: to
  elements: country, side
  optional:
    with: PERSON, family
    from: PLACE
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: move-it.in-to.verb.person, move-it.of-from.verb.person, move.none-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2959a73e

- id: move.none-in.verb.person
  head: move
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: direction, MONTH
  similar: move-it.in-to.verb.person, move-it.of-from.verb.person, move.in-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc7cfd649

- id: move.through-around.verb.person
  head: move
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: through
  right: around
  elements: court
  similar: move-it.in-to.verb.person, move-it.of-from.verb.person, move.in-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xebb5b817

- id: move.with-at.verb.person
  head: move
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: at
  elements: age
  optional:
    from: place, PLACE, here
    to: another, place, PLACE
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: move-it.in-to.verb.person, move-it.of-from.verb.person, move.in-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd22d91dd

- id: museum.from-in.noun
  head: museum
  class: noun
  wrong: from
  right: in
  elements: NAME, PLACE, city
  similar: museum.about-of.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: x38f3414c

- id: music.on-at.noun
  head: music
  class: noun
  wrong: 'on'
  right: at
  elements: volume
  route: annotated
  count: 1
  fired: 1
  mined: x2961a3be

- id: necessity.of-for.noun
  head: necessity
  class: noun
  wrong: of
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x5b885c49

- id: need.about-for.verb.person
  head: need
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: for
  elements: PLACE, NUMBER
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  similar: need.of-for.noun, need.to-none.verb.thing, need.for-in.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x72e3d437

- id: need.for-in.passive.thing
  head: need
  class: passive
  subject: THING
  wrong: for
  right: in
  elements: country
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: need.of-for.noun, need.to-none.verb.thing, need.about-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2dcb2bbb

- id: need.from-by.passive.person
  head: need
  class: passive
  subject: PERSON
  wrong: from
  right: by
  elements: PERSON
  similar: need.of-for.noun, need.to-none.verb.thing, need.about-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2fef0f0d

- id: need.in-for.noun
  head: need
  class: noun
  wrong: in
  right: for
  elements: communication, PERSON, change, action, reform, treatment
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  similar: need.of-for.noun, need.to-none.verb.thing, need.about-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf71ece01

- id: need.to-for.verb.person
  head: need
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: trip
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  similar: need.of-for.noun, need.to-none.verb.thing, need.about-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3b41b0c7

- id: news.in-on.noun
  head: news
  class: noun
  wrong: in
  right: 'on'
  elements: NAME, radio
  route: annotated
  count: 1
  fired: 1
  mined: x7d689f80

- id: nice.from-of.adjective
  head: nice
  class: adjective
  wrong: from
  right: of
  elements: PERSON
  similar: nice.with-to.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x8de8ab8a

- id: notice.from-by.passive.person
  head: notice
  class: passive
  subject: PERSON
  wrong: from
  right: by
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x115535d8

- id: number.in-of.noun
  head: number
  class: noun
  wrong: in
  right: of
  elements: accident, VEHICLE, restaurant, factor, reason, shop, building, company, death, vote, bars,
    proton, problem, element, species, sentence, GERUND, thing, service, attraction, station, organization,
    group, beach, option, disease
  optional:
    for: PERSON, GERUND, meeting
    'on': beach, maria, part
    with: set, text, pressure
  route: annotated
  count: 1
  fired: 1
  mined: x2139a14d

- id: o-clock.on-in.noun
  head: o'clock
  class: noun
  wrong: 'on'
  right: in
  elements: evening
  message: Say "in the morning", "in the afternoon" and "in the evening", but "at night".
  route: annotated
  count: 1
  fired: 1
  mined: x0ad779ce

- id: obsession.for-with.noun
  head: obsession
  class: noun
  wrong: for
  right: with
  elements: NAME
  route: annotated
  count: 1
  fired: 1
  mined: x26f1ab46

- id: offer.none-in.verb.person
  head: offer
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: month
  message: Use "in" for a time inside a longer period, such as a week, a month or a year.
  route: annotated
  count: 1
  fired: 1
  mined: x2d5d5905

- id: ok.about-with.adjective
  head: ok
  class: adjective
  wrong: about
  right: with
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x8931ed7d

- id: on-for.reason
  wrong: 'on'
  right: for
  elements: reason
  message: 'The preposition before "reason" is "for": for this reason, for many reasons.'
  route: annotated
  count: 1
  fired: 1
  mined: x062aa253

- id: on-in.movie
  wrong: 'on'
  right: in
  elements: movie
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 1
  fired: 1
  mined: x4a31b45c

- id: on-in.sky
  wrong: 'on'
  right: in
  elements: sky
  message: We think of the world, the sky and the air as spaces around things, so they take "in".
  similar: on-in.MONTH, on-in.advertisement, on-in.newspaper
  route: annotated
  count: 1
  fired: 1
  mined: xe123a230

- id: open.none-at.verb.thing
  head: open
  class: verb
  subject: THING
  wrong: none
  right: at
  elements: CLOCK
  message: Use "at" for the point in time, or the place, where something starts or ends (start at eight).
  route: annotated
  count: 1
  fired: 1
  mined: x5b0147eb

- id: opinion.about-on.noun
  head: opinion
  class: noun
  wrong: about
  right: 'on'
  elements: subject
  similar: opinion.to-about.noun
  route: annotated
  count: 1
  fired: 1
  mined: x666d92e5

- id: opinion.to-about.noun
  head: opinion
  class: noun
  wrong: to
  right: about
  elements: this
  message: After "{head}", use "about" to give the topic.
  similar: opinion.about-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x35832202

- id: oppose.to-none.verb.person
  head: oppose
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, plan, war, idea, slavery, it, project, decision, penalty, that, theory, tax
  route: annotated
  count: 1
  fired: 1
  mined: x4ed3fc64

- id: order.to-none.verb.person
  head: order
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, FOOD, DRINK, book, drink, VEHICLE, NUMBER, it, dog, dinner, cup, this, something,
    thing, bottle, anything, execution, test, glass
  optional:
    from: PLACE, NAME, house
    for: PERSON, NAME, course
    in: NAME, restaurant, bars
  route: annotated
  count: 1
  fired: 1
  mined: x74dbb46d

- id: organise.in-none.verb.person
  head: organise
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: programme, party, concert, trip, event, activity
  optional:
    for: PERSON
  similar: organise.none-for.verb.person, organise.on-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x92d6d50b

- id: organise.none-for.verb.person
  head: organise
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: day
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: organise.in-none.verb.person, organise.on-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7342d000

- id: organise.on-none.verb.person
  head: organise
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: activity, party, programme, concert, trip, event
  optional:
    for: PERSON
  similar: organise.in-none.verb.person, organise.none-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x95db0f2b

- id: organization.to-for.noun
  head: organization
  class: noun
  wrong: to
  right: for
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: x9dd04935

- id: overlook.on-none.verb.thing
  head: overlook
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: sea, city, NAME
  route: annotated
  count: 1
  fired: 1
  mined: x20093084

- id: overview.in-of.noun
  head: overview
  class: noun
  wrong: in
  right: of
  elements: development
  route: annotated
  count: 1
  fired: 1
  mined: x6130dc25

- id: paint.of-in.passive.thing
  head: paint
  class: passive
  subject: THING
  wrong: of
  right: in
  elements: colour
  route: annotated
  count: 1
  fired: 1
  mined: xb7062181

- id: park-it.on-in.verb.person
  head: park
  class: verb
  subject: PERSON
  cases:
    object: VEHICLE
  wrong: 'on'
  right: in
  elements: park, lot
  route: annotated
  count: 1
  fired: 1
  mined: x34ab09cd

- id: participate-it.on-in.verb.person
  head: participate
  class: verb
  subject: PERSON
  cases:
    object: lot
  wrong: 'on'
  right: in
  elements: meeting
  message: '"{head}" goes with "in". Learn the two words together.'
  similar: participate.to, participate.none-in.verb.person, participate.by-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x19e230a7

- id: participate.by-in.verb.thing
  head: participate
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: by
  right: in
  elements: which, NAME
  message: '"{head}" goes with "in". Learn the two words together.'
  similar: participate.to, participate.none-in.verb.person, participate-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6e183fdc

- id: participate.into-in.verb.thing
  head: participate
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: into
  right: in
  elements: game, NAME
  message: '"{head}" goes with "in". Learn the two words together.'
  similar: participate.to, participate.none-in.verb.person, participate-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x919c20fc

- id: participate.none-in.verb.thing
  head: participate
  class: verb
  subject: THING
  wrong: none
  right: in
  elements: activity
  message: '"{head}" goes with "in". Learn the two words together.'
  similar: participate.to, participate.none-in.verb.person, participate-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x16d5351d

- id: participate.on-in.verb.person
  head: participate
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: group, activity, process, conference, experiment, GERUND, election, contest, research, debate,
    program, it, event, government, community, market, study
  optional:
    for: life, GERUND
  message: '"{head}" goes with "in". Learn the two words together.'
  similar: participate.to, participate.none-in.verb.person, participate-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x60e7b166

- id: pass.on-none.verb.person
  head: pass
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: NAME, exam, test, examination, PERSON, it, law, legislation, bill, time, ball, reform, judgement,
    VEHICLE, FOOD, village, resolution, cut, word
  optional:
    in: MONTH, order, urine
    to: PERSON, NAME, school
    with: ease, success, color
  similar: pass.since-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xf1a19d62

- id: pass.since-in.verb.thing
  head: pass
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: since
  right: in
  elements: year
  optional:
    through: NAME, it, PLACE
  message: Use "in" for a time inside a longer period, such as a week, a month or a year.
  similar: pass.on-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x155b966c

- id: pay-it.with-to.verb.person
  head: pay
  class: verb
  subject: PERSON
  cases:
    object: attention
  wrong: with
  right: to
  elements: thing, say, detail, surroundings
  optional:
    for: that, it, PERSON
    in: advance, class, addition
    'on': time, road, spot
  similar: pay.none-for.verb.person, pay-it.at-to.verb.person, pay-it.in-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe7f27f7a

- id: people.by-of.noun
  head: people
  class: noun
  wrong: by
  right: of
  elements: NUMBER, PLACE, age, country, world, race, color, background, nationality, region, city,
    nation, faith
  similar: people.from-of.noun, people.on-in.noun, people.inside-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xc7c9c239

- id: people.inside-in.noun
  head: people
  class: noun
  wrong: inside
  right: in
  elements: group, PLACE, NAME, world, country, area, room, village, town, city, PERSON, family, house,
    community, park, street, region, place, culture, society
  similar: people.from-of.noun, people.on-in.noun, people.by-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xa4424d01

- id: perfect.in-at.adjective
  head: perfect
  class: adjective
  wrong: in
  right: at
  elements: it
  similar: perfect.to-for.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x0683398f

- id: perfect.to-for.adjective
  head: perfect
  class: adjective
  wrong: to
  right: for
  elements: PERSON, GERUND
  similar: perfect.in-at.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xd97db574

- id: perform.none-as.verb.person
  head: perform
  class: verb
  subject: PERSON
  wrong: none
  right: as
  elements: character
  similar: perform.none-in.verb.person, perform.on-at.passive.person, perform.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x573f63b2

- id: perform.none-in.verb.person
  head: perform
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: musical
  similar: perform.none-as.verb.person, perform.on-at.passive.person, perform.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7d057b48

- id: perform.on-at.passive.person
  head: perform
  class: passive
  subject: PERSON
  wrong: 'on'
  right: at
  elements: theatre
  similar: perform.none-as.verb.person, perform.none-in.verb.person, perform.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2614fcd1

- id: perform.on-in.verb.person
  head: perform
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: show
  similar: perform.none-as.verb.person, perform.none-in.verb.person, perform.on-at.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: xce196160

- id: performance.at-in.noun
  head: performance
  class: noun
  wrong: at
  right: in
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xe9f40c44

- id: permit.to-none.verb.person
  head: permit
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, NAME
  route: annotated
  count: 1
  fired: 1
  mined: x5bfc8bc7

- id: perspective.to-on.noun
  head: perspective
  class: noun
  wrong: to
  right: 'on'
  elements: life
  route: annotated
  count: 1
  fired: 1
  mined: xa08865f1

- id: photograph.with-of.noun
  head: photograph
  class: noun
  wrong: with
  right: of
  elements: PERSON, NAME
  route: annotated
  count: 1
  fired: 1
  mined: x22db7a5d

- id: place-adverb.at
  wrong: at
  right: none
  elements: here, there, abroad, everywhere
  unless: look, looked, looking
  message: '"{object}" is an adverb that already means "in or to a place", so it needs no "{wrong}".'
  similar: time-phrase.at
  count: 1
  fired: 2
  mined: x2b86d051

- id: place.in-at.passive.thing
  head: place
  class: passive
  subject: THING
  wrong: in
  right: at
  elements: distance
  similar: place.of-in.noun, place.in-on.noun, place.of-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x2365d98f

- id: place.in-on.noun
  head: place
  class: noun
  wrong: in
  right: 'on'
  elements: VEHICLE
  similar: place.of-in.noun, place.in-at.passive.thing, place.of-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x4237c72b

- id: place.of-on.noun
  head: place
  class: noun
  wrong: of
  right: 'on'
  elements: island
  message: Use "on" for a surface or a line that you are on top of (on the beach, on the road, on Earth).
  similar: place.of-in.noun, place.in-at.passive.thing, place.in-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x26e09bd0

- id: place.to-at.passive.person
  head: place
  class: passive
  subject: PERSON
  wrong: to
  right: at
  elements: level
  message: Use "at" for a point on a scale (at this level, at high speed, at a low price).
  similar: place.of-in.noun, place.in-at.passive.thing, place.in-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: xa93c4113

- id: place.to-for.noun
  head: place
  class: noun
  wrong: to
  right: for
  elements: PERSON, GERUND, FOOD, SPORTING, family, everything
  optional:
    in: society, bank
  message: Use "for" to say what the {head} is meant for.
  similar: place.of-in.noun, place.in-at.passive.thing, place.in-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: xfadda575

- id: plan-it.during-for.verb.person
  head: plan
  class: verb
  subject: PERSON
  cases:
    object: day
  wrong: during
  right: for
  elements: month
  message: Use "for" to say what the {head} is meant for.
  similar: plan.on-for.noun, plan.on-for.passive.thing, plan.with-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: xeea45206

- id: plan.on-for.noun
  head: plan
  class: noun
  wrong: 'on'
  right: for
  elements: WEEK, PERSON, future, tonight, today
  message: Use "for" to say what the {head} is meant for.
  similar: plan-it.during-for.verb.person, plan.on-for.passive.thing, plan.with-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x36ffd26f

- id: plan.on-for.passive.thing
  head: plan
  class: passive
  subject: THING
  wrong: 'on'
  right: for
  elements: DATE
  message: Use "for" to say what the {head} is meant for.
  similar: plan-it.during-for.verb.person, plan.on-for.noun, plan.with-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: xad82009d

- id: plan.with-for.noun
  head: plan
  class: noun
  wrong: with
  right: for
  elements: NAME, future, GERUND, weekend, tonight, today
  message: Use "for" to say what the {head} is meant for.
  similar: plan-it.during-for.verb.person, plan.on-for.noun, plan.on-for.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x0ce3ecfd

- id: play-it.from-since.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: SPORT
  wrong: from
  right: since
  elements: ago
  optional:
    in: GERUND, band, life
    with: PERSON, NAME, NUMBER
    'on': MINST, PERSON, WEEK
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x65791769

- id: play-it.in-at.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: SPORT, it
  wrong: in
  right: at
  elements: age
  optional:
    with: PERSON, NAME, NUMBER
    'on': MINST, PERSON, WEEK
    for: year, PERSON, hour
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x648075fd

- id: play-it.on-in.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: SPORT
  wrong: 'on'
  right: in
  elements: time, GERUND, band, life, school, park, NUMBER, development
  optional:
    with: PERSON, NAME, NUMBER
    for: year, PERSON, hour
    at: school, time, NAME
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3f638688

- id: play.at-on.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: playground
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc73d140c

- id: play.by-in.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: in
  elements: team, park, garden, street, band, snow, yard, room, sandbox, club
  optional:
    with: PERSON, ball, dog
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5dbab219

- id: play.during-for.passive.person
  head: play
  class: passive
  subject: PERSON
  wrong: during
  right: for
  elements: year
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdc00cd47

- id: play.in-at.noun
  head: play
  class: noun
  wrong: in
  right: at
  elements: time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x34a55061

- id: play.on-in.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: game, park, garden, GERUND, band, snow, yard, room, sandbox, club
  optional:
    with: PERSON, ball, dog
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5c83676b

- id: play.on-none.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: instrument, SPORT, role, chess, card, part, music, poker, SPORTING, song, organ, trick,
    waltz, bridge, jazz, cricket, lot, hide, chord, videogames, something, pong, viola, qanun, keyboard,
    mahjong
  optional:
    in: GERUND, band, life
    with: PERSON, NAME, NUMBER
    for: year, PERSON, hour
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x71bd8671

- id: play.to-at.noun
  head: play
  class: noun
  wrong: to
  right: at
  elements: theatre
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8894e1b6

- id: play.with-for.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: for
  elements: university, year
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xed9b08fa

- id: play.with-none.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: it, SPORT, role, chess, card, music, poker, SPORTING, song, instrument, organ, trick, waltz,
    bridge, jazz, cricket, lot, hide, chord, videogames, something, pong, viola, qanun, keyboard, mahjong
  optional:
    in: GERUND, band, life
    'on': MINST, PERSON, WEEK
    for: year, PERSON, hour
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: play.in-none.verb.person, play-it.during-for.verb.person, play-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7091a305

- id: player.at-in.noun
  head: player
  class: noun
  wrong: at
  right: in
  elements: world, PLACE, team, industry
  message: Use "in", not "{wrong}", for the group, place or event where the {head} is found.
  similar: player.of-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xb45cff6a

- id: point.of-in.noun
  head: point
  class: noun
  wrong: of
  right: in
  elements: history
  route: annotated
  count: 1
  fired: 1
  mined: x419da385

- id: popular.by-with.adjective
  head: popular
  class: adjective
  wrong: by
  right: with
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x837e820e

- id: population.from-of.noun
  head: population
  class: noun
  wrong: from
  right: of
  elements: NAME, NUMBER, PERSON, city, country, world, cell
  optional:
    in: area, PERSON, YEAR
  route: annotated
  count: 1
  fired: 1
  mined: x892b956d

- id: practice-it.during-for.verb.person
  head: practice
  class: verb
  subject: PERSON
  cases:
    object: it
  wrong: during
  right: for
  elements: year
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: practice-it.during-in.verb.person, practice-it.since-for.verb.person, practice.among-by.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: xcee56813

- id: practice-it.during-in.verb.person
  head: practice
  class: verb
  subject: PERSON
  cases:
    object: SPORT
  wrong: during
  right: in
  elements: time
  similar: practice-it.during-for.verb.person, practice-it.since-for.verb.person, practice.among-by.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: x689ccd3e

- id: practice-it.since-for.verb.person
  head: practice
  class: verb
  subject: PERSON
  cases:
    object: SPORTING
  wrong: since
  right: for
  elements: year
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: practice-it.during-for.verb.person, practice-it.during-in.verb.person, practice.among-by.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: x592d163a

- id: practice.among-by.passive.person
  head: practice
  class: passive
  subject: PERSON
  wrong: among
  right: by
  elements: PERSON
  similar: practice-it.during-for.verb.person, practice-it.during-in.verb.person, practice-it.since-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xfeb771d9

- id: practise.in-none.verb.person
  head: practise
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: SPORTING, PERSON, MINST, medicine, english
  route: annotated
  count: 1
  fired: 1
  mined: x36c7b957

- id: prefer.in-none.verb.person
  head: prefer
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: cabin, FOOD, DRINK, SPORT, NAME, VEHICLE, it, version, water, cereal, dog
  optional:
    to: FOOD, SPORT, PERSON
    for: accommodation, breakfast
  similar: prefer.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc43b798d

- id: prefer.to-none.verb.person
  head: prefer
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: team, cabin, it, version, water, cereal, dog
  optional:
    for: accommodation, breakfast
  similar: prefer.in-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa21d0c92

- id: preparation.of-for.noun
  head: preparation
  class: noun
  wrong: of
  right: for
  elements: exam, trip
  route: annotated
  count: 1
  fired: 1
  mined: xa7fa4eb2

- id: prepare-it.during-for.verb.person
  head: prepare
  class: verb
  subject: PERSON
  cases:
    object: programme
  wrong: during
  right: for
  elements: week, PERSON
  similar: prepare-it.to-for.verb.person, prepare.none-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4920ce33

- id: prepare-it.to-for.verb.person
  head: prepare
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: to
  right: for
  elements: life
  similar: prepare-it.during-for.verb.person, prepare.none-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6af6d044

- id: prepare.none-for.verb.person
  head: prepare
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: competition, worst, test, examination, meeting
  similar: prepare-it.during-for.verb.person, prepare-it.to-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2c91f83a

- id: presence.in-at.noun
  head: presence
  class: noun
  wrong: in
  right: at
  elements: event
  message: Use "at" for an event that you go to (at a concert, at a party).
  route: annotated
  count: 1
  fired: 1
  mined: x6892cd2a

- id: prevent.from-none.verb.person
  head: prevent
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: none
  elements: gangrene, PERSON, NAME, disease, it, clot, war, damage, complication, attack, infection,
    spread, problem, injury, this, symptom, buildup, stroke, type, conflict, abuse, cancer, death, that,
    odor, condition
  optional:
    by: GERUND, manipulation, accident
    in: place, country, fridge
    to: brain, lung, other
  route: annotated
  count: 1
  fired: 1
  mined: xed528009

- id: problem.in-at.noun
  head: problem
  class: noun
  wrong: in
  right: at
  elements: work
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  similar: problem.to-for.noun, problem.about-with.noun, problem.of-with.noun
  route: annotated
  count: 1
  fired: 1
  mined: xb220b759

- id: process.about-of.noun
  head: process
  class: noun
  wrong: about
  right: of
  elements: GERUND, change
  route: annotated
  count: 1
  fired: 1
  mined: xccd2c146

- id: produce-it.inside-in.verb.thing
  head: produce
  class: verb
  subject: THING
  cases:
    object: drug
  wrong: inside
  right: in
  elements: class
  similar: produce-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe4cf7b2f

- id: produce-it.on-in.verb.person
  head: produce
  class: verb
  subject: PERSON
  cases:
    object: door
  wrong: 'on'
  right: in
  elements: wood
  similar: produce-it.inside-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x3075e811

- id: professional.on-in.noun
  head: professional
  class: noun
  wrong: 'on'
  right: in
  elements: field
  route: annotated
  count: 1
  fired: 1
  mined: x6de3660d

- id: programme.of-for.noun
  head: programme
  class: noun
  wrong: of
  right: for
  elements: WEEK
  similar: programme.about-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: xc0d313d7

- id: proposal.about-for.noun
  head: proposal
  class: noun
  wrong: about
  right: for
  elements: GERUND, reform
  route: annotated
  count: 1
  fired: 1
  mined: xf826284a

- id: protect-it.of-from.verb.thing
  head: protect
  class: verb
  subject: THING
  cases:
    object: PERSON
  wrong: of
  right: from
  elements: weather
  message: '"{head}" goes with "from". Learn the two words together.'
  similar: protect.none-from.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x2a6dcd12

- id: protect.none-from.verb.thing
  head: protect
  class: verb
  subject: THING
  wrong: none
  right: from
  elements: danger
  message: '"{head}" goes with "from". Learn the two words together.'
  similar: protect-it.of-from.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xb7f2f6b8

- id: proud.on-of.adjective
  head: proud
  class: adjective
  wrong: 'on'
  right: of
  elements: GERUND, PERSON, it, that, NAME, team, family, achievement, be, work, this, country
  message: The adjective "{head}" goes with "of". Learn the two words together.
  similar: proud.for
  route: annotated
  count: 1
  fired: 1
  mined: x6bbc27de

- id: provide-it.at-during.verb.person
  head: provide
  class: verb
  subject: PERSON
  cases:
    object: support
  wrong: at
  right: during
  elements: year
  optional:
    with: information, FOOD, tool
    to: PERSON, NAME, PLACE
    for: PERSON, GERUND, family
  similar: provide-it.by-with.verb.person, provide.from-by.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x6834a481

- id: provide-it.by-with.verb.person
  head: provide
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: by
  right: with
  elements: tip, information
  optional:
    to: PERSON, NAME, PLACE
    for: PERSON, GERUND, family
    in: GERUND, language, favor
  message: '"{head}" goes with "with". Learn the two words together.'
  similar: provide-it.at-during.verb.person, provide.from-by.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xe46b0095

- id: provide.from-by.passive.thing
  head: provide
  class: passive
  subject: THING
  wrong: from
  right: by
  elements: company, PERSON
  similar: provide-it.at-during.verb.person, provide-it.by-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x62712cbf

- id: publish.on-in.passive.thing
  head: publish
  class: passive
  subject: THING
  wrong: 'on'
  right: in
  elements: PERSON, journal, magazine
  route: annotated
  count: 1
  fired: 1
  mined: x0ef1238f

- id: punish.at-in.passive.person
  head: punish
  class: passive
  subject: PERSON
  wrong: at
  right: in
  elements: end
  route: annotated
  count: 1
  fired: 1
  mined: xa8584a1b

- id: put-it.at-in.verb.person
  head: put
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: at
  right: in
  elements: position, pocket, DRINK, box, place, shoe, FOOD, vase, VEHICLE, drawer, refrigerator, order,
    gear, bag, trunk, danger, locker, mouth, hand, compartment
  optional:
    'on': table, shoulder, desk
    into: practice, pocket, bag
    to: bed, head, use
  message: When you put something inside a place, use "in".
  similar: put-it.on-in.verb.person, put-it.in-into.verb.person, put-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x79bac8dd

- id: put-it.in-into.verb.person
  head: put
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: in
  right: into
  elements: practice
  optional:
    'on': table, shoulder, desk
    to: bed, head, use
    at: risk, ease, disposal
  similar: put-it.on-in.verb.person, put-it.at-in.verb.person, put-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xec047a9b

- id: put-it.in-on.verb.person
  head: put
  class: verb
  subject: PERSON
  cases:
    object: advertising
  wrong: in
  right: 'on'
  elements: thing, table, door, top, fire, stove
  similar: put-it.on-in.verb.person, put-it.at-in.verb.person, put-it.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9c10feba

- id: put-it.to-in.verb.person
  head: put
  class: verb
  subject: PERSON
  cases:
    object: decoration
  wrong: to
  right: in
  elements: place, DRINK, order, basket, hand, box, VEHICLE, lunchbox, refrigerator, sink, way, drawer
  message: When you put something inside a place, use "in".
  similar: put-it.on-in.verb.person, put-it.at-in.verb.person, put-it.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5a25596f

- id: put-it.to-into.verb.person
  head: put
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: to
  right: into
  elements: bag, pocket
  optional:
    in: pocket, DRINK, box
    'on': table, shoulder, desk
    at: risk, ease, disposal
  similar: put-it.on-in.verb.person, put-it.at-in.verb.person, put-it.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x59e11ad0

- id: put.into-in.verb.person
  head: put
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: into
  right: in
  elements: advertisement
  message: When you put something inside a place, use "in".
  similar: put-it.on-in.verb.person, put-it.at-in.verb.person, put-it.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc0631e2a

- id: question.from-about.noun
  head: question
  class: noun
  wrong: from
  right: about
  elements: life, history, it, happen, that
  message: After "{head}", use "about" to give the topic.
  similar: question.on-about.noun
  route: annotated
  count: 1
  fired: 1
  mined: x6a8afb18

- id: question.on-about.noun
  head: question
  class: noun
  wrong: 'on'
  right: about
  elements: clothes, it, happen, that
  message: After "{head}", use "about" to give the topic.
  similar: question.from-about.noun
  route: annotated
  count: 1
  fired: 1
  mined: x3cdd0c1c

- id: reach.in-none.verb.person
  head: reach
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: destination, PERSON, goal, it, agreement, top, point, level, age, shelf, conclusion, decision,
    summit, limit, consensus, hotel, compromise, height, airport, house, door, milestone, peak, end,
    potential, floor
  optional:
    by: GERUND, VEHICLE, YEAR
    at: last, point, number
    'on': phone, WEEK, ride
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  route: annotated
  count: 1
  fired: 1
  mined: x457ac349

- id: reaction.from-to.noun
  head: reaction
  class: noun
  wrong: from
  right: to
  elements: something, medicine
  similar: reaction.on-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: x762c748b

- id: reaction.on-to.noun
  head: reaction
  class: noun
  wrong: 'on'
  right: to
  elements: crisis, NAME, medicine
  similar: reaction.from-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: x016d9afd

- id: read-it.at-on.verb.person
  head: read
  class: verb
  subject: PERSON
  cases:
    object: advertisement
  wrong: at
  right: 'on'
  elements: page
  optional:
    in: NAME, day, room
    about: NAME, PERSON, cancer
    for: PERSON, time, information
  message: Use "on" for something written on a flat surface (on the ticket, on page 5, on the list).
  similar: read-it.in-at.verb.person, read-it.on-in.verb.person, read.from-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbff47f2b

- id: read-it.in-at.verb.person
  head: read
  class: verb
  subject: PERSON
  cases:
    object: sentence
  wrong: in
  right: at
  elements: end
  optional:
    about: NAME, PERSON, cancer
    'on': page, NAME, VEHICLE
    for: PERSON, time, information
  message: 'Say "at the beginning" and "at the end" of something: each is one point.'
  similar: read-it.at-on.verb.person, read-it.on-in.verb.person, read.from-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x71f742ae

- id: read-it.on-in.verb.person
  head: read
  class: verb
  subject: PERSON
  cases:
    object: book
  wrong: 'on'
  right: in
  elements: time, room, library
  optional:
    about: NAME, PERSON, cancer
    for: PERSON, time, information
    to: PERSON, NAME, family
  similar: read-it.at-on.verb.person, read-it.in-at.verb.person, read.from-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x41a548bc

- id: read.from-in.verb.person
  head: read
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: in
  elements: advertisement, bed
  similar: read-it.at-on.verb.person, read-it.in-at.verb.person, read-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x12e4f622

- id: read.in-none.verb.person
  head: read
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: blog, novel, letter, more, story, this, lot, report, manual, that, page, label, document,
    note, message, poem, news, everything, sentence, instruction, word, thought, work, any, kind, essay
  optional:
    about: NAME, PERSON, cancer
    'on': page, NAME, VEHICLE
    for: PERSON, time, information
  similar: read-it.at-on.verb.person, read-it.in-at.verb.person, read-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xddcd3c02

- id: read.of-none.verb.person
  head: read
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: report, book, it, novel, newspaper, article, letter, more, story, this, paper, magazine,
    lot, advertisement, manual, text, that, page, label, document, mind, note, message, poem, news,
    everything
  optional:
    in: NAME, day, room
    about: NAME, PERSON, cancer
    'on': page, NAME, VEHICLE
  similar: read-it.at-on.verb.person, read-it.in-at.verb.person, read-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x10f77249

- id: realise.about-none.verb.person
  head: realise
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: none
  elements: this
  similar: realise.at-on.verb.person, realise.of-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2d21c85b

- id: realise.at-on.verb.person
  head: realise
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: day
  message: Use "on" for one day or one special event (on that day, on my birthday, on this occasion).
  similar: realise.about-none.verb.person, realise.of-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7d7972e6

- id: realise.of-none.verb.person
  head: realise
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: thing
  similar: realise.about-none.verb.person, realise.at-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc0ab2774

- id: realize.about-none.verb.person
  head: realize
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: none
  elements: fact, that, it, value, extent, this, dream, danger
  route: annotated
  count: 1
  fired: 1
  mined: x200f2b12

- id: receive-it.by-from.verb.person
  head: receive
  class: verb
  subject: PERSON
  cases:
    object: lesson
  wrong: by
  right: from
  elements: PERSON
  similar: receive-it.for-from.verb.person, receive.none-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf8f3f925

- id: receive-it.for-from.verb.person
  head: receive
  class: verb
  subject: PERSON
  cases:
    object: letter
  wrong: for
  right: from
  elements: PERSON
  optional:
    in: YEAR, PLACE, response
    at: hospital, NAME, PLACE
    'on': WEEK, time, day
  similar: receive-it.by-from.verb.person, receive.none-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf2604ead

- id: receive.none-on.verb.person
  head: receive
  class: verb
  subject: PERSON
  wrong: none
  right: 'on'
  elements: DATE
  message: Use "on" with dates (on 5 May), as with days of the week.
  similar: receive-it.by-from.verb.person, receive-it.for-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa50ec19c

- id: recipe.of-for.noun
  head: recipe
  class: noun
  wrong: of
  right: for
  elements: FOOD
  message: Use "for" to say what the {head} is meant for.
  route: annotated
  count: 1
  fired: 1
  mined: xdb3c93a7

- id: recognition.about-of.noun
  head: recognition
  class: noun
  wrong: about
  right: of
  elements: level
  route: annotated
  count: 1
  fired: 1
  mined: xfcaefbd8

- id: recommend-it.on-in.verb.person
  head: recommend
  class: verb
  subject: PERSON
  cases:
    object: beach
  wrong: 'on'
  right: in
  elements: PLACE
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: recommend.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x30e57c01

- id: recover-it.in-by.verb.person
  head: recover
  class: verb
  subject: PERSON
  cases:
    object: time
  wrong: in
  right: by
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: xd3effc8d

- id: reduce-it.for-in.verb.thing
  head: reduce
  class: verb
  subject: THING
  cases:
    object: pollution
  wrong: for
  right: in
  elements: city
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: reduce-it.in-on.verb.thing, reduce.by-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3f1b585b

- id: reduce-it.in-on.verb.thing
  head: reduce
  class: verb
  subject: THING
  cases:
    object: amount
  wrong: in
  right: 'on'
  elements: hand
  similar: reduce-it.for-in.verb.thing, reduce.by-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x30c925d1

- id: reduce.by-none.verb.person
  head: reduce
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: none
  elements: VEHICLE, risk, emission, price, waste, size, stress, impact, flow, inflammation, effect,
    pollution, tax, level, pain, barrier, footprint, tension, chance, loss, dependence, rate, spending,
    danger, use, expense
  optional:
    to: NUMBER, muscle, minimum
    in: airway, city, practice
    'on': road, PERSON, body
  similar: reduce-it.for-in.verb.thing, reduce-it.in-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xd1e8e55e

- id: reduction.of-in.noun
  head: reduction
  class: noun
  wrong: of
  right: in
  elements: gas
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  route: annotated
  count: 1
  fired: 1
  mined: xdab81ed5

- id: refer.about-to.verb.person
  head: refer
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: to
  elements: SPORTING, PERSON, NAME, note, group
  optional:
    as: PERSON, NAME, sprachbund
    for: information, detail, model
    in: sense, NAME, PERSON
  message: '"{head}" goes with "to". Learn the two words together.'
  route: annotated
  count: 1
  fired: 1
  mined: xcebc624d

- id: refund.for-of.noun
  head: refund
  class: noun
  wrong: for
  right: of
  elements: NUMBER
  route: annotated
  count: 1
  fired: 1
  mined: xa37b05f5

- id: regard.of-none.verb.person
  head: regard
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: accommodation, PERSON, it
  optional:
    as: PERSON, enemy, test
    with: worship, expression, depression
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: regard.to-none.verb.any, regard.of-to.noun, regard.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x652a9e52

- id: regard.of-to.noun
  head: regard
  class: noun
  wrong: of
  right: to
  elements: treatment
  similar: regard.to-none.verb.any, regard.of-none.verb.person, regard.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1456b9c0

- id: regard.with-none.verb.person
  head: regard
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: activity, PERSON, it
  optional:
    as: PERSON, enemy, test
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: regard.to-none.verb.any, regard.of-none.verb.person, regard.of-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: x18e91e1e

- id: relate.at-to.passive.thing
  head: relate
  class: passive
  subject: THING
  wrong: at
  right: to
  elements: dimension, NAME
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: relate.with-to.passive.any
  route: annotated
  count: 1
  fired: 1
  mined: x7002220b

- id: relationship.among-between.noun
  head: relationship
  class: noun
  wrong: among
  right: between
  elements: country, NAME, price, group, government, PLACE
  similar: relationship.to-with.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: x7de79b63

- id: relax.to-for.verb.person
  head: relax
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xa4e1a786

- id: relevant.for-to.adjective
  head: relevant
  class: adjective
  wrong: for
  right: to
  elements: life, rule
  route: annotated
  count: 1
  fired: 1
  mined: xf2a04b68

- id: remember.none-for.verb.person
  head: remember
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: rest
  optional:
    in: morning, future, gremlin
    as: PERSON, town, GERUND
    from: night, tag, discussion
  route: annotated
  count: 1
  fired: 1
  mined: x57d4a331

- id: remind-it.about-of.verb.thing
  head: remind
  class: verb
  subject: THING
  cases:
    object: PERSON
  wrong: about
  right: of
  elements: experience, PERSON, childhood, day, NAME
  message: '"{head}" goes with "of". Learn the two words together.'
  similar: remind.none-of.verb.thing, remind.none-of.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xca37a74f

- id: remind.none-of.verb.person
  head: remind
  class: verb
  subject: PERSON
  wrong: none
  right: of
  elements: fault
  message: '"{head}" goes with "of". Learn the two words together.'
  similar: remind.none-of.verb.thing, remind-it.about-of.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xb6367e9f

- id: replace.for-by.passive.person
  head: replace
  class: passive
  subject: PERSON
  wrong: for
  right: by
  elements: PERSON, NAME
  similar: replace-it.by-with.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x4a578b13

- id: reply.about-to.verb.person
  head: reply
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: to
  elements: question, letter, email
  message: '"{head}" needs "to" before the letter or the person. ("Answer" does not.)'
  similar: reply.none-to.verb.person, reply.object, reply.for-to.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: x623c11b0

- id: reply.at-to.verb.person
  head: reply
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: to
  elements: question, letter, PERSON, email
  message: '"{head}" needs "to" before the letter or the person. ("Answer" does not.)'
  similar: reply.none-to.verb.person, reply.object, reply.for-to.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: x6d6020f4

- id: reply.of-to.noun
  head: reply
  class: noun
  wrong: of
  right: to
  elements: letter
  message: '"{head}" needs "to" before the letter or the person. ("Answer" does not.)'
  similar: reply.none-to.verb.person, reply.object, reply.for-to.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: x5961f0ab

- id: reply.on-to.verb.person
  head: reply
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: to
  elements: letter, question, PERSON, email
  message: '"{head}" needs "to" before the letter or the person. ("Answer" does not.)'
  similar: reply.none-to.verb.person, reply.object, reply.for-to.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: xd7d83629

- id: request.to-none.verb.person
  head: request
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, it, assistance, help
  route: annotated
  count: 1
  fired: 1
  mined: x3dff5f27

- id: require.at-in.passive.thing
  head: require
  class: passive
  subject: THING
  wrong: at
  right: in
  elements: place
  message: 'Use "in" when you are inside a building, a room or a space with edges: "{right} {object}".'
  similar: require.for-none.verb.person, require.from-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x63a7fd65

- id: require.for-none.verb.person
  head: require
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: PERSON, treatment, lot, assistance, effort, care, more, understanding, energy, company,
    change, sacrifice, attention
  similar: require.at-in.passive.thing, require.from-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xdb59e587

- id: require.from-none.verb.thing
  head: require
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: from
  right: none
  elements: PERSON, effort, change, treatment, lot, NAME, care, knowledge, more, amount, attention,
    level, understanding, action, degree, surgery, consideration, work, skill, thinking, commitment,
    power, procedure, sacrifice, it, vigilance
  optional:
    in: order, city, future
  similar: require.at-in.passive.thing, require.for-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9b570e85

- id: requirement.for-of.noun
  head: requirement
  class: noun
  wrong: for
  right: of
  elements: standard
  route: annotated
  count: 1
  fired: 1
  mined: xa1118f32

- id: resolve-it.on-in.verb.person
  head: resolve
  class: verb
  subject: PERSON
  cases:
    object: issue
  wrong: 'on'
  right: in
  elements: manner
  route: annotated
  count: 1
  fired: 1
  mined: x06042574

- id: respect.for-none.verb.any
  head: respect
  class: verb
  cases:
    object: NONE
  wrong: for
  right: none
  similar: respect.towards-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x8b6a1da3

- id: respect.towards-for.noun
  head: respect
  class: noun
  wrong: towards
  right: for
  elements: PERSON, NAME, other
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  similar: respect.for-none.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: xe5ec32fa

- id: respond.none-to.verb.person
  head: respond
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: PERSON, treatment, need, request, comment, email, call, change, stimulus
  optional:
    in: which, way, variety
    by: GERUND, tomorrow
    with: force, hostility, mural
  message: '"{head}" needs "to" before the letter or the person. ("Answer" does not.)'
  route: annotated
  count: 1
  fired: 1
  mined: x6b7211b5

- id: responsibility.for-to.noun
  head: responsibility
  class: noun
  wrong: for
  right: to
  elements: generation
  similar: responsibility.on-for.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: xa00872a8

- id: restaurant.from-in.noun
  head: restaurant
  class: noun
  wrong: from
  right: in
  elements: PLACE, town, area, neighborhood, city, hotel
  similar: restaurant.of-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xbb0256d3

- id: result.by-in.verb.thing
  head: result
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: by
  right: in
  elements: feeling, loss, NAME, level, increase, death, fine
  message: '"{head}" goes with "in". Learn the two words together.'
  similar: result.for-of.noun, result.into-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x624e0fed

- id: result.for-of.noun
  head: result
  class: noun
  wrong: for
  right: of
  elements: GERUND, study, test, experiment, research, work, this, change, action, poll, process, condition,
    disease, policy, decision, analysis, growth, experience, election, competition
  similar: result.by-in.verb.thing, result.into-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1054ec55

- id: result.into-in.verb.person
  head: result
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: into
  right: in
  elements: frustration
  message: '"{head}" goes with "in". Learn the two words together.'
  similar: result.by-in.verb.thing, result.for-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x0b03d0b5

- id: retire.none-from.verb.person
  head: retire
  class: verb
  subject: PERSON
  wrong: none
  right: from
  elements: job, company
  optional:
    in: YEAR
  route: annotated
  count: 1
  fired: 1
  mined: x1db225a3

- id: return-it.for-to.verb.person
  head: return
  class: verb
  subject: PERSON
  cases:
    object: money
  wrong: for
  right: to
  elements: PERSON, library
  optional:
    'on': WEEK, time, position
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: return.in-to.verb.person, return.none-to.verb.person, return.none-to.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x11e34a8d

- id: return.in-to.verb.person
  head: return
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: to
  elements: PLACE, earth, question, normal, point
  optional:
    'on': DATE, VEHICLE, WEEK
    after: GERUND, while, time
    for: time, good, awhile
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: return-it.for-to.verb.person, return.none-to.verb.person, return.none-to.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xe2d7cdf4

- id: return.none-to.verb.person
  head: return
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: hotel, work, room, earth, home, life, house, apartment, office, town, place, question, normal,
    table, quarter, point, kitchen
  optional:
    in: YEAR, afternoon, MONTH
    'on': DATE, VEHICLE, WEEK
    after: GERUND, while, time
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: return-it.for-to.verb.person, return.in-to.verb.person, return.none-to.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x87e1ee03

- id: return.none-to.verb.thing
  head: return
  class: verb
  subject: THING
  wrong: none
  right: to
  elements: house, normal
  optional:
    in: YEAR, evening, crisis
    after: year, absence, GERUND
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: return-it.for-to.verb.person, return.in-to.verb.person, return.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7083e701

- id: return.on-to.verb.person
  head: return
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: to
  elements: land, PLACE, PERSON, work, country, room, home, life, city, house, apartment, hotel, office,
    town, place, question, normal, quarter, point, kitchen
  optional:
    in: YEAR, afternoon, MONTH
    after: GERUND, while, time
    for: time, good, awhile
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: return-it.for-to.verb.person, return.in-to.verb.person, return.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x210b46c9

- id: rise.of-in.noun
  head: rise
  class: noun
  wrong: of
  right: in
  elements: level, price, rate
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  route: annotated
  count: 1
  fired: 1
  mined: x1fcedd16

- id: risk.to-of.noun
  head: risk
  class: noun
  wrong: to
  right: of
  elements: NAME, GERUND, cancer, disease, infection, stroke, problem, death, suicide, complication,
    attack, clot, accident, war, injury, effect, endocarditis
  optional:
    in: PERSON, black, addition
  route: annotated
  count: 1
  fired: 1
  mined: x07893aa5

- id: road.of-in.noun
  head: road
  class: noun
  wrong: of
  right: in
  elements: country
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: x8da4ecc8

- id: role.of-in.noun
  head: role
  class: noun
  wrong: of
  right: in
  elements: transportation, world, history, process
  route: annotated
  count: 1
  fired: 1
  mined: x91774b3e

- id: run.along-around.verb.person
  head: run
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: along
  right: around
  elements: perimeter
  similar: run.in-at.verb.person, run.in-into.verb.person, run.with-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xac94d821

- id: run.in-at.verb.person
  head: run
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: moment
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: run.along-around.verb.person, run.in-into.verb.person, run.with-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x0f793373

- id: run.in-into.verb.person
  head: run
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: into
  elements: bedroom
  optional:
    at: station, airport, supermarket
    'on': way, VEHICLE, street
    with: money, face, grin
  similar: run.along-around.verb.person, run.in-at.verb.person, run.with-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xb78399dc

- id: run.with-on.verb.thing
  head: run
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: with
  right: 'on'
  elements: petrol
  similar: run.along-around.verb.person, run.in-at.verb.person, run.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2355f9eb

- id: sale.for-of.noun
  head: sale
  class: noun
  wrong: for
  right: of
  elements: cream, product, DRINK, good
  optional:
    to: PERSON, public, GERUND
    in: NAME, PLACE, shop
  route: annotated
  count: 1
  fired: 1
  mined: xb0acb2bd

- id: same.of-as.adjective
  head: same
  class: adjective
  wrong: of
  right: as
  elements: NAME
  route: annotated
  count: 1
  fired: 1
  mined: x95ca8747

- id: satisfied.by-with.adjective
  head: satisfied
  class: adjective
  wrong: by
  right: with
  elements: PERSON, result, life, explanation, that, show, job
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: satisfied.about-with.adjective.any, satisfied.none-with.adjective, satisfied.of-with.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xdc45e2f9

- id: satisfied.none-with.adjective
  head: satisfied
  class: adjective
  wrong: none
  right: with
  elements: shopping, result, life, explanation, that, show, job
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: satisfied.about-with.adjective.any, satisfied.by-with.adjective, satisfied.of-with.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xb7340d91

- id: satisfied.of-with.adjective
  head: satisfied
  class: adjective
  wrong: of
  right: with
  elements: it
  message: After "{head}", use "with" for the thing or person that causes the feeling.
  similar: satisfied.about-with.adjective.any, satisfied.by-with.adjective, satisfied.none-with.adjective
  route: annotated
  count: 1
  fired: 1
  mined: x7c008cc8

- id: save-it.in-on.verb.person
  head: save
  class: verb
  subject: PERSON
  cases:
    object: time
  wrong: in
  right: 'on'
  elements: GERUND
  optional:
    from: GERUND, danger, fire
    for: PERSON, day, payment
    by: GERUND, PLACE
  similar: save-it.to-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe49ff080

- id: save-it.to-for.verb.person
  head: save
  class: verb
  subject: PERSON
  cases:
    object: money
  wrong: to
  right: for
  elements: PERSON, day
  optional:
    from: GERUND, danger, fire
    by: GERUND, PLACE
    in: order, which, run
  similar: save-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2287fef7

- id: say.for-to.verb.person
  head: say
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: to
  elements: PERSON, that, other
  message: After "{head}", use "to" before the person who listens or reads.
  similar: say.on-in.verb.thing, say.in-from.verb.person, say.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcdc253aa

- id: say.in-from.verb.person
  head: say
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: from
  elements: experience
  similar: say.on-in.verb.thing, say.for-to.verb.person, say.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6984682c

- id: say.in-on.verb.person
  head: say
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: hand
  similar: say.on-in.verb.thing, say.for-to.verb.person, say.in-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdb43fb77

- id: say.none-for.verb.person
  head: say
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: year
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: say.on-in.verb.thing, say.for-to.verb.person, say.in-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc84c9c26

- id: say.with-about.verb.person
  head: say
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: about
  elements: show, it
  similar: say.on-in.verb.thing, say.for-to.verb.person, say.in-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xffcb4055

- id: school.in-by.noun
  head: school
  class: noun
  wrong: in
  right: by
  elements: VEHICLE
  route: annotated
  count: 1
  fired: 1
  mined: x49b6d3f8

- id: search-it.on-by.verb.person
  head: search
  class: verb
  subject: PERSON
  cases:
    object: it
  wrong: 'on'
  right: by
  elements: GERUND
  similar: search.none-for.verb.any, search-it.over-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc1c70278

- id: search-it.over-on.verb.person
  head: search
  class: verb
  subject: PERSON
  cases:
    object: place
  wrong: over
  right: 'on'
  elements: internet
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: search.none-for.verb.any, search-it.on-by.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xee929b62

- id: secret.for-from.noun
  head: secret
  class: noun
  wrong: for
  right: from
  elements: other
  route: annotated
  count: 1
  fired: 1
  mined: x9e7dad04

- id: see-it.behind-through.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: behind
  right: through
  elements: window
  optional:
    in: PLACE, life, PERSON
    for: time, year, information
    'on': WEEK, tv, way
  similar: see-it.in-on.verb.person, see-it.on-in.verb.person, see-it.in-during.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x717f72b5

- id: see-it.in-during.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: day
  wrong: in
  right: during
  elements: stay
  optional:
    for: time, year, information
    'on': WEEK, tv, way
    at: party, once, zoo
  similar: see-it.in-on.verb.person, see-it.on-in.verb.person, see-it.behind-through.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb8950fd5

- id: see-it.to-from.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: world
  wrong: to
  right: from
  elements: perspective, here, window, time
  optional:
    in: PLACE, life, PERSON
    for: time, year, information
    'on': WEEK, tv, way
  similar: see-it.in-on.verb.person, see-it.on-in.verb.person, see-it.behind-through.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf8210a85

- id: see-it.with-in.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: note
  wrong: with
  right: in
  elements: shape, PLACE, life, year, distance, day, mirror, MONTH, hospital, time, month, park, office,
    week, hour, dream, while, term, action, sky, front, city, room, section, SEASON
  optional:
    for: time, year, information
    'on': WEEK, tv, way
    at: party, once, zoo
  similar: see-it.in-on.verb.person, see-it.on-in.verb.person, see-it.behind-through.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x47e57249

- id: see.at-on.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: DATE
  optional:
    over: rainbow, NAME, there
  message: Use "on" with dates (on 5 May), as with days of the week.
  similar: see-it.in-on.verb.person, see-it.on-in.verb.person, see-it.behind-through.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x06372e95

- id: see.in-none.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: necessity, anything, that, ghost, nothing, something, lot, dog, difference, star, more,
    sight, cat, sign, article, list, name, change, website, result, animal, point, wolf, lion, reason,
    need
  optional:
    for: time, year, information
    'on': WEEK, tv, way
    at: party, once, zoo
  similar: see-it.in-on.verb.person, see-it.on-in.verb.person, see-it.behind-through.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb9e3162d

- id: see.on-in.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: film, PLACE, life, year, park, dark, theatre
  similar: see-it.in-on.verb.person, see-it.on-in.verb.person, see-it.behind-through.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x891e5137

- id: see.to-at.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: at
  elements: theatre, glance
  similar: see-it.in-on.verb.person, see-it.on-in.verb.person, see-it.behind-through.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2cb72e45

- id: see.to-none.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: NAME, anything, movie, other, VEHICLE, this, thing, ghost, show, nothing, face, film, advertisement,
    something, picture, light, house, lot, dog, difference, star, section, more, everything, way, example
  optional:
    in: PLACE, life, PERSON
    for: time, year, information
    'on': WEEK, tv, way
  similar: see-it.in-on.verb.person, see-it.on-in.verb.person, see-it.behind-through.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xefef19c3

- id: seek.to-none.verb.person
  head: seek
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: life, help, PERSON, peace, advice, assistance, vengeance, solution, opportunity, happiness,
    care, support, treatment, knowledge, it, consensus, protection, job, truth, employment, justice,
    end, wisdom, order
  optional:
    for: NAME, semester, number
    in: bed, lesson, place
    from: PERSON, injury, NAME
  route: annotated
  count: 1
  fired: 1
  mined: x2f014b3f

- id: send-it.at-to.verb.person
  head: send
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: at
  right: to
  elements: NAME, PERSON, school, college, prison, bed
  optional:
    by: mail, air, airmail
    for: PERSON, year, trunk
    'on': NAME, letterhead, VEHICLE
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  similar: send-it.with-by.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5d526016

- id: send-it.with-by.verb.person
  head: send
  class: verb
  subject: PERSON
  cases:
    object: order
  wrong: with
  right: by
  elements: post, mail
  similar: send-it.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbbe4c0f3

- id: separate-it.in-into.verb.person
  head: separate
  class: verb
  subject: PERSON
  cases:
    object: it
  wrong: in
  right: into
  elements: type
  similar: separate-it.in-into.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x0d5cc5af

- id: separate-it.in-into.verb.thing
  head: separate
  class: verb
  subject: THING
  cases:
    object: it
  wrong: in
  right: into
  elements: group
  similar: separate-it.in-into.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd9f23970

- id: serious.in-about.adjective
  head: serious
  class: adjective
  wrong: in
  right: about
  elements: GERUND, it
  route: annotated
  count: 1
  fired: 1
  mined: x2327c3a0

- id: serve-it.at-on.verb.person
  head: serve
  class: verb
  subject: PERSON
  cases:
    object: FOOD
  wrong: at
  right: 'on'
  elements: WEEK
  optional:
    in: NAME, PLACE, way
    to: PERSON, NAME, star
    with: flight, DRINK, soda
  message: Use "on" with days of the week (on Monday). "In" is for months and years, and "at" for clock
    times.
  similar: serve-it.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3e873f5d

- id: serve-it.during-for.verb.person
  head: serve
  class: verb
  subject: PERSON
  cases:
    object: drink
  wrong: during
  right: for
  elements: hour
  optional:
    in: NAME, PLACE, way
    at: price, party, kitchen
    to: PERSON, NAME, star
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: serve-it.at-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8c5ad8e0

- id: service.toward-for.noun
  head: service
  class: noun
  wrong: toward
  right: for
  elements: PERSON
  similar: service.with-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x22adf58a

- id: service.with-for.noun
  head: service
  class: noun
  wrong: with
  right: for
  elements: PERSON
  similar: service.toward-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x4b206fc2

- id: set-off.none-on.verb.person
  head: set
  class: verb
  subject: PERSON
  particle: 'off'
  wrong: none
  right: 'on'
  elements: journey
  message: Use "on" for time spent away or travelling (on holiday, on a trip, on business).
  similar: set-up-it.to-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x03cd6f33

- id: set-up-it.to-for.verb.person
  head: set
  class: verb
  subject: PERSON
  particle: up
  cases:
    object: surprise
  wrong: to
  right: for
  elements: PERSON
  similar: set-off.none-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbfb368d0

- id: settle-down.to-in.verb.person
  head: settle
  class: verb
  subject: PERSON
  particle: down
  cases:
    object: NONE
  wrong: to
  right: in
  elements: PLACE
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: x88a1e380

- id: share.about-none.verb.person
  head: share
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: none
  elements: problem, information, room, FOOD, it, idea, interest, opinion, experience, PERSON, datum,
    knowledge, optimism, characteristic, umbrella, recipe, apartment, feeling, everything, concern,
    burden, VEHICLE, thought, story, similarity, view
  optional:
    with: PERSON, other, NAME
    in: world, development, other
    'on': NAME, which, url
  similar: share-it.to-with.verb.person, share.to-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x25d806f7

- id: share.to-with.verb.person
  head: share
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: with
  elements: PERSON
  message: '"{head}" goes with "with". Learn the two words together.'
  similar: share-it.to-with.verb.person, share.about-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcaacd36f

- id: sharing.about-of.noun
  head: sharing
  class: noun
  wrong: about
  right: of
  elements: resource
  route: annotated
  count: 1
  fired: 1
  mined: xd83d21a1

- id: shop.by-none.verb.person
  head: shop
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: none
  elements: way
  similar: shop.at-during.verb.person, shop.in-on.verb.person, shop.none-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc964248b

- id: shop.none-for.verb.person
  head: shop
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: good, clothes
  similar: shop.at-during.verb.person, shop.in-on.verb.person, shop.by-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf9f58390

- id: shop.through-on.verb.person
  head: shop
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: through
  right: 'on'
  elements: internet
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: shop.at-during.verb.person, shop.in-on.verb.person, shop.by-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7e129938

- id: shop.to-in.verb.person
  head: shop
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: in
  elements: supermarket, PLACE
  similar: shop.at-during.verb.person, shop.in-on.verb.person, shop.by-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x029ea60c

- id: show-it.by-to.verb.person
  head: show
  class: verb
  subject: PERSON
  cases:
    object: body
  wrong: by
  right: to
  elements: PERSON
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  similar: show.of-at.noun, show-it.in-at.verb.person, show.on-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x70971dfd

- id: show-it.in-at.verb.person
  head: show
  class: verb
  subject: PERSON
  cases:
    object: comment
  wrong: in
  right: at
  elements: end
  optional:
    to: PERSON, NAME, room
    around: city, town, house
    for: PERSON, development, refund
  message: Use "at" for the place where the {head} is held.
  similar: show.of-at.noun, show-it.by-to.verb.person, show.on-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xa9fdffa8

- id: show.on-in.noun
  head: show
  class: noun
  wrong: 'on'
  right: in
  elements: english
  similar: show.of-at.noun, show-it.by-to.verb.person, show-it.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x20795795

- id: show.on-in.verb.person
  head: show
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: film
  message: Use "in" for what a text or a picture contains (in the newspaper, in your letter, in the
    photo).
  similar: show.of-at.noun, show-it.by-to.verb.person, show-it.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9730973f

- id: sick.in-of.adjective
  head: sick
  class: adjective
  wrong: in
  right: of
  elements: PERSON, GERUND, it
  route: annotated
  count: 1
  fired: 1
  mined: x6823fcce

- id: sign-up.into-for.verb.person
  head: sign
  class: verb
  subject: PERSON
  particle: up
  cases:
    object: NONE
  wrong: into
  right: for
  elements: class
  similar: sign.for-of.noun, sign.in-none.verb.person, sign.in-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x1c402317

- id: sign.for-of.noun
  head: sign
  class: noun
  wrong: for
  right: of
  elements: this, disease, problem, anemia, life, attack, cancer, weakness, damage, failure, infection,
    disorder, activity, zodiac, injury, shock
  optional:
    in: PERSON, house, life
  similar: sign-up.into-for.verb.person, sign.in-none.verb.person, sign.in-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x0880ee9f

- id: sign.in-none.verb.person
  head: sign
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: website, contract, it, agreement, document, lease, petition, this, treaty, bill, confession,
    paper, waiver, legislation, check, warrant
  optional:
    'on': WEEK, contract, house
    into: law
  similar: sign-up.into-for.verb.person, sign.for-of.noun, sign.in-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xa61c2433

- id: sign.in-none.verb.thing
  head: sign
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: none
  elements: website, contract, agreement
  similar: sign-up.into-for.verb.person, sign.for-of.noun, sign.in-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcb00f0fb

- id: sit-down.in-at.verb.person
  head: sit
  class: verb
  subject: PERSON
  particle: down
  cases:
    object: NONE
  wrong: in
  right: at
  elements: desk, table
  message: Use "at" when you think of a place as one point (at the bus stop, at the door, at the top).
  similar: sit.in-at.verb.person, sit.none-in.verb.person, sit.on-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7a6779e5

- id: sit.on-in.verb.thing
  head: sit
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: office, middle
  similar: sit.in-at.verb.person, sit.none-in.verb.person, sit.on-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1ace5a7b

- id: situate.on-at.passive.person
  head: situate
  class: passive
  subject: PERSON
  wrong: 'on'
  right: at
  elements: crossroad
  route: annotated
  count: 1
  fired: 1
  mined: xc415704c

- id: situation.of-in.noun
  head: situation
  class: noun
  wrong: of
  right: in
  elements: film
  message: Use "in" for what a text or a picture contains (in the newspaper, in your letter, in the
    photo).
  route: annotated
  count: 1
  fired: 1
  mined: xaa2d0890

- id: sleep.by-with.verb.person
  head: sleep
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: with
  elements: PERSON, window, open, pillow
  similar: sleep.into-in.verb.any, sleep.on-in.verb.person, sleep.over-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0d0a065c

- id: sleep.on-in.verb.person
  head: sleep
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: tent, room, nude, bedroom, hour
  similar: sleep.into-in.verb.any, sleep.by-with.verb.person, sleep.over-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3d67fff2

- id: sleep.over-on.verb.person
  head: sleep
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: over
  right: 'on'
  elements: floor, VEHICLE, couch, bench, bed, it, stomach
  similar: sleep.into-in.verb.any, sleep.by-with.verb.person, sleep.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe311775a

- id: sleep.under-in.verb.person
  head: sleep
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: under
  right: in
  elements: tent, room, nude, VEHICLE, day, bedroom, hour
  similar: sleep.into-in.verb.any, sleep.by-with.verb.person, sleep.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xfe21511b

- id: smash-it.onto-into.verb.person
  head: smash
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: onto
  right: into
  elements: face
  route: annotated
  count: 1
  fired: 1
  mined: xd18a8924

- id: smile.in-on.noun
  head: smile
  class: noun
  wrong: in
  right: 'on'
  elements: face
  similar: smile.to-at.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: xad674df0

- id: snack.to-in.noun
  head: snack
  class: noun
  wrong: to
  right: in
  elements: restaurant
  route: annotated
  count: 1
  fired: 1
  mined: xfdf2a628

- id: solve.by-none.verb.thing
  head: solve
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: by
  right: none
  elements: itself, problem
  route: annotated
  count: 1
  fired: 1
  mined: x5ca8dbfc

- id: source.by-of.noun
  head: source
  class: noun
  wrong: by
  right: of
  elements: energy, information, income, knowledge, NAME, protein, revenue, inspiration, pride, FOOD,
    light, funding, power, water, controversy, problem, financing, law, labor, trouble, conflict, pollution,
    fund, confusion, supply, capital
  optional:
    for: PERSON, NAME, hole
    in: NAME, PLACE, world
    to: business, typhoid, PERSON
  similar: source.for-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x87516b1f

- id: source.for-of.noun
  head: source
  class: noun
  wrong: for
  right: of
  elements: noise, income, protein, revenue, inspiration, pride, light, funding, power, water, controversy,
    problem, financing, law, labor, trouble, conflict, pollution, fund, confusion, capital, belief,
    concern, tension
  optional:
    in: NAME, PLACE, world
    to: business, typhoid, PERSON
  similar: source.by-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x04554057

- id: speak-it.in-at.verb.person
  head: speak
  class: verb
  subject: PERSON
  cases:
    object: english
  wrong: in
  right: at
  elements: level
  optional:
    to: PERSON, other, cat
    with: PERSON, accent, family
    as: PERSON, language, NAME
  message: Use "at" for a point on a scale (at this level, at high speed, at a low price).
  similar: speak.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4806b38c

- id: speak.none-to.verb.person
  head: speak
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: other, crowd
  optional:
    in: NAME, english, whisper
    about: that, it, PERSON
    'on': phone, VEHICLE, tv
  message: After "{head}", use "to" before the person who listens or reads.
  similar: speak-it.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x11b0bc17

- id: speaker.from-of.noun
  head: speaker
  class: noun
  wrong: from
  right: of
  elements: language, NAME, PERSON, english, franca
  route: annotated
  count: 1
  fired: 1
  mined: x3f078943

- id: specific.on-to.adjective
  head: specific
  class: adjective
  wrong: 'on'
  right: to
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x97221463

- id: spend-it.for-in.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: it
  wrong: for
  right: in
  elements: life, PLACE, jail, prison, hospital, front, room, hotel, VEHICLE, mountain, place, house
  optional:
    with: PERSON, family, NAME
    'on': beach, clothes, VEHICLE
    at: NAME, festival, place
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x40f042d7

- id: spend-it.in-during.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: money
  wrong: in
  right: during
  elements: visit
  optional:
    with: PERSON, family, NAME
    'on': beach, clothes, VEHICLE
    at: NAME, festival, place
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x49a78a0a

- id: spend-it.to-on.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: money
  wrong: to
  right: 'on'
  elements: entertainment, beach, clothes, VEHICLE, computer, island, GERUND
  optional:
    in: PLACE, NAME, jail
    with: PERSON, family, NAME
    at: NAME, festival, place
  message: You {head} money or time "on" something.
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb3df8189

- id: spend.for-none.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: hour, money, lot, night, most, vacation, holiday, weekend, SEASON, NUMBER, afternoon, rest,
    life, it, much, dollar, amount, more, christmas, all, couple, morning, part, childhood, minute
  optional:
    in: PLACE, NAME, jail
    with: PERSON, family, NAME
    'on': beach, clothes, VEHICLE
  message: 'After "spend time", the -ing form comes with no preposition: spend an hour reading.'
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x562f3d6f

- id: spend.in-on.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: musical
  message: You {head} money or time "on" something.
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xac57f498

- id: spend.none-at.verb.person
  head: spend
  class: verb
  subject: PERSON
  wrong: none
  right: at
  elements: festival, place, work, beach, house
  optional:
    in: PLACE, NAME, jail
    with: PERSON, family, NAME
    'on': beach, clothes, VEHICLE
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7f912921

- id: spend.none-in.verb.person
  head: spend
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: PLACE
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcba6363c

- id: spend.on-in.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: traffic
  similar: spend-it.for-on.verb.person, spend-it.in-on.verb.person, spend.with-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4e239f0d

- id: spoon.on-in.noun
  head: spoon
  class: noun
  wrong: 'on'
  right: in
  elements: mouth
  route: annotated
  count: 1
  fired: 1
  mined: x1d26d756

- id: stage.about-of.noun
  head: stage
  class: noun
  wrong: about
  right: of
  elements: process, development, disease, NAME, evolution, life, cycle, project
  route: annotated
  count: 1
  fired: 1
  mined: xf98e0271

- id: stand.at-outside.verb.person
  head: stand
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: outside
  elements: shop
  similar: stand.none-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb7fcc5ba

- id: stand.none-on.verb.person
  head: stand
  class: verb
  subject: PERSON
  wrong: none
  right: 'on'
  elements: stage, platform, hill, edge
  optional:
    for: minute, selection, long
  similar: stand.at-outside.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x40954b67

- id: star.at-in.verb.person
  head: star
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: show
  similar: star.by-none.verb.any, star.none-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1c5a3a25

- id: stare.none-at.verb.person
  head: stare
  class: verb
  subject: PERSON
  wrong: none
  right: at
  elements: PERSON, NAME, other, it, screen
  optional:
    in: amazement, surprise, silence
    for: moment, time, hour
    with: mouth, eye, disgust
  message: Use "{head} at" when you turn your eyes to something.
  route: annotated
  count: 1
  fired: 1
  mined: x669554c4

- id: start.at-in.verb.thing
  head: start
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: at
  right: in
  elements: SEASON, YEAR, childhood
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1e0bfebd

- id: start.from-at.verb.person
  head: start
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: at
  elements: CLOCK, once
  message: Use "at" for the point in time, or the place, where something starts or ends (start at eight).
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x09037f3d

- id: start.from-in.verb.person
  head: start
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: in
  elements: MONTH
  optional:
    with: NAME, PERSON, question
  message: Use "in" with a month (in May). Use "on" only when you also give the day (on 5 May).
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5c76f101

- id: start.from-on.verb.person
  head: start
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: from
  right: 'on'
  elements: own
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x70456fe3

- id: start.in-at.verb.person
  head: start
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: moment
  message: Use "at" for the point in time, or the place, where something starts or ends (start at eight).
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x63cb8c7f

- id: start.of-none.verb.person
  head: start
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: show, business, it, work, fire, school, engine, company, VEHICLE, journey, job, SPORTING,
    venture, day, game, PERSON, fight, trip, campaign, process, program, college, FOOD, rumor, meeting,
    dinner
  optional:
    in: YEAR, NAME, PLACE
    with: smile, cup, glass
    'on': DATE, day, own
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4dd0d40c

- id: start.since-from.verb.person
  head: start
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: since
  right: from
  elements: day
  optional:
    in: economics, century, rifting
    at: age, hour, point
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1aa60520

- id: start.since-in.verb.person
  head: start
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: since
  right: in
  elements: YEAR
  optional:
    with: NAME, PERSON, question
  message: Use "in" with years and other long periods (in 2010, in the last century).
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x467908b6

- id: start.with-none.verb.person
  head: start
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: job, business, fire, school, engine, company, war, journey, SPORTING, venture, day, fight,
    trip, program, college, rumor, meeting, dinner
  optional:
    in: YEAR, NAME, PLACE
    'on': DATE, day, own
    at: NUMBER, NAME, beginning
  similar: start.none-at.verb.thing, start-it.since-in.verb.person, start.for-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd30d3227

- id: station.of-in.noun
  head: station
  class: noun
  wrong: of
  right: in
  elements: town, country
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: xba4ad0aa

- id: stay.during-for.verb.person
  head: stay
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: during
  right: for
  elements: minute, day, month, while, long
  optional:
    in: PLACE, tent, bed
    until: MONTH, WEEK, CLOCK
    with: PERSON, NAME, restriction
  similar: stay.none-in.verb.person, stay.at-in.verb.person, stay.in-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9c57c334

- id: stay.in-for.verb.person
  head: stay
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: for
  elements: day, week, while, dinner, night, couple, hour, month
  similar: stay.none-in.verb.person, stay.at-in.verb.person, stay.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe162b092

- id: stay.into-in.verb.person
  head: stay
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: into
  right: in
  elements: tent
  optional:
    with: PERSON, NAME, family
    for: day, now, while
  message: '"{head}" needs a preposition before the place. Use "in" for a town or for somewhere you
    are inside.'
  similar: stay.none-in.verb.person, stay.at-in.verb.person, stay.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x856423d5

- id: stay.on-to.verb.person
  head: stay
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: to
  elements: PLACE
  similar: stay.none-in.verb.person, stay.at-in.verb.person, stay.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2284df95

- id: steady.in-at.adjective
  head: steady
  class: adjective
  wrong: in
  right: at
  elements: NUMBER
  route: annotated
  count: 1
  fired: 1
  mined: xbc891362

- id: steal.from-none.verb.thing
  head: steal
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: from
  right: none
  elements: pantie, money
  similar: steal.in-from.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x782e7a00

- id: steal.in-from.passive.thing
  head: steal
  class: passive
  subject: THING
  wrong: in
  right: from
  elements: NAME
  similar: steal.from-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x47211a60

- id: stop.in-at.verb.thing
  head: stop
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: at
  elements: station
  message: Use "at" when you think of a place as one point (at the bus stop, at the door, at the top).
  similar: stop.in-at.verb.person, stop.on-in.verb.person, stop.on-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x0200fd60

- id: stop.on-in.verb.person
  head: stop
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: place, front
  similar: stop.in-at.verb.person, stop.in-at.verb.thing, stop.on-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x1f68f014

- id: stop.on-in.verb.thing
  head: stop
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: place, PLACE, front, middle
  similar: stop.in-at.verb.person, stop.in-at.verb.thing, stop.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x050bf429

- id: stop.to-at.verb.person
  head: stop
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: at
  elements: area, stop, station
  optional:
    'on': way
  similar: stop.in-at.verb.person, stop.in-at.verb.thing, stop.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xab10b95b

- id: stop.with-none.verb.person
  head: stop
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: collection, it, VEHICLE, this, that, nonsense, spread, bleeding, engine, war
  optional:
    from: GERUND, do
  similar: stop.in-at.verb.person, stop.in-at.verb.thing, stop.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4911167c

- id: story.from-about.noun
  head: story
  class: noun
  wrong: from
  right: about
  elements: country
  message: After "{head}", use "about" to give the topic.
  route: annotated
  count: 1
  fired: 1
  mined: x3ba64050

- id: strategy.in-for.noun
  head: strategy
  class: noun
  wrong: in
  right: for
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: x3e8d2e4e

- id: struggle.in-at.verb.person
  head: struggle
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: school
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  route: annotated
  count: 1
  fired: 1
  mined: x8f560fdf

- id: student.from-of.noun
  head: student
  class: noun
  wrong: from
  right: of
  elements: level
  similar: student.of-in.noun, student.of-at.noun, student.with-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: xcbc04129

- id: student.in-on.noun
  head: student
  class: noun
  wrong: in
  right: 'on'
  elements: campus
  similar: student.of-in.noun, student.of-at.noun, student.with-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: x8cf4b4ff

- id: student.on-at.noun
  head: student
  class: noun
  wrong: 'on'
  right: at
  elements: university, school, NAME
  similar: student.of-in.noun, student.of-at.noun, student.with-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: x52acca12

- id: study.about-none.verb.person
  head: study
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: none
  elements: game, PERSON, english, language, music, history, medicine, law, it, literature, more, math,
    economics, design, geology, mathematics, linguistics, philosophy, geography, science, lot, subject,
    effect, chemistry, problem, relationship
  optional:
    in: PLACE, NAME, evening
    at: university, school, college
    for: year, hour, time
  similar: study.none-for.verb.person, study.at-in.verb.person, study.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x78444cf2

- id: study.at-in.verb.person
  head: study
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: country, order
  similar: study.none-for.verb.person, study.about-none.verb.person, study.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x442daa84

- id: study.in-at.verb.person
  head: study
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: moment
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: study.none-for.verb.person, study.about-none.verb.person, study.at-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbd201d4f

- id: study.none-at.verb.person
  head: study
  class: verb
  subject: PERSON
  wrong: none
  right: at
  elements: university, library
  similar: study.none-for.verb.person, study.about-none.verb.person, study.at-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x90fd7493

- id: study.none-in.verb.person
  head: study
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: PLACE, library, order, room
  similar: study.none-for.verb.person, study.about-none.verb.person, study.at-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe79e5729

- id: study.to-at.verb.person
  head: study
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: at
  elements: NAME, university
  similar: study.none-for.verb.person, study.about-none.verb.person, study.at-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd0c234b7

- id: study.to-in.verb.person
  head: study
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: in
  elements: PLACE, library, order, school, room
  similar: study.none-for.verb.person, study.about-none.verb.person, study.at-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc0b81c8e

- id: stuff.of-about.noun
  head: stuff
  class: noun
  wrong: of
  right: about
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: xc021287e

- id: style.from-of.noun
  head: style
  class: noun
  wrong: from
  right: of
  elements: PERSON, architecture, play, GERUND, music, writing, dress, leadership, SPORTING
  optional:
    with: indignation, measurement, need
  route: annotated
  count: 1
  fired: 1
  mined: xc2524f03

- id: success.in-of.noun
  head: success
  class: noun
  wrong: in
  right: of
  elements: festival, PERSON, company, venture, project
  route: annotated
  count: 1
  fired: 1
  mined: xf4918138

- id: successful.about-at.adjective
  head: successful
  class: adjective
  wrong: about
  right: at
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: xdb1e553d

- id: suffer.none-from.verb.person
  head: suffer
  class: verb
  subject: PERSON
  wrong: none
  right: from
  elements: it, osteoporosis, disorder, cold, toothache
  optional:
    for: couple, week, year
  message: '"{head}" goes with "from". Learn the two words together.'
  similar: suffer.since-for.verb.thing, suffer.with-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc7a2aff2

- id: suffer.since-for.verb.thing
  head: suffer
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: since
  right: for
  elements: year
  optional:
    from: problem, malnutrition, level
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: suffer.none-from.verb.person, suffer.with-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x10d447d1

- id: suffer.with-from.verb.person
  head: suffer
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: from
  elements: domination, osteoporosis, toothache
  optional:
    for: couple, week, year
  message: '"{head}" goes with "from". Learn the two words together.'
  similar: suffer.none-from.verb.person, suffer.since-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x717ffc12

- id: suggest.at-to.verb.person
  head: suggest
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: to
  elements: PERSON
  message: After "{head}", use "to" before the person who listens or reads.
  route: annotated
  count: 1
  fired: 1
  mined: x5f1455d4

- id: suggestion.about-for.noun
  head: suggestion
  class: noun
  wrong: about
  right: for
  elements: festival
  route: annotated
  count: 1
  fired: 1
  mined: x22373570

- id: suitable.with-for.adjective
  head: suitable
  class: adjective
  wrong: with
  right: for
  elements: PERSON, GERUND
  message: After "{head}", use "for" to say who or what it is {head} for.
  similar: suitable.to-for.adjective.any
  route: annotated
  count: 1
  fired: 1
  mined: x6733f117

- id: suitcase.in-on.noun
  head: suitcase
  class: noun
  wrong: in
  right: 'on'
  elements: VEHICLE
  route: annotated
  count: 1
  fired: 1
  mined: x2251dcd0

- id: summer.in-of.noun
  head: summer
  class: noun
  wrong: in
  right: of
  elements: life
  route: annotated
  count: 1
  fired: 1
  mined: xcf22f8bb

- id: supervise.for-by.passive.person
  head: supervise
  class: passive
  subject: PERSON
  wrong: for
  right: by
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x32b8bc7a

- id: support.for-by.passive.person
  head: support
  class: passive
  subject: PERSON
  wrong: for
  right: by
  elements: PERSON, NAME
  similar: support.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe3a7984c

- id: support.to-none.verb.person
  head: support
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, family, claim, it, effort, idea, view, position, decision, business, group, work,
    plan, other, project, movement, policy, success, conclusion, population, thing, point, development,
    organization, cause, argument
  optional:
    in: NAME, endeavor, election
    by: GERUND, arm, statement
    through: this, journey, period
  similar: support.for-by.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: x23ac07d3

- id: surprise-it.at-on.verb.person
  head: surprise
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: at
  right: 'on'
  elements: day
  optional:
    with: gift, gesture, getaway
  message: Use "on" for one day or one special event (on that day, on my birthday, on this occasion).
  route: annotated
  count: 1
  fired: 1
  mined: x16b4f8ef

- id: surprised.by-at.adjective
  head: surprised
  class: adjective
  wrong: by
  right: at
  elements: see, news
  route: annotated
  count: 1
  fired: 1
  mined: xb2e88725

- id: survive.with-in.verb.thing
  head: survive
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: with
  right: in
  elements: climate
  similar: survive.to-none.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x8b0db21b

- id: suspend.from-above.passive.person
  head: suspend
  class: passive
  subject: PERSON
  wrong: from
  right: above
  elements: ground
  route: annotated
  count: 1
  fired: 1
  mined: x6aa3434b

- id: swim.at-in.verb.person
  head: swim
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: pool, river, sea, lake, ocean, SEASON, pond, water
  similar: swim.none-for.verb.person, swim.on-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x448efc95

- id: swim.none-for.verb.person
  head: swim
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: minute
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: swim.at-in.verb.person, swim.on-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x16ea5ed3

- id: swim.on-at.verb.person
  head: swim
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: beach, night
  similar: swim.at-in.verb.person, swim.none-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6f6a2b74

- id: switch.for-to.verb.person
  head: switch
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: to
  elements: GERUND
  optional:
    'off': computer, tv, newscast
  route: annotated
  count: 1
  fired: 1
  mined: x9708bf92

- id: table.with-of.noun
  head: table
  class: noun
  wrong: with
  right: of
  elements: activity, dish
  route: annotated
  count: 1
  fired: 1
  mined: x80a1cb78

- id: take-it.about-of.verb.thing
  head: take
  class: verb
  subject: THING
  cases:
    object: care
  wrong: about
  right: of
  elements: environment, PERSON
  optional:
    in: PLACE, YEAR, NAME
    to: NAME, PLACE, city
    'on': DATE, WEEK, day
  message: '"Take care of" and "take advantage of" are fixed phrases with "of".'
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x66bc1133

- id: take-it.at-in.verb.thing
  head: take
  class: verb
  subject: THING
  cases:
    object: place
  wrong: at
  right: in
  elements: church, YEAR, city, direction, part
  optional:
    to: NAME, PLACE, city
    'on': DATE, WEEK, day
    from: NAME, CLOCK, airport
  message: Something takes place "in" a town, a building or a year.
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x89ade2d1

- id: take-it.for-of.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: care
  wrong: for
  right: of
  elements: provision, dog, opportunity, this, weakness, everything, environment, cat, situation, yourselves,
    business, body, other
  optional:
    to: NAME, PERSON, PLACE
    in: NAME, YEAR, GERUND
    from: PERSON, NAME, there
  message: '"Take care of" and "take advantage of" are fixed phrases with "of".'
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6a2a1b08

- id: take-it.for-to.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: for
  right: to
  elements: place, hospital, school, zoo, station, airport, room, hotel, restaurant, park, office, beach,
    level, floor, lake, house, destination
  optional:
    of: PERSON, it, dog
    in: NAME, YEAR, GERUND
    from: PERSON, NAME, there
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x25dc2dd5

- id: take-it.from-of.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: benefit
  wrong: from
  right: of
  elements: discount
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x12bbdd2c

- id: take-it.in-from.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: break
  wrong: in
  right: from
  elements: routine, there, airport, here, shelf
  optional:
    to: NAME, PERSON, PLACE
    of: PERSON, it, dog
    for: PERSON, walk, grant
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x559e22eb

- id: take-it.in-into.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: proposal
  wrong: in
  right: into
  elements: consideration, account
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9007759f

- id: take-it.in-on.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: picture
  wrong: in
  right: 'on'
  elements: holiday
  optional:
    to: NAME, PERSON, PLACE
    of: PERSON, it, dog
    from: PERSON, NAME, there
  message: Use "on" for time spent away or travelling (on holiday, on a trip, on business).
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf9197a03

- id: take-it.in-on.verb.thing
  head: take
  class: verb
  subject: THING
  cases:
    object: place
  wrong: in
  right: 'on'
  elements: transport
  optional:
    to: NAME, PLACE, city
    at: NAME, CLOCK, time
    from: NAME, CLOCK, airport
  message: Use "on" with public transport (on the bus, on a train). "In" is for cars and taxis.
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe067a1b5

- id: take-it.off-of.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: care
  wrong: 'off'
  right: of
  elements: PERSON, dog, opportunity, this, that, weakness, everything, environment, cat, situation,
    yourselves, health, business, body, other
  optional:
    to: NAME, PERSON, PLACE
    in: NAME, YEAR, GERUND
    from: PERSON, NAME, there
  message: '"Take care of" and "take advantage of" are fixed phrases with "of".'
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xeba7625b

- id: take-it.on-of.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: care
  wrong: 'on'
  right: of
  elements: garden, dog, opportunity, that, weakness, everything, environment, cat, situation, yourselves,
    business, body, other
  optional:
    to: NAME, PERSON, PLACE
    in: NAME, YEAR, GERUND
    from: PERSON, NAME, there
  message: '"Take care of" and "take advantage of" are fixed phrases with "of".'
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3f6cbde0

- id: take-it.to-for.verb.thing
  head: take
  class: verb
  subject: THING
  cases:
    object: day
  wrong: to
  right: for
  elements: letter
  optional:
    in: PLACE, YEAR, NAME
    'on': DATE, WEEK, day
    at: NAME, CLOCK, time
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc9fd3089

- id: take-it.to-on.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: to
  right: 'on'
  elements: journey
  optional:
    of: PERSON, it, dog
    in: NAME, YEAR, GERUND
    from: PERSON, NAME, there
  message: Use "on" for time spent away or travelling (on holiday, on a trip, on business).
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x455f77b0

- id: take.about-of.verb.thing
  head: take
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: about
  right: of
  elements: town
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2a7c3285

- id: take.in-into.passive.person
  head: take
  class: passive
  subject: PERSON
  wrong: in
  right: into
  elements: account
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe8131986

- id: take.none-of.verb.person
  head: take
  class: verb
  subject: PERSON
  wrong: none
  right: of
  elements: environment
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x198cbdfc

- id: take.none-on.verb.person
  head: take
  class: verb
  subject: PERSON
  wrong: none
  right: 'on'
  elements: DATE
  optional:
    to: NAME, PERSON, PLACE
    of: PERSON, it, dog
    in: NAME, YEAR, GERUND
  message: Use "on" with dates (on 5 May), as with days of the week.
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1fa7faf8

- id: take.none-to.verb.thing
  head: take
  class: verb
  subject: THING
  wrong: none
  right: to
  elements: school
  message: Use "to" for the place where someone goes or is taken.
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x235d5f3a

- id: take.to-none.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, care, picture, look, advantage, step, medicine, walk, action, nap, bath, note, shower,
    risk, chance, umbrella, breath, break, trip, money, lesson, this, photo, hand, book, responsibility
  optional:
    of: PERSON, it, dog
    in: NAME, YEAR, GERUND
    from: PERSON, NAME, there
  similar: take-it.about-of.verb.person, take-it.at-in.verb.person, take-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc6140f76

- id: talent.about-for.noun
  head: talent
  class: noun
  wrong: about
  right: for
  elements: GERUND, music
  route: annotated
  count: 1
  fired: 1
  mined: xad8a9cbd

- id: talk-it.for-about.verb.person
  head: talk
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: for
  right: about
  elements: something
  optional:
    into: GERUND, it, volunteering
  message: After "{head}", use "about" to give the topic.
  similar: talk.none-about.verb.person, talk.none-to.verb.person, talk.around-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x312eb9df

- id: talk.around-about.verb.person
  head: talk
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: around
  right: about
  elements: it, this, that, GERUND, thing, work, politics, music, life, everything, topic, something,
    problem, SPORTING, SPORT, love, happen, feeling, future, weather, death, do, plan, money, relationship,
    FOOD
  optional:
    in: presence, way, PERSON
    with: PERSON, horse, pronoun
  message: After "{head}", use "about" to give the topic.
  similar: talk.none-about.verb.person, talk.none-to.verb.person, talk-it.for-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xff93d6f2

- id: talk.on-about.verb.person
  head: talk
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: about
  elements: issue, it, this, that, thing, politics, life, everything, something, problem, SPORT, love,
    happen, feeling, future, weather, do, money, experience, be
  optional:
    in: presence, way, PERSON
    with: PERSON, horse, pronoun
  message: After "{head}", use "about" to give the topic.
  similar: talk.none-about.verb.person, talk.none-to.verb.person, talk-it.for-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x26f2ccaa

- id: task.from-by.noun
  head: task
  class: noun
  wrong: from
  right: by
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x7b0fab23

- id: tax.above-on.noun
  head: tax
  class: noun
  wrong: above
  right: 'on'
  elements: VEHICLE
  message: The noun "{head}" takes "on" before the thing that it affects.
  route: annotated
  count: 1
  fired: 1
  mined: xb84422da

- id: teach-it.on-about.verb.person
  head: teach
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: 'on'
  right: about
  elements: GERUND
  optional:
    to: PERSON, NAME, class
    at: school, university, level
    in: PLACE, country, exchange
  similar: teach.to-none.verb.person, teach-it.on-in.verb.person, teach.for-to.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xfe692da7

- id: teach-it.on-in.verb.person
  head: teach
  class: verb
  subject: PERSON
  cases:
    object: NAME
  wrong: 'on'
  right: in
  elements: school, PLACE
  optional:
    to: PERSON, NAME, class
    at: school, university, level
    for: year, pay
  similar: teach.to-none.verb.person, teach-it.on-about.verb.person, teach.for-to.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xb44b82f7

- id: teach.for-to.passive.thing
  head: teach
  class: passive
  subject: THING
  wrong: for
  right: to
  elements: PERSON
  similar: teach.to-none.verb.person, teach-it.on-about.verb.person, teach-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8fc4b7d5

- id: teacher.for-of.noun
  head: teacher
  class: noun
  wrong: for
  right: of
  elements: english
  similar: teacher.of-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xb05dd4d4

- id: teacher.of-in.noun
  head: teacher
  class: noun
  wrong: of
  right: in
  elements: world, school, PLACE
  similar: teacher.for-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x2d91c0a6

- id: team.of-in.noun
  head: team
  class: noun
  wrong: of
  right: in
  elements: world, league
  route: annotated
  count: 1
  fired: 1
  mined: xa060d642

- id: tease-it.as-for.verb.person
  head: tease
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: as
  right: for
  elements: GERUND
  optional:
    about: it, clothes
  route: annotated
  count: 1
  fired: 1
  mined: xca7e2303

- id: technique.about-for.noun
  head: technique
  class: noun
  wrong: about
  right: for
  elements: defense, GERUND
  route: annotated
  count: 1
  fired: 1
  mined: x82d7d383

- id: tell-it.at-with.verb.person
  head: tell
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: at
  right: with
  elements: PERSON
  optional:
    about: PERSON, it, happen
    to: PERSON, NAME, face
    in: advance, NAME, which
  similar: tell.to-none.verb.any, tell-it.for-about.verb.person, tell-it.since-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe7a5e3d1

- id: tell-it.for-about.verb.person
  head: tell
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: for
  right: about
  elements: party, it, happen, that, experience, do, childhood
  optional:
    to: PERSON, NAME, face
    in: advance, NAME, which
    of: PERSON, go, spirit
  message: After "{head}", use "about" to give the topic.
  similar: tell.to-none.verb.any, tell-it.at-with.verb.person, tell-it.since-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xccf6a605

- id: tell-it.since-from.verb.person
  head: tell
  class: verb
  subject: PERSON
  cases:
    object: story
  wrong: since
  right: from
  elements: beginning
  optional:
    indirect: PERSON, NAME, it
    about: PERSON, trip, yourselves
    in: connection, vain, end
  similar: tell.to-none.verb.any, tell-it.at-with.verb.person, tell-it.for-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc1796b95

- id: tell.about-none.verb.person
  head: tell
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: none
  elements: everything, truth, lie, story, joke, difference, tale, other, driver, one, police, anything,
    right, lot
  optional:
    to: PERSON, NAME, face
    in: advance, NAME, which
    of: PERSON, go, spirit
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: tell.to-none.verb.any, tell-it.at-with.verb.person, tell-it.for-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x52272d64

- id: tell.for-none.verb.person
  head: tell
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: PERSON, NAME, truth, lie, story, it, joke, difference, that, tale, other, everything, this,
    driver, secret, one, NUMBER, police, anything, right, lot
  optional:
    about: PERSON, it, happen
    to: PERSON, NAME, face
    in: advance, NAME, which
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: tell.to-none.verb.any, tell-it.at-with.verb.person, tell-it.for-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3dd571c4

- id: tell.none-about.verb.person
  head: tell
  class: verb
  subject: PERSON
  wrong: none
  right: about
  elements: event
  optional:
    indirect: PERSON
  message: After "{head}", use "about" to give the topic.
  similar: tell.to-none.verb.any, tell-it.at-with.verb.person, tell-it.for-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe16ba19d

- id: tell.none-about.verb.thing
  head: tell
  class: verb
  subject: THING
  wrong: none
  right: about
  elements: health
  message: After "{head}", use "about" to give the topic.
  similar: tell.to-none.verb.any, tell-it.at-with.verb.person, tell-it.for-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf3649809

- id: tension.among-between.noun
  head: tension
  class: noun
  wrong: among
  right: between
  elements: nation, NAME, PLACE
  route: annotated
  count: 1
  fired: 1
  mined: xcf295a4d

- id: thank-it.during-for.verb.person
  head: thank
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: during
  right: for
  elements: day, GERUND, letter, help, time, everything, attention, that, prize, kindness, gift, present,
    programme, cooperation, do, opportunity, hospitality, understanding, all, leadership, information,
    advice, explanation, work, invitation, patience
  optional:
    in: advance, NAME, PERSON
    to: PERSON, all, PLACE
    with: heart, smile, eye
  message: You thank someone "for" what they gave or did.
  similar: thank-it.about-for.verb.any, thank.none-for.verb.person, thank.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf425b0ca

- id: thank.to-none.verb.person
  head: thank
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, goodness
  optional:
    for: GERUND, letter, help
    in: advance, NAME, PERSON
    with: heart, smile, eye
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: thank-it.about-for.verb.any, thank.none-for.verb.person, thank-it.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x690464eb

- id: thanks.of-to.noun
  head: thanks
  class: noun
  wrong: of
  right: to
  elements: GERUND
  optional:
    for: GERUND
  message: '"Thanks to" means "because of". "Thanks for" is how you thank someone.'
  similar: thanks.for-to.noun, thanks.about-for.noun, thanks.on-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: x64a8d3c3

- id: thanks.on-to.noun
  head: thanks
  class: noun
  wrong: 'on'
  right: to
  elements: internet, PERSON, NAME
  optional:
    for: GERUND
  message: '"Thanks to" means "because of". "Thanks for" is how you thank someone.'
  similar: thanks.for-to.noun, thanks.about-for.noun, thanks.of-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: xfaa5227f

- id: thing.around-in.noun
  head: thing
  class: noun
  wrong: around
  right: in
  elements: world, life, NAME
  similar: thing.of-about.noun, thing.in-about.noun, thing.in-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: xe1d35e04

- id: thing.in-about.noun
  head: thing
  class: noun
  wrong: in
  right: about
  elements: show
  message: After "{head}", use "about" to give the topic.
  similar: thing.of-about.noun, thing.around-in.noun, thing.in-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x00dc3416

- id: thing.in-on.noun
  head: thing
  class: noun
  wrong: in
  right: 'on'
  elements: day
  message: Use "on" for one day or one special event (on that day, on my birthday, on this occasion).
  similar: thing.of-about.noun, thing.around-in.noun, thing.in-about.noun
  route: annotated
  count: 1
  fired: 1
  mined: x32bc1439

- id: thing.of-in.noun
  head: thing
  class: noun
  wrong: of
  right: in
  elements: life
  similar: thing.of-about.noun, thing.around-in.noun, thing.in-about.noun
  route: annotated
  count: 1
  fired: 1
  mined: x94b7eead

- id: thing.with-about.noun
  head: thing
  class: noun
  wrong: with
  right: about
  elements: SPORTING, it
  message: After "{head}", use "about" to give the topic.
  similar: thing.of-about.noun, thing.around-in.noun, thing.in-about.noun
  route: annotated
  count: 1
  fired: 1
  mined: x4e4c7e71

- id: think.at-of.verb.person
  head: think
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: of
  elements: consequence, PERSON, GERUND, it, that, something, anything, way, everything, this, thing,
    reason, idea, nothing, example, FOOD, plan, word, solution, situation, PLACE, name, place, future,
    answer, work
  optional:
    as: PERSON, GERUND, NUMBER
    in: term, way, light
  message: 'Use "of" or "about" for what is in your mind: {head} of, {head} about.'
  similar: think.in-of.verb.person, think.on-about.verb.person, think.in-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb4daa557

- id: think.at-of.verb.thing
  head: think
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: at
  right: of
  elements: NAME, GERUND
  optional:
    as: entertainment, centrality, function
  message: 'Use "of" or "about" for what is in your mind: {head} of, {head} about.'
  similar: think.in-of.verb.person, think.on-about.verb.person, think.in-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd7f4e453

- id: think.in-as.verb.person
  head: think
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: as
  elements: result
  optional:
    for: moment, second, PERSON
    at: first, glance
  similar: think.in-of.verb.person, think.on-about.verb.person, think.in-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x54bdd7df

- id: think.in-on.verb.person
  head: think
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: balance
  optional:
    for: moment, second, PERSON
    at: first, glance
  similar: think.in-of.verb.person, think.on-about.verb.person, think.in-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xaef129f3

- id: think.none-about.verb.person
  head: think
  class: verb
  subject: PERSON
  wrong: none
  right: about
  elements: reason, be, future, say, do, issue, happen, question, make, offer, possibility, plan, need,
    everything, have, consequence, activity, job
  optional:
    for: moment, while, hour
    in: year, time, while
    from: time, YEAR, galaxy
  message: 'Use "of" or "about" for what is in your mind: {head} of, {head} about.'
  similar: think.in-of.verb.person, think.on-about.verb.person, think.in-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x48c642ad

- id: think.of-about.verb.person
  head: think
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: about
  elements: environment
  optional:
    for: moment, while, hour
    in: year, time, while
    from: time, YEAR, galaxy
  message: 'Use "of" or "about" for what is in your mind: {head} of, {head} about.'
  similar: think.in-of.verb.person, think.on-about.verb.person, think.in-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xec8bf2a9

- id: think.to-about.verb.person
  head: think
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: about
  elements: thing, it, this, be, future, do, happen, make, something, matter, everything, have
  optional:
    for: moment, while, hour
    in: year, time, while
    from: time, YEAR, galaxy
  message: 'Use "of" or "about" for what is in your mind: {head} of, {head} about.'
  similar: think.in-of.verb.person, think.on-about.verb.person, think.in-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf6301516

- id: threat.of-to.noun
  head: threat
  class: noun
  wrong: of
  right: to
  elements: life
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: xe6947a67

- id: throw-it.to-into.verb.thing
  head: throw
  class: verb
  subject: THING
  cases:
    object: it
  wrong: to
  right: into
  elements: water
  route: annotated
  count: 1
  fired: 1
  mined: xc99e2b82

- id: tie-it.in-to.verb.person
  head: tie
  class: verb
  subject: PERSON
  cases:
    object: hand
  wrong: in
  right: to
  elements: chair
  route: annotated
  count: 1
  fired: 1
  mined: x08363cc0

- id: timetable.by-for.noun
  head: timetable
  class: noun
  wrong: by
  right: for
  elements: VEHICLE
  route: annotated
  count: 1
  fired: 1
  mined: x89491a2d

- id: tolerant.with-of.adjective
  head: tolerant
  class: adjective
  wrong: with
  right: of
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: x35ee15a8

- id: top.on-of.adjective
  head: top
  class: adjective
  wrong: 'on'
  right: of
  elements: list
  route: annotated
  count: 1
  fired: 1
  mined: x673b43f2

- id: touch.to-none.verb.person
  head: touch
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, it, anything, hand, arm, this, button, shoulder, stuff, FOOD, hair, thing, ball,
    book
  optional:
    'on': PERSON, GERUND, arm
    with: hand, finger, arm
    for: time, moment, anything
  route: annotated
  count: 1
  fired: 1
  mined: x3b2715f0

- id: town.from-in.noun
  head: town
  class: noun
  wrong: from
  right: in
  elements: PLACE, area, country
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: xd5f5a80a

- id: train.none-in.verb.person
  head: train
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: technique
  route: annotated
  count: 1
  fired: 1
  mined: x4b2acfa1

- id: training.about-in.noun
  head: training
  class: noun
  wrong: about
  right: in
  elements: SPORTING
  route: annotated
  count: 1
  fired: 1
  mined: xffe6a0d7

- id: translation.to-into.noun
  head: translation
  class: noun
  wrong: to
  right: into
  elements: english
  route: annotated
  count: 1
  fired: 1
  mined: x5e8353ad

- id: transport.at-in.noun
  head: transport
  class: noun
  wrong: at
  right: in
  elements: PLACE, NAME
  route: annotated
  count: 1
  fired: 1
  mined: x43f8b57b

- id: travel.at-in.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: hour, group, VEHICLE, country
  message: You travel "in" a country or a season. Use "on" with a day, a bus or a train.
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6fab310d

- id: travel.at-none.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: none
  elements: distance, world, country, lot
  message: '"Travel" takes a distance directly: travel long distances, travel 20 km.'
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x35d1830e

- id: travel.for-to.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: to
  elements: GERUND, NAME, moon
  optional:
    by: VEHICLE, PERSON, transport
    from: PLACE, point
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xaa96f2a4

- id: travel.in-on.noun
  head: travel
  class: noun
  wrong: in
  right: 'on'
  elements: transport
  message: Use "on" with public transport (on the bus, on a train). "In" is for cars and taxis.
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf470fc4c

- id: travel.in-on.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: sea
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb7e64dd9

- id: travel.in-to.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: to
  elements: moon
  optional:
    with: PERSON, family, transfer
    by: VEHICLE, way, road
    'on': DATE, business, VEHICLE
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x90919cc1

- id: travel.on-in.noun
  head: travel
  class: noun
  wrong: 'on'
  right: in
  elements: PLACE
  message: You travel "in" a country or a season. Use "on" with a day, a bus or a train.
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8869da9b

- id: travel.through-by.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: through
  right: by
  elements: metro
  optional:
    to: NAME, GERUND, PLACE
    from: PLACE, point
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4309c695

- id: travel.through-on.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: through
  right: 'on'
  elements: transport
  message: Use "on" with public transport (on the bus, on a train). "In" is for cars and taxis.
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x782e58e0

- id: travel.through-over.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: through
  right: over
  elements: distance, world
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5052404e

- id: travel.with-by.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: by
  elements: mean, transport
  optional:
    to: NAME, GERUND, PLACE
    from: PLACE, point
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa468105d

- id: travel.with-on.verb.thing
  head: travel
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: with
  right: 'on'
  elements: transport
  message: Use "on" with public transport (on the bus, on a train). "In" is for cars and taxis.
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe562ed28

- id: travel.within-in.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: within
  right: in
  elements: day
  optional:
    to: PLACE, NAME, country
    with: PERSON, family, transfer
    by: VEHICLE, way, road
  message: You travel "in" a country or a season. Use "on" with a day, a bus or a train.
  similar: travel.for-none.verb.person, travel.none-to.verb.person, travel.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x66ed840c

- id: trip.at-to.noun
  head: trip
  class: noun
  wrong: at
  right: to
  elements: PLACE, NAME, mountain, PERSON
  message: The noun "{head}" takes "to" before the place that someone goes to.
  similar: trip.in-to.noun
  route: annotated
  count: 1
  fired: 1
  mined: xb4f43b10

- id: trust.none-with.verb.person
  head: trust
  class: verb
  subject: PERSON
  wrong: none
  right: with
  elements: secret
  similar: trust.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdcfedc74

- id: trust.to-none.verb.person
  head: trust
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, judgment, government, other, judgement, gut, instinct
  optional:
    with: money, VEHICLE, secret
  similar: trust.none-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbb407c01

- id: try.by-for.verb.person
  head: try
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: for
  elements: moment
  optional:
    in: place, NAME, frenzy
  similar: try.none-on.verb.person, try.by-none.verb.person, try.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x82f3a533

- id: try.by-none.verb.person
  head: try
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: none
  elements: way, FOOD, best, something, that, this, everything, DRINK, SPORTING, NUMBER, NAME, anything,
    luck, some, thing, product, experiment, approach, knob, loquat, VEHICLE, time, diving, patience,
    level
  optional:
    for: time, PERSON, year
    in: NAME, while, bit
    at: home, restaurant, ramen
  similar: try.none-on.verb.person, try.by-for.verb.person, try.with-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2775de28

- id: try.with-none.verb.person
  head: try
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: SPORTING, it, FOOD, best, something, that, this, everything, DRINK, NUMBER, NAME, anything,
    luck, some, thing, product, experiment, approach, knob, loquat, time, diving, patience, level, lot
  optional:
    for: time, PERSON, year
    in: NAME, while, bit
    at: home, restaurant, ramen
  similar: try.none-on.verb.person, try.by-for.verb.person, try.by-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6303e854

- id: turn-it.in-into.verb.person
  head: turn
  class: verb
  subject: PERSON
  cases:
    object: stadium
  wrong: in
  right: into
  elements: party
  route: annotated
  count: 1
  fired: 1
  mined: x9862d603

- id: use-it.in-for.verb.person
  head: use
  class: verb
  subject: PERSON
  cases:
    object: VEHICLE
  wrong: in
  right: for
  elements: distance, reason
  optional:
    as: PERSON, example, opener
    'on': PERSON, VEHICLE, exam
    with: PERSON, NAME, caution
  similar: use.for-by.passive.thing, use.from-by.passive.thing, use.during-for.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x9f5c9fa4

- id: use.during-for.passive.thing
  head: use
  class: passive
  subject: THING
  wrong: during
  right: for
  elements: PERSON, GERUND, purpose, meeting
  optional:
    in: century, cryptography, order
  similar: use.for-by.passive.thing, use.from-by.passive.thing, use-it.in-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xce393e53

- id: use.for-by.passive.person
  head: use
  class: passive
  subject: PERSON
  wrong: for
  right: by
  elements: PERSON
  optional:
    in: theory, way, order
  similar: use.for-by.passive.thing, use.from-by.passive.thing, use-it.in-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4c3b7ccc

- id: use.for-in.passive.thing
  head: use
  class: passive
  subject: THING
  wrong: for
  right: in
  elements: life, PLACE, way, conjunction, context, combination, setting
  optional:
    as: tower, part, probe
    with: atom, key, theme
  similar: use.for-by.passive.thing, use.from-by.passive.thing, use-it.in-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf4c16a6a

- id: use.for-of.noun
  head: use
  class: noun
  wrong: for
  right: of
  elements: time, NAME, technology, language, force, power, resource, drug, opportunity, method, violence,
    weapon, word, process, medium, system, technique, energy, money, product, DRINK, tool, term, fire,
    coal
  optional:
    in: PLACE, GERUND, medicine
    as: method, franca, PERSON
    by: PERSON, police, agency
  similar: use.for-by.passive.thing, use.from-by.passive.thing, use-it.in-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x12fec0ad

- id: use.in-for.passive.thing
  head: use
  class: passive
  subject: THING
  wrong: in
  right: for
  elements: everything, purpose
  similar: use.for-by.passive.thing, use.from-by.passive.thing, use-it.in-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5d47e76a

- id: use.in-for.verb.person
  head: use
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: for
  elements: activity
  similar: use.for-by.passive.thing, use.from-by.passive.thing, use-it.in-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb7d49e64

- id: use.in-none.verb.person
  head: use
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: restaurant
  optional:
    after: GERUND, FOOD
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: use.for-by.passive.thing, use.from-by.passive.thing, use-it.in-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x77b9b1bc

- id: value.from-of.noun
  head: value
  class: noun
  wrong: from
  right: of
  elements: country, NUMBER, money, PERSON, good, dollar, NAME, life, education, health, product, GERUND,
    firm, currency, company, asset, stock, work, variable, benefit, annuity, flow
  optional:
    in: example, life, performance
  route: annotated
  count: 1
  fired: 1
  mined: xe03569ab

- id: view.in-on.noun
  head: view
  class: noun
  wrong: in
  right: 'on'
  elements: issue, subject
  similar: view.to-of.noun.any
  route: annotated
  count: 1
  fired: 1
  mined: xd398b89e

- id: visa.of-for.noun
  head: visa
  class: noun
  wrong: of
  right: for
  elements: PLACE
  route: annotated
  count: 1
  fired: 1
  mined: x4a59fda6

- id: visit-it.at-in.verb.person
  head: visit
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: at
  right: in
  elements: hospital, YEAR, prison, SEASON
  optional:
    for: time, information, NAME
    'on': DATE, day, afternoon
    with: PERSON, family, resource
  similar: visit.in-to.noun.any, visit.of-to.noun.any, visit.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6a40c565

- id: visit-it.by-with.verb.person
  head: visit
  class: verb
  subject: PERSON
  cases:
    object: it
  wrong: by
  right: with
  elements: family, PERSON
  optional:
    in: PLACE, hospital, YEAR
    for: time, information, NAME
    'on': DATE, day, afternoon
  similar: visit.in-to.noun.any, visit.of-to.noun.any, visit.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb604468e

- id: visit-it.to-on.verb.person
  head: visit
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: to
  right: 'on'
  elements: side, DATE
  optional:
    in: PLACE, hospital, YEAR
    for: time, information, NAME
    at: NAME, house, hospital
  similar: visit.in-to.noun.any, visit.of-to.noun.any, visit.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd7ed5e12

- id: visit.at-to.noun
  head: visit
  class: noun
  wrong: at
  right: to
  elements: museum, PERSON
  optional:
    in: YEAR, NUMBER, MONTH
  message: The noun "{head}" takes "to" before the place that someone goes to.
  similar: visit.in-to.noun.any, visit.of-to.noun.any, visit.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbb1caec9

- id: visit.for-by.passive.person
  head: visit
  class: passive
  subject: PERSON
  wrong: for
  right: by
  elements: PERSON
  similar: visit.in-to.noun.any, visit.of-to.noun.any, visit.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3e44a0bd

- id: visit.on-to.noun
  head: visit
  class: noun
  wrong: 'on'
  right: to
  elements: NAME, PLACE, PERSON
  optional:
    in: YEAR, NUMBER, MONTH
  message: The noun "{head}" takes "to" before the place that someone goes to.
  similar: visit.in-to.noun.any, visit.of-to.noun.any, visit.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbfa9b5cf

- id: volume.in-of.noun
  head: volume
  class: noun
  wrong: in
  right: of
  elements: voice, call, traffic, PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x3f71678d

- id: wait.about-for.verb.person
  head: wait
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: for
  elements: news, PERSON, hour, VEHICLE, NAME, time, minute, answer, reply, moment, while, something,
    letter, call, day, result, turn, response, long, SEASON, month, this, signal, return, FOOD, week
  optional:
    in: lobby, front, room
    at: station, CLOCK, door
    by: gate, VEHICLE, NUMBER
  message: '"Wait" needs "for" before the person or thing that you expect: wait for a bus.'
  similar: wait.none-for.verb.person, wait.object, wait.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x84144201

- id: wait.for-in.verb.person
  head: wait
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: in
  elements: queue, lobby, line, front, room, vain, office, rain, silence
  similar: wait.none-for.verb.person, wait.object, wait.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0658e879

- id: wait.none-until.verb.person
  head: wait
  class: verb
  subject: PERSON
  wrong: none
  right: until
  elements: CLOCK, tomorrow, morning, WEEK
  similar: wait.none-for.verb.person, wait.object, wait.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2f2857ef

- id: wait.on-for.verb.person
  head: wait
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: for
  elements: NAME, hour, time, minute, answer, reply, while, something, letter, turn, response, long,
    it, SEASON, month, this, signal, FOOD, week
  optional:
    in: lobby, front, room
    at: station, CLOCK, door
    by: gate, VEHICLE, NUMBER
  message: '"Wait" needs "for" before the person or thing that you expect: wait for a bus.'
  similar: wait.none-for.verb.person, wait.object, wait.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5c3febf8

- id: wait.to-for.verb.person
  head: wait
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: time, VEHICLE, minute, answer, moment, while, something, letter, day, turn, response, long,
    month, this, return, FOOD, week
  optional:
    in: lobby, front, room
    at: station, CLOCK, door
    by: gate, VEHICLE, NUMBER
  message: '"Wait" needs "for" before the person or thing that you expect: wait for a bus.'
  similar: wait.none-for.verb.person, wait.object, wait.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x16060dbd

- id: wait.to-until.verb.person
  head: wait
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: until
  elements: NUMBER, CLOCK, tomorrow, morning, WEEK
  similar: wait.none-for.verb.person, wait.object, wait.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0b77bcd6

- id: wake-up.for-to.verb.person
  head: wake
  class: verb
  subject: PERSON
  particle: up
  cases:
    object: NONE
  wrong: for
  right: to
  elements: GERUND
  optional:
    in: morning, middle, hospital
  route: annotated
  count: 1
  fired: 1
  mined: xf3b073c8

- id: walk.at-in.noun
  head: walk
  class: noun
  wrong: at
  right: in
  elements: park, NAME
  similar: walk.by-along.verb.person, walk.by-in.verb.person, walk.during-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x03cbf534

- id: walk.by-along.verb.person
  head: walk
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: along
  elements: promenade, street, road, path
  similar: walk.at-in.noun, walk.by-in.verb.person, walk.during-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x30982497

- id: walk.by-in.verb.person
  head: walk
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: in
  elements: city, park, rain, front, wood, street, silence, door, area
  optional:
    at: night
  similar: walk.at-in.noun, walk.by-along.verb.person, walk.during-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf9942dcd

- id: walk.during-in.verb.person
  head: walk
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: during
  right: in
  elements: afternoon, pocket
  optional:
    with: PERSON, limp, NAME
  similar: walk.at-in.noun, walk.by-along.verb.person, walk.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd40fbae1

- id: walk.on-at.verb.person
  head: walk
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: seaside, pace
  similar: walk.at-in.noun, walk.by-along.verb.person, walk.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8cc3f8dc

- id: walk.on-in.noun
  head: walk
  class: noun
  wrong: 'on'
  right: in
  elements: hill, park
  similar: walk.at-in.noun, walk.by-along.verb.person, walk.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdaf44a18

- id: walk.on-in.verb.person
  head: walk
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: which, pocket
  optional:
    with: PERSON, limp, NAME
  similar: walk.at-in.noun, walk.by-along.verb.person, walk.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa84ae47e

- id: walk.through-along.verb.person
  head: walk
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: through
  right: along
  elements: road, river, beach
  similar: walk.at-in.noun, walk.by-along.verb.person, walk.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7e28f169

- id: walk.to-in.verb.person
  head: walk
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: in
  elements: park, rain, front, wood, silence
  optional:
    at: night
  similar: walk.at-in.noun, walk.by-along.verb.person, walk.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x59198e96

- id: walk.until-to.verb.person
  head: walk
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: until
  right: to
  elements: supermarket, school, door, work, station, window, store, end, place, PERSON
  optional:
    with: NAME, PERSON, breath
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: walk.at-in.noun, walk.by-along.verb.person, walk.by-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc1f92dc5

- id: want-it.to-at.verb.person
  head: want
  class: verb
  subject: PERSON
  cases:
    object: shout
  wrong: to
  right: at
  elements: moment
  optional:
    in: life, order, office
    for: PERSON, tomorrow, service
    'on': team, FOOD, which
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: want.for-none.verb.person, want.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x92e99640

- id: want.for-none.verb.person
  head: want
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: information, FOOD, it, DRINK, money, VEHICLE, anything, NUMBER, help, job, thing, peace,
    dog, more, cup, answer, some, glass, water, drink, cream, everything, opinion, war, room, attention
  optional:
    in: life, order, office
    'on': team, FOOD, which
    from: PERSON, decanter
  similar: want-it.to-at.verb.person, want.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0055eee6

- id: want.in-at.verb.person
  head: want
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: at
  elements: party
  optional:
    after: show, FOOD, pause
    with: party, part, letter
  message: Use "at" for an event that you go to (at a concert, at a party).
  similar: want-it.to-at.verb.person, want.for-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe74be1db

- id: warn.none-about.verb.thing
  head: warn
  class: verb
  subject: THING
  wrong: none
  right: about
  elements: problem
  route: annotated
  count: 1
  fired: 1
  mined: x1099c7f1

- id: wash-it.with-in.verb.person
  head: wash
  class: verb
  subject: PERSON
  cases:
    object: clothes
  wrong: with
  right: in
  elements: machine, river
  optional:
    before: GERUND, FOOD, breakfast
    after: GERUND, FOOD, school
    for: PERSON, week, euro
  route: annotated
  count: 1
  fired: 1
  mined: x7fd2dae6

- id: waste-it.for-on.verb.person
  head: waste
  class: verb
  subject: PERSON
  cases:
    object: money
  wrong: for
  right: 'on'
  elements: thing
  optional:
    with: PERSON, this, NAME
    in: life, relationship, foolishness
    by: GERUND
  message: You {head} money or time "on" something.
  similar: waste.of-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4c468eaf

- id: waste.of-none.verb.person
  head: waste
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: time, money, lot, energy, breath, it, hour, water, day
  optional:
    'on': PERSON, FOOD, VEHICLE
    with: PERSON, this, NAME
    in: life, relationship, foolishness
  similar: waste-it.for-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x36b11317

- id: watch-it.by-on.verb.person
  head: watch
  class: verb
  subject: PERSON
  cases:
    object: clip
  wrong: by
  right: 'on'
  elements: url
  similar: watch-it.in-on.verb.person, watch-it.over-on.verb.person, watch.at-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xfcaf8a1f

- id: watch-it.in-on.verb.person
  head: watch
  class: verb
  subject: PERSON
  cases:
    object: SPORT, movie, series
  wrong: in
  right: 'on'
  elements: couch
  optional:
    with: PERSON, eye, smile
    for: hour, minute, moment
    at: night, NAME, work
  similar: watch-it.by-on.verb.person, watch-it.over-on.verb.person, watch.at-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4ff6a401

- id: watch-it.over-on.verb.person
  head: watch
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: over
  right: 'on'
  elements: internet, tv
  optional:
    in: NAME, room, version
    with: PERSON, eye, smile
    for: hour, minute, moment
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: watch-it.by-on.verb.person, watch-it.in-on.verb.person, watch.at-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb6991bfc

- id: watch.at-none.verb.person
  head: watch
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: none
  elements: PERSON, tv, movie, television, video, film, game, it, show, SPORT, news, documentary, match,
    lot, bird, VEHICLE, opera, back, step, SPORTING, this, program, firework, parade, cartoon, other
  optional:
    'on': tv, NAME, computer
    in: NAME, room, version
    with: PERSON, eye, smile
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: watch-it.by-on.verb.person, watch-it.in-on.verb.person, watch-it.over-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xed918ed9

- id: watch.to-none.verb.person
  head: watch
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: game, tv, PERSON, movie, television, NAME, video, film, it, show, SPORT, news, documentary,
    match, lot, bird, sunset, VEHICLE, opera, back, step, SPORTING, this, program, firework, parade
  optional:
    'on': tv, NAME, computer
    in: NAME, room, version
    with: PERSON, eye, smile
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: watch-it.by-on.verb.person, watch-it.in-on.verb.person, watch-it.over-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe16a881c

- id: water.of-at.noun
  head: water
  class: noun
  wrong: of
  right: at
  elements: beach
  route: annotated
  count: 1
  fired: 1
  mined: x38833678

- id: wave-it.into-in.verb.person
  head: wave
  class: verb
  subject: PERSON
  cases:
    object: hand
  wrong: into
  right: in
  elements: air
  optional:
    to: PERSON, NAME, career
    at: PERSON, sight, entrance
  message: We think of the world, the sky and the air as spaces around things, so they take "in".
  route: annotated
  count: 1
  fired: 1
  mined: xf6dca3b0

- id: way.to-of.noun
  head: way
  class: noun
  wrong: to
  right: of
  elements: transportation, thinking, living
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: x274f82a8

- id: weather.at-in.noun
  head: weather
  class: noun
  wrong: at
  right: in
  elements: NAME, PLACE
  route: annotated
  count: 1
  fired: 1
  mined: x6dba5219

- id: welcome.for-to.adjective
  head: welcome
  class: adjective
  wrong: for
  right: to
  elements: PERSON
  similar: welcome.to-none.verb.thing, welcome.with-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb8428259

- id: welcome.to-none.verb.thing
  head: welcome
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: none
  elements: it
  similar: welcome.for-to.adjective, welcome.with-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x66b185f1

- id: welcome.with-to.verb.person
  head: welcome
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: to
  elements: PERSON, NAME, PLACE, home, world
  similar: welcome.for-to.adjective, welcome.to-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x11db7130

- id: whisper.on-in.verb.person
  head: whisper
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: ear
  route: annotated
  count: 1
  fired: 1
  mined: x000c437b

- id: win-it.in-at.verb.person
  head: win
  class: verb
  subject: PERSON
  cases:
    object: prize
  wrong: in
  right: at
  elements: school
  optional:
    for: PERSON, work, time
    by: vote, GERUND, landslide
    with: PERSON, song, vote
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  similar: win-it.on-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe28b3df6

- id: win-it.on-for.verb.person
  head: win
  class: verb
  subject: PERSON
  cases:
    object: place
  wrong: 'on'
  right: for
  elements: NUMBER
  similar: win-it.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x54eb5b8a

- id: winner.for-in.noun
  head: winner
  class: noun
  wrong: for
  right: in
  elements: competition
  message: When you take part, you are "in" a competition or a race.
  similar: winner.from-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x373d2ae4

- id: winner.from-of.noun
  head: winner
  class: noun
  wrong: from
  right: of
  elements: competition, NAME
  similar: winner.for-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xad0b9e8c

- id: wipe-it.on-from.verb.person
  head: wipe
  class: verb
  subject: PERSON
  cases:
    object: sweat
  wrong: 'on'
  right: from
  elements: face
  route: annotated
  count: 1
  fired: 1
  mined: xcffd1811

- id: wish.as-none.verb.person
  head: wish
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: as
  right: none
  elements: lot, PERSON, luck, that, it
  route: annotated
  count: 1
  fired: 1
  mined: x5c458dde

- id: witness.to-none.verb.person
  head: witness
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: increase, accident, murder, crime, crash, PERSON, event
  route: annotated
  count: 1
  fired: 1
  mined: xe7bed65f

- id: woman.of-in.noun
  head: woman
  class: noun
  wrong: of
  right: in
  elements: play, world, room
  route: annotated
  count: 1
  fired: 1
  mined: x38f92c03

- id: work-it.since-for.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: babysitting
  wrong: since
  right: for
  elements: year
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4accc53e

- id: work.about-on.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: 'on'
  elements: GERUND, project, WEEK, NAME, weekend, farm, PERSON, own, book, field, VEHICLE, assignment,
    issue, day, DATE, time
  optional:
    for: PERSON, company, NAME
    in: PLACE, cubicle, mine
    as: PERSON
  message: You work "on" a project or a problem that you are trying to finish.
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xf87b54fb

- id: work.at-in.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: lot, garden, order, group, industry, field, way, country, pair, condition, environment,
    lab, research, building
  optional:
    for: year, period, time
    as: PERSON
    from: YEAR, first, on
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4c436b2a

- id: work.at-none.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: none
  elements: shift, overtime, way, land
  optional:
    in: bookstore, month, library
    'on': night, NAME, birthday
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd02cd054

- id: work.at-on.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: program, project, WEEK, that, this, own, book, field, VEHICLE, assignment, issue, day, DATE,
    something
  optional:
    in: YEAR, effort, NAME
    for: year, week, month
    with: date, NAME, multiplication
  message: You work "on" a project or a problem that you are trying to finish.
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe3aabb6c

- id: work.by-with.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: with
  elements: computer
  optional:
    at: NAME, night, hospital
    in: YEAR, morning, PLACE
    for: year, week, month
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x595a2687

- id: work.for-in.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: in
  elements: shop, garden, restaurant, order, hospital, kitchen, field, way, country, school, pair, place,
    environment, lab, center, building, variety, MONTH
  optional:
    as: PERSON
    from: YEAR, first, on
    at: CLOCK, age, time
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0b4c260b

- id: work.in-for.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: for
  elements: magazine, wage, welfare, exam
  optional:
    as: PERSON
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8357d7af

- id: work.none-from.verb.person
  head: work
  class: verb
  subject: PERSON
  wrong: none
  right: from
  elements: DATE, morning, home, dawn
  optional:
    to: dusk
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x73eed650

- id: work.none-in.verb.person
  head: work
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: place, PLACE, factory, office, garden, restaurant, order, hospital, bank, shop, group, industry,
    kitchen, country, school, laboratory, pair, condition, environment, lab, research, center, building,
    variety
  optional:
    for: year, period, time
    as: PERSON
    from: YEAR, first, on
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x71f5626a

- id: work.to-in.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: in
  elements: PLACE, factory, office, garden, restaurant, order, hospital, camp, shop, group, industry,
    kitchen, field, way, country, school, job, laboratory, pair, place, condition, environment, lab,
    research, center
  optional:
    for: year, period, time
    as: PERSON
    from: YEAR, first, on
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7a35610d

- id: work.with-on.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: 'on'
  elements: project, WEEK, weekend, farm, own, field, assignment, issue, day, DATE, time
  optional:
    in: YEAR, effort, NAME
    for: year, week, month
    at: café, NUMBER
  message: You work "on" a project or a problem that you are trying to finish.
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5009305e

- id: work.within-in.verb.thing
  head: work
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: within
  right: in
  elements: field, practice, PLACE, PERSON, country, way
  similar: work.in-on.verb.person, work.during-for.verb.person, work.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x6de627aa

- id: worry.on-about.verb.person
  head: worry
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: about
  elements: GERUND, it, that, thing, money, future, life, think
  message: After "{head}", use "about" to give the topic.
  route: annotated
  count: 1
  fired: 1
  mined: xb4662f32

- id: write-it.in-on.verb.person
  head: write
  class: verb
  subject: PERSON
  cases:
    object: maid
  wrong: in
  right: 'on'
  elements: behalf
  similar: write-it.for-to.verb.person, write.for-none.verb.person, write-it.to-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdfefe919

- id: write-it.to-for.verb.person
  head: write
  class: verb
  subject: PERSON
  cases:
    object: article
  wrong: to
  right: for
  elements: magazine
  optional:
    in: NAME, notebook, PERSON
    'on': blackboard, notebook, cover
    with: pen, pencil, PERSON
  similar: write-it.for-to.verb.person, write.for-none.verb.person, write-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb6ee2eaf

- id: write.about-none.verb.person
  head: write
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: none
  elements: composition, book, name, novel, poem, song, sentence, report, article, something, note,
    lot, paper, poetry, word, essay, anything, code, number, address, lyric, thing, script, english,
    date, text
  optional:
    in: NAME, notebook, PERSON
    to: PERSON, NAME, song
    'on': blackboard, notebook, cover
  similar: write-it.for-to.verb.person, write.for-none.verb.person, write-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3ed7ef0e

- id: write.at-on.verb.thing
  head: write
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: paper
  similar: write-it.for-to.verb.person, write.for-none.verb.person, write-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe5d3c19b

- id: write.by-in.passive.thing
  head: write
  class: passive
  subject: THING
  wrong: by
  right: in
  elements: newspaper, english, language, advertisement
  similar: write-it.for-to.verb.person, write.for-none.verb.person, write-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xfc9912e7

- id: write.for-about.verb.person
  head: write
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: about
  elements: advertisement, experience
  optional:
    to: PERSON, NAME, other
    in: order, time, NAME
    with: regard, request, answer
  message: After "{head}", use "about" to give the topic.
  similar: write-it.for-to.verb.person, write.for-none.verb.person, write-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x13473123

- id: write.none-with.verb.person
  head: write
  class: verb
  subject: PERSON
  wrong: none
  right: with
  elements: regard, pen, reference, pencil
  similar: write-it.for-to.verb.person, write.for-none.verb.person, write-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0753ccc8

- id: write.since-for.verb.person
  head: write
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: since
  right: for
  elements: month, time
  optional:
    to: PERSON, NAME, other
    about: experience, NAME, trip
    in: order, time, NAME
  similar: write-it.for-to.verb.person, write.for-none.verb.person, write-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x03deaf34

- id: afraid.from
  head: afraid, scared
  class: adjective
  wrong: from
  right: of
  message: 'Use "of" for what you fear: "{head} of".'
  mined: x3fc56a23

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
  similar: concentrate.at-on.verb.person, concentrate.in-on.verb.person, concentrate.of-on.verb.person
  mined: xf2e08cae

- id: consist.from
  head: consist
  wrong: from
  right: of
  message: '"{head}" goes with "of". Learn the two words together.'
  similar: consist.on-of.verb.any, consist.none-of.verb.thing
  mined: xf5ba7e7d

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
  similar: enter.in-none.verb.any, enter.to-none.verb.any, enter.into-none.verb.person
  fired: 1
  mined: xd25025b6

- id: rely.to
  head: rely
  wrong: to
  right: 'on'
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  mined: x72011a89

- id: similar.with
  head: similar
  cases:
    to: NONE
  wrong: with
  right: to
  message: In this meaning, "{head}" goes with "to". Learn the two words together.
  fired: 1
  mined: x91d0a723

- id: time-phrase.at
  wrong: at
  right: none
  elements: every night, every weekend, every day, last night, last weekend, next weekend, bare yesterday
  unless: look, looked, looking
  message: Time phrases with "every", "last", "next" or "this", and words like "yesterday", need no
    preposition.
  similar: place-adverb.at
  mined: xeb4ce88e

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
