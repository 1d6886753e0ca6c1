"""Reads a thesaurus in any of its forms, which it tells by content."""

import gzip
import re
import zlib
from os import PathLike

from scs.decoding import decode
from scs.errors import Failure
from scs.formats import skos
from scs.formats.signs import records_in
from scs.formats.tagged_thesaurus import read_tagged
from scs.formats.thesaurus_draft import Reading

LARGEST_FILE = 2 * 1024**3  # unpacked; it is read into memory


def read_thesaurus(
    path: str | PathLike[str], language: str | None = None, encoding: str | None = None
) -> Reading:
    """``language`` is the main one, and that of untagged text, if the file is not to decide."""
    origin, data = str(path), _unpacked(path)
    if skos.is_rdf(data, origin, encoding):
        return skos.read_skos(data, origin, encoding).finished(language)
    text = decode(data, origin, encoding)
    if re.match(r'\s*(\[\s*)?\{\s*"', text):
        raise Failure(f"{origin}: this is JSON; SKOS is read from Turtle, RDF/XML or N-Triples")
    if format := records_in(text[:4096]):
        raise Failure(f"{origin}: this holds records ({format}), which `scs load` loads")
    return read_tagged(text, origin).finished(language)


def _unpacked(path: str | PathLike[str]) -> bytes:
    data = bytearray()
    with open(path, "rb") as file:
        stream = gzip.GzipFile(fileobj=file) if file.peek(2).startswith(b"\x1f\x8b") else file
        try:
            while len(data) <= LARGEST_FILE and (chunk := stream.read(1 << 20)):
                data += chunk
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise Failure(f"{path}: the gzip data is damaged or cut short ({error})") from None
    if len(data) > LARGEST_FILE:
        raise Failure(f"{path}: a thesaurus may have at most {LARGEST_FILE:,} bytes")
    if data.startswith(b"PK\x03\x04"):
        raise Failure(f"{path}: this is a ZIP archive or an office document, not plain text")
    return bytes(data)
