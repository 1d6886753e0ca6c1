"""Dates, lists of names and LaTeX."""

import pytest

from scs.formats import items
from scs.formats.dates import AMBIGUOUS, IMPOSSIBLE, NO_YEAR, UNREAD, read_date
from scs.formats.latex import plain_text
from tests.formats.samples import read


@pytest.mark.parametrize("column", ["date", "year", "PD", "PY"])
@pytest.mark.parametrize(
    ("text", "date"),
    [
        ("c1979.", 19790000),
        ("[1979?]", 19790000),
        ("1979 Jul-Aug", 19790700),
        ("1979/07/15/", 19790715),
        ("15.07.1979", 19790715),
        ("03/04/1979", 19790000),
    ],
)
def test_a_date_gives_year_and_date(column, text, date):
    result = read(f"title,{column}\nA,{text}\nB,1979\n")
    assert result.records[0].fields == {"PY": 1979, "PD": date}
    assert result.records[1].fields["PY"] == 1979
    assert (AMBIGUOUS in result.warnings) == (text == "03/04/1979")


@pytest.mark.parametrize(
    ("text", "known_year", "date", "doubt"),
    [
        ("CACM January, 1977", 0, 19770100, ""),
        ("CACM July,1972", 0, 19720700, ""),
        ("July 15th, 1979", 0, 19790715, ""),
        ("15. März 1979", 0, 19790315, ""),
        ("1979 Dec 15-28", 0, 19791215, ""),
        ("1979 Dec-1980 Jan", 0, 19791200, ""),
        ("1979 Winter", 0, 19790000, ""),
        ("1979-80", 0, 19790000, ""),
        ("1979-1980", 0, 19790000, ""),
        ("1979//", 0, 19790000, ""),
        ("1979.0", 0, 19790000, ""),
        ("19790715", 0, 19790715, ""),
        ("1979-07-15T23:30:00+02:00", 0, 19790715, ""),
        ("Sun, 15 Jul 1979 10:11:12 GMT", 0, 19790715, ""),
        ("7/15/1979", 0, 19790715, ""),
        ("05.05.1979", 0, 19790505, ""),
        ("07/1979", 0, 19790700, ""),
        ("5740 [1979]", 0, 19790000, ""),
        ("DEC 16", 2020, 20201216, ""),
        ("16-Dec", 2020, 20201216, ""),
        ("Jul-79", 1979, 19790700, ""),
        ("04.03.1979", 0, 19790000, AMBIGUOUS),
        ("1979-02-30", 0, 19790000, IMPOSSIBLE),
        ("29051", 1979, 19790000, UNREAD),
        ("7/15/79", 0, 0, NO_YEAR),
        ("in press", 0, 0, NO_YEAR),
    ],
)
def test_dates(text, known_year, date, doubt):
    assert read_date(text, known_year) == (date, doubt)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Smith, John", "Smith, John"),
        ("van der Berg, Anna", "van der Berg, Anna"),
        ("Smith, J.; Rossi, B.", "Smith, J.|Rossi, B."),
        ("Smith, J., Rossi, B. C., & Peña, É.", "Smith, J.|Rossi, B. C.|Peña, É."),
        ("Smith, John and Rossi, Bruna", "Smith, John|Rossi, Bruna"),
        ("Smith, John, Rossi, Bruna", "Smith, John|Rossi, Bruna"),
        ("Smith JK, Rossi B.", "Smith JK|Rossi B."),
        ("Smith J.K., de la Peña R., Wu X.", "Smith J.K.|de la Peña R.|Wu X."),
        ("John Smith, Bruna Rossi", "John Smith|Bruna Rossi"),
        ("John Smith, Jr., Bruna Rossi and Xi Wu", "John Smith, Jr.|Bruna Rossi|Xi Wu"),
        ("Food and Agriculture Organization", "Food and Agriculture Organization"),
    ],
)
def test_people(text, names):
    assert "|".join(name.strip() for name in items.people(text)) == names


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"M{\"u}ller \"{O}z {\'E}cole \c{c}a \v Sk Garc{\'\i}a", "Müller Öz École ça Šk García"),
        (r"Mart\'{\i}n Nguy\~{\^e}n", "Martín Nguyễn"),
        (r"Stra\ss e {\O}re {\L}uk \AA{}se", "Straße Øre Łuk Åse"),
        (r"R\&D: 5\% of \$3, 50% more", "R&D: 5% of $3, 50% more"),
        ("from $5 to $10", "from $5 to $10"),
        (r"$\alpha$-decay of CO$_2$", "α-decay of CO2"),
        (r"The {DNA} of \emph{E. coli} {\bf now}", "The DNA of E. coli now"),
        (r"\apj and \LaTeX{} too", "apj and LaTeX too"),
        (r"D.~E. Knuth, 1--2, ~5", "D. E. Knuth, 1–2, ~5"),
        (r"see \url{http://example.org/~a--b}", "see http://example.org/~a--b"),
    ],
)
def test_latex(tex, text):
    assert plain_text(tex) == text
