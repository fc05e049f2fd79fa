"""An outside system that gecnet calls itself: ask once, keep the reply, and judge it."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence

from gecnet.sources.outside.prompts import has_control_token
from gecnet.sources.outside.replies import Fault, Reply, judged
from gecnet.sources.outside.reply_cache import ReplyCache
from gecnet.sources.outside.scorer import ProposalScorer
from gecnet.sources.outside.tally import Entry, record
from gecnet.sources.protocols import Resources

MAX_SENTENCE_CHARACTERS = 2000


class LiveSource(ProposalScorer, ABC):
    def __init__(self, name: str, resources: Resources, identity: object) -> None:
        super().__init__(name, resources)
        self._cache = ReplyCache(identity)

    @abstractmethod
    def ask(self, sentences: Sequence[str]) -> Iterator[dict[str, Reply]]:
        """Yield the replies by sentence as they come, so that a failure loses none of them."""

    def rewrite(self, sentences: Sequence[str]) -> list[str | None]:
        replies = {s: Reply(fault=fault) for s in sentences if (fault := _withheld(s))}
        replies |= self._cache.find({s for s in sentences if s not in replies})
        if new := [sentence for sentence in dict.fromkeys(sentences) if sentence not in replies]:
            for arrived in self.ask(new):
                # A server may be given a longer context, and its refusal cost nothing.
                lasting = {s: own for s, own in arrived.items() if own.fault != Fault.TOO_LONG}
                replies |= arrived | self._cache.keep(lasting)
        replies = {sentence: judged(sentence, reply) for sentence, reply in replies.items()}
        record([Entry(self.name, hash(s), replies[s].fault) for s in sentences])
        return [None if replies[s].fault else replies[s].text for s in sentences]


def _withheld(sentence: str) -> Fault | None:
    if len(sentence) > MAX_SENTENCE_CHARACTERS:
        return Fault.TOO_LONG
    return Fault.UNREADABLE if has_control_token(sentence) else None
