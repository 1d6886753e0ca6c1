"""``scs maps``, ``scs messages``, ``scs tables`` and ``scs labels``: the operator's decks."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import click

from scs.charsets import showable
from scs.cli.console import counted, echo_table, harmless
from scs.cli.deck_files import (
    encoding_option,
    files_argument,
    folder_argument,
    force_option,
    note,
    write_files,
)
from scs.cli.home import Home
from scs.cli.labels import labels
from scs.decks import checking, filing
from scs.decks.bms import read_maps
from scs.decks.catalog import KINDS, shipped_decks, stored_decks, texts_to_store
from scs.decks.drawing import draw
from scs.decks.source import Deck, hint
from scs.errors import Failure
from scs.screenmap import MapField

__all__ = ["labels", "maps", "messages", "tables"]

_INKS = {
    "BLUE": "bright_blue",
    "RED": "red",
    "PINK": "magenta",
    "GREEN": "green",
    "TURQUOISE": "cyan",
    "YELLOW": "yellow",
    "NEUTRAL": "white",
}


def _loaded(home: Home) -> dict[str, dict[str, Deck]]:
    from scs.store import decks

    return stored_decks(decks.get(home.store))


def _checked(home: Home, kind: str, files: Sequence[Path], encoding: str | None) -> dict[str, Deck]:
    added = filing.read_decks(kind, files, encoding)
    result = _loaded(home)
    result[kind] |= added
    for each in checking.check(result, kind, added):
        note(each)
    return added


def _size(kind: str, deck: Deck) -> str:
    return counted(*filing.size(kind, deck)).replace("ENTRYS", "ENTRIES")


def _report(kind: str, decks: Mapping[str, Deck], verb: str) -> None:
    for name, deck in decks.items():
        click.echo(harmless(f"{verb} {name}: {_size(kind, deck)} FROM {deck.origin}"))


def _group(kind: str, summary: str) -> click.Group:
    """The five commands that every kind of deck has."""
    group = click.Group(kind, help=summary)

    @group.command()
    @files_argument
    @encoding_option
    @click.pass_obj
    def check(home: Home, files: Sequence[Path], encoding: str | None) -> None:
        """Tell whether the files would load, and change nothing."""
        _report(kind, _checked(home, kind, files, encoding), "CHECKED")

    @group.command()
    @files_argument
    @encoding_option
    @click.pass_obj
    def load(home: Home, files: Sequence[Path], encoding: str | None) -> None:
        """Load all the files or none. Running servers follow within 2 seconds."""
        from scs.store import decks

        added = _checked(home, kind, files, encoding)
        decks.put(home.store, kind, texts_to_store(kind, added))
        _report(kind, added, "LOADED")

    @group.command()
    @folder_argument
    @click.option("--shipped", is_flag=True, help="Write the shipped decks, whatever is loaded.")
    @force_option
    @click.pass_obj
    def export(home: Home, folder: Path, shipped: bool, force: bool) -> None:
        """Write the decks in force into DIR, for editing."""
        texts = filing.exported(kind, {} if shipped else _loaded(home)[kind])
        write_files(folder, {name + KINDS[kind].suffix: texts[name] for name in texts}, force)

    @group.command("list")
    @click.pass_obj
    def list_decks(home: Home) -> None:
        """List the decks, shipped and loaded."""
        loaded = _loaded(home)[kind]
        decks = {**shipped_decks(kind), **loaded}
        rows = (
            (name, "LOADED" if name in loaded else "SHIPPED", _size(kind, decks[name]))
            for name in filing.exported(kind, loaded)
        )
        echo_table(("NAME", "SOURCE", "CONTENTS"), rows)

    @group.command()
    @click.argument("names", metavar="[NAME]...", nargs=-1)
    @click.pass_obj
    def reset(home: Home, names: Sequence[str]) -> None:
        """Take away the named loaded decks, or all, so that the shipped ones apply."""
        from scs.store import decks

        result = _loaded(home)
        going = [Path(name).stem.upper() for name in names] or list(result[kind])
        for name in going:
            if name not in result[kind] and name not in shipped_decks(kind):
                raise Failure(f"no deck {name} is loaded{hint(name, result[kind])}")
        result[kind] = {name: deck for name, deck in result[kind].items() if name not in going}
        try:
            checking.check(result, kind, {})
        except Failure as failure:
            raise Failure(f"nothing is reset, as it would leave a fault: {failure}") from failure
        dropped = decks.reset(home.store, kind, going)
        click.echo(f"RESET {' '.join(dropped)}" if dropped else "NOTHING TO RESET")

    return group


maps = _group("maps", "Check, load and export BMS screen maps.")
messages = _group("messages", "Check, load and export message and help files.")
tables = _group("tables", "Check, load and export CICS tables, SCSCMDEF and relator tables.")


@maps.command()
@files_argument
@click.option("--names", is_flag=True, help="Show each named field's name in its place.")
@encoding_option
def show(files: Sequence[Path], names: bool, encoding: str | None) -> None:
    """Draw each map in the files. Input fields are underscored."""
    for path in files:
        for source in read_maps(Deck.read(path, encoding)).values():
            screen = source.map
            click.echo(harmless(f"MAP {screen.name}, {screen.rows} BY {screen.columns}"))
            for row in draw(screen, names):
                click.echo("".join(_inked(showable(text, "UTF8"), field) for text, field in row))


def _inked(text: str, field: MapField | None) -> str:
    """Click leaves the colour out unless it writes to a terminal."""
    if field is None:
        return text
    # Without a COLOR, a 3279 colours a field by its protection and brightness.
    usual = (("GREEN", "RED"), ("BLUE", "NEUTRAL"))[field.protected][field.bright]
    return click.style(
        text,
        fg=_INKS[field.colour or usual],
        bold=field.bright or None,
        underline=field.highlight == "UNDERLINE" or None,
        blink=field.highlight == "BLINK" or None,
        reverse=field.highlight == "REVERSE" or None,
    )
