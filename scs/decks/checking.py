"""Checks a change to the loaded decks against the whole set that would result.

These rules bind a load or a reset. A server does not apply them to what is already stored, so a
rule may be tightened without making an old deck unloadable.
"""

from collections.abc import Iterator, Mapping

from scs.decks.bms import SMALLEST_SCREEN, MapSource, read_maps
from scs.decks.catalog import Decks, DeckSet
from scs.decks.messages import NO_MESSAGES, MessageFile, read_messages
from scs.decks.source import Deck, hint
from scs.decks.table_checks import check_redirections, check_tables
from scs.screenmap import BODY, COMMAND, MapField

_PROGRAM_MAPS = [
    prefix + number for prefix in ("VIE", "SCS", "SCH") for number in ("00701", "80301", "80401")
]
_NEEDED_FIELDS = (BODY, "PROMPT", "KEYS", COMMAND)
_SMALLEST_BODY = (4, 40)
_SHORTEST_COMMAND = 40
_STANDARD_FILES = ("DLNMSG", "VIEMSG")  # every other message file is read before these


def check(result: DeckSet, kind: str, added: Mapping[str, Deck]) -> list[str]:
    """Raises Failure, or gives notes on what is sound but may not do what was meant.

    ``result`` is every loaded deck after the change, and ``added`` the new ones of this kind.
    """
    decks = Decks.shipped().under(result)
    if kind == "maps":
        return list(_check_maps(result[kind], added))
    check_redirections(decks)
    if kind == "tables":
        check_tables(decks, result[kind])
        return []
    return [note for name, deck in added.items() for note in _check_messages(name, deck, decks)]


def _check_maps(loaded: Mapping[str, Deck], added: Mapping[str, Deck]) -> Iterator[str]:
    owners = {
        map_name: f"the loaded deck {name}; `scs maps reset {name}` takes that away"
        for name, deck in loaded.items()
        if name not in added
        for map_name in read_maps(deck)
    }
    for deck in added.values():
        for name, source in read_maps(deck).items():
            if name in owners:
                raise source.place.fault(f"map {name} is also in {owners[name]}")
            owners[name] = deck.origin
            yield from (f"{place}: INITIAL is cut to the field's LENGTH" for place in source.cut)
            if name in _PROGRAM_MAPS:
                yield from _check_program_map(source)
            else:
                yield f"{source.place}: no program shows map {name}{hint(name, _PROGRAM_MAPS)}"


def _check_program_map(source: MapSource) -> Iterator[str]:
    screen = source.map
    if (screen.rows, screen.columns) != SMALLEST_SCREEN:
        raise source.place.fault(
            f"map {screen.name} must fit 24 rows of 80 columns; it is stretched for larger screens"
        )
    for name in _NEEDED_FIELDS:
        if not screen.named(name):
            raise source.place.fault(f"map {screen.name} has no field {name}, which it needs")
    placed = list(zip(screen.fields, source.field_places, strict=True))
    seen: dict[str | None, MapField] = {}
    for index, (field, place) in enumerate(placed):
        if field.length and not field.protected and field.name not in (COMMAND, *seen):
            yield f"{place}: the field is unprotected, but only COMMAND is read; add ASKIP"
        if field.name not in _NEEDED_FIELDS:
            continue
        if cause := _field_fault(field, seen.get(field.name)):
            raise place.fault(cause)
        seen[field.name] = field
        start = screen.address(field)
        for other_index, (other, other_place) in enumerate(placed):
            offset = screen.address(other) - start
            covers = other_index > index and -other.length <= offset <= 0
            if covers or 0 < offset <= field.length:
                raise other_place.fault(
                    f"this field overlays {field.name}, defined on line {place.line}"
                )
    rows, columns = screen.body
    if rows < _SMALLEST_BODY[0] or columns < _SMALLEST_BODY[1]:
        raise source.field_places[screen.fields.index(seen[BODY])].fault(
            f"BODY needs at least {_SMALLEST_BODY[0]} rows of {_SMALLEST_BODY[1]} columns, "
            f"and has {rows} of {columns}"
        )


def _field_fault(field: MapField, previous: MapField | None) -> str | None:
    """What is wrong with a field that a program needs, given the last one of its name."""
    if field.name == BODY:
        if (field.column + 1) % 80 + field.length > 80:
            return "each BODY field must end in its own row"
        if previous and (field.row, field.column) != (previous.row + 1, previous.column):
            return "each BODY field must stand right below the last; OCCURS needs LENGTH=79"
    elif previous:
        return f"{field.name} cannot have OCCURS"
    elif field.name == COMMAND and field.protected:
        return "COMMAND is protected, so nothing could be typed; give it ATTRB=UNPROT"
    elif field.name == COMMAND and field.numeric:
        return "COMMAND is numeric, so no letter could be typed; take away NUM"
    elif field.name == COMMAND and field.length < _SHORTEST_COMMAND:
        return f"COMMAND needs a LENGTH of at least {_SHORTEST_COMMAND}"
    return None


def _check_messages(name: str, deck: Deck, decks: Decks) -> Iterator[str]:
    shipped = Decks.shipped().message_files
    file = read_messages(deck)
    if not file.messages and not file.topics:
        raise deck.start.fault("the file has no message and no topic")
    _check_values(file)
    english = name.partition("_")[0]
    original = shipped.get(english, NO_MESSAGES)
    if file.topics and original.messages and not original.topics:
        raise next(iter(file.topics.values())).place.fault(f"{english} holds no help topics")
    if file.messages and original.topics and not original.messages:
        raise next(iter(file.messages.values())).place.fault(f"{english} holds only help topics")
    if english not in {*decks.tables.files, *decks.tables.files.values()}:
        near = "" if english in shipped else hint(english, shipped)
        yield f"{deck.origin}: the DFHFCT opens no file {english}, so it has no effect yet{near}"
    elif english in _STANDARD_FILES:
        for message in file.messages.values():
            if message.id not in original.messages:
                home = next(each for each in shipped if message.id in shipped[each].messages)
                yield f"{message.place}: {message.id} belongs in {home}, not {english}"


def _check_values(file: MessageFile) -> None:
    offered = Decks.shipped().offered
    for message in file.messages.values():
        if message.id not in offered:
            raise message.place.fault(f"unknown message id {message.id}{hint(message.id, offered)}")
        for placeholder in message.placeholders:
            if placeholder.name not in offered[message.id]:
                names = ", ".join(f"{{{name}}}" for name in sorted(offered[message.id]))
                raise placeholder.place.fault(
                    f"unknown placeholder {{{placeholder.name}}}; "
                    f"{message.id} offers {names or 'none'}"
                )
