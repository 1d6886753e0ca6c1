"""A 3287 printer. It is sent one job at a time, and acknowledges each record."""

import re
from collections.abc import Iterator

from tn3270 import TN3270EDataType as DataType
from tn3270 import TN3270EResponseFlag as ResponseFlag

from scs.charsets import showable
from scs.limits import Limits
from scs.terminal import codepages
from scs.terminal.handshake import Client
from scs.terminal.records import POSITIVE, Records
from scs.terminal.telnet import Code, Link, Option

_RECORD_BYTES = 4096
_NEW_LINE, _FORM_FEED = b"\x15", b"\x0c"  # SNA character string controls
_PIECE = re.compile(r"\f|[^\n\f]+\n?|\n")


class Printer:
    def __init__(self, link: Link, client: Client, limits: Limits) -> None:
        self.name = client.unit.name
        self._link = link
        self._code_page = client.unit.code_page or codepages.DEFAULT
        self._records = Records(link, client.functions, limits.record_bytes)
        self._unsent: Iterator[bytes] | None = None  # None once the end of the job is sent
        self._awaited: int | None = None
        self._marks = 0  # timing marks that are not yet answered
        self._printed: bool | None = None

    def print(self, text: str) -> None:
        self._unsent = _records_of(text, self._code_page)
        self._send_next()

    def take_outcome(self) -> bool | None:
        """Once for each job, when it has ended: whether the printer acknowledged all of it."""
        printed, self._printed = self._printed, None
        return printed

    def receive(self, data: bytes) -> None:
        self._records.collect(data)

    def obey(self, code: Code) -> None:
        record = self._records.finish() if code is Code.END_OF_RECORD else None
        if record and record.data_type == DataType.RESPONSE and record.sequence == self._awaited:
            if record.flag != POSITIVE:
                if self._unsent is not None:
                    self._records.send(b"", DataType.PRINT_EOJ)
                self._end(printed=False)
            elif self._unsent is None:
                self._end(printed=True)
            else:
                self._send_next()

    def mark_answered(self) -> None:
        self._marks = max(0, self._marks - 1)
        if not self._marks and self._awaited is not None and self._unsent is None:
            self._end(printed=True)

    def _send_next(self) -> None:
        assert self._unsent is not None
        if data := next(self._unsent, None):
            self._awaited = self._records.send(data, DataType.DATA_SCS, ResponseFlag.ALWAYS)
            return
        # A printer need not respond to the end of a job, though it may fail just then. Its answer
        # to a timing mark shows that it has passed the end with no complaint.
        self._unsent = None
        self._awaited = self._records.send(b"", DataType.PRINT_EOJ, ResponseFlag.ALWAYS)
        self._marks += 1
        self._link.send_command(Code.DO, Option.TIMING_MARK)

    def _end(self, printed: bool) -> None:
        self._unsent, self._awaited, self._printed = None, None, printed


def _records_of(text: str, code_page: str) -> Iterator[bytes]:
    record = bytearray()
    for piece in _PIECE.finditer(text):
        if piece[0] == "\f":
            record += _FORM_FEED
            continue
        record += codepages.encode(showable(piece[0].rstrip("\r\n"), code_page), code_page)
        record += _NEW_LINE
        while len(record) >= _RECORD_BYTES:
            yield bytes(record[:_RECORD_BYTES])
            del record[:_RECORD_BYTES]
    yield bytes(record)
