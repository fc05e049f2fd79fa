# Error case frames for gecnet. `gecnet frames check` checks this file.
format: 1
frames:
- id: affect.on
  head: affect, influence
  class: verb
  cases:
    object: NONE
  wrong: 'on'
  right: none
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  count: 24
  fired: 63
  mined: xd241506f

- id: pay-it.on-to.verb.any
  head: pay
  class: verb
  cases:
    object: ANY
  wrong: 'on'
  right: to
  similar: pay-it.for-to.verb.person, pay-it.by-to.verb.person, pay.none-for.verb.person
  route: annotated
  count: 23
  fired: 37
  mined: x90d45ccb

- id: listen.object
  head: listen
  cases:
    to: NONE
  wrong: none
  right: to
  message: '"Listen" always needs "to" before the thing or person you hear: listen to music.'
  count: 18
  fired: 37
  mined: x457b147c

- id: from-on.hand
  wrong: from
  right: 'on'
  elements: hand
  route: annotated
  count: 13
  fired: 18
  mined: x478cae07

- id: help.to-none.verb.any
  head: help
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: help.for-none.verb.thing, help.on-in.verb.thing
  route: annotated
  count: 12
  fired: 18
  mined: x6f4a1d38

- id: in-at.the-same-time
  wrong: in
  right: at
  elements: the same time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: in-at.home
  route: annotated
  count: 8
  fired: 12
  mined: x76a7b199

- id: influence.for-on.noun.any
  head: influence
  class: noun
  wrong: for
  right: 'on'
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: influence.none-on.verb.thing, influence.for-in.noun, influence.in-none.verb.thing
  route: annotated
  count: 7
  fired: 10
  mined: xcde68d37

- id: spend-it.for-on.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: lot, money, strength, time
  wrong: for
  right: 'on'
  elements: thing, FOOD, that, problem, research, education
  optional:
    with: PERSON, family, NAME
    in: PLACE, prison, front
    at: place, beach, work
  message: You {head} money or time "on" something.
  similar: spend-it.for-on.verb.thing, spend-it.on-in.verb.person, spend-it.with-in.verb.person
  route: annotated
  count: 7
  fired: 7
  mined: x19772862

- id: call.to
  head: call, help, invite, advise
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  count: 6
  fired: 6
  mined: xf6a8f52d

- id: depend.from
  head: depend
  wrong: from
  right: 'on'
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  similar: depend.of, depend.about-on.verb.thing
  count: 6
  fired: 11
  mined: xfbe2b800

- id: music.in-on.noun
  head: music
  class: noun
  wrong: in
  right: 'on'
  elements: internet
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  route: annotated
  count: 6
  fired: 7
  mined: x0f9aec16

- id: affect.to
  head: affect, influence, resemble, obey
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  count: 5
  fired: 8
  mined: x95c950bd

- id: use.of-none.verb.person
  head: use
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: phone, machine, flight, PERSON, it, NAME, computer, method, dictionary, system, tool, language,
    internet, card, this, toilet, help, network, gadget, FOOD, camera, telephone, pencil, information,
    pen, word, practice, product, copy
  optional:
    for: GERUND, business, second
    in: order, way, life
    'on': VEHICLE, computer, phone
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: use-it.by-for.verb.person, use-it.on-in.verb.thing, use.none-for.verb.person
  route: annotated
  count: 5
  fired: 5
  mined: x17483a6e

- id: depend.of
  head: depend
  wrong: of
  right: 'on'
  unless: course
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  similar: depend.from, depend.about-on.verb.thing
  count: 4
  fired: 5
  mined: x6d3bb474

- id: discuss.about
  head: discuss
  class: verb
  cases:
    object: NONE
  wrong: about
  right: none
  message: '"{head}" takes its topic directly, with no "{wrong}". Compare "talk about something" and
    "{head} something".'
  count: 4
  fired: 11
  mined: x3bea3fe4

- id: in-at.home
  wrong: in
  right: at
  elements: home
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  similar: in-at.the-same-time
  route: annotated
  count: 4
  fired: 5
  mined: x2aa39de5

- id: in-on.the-other-hand
  wrong: in
  right: 'on'
  elements: the other hand
  message: '"{right} {object}" is a fixed phrase. Learn it with "on".'
  route: annotated
  count: 4
  fired: 5
  mined: xb4b53fd4

- id: answer.for-to.noun.any
  head: answer
  class: noun
  wrong: for
  right: to
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  route: annotated
  count: 3
  fired: 4
  mined: x3157daf8

- id: better.to-for.adjective.any
  head: better
  class: adjective
  wrong: to
  right: for
  route: annotated
  count: 3
  fired: 4
  mined: x33ef0bc1

- id: content.in-on.noun
  head: content
  class: noun
  wrong: in
  right: 'on'
  elements: internet
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  route: annotated
  count: 3
  fired: 3
  mined: x58452a8f

- id: effect.for-on.noun.any
  head: effect
  class: noun
  wrong: for
  right: 'on'
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: effect.by-of.noun, effect.to-on.noun
  route: annotated
  count: 3
  fired: 3
  mined: x5a50e6be

- id: face.with-none.verb.person
  head: face
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: situation, lot, challenge, PERSON
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  route: annotated
  count: 3
  fired: 3
  mined: xb3f1a645

- id: free.in-on.adjective
  head: free
  class: adjective
  wrong: in
  right: 'on'
  elements: internet
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  route: annotated
  count: 3
  fired: 3
  mined: x0b33c56f

- id: go.for-on.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: 'on'
  elements: crime, business
  optional:
    with: PERSON, NAME, it
    to: PLACE, supermarket, zoo
  message: Say "go on" with a trip, a holiday or a tour.
  similar: go.at-to.verb.person, go.for-to.verb.person, go.on-by.verb.person
  route: annotated
  count: 3
  fired: 3
  mined: xda0fb374

- id: graduate.none-from.verb.any
  head: graduate
  class: verb
  wrong: none
  right: from
  similar: graduate.at-from.verb.thing
  route: annotated
  count: 3
  fired: 4
  mined: x78b63c38

- id: in-none.fit
  wrong: in
  right: none
  elements: fit
  similar: time-phrase.in, place-adverb.in
  route: annotated
  count: 3
  fired: 4
  mined: x2a241a57

- id: influence.none-on.verb.thing
  head: influence
  class: verb
  subject: THING
  wrong: none
  right: 'on'
  elements: personality
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: influence.for-on.noun.any, influence.for-in.noun, influence.in-none.verb.thing
  route: annotated
  count: 3
  fired: 4
  mined: xc4776186

- id: on-none.bare-brain
  wrong: 'on'
  right: none
  elements: bare brain
  similar: time-phrase.on
  route: annotated
  count: 3
  fired: 4
  mined: x0c13a94b

- id: serve.for-none.verb.any
  head: serve
  class: verb
  cases:
    object: NONE
  wrong: for
  right: none
  similar: serve-it.in-at.verb.person, serve.to-none.verb.person
  route: annotated
  count: 3
  fired: 4
  mined: xb6ec1aa8

- id: thanks.for-to.noun
  head: thanks
  class: noun
  wrong: for
  right: to
  elements: PERSON, NAME
  message: '"Thanks to" means "because of". "Thanks for" is how you thank someone.'
  route: annotated
  count: 3
  fired: 3
  mined: x0ff608bb

- id: wait.none-for.verb.any
  head: wait
  class: verb
  wrong: none
  right: for
  message: '"Wait" needs "for" before the person or thing that you expect: wait for a bus.'
  similar: wait.object, wait.to-for.verb.person
  route: annotated
  count: 3
  fired: 4
  mined: x4d8ce902

- id: watch-it.in-on.verb.person
  head: watch
  class: verb
  subject: PERSON
  cases:
    object: it, part
  wrong: in
  right: 'on'
  elements: internet, tv
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  route: annotated
  count: 3
  fired: 3
  mined: x29278773

- id: agree.none-with.verb.person
  head: agree
  class: verb
  subject: PERSON
  wrong: none
  right: with
  elements: that, PERSON, opinion, point, idea, it, this
  message: You {head} "with" a person or an opinion.
  similar: agree.to-with.verb.person, agree.for-with.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x3e96df2b

- id: agree.to-with.verb.person
  head: agree
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: with
  elements: point, opinion, statement, idea
  message: You {head} "with" a person or an opinion.
  similar: agree.none-with.verb.person, agree.for-with.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xd76eb247

- id: appear.in-on.verb.thing
  head: appear
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: internet
  message: Use "on" for something that appears on a screen, a stage or a surface.
  route: annotated
  count: 2
  fired: 2
  mined: x165c33fd

- id: appropriate.to-for.adjective.any
  head: appropriate
  class: adjective
  wrong: to
  right: for
  route: annotated
  count: 2
  fired: 2
  mined: x384b83fa

- id: at-in.PLACE
  wrong: at
  right: in
  elements: PLACE
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: at-in.period
  route: annotated
  count: 2
  fired: 2
  mined: xdacb9499

- id: at-in.period
  wrong: at
  right: in
  elements: period
  similar: at-in.PLACE
  route: annotated
  count: 2
  fired: 2
  mined: x3eda057a

- id: chance.to-for.noun.any
  head: chance
  class: noun
  wrong: to
  right: for
  message: Use "for" to say who gets the {head}. "To" comes before what they can do.
  route: annotated
  count: 2
  fired: 2
  mined: x58abda66

- id: competition.between-among.noun
  head: competition
  class: noun
  wrong: between
  right: among
  elements: PERSON
  route: annotated
  count: 2
  fired: 2
  mined: x6b80b6b2

- id: consist.from
  head: consist
  wrong: from
  right: of
  message: '"{head}" goes with "of". Learn the two words together.'
  count: 2
  fired: 5
  mined: xf5ba7e7d

- id: go.at-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: to
  elements: school, stadium, PLACE, bed, NAME, party, PERSON, movie, work, church, beach, hospital,
    library, park, sleep, room, market, cinema, house, zoo, shop, college, office, store, museum, dance,
    jail
  optional:
    with: PERSON, NAME, view
    by: VEHICLE, PERSON, cab
    'on': WEEK, business, foot
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.for-on.verb.person, go.for-to.verb.person, go.on-by.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xdbfd2f9e

- id: go.for-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: to
  elements: gym, work, PLACE, school, bed, party, movie, church, beach, hospital, library, park, sleep,
    room, market, cinema, station, university, house, zoo, shop, college, restaurant, concert, office,
    store, museum
  optional:
    with: PERSON, NAME, view
    by: VEHICLE, PERSON, cab
    'on': WEEK, business, foot
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.for-on.verb.person, go.at-to.verb.person, go.on-by.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x17cf9755

