"""Turns a saved log into the lines that its terminal showed, less those of the client itself."""

import codecs
import re

from scs.charsets import cell_width

PROMPT = "/?"

_MARKS = ((codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
_NEGOTIATION = re.compile(rb"\xff[\xfb-\xfe][\x00-\x31]")  # which nc does not take out
_ESCAPE = re.compile(r"\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)?|[ -/]*[0-~])")
_CONTROL = re.compile(r"[\x00-\x1f\x7f\ufeff]")

# The last line that a client prints before the service speaks, and the first after it has ended.
OPENED = re.compile(
    r"Escape character is .*|Connection to \S+ .*succeeded!|Ncat: Connected to .*"
    r"|=~=~=~=~=~=~=~=~=~=~=~= PuTTY log .*|Script started on .*|Connected to \S+\."
    r"|Trying [0-9A-Fa-f.:]+\.\.\."
)
CLOSED = re.compile(
    r"(?:/\? )?(?:Connection closed(?: by foreign host)?\.|Connection to host lost\."
    r"|Script done on .*)|/\? .*\^\]|telnet> .*"
)
SCRIPT_SIZE = re.compile(r'Script started on .* COLUMNS="(\d+)" LINES="(\d+)"')


def lines_of(data: bytes) -> list[str]:
    """One for each line of the file, so that their numbers hold."""
    if wide := _wide_encoding(data):
        data = data.decode(wide, "replace").encode()
    data = _NEGOTIATION.sub(b"", data)
    lines = data.split(b"\n" if b"\n" in data else b"\r")
    return [_shown(decoded(line)) for line in (lines if lines[-1] else lines[:-1])]


def decoded(line: bytes) -> str:
    """A dialog can change its character set, so each line is judged by itself."""
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        return line.decode("latin-1")


def _wide_encoding(data: bytes) -> str | None:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if marked or data.count(0) <= len(data) // 3:
        return marked
    return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"


def _shown(line: str) -> str:
    line = line.rstrip("\r\0").replace("\xa0", " ")  # as when it is copied from a web page
    if not _CONTROL.search(line):
        return line.rstrip()
    cells: list[str] = []
    for character in _ESCAPE.sub("", line).rstrip("\r\0").rpartition("\r")[2]:
        if character in "\b\x7f":
            del cells[-1:]
        elif character == "\t":
            cells.append(" ")
        elif not _CONTROL.match(character):
            cells += [character, ""] if cell_width(character) == 2 else [character]
    return "".join(cells).rstrip()
