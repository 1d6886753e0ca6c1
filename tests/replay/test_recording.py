"""What is recorded replays, and holds no password."""

import errno
import os
import shutil
from itertools import product

import pytest

from scs.errors import Failure
from scs.replay.keyring import Keyring
from scs.replay.recording import recording
from scs.service import Service
from scs.store import bases, users
from scs.terminal.requests import ATTENTION, Enter, Press, Resume, ask, no_text, too_long
from scs.view import Device, Ending
from tests.replay.homes import ANNAS, VAULTS, install_private

TELETYPE = Device(terminal_id="L0007")
SCREEN = Device(screen=True, charset="037", terminal_id="T001")
DEVICES = [
    TELETYPE,
    SCREEN,
    Device(columns=72, charset="ASCII"),
    Device(rows=50, columns=132),
    Device(True, 27, 132, "280", "L0002"),
    Device(True, 62, 160, "1141", "L0002"),
]
GUEST = "CONNECT CNUCE CCL GUEST GUEST"


@pytest.fixture
def record(new_store, tmp_path):
    folder = tmp_path / "rolls"

    def recorded(device, *inputs, end=Ending.HANG_UP):
        shutil.rmtree(folder, ignore_errors=True)
        dialog = recording(Service(recorded.store), folder)(device)
        dialog.start()
        for each in inputs:
            if callable(each):
                each(dialog)
            else:
                ask(dialog, Enter(each) if isinstance(each, str) else each)
        dialog.end(end)
        return "".join(path.read_text(encoding="utf-8") for path in folder.iterdir())

    recorded.store, recorded.folder = new_store(install_private), folder
    return recorded


@pytest.mark.parametrize("device", DEVICES, ids=str)
def test_a_recording_replays(device, record, desk):
    setting = "CODEPAGE=500" if device.screen else "CHARSET=LATIN1"
    text = record(
        device,
        *("", GUEST, too_long(16384), f"DEFINE {setting}", "FIND Lefèvre", "SHOW F=AU", ""),
        *(ATTENTION, "PRINT"),
        *("FIND {{*}} {{PF3}} ^C", f"BASE VAULT;P={VAULTS}", "FIND ND>0", "DEFINE PAGE=0"),
        *("SHOW F=TI", "OWN", "..SAVE mine", "..INFO STATUS", "..OFF"),
    )
    assert desk.fault(text) is None
    assert "differs" in desk.fault(text.replace("5 DOCUMENTS", "6 DOCUMENTS"))


def with_passwords(annas, vaults):
    return [
        *(annas, f"CONNECT CNUCE CCL anna {annas}", f"CONNECT CNUCE XYZ anna {annas}"),
        *("SCST", annas, "anna", "SCST", "anna", annas + "x", "SCST", "anna", ""),
        *("SCST", "anna", annas, f"CONNECT CNUCE CCL {annas} anna"),
        *(f"BASE VAULT;P={vaults}x", f'BASE VAULT;P="{vaults}";THES=NO', f"BSAE VAULT;P={vaults}"),
        *("BASE", f"VAULT;P={vaults}"),
        *(f"BASE VAULT;P={vaults};X", "BASE VAULT", vaults, f"BASE VAULT;P={vaults}", "FIND locks"),
    ]


def with_second_tries(annas, vaults):
    again = "BASE VAULT", "wrong", vaults
    return [
        *(f"SCST {annas} anna", f"BASE VAULT;P={vaults}x", vaults, vaults),
        *("DEFINE DIALECT=ISO", *again, "DEFINE DIALECT=NCCL", *again),
        *("DEFINE DIALECT=STAIRS", "..CHANGE VAULT", "wrong", vaults, "..SEARCH coal"),
    ]


def with_keys(annas, vaults):
    return [
        Press("PF9", f"SCST {annas} anna"),
        *(Press("CLEAR"), f"SCST {annas} anna", Press("PF4", f"BASE VAULT;P={vaults}")),
        *(Press("CLEAR"), f"BASE VAULT;P={vaults};X", Press("CLEAR"), Press("PF8"), "FIND coal"),
    ]


@pytest.mark.parametrize(
    ("device", "inputs"),
    [*product((TELETYPE, SCREEN), (with_passwords, with_second_tries)), (SCREEN, with_keys)],
)
def test_no_trace_of_a_password_is_recorded(device, inputs, record, desk):
    text = record(device, *inputs(ANNAS, VAULTS))
    assert "{{password user ANNA}}" in text
    assert desk.fault(text) is None
    assert desk.updated(text) is None
    assert "refused the password" in desk.fault(text, keyring=Keyring("another"))
    users.set_password(record.store, "ANNA", "z" * 17)
    bases.update(record.store, "VAULT", password="q")
    assert record(device, *inputs("z" * 17, "q")) == text


def test_interrupts(record, desk):
    def interrupted(dialog):
        inner = dialog._dialog
        inner._enter = lambda line, enter=inner._enter: (inner.interrupt(), enter(line))[1]
        dialog.enter("FIND oil")
        del inner._enter

    text = record(
        TELETYPE,
        *(GUEST, "DEFINE PAGE=0", interrupted, ATTENTION, "FIND ND>0", "SHOW R=ALL", Resume()),
        *(ATTENTION, no_text("UTF8")),
        end=Ending.IDLE,
    )
    assert "/?# Interrupted, and so not replayed: FIND oil\n/? {{ATTN}}\n" in text
    assert "{{...}}\n/?# The rest of that reply was interrupted.\n/? {{ATTN}}\n" in text
    assert "/?# DLN0241W" in text
    assert desk.fault(text) is None


def test_files_are_private_safely_named_and_written_at_once(record):
    def look(_):
        [path] = record.folder.iterdir()
        assert path.name.endswith("-___x_.txt")
        assert (path.stat().st_mode | record.folder.stat().st_mode) & 0o077 == 0
        assert "SIGNED ON" in path.read_text()

    assert record(Device(terminal_id="../x\n"), GUEST, look)
    assert record(TELETYPE, end=Ending.SIGN_ON_TIME) == ""
    make = recording(Service(record.store), record.folder)
    for dialog in [make(TELETYPE) for _ in range(3)]:
        dialog.start()
        dialog.enter("HELP")
    assert len(list(record.folder.iterdir())) == 3


def test_a_full_disk_ends_only_the_recording(record, monkeypatch, scs, caplog):
    def full(*_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    def search(dialog):
        with monkeypatch.context() as patch:
            patch.setattr(os, "open", full)
            assert dialog.enter("FIND coal").lines[-1].text == "RESULT S=1: 8 DOCUMENTS"

    assert "FIND" not in record(TELETYPE, GUEST, search, "FIND oil").replace("Type FIND", "")
    assert "recording has stopped: No space left" in caplog.text
    assert "the recording stopped early" in scs("replay", record.folder).output


def test_a_folder_that_cannot_be_used(record, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(Failure, match="cannot record there: it is no folder"):
        recording(Service(record.store), tmp_path / "file")
