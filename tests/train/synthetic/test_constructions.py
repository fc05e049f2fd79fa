"""Each construction has a corruption, labels that undo it, and a message that gives a reason."""

from random import Random

import pytest

from gecnet.feedback.edit_context import EditContext
from gecnet.feedback.explainer import Explainer
from gecnet.feedback.templates import Templates
from gecnet.formats.annotated import corrected_tokens, corrections
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.tables import load_counts
from gecnet.sources.tagger.labels import Head
from gecnet.text.parsing import parse
from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import apply_edits
from gecnet.train.data import constructions
from gecnet.train.synthetic.constructions import CONSTRUCTIONS, COURSE
from gecnet.train.synthetic.constructions.construction import ConstructionFinder
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.synthetic.lookalikes import LOOKALIKES
from gecnet.train.tagger.labelling import label_sentence
from tests.marked import annotated, sides
from tests.oracle import propose_by_oracle

EMPTY_REASONS = """word word.extra word.missing order word_form determiner.other determiner.none
    spelling number.plural number.singular""".split()
each_construction = pytest.mark.parametrize("one", CONSTRUCTIONS.values(), ids=CONSTRUCTIONS)


def parsed(text):
    return next(parse([text.split()]))


def test_there_are_at_least_forty():
    assert len(CONSTRUCTIONS) >= 40


@each_construction
def test_the_corruption_makes_the_examples_error(one):
    wrong, right = sides(one.example)
    sentence, finder, random = parsed(right), ConstructionFinder([one]), Random(0)
    errors = {error for _ in range(30) for _, error in finder.errors_in(sentence, random)}
    made = [ErrorGenerator().corrupt(sentence, random, 0, error) for error in errors]
    assert wrong.split() in [tokens for tokens, _ in made]
    assert all(corrected_tokens(*corrupted) == right.split() for corrupted in made)


@each_construction
def test_its_labels_undo_the_error_in_one_edit_that_has_a_reason(one, resources):
    tokens, edits = annotated(one.example)
    right, sentence = parsed(sides(one.example)[1]), SentenceCandidates(tokens)
    propose_by_oracle(sentence, edits, right, resources)
    (candidate,) = sentence.candidates.values()
    start, end, new = candidate.edit
    assert apply_edits(tokens, post_processed(tokens, [candidate.edit])) == right.words

    context = EditContext(candidate.error_type, right, start, start + len(new), tokens[start:end])
    explainer = Explainer(Templates(), {}, resources.shared(load_counts))
    key = explainer.reason(context).key
    assert one.name not in COURSE or (key not in EMPTY_REASONS and "unknown" not in key)
    assert "{" not in explainer.message(context).text


@pytest.mark.parametrize(
    "marked",
    [
        "She {>always} gets {always>} up early .",
        "Where {>does} he {works>work} ?",
        "I {>have} never {saw>seen} snow .",
        "{Did>Have} you ever {see>seen} snow ?",
        "{Always>} I {>always} walk .",
    ],
)
def test_two_edits_of_an_annotator_are_one_decision(marked, resources):
    tokens, edits = annotated(marked)
    right, sentence = parsed(sides(marked)[1]), SentenceCandidates(tokens)
    propose_by_oracle(sentence, edits, right, resources)
    assert len(corrections(edits)) == 2
    (edit,) = sentence.candidates
    assert apply_edits(tokens, post_processed(tokens, [edit])) == right.words


def test_half_of_a_correction_in_two_places_proposes_nothing(resources):
    tokens, edits = annotated("Where {my keys are>are my keys} ?")
    sentence = SentenceCandidates(tokens)
    propose_by_oracle(sentence, edits, parsed("Where are my keys ?"), resources, gaps=False)
    assert not sentence.candidates


