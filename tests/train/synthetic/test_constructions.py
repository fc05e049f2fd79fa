"""Each construction has a corruption, labels that undo it, and a message that gives a reason."""

from random import Random

import pytest

from gecnet.feedback.edit_context import EditContext
from gecnet.feedback.explainer import Explainer
from gecnet.feedback.templates import Templates
from gecnet.formats.annotated import corrected_tokens, corrections
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.tables import load_counts
from gecnet.text.discourse import Discourse
from gecnet.text.parsing import parse
from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import apply_edits
from gecnet.train.data import constructions
from gecnet.train.synthetic.constructions import CONSTRUCTIONS
from gecnet.train.synthetic.constructions.construction import ConstructionFinder
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.synthetic.lookalikes import LOOKALIKES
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

    context = EditContext(candidate, right, start, start + len(new), tokens[start:end], Discourse())
    explainer = Explainer(Templates(), {}, resources.shared(load_counts))
    key = explainer.reason(context).key
    assert key not in EMPTY_REASONS and "unknown" not in key
    assert "{" not in explainer.message(context)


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
