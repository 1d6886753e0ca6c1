"""Packs a row of a table as an information list asks."""

from collections.abc import Callable, Mapping
from typing import TypeAlias

from scs.rdx.framing import clipped
from scs.rdx.messages import InfoList, Item

# What is costly to learn is given as a function, and called only if the list names it.
Row: TypeAlias = Mapping[str, str | int | Callable[[], int]]


def packed(row: Row, info: InfoList) -> bytes:
    texts = {name: _text(row.get(name, "")) for name in {item.name for item in info}}
    return b"".join([_fitted(texts[item.name], item) for item in info])


def _text(value: str | int | Callable[[], int]) -> bytes:
    if isinstance(value, bool):
        return b"Y" if value else b"N"
    return str(value() if callable(value) else value).encode()


def _fitted(text: bytes, item: Item) -> bytes:
    if item.form == "T":
        return clipped(text, item.size).ljust(item.size)
    if item.form == "C":
        return clipped(text, item.size - 1).ljust(item.size, b"\0")
    text = clipped(text, min(item.size - 1, 255))
    return (bytes([len(text)]) + text).ljust(item.size, b"\0")
