"""The first lines that give a format away, where it was not expected."""

import re

from scs.formats.source import Source

_RECORD_START = re.compile(
    r"""^(?: (?P<RIS>TY\ \ -\ [A-Z]+\s*$) | (?P<MEDLINE>PMID-\ [0-9]) | (?P<BibTeX>@[A-Za-z]+\{)
    | (?P<Web_of_Science>FN\ (?:Clarivate|Thomson|ISI)\b) | (?P<SMART>\.I\ [0-9]+\s*$)
    | (?P<JSON>\[?\{\s*"\w+"\s*:) )""",
    re.VERBOSE | re.MULTILINE,
)
_NOT_READ = {
    r"^%0 \w": "EndNote's tagged text; export the records as RIS",
    r"^RT [A-Z][\w ,]+\s*[\r\n][A-Z][A-Z0-9] ": "RefWorks' tagged text; export the records as RIS",
    r"^<1>\s*[\r\n]": "Ovid's own text; export the records as RIS",
    r"^=(?:LDR|000)  ": "MARC as text (.mrk); compile it to MARC, or save it as MARCXML",
    r"<PubmedArticleSet": "PubMed's XML; save the records in the PubMed format",
    r"<source-app name=\"EndNote": "EndNote's XML; export the records as RIS",
    r"skos/core#": "SKOS; `scs thesaurus load` loads a thesaurus",
    r"\A\s*<": "XML or HTML, but not MARCXML",
}


def records_in(text: str) -> str:
    """The format of a record that starts in the text, if one does."""
    found = _RECORD_START.search(text)
    return (found.lastgroup or "").replace("_", " ") if found else ""


def refuse_joined(source: Source, position: int, between_records: str) -> None:
    """Files of two formats that were joined would load as the first alone."""
    for number, line in enumerate(between_records.split("\n"), position):
        if other := records_in(line):
            cause = f"{other} starts here, in a file read as another format; keep the two apart"
            raise source.failure(number, cause)


def unread_format(head: str) -> str:
    """What a file is that cannot be loaded, and what to do about it."""
    return next((name for sign, name in _NOT_READ.items() if re.search(sign, head, re.M)), "")
