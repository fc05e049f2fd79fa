"""The pieces that a weak baseline could hide a bug in."""

import numpy as np
import pytest

from gecnet.benchmark.baselines.chunks import chunks
from gecnet.benchmark.baselines.fitting import Events
from gecnet.benchmark.baselines.gamon_sites import MODULES, Sentence
from gecnet.benchmark.baselines.linear import LinearModel
from gecnet.benchmark.baselines.preposition_contexts import preposition_contexts
from gecnet.benchmark.baselines.records import Learner, Suggestion
from gecnet.benchmark.baselines.tuning import Goal
from gecnet.benchmark.baselines.verb_instances import (
    as_label,
    as_pattern,
    corrected,
    instances,
    rewritten,
)
from gecnet.formats.annotated import corrected_tokens, corrections
from gecnet.knowledge.error_types import ErrorType
from gecnet.text.closed_classes import PREPOSITIONS
from gecnet.text.parsing import Parse, parse
from gecnet.text.token_edits import TokenEdit, apply_edits
from tests.marked import annotated


def parsed(sentence):
    return next(parse([sentence.split()]))


def test_chunks_are_noun_and_verb_phrases():
    tags = "DT JJ NN POS NN MD RB VB PRP IN CD NNS .".split()
    assert chunks(tags) == [("NP", 0, 5), ("VP", 5, 8), ("NP", 8, 9), ("NP", 10, 12)]


def test_a_preposition_has_25_features_and_none_gives_it_away():
    (context,) = preposition_contexts(parsed("She put the old keys into a drawer ."), PREPOSITIONS)
    assert len({feature.split()[0] for feature in context.features}) == 25
    assert {"PVword put", "PN key", "PNMod old", "FH drawer", "PHR_pre NP"} <= {*context.features}
    assert not any("into" in feature for feature in context.features)


def test_gamons_sites_see_the_same_context_with_and_without_the_word():
    tags = "PRP VBD DT NN IN PRP".split()
    full = Parse("I bought a book for her".split(), tags, [1] * 6, [""] * 6)
    for module, gap, written in ((MODULES[0], 2, "a"), (MODULES[1], 4, "for")):
        kept = [n for n in range(6) if n != gap]
        bare = Parse([full.words[n] for n in kept], [tags[n] for n in kept], [1] * 5, [""] * 5)
        present, absent = (
            next(site for site in module.sites(Sentence(p)) if site.start == gap)
            for p in (full, bare)
        )
        assert (present.written, absent.written) == (written, "absent")
        assert present.features == absent.features


@pytest.mark.parametrize(
    ("marked", "pattern", "person"),
    [
        ("My dogs {barks>bark} at night .", "PRESENT", "other"),
        ("She {do>does} n't like tea .", "PRESENT", "third"),
        ("Last year we {visit>visited} Rome .", "PAST", ""),
        ("They {is>were} late .", "PAST", "other"),
        ("I {>have} lived here for years .", "has VBN", "other"),
        ("If it {will rain>rains} , stay .", "PRESENT", "third"),
        ("We must {chose>choose} .", "must VB", ""),
        ("I enjoy {to cook>cooking} .", "VBG", ""),
        ("We came {for helping>to help} .", "to VB", ""),
    ],
)
def test_a_verbs_label_is_read_from_its_edit_and_gives_the_edit_back(marked, pattern, person):
    tokens, edits = annotated(marked)
    sentence, token_edits = next(parse([tokens])), corrections(edits)
    instance = next(i for i in instances(sentence, 3) if i.start <= token_edits[0].start <= i.verb)
    assert corrected(sentence, instance, token_edits) == (pattern, person)
    assert as_pattern(instance, as_label(instance, pattern)) == pattern
    edit = rewritten(sentence, instance, pattern, person or "other")
    assert apply_edits(tokens, [edit]) == corrected_tokens(tokens, edits)


def test_each_way_of_selecting_verbs_is_wider_than_the_last():
    words, tags = "Boiled eggs cost money , I think".split(), "VBN NNS NN NN , PRP VBP".split()
    sentence = Parse(words, tags, [1, 6, 6, 6, 6, 6, 6], ["amod", *["dep"] * 5, "ROOT"])
    found = [{words[i.verb] for i in instances(sentence, method)} for method in (1, 2, 3, 4)]
    assert found[:3] == [{"think"}, {"think", "Boiled"}, {"think", "Boiled", "cost"}]
    assert found[3] == found[2] | {"eggs"}


def noisy_events():
    events, random = Events(("a", "b", "never")), np.random.default_rng(1)
    for _ in range(2000):
        cue = random.random() < 0.5
        label = "a" if random.random() < (0.8 if cue else 0.1) else "b"
        events.add([f"cue {cue}", f"noise {random.integers(5)}", f"rare {random.random()}"], label)
    return events


@pytest.mark.parametrize("method", ["maximum_entropy", "naive_bayes", "support_vectors"])
def test_a_classifier_learns_and_survives_saving(method, tmp_path):
    getattr(noisy_events().table(2), method)().save(tmp_path / "model.npz")
    model = LinearModel.load(tmp_path / "model.npz")
    assert [model.best([f"cue {cue}", "noise 1", "unseen"]) for cue in (True, False)] == ["a", "b"]
    if method != "support_vectors":
        assert model.probabilities(["cue True", "noise 1"])["a"] == pytest.approx(0.8, abs=0.08)


def test_the_likelihood_ratio_keeps_the_telling_features():
    model = noisy_events().table(2, most_features=2).naive_bayes()
    assert all((model.scores([f"cue {cue}"]) != model.bias).any() for cue in (True, False))


def test_tuning_finds_each_modules_threshold_and_margin():
    edit = TokenEdit(0, 1, ("in",))
    right, wrong = (Learner(Parse.blank(["on"]), gold) for gold in ([edit], []))
    rows = [(right, "a", 0.9, 2), (right, "a", 0.6, 2), *[(wrong, "a", 0.5, 2)] * 3]
    rows += [(right, "b", 0.3, 2), *[(wrong, "b", 0.8, 1)] * 3, (wrong, "c", 0.9, 9)]
    made = [(who, Suggestion(edit, ErrorType.PREPOSITION, *rest)) for who, *rest in rows]
    thresholds, margins = Goal(errors=4).best_rules(made, with_lm=True)
    assert thresholds == pytest.approx({"a": 0.55, "b": 0.3, "c": 0.95})
    assert 1 < margins["b"] <= 2
