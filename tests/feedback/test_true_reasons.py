"""Edits that look like one kind and are another. Each gets its own reason, or claims none."""

from dataclasses import replace

import pytest

from gecnet.feedback.edit_context import Evidence
from gecnet.feedback.given_edits import contexts_of
from gecnet.feedback.templates import default_wording
from gecnet.formats.annotated import corrections
from gecnet.knowledge.error_types import ErrorType
from gecnet.text.sound_alikes import MEANT
from tests.feedback.contexts import context, untyped
from tests.marked import annotated

REASONS = {
    "tense.condition.unreal": [
        "If we {leave>left} now , we would catch the train .",
        "I could help you if I {have>had} a ladder .",
        "If he {can>could} swim , he would join us .",
    ],
    "tense.condition.past": ["If you {asked>had asked} me , I would have come ."],
    "tense.condition.were": ["If I {was>were} you , I would wait ."],
    "tense.past.neighbour": [
        "If it {rains>rained} , we stayed indoors .",
        "She knew that he {is>was} lying .",
    ],
    "tense.condition.phrase": [
        "It is time we {leave>left} .",
        "Suppose you {lose>lost} it , what would you do ?",
        "He talks as if he {knows>knew} everything .",
    ],
    "tense.past.not_earlier": ["We knew that it {had been>was} a mill ."],
    "tense.would.want": ["I {will>would} like some tea ."],
    "determiner.a.rate": ["We meet twice {>a} week .", "She earns ten dollars {>an} hour ."],
    "word.object": ["The pass allows {>us} to ride for free ."],
    "word.pair.compare.compared": ["It is small {compare>compared} to ours ."],
    "tense.perfect.complete": ["We leave when she {>has} done her work ."],
    "form.used_to": ["My aunt {use>used} to keep bees ."],
    "form.been": ["We {>have} been waiting for hours ."],
    "form.preposition_to": ["She is opposed to {sell>selling} the farm ."],
    "form.unknown.gerund": ["The best exercise is {to swim>swimming} ."],
    "agreement.singular": ["The number of visitors {have>has} fallen ."],
    "determiner.none.transport": ["We came by {the>} train ."],
    "number.quantity": ["A group of {tourist>tourists} arrived ."],
    "preposition.head.solution.to": ["We must find a solution {of>to} this problem ."],
    "preposition.element.in.way": ["The town has changed {to>in} a good way ."],
    "punctuation.opening": [
        "After lunch {>,} we met Ann .",
        "The next morning {>,} we left .",
        "It was cold . Also {>,} it rained .",
    ],
    "punctuation.clause": ["If it rains {>,} then we will stay ."],
    "spelling.ending.doubled": ["We {planed>planned} a picnic ."],
    "word.collocation.adjective": ["There was {strong>heavy} traffic ."],
    "tense.past_perfect": ["She {>had} just left ."],
    "tense.perfect.time": ["I {know>have known} her since we met ."],
    "form.irregular": [
        "We {payed>paid} for the tickets .",
        "The hen {layed>laid} an egg .",
        "It {costed>cost} a lot last year .",
    ],
    "form.needs_be": ["Porto {>is} located in the north ."],
    "form.state": ["The hotel is {locate>located} near the port ."],
    "form.infinitive": ["They want {>to} sleeping outside ."],
    "form.infinitive.after_for": ["It is easier for children {>to} learn it ."],
    "form.apostrophe": ["My uncle {need 's>needs} a rest ."],
    "agreement.quantity": ["A lot of people {is>are} waiting ."],
    "agreement.there.plural": ["There {is>are} some costs and risks ."],
    "determiner.none.subject": [
        "My worst subject is {the>} Chemistry .",
        "She teaches {the>} history .",
        "We speak {the>} Polish at home .",
        "He studies {the>} computer science .",
    ],
    "determiner.none.numbered": ["Look at {the>} page 5 ."],
    "determiner.none.not_known": ["The table gives {the>} information about prices ."],
    "determiner.none.general.plural": ["I am afraid of {the>} spiders ."],
    "determiner.none.uncountable": ["We need {a>} courage ."],
    "determiner.none": ["She was elected {a>} president ."],
    "determiner.fixed": [
        "It pays in {a>the} long run .",
        "On {>the} whole , we agree .",
        "She began at {the>a} young age .",
        "He swam from {the>a} very young age .",
        "We meet on {>a} regular basis .",
    ],
    "determiner.a.countable": ["I saw {>a} little dog ."],
    "determiner.the.instrument": ["He plays {>the} violin ."],
    "determiner.the.defined": ["We read about {>the} world of work ."],
    "determiner.possessive.own": ["They grow {>their} own food ."],
    "determiner.unknown": ["I have {a>an} cat ."],
    "number.singular.transport": ["We came by {trains>train} .", "Send it by {emails>email} ."],
    "number.singular.measure": ["We took a ten - {days>day} trip ."],
    "number.plural.pair": ["I need a new pair of {boot>boots} ."],
    "number.plural.subject": [
        "Tom and Ann are {doctor>doctors} .",
        "We are {nurse>nurses} .",
        "My cousins are {farmer>farmers} .",
    ],
    "number.plural.always": ["It is a cheap {mean>means} of transport ."],
    "number.plural.already": ["Two {womens>women} came in ."],
    "number.plural.others": ["Some agreed , but {other>others} left ."],
    "number.modifier.plural": ["The {datum>data} centre closed ."],
    "number.plural": ["We thanked our {friend>friends} ."],
    "preposition.unknown.extra.number": ["Two million {of>} people live here ."],
    "preposition.unknown.missing": ["We can save fuel {>by} walking ."],
    "word.fixed": [
        "I grow herbs such {>as} mint .",
        "I did it {by>on} my own .",
        "We can stay as long {>as} we like .",
    ],
    "agreement.indefinite": ["No one {know>knows} the way ."],
    "word.collocation": [
        "We {did>made} a bad decision .",
        "She is {making>doing} her homework .",
        "He {made>took} some photos .",
        "Do not {say>tell} lies .",
        "We {lost>missed} the train .",
        "She {did>made} a lot of progress .",
    ],
    "word.age": [
        "My son {has>is} six years old .",
        "I {have>am} 20 .",
        "When I {had>was} twelve years old , we left .",
    ],
    "word.state": ["I think you {have>are} right ."],
    "word": [
        "I {found>made} a mistake .",
        "I like its {colour>color} .",
        "The house {that>which} we bought is old .",
        "Well , that {is>'s} life .",
        "We ate fruit {like>such as} pears .",
        "We could not stay {here>there} .",
    ],
    "word.missing": ["I said that {>there were} two hours left ."],
    "word.missing.relative": ["There are two roads {>that} lead to the coast ."],
    "word.missing.as": ["She is as tall {>as} her mother ."],
    "word.sound_alike": ["She won first {price>prize} .", "He fell {of>off} the wall ."],
    "word.apostrophe.sounds_alike": ["I think {their>they 're} late ."],
    "word.extra.reflexive": ["We relaxed {ourselves>} by the pool ."],
    "pronoun.reflexive": ["I hurt {me>myself} ."],
    "pronoun.reflexive.alone": ["He lives by {him>himself} ."],
    "pronoun.reflexive.agreement": ["We enjoyed {myself>ourselves} ."],
    "pronoun.reflexive.form": ["He shaved {his self>himself} ."],
    "pronoun.reflexive.subject": ["Ann and {myself>I} left early ."],
    "pronoun.reflexive.needless": ["They invited {myself>me} ."],
    "capital.abbreviation": ["We watched {tv>TV} ."],
    "capital.none.speech_tag": ['" Wait , " {She>she} said .'],
    "punctuation.missing": [
        "After lunch we met Ann {>,} our guide .",
        "After dinner my father read us a story {>,} a long one .",
        "At school children learn maths {>,} English and art .",
        "When we arrived we met Ann {>,} our guide .",
    ],
    "punctuation.missing.run_on": ["The shop was shut {we>. We} went home ."],
    "punctuation.missing.speech": ['He shouted {>,} " Stop ! "'],
    "punctuation.missing.greeting": ["Dear Mr Brown {>,}"],
    "punctuation.other.speech_tag": ['" I am cold {.>,} " said Ben .'],
    "punctuation.other.new_sentence": ["It was late {, but>. But} we went on ."],
    "punctuation.other": ["We saw many birds {,>;} geese , swans and gulls ."],
    "punctuation.splice": ["I like tea {, it>. It} wakes me up ."],
    "punctuation.possessive.plural": ["It is my cousins {>'} flat ."],
    "spelling.two_words.mark": ["We {left.Then>left . Then} it rained ."],
}


