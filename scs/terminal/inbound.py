"""Reads what a 3270 sends when a key is pressed."""

import re

from tn3270 import AID
from tn3270.datastream import SHORT_READ_AIDS, Order

from scs.terminal import codepages
from scs.terminal.requests import ATTENTION, UNREADABLE, Enter, Press, Refuse, no_text

_KEYS = {aid.value: aid for aid in AID if aid not in (AID.NONE, AID.STRUCTURED_FIELD)}
_TEST_REQUEST = bytes.fromhex("01 6c 61 02")  # SysReq, without TN3270E
_SBA = bytes([Order.SBA.value])
_FIELD_START = re.compile(_SBA + b"..", re.DOTALL)


def read_key(record: bytes, code_page: str) -> Enter | Press | Refuse:
    """A screen has one input field. After Clear it has none, and all its text is the input."""
    if record.startswith(_TEST_REQUEST):
        return Press("SYSREQ")
    key = _KEYS.get(record[0]) if record else None
    if key is AID.PA1:
        return ATTENTION
    if key is not None and key in SHORT_READ_AIDS:
        return Press(key.name)
    fields = [field for field in _FIELD_START.split(record[3:]) if field]
    if key is None or len(record) < 3 or len(fields) > 1 or any(_SBA in f for f in fields):
        return UNREADABLE
    try:
        typed = codepages.decode(b"".join(fields), code_page).rstrip(" ")
    except UnicodeDecodeError:
        return no_text(code_page)
    return Enter(typed) if key is AID.ENTER else Press(key.name, typed)
