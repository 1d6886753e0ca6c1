"""The settings of a session: what ``..SET`` and each dialect's DEFINE change."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from scs.charsets import CHARSETS, CODE_PAGES
from scs.decks.catalog import Decks
from scs.errors import Refusal
from scs.stairs.commands import Column, SortKey, columns_text
from scs.stairs.grammar import parse_columns, parse_sort_keys
from scs.stairs.languages import language_code
from scs.stairs.wording import DIALECT_FILES

NOTE_KINDS = ("SN", "HN", "DEF", "CODE", "TYPE")
LONGEST_LABEL = 60
_LONGEST_PAGE = 9999


class Page(NamedTuple):
    length: int = 24  # 0: no pauses
    lines: int = 24
    margin: int = 0

    def __str__(self) -> str:
        return f"({self.length},{self.lines},{self.margin})" if self.length else "0"


@dataclass(frozen=True)
class Settings:
    dialect: str = "CCL"
    language: str = "EN"
    short: bool = False
    trace: bool = False
    strict: bool = False
    delete_line: str = ""
    backspace: str = ""
    charset: str | None = None
    codepage: str | None = None
    page: Page | None = None  # None: the terminal's own
    width: int | None = None
    history: bool = False  # these four are PRINT's defaults
    sort: tuple[SortKey, ...] = ()
    queue: str = "OFFLINE"
    label: str = ""
    notes: tuple[str, ...] = ()  # what ..THES adds to each descriptor
    query_number: str = ""  # names the saved search that NCCL's SAVE adds to
    formats: Mapping[int, tuple[Column, ...]] = field(default_factory=dict)

    def assigned(self, name: str, value: str, decks: Decks) -> "Settings":
        """With one setting changed. An empty value gives back its default, where that is none."""
        word = value.upper()
        match name:
            case "DEFAULT" if not value:
                return Settings(dialect=self.dialect)
            case "DIALECT":
                return replace(self, dialect=_choice(name, word, DIALECT_FILES))
            case "LANGUAGE":
                code = (language_code(word) or word).upper()
                return replace(self, language=_choice(name, code, decks.languages))
            case "M":
                meant = next((mode for mode in _MODES if word and mode.startswith(word)), word)
                return replace(self, short=_choice(name, meant, _MODES) == "SHORT")
            case "TRACE":
                return replace(self, trace=yes_or_no(name, word))
            case "STRICT":
                return replace(self, strict=yes_or_no(name, word))
            case "HIST":
                return replace(self, history=yes_or_no(name, word))
            case "DL":
                return replace(self, delete_line=_editing(name, value))
            case "BS":
                return replace(self, backspace=_editing(name, value))
            case "CHARSET":
                charset = word.replace("-", "")
                return replace(self, charset=_choice(name, charset, CHARSETS) if word else None)
            case "CODEPAGE":
                page = word.removeprefix("CP").lstrip("0").zfill(3)
                return replace(self, codepage=_choice(name, page, CODE_PAGES) if word else None)
            case "PAGE":
                return replace(self, page=read_page(value) if value else None)
            case "WIDTH":
                return replace(self, width=_width(value) if value else None)
            case "SORT":
                return replace(self, sort=parse_sort_keys(value) if value else ())
            case "QUEUE":
                return replace(self, queue=_choice(name, word, decks.tables.queues))
            case "LABEL":
                return replace(self, label=checked_label(value))
            case "QN":
                if not re.fullmatch("[0-9]{0,9}", value):
                    raise Refusal("DLN0251E", field=name, value=value)
                return replace(self, query_number=value and str(int(value)))
            case "NOTES":
                kinds = [_choice(name, kind, NOTE_KINDS) for kind in word.split(",") if word]
                return replace(self, notes=tuple(kinds))
            case _ if re.fullmatch("F[0-9]{1,2}", name):
                formats = {**self.formats, int(name[1:]): parse_columns(value) if value else ()}
                return replace(self, formats={key: each for key, each in formats.items() if each})
        raise Refusal("DLN0401E", name=name, known=" ".join(Settings().assignments()))

    def assignments(self) -> dict[str, str]:
        """Every setting, as it would be typed."""
        return {
            "DIALECT": self.dialect,
            "LANGUAGE": self.language,
            "M": _MODES[not self.short],
            "TRACE": _YES_NO[not self.trace],
            "STRICT": _YES_NO[not self.strict],
            "DL": _character_text(self.delete_line),
            "BS": _character_text(self.backspace),
            "CHARSET": self.charset or "",
            "CODEPAGE": self.codepage or "",
            "PAGE": str(self.page or ""),
            "WIDTH": str(self.width or ""),
            "HIST": _YES_NO[not self.history],
            "SORT": ",".join(map(str, self.sort)),
            "QUEUE": self.queue,
            "LABEL": self.label,
            "NOTES": ",".join(self.notes),
            "QN": self.query_number,
            **{f"F{number}": columns_text(each) for number, each in sorted(self.formats.items())},
        }


_MODES = ("SHORT", "LONG")
_YES_NO = ("YES", "NO")


def read_page(value: str) -> Page:
    """``n`` or ``(pl,ln,mg)``. What is missing follows from pl = ln + mg."""
    number = r"\s*+([0-9]{1,4})?\s*+"
    found = re.fullmatch(rf"\({number}(?:,{number}(?:,{number})?)?\)|([0-9]{{1,4}})", value.strip())
    if not found or not any(found.groups()):
        raise Refusal("DLN0403E", value=value, limit=_LONGEST_PAGE)
    length, lines, margin = (
        None if each is None else int(each) for each in (found[1] or found[4], found[2], found[3])
    )
    if length is None:
        length = Page().length if lines is None else lines + (margin or 0)
    if margin is None:
        margin = 0 if lines is None else length - lines
    page = Page(length, length - margin if lines is None else lines, margin)
    fits = page.lines > 0 and margin >= 0 and page.lines + margin <= length <= _LONGEST_PAGE
    if not fits and any(page):
        raise Refusal("DLN0403E", value=value, limit=_LONGEST_PAGE)
    return page


def yes_or_no(name: str, word: str) -> bool:
    return _choice(name, {"Y": "YES", "N": "NO"}.get(word, word), _YES_NO) == "YES"


def checked_label(label: str) -> str:
    if len(label) > LONGEST_LABEL:
        raise Refusal("DLN0405E", limit=LONGEST_LABEL)
    return label


def _choice(name: str, word: str, choices: Collection[str]) -> str:
    if word not in choices:
        raise Refusal("DLN0402E", name=name, value=word, choices=" ".join(choices))
    return word


def _width(value: str) -> int:
    if not (re.fullmatch("[0-9]{2,3}", value) and int(value) >= 20):
        raise Refusal("DLN0414E", value=value)
    return int(value)


def _editing(name: str, value: str) -> str:
    """One character, or X'hh' for its code. X'00' is none."""
    if coded := re.fullmatch("X'([0-7][0-9A-F])'", value, re.IGNORECASE):
        value = chr(int(coded[1], 16)).strip("\0")
    # With one of these taken, no command could be typed to get it back.
    if len(value) > 1 or value.isalnum() or value in (" ", "=", "\r", "\n"):
        raise Refusal("DLN0404E", name=name)
    return value


def _character_text(character: str) -> str:
    return (
        character if character and character.isprintable() else f"X'{ord(character or chr(0)):02X}'"
    )
