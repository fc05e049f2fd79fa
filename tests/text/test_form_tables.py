import random

import lemminflect

from gecnet.text.dictionary import dictionary
from gecnet.text.form_tables import inflection_table, lemma_table


def test_the_tables_answer_as_lemminflect_does():
    words = random.Random(0).sample(sorted(dictionary()), 1000)
    overridden = [*lemminflect.Lemmatizer()._getOverridesDict()]
    overridden += lemminflect.Inflections()._getOverridesDict()
    for word in [*words, *overridden, "be", "can", "Went", "CHILDREN", "wentt", ""]:
        assert list(lemma_table()[word].items()) == list(lemminflect.getAllLemmas(word).items())
        assert inflection_table()[word] == lemminflect.getAllInflections(word)
