"""Keeps passwords, and their lengths, out of all that is written about a dialog."""

import re
from collections.abc import Sequence

from scs.driver.password_spans import password_spans
from scs.replay import marks
from scs.replay.marks import ANY_LINES, ANY_TEXT, HIDDEN, WRONG_PASSWORD, escaped
from scs.replay.phrases import Phrases
from scs.replay.screens import ATTRIBUTES, CURSOR, ROW, Reply

Spans = Sequence[tuple[int, int]]

_SIGNED_ON, _BASE_OPENED, _BASE_ASKS = "DLN0073I", "DLN0086I", "DLN0092I"
_WRONG = re.compile(r"\|?\s*DLN00(?:71|82)E\b")
_NO_COMMAND = re.compile(r"\|?\s*(?:SCS0201|DLN0303|ISO0401|NCL0001)E\b")
_REFUSAL = re.compile(r"\|?\s*[A-Z]{3}\d{4}E\b")
_POINTER = re.compile(r"\|?\s*\^")
_ECHO = re.compile(r"\*.*|(?<=\S;[Pp]=)\w.*")  # in stars, or quoted as part of an unknown name
_BASE_NAMED = re.compile(r"\W*\w+\s+([\w@#$,-]+)")


def refuses_password(lines: Sequence[str]) -> bool:
    return any(map(_WRONG.match, lines))


def harmless_to_show(line: str, phrases: Phrases) -> str:
    """For a line of a log that the service did not send: it may have been typed ahead."""
    spans = [] if line.startswith(" ") else password_spans(line, phrases.decks.tables, True)
    return line[: spans[0][0]] + HIDDEN if spans and ANY_TEXT not in line else line


class Masker:
    """Follows one call. For each input, call ``typed`` and then ``shown``."""

    def __init__(self, phrases: Phrases) -> None:
        self.signed_on = False
        self.user: str | None = None  # set by a caller who need not guess it from the reply
        self.last_reply = Reply([])
        self.last_shown: list[str] = []
        self.last_typed = ""
        self._phrases = phrases
        self._echoed = False  # a line with a password is on the screen, in stars
        self._in_field = False  # or is still in the command area, as it was typed
        self._retyped = False  # the line after a refused password was no command

    def passwords_in(self, line: str) -> Spans:
        """As the dialog would say, for those who see it only from outside."""
        if self.last_reply.secret:
            return [(0, len(line))] if line and line.upper() != "STOP" else []
        return password_spans(line, self._phrases.decks.tables, self.signed_on)

    def asked_for(self) -> str:
        """The mark of the password that the last reply asked for."""
        bases = self._phrases.values("base", _BASE_ASKS, self.last_reply.lines)
        return marks.password(*(("base", bases[0]) if bases else ("user", self.last_typed.upper())))

    def typed(self, line: str, spans: Spans, key: str, reply: Reply) -> str:
        """The input with a mark for each password. The reply tells whose it was, and if right."""
        if key == "ENTER" and line:
            self._echoed = bool(spans)
            suspect = self.signed_on and (self._retyped or refuses_password(self.last_reply.lines))
            self._retyped = suspect and not spans and any(map(_NO_COMMAND.match, reply.lines))
            if self._retyped:
                return HIDDEN
        if line or not reply.typed_at:
            self._in_field = bool(spans) and key != "ENTER"
        mark = self._mark(line, spans, reply.lines) if spans and key == "ENTER" else HIDDEN
        self.last_typed = line.strip()
        if not spans:
            return escaped(line)
        start = spans[0][0]
        is_operand = line[:start].rstrip().endswith("=")
        if not is_operand and not self.last_reply.secret and mark in (HIDDEN, WRONG_PASSWORD):
            # In a sign-on that failed, the password may well stand where the name should.
            words = re.finditer(r"\S+", line[spans[-1][1] :])
            spans = [*spans, *((spans[-1][1] + w.start(), spans[-1][1] + w.end()) for w in words)]
        text, done = "", 0
        for start, end in spans:
            secret = line[start:end]
            if is_operand:
                secret = f'"{mark}"' if re.fullmatch(r'"(?:[^"]|"")*"', secret) else mark
            else:
                secret = re.sub(r"\S+", HIDDEN, secret) if mark == HIDDEN else mark
                mark = HIDDEN
            text, done = text + escaped(line[done:start]) + secret, end
        return text + escaped(line[done:])

    def shown(self, reply: Reply) -> list[str]:
        """Each line of the reply as it may be written."""
        lines = [escaped(line) for line in reply.lines]
        if self._echoed:
            lines = _without_stars(lines)
        if self._in_field:
            for at in reply.typed_at:
                lines[at] = ROW + ANY_TEXT
        if self._in_field or (self._echoed and any(ANY_TEXT in line for line in lines)):
            kinds = (f"{CURSOR} ", f"{ATTRIBUTES} ")[not self._in_field :]
            lines = [
                line.split()[0] + f" {ANY_TEXT}" if line.startswith(kinds) else line
                for line in lines
            ]
        if self._retyped:  # the reply repeats it, and so does a screen until the next command
            lines = [ANY_LINES]
        self.signed_on = self.signed_on or bool(self._user_in(reply.lines))
        self.last_reply, self.last_shown = reply, lines
        return lines

    def _user_in(self, lines: Sequence[str]) -> list[str]:
        if self.signed_on:
            return []
        return [self.user] if self.user else self._phrases.values("user", _SIGNED_ON, lines)

    def _mark(self, line: str, spans: Spans, lines: Sequence[str]) -> str:
        if refuses_password(lines):
            return WRONG_PASSWORD
        if self.last_reply.secret:
            return self.asked_for() if self.signed_on or self._user_in(lines) else HIDDEN
        if users := self._user_in(lines):
            return marks.password("user", users[0])
        if not self.signed_on or not line[: spans[0][0]].rstrip().endswith("="):
            return HIDDEN
        bases = self._phrases.values("base", _BASE_OPENED, lines)
        named = _BASE_NAMED.match(line[: spans[0][0]])
        if not bases and named and not any(map(_POINTER.fullmatch, lines)):
            bases = [named[1].upper()]  # refused, but perhaps after the password had been checked
        return marks.password("base", ",".join(bases)) if bases else HIDDEN


def _without_stars(lines: list[str]) -> list[str]:
    """The service shows a star for each character, and counts them in the column of a fault."""
    lines = [_ECHO.sub(ANY_TEXT, line, count=1) for line in lines]
    for at, line in enumerate(lines):
        if at and _POINTER.fullmatch(line):
            edge = ROW * line.startswith(ROW)
            lines[at - 1 : at + 1] = edge + ANY_TEXT, f"{edge}{ANY_TEXT}^"
            for above in range(at - 1):
                if found := _REFUSAL.match(lines[above]):
                    lines[above] = found[0] + re.sub(r"\d+", ANY_TEXT, lines[above][found.end() :])
    return lines
