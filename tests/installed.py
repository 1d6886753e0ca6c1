"""`python -m tests.installed`: the last commit serves, installed from a wheel and by git URL.

It needs the package index, so CI runs it and pytest does not.
"""

import os
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.needs import ROOT


def pip(*arguments):
    command = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*command, *arguments], check=True)


def connected(port, server):
    for _ in range(600):
        assert server.poll() is None, "the server has ended"
        try:
            return socket.create_connection(("127.0.0.1", port), timeout=30)
        except ConnectionRefusedError:
            time.sleep(0.1)
    raise TimeoutError("the server does not listen")


def serves(requirement, folder):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder], check=True)
    pip("--python", folder / "bin/python", "install", "--no-compile", requirement)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [folder / "bin/scs", "--home", "home", "serve", "--port", str(port)]
    environment = {"PATH": os.environ["PATH"]}
    with subprocess.Popen(command, cwd=folder, env=environment) as server:
        try:
            with connected(port, server) as terminal:
                terminal.sendall(b"CONNECT CNUCE CCL GUEST GUEST\r\nBASE EURO\r\n")
                terminal.sendall(b"FIND ND=1\r\nSHOW F=TI\r\nSTOP\r\n")
                dialog = terminal.makefile("rb").read().decode(errors="replace")
        finally:
            server.terminate()
    assert "Green currencies" in dialog, dialog
    print(f"{requirement} serves")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        url = f"git+{ROOT.as_uri()}"
        pip("wheel", "--no-deps", "--wheel-dir", scratch, url)
        serves(next(Path(scratch).glob("*.whl")), Path(scratch, "from-wheel"))
        serves(url, Path(scratch, "from-git"))
