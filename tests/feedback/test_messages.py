import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from gecnet import GecnetError
from gecnet.checkpoint.shipped import default_checkpoint
from gecnet.feedback.edit_context import Evidence
from gecnet.feedback.errant_types import errant_type
from gecnet.feedback.explainer import Explainer
from gecnet.feedback.given_edits import contexts_of
from gecnet.feedback.templates import Templates, _expanded, default_wording
from gecnet.knowledge.counts.examples import ExampleBank
from gecnet.knowledge.counts.table import HashedTable, key_hash
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.file import read_frames
from gecnet.text.token_edits import TokenEdit
from tests.feedback.contexts import context, untyped

REASONS = {
    ErrorType.AGREEMENT: {
        "The price of these tickets {are>is} high .": '"price" is singular',
        "My parents {lives>live} in Lima .": '"parents" is plural',
        "People who {smokes>smoke} cough .": '"who" stands for "People"',
        "There {is>are} three rooms .": '"rooms" is plural',
        "Everybody {know>knows} it .": "always singular",
        "Ann and Ben {is>are} here .": 'with "and"',
        "She can {swims>swim} .": "modal",
        "Music makes you {feels>feel} calm .": 'After "make"',
    },
    ErrorType.TENSE: {
        "I {see>saw} him yesterday .": '"yesterday"',
        "She opened the door and {walk>walked} in .": '"opened"',
        "I will call when I {will>} arrive .": 'After "when"',
        "I {am>} agree with you .": 'does not need a form of "be"',
        "You would {>be} interested in it .": '"would" needs a verb',
        "The bridge {>was} built by the Romans .": "passive",
        "I {am knowing>know} the answer .": "a state",
        "They know it and {are hoping>hope} for more .": "a state",
        "If I had time , I {will>would} help .": "imagined",
        "You should {>have} called me .": 'about the past with "should"',
        "Tell me where {do>} you live .": "inside another sentence",
        "Where {>do} you live ?": 'needs a form of "do"',
    },
    ErrorType.FORM: {
        "We are going {>to} paint it .": "a plan",
        "They got used {>to} sleeping outside .": '"to" is a preposition',
        "Show me how {>to} paint it .": 'no subject follows "how"',
        "We must {to>} leave .": 'without "to"',
        "He did n't {went>go} .": '"did" already shows',
        "She has {went>gone} home .": "past participle",
        "I enjoy {to cook>cooking} .": '"enjoy" takes the -ing form',
        "We decided {>to} stay .": '"decide" needs "to"',
        "Thanks for {help>helping} me .": '"for" is a preposition',
        "I look forward to {meet>meeting} you .": '"to" is a preposition',
        "They made me {to>} wait .": 'After "make"',
        "I prefer {>to} walk .": "base form alone",
        "We used to {be>} swim here .": "already the verb",
        "We look forward {>to} seeing you .": '"look forward to" is a fixed',
        "We {stoped>stopped} at noon .": '"stop" ends in one stressed vowel',
        "She {carryed>carried} it home .": "the y becomes i",
        "I am {makeing>making} tea .": "silent e",
        "The rain led us {>to} stay .": 'After "lead" and a person',
        "It is supposed {>to} rain .": '"be supposed" needs "to"',
        "He {buyed>bought} it .": '"buy" is an irregular verb',
    },
    ErrorType.DETERMINER: {
        "All of {the>} them came .": "never has an article",
        "Children need {a>} patience .": "uncountable here",
        "She works in {>the} Far East .": "this one takes",
        "I bought {>a} bicycle .": "singular and countable",
        "She is {>a} doctor .": "what someone is",
        "It is {>the} best film .": '"best" shows exactly which',
        "We had {a>} good weather .": "uncountable",
        "They are {a>} nice people .": "plural",
        "We live in {the>} Spain .": "Most names",
        "We met at {>the} Royal Hotel .": "Names of museums",
        "She has {>a} master 's degree .": '"degree"',
        "I read about {>the} painter 's life .": '"painter"',
        "We left on {>the} 3rd of May .": "day of the month",
        "It is {the>} one of my hobbies .": "picks any one",
        "Dear {the>} Editor ,": "greeting",
        "She talks all {>the} time .": '"all the time" is a fixed',
        "There are no {any>} seats .": '"not any"',
        "I waited {a>an} hour .": "vowel sound",
        "We ate {the>} most of the cake .": '"nearly all"',
        "She took {a>} part in it .": '"take part" is a fixed',
        "On {>the} one hand it is cheap .": '"on the one hand" is a fixed',
        "It will double by {the>} 2040 .": "A year",
        "I like {this>these} shoes .": '"shoes" is plural',
    },
    ErrorType.NUMBER: {
        "It cost three {thousands>thousand} pounds .": "has no -s",
        "I have three {cat>cats} .": '"three" means more than one',
        "She is one of my {friend>friends} .": "picks from a group",
        "Some {neighbour>neighbours} complained .": '"some" is about more than one',
        "They locked their {bike>bikes} .": "more than one owner",
        "They sold their {home's>homes} last year .": "no apostrophe",
        "I {alway>always} walk .": 'left out "s"',
        "It changed people 's {life>lives} .": "each have their own",
        "Sales fell by ten {percents>percent} .": "does not take a plural",
        "We need more {furnitures>furniture} .": "uncountable",
        "We have {others>other} problems .": "adjectives never take",
        "The {childs>children} ran .": "not made by just adding -s",
    },
    ErrorType.PREPOSITION: {
        "I speak on behalf {>of} the club .": '"on behalf of" is a fixed',
        "We took part {to>in} the race .": '"Take part" always',
        "We left {on>} last Friday .": "need no preposition",
        "She has been {in>to} Peru twice .": "has visited",
        "Despite {of>} the rain , we swam .": '"in spite"',
        "I LIVE {AT>IN} A SMALL TOWN NEAR THE SEA .": "for a town",
        "It depends {of>on} you .": '"depend" goes with "on"',
        "We met {in>on} Monday .": "days of the week",
        "I arrived {on>in} July .": "with a month",
        "We discussed {about>} the plan .": "takes its topic directly",
        "I am afraid {from>of} dogs .": "what you fear",
        "I have plenty {>of} time .": "amount word",
        "He helps by cleaning {of>} the tables .": "works as a verb",
        "We stayed {in>} there .": "already means",
        "Most {of>} people agree .": "directly before the noun",
        "I did not like any {>of} the films .": '"any of"',
    },
    ErrorType.WORD_FORM: {"He drives {careful>carefully} .": 'describes "drives"'},
    ErrorType.ORDER: {
        "I thank {my all>all my} friends .": '"all" comes before',
        "I like the way {are they>they are} .": "not a question",
        "{Always I>I always} walk home .": "before the main verb",
        "It costs {40 $>$ 40} .": "before the number",
        "It can {be also>also be} eaten raw .": "after the first",
        "We {only can>can only} wait .": 'like "only" comes after',
        "It is a {red big>big red} bus .": '"big" comes before "red"',
    },
    ErrorType.SPELLING: {
        "A good {fisician>physician} listens .": 'with "phy" where you wrote "fi"',
        "We {realy>really} tried .": 'a double "l"',
        "Wait {untill>until} six .": 'without that double "l"',
        "I {recieve>receive} mail .": '"ei", not "ie"',
        "Keep them {seperate>separate} .": '"a" where you wrote "e"',
        "The {goverment>government} fell .": 'left out "n"',
        "An {arguement>argument} began .": 'an extra "e"',
        "We {couldt>could n't} come .": '"could not"',
        "He {dosent>does n't} know .": '"does not"',
        "I left {cuz>because} it rained .": "text message",
        "They hurt {theirselves>themselves} .": 'from "them"',
        "It is six {oclock>o'clock} .": "has an apostrophe",
        "Leave {thedoor>the door} open .": "leave a space",
    },
    ErrorType.PUNCTUATION: {
        "We were tired {>.} Nobody spoke .": 'begins with "Nobody"',
        "We were tired {;>.} Nobody spoke .": 'begins with "Nobody"',
        "By the end of 1990 {>,} prices had doubled .": "opening",
        "We sell tea , milk {>,} and bread .": "In a list",
        "Prices rose {>,} and wages were cut .": "two full sentences",
        "I believe {,>} that it works .": 'begins with "that"',
        "People {,>} who swim are fit .": "which one you mean",
        "We stayed because {,>} it rained .": '"because" belongs',
        "The house on the hill {,>} is empty .": "a subject from its verb",
        "It is cheap , but if you book late {>,} you pay more .": 'with "if" comes first',
        "The plan , however {>,} failed .": 'a comment like "however"',
        "We saw Lima {>,} which is huge .": "extra information",
        "At the end of the long day {>,} we slept .": "opening word or phrase",
        "We ca {nt>n't} stay .": 'left out of "not"',
        "However {>,} we stayed .": 'like "However"',
        "For example , last year {>,} we moved .": 'like "last year"',
        "But anyway {>,} we left .": 'like "anyway"',
        "As I wrote before {>,} everyone came .": "before the main part",
        "I think {,>} it is late .": "is its object",
        "Looking at the map {>,} we saw a lake .": "-ing phrase",
        "Sales rose {>,} particularly in May .": "examples or details",
        "We saw the {,>} lake .": "the noun after it",
        "We ate and {,>} we left .": '"and" belongs',
        "Is it late ? {.>}": "already ends",
        "We grow fruit such as {:>} plums .": 'no ":"',
        "We grow fruit such as {;>} plums .": 'no ";"',
        "Even if we run {>,} nobody will wait .": 'with "if" comes first',
        "When we were at the old farm {>,} horses pulled the carts .": 'with "when" comes first',
        "We walk , or run , and when the bus is late {>,} we cycle .": 'with "when" comes first',
        "I knew that if the shop was shut {>,} we would starve .": 'with "if" comes first',
        "It looked easy but unluckily {>,} nobody could do it .": 'like "unluckily"',
        "We stayed at home {>,} because it was late .": "an extra thought",
        "She grows herbs {>,} like mint and sage .": "adds examples",
        "The colours are {:>} red and blue .": "complete statement",
        "The longer we wait {>,} the colder it gets .": "two halves",
        "In terms of the cost of new housing {>,} Leeds is cheap .": "only opens the sentence",
        "I agree with {,>} your plan .": '"with" belongs',
        "When I got home {.>,} it was dark .": "not a sentence by itself",
        "We went home {,>.}": "ends with a full stop",
    },
    ErrorType.CAPITAL: {'She said , " {come>Come} in . "': "quote a whole sentence"},
    ErrorType.WORD: {
        "We {did'nt>did n't} go .": 'left out of "not"',
        "Can {u>you} help me ?": "text message",
        "Prices rose in 1998 {year>} .": "already names the year",
        "One reason is {>that} the trains are slow .": "whole statement follows",
        "We sat down {>and} ordered tea .": "join them",
        "In Peru {>, the} price of rice rose .": 'like "In Peru". The words "of rice"',
        "We sell tea , milk {and>} etc .": "and so on",
        "There {are>} might be delays .": "already the verb",
        "To sum {it>} up , it works .": '"to sum up" is a fixed',
        "The advice of my uncle {it>} is useful .": "already the subject",
        "Tea {ane>and} coffee are free .": "typing slip",
        "We ate a sweet {desert>dessert} .": "the sweet part of a meal",
        "The bell has a {mental>metal} case .": "look alike",
        "Come {whit>with} me .": "the preposition",
        "As {it>} was said , it works .": 'with no "it"',
        "I find {>it} hard to sleep .": "needs an object",
        "That would {>be} lovely .": '"would" needs a verb',
        "They think {what>that} we left .": "a whole statement",
    },
}


