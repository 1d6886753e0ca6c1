"""Finds a table's separator and its row of headings, and tells whose export it is."""

import csv
import re
from dataclasses import dataclass
from itertools import islice

from scs.formats import wos
from scs.formats.entries import Vocabulary, key, rules
from scs.formats.items import commas, semicolons
from scs.formats.routes import Kind, Routes
from scs.formats.text import LINE
from scs.formats.writing import CSV_MARK
from scs.layout import Layout

_SEPARATORS = ",;\t|"
_LINES_SEARCHED = 60


def _without_ids(names: str) -> list[str]:
    return semicolons(re.sub(r" \([0-9]+\)", "", names))


PLAIN = Vocabulary({}, named=True, markup=True)
OWN = Vocabulary({}, named=True, verbatim=True)
_SCOPUS = Vocabulary(
    {
        "source": None,  # it says "Scopus"
        **rules("AUTHOR", "authorfullnames", _without_ids),
        **rules("AFFILIATION", "affiliations", semicolons),
    },
    named=True,
    markup=True,
)
_EMBASE = Vocabulary(
    {
        **rules("CITATION", "source"),
        **rules("AFFILIATION", "authoraddresses", lambda text: text.split(" , ")),
        **rules("KEYWORD", "authorkeywords", commas),
    },
    named=True,
    markup=True,
)


@dataclass(frozen=True)
class Header:
    line: int
    separator: str
    names: list[str]
    vocabulary: Vocabulary
    known: frozenset[str]  # the names that have a place


def find_header(head: str, layout: Layout) -> Header | None:
    """The row near the top with most known names, and of such rows the widest and first."""
    best: Header | None = None
    for number, found in enumerate(islice(LINE.finditer(head), _LINES_SEARCHED), 1):
        for separator in _SEPARATORS:
            try:
                row = next(csv.reader([found[0]], delimiter=separator, skipinitialspace=True), [])
            except csv.Error:
                continue
            names = [name.strip() for name in row]
            if len(names) == 1 and set(names[0]) & set(_SEPARATORS):
                continue  # another separator is the right one
            vocabulary = _vocabulary(names)
            routes = Routes(layout, vocabulary)
            short = {name for name in names if 0 < len(name) < 80}
            known = frozenset(name for name in short if routes[name].kind is not Kind.NOWHERE)
            header = Header(number, separator, names, vocabulary, known)
            if any(names) and (best is None or _is_better(header, best)):
                best = header
    return best


def _is_better(header: Header, best: Header) -> bool:
    if header.line == best.line:
        return (len(header.known), len(header.names)) > (len(best.known), len(best.names))
    # Cells of data such as "de", "no" and "NA" spell labels, so those alone prove nothing.
    words = [sum(len(key(name)) > 2 for name in each.known) for each in (header, best)]
    filled = [sum(map(bool, each.names)) for each in (header, best)]
    return len(header.known) > len(best.known) and (words[0] > words[1] or filled[0] > filled[1])


def _vocabulary(names: list[str]) -> Vocabulary:
    keys = set(map(key, names))
    if CSV_MARK in names:
        return OWN
    if {"pt", "au", "ti"} <= keys and keys & {"bp", "di", "c1", "j9", "z9", "vl"}:
        return wos.VOCABULARY
    if "eid" in keys or {"sourcetitle", "citedby"} <= keys:
        return _SCOPUS
    if "authornames" in keys and any(each.startswith(("embase", "emtree", "pui")) for each in keys):
        return _EMBASE
    return PLAIN
