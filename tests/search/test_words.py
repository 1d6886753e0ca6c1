import unicodedata

import pytest

from scs.search.words import fold, sentence_lines, whole_key, word_spans, words


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Time-sharing, ALGOL60!", "time sharing algol60"),
        ("snake_case", "snake case"),
        ("snake_cäse", "snake case"),
        ("Müller e\u0301cole", "muller ecole"),
        ("Ørsted Łódź Æsir Straße Œuvre Þór Đorđe", "orsted lodz aesir strasse oeuvre thor dorde"),
        ("İstanbul ıspanak", "istanbul ispanak"),
        ("ﬁnal x² ＡＢＣ", "final x2 abc"),
        ("co\u00adoperate Gorʹkiĭ", "cooperate gorkii"),
        ("Москва ΛΌΓΟΣ λόγος", "москва λογοσ λογοσ"),
        ("हिन्दी 한국어 がっこう น้ำ", "हिन्दी 한국어 がっこう น้ำ"),
        ("Acme™ ½ don’t", "acme ½ don t"),
        ("\u0301 \x00\ud800 — 😀", ""),
    ],
)
def test_words(text, expected):
    assert whole_key(text) == expected
    assert whole_key(unicodedata.normalize("NFD", text)) == expected
    assert sentence_lines(text).decode().split() == expected.split()


def test_spans_point_into_the_text_as_given():
    text = "ß e\u0301te\u0301, ﬁn"
    assert [(text[a:b], word) for a, b, word in word_spans(text)] == [
        ("ß", "ss"),
        ("e\u0301te\u0301", "ete"),
        ("ﬁn", "fin"),
    ]


def test_folding_twice_changes_nothing():
    characters = [*map(chr, range(0x3400)), *map(chr, range(0xFB00, 0x10000))]
    text = " ".join(f"{each} a{each}b" for each in characters)
    assert fold(fold(text)) == fold(text)
    assert words(fold(text)) == words(text) == words(whole_key(text))
    for each in text.split():
        assert words(each) == [word for _, _, word in word_spans(each)]
    assert words(unicodedata.normalize("NFC", text)) == words(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("One. Two? Three!\nFour", ["one", "two", "three", "four"]),
        ("Version 3.14 of a.out", ["version 3 14 of a out"]),
        ("By D. E. Knuth. Yes", ["by d e knuth", "yes"]),
        ("By E\u0301. Borel. Oui", ["by e borel", "oui"]),
        (
            "Trees, e.g. oaks. Of order n. Since 1979. In the USA. So",
            ["trees e g oaks", "of order n", "since 1979", "in the usa", "so"],
        ),
        ("Plan B? No", ["plan b", "no"]),
    ],
)
def test_sentences(text, expected):
    assert [
        " ".join(line.split()) for line in sentence_lines(text).decode().split("\n")
    ] == expected
