"""BibTeX and biblatex, an entry at a time. Repeated keys and fields lose nothing."""

import calendar
import re
from collections.abc import Iterator

from scs.formats.crossrefs import inheriting
from scs.formats.entries import BadRecord, Entry, Field, Vocabulary, rules
from scs.formats.items import scopus_number, semicolons
from scs.formats.latex import plain_text, verbatim
from scs.formats.names import COMMON_NAMES
from scs.formats.report import excerpt
from scs.formats.signs import refuse_joined
from scs.formats.tagged import chunks
from scs.formats.text import Text

# A bracket followed by prose, as in "@mentions (like this)", opens no entry.
_OPENING = r"@[ \t]*([A-Za-z]+)\s*(\{|\((?![\w ]+\)))"
_START = re.compile(rf"[ \t]*{_OPENING}")
_NEXT = re.compile(rf"^[ \t]*%.*|(?<![\w.]){_OPENING}", re.MULTILINE)
_KEY = re.compile(r"\s*([^,=]*?|[^,\s{\"]*?)\s*(?:,|(?=[})]\s*$))")
_GAP = re.compile(r"(?:[\s,]|%.*)*")
_NAME = re.compile(r"([^\s=,{}\"#][^=,{}\"#\n]*?)\s*=")
_PIECE = re.compile(r"\s*(?:([{\"])|([^\s,{}()\"#]+))?")
_JOIN = re.compile(r"\s*#")
_DELIMITER = re.compile(r'\\.|[{}"]', re.DOTALL)
_ANY_DELIMITER = re.compile(r'\\"|[{}"]')
_STRAY_FIELD = re.compile(r"^[\s,]*\w+\s*=\s*[{\"0-9]", re.MULTILINE)
_AND = re.compile(r"[{}]|\sand\s", re.IGNORECASE)
_AFFILIATION_MARKS = re.compile(r"(?<=\.)[a-z](?: [a-z])*$")  # Scopus: "Li, L.Z.a b"

VOCABULARY = Vocabulary(
    {
        **COMMON_NAMES,
        **rules("ACCESSION", "uniqueid url(eid) > pmid pubmedid > citationkey"),
        **rules("PAGES", "pages > artnumber articlenumber eid"),
        **rules("PLACE", "address location"),
        **rules("SOURCE", "howpublished"),
        **rules("AFFILIATION", "affiliation affiliations", semicolons),
        **rules("DOCTYPE", "documenttype > type > entrytype", semicolons),
        **dict.fromkeys(["source", "key", "id", "venue", "pdf"]),
    },
    named=True,
    markup=True,
)


def recognises(text: Text) -> bool:
    return any(_START.match(line) for line in text.head.splitlines())


def entries(text: Text) -> Iterator[Entry]:
    return inheriting(_as_written(text), VOCABULARY, text.source)


def _as_written(text: Text) -> Iterator[Entry]:
    macros = {name.lower(): name for name in calendar.month_abbr if name}
    for position, lines in chunks(text, _START.match):
        yield from _Parser(text, position, "".join(lines), macros).entries()


