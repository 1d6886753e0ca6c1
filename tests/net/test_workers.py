"""``--workers`` and ``--proxy-from``, on a real server.

The addresses in PROXY headers are reserved for examples, and nothing connects to them.
"""

import os
import re
import signal
import socket
import ssl
import time
from collections import Counter
from contextlib import ExitStack, closing
from pathlib import Path

import pytest

from scs.store import servers
from scs.store.database import Store
from tests import live
from tests.net.conftest import write_certificate
from tests.net.test_proxy import binary, binary_header, text_header
from tests.terminal.bench import END_OF_RECORD, TN3270E, extended, sub

NEAR = text_header(live.HOST)


def worker_pids(server):
    return [int(pid) for pid in re.findall(r"worker=\d+ ready pid=(\d+)", server.log.read_text())]


def reported(home):
    with closing(Store(f"sqlite:///{home}/scs.db")) as store:
        return servers.running(store)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def gets_lu(stack, port, name, header=b""):
    connection = stack.enter_context(socket.create_connection((live.HOST, port), live.SECONDS))
    connection.sendall(header + extended(name=name))
    in_use, answer = sub(TN3270E, bytes([2, 6, 5, 1])), b""
    while in_use not in answer and END_OF_RECORD not in answer:
        more = connection.recv(4096)
        assert more, answer
        answer += more
    return in_use not in answer


@pytest.fixture(scope="module")
def pair(home):
    """Two workers with every kind of port, behind a balancer at 127.0.0.1."""
    cert, key = write_certificate(home)
    options = ["--workers", 2, "--proxy-from", live.HOST, "--rdx-port", 0, "--tls-port", 0]
    options += ["--cert", cert, "--key", key, "--record", home / "recorded"]
    limit = "--limit", "connections_per_address=3"
    with live.serving(home, *options, settings=limit) as server:
        yield server
    assert " ERROR " not in server.log.read_text()


@pytest.fixture
def stack(pair, home):
    with ExitStack() as stack:
        yield stack
    live.eventually(lambda: not any(each.terminals for each in reported(home)))


def test_terminals_are_spread_evenly_and_seen_by_all(pair, home, stack, scs):
    headers = [text_header(f"192.0.2.{number}") for number in range(1, 6)]
    headers.append(binary_header("2001:db8::6"))
    terminals = [stack.enter_context(live.Teletype(pair.tty_port, each)) for each in headers]
    for terminal in terminals:
        terminal.ask(live.SIGN_ON)
        terminal.ask("OWN")
    live.eventually(lambda: all("at 6 terminals" in each.ask("..INFO USERS") for each in terminals))
    status = scs("--home", home, "status").stdout
    rows = re.findall(r"(?m)^(L\d+) +GUEST +teletype +(\S+) +\S+:(\d+)$", status)
    ids, addresses, pids = zip(*rows, strict=True)
    assert sorted(ids) == [f"L000{number}" for number in range(1, 7)]
    assert {"192.0.2.1", "2001:db8::6"} < set(addresses)
    assert Counter(map(int, pids)) == dict.fromkeys(worker_pids(pair), 3)
    assert all(each.commands and each.rate and each.median_ms for each in reported(home))
    assert len(list((home / "recorded").iterdir())) >= 6


def test_the_limit_for_an_address_holds_across_workers(pair, stack):
    header = text_header("192.0.2.20")
    crowd = [stack.enter_context(live.Teletype(pair.tty_port, header)) for _ in range(4)]
    assert ["DLN0207E" in each.greeting for each in crowd] == [False, False, False, True]
    crowd[0].socket.close()
    again = lambda: stack.enter_context(live.Teletype(pair.tty_port, header))  # noqa: E731
    live.eventually(lambda: "DLN0207E" not in again().greeting)


def test_an_lu_has_one_holder_across_workers(pair, stack):
    assert [gets_lu(stack, pair.port, "T001", NEAR) for _ in range(3)] == [True, False, False]
    stack.close()
    live.eventually(lambda: gets_lu(stack, pair.port, "T001", NEAR))


def test_a_wrong_password_slows_the_next_try_at_another_worker(pair, stack):
    header = text_header("192.0.2.30")
    first, second = (stack.enter_context(live.Teletype(pair.tty_port, header)) for _ in range(2))
    for _ in range(2):
        assert "DLN0071E" in first.ask("CONNECT CNUCE CCL wrong GUEST")
    start = time.monotonic()
    second.ask(live.SIGN_ON)
    assert time.monotonic() - start > 0.45  # a least time, which no busy machine can fail


