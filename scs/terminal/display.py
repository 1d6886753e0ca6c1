"""A 3270 display station: records in, requests out; views in, records out."""

from collections import deque
from dataclasses import replace

from tn3270 import TN3270EDataType as DataType
from tn3270 import TN3270EFunction as Function
from tn3270 import TN3270EResponseFlag as ResponseFlag

from scs.charsets import CODE_PAGES
from scs.limits import Limits
from scs.terminal import codepages
from scs.terminal.features import QUERY, Features, can_be_queried, is_query_reply, read_query_reply
from scs.terminal.handshake import Client
from scs.terminal.inbound import read_key
from scs.terminal.outbound import draw
from scs.terminal.records import POSITIVE, Record, Records
from scs.terminal.requests import ATTENTION, Enter, Press, Request, no_text, overflow, too_long
from scs.terminal.telnet import Code, Link
from scs.view import Device, View

_BIND = bytes.fromhex(
    "31 01 03 03 b1 90 30 80"  # BIND, with the profiles and protocols of a 3270 session
    "00 00 87 f8 00 00"  # no pacing; the largest request units
    "02 80 00000000"  # LU type 2, which may be queried
    "00000000 03"  # the default screen is 24x80, and the terminal knows its alternate size
    "00 00 03 e2c3e2 00"  # the application: SCS
)
_REQUEST_BYTES = 100  # what a waiting request costs beside its text


class Display:
    def __init__(self, link: Link, client: Client, limits: Limits, query: bool) -> None:
        self.waiting = query and can_be_queried(client.terminal_type)
        self.backlog = 0
        self.attention = False
        self._unit = client.unit
        self._limits = limits
        self._records = Records(link, client.functions, limits.record_bytes)
        self._features = Features.of_type(client.terminal_type)
        self._typed_ahead: deque[bytes | Request] = deque()
        self._view = View()
        if Function.BIND_IMAGE in (client.functions or ()):
            self._records.send(_BIND, DataType.BIND_IMAGE)
        if self.waiting:
            self._records.send(QUERY)

    @property
    def device(self) -> Device:
        features = self._features
        charset = self._code_page(self._unit.code_page)
        return Device(True, features.rows, features.columns, charset, self._unit.name)

    def receive(self, data: bytes) -> None:
        self._records.collect(data)

    def obey(self, code: Code) -> None:
        match code:
            case Code.END_OF_RECORD:
                self._read(self._records.finish())
            case Code.INTERRUPT | Code.BREAK:
                self._interrupt()
            case Code.ABORT_OUTPUT:
                self._queue(Press("SYSREQ"))

    def next_request(self) -> Request | None:
        if not self._typed_ahead:
            return None
        waiting = self._typed_ahead.popleft()
        self.backlog -= _cost(waiting)
        # Decoded only now, in the code page that the commands before it have left.
        return self._decode(waiting) if isinstance(waiting, bytes) else waiting

    def show(self, view: View) -> None:
        self._view = view
        screen = draw(view, self._features, self._code_page(self._chosen_page))
        self._records.send(screen, flag=ResponseFlag.ERROR)

    @property
    def _chosen_page(self) -> str | None:
        defined = self._view.keyboard.charset
        return defined if defined in CODE_PAGES else self._unit.code_page

    def _code_page(self, chosen: str | None) -> str:
        page = chosen or self._features.code_page
        return page if page in CODE_PAGES else codepages.DEFAULT

    def _read(self, record: Record | None) -> None:
        if record is None:
            self._queue(overflow(self._limits.record_bytes))
        elif record.data_type == DataType.RESPONSE:
            if record.flag != POSITIVE:
                self._simplify()
        elif record.data_type != DataType.DATA_3270:
            return
        elif is_query_reply(record.data):
            self.waiting = False
            self._features = read_query_reply(record.data, self._features)
        elif read_key(record.data[:1], codepages.DEFAULT) == ATTENTION:
            self._interrupt()
        else:
            self._queue(record.data)

    def _simplify(self) -> None:
        """The terminal has rejected a screen: draws it again with what every 3270 has."""
        plain = replace(self._features, colour=False, highlighting=False, graphics=False)
        if plain != self._features:
            self._features = plain
            self.show(self._view)

    def _decode(self, record: bytes) -> Request:
        request = read_key(record, self._code_page(self._chosen_page))
        match request:
            case Enter(typed) | Press(_, typed):
                if len(typed) > self._limits.command_length:
                    return too_long(self._limits.command_length)
                page = self._chosen_page or self._features.code_page or codepages.DEFAULT
                if page not in CODE_PAGES and not codepages.is_invariant(typed):
                    return no_text(codepages.DEFAULT)
        return request

    def _queue(self, waiting: bytes | Request) -> None:
        self._typed_ahead.append(waiting)
        self.backlog += _cost(waiting)

    def _interrupt(self) -> None:
        self._typed_ahead.clear()
        self.backlog = 0
        self.attention = True


def _cost(waiting: bytes | Request) -> int:
    return _REQUEST_BYTES + (len(waiting) if isinstance(waiting, bytes) else 0)
