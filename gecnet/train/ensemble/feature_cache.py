"""Keep a costly scorer's features on disk, so that a run neither repeats nor loses that work."""

import hashlib
import json
import logging
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from gecnet.checkpoint import Checkpoint
from gecnet.pipeline.components import Components
from gecnet.pipeline.grouping import groups_of
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.protocols import Features, Finding, Scorer

log = logging.getLogger(__name__)

_SENTENCES_AT_ONCE = 250


class CachedScorer:
    costly = True

    def __init__(self, name: str, scorer: Scorer, path: Path) -> None:
        self._name, self._scorer, self._path = name, scorer, path
        self._known: dict[str, list[Any]] = {}  # as in the file
        for line in path.read_bytes().splitlines() if path.exists() else ():
            with suppress(ValueError):  # a kill can cut a line short
                self._known.update([json.loads(line)])

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features | Finding]:
        new = [sentence for sentence in sentences if _key(sentence) not in self._known]
        done = 0
        for batch in groups_of(_SENTENCES_AT_ONCE, new, lambda _: 1):
            self._add(batch)
            done += len(batch)
            if len(new) > _SENTENCES_AT_ONCE:
                log.info("%s has scored %d of %d sentences", self._name, done, len(new))
        return (_restored(own) for sentence in sentences for own in self._known[_key(sentence)])

    def _add(self, sentences: Sequence[SentenceCandidates]) -> None:
        found = iter(list(self._scorer.score(sentences)))
        with self._path.open("a", encoding="utf-8") as file:
            for sentence in sentences:
                own = [_stored(f) for _, f in zip(sentence.candidates, found, strict=False)]
                self._known[_key(sentence)] = own
                file.write("\n" + json.dumps([_key(sentence), own], default=float))


def cache_costly_scorers(components: Components, opened: Checkpoint, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for listed in opened.manifest.components:
        if listed.name in components.costly:
            files = opened.checksum_of(f"scorers/{listed.name}")
            path = folder / f"features-{_digest((listed.type, listed.options, files))}.jsonl"
            scorer = components.scorers[listed.name]
            components.scorers[listed.name] = CachedScorer(listed.name, scorer, path)


def _stored(found: Features | Finding) -> Any:
    """A list tells a finding from bare features."""
    return [asdict(found)] if isinstance(found, Finding) else dict(found)


def _restored(stored: Any) -> Features | Finding:
    return Finding(**stored[0]) if isinstance(stored, list) else dict(stored)


def _key(sentence: SentenceCandidates) -> str:
    candidates = [(*edit, str(c.error_type)) for edit, c in sentence.candidates.items()]
    return _digest((list(sentence.tokens), candidates))


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:20]
