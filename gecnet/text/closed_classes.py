"""The function words that gecnet treats as classes. All are lower case."""


def word_set(words: str) -> frozenset[str]:
    return frozenset(words.split())


PREPOSITIONS = word_set(
    """about above across after against along among around as at before behind between by during
    for from in inside into of off on onto outside over since through to toward towards under
    until with within without"""
)
ARTICLES = word_set("a an the")
POSSESSIVES = word_set("my your his her its our their")
DETERMINERS = (
    ARTICLES | POSSESSIVES | word_set("this these that those some any every each all another no")
)
PARTITIVES = word_set("all any both each few many most none one several some")  # before "of the"
MODALS = word_set("can could may might must shall should will would ca wo sha 'll 'd")
BE = word_set("be am is are was were been being 'm 're 's")
HAVE = word_set("have has had having 've")
DO = word_set("do does did")
AUXILIARIES = MODALS | BE | HAVE | DO
# Words that learners put in place of the infinitive's `to`, and so may open a verb group.
VERB_MARKERS = word_set("to for of in on at about with from by")
SUBJECT_PRONOUNS = word_set("i you he she it we they")
PRONOUNS = SUBJECT_PRONOUNS | word_set(
    """me him us them myself yourself himself herself itself ourselves yourselves themselves mine
    yours hers ours theirs who whom what there one someone somebody something anyone anybody
    anything everyone everybody everything nobody nothing"""
)
QUESTION_WORDS = word_set("what where when why how who which")
CONJUNCTIONS = word_set("and or but nor")
CONTRACTIONS = word_set("n't 's 'm 're 've 'll 'd")
# Those of the short forms that can stand for only one word.
TEXT_SPEAK = {
    **dict.fromkeys(("bcoz", "bcuz", "becuz", "coz", "cuz"), "because"),
    **dict.fromkeys(("pls", "plz"), "please"),
    **dict.fromkeys(("thanx", "thx"), "thanks"),
    "ppl": "people",
}
FULL_FORMS = {
    "ca": "can",
    "wo": "will",
    "sha": "shall",
    "'ll": "will",
    "'ve": "have",
    "'m": "am",
    "'re": "are",
    "n't": "not",
}
PLACE_ADVERBS = word_set(
    "here there somewhere anywhere everywhere nowhere abroad home upstairs downstairs overseas"
)
FREQUENCY_ADVERBS = word_set(
    "already also always ever never normally often rarely seldom sometimes still usually"
)
OBJECT_FORMS = {"i": "me", "he": "him", "she": "her", "we": "us", "they": "them"}
PLAIN_OF_REFLEXIVE = {
    "myself": "me",
    "yourself": "you",
    "yourselves": "you",
    "himself": "him",
    "herself": "her",
    "itself": "it",
    "ourselves": "us",
    "themselves": "them",
}
# The word that takes each one's place once the clause is already negative.
NEGATIVE_TO_ANY = {
    "no": "any",
    "nobody": "anybody",
    "nothing": "anything",
    "nowhere": "anywhere",
    "never": "ever",
    "neither": "either",
}
