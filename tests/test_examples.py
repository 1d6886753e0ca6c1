"""The examples in the manual and in HELP are true.

In the manual, a literal block with ``/? `` lines is a dialog on EURO, as GUEST, in CCL, with paging
off. The blocks of one page are one session, and a line of three dots stands for any lines.
"""

import re
from textwrap import dedent

import pytest

from scs.decks.catalog import Decks
from scs.errors import Failure
from scs.limits import Limits
from scs.replay import marks, running, transcript
from scs.service import Service
from scs.stairs.wording import DIALECT_FILES
from scs.store import users
from scs.store.sandbox import Sandbox
from scs.view import Device
from tests.conftest import install_samples
from tests.needs import ROOT

EXAMPLE = "  > "
SIGN_ON = ["/? CONNECT CNUCE CCL GUEST GUEST", "{{...}}", "/? DEFINE PAGE=0", "{{...}}"]
SIGNS_ON = re.compile(r"/\? (CONN\w* CNUCE|SCST|AQTL|AQUA|ISOT|NCLT)\b", re.IGNORECASE)
LITERAL_BLOCK = re.compile(
    r"(?m)^( *)(?:\S.*::|::|\.\. code(?:-block)?::.*)\n\n((?:\1 +\S.*\n|\n)+)"
)


def dialog_in(page):
    """The page as a transcript, in which each line keeps its number."""
    lines = ["/?#"] * (page.count("\n") + 1)
    for block in LITERAL_BLOCK.finditer(page):
        rows = dedent(block[2]).rstrip().split("\n")
        start = next((at for at, row in enumerate(rows) if re.match(r"/\?!? ", row)), len(rows))
        first = page.count("\n", 0, block.start(2))
        for at, row in enumerate(rows[start:], first + start):
            lines[at] = marks.ANY_LINES if row.strip() == "..." else row
    return lines


def replay_page(path, text, target):
    lines = dialog_in(text)
    shown = sum(line.lstrip().startswith("/? ") for line in text.split("\n"))
    assert sum(line.startswith("/? ") for line in lines) == shown, "an example is in no block"
    parsed = transcript.parse(path, lines)
    calls = []
    for call in parsed.calls:
        # An example that signs on starts a session of its own.
        for turn in call.turns[1:]:
            signs_on = SIGNS_ON.match(f"/? {turn.typed}")
            if signs_on or turn is call.turns[1]:
                opening = transcript.parse(path, SIGN_ON).calls[0].turns
                calls.append(transcript.Call(call.terminal, opening[:1] if signs_on else opening))
            calls[-1].turns.append(turn)
    running.check(transcript.Transcript(path, calls, lines), target)


@pytest.fixture(scope="module")
def url(template):
    return f"sqlite:///{template(install_samples)}"


@pytest.fixture(scope="module")
def target(url):
    with running.in_process(url, Limits()) as made:
        yield made


@pytest.fixture(scope="module")
def service(url):
    store = Sandbox(url)
    yield Service(store)
    store.close()


PAGES = {
    path.relative_to(ROOT): text
    for path in [ROOT / "README.rst", *sorted((ROOT / "docs").glob("*.rst"))]
    if re.search(r"(?m)^ +/\? ", text := path.read_text(encoding="utf-8"))
}


@pytest.mark.parametrize("path", PAGES, ids=str)
def test_the_manual(path, target):
    try:
        replay_page(path, PAGES[path], target)
    except Failure as failure:
        raise pytest.fail.Exception(str(failure), pytrace=False) from None


def test_a_false_example_is_caught(target):
    page = "One::\n\n  /? FIND coal\n  ...\n\nTwo::\n\n  /? FIND S=1\n  ...\n"
    page += "  RESULT S=2: {} DOCUMENTS\n"
    replay_page("page", page.format(8), target)
    with pytest.raises(Failure, match=r"page, line 8: the reply to `/\? FIND S=1` differs"):
        replay_page("page", page.format(9), target)


def help_topics():
    decks = Decks.shipped()
    for dialect, files in DIALECT_FILES.items():
        for language in decks.languages:
            name = files.help if language == "EN" else f"{files.help}_{language}"
            topics = decks.message_files[name].topics if name in decks.message_files else {}
            for title, topic in topics.items():
                lines = topic.text.split("\n")
                if examples := [line[len(EXAMPLE) :] for line in lines if line.startswith(EXAMPLE)]:
                    yield pytest.param(dialect, language, examples, id=f"{name}-{title}")


@pytest.mark.parametrize(("dialect", "language", "examples"), list(help_topics()))
def test_help(dialect, language, examples, service):
    service.store.reset(lambda kind, name: False)
    dialog = service.signed_on(Device(), users.find(service.store, "GUEST"))
    assert not dialog.enter(f"DEFINE LANGUAGE={language};DIALECT={dialect}").failed
    for example in examples:
        assert dialog.user_name, f"{example} comes after the end of the session"
        views = [dialog.enter(example)]
        while views[-1].continues:
            views.append(dialog.resume())
        reply = "\n".join(line.text for view in views for line in view.lines)
        assert reply, example
        assert not re.search(r"(?m)^[A-Z]{3}\d{4}[EW] ", reply), f"{example}\n{reply}"
        assert not any(view.failed for view in views), f"{example}\n{reply}"
