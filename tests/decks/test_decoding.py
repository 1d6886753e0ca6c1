import codecs

import pytest

from scs.decoding import LARGEST_DECK, decode, read_text
from scs.errors import Failure

TEXT = "* Città di Pisa\nDLN0135E Non c'è {number|uno|più}.\n\n         Già.\n"
CARDS = [line.ljust(80) for line in TEXT.splitlines()]
NUMBERED = [f"{card[:72]}SCS{number:04}0" for number, card in enumerate(CARDS)]

SAVED = {
    "utf-8": TEXT.encode(),
    "utf-8 with a mark": TEXT.encode("utf-8-sig"),
    "utf-16": TEXT.encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
    "utf-16-le unmarked": TEXT.encode("utf-16-le"),
    "utf-16-be unmarked": TEXT.encode("utf-16-be"),
    "utf-32": TEXT.encode("utf-32"),
    "windows-1252": TEXT.encode("cp1252"),
    "decomposed": TEXT.replace("à", "a\u0300").encode(),
    "cr lf": TEXT.replace("\n", "\r\n").encode(),
    "cr cr lf": TEXT.replace("\n", "\r\r\n").encode(),
    "cr": TEXT.replace("\n", "\r").encode(),
    "no last line end": TEXT.rstrip().encode(),
    "trailing blanks": TEXT.replace("\n", " \t \n").encode(),
    "tabs": TEXT.replace(" " * 8, "\t").encode(),
    "ctrl-z": TEXT.encode() + b"\x1a",
    "ascii cards": "".join(CARDS).encode("cp1252"),
    "ebcdic cards": "".join(CARDS).encode("cp037"),
    "ebcdic numbered cards": "".join(NUMBERED).encode("cp037"),
    "ebcdic cards, nl": b"".join(card.encode("cp037") + b"\x15" for card in CARDS),
    "ebcdic cards, ascii cr lf": b"".join(card.encode("cp037") + b"\r\n" for card in CARDS),
    "ebcdic lines": TEXT.encode("cp037"),
}


@pytest.mark.parametrize("form", SAVED)
def test_every_way_of_saving_gives_the_same_text(form):
    assert decode(SAVED[form], "f") == TEXT


@pytest.mark.parametrize("encoding", ["cp280", "cp500", "cp850"])
def test_a_code_page_can_be_named(encoding):
    import ebcdic  # noqa: F401

    data = "".join(CARDS).encode(encoding)
    assert decode(data, "f", encoding) == TEXT
    assert decode(TEXT.encode("utf-16"), "f", encoding) == TEXT


def test_a_trimmed_last_card_does_not_join_the_deck_into_one_line():
    assert decode("".join(CARDS).rstrip().encode("cp037"), "f") == TEXT


def test_one_long_line_is_not_cut_into_cards():
    line = "DLN0135E " + "x" * 151 + "\n"
    assert decode(line.encode(), "f") == line


@pytest.mark.parametrize(
    ("data", "encoding", "expected"),
    [
        (b"one\ntwo \x1b[2J", None, "f, line 2, column 5: control character U\\+001B"),
        ("già\nperch".encode() + b"\xe9", None, "f, line 2, column 6: byte E9 is not utf-8"),
        ("нет набора".encode("cp1251"), None, "column 1: byte ED is not utf-8; .* --encoding"),
        (b"one two \x81", None, "f, line 1, column 9: byte 81 is not cp1252"),
        ("one".encode("utf-16")[:-1], None, "f, line 1, column 3: byte 65 is not utf-16"),
        (b"one", "klingon", "f: klingon is not a known text encoding"),
        (b"one", "hex", "f: hex is not a known text encoding"),
    ],
)
def test_what_is_no_text_is_refused(data, encoding, expected):
    with pytest.raises(Failure, match=expected):
        decode(data, "f", encoding)


def test_unreadable_files_are_failures(tmp_path):
    (tmp_path / "huge").write_bytes(b" " * (LARGEST_DECK + 1))
    for name, cause in ("huge", "at most"), ("absent", "No such file"), (".", "directory"):
        with pytest.raises(Failure, match=cause):
            read_text(tmp_path / name)
