"""Names a search term to the searcher, in the notation of their dialect."""

from collections.abc import Sequence

from scs.layout import FormattedField
from scs.search.query import (
    ADJACENT,
    AFTER_ALL,
    Between,
    Condition,
    Everything,
    Mask,
    Near,
    Pattern,
    Query,
    Related,
    SetRef,
    Shelved,
    Whole,
    Wild,
    Within,
    Word,
)
from scs.stairs.notation import query_text
from scs.stairs.session import Session
from scs.stairs.wording import Wording
from scs.values import read_value, show_value

_SIGNS = {
    "EQ": "=",
    "NE": "<>",
    "GT": ">",
    "LT": "<",
    "GE": ">=",
    "LE": "<=",
    "WL": "=",
    "OL": "<>",
}


def describe(term: Query, session: Session) -> str:
    match term:
        case Word():
            return term.text
        case Mask() | Between():
            return pattern_shown(term, session.wording)
        case Whole() if session.settings.dialect == "STAIRS":
            return query_text(term)
        case Whole(Shelved() as shelved):
            return pattern_shown(shelved, session.wording)
        case Whole(pattern):
            return f'"{pattern_shown(pattern, session.wording)}"'
        case Near(operands, gaps) if gaps.count(ADJACENT) == len(gaps):
            return " ".join([describe(each, session) for each in operands])
        case Related(connector, descriptor):
            return f"{connector} {pattern_shown(descriptor, session.wording)}"
        case Within(Condition() as inner):
            return describe(inner, session)
        case Within(inner, names):
            text = describe(inner, session)
            return session.wording.text("DLN0144I", term=text, fields=names_shown(names, session))
        case SetRef(number):
            return session.wording.text("DLN0145I", number=number)
        case Condition(name, comparison, value, upper):
            field = session.layout.by_name[name]
            assert isinstance(field, FormattedField)
            ends = [show_value(field, read_value(field, each)) for each in (value, upper) if each]
            if session.settings.dialect == "STAIRS":
                return f"{name} {comparison} {','.join(ends)}"
            return session.name_shown(name) + _SIGNS[comparison] + " TO ".join(ends)
        case Everything():
            return "ALL"
    return query_text(term)


def pattern_shown(pattern: Pattern, wording: Wording) -> str:
    match pattern:
        case Word(text):
            return text
        case Shelved(low, high, True):
            limits = [sign + end for sign, end in ((">", low), ("<", high)) if end]
            return f"({' '.join(limits)})".replace(AFTER_ALL, wording.text("DLN0141I"))
        case Between(low, high):
            stem = (high or "").replace(AFTER_ALL, wording.text("DLN0141I"))
            return f"{low or ''} TO {stem}".strip()
        case Mask(parts):
            return "".join(p if isinstance(p, str) else _wild_shown(p, wording) for p in parts)


def names_shown(names: Sequence[str], session: Session) -> str:
    """One label if there is one for just these paragraphs, as CT is for two."""
    if len(names) > 1 and session.settings.dialect != "STAIRS":
        for label, covered in session.layout.labels.items():
            if set(covered) == set(names):
                return label
    return ",".join(map(session.name_shown, names))


def _wild_shown(wild: Wild, wording: Wording) -> str:
    exact = wording.text("DLN0143I") * wild.least if wild.least else ""
    if wild.most is None:
        return exact + wording.text("DLN0141I")
    spare = wild.most - wild.least
    return exact + (wording.text("DLN0142I", count=spare) if spare else "")
