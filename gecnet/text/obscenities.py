"""Obscene words and slurs, which no correction may bring into a text."""

import re

_OBSCENITY = re.compile(
    r"""\w*(?:fuck|bitch|whor(?:e|ing)|bullshit|asshole|arsehole|cocksuck|blowjob|handjob)\w*
    | (?:shit|piss|wank|slut|cunt|twat|porn|dickhead|masturbat|nigg(?:er|a(?!rd))|fagg|goddam)\w*
    | (?:anal|anus|arse|ass|bastard|bollock|boner|boob|bugger|butt|chink|clit|clitoris|cock|coon
        |crap|crappy|cum|dago|damn|dick|dildo|douche|dyke|fag|fart|gook|hooker|horny|jackass|jap
        |jizz|kike|negro|orgasm|orgy|paki|penis|prick|pussy|pussies|rape|raped|raping|rapist|retard
        |retarded|semen|spic|tit|titty|titties|tranny|turd|vagina|wop)(?:s|(?<=[so])es)?""",
    re.VERBOSE,
)


def is_obscene(word: str) -> bool:
    return _OBSCENITY.fullmatch(word.lower()) is not None
