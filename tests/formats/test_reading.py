"""What holds for every format: detection, encodings, packing, limits and flat memory."""

import gzip
import io
import tracemalloc
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.errors import Failure
from scs.formats import source
from scs.formats.reading import Reader
from scs.formats.report import Report
from tests.formats.samples import SHAPES, file_of, marc, read

TITLES = ["Énergie et société", "The Who’s Müller"]
SAVED_AS = {
    "utf-8": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-le, no bom": lambda text: text.encode("utf-16-le"),
    "utf-16-be, no bom": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "cp1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_format_and_encoding_are_told_by_content(shape):
    for way, save in SAVED_AS.items():
        result = read(save(file_of(shape, TITLES)))
        assert (way, result.format, result.texts("TITLE")) == (way, shape.split()[0], TITLES)
        assert ("Windows-1252" in result.warnings) == (way == "cp1252")


@pytest.mark.parametrize("shape", SHAPES)
def test_the_edges_of_chunks_change_nothing(shape, monkeypatch):
    titles = [f"{'é' * (number % 7)}€ {number}" for number in range(60)]
    for size in (211, 256):
        monkeypatch.setattr(source, "CHUNK", size)
        for way in ("utf-8", "crlf", "utf-16"):
            assert read(SAVED_AS[way](file_of(shape, titles))).texts("TITLE") == titles


@pytest.mark.parametrize("shape", ["json", "ris", "medline", "wos", "bibtex", "csv", "marcxml"])
def test_files_joined_end_to_end(shape):
    assert read(file_of(shape, TITLES).encode("utf-8-sig") * 2).texts("TITLE") == TITLES * 2


@pytest.mark.parametrize(
    ("title", "encoding"),
    [
        ("Основы гидравлики", "cp1251"),
        ("Основы гидравлики", "koi8-r"),
        ("Ιστορία της ενέργειας", "cp1253"),
        ("Źródła i błędy", "cp1250"),
        ("Přehled dějin", "cp1250"),
        ("Işık ve doğa", "cp1254"),
        ("Société für Köln", "mac-roman"),
        ("Société für Köln", "cp850"),
        ("能源与社会", "gbk"),
        ("エネルギーと社会", "shift-jis"),
    ],
)
def test_another_code_page_must_be_named(title, encoding):
    data = file_of("csv", ["Plain", title]).encode(encoding)
    with pytest.raises(Failure, match=r"^f, line 3: .*--encoding"):
        read(data)
    assert read(data, encoding=encoding).texts("TITLE") == ["Plain", title]


@pytest.mark.parametrize(
    "title", ["Informação à noite", "Größe – “zwölf” €5", "¿Qué año?", "Strækøvelser på 20 °C"]
)
def test_western_text_is_recognised(title):
    assert read(file_of("ris", [title]).encode("cp1252")).texts("TITLE") == [title]


def test_a_file_that_is_ascii_for_long_and_then_is_not():
    start = file_of("csv", ["x" * 2000] * 1000).encode()
    for encoding in ("utf-8", "cp1252"):
        result = read(start + "1,Müller\n".encode(encoding))
        assert result.texts("TITLE")[-1] == "Müller"
    assert "line 1002" in result.warnings
    with pytest.raises(Failure, match=r"line 1002: .*--encoding"):
        read(start + "1,Основы\n".encode("cp1251"))


def test_western_and_utf8_in_one_file_are_refused():
    western = file_of("csv", ["Müller", *["x" * 2000] * 100]).encode("cp1252")
    with pytest.raises(Failure, match=r"line 103: .*--encoding"):
        read(western + "1,Müller\n".encode())


def test_a_damaged_byte_spoils_one_record():
    data = file_of("ris", ["Société", "Bad#", "Müller"]).encode().replace(b"#", b"\xe9")
    result = read(data, skip_bad=True)
    assert result.texts("TITLE") == ["Société", "Müller"]
    [(fault, raw)] = result.rejected
    assert fault.startswith("f, line 5: byte 0xE9 on line 6 is not UTF-8")
    assert raw == b"TY  - JOUR\nTI  - Bad\xe9\nER  - \n"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "the file is empty"),
        (b"\xef\xbb\xbf \r\n", "the file is empty"),
        (gzip.compress(b""), "the file is empty"),
        (b"[]", "holds no record"),
        (b"title,year\n", "holds no record"),
        (b"@string{a = {b}}\n", "holds no record"),
        (b"Dear all,\nhere is the file.\n", "no known format"),
        (b"a,b\n1,2\n3,no\n", "no known format"),
        (b"<html><body/></html>", "not MARCXML"),
        (b"PK\x03\x04....", "ZIP archive"),
        (gzip.compress(b'{"title": "a"}\n' * 9)[:-6], "cut short"),
        ('{"title": "a"}'.encode("utf-16")[:-1], "not UTF-16-LE"),
    ],
)
def test_what_is_no_file_of_records(content, cause):
    with pytest.raises(Failure, match=f"^f.*{cause}"):
        read(content)


def test_a_document_has_a_limit():
    result = read(file_of("json", ["a", "é" * 60]), skip_bad=True, document_bytes=100)
    assert result.texts("TITLE") == ["a"]
    assert "line 2: the record is larger than the 100 bytes" in result.rejected[0][0]


@pytest.mark.parametrize("shape", SHAPES)
def test_a_record_that_never_ends_does_not_fill_the_memory(shape):
    with pytest.raises(Failure, match="does not end"):
        read(file_of(shape, ["a", "x" * 400_000]), document_bytes=1000)


@pytest.mark.parametrize("shape", [*SHAPES, "marc"])
def test_memory_stays_flat(shape, monkeypatch):
    monkeypatch.setattr(source, "CHUNK", 4096)

    def peak(count):
        titles = [f"{number} {'word ' * 300}" for number in range(count)]
        if shape == "marc":
            data = b"".join(marc(f"24500$a{title}") for title in titles)
        else:
            data = file_of(shape, titles).encode()
        reader = Reader(source.Source("f", io.BytesIO(data), Report()))
        tracemalloc.start()
        try:
            assert sum(1 for _ in reader.records()) >= count
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(40) + 100_000 > peak(240)  # the larger file has 300,000 bytes more


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.sampled_from(
        [file_of(shape, TITLES).encode() for shape in SHAPES] + [marc("001x", "24510$aÉté") * 2]
    ),
    st.lists(st.tuples(st.integers(0, 250), st.integers(0, 3), st.binary(max_size=2)), max_size=3),
)
def test_damage_is_refused_or_read_as_storable_text(data, edits):
    for at, length, new in edits:
        at %= len(data)
        data = data[:at] + new + data[at + length :]
    with suppress(Failure):
        for record in read(data, skip_bad=True).records:
            for _, text in record.paragraphs:
                assert text.encode()
                assert text == text.strip()
                assert min(text) >= " "