class _Parser:
    """Reads from one line that starts with @ to the next, so a lost brace spoils one entry."""

    def __init__(self, text: Text, position: int, chunk: str, macros: dict[str, str]) -> None:
        self._source = text.source
        self._line = position
        self._chunk = chunk
        self._macros = macros
        self._at = 0
        self._delimiter = _DELIMITER

    def entries(self) -> Iterator[Entry]:
        opening = self._next()
        while opening:
            start, kind = opening.start(), opening[1].lower()
            line = self._line + self._chunk.count("\n", 0, start)
            self._at = opening.end()
            if kind in ("comment", "preamble"):
                self._at = _end_of_group(self._chunk, self._at)
                opening = self._next()
                continue
            try:
                key = "" if kind == "string" else self._key()
                values = self._values("}" if opening[2] == "{" else ")")
                end, opening = self._at, self._next()
                after = opening.start() if opening else len(self._chunk)
                last = self._line + self._chunk.count("\n", 0, end)
                refuse_joined(self._source, last, self._chunk[end:after])
                if _STRAY_FIELD.search(self._chunk[end:after]):
                    raise BadRecord("a brace too many ends the entry before its last field")
            except BadRecord as fault:
                yield Entry(line, self._chunk[start:], (), VOCABULARY, str(fault))
                return
            if kind == "string":
                self._macros |= {name.lower(): value for name, value in values}
                self._source.preamble += self._chunk[start:end] + "\n"
            else:
                fields = [("citationkey", key), ("entrytype", kind), *_plain(values)]
                yield Entry(line, self._chunk[start:after], fields, VOCABULARY)

    def _next(self) -> re.Match[str] | None:
        return next((each for each in _NEXT.finditer(self._chunk, self._at) if each[1]), None)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self._chunk, self._at):
            self._at = found.end()
        return found

    def _key(self) -> str:
        found = self._take(_KEY)
        return found[1] if found else ""

    def _values(self, closing: str) -> list[tuple[str, str]]:
        """Exporters escape a brace with a backslash, but one may also just end a Windows path."""
        start, self._delimiter = self._at, _DELIMITER
        try:
            return list(self._fields(closing))
        except BadRecord:
            self._at, self._delimiter = start, _ANY_DELIMITER
            return list(self._fields(closing))

    def _fields(self, closing: str) -> Iterator[tuple[str, str]]:
        while self._take(_GAP) and not self._chunk.startswith(closing, self._at):
            if not (name := self._take(_NAME)):
                rest = excerpt(self._chunk[self._at :].partition("\n")[0])
                raise BadRecord(
                    f'a field such as title = {{...}} must stand at "{rest}"'
                    if rest
                    else f"the entry's closing {closing} is missing, or a brace in it is not closed"
                )
            value = self._piece(name[1])
            while self._take(_JOIN):
                value += self._piece(name[1])
            yield name[1], value
        self._at += 1

    def _piece(self, field: str) -> str:
        found = self._take(_PIECE)
        assert found
        opener, word = found.groups("")
        if not opener:
            if word[:1].isalpha() and word.lower() not in self._macros and field.lower() != "month":
                self._source.warn(self._line, "a name with no @string was taken as text", word)
            return self._macros.get(word.lower(), word)
        depth = int(opener == "{")
        for mark in self._delimiter.finditer(self._chunk, self._at):
            depth += (mark[0] == "{") - (mark[0] == "}")
            if depth == 0 and mark[0] == ("}" if opener == "{" else '"'):
                start, self._at = self._at, mark.end()
                return self._chunk[start : mark.start()]
        raise BadRecord(f"the {opener} that opens {excerpt(field)} is not closed")


def _end_of_group(chunk: str, start: int) -> int:
    depth = 1
    for mark in _DELIMITER.finditer(chunk, start):
        depth += (mark[0] == "{") - (mark[0] == "}")
        if not depth:
            return mark.end()
    return len(chunk)


def _plain(values: list[tuple[str, str]]) -> Iterator[Field]:
    from_scopus = ("source", "Scopus") in values
    for name, value in values:
        match name := name.lower():
            case "author" | "editor":
                names = [plain_text(each) for each in _names(value) if each.strip() != "others"]
                yield name, [_AFFILIATION_MARKS.sub("", n) if from_scopus else n for n in names]
            case "url" | "doi":
                yield name, verbatim(value)
                yield "url(eid)", scopus_number(value)
            case "crossref" | "xdata":
                yield name, value
            case "pages" | "date" | "issn" | "isbn":
                yield name, plain_text(value).replace("–", "-")
            case _:
                yield name, plain_text(value)


def _names(value: str) -> Iterator[str]:
    """Split at each "and" that no braces protect."""
    depth = start = 0
    for mark in _AND.finditer(value):
        depth += (mark[0] == "{") - (mark[0] == "}")
        if depth == 0 and len(mark[0]) > 1:
            yield value[start : mark.start()]
            start = mark.end()
    yield value[start:]
