import re
from contextlib import closing
from functools import partial

import pytest
from click.testing import CliRunner

from scs.cli.main import main
from scs.decks.catalog import KINDS, Decks
from scs.store import bases, decks
from scs.store.database import Store
from tests.decks.punch import edited, work_screen
from tests.needs import shared


def stored(scs, read):
    with closing(Store.open(f"sqlite:///{scs.home / 'scs.db'}")) as store:
        return read(store)


def euro(scs):
    return stored(scs, partial(bases.named, name="EURO")).layout


def succeeds(result):
    assert result.exit_code == 0, result.output
    return result.stdout


def fails(result):
    assert result.exit_code == 1, result.output
    return result.stderr


@pytest.fixture
def write(tmp_path):
    def written(name, text, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return written


@pytest.mark.parametrize("kind", KINDS)
def test_an_export_loads_back_and_resets(scs, tmp_path, kind):
    succeeds(scs(kind, "export", tmp_path / "out"))
    files = sorted((tmp_path / "out").iterdir())
    succeeds(scs(kind, "check", *files))
    assert "LOADED" not in succeeds(scs(kind, "list"))
    succeeds(scs(kind, "load", *files))
    assert succeeds(scs(kind, "list")).count("LOADED") == len(files)
    loaded = Decks.of(stored(scs, decks.get))
    assert (loaded.maps, loaded.tables) == (Decks.shipped().maps, Decks.shipped().tables)
    assert succeeds(scs(kind, "reset", files[0].name.lower())) == f"RESET {files[0].stem}\n"
    succeeds(scs(kind, "reset"))
    assert succeeds(scs(kind, "reset")) == "NOTHING TO RESET\n"
    assert "no deck ABSENT is loaded" in fails(scs(kind, "reset", "absent"))


def test_an_export_spares_edited_files(scs, tmp_path):
    folder = tmp_path / "out"
    succeeds(scs("tables", "export", folder))
    succeeds(scs("tables", "export", folder))
    (folder / "DFHTCT.tbl").write_text("mine")
    (folder / "DFHDCT.tbl").unlink()
    assert "DFHTCT.tbl; choose another folder" in fails(scs("tables", "export", folder))
    assert (folder / "DFHTCT.tbl").read_text() == "mine"
    assert not (folder / "DFHDCT.tbl").exists()
    succeeds(scs("tables", "export", folder, "--force"))
    assert "TRMIDNT" in (folder / "DFHTCT.tbl").read_text()


def test_a_load_is_all_or_nothing(scs, write):
    good = write("dlnmsg.msg", "DLN0135E Nessun insieme {number}: è vuoto.\r\n", "utf-16")
    bad = write("VIEMSG.msg", "* first\nVIE7401E {nothing}\n")
    assert f"{bad}, line 2, column 10: unknown" in fails(scs("messages", "load", good, bad))
    assert stored(scs, decks.version) == 0
    assert succeeds(scs("messages", "load", good)).startswith("LOADED DLNMSG: 1 MESSAGE FROM")
    message = Decks.of(stored(scs, decks.get)).message(["DLNMSG"], "DLN0135E")
    assert message.fill({"number": 3}) == "Nessun insieme 3: è vuoto."


def test_tables_are_loaded_and_reset_as_a_set(scs, write):
    dct = write("queues.txt", edited("DFHDCT", "TERMID=PRT1", "TERMID=PRT2").text)
    tct = write("terminals.txt", edited("DFHTCT", "=PRT1", "=PRT2").text)
    assert "no printer" in fails(scs("tables", "load", dct))
    succeeds(scs("tables", "load", dct, tct))
    assert "nothing is reset" in fails(scs("tables", "reset", "DFHTCT"))
    assert succeeds(scs("tables", "reset")) == "RESET DFHDCT DFHTCT\n"


def test_a_message_file_stays_while_the_fct_needs_it(scs, write):
    fct = write("f.tbl", edited("DFHFCT", "=CCLHELP", "=CCLHELP,DSNAME=OURS").text)
    assert "no effect yet" in scs("messages", "load", write("ours.msg", "=== FIND\nAsk.\n")).stderr
    succeeds(scs("tables", "load", fct))
    assert "CCLHELP is redirected to OURS" in fails(scs("messages", "reset"))


def test_an_export_holds_what_is_in_force(scs, write, tmp_path):
    files = write("DLNMSG.msg", "DLN0135E Mine.\n"), write("CCLHELP.msg", "=== FIND\nMine.\n")
    succeeds(scs("messages", "load", *files))
    succeeds(scs("maps", "load", write("my screen.bms", work_screen().text)))

    def in_force():
        now = Decks.of(stored(scs, decks.get))
        sources = {id: each.source for id, each in now.message_files["DLNMSG"].messages.items()}
        return now.maps, now.topics("CCLHELP"), sources

    before = in_force()
    for kind in "maps", "messages":
        succeeds(scs(kind, "export", tmp_path / kind))
        succeeds(scs(kind, "reset"))
        succeeds(scs(kind, "load", *(tmp_path / kind).iterdir()))
    assert in_force() == before
    assert "DLN0201W" in (tmp_path / "messages/DLNMSG.msg").read_text()
    succeeds(scs("messages", "export", "--shipped", tmp_path / "shipped"))
    assert "Mine." not in (tmp_path / "shipped/DLNMSG.msg").read_text()


def test_real_map_sets_pass_and_draw(scs):
    files = sorted(shared("data/bms/carddemo").glob("*.bms"))
    assert succeeds(scs("maps", "check", *files)).count("CHECKED") == len(files) == 21
    assert len(succeeds(scs("maps", "show", *files)).splitlines()) == 21 * 25


def test_a_map_is_coloured_only_on_a_terminal(write):
    path = write("m.bms", work_screen(" DFHMDF POS=(1,3),COLOR=RED,INITIAL='Pisa'").text)
    plain, coloured = (
        succeeds(CliRunner().invoke(main, ["maps", "show", str(path)], color=tty))
        for tty in (False, True)
    )
    assert plain.splitlines()[1].rstrip() == "   Pisa"
    assert "\x1b[31mPisa" in coloured


def test_cards_and_dbcb_load_back_equal(scs, tmp_path):
    succeeds(scs("labels", "export", "euro", tmp_path / "out"))
    before = euro(scs)
    for name in "EURO.cards", "EURO.dbcb":
        succeeds(scs("labels", "load", "EURO", tmp_path / "out" / name))
        assert euro(scs) == before


def test_new_cards(scs, write):
    cards = write("c", "200255".ljust(80) + "TT TITLE".ljust(80), "cp037")
    assert succeeds(scs("labels", "check", "EURO", cards)) == "CHECKED 1 LABEL FOR EURO\n"
    assert "TT" not in euro(scs).labels
    assert "no label now names" in scs("labels", "load", "EURO", cards).stderr
    lines = succeeds(scs("labels", "show", "EURO")).splitlines()
    assert lines[0] == "CCLEURO: FORMFIELD 200 TO 255"
    assert lines[2].split()[:4] == ["TT", "TITLE", "P", "0"]
    assert "there is no base NONE" in fails(scs("labels", "load", "none", cards))


def test_an_edited_dbcb(scs, write, tmp_path):
    succeeds(scs("labels", "export", "EURO", tmp_path))
    text, before = (tmp_path / "EURO.dbcb").read_text(), euro(scs)
    for faulty, expected in [
        (re.sub(r"TITLE\b(?!=)", "HEADING", text), "TITLE holds data"),
        (text.replace("T=NONE", "T=MESH"), "there is no thesaurus MESH"),
    ]:
        assert expected in fails(scs("labels", "load", "EURO", write("d", faulty)))
        assert euro(scs) == before
    text = text.replace("T=NONE", "T=EURT") + " DLNPARA NAME=SHELF,PRIVACY=2\n"
    succeeds(scs("labels", "load", "EURO", write("d", text)))
    after = euro(scs)
    assert (after.thesaurus, after.by_name["SHELF"].privacy) == ("EURT", 2)
    assert after.labels == {**before.labels, "SH": ("SHELF",)}