@pytest.mark.parametrize(
    ("error_type", "marked", "said"),
    [(error_type, *case) for error_type, cases in REASONS.items() for case in cases.items()],
)
def test_a_message_names_what_decides_and_a_hint_hides_the_answer(
    explainer, error_type, marked, said
):
    edit = context(error_type, marked)
    message = explainer.message(edit).text
    assert said in message
    assert "{" not in message
    assert set(edit.new.split()).isdisjoint(
        re.findall(r"\w+", explainer.hint(edit, edit.new).lower())
    )


# Each invites a false reason, which is named beside it.
TRAPS = {
    "I {feel>felt} that the film we saw yesterday was long .": "tense.past.neighbour",  # not time
    "A lot of people {likes>like} it .": "agreement.unknown.plural",  # "lot" is singular
    "We met at a {sport>sports} centre .": "number.modifier.plural",  # things in general
    "They take exams {on>in} these rooms .": "preposition.element.in.room",  # "take place in"
    "My friends {the>} should know .": "word.extra",  # things in general
    "Do not shout in {a>} public places .": "determiner.none.plural",  # "in public"
    "At night {>a} fox came .": "determiner.a.countable",  # "at night"
    "It rose in {the>} both years .": "determiner.none.before",  # things in general
    "There was {>a} doctor on the train .": "determiner.a.countable",  # what someone is
    "It depends {of>on} the bus .": "preposition.head.depend.on",  # public transport
    "I would like {cabins>cabin} for my stay .": "number.singular",  # uncountable
    "She is loyal {with>to} her school .": "preposition.takes",  # where someone goes
    "We were welcomed {from>by} locals .": "preposition.agent",  # a way to travel
    "We live in {>the} 21st century .": "determiner.the.only_one",  # a day of the month
    "A number of {sport>sports} clubs closed .": "number.modifier.plural",  # "a number of"
    "I think that {he>she} is right .": "word",  # a typing slip
    "We watched {the>} 2018 final .": "word.extra",  # a year
    "It is {the>} Rome 's best hotel .": "determiner.none.second",  # things in general
    "It fell by half in ten years {on>in} the Netherlands .": "preposition.element.in.PLACE",
}


