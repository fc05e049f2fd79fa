"""Fixed expressions, in which no rule explains a word."""

from gecnet.feedback.edit_context import EditContext

_IDIOMS = frozenset(
    tuple(phrase.split())
    for phrase in """a number of, a variety of, a lot of, a great deal of, a couple of, all day,
    all night, all week, all year, all the time, all the best, all over the world, most of the time,
    regardless of, as well as, at the end of, in case of, thanks to, due to, on social media,
    first of all, according to, apart from, because of, instead of, in spite of, in front of,
    out of, on behalf of, in favour of, in charge of, in addition, in reply to, in response to,
    with regard to, with reference to, in order to, in terms of, in contrast, in conclusion,
    to sum up, for example, for instance, of course, at least, at last, at all, at first, at once,
    at present, at the moment, at the same time, at night, in the end, in the meantime, in fact,
    in general, in particular, in public, in private, in advance, in common, in detail, in touch,
    in love with, in my opinion, from my point of view, on the one hand, on the other hand,
    on the contrary, on time, on foot, on holiday, on sale, on purpose, on average, by the way,
    by chance, by mistake, by accident, by hand, for free, as a result, as a matter of fact,
    for the first time, in the first place, in first place, from time to time,
    look forward to, keep an eye on, get rid of, take part,
    take place, take care, take into account, take into consideration, take advantage of,
    make friends, make use of,
    make fun of, pay attention, have fun, have a look, have a good time, do my best,
    tell the truth, go shopping, watch television, listen to music""".split(",")
)
_LONGEST = max(map(len, _IDIOMS))
_ENDINGS = frozenset(idiom[1:] for idiom in _IDIOMS)


def idiom_around(context: EditContext) -> str | None:
    """Return the longest one that holds the new words, or that closes over the removed ones."""
    first, last = (
        (context.start, context.end) if context.new else (context.start - 1, context.end + 1)
    )
    words, deps = context.parse.lower, context.parse.deps
    for length in range(_LONGEST, 1, -1):
        for start in range(max(0, last - length), first + 1):
            end = start + length
            rest = tuple(words[start + 1 : end])
            if end > len(words) or rest not in _ENDINGS:
                continue
            if deps[end - 1] in ("amod", "compound", "poss"):
                continue  # "in public places" is not "in public"
            for opener in (context.word(start), context.lemma(start)):
                if (opener, *rest) in _IDIOMS:
                    return " ".join((opener, *rest))
    return None
