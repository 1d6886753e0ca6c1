"""The commands of NCCL, each with its one abbreviation."""

import re

ABBREVIATIONS = {
    "BACK": "BK",
    "BASE": "BS",
    "DEFINE": "DF",
    "DELETE": "DL",
    "DISPLAY": "DS",
    "FIND": "FD",
    "HELP": "H",
    "INFO": "IN",
    "MORE": "MR",
    "NEWS": "NW",
    "OWN": "OW",
    "PRINT": "PR",
    "SAVE": "SV",
    "SHOW": "SW",
    "STOP": "ST",
}
_MEANT = {"?": "HELP"} | {each: pair[0] for pair in ABBREVIATIONS.items() for each in pair}
_WORD = re.compile(r"\s*([^\W\d_]+|\S?)")


def command_named(word: str) -> str | None:
    return _MEANT.get(word.upper())


def first_word(text: str) -> re.Match[str]:
    """Blanks are not significant, so ``sv3`` is SAVE."""
    found = _WORD.match(text)
    assert found, "the pattern matches any text"
    return found
