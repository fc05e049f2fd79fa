"""Every rule is tested on the sentences in its own file."""

import sys

import pytest

from gecnet.feedback.explainer import Explainer
from gecnet.feedback.given_edits import contexts_of
from gecnet.feedback.templates import Templates, default_wording
from gecnet.knowledge import rulebook, rules
from gecnet.knowledge.rulebook import all_rules, rule_hits
from gecnet.pipeline.interface import Corrector
from gecnet.pipeline.loading import LoadOptions, load_pipeline
from gecnet.sources.tables import load_counts
from gecnet.text.token_edits import apply_edits
from tests.marked import sides

NEW_RULE = """
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule

RULE = Rule(
    name="plain-verb",
    error_type=ErrorType.WORD,
    triggers=("telephoned",),
    find=lambda context: context.write("rang"),
    message='Here we say "{new} {whom}", not "{old}".',
    quotes={"whom": 1},
    prior=0.8,
    fixes=[],
    leaves_alone=[],
)
"""


@pytest.mark.parametrize("rule", all_rules(), ids=lambda rule: rule.name)
def test_a_rule_does_what_its_file_says(rule, resources, pipeline):
    counts = resources.shared(load_counts)
    explainer = Explainer(Templates(), {}, counts)

    def edits_of(tokens):
        return [hit.edit.trimmed(tokens) for hit in rule_hits(tokens, counts) if hit.rule is rule]

    assert rule.fixes and rule.leaves_alone
    assert [other.name for other in all_rules()].count(rule.name) == 1
    assert bool(rule.message) != bool(rule.explained_by)
    assert rule.prior or rule.name in pipeline.ensemble.priors["rule"], "it needs a prior"
    for marked in rule.fixes:
        wrong, right = (side.split() for side in sides(marked))
        assert apply_edits(wrong, edits_of(wrong)) == right
        for context in contexts_of(wrong, edits_of(wrong), counts=counts):
            message = explainer.message(context)
            assert message.id.startswith(rule.explained_by or rule.message_id), marked
            assert "{" not in message.text
    for sentence in rule.leaves_alone:
        assert edits_of(sentence.split()) == [], sentence
    if rule.prior >= 0.7:  # which is above every threshold of the shipped models
        for wrong, _ in map(sides, rule.fixes):
            made = Corrector(pipeline).correct(wrong, tokenized=True).edits
            assert rule.name in [edit.evidence["rule"] for edit in made], wrong


@pytest.fixture
def new_rule(tmp_path, monkeypatch):
    (tmp_path / "plain_verb.py").write_text(NEW_RULE)
    monkeypatch.setattr(rules, "__path__", [*rules.__path__, str(tmp_path)])
    caches = (all_rules, rulebook._by_trigger, rulebook._triggered_by, default_wording)
    for cached in caches:
        cached.cache_clear()
    yield
    sys.modules.pop("gecnet.knowledge.rules.plain_verb", None)
    for cached in caches:
        cached.cache_clear()


def test_one_new_file_makes_a_fitted_model_correct_and_explain(new_rule, resources):
    corrector = Corrector(load_pipeline(LoadOptions(resources.checkpoint.folder, "cpu")))
    (edit,) = corrector.correct("She telephoned me at noon.").edits
    assert (edit.replacement, edit.confidence, edit.evidence["rule"]) == ("rang", 0.8, "plain-verb")
    assert edit.message == 'Here we say "rang me", not "telephoned".'
