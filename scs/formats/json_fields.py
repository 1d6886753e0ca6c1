"""The fields of a JSON object. What is nested gets a dotted name, such as journal.name."""

from collections.abc import Iterator
from typing import Any

from scs.formats.entries import Field, key

# An object is a tuple of pairs, so that a repeated key is seen. A number is the text it was.
Pairs = tuple[tuple[str, Any], ...]

_SURNAME = ("nondroppingparticle", "family", "familyname", "lastname", "last", "surname")
_FORENAME = ("given", "givenname", "firstname", "first", "forename", "middle", "droppingparticle")
_NAME = ("literal", "name", "displayname", "fullname", "rawauthorname", "tag", "term", "value")
_DEEPEST = 3


def fields_of(pairs: Pairs) -> list[Field]:
    fields: list[Field] = []
    for pair in pairs:
        value = pair[1]
        if type(value) is str or (type(value) is list and _all_text(value)):
            fields.append(pair)
        elif value is not None:
            fields += _flattened(pair[0], value, 1)
    return fields


def _all_text(values: list[Any]) -> bool:
    try:
        "".join(values)  # much the quickest way to ask
    except TypeError:
        return False
    return True


def _flattened(path: str, value: Any, depth: int) -> Iterator[Field]:
    match value:
        case bool():
            yield path, str(value).lower()
        case str():
            yield path, [value]
        case list():
            for item in value:
                yield from _flattened(path, item, depth)
        case tuple() if value and depth > _DEEPEST:
            yield f"{path}.*.nested", "..."
        case tuple() if path == "abstract_inverted_index":
            yield "abstract", _uninverted(value)
        case tuple():
            text, used = _as_text({key(name): inner for name, inner in reversed(value)})
            if text:
                yield path, [text]
            for name, inner in value:
                if key(name) in used:
                    used.remove(key(name))
                else:
                    yield from _flattened(f"{path}.{name}", inner, depth + 1)


def _as_text(members: dict[str, Any]) -> tuple[str, list[str]]:
    """The date, person or named thing that an object stands for, and the keys that say so."""
    match members.get("dateparts"):
        case [[str(), *_] as parts, *_]:
            numbers = (part.removesuffix(".0") for part in parts if isinstance(part, str))
            return "-".join(numbers), ["dateparts"]
    texts = {name: value for name, value in members.items() if value and isinstance(value, str)}
    groups = [[name for name in names if name in texts] for names in (_SURNAME, _FORENAME)]
    if groups[0]:
        groups.append(["suffix"] if "suffix" in texts else [])
        spelt = (" ".join(texts[name] for name in group) for group in groups if group)
        return ", ".join(spelt), [name for group in groups for name in group]
    return next(((texts[name], [name]) for name in (*_NAME, "raw") if name in texts), ("", []))


def _uninverted(index: Pairs) -> str:
    """OpenAlex gives an abstract as the places of each word."""
    places = (
        (int(place), word)
        for word, listed in index
        if isinstance(listed, list)
        for place in listed
        if isinstance(place, str) and place.isdecimal()
    )
    return " ".join(word for _, word in sorted(places))
