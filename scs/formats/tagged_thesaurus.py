"""Reads a thesaurus as it is printed: each term, and under it lines tagged BT, NT, UF and so on.

A line such as USE STUDIES or IT LAW may be a term or a tagged line; the way the file is laid out
decides which.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from scs.errors import Failure
from scs.formats.report import excerpt
from scs.formats.thesaurus_draft import Draft, Entry, Literal

_LINKS = ("BT", "NT", "RT")
_NOTES = ("SN", "HN", "DEF")
_SURE_TAGS = (*_LINKS, "TT", "UF", "SN", "HN")  # hardly ever the first word of a term
_TAGS = (*_SURE_TAGS, "USE", "CODE", "DEF")
_USUAL_LANGUAGES = ("en", "fr", "de", "it", "es", "nl", "da", "sv", "fi", "pl", "ru")
_TAGGED = re.compile(
    r"(?P<tag>[A-Za-z]{2,4})(?P<level>[1-9]?)(?:/(?P<language>[A-Za-z]{2,3}))?"
    r"(?: *(?P<colon>[:=]) *| +|$)"
)
_SPELT_OUT = {
    r"(BT|NT)[GPI](?=[ :=])": r"\1",  # generic, partitive, instance
    r"(?i:(b)roader|(n)arrower|(r)elated)(?i: terms?)? *:": r"\1\2\3T:",
    r"(?i:used for *:)": "UF:",
    r"(?i:scope notes? *:)": "SN:",
    r"(?i:(?:(?:non-?)?descriptor|term) *: *)": "",
}
_SPELT_OUT_START = re.compile("|".join(_SPELT_OUT))
# Capitals alone prove nothing: LAND USE PLANNING is one term.
_USE_ON_ONE_LINE = re.compile(r"(.*[a-z].*?) USE:? +(.+)|(.+?)(?:  +USE:?| USE:) +(.+)")
_HEADER = re.compile(r"(TITLE|LANGUAGES?) *[:=] *(.*)", re.IGNORECASE)


class _Line(NamedTuple):
    number: int
    indent: int
    text: str
    after_blank: bool


@dataclass
class _Item:
    """A tagged line, and the lines that continue it."""

    line: _Line
    tag: str
    level: int
    language: str
    column: int  # where its value starts
    values: list[str]

    def terms(self) -> list[str]:
        parts = (" ".join(part.split()) for value in self.values for part in value.split(";"))
        return [part for part in parts if part]


@dataclass
class _Block:
    head: _Line
    items: list[_Item] = field(default_factory=list)


def read_tagged(text: str, origin: str) -> Draft:
    draft = Draft(origin)
    lines = _after_header(list(_lines(text)), draft)
    blocks = [_with_use(block) for block in _blocks(lines, draft)]
    items = (item for block in blocks for item in block.items)
    # Prose too has lines that start with "It" or "Use".
    tagged = any(each.tag in _SURE_TAGS or each.line.text[:2].isupper() for each in items)
    if lines and not (tagged or draft.titles or draft.languages):
        raise Failure(
            f"{origin}: this is neither SKOS nor a tagged thesaurus, as no line starts with a tag"
            " such as BT, NT or UF; a plain list of terms needs TITLE: on its first line"
        )
    _Builder(draft).build(blocks)
    return draft


def _lines(text: str) -> Iterator[_Line]:
    after_blank = False
    for number, line in enumerate(text.replace("\xa0", " ").split("\n"), 1):
        content = line.strip()
        if content and not content.startswith(("*", "#")):
            indent = len(line) - len(line.lstrip())
            yield _Line(number, indent, _abbreviated(content), after_blank)
            after_blank = False
        after_blank |= not content


def _abbreviated(text: str) -> str:
    for spelling, tag in _SPELT_OUT.items() if _SPELT_OUT_START.match(text) else ():
        if found := re.match(spelling, text):
            return found.expand(tag).upper() + text[found.end() :]
    return text


def _after_header(lines: list[_Line], draft: Draft) -> list[_Line]:
    for count, line in enumerate(lines):
        if not (header := _HEADER.fullmatch(line.text)):
            return lines[count:]
        if header[1].upper() == "TITLE":
            draft.titles.append(Literal("", header[2]))
            continue
        for code in re.findall(r"[^ ,;]+", header[2]):
            if not re.fullmatch("[A-Za-z]{2,3}", code):
                raise _fault(draft, line, f"{excerpt(code)} is no language code, such as EN")
            draft.languages.append(code.lower())
    return []


class _Style(NamedTuple):
    """What most of a file's lines do."""

    indented: bool  # tags stand to the right of their term
    double_spaced: bool
    parted: bool  # a blank line comes before each term, and only there


