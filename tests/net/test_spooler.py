import struct

import pytest

from scs.net.spooler import POLL_SECONDS, RETRY_SECONDS
from scs.store import jobs
from tests.net.rig import Rig
from tests.terminal.bench import END_OF_RECORD, PRINTER, TIMING_MARK, do, record, wont

SCS_DATA, END_OF_JOB = 1, 8


def submit(store, text, queue="PRT1"):
    with store.writing() as connection:
        jobs.submit(connection, "ANNA", queue, "TEXT", "", 1, text.encode(), 10**6)


def last_record(data):
    """Its type, its sequence number and its content."""
    last = data.split(b"\xff\xf0")[-1].removeprefix(do(TIMING_MARK)).split(END_OF_RECORD)[-2]
    data_type, _, _, sequence = struct.unpack_from("!BBBH", last)
    return data_type, sequence, last[5:]


def response(sequence, positive=True):
    return record(struct.pack("!BBBHB", 2, 0, not positive, sequence, 0))


@pytest.mark.parametrize("last_word", [response(1), wont(TIMING_MARK)])
def test_a_job_waits_for_its_printer_and_leaves_when_acknowledged(store, last_word):
    submit(store, "Città\x1b\r\n\n\fend")
    submit(store, "not for this printer", "OFFLINE")
    printer = Rig(store).connect(PRINTER)
    expected = "Città ".encode("cp037") + b"\x15\x15\x0c" + "end".encode("cp037") + b"\x15"
    assert last_record(printer.greeting) == (SCS_DATA, 0, expected)
    assert printer.ask(response(7) + wont(TIMING_MARK)) == b""
    assert last_record(printer.ask(response(0))) == (END_OF_JOB, 1, b"")
    assert len(jobs.every(store)) == 2
    printer.ask(last_word)
    assert [job.queue for job in jobs.every(store)] == ["OFFLINE"]


def test_a_long_job_goes_a_record_at_a_time_to_a_printer_that_waited_long(store):
    rig = Rig(store)
    printer = rig.connect(PRINTER)
    rig.advance(100_000)
    submit(store, "line\n" * 5000)
    rig.advance(POLL_SECONDS)
    data_type, sequence, data = last_record(printer.read())
    printed = b""
    while data_type == SCS_DATA:
        assert len(data) <= 4096
        printed += data
        data_type, sequence, data = last_record(printer.ask(response(sequence)))
    assert printed == ("line".encode("cp037") + b"\x15") * 5000


@pytest.mark.parametrize(
    "answers", [response(0, False), response(0) + response(1, False) + wont(TIMING_MARK)]
)
def test_a_refused_job_is_offered_again_later(store, answers):
    submit(store, "text")
    rig = Rig(store)
    printer = rig.connect(PRINTER)
    printer.ask(answers)
    rig.advance(RETRY_SECONDS - 1)
    assert printer.read() == b""
    rig.advance(1)
    assert last_record(printer.read())[2] == "text".encode("cp037") + b"\x15"


def test_a_printer_that_goes_away_leaves_its_job_for_the_next(store):
    submit(store, "text")
    rig = Rig(store)
    rig.connect(PRINTER).hang_up()
    assert not rig.server.links
    assert last_record(rig.connect(PRINTER).greeting)[0] == SCS_DATA
