"""Reads SKOS and SKOS-XL in Turtle, N-Triples or RDF/XML. Nothing outside the file is read."""

import codecs
import re
from collections import defaultdict
from collections.abc import Iterator
from xml.parsers import expat

import ebcdic  # noqa: F401  (registers the national code pages)
import pyoxigraph

from scs.errors import Failure
from scs.formats.thesaurus_draft import Draft, Entry, Literal

_RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
_SKOS = "http://www.w3.org/2004/02/skos/core#"
_XL = "http://www.w3.org/2008/05/skos-xl#"
_BASE = "file:///"  # only so that relative IRIs compare

_LINKS = {
    f"{_SKOS}broader": "BT",
    f"{_SKOS}narrower": "NT",
    f"{_SKOS}related": "RT",
    **{
        f"http://purl.org/iso25964/skos-thes#{direction}{kind}": relation
        for direction, relation in (("broader", "BT"), ("narrower", "NT"))
        for kind in ("Generic", "Instantial", "Partitive")
    },
}
_PROPERTIES = {
    f"{_RDF}type": "type",
    f"{_RDF}value": "text",
    f"{_XL}literalForm": "text",
    f"{_SKOS}prefLabel": "label",
    f"{_XL}prefLabel": "label",
    **{f"{space}{kind}Label": "UF" for space in (_SKOS, _XL) for kind in ("alt", "hidden")},
    f"{_SKOS}scopeNote": "SN",
    f"{_SKOS}note": "SN",
    f"{_SKOS}historyNote": "HN",
    f"{_SKOS}definition": "DEF",
    f"{_SKOS}notation": "code",
    f"{_SKOS}broaderTransitive": "BT",
    f"{_SKOS}narrowerTransitive": "NT",
    "http://www.w3.org/2002/07/owl#deprecated": "deprecated",
    "http://purl.org/dc/terms/title": "title",
    "http://purl.org/dc/elements/1.1/title": "title",
    "http://www.w3.org/2000/01/rdf-schema#label": "title",
}
_NO_CONCEPTS = {
    *(f"{_SKOS}{kind}" for kind in ("ConceptScheme", "Collection", "OrderedCollection")),
    *(f"http://purl.org/iso25964/skos-thes#{kind}" for kind in ("ConceptGroup", "ThesaurusArray")),
    "http://www.w3.org/2002/07/owl#Ontology",
    f"{_XL}Label",
}

_XML = re.compile(r"\s*<(?:[?!]|[\w.:-]+\s+[^<>]*xmlns|rdf:RDF\b)")
_TURTLE = re.compile(
    r"(?:\s|#.*)*+(?:@prefix\b|@base\b|prefix\s+\S*:\s*<|base\s*<|<[^\s<>]*>\s*(?:<|a\s)|_:)",
    re.IGNORECASE,
)
_DECLARED = re.compile(r"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")
_LONGEST_ENTITY = 2_000

_Value = str | Literal  # a resource or a text
_Graph = dict[str, dict[str, list[_Value]]]  # property: subject: values


def is_rdf(data: bytes, origin: str, encoding: str | None) -> bool:
    encoding = _encoding(data, encoding)
    try:
        start = data[:65_536].decode(encoding, "replace").lstrip("\ufeff")
    except (LookupError, ValueError):
        raise Failure(f"{origin}: {encoding} is not a known text encoding") from None
    return bool(_XML.match(start) or _TURTLE.match(start))


def read_skos(data: bytes, origin: str, encoding: str | None) -> Draft:
    draft = Draft(origin)
    graph = _graph(_text(data, origin, _encoding(data, encoding)), draft)
    types = graph["type"]
    linked = [key for source, _, target in draft.links for key in (source, target)]
    # A concept need not say that it is one: a preferred label and a link show as much.
    stated = [key for key, kinds in types.items() if f"{_SKOS}Concept" in kinds]
    implied = [key for key in graph["label"] if key not in types]
    implied += [key for key in linked if key in graph["label"]]
    for key in dict.fromkeys(stated + implied):
        if f"{_SKOS}Concept" not in types.get(key, ()) and _NO_CONCEPTS & {*types.get(key, ())}:
            continue
        if any(each.text in ("true", "1") for each in _texts(graph, "deprecated", key)):
            draft.warn("a deprecated concept was skipped", key)
            continue
        entry = Entry(key, _texts(graph, "label", key), _texts(graph, "UF", key))
        entry.notes = {kind: _texts(graph, kind, key) for kind in ("SN", "HN", "DEF")}
        entry.code = next((each.text.strip() for each in _texts(graph, "code", key)), None)
        draft.entries[key] = entry
    for key, kinds in types.items():
        if f"{_SKOS}ConceptScheme" in kinds and not draft.titles:
            draft.titles = _texts(graph, "label", key) + _texts(graph, "title", key)
    return draft


