"""The stored form of a layout's DBCB. Its cards are rows of their own."""

import json
from collections.abc import Iterable

from scs.layout import Card, Content, FormattedField, Layout, ParagraphClass, Scale

_FORMAT = 1


def encoded(layout: Layout) -> str:
    return json.dumps(
        {
            "format": _FORMAT,
            "title": layout.title,
            "thesaurus": layout.thesaurus,
            "paragraphs": [
                (each.name, each.code, each.content, each.basic, each.privacy)
                for each in layout.paragraphs
            ],
            "fields": [(each.name, each.scale, each.privacy) for each in layout.fields],
            "formfield": layout.formfield,
            "formats": dict(layout.formats),
            "sources": dict(layout.sources),
        }
    )


def decoded(text: str, cards: Iterable[Card]) -> Layout:
    dbcb = json.loads(text)
    if dbcb["format"] != _FORMAT:
        raise ValueError(f"format {dbcb['format']} is unknown")
    return Layout(
        paragraphs=tuple(
            ParagraphClass(name, code, Content(content), basic, privacy)
            for name, code, content, basic, privacy in dbcb["paragraphs"]
        ),
        fields=tuple(
            FormattedField(name, Scale(scale), privacy) for name, scale, privacy in dbcb["fields"]
        ),
        cards=tuple(cards),
        formfield=tuple(dbcb["formfield"]),
        formats={letter: tuple(names) for letter, names in dbcb["formats"].items()},
        sources=dbcb["sources"],
        title=dbcb["title"],
        thesaurus=dbcb["thesaurus"],
    )
