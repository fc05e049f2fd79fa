import json
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings

from gecnet.formats.annotated import corrected_tokens
from gecnet.formats.label_studio.export import reviewed_documents
from gecnet.formats.label_studio.tasks import shown
from gecnet.formats.results import read_results
from gecnet.reports.review import most_uncertain, task_of
from gecnet.text.segment import split_words
from tests.results import all_accepted, record, write_results
from tests.strategies import texts

ESSAYS = [
    "All is well. He {go>goes|R|0.95} home. She {have>has|R|0.5} {>a |M|0.6}dog.",
    "We met {in>on|R|0.55} Monday. She {have>has|R|0.5} {>a |M|0.6}dog.\n\n* * *",
]


@pytest.fixture
def review(command, tmp_path):
    def run(*options, essays=ESSAYS, name="tasks.json"):
        results = write_results(tmp_path / "results.jsonl", essays)
        command("review", results, "-o", tmp_path / name, *options)
        return json.loads((tmp_path / name).read_text("utf-8"))

    return run


def sentences(tasks):
    return [task["data"]["text"] for task in tasks]


def test_the_most_uncertain_come_first_and_none_twice(review):
    order = ["She have dog.", "We met in Monday.", "He go home.", "All is well."]
    assert sentences(review("--most-uncertain", 2)) == order[:2]
    tasks = review("--most-uncertain", 9)
    assert sentences(tasks) == order
    assert [task["predictions"][0]["score"] for task in tasks] == [0.2551, 0.5025, 0.8199, 1]
    place = {"before": "All is well.", "after": "She have dog.", "essay": "0", "offset": 13}
    assert tasks[2]["data"].items() >= place.items()


def test_a_random_sample_follows_its_seed_and_a_second_round_skips_the_first(review, tmp_path):
    essays = [f"I have {number} cats." for number in range(40)]
    first = sentences(review("--random", 20, essays=essays, name="first.json"))
    assert first == sentences(review("--random", 20, essays=essays[::-1]))
    assert set(first) != set(sentences(review("--random", 20, "--seed", 1, essays=essays)))
    rest = review("--most-uncertain", 40, "--skip", tmp_path / "first.json", essays=essays)
    assert sorted(first + sentences(rest)) == sorted(essays)


@pytest.mark.parametrize(
    ("marked", "regions"),
    [
        ("He is {>an }old man.", [("old", "an old")]),
        ("It hurt{>.}", [("hurt", "hurt.")]),
        ("Well{>,} I know.", [("Well", "Well,")]),
        ("We discussed {about >}it.", [("about", None)]),
        ("Stop{,>} now.", [(",", None)]),
        ("I sent an e{->}mail.", [("e-mail", "email")]),
        ("So it{'s> is} late.", [("it's", "it is")]),
        ("Yes{ >}, I do.", [("Yes ,", "Yes,")]),
        ("I saw {>a }{cats>cat} {in>on} it.", [("cats", "a cat"), ("in", "on")]),
        ("😅 The text is\r\nwrapped and {it's>its} end.", [("it's", "its")]),
    ],
)
def test_each_edit_is_a_region_of_whole_words(review, marked, regions):
    (task,) = review("--most-uncertain", 1, essays=[marked])
    result, text = task["predictions"][0]["result"], task["data"]["text"]
    typed = {r["id"]: r["value"]["text"][0] for r in result if r["type"] == "textarea"}
    marks = [(r["value"], typed.get(r["id"])) for r in result if r["type"] == "labels"]
    assert [(text[v["start"] : v["end"]], new) for v, new in marks] == regions
    assert [v["labels"] for v, _ in marks] == [["Replace" if n else "Delete"] for _, n in regions]


def test_the_tasks_fit_the_configuration_beside_them(review, tmp_path):
    (task,) = review("--most-uncertain", 1, essays=["We {go>went} {to >}home."])
    config = ElementTree.parse(tmp_path / "tasks.xml").getroot()
    tags = {tag.get("name"): tag for tag in config.iter()}
    assert {text.get("value")[1:] for text in config.iter("Text")} <= task["data"].keys()
    for result in task["predictions"][0]["result"]:
        control = tags[result["from_name"]]
        assert (control.tag.lower(), control.get("toName")) == (result["type"], result["to_name"])
        assert set(result["value"].get("labels", ())) <= {label.get("value") for label in control}


@settings(max_examples=40)
@given(texts)
def test_accepting_every_prediction_gives_the_correction(corrector, tmp_path_factory, text):
    folder = tmp_path_factory.mktemp("review")
    path = write_results(folder / "results.jsonl", [corrector.correct(text).to_dict()])
    if chosen := most_uncertain(read_results(path), 100):
        (folder / "export.json").write_text(json.dumps(all_accepted(map(task_of, chosen))))
        for choice, document in zip(
            chosen, reviewed_documents(folder / "export.json"), strict=True
        ):
            wanted = [word.text for word in split_words(shown(choice.passage.corrected))]
            words = [w for s in document for w in corrected_tokens(s.tokens, s.annotations[0])]
            assert "".join(words) == "".join(wanted)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("r.json -o t.json", "give either --most-uncertain N or --random N"),
        ("r.json -o t.json --random 1 --most-uncertain 1", "give either"),
        ("r.json -o t.csv --random 1", "ends in .json"),
        ("r.json -o r.json --random 1", "this is also an input"),
        ("r.json -o t.json --random 1 --skip t.xml", "t.xml: this is also an input"),
        ("r.json absent.jsonl -o t.json --random 1", "absent.jsonl: no such file"),
        ("essays.jsonl -o t.json --random 1", "line 1: no 'text' with a list of gecnet's 'edits'"),
        ("hints.jsonl -o t.json --random 1", "only hints"),
        ("blank.jsonl -o t.json --random 1", "no sentence left"),
    ],
)
def test_what_is_refused_writes_nothing(command, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    hint = record("He {go>goes}.")
    hint["edits"][0]["replacement"] = None
    files = {"r.json": ESSAYS, "t.xml": ESSAYS, "hints.jsonl": [hint], "blank.jsonl": [" "]}
    for name, essays in (files | {"essays.jsonl": [{"text": "Hi."}]}).items():
        write_results(tmp_path / name, essays)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert cause in command("review", *arguments.split(), status=1).err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
