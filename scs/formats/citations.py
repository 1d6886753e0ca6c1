"""A citation made from its parts, and the parts found again in one."""

import re
from collections.abc import Mapping

_PAGES = r"(?P<PAGES>[A-Za-z]{0,3}[0-9][\w.]*?)(?:[-–](?P<LASTPAGE>\w+))?"
_NUMBERING = r"(?P<VOLUME>[A-Za-z]?[0-9][\w/-]*)?(?:\((?P<ISSUE>[^()]+)\))?"
_PLACE = r"(?P<PLACE>(?:(?!\w{3}\. \w)[^:0-9])+?) ?: "  # with no sentence in it
_IMPRINT = rf"(?:{_PLACE})?(?P<PUBLISHER>.+)"
_AFTER_JOURNAL = re.compile(rf" ?{_NUMBERING}(?:: {_PAGES})?(?:(?:\.|(?<=\.)) {_IMPRINT})?")
_IN_A_BOOK = re.compile(rf"(?P<BOOK>.+): {_PAGES}(?:\. {_IMPRINT})?")
_PUBLISHED = re.compile(rf"{_PLACE}(?P<PUBLISHER>[^:0-9]+)")
_OF_DATABASES = (
    # PubMed's "Nature. 1979 Jul;15(1):24-6. doi: ..." and Embase's "Nature (1979) 15:1 (24-26)"
    re.compile(rf"\. [0-9]{{4}}[^;.:]*;{_NUMBERING}(?::{_PAGES})?(?:\. |\.?$|[,;] )"),
    re.compile(rf" \([0-9]{{4}}\) (?P<VOLUME>\w+)(?::(?P<ISSUE>[^().]+?))?(?: \({_PAGES}\)|\.|$)"),
)


def citation(parts: Mapping[str, str], journal: str) -> str:
    """Such as "Nature 15(1): 24-26. London: Macmillan", unless the source has its own."""

    def joined(separator: str, *texts: str | None) -> str:
        return separator.join(text for text in texts if text)

    part = parts.get
    issue = f"({parts['ISSUE']})" if "ISSUE" in parts else ""
    last = None if "-" in parts.get("PAGES", "") else part("LASTPAGE")
    host = joined(". ", part("JOURNAL", journal), part("BOOK"))
    host = joined(" ", host, joined("", part("VOLUME"), issue))
    cited = part("CITATION") or joined(": ", host, joined("-", part("PAGES"), last))
    imprint = joined(": ", part("PLACE"), part("PUBLISHER"))
    return joined(" " if cited.endswith(".") else ". ", cited, imprint)


def parts_of(text: str, journal: str) -> dict[str, str]:
    """What can be told for sure. CITATION holds the text, unless the other parts say it all."""
    if len(text) > 500:
        return {"CITATION": text}
    if not journal:
        found = _IN_A_BOOK.fullmatch(text) or _PUBLISHED.fullmatch(text)
    else:
        found = _AFTER_JOURNAL.fullmatch(text, len(journal)) if text.startswith(journal) else None
    if theirs := next(filter(None, (each.search(text) for each in _OF_DATABASES)), None):
        return _stated(theirs) | {"CITATION": text}
    return _stated(found) if found else {"CITATION": text}


def _stated(found: re.Match[str]) -> dict[str, str]:
    return {name: text for name, text in found.groupdict().items() if text}
