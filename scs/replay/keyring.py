"""The passwords that replay types where a transcript has only their marks."""

import re
import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field

from scs.replay import marks
from scs.replay.wires import Trouble

VARIABLE = "SCS_PASSWORD"
_PUBLISHED = {("user", "GUEST"): "GUEST"}


@dataclass(frozen=True)
class Keyring:
    general: str | None = field(default=None, repr=False)
    named: Mapping[tuple[str, str], str] = field(default_factory=dict, repr=False)  # by kind, name
    environment: Mapping[str, str] = field(default_factory=dict, repr=False)

    def filled(self, typed: str) -> tuple[str, list[str]]:
        """The line to type, and the real passwords in it."""
        line, used, done = "", [], 0
        for mark in marks.SECRET.finditer(typed):
            if mark[0] in (marks.WRONG_PASSWORD, marks.HIDDEN):
                text = f"X{secrets.token_hex(5)}"
            else:
                text = self._find(mark[1], mark[2])
                used.append(text)
            line += marks.literal(typed[done : mark.start()])
            line, done = line + (text.replace('"', '""') if line[-1:] == '"' else text), mark.end()
        return line + marks.literal(typed[done:]), used

    def _find(self, kind: str | None, names: str | None) -> str:
        owners = [(kind, name) for name in names.upper().split(",")] if kind and names else []
        choices = [
            *map(self.named.get, owners),
            *(self.environment.get(_variable(*owner)) for owner in owners),
            self.general,
            self.environment.get(VARIABLE),
            *map(_PUBLISHED.get, owners),
        ]
        if found := next(filter(None, choices), None):
            return found
        if not owners:
            raise Trouble(f"a password is needed: give --password, or set {VARIABLE}")
        kind, name = owners[0]
        raise Trouble(
            f"the password of {kind} {name} is needed: give --password or"
            f" --{kind}-password {name}=..., or set {VARIABLE} or {_variable(kind, name)}"
        )


def _variable(kind: str, name: str) -> str:
    return f"{VARIABLE}_{kind.upper()}_{re.sub(r'[^A-Z0-9]', '_', name)}"
