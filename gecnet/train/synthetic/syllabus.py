"""What each value of a recipe's `constructions` key teaches."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from gecnet.train.synthetic.constructions import CONSTRUCTIONS, COURSE
from gecnet.train.synthetic.constructions.construction import Construction
from gecnet.train.synthetic.lookalikes import COURSE_LOOKALIKES, LOOKALIKES
from gecnet.train.synthetic.lookalikes.lookalike import Lookalike

Setting = bool | Literal["extended"]


class Syllabus(NamedTuple):
    version: int  # of its cached corpus; raise it whenever other sentences would be found
    constructions: Mapping[str, Construction]
    lookalikes: Mapping[str, Lookalike]
    has_sentence_pairs: bool


EXTENDED = Syllabus(2, CONSTRUCTIONS, LOOKALIKES, has_sentence_pairs=True)
_COURSE = Syllabus(1, COURSE, COURSE_LOOKALIKES, has_sentence_pairs=False)


def syllabus_for(setting: Setting) -> Syllabus:
    return EXTENDED if setting == "extended" else _COURSE
