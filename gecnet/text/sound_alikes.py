"""Real words that are typed for others which sound or look like them.

A tagger has one label for all of them, so what it learns of one pair serves the rest. A word can
stand for only one other here; a second reading needs a label of its own.
"""

# Each of a pair is typed for the other.
_BOTH_WAYS = """accept/except advice/advise affect/effect affects/effects allowed/aloud bare/bear
    board/bored brake/break breath/breathe choose/chose cloths/clothes coarse/course
    complement/compliment conscience/conscious council/counsel dairy/diary desert/dessert
    device/devise feel/fill feet/feat flour/flower form/from heal/heel
    hear/here heard/herd hole/whole hour/our knew/new know/now later/latter lead/led lessen/lesson
    loose/lose mail/male meat/meet moral/morale of/off passed/past patience/patients peace/piece
    personal/personnel plain/plane pray/prey price/prize principal/principle quiet/quite rain/reign
    raise/rise right/write road/rode role/roll safe/save sail/sale scene/seen sea/see sight/site
    some/sum son/sun stair/stare stationary/stationery steal/steel suit/suite tail/tale than/then
    their/there thing/think things/thinks though/thought threw/through to/too trail/trial
    waist/waste wait/weight weak/week wear/ware weather/whether were/where which/witch wood/would"""
# Only the first of a pair is typed for the second.
_ONE_WAY = """belief/believe beliefs/believes bee/be bough/bought buy/by choice/choose
    collage/college collages/colleges costumer/customer costumers/customers dose/does
    defiantly/definitely effected/affected effecting/affecting excepted/accepted exited/excited
    exiting/exciting fell/feel felling/feeling filed/field fried/friend grate/great hart/heart
    hopping/hoping leaved/lived looses/loses loosing/losing manger/manager
    massage/message massages/messages mater/matter modem/modern nigh/night pleas/please
    polices/policies proof/prove sill/still singed/signed staring/starting
    tough/though tree/three tying/trying wan/want wander/wonder whit/with withe/white wold/world
    writhing/writing yeas/years"""
_CONTRACTIONS = {
    "its": "it 's",
    "your": "you 're",
    "whose": "who 's",
    "lets": "let 's",
    "cant": "ca n't",
    "wont": "wo n't",
}


def _pairs(text: str) -> list[tuple[str, str]]:
    return [(first, second) for first, second in (pair.split("/") for pair in text.split())]


# The word that was typed, and the tokens that were meant.
MEANT: dict[str, str] = {
    **dict(_pairs(_ONE_WAY)),
    **dict(_pairs(_BOTH_WAYS)),
    **{second: first for first, second in _pairs(_BOTH_WAYS)},
    **_CONTRACTIONS,
}
