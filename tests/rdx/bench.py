"""A small invented base, and a client that knows only the transport."""

import re
import socket
from dataclasses import replace

from scs.layout import STANDARD, Card, ParagraphClass
from scs.records import Paragraph, Record
from scs.search.concepts import Concept
from scs.search.loading import load
from scs.search.thesaurus import Thesaurus, save
from scs.store import bases, users

LONG_TEXT = "x" + "é" * 200 + " fin"  # its 255th byte ends a character, and its 256th does not
# The private paragraph comes first, so that leaving it out would show in every id.
LAYOUT = replace(
    STANDARD,
    paragraphs=(ParagraphClass("REMARKS", 99, privacy=5), *STANDARD.paragraphs),
    cards=(Card("RM", "REMARKS"), *STANDARD.cards),
    title="Invented stamps",
)


def record(title, authors=(), year=None, date=None, **texts):
    paragraphs = [("TITLE", title), *(("AUTHOR", each) for each in authors), *texts.items()]
    fields = {"PY": year, "PD": date, "ED": 19801231}
    return Record(
        tuple(map(Paragraph._make, paragraphs)),
        {name: value for name, value in fields.items() if value},
    )


FIRST_LOAD = [
    record("Red stamps and blue stamps", ["Abel, N.", "O'Brien; P."], 1970, 19700704),
    record("Blue air mail", ["Abel, N."], 1971, 19710300, REMARKS="Secret " * 200),
    record("Mail by air", ["Çelik, A."], 1975, 19750000, ABSTRACT=LONG_TEXT),
]
SECOND_LOAD = [
    record("Green stamp, red ink", ["Abelson|Jr"], 1979, 19790704, DESCRIPTOR="Postal history"),
    record("Air and sea mail", [], 1980, KEYWORD="sea mail"),
]
CONCEPTS = [
    Concept({"en": "Transport"}),
    Concept({"en": "Post"}),
    Concept({"en": "Stamps"}, broader=[1]),
    Concept({"en": "Mail"}, broader=[1]),
    Concept({"en": "Air mail"}, broader=[3, 0]),
]
OPENING = "LOGIN GUEST/GUEST; OPEN DATABASE db STAMPS; OPEN KEYLIST k FT; CREATE RECORDSET s"


def load_stamps(store, name):
    load(store, name, FIRST_LOAD, LAYOUT)
    load(store, name, SECOND_LOAD)


def furnish(store):
    for name in "STAMPS", "LOCKED", "CLOSED":
        load_stamps(store, name)
    save(store, Thesaurus("POSTAL", "", ["en"], CONCEPTS), ["STAMPS"])
    users.add(store, "CHIEF", "a/b; 'c'", level=5)
    bases.update(store, "LOCKED", password="open sesame")
    bases.update(store, "CLOSED", access=["CHIEF"], password="key")


class Wire:
    def __init__(self, port):
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=20)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
        self.replies = self.socket.makefile("rb")

    def close(self):
        self.replies.close()
        self.socket.close()

    def reply(self):
        line = self.replies.readline()
        header = re.fullmatch(rb"(-?\d+) (\d+) ([ -~]{1,30})\r\n", line)
        assert header, line
        code, data = int(header[1]), self.replies.read(int(header[2]))
        assert self.replies.read(2) == b"\r\n"
        assert code == 0 or not data
        return code, header[3].decode(), data

    def ask(self, message):
        self.socket.sendall((message if isinstance(message, bytes) else message.encode()) + b"\r\n")
        return self.reply()

    def data(self, message):
        code, text, data = self.ask(message)
        assert code == 0, (message, text)
        return data.decode()

    def column(self, table, name):
        """One data name of every row."""
        count = int(self.data(f"GET {table} COUNT > COUNT(10)"))
        moves = ["FIRST", *["NEXT"] * count][:count]
        return [self.data(f"GET {table} {move} > {name}(255,C)").rstrip("\0") for move in moves]

    def play(self, script):
        """Messages parted by a semicolon and a blank, or by lines. Each must get 0, unless it is
        followed by `=> code` or `=> [data]`."""
        for step in filter(None, map(str.strip, re.split(r"\n|(?<!\\); ", script))):
            message, _, wanted = map(str.strip, step.partition("=>"))
            code, _, data = self.ask(message)
            got = f"[{data.decode()}]" if wanted.startswith("[") and not code else str(code)
            assert got == (wanted or "0"), message
        return self

    @property
    def found(self):
        return [int(each) for each in self.column("RECORDSET", "NUMBER")]
