"""``scs serve`` as an operator meets it."""

import signal
import socket

import pytest

from tests import live
from tests.net.conftest import write_certificate


def test_it_says_how_to_connect_and_sign_on(server):
    for advice in (
        f"x3270 127.0.0.1:{server.port}",
        f"telnet 127.0.0.1 {server.port}",
        live.SIGN_ON,
    ):
        assert advice in server.news
    assert "Warning" not in server.log.read_text()


def test_a_busy_port_is_reported_plainly(scs):
    with socket.create_server((live.HOST, 0)) as other:
        port = other.getsockname()[1]
        result = scs("serve", "--port", port)
    assert result.exit_code == 1
    assert f"cannot listen on 127.0.0.1 port {port}: the port is in use" in result.stderr


@pytest.mark.parametrize("password", ["GUEST", "changed"])
def test_an_open_guest_on_the_network_is_warned_of(scs, monkeypatch, password):
    scs("user", "passwd", "GUEST", "--password-stdin", input=password)
    # Bound but not listening, so that the test lets nobody in.
    unheard = socket.socket()
    unheard.bind(("0.0.0.0", 0))
    monkeypatch.setattr("scs.net.listeners.listen", lambda host, port: unheard)
    monkeypatch.setattr("scs.net.running.run", lambda *_, ready: ready())
    result = scs("serve", "--host", "0.0.0.0")
    assert ("can sign on as GUEST" in result.stderr) == (password == "GUEST")
    assert (live.SIGN_ON in result.stdout) == (password == "GUEST")


def test_faulty_tls_files_are_named(scs, tmp_path):
    cert, key = write_certificate(tmp_path)
    (tmp_path / "other").mkdir()
    _, other_key = write_certificate(tmp_path / "other")
    for files, complaint in [
        ((key, key), f"{key}: there is no PEM certificate"),
        ((cert, cert), f"{cert}: there is no PEM private key"),
        ((cert, other_key), f"{other_key}: this is not the key of {cert}"),
        ((cert, tmp_path / "none"), "none: No such file"),
    ]:
        result = scs("serve", "--port", 0, "--tls-port", 0, "--cert", files[0], "--key", files[1])
        assert result.exit_code == 1
        assert complaint in result.stderr
    assert scs("serve", "--tls-port", 0).exit_code == 2


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_tells_the_users_and_holds_their_sessions(scs, number):
    scs("user", "add", "ANNA", "--password-stdin", input="swordfish")
    sign_on = "CONNECT CNUCE CCL swordfish ANNA"
    with live.serving(scs.home) as server, live.Teletype(server.tty_port) as terminal:
        for line in (sign_on, "BASE EURO", "FIND energy"):
            terminal.ask(line)
        server.process.send_signal(number)
        assert terminal.read_to_end().strip()
        assert server.process.wait(live.SECONDS) == 0
    log = server.log.read_text()
    assert "L0001 sign-on user=ANNA" in log
    assert "L0001 disconnect why=shutdown" in log
    assert "swordfish" not in log
    with live.serving(scs.home) as server, live.Teletype(server.tty_port) as terminal:
        terminal.ask(sign_on)
        assert "RESULT S=2:" in terminal.ask("FIND S=1 AND solar")