def _style(parsed: Sequence[tuple[_Line, _Item | None]]) -> _Style:
    def mostly(cases: list[bool]) -> bool:
        return 2 * sum(cases) > len(cases)

    indented, gaps_before_tags, gaps_before_terms = [], [], []
    for (above, tag_above), (line, tag) in pairwise(parsed):
        if tag and _is_sure(tag):
            gaps_before_tags.append(line.after_blank)
        if tag and not tag_above:
            indented.append(line.indent > above.indent)
        if tag_above and not tag and line.indent <= above.indent:
            gaps_before_terms.append(line.after_blank)
    double_spaced = mostly(gaps_before_tags)
    return _Style(mostly(indented), double_spaced, mostly(gaps_before_terms) and not double_spaced)


def _blocks(lines: Sequence[_Line], draft: Draft) -> list[_Block]:
    languages = {*_USUAL_LANGUAGES, *draft.languages}
    parsed = [(line, _item(line, languages)) for line in lines]
    style = _style(parsed)
    blocks: list[_Block] = []
    for line, item in parsed:
        if not blocks:
            if item and _is_sure(item):
                raise _fault(draft, line, f"{item.tag} needs a term above it")
            blocks.append(_Block(line))
            continue
        head, items = blocks[-1].head, blocks[-1].items
        if item and _belongs(item, blocks[-1], style):
            items.append(item)
        elif items and line.indent > max(head.indent, items[-1].line.indent):
            items[-1].values.append(line.text)
        elif line.after_blank and not style.double_spaced:
            blocks.append(_Block(line))
        elif line.indent <= head.indent and (style.indented or not style.parted):
            if style.parted:
                draft.warn(
                    "a line was taken for a term, though no blank one is above", _cited(line)
                )
            blocks.append(_Block(line))
        else:
            raise _fault(
                draft,
                line,
                f'"{excerpt(line.text)}" starts with no tag ({", ".join(_TAGS)}, or a language'
                " named in LANGUAGES:); indent it further to continue the line above,"
                " or put a blank line before a new term",
            )
    return blocks


def _with_use(block: _Block) -> _Block:
    """An entry term may have its USE on its own line."""
    if block.items or not (found := _USE_ON_ONE_LINE.fullmatch(block.head.text)):
        return block
    term, descriptors = filter(None, found.groups())
    use = _Item(block.head, "USE", 1, "", 0, [descriptors])
    return _Block(block.head._replace(text=term.strip()), [use])


def _belongs(item: _Item, block: _Block, style: _Style) -> bool:
    """Whether a line that starts like a tag is one, and not a term or a continuation."""
    line = item.line
    if line.indent > block.head.indent:
        return _is_sure(item) or not block.items or line.indent != block.items[-1].column
    if style.parted:
        return not line.after_blank
    if _is_sure(item):
        return True
    return not style.indented and (style.double_spaced or not line.after_blank)


def _item(line: _Line, languages: set[str]) -> _Item | None:
    if not (found := _TAGGED.match(line.text)):
        return None
    tag, language = found["tag"].upper(), (found["language"] or "").lower()
    if tag not in _TAGS:
        if tag.lower() not in languages or language:
            return None
        tag, language = "LABEL", tag.lower()
    if found["level"] and tag not in ("BT", "NT"):
        return None
    value = line.text[found.end() :]
    return _Item(line, tag, int(found["level"] or 1), language, line.indent + found.end(), [value])


def _is_sure(item: _Item) -> bool:
    written = item.line.text[: item.column - item.line.indent]
    return written.startswith(_SURE_TAGS) or any(mark in written for mark in ":=/")


