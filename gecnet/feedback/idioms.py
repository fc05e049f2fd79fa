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
    such as, as well, as soon as, as long as, as far as, as usual, rather than, even though,
    each other, one another, no longer, and so on, more and more, in the long run, in the short run,
    in the long term, in the short term, in a nutshell, in a word, in other words, in a hurry,
    on the whole, as a whole, as a rule, as a consequence, all of a sudden, once upon a time,
    in the blink of an eye, at the age of, at a young age, at an early age, half an hour,
    for a long time, for a while, to some extent, to my mind, by heart, by no means, by means of,
    in comparison with, in comparison to, in accordance with, for the sake of, face to face,
    step by step, day by day, year by year, little by little, on my own, on your own, on his own,
    on her own, on its own, on our own, on their own, do your best, do his best, do her best,
    do our best, do their best, keep in mind, bear in mind, make sense, make sure, make a living,
    fall in love, take turns, shake hands, pros and cons, ups and downs, best wishes, kind regards,
    tell the truth, tell a lie, go shopping, watch television, listen to music, point of view,
    points of view, way of life, standard of living, cost of living, quality of life, waste of time,
    a waste of time, a wide range of,
    in a good mood, in a bad mood, on a regular basis, on a daily basis, on a diet, on the way,
    on the phone, on the spot, on the go, on top of, on the basis of, on the grounds that,
    at the beginning, at the latest, at the expense of, at a glance, at a time, at a loss, at risk,
    in the beginning, in the middle of, in the way, in a row, in a sense, in a minute, in a way,
    in the case of, in the event of, in the near future, in danger, in trouble,
    in person, in practice, in theory, in return, in turn, in total, in summary, in short, in vain,
    out of date, out of order, out of work, out of the blue, out of the question, up to date,
    under pressure, under control, without a doubt, with the help of, with the exception of,
    for the time being, for the most part, for a change, for good, for sure, to be honest,
    once in a while, all in all, last but not least, sooner or later, the other day, the same as,
    hand in hand, side by side, one by one, day after day, from scratch, have a rest, have a shower,
    take a break, take a look, take a seat, take a risk, make a difference, make an effort,
    make the most of, play a role, play a part, set an example, catch a cold, come true,
    once and for all, again and again, now and then, back and forth, over and over, here and there,
    safe and sound, by and large, day and night, first and foremost, contrary to popular belief,
    keep in touch, get in touch, lose weight, go to bed, go to sleep""".split(",")
)
_LONGEST = max(map(len, _IDIOMS))
_WORDS = frozenset().union(*_IDIOMS)
_ENDINGS = frozenset(idiom[1:] for idiom in _IDIOMS)


def idiom_around(context: EditContext) -> str | None:
    """Return the longest one that holds the new words, or that closes over the removed ones."""
    first, last = (
        (context.start, context.end) if context.new else (context.start - 1, context.end + 1)
    )
    if context.word(first) not in _WORDS and context.word(last - 1) not in _WORDS:
        if context.lemma(first) not in _WORDS:
            return None
    words, deps = context.parse.lower, context.parse.deps
    for length in range(_LONGEST, 1, -1):
        for start in range(max(0, last - length), first + 1):
            end = start + length
            rest = tuple(words[start + 1 : end])
            if end > len(words) or rest not in _ENDINGS:
                continue
            if context.written and context.end - context.start >= length:
                continue  # the writer had no word of it, so its being fixed is no reason
            if deps[end - 1] in ("amod", "compound", "poss"):
                continue  # "in public places" is not "in public"
            if context.word(end) == "-" or (rest[-1] == "own" and context.tag(end)[:2] == "NN"):
                continue
            if words[start:end] == ["in", "the", "way"] and _opens_a_clause(context, end):
                continue  # "in the way that we like" is about a manner
            for opener in (context.word(start), context.lemma(start)):
                if (opener, *rest) in _IDIOMS:
                    return " ".join((opener, *rest))
    return None


def _opens_a_clause(context: EditContext, at: int) -> bool:
    return context.word(at) == "that" or context.tag(at).startswith(("PRP", "DT", "NN", "WDT"))
