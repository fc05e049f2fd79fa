"""An edit's message id, and what a user's file of messages can do with it."""

from dataclasses import replace

import pytest

from gecnet import Corrector, GecnetError
from gecnet.feedback.explainer import Explainer
from gecnet.feedback.templates import Templates
from gecnet.knowledge.frames.frame import Frame
from gecnet.sources.tables import load_counts

TEXT = "My neighbour have two dog. The price depends of the season."
IDS = ["agreement.singular", "number.plural.after", "preposition.head.depend.on"]


@pytest.fixture
def with_messages(pipeline, resources, tmp_path):
    def load(content, frames=pipeline.edit_builder.frames):
        (tmp_path / "own.yaml").write_text(content)
        templates = Templates(tmp_path / "own.yaml")
        explainer = Explainer(templates, frames, resources.shared(load_counts))
        builder = replace(pipeline.edit_builder, explainer=explainer)
        return Corrector(replace(pipeline, edit_builder=builder))

    return load


def test_a_message_is_translated_under_its_id_and_keeps_it(corrector, with_messages):
    assert [edit["message_id"] for edit in corrector.correct(TEXT).to_dict()["edits"]] == IDS
    own = with_messages("messages:\n" + "".join(f"  {key}: Mira {key}\n" for key in IDS))
    found = [(edit.message_id, edit.message) for edit in own.correct(TEXT).edits]
    assert found == [(key, f"Mira {key}") for key in IDS]


@pytest.mark.parametrize(
    ("entries", "corrected"),
    [
        ("[agreement.singular]", "My neighbour have two dogs. The price depends on the season."),
        ("[number.plural]", "My neighbour has two dogs. The price depends on the season."),
        ("[number.*, prep*]", "My neighbour has two dog. The price depends of the season."),
    ],
)
def test_a_message_that_is_switched_off_takes_its_edits_with_it(with_messages, entries, corrected):
    own = with_messages(f"switched_off: {entries}")
    result = own.correct(TEXT)
    assert result.corrected == own.correct(TEXT, feedback="correction").corrected == corrected
    hinted = own.correct(TEXT, feedback="hint").edits
    assert [edit.start for edit in hinted] == [edit.start for edit in result.edits]


def test_a_frames_own_message_has_the_frames_id(corrector, with_messages):
    name = corrector.correct(TEXT).edits[-1].evidence["frame"]
    frames = {name: Frame(id=name, head="depend", wrong="of", right="on", message="Say {right}.")}
    edit = with_messages("format: 1", frames).correct(TEXT).edits[-1]
    assert (edit.message_id, edit.message) == (f"frame.{name}", "Say on.")
    assert "depends of" in with_messages("switched_off: [frame.*]", frames).correct(TEXT).corrected


def test_an_unknown_id_is_named_with_its_line(with_messages):
    with pytest.raises(GecnetError, match="line 3: no message has the id 'capital'"):
        with_messages("switched_off:\n  - spelling\n  - capital")
