import io
import json
import sys

import datasets
import pytest

from gecnet.formats import download
from gecnet.formats.corpus import corpus_from_argument, native_from_argument
from tests.loopback import archive

ARCHIVE = "conll14st-test-data.tar.gz"
GOLD = "conll14st-test-data/noalt/official-2014.combined.m2"
M2 = b"S He go home .\nA 1 2|||SVA|||goes|||REQUIRED|||-NONE-|||0\n"
WHOLE = archive({GOLD: M2})


def test_the_terms_come_first_and_the_name_then_works(command, mirror, tmp_path, monkeypatch):
    mirror[ARCHIVE] = [(WHOLE, {})]
    assert "gecnet data download conll2014" in command("evaluate", "conll2014", status=1).err
    monkeypatch.setattr(sys, "stdin", io.StringIO("n\ny\n"))
    refused = command("data", "download", "conll2014", status=1)
    assert "copyright" in refused.out and not (tmp_path / "data").exists()
    command("data", "download", "conll2014")
    assert "conll2014: downloaded" in command("data", "list").out

    monkeypatch.chdir(tmp_path)
    (tmp_path / "out").write_text("He goes home .\n")
    report = command("evaluate", "conll2014", "--hypothesis", "out", "--json").out
    assert json.loads(report)["groups"]["all"]["tp"] == 1
    (tmp_path / "conll2014").write_bytes(M2)
    assert corpus_from_argument("conll2014", "test").path == "conll2014"


def test_a_bare_name_takes_the_split_that_suits_its_use(command, mirror):
    names = (
        f"top/{s}/{s}.{end}" for s in ("dev", "test") for end in "src ref0 ref1 ref2 ref3".split()
    )
    mirror["ee06ff806a.tar.gz"] = [(archive(dict.fromkeys(names, b"Hello .\n")), {})]
    command("data", "download", "jfleg", "--yes")
    assert corpus_from_argument("jfleg", "test").path.endswith("test.src")
    assert corpus_from_argument("jfleg", "dev").path.endswith("dev.src")
    assert len(corpus_from_argument("jfleg-dev", "test").targets) == 4
    refused = command("train", "--train", "jfleg", "--out", "unused", status=1)
    assert "jfleg has no train split" in refused.err


def test_a_broken_download_is_tried_again(command, mirror):
    mirror[ARCHIVE] = [(WHOLE[:50], {"Content-Length": len(WHOLE)}), (WHOLE, {})]
    assert "trying again" in command("data", "download", "conll2014", "--yes").err


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (None, "404"),
        ((WHOLE[:-6], {}), "the download failed"),
        ((b"<html>Sign in</html>", {}), "the download failed"),
        ((archive({GOLD: None}), {}), "the archive has no noalt/"),
        ((archive({GOLD: bytes(100_000)}), {}), "unpacks to over"),
    ],
    ids=["absent", "cut short", "a page", "a link", "too large"],
)
def test_a_failed_download_leaves_nothing(command, mirror, tmp_path, monkeypatch, reply, cause):
    monkeypatch.setattr(download, "MAX_UNPACKED_BYTES", 50_000)
    mirror[ARCHIVE] = [reply]
    assert cause in command("data", "download", "conll2014", "--yes", status=1).err
    assert list((tmp_path / "data").iterdir()) == []


def test_no_name_in_an_archive_becomes_a_path(command, mirror, tmp_path):
    strays = dict.fromkeys(("../stray", "top/../../stray", str(tmp_path / "stray")), b"x")
    mirror[ARCHIVE] = [(archive({GOLD: M2} | strays), {})]
    command("data", "download", "conll2014", "--yes")
    assert [p.name for p in tmp_path.rglob("*") if p.is_file()] == ["official-2014.combined.m2"]


def test_native_text_can_be_a_dataset(tmp_path):
    datasets.Dataset.from_dict({"body": ["One.", None, "Two.", "Three."]}).save_to_disk(tmp_path)
    text = native_from_argument(f"hf:{tmp_path},column=body,rows=3").file().read_text()
    assert text.split() == ["One.", "Two."]
