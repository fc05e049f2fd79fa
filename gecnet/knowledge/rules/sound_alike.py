"""A real word in a frame where only another, which sounds or looks like it, can stand."""

import re
from functools import cache

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.sound_alikes import MEANT
from gecnet.text.token_edits import TokenEdit

_CLASSES = {
    "MODAL": "will|would|can|could|may|might|must|should|'ll|'d|(do|did|does|wo|ca|will) (n't|not)",
    "SUBJECT": "(?<!am )(?<!is )(?<!are )(?<!was )(?<!were )(i|you|he|she|we|they)",
    "OWNER": "my|your|his|her|its|our|their",
    "OBJECT": "the|a|an|my|your|his|her|its|our|their|me|him|us|them|it|you|this|these",
    "BE": "(am|is|are|was|were|be|been|'m|'re|'s)( not| n't)?",
    "SIZE": "big|huge|great|good|bad|positive|negative|strong|little|same|harmful|serious|major",
    "END": "[.,!?]",
}
# Each line is a word that is typed, and a pattern for the words around it, with _ in its place.
_FRAMES = r"""
    accept      (every(one|body)|all) (came|went|left|passed|here|there) _ (for|me|him|[A-Z]\w+)
    accept      (every(one|body)|all) (came|went|left|passed|here|there) _ OWNER
    accept      (every day|everything|everyone|everybody) _ (for|on|Sundays?|Mondays?)
    advise      (some|any|good|OWNER|of|for|the) _ (on|about|from|is|was|END)
    affect      (an|no|(a|the) SIZE|side|greenhouse) _
    affect      the _ (of|on)|(any|SIZE) _ on
    affects     (the|SIZE) _ (of|on)|(side|special) _|SIZE _ END
    allowed     (read|reads|laughed)( it)? _ END
    aloud       BE _ (to|in|on|at|here|END)|not _ to
    brake       (take|takes|took|taking) a (short )?_ (from|now|END)|(lunch|coffee|summer) _
    breath      (ca n't|can not|could n't|to) _ (in|out|deeply|END)
    breathe     (deep|out of|my|your|his) _
    buy         (go|goes|went|travel|there) _ (bus|car|train|plane) (to|END)
    collage     (go|goes|going|went|gone|back|get) (to|into) (a |the )?_
    collage     (at|attend|attended|after|community|graduated from|BE (still )?in) _
    collage     (study|studies|studied|studying|teaches|student) (at|in) (a|the|this) _
    collage     (to|SUBJECT) (finish|finished|start|started|left) _|_ (students?|degree|education)
    dairy       (write|wrote|writes|writing) in OWNER _|(keep|kept|keeps) a _ END
    desert      (have|had|eat|ate|order|ordered) (\w+ ){0,3}for _ END|(chocolate|delicious) _
    effect      (MODAL|to) _ (my|your|our|me|him|us|them|you|people|how|everyone)
    effect      MODAL _ (the|his|her|their)(?! (change|transfer|cure|rescue|escape|release))
    effected    (badly|deeply|seriously|negatively|greatly|severely) _|_ (me|him|us|my|our)
    effects     (it|this|that|which|really|also|negatively) _ (the|OWNER|me|us|them|you|how|people)
    effects     ^(?!the _)(the )?\w+ _ (my|your|our|me|us)
    except      (please|MODAL|(want|have|had|decided|happy|refused) to) _ OBJECT
    hear        (come|came|over|live|sit|stay|BE) _ END
    here        (ca n't|can|could n't|(glad|sorry|happy|nice) to) _ (you|me|that|from|the|him)
    hole        the _ (world|day|family|class|time|year|week|life|country|story|thing)
    know        right _ END
    loose       (MODAL|to|SUBJECT|always|never|often) _ (OBJECT|weight|money|time|hope|control)
    loose       (will|might|'ll|(want|going|hate|like) to|win or) _ (again|END)
    loosing     (BE|of|about|keep|keeps|kept) _
    lose        (is|are|was|were|too|came|broke)(?<!do is) _ END
    meat        (nice|glad|pleased|want|like|going) to _|(will|'ll|can|let 's) _ (you|me|us|him|at)
    new         SUBJECT( never| already)? _ (that|what|how|it|him)
    now         (do|did|does) (n't|not) _ (what|how|where|why|who|if)
    passed      in the _ (few|two|END)|(walked|drove|ran) _ (the|me|a)|(half|quarter) _ \d+
    past        SUBJECT(?<!you)( have| has| finally)? _ (the|OWNER|away)
    peace       _ of (advice|art|bread|cake|cheese|chocolate|equipment|fruit|furniture)
    peace       _ of (information|land|meat|music|news|paper|pie|pizza|toast|wood|work|writing)
    piece       (world|inner) _ END|_ and quiet|_ of mind|(rest|live|lived) in _
    principle   (school|vice) _|(the|our) _ of (the|our|my) school
    quiet       _ a (lot|few|bit)|BE _ (good|sure|difficult|easy|interesting|expensive)
    quite       (be|keep|very|so|too|and) _ [.!]
    quite       very _|(so|too) _ (at|in|after|and|that|because)
    quite       a _ (place|room|street|village|town|life|evening|night|person|area) (END|in|with)
    right       (to|please|MODAL) _ an? (letter|story|book|essay|email|poem)
    sight       (web|camping) _
    their       _ (is|are|was|were|has been|have been)|(over|go|went|been) _ [.!?]
    there       (of|on|in|with|for|have|has) _ own
    there       (of|with|for|to|lost) _ (parents|friends|children|homework|lives|families)
    threw       (go|goes|went|going|walk|walked|drove) _ (the|a)
    to          BE( far| way| much)? _ (late|big|small|hot|cold|expensive|young|old) (to|for|END)
    to          BE( far| way| much)? _ (tired|difficult|hard|busy|heavy|short) (to|for|END)
    too         (want|wants|wanted|going|need|needs|have|has|used) _ (be|go|see|do|get|buy|make)
    waist       a _ of (time|money)|_ (OWNER )?(time|money)
    wait        (lose|lost|losing|gain|gained) _
    weak        (last|next|per|(once|twice|times|days) a) _ END
    weather     (know|sure|wonder|wondered|ask|asked|decide) _ (i|you|he|she|it|we|they|to|or not)
    weather     ^_ or not
    week        (too|very|so|feel|felt) _ (to|END)
    were        (know|wonder) _ (i|he|she|we|they|to)
    where       (we|they) _ (\w+ing|very|not|so|happy|late)
    whether     (the|bad|good|nice|cold|hot|warm) _ (is|was|forecast|END)
    write       (you|that|he|she) BE _ END|(the|all) _ (answer|way|thing|time|place)
"""
_LINES = [line.split(maxsplit=1) for line in _FRAMES.strip().splitlines()]
_AFTER_TOO = ("to", "for", ".", ",", "!", "?")
_REACH = 5  # tokens


