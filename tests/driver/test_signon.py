import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from scs.errors import StoreUnavailable
from scs.search.index import Index
from scs.service import Service
from scs.stairs.guard import Attempt, Guard
from scs.store import users
from scs.view import Device
from tests.dialogs import SCREEN, Searcher


@pytest.fixture
def service(euro_store):
    users.add(euro_store, "Anna", "Xyzzy")
    users.add(euro_store, "Bruno", "two  words")
    return Service(euro_store)


@pytest.mark.parametrize(
    ("lines", "user", "dialect", "has_tls"),
    [
        (["CONNECT CNUCE CCL Xyzzy anna"], "ANNA", "CCL", True),
        (["conne cnuce Xyzzy anna"], "ANNA", "CCL", True),
        (["CONN CNUCE", "anna", "Xyzzy"], "ANNA", "CCL", True),
        (["CONN CNUCE TLS two  words bruno"], "BRUNO", "STAIRS", True),
        (["CONN CNUCE STAIRS Xyzzy anna"], "ANNA", "STAIRS", False),
        (["CONN CNUCE ISO GUEST GUEST"], "GUEST", "ISO", True),
        (["scst", "bruno", "two  words"], "BRUNO", "CCL", True),
        (["AQTL Xyzzy anna"], "ANNA", "STAIRS", True),
        (["AQUA Xyzzy anna"], "ANNA", "STAIRS", False),
    ],
)
def test_signing_on(service, lines, user, dialect, has_tls):
    dialog = service.dialog(Device())
    for line in lines:
        assert not any(each in dialog.concealed(line) for each in ("Xyzzy", "two", "words"))
        assert dialog.checks_password(line)
        assert not dialog.enter(line).failed
    session = dialog.work.session
    assert (dialog.user_name, session.settings.dialect, session.has_tls) == (user, dialect, has_tls)
    assert session.base_names == "EURO"


@pytest.mark.parametrize("device", [Device(), SCREEN])
@pytest.mark.parametrize(
    "line",
    [
        "CONNECT CNUCE CCL xyzzy anna",
        "CONNECT CNUCE CCL anna Xyzzy",
        "CONNECT CNUCE CCL Xyzzy",
        "CONNECT CNUCE Xyzzy",
        "CONNECT CNUCE CLL Xyzzy anna",
        "CONNECT PISA CCL Xyzzy anna",
        "CONECT CNUCE CCL Xyzzy anna",
        "CONNECT Xyzzy anna",
        "Xyzzy",
        "FIND energy",
        "..SEARCH energy",
        "..CCL",
    ],
)
def test_a_wrong_sign_on_opens_nothing_and_shows_no_password(service, device, line):
    dialog = service.dialog(device)
    if "anna Xyzzy" not in line:  # in the name's place it cannot be told from a name
        assert "yzzy" not in dialog.concealed(line)
    view = dialog.enter(line)
    assert (view.failed, dialog.user_name) == (True, None)
    assert "yzzy" not in repr(view.lines) + repr(view.fields)
    assert not dialog.press("PF5").failed
    assert dialog.user_name is None


@pytest.mark.parametrize("before", [[], ["SCST"], ["SCST", "anna"], ["SCST Xyzzy anna", "BASE"]])
def test_stop_ends_the_dialog_at_any_time(service, before):
    dialog = service.dialog(Device())
    for line in before:
        dialog.enter(line)
    assert dialog.enter(" stop ").closing
    assert service.roster() == []


def test_wrong_passwords_slow_the_next_try_from_that_address_alone():
    guard, attempt = Guard(), Attempt("user", "anna", "192.0.2.1")
    delays = []
    for _ in range(7):
        delays.append(guard.delay(attempt))
        assert not guard.admits(attempt._replace(name="ANNA"), "wrong", None)
    assert delays == [0, 0.5, 1, 2, 4, 8, 8]
    assert guard.delay(attempt._replace(address="192.0.2.2")) == 0


@pytest.mark.parametrize(
    ("line", "shown"),
    [
        ("BASE X;P=abc;TL=E", "BASE X;P=***;TL=E"),
        ("bse x; pw = a b", "bse x; pw = ***"),
        ('..CHANGE X P="a;b"', "..CHANGE X P=*****"),
        ("print; base x p=abc", "print; base x p=***"),
        ("CONNECT CNUCE CCL abc anna", "CONNECT CNUCE CCL *** anna"),
        ("print s1; p=offline", "print s1; p=offline"),
        ("P=3", "P=3"),
    ],
)
def test_passwords_are_found_after_sign_on_too(euro_store, line, shown):
    assert Searcher(euro_store).dialog.concealed(line) == shown


@pytest.mark.parametrize(
    ("fault", "message"), [(StoreUnavailable("down"), "DLN0209E"), (KeyError("bug"), "DLN0299E")]
)
def test_a_fault_is_a_message_and_the_sets_stay(euro_store, monkeypatch, fault, message):
    searcher = Searcher(euro_store)
    coal = searcher.found("FIND coal")

    def fail(*_):
        raise fault

    with monkeypatch.context() as patch:
        patch.setattr(Index, "records", fail)
        assert searcher.dialog.enter("SHOW").lines[0].text.startswith(message)
    assert searcher.found("FIND S=1") == coal


def test_an_interrupt_ends_the_command_and_takes_no_number(euro_store, monkeypatch):
    searcher, search = Searcher(euro_store), Index.search
    with monkeypatch.context() as patch:
        patch.setattr(Index, "search", lambda *args: searcher.dialog.interrupt() or search(*args))
        assert searcher.ask("FIND $e$").startswith("DLN0201W")
    assert "RESULT S=1:" in searcher.ask("FIND coal")


VERBS = {
    "CCL": "FIND SHOW PRINT DISPLAY BASE DEFINE MORE BACK PAGE HELP .F",
    "STAIRS": "..SEARCH ..SELECT ..BROWSE ..PRINT ..ROOT ..THES ..RECALL ..RANK ..SORT ..DISPLAY "
    "..SAVE ..EXEC ..PURGE ..CHANGE ..SET ..DEFINE ..HELP ..INFO doc+ P=",
}
PIECES = (
    'coal fuels a é ж 0 1 2 79 99999999999999999999 ² ( ) ; , . ... / = < >= $ $2 ? " - @ TO AND '
    "OR NOT ADJ NEAR2 SAME S= T= R= I= F= F1 TI TI= PY PY= PD= CT DOWN TITLE .TITLE. .PY. GE "
    "WL ALL DOC= SORT= SAVE= PAGE= THES= LIST WHOLE( RANGE( THES( EURO \0 \ud800"
)


@pytest.mark.parametrize("dialect", VERBS)
def test_any_line_gets_a_reply_that_fits_and_never_a_crash(euro_store, dialect):
    searcher = Searcher(euro_store, device=Device(columns=72))
    searcher.ask("BASE EURO;THES=EURT", "F coal", "F oil", "D coal", f"DEFINE DIALECT={dialect}")
    pieces = st.sampled_from([*PIECES.split(), " ", " ", " "]) | st.text(max_size=2)

    @settings(
        derandomize=True,
        database=None,
        deadline=None,
        max_examples=700,
        suppress_health_check=list(HealthCheck),
    )
    @given(st.sampled_from(VERBS[dialect].split()), st.lists(pieces, max_size=7), st.booleans())
    def check(verb, parts, spaced):
        rows = searcher.ask(verb + " " + " "[:spaced].join(parts)).split("\n")
        assert all(len(row) < 72 and row.isprintable() for row in rows if row.isascii())

    check()
