"""A small blocking client."""

import re
import socket
from collections.abc import Iterator
from typing import Literal, Self

from scs.rdx.codes import Code
from scs.rdx.framing import Framer, Reply

_HEADER = re.compile(rb"(-?[0-9]{1,5}) ([0-9]{1,5}) ([^\r\n]*)\r\n")
_OWN = "client"  # names the database and the record set that the short cuts use


class RdxError(Exception):
    """The server answered with a negative return code."""

    def __init__(self, code: int, text: str) -> None:
        super().__init__(code, text)
        self.code = code
        self.text = text

    def __str__(self) -> str:
        return f"{self.code} {self.text}"


def quote(text: str, *, wild: bool = False) -> str:
    """Any text as one string of a message. With ``wild``, * and ? stay wild cards."""
    if "\r" in text or "\n" in text:
        raise ValueError("a CD-RDx string cannot hold a line end")
    return "'" + re.sub(r"['\\]" if wild else r"['\\*?]", r"\\\g<0>", text) + "'"


class Client:
    """One connection to a CD-RDx server, for one thread at a time."""

    def __init__(self, host: str, port: int, timeout: float | None = 60) -> None:
        self._socket = socket.create_connection((host, port), timeout)
        self._replies = self._socket.makefile("rb")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._replies.close()
        self._socket.close()

    def send(self, message: str) -> Reply:
        """Sends one message and returns its reply, whatever the code."""
        line = message.encode() + b"\r\n"
        if len(list(Framer(len(line)).feed(line))) != 1:
            raise ValueError("send one message at a time, and quote() the texts in it")
        try:
            self._socket.sendall(line)
            return self._reply()
        except BaseException:
            self.close()  # a late reply would be taken for that of the next message
            raise

    def call(self, message: str) -> Reply:
        """As ``send``, but an error raises ``RdxError``."""
        reply = self.send(message)
        if reply.code < 0:
            raise RdxError(reply.code, reply.text)
        return reply

    def row(self, message: str, /, **sizes: int) -> dict[str, str] | None:
        """The named data of a GET, SEEK or CURRENT, or None past either end of the table."""
        info = ",".join(f"{name}({size + 1},C)" for name, size in sizes.items())
        reply = self.call(f"{message} > {info}")
        if reply.code:
            return None
        row, at = {}, 0
        for name, size in sizes.items():
            row[name] = reply.data[at : at + size].rstrip(b"\0").decode()
            at += size + 1
        return row

    def rows(self, table: str, /, **sizes: int) -> Iterator[dict[str, str]]:
        """The named data of every row of a table, from the first."""
        try:
            row = self.row(f"GET {table} FIRST", **sizes)
        except RdxError as error:
            if error.code in (Code.EMPTY_TABLE, Code.NO_KEYS):
                return
            raise
        while row is not None:
            yield row
            row = self.row(f"GET {table} NEXT", **sizes)

    def count(self, table: str) -> int:
        return int(self.call(f"GET {table} COUNT > COUNT(10)").data)

    def login(self, user: str, password: str) -> None:
        self.call(f"LOGIN {quote(user)}/{quote(password)}")

    def open(self, base: str, password: str = "") -> None:
        """Opens a base in place of the last, with an empty record set."""
        self.send(f"CLOSE DATABASE {_OWN}")
        self.call(f"OPEN DATABASE {_OWN} {quote(base)} {quote(password)}")
        self.call(f"CREATE RECORDSET {_OWN}")

    def find(
        self, key: str, index: str = "FT", operator: Literal["OR", "AND", "NOT", "XOR"] = "OR"
    ) -> int:
        """Joins a key's records to the current record set, and returns the set's size."""
        message = f"FIND {operator} {quote(key, wild=True)}"
        self.send(f"CLOSE KEYLIST {_OWN}")
        self.call(f"OPEN KEYLIST {_OWN} {quote(index)}")
        try:
            self.call(message)
        except RdxError as error:
            if error.code != Code.KEY_NOT_FOUND:
                raise
        return self.count("RECORDSET")

    def records(self) -> Iterator[dict[str, list[str]]]:
        """The current record set's records: the values of each selected field, by its name."""
        fields = {row["ID"]: row for row in self.rows("FIELDLIST", ID=4, NAME=50, MVALUE=1)}
        for member in self.rows("RECORDSET", NUMBER=10):
            self.call(f"OPEN RECORD {_OWN} {member['NUMBER']}")
            pieces = list(self.rows("RECORD", FLDID=4, SUBREC=255))
            self.call(f"CLOSE RECORD {_OWN}")
            texts: dict[str, list[str]] = {}
            for piece in pieces:
                texts.setdefault(piece["FLDID"], []).append(piece["SUBREC"])
            yield {
                fields[number]["NAME"]: _values("".join(parts), fields[number]["MVALUE"] == "Y")
                for number, parts in texts.items()
            }

    def _reply(self) -> Reply:
        line = self._replies.readline(256)
        if not line:
            raise ConnectionError("the server has closed the connection")
        header = _HEADER.fullmatch(line)
        if header is None:
            raise ConnectionError("the answer is no CD-RDx reply: is this the server's --rdx-port?")
        size = int(header[2])
        data = self._replies.read(size + 2)
        if data[size:] != b"\r\n":
            raise ConnectionError("the server's reply is cut short")
        return Reply(int(header[1]), header[3].decode(errors="replace"), data[:size])


def _values(text: str, several: bool) -> list[str]:
    return text[1:].split(text[0]) if several else [text]
