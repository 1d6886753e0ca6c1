import pytest


@pytest.fixture
def terms(tmp_path):
    path = tmp_path / "terms.txt"
    path.write_text("TITLE: Drinks\nWINE\n  FR VIN\n  NT CLARET\n")
    return path


def listed(scs):
    return [line.split()[:4] for line in scs("thesaurus", "list").stdout.splitlines()[1:]]


EURT = ["EURT", "121", "EN,FR,DE,IT", "-"]


def test_load_reload_and_remove(scs, terms):
    loaded = scs("thesaurus", "load", "wine", terms, "--base", "euro")
    assert loaded.stdout == "BASE EURO NOW HAS THESAURUS WINE\nLOADED 2 DESCRIPTORS INTO WINE\n"
    assert loaded.stderr.startswith(f"Warning: {terms}: a dangling link")
    assert listed(scs) == [EURT, ["WINE", "2", "EN,FR", "EURO"]]

    terms.write_text("VINO\n  UF VINELLO\n")
    reloaded = scs("thesaurus", "load", "WINE", terms, "--language", "IT")
    assert reloaded.stdout == "LOADED 1 DESCRIPTOR INTO WINE\n"
    assert listed(scs) == [EURT, ["WINE", "1", "IT", "EURO"]]

    removed = scs("thesaurus", "remove", "wine")
    assert removed.stdout == "BASE EURO NOW HAS NO THESAURUS\nREMOVED THESAURUS WINE\n"
    scs("thesaurus", "load", "WINE", terms)
    assert listed(scs) == [EURT, ["WINE", "1", "EN", "-"]]


@pytest.mark.parametrize(
    ("line", "status", "cause"),
    [
        ("load EURT {terms} --base NOPE", 1, "there is no base NOPE"),
        ("load EURT {terms}.gone", 1, "terms.txt.gone"),
        ("load EURT {terms} --encoding utf-32", 1, "terms.txt, line 1"),
        ("load EURT {terms} --language French", 2, "such as EN"),
        ("load list {terms}", 1, "LIST cannot name a thesaurus"),
        ("load 12 {terms}", 1, "cannot name a thesaurus"),
        ("remove nope", 1, "there is no thesaurus NOPE"),
    ],
)
def test_a_failure_changes_nothing(scs, terms, line, status, cause):
    result = scs("thesaurus", *(word.format(terms=terms) for word in line.split()))
    assert result.exit_code == status
    assert cause in result.stderr
    assert listed(scs) == [EURT]