- id: go.on-by.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: by
  elements: transport, VEHICLE
  similar: go.for-on.verb.person, go.at-to.verb.person, go.for-to.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x2ace5243

- id: good.to-for.adjective.any
  head: good
  class: adjective
  wrong: to
  right: for
  message: After "{head}", use "for" to say who or what it is {head} for.
  similar: good.in-at.adjective, good.of-at.adjective
  route: annotated
  count: 2
  fired: 2
  mined: xba097be0

- id: help.for-none.verb.thing
  head: help
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: for
  right: none
  elements: PERSON, generation
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: help.to-none.verb.any, help.on-in.verb.thing
  route: annotated
  count: 2
  fired: 2
  mined: x6ed639d1

- id: increase.of-in.noun
  head: increase
  class: noun
  wrong: of
  right: in
  elements: GERUND, sale
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  similar: increase.of-none.verb.person, increase.for-in.verb.thing, increase.in-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x2b37f7ae

- id: increase.of-none.verb.person
  head: increase
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: amount, level, health
  similar: increase.of-in.noun, increase.for-in.verb.thing, increase.in-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xc110c8ac

- id: learn-it.in-at.verb.person
  head: learn
  class: verb
  subject: PERSON
  cases:
    object: language, much
  wrong: in
  right: at
  elements: age
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: learn.none-about.verb.person, learn-it.by-on.verb.person, learn.of-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xbf3af880

- id: learn.none-about.verb.person
  head: learn
  class: verb
  subject: PERSON
  wrong: none
  right: about
  elements: nature
  message: After "{head}", use "about" to give the topic.
  similar: learn-it.in-at.verb.person, learn-it.by-on.verb.person, learn.of-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xcb9f29e4

- id: need.in-none.verb.thing
  head: need
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: none
  elements: care, type, PERSON, help
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: need.in-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xa576d39d

- id: number.on-in.noun
  head: number
  class: noun
  wrong: 'on'
  right: in
  elements: subject
  optional:
    of: PERSON, facility, problem
    without: access, education
  route: annotated
  count: 2
  fired: 2
  mined: xa9b48116

- id: on-for.government
  wrong: 'on'
  right: for
  elements: government
  route: annotated
  count: 2
  fired: 2
  mined: x65a4d252

- id: on-in.column
  wrong: 'on'
  right: in
  elements: column
  similar: on-in.course
  route: annotated
  count: 2
  fired: 2
  mined: x59ba07ee

- id: on-in.course
  wrong: 'on'
  right: in
  elements: course
  similar: on-in.column
  route: annotated
  count: 2
  fired: 2
  mined: x432ce546

- id: on-to.my-mind
  wrong: 'on'
  right: to
  elements: my mind
  route: annotated
  count: 2
  fired: 2
  mined: x682c0d13

- id: pay-it.for-to.verb.person
  head: pay
  class: verb
  subject: PERSON
  cases:
    object: attention
  wrong: for
  right: to
  elements: fact, problem
  optional:
    in: class, advance, addition
    at: time, once, rate
    'on': time
  similar: pay-it.on-to.verb.any, pay-it.by-to.verb.person, pay.none-for.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xe108dd12

- id: period.since-from.noun
  head: period
  class: noun
  wrong: since
  right: from
  elements: YEAR
  route: annotated
  count: 2
  fired: 2
  mined: x126ac9d8

- id: place-adverb.to
  wrong: to
  right: none
  elements: here, there, somewhere, anywhere, everywhere, abroad, upstairs, downstairs, overseas
  unless: from, close, closer, next, near, up, compared, due, refer, referring, similar
  message: '"{object}" is an adverb that already means "in or to a place", so it needs no "{wrong}".'
  similar: to-none.home
  count: 2
  fired: 2
  mined: xd1ec267a

- id: problem.of-for.noun
  head: problem
  class: noun
  wrong: of
  right: for
  elements: university
  message: Use "for" to say who has the {head}.
  similar: problem.in-of.noun, problem.to-for.noun
  route: annotated
  count: 2
  fired: 2
  mined: x15d1e1c4

- id: punish.for-none.verb.person
  head: punish
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: PERSON
  route: annotated
  count: 2
  fired: 2
  mined: xf3aa21ee

- id: responsibility.of-for.noun
  head: responsibility
  class: noun
  wrong: of
  right: for
  elements: decision
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  route: annotated
  count: 2
  fired: 2
  mined: x08d6b4d8

- id: right.in-to.adjective
  head: right
  class: adjective
  wrong: in
  right: to
  elements: extent, PERSON
  route: annotated
  count: 2
  fired: 2
  mined: x3467f980

- id: share-it.in-on.verb.person
  head: share
  class: verb
  subject: PERSON
  cases:
    object: it, music
  wrong: in
  right: 'on'
  elements: internet
  optional:
    with: PERSON, other
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: share-it.for-with.verb.person, share-it.to-with.verb.person, share.in-on.passive.thing
  route: annotated
  count: 2
  fired: 2
  mined: x87cadb30

- id: spend-it.for-on.verb.thing
  head: spend
  class: verb
  subject: THING
  cases:
    object: lot
  wrong: for
  right: 'on'
  elements: GERUND
  message: You {head} money or time "on" something.
  similar: spend-it.for-on.verb.person, spend-it.on-in.verb.person, spend-it.with-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x2aaec780

- id: spend-it.on-in.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: time
  wrong: 'on'
  right: in
  elements: nature, place, PLACE, prison, front
  optional:
    with: PERSON, family, NAME
    at: place, beach, work
    for: lunch, crime, issue
  similar: spend-it.for-on.verb.person, spend-it.for-on.verb.thing, spend-it.with-in.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xad3ed556

- id: spread.of-none.verb.person
  head: spread
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: content
  route: annotated
  count: 2
  fired: 2
  mined: xfc6978e2

- id: suffer.of-from.verb.any
  head: suffer
  class: verb
  cases:
    object: NONE
  wrong: of
  right: from
  message: '"{head}" goes with "from". Learn the two words together.'
  similar: suffer.none-from.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x0f3a0d51

- id: tell.to-none.verb.person
  head: tell
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, truth, lie, it, story, joke, tale, one
  optional:
    about: PERSON, it, NAME
    in: advance, NAME, time
    of: spirit, that, PERSON
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  similar: tell.to
  route: annotated
  count: 2
  fired: 2
  mined: xbe86df1f

- id: time.on-for.noun
  head: time
  class: noun
  wrong: 'on'
  right: for
  elements: PERSON, meeting, that, GERUND
  route: annotated
  count: 2
  fired: 2
  mined: x8a2d159b

- id: to-for.better
  wrong: to
  right: for
  elements: better
  route: annotated
  count: 2
  fired: 2
  mined: x7f9a7d8b

- id: to-none.home
  wrong: to
  right: none
  elements: home
  similar: place-adverb.to
  route: annotated
  count: 2
  fired: 2
  mined: x263fdd3f

- id: travel.at-by.verb.any
  head: travel
  class: verb
  cases:
    object: NONE
  wrong: at
  right: by
  similar: travel.in-by.verb.person, travel.with-by.noun, travel.in-for.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x5d39121e

- id: travel.in-by.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: by
  elements: VEHICLE
  similar: travel.at-by.verb.any, travel.with-by.noun, travel.in-for.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: xcba76e0e

- id: travel.with-by.noun
  head: travel
  class: noun
  wrong: with
  right: by
  elements: VEHICLE
  similar: travel.at-by.verb.any, travel.in-by.verb.person, travel.in-for.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x9868d85c

- id: work.at-in.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: job, sphere, garden, order
  similar: work.at-over.verb.person, work.between-in.verb.person, work.for-none.verb.person
  route: annotated
  count: 2
  fired: 2
  mined: x5a49e6fc

- id: abandon.of-none.verb.person
  head: abandon
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: activity, PERSON, VEHICLE
  route: annotated
  count: 1
  fired: 1
  mined: x5c3959ce

- id: absorb.in-none.verb.person
  head: absorb
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: atmosphere
  route: annotated
  count: 1
  fired: 1
  mined: xd65a1ef6

- id: accept-it.for-in.verb.thing
  head: accept
  class: verb
  subject: THING
  cases:
    object: number
  wrong: for
  right: in
  elements: faculty
  similar: accept-it.on-in.verb.thing, accept.none-to.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: xa3e4ebdb

- id: accept-it.on-in.verb.thing
  head: accept
  class: verb
  subject: THING
  cases:
    object: number
  wrong: 'on'
  right: in
  elements: subject
  similar: accept-it.for-in.verb.thing, accept.none-to.passive.person
  route: annotated
  count: 1
  fired: 1
  mined: xbe9a7c1d

- id: accept.none-to.passive.person
  head: accept
  class: passive
  subject: PERSON
  wrong: none
  right: to
  elements: university
  similar: accept-it.for-in.verb.thing, accept-it.on-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x3bf77a82

- id: access.for-to.noun
  head: access
  class: noun
  wrong: for
  right: to
  elements: source, education, datum
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: x5b0f43aa

- id: afraid.about-of.adjective
  head: afraid
  class: adjective
  wrong: about
  right: of
  elements: government, PERSON, GERUND, death, dog, dark, spider, something, snake, cat
  message: 'Use "of" for what you fear: "{head} of".'
  route: annotated
  count: 1
  fired: 1
  mined: x4413a879

- id: agree.for-with.verb.person
  head: agree
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: with
  elements: point, statement, opinion, idea
  message: You {head} "with" a person or an opinion.
  similar: agree.none-with.verb.person, agree.to-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd2cdaad5

- id: allow.of-none.verb.person
  head: allow
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: travel
  route: annotated
  count: 1
  fired: 1
  mined: x3160fbf8

- id: argument.from-of.noun
  head: argument
  class: noun
  wrong: from
  right: of
  elements: group
  route: annotated
  count: 1
  fired: 1
  mined: xa0c2a114

- id: ashamed.for-of.adjective
  head: ashamed
  class: adjective
  wrong: for
  right: of
  elements: PERSON
  message: The adjective "{head}" goes with "of". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: x68c90fba

- id: attend.to-none.verb.thing
  head: attend
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: none
  elements: school
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  route: annotated
  count: 1
  fired: 1
  mined: xca81d452

