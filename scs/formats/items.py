"""Ways to split one source value into the names, keywords or headings that it lists."""

import re

from scs.formats.markup import ENTITY, without_markup

_SEPARATOR = re.compile(r"[;\r\n]| \| |\|\|")
_SEMICOLON = re.compile(r";|\|")
_SEMICOLON_OUTSIDE_BRACKETS = re.compile(r"; (?![^(\[]*[)\]])")
_COMMA = re.compile(r",(?![^(]*\))(?![0-9])")
_AND = re.compile(r",? (?:and|&) ")
_INITIALS = r"(?:[^\W\d_a-zà-ÿ]\.?[- ]?){1,4}"
_ONLY_INITIALS = re.compile(_INITIALS)
_ENDS_IN_INITIALS = re.compile(rf".+ {_INITIALS}(?: (?:Jr|Sr|[0-9]\w\w)\.?)?")
_SUFFIX = re.compile(r"(?:Jr|Sr|II|III|IV|Inc|Ltd)\.?")
_PARTICLE = re.compile(r"\s*(?:van|von|de|der|den|del|della|di|da|dos|du|la|le) ", re.IGNORECASE)
_DOI_PREFIX = re.compile(r"^(?:(?:https?://)?(?:dx\.|www\.)?doi\.org/|doi:? *)+", re.IGNORECASE)
_QUALIFIER = re.compile(r"[a-z]{2} \[(.+)\]")


def _split(separator: re.Pattern[str], text: str) -> list[str]:
    """But not at the semicolon that ends an entity, as in M&uuml;ller."""
    if "&" not in text:
        return separator.split(text)
    ends = {each.end() for each in ENTITY.finditer(text) if without_markup(each[0]) != each[0]}
    cuts = [cut.span() for cut in separator.finditer(text) if cut.end() not in ends]
    edges = [0, *(edge for cut in cuts for edge in cut), len(text)]
    return [text[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]


def semicolons(text: str) -> list[str]:
    return _split(_SEMICOLON, text)


def lines(text: str) -> list[str]:
    return text.splitlines()


def lines_or_semicolons(text: str) -> list[str]:
    return _split(_SEPARATOR, text)


def commas(text: str) -> list[str]:
    """Not those within brackets or before a digit, as in 2,4-dinitrophenol."""
    return _COMMA.split(text)


def terms(text: str) -> list[str]:
    """Keywords. A comma separates them only where nothing else does."""
    listed = semicolons(text)
    if len(listed) > 1:
        return listed
    return commas(text) if "," in text else lines(text)


def headings(text: str) -> list[str]:
    """Controlled terms, which may hold commas: "Models, Biological"."""
    listed = semicolons(text)
    return listed if len(listed) > 1 else lines(text)


def people(text: str) -> list[str]:
    """A list of names. One comma alone is taken for that of "Surname, Forename"."""
    listed = headings(text)
    if len(listed) > 1:
        return listed
    groups = _AND.split(text)
    names = [name for group in groups for name in _between_commas(group, len(groups) > 1)]
    # "Food and Agriculture Organization" is one name.
    return [text] if len(groups) > 1 and any(" " not in name for name in names) else names


def person_or_people(text: str) -> list[str]:
    """Under a name in the singular, "García Márquez, Gabriel José" is one person."""
    names = people(text)
    two_halves = len(names) == 2 and text.strip() == ", ".join(names) and text.count(",") == 1
    return [text] if two_halves and not _ENDS_IN_INITIALS.fullmatch(names[0]) else names


def addresses(text: str) -> list[str]:
    return _SEMICOLON_OUTSIDE_BRACKETS.split(text)


def _between_commas(text: str, in_a_list: bool) -> list[str]:
    names: list[str] = []
    parts = [part.strip() for part in text.split(",") if part.strip()]
    for part in parts:
        if names and (_ONLY_INITIALS.fullmatch(part) or _SUFFIX.fullmatch(part)):
            names[-1] += ", " + part
        else:
            names.append(part)
    if len(parts) == len(names) == 2 and not _ENDS_IN_INITIALS.fullmatch(names[0]):
        whole = all(" " in name for name in names) and not _ENDS_IN_INITIALS.fullmatch(names[1])
        return names if whole and not _PARTICLE.match(text) else [text.strip()]
    if len(names) > 1 and " " not in names[0] and not in_a_list:
        paired = len(names) == len(parts) and len(names) % 2 == 0
        return [", ".join(names[i : i + 2]) for i in range(0, len(names), 2)] if paired else [text]
    return names


def scopus_number(address: str) -> str:
    """Scopus gives its accession number only within the link to the record."""
    found = re.search(r"eid=(2-s2\.0-[0-9]+)", address)
    return found[1] if found else ""


def bare_doi(text: str) -> list[str]:
    return [_DOI_PREFIX.sub("", text.strip())]


def is_major(heading: str) -> bool:
    """MeSH stars the heading, or one of its qualifiers, that is a main topic."""
    return heading.startswith("*") or "/*" in heading or heading.endswith("*") or "*/" in heading


def mesh_forms(heading: str) -> list[str]:
    """The descriptor alone, which a thesaurus can match, and then with each qualifier."""
    descriptor, *qualifiers = (part.strip("* ") for part in heading.split("/"))
    spelt = (_QUALIFIER.sub(r"\1", qualifier) for qualifier in qualifiers if qualifier)
    return [descriptor, *(f"{descriptor}/{qualifier}" for qualifier in spelt)]
