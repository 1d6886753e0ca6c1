"""A source as text. Its encoding is named, marked or evident; it is never merely guessed."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain

from scs.errors import Failure
from scs.formats.entries import key
from scs.formats.evidence import WesternEvidence
from scs.formats.marc8 import CATALOGUE_SETS
from scs.formats.source import Source

NAME_IT = "name the file's encoding with --encoding"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),  # before UTF-16, whose mark begins the same
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""")
LINE = re.compile(r"[^\r\n]*(?:\r*\n|\r)|[^\r\n]+")
_UNDECODED = re.compile("[\udc80-\udcff]")
_MARK = "\ufeff"


def encoding_named(name: str) -> str:
    """The one spelling of an encoding that an operator names. Raises LookupError or ValueError."""
    if key(name) in CATALOGUE_SETS:
        return key(name)
    "a".encode(name)  # base64 and the like are codecs too
    return codecs.lookup(name).name.removesuffix("-sig")


class Text:
    def __init__(self, source: Source) -> None:
        self.source = source
        self._stated = _stated_encoding(source)
        self.encoding = self._stated or "utf-8"
        self.head = source.head.decode(self.encoding, "replace").lstrip(_MARK)
        self._damaged = False
        self._line = 1
        self._western: WesternEvidence | None = None

    def blocks(self) -> Iterator[str]:
        decoder = codecs.getincrementaldecoder(self.encoding)()
        only_ascii = self._stated is None
        for number, chunk in enumerate(chain(self.source.chunks(), [b""])):
            if self._western:
                block = self._as_western(chunk, self._western)
            else:
                pending = decoder.getstate()[0]
                try:
                    block = decoder.decode(chunk, final=not chunk)
                except UnicodeError as error:
                    block = self._recovered(decoder, pending, chunk, error, only_ascii)
            only_ascii = only_ascii and block.isascii()
            self._line += block.count("\n") or block.count("\r")
            yield block if number else block.lstrip(_MARK)

    def lines(self) -> Iterator[str]:
        """With their ends. The byte-order marks that joined files keep are dropped."""
        unended: list[str] = []
        for block in self.blocks():
            unended.append(block)
            if "\n" not in block and "\r" not in block:
                self.source.check_size(self._line, sum(map(len, unended)))
                continue
            block = "".join(unended)
            if _MARK in block:
                block = block.replace("\n" + _MARK, "\n").lstrip(_MARK)
            if "\r" in block:
                *lines, last = LINE.findall(block)
            else:
                lines, last = _ended_lines(block)
            yield from lines
            unended = [last]
        yield from LINE.findall("".join(unended))

    def damage(self, raw: str, first_line: int) -> str:
        """Why this part of the text cannot be trusted, if it holds a byte that was not decoded."""
        found = self._damaged and _UNDECODED.search(raw)
        if not found:
            return ""
        line = first_line + raw.count("\n", 0, found.start())
        return (
            f"byte 0x{ord(found[0]) & 0xFF:02X} on line {line} is not UTF-8; mend it, or {NAME_IT}"
        )

    def _recovered(
        self,
        decoder: codecs.IncrementalDecoder,
        pending: bytes,
        chunk: bytes,
        error: UnicodeError,
        only_ascii: bool,
    ) -> str:
        data = pending + chunk
        start = error.start if isinstance(error, UnicodeDecodeError) else 0
        if self.encoding != "utf-8":
            raise self._failure(data, start, f"this is not {self.encoding.upper()}")
        if only_ascii and hardly_utf8(data):
            kind = "not UTF-8; read as Windows-1252, which --encoding overrules"
            self.source.warn(self._line + data.count(b"\n", 0, start), kind)
            self.encoding, self._western = "cp1252", WesternEvidence()
            return self._as_western(data, self._western)
        # UTF-8 with a damaged spot: only the records that hold one are bad.
        self._damaged, decoder.errors = True, "surrogateescape"
        decoder.setstate((pending, 0))
        return decoder.decode(chunk, final=not chunk)

    def _as_western(self, data: bytes, evidence: WesternEvidence) -> str:
        if (start := evidence.doubt(data)) is not None:
            raise self._failure(data, start, "this is neither UTF-8 nor clearly Windows-1252")
        return data.decode("cp1252")

    def _failure(self, data: bytes, start: int, cause: str) -> Failure:
        line = self._line + data[:start].decode(self.encoding, "replace").count("\n")
        return self.source.failure(line, f"{cause}; {NAME_IT}")


def _ended_lines(block: str) -> tuple[list[str], str]:
    """And what follows the last. For long lines, find is several times quicker than split."""
    lines, start = [], 0
    while end := block.find("\n", start) + 1:
        lines.append(block[start:end])
        start = end
    return lines, block[start:]


def hardly_utf8(data: bytes) -> bool:
    """Other encodings form a valid UTF-8 sequence now and then, by chance."""
    text = data.decode("utf-8", "surrogateescape")
    undecoded = len(_UNDECODED.findall(text))
    return undecoded > 2 * (len(text) - len(text.encode("ascii", "ignore")) - undecoded)


def _stated_encoding(source: Source) -> str | None:
    head = source.head
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    named = source.encoding
    if named in CATALOGUE_SETS:  # these apply to ISO 2709 alone
        named = None
    if named and named != "utf-16":
        return named
    even, odd = head[0:2000:2].count(0), head[1:2000:2].count(0)
    if named or max(even, odd) > 10 * min(even, odd) + len(head[:2000]) // 16:
        return "utf-16-be" if even > odd else "utf-16-le"
    if declared := _DECLARED.match(head):
        name = declared[1].decode()
        try:
            # A declaration that can be read as ASCII is not in UTF-16, whatever it says.
            if "<".encode(name) == b"<" and codecs.lookup(name).name != "utf-8":
                return codecs.lookup(name).name
        except (LookupError, UnicodeError):
            raise source.failure(1, f"the encoding {name} is unknown; {NAME_IT}") from None
    return None
