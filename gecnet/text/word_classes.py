"""Small classes of content words that both the rules and the explanations rely on."""

from gecnet.text.closed_classes import word_set

# Uncountable in all but specialist writing.
MASS_NOUNS = word_set(
    """advice baggage clothing equipment evidence feedback furniture garbage homework housework
    information jewellery jewelry knowledge luggage machinery money music news pollution progress
    research rubbish scenery software stuff traffic transportation weather"""
)
# Uncountable in their everyday sense, but with a countable one too.
MOSTLY_MASS_NOUNS = MASS_NOUNS | word_set(
    """accommodation air bread cash electricity fun happiness health help luck milk rice sand
    shopping snow spam staff transport water"""
)
COLLECTIVE_NOUNS = word_set(
    """army audience band class club committee community company council couple crew crowd family
    government group jury majority minority orchestra pair population public staff team data
    media"""
)
NUMBER_WORDS = word_set(
    """two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred
    thousand million"""
)
# Verbs whose participles are the adjectives for a feeling and for its cause.
FEELING_VERBS = word_set(
    """amaze amuse annoy bore confuse depress disappoint embarrass excite exhaust fascinate frighten
    frustrate interest relax satisfy shock surprise terrify thrill tire worry"""
)
STATE_VERBS = word_set(
    """agree believe belong consist contain depend deserve disagree dislike doubt exist hate hope
    know like love matter mean need owe own possess prefer realise realize recognise recognize
    remember resemble seem suppose understand want wish"""
)
SPORT_VERBS = word_set("attack beat concede defend draw lead lose play qualify score sign win")
TAKE_NO_REFLEXIVE = word_set("concentrate feel relax rest")
TAKE_A_GERUND = word_set(
    """admit appreciate avoid consider deny dislike enjoy finish imagine involve keep mind miss
    practise practice quit recommend risk spend stand suggest waste worth"""
)
TAKE_AN_INFINITIVE = word_set(
    """able afford agree allow ask choose decide encourage expect fail hope intend invite learn
    manage need offer ought persuade plan prepare pretend promise refuse seem teach tell tend want
    wish advise arrange deserve enable force remind threaten"""
)