@pytest.mark.parametrize(("marked", "expected"), TRAPS.items())
def test_the_true_reason_is_given_where_a_false_one_is_near(explainer, marked, expected):
    assert explainer.message(untyped(marked)).id == expected


@pytest.mark.parametrize(
    ("error_type", "marked", "expected"),
    [
        (ErrorType.AGREEMENT, "The dogs {bark>barks} .", "agreement.unknown.singular"),
        (ErrorType.AGREEMENT, "With best {wishs>wishes} !", "spelling.ending.es"),
        (ErrorType.AGREEMENT, "I {saws>saw} it .", "tense.past"),
        (ErrorType.FORM, "We {traveled>travelled} far .", "form.unknown"),
        (ErrorType.FORM, "They want {>to} sleeping outside .", "form.infinitive"),
        (ErrorType.NUMBER, "I {alway>always} walk .", "spelling.letters.missing"),
        (ErrorType.NUMBER, "It took two {yeares>years} .", "spelling.ending"),
    ],
)
def test_a_sources_wrong_type_gives_no_false_reason(explainer, error_type, marked, expected):
    assert explainer.message(context(error_type, marked)).id == expected


def test_an_edit_and_its_sentence_are_enough_for_the_same_message(explainer):
    others = {
        marked: message.id
        for error_type, cases in REASONS.items()
        for marked in cases
        if (message := explainer.message(untyped(marked)))
        != explainer.message(context(error_type, marked))
    }
    assert others == {  # these are true as well
        "They got used {>to} sleeping outside .": "preposition.head.used.to",
        "We used to {be>} swim here .": "tense.extra_be",
    }


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("The film was {very good>excellent} .", "word"),
        ("We {went by foot>walked} home .", "word"),
        ("I saw a {xqzt>heron} there .", "word"),
        ("It was {in my own humble opinion>} a mistake .", "word.extra"),
        ("We left {>without another word} .", "word.missing"),
    ],
)
def test_a_rewrite_gets_a_message_that_claims_no_reason(explainer, marked, expected):
    assert explainer.message(untyped(marked)).id == expected


