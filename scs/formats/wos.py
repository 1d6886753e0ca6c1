"""Web of Science's tagged text. Its tab-delimited files use the same tags."""

import re
from collections.abc import Iterator

from scs.formats.entries import Entry, Vocabulary, rules
from scs.formats.items import bare_doi, lines_or_semicolons, semicolons
from scs.formats.tagged import tagged_records, warn_of_stray_lines
from scs.formats.text import Text

_TAG = re.compile(r"([A-Z][A-Z0-9])(?!\S)")
_SIGN = re.compile(r"\s*FN .*\s+VR |(?:.*[\r\n]+)??PT [A-Z]\s*[\r\n][A-Z][A-Z0-9] ")
_ADDRESS_END = re.compile(r"\n|; (?![^[]*\])")  # not within "[Li, Wei; Pan, Xu]"

VOCABULARY = Vocabulary(
    {
        **rules("ACCESSION", "UT > PM"),
        **rules("TITLE", "TI FT"),
        **rules("AUTHOR", "AF > AU > BF > BA > BE", lines_or_semicolons),
        **rules("AFFILIATION", "C1 > C3 RP", _ADDRESS_END.split),
        **rules("CORPORATE", "CA GP", lines_or_semicolons),
        **rules("JOURNAL", "SO JI"),
        **rules("SOURCE", "CT SE"),
        **rules("VOLUME", "VL"),
        **rules("ISSUE", "IS"),
        **rules("PAGES", "BP > AR"),
        **rules("LASTPAGE", "EP"),
        **rules("PUBLISHER", "PU"),
        **rules("PLACE", "PI"),
        **rules("ABSTRACT", "AB"),
        **rules("KEYWORD", "DE ID", semicolons),
        **rules("MESH", "MH", lines_or_semicolons),
        **rules("CLASS", "WC SC", semicolons),
        **rules("DOCTYPE", "DT > PT", semicolons),
        **rules("LANGUAGE", "LA", semicolons),
        **rules("ISSN", "SN EI", semicolons),
        **rules("ISBN", "BN", semicolons),
        **rules("DOI", "DI", bare_doi),
        **rules("PY", "PY > EY"),
        **rules("PD", "PD > EA"),
    }
)


def recognises(text: Text) -> bool:
    return bool(_SIGN.match(text.head[:2000]))


def entries(text: Text) -> Iterator[Entry]:
    for record in tagged_records(text, _TAG, "PT", "ER", ("FN", "VR", "EF")):
        warn_of_stray_lines(text, record)
        fields = [(tag, value.replace("\n ", "\n")) for tag, value in record.fields]
        yield Entry(record.position, record.raw, fields, VOCABULARY)