- id: attitude.about-to.noun
  head: attitude
  class: noun
  wrong: about
  right: to
  elements: country
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: x62213cbf

- id: avoid.of-none.verb.person
  head: avoid
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: GERUND, PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x9d2c2292

- id: ban.on-for.passive.person
  head: ban
  class: passive
  subject: PERSON
  wrong: 'on'
  right: for
  elements: period, rest
  route: annotated
  count: 1
  fired: 1
  mined: xa0ed7487

- id: become.with-for.verb.person
  head: become
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: for
  elements: reason
  optional:
    in: region, which, world
    after: year, accident, DRINK
  message: 'The preposition before "reason" is "for": for this reason, for many reasons.'
  route: annotated
  count: 1
  fired: 1
  mined: x5903310f

- id: believe.to-none.verb.any
  head: believe
  class: verb
  cases:
    object: NONE
  wrong: to
  right: none
  message: You believe a person or a story. "Believe in" means to think that something exists or is
    good.
  route: annotated
  count: 1
  fired: 1
  mined: xe650866e

- id: benefit.of-from.verb.thing
  head: benefit
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: of
  right: from
  elements: way
  message: '"{head}" goes with "from". Learn the two words together.'
  route: annotated
  count: 1
  fired: 1
  mined: xf6f5bdc3

- id: blame.in-for.passive.thing
  head: blame
  class: passive
  subject: THING
  wrong: in
  right: for
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: x5484f39a

- id: boy.in-at.noun
  head: boy
  class: noun
  wrong: in
  right: at
  elements: faculty
  similar: boy.on-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: xb877d432

- id: boy.on-at.noun
  head: boy
  class: noun
  wrong: 'on'
  right: at
  elements: faculty
  similar: boy.in-at.noun
  route: annotated
  count: 1
  fired: 1
  mined: x6e5cafa3

- id: bring-it.in-to.verb.thing
  head: bring
  class: verb
  subject: THING
  cases:
    object: relief
  wrong: in
  right: to
  elements: life
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  route: annotated
  count: 1
  fired: 1
  mined: xe33ca727

- id: build-it.on-with.verb.person
  head: build
  class: verb
  subject: PERSON
  cases:
    object: facility
  wrong: 'on'
  right: with
  elements: money
  route: annotated
  count: 1
  fired: 1
  mined: xf622922d

- id: buy-it.at-to.verb.person
  head: buy
  class: verb
  subject: PERSON
  cases:
    object: ticket
  wrong: at
  right: to
  elements: concert
  optional:
    for: PERSON, NAME, yen
    from: PERSON, country, bookstore
    in: PLACE, YEAR, bookstore
  similar: buy-it.by-on.verb.person, buy-it.on-to.verb.person, buy-it.without-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc90f55fd

- id: buy-it.by-on.verb.person
  head: buy
  class: verb
  subject: PERSON
  cases:
    object: FOOD
  wrong: by
  right: 'on'
  elements: internet
  optional:
    for: PERSON, NAME, yen
    at: market, bookstore, shop
    from: PERSON, country, bookstore
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: buy-it.at-to.verb.person, buy-it.on-to.verb.person, buy-it.without-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4fc1a5b4

- id: buy-it.on-to.verb.person
  head: buy
  class: verb
  subject: PERSON
  cases:
    object: ticket
  wrong: 'on'
  right: to
  elements: concert
  optional:
    for: PERSON, NAME, yen
    at: market, bookstore, shop
    from: PERSON, country, bookstore
  similar: buy-it.at-to.verb.person, buy-it.by-on.verb.person, buy-it.without-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc92c6913

- id: buy-it.without-with.verb.person
  head: buy
  class: verb
  subject: PERSON
  cases:
    object: FOOD
  wrong: without
  right: with
  elements: money
  optional:
    for: PERSON, NAME, yen
    at: market, bookstore, shop
    from: PERSON, country, bookstore
  similar: buy-it.at-to.verb.person, buy-it.by-on.verb.person, buy-it.on-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x22f51f2a

- id: call.in-at.passive.person
  head: call
  class: passive
  subject: PERSON
  wrong: in
  right: at
  elements: time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  route: annotated
  count: 1
  fired: 1
  mined: x75419a97

- id: care.of-about.verb.person
  head: care
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: about
  elements: it
  message: After "{head}", use "about" to give the topic.
  route: annotated
  count: 1
  fired: 1
  mined: xf3d4864c

- id: careful.for-in.adjective
  head: careful
  class: adjective
  wrong: for
  right: in
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: x8131c6f4

- id: cause.on-of.noun
  head: cause
  class: noun
  wrong: 'on'
  right: of
  elements: it, problem, death, fire, pollution
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: xb7dc6303

- id: change-it.to-for.verb.thing
  head: change
  class: verb
  subject: THING
  cases:
    object: life
  wrong: to
  right: for
  elements: best
  similar: change-it.with-by.verb.thing, change.by-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xaa1f08ec

- id: change-it.with-by.verb.thing
  head: change
  class: verb
  subject: THING
  cases:
    object: situation
  wrong: with
  right: by
  elements: GERUND
  similar: change-it.to-for.verb.thing, change.by-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xf35f3d21

- id: change.by-in.verb.thing
  head: change
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: by
  right: in
  elements: time
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  similar: change-it.to-for.verb.thing, change-it.with-by.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x1f9ae0df

- id: closer.for-to.adjective
  head: closer
  class: adjective
  wrong: for
  right: to
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x048cd24b

- id: comfortable.to-for.adjective
  head: comfortable
  class: adjective
  wrong: to
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xf9e3acf6

- id: company.of-from.noun
  head: company
  class: noun
  wrong: of
  right: from
  elements: country
  route: annotated
  count: 1
  fired: 1
  mined: xbfaf5d62

- id: compete.between-with.verb.thing
  head: compete
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: between
  right: with
  elements: other
  similar: compete.during-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xb5d2a7a5

- id: compete.during-for.verb.person
  head: compete
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: during
  right: for
  elements: rest
  similar: compete.between-with.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xeda807b4

- id: connect.with-by.passive.person
  head: connect
  class: passive
  subject: PERSON
  wrong: with
  right: by
  elements: bridge
  route: annotated
  count: 1
  fired: 1
  mined: x1c37d3b4

- id: consider.as-none.verb.person
  head: consider
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: as
  right: none
  elements: reason, that, it, problem, this
  message: '"{head}" takes its topic directly, with no "{wrong}". Compare "talk about something" and
    "{head} something".'
  route: annotated
  count: 1
  fired: 1
  mined: x4d7749cd

- id: contribute.none-to.verb.person
  head: contribute
  class: verb
  subject: PERSON
  wrong: none
  right: to
  elements: warming
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: contribute.with-to.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xf4436971

- id: contribute.with-to.verb.thing
  head: contribute
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: with
  right: to
  elements: other
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: contribute.none-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbf702ed1

- id: contribution.in-to.noun
  head: contribution
  class: noun
  wrong: in
  right: to
  elements: pollution
  route: annotated
  count: 1
  fired: 1
  mined: xd4243cf8

- id: control.in-over.noun
  head: control
  class: noun
  wrong: in
  right: over
  elements: art
  similar: control.of-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4169f2a1

- id: control.of-none.verb.person
  head: control
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: PERSON
  similar: control.in-over.noun
  route: annotated
  count: 1
  fired: 1
  mined: x981ff8cc

- id: copy.in-on.noun
  head: copy
  class: noun
  wrong: in
  right: 'on'
  elements: internet
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: copy.on-of.noun, copy.with-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x0591c0b7

- id: copy.on-of.noun
  head: copy
  class: noun
  wrong: 'on'
  right: of
  elements: music
  similar: copy.in-on.noun, copy.with-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xb0be6292

- id: copy.with-of.noun
  head: copy
  class: noun
  wrong: with
  right: of
  elements: music
  similar: copy.in-on.noun, copy.on-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x01f564e8

- id: create.of-none.verb.person
  head: create
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: facility, PERSON, something, NAME, computer, environment
  optional:
    in: beginning, image, order
    for: NAME, website, reference
  route: annotated
  count: 1
  fired: 1
  mined: xd801f141

- id: damage.for-to.noun
  head: damage
  class: noun
  wrong: for
  right: to
  elements: health
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: xab6fc3b1

- id: dangerous.to-for.adjective
  head: dangerous
  class: adjective
  wrong: to
  right: for
  elements: environment
  route: annotated
  count: 1
  fired: 1
  mined: x89697fe7

- id: decide.in-on.verb.person
  head: decide
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: hand
  route: annotated
  count: 1
  fired: 1
  mined: x5e553435

- id: decrease.for-by.verb.thing
  head: decrease
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: for
  right: by
  elements: percent
  similar: decrease.of-none.verb.person, decrease.since-from.noun, decrease.since-from.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xd4ae1b59

- id: decrease.of-none.verb.person
  head: decrease
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: time, number
  similar: decrease.for-by.verb.thing, decrease.since-from.noun, decrease.since-from.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xe93b1148

- id: decrease.since-from.noun
  head: decrease
  class: noun
  wrong: since
  right: from
  elements: YEAR
  similar: decrease.for-by.verb.thing, decrease.of-none.verb.person, decrease.since-from.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xdf0cd1f7

- id: decrease.since-from.verb.thing
  head: decrease
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: since
  right: from
  elements: '%'
  similar: decrease.for-by.verb.thing, decrease.of-none.verb.person, decrease.since-from.noun
  route: annotated
  count: 1
  fired: 1
  mined: x81a27f11

- id: demand-it.in-from.verb.person
  head: demand
  class: verb
  subject: PERSON
  cases:
    object: more
  wrong: in
  right: from
  elements: PERSON
  similar: demand.of-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x991e88c4

- id: demand.of-for.noun
  head: demand
  class: noun
  wrong: of
  right: for
  elements: travel
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  similar: demand-it.in-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1671f1ad

- id: depend.about-on.verb.thing
  head: depend
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: about
  right: 'on'
  elements: be
  message: '"{head}" goes with "on", never "of" or "from": it depends on the weather, rely on a friend.'
  similar: depend.from, depend.of
  route: annotated
  count: 1
  fired: 1
  mined: x053d8825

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
  count: 1
  fired: 1
  mined: x0aee042b

- id: difference.of-in.noun
  head: difference
  class: noun
  wrong: of
  right: in
  elements: amount
  route: annotated
  count: 1
  fired: 1
  mined: x75b63b4d

