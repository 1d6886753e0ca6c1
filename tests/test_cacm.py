"""The published counts on CACM, in every dialect, through a socket."""

import csv
import re

from tests import live, needs


def test_every_case_gives_its_count(scs):
    with needs.shared("cases/cacm-counts.tsv").open() as file:
        cases = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    loaded = scs("load", "CACM", needs.shared("data/collections/cacm/cacm.all"))
    assert loaded.stdout.endswith("LOADED 3204 DOCUMENTS INTO CACM\n")
    counts = []
    with live.serving(scs.home) as server, live.Teletype(server.port) as terminal:
        terminal.ask(live.SIGN_ON)
        terminal.ask("BASE CACM")
        for case in cases:
            terminal.ask(f"DEFINE DIALECT={case['dialect']}")
            reply = terminal.ask(case["command"])
            found = re.search(r"(?m)^RESULT S=\d+: (\d+) DOCUMENTS?$", reply)
            counts.append({**case, "documents": found[1] if found else reply})
            terminal.ask("..CCL")
    assert counts == cases
