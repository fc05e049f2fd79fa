from gecnet.knowledge.rules import quantifier_of
from gecnet.knowledge.rules import repeated_word as _repeated_word

QUANTIFIERS = quantifier_of.RULE.triggers
quantifier_of_bare_plural = quantifier_of.find
repeated_word = _repeated_word.find
