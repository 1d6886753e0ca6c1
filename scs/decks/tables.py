"""What the CICS tables, the command table and the relator tables say."""

from collections.abc import Mapping
from dataclasses import dataclass
from ipaddress import IPv4Network, IPv6Address, IPv6Network, ip_address, ip_network

LOOPBACK = (ip_network("127.0.0.0/8"), ip_network("::1"))


@dataclass(frozen=True)
class CommandEntry:
    """A command answers to any start of its name from ``shortest`` on, and to its aliases."""

    name: str
    shortest: str
    aliases: tuple[str, ...]
    program: str

    @property
    def spellings(self) -> tuple[str, ...]:
        lengths = range(len(self.shortest), len(self.name) + 1)
        return (*(self.name[:length] for length in lengths), *self.aliases)


@dataclass(frozen=True)
class Queue:
    name: str
    format: str = "TEXT"  # or RIS, CSV, JSONL
    printer: str | None = None
    page_lines: int = 60  # 0: no pages
    width: int = 80


@dataclass(frozen=True)
class TerminalEntry:
    name: str
    printer: bool = False
    teletype: bool = False
    addresses: tuple[IPv4Network | IPv6Network, ...] = LOOPBACK
    codepage: str | None = None
    columns: int | None = None
    upper_case: bool = False

    def admits(self, address: str) -> bool:
        try:
            peer = ip_address(address)
        except ValueError:
            return False
        if isinstance(peer, IPv6Address):
            peer = peer.ipv4_mapped or peer
        return any(peer in network for network in self.addresses)


@dataclass(frozen=True)
class Connector:
    relations: tuple[str, ...]  # of BT, NT and RT
    levels: int | None  # None: all


@dataclass(frozen=True)
class Tables:
    """A transaction or command is available only if its program is in ``programs``."""

    transactions: Mapping[str, str]
    programs: frozenset[str]
    commands: tuple[CommandEntry, ...]
    files: Mapping[str, str]  # each open message or help file: the file that is read for it
    queues: Mapping[str, Queue]
    terminals: Mapping[str, TerminalEntry]
    relators: Mapping[str, Mapping[str, Connector]]

    def teletype_at(self, address: str) -> TerminalEntry | None:
        """A teletype cannot ask for an LU, so it gets the first entry that admits it."""
        teletypes = (entry for entry in self.terminals.values() if entry.teletype)
        return next((entry for entry in teletypes if entry.admits(address)), None)
