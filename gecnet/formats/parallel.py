"""Parallel text: sentences or essays beside their corrections, aligned by ERRANT."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from rapidfuzz.distance import Levenshtein

from gecnet.errors import GecnetError, error_at, raising
from gecnet.formats import tables
from gecnet.formats.annotated import AnnotatedDocument, AnnotatedSentence, GoldEdit
from gecnet.formats.decoding import content_suffix, read_lines
from gecnet.text.parsing import documents, errant_annotator
from gecnet.text.segment import split_sentences, split_words

Pair = tuple[str, str]

_USUAL_COLUMNS = (
    ("source", "target"),
    ("src", "tgt"),
    ("original", "corrected"),
    ("text", "corrected"),
    ("incorrect", "correct"),
    ("input", "output"),
)
_LONGEST_ALIGNMENT = 300  # words; ERRANT's cost is cubic in the worst case
_PAIRS_AT_ONCE = 200


def pairs_from_files(source: Path, target: Path) -> Iterator[Pair]:
    lengths = [_length_without_trailing_blanks(path) for path in (source, target)]
    if lengths[0] != lengths[1]:
        longer, shorter = (source, target) if lengths[0] > lengths[1] else (target, source)
        cause = f"this line has no partner, as {shorter} has only {min(lengths)} lines"
        raise error_at(longer, min(lengths) + 1, cause)
    for number, pair in enumerate(zip(read_lines(source), read_lines(target), strict=False), 1):
        if bool(pair[0].strip()) != bool(pair[1].strip()):
            empty, other = (source, target) if pair[1].strip() else (target, source)
            raise error_at(empty, number, f"empty, but the same line of {other} is not")
        yield pair


def pairs_from_table(path: Path, columns: tuple[str, str] | None) -> Iterator[Pair]:
    wanted = [columns] if columns else _USUAL_COLUMNS
    suffix = content_suffix(path)
    if not columns and suffix == ".tsv" and tables.find_header(path, wanted) is None:
        for line, cells in raising(tables.records(path, "\t")):
            if len(cells) != 2:
                shape = "without a header, a row is a source, a tab and a target"
                raise error_at(path, line, f"{len(cells)} cell(s); {shape}")
            yield _pair(dict(zip(wanted[0], cells, strict=True)), wanted, f"{path}, line {line}")
        return
    for row in raising(tables.read_rows(path, wanted)):
        yield _pair(row.cells, wanted, f"{path}, line {row.line}")


def pairs_from_dataset(
    name: str, columns: tuple[str, str] | None, split: str | None
) -> Iterator[Pair]:
    import datasets

    try:
        if any(Path(name, marker).is_file() for marker in ("state.json", "dataset_dict.json")):
            dataset = datasets.load_from_disk(name)
        else:
            dataset = datasets.load_dataset(name, streaming=True)
    except (OSError, ValueError, RuntimeError) as error:
        raise GecnetError(
            f"{name}: cannot load this dataset: {str(error).splitlines()[0]}"
        ) from None
    if isinstance(dataset, Mapping):
        if (split or "train") not in dataset:
            raise GecnetError(f"{name}: no split {split or 'train'!r}; it has {', '.join(dataset)}")
        dataset = dataset[split or "train"]
    for number, row in enumerate(dataset, 1):
        cells = {tables.column_key(key): value for key, value in row.items()}
        yield _pair(cells, [columns] if columns else _USUAL_COLUMNS, f"{name}, row {number}")


def aligned(pairs: Iterable[Pair]) -> Iterator[AnnotatedDocument]:
    remaining = (_sentence_pairs(*pair) for pair in pairs if pair[0].strip())
    while chunk := list(islice(remaining, _PAIRS_AT_ONCE)):
        changed = [pair for document in chunk for pair in document if _is_alignable(*pair)]
        parsed = zip(
            documents(s for s, _ in changed), documents(t for _, t in changed), strict=True
        )
        for document in chunk:
            yield [AnnotatedSentence(pair[0], [_edits(*pair, parsed)]) for pair in document]


def _edits(source: list[str], target: list[str], parsed: Iterator[Any]) -> list[GoldEdit]:
    if not _is_alignable(source, target):
        return [] if source == target else [GoldEdit(0, len(source), None, "UNK")]
    return [
        GoldEdit(edit.o_start, edit.o_end, tuple(target[edit.c_start : edit.c_end]), edit.type)
        for edit in errant_annotator().annotate(*next(parsed))
    ]


def _is_alignable(source: list[str], target: list[str]) -> bool:
    return source != target and max(len(source), len(target)) <= _LONGEST_ALIGNMENT


def _sentence_pairs(source: str, target: str) -> list[tuple[list[str], list[str]]]:
    """Cut an essay and its correction at the ends of sentences that both have."""
    sentences = [sentence.tokens for sentence in split_sentences(source)]
    old = [token for tokens in sentences for token in tokens]
    new = [word.text for word in split_words(target)]
    same = {
        block.a + n + 1: block.b + n + 1
        for block in Levenshtein.opcodes(old, new).as_matching_blocks()
        for n in range(block.size)
    } | {len(old): len(new)}
    pairs, old_start, new_start, end = [], 0, 0, 0
    for tokens in sentences:
        end += len(tokens)
        if end in same:
            pairs.append((old[old_start:end], new[new_start : same[end]]))
            old_start, new_start = end, same[end]
    return pairs


def _pair(cells: Mapping[str, Any], wanted: Sequence[Sequence[str]], place: str) -> Pair:
    options = ([tables.column_key(name) for name in names] for names in wanted)
    keys = next((keys for keys in options if all(key in cells for key in keys)), None)
    if keys is None:
        raise GecnetError(
            f"{place}: no columns {' and '.join(wanted[0])} among {', '.join(cells)}; "
            "name them as PATH,columns=SOURCE:TARGET"
        )
    source, target = (cells[key] for key in keys)
    if isinstance(target, list) and target:
        target = target[0]  # of several references
    for key, text in zip(keys, (source, target), strict=True):
        if not isinstance(text, str) or not text.strip():
            raise GecnetError(f"{place}: {key!r} holds no text")
    return source, target


def _length_without_trailing_blanks(path: Path) -> int:
    return max((n for n, line in enumerate(read_lines(path), 1) if line.strip()), default=0)
