"""Values of formatted fields, as searchers type and read them."""

import calendar
import re

from scs.errors import Refusal
from scs.layout import FormattedField, Scale

_NUMBER = re.compile(r"[0-9]{1,18}")
_YEAR = re.compile(r"[0-9]{4}|[0-9]{2}")
_DATE = re.compile(r"([0-9]{4}|[0-9]{2})(?:[-./]([0-9]{1,2})(?:[-./]([0-9]{1,2}))?)?")
_PACKED_DATE = re.compile(r"([0-9]{4})([0-9]{2})([0-9]{2})")


def read_value(field: FormattedField, text: str) -> int:
    """The stored form of a typed value. A date starts with its year; two digits are 19xx."""
    match field.scale:
        case Scale.NUMBER if _NUMBER.fullmatch(text):
            return int(text)
        case Scale.YEAR if _YEAR.fullmatch(text):
            return _year(text)
        case Scale.DATE if found := _DATE.fullmatch(text) or _PACKED_DATE.fullmatch(text):
            year, month, day = _year(found[1]), int(found[2] or 1), int(found[3] or 1)
            if 1 <= month <= 12 and 1 <= day <= calendar.monthrange(year, month)[1]:
                return year * 10_000 + int(found[2] or 0) * 100 + int(found[3] or 0)
    if "$" in text:
        raise Refusal("DLN0255E", field=field.name)
    refusals = {Scale.NUMBER: "DLN0251E", Scale.YEAR: "DLN0252E", Scale.DATE: "DLN0253E"}
    raise Refusal(refusals[field.scale], field=field.name, value=text)


def bounds(field: FormattedField, text: str) -> tuple[int, int]:
    """The least and greatest stored values that a typed one covers: 1979-07 is all of July."""
    value = read_value(field, text)
    if field.scale is not Scale.DATE or value % 100:
        return value, value
    return value, value + (99 if value % 10_000 else 9_999)


def show_value(field: FormattedField, value: int) -> str:
    if field.scale is Scale.NUMBER:
        return str(value)
    if field.scale is Scale.YEAR:
        return f"{value:04}"
    year, month, day = value // 10_000, value // 100 % 100, value % 100
    return f"{year:04}" + "".join(f"-{part:02}" for part in (month, day) if part)


def _year(digits: str) -> int:
    return int(digits) + (1900 if len(digits) == 2 else 0)