- id: difficult.to-for.adjective
  head: difficult
  class: adjective
  wrong: to
  right: for
  elements: PERSON
  message: After "{head}", use "for" to say who or what it is {head} for.
  route: annotated
  count: 1
  fired: 1
  mined: x26a63485

- id: disagree.about-with.verb.person
  head: disagree
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: about
  right: with
  elements: GERUND, statement, PERSON, opinion, point, idea
  message: You {head} "with" a person or an opinion.
  route: annotated
  count: 1
  fired: 1
  mined: x914e6c90

- id: disagreement.none-with.noun
  head: disagreement
  class: noun
  wrong: none
  right: with
  elements: problem
  route: annotated
  count: 1
  fired: 1
  mined: x4f1e948f

- id: dispute.between-among.noun
  head: dispute
  class: noun
  wrong: between
  right: among
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xf8afd5f4

- id: download-it.in-on.verb.person
  head: download
  class: verb
  subject: PERSON
  cases:
    object: something
  wrong: in
  right: 'on'
  elements: internet
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  route: annotated
  count: 1
  fired: 1
  mined: xe1caa2e1

- id: draw.in-on.verb.person
  head: draw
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
  mined: xe75bdcdd

- id: duty.to-of.noun
  head: duty
  class: noun
  wrong: to
  right: of
  elements: government
  route: annotated
  count: 1
  fired: 1
  mined: xf3351141

- id: earn-it.by-from.verb.person
  head: earn
  class: verb
  subject: PERSON
  cases:
    object: money
  wrong: by
  right: from
  elements: concert
  similar: earn-it.on-from.verb.person, earn.of-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x42028d8b

- id: earn-it.on-from.verb.person
  head: earn
  class: verb
  subject: PERSON
  cases:
    object: money
  wrong: 'on'
  right: from
  elements: concert
  optional:
    by: GERUND, labour
  similar: earn-it.by-from.verb.person, earn.of-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe2e31f54

- id: earn.of-none.verb.person
  head: earn
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: money, NUMBER, living
  optional:
    from: advertising, work, GERUND
    by: GERUND, labour
  similar: earn-it.by-from.verb.person, earn-it.on-from.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x24ce368e

- id: effect.by-of.noun
  head: effect
  class: noun
  wrong: by
  right: of
  elements: technology, GERUND
  similar: effect.for-on.noun.any, effect.to-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x970874fa

- id: effect.to-on.noun
  head: effect
  class: noun
  wrong: to
  right: 'on'
  elements: health
  optional:
    of: GERUND, change, technology
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: effect.for-on.noun.any, effect.by-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x2d995d29

- id: end.in-with.verb.person
  head: end
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: with
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: xcb484d62

- id: enter.to-none.verb.person
  head: enter
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: it, room, house, temple
  optional:
    without: GERUND, permission, PERSON
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: enter.to
  route: annotated
  count: 1
  fired: 1
  mined: xbae42fd8

- id: everyone.of-in.noun
  head: everyone
  class: noun
  wrong: of
  right: in
  elements: family
  route: annotated
  count: 1
  fired: 1
  mined: x16ab22fa

- id: excited.from-about.adjective
  head: excited
  class: adjective
  wrong: from
  right: about
  elements: GERUND
  message: After "{head}", use "about" for what the feeling is about.
  route: annotated
  count: 1
  fired: 1
  mined: x3ff96186

- id: express.of-none.verb.person
  head: express
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: opinion, PERSON, idea, feeling
  optional:
    in: NAME, way, situation
  route: annotated
  count: 1
  fired: 1
  mined: x9c3c88e3

- id: factor.of-for.noun
  head: factor
  class: noun
  wrong: of
  right: for
  elements: PERSON
  similar: factor.to-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x85cf9263

- id: factor.to-for.noun
  head: factor
  class: noun
  wrong: to
  right: for
  elements: GERUND
  similar: factor.of-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x9f20dad4

- id: familiar.for-to.adjective
  head: familiar
  class: adjective
  wrong: for
  right: to
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xe8702af5

- id: find-it.for-of.verb.person
  head: find
  class: verb
  subject: PERSON
  cases:
    object: way
  wrong: for
  right: of
  elements: GERUND
  optional:
    in: room, place, hall
    'on': own, NAME, way
    at: last, once, hour
  similar: find-it.from-in.verb.person, find-it.in-on.verb.person, find-it.in-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xed3804cc

- id: find-it.from-in.verb.person
  head: find
  class: verb
  subject: PERSON
  cases:
    object: pride
  wrong: from
  right: in
  elements: building
  optional:
    'on': own, NAME, way
    at: last, once, hour
    with: PERSON, other, way
  message: 'Use "in" when you are inside a building, a room or a space with edges: "{right} {object}".'
  similar: find-it.for-of.verb.person, find-it.in-on.verb.person, find-it.in-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x2e54b4e3

- id: find-it.in-on.verb.person
  head: find
  class: verb
  subject: PERSON
  cases:
    object: material
  wrong: in
  right: 'on'
  elements: site
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: find-it.for-of.verb.person, find-it.from-in.verb.person, find-it.in-on.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x1735ae46

- id: find-it.in-on.verb.thing
  head: find
  class: verb
  subject: THING
  cases:
    object: happiness
  wrong: in
  right: 'on'
  elements: own
  similar: find-it.for-of.verb.person, find-it.from-in.verb.person, find-it.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x182ae5ef

- id: focus.in-on.verb.person
  head: focus
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: GERUND
  message: '"{head}" always goes with "on". Learn the two words together.'
  route: annotated
  count: 1
  fired: 1
  mined: xa2066a6a

- id: forget-it.for-in.verb.person
  head: forget
  class: verb
  subject: PERSON
  cases:
    object: something
  wrong: for
  right: in
  elements: year
  message: Use "in" for a time inside a longer period, such as a week, a month or a year.
  route: annotated
  count: 1
  fired: 1
  mined: x05cd3b7a

- id: freedom.for-of.noun
  head: freedom
  class: noun
  wrong: for
  right: of
  elements: choice, speech, expression
  similar: freedom.in-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xf814b91c

- id: freedom.in-of.noun
  head: freedom
  class: noun
  wrong: in
  right: of
  elements: movement, speech, PERSON, art
  similar: freedom.for-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x46d0a938

- id: full.with-of.adjective
  head: full
  class: adjective
  wrong: with
  right: of
  elements: it, PERSON, star, FOOD
  message: The adjective "{head}" goes with "of". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: x9c086a69

- id: give-it.for-to.verb.person
  head: give
  class: verb
  subject: PERSON
  cases:
    object: salary
  wrong: for
  right: to
  elements: PERSON, NAME
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  similar: give.none-to.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xffd79640

- id: give.none-to.verb.thing
  head: give
  class: verb
  subject: THING
  wrong: none
  right: to
  elements: population
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  similar: give-it.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0643f9e2

- id: go.at-in.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: way, direction
  similar: go.for-on.verb.person, go.at-to.verb.person, go.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3a6039f6

- id: go.by-in.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: in
  elements: time, MONTH
  optional:
    to: PLACE, school, bed
    with: PERSON, NAME, view
    'on': WEEK, business, foot
  similar: go.for-on.verb.person, go.at-to.verb.person, go.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd4d0c05b

- id: go.for-on.verb.thing
  head: go
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: for
  right: 'on'
  elements: crime
  message: Say "go on" with a trip, a holiday or a tour.
  similar: go.for-on.verb.person, go.at-to.verb.person, go.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x36e0e199

- id: go.in-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: to
  elements: cinema, bed, party, movie, work, church, beach, sleep, station, zoo, college, concert, museum,
    dance, bank, airport, toilet, supermarket, meeting, funeral, theater, gym, window, confession
  optional:
    with: PERSON, NAME, view
    by: VEHICLE, PERSON, cab
    'on': WEEK, business, foot
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.for-on.verb.person, go.at-to.verb.person, go.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9ef17e22

- id: go.into-to.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: into
  right: to
  elements: college, PLACE, school, bed, party, movie, church, beach, hospital, library, park, sleep,
    market, cinema, station, university, house, zoo, shop, restaurant, concert, office, store, museum,
    dance, jail
  optional:
    with: PERSON, NAME, view
    by: VEHICLE, PERSON, cab
    'on': WEEK, business, foot
  message: After "{head}", use "to" for the place where the movement ends. "In" and "at" say where something
    already is.
  similar: go.for-on.verb.person, go.at-to.verb.person, go.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x884218b6

- id: go.none-for.verb.person
  head: go
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: walk
  similar: go.for-on.verb.person, go.at-to.verb.person, go.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3e41a22b

- id: go.to-for.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: time
  optional:
    with: PERSON, NAME, view
    by: VEHICLE, PERSON, cab
    'on': WEEK, business, foot
  similar: go.for-on.verb.person, go.at-to.verb.person, go.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbf0d69f2

- id: go.to-none.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: shopping
  message: For free-time activities, "go" takes the -ing form directly (go shopping). "Home" and "abroad"
    need no preposition either.
  similar: go.for-on.verb.person, go.at-to.verb.person, go.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xdc2178d0

- id: go.with-by.verb.person
  head: go
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: by
  elements: VEHICLE
  similar: go.for-on.verb.person, go.at-to.verb.person, go.for-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7e5a9ead

- id: good.in-at.adjective
  head: good
  class: adjective
  wrong: in
  right: at
  elements: GERUND, cooking, SPORT
  message: 'Use "at" for an activity that someone does well or badly: good at tennis, a beginner at
    chess.'
  similar: good.to-for.adjective.any, good.of-at.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xa75d9f3c

- id: good.of-at.adjective
  head: good
  class: adjective
  wrong: of
  right: at
  elements: subject, cooking
  message: 'Use "at" for an activity that someone does well or badly: good at tennis, a beginner at
    chess.'
  similar: good.to-for.adjective.any, good.in-at.adjective
  route: annotated
  count: 1
  fired: 1
  mined: xc90d97ef

- id: government.from-of.noun
  head: government
  class: noun
  wrong: from
  right: of
  elements: country
  route: annotated
  count: 1
  fired: 1
  mined: x4c09a260

- id: graduate.at-from.verb.thing
  head: graduate
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: at
  right: from
  elements: university
  similar: graduate.none-from.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x0e66532f

- id: grow-it.through-for.verb.thing
  head: grow
  class: verb
  subject: THING
  cases:
    object: PERSON
  wrong: through
  right: for
  elements: year
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: grow.none-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x2572628b