class _Builder:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._leads_to: dict[str, list[str]] = {}  # an entry term's key: the terms to use
        self._used_for: dict[str, list[str]] = {}

    def build(self, blocks: Sequence[_Block]) -> None:
        descriptors, entry_terms = [], []
        for block in blocks:
            for item in block.items:
                if not item.terms():
                    raise _fault(self._draft, item.line, f"nothing follows {item.line.text}")
            if uses := [term for item in block.items if item.tag == "USE" for term in item.terms()]:
                self._leads_to.setdefault(_key(block.head.text), []).extend(uses)
                entry_terms.append(block)
            else:
                descriptors.append(block)
        described = [(self._descriptor(each.head.text, each.head), each) for each in descriptors]
        for key, block in described:
            for item in block.items:
                self._describe(key, item)
        for key, block in described:
            self._link(key, block.items)
        for block in entry_terms:
            self._lead(block)

    def _descriptor(self, term: str, line: _Line) -> str:
        entry = Entry(f"line {line.number}", [Literal("", term)])
        self._draft.entries.setdefault(_key(term), entry)
        return _key(term)

    def _describe(self, key: str, item: _Item) -> None:
        entry = self._draft.entries[key]
        terms = [Literal(item.language, term) for term in item.terms()]
        if item.tag == "LABEL":
            entry.labels += terms
        elif item.tag == "UF":
            entry.entry_terms += terms
            for term in item.terms():
                self._used_for.setdefault(_key(term), []).append(entry.labels[0].text)
        elif item.tag in _NOTES:
            entry.notes[item.tag].append(Literal(item.language, " ".join(item.values)))
        elif item.tag == "CODE":
            code = " ".join(item.values).strip()
            if entry.code not in (None, code):
                raise _fault(self._draft, item.line, f"the term already has the code {entry.code}")
            entry.code = code

    def _link(self, key: str, items: Sequence[_Item]) -> None:
        # NT2 hangs from the NT1 above it, not from the entry's own term.
        latest = {(relation, 0): [key] for relation in _LINKS}
        for above, item in pairwise(items):
            alike = (item.tag, item.level) == (above.tag, above.level) and item.tag in ("BT", "NT")
            if alike and item.line.indent > above.line.indent + 1:
                kind = "indenting makes no further level, as NT2 or BT2 would"
                self._draft.warn(kind, _cited(item.line))
        for item in items:
            if item.tag not in _LINKS:
                continue
            if (sources := latest.get((item.tag, item.level - 1))) is None:
                lacking = f"{item.tag}{item.level} needs {item.tag}{item.level - 1} above it"
                raise _fault(self._draft, item.line, lacking)
            for term in item.terms():
                latest[item.tag, item.level] = targets = self._resolved(term, item.line)
                self._draft.links += [
                    (one, item.tag, other) for one in sources for other in targets
                ]

    def _lead(self, block: _Block) -> None:
        terms, targets = [], []
        for item in block.items:
            if item.tag == "USE":
                terms.append(Literal(item.language, block.head.text))
                targets += [key for term in item.terms() for key in self._resolved(term, item.line)]
            elif item.tag in ("LABEL", "UF"):
                terms += [Literal(item.language, term) for term in item.terms()]
            elif item.tag in _LINKS:
                both = f"{excerpt(block.head.text)} has USE, so it cannot have {item.tag} too"
                raise _fault(self._draft, item.line, both)
            else:
                self._draft.warn("a note or code of an entry term was left out", _cited(item.line))
        for key in targets:
            self._draft.entries[key].entry_terms += terms

    def _resolved(self, term: str, line: _Line) -> list[str]:
        """The descriptors that a link or USE means, even when it names an entry term."""
        found, waiting, seen = [], [term], set()
        while waiting:
            if (key := _key(each := waiting.pop())) in seen:
                continue
            seen.add(key)
            if key in self._draft.entries:
                found.append(key)
            elif further := self._leads_to.get(key) or self._used_for.get(key):
                waiting += further
            else:
                kind = "a dangling link names a term with no entry, which was made a descriptor"
                self._draft.warn(kind, f"line {line.number}: {each}")
                found.append(self._descriptor(each, line))
        if not found:
            self._draft.warn("a cycle of USE was left out", _cited(line))
        return found


def _key(term: str) -> str:
    return " ".join(term.casefold().split())


def _cited(line: _Line) -> str:
    return f"line {line.number}: {line.text}"


def _fault(draft: Draft, line: _Line, cause: str) -> Failure:
    return Failure(f"{draft.origin}, line {line.number}: {cause}")
