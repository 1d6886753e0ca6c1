"""Real clients against a real server."""

import re
import signal
import socket
import termios
from contextlib import closing

import pytest

from scs.charsets import CODE_PAGES
from scs.store import jobs
from scs.store.database import Store
from tests import live, needs


def sign_on(terminal):
    assert "SIGNED ON" in terminal.ask(live.SIGN_ON)
    terminal.ask("BASE EURO")


def first_document(reply):
    return int(re.search(r"DOCUMENT (\d+) OF", reply)[1])


@pytest.mark.parametrize(
    "client", [live.S3270, live.Pytn3270, live.Tnz, live.Telnet, live.Teletype]
)
def test_sign_on_search_show_page_and_stop(server, client):
    with client(server.port) as terminal:
        sign_on(terminal)
        assert re.search(r"RESULT S=1: \d\d+ DOCUMENTS", terminal.ask("FIND energy"))
        assert first_document(terminal.ask("SHOW R=1 TO 10;F=TI;AB")) == 1
        assert first_document(terminal.ask("MORE")) > 1
        assert first_document(terminal.ask("BACK")) == 1
        stops = server.log.read_text().count("why=stop")
        terminal.ask("STOP")
    live.eventually(lambda: server.log.read_text().count("why=stop") > stops)


@pytest.mark.parametrize(
    ("options", "prefix", "rows", "columns"),
    [
        (["-model", "3278-2"], "", 24, 80),
        (["-model", "3279-3"], "N:", 32, 80),
        (["-model", "3279-4"], "S:", 43, 80),
        (["-model", "3279-5"], "T001@", 27, 132),
        (["-oversize", "160x62"], "NOSUCH,T002@", 62, 160),
    ],
)
def test_each_model_uses_its_whole_screen(server, options, prefix, rows, columns):
    with live.S3270(server.port, *options, prefix=prefix) as terminal:
        sign_on(terminal)
        terminal.ask("FIND energy")
        screen = terminal.ask("SHOW R=1 TO 20;F=TI;AB").splitlines()
    assert (len(screen), len(screen[0])) == (rows, columns)
    assert screen[-3].startswith(" /?")
    assert max(len(row.rstrip()) for row in screen[1:-5]) > columns - 10
    assert "".join(screen[-12:-5]).strip()
    assert prefix[-5:-1] in screen[0] or "@" not in prefix


def test_an_unknown_lu_is_told_so(server):
    with live.S3270(server.port, prefix="NOSUCH@") as terminal:
        terminal.do("Wait(20,Disconnect)")
        assert "DLN0208E" in terminal.do("Ascii()")


@pytest.mark.parametrize("page", ["bracket", *CODE_PAGES])
def test_each_code_page_goes_both_ways(server, page):
    text = "$ # ? ! % ] [ @ é à ü Ñ ø ß" + " €" * page.startswith("114")
    with live.S3270(
        server.port, "-codepage", page if page == "bracket" else f"cp{page}"
    ) as terminal:
        sign_on(terminal)
        # Only if the server has read these rightly do they match the same words as plain ones.
        counts = [terminal.ask(f"FIND {words}") for words in ("énèrgÿ OR søl$", "energy OR sol$")]
        found = [re.search(r"RESULT S=\d: (\d+)", screen)[1] for screen in counts]
        assert found[0] == found[1] != "0"
        assert text in terminal.ask(f"FIND {text}")
        assert text in terminal.press("PF(12)").splitlines()[-3]


@pytest.mark.parametrize("prefix", ["", "N:"])
def test_keys_keep_the_sets(server, prefix):
    with live.S3270(server.port, prefix=prefix) as terminal:
        sign_on(terminal)
        terminal.ask("FIND energy")
        for key in ("Clear()", "PA(1)", "PA(2)", "SysReq()", "Attn()"):
            received = terminal.do("Query(StatsRx)")
            terminal.do(key)
            live.eventually(lambda before=received: terminal.do("Query(StatsRx)") != before)
            assert "/?" in terminal.do("Ascii()")
        assert "RESULT S=2:" in terminal.ask("FIND S=1 AND solar")


def test_tls(server, home):
    trust = "-cafile", str(home / "cert.pem"), "-accepthostname", "localhost"
    with live.S3270(server.tls_port, *trust, prefix="L:") as terminal:
        assert "host-verified" in terminal.do("Query(Tls)")
        sign_on(terminal)
        assert "RESULT S=1:" in terminal.ask("FIND energy")


def test_the_tls_port_says_nothing_in_clear(server):
    with socket.create_connection((live.HOST, server.tls_port), live.SECONDS) as plain:
        plain.sendall(live.SIGN_ON.encode() + b"\r\n")
        assert b"/?" not in live.read_until(plain, live.PROMPT)


def test_telnet_stops_its_echo_for_a_password(server):
    with live.Telnet(server.port) as terminal:
        terminal.ask("CONNECT CNUCE CCL")
        terminal.ask("GUEST")
        assert not termios.tcgetattr(terminal.screen)[3] & termios.ECHO
        terminal.ask("GUEST")
        assert terminal.ask("BASE EURO").startswith("BASE EURO")


def test_ctrl_c_in_telnet_ends_a_long_output_and_keeps_the_sets(server):
    with live.Telnet(server.port) as terminal:
        sign_on(terminal)
        terminal.ask("DEFINE PAGE=0")
        terminal.ask("FIND $e$")
        terminal.screen.write(b"SHOW R=1 TO 150\n" * 200)
        while b"DOCUMENT" not in terminal.screen.read(1000):
            pass
        terminal.process.send_signal(signal.SIGINT)  # as its terminal does for Ctrl-C
        replies = [terminal.read()]
        while "DLN0201W" not in replies[-1]:
            replies.append(terminal.read())
        assert "".join(replies).count("DOCUMENT 150 OF") < 100
        assert "RESULT S=2:" in terminal.ask("FIND S=1 AND solar")


def test_a_piped_script_gets_all_its_replies(server):
    script = [live.SIGN_ON, "BASE EURO", "DEFINE PAGE=0", "FIND $e$", "SHOW R=1 TO 150", "FIND law"]
    with live.Teletype(server.tty_port) as terminal:
        terminal.socket.sendall("\n".join(script).encode())
        terminal.socket.shutdown(socket.SHUT_WR)
        replies = terminal.read_to_end()
    assert replies.count("\r\n/? ") == len(script)
    assert "DOCUMENT 150 OF" in replies
    assert "RESULT S=2:" in replies


def test_pr3287_prints_a_job_that_waited_for_it(server, home, tmp_path):
    paper = tmp_path / "paper"
    with closing(Store.open(f"sqlite:///{home}/scs.db")) as store:
        with store.writing() as connection:
            content = "".join(f"Città {number}\n" for number in range(999)).encode()
            jobs.submit(connection, "GUEST", "PRT1", "TEXT", "", 1, content, 10**6)

        def printer(command):
            options = "-command", command, f"PRT1@{live.HOST}:{server.port}"
            return live.running([needs.program("pr3287"), *options], env={"LC_ALL": "C.UTF-8"})

        with printer("/bin/cat >/dev/null; exit 1"):
            live.eventually(lambda: "PRT1 kept" in server.log.read_text())
        live.eventually(lambda: "PRT1 disconnect" in server.log.read_text())
        assert jobs.every(store)
        with printer(f"/bin/cat >{paper}"):
            live.eventually(lambda: not jobs.every(store))
    assert paper.read_bytes() == content
