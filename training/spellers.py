"""Compare the speller with Hunspell, SymSpell and Harper: python -m training.spellers DATA WORK

Needs Debian's hunspell, hunspell-en-us and hunspell-en-gb, and `pip install symspellpy harper-py`.

The errors are the tuning data's edits that ERRANT calls R:SPELL. A change that the annotators made
under another type counts neither way. Alarms are counted in the sentences of CWEB-G dev that have
no error. A peer reads one word at a time, and its first suggestion is taken.
"""

import json
import subprocess
from collections.abc import Callable, Iterable, Iterator, Sequence
from importlib.resources import files
from pathlib import Path

import gecnet
from gecnet.evaluation.running import ranked_edits
from gecnet.evaluation.scoring import Counts
from gecnet.formats.annotated import AnnotatedDocument, AnnotatedSentence
from gecnet.formats.corpus import AnnotatedCorpus, read_documents
from gecnet.pipeline.loading import LoadOptions, open_resources
from gecnet.reports.markdown import markdown_table
from gecnet.sources.spelling.source import load_speller
from gecnet.sources.spelling.speller import Speller
from gecnet.text.token_edits import TokenEdit, in_case_of
from gecnet.train.data.dev import DevSet
from training.tuning_data import arguments, load_corpora

Answers = dict[str, list[str]]  # the suggestions for each word that a peer rejects
Peer = Callable[[Sequence[str], bool], Answers]  # told whether the suggestions will be read

_MOST_SUGGESTIONS = 10
_LIKELY = 0.5


def hunspell(words: Sequence[str], suggest: bool) -> Answers:
    command = ["hunspell", "-d", "en_US,en_GB", "-a" if suggest else "-l"]
    output = subprocess.check_output(command, input="\n".join(words), text=True).splitlines()
    if not suggest:
        return {word: [] for word in output}
    rejected = (line.partition(": ") for line in output if line.startswith(("&", "#")))
    return {head.split()[1]: listed.split(", ") if listed else [] for head, _, listed in rejected}


def symspell(words: Sequence[str], suggest: bool) -> Answers:
    from symspellpy import SymSpell, Verbosity

    index = SymSpell(max_dictionary_edit_distance=2 if suggest else 0)
    index.load_dictionary(str(files("symspellpy") / "frequency_dictionary_en_82_765.txt"), 0, 1)
    return {
        word: [in_case_of(word, found.term) for found in index.lookup(word.lower(), Verbosity.ALL)]
        for word in words
        if word.lower() not in index.words
    }


def harper(words: Sequence[str], suggest: bool) -> Answers:
    """A word is rejected only if both the American and the British linter reject it."""
    from harper import Dialect, Linter

    answers: Answers = {word: [] for word in words}
    for dialect in (Dialect.BRITISH, Dialect.AMERICAN):
        linter = Linter(dialect)
        linter.set_lint_config({rule: rule == "SpellCheck" for rule in linter.get_lint_config()})
        answers = {
            word: [suggestion.replacement_text for suggestion in lint.suggestions]
            for word in answers
            for lint in linter.lint(word)[:1]
        }
    return answers


PEERS: dict[str, Peer] = {"Hunspell": hunspell, "SymSpell": symspell, "Harper": harper}


def answers_of(
    peer: Peer, gold: Iterable[AnnotatedSentence], suggest: bool, cache: Path
) -> Answers:
    path = cache / f"{peer.__name__}-{'suggestions' if suggest else 'alarms'}.json"
    if not path.exists():
        # Shorter tokens are mostly parts of contractions.
        words = {t for s in gold for t in s.tokens if t.isascii() and t.isalpha() and len(t) > 2}
        path.write_text(json.dumps(peer(sorted(words), suggest)), encoding="utf-8")
    found: Answers = json.loads(path.read_bytes())
    return found


