"""The names of users and bases."""

import re

from scs.errors import Failure

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_-]{0,15}")


def normal(name: str) -> str | None:
    """The name as it is kept, or None if nothing can have it."""
    return name.upper() if _NAME.fullmatch(name) else None


def checked(name: str, kind: str) -> str:
    if (kept := normal(name)) is None:
        raise Failure(
            f"{name!r} cannot name a {kind}: use a letter and then up to 15 letters, digits, - or _"
        )
    return kept