WORDS = st.lists(
    st.sampled_from(
        """I he We it the a An of to in , . ? " 's n't is were has will do go goes went going cat
        cats advice more better than who not and teh 5 URL é""".split()
    ),
    max_size=4,
)


@settings(max_examples=300)
@given(WORDS, WORDS, WORDS, WORDS)
def test_any_edit_of_any_type_can_be_explained(explainer, before, old, new, after):
    assume(old != new)
    edit = TokenEdit(len(before), len(before) + len(old), tuple(new))
    (found,) = contexts_of([*before, *old, *after], [edit])
    for error_type in (found.error_type, *ErrorType):
        typed = replace(found, error_type=error_type)
        message = explainer.message(typed)
        assert set(message.id.split("+")) <= default_wording().messages.keys()
        assert "{" not in message.text + explainer.hint(typed, typed.new)
        assert errant_type(typed)[:2] == ("M:" if not old else "R:" if new else "U:")


def test_a_users_file_translates_a_message(counts, tmp_path):
    (tmp_path / "es.yaml").write_text(
        "messages:\n  agreement.plural: «{subject}» es plural.", encoding="utf-8"
    )
    explainer = Explainer(Templates(tmp_path / "es.yaml"), {}, counts)
    message = explainer.message(untyped("The dogs {is>are} here ."))
    assert message == ("agreement.plural", "«dogs» es plural.")