def rejected(tokens: Sequence[str], answers: Answers, spare_names: bool) -> Iterator[int]:
    for index, token in enumerate(tokens):
        if token in answers and not (spare_names and index and token[0].isupper()):
            yield index


def first_suggestions(
    tokens: Sequence[str], answers: Answers, spare_names: bool
) -> list[TokenEdit]:
    return [
        TokenEdit(index, index + 1, tuple(first.split()))
        for index in rejected(tokens, answers, spare_names)
        for first in answers[tokens[index]][:1]
    ]


def ranked(tokens: Sequence[str], speller: Speller, answers: Answers | None) -> list[TokenEdit]:
    """Let gecnet's speller choose among a peer's suggestions, or among its own."""
    edits = []
    for index, token in enumerate(tokens):
        if token.isupper():
            continue
        listed = None
        if answers is not None:
            listed = list(dict.fromkeys(map(str.lower, answers.get(token, ()))))[:_MOST_SUGGESTIONS]
        options = speller.spellings(tokens, index, listed)
        edits += [edit for edit, share, _ in options if share > _LIKELY]
    return edits


def scores(gold: Sequence[AnnotatedSentence], made: Iterable[Sequence[TokenEdit]]) -> list[str]:
    counts = Counts()
    for sentence, edits in zip(gold, made, strict=True):
        types = {edit[:3]: edit.type for edit in sentence.annotations[0]}
        wanted = {edit for edit, name in types.items() if name == "R:SPELL"}
        right, wrong = wanted.intersection(edits), [edit for edit in edits if edit not in types]
        counts = counts.plus(Counts(len(right), len(wrong), len(wanted) - len(right)))
    return [f"{100 * x:.1f}" for x in (counts.precision, counts.recall, counts.f())]


def spelling_edits(
    corrector: gecnet.Corrector, essays: Sequence[AnnotatedDocument]
) -> list[list[TokenEdit]]:
    found = ranked_edits(corrector, essays, threshold=None, types=["spelling"])
    return [[own.edit for own in sentence] for sentence in found]


def compare(dev: DevSet, data: Path, model: Path, cache: Path) -> None:
    cweb = read_documents(AnnotatedCorpus(path=str(data / "cweb" / "CWEB-G.dev.m2")))
    clean = [sentence for page in cweb for sentence in page if not any(sentence.annotations)]
    thousands, gold = sum(len(sentence.tokens) for sentence in clean) / 1000, dev.typed

    corrector = gecnet.load(model)
    own = scores(gold, spelling_edits(corrector, dev.essays))
    alarms = sum(map(len, spelling_edits(corrector, [clean])))
    alone = [["speller", "precision", "recall", "F0.5", "alarms in 1,000 tokens"]]
    alone.append(["gecnet", *own, f"{alarms / thousands:.2f}"])

    speller = load_speller(open_resources(LoadOptions(model)))
    reranked = [["suggestions, ranked by gecnet's speller", "precision", "recall", "F0.5"]]
    reranked.append(["its own", *scores(gold, (ranked(s.tokens, speller, None) for s in gold))])
    for name, peer in PEERS.items():
        answers, flags = answers_of(peer, gold, True, cache), answers_of(peer, clean, False, cache)
        for title, spare in ((name, False), (f"{name}, sparing capitalised words", True)):
            made = (first_suggestions(s.tokens, answers, spare) for s in gold)
            alarms = sum(len(list(rejected(s.tokens, flags, spare))) for s in clean)
            alone.append([title, *scores(gold, made), f"{alarms / thousands:.2f}"])
        reranked.append([name, *scores(gold, (ranked(s.tokens, speller, answers) for s in gold))])
    print(*markdown_table(alone), "", *markdown_table(reranked), sep="\n")


def main() -> None:
    args = arguments(__doc__)
    dev = DevSet(load_corpora(args.data, args.work, dev_only=True).dev_essays())
    compare(dev, args.data, args.model, args.work / "cache")


if __name__ == "__main__":
    main()
