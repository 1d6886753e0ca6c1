"""The HTML and JATS that publishers leave in titles and abstracts."""

import html
import re

_INLINE = "i|b|u|em|strong|sub|sup|inf|scp|sc|span|italic|bold|underline|monospace|ext-link"
_BLOCKS = "p|div|title|sec|list|list-item|h[1-6]"
_TAG = re.compile(rf"<(/?)(?:jats:|ns\d:)?(?:({_INLINE})|({_BLOCKS}))(?: [\w:-]+=[^<>]*)?>", re.I)
_BREAK = re.compile(r"<br ?/>", re.IGNORECASE)
ENTITY = re.compile(r"&(?:[A-Za-z][A-Za-z0-9]{1,8}|#[0-9]{2,6}|#x[0-9A-Fa-f]{2,5});")


def without_markup(text: str) -> str:
    """Only a tag that is opened and closed counts, so "x<b>y" and "the <p> element" stay."""
    tags = {(slash, (inline or block).lower()) for slash, inline, block in _TAG.findall(text)}
    paired = {name for slash, name in tags if slash and ("", name) in tags}

    def dropped(tag: re.Match[str]) -> str:
        return tag[0] if (tag[2] or tag[3]).lower() not in paired else " " if tag[3] else ""

    plain = ENTITY.sub(_character, _BREAK.sub(" ", _TAG.sub(dropped, text)))
    return text if plain == text else " ".join(plain.split())


def _character(entity: re.Match[str]) -> str:
    character = html.unescape(entity[0])
    is_one = len(character) == 1 and character != "\ufffd"  # "&notable;" is no "¬able;"
    return character if is_one and (character.isprintable() or character.isspace()) else entity[0]
