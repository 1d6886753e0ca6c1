"""Real exports. The counts are those published with the files."""

from functools import cache

import pytest

from scs.search.words import words
from tests.formats.samples import read, shown
from tests.needs import shared

NIST = "formats/marc/gpo-nist-sp-misc-marc8.mrc", "formats/marc/gpo-nist-sp-misc-utf8.mrc"
NIST += ("formats/marcxml/gpo-nist-sp-misc.xml",)

# The count, and for the first record a whole paragraph or a field's value under some labels.
FILES = {
    "big/gpo-covid19-utf8.mrc": (1063, {"AN": "001115507", "PT": "COVID-19 (Disease)", "PY": 2020}),
    "collections/cacm/cacm.all": (3204, {"AU": "Samelson,K.", "PD": 19581200}),
    "collections/cisi/CISI.ALL": (1460, {"AN": "1", "AU": "Comaromi, J.P."}),
    "formats/bibtex/bibliometrix-garfield.bib": (219, {"AU": "Li, L.Z.", "UT": "citation tree"}),
    "formats/bibtex/scopus.bib": (3, {"AN": "2-s2.0-85079532227", "UT": "Lake Taihu", "PY": 2020}),
    "formats/csv/excel.csv": (10, {"AU": "Xu J.", "PT": "feather", "ST": "fossil", "PD": 20241201}),
    "formats/csv/pubmed.csv": (10, {"AN": "30922926", "AU": "Larkin DM", "JT": "Eur J Med Genet"}),
    "formats/csv/scopus.csv": (10, {"AU": "Farnsworth, Alex", "ST": "Models, Biological"}),
    **dict.fromkeys(NIST, (139, {"AU": "Emley, Adelaide L.", "DO": "10.6028/NBS.MP.140"})),
    "formats/marc/pymarc-cp1251.mrc": (6, {"PT": "Трубопроводы", "LA": "rus", "PY": 2005}),
    "formats/marc/zebra-sample-marc.mrc": (24, {"AN": "11224466", "AU": "Jack Collins"}),
    "formats/medline/pubmed-balloon.nbib": (75, {"PT": "Stroke", "ST": "Aged", "PD": 20190300}),
    "formats/medline/pubmed-named-ris.ris": (50, {"AU": "Larkin, Denis M", "PT": "Genomics"}),
    "formats/ris/embase.ris": (10, {"AN": "L2029880245", "AU": "Xu, J.", "UT": "skin cell"}),
    "formats/ris/endnote-ptsd.ris": (38, {"UT": "Adult", "PT": "Brain Injuries", "PD": 20150500}),
    "formats/ris/ovid-eric.ris": (10, {"AN": "EJ389705", "UT": "Geology", "PY": 1989}),
    "formats/ris/scopus.ris": (10, {"AU": "Wilson, L.N.", "SS": "20411723", "PY": 2024}),
    "formats/ris/zotero.ris": (10, {"JT": "Nature Communications", "LA": "English"}),
    "formats/unimarc/firenze-1977.mrc": (10, {"TI": "La lepre nella luna", "PY": 1977}),
    "formats/wos/wos-tagged.ciw": (5, {"AU": "Pan, Xu", "SS": "2332-8878", "PD": 20201216}),
}


@cache
def records_of(name):
    return read(shared(f"data/{name}").read_bytes()).records


@pytest.mark.parametrize("name", FILES)
def test_count_and_values(name):
    count, expected = FILES[name]
    records = records_of(name)
    assert len(records) == count
    assert sum(not each.texts("TITLE") for each in records) <= name.endswith("cacm.all")
    first = shown(records[0])
    for label, value in expected.items():
        assert str(value) in str(first[label]).split("|")


def test_no_sample_is_forgotten():
    data = shared("data")
    assert {str(path.relative_to(data)) for path in data.glob("formats/*/*")} <= set(FILES)


def test_three_forms_of_one_catalogue_give_the_same_words():
    forms = [
        [([(name, words(text)) for name, text in each.paragraphs], each.fields) for each in records]
        for records in map(records_of, NIST)
    ]
    differing = [n for n, (a, b, c) in enumerate(zip(*forms, strict=True), 1) if not a == b == c]
    assert differing == [109]  # its title has broken escape sequences in all three


def test_a_latin1_record_among_marc8_ones():
    assert records_of("formats/marc/zebra-sample-marc.mrc")[-1].texts("TITLE")[0][:12] == (
        "Strækøvelser"
    )


def test_the_years_of_cacm():
    years = [each.fields["PY"] for each in records_of("collections/cacm/cacm.all")]
    assert (years.count(1979), sum(1970 <= year <= 1972 for year in years)) == (68, 456)
