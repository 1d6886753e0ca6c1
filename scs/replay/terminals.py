"""The terminal that a transcript was made on, and the line that describes it."""

import re
from dataclasses import dataclass, replace

from scs.charsets import CHARSETS, CODE_PAGES
from scs.terminal.features import Features
from scs.view import Device

TELETYPE = "teletype"

_MODEL = re.compile(r"327[89]-[2-5]")
_SIZE = re.compile(r"([0-9]{1,3})x([0-9]{1,3})")
_MOST_CELLS = 1 << 14


@dataclass(frozen=True)
class Terminal:
    model: str = TELETYPE
    columns: int = 80
    rows: int = 24
    charset: str = "UTF8"  # on a 3270, the code page
    upper_case: bool = False
    attributes: bool = False  # are part of each screen

    @property
    def screen(self) -> bool:
        return self.model != TELETYPE

    def __str__(self) -> str:
        words = ["terminal", self.model]
        if not self.screen or (self.columns, self.rows) != _size_of(self.model):
            words.append(f"size={self.columns}x{self.rows}")
        if self.screen:
            words.append(f"codepage={self.charset}")
        return " ".join(words + ["upper-case"] * self.upper_case + ["attributes"] * self.attributes)


def of_device(device: Device) -> Terminal:
    size = device.columns, device.rows
    if not device.screen:
        return Terminal(TELETYPE, *size, upper_case=device.charset == "ASCII")
    model = next((each for each in "2345" if _size_of(f"3279-{each}") == size), "2")
    return Terminal(f"3279-{model}", *size, device.charset)


def described(words: list[str]) -> Terminal:
    """Raises ValueError with the cause."""
    model, *options = words or [""]
    if model != TELETYPE and not _MODEL.fullmatch(model):
        raise ValueError("a terminal is a teletype, or a model from 3278-2 to 3279-5")
    terminal = Terminal() if model == TELETYPE else Terminal(model, *_size_of(model), "037")
    for option in options:
        name, _, value = option.partition("=")
        if name == "size":
            terminal = sized(terminal, value)
        elif name == "codepage" and terminal.screen:
            terminal = replace(terminal, charset=charset_of(terminal, value))
        elif option == "attributes" and terminal.screen:
            terminal = replace(terminal, attributes=True)
        elif option == "upper-case" and not terminal.screen:
            terminal = replace(terminal, upper_case=True)
        else:
            known = "codepage=N, attributes" if terminal.screen else "upper-case"
            raise ValueError(f"a {model} takes size=COLUMNSxROWS, {known}; not {option}")
    return terminal


def sized(terminal: Terminal, size: str) -> Terminal:
    if not (found := _SIZE.fullmatch(size)):
        raise ValueError("a size is columns and rows, as in 80x24")
    columns, rows = int(found[1]), int(found[2])
    if terminal.screen and (columns < 80 or rows < 24 or columns * rows > _MOST_CELLS):
        raise ValueError(f"a 3270 has at least 80x24, and at most {_MOST_CELLS} cells")
    return replace(terminal, columns=columns, rows=rows)


def charset_of(terminal: Terminal, name: str) -> str:
    known = CODE_PAGES if terminal.screen else CHARSETS
    if (charset := name.upper().zfill(3)) not in known:
        raise ValueError(f"{name} is none of {' '.join(known)}")
    return charset


def _size_of(model: str) -> tuple[int, int]:
    features = Features.of_type(f"IBM-{model}")
    return features.columns, features.rows
