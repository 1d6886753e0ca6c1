"""Reads a thesaurus in any of its forms, which it tells by content."""

import re
from os import PathLike

from scs.decoding import decode
from scs.errors import Failure
from scs.formats import skos
from scs.formats.report import Report
from scs.formats.source import Source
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
    return read_tagged(text, origin).finished(language)


def _unpacked(path: str | PathLike[str]) -> bytes:
    data = bytearray()
    with open(path, "rb") as stream:
        for chunk in Source(str(path), stream, Report()).chunks():
            data += chunk
            if len(data) > LARGEST_FILE:
                raise Failure(f"{path}: a thesaurus may have at most {LARGEST_FILE:,} bytes")
    return bytes(data)
