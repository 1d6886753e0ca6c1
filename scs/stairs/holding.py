"""``..OFF CONT``: a session kept in the store, for the next sign-on at any server."""

import base64
import json
import secrets
import time
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from typing import Any

from pyroaring import FrozenBitMap

from scs.errors import Refusal
from scs.search.results import Found
from scs.stairs.commands import Off
from scs.stairs.grammar import parse_stored_query
from scs.stairs.notation import query_text
from scs.stairs.replies import Reply
from scs.stairs.session import OpenBase, Session
from scs.stairs.sets import Order, Part, ResultSet
from scs.store import saved

KIND = "held"
HELD_DAYS = 7
_FORMAT = 1
_SWEEP_SECONDS = 600
_OF_THE_TERMINAL = ("CHARSET", "CODEPAGE")  # the next one may be another
_PLAIN = ("statement", "command", "thesaurus", "language", "removed", "purged")


def sign_off(command: Off, session: Session) -> Reply:
    lines = []
    if command.keep:
        hold(session)
        lines = session.wording.lines(
            "DLN0076I", count=len(session.listed_sets(())), days=HELD_DAYS
        )
    return Reply(lines + session.wording.lines("DLN0075I", user=session.user.name), closing=True)


def hold(session: Session) -> None:
    """One user may be at many terminals, so each held session has a name of its own."""
    state = {
        "format": _FORMAT,
        "settings": session.settings.assignments(),
        "bases": [(each.name, each.id) for each in session.bases],
        "entered": session.entered,
        "thesaurus": session.thesaurus_name,
        "language": session.thesaurus_language,
        "definitions": session.definitions,
        "sets": [_set_state(each) for each in session.sets.values()],
    }
    name = f"{time.time_ns():020}-{secrets.token_hex(4)}"
    host = session.host
    saved.put(host.store, session.user.name, KIND, name, json.dumps(state))
    if time.monotonic() >= host.next_sweep:  # not at each of a shutdown's thousand holds
        host.next_sweep = time.monotonic() + _SWEEP_SECONDS
        saved.expire(host.store, KIND, datetime.now(UTC) - timedelta(days=HELD_DAYS))


def resume(session: Session) -> bool:
    """Takes over the user's latest held session, in the dialect of this sign-on."""
    store, owner = session.host.store, session.user.name
    while taken := saved.take_last(store, owner, KIND):
        if datetime.now(UTC) - taken.saved_at < timedelta(days=HELD_DAYS):
            _restore(json.loads(taken.text), session)
            return True
    return False


def _restore(state: dict[str, Any], session: Session) -> None:
    for name, value in state["settings"].items():
        if name not in ("DIALECT", *_OF_THE_TERMINAL):
            with suppress(Refusal):  # a queue or language that has gone since
                session.settings = session.settings.assigned(name, value, session.host.last_decks)
    # Without their passwords: under a shared name, somebody else may be taking over.
    session.open(OpenBase(name, base_id, None) for name, base_id in state["bases"])
    session.chose_base = True
    session.entered = _pair(state["entered"])
    session.thesaurus_name = state["thesaurus"] if session.has_tls else None
    session.thesaurus_language = state["language"]
    session.definitions = state["definitions"]
    session.sets = {each["number"]: _restored_set(each) for each in state["sets"]}
    session.set_bytes = sum(each.weight for each in session.sets.values())


def _set_state(made: ResultSet) -> dict[str, object]:
    parts = {
        base: {
            "id": base_id,
            "edition": edition,
            "query": query_text(found.query),
            "documents": base64.b64encode(found.documents.serialize()).decode(),
        }
        for base, (base_id, edition, found) in made.parts.items()
    }
    return {
        "number": made.number,
        "made_at": made.made_at.isoformat(),
        "entered": made.entered,
        "parts": parts,
        "order": list(made.order or ()),
        **{name: getattr(made, name) for name in _PLAIN},
    }


def _restored_set(state: dict[str, Any]) -> ResultSet:
    parts = {}
    for base, part in state["parts"].items():
        documents = FrozenBitMap.deserialize(base64.b64decode(part["documents"]))
        found = Found(parse_stored_query(part["query"]), documents, ())
        parts[base] = Part(part["id"], part["edition"], found)
    return ResultSet(
        number=state["number"],
        made_at=datetime.fromisoformat(state["made_at"]),
        entered=_pair(state["entered"]),
        parts=parts,
        order=Order(state["order"]) if state["order"] else None,
        **{name: state[name] for name in _PLAIN},
    )


def _pair(stored: list[str] | None) -> tuple[str, str] | None:
    return (stored[0], stored[1]) if stored else None
