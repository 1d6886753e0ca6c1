"""Sign-on: the CONNECT transaction, and DLN007 behind SCST, AQTL and AQUA."""

from dataclasses import dataclass

from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.stairs.change import open_first_base
from scs.stairs.guard import Attempt
from scs.stairs.holding import resume
from scs.stairs.replies import Question, Reply
from scs.stairs.session import Session
from scs.stairs.settings import Settings
from scs.store.users import User
from scs.view import Line, Style

NODE = "CNUCE"
CONNECT = "CONN"
# CONNECT's choices, and the transaction that each one starts.
CHOICES = {"CCL": "SCST", "TLS": "AQTL", "STAIRS": "AQUA", "ISO": "ISOT", "NCCL": "NCLT"}
_DESCRIPTIONS = {
    "SCSSIGN": "DLN0061I",
    "VIESIGN": "DLN0062I",
    "DLNSIGN": "DLN0063I",
    "ISOSIGN": "DLN0064I",
    "NCLSIGN": "DLN0065I",
}


def transaction_code(word: str) -> str:
    word = word.upper()
    return CONNECT if word.startswith(CONNECT) and "CONNECT".startswith(word) else word


def start_transaction(line: str, work: WorkArea) -> Steps:
    """What is typed before sign-on is never echoed: it may be a password."""
    word, rest = _first_word(line)
    program = work.tables.transactions.get(transaction_code(word), "")
    if program not in work.tables.programs or program not in work.programs.transactions:
        yield from _offer(Refusal("DLN0070E"), work)
    else:
        yield from work.programs.transactions[program](rest, work)


def connect(operands: str, work: WorkArea) -> Steps:
    """``CONN[ECT] CNUCE [CCL|TLS|STAIRS|ISO|NCCL] [password name]``"""
    node, rest = _first_word(operands)
    choice, credentials = _first_word(rest)
    if node != NODE:
        yield from _offer(Refusal("DLN0066E", node=NODE), work)
    elif choice in CHOICES and len(credentials.split()) != 1:
        yield from start_transaction(f"{CHOICES[choice]} {credentials}", work)
    elif choice not in CHOICES and len(rest.split()) in (0, 2):
        yield from start_transaction(f"{CHOICES['CCL']} {rest}", work)
    else:
        yield from _offer(Refusal("DLN0067E", choices=" ".join(CHOICES)), work)


@dataclass(frozen=True)
class SignOn:
    """``[password name]``. What is left out is asked for."""

    dialect: str
    has_tls: bool = True

    def __call__(self, operands: str, work: WorkArea) -> Steps:
        if not operands.strip():
            name = (yield Question(work.wording.text("DLN0068I"))).strip()
            if not name:
                yield Reply(transaction_list(work))
                return
            password = yield Question(work.wording.text("DLN0069I"), secret=True)
        elif len(given := operands.strip().rsplit(maxsplit=1)) == 2:
            password, name = given
        else:
            raise Refusal("DLN0067E", choices=" ".join(CHOICES))
        address = work.device.address
        work.delay += work.host.guard.delay(Attempt("user", name, address))
        user = work.host.authenticate(name, password, address)
        yield Reply(self.admit(user, work, resuming=True))

    def admit(self, user: User, work: WorkArea, resuming: bool) -> list[Line]:
        settings = Settings(dialect=self.dialect)
        device = work.device
        session = Session(work.host, user, device.address, self.has_tls, settings, device.screen)
        resumed = resuming and resume(session)
        if not resumed:
            open_first_base(session)
        work.signed_on = session
        work.host.enrol(session, user.name)
        wording = session.wording
        lines = wording.lines("DLN0073I", Style.RESULT, user=user.name)
        if resumed:
            lines += wording.lines("DLN0077I", count=len(session.listed_sets(())))
        if session.bases:
            lines += wording.lines("DLN0078I", base=session.base_names)
        return lines + wording.lines("DLN0074I", Style.NOTE)


def transaction_list(work: WorkArea) -> list[Line]:
    wording, tables = work.wording, work.tables
    lines = wording.lines("DLN0060I", node=NODE)
    for code, program in tables.transactions.items():
        if program in tables.programs and program in _DESCRIPTIONS:
            lines += wording.lines(_DESCRIPTIONS[program], code=code)
    return lines


def _first_word(text: str) -> tuple[str, str]:
    word, rest, *_ = *text.split(maxsplit=1), "", ""
    return word.upper(), rest


def _offer(refusal: Refusal, work: WorkArea) -> Steps:
    yield Reply(work.wording.refusal(refusal) + transaction_list(work), failed=True)
