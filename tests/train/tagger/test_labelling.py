from random import Random

import pytest

from gecnet.formats.annotated import GoldEdit, corrected_tokens, corrections
from gecnet.sources.tagger.actions import edit_for
from gecnet.sources.tagger.labels import Labels
from gecnet.sources.tagger.network import Scores
from gecnet.text.parsing import parse
from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import apply_edits
from gecnet.train.data.annotated import Example
from gecnet.train.synthetic.confusions import Confusions
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.tagger.inventory import Inventory
from gecnet.train.tagger.labelling import label_sentence
from gecnet.train.tagger.targets import IGNORED, TargetEncoder
from tests.marked import annotated


def labelled(tokens, edits):
    (corrected,) = parse([corrected_tokens(tokens, edits)])
    return label_sentence(tokens, edits, corrected.tags)


@pytest.mark.parametrize(
    ("marked", "head", "label"),
    [
        ("It depends {of>on} you .", "preposition", "replace on"),
        ("We listen {>to} music .", "preposition", "insert to"),
        ("We discussed {about>} it .", "preposition", "delete"),
        ("I saw {>an} owl .", "article", "insert a"),
        ("{Sun>The sun} is hot .", "article", "insert the"),
        ("{The>} {life>Life} is short .", "article", "delete"),
        ("I like {this>these} books .", "article", "replace these"),
        ("I have two {dog>dogs} .", "noun", "plural"),
        ("She {like>likes} tea .", "verb", "agreement 0 VBZ"),
        ("They {was>were} late .", "verb", "agreement 0 were"),
        ("I {found>find} it hard these days .", "verb", "tense 0 VB"),
        ("We {have seen>saw} it in May .", "verb", "tense 1 VBD"),
        ("I {live>have lived} here since May .", "verb", "tense 0 have VBN"),
        ("I {am>} agree with you .", "verb", "tense 1 VB"),
        ("You can {found>find} it .", "verb", "form 0 VB"),
        ("I want {>to} go .", "verb", "form 0 to VB"),
        ("I came {for>to} {buying>buy} milk .", "verb", "form 1 to VB"),
        ("She {buyed>bought} it .", "verb", "form 0 VBD"),
        ("Well {>,} we left .", "residual", "insert ,"),
        ("I ran {, it>. It} rained .", "residual", "replace ."),
        ("We speak {french>French} .", "residual", "capitalise"),
        ("I {also can>can also} swim .", "residual", "swap"),
        ("It is {some thing>something} new .", "residual", "join"),
        ("He runs {quick>quickly} .", "residual", "adverb"),
    ],
)
def test_a_label_reproduces_its_correction(marked, head, label):
    tokens, edits = annotated(marked)
    ((placed,),) = labelled(tokens, edits).edits
    assert placed.action == (head, label)
    edit = edit_for(placed.action, tokens, placed.position)
    assert apply_edits(tokens, post_processed(tokens, [edit])) == corrected_tokens(tokens, edits)


def test_an_uncorrected_error_is_masked_in_every_head():
    tokens = "It was a strange of day .".split()
    targets = TargetEncoder(Labels()).encode(
        tokens, labelled(tokens, [GoldEdit(4, 5, None, "UNK")])
    )
    assert (targets[4] == IGNORED).all()
    assert targets[3, Scores._fields.index("residual")] == 0


def test_finiteness_is_labelled_on_the_corrected_side():
    tokens, edits = annotated("She {going>goes} there to {swims>swim} .")
    assert labelled(tokens, edits).finite == {1: True, 4: False}


SENTENCES = [
    "The children have been waiting at the station since Monday , and they want to go home .",
    "My brother bought an old car because he enjoys driving to the coast in summer .",
    "Most students will find the information on our website very easily .",
]


def test_synthetic_edits_restore_the_sentence_and_cover_every_head():
    generator, random = ErrorGenerator(), Random(0)
    parses = list(parse(sentence.split() for sentence in SENTENCES)) * 100
    examples = [Example(*generator.corrupt(parsed, random), parsed) for parsed in parses]
    assert all(corrected_tokens(e.tokens, e.edits) == e.corrected.words for e in examples)
    assert Inventory(examples).by_type().keys() == {
        *("preposition", "article", "noun", "spelling", "other"),
        *("verb agreement", "verb tense", "verb form"),
    }


def test_learners_confusions_are_made_again():
    tokens, edits = annotated("He {drives>rides} a bike .")
    generator = ErrorGenerator(Confusions([(tokens, corrections(edits))] * 5))
    (parsed,), random = parse(["She rides to work .".split()]), Random(0)
    assert any("drives" in generator.corrupt(parsed, random)[0] for _ in range(50))