@pytest.mark.parametrize(
    ("name", "text", "shown"),
    [
        ("s-for-has", "She 's lost her gloves .", "She 's lost"),
        ("particle", "Stir in the flour slowly .", "Stir in"),
        ("title", "I know why we need more trees .", "We Need More Trees"),
        ("team", "They have won three matches .", "have won"),
        ("university", "She studies law at the university .", "law at"),
        ("subjunctive", "I wish it were summer .", "it were"),
        ("demand", "She should not drive tonight .", "that she not drive"),
        ("few-without-a", "Few birds stay for the winter .", "Few birds"),
        ("ing-adjective", "My cousin is annoying at times .", "is annoying"),
        ("ellipsis", "Ann can ski , but I ca n't .", "ca n't ."),
        ("present-beside-past", "She told me that the shop opens at nine .", "opens"),
        ("opinion-beside-past", "I bought it in May and I love it .", "I love"),
        ("dialogue", '" Is it far ? " she asked .', "she asked"),
        ("clause-without-that", "That is the song we danced to .", "song we"),
        ("product", "I left my phone on the bus .", "my i"),
        ("foreign-name", "We met Tom there .", "We met"),
        ("decade", "It was built in the 1960s .", "1960s"),
        ("sound-alike-that-is-right", "She made a collage of leaves .", "collage"),
    ],
)
def test_right_text_that_looks_wrong_is_found(name, text, shown):
    assert shown in " ".join(LOOKALIKES[name](parsed(text), Random(0)))
    assert LOOKALIKES[name](parsed("We walked home ."), Random(0)) is None


def test_a_rare_construction_is_drawn_as_often_as_a_common_one():
    sentences = [parsed("Her son works here .")] * 500 + [parsed("He is old enough now .")] * 5
    drawn = constructions.sentences_by_construction(sentences, most=5)
    assert len(drawn["enough-order"]) == len(drawn["third-person-s"]) == 5


def test_the_ensembles_rule_made_errors_are_in_sentences_that_training_leaves_out():
    sentences = list(parse(f"Her son works in room {n} .".split() for n in range(60)))
    made = list(constructions.held_out_errors(sentences, 2, Random(0)))
    assert sum("work" in example.tokens for example in made) == 2
    for tokens, edits, right in made:
        assert constructions.is_for_testing(right)
        assert tokens != right.words == corrected_tokens(tokens, edits)


def test_each_sound_alike_gets_its_share_of_sentences():
    sentences = [parsed("We went with them .")] * 300 + [parsed("Do not lose heart .")] * 2
    drawn = constructions.sentences_by_construction(sentences, most=50)["sound-alike"]
    assert sum("lose" in sentence.words for sentence in drawn) >= 2 and len(drawn) < 10


@pytest.mark.parametrize(
    "marked", ["They {choose>chose} it last week .", "He fell {of>off} a wall ."]
)
def test_a_verb_form_or_a_preposition_stays_with_its_own_head(marked):
    tags = parsed(sides(marked)[1]).tags
    ((placed,),) = label_sentence(*annotated(marked), tags, constructions="extended").edits
    assert placed.action.head in (Head.VERB, Head.PREPOSITION)


def test_neighbouring_sentences_give_run_ons_and_stories(tmp_path):
    texts = ["Last June we went to Crete .", "We climbed a mountain there .", "I love the sea ."]
    paragraph = list(map(parsed, texts))
    rows = constructions.construction_rows(lambda: [paragraph], tmp_path, "key", "extended")
    random, generator = Random(0), ErrorGenerator()
    shown = {
        tuple(
            " ".join(e.tokens)
            for e in constructions.construction_examples(row, generator, random, 0)
        )
        for row in list(rows) * 3
        if row[constructions.COLUMN] in ("comma-splice", "past-in-a-story", "present-after-past")
    }
    assert ("Last June we went to Crete , we climbed a mountain there .",) in shown
    assert (texts[0], "We climb a mountain there .") in shown
    assert (texts[1], texts[2]) in shown

    course = constructions.construction_rows(lambda: [paragraph], tmp_path, "key", True)
    assert set(course[constructions.COLUMN]) <= COURSE.keys()