@pytest.mark.parametrize(
    ("marked", "expected"), [(own, key) for key, cases in REASONS.items() for own in cases]
)
def test_an_edit_gets_the_reason_that_its_sentence_shows(explainer, marked, expected):
    assert explainer.message(untyped(marked)).id == expected


@pytest.mark.parametrize(
    ("error_type", "marked", "expected"),
    [
        (ErrorType.TENSE, "We {payed>paid} for the tickets .", "form.irregular"),
        (ErrorType.NUMBER, "It changed my {lifes>life} .", "number.singular"),
        (ErrorType.NUMBER, "It changed our {lifes>lives} .", "spelling.ending.ves"),
        (ErrorType.WORD, "I like tea {, it>. It} wakes me up .", "punctuation.splice"),
        (ErrorType.WORD_FORM, "It is a {historic>historical} novel .", "word_form"),
        (ErrorType.WORD_FORM, "It is a fine {paint>painting} .", "word_form"),
        (ErrorType.SPELLING, "She won first {price>prize} .", "word.sound_alike"),
    ],
)
def test_the_reason_does_not_depend_on_a_sources_type(explainer, error_type, marked, expected):
    assert explainer.message(context(error_type, marked)).id == expected


@pytest.mark.parametrize(
    ("marked", "untrue"),
    [
        ("The players go {in>on} the pitch .", "preposition.head.go.on"),
        ("I got around {>to} painting it .", "preposition.head.get.to"),
        ("The map shows {on>} where we are .", "preposition.head.show.none"),
        ("He wrote it {at>on} the white board .", "preposition.element.on.board"),
        ("They spend a lot {in>on} staff .", "preposition.element.on.staff"),
        ("There is a discount {for>on} the tickets .", "preposition.element.on.ticket"),
        ("I got back {a>} part of the money .", "determiner.none.uncountable"),
        ("I am not sure , but it is the best I have {never>ever} had .", "negative.double"),
        ("If I go , I drive {.>,} but it is tiring .", "punctuation.other.fragment"),
        ("I would love {>to} visit Peru .", "form.either"),
        ("I hope that {u>we} can come .", "word.text_speak"),
        ("Travel {taught>teaches} you respect other people .", "tense.present.neighbour"),
        ("It had bad {results>result} diminishing of trade .", "number.modifier"),
        (
            "If we win we will sing {>,} dance a little and sleep .",
            "punctuation.missing.clause",
        ),
        ("Some of the food that people said {were>was} great .", "agreement.singular"),
        ("Some people {do>} like cold soup .", "tense.present"),
        ("Prices rose in {develop>developed} countries .", "form.participle"),
        ("We {' re>'re} late .", "spelling.one_word"),
        ("They will {be using>use} it .", "tense.future"),
        ("The show began an hour {later>late} .", "word_form.adverb"),
        ("I like all the parks and {beach>beaches} .", "number.plural.bare"),
        ("We went out {for>to} look for the cat .", "form.infinitive.after_for"),
        ("She saved money {>to} pay for the trip .", "form.infinitive.after_for"),
        ('The next game is " {guess>guessing} the song " .', "form.progressive"),
        ("It adds in a small way {in>to} our comfort .", "preposition.head.way.to"),
        ("It is good experience {to>for} the post .", "preposition.head.experience.for"),
        ("She left {a>} college in May .", "determiner.none.uncountable"),
        ("{The>} Italians eat late .", "determiner.none.name"),
        ("We teach children {from>of} all ages .", "preposition.takes"),
        ("They sell boxes {with>of} every size .", "preposition.takes"),
        ("Many {disapointted>disappointed} fans left .", "spelling.letters.other"),
        ("She is {succesfull>successful} .", "spelling.letters.other"),
        ("Let us settle it once {>and} for all .", "word.missing.and"),
        ("Waiting makes it {worst>worse} .", "word_form.is.adjective"),
        ("I {>have} got to leave now .", "tense.perfect"),
        ("Contrary to {a>} popular belief , bats can see .", "determiner.none.uncountable"),
        ("The room was {quit>quite} cold .", "word_form.adverb"),
        ("He speaks Greek , {Italy>Italian} and Polish .", "word_form.is.adjective"),
        ("You can stay if you want {>to} .", "form.infinitive"),
        ("What did you do {in>} the rest of the week ?", "preposition.none"),
        ("She knew that I {had>} had left .", "tense.past_perfect.neighbour"),
        ("He {is>was} tired , because it was late .", "tense.past.neighbour"),
        ("Act {with>in} the way that you like .", "word.fixed"),
        ("The {cost>costs} of living differ .", "number.fixed"),
        ("Heat {made>makes} you feel tired and want to stop .", "tense.present.neighbour"),
        ("After all , the {risk>risks} at sea there are more risks .", "number.plural.verb"),
    ],
)
def test_a_reason_for_one_meaning_is_not_given_for_another(explainer, marked, untrue):
    assert explainer.message(untyped(marked)).id != untrue