@cache
def _frame(word: str) -> re.Pattern[str]:
    own = "|".join(pattern for typed, pattern in _LINES if typed == word)
    pattern = re.sub("[A-Z]{2,}", lambda name: f"({_CLASSES[name[0]]})", own)
    return re.compile(rf"(?<!\S)({pattern})(?!\S)")


def find(context: TokenContext) -> TokenEdit | None:
    word, index = context.word(), context.index
    if word == "to" and context.word(2) not in _AFTER_TOO:  # it is too common to search at each
        return None
    if context.word(1) == "-" or (index and context.token() != word):
        return None
    before = [token.lower() for token in context.tokens[max(0, index - _REACH) : index]]
    after = ["i" if token == "I" else token for token in context.tokens[index + 1 : index + _REACH]]
    if "_" in before or "_" in after:
        return None
    around = " ".join([*before, "_", *after])
    return context.write(MEANT[word]) if _frame(word).search(around) else None


RULE = Rule(
    name="sound-alike",
    error_type=ErrorType.WORD,
    triggers={typed for typed, _ in _LINES},
    find=find,
    explained_by=("word.pair.", "word.sound_alike"),
    prior=0.9,
    fixes=[
        "The news had a big {affect>effect} on her .",
        "The rain will {effect>affect} our plans .",
        "We might {loose>lose} the match .",
        "He wants to go to {collage>college} .",
        "Please {except>accept} my thanks .",
        "Everyone came {accept>except} Anna .",
        "The house is very {quite>quiet} at night .",
        "Have a {peace>piece} of cake .",
        "We are not {aloud>allowed} to run .",
    ],
    leaves_alone=[
        "They hope to effect a change .",
        "The screw is not loose .",
        "She made a collage of leaves .",
        "It gave me a peace of mind .",
        "Look at the collage .",
        "All you do is write .",
        "People there own boats .",
        "Are we past the worst ?",
        "Go buy train tickets .",
        "Do these things affect you ?",
    ],
)
