"""The code and text of a reply, whatever the outcome of its message was."""

from scs.decks.catalog import Decks
from scs.errors import Refusal, StoreUnavailable
from scs.rdx.codes import Cause, Code, Declined
from scs.rdx.framing import Reply

_REFUSALS = {
    "DLN0071E": (Code.DB_ACCESS_DENIED, Cause.WRONG_LOGIN),
    "DLN0082E": (Code.DB_ACCESS_DENIED, Cause.WRONG_KEY),
    "DLN0133E": (Code.SERVER_MSG, Cause.TOO_MANY_KEYS),
    "DLN0134E": (Code.PAR_MOD, Cause.NO_POSITIONS),
    "DLN0137E": (Code.SERVER_MSG, Cause.TOO_MANY_MATCHES),
    "DLN0138E": (Code.MOUNT_FAULT, None),
    "DLN0201W": (Code.ABORT, None),
    "DLN0202E": (Code.SERVER_MSG, Cause.TIME_LIMIT),
}


def succeeded(decks: Decks, data: bytes) -> Reply:
    return Reply(Code.NO_ERROR, _text(decks, "RDX0000I", {}), data)


def declined(decks: Decks, why: Declined) -> Reply:
    number = why.cause or abs(why.code)
    message_id = f"RDX{number:04}{'W' if why.code > 0 else 'E'}"
    return Reply(why.code, _text(decks, message_id, why.values))


def foreseen(error: Exception) -> Declined | None:
    """What an error from the layers below means to a client. None is a fault of the server."""
    match error:
        case Declined():
            return error
        case Refusal() if error.message_id in _REFUSALS:
            code, cause = _REFUSALS[error.message_id]
            return Declined(code, cause, **error.values)
        case StoreUnavailable():
            return Declined(Code.OS_READ_ERR)
        case MemoryError():
            return Declined(Code.MEM_FAIL)
    return None


def _text(decks: Decks, message_id: str, values: dict[str, object]) -> str:
    message = decks.message(["RDXMSG"], message_id)
    return message.fill(values) if message else message_id
