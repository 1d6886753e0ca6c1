"""``scs labels``: a base's correspondence cards (the report's CCL01) and its DBCB."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from scs.cli.console import counted, echo_table
from scs.cli.deck_files import (
    encoding_option,
    files_argument,
    folder_argument,
    force_option,
    note,
    write_files,
)
from scs.cli.home import Home
from scs.decks.cards import parse_cards, write_cards
from scs.decks.dbcb import HIGHEST, is_dbcb, parse_dbcb, place_of
from scs.decks.reshaping import orphaning, write_dbcb
from scs.decks.source import Deck, hint
from scs.errors import Failure
from scs.layout import Layout, ParagraphClass

if TYPE_CHECKING:
    from scs.store.bases import Base


@click.group()
def labels() -> None:
    """Show, export and load a base's correspondence cards and DBCB."""


@labels.command()
@click.argument("name")
@click.pass_obj
def show(home: Home, name: str) -> None:
    """Print the base's correspondence table."""
    base = _base(home, name)
    low, high = base.layout.formfield
    click.echo(f"CCL{base.name}: FORMFIELD {low} TO {high}")
    headings = "LABEL", "NAME", "TYPE", "PRIVACY", "CODE", "CONTENT", "BASIC"
    echo_table(headings, _rows(base.layout))


@labels.command()
@click.argument("name")
@folder_argument
@force_option
@click.pass_obj
def export(home: Home, name: str, folder: Path, force: bool) -> None:
    """Write NAME.cards and NAME.dbcb into DIR, for editing."""
    base = _base(home, name)
    texts = {
        f"{base.name}.cards": write_cards(base.layout),
        f"{base.name}.dbcb": write_dbcb(base.layout),
    }
    write_files(folder, texts, force)


@labels.command()
@click.argument("name")
@files_argument
@encoding_option
@click.pass_obj
def check(home: Home, name: str, files: Sequence[Path], encoding: str | None) -> None:
    """Tell whether the files would load, and change nothing."""
    base = _base(home, name)
    layout = _changed(home, base, files, encoding)
    click.echo(f"CHECKED {counted(len(layout.labels), 'LABEL')} FOR {base.name}")


@labels.command()
@click.argument("name")
@files_argument
@encoding_option
@click.pass_obj
def load(home: Home, name: str, files: Sequence[Path], encoding: str | None) -> None:
    """Give the base new cards, an edited DBCB, or both. Its documents stay as they are."""
    from scs.store import bases

    base = _base(home, name)
    layout = _changed(home, base, files, encoding)
    with home.store.writing() as connection:
        if bases.read(connection, base.name) != base:
            raise Failure(f"{base.name} has changed meanwhile, so nothing is loaded; try again")
        bases.touch(connection, base.id, layout)
    click.echo(f"LOADED {counted(len(layout.labels), 'LABEL')} INTO {base.name}")


def _base(home: Home, name: str) -> "Base":
    from scs.store import bases

    return bases.named(home.store, name)


def _changed(home: Home, base: "Base", files: Sequence[Path], encoding: str | None) -> Layout:
    decks: dict[str, Deck] = {}
    for deck in (Deck.read(path, encoding) for path in files):
        kind = "DBCB" if is_dbcb(deck) else "deck of cards"
        if decks.setdefault(kind, deck) != deck:
            raise deck.start.fault(f"a base has one {kind}, and {decks[kind].origin} is another")
    layout = base.layout
    if dbcb := decks.get("DBCB"):
        layout = parse_dbcb(dbcb, base.layout)
        _check_dbcb(home, base, layout, dbcb)
    if cards := decks.get("deck of cards"):
        layout = parse_cards(cards, layout)
    had_label = {card.name for card in base.layout.cards}
    has_label = {card.name for card in layout.cards}
    if lost := [name for name in layout.by_name if name in had_label - has_label]:
        note(f"no label now names {', '.join(lost)}")
    return layout


def _check_dbcb(home: Home, base: "Base", layout: Layout, deck: Deck) -> None:
    from scs.search.library import Library
    from scs.search.thesaurus import Thesauri

    populated = Library(home.store, home.limits).open(base, HIGHEST).populated
    for name, cause in orphaning(base.layout, layout, populated):
        raise place_of(deck, name).fault(
            f"{name} holds data in {base.name}, so {cause}; "
            "to change that, load the records again with --replace --dbcb"
        )
    known = [each.name for each in Thesauri(home.store).listed()]
    if layout.thesaurus and layout.thesaurus not in (*known, base.layout.thesaurus):
        cause = f"there is no thesaurus {layout.thesaurus}"
        raise place_of(deck).fault(cause + hint(layout.thesaurus, [*known, "NONE"]))
    for name, part in layout.by_name.items():
        if part.privacy < (before := base.layout.by_name.get(name, part).privacy):
            note(f"the privacy level of {name} goes down from {before} to {part.privacy}")


def _rows(layout: Layout) -> Iterator[tuple[object, ...]]:
    """A row for each card, then one for each name that has none."""
    named = {card.name for card in layout.cards}
    for label, name in *layout.cards, *(("", each) for each in layout.by_name if each not in named):
        part = layout.by_name[name]
        if isinstance(part, ParagraphClass):
            yield (
                label,
                name,
                "P",
                part.privacy,
                part.code,
                part.content,
                name in layout.basic_index,
            )
        else:
            yield label, name, "F", part.privacy, None, part.scale, None