- id: grow.none-in.verb.thing
  head: grow
  class: verb
  subject: THING
  wrong: none
  right: in
  elements: PLACE
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: grow-it.through-for.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x8b9290ac

- id: happen.during-in.verb.thing
  head: happen
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: during
  right: in
  elements: childhood, PLACE, world, future
  route: annotated
  count: 1
  fired: 1
  mined: x244e0a02

- id: help.on-in.verb.thing
  head: help
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: time
  similar: help.to-none.verb.any, help.for-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x58ad6434

- id: home.to
  head: go, come, return, walk, drive, arrive, hurry, run
  wrong: to
  right: none
  elements: bare home
  message: 'After a verb of movement, "home" needs no preposition: go home, come home, get home.'
  count: 1
  fired: 1
  mined: xf12de08e

- id: include.of-in.passive.person
  head: include
  class: passive
  subject: PERSON
  wrong: of
  right: in
  elements: list
  route: annotated
  count: 1
  fired: 1
  mined: x413bb934

- id: increase.for-in.verb.thing
  head: increase
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: for
  right: in
  elements: country
  message: 'Use "in" for the thing that goes up, goes down or changes: an increase in prices.'
  similar: increase.of-in.noun, increase.of-none.verb.person, increase.in-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x98f06545

- id: increase.in-none.verb.person
  head: increase
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: health, number
  similar: increase.of-in.noun, increase.of-none.verb.person, increase.for-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xefee9180

- id: influence.for-in.noun
  head: influence
  class: noun
  wrong: for
  right: in
  elements: country
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  similar: influence.for-on.noun.any, influence.none-on.verb.thing, influence.in-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xa9a3b5fc

- id: influence.in-none.verb.thing
  head: influence
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: none
  elements: life, PERSON, health
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: influence.for-on.noun.any, influence.none-on.verb.thing, influence.for-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x39abe1b2

- id: influence.in-on.verb.thing
  head: influence
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: side
  message: The noun "{head}" takes "on" before the thing that it affects.
  similar: influence.for-on.noun.any, influence.none-on.verb.thing, influence.for-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: xb61e9513

- id: information.in-about.noun
  head: information
  class: noun
  wrong: in
  right: about
  elements: development, PERSON
  message: After "{head}", use "about" to give the topic.
  route: annotated
  count: 1
  fired: 1
  mined: x995c9ab6

- id: interest.of-in.noun
  head: interest
  class: noun
  wrong: of
  right: in
  elements: life
  message: '"{head}" always goes with "in": interested in music, an interest in art.'
  route: annotated
  count: 1
  fired: 1
  mined: x00653e6d

- id: interested.to-in.adjective
  head: interested
  class: adjective
  wrong: to
  right: in
  elements: language, GERUND, NAME, politics, thing, history
  message: '"{head}" always goes with "in": interested in music, an interest in art.'
  similar: interested.about, interested.on
  route: annotated
  count: 1
  fired: 1
  mined: xfcefdb95

- id: interfere.with-into.verb.thing
  head: interfere
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: with
  right: into
  elements: life
  route: annotated
  count: 1
  fired: 1
  mined: x50864dd8

- id: involve.on-in.passive.thing
  head: involve
  class: passive
  subject: THING
  wrong: 'on'
  right: in
  elements: activity
  route: annotated
  count: 1
  fired: 1
  mined: x42e548d7

- id: join.for-none.verb.person
  head: join
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: group, PERSON, NAME, club, cult
  optional:
    in: YEAR, order, month
  message: '"{head}" takes the place or the group directly, with no preposition (enter a room, attend
    a class).'
  similar: join.to
  route: annotated
  count: 1
  fired: 1
  mined: x70f3f6da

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
  similar: join.for-none.verb.person
  count: 1
  fired: 1
  mined: xfe087bb1

- id: keep-it.in-at.verb.thing
  head: keep
  class: verb
  subject: THING
  cases:
    object: balance
  wrong: in
  right: at
  elements: level
  message: Use "at" for a point on a scale (at this level, at high speed, at a low price).
  similar: keep.of-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc1faff78

- id: keep.of-none.verb.person
  head: keep
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: nature
  optional:
    for: PERSON, day, sickness
  message: Say "keep something secret", with no preposition.
  similar: keep-it.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xf33695e2

- id: key.of-to.noun
  head: key
  class: noun
  wrong: of
  right: to
  elements: success
  message: In this meaning, the noun "{head}" goes with "to". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: xec37b651

- id: kind.for-to.adjective
  head: kind
  class: adjective
  wrong: for
  right: to
  elements: other, PERSON
  message: 'Use "to" for the person that you treat in this way: "{head} to someone".'
  route: annotated
  count: 1
  fired: 1
  mined: x10e3a178

- id: know.of-none.verb.person
  head: know
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: rule, that, anything, name, truth, nothing, everything, other, answer, lot, more, this,
    thing, secret, way, much, address, place, something, story, difference, english, word, reason, language,
    number
  optional:
    for: year, time, month
    by: name, sight, daylight
    about: matter, zebra, it
  route: annotated
  count: 1
  fired: 1
  mined: xf24a966f

- id: law.in-for.noun
  head: law
  class: noun
  wrong: in
  right: for
  elements: travel
  similar: law.of-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x1372b23d

- id: law.of-for.noun
  head: law
  class: noun
  wrong: of
  right: for
  elements: travel
  similar: law.in-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x6049abfc

- id: lead.none-to.verb.thing
  head: lead
  class: verb
  subject: THING
  wrong: none
  right: to
  elements: problem, GERUND, situation, consequence
  optional:
    in: YEAR, country, end
  message: '"{head}" goes with "to". Learn the two words together.'
  similar: lead.to-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xcfa1bcb9

- id: lead.to-at.verb.thing
  head: lead
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: at
  elements: '%'
  similar: lead.none-to.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xbf4e4d00

- id: learn-it.by-on.verb.person
  head: learn
  class: verb
  subject: PERSON
  cases:
    object: something
  wrong: by
  right: 'on'
  elements: own
  optional:
    in: month, school, PLACE
    from: PERSON, book, which
    about: PERSON
  similar: learn-it.in-at.verb.person, learn.none-about.verb.person, learn.of-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x565a8293

- id: learn.of-none.verb.person
  head: learn
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: language, NAME, PERSON, english, lot, more, something, it, thing, lesson, word, MINST, this,
    song
  optional:
    in: month, school, PLACE
    from: PERSON, book, which
    about: PERSON
  similar: learn-it.in-at.verb.person, learn.none-about.verb.person, learn-it.by-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3e25b5d7

- id: learn.on-from.verb.person
  head: learn
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: from
  elements: which
  similar: learn-it.in-at.verb.person, learn.none-about.verb.person, learn-it.by-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc91a7ebb

- id: lie.in-on.verb.person
  head: lie
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: shoulder, back, floor
  route: annotated
  count: 1
  fired: 1
  mined: x7a0976a7

- id: live.none-in.verb.person
  head: live
  class: verb
  subject: PERSON
  wrong: none
  right: in
  elements: country, PLACE, house, NAME, city, world, village, town, neighborhood, building, community,
    area, place, society, era
  optional:
    for: year, time, month
    since: YEAR, year, month
  message: '"{head}" needs a preposition before the place. Use "in" for a town or for somewhere you
    are inside.'
  route: annotated
  count: 1
  fired: 1
  mined: x5152d3d3

- id: locate.in-at.passive.thing
  head: locate
  class: passive
  subject: THING
  wrong: in
  right: at
  elements: end
  message: 'Say "at the beginning" and "at the end" of something: each is one point.'
  route: annotated
  count: 1
  fired: 1
  mined: xa9e2a1f4

- id: make-it.by-in.verb.thing
  head: make
  class: verb
  subject: THING
  cases:
    object: value
  wrong: by
  right: in
  elements: turn
  optional:
    to: PERSON
  similar: make.in-on.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa84c3a61

- id: make.in-on.verb.person
  head: make
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: hand
  similar: make-it.by-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x7e687312

- id: necessary.to-for.adjective
  head: necessary
  class: adjective
  wrong: to
  right: for
  elements: life
  message: After "{head}", use "for" to say who or what it is {head} for.
  route: annotated
  count: 1
  fired: 1
  mined: x42902904

- id: need.in-none.verb.person
  head: need
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: attention, PERSON, help, it, money, VEHICLE, lot, space, that, this, glass, anything, FOOD,
    something, water, key, rest, sleep, advice, DRINK, book, place, hug, NAME, assistance
  optional:
    for: pc, job, night
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: need.in-none.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xbe473702

- id: norm.in-of.noun
  head: norm
  class: noun
  wrong: in
  right: of
  elements: society
  route: annotated
  count: 1
  fired: 1
  mined: x79070890

- id: obstacle.in-to.noun
  head: obstacle
  class: noun
  wrong: in
  right: to
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: x9924dc78

- id: offensive.for-to.adjective
  head: offensive
  class: adjective
  wrong: for
  right: to
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xbc5f6b7e

- id: opportunity.as-for.noun
  head: opportunity
  class: noun
  wrong: as
  right: for
  elements: activity
  message: Use "for" to say who gets the {head}. "To" comes before what they can do.
  similar: opportunity.to-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: xf94357bb

- id: opportunity.to-for.noun
  head: opportunity
  class: noun
  wrong: to
  right: for
  elements: life
  message: Use "for" to say who gets the {head}. "To" comes before what they can do.
  similar: opportunity.as-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: xcacc6396

- id: opposition.of-to.noun
  head: opposition
  class: noun
  wrong: of
  right: to
  elements: NAME
  route: annotated
  count: 1
  fired: 1
  mined: x782b4bfe

- id: owner.at-of.noun
  head: owner
  class: noun
  wrong: at
  right: of
  elements: company, house
  route: annotated
  count: 1
  fired: 1
  mined: x3c33ad39

- id: pay-it.by-to.verb.person
  head: pay
  class: verb
  subject: PERSON
  cases:
    object: attention
  wrong: by
  right: to
  elements: right, PERSON
  optional:
    for: that, something, day
    in: class, advance, addition
    at: time, once, rate
  similar: pay-it.on-to.verb.any, pay-it.for-to.verb.person, pay.none-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x68e0a3e3

- id: pay.none-for.verb.person
  head: pay
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: time, this, that, ticket, lunch, content
  message: You pay a person or a bill, but you pay "for" the thing that you buy.
  similar: pay-it.on-to.verb.any, pay-it.for-to.verb.person, pay-it.by-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x2a74989b

