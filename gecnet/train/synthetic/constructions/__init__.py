"""The constructions that learners get wrong, each with the error that they make in it.

A corruption fires wherever the sentence has its construction; the generator decides how often.
"""

from types import ModuleType

from gecnet.train.synthetic.constructions import (
    boundaries,
    clauses,
    modifiers,
    nominals,
    slips,
    tenses,
    times,
    verb_patterns,
)
from gecnet.train.synthetic.constructions.construction import Construction


def _declared_in(*modules: ModuleType) -> dict[str, Construction]:
    found = (value for module in modules for value in vars(module).values())
    return {one.name: one for one in found if isinstance(one, Construction)}


# Those that an A1 to B2 course teaches. Stored runs depend on this list and its order.
COURSE = _declared_in(tenses, verb_patterns, clauses, modifiers, nominals)
CONSTRUCTIONS = COURSE | _declared_in(slips, boundaries, times)
