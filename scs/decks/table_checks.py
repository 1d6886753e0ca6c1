"""Checks that the tables agree with each other, and leave a service that can be used."""

from collections.abc import Collection, Mapping

from scs.decks.catalog import Decks, shipped_decks
from scs.decks.source import Deck, hint
from scs.decks.statements import Statement

_CONNECT = "CONNECT"  # signs nobody on: it passes to one of the other transactions


def check_tables(decks: Decks, loaded: Mapping[str, Deck]) -> None:
    sources = {**shipped_decks("tables"), **loaded}
    _check_programs(decks, sources["DFHPPT"])
    _check_commands(decks)
    _check_printers(decks, sources["DFHTCT"])
    tables = decks.tables
    if not (tables.programs & set(tables.transactions.values())) - {_CONNECT}:
        listed = set(tables.transactions.values()) - {_CONNECT}
        raise sources["DFHPPT" if listed else "DFHPCT"].start.fault(
            "no way is left to sign on: a transaction besides CONNECT's must be enabled "
            "in the DFHPCT, and its program in the DFHPPT"
        )
    if "OFFLINE" not in tables.queues:
        raise sources["DFHDCT"].start.fault("there is no queue OFFLINE, which PRINT needs")
    if "DLNMSG" not in tables.files:
        entry = decks.entries["DFHFCT"].get("DLNMSG")
        place = entry.place if entry else sources["DFHFCT"].start
        raise place.fault("DLNMSG must be open: every dialog needs its messages")


def check_redirections(decks: Decks) -> None:
    known = Decks.shipped().tables.files
    files = [name for name in decks.message_files if "_" not in name]
    for name, entry in decks.entries["DFHFCT"].items():
        if name not in known:
            raise entry.fault(f"no program reads a file {name}{hint(name, known)}", "DATASET")
        read = decks.tables.files.get(name, name)
        if read != name and read not in files:
            raise entry.fault(
                f"{name} is redirected to {read}, so that message file must be loaded"
                + hint(read, files),
                "DSNAME",
            )


def _check_programs(decks: Decks, ppt: Deck) -> None:
    """The shipped DFHPPT lists every registered program, and the DFHPCT those of transactions."""
    shipped = Decks.shipped()
    registered = shipped.entries["DFHPPT"]
    listed = decks.entries["DFHPPT"]
    for name, entry in listed.items():
        if name not in registered:
            raise entry.fault(f"{name} is no registered program{hint(name, registered)}", "PROGRAM")
    starters = list(shipped.tables.transactions.values())
    others = [name for name in registered if name not in starters]
    for table, what, fitting in (
        ("DFHPCT", "transaction", starters),
        ("SCSCMDEF", "command", others),
    ):
        for name, entry in decks.entries.get(table, {}).items():
            _check_program(entry, f"{what} {name}", fitting, listed, ppt)


def _check_program(
    entry: Statement, user: str, fitting: list[str], listed: Collection[str], ppt: Deck
) -> None:
    program = entry.one("PROGRAM").name()
    if program not in listed:
        advice = "; list it there, perhaps with PGMSTAT=DISABLED"
        raise entry.fault(
            f"{user} needs the program {program}, which is not in the DFHPPT ({ppt.origin})"
            + (advice if program in fitting else hint(program, fitting)),
            "PROGRAM",
        )
    if program not in fitting:
        raise entry.fault(f"{program} cannot run {user}{hint(program, fitting)}", "PROGRAM")


def _check_commands(decks: Decks) -> None:
    meanings: dict[str, str] = {}
    for command in decks.tables.commands:
        for spelling in command.spellings:
            if (other := meanings.setdefault(spelling, command.name)) != command.name:
                raise decks.entries["SCSCMDEF"][command.name].fault(
                    f"{spelling} would mean both {other} and {command.name}"
                )


def _check_printers(decks: Decks, tct: Deck) -> None:
    printers = [name for name, entry in decks.tables.terminals.items() if entry.printer]
    for name, queue in decks.tables.queues.items():
        if queue.printer and queue.printer not in printers:
            raise decks.entries["DFHDCT"][name].fault(
                f"queue {name} goes to {queue.printer}, which is no printer (TRMTYPE=3287) "
                f"in the DFHTCT ({tct.origin}){hint(queue.printer, printers)}",
                "TERMID",
            )
