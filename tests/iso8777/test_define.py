"""Settings, new names and named sequences (15)."""

import pytest

from scs.store import bases, saved
from scs.view import Device
from tests.dialogs import Searcher
from tests.iso8777.telling import labels, last_print, load_texts, pointed_at, traced


def test_pglngth_is_the_length_of_a_page(euro_store):
    searcher = Searcher(euro_store, dialect="ISO", device=Device())
    assert len(searcher.ask("DEFINE pglngth=10", "SCAN").split("\n")) == 10


def test_the_settings_of_every_language(searcher):
    line = "DEFINE page=0; charset=ascii; codepage=273; language=en; sort=py/d, au; f9=ct; FIND x"
    assert traced(searcher, line) == [
        "..SET PAGE=0 CHARSET=ascii CODEPAGE=273 LANGUAGE=EN"
        ' SORT="PY/D,AUTHOR" F9=DESCRIPTOR,SUBDESCRIPTOR',
        "..SEARCH x",
    ]
    assert labels(searcher.ask("FIND nd=1; SHOW f9")) == ["PT", "ST"]
    assert searcher.refusal("DEFINE colour=red") == "DLN0401E"


def test_a_command_takes_a_new_name_and_keeps_its_own(searcher):
    searcher.ask("DEFINE find=select")
    assert searcher.found("select coal") == searcher.found("SEL coal") == searcher.found("FIN coal")
    assert pointed_at(searcher, "SHOW r1; select coal or zz=1") == ("DLN0147E", "zz=1")
    assert pointed_at(searcher, "DEFINE find=sho") == ("ISO1504E", "sho")


def test_the_sequence_of_annex_c(searcher, euro_store):
    texts = ["TI infrastructure|PD 1980-12", "TI new infrastructure|PD 1981", "TI rails|PD 1990"]
    load_texts(euro_store, "NTIS", texts)
    reply = searcher.ask("DEFINE base ntis; find infrastructure and pd > 1980; print=roads")
    assert (reply, searcher.session.base_names) == ("DEFINED ROADS", "EURO")
    searcher.ask("roads")
    job, printed = last_print(euro_store)
    assert job.documents == 1
    assert "TI  new infrastructure" in printed


def test_a_fault_inside_a_sequence_is_shown_in_its_own_command(searcher):
    reply = searcher.ask("DEFINE find coal; find zz=oil; show=bad", "bad; FIND gas")
    assert reply.endswith("In this command of BAD:\n  find zz=oil\n       ^")
    assert searcher.view.failed
    assert searcher.session.last_number == 1
    assert pointed_at(searcher, "DEFINE find a; seek b=two") == ("ISO0401E", "seek b=two")
    assert pointed_at(searcher, "DEFINE find a; show") == ("DLN0301E", "")


def test_a_sequence_cannot_loop(searcher):
    searcher.ask("DEFINE find coal=one", "DEFINE one; one=two")
    assert searcher.refusal("DEFINE show; two=one") == "DLN0610E"
    searcher.ask("DEFINE DIALECT=STAIRS", '..DEFINE one "FIND oil; two"', "..SET DIALECT=ISO")
    assert searcher.refusal("two") == "DLN0610E"
    assert searcher.session.last_number == 0


@pytest.mark.parametrize("first", ["review", "FIND " + "x" * 9000])
def test_a_sequence_cannot_grow_without_bound(searcher, first):
    searcher.ask(f"DEFINE {first}; review=x0")
    replies = [searcher.ask(f"DEFINE x{n}; x{n}=x{n + 1}") for n in range(12)]
    refused = next(n for n, reply in enumerate(replies) if reply.startswith("DLN0611E"))
    assert refused > 0
    assert searcher.refusal(f"x{refused};" * 3) == "DLN0611E"


def test_a_password_is_neither_shown_nor_kept(searcher, euro_store):
    load_texts(euro_store, "VAULT", ["coal"])
    bases.update(euro_store, "VAULT", password="open sesame")
    searcher.ask("DEFINE TRACE=YES; base=pick")
    for line in (
        "BASE vault PW=open sesame; FIND coal; SAVE",
        'pick vault, password = "open sesame"; FIND (',
        "DEFINE base vault pw=open sesame; find coal=mine",
        "B vault pw=open sesame",
        "BASE vault pw=open sesame; FIND )",
    ):
        assert "sesame" not in searcher.dialog.concealed(line) + searcher.ask(line)
    assert searcher.session.base_names == "VAULT"
    assert searcher.refusal("DEFINE base vault pw=open sesame=mine") == "DLN0614E"
    searcher.ask("STOP HOLD")
    kept = [
        each.text for kind in ("held", "search") for each in saved.every(euro_store, None, kind)
    ]
    assert len(kept) == 2
    assert "sesame" not in "".join(kept)


def test_language_sets_the_messages_and_the_thesaurus_as_far_as_each_has_it(searcher):
    assert "THESAURUS EURT (IT)" in searcher.ask("DEFINE thesaurus=eurt; language=italian")
    assert "Questo non è un comando ISO 8777" in searcher.ask("cerca")
    searcher.ask("DEFINE language=german")
    assert (searcher.session.settings.language, searcher.session.thesaurus_language) == ("IT", "de")
