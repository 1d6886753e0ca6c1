"""Invented records in each format, and a way to read them."""

import io
from typing import NamedTuple

from scs.formats.reading import Reader
from scs.formats.report import Report
from scs.formats.source import Source
from scs.layout import STANDARD


class Read(NamedTuple):
    records: list
    report: Report
    rejected: list
    format: str

    def texts(self, name):
        return [text for record in self.records for text in record.texts(name)]

    @property
    def warnings(self):
        return "\n".join(self.report.warnings())


def read(content, layout=STANDARD, encoding=None, format=None, skip_bad=False, **options):
    data = content.encode() if isinstance(content, str) else content
    report, rejected = Report(), []
    reader = Reader(
        Source("f", io.BytesIO(data), report, encoding, layout=layout, **options), format
    )
    reject = (lambda fault, raw: rejected.append((str(fault), raw))) if skip_bad else None
    return Read(list(reader.records(reject)), report, rejected, reader.format)


def shown(record):
    """Paragraphs and fields by label, with | between the paragraphs of one name."""
    names = dict.fromkeys(name for name, _ in record.paragraphs)
    return {STANDARD.label_of(name): "|".join(record.texts(name)) for name in names} | record.fields


def marc(*fields, coding="a", kind="am"):
    """One ISO 2709 record from fields such as "24510$aTitle". Text is written in UTF-8."""
    directory = body = b""
    for field in fields:
        field = field.encode() if isinstance(field, str) else field
        data = field[3:].replace(b"$", b"\x1f").replace(b"\x1b\x1f", b"\x1b$") + b"\x1e"
        directory += field[:3] + b"%04d%05d" % (len(data), len(body))
        body += data
    base = 24 + len(directory) + 1
    leader = f"{base + len(body) + 1:05}n{kind} {coding}22{base:05} a 4500"
    return leader.encode() + directory + b"\x1e" + body + b"\x1d"


def marcxml(title, prefix=""):
    return (
        f"<{prefix}record><{prefix}leader>00000nam a2200000 a 4500</{prefix}leader>\n"
        f'<{prefix}datafield tag="245" ind1="0" ind2="0">'
        f'<{prefix}subfield code="a">{title}</{prefix}subfield></{prefix}datafield>'
        f"</{prefix}record>\n"
    )


# For each text format: what comes before the records, a record around its title, and the end.
SHAPES = {
    "json": ("", '{"title": "%s"}\n', ""),
    "json array": ("[", '{"title":\n"%s"},', '{"abstract": "last"}]'),
    "smart": ("", ".I 1\n.T\n%s\n", ""),
    "ris": ("", "TY  - JOUR\nTI  - %s\nER  - \n\n", ""),
    "medline": ("", "PMID- 1\nTI  - %s\n\n", ""),
    "wos": ("FN Clarivate\nVR 1.0\n", "PT J\nTI %s\nER\n\n", "EF\n"),
    "bibtex": ("", "@book{k,\n title = {%s}\n}\n", ""),
    "csv": ("id,title\n", "1,%s\n", ""),
    "marcxml": ("<collection>\n", marcxml("%s"), "</collection>\n"),
}


def file_of(shape, titles):
    start, record, end = SHAPES[shape]
    return start + "".join(record % title for title in titles) + end
