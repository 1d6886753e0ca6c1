"""scs.rdx.Client, `scs rdx`, and the examples in the docs."""

import json
import re
import socket
import subprocess
import sys
import textwrap
import threading

import pytest

from scs.rdx import Client, Code, RdxError, Reply, quote
from tests.needs import ROOT
from tests.rdx.bench import LONG_TEXT

PAGE = (ROOT / "docs/cd-rdx.rst").read_text(encoding="utf-8")


def block(language):
    return textwrap.dedent(re.search(rf"code-block:: {language}\n\n((?:(?: .*)?\n)+)", PAGE)[1])


@pytest.fixture
def client(port):
    with Client("127.0.0.1", port) as client:
        client.login("chief", "a/b; 'c'")
        client.open("LOCKED", "open sesame")
        yield client


def test_the_script_in_the_docs_runs_on_the_standard_library_alone(port):
    script = block("python").strip()
    assert len(script.splitlines()) == 10
    command = [sys.executable, "-S", "-X", "utf8", "-c", script.replace("3272", str(port))]
    printed = subprocess.check_output(command, cwd=ROOT, encoding="utf-8").splitlines()
    lines = (ROOT / "euro_db/EURO.jsonl").read_text(encoding="utf-8").splitlines()
    wanted = [
        f"{each['NA']} {each['TI']} {each['AU']}"
        for each in map(json.loads, lines)
        if each["PY"] >= 1977 and re.search(r"\breactor", str(each), re.IGNORECASE)
    ]
    assert wanted
    assert printed == wanted


def test_records(client):
    assert client.find("Çelik, ?.", index="AU") == 1
    assert client.find("abelson*", index="AU") == 2
    assert client.find("absent") == 2
    client.call("REMOVE FIELDS TI,PT,ND,PY,ED")
    assert list(client.records()) == [
        {"AU": ["Çelik, A."], "AB": [LONG_TEXT], "PD": ["00/00/1975"]},
        {"AU": ["Abelson|Jr"], "PD": ["07/04/1979"]},
    ]
    assert client.find("absent", operator="AND") == 0
    assert list(client.records()) == []


def test_reading_records_may_be_given_up_and_begun_again(client):
    client.find("air")
    assert next(client.records()) == next(client.records())
    client.open("EURO")
    assert (client.count("DATABASELIST"), client.count("RECORDSET")) == (1, 0)


def test_rows_and_errors(client):
    assert [row["NAME"] for row in client.rows("DATASETLIST", NAME=5)] == ["LOAD1", "LOAD2"]
    assert client.row("GET DATASETLIST LAST", ID=4, NAME=3) == {"ID": "2", "NAME": "LOA"}
    assert client.row("GET DATASETLIST NEXT", ID=4) is None
    assert client.send("FETCH;") == Reply(Code.PAR_CMD, "No such verb")
    with pytest.raises(RdxError, match=r"^-13 No such index$"):
        client.find("red", index="XX")
    with pytest.raises(RdxError, match="-302"):
        list(client.rows("RECORD", SUBREC=1))


@pytest.mark.parametrize("text", ["a; LOGOUT", "' \\", "`1", "*?", "AND", "> NAME(3)", "é,->"])
def test_quoted_text_stays_text(client, text):
    assert client.call(f"OPEN RECORD {quote(text)} 1").data.decode() == text


def test_what_would_be_two_messages_is_not_sent(client):
    with pytest.raises(ValueError, match="one message at a time"):
        client.send("LOGOUT; LOGOUT")
    with pytest.raises(ValueError, match="line end"):
        client.find("red\nLOGOUT")
    assert client.find("red") == 2


@pytest.mark.parametrize(
    ("answer", "cause"),
    [(b"", "closed"), (b"\xff\xfd\x28/? \r\n", "--rdx-port"), (b"0 9 No Error\r\nab", "cut short")],
)
def test_a_peer_that_is_no_server(answer, cause):
    def serve():
        with listener.accept()[0] as peer:
            peer.recv(100)
            peer.sendall(answer)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=serve).start()
        with Client(*listener.getsockname()) as client, pytest.raises(ConnectionError, match=cause):
            client.send("LOGOUT")


@pytest.mark.parametrize("remote", [False, True])
def test_the_session_in_the_docs(scs, port, remote):
    lines = block("text").strip().splitlines(keepends=True)
    typed = "".join(line[5:] for line in lines if line.startswith("rdx> "))
    result = scs("rdx", *["--connect", f"127.0.0.1:{port}"] * remote, input=typed)
    assert result.stdout == "".join(line for line in lines if line[:5] != "rdx> ") + "\n"
    assert result.exit_code == 1
    assert "standard input, line 6: -15 No open record" in result.stderr


@pytest.mark.parametrize(
    ("encoding", "end"),
    [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-8", "\r"), ("utf-16", "\r\n")],
)
def test_a_file_of_messages(scs, tmp_path, encoding, end):
    file = tmp_path / "messages"
    lines = ["LOGIN GUEST/GUEST;", "", "GET SERVERLIST FIRST > NAME(5,P)", "GET SERVERLIST NEXT"]
    file.write_bytes(end.join(lines).encode(encoding))
    result = scs("rdx", file)
    assert result.stdout == "0 0 No Error\n0 5 No Error\n\\x03SCS\\x00\n500 0 End of table\n"
    assert result.exit_code == 0


@pytest.mark.parametrize("encoding", ["latin-1", "utf-16-le"])
def test_a_file_that_is_not_utf_8(scs, encoding):
    result = scs("rdx", input="FIND é\n".encode(encoding))
    assert (result.exit_code, result.stdout) == (1, "")
    assert "line 1: this is not UTF-8" in result.stderr


def test_no_server(scs):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        address = "{}:{}".format(*unused.getsockname())
        result = scs("rdx", "--connect", address, input="LOGOUT")
    assert (result.exit_code, result.stderr) == (1, f"Error: {address}: Connection refused\n")
    assert scs("rdx", "--connect", "127.0.0.1").exit_code == 2
