import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gecnet import GecnetError
from gecnet.formats.atomic import replacing
from gecnet.formats.decoding import decode, read_lines, read_text

TEXT = "It’s José’s “café” – naïve.\r\nSecond line.\n"


@pytest.mark.parametrize(
    "encoding", "utf-8 utf-8-sig utf-16 utf-16-le utf-16-be utf-32 cp1252".split()
)
def test_every_encoding_gives_the_same_text(tmp_path, encoding):
    path = tmp_path / "essay.txt"
    path.write_bytes(TEXT.encode(encoding))
    assert read_text(path) == TEXT
    assert list(read_lines(path)) == TEXT.splitlines()


def test_only_real_line_ends_end_a_line(tmp_path):
    path = tmp_path / "lines.txt.gz"
    path.write_bytes(gzip.compress("a\rb\u2028c\r\nd".encode()))
    assert list(read_lines(path)) == ["a", "b\u2028c", "d"]


@pytest.mark.parametrize(
    "content", [b"\x89PNG\r\n\x1a\n", b"%PDF-1.7 text", bytes(range(256)), b"\0" * 64]
)
def test_binary_files_are_refused(tmp_path, content):
    (tmp_path / "x.txt").write_bytes(content)
    with pytest.raises(GecnetError, match=r"x\.txt: this is a binary file"):
        read_text(tmp_path / "x.txt")


def test_mixed_encodings_are_refused_with_the_line(tmp_path):
    (tmp_path / "x.txt").write_bytes(TEXT.encode() + "café au lait".encode("cp1252"))
    with pytest.raises(GecnetError, match="line 3: UTF-8 mixed"):
        read_text(tmp_path / "x.txt")


def test_the_size_limit_counts_unpacked_bytes(tmp_path):
    (tmp_path / "x.txt.gz").write_bytes(gzip.compress(b"a" * 10_000))
    with pytest.raises(GecnetError, match="limit of 1,000 bytes"):
        read_text(tmp_path / "x.txt.gz", max_bytes=1000)


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "out.txt"
    path.write_text("old")
    with pytest.raises(ZeroDivisionError), replacing(path) as partial:
        partial.write_text("half")
        raise ZeroDivisionError
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(("before", "after"), [("", "“café”"), ("\ufeff", "")])
def test_a_stray_byte_in_utf8_is_no_code_page(tmp_path, before, after):
    (tmp_path / "a.txt").write_bytes(before.encode() + b"Hi.\nZo\xeb " + after.encode())
    with pytest.raises(GecnetError, match="line 2: UTF-8 mixed"):
        list(read_lines(tmp_path / "a.txt"))


def test_a_stated_code_page_is_not_guessed_and_utf8_still_wins(tmp_path, monkeypatch):
    text = "My name is 王芳. It’s “fine”."
    monkeypatch.setenv("GECNET_ENCODING", "gbk")
    for encoding in ("gbk", "utf-8"):
        (tmp_path / "a.txt").write_bytes(text.encode(encoding))
        assert list(read_lines(tmp_path / "a.txt")) == [text]


def test_one_nul_does_not_make_an_essay_binary(tmp_path):
    text = "A fixed-width export leaves padding after the last word.\0"
    (tmp_path / "a.txt").write_text(text)
    assert list(read_lines(tmp_path / "a.txt")) == [text]


@pytest.mark.parametrize(
    ("words", "encoding"),
    [
        ("我住在中国的一个小镇", "gbk"),
        ("我和家人住在一個小鎮上", "cp950"),
        ("김민수", "cp949"),
        ("東京", "cp932"),
        ("Москва", "cp1251"),
        ("Γιώργος Παπαδόπουλος", "cp1253"),
        ("القاهرة", "cp1256"),
        ("Paweł Wałęsa", "cp1250"),
        ("Ayşe Yıldız", "cp1254"),
        ("José’s café", "mac_roman"),
    ],
)
def test_any_code_page_opens_when_it_is_stated(monkeypatch, words, encoding):
    monkeypatch.setenv("GECNET_ENCODING", encoding)
    text = f"We say {words} at home."
    assert decode(text.encode(encoding), "x") == decode(text.encode("utf-16"), "x") == text


@pytest.mark.parametrize("words", ["£15", "o’clock", "I´m", "Valença", "this—or that", "\xa0" * 40])
def test_windows_text_is_read_with_a_warning_that_names_it(tmp_path, warned, words):
    text = f"We say {words} at home."
    (tmp_path / "a.txt").write_bytes(text.encode("cp1252"))
    assert read_text(tmp_path / "a.txt") == read_text(tmp_path / "a.txt") == text
    (warning,) = warned
    assert "a.txt is not UTF-8; reading it as cp1252" in warning


@given(st.text(st.characters(exclude_categories=["Cc", "Cs"], exclude_characters="\ufeff")))
def test_utf8_is_never_taken_for_anything_else(text):
    assert decode(text.encode(), "x") == text


def test_a_name_late_in_a_large_file_still_decides_the_encoding():
    text = "It is fine.\n" * 250_000 + "I live in Málaga.\n"
    assert decode(text.encode("cp1252"), "x") == text
