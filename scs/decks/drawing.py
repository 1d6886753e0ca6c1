"""Draws a map as rows of text, as a 3270 would show it before a program has filled it."""

from itertools import groupby

from scs.screenmap import Map, MapField

Run = tuple[str, MapField | None]  # text, and the field whose attributes it has


def draw(screen: Map, names: bool = False) -> list[list[Run]]:
    """Empty input cells are underscores. With ``names``, a named field shows its name."""
    texts = [" "] * (screen.rows * screen.columns)
    starts: dict[int, MapField] = {}
    for field in screen.fields:
        address = screen.address(field)
        text = field.name[: field.length] if names and field.name else field.initial
        for offset, character in enumerate(text, 1):
            texts[address + offset] = character
            starts.pop(address + offset, None)
        starts[address] = field
    cells: list[Run] = []
    # An attribute rules up to the next one, and the last goes on round the corner of the screen.
    ruling, end = starts[max(starts)] if starts else None, 0
    for address, text in enumerate(texts):
        if address in starts:
            ruling = starts[address]
            end = address + ruling.length
            cells.append((" ", None))
            continue
        if ruling and ruling.dark and not names:
            text = " "
        if ruling and not ruling.protected and text == " " and address <= end:
            text = "_"
        cells.append((text, ruling))
    return [
        [
            ("".join(text for text, _ in run), field)
            for field, run in groupby(cells[start : start + screen.columns], lambda cell: cell[1])
        ]
        for start in range(0, len(cells), screen.columns)
    ]
