"""The dot format of the SMART test collections: CACM, CISI, Cranfield, MED."""

import re
from collections.abc import Iterator

from scs.formats.entries import Entry, Field, Vocabulary, rules
from scs.formats.items import lines
from scs.formats.tagged import chunks
from scs.formats.text import Text

_START = re.compile(r"\.I(?:[ \t]+(\S+))?\s*$")
# CACM has one ".B.A", whose text is that of a .B.
_TAG = re.compile(r"(\.[A-Z])(?:(?:\.[A-Z])?\s*$|(?<=[TAWBK])[ \t])")
_YEAR = re.compile(r"\b(?:1[5-9]|20)[0-9]{2}\b")

VOCABULARY = Vocabulary(
    {
        **rules("ACCESSION", ".I"),
        **rules("TITLE", ".T"),
        **rules("ABSTRACT", ".W"),
        **rules("AUTHOR", ".A", lines),
        **rules("SOURCE", ".B"),
        **rules("PD", ".B(date)"),
        **rules("KEYWORD", ".K", lambda text: text.split(",")),
        **rules("CLASS", ".C", lambda text: text.replace(",", " ").split()),
        **rules("NOTES", ".N"),
    }
)


def recognises(text: Text) -> bool:
    return bool(re.search(r"(?:^|[\r\n])\.I[ \t]+\S+\s*[\r\n]\.[A-Z]\b", text.head[:2000]))


def entries(text: Text) -> Iterator[Entry]:
    for position, record in chunks(text, _START.match):
        tagged = [(".I", record[0].split()[1:])]
        for line in record[1:]:
            if tag := _TAG.match(line):
                tagged.append((tag[1], [line[tag.end() :].strip()]))
            elif line.strip():
                tagged[-1][1].append(line.strip())
        fields: list[Field] = [(tag, "\n".join(parts)) for tag, parts in tagged]
        cited = (" ".join(parts) for tag, parts in tagged if tag == ".B")
        fields += [(".B(date)", each) for each in cited if _YEAR.search(each)]
        fault = "text stands between .I and the first field" if len(tagged[0][1]) > 1 else ""
        yield Entry(position, "".join(record), fields, VOCABULARY, fault)