@pytest.mark.parametrize(
    ("marked", "quoted"),
    [
        ("I am used to {get>getting} up early .", '"be used to"'),
        ("We have two {hobbys>hobbies} .", '"hobby" ends in a consonant and y'),
        ("It changed our {lifes>lives} .", 'the plural of "life"'),
        ("She got used to {drive>driving} at night .", '"get used to"'),
        ("Now we {could>can} not swim .", '"cannot swim"'),
        ("He {founded>found} his keys .", '"find" is an irregular verb'),
        ("These are skills {>that} could be useful .", 'the subject of "could"'),
    ],
)
def test_a_message_quotes_the_words_that_make_it_true(explainer, marked, quoted):
    assert quoted in explainer.message(untyped(marked)).text


def test_each_half_of_an_edit_claims_only_what_it_may(explainer):
    edit = untyped("We wait {>, it} is late .")
    given = replace(edit, evidence=Evidence(support=0.02))
    assert explainer.message(given).id == "plain.added+word.subject"


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("I wonder where {is>} the old station {>is} .", ["plain.deleted", "plain.added"]),
        ("They {>are} tired , and we {>are} hungry .", ["word.copula", "word.copula"]),
    ],
)
def test_a_moved_word_is_not_called_missing_or_extra(explainer, marked, expected):
    tokens, edits = annotated(marked)
    found = contexts_of(tokens, corrections(edits))
    given = (replace(own, evidence=own.evidence._replace(support=0.9)) for own in found)
    assert [explainer.message(own).id for own in given] == expected