- id: pay.to-for.verb.person
  head: pay
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: film, this, everything, ticket, lunch, content
  message: You pay a person or a bill, but you pay "for" the thing that you buy.
  similar: pay-it.on-to.verb.any, pay-it.for-to.verb.person, pay-it.by-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x070a1ede

- id: people.in-on.noun
  head: people
  class: noun
  wrong: in
  right: 'on'
  elements: earth, pier
  similar: people.on-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x97b5fdff

- id: people.on-in.noun
  head: people
  class: noun
  wrong: 'on'
  right: in
  elements: world, PLACE, country
  similar: people.in-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x3a8ecfbe

- id: personality.for-of.noun
  head: personality
  class: noun
  wrong: for
  right: of
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x1b438662

- id: place.of-for.noun
  head: place
  class: noun
  wrong: of
  right: for
  elements: sex
  message: Use "for" to say what the {head} is meant for.
  similar: place.of-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x23ed2dd9

- id: place.of-in.noun
  head: place
  class: noun
  wrong: of
  right: in
  elements: world, PLACE
  message: Use "in", not "{wrong}", for the group, place or event where the {head} is found.
  similar: place.of-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x7a9a4934

- id: play.in-none.verb.person
  head: play
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: computer, SPORT, MINST, chess, role, card, poker, it, song, music, SPORTING
  optional:
    with: PERSON, NAME, dog
    for: PERSON, fun, competition
    after: school, dinner, FOOD
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: play.none-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xea06bd3f

- id: play.none-with.verb.person
  head: play
  class: verb
  subject: PERSON
  wrong: none
  right: with
  elements: doll, cat, dog
  similar: play.in-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd3a66b1b

- id: point.at-of.noun
  head: point
  class: noun
  wrong: at
  right: of
  elements: view, GERUND
  similar: point.on-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xc2e644ed

- id: point.on-of.noun
  head: point
  class: noun
  wrong: 'on'
  right: of
  elements: view, GERUND
  similar: point.at-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xbaae82b1

- id: pollution.at-of.noun
  head: pollution
  class: noun
  wrong: at
  right: of
  elements: atmosphere
  route: annotated
  count: 1
  fired: 1
  mined: x76407a2b

- id: popularity.between-among.noun
  head: popularity
  class: noun
  wrong: between
  right: among
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xc84f436f

- id: population.on-of.noun
  head: population
  class: noun
  wrong: 'on'
  right: of
  elements: PERSON, PLACE, NUMBER, NAME, country, city
  route: annotated
  count: 1
  fired: 1
  mined: x5e4fbf97

- id: possibility.of-for.noun
  head: possibility
  class: noun
  wrong: of
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x72832531

- id: post-it.in-on.verb.person
  head: post
  class: verb
  subject: PERSON
  cases:
    object: music
  wrong: in
  right: 'on'
  elements: internet
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  route: annotated
  count: 1
  fired: 1
  mined: x0469b6e6

- id: prediction.on-for.noun
  head: prediction
  class: noun
  wrong: 'on'
  right: for
  elements: YEAR
  route: annotated
  count: 1
  fired: 1
  mined: x81f3d2ac

- id: prepare.to-for.verb.person
  head: prepare
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: exam, worst
  route: annotated
  count: 1
  fired: 1
  mined: x67c7964e

- id: presence.at-in.noun
  head: presence
  class: noun
  wrong: at
  right: in
  elements: office
  route: annotated
  count: 1
  fired: 1
  mined: xc72e47f8

- id: problem.in-of.noun
  head: problem
  class: noun
  wrong: in
  right: of
  elements: city, pollution, warming, crime
  similar: problem.of-for.noun, problem.to-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x4d5a3578

- id: problem.to-for.noun
  head: problem
  class: noun
  wrong: to
  right: for
  elements: PERSON
  message: Use "for" to say who has the {head}.
  similar: problem.of-for.noun, problem.in-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x99afcb26

- id: produce.none-by.passive.person
  head: produce
  class: passive
  subject: PERSON
  wrong: none
  right: by
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: x08f944bf

- id: product.in-on.noun
  head: product
  class: noun
  wrong: in
  right: 'on'
  elements: internet
  optional:
    of: circumstance, number, farm
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  route: annotated
  count: 1
  fired: 1
  mined: xe38b1a37

- id: prolong.of-none.verb.person
  head: prolong
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: sentence
  route: annotated
  count: 1
  fired: 1
  mined: xd1cadde9

- id: proportion.between-of.noun
  head: proportion
  class: noun
  wrong: between
  right: of
  elements: PERSON
  optional:
    in: group, university, subject
  similar: proportion.in-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: x1aa4bf93

- id: proportion.in-of.noun
  head: proportion
  class: noun
  wrong: in
  right: of
  elements: PERSON
  similar: proportion.between-of.noun
  route: annotated
  count: 1
  fired: 1
  mined: xd50facfc

- id: protect-it.against-from.verb.person
  head: protect
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: against
  right: from
  elements: PERSON
  message: '"{head}" goes with "from". Learn the two words together.'
  route: annotated
  count: 1
  fired: 1
  mined: x602fc47f

- id: provide.within-by.passive.thing
  head: provide
  class: passive
  subject: THING
  wrong: within
  right: by
  elements: NAME
  route: annotated
  count: 1
  fired: 1
  mined: x2e6fa2b9

- id: punishment.of-for.noun
  head: punishment
  class: noun
  wrong: of
  right: for
  elements: crime
  route: annotated
  count: 1
  fired: 1
  mined: x07f8ffa4

- id: put-it.in-as.verb.person
  head: put
  class: verb
  subject: PERSON
  cases:
    object: amount
  wrong: in
  right: as
  elements: result
  optional:
    into: work, pocket, water
  route: annotated
  count: 1
  fired: 1
  mined: xd50425ba

- id: rate.in-of.noun
  head: rate
  class: noun
  wrong: in
  right: of
  elements: NUMBER
  route: annotated
  count: 1
  fired: 1
  mined: x67cc0222

- id: reach-it.for-in.verb.person
  head: reach
  class: verb
  subject: PERSON
  cases:
    object: end
  wrong: for
  right: in
  elements: time
  similar: reach-it.to-in.verb.person, reach.at
  route: annotated
  count: 1
  fired: 1
  mined: x26e06f10

- id: reach-it.to-in.verb.person
  head: reach
  class: verb
  subject: PERSON
  cases:
    object: '%'
  wrong: to
  right: in
  elements: YEAR
  message: Use "in" with years and other long periods (in 2010, in the last century).
  similar: reach-it.for-in.verb.person, reach.at
  route: annotated
  count: 1
  fired: 1
  mined: x11fc1cd5

- id: read.on-in.verb.person
  head: read
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: internet
  route: annotated
  count: 1
  fired: 1
  mined: xbd753df2

- id: reason.at-for.noun
  head: reason
  class: noun
  wrong: at
  right: for
  elements: warming, GERUND, this, that, problem, it
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  similar: reason.of-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: xe96b0618

- id: reason.of-for.noun
  head: reason
  class: noun
  wrong: of
  right: for
  elements: lack
  message: 'The noun "{head}" goes with "for": the reason for it, a need for it.'
  similar: reason.at-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x9aa3fc1a

- id: recommend.from-by.passive.thing
  head: recommend
  class: passive
  subject: THING
  wrong: from
  right: by
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xec6cd5b8

- id: reduce.of-none.verb.person
  head: reduce
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: none
  elements: level, crime, number, problem, emission, price, PERSON
  optional:
    by: GERUND, percent, travel
  route: annotated
  count: 1
  fired: 1
  mined: xa4f3d7d2

- id: relate.with-to.passive.thing
  head: relate
  class: passive
  subject: THING
  wrong: with
  right: to
  elements: freedom
  message: '"{head}" goes with "to". Learn the two words together.'
  route: annotated
  count: 1
  fired: 1
  mined: x8db6f6d4

- id: relationship.of-with.noun
  head: relationship
  class: noun
  wrong: of
  right: with
  elements: PERSON
  message: 'Use "with" for the thing or person involved: a problem with my car, contact with friends.'
  route: annotated
  count: 1
  fired: 1
  mined: x43f94285

- id: relax.at-in.verb.person
  head: relax
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: in
  elements: country
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: x121792d6

- id: responsible.to-for.adjective
  head: responsible
  class: adjective
  wrong: to
  right: for
  elements: action, GERUND
  message: The adjective "{head}" goes with "for". Learn the two words together.
  similar: responsible.of
  route: annotated
  count: 1
  fired: 1
  mined: x0e12ed68

- id: restrict.on-none.verb.thing
  head: restrict
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xa8717331

- id: restriction.on-in.noun
  head: restriction
  class: noun
  wrong: 'on'
  right: in
  elements: sphere
  route: annotated
  count: 1
  fired: 1
  mined: xef9d1ff0

- id: rise-it.at-to.verb.person
  head: rise
  class: verb
  subject: PERSON
  cases:
    object: society
  wrong: at
  right: to
  elements: level
  similar: rise.on-by.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x90cefef6

- id: rise.on-by.verb.thing
  head: rise
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: by
  elements: '%'
  similar: rise-it.at-to.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5b7865df

- id: role.for-in.noun
  head: role
  class: noun
  wrong: for
  right: in
  elements: life
  similar: role.to-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x1d2b4583

- id: role.to-in.noun
  head: role
  class: noun
  wrong: to
  right: in
  elements: pollution, life, GERUND
  similar: role.for-in.noun
  route: annotated
  count: 1
  fired: 1
  mined: x009e2e32

- id: say.by-in.verb.person
  head: say
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: by
  right: in
  elements: conclusion
  message: 'Use "in" for what a text contains: it says in the letter, written in the advertisement.'
  route: annotated
  count: 1
  fired: 1
  mined: x3c5c9def

- id: search.none-for.verb.person
  head: search
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: money
  message: Use "{head} for" when you are trying to find or catch something.
  similar: search.of-for.noun
  route: annotated
  count: 1
  fired: 1
  mined: x68023844

- id: search.of-for.noun
  head: search
  class: noun
  wrong: of
  right: for
  elements: planet
  message: Use "{head} for" when you are trying to find or catch something.
  similar: search.none-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe2d1db14

- id: see-it.by-with.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: '%'
  wrong: by
  right: with
  elements: eye
  similar: see.for-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x094d45e7

- id: see.for-none.verb.person
  head: see
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: number, lot
  optional:
    in: distance, PLACE, sky
  similar: see-it.by-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7420f1dc

