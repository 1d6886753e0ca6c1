"""FIND and RECORDSET (6.11, 6.12). The titles are

1 Red stamps and blue stamps   2 Blue air mail   3 Mail by air
4 Green stamp, red ink         5 Air and sea mail
"""

import pytest

FINDS = {
    "FT": [
        ("FIND air", [2, 3, 5]),
        ("FIND = AIR", [2, 3, 5]),
        ("FIND celik", [3]),
        ("FIND red; FIND blue", [1, 2, 4]),
        ("FIND red; FIND OR blue", [1, 2, 4]),
        ("FIND red; FIND AND blue", [1]),
        ("FIND red; FIND NOT blue", [4]),
        ("FIND red; FIND XOR blue", [2, 4]),
        ("FIND red; FIND AND absent => -703", []),
        ("FIND red; FIND NOT absent => -703", [1, 4]),
        ("FIND red; FIND AND a* THROUGH b => -6", [1, 4]),
        ("FIND 'and'", [1, 5]),
        ("FIND OR and", [1, 5]),
        ("FIND --- => -703; FIND '' => -703", []),
        ("FIND stamp*", [1, 4]),
        ("FIND stamp?", [1]),
        ("FIND *ree*", [4]),
        ("FIND 'b??e'", [1, 2]),
        (r"FIND stam\* => -703; FIND 'stam\?' => -703; FIND q* => -703", []),
        ("FIND 'air mail'", [2]),
        (r"FIND air\ ma*", [2]),
        ("FIND stamp-red", [4]),
        ("FIND 'mail air'; FIND 'mail absent' => -703", []),
        ("FIND air ADJ mail", [2]),
        ("FIND blue ADJ air ADJ mail", [2]),
        ("FIND air PROX(0) mail", [2]),
        ("FIND air PROX(1) mail", [2, 3]),
        ("FIND air PROX (2) mail", [2, 3, 5]),
        ("FIND air ADJ absent => -703", []),
        ("FIND blue; FIND NOT air ADJ mail", [1]),
        ("FIND air; FIND ADJ mail", [2]),
        ("FIND blue; FIND ADJ air; FIND ADJ mail", [2]),
        ("FIND air; FIND PROX(1) mail", [2, 3]),
        ("FIND air; FIND OR sea; FIND ADJ mail", [2, 5]),
        ("FIND air; FIND AND sea; FIND ADJ mail", [5]),
        ("FIND air; FIND NOT blue; FIND PROX(1) mail", [3]),
        ("FIND air; CLEAR RECORDSET; FIND sea; FIND ADJ mail", [5]),
        ("RECORDSET SELECT 2; FIND ADJ mail => -9", [2]),
        ("FIND LIKE stamp", [1, 4]),
        ("FIND LIKE gren", [4]),
        ("FIND LIKE 'ari male' => -703; FIND LIKE 'ari maill'", [2]),
        ("FIND air; CREATE RECORDSET t; FIND blue; RECORDSET s", [1, 2, 3, 5]),
        ("FIND air; CREATE RECORDSET t; FIND blue; RECORDSET OR s", [1, 2, 3, 5]),
        ("FIND air; CREATE RECORDSET t; FIND blue; RECORDSET AND s", [2]),
        ("FIND air; CREATE RECORDSET t; FIND blue; RECORDSET NOT s", [1]),
        ("FIND air; CREATE RECORDSET t; FIND blue; RECORDSET XOR s", [1, 3, 5]),
        ("FIND mail; CREATE RECORDSET t; FIND air; RECORDSET ADJ s", [2]),
        ("FIND air; CREATE RECORDSET t; RECORDSET s; RECORDSET NOT; CUR RECSET s", [2, 3, 5]),
        ("FIND air; RECORDSET NOT", [1, 4]),
        ("RECORDSET SELECT 4; RECORDSET SELECT `1 THROUGH `2", [1, 2, 4]),
        ("RECORDSET NOT; RECORDSET REMOVE 1; RECORDSET REMOVE 3 THROUGH 4", [2, 5]),
    ],
    "TI": [
        ("FIND celik => -703", []),
        ("FIND green THROUGH ink", [4]),
        ("FIND bl -> c", [1, 2, 3]),
        ("FIND red; FIND AND bl->c", [1]),
        ("FIND ink THROUGH green => -703", []),
        ("FIND > stamp", [1]),
        ("FIND>=stamp", [1, 4]),
        ("FIND > stamps => -703", []),
        ("FIND < and", [2, 3, 5]),
        ("FIND <= and", [1, 2, 3, 5]),
        ("FIND < air => -703; FIND <= '' => -703", []),
    ],
    "AU": [
        ("FIND 'Abel, N.'", [1, 2]),
        ("FIND abel => -703", []),
        ("FIND abel*", [1, 2, 4]),
        ("FIND 'abel, *'", [1, 2]),
        (r"FIND 'O\'Brien\; P.'", [1]),
        ("FIND LIKE abel", [1, 2]),
        ("FIND LIKE abel ADJ LIKE n", [1, 2]),
        ("FIND abel ADJ n => -9", []),
        ("FIND abelson THROUGH d", [3, 4]),
        ("FIND > 'celik a'", [1]),
        ("FIND < 'abelson jr'", [1, 2]),
    ],
    "CT": [("FIND 'postal history'", [4]), ("FIND postal => -703", [])],
    "PY": [
        ("FIND 1975", [3]),
        ("FIND 75", [3]),
        ("FIND 1976 => -703", []),
        ("FIND 1971 THROUGH 1979", [2, 3, 4]),
        ("FIND > 1979", [5]),
        ("FIND >= 1979", [4, 5]),
        ("FIND < 1971", [1]),
        ("FIND <= 1971", [1, 2]),
        ("FIND 197?", [1, 2, 3, 4]),
        ("FIND *0", [1, 5]),
        ("FIND [1]* => -703", []),
        ("FIND soon => -6; FIND 1970 ADJ 1971 => -9", []),
    ],
    "PD": [
        ("FIND 1970-07-04", [1]),
        ("FIND 07/04/1970", [1]),
        ("FIND 197?", [1, 2, 3, 4]),
        ("FIND 197?-07", [1, 4]),
        ("FIND 07/*/197?", [1, 4]),
        ("FIND 03/00/1971; FIND 00/00/1975", [2, 3]),
        ("FIND 1979", [4]),
        ("FIND *-07-04", [1, 4]),
        ("FIND 1970-08 THROUGH 1975", [2, 3]),
        ("FIND 13/01/1970 => -6", []),
    ],
}


@pytest.mark.parametrize(
    ("index", "script", "records"), [(index, *case) for index in FINDS for case in FINDS[index]]
)
def test_find(rdx, index, script, records):
    assert rdx.play(f"OPEN KEYLIST i {index}; {script}").found == records


@pytest.mark.parametrize("index", ["FT", "AU", "PY"])
def test_each_listed_key_finds_as_many_records_as_the_list_says(rdx, index):
    rdx.play(f"OPEN KEYLIST i {index}")
    for key, count in zip(*(rdx.column("KEYLIST", name) for name in ("KEY", "COUNT")), strict=True):
        assert len(rdx.play(f"CLEAR RECORDSET; FIND '{key}'").found) == int(count) > 0


def test_a_set_does_not_remember_its_keys_without_end(rdx):
    rdx.play("FIND air; CREATE RECORDSET t; FIND air")
    rdx.play("RECORDSET OR s; CURRENT RECORDSET s; RECORDSET OR t; CURRENT RECORDSET t; " * 40)
    assert rdx.play("FIND ADJ mail => -9").found == [2, 3, 5]
