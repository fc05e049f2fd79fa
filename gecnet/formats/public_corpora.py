"""The public corpora that `gecnet data download` knows, and where their files then are."""

import os
from dataclasses import dataclass
from pathlib import Path

from gecnet.checkpoint.shipped import cache_folder

_BEA = "https://www.cl.cam.ac.uk/research/nl/bea2019st"
_NUS = "https://www.comp.nus.edu.sg/~nlp"


@dataclass(frozen=True)
class PublicCorpus:
    name: str
    credit: str
    terms: str
    url: str
    # Each split's files, by their path under the archive's top folder. With several, the first is
    # the source and the rest are its references.
    splits: dict[str, tuple[str, ...]]
    extras: tuple[str, ...] = ()

    @property
    def folder(self) -> Path:
        return data_folder() / self.name

    @property
    def members(self) -> list[str]:
        return [*(member for own in self.splits.values() for member in own), *self.extras]

    def files(self, split: str) -> list[Path]:
        return [self.folder / saved_name(member) for member in self.splits[split]]

    @property
    def is_downloaded(self) -> bool:
        return all(path.is_file() for split in self.splits for path in self.files(split))


def saved_name(member: str) -> str:
    return Path(member).name.replace("official-preprocessed", "conll2013.revised")


def data_folder() -> Path:
    return Path(os.environ.get("GECNET_DATA") or cache_folder() / "data")


def _jfleg(split: str) -> tuple[str, ...]:
    return (f"{split}/{split}.src", *(f"{split}/{split}.ref{number}" for number in range(4)))


_CORPORA = (
    PublicCorpus(
        "fce",
        "The FCE corpus 2.1 (Yannakoudakis, Briscoe and Medlock 2011), University of Cambridge",
        "You may use it for non-commercial research and education only. That excludes any product "
        "or service that is sold, even one that only derives from it. You may not pass it on, and "
        "must cite its paper. Downloading it accepts the licence, which is saved as licence.txt.",
        f"{_BEA}/data/fce_v2.1.bea19.tar.gz",
        {
            "train": ("json/fce.train.json",),
            "dev": ("json/fce.dev.json",),
            "test": ("m2/fce.test.gold.bea19.m2",),
        },
        ("licence.txt",),
    ),
    PublicCorpus(
        "wi-locness",
        "Write & Improve + LOCNESS 2.1 (Bryant, Felice, Andersen and Briscoe 2019; Granger 1998)",
        "You may use it for non-commercial research and education only, may not pass it on, and "
        "must credit its makers. Its two licences are saved beside it.",
        f"{_BEA}/data/wi+locness_v2.1.bea19.tar.gz",
        {"train": ("m2/ABC.train.gold.bea19.m2",), "dev": ("m2/ABCN.dev.gold.bea19.m2",)},
        (*(f"json/{level}.train.json" for level in "ABC"), "licence.wi.txt", "license.locness.txt"),
    ),
    PublicCorpus(
        "conll2013",
        "The CoNLL-2013 test set, revised (Ng et al. 2013), National University of Singapore",
        "It is distributed freely, under its makers' copyright.",
        f"{_NUS}/conll13st/release2.3.1.tar.gz",
        {"test": ("revised/data/official-preprocessed.m2",)},
        ("README",),
    ),
    PublicCorpus(
        "conll2014",
        "The CoNLL-2014 test set (Ng et al. 2014), National University of Singapore",
        "It is under its makers' copyright. Its README, which is saved beside it, has their terms.",
        f"{_NUS}/conll14st/conll14st-test-data.tar.gz",
        {"test": ("noalt/official-2014.combined.m2",)},
        ("README",),
    ),
    PublicCorpus(
        "jfleg",
        "JFLEG (Napoles, Sakaguchi and Tetreault 2017)",
        "CC BY-NC-SA 4.0: credit its makers, use it non-commercially, and share what you derive "
        "from it on the same terms.",
        "https://github.com/keisks/jfleg/archive/ee06ff806a.tar.gz",
        {"dev": _jfleg("dev"), "test": _jfleg("test")},
    ),
)
PUBLIC_CORPORA = {corpus.name: corpus for corpus in _CORPORA}
_OTHER_NAMES = {
    "wi": "wi-locness",
    "bea": "wi-locness",
    "conll-2013": "conll2013",
    "conll-2014": "conll2014",
}


def public_corpus(name: str) -> tuple[PublicCorpus, str | None] | None:
    """Read `fce`, `fce-dev` or `bea-dev` as a corpus and, if the name has one, a split."""
    base, _, split = name.lower().rpartition("-")
    for wanted, own in ((name.lower(), None), (base, split)):
        corpus = PUBLIC_CORPORA.get(_OTHER_NAMES.get(wanted, wanted))
        if corpus and own in (None, "train", "dev", "test"):
            return corpus, own
    return None