def test_a_translated_message_stands_for_its_finer_ones(counts, tmp_path):
    (tmp_path / "es.yaml").write_text("messages:\n  spelling: Se escribe {new}.")
    explainer = Explainer(Templates(tmp_path / "es.yaml"), {}, counts)
    edit = context(ErrorType.SPELLING, "We {realy>really} tried .")
    assert explainer.message(edit) == ("spelling.letters.double", "Se escribe really.")


@pytest.mark.parametrize("key", ["rule.noun-of-noun", "order.compound"])
def test_a_rules_message_is_translated_under_its_id_or_its_earlier_key(counts, tmp_path, key):
    (tmp_path / "es.yaml").write_text(f"messages:\n  {key}: Se dice {{new}}.")
    edit = context(ErrorType.ORDER, "It is on the {table of kitchen>kitchen table} .")
    edit = replace(edit, evidence=Evidence(rule="noun-of-noun"))
    message = Explainer(Templates(tmp_path / "es.yaml"), {}, counts).message(edit)
    assert message.text == "Se dice kitchen table."


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("agreement.plurall: x", "no message has the key"),
        ("spelling: a {noun}", "{noun} is not a variable"),
    ],
)
def test_a_mistake_in_a_users_file_is_named(tmp_path, entry, cause):
    (tmp_path / "own.yaml").write_text(f"messages:\n  {entry}")
    with pytest.raises(GecnetError, match=f"line 2: {re.escape(cause)}"):
        Templates(tmp_path / "own.yaml")


def test_every_released_message_keeps_its_id():
    """Users count by these and translate under them. Add to the list; never take from it."""
    released = Path(__file__).with_name("message_ids.txt").read_text("utf-8").split()
    assert set(_expanded(dict.fromkeys(released, ""))) <= default_wording().messages.keys()


def test_the_commonest_frames_have_a_written_explanation():
    frames = read_frames(default_checkpoint() / "frames.yaml")[:200]
    assert {frame.message for frame in frames} <= set(default_wording().messages.values())


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("I lost everything {what>that} was in the bag .", "R:PRON"),
        ("The blue cup is {your>yours} .", "R:PRON"),
        ("She gave me some good {new>news} .", "R:NOUN"),
        ("I want to {say>tell} you a story .", "R:VERB"),
    ],
)
def test_a_changed_word_is_typed_by_its_role(marked, expected):
    assert errant_type(context(ErrorType.WORD, marked)) == expected


def test_an_example_has_the_words_in_the_same_classes(resources):
    bank = ExampleBank.load(resources.checkpoint.folder)
    found = {tag: bank.find(["to", "work"], ["", tag]) for tag in ("", "NN", "VB", "JJ")}
    assert found[""] and not found["JJ"]
    assert sorted(found["NN"] + found["VB"]) == sorted(found[""])


def test_an_example_with_an_unsuitable_word_is_never_shown():
    texts = ["They waited for the murderers.", "They waited for the bus."]
    index = HashedTable(np.array([key_hash("waited for")] * 2, np.uint32), np.arange(2))
    found = ExampleBank({"own": texts}, index).find(["waited", "for"], [])
    assert [example.text for example in found] == texts[1:]
