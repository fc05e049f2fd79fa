"""Keep a live source's replies on disk, so that each is paid for once."""

import hashlib
import json
import os
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path

from gecnet.checkpoint.shipped import cache_folder
from gecnet.errors import GecnetError
from gecnet.sources.outside.replies import Fault, Reply

VARIABLE = "GECNET_LIVE_CACHE"

_SECONDS_TO_WAIT = 600  # for other workers' writes


class ReplyCache:
    """One SQLite file for each model and prompt. It is opened for each use, so that any thread or
    process may use it."""

    def __init__(self, identity: object) -> None:
        """`identity` is all that decides a reply, besides the sentence."""
        setting = os.environ.get(VARIABLE)
        folder = Path(setting).expanduser() if setting else cache_folder() / "replies"
        name = f"{_digest(identity).hex()}.sqlite"
        self._path = None if setting == "off" else folder.absolute() / name

    def find(self, sentences: Iterable[str]) -> dict[str, Reply]:
        with self._opened() as database:
            return _stored(database, sentences)

    def keep(self, replies: Mapping[str, Reply]) -> dict[str, Reply]:
        """Return what is now stored: where two workers asked at once, the first reply stands."""
        rows = [(_digest(sentence), json.dumps(reply)) for sentence, reply in replies.items()]
        with self._opened() as database:
            database.executemany("INSERT OR IGNORE INTO replies VALUES (?, ?)", rows)
            return _stored(database, replies)

    @contextmanager
    def _opened(self) -> Iterator[sqlite3.Connection]:
        try:
            if self._path:
                self._path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
                if not self._path.exists():
                    self._path.touch(mode=0o600)  # it holds essays
            database = sqlite3.connect(self._path or ":memory:", timeout=_SECONDS_TO_WAIT)
            with closing(database), database:
                database.execute(
                    "CREATE TABLE IF NOT EXISTS replies (sentence BLOB PRIMARY KEY, reply TEXT)"
                )
                yield database
        except (OSError, sqlite3.Error) as error:
            cause = f"cannot keep replies here ({getattr(error, 'strerror', error)})"
            advice = f"delete the file if it is damaged, or set {VARIABLE} to another folder"
            raise GecnetError(f"{self._path}: {cause}; {advice}") from None


def _stored(database: sqlite3.Connection, sentences: Iterable[str]) -> dict[str, Reply]:
    found = {}
    for sentence in sentences:
        query = "SELECT reply FROM replies WHERE sentence = ?"
        for (stored,) in database.execute(query, [_digest(sentence)]).fetchall():
            text, fault = json.loads(stored)
            found[sentence] = Reply(text, fault and Fault(fault))
    return found


def _digest(value: object) -> bytes:
    return hashlib.sha256(json.dumps(value).encode()).digest()[:16]
