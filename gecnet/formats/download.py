"""Fetch a public corpus from its owner. Its folder appears whole or not at all."""

import http.client
import logging
import os
import shutil
import tarfile
import urllib.error
import urllib.request
import zlib
from pathlib import Path, PurePosixPath
from tempfile import TemporaryFile
from typing import IO

from gecnet.errors import GecnetError, first_line
from gecnet.formats.atomic import replacing
from gecnet.formats.public_corpora import PublicCorpus, saved_name

log = logging.getLogger(__name__)

MAX_ARCHIVE_BYTES = 200_000_000
MAX_UNPACKED_BYTES = 1_000_000_000

_ATTEMPTS = 3
_PATIENCE = 60  # seconds without a byte
_BROKEN = (OSError, EOFError, http.client.HTTPException, tarfile.TarError, zlib.error)


def address_of(corpus: PublicCorpus) -> str:
    mirror = os.environ.get("GECNET_DATA_MIRROR")
    return f"{mirror.rstrip('/')}/{corpus.url.rpartition('/')[2]}" if mirror else corpus.url


def download(corpus: PublicCorpus) -> None:
    url = address_of(corpus)
    if corpus.folder.exists() and any(corpus.folder.iterdir()):
        raise GecnetError(f"{corpus.folder} is not the whole corpus; remove it and try again")
    corpus.folder.parent.mkdir(parents=True, exist_ok=True)
    for attempt in range(1, _ATTEMPTS + 1):
        try:
            with TemporaryFile() as archive, replacing(corpus.folder) as partial:
                _fetch(url, archive)
                _unpack(archive, corpus, partial)
            return
        except _BROKEN as error:
            cause = first_line(error)
            is_final = isinstance(error, urllib.error.HTTPError) and error.code < 500
            if is_final or attempt == _ATTEMPTS:
                raise GecnetError(
                    f"{url}: the download failed ({cause}); nothing was kept"
                ) from None
            log.warning("The download broke (%s); trying again", cause)


def _fetch(url: str, archive: IO[bytes]) -> None:
    request = urllib.request.Request(url, headers={"User-Agent": "gecnet"})
    with urllib.request.urlopen(request, timeout=_PATIENCE) as reply:
        while block := reply.read(1 << 20):
            archive.write(block)
            if archive.tell() > MAX_ARCHIVE_BYTES:
                raise GecnetError(f"{url}: larger than the limit of {MAX_ARCHIVE_BYTES:,} bytes")
        if getattr(reply, "length", None):
            raise EOFError("the connection closed early")
    archive.seek(0)


def _unpack(archive: IO[bytes], corpus: PublicCorpus, folder: Path) -> None:
    """Only the listed plain files are read, and no name in the archive is ever used as a path."""
    folder.mkdir()
    wanted, unpacked = {member: saved_name(member) for member in corpus.members}, 0
    with tarfile.open(fileobj=archive, mode="r:gz") as tar:
        for entry in tar:
            if (unpacked := unpacked + entry.size + tarfile.BLOCKSIZE) > MAX_UNPACKED_BYTES:
                raise GecnetError(f"{corpus.name}: it unpacks to over {MAX_UNPACKED_BYTES:,} bytes")
            name = wanted.get("/".join(PurePosixPath(entry.name).parts[1:]))
            if name and entry.isfile() and (content := tar.extractfile(entry)):
                with (folder / name).open("wb") as file:
                    shutil.copyfileobj(content, file)
        while tar.fileobj and tar.fileobj.read(1 << 20):  # gzip checks its sum only at the end
            pass
    for member in set(corpus.members) - set(corpus.extras):
        if not (folder / wanted[member]).exists():
            raise GecnetError(f"{address_of(corpus)}: the archive has no {member}")
