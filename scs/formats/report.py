"""What the operator is told about a load, gathered by kind so that it stays short."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

_PLACES_KEPT = 3


@dataclass
class Report:
    left_out: Counter[str] = field(default_factory=Counter)
    passed_over: Counter[str] = field(default_factory=Counter)  # another field took its place
    _counts: Counter[str] = field(default_factory=Counter)
    _places: dict[str, list[str]] = field(default_factory=dict)

    def warn(self, kind: str, place: str) -> None:
        self._counts[kind] += 1
        places = self._places.setdefault(kind, [])
        if len(places) < _PLACES_KEPT and place not in places:
            places.append(place)

    def warnings(self) -> Iterator[str]:
        for kind, count in self._counts.items():
            places = "; ".join(self._places[kind])
            yield f"{kind} ({places})" if count == 1 else f"{kind} ({count} times, first {places})"


def excerpt(text: str, length: int = 40) -> str:
    """Text from a file, short and harmless enough for a message."""
    text = text.strip()
    shown = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text[:length])
    return shown + "..." * (len(text) > length)
