"""Just enough of Z39.50, in BER, to ask for a count."""

from collections.abc import Iterator
from functools import reduce

from .questions import NEAR, Tree

_BIB_1 = b"\x06\x07\x2a\x86\x48\xce\x13\x03\x01"  # the object identifier 1.2.840.10003.3.1
_USE, _STRUCTURE, _TRUNCATION = 1, 4, 5  # types of attribute
_ANY, _PHRASE = 1016, 1
_TRUNCATIONS = {"word": 100, "phrase": 100, "stem": 1, "ending": 2}
_OPERATORS = {"and": 0, "or": 1, "not": 2}
_AT_MOST, _WORDS = 2, 2  # the relation and the unit of a distance
_RESULT_COUNT, _SEARCH_STATUS = 23, 22


def init_request() -> bytes:
    versions, search_and_named_sets = _simple(3, b"\x05\xe0"), _simple(4, b"\x01\xc0\x02")
    return _nested(20, versions, search_and_named_sets, _number(5, 1 << 20), _number(6, 1 << 20))


def search_request(line: Tree, number: int, first_set: int) -> bytes:
    """The sets of the question's lines are numbered from ``first_set``."""
    no_records = _number(13, 0), _number(14, 1), _number(15, 0)
    replacing = _number(16, 1), _simple(17, b"%d" % (first_set + number))
    database = _nested(18, _simple(105, b"Default"))
    query = _nested(21, _nested(1, _BIB_1, _structure(line, first_set)))
    return _nested(22, *no_records, *replacing, database, query)


def is_whole(message: bytes) -> bool:
    try:
        return _item(message, 0)[2] <= len(message)
    except IndexError:
        return False


def count_in(response: bytes) -> int:
    fields = dict(_items(_item(response, 0)[1]))
    if not any(fields.get(_SEARCH_STATUS, b"")):
        raise ConnectionError(f"the search failed: {response!r}")
    return int.from_bytes(fields[_RESULT_COUNT])


def _structure(tree: Tree, first_set: int) -> bytes:
    match tree:
        case ["set", number]:
            return _nested(0, _simple(31, b"%d" % (first_set + number)))
        case ["near", *words]:
            distance = _number(2, NEAR), _number(3, 0), _number(4, _AT_MOST)
            operator = _nested(3, _number(1, 0), *distance, _nested(5, _number(1, _WORDS)))
            return _joined(operator, [_structure(["word", word], first_set) for word in words])
        case [operator, *operands] if operator in _OPERATORS:
            structures = [_structure(each, first_set) for each in operands]
            return _joined(_simple(_OPERATORS[operator], b""), structures)
    kind, *words = tree
    pairs = (_USE, _ANY), (_STRUCTURE, _PHRASE), (_TRUNCATION, _TRUNCATIONS[kind])
    attributes = [b"\x30" + _sized(_number(120, key) + _number(121, value)) for key, value in pairs]
    return _nested(0, _nested(102, _nested(44, *attributes), _simple(45, " ".join(words).encode())))


def _joined(operator: bytes, operands: list[bytes]) -> bytes:
    return reduce(lambda *two: _nested(1, *two, _nested(46, operator)), operands)


def _number(tag: int, value: int) -> bytes:
    return _simple(tag, value.to_bytes(value.bit_length() // 8 + 1))


def _nested(tag: int, *items: bytes) -> bytes:
    return _simple(tag, b"".join(items), 0xA0)


def _simple(tag: int, content: bytes, form: int = 0x80) -> bytes:
    return bytes([form | tag] if tag < 31 else [form | 31, tag]) + _sized(content)


def _sized(content: bytes) -> bytes:
    size = len(content)
    return (bytes([size]) if size < 128 else b"\x82" + size.to_bytes(2)) + content


def _items(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        tag, content, at = _item(data, at)
        yield tag, content


def _item(data: bytes, at: int) -> tuple[int, bytes, int]:
    """Its tag (31 for any that is greater), its content, and where it ends."""
    if (tag := data[at] & 31) == 31:
        at += 1
        while data[at] & 128:
            at += 1
    size, start = data[at + 1], at + 2
    if size == 128:  # the content runs to two zero bytes
        end = start
        while data[end] or data[end + 1]:
            end = _item(data, end)[2]
        return tag, data[start:end], end + 2
    if size > 128:
        start += size - 128
        size = int.from_bytes(data[at + 2 : start])
    return tag, data[start : start + size], start + size
