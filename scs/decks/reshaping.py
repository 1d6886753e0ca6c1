"""Changing the layout of a base that has documents: its DBCB as a deck, and what may change."""

from collections.abc import Collection, Iterator

from scs.decks.macros import quoted, write_statement
from scs.layout import FormattedField, Layout, ParagraphClass


def write_dbcb(layout: Layout) -> str:
    """Spells everything out, so that the deck keeps its meaning if the standard layout grows."""
    header = {
        "T": layout.thesaurus or "NONE",
        "FORMFIELD": [str(limit) for limit in layout.formfield],
        "TITLE": quoted(layout.title),
    }
    statements = [write_statement("DLNDBCB", header)]
    for name, part in layout.by_name.items():
        operands = {
            "NAME": name,
            "LABEL": [label for label, named in layout.cards if named == name] or "NONE",
            **_form(part),
            "PRIVACY": part.privacy,
            "SOURCE": [quoted(source) for source, to in layout.sources.items() if to == name],
        }
        macro = "DLNPARA" if isinstance(part, ParagraphClass) else "DLNFFDEF"
        statements.append(write_statement(macro, operands))
    statements += [
        write_statement("DLNPCDEF", {"FORMAT": letter, "NAMES": names})
        for letter, names in layout.formats.items()
    ]
    return "".join(statements)


def orphaning(old: Layout, new: Layout, populated: Collection[str]) -> Iterator[tuple[str, str]]:
    """Each name whose data the new layout would lose or misread, and how."""
    for name, part in old.by_name.items():
        if name not in populated:
            continue
        match part, new.by_name.get(name):
            case _, None:
                yield name, "it cannot be left out"
            case ParagraphClass(), FormattedField():
                yield name, "it must stay a paragraph"
            case FormattedField(), ParagraphClass():
                yield name, "it must stay a formatted field"
            case FormattedField(scale=before), FormattedField(scale=after) if before != after:
                yield name, f"it must keep TYPE={before}"


def _form(part: ParagraphClass | FormattedField) -> dict[str, object]:
    if isinstance(part, FormattedField):
        return {"TYPE": part.scale}
    return {"CODE": part.code, "CONTENT": part.content, "BASIC": "YES" if part.basic else "NO"}
