import csv
import io
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.formats.writing import write_records
from scs.layout import STANDARD
from scs.records import Paragraph, Record
from tests.formats.samples import read, shown

TEXTS = st.text("aé中 ,;|\"'=+-@\\*/#", min_size=1, max_size=8).map(str.strip).filter(bool)
NAMES = st.sampled_from([each.name for each in STANDARD.paragraphs])
FIELDS = [{}, {"PY": 1979}, {"NA": 0, "PY": 1980, "PD": 19790700, "ED": 20010203}]
RECORDS = st.lists(
    st.builds(
        Record,
        st.lists(st.builds(Paragraph, NAMES, TEXTS), min_size=1, max_size=6).map(tuple),
        st.sampled_from(FIELDS),
    ),
    min_size=1,
    max_size=3,
)


def written(format, records, names=None):
    return "".join(write_records(format, records, STANDARD, names))


@settings(max_examples=60, derandomize=True, deadline=None)
@given(RECORDS)
def test_json_lines_and_csv_load_back(records):
    assert read(written("jsonl", records)).records == records
    order = list(STANDARD.by_name)
    by_column = [
        replace(each, paragraphs=tuple(sorted(each.paragraphs, key=lambda p: order.index(p.name))))
        for each in records
    ]
    assert read(written("csv", records)).records == by_column


def test_a_cell_is_never_a_formula():
    titles = ["=1+1", "+1", "-1", "@SUM(A1)", "＝1", "'quoted'"]
    records = [Record((Paragraph("TITLE", title),)) for title in titles]
    rows = list(csv.reader(io.StringIO(written("csv", records, ["TITLE"]))))
    assert [row[0] for row in rows] == ["TITLE", *("'" + title for title in titles)]


def test_ris():
    texts = {"TITLE": "A\nER  - ", "AUTHOR": "B", "JOURNAL": "J", "CORPORATE": "C", "NOTES": "N"}
    record = Record(tuple(map(Paragraph._make, texts.items())), {"PY": 1979, "PD": 19790700})
    text = written("ris", [record], ["TITLE", "AUTHOR", "JOURNAL", "CORPORATE", "PY", "PD"])
    assert text == (
        "TY  - JOUR\nTI  - A ER  - \nAU  - B\nJF  - J\nN1  - CORPORATE: C\n"
        "PY  - 1979\nDA  - 1979/07//\nER  - \n\n"
    )
    assert shown(read(text).records[0])["PD"] == 19790700


@pytest.mark.parametrize(
    ("journal", "source", "tags"),
    [
        ("Seas", "Seas 15(1): 24-26. Pisa: Acme", "VL 15|IS 1|SP 24|EP 26|CY Pisa|PB Acme"),
        ("Seas 2", "Seas 2 7: e12", "VL 7|SP e12"),
        ("J. Seas.", "J. Seas. (4). Acme Ltd. From: Pisa", "IS 4|PB Acme Ltd. From: Pisa"),
        ("", "Waters: a reader: 1-9. Acme", "T2 Waters: a reader|SP 1|EP 9|PB Acme"),
        ("", "New York: Acme", "CY New York|PB Acme"),
        ("Seas", "Seas. 1979 Jul 5;15(1):24-6. doi: 10.1/x.", "VL 15|IS 1|SP 24|EP 6|N1 CITATION"),
        ("Seas", "Seas (1979) 15:1 (24-26). More", "VL 15|IS 1|SP 24|EP 26|N1 CITATION"),
        ("", "CACM July, 1979", "N1 SOURCE"),
    ],
)
def test_ris_takes_a_citation_apart_and_loads_back(journal, source, tags):
    paragraphs = [Paragraph("TITLE", "T"), Paragraph("SOURCE", source)]
    paragraphs += [Paragraph("JOURNAL", journal)] if journal else []
    text = written("ris", [Record(tuple(paragraphs))])
    lines = text.replace(f": {source}", "").replace("  - ", " ").splitlines()
    assert "|".join(line for line in lines[2:-2] if not line.startswith("JF")) == tags
    assert read(text).texts("SOURCE") == [source]


def test_a_case_report_in_a_journal_is_an_article():
    record = Record((Paragraph("DOCTYPE", "Case Reports"), Paragraph("JOURNAL", "Seas")))
    assert written("ris", [record]).startswith("TY  - JOUR")
