"""The plain text of a BibTeX value. A command that is not known keeps its name: no word is lost."""

import re
import unicodedata
from functools import cache

_ACCENTS = {
    **dict(zip("`'^~=.\"", "\u0300\u0301\u0302\u0303\u0304\u0307\u0308", strict=True)),
    **dict(zip("urHvdckb", "\u0306\u030a\u030b\u030c\u0323\u0327\u0328\u0331", strict=True)),
}
_ACCENTED = re.compile(
    r"""\\([`'^~=."]|[urHvdckb](?![A-Za-z])) \s* (\{\s*)? (\{)?
    (?: \\([ij])(?![A-Za-z])(?:\{\}|\ )? | ([^\W\d_][\u0300-\u036f]*) ) (?(3)\}) (?(2)\s*\})""",
    re.VERBOSE,
)
_TOKEN = re.compile(r"\\([A-Za-z]+)( *)(\{(?!\}))?|\\(.)|[{}]|(?<=[\w.,])~(?=\S)|-{2,3}|``|''")
_MATHS = re.compile(r"(?<!\\)\$(?! )([^$]*[^$ \\])\$(?![0-9])")
_ADDRESS = re.compile(r"\\url\{([^{}]*)\}|(https?://[^\s{}]+)")
_LINK = re.compile(r"\\href\{([^{}]*)\}\{([^{}]*)\}")
_LIGATURES = {"{": "", "}": "", "~": " ", "--": "–", "---": "—", "``": "“", "''": "”"}
_ESCAPES = {"\\": " ", ",": " ", ";": " ", "-": "", "/": "", "!": "", "(": "", ")": "", "@": ""}
_STYLES = {"em", "it", "bf", "sc", "rm", "tt", "sl", "sf", "relax", "itshape", "bfseries", "par"}


def plain_text(value: str) -> str:
    # Addresses stand at the odd places, and a tilde or two dashes in one are no ligature.
    pieces = _ADDRESS.split(_LINK.sub(r"\2 \\url{\1}", value))
    text = "".join(
        verbatim(piece) if place % 3 else _converted(piece)
        for place, piece in enumerate(pieces)
        if piece
    )
    return " ".join(unicodedata.normalize("NFC", text).split())


def verbatim(value: str) -> str:
    value = re.sub(r"\\url(?=\{)|\\(?=[_%&#~$])", "", value).replace("\\textunderscore", "_")
    return value.replace("{", "").replace("}", "")


def _converted(text: str) -> str:
    text = _MATHS.sub(lambda found: re.sub(r"(?<!\\)[_^]", "", found[1]), text)
    for _ in range(2):  # Vietnamese letters carry two accents
        text = _ACCENTED.sub(lambda found: (found[4] or found[5]) + _ACCENTS[found[1]], text)
    return _TOKEN.sub(_token, text)


def _token(found: re.Match[str]) -> str:
    name, blanks, argument, escaped = found.groups()
    if escaped:
        return _ESCAPES.get(escaped, escaped)
    if not name:
        return _LIGATURES[found[0]]
    if symbol := _symbols().get(name):
        # The blank in "Stra\ss e" only ends the command.
        return (
            symbol if len(name) <= 2 and symbol.isalpha() and symbol < "\u0370" else symbol + blanks
        )
    return "" if argument or name in _STYLES else name + blanks


@cache
def _symbols() -> dict[str, str]:
    from pylatexenc.latexencode import get_builtin_uni2latex_dict

    command = re.compile(r"(?:\\ensuremath\{)?\\([A-Za-z]+)\}?")
    known = sorted(get_builtin_uni2latex_dict().items(), reverse=True)
    symbols = {found[1]: chr(code) for code, tex in known if (found := command.fullmatch(tex))}
    return symbols | {"aa": "å", "AA": "Å", "ldots": "…", "dots": "…", "textbar": "|"}
