"""The small parts of a message: keywords, strings, numbers and information lists."""

import re
from functools import lru_cache

import pyparsing as pp

from scs.rdx.codes import Code, Declined
from scs.rdx.framing import DATA_BYTES
from scs.rdx.messages import InfoList, Item
from scs.stairs.parsing import built, finished

NAME_LENGTH = 64

# Quoted and bare stretches that touch make one string. The arrow means THROUGH.
_STRING = r"(?:\\.|'(?:\\.|[^'\\])*'|-(?!>)|[^-\s,;'`\\>])+"
_ENDS = r"(?=[\s,>]|->|$)"
_CHARACTER = re.compile(r"\\?.")


def keyword(word: str, *abbreviations: str, ends: str = _ENDS) -> pp.ParserElement:
    """Gives the word in full. In quotes it is no keyword."""
    spellings = "|".join([word, *abbreviations])
    return built(pp.Regex(f"(?ai:{spellings}){ends}"), lambda _: word)


def _text(string: str) -> str:
    return "".join([each[-1] for each in _CHARACTER.findall(string) if each != "'"])


def _key(string: str) -> str:
    """Wild cards work inside quotes too. A backslash makes one punctuation, which keys ignore."""
    return _text(_CHARACTER.sub(lambda each: " " if each[0] in (r"\*", r"\?") else each[0], string))


def _credentials(string: str) -> tuple[str, ...]:
    """Cuts at bare slashes; if there is none, the whole was quoted, and at those in quotes."""
    parts = [""]
    for each in re.findall(r"'(?:\\.|[^'\\])*'|\\?.", string):
        if each == "/" and len(parts) < 3:
            parts.append("")
        else:
            parts[-1] += _text(each)
    return tuple(parts if len(parts) > 1 else parts[0].split("/", 2))


def _has_password(_text: str, _at: int, tokens: pp.ParseResults) -> bool:
    return len(tokens[0]) > 1


def _is_name(_text: str, _at: int, tokens: pp.ParseResults) -> bool:
    name: str = tokens[0]
    return bool(name.strip()) and name.isprintable() and len(name) <= NAME_LENGTH


_string = pp.Regex(_STRING + _ENDS)
COMMAS = pp.Opt(pp.Regex(r",[\s,]*")).suppress()  # a comma delimits as a blank does
TEXT = built(_string.copy(), _text)
KEY = built(_string.copy(), _key)
CREDENTIALS = built(_string.copy(), _credentials).add_condition(_has_password)
NAME = TEXT.copy().add_condition(_is_name)
NUMBER = built(pp.Regex(r"`?[-+]?[0-9]{1,18}" + _ENDS), lambda digits: int(digits.lstrip("`")))
REFERENCE = pp.FollowedBy("`") + NUMBER | TEXT

_ITEM = built(
    pp.Word(pp.alphas, pp.alphanums + "_")
    + pp.Suppress("(")
    + pp.Word(pp.nums, max=9)
    + pp.Opt(pp.Opt(",").suppress() + pp.Char("TCPtcp"))
    + pp.Suppress(")"),
    lambda name, size, form="T": Item(name.upper(), int(size), form.upper()),
)
_ITEMS = finished(_ITEM + pp.ZeroOrMore(pp.Opt(",").suppress() + _ITEM) + pp.StringEnd())


@lru_cache(maxsize=64)  # a client sends the same list for every row
def _info_list(text: str = "") -> InfoList:
    if not text:
        return ()
    try:
        items: InfoList = tuple(_ITEMS.parse_string(text[1:]))
    except pp.ParseException:
        raise Declined(Code.INFLIST_ERR) from None
    sizes = [item.size for item in items]
    if min(sizes) == 0 or sum(sizes) > DATA_BYTES:
        raise Declined(Code.INFLIST_ERR)
    return items


INFO = built(pp.Opt(pp.Regex(">.*")), _info_list)
