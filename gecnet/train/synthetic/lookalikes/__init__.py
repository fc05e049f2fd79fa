"""Right text that looks wrong. A tagger that never meets it learns to correct it."""

from gecnet.train.synthetic.lookalikes.course import COURSE_LOOKALIKES
from gecnet.train.synthetic.lookalikes.edited import EDITED_LOOKALIKES

__all__ = ["COURSE_LOOKALIKES", "LOOKALIKES"]

LOOKALIKES = COURSE_LOOKALIKES | EDITED_LOOKALIKES
