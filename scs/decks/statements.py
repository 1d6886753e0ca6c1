"""A macro statement once read, and the checked ways of taking values from it."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from scs.decks.source import Place, hint
from scs.errors import Failure


class Value(NamedTuple):
    """One value of an operand. It is in upper case unless it was quoted."""

    keyword: str
    text: str
    place: Place

    def fault(self, cause: str) -> Failure:
        return self.place.fault(cause)

    def number(self, least: int, most: int) -> int:
        if re.fullmatch("[0-9]{1,9}", self.text) and least <= int(self.text) <= most:
            return int(self.text)
        raise self.fault(f"{self.keyword} needs a number from {least} to {most}, not {self.text}")

    def choice(self, choices: Collection[str]) -> str:
        word = self.text.upper()
        if word not in choices:
            raise self.fault(f"{self.keyword} cannot be {self.text}{hint(word, choices)}")
        return word

    def name(self, longest: int = 8) -> str:
        if not re.fullmatch(f"[A-Za-z][A-Za-z0-9]{{0,{longest - 1}}}", self.text):
            raise self.fault(
                f"{self.keyword} needs a letter, then letters and digits, "
                f"{longest} at most, not {self.text}"
            )
        return self.text.upper()


class Operand(NamedTuple):
    place: Place
    values: tuple[Value, ...]


@dataclass(frozen=True)
class Statement:
    label: str
    macro: str
    place: Place
    operands: Mapping[str, Operand]

    def __contains__(self, keyword: str) -> bool:
        return keyword in self.operands

    def fault(self, cause: str, keyword: str = "") -> Failure:
        return (self.operands[keyword].place if keyword in self else self.place).fault(cause)

    def allow(self, keywords: str) -> None:
        """Refuses any operand but these, which are separated by blanks."""
        known = keywords.split()
        for keyword in self.operands:
            if keyword not in known:
                cause = f"{self.macro} has no operand {keyword}{hint(keyword, known)}"
                raise self.fault(cause, keyword)

    def values(self, keyword: str) -> tuple[Value, ...]:
        return self.operands[keyword].values if keyword in self else ()

    def some(self, keyword: str) -> tuple[Value, ...]:
        if keyword not in self:
            raise self.fault(f"{self.macro} needs {keyword}=")
        return self.values(keyword)

    def one(self, keyword: str) -> Value:
        first, *others = self.some(keyword)
        if others:
            raise others[0].fault(f"{keyword} takes one value")
        return first

    def pair(self, keyword: str, meaning: str) -> tuple[Value, Value]:
        values = self.some(keyword)
        if len(values) != 2:
            raise self.fault(f"write {keyword}=({meaning})", keyword)
        return values[0], values[1]

    def text(self, keyword: str, default: str = "") -> str:
        return self.one(keyword).text if keyword in self else default

    def number(self, keyword: str, least: int, most: int, default: int) -> int:
        return self.one(keyword).number(least, most) if keyword in self else default

    def choice(self, keyword: str, choices: Collection[str], default: str) -> str:
        return self.one(keyword).choice(choices) if keyword in self else default

    def choices(self, keyword: str, choices: Collection[str]) -> list[str]:
        return [value.choice(choices) for value in self.values(keyword)]

    def flag(self, keyword: str, default: bool) -> bool:
        return self.choice(keyword, ("YES", "NO"), "YES" if default else "NO") == "YES"