def test_tls_and_cd_rdx_come_after_the_header(pair, home, stack):
    secure, program = (
        stack.enter_context(socket.create_connection((live.HOST, port), live.SECONDS))
        for port in (pair.tls_port, pair.rdx_port)
    )
    secure.sendall(binary_header("192.0.2.40"))
    trust = ssl.create_default_context(cafile=home / "cert.pem")
    trust.verify_flags &= ~ssl.VERIFY_X509_STRICT
    with trust.wrap_socket(secure, server_hostname="localhost") as connection:
        connection.sendall(f"{live.SIGN_ON}\r\nSTOP\r\n".encode())
        assert b"You are in base EURO" in b"".join(iter(connection.recv, b""))
    program.sendall(text_header("192.0.2.41") + b"LOGOUT\r\n")
    assert re.match(rb"\d+ 0 ", program.recv(100))
    log = pair.log.read_text()
    assert "address=192.0.2.40 kind=teletype" in log
    assert "address=192.0.2.41 kind=CD-RDx" in log


def test_a_balancer_must_send_a_header_and_may_speak_for_itself(pair, stack):
    assert stack.enter_context(live.Teletype(pair.tty_port, b"swordfish\r\n")).greeting == ""
    assert "/? " in stack.enter_context(live.Teletype(pair.tty_port, binary(0x20, 0, b""))).greeting
    log = pair.log.read_text()
    assert "refused address=127.0.0.1 why=proxy-header" in log
    assert "swordfish" not in log


def test_nobody_else_is_believed(pair, stack):
    connection = stack.enter_context(socket.socket())
    try:
        connection.bind(("127.0.0.2", 0))
    except OSError:
        pytest.skip("this system has one loopback address")
    connection.connect((live.HOST, pair.tty_port))
    connection.sendall(text_header("192.0.2.50"))
    assert b"/? " in live.read_until(connection, live.PROMPT)
    assert "connect address=127.0.0.2" in pair.log.read_text()
    assert "192.0.2.50" not in pair.log.read_text()


def test_a_dead_worker_is_replaced_and_sigterm_reaches_all(scs):
    scs("status")
    limit = "--limit", "connections=3"
    with live.serving(scs.home, "--workers", 2, settings=limit) as server, ExitStack() as stack:
        victim = int(re.search(r"worker=1 ready pid=(\d+)", server.log.read_text())[1])
        assert gets_lu(stack, server.port, "T001")  # the first goes to worker 1
        survivor = stack.enter_context(live.Teletype(server.tty_port))
        os.kill(victim, signal.SIGKILL)
        live.eventually(lambda: len(worker_pids(server)) == 3)
        assert "worker=1 ended status=-9" in server.log.read_text()
        newcomer = stack.enter_context(live.Teletype(server.tty_port))
        assert gets_lu(stack, server.port, "T001")
        assert len(reported(scs.home)) == 2
        for terminal in (survivor, newcomer):
            terminal.ask(live.SIGN_ON)
            assert "RESULT S=1" in terminal.ask("FIND energy")
        server.process.terminate()
        for terminal in (survivor, newcomer):
            assert re.search("(?s)DLN0242W.*is held", terminal.read_to_end())
        stack.close()
        assert server.process.wait(live.SECONDS) == 0
    assert not any(map(is_running, worker_pids(server)))
    assert "NO SERVER IS RUNNING" in scs("status").stdout


def test_the_workers_of_a_killed_parent_hold_the_sessions_and_end(scs):
    scs("status")
    with live.serving(scs.home, "--workers", 2) as server:
        with live.Teletype(server.tty_port) as terminal:
            terminal.ask(live.SIGN_ON)
            terminal.ask("FIND energy")
            server.process.kill()
            assert "is held" in terminal.read_to_end()
        live.eventually(lambda: not any(map(is_running, worker_pids(server))))
    assert not reported(scs.home)


def test_workers_that_cannot_start_fail_the_server(scs, tmp_path):
    scs("status")
    (tmp_path / "file").touch()
    result = live.finished(
        scs.home, "serve", "--port=0", "--workers=2", "--record", tmp_path / "file" / "in"
    )
    assert result.returncode == 1
    assert "cannot record there" in result.stderr
    assert "Traceback" not in result.stderr
    assert not result.stdout
