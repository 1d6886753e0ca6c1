"""Finds the passwords in a typed line, even a mistyped one, so that none is shown or recorded."""

import re

from scs.decks.tables import Tables
from scs.driver.signon import CHOICES, CONNECT, NODE, transaction_code

_PARAMETER = re.compile(
    r'(?<=[\s;,])(P|PWD?|PASS|PASSWD|PASSWORD)\s*=\s*("(?:[^"]|"")*+"|[^;]*[^;\s])', re.IGNORECASE
)
_OPENS_BASE = re.compile(r"(?:^|;)[\s.]*+(?:BA|BS|CH)", re.IGNORECASE)
_HAS_OTHER_P = re.compile(r"[\s.]*+(?:P|DE|DF)", re.IGNORECASE)  # PRINT, DEFINE and paging


def password_spans(line: str, tables: Tables, signed_on: bool) -> list[tuple[int, int]]:
    first = "".join(line.split(maxsplit=1)[:1])
    if not signed_on or transaction_code(first) in tables.transactions:
        return _in_sign_on(line, tables)
    if "=" not in line:
        return []
    other_p = _HAS_OTHER_P.match(line) and not _OPENS_BASE.search(line)
    spans, at = [], 0
    while found := _PARAMETER.search(line, at):
        is_password = found[1].upper() != "P" or not other_p
        spans += [found.span(2)] * is_password
        at = found.end(2 if is_password else 1)
    return spans


def _in_sign_on(line: str, tables: Tables) -> list[tuple[int, int]]:
    """In a line that is not understood, any unknown word may be the password."""
    codes = "|".join(re.escape(code) for code in tables.transactions if code != CONNECT)
    opening = rf"CONN(?:E|EC|ECT)?\s+{NODE}(?:\s+(?:{'|'.join(CHOICES)})(?!\S))?+|{codes}"
    start = re.match(rf"\s*(?:{opening})\s+", line, re.IGNORECASE)
    if start and len(given := line[start.end() :].rsplit(maxsplit=1)) == 2:
        return [(start.end(), start.end() + len(given[0]))]
    plain = {NODE, "HELP", "?", "STOP", "HOLD", "..OFF", *CHOICES, *tables.transactions}
    words = re.finditer(r"\S+", line)
    return [word.span() for word in words if transaction_code(word[0]) not in plain]
