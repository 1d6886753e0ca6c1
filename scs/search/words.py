"""What a word is, and when two spellings are the same word."""

import re
import unicodedata
from collections.abc import Callable, Iterator

# Marks that only decorate a letter. Others, such as the vowel signs of India, spell the word.
_ACCENTS = re.compile(
    "[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f\u0483-\u0489"
    "\u02b9-\u02c1\u02c6-\u02d1\u02ec\u02ee"  # the primes and half rings of romanised names
    "\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0640\u064b-\u065f\u0670"  # vowel points
    "\u00ad\u200c\u200d\u2060\ufe00-\ufe0f\U000e0100-\U000e01ef]"  # invisible within a word
)
_PLAIN = str.maketrans(
    {"æ": "ae", "œ": "oe", "þ": "th", "ð": "d", "ı": "i", "ȷ": "j", "ŋ": "n", "ĸ": "k"}
)
_STRUCK_LATIN = re.compile(r"LATIN SMALL LETTER ([A-Z]) (?:WITH|BAR)\b")
_ASCII_WORD = re.compile(r"[a-z0-9]+")
_WORD_SHAPE = re.compile(r"a[a']*")
_ASCII_LINES = re.sub(rb"[^a-z0-9]", b" ", bytes(range(128)).lower()) + b"\n" * 128
_ENDS_SENTENCE = r"""(?=\s)
    (?<!(?<![^\W_])[^\W\d_a-z]\.)  # not an initial: D. E. Knuth
    (?<!\.[a-z]\.)                 # nor the end of e.g. or i.e.
"""
_SENTENCE_END = re.compile("[.?!]" + _ENDS_SENTENCE, re.VERBOSE)
_FULL_STOP = re.compile(r"\." + _ENDS_SENTENCE, re.VERBOSE)  # one character is found far sooner


def fold(text: str) -> str:
    """The text without case and accents. Folding twice changes nothing more."""
    if text.isascii():
        return text.lower()
    return unicodedata.normalize("NFC", text.translate(_FOLDED))


def words(text: str) -> list[str]:
    if text.isascii():
        return _ASCII_WORD.findall(text.lower())
    found = unicodedata.normalize("NFC", text.translate(_SPACED)).split()
    if all(map(str.isalnum, found)):
        return found
    return [
        word for _, _, word in word_spans(text)
    ]  # a mark may continue a word, but not start one


def word_spans(text: str) -> Iterator[tuple[int, int, str]]:
    """Where each word starts and ends in the text as given, and its folded form."""
    if text.isascii():
        return ((*found.span(), found[0]) for found in _ASCII_WORD.finditer(text.lower()))
    spans = (found.span() for found in _WORD_SHAPE.finditer(text.translate(_SHAPES)))
    return ((start, end, fold(text[start:end])) for start, end in spans)


def whole_key(text: str) -> str:
    return " ".join(words(text))


def sentence_lines(text: str) -> bytes:
    """The words of the text in UTF-8, with blanks between them and a line for each sentence."""
    end = _SENTENCE_END if "?" in text or "!" in text else _FULL_STOP
    if text.isascii():
        return end.sub("\x80", text).encode("latin-1").translate(_ASCII_LINES)
    sentences = end.split(unicodedata.normalize("NFC", text))
    return "\n".join(map(whole_key, sentences)).encode()


def _fold_character(character: str) -> str:
    # A symbol such as ™ must not turn into letters, nor ½ into twelve.
    if not _spells(character) or "\u2044" in unicodedata.normalize("NFKD", character):
        return _ACCENTS.sub("", unicodedata.normalize("NFD", character))
    if character in "\u0e33\u0eb3":  # Thai and Lao AM would fall apart into a mark and a letter
        return character
    bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", character))
    bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", bare.casefold()))
    return "".join(_unstruck(each) for each in bare.translate(_PLAIN) if _spells(each))


def _spells(character: str) -> bool:
    return character.isalnum() or unicodedata.category(character).startswith("M")


def _unstruck(letter: str) -> str:
    found = _STRUCK_LATIN.match(unicodedata.name(letter, ""))
    return found[1].lower() if found else letter


def _shape(character: str) -> str:
    """``a`` starts or continues a word, ``'`` only continues one, and a blank ends it."""
    folded = _fold_character(character)
    if folded[:1].isalnum():
        return "a"
    return "'" if not folded or _spells(folded[0]) else " "


class _Table(dict[int, str]):
    """For ``str.translate``. It is filled on demand, as all of Unicode would take a second."""

    def __init__(self, rule: Callable[[str], str]) -> None:
        self._rule = rule

    def __missing__(self, code: int) -> str:
        result = self._rule(chr(code))
        if len(self) < 50_000:
            self[code] = result
        return result


_FOLDED = _Table(_fold_character)
_SHAPES = _Table(_shape)
_SPACED = _Table(lambda each: " " if _shape(each) == " " else _fold_character(each))
