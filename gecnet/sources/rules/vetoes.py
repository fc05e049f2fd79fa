from gecnet.sources.vetoes import ANTONYMS as ANTONYMS
