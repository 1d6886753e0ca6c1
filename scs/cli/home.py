"""Where a command finds its store and its limits."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import quote

from scs.errors import Failure
from scs.limits import Limits

if TYPE_CHECKING:
    from scs.store.database import Store


@dataclass
class Home:
    path: Path
    database: str | None = field(default=None, repr=False)  # a URL, in place of the home's file
    limits: Limits = field(default_factory=Limits)
    _store: "Store | None" = field(default=None, init=False, repr=False)

    @property
    def url(self) -> str:
        """May hold a password: in a message, use ``store.name``."""
        return self.database or f"sqlite:///{quote(bytes(self.path.absolute() / 'scs.db'))}"

    @property
    def store(self) -> "Store":
        return self._store or self.open()

    def open(self, samples: bool = True) -> "Store":
        from scs.store.database import Store

        self.make_folder()
        self._store = Store.open(self.url, _install_samples if samples else None)
        return self._store

    def make_folder(self) -> None:
        if self.database is None:
            try:
                self.path.mkdir(mode=0o700, parents=True, exist_ok=True)
            except FileExistsError:
                raise Failure(f"{self.path}: the home must be a folder") from None

    def close(self) -> None:
        if self._store:
            self._store.close()
            self._store = None


def _install_samples(store: "Store") -> None:
    from scs import sample

    sample.install(store)
