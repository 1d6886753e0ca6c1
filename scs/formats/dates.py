"""Dates as catalogues, databases and spreadsheets write them."""

import calendar
import re
from functools import lru_cache
from typing import NamedTuple

AMBIGUOUS = "day and month cannot be told apart, so the date holds the year alone"
IMPOSSIBLE = "no such day or month, so the date holds the year alone"
UNREAD = "a date is a bare number, as from a spreadsheet, so the date holds the year alone"
NO_YEAR = "a date without a year of four digits was left out"

# English, French, German, Italian, Spanish, Portuguese and Dutch; any three letters or more.
_MONTH_NAMES = (
    "january janvier januar jänner gennaio enero janeiro januari",
    "february février fevrier februar febbraio febrero fevereiro februari",
    "march mars märz maerz mrz marzo março maart mrt",
    "april avril aprile abril",
    "may mai maggio mayo maio mei",
    "june juin juni giugno junio junho",
    "july juillet juli luglio julio julho",
    "august août aout agosto augustus",
    "september septembre settembre septiembre setembro",
    "october octobre oktober ottobre octubre outubro",
    "november novembre noviembre novembro",
    "december décembre decembre dezember dicembre diciembre dezembro",
)
_MONTHS = {
    name[:length]: month
    for month, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in range(3, len(name) + 1)
    if name[:length] != "jui"
}
_YEAR = r"(?<![0-9])(1[0-9]{3}|2[01][0-9]{2})(?![0-9])"
_ANY_YEAR = re.compile(_YEAR)
_STORED = re.compile(r"(?!0000|9999)([0-9]{4})(?:-(0[1-9]|1[0-2])(?:-([0-9]{2}))?|\.0+)?")
_PACKED = re.compile(r"([12][0-9]{3})([01][0-9])([0-3][0-9])?(?:T?[0-9]{6}(?:\.[0-9]|Z)?)?")
# A second separator unlike the first makes a span, as in 1979-07/08.
_YEAR_FIRST = re.compile(
    _YEAR + r" ?([-/.年 ]) ?([0-9]{1,2})(?![0-9a-z])(?: ?(?:\2|[月 ]) ?([0-9]{1,2})(?![0-9]))?"
)
_YEAR_LAST = re.compile(r"(?<![0-9])(?:([0-9]{1,2}) ?[-/. ] ?)?([0-9]{1,2}) ?[-/.] ?" + _YEAR)
_SHORT = re.compile(r"[0-9]{1,2}[-/.][0-9]{1,2}(?:[-/.][0-9]{2})?")
_TIME = re.compile(r"[T ][0-9]{1,2}:[0-9]{2}\S*(?: ?[+-][0-9]{4})?")
_WORD = re.compile(r"[^\W\d_]+")
_DAY_BEFORE = re.compile(
    r"(?<![0-9])([0-9]{1,2})(?:st|nd|rd|th|er|º)?\.?(?: ?[-–] ?[0-9]{1,2}\w{0,2})?"
    r"(?: of| de)?[-./ ]{0,2}$"
)
_CORRECTED = re.compile(r"[0-9]{4},? \[?i\. ?e\.,? ?(?=[0-9]{4})")  # a catalogue's 1979 [i.e. 1980]
_DAY_AFTER = re.compile(r"^[-.,/ ]{0,2}([0-9]{1,2})(?![0-9])")


class Date(NamedTuple):
    value: int  # yyyymmdd with zeros for what is not known; 0 without a year
    doubt: str = ""


@lru_cache(maxsize=4096)
def read_date(text: str, known_year: int = 0) -> Date:
    """`known_year` completes a date such as "DEC 16", whose year stands in another field."""
    text = _CORRECTED.sub("", _TIME.sub("", text)).strip()
    if found := _STORED.fullmatch(text) or _PACKED.fullmatch(text):
        return _date(*(int(part or 0) for part in found.groups()))
    stated = _ANY_YEAR.search(text)
    year = int(stated[1]) if stated else known_year
    if not year:
        return Date(0, NO_YEAR)
    for word in _WORD.finditer(text):
        if month := _MONTHS.get(word[0].lower()):
            return _date(year, month, _day_beside(text, word, None if stated else year % 100))
    if found := _YEAR_FIRST.match(text, stated.start() if stated else 0):
        month, day = int(found[3]), int(found[4] or 0)
        return _date(year, 0 if month > 12 and not day else month, day)  # 1979-80 is a span
    if (found := _YEAR_LAST.search(text)) and int(found[3]) == year:
        return _either_order(year, int(found[1] or 0), int(found[2]))
    if _SHORT.fullmatch(text):
        return Date(year * 10_000, AMBIGUOUS)
    return Date(year * 10_000, UNREAD if not stated and re.search("[0-9]{5}", text) else "")


def _day_beside(text: str, month: re.Match[str], short_year: int | None) -> int:
    before = _DAY_BEFORE.findall(text[: month.start()])
    after = _DAY_AFTER.findall(text[month.end() :])
    days = [int(day) for day in before + after]
    if not before and days == [short_year] and text[month.end()] == "-":
        return 0  # a spreadsheet's Jul-79
    return days[0] if days else 0


def _either_order(year: int, first: int, second: int) -> Date:
    if 0 < first <= 12 and 0 < second <= 12 and first != second:
        return Date(year * 10_000, AMBIGUOUS)
    return _date(year, first, second) if first and second > 12 else _date(year, second, first)


def _date(year: int, month: int, day: int) -> Date:
    if month > 12 or (day and not (month and day <= calendar.monthrange(year, month)[1])):
        return Date(year * 10_000, IMPOSSIBLE)
    return Date(year * 10_000 + month * 100 + day)