- id: seek.for-none.verb.person
  head: seek
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: place
  route: annotated
  count: 1
  fired: 1
  mined: x3d7f8c65

- id: seem.to-on.verb.thing
  head: seem
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: to
  right: 'on'
  elements: hand
  optional:
    at: time, sight, DATE
    in: retrospect, font, MONTH
  route: annotated
  count: 1
  fired: 1
  mined: xb1fc529e

- id: sell-it.for-to.verb.person
  head: sell
  class: verb
  subject: PERSON
  cases:
    object: it
  wrong: for
  right: to
  elements: country, PERSON
  optional:
    at: price, store, market
    in: PLACE
  message: 'Use "to" before the person who gets something, when the thing comes first: {head} it to
    someone.'
  route: annotated
  count: 1
  fired: 1
  mined: x1ec97014

- id: serve-it.in-at.verb.person
  head: serve
  class: verb
  subject: PERSON
  cases:
    object: purpose
  wrong: in
  right: at
  elements: time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: serve.for-none.verb.any, serve.to-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd91ccf64

- id: serve.to-none.verb.person
  head: serve
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: need, FOOD, purpose
  similar: serve.for-none.verb.any, serve-it.in-at.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xd7f07be9

- id: share-it.for-with.verb.person
  head: share
  class: verb
  subject: PERSON
  cases:
    object: material
  wrong: for
  right: with
  elements: PERSON
  message: '"{head}" goes with "with". Learn the two words together.'
  similar: share-it.in-on.verb.person, share-it.to-with.verb.person, share.in-on.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: x496da5f1

- id: share-it.to-with.verb.person
  head: share
  class: verb
  subject: PERSON
  cases:
    object: PERSON
  wrong: to
  right: with
  elements: PERSON
  optional:
    'on': internet
  message: '"{head}" goes with "with". Learn the two words together.'
  similar: share-it.in-on.verb.person, share-it.for-with.verb.person, share.in-on.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xc03fa0a0

- id: share.in-on.passive.thing
  head: share
  class: passive
  subject: THING
  wrong: in
  right: 'on'
  elements: internet
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: share-it.in-on.verb.person, share-it.for-with.verb.person, share-it.to-with.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x38662440

- id: show.for-by.passive.thing
  head: show
  class: passive
  subject: THING
  wrong: for
  right: by
  elements: PERSON
  similar: show.in-on.passive.thing, show.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9d5212bc

- id: show.in-on.passive.thing
  head: show
  class: passive
  subject: THING
  wrong: in
  right: 'on'
  elements: television
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  similar: show.for-by.passive.thing, show.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x9c2b0299

- id: show.on-in.verb.person
  head: show
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: place
  message: 'The usual preposition with "place" is "in": "{right} {object}".'
  similar: show.for-by.passive.thing, show.in-on.passive.thing
  route: annotated
  count: 1
  fired: 1
  mined: xb6674659

- id: similar.with
  head: similar
  cases:
    to: NONE
  wrong: with
  right: to
  message: In this meaning, "{head}" goes with "to". Learn the two words together.
  count: 1
  fired: 3
  mined: x91d0a723

- id: solution.of-for.noun
  head: solution
  class: noun
  wrong: of
  right: for
  elements: PERSON
  route: annotated
  count: 1
  fired: 1
  mined: xe682dd49

- id: solve.for-in.passive.thing
  head: solve
  class: passive
  subject: THING
  wrong: for
  right: in
  elements: opinion
  optional:
    by: GERUND, way
  message: '"In my opinion" and "in my view" are fixed phrases with "in".'
  route: annotated
  count: 1
  fired: 1
  mined: x041e888d

- id: source.for-of.noun
  head: source
  class: noun
  wrong: for
  right: of
  elements: pollution, energy, light
  route: annotated
  count: 1
  fired: 1
  mined: x223a9265

- id: speak.in-none.verb.person
  head: speak
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: none
  elements: language, french, word, portuguese, it, truth, ill
  optional:
    to: PERSON, cat, pig
    with: PERSON, accent, family
    as: language, PERSON
  similar: speak.of-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x688a0d2a

- id: speak.of-about.verb.person
  head: speak
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: about
  elements: PLACE
  message: After "{head}", use "about" to give the topic.
  similar: speak.in-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8c4e5209

- id: spend-it.with-in.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: day
  wrong: with
  right: in
  elements: gadget, PLACE, prison, front
  optional:
    'on': GERUND, beach, clothes
    at: place, beach, work
    for: lunch, crime, issue
  similar: spend-it.for-on.verb.person, spend-it.for-on.verb.thing, spend-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0360eaf2

- id: spend.for-none.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: hour, time, day, money, lot, night, afternoon, vacation, rest, holiday, evening, much, it
  optional:
    with: PERSON, family, NAME
    in: PLACE, prison, front
    'on': GERUND, beach, clothes
  message: 'After "spend time", the -ing form comes with no preposition: spend an hour reading.'
  similar: spend-it.for-on.verb.person, spend-it.for-on.verb.thing, spend-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xc4fb4061

- id: spend.for-on.passive.person
  head: spend
  class: passive
  subject: PERSON
  wrong: for
  right: 'on'
  elements: GERUND
  message: You {head} money or time "on" something.
  similar: spend-it.for-on.verb.person, spend-it.for-on.verb.thing, spend-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xcacc595e

- id: spend.for-on.verb.person
  head: spend
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: 'on'
  elements: GERUND
  message: You {head} money or time "on" something.
  similar: spend-it.for-on.verb.person, spend-it.for-on.verb.thing, spend-it.on-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x4a1b253b

- id: sphere.for-in.noun
  head: sphere
  class: noun
  wrong: for
  right: in
  elements: country
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: xa344035d

- id: split-it.in-into.verb.person
  head: split
  class: verb
  subject: PERSON
  cases:
    object: course
  wrong: in
  right: into
  elements: part
  route: annotated
  count: 1
  fired: 1
  mined: x938f4f1a

- id: steal-it.in-on.verb.person
  head: steal
  class: verb
  subject: PERSON
  cases:
    object: music
  wrong: in
  right: 'on'
  elements: internet
  message: Use "on" with screens and electronic media (on TV, on the internet, on my phone).
  route: annotated
  count: 1
  fired: 1
  mined: xafaa7a42

- id: study.on-none.verb.person
  head: study
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: none
  elements: subject, NAME, english, PERSON, language, music, medicine, design, it
  optional:
    for: year, hour, month
    at: school, university, home
  route: annotated
  count: 1
  fired: 1
  mined: xb9e92cb8

- id: subject.of-at.noun
  head: subject
  class: noun
  wrong: of
  right: at
  elements: university
  message: Use "at" for the place where someone studies, works or stays (at school, at work, at home).
  route: annotated
  count: 1
  fired: 1
  mined: x037b447c

- id: suffer.none-from.verb.person
  head: suffer
  class: verb
  subject: PERSON
  wrong: none
  right: from
  elements: obesity, cold, disorder
  message: '"{head}" goes with "from". Learn the two words together.'
  similar: suffer.of-from.verb.any
  route: annotated
  count: 1
  fired: 1
  mined: x27eac7da

- id: support.to-none.verb.person
  head: support
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: none
  elements: PERSON, idea, point
  route: annotated
  count: 1
  fired: 1
  mined: xa4aa7949

- id: tackle.with-none.verb.person
  head: tackle
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: with
  right: none
  elements: problem
  route: annotated
  count: 1
  fired: 1
  mined: xcdc4899f

- id: take-it.about-of.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: care
  wrong: about
  right: of
  elements: animal, dog, cat, opportunity
  optional:
    to: hospital, NAME, PLACE
    in: arm, case, meeting
    with: PERSON, camera, flag
  message: '"Take care of" and "take advantage of" are fixed phrases with "of".'
  similar: take-it.in-at.verb.person, take-it.in-at.verb.thing, take-it.into-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa447d2a0

- id: take-it.in-at.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: information
  wrong: in
  right: at
  elements: age
  optional:
    of: PERSON, it, dog
    to: hospital, NAME, PLACE
    with: PERSON, camera, flag
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: take-it.about-of.verb.person, take-it.in-at.verb.thing, take-it.into-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xa00e73ed

- id: take-it.in-at.verb.thing
  head: take
  class: verb
  subject: THING
  cases:
    object: place
  wrong: in
  right: at
  elements: age
  optional:
    by: VEHICLE, surprise, travels
    to: airport, page, metro
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: take-it.about-of.verb.person, take-it.in-at.verb.person, take-it.into-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x33066666

- id: take-it.into-in.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: part
  wrong: into
  right: in
  elements: competition, arm, case
  optional:
    of: PERSON, it, dog
    to: hospital, NAME, PLACE
    with: PERSON, camera, flag
  message: '"Take part" always goes with "in": take part in a race.'
  similar: take-it.about-of.verb.person, take-it.in-at.verb.person, take-it.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x385c70d2

- id: take-it.on-in.verb.thing
  head: take
  class: verb
  subject: THING
  cases:
    object: power
  wrong: 'on'
  right: in
  elements: SEASON
  message: Use "in" with seasons (in summer, in the winter), as with months and years.
  similar: take-it.about-of.verb.person, take-it.in-at.verb.person, take-it.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xa0c11c65

- id: take-it.on-of.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: care
  wrong: 'on'
  right: of
  elements: health, it, dog, cat, opportunity, everything
  optional:
    to: hospital, NAME, PLACE
    in: arm, case, meeting
    with: PERSON, camera, flag
  message: '"Take care of" and "take advantage of" are fixed phrases with "of".'
  similar: take-it.about-of.verb.person, take-it.in-at.verb.person, take-it.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x9eebcfd4

- id: take-it.with-of.verb.person
  head: take
  class: verb
  subject: PERSON
  cases:
    object: breath
  wrong: with
  right: of
  elements: air, it, dog, cat, opportunity, everything
  optional:
    to: hospital, NAME, PLACE
    in: arm, case, meeting
    for: PERSON, walk, grant
  similar: take-it.about-of.verb.person, take-it.in-at.verb.person, take-it.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x88cf7f5e

- id: take-it.with-of.verb.thing
  head: take
  class: verb
  subject: THING
  cases:
    object: picture
  wrong: with
  right: of
  elements: problem
  similar: take-it.about-of.verb.person, take-it.in-at.verb.person, take-it.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x7696e14b

