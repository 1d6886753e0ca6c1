"""PRINT: SHOW's parameters, ``D=OFFLINE`` or ``DISK=prtq``, and our HIST=, SORT= and L=."""

from dataclasses import replace

from scs.ccl import parameters
from scs.ccl.scs503_show import FORMAT, SELECTING, labelled, labels, selection
from scs.driver.workarea import Steps, WorkArea
from scs.stairs.commands import Print, SortKey
from scs.stairs.parsing import built, keyword, need, token

DOCUMENTS_PRINTED = 50

# D= and DISK= are one parameter, so the last of either holds.
_DESTINATION = built(
    token(r"D\s*=") + need(keyword("OFFLINE"), "SCS5041I")
    | token(r"DISK\s*=") + need(token(r"[^;,\s]+", lambda found: found[0]), "DLN0323I"),
    lambda queue: ("QUEUE", queue.upper()),
)
_PARAMETERS = parameters.grammar(
    {
        **SELECTING,
        "HIST": (keyword("YES|NO"), "DLN0324I"),
        "SORT": (labels, "SCS5512I"),
        "L": (parameters.label, "DLN0322I"),
    },
    "SCS5042I",
    FORMAT,
    _DESTINATION,
)


def print_documents(operands: str, work: WorkArea) -> Steps:
    given = parameters.read(_PARAMETERS, operands)
    chosen = selection(given, DOCUMENTS_PRINTED, work.session)
    keys = tuple(map(SortKey, labelled(given.get("SORT", ()), work.session)))
    history = given["HIST"] == "YES" if "HIST" in given else None
    yield Print(replace(chosen, sort=keys), given.get("QUEUE"), given.get("L"), history)