def _texts(graph: _Graph, name: str, subject: str) -> list[Literal]:
    """A label or note may be a resource of its own, which then holds the text."""
    return [
        text
        for value in graph[name].get(subject, ())
        for text in ([value] if isinstance(value, Literal) else graph["text"].get(value, []))
        if isinstance(text, Literal)
    ]


def _graph(text: str, draft: Draft) -> _Graph:
    graph: _Graph = defaultdict(dict)
    for subject, predicate, value in _triples(text, draft.origin):
        if predicate in _PROPERTIES:
            graph[_PROPERTIES[predicate]].setdefault(subject, []).append(value)
        else:
            target = value if isinstance(value, str) else f'"{value.text}"'
            draft.links.append((subject, _LINKS[predicate], target))
    if all(relation == "RT" for _, relation, _ in draft.links):  # else these only repeat the links
        draft.links += [
            (subject, relation, target)
            for relation in ("BT", "NT")
            for subject, targets in graph[relation].items()
            for target in targets
            if isinstance(target, str)
        ]
    return graph


def _triples(text: str, origin: str) -> Iterator[tuple[str, str, _Value]]:
    syntax = pyoxigraph.RdfFormat.TURTLE  # which includes N-Triples
    if _XML.match(text):
        syntax = pyoxigraph.RdfFormat.RDF_XML
        text = _checked_xml(text, origin)
    try:
        for quad in pyoxigraph.parse(text, syntax, base_iri=_BASE, lenient=True):
            predicate = quad.predicate.value
            if predicate not in _PROPERTIES and predicate not in _LINKS:
                continue
            subject, value = quad.subject, quad.object
            if isinstance(subject, pyoxigraph.Triple) or isinstance(value, pyoxigraph.Triple):
                continue
            if isinstance(value, pyoxigraph.Literal):
                yield subject.value, predicate, Literal(_tag(value.language), value.value)
            else:
                yield subject.value, predicate, value.value
    except SyntaxError as error:
        place = f", line {error.lineno}" if error.lineno else ""
        cause = re.sub(r"^Parser error (?:at|between) [^:]*: ", "", error.msg)
        raise Failure(f"{origin}{place}: not valid {syntax.name}: {cause}") from None


def _tag(language: str | None) -> str:
    tag = (language or "").strip().lower().replace("_", "-")
    return tag if re.match("[a-z]{2,3}(-|$)", tag) and tag != "und" else ""


def _checked_xml(text: str, origin: str) -> str:
    """pyoxigraph gives no line for broken XML, takes a file cut short, and expands any entity."""
    text = re.sub(r"\A\s*<\?xml\s[^>]*>", lambda found: "\n" * found[0].count("\n"), text)
    parser = expat.ParserCreate(namespace_separator=" ")
    lengths: dict[str, int] = {}

    def fault(cause: str) -> Failure:
        return Failure(f"{origin}, line {parser.CurrentLineNumber}: {cause}")

    def declared(name: str, _is_parameter: bool, value: str | None, *_: str | None) -> None:
        if value is None:
            raise fault(f"the entity {name} refers to another file, which is not read")
        inner = re.findall("&([^;&]*);", value)
        lengths[name] = len(value) + sum(lengths.get(each, 0) for each in inner)
        if lengths[name] > _LONGEST_ENTITY:
            raise fault(f"the entity {name} is longer than {_LONGEST_ENTITY} characters")

    def opened(name: str, _: object) -> None:
        parser.StartElementHandler = None
        if not name.startswith((_RDF, _SKOS)):
            raise fault(f"this is XML but not RDF: it starts with <{name.rpartition(' ')[2]}>")

    parser.EntityDeclHandler = declared
    parser.StartElementHandler = opened
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        cause = "the file is cut short" if cause == "no element found" else cause
        raise fault(f"not valid XML: {cause}") from None
    return text


def _encoding(data: bytes, named: str | None) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if data.startswith(codecs.BOM_UTF8):
        return "utf-8"
    if named:
        return named
    if 0 in data[:2]:
        return "utf-16-le" if data[0] else "utf-16-be"
    declared = _DECLARED.match(data[:200].decode("latin-1"))
    # A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    return declared[1] if declared and not declared[1].lower().startswith("utf") else "utf-8"


def _text(data: bytes, origin: str, encoding: str) -> str:
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise Failure(
            f"{origin}, line {line}: byte {data[error.start]:02X} is not {encoding};"
            " save the file as UTF-8 or give --encoding"
        ) from None
    return text.lstrip("\ufeff").rstrip("\x1a")