- id: take.in-into.passive.thing
  head: take
  class: passive
  subject: THING
  wrong: in
  right: into
  elements: consideration
  similar: take-it.about-of.verb.person, take-it.in-at.verb.person, take-it.in-at.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x4569e589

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
  similar: tell.to-none.verb.person
  count: 1
  fired: 1
  mined: xb0cc2847

- id: tendency.to-of.noun
  head: tendency
  class: noun
  wrong: to
  right: of
  elements: GERUND
  route: annotated
  count: 1
  fired: 1
  mined: x4d0b5bb4

- id: think.at-on.verb.person
  head: think
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: 'on'
  elements: side
  message: Use "on" with sides (on the left, on the other side).
  similar: think.in-by.verb.person, think.of-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbecc173d

- id: think.in-by.verb.person
  head: think
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: by
  elements: end
  similar: think.at-on.verb.person, think.of-about.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x1dc66bdc

- id: think.of-about.verb.person
  head: think
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: of
  right: about
  elements: beauty
  optional:
    in: time, year, sphere
  message: 'Use "of" or "about" for what is in your mind: {head} of, {head} about.'
  similar: think.at-on.verb.person, think.in-by.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x8480cda9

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
  similar: in-none.fit, place-adverb.in
  count: 1
  fired: 5
  mined: x3fc79551

- id: topic.for-of.noun
  head: topic
  class: noun
  wrong: for
  right: of
  elements: debate
  route: annotated
  count: 1
  fired: 1
  mined: x436e7819

- id: travel.in-for.verb.person
  head: travel
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: for
  elements: activity
  similar: travel.at-by.verb.any, travel.in-by.verb.person, travel.with-by.noun
  route: annotated
  count: 1
  fired: 1
  mined: x2438ac66

- id: travel.to-for.noun
  head: travel
  class: noun
  wrong: to
  right: for
  elements: example
  similar: travel.at-by.verb.any, travel.in-by.verb.person, travel.with-by.noun
  route: annotated
  count: 1
  fired: 1
  mined: xf304cac1

- id: trend.for-in.noun
  head: trend
  class: noun
  wrong: for
  right: in
  elements: PLACE
  message: Use "in" for a place that is all around you, such as a city, a country or an area.
  route: annotated
  count: 1
  fired: 1
  mined: x96b3e85e

- id: type.on-of.noun
  head: type
  class: noun
  wrong: 'on'
  right: of
  elements: soil, transport, GERUND, FOOD, PERSON, VEHICLE
  optional:
    in: world, learning, NAME
  route: annotated
  count: 1
  fired: 1
  mined: x77926462

- id: understand.to-from.verb.person
  head: understand
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: from
  elements: point
  route: annotated
  count: 1
  fired: 1
  mined: x00750230

- id: use-it.by-for.verb.person
  head: use
  class: verb
  subject: PERSON
  cases:
    object: site
  wrong: by
  right: for
  elements: year
  message: Use "for" to say how long something lasts (for two years). "Since" gives its start, and "during"
    says when.
  similar: use.of-none.verb.person, use-it.on-in.verb.thing, use.none-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x0e741b78

- id: use-it.on-in.verb.thing
  head: use
  class: verb
  subject: THING
  cases:
    object: gadget
  wrong: 'on'
  right: in
  elements: time
  similar: use.of-none.verb.person, use-it.by-for.verb.person, use.none-for.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x59d60e21

- id: use.none-for.verb.person
  head: use
  class: verb
  subject: PERSON
  wrong: none
  right: for
  elements: reason
  optional:
    in: order, way, life
    'on': VEHICLE, computer, phone
    as: mirror, system, trapping
  message: 'The preposition before "reason" is "for": for this reason, for many reasons.'
  similar: use.of-none.verb.person, use-it.by-for.verb.person, use-it.on-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: x526dbac8

- id: use.of-none.verb.thing
  head: use
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: of
  right: none
  elements: drug
  message: In this meaning, the verb "{head}" is followed directly by its object, with no "{wrong}".
  similar: use.of-none.verb.person, use-it.by-for.verb.person, use-it.on-in.verb.thing
  route: annotated
  count: 1
  fired: 1
  mined: xce2d858c

- id: useful.among-for.adjective
  head: useful
  class: adjective
  wrong: among
  right: for
  elements: PERSON, GERUND
  message: After "{head}", use "for" to say who or what it is {head} for.
  route: annotated
  count: 1
  fired: 1
  mined: x989b1697

- id: view.about-on.noun
  head: view
  class: noun
  wrong: about
  right: 'on'
  elements: problem
  similar: view.at-on.noun, view.in-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: xc7646225

- id: view.at-on.noun
  head: view
  class: noun
  wrong: at
  right: 'on'
  elements: problem
  similar: view.about-on.noun, view.in-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x3c1b42c5

- id: view.in-on.noun
  head: view
  class: noun
  wrong: in
  right: 'on'
  elements: NAME, problem
  similar: view.about-on.noun, view.at-on.noun
  route: annotated
  count: 1
  fired: 1
  mined: x8c63f4ed

- id: visit.with-to.noun
  head: visit
  class: noun
  wrong: with
  right: to
  elements: PERSON, NAME
  message: The noun "{head}" takes "to" before the place that someone goes to.
  similar: visit.to
  route: annotated
  count: 1
  fired: 1
  mined: x7e3a1cb0

- id: wait.object
  head: wait
  cases:
    for: NONE
  wrong: none
  right: for
  elements: PERSON, VEHICLE, reply, answer
  message: '"Wait" needs "for" before the person or thing that you expect: wait for a bus.'
  similar: wait.none-for.verb.any, wait.to-for.verb.person
  count: 1
  fired: 2
  mined: xba4b8de8

- id: wait.to-for.verb.person
  head: wait
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: to
  right: for
  elements: VEHICLE, hour, time, minute, day, moment
  optional:
    in: front, VEHICLE, office
    at: station, stop, entrance
  message: '"Wait" needs "for" before the person or thing that you expect: wait for a bus.'
  similar: wait.none-for.verb.any, wait.object
  route: annotated
  count: 1
  fired: 1
  mined: xff420e3a

- id: way.for-of.noun
  head: way
  class: noun
  wrong: for
  right: of
  elements: transportation, thinking, transport
  message: In this meaning, the noun "{head}" goes with "of". Learn the two words together.
  route: annotated
  count: 1
  fired: 1
  mined: xbbac0654

- id: work.at-over.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: at
  right: over
  elements: year
  optional:
    'on': WEEK, GERUND, project
  similar: work.at-in.verb.person, work.between-in.verb.person, work.for-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xbe27972c

- id: work.between-in.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: between
  right: in
  elements: group, PLACE, factory, office, garden, hospital, order, restaurant, bank
  similar: work.at-in.verb.person, work.at-over.verb.person, work.for-none.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x7194ba6e

- id: work.for-none.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: for
  right: none
  elements: most, overtime
  similar: work.at-in.verb.person, work.at-over.verb.person, work.between-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe61a3343

- id: work.in-at.verb.thing
  head: work
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: in
  right: at
  elements: time
  message: Use "at" for one point in time (at that moment, at the same time, at the age of ten).
  similar: work.at-in.verb.person, work.at-over.verb.person, work.between-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xe15ac571

- id: work.in-on.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: in
  right: 'on'
  elements: manufacture, WEEK, project, weekend, that
  message: You work "on" a project or a problem that you are trying to finish.
  similar: work.at-in.verb.person, work.at-over.verb.person, work.between-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x5f0cd44f

- id: work.on-at.verb.thing
  head: work
  class: verb
  subject: THING
  cases:
    object: NONE
  wrong: 'on'
  right: at
  elements: level
  message: Use "at" for a point on a scale (at this level, at high speed, at a low price).
  similar: work.at-in.verb.person, work.at-over.verb.person, work.between-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: x3e156871

- id: work.on-in.verb.person
  head: work
  class: verb
  subject: PERSON
  cases:
    object: NONE
  wrong: 'on'
  right: in
  elements: job, PLACE, factory, office, garden, hospital, order, restaurant, bank
  similar: work.at-in.verb.person, work.at-over.verb.person, work.between-in.verb.person
  route: annotated
  count: 1
  fired: 1
  mined: xaf9354a5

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

- id: contact.with
  head: contact
  class: verb
  cases:
    object: NONE
  wrong: with
  right: none
  elements: PERSON, NAME
  message: '"{head}" is followed directly by the person or thing, with no "{wrong}": {head} someone.'
  fired: 2
  mined: x6b4b08e9

- id: emphasise.on
  head: emphasise, emphasize
  class: verb
  cases:
    object: NONE
  wrong: 'on'
  right: none
  message: '"{head}" takes its topic directly, with no "{wrong}". Compare "talk about something" and
    "{head} something".'
  fired: 1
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
  similar: enter.to-none.verb.person
  fired: 4
  mined: xd25025b6

- id: interested.about
  head: interested
  wrong: about
  right: in
  message: '"{head}" always goes with "in": interested in music, an interest in art.'
  similar: interested.to-in.adjective, interested.on
  mined: x3b253ba9

- id: interested.on
  head: interested
  cases:
    in: NONE
  wrong: 'on'
  right: in
  message: '"{head}" always goes with "in": interested in music, an interest in art.'
  similar: interested.to-in.adjective, interested.about
  mined: xe92aa207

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
  fired: 1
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
  similar: in-none.fit, time-phrase.in
  fired: 1
  mined: x028512d7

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
  similar: reach-it.for-in.verb.person, reach-it.to-in.verb.person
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
  fired: 2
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
  similar: responsible.to-for.adjective
  fired: 2
  mined: xc5878212

- id: time-phrase.at
  wrong: at
  right: none
  elements: every night, every weekend, every day, last night, last weekend, next weekend, bare yesterday
  unless: look, looked, looking
  message: Time phrases with "every", "last", "next" or "this", and words like "yesterday", need no
    preposition.
  similar: place-adverb.at
  mined: xeb4ce88e

- id: time-phrase.on
  wrong: 'on'
  right: none
  elements: every morning, every evening, every day, every weekend, every WEEK, last WEEK, next WEEK,
    last night, last weekend, next weekend, last week, next week, bare yesterday, bare tomorrow
  unless: depend, depends, based, work, working, going, is, was, put, focus, carry, move, turn
  message: Time phrases with "every", "last", "next" or "this", and words like "yesterday", need no
    preposition.
  similar: on-none.bare-brain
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
  similar: visit.with-to.noun
  mined: x942bd296
