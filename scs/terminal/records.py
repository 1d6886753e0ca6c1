"""3270 records on a telnet link: bare (RFC 1576), or each with a TN3270E header (RFC 2355)."""

import struct
from dataclasses import dataclass

from tn3270 import TN3270EDataType as DataType
from tn3270 import TN3270EFunction as Function
from tn3270 import TN3270EResponseFlag as ResponseFlag

from scs.terminal.telnet import Link

POSITIVE = 0

_HEADER = struct.Struct("!BBBH")
_SEQUENCE_NUMBERS = 32_768
_DEVICE_END = b"\x00"


@dataclass(frozen=True)
class Record:
    data: bytes
    data_type: int = DataType.DATA_3270
    flag: int = ResponseFlag.NO  # in a response: whether it is POSITIVE
    sequence: int = 0


class Records:
    def __init__(self, link: Link, functions: frozenset[int] | None, limit: int) -> None:
        """``functions`` are those agreed under TN3270E, and None without it."""
        self._link = link
        self._headed = functions is not None
        self._responses = Function.RESPONSES in (functions or ())
        self._limit = limit
        self._partial = bytearray()
        self._sequence = 0

    def collect(self, data: bytes) -> None:
        self._partial += data[: self._limit + 1 - len(self._partial)]

    def finish(self) -> Record | None:
        """The record that has just ended, or None if it passed the limit."""
        data = bytes(self._partial)
        self._partial.clear()
        if len(data) > self._limit:
            return None
        if not self._headed:
            return Record(data)
        if len(data) < _HEADER.size:
            return Record(b"")
        data_type, _, flag, sequence = _HEADER.unpack_from(data)
        if self._responses and data_type == DataType.DATA_3270 and flag == ResponseFlag.ALWAYS:
            header = _HEADER.pack(DataType.RESPONSE, 0, POSITIVE, sequence)
            self._link.send_record(header + _DEVICE_END)
        return Record(data[_HEADER.size :], data_type, flag, sequence)

    def send(
        self, data: bytes, data_type: int = DataType.DATA_3270, flag: int = ResponseFlag.NO
    ) -> int:
        """Returns the sequence number that a response will quote."""
        sequence = self._sequence
        if self._responses:
            self._sequence = (sequence + 1) % _SEQUENCE_NUMBERS
        else:
            flag = ResponseFlag.NO
        header = _HEADER.pack(data_type, 0, flag, sequence) if self._headed else b""
        self._link.send_record(header + data)
        return sequence
