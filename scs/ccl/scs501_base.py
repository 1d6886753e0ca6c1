"""BASE: ``BAS[E] [dbname][;P=password][;TL=language][;THES=name|LIST]`` or ``BASE ?``."""

from scs.ccl import parameters
from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.stairs.commands import Change, Info
from scs.stairs.parsing import token

_FIRST_WORD = token(
    r"[^\s;,=]+(?![^\s;,]|\s*=)",
    lambda found: ("BASE", found[0].upper()),
).add_condition(lambda text, location, _: not text[:location].strip())
_PARAMETERS = parameters.grammar(
    {
        "P": (parameters.text, "DLN0322I"),
        "TL": (parameters.name, "DLN0323I"),
        "THES": (parameters.name, "DLN0323I"),
    },
    "SCS5011I",
    _FIRST_WORD,
)


def base(operands: str, work: WorkArea) -> Steps:
    if operands.strip() == "?":
        yield Info("BASE")
        return
    given = parameters.read(_PARAMETERS, operands)
    if given and "BASE" not in given:
        raise Refusal("SCS5012E")
    names = (given["BASE"],) if given else ()
    yield Change(names, given.get("THES"), given.get("TL"), password=given.get("P"))
