"""The constructions that an A1 to B2 course teaches, each with the error that learners make in it.

A corruption fires wherever the sentence has its construction; the generator decides how often.
"""

from gecnet.train.synthetic.constructions import clauses, modifiers, nominals, tenses, verb_patterns
from gecnet.train.synthetic.constructions.construction import Construction

CONSTRUCTIONS: dict[str, Construction] = {
    found.name: found
    for module in (tenses, verb_patterns, clauses, modifiers, nominals)
    for found in vars(module).values()
    if isinstance(found, Construction)
}
