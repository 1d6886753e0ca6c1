"""MARCXML, bare or within OAI-PMH and SRU responses.

Each record is cut out and parsed alone. So memory stays flat, a malformed record spoils no other,
and the parser never sees a DTD that could name something outside the file.
"""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from scs.formats.entries import BadRecord, Entry
from scs.formats.marc import MarcField, MarcMapper
from scs.formats.marc_schemes import MARC21
from scs.formats.text import Text

_PREFIX = r"(?:[\w.-]+:)?"
_BOUNDARY = re.compile(
    rf"<(?:!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:\]\]>|\Z)|(/?){_PREFIX}record(?:\s[^<>]*)?>)", re.DOTALL
)
_MARC_FIELD = re.compile(rf"<{_PREFIX}(?:leader|controlfield|datafield)[\s>]")
_OTHER_PAYLOAD = re.compile(rf"<({_PREFIX}(?:metadata|recordData))>.*</\1>", re.DOTALL)
_ROOT = re.compile(r"<([\w:.-]+)")
_TEXT_ENTITY = re.compile(
    r"""<!ENTITY\s+[\w.-]+\s+(?:"(?:[^"&%<]|&#){0,200}"|'[^'&%<]{0,200}')\s*>"""
)
# Catalogues let these into their XML, though it forbids them.
_CONTROL = re.compile(r"[\0-\x08\x0b\x0c\x0e-\x1f]|&#x0*1[0-9A-Fa-f];|&#(?:2[0-9]|3[01]);")
_NAMESPACE = "http://www.loc.gov/MARC21/slim"


def recognises(text: Text) -> bool:
    head = text.head
    return head.lstrip().startswith("<") and bool(_MARC_FIELD.search(head) or _NAMESPACE in head)


def entries(text: Text) -> Iterator[Entry]:
    source, mapper = text.source, MarcMapper(text.source.layout)
    entities = "".join(_TEXT_ENTITY.findall(text.head))
    doctype = f"<!DOCTYPE collection [{entities}]>" if entities else ""
    source.preamble = (
        f'<?xml version="1.0" encoding="{text.encoding}"?>{doctype}\n'
        f'<collection xmlns="{_NAMESPACE}" xmlns:marc="{_NAMESPACE}">\n'
    )
    source.ending = "</collection>\n"
    for line, raw in _records(text):
        cleaned, controls = _CONTROL.subn(" ", raw)
        if controls:
            source.warn(line, "control characters were replaced by blanks")
        try:
            yield mapper.entry(line, raw + "\n", *_fields(_parsed(doctype + cleaned, line)))
        except BadRecord as fault:
            yield Entry(line, raw + "\n", (), MARC21.vocabulary, str(fault))


def _records(text: Text) -> Iterator[tuple[int, str]]:
    """The stretches between record tags that hold MARC fields. The others are wrapping."""
    window, line = "", 1
    for block in text.blocks():
        window, start = window + block, 0
        for found in _BOUNDARY.finditer(window):
            if found[1] is None:
                continue
            end = found.end() if found[1] else found.start()
            stretch = window[start:end]
            if _MARC_FIELD.search(_BOUNDARY.sub("", stretch)):
                yield line, stretch
            elif 'status="deleted"' in stretch:
                text.source.warn(line, "an OAI record that is marked as deleted was skipped")
            elif _OTHER_PAYLOAD.search(stretch):
                yield line, stretch
            start, line = end, line + stretch.count("\n")
        window = window[start:]
        text.source.check_size(line, len(window))
    if _MARC_FIELD.search(_BOUNDARY.sub("", window)) or re.search(
        rf"<{_PREFIX}record[\s>]", window
    ):
        yield line, window
    elif (
        (root := _ROOT.search(text.head))
        and not root[1].endswith("record")
        and (f"</{root[1]}" not in window)
    ):
        text.source.warn(line, "the XML lacks its last closing tag, and may be cut short")


def _parsed(xml: str, line: int) -> Element:
    tree, parser = TreeBuilder(), expat.ParserCreate("UTF-8")
    parser.buffer_text = True
    parser.StartElementHandler = lambda name, values: tree.start(name.rpartition(":")[2], values)
    parser.EndElementHandler = lambda name: tree.end(name.rpartition(":")[2])
    parser.CharacterDataHandler = tree.data
    try:
        parser.Parse(xml.encode(errors="replace"), True)
    except expat.ExpatError as error:
        cause = expat.errors.messages[error.code]
        if cause == expat.errors.XML_ERROR_UNDEFINED_ENTITY:
            cause = "an entity is undefined, nested or external, and external ones are never read"
        elif cause == expat.errors.XML_ERROR_NO_ELEMENTS:
            cause = "the record is not closed"
        raise BadRecord(
            f"the XML cannot be read on line {line + error.lineno - 1}: {cause}"
        ) from None
    return tree.close()


def _fields(record: Element) -> tuple[str, list[MarcField]]:
    fields = []
    for each in record.iter():
        tag = each.get("tag", "")
        if each.tag == "controlfield":
            fields.append(MarcField(tag, "", [("", "".join(each.itertext()))]))
        elif each.tag == "datafield":
            subfields = [(sub.get("code", "a"), "".join(sub.itertext())) for sub in each]
            fields.append(MarcField(tag, each.get("ind1", " ") + each.get("ind2", " "), subfields))
    if not fields:
        raise BadRecord("the record holds no MARC field")
    return record.findtext(".//leader") or "", fields