def test_every_pair_that_sounds_alike_has_its_meanings():
    messages = default_wording().messages
    unexplained = {
        (typed, meant)
        for typed, meant in MEANT.items()
        if " " not in meant and f"word.pair.{typed}.{meant}" not in messages
        if not {f"meaning.{typed}", f"meaning.{meant}"} <= messages.keys()
    }
    forms_of_one_verb = {("choose", "chose"), ("chose", "choose"), ("lead", "led"), ("led", "lead")}
    assert unexplained == forms_of_one_verb


@pytest.mark.parametrize(
    ("marked", "support", "expected"),
    [
        ("We hope to {leaving>leave} soon .", 0.02, "form.to"),
        ("We hope to {leaving>leave} soon .", 0.005, "plain.replaced"),
        ("The plan {will>would} work .", 0.02, "plain.replaced"),
        ("The plan {will>would} work .", 0.2, "tense.would"),
        ("It came {to>towards} us .", 0.9, "plain.replaced"),
        ("We {realy>really} tried .", 0.0, "spelling.letters.double"),
        ("We enjoy {piant>painting} walls .", 0.5, "plain.replaced"),
        ("We enjoy {pianting>painting} walls .", 0.5, "spelling.letters.order"),
    ],
)
def test_a_reason_that_the_words_do_not_show_needs_more_support(
    explainer, marked, support, expected
):
    given = replace(untyped(marked), evidence=Evidence(support=support))
    assert explainer.message(given).id == expected
