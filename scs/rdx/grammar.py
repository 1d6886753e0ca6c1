"""Reads a message. The standard has a code for each part that can be wrong."""

import re
from collections.abc import Callable, Mapping
from functools import partial

import pyparsing as pp

from scs.rdx import messages as m
from scs.rdx.codes import Code, Declined
from scs.rdx.messages import Boolean, Kind, Move
from scs.rdx.tokens import COMMAS, CREDENTIALS, INFO, KEY, NAME, NUMBER, REFERENCE, TEXT, keyword
from scs.search.query import Gap
from scs.stairs.parsing import built, finished

_ABBREVIATED_VERBS = {
    "O": "OPEN",
    "SEL": "SELECT",
    "REM": "REMOVE",
    "G": "GET",
    "SK": "SEEK",
    "CR": "CREATE",
    "F": "FIND",
    "REC": "RECORDSET",
    "RECSET": "RECORDSET",
    "CUR": "CURRENT",
    "CLR": "CLEAR",
}
_KINDS = {
    **Kind.__members__,
    "DBL": Kind.DATABASELIST,
    "REC": Kind.RECORD,
    "KL": Kind.KEYLIST,
    "RECSET": Kind.RECORDSET,
    "DS": Kind.DATASET,
    "DB": Kind.DATABASE,
    "DATASETS": Kind.DATASET,
    "FIELDS": Kind.FIELD,
}
_LISTS = [kind for kind in Kind if kind.endswith("LIST") and kind is not Kind.KEYLIST]
_OPENED = [Kind.DATABASE, Kind.KEYLIST, Kind.RECORD, Kind.RECORDSET, Kind.TOC]
_DESCRIBED = [Kind.SERVER, Kind.DATASET, Kind.FIELD, Kind.INDEX]
_HEAD_WORD = re.compile(r"[\s,]*([^\s,<=>'`]*)")


def _form(build: Callable[..., object], *parts: pp.ParserElement) -> pp.ParserElement:
    """The rest of a message, to its end."""
    delimited = [each for part in parts for each in (COMMAS, part)]
    return finished(built(pp.And([*delimited, COMMAS, pp.StringEnd()]), build))


def _either(*forms: pp.ParserElement) -> pp.ParserElement:
    return finished(pp.MatchFirst(forms))


def _bad_modifier(*_: object) -> None:
    raise Declined(Code.PAR_MOD)


def _find(operator: m.Operator, first: m.Term, *rest: m.Term | Gap) -> m.Find:
    terms = [each for each in rest if isinstance(each, m.Term)]
    return m.Find(operator, (first, *terms), tuple(each for each in rest if isinstance(each, Gap)))


def _choose(kind: Kind, selected: bool) -> pp.ParserElement:
    every = pp.Regex(r"\*(?=[\s,]*$)").suppress()
    return _form(
        lambda *references: m.Choose(kind, selected, references),
        every | pp.OneOrMore(COMMAS + REFERENCE),
    )


_OTHER_MODIFIER = built(pp.Regex(r"[^\s,>]+"), _bad_modifier)
_MOVE = built(pp.MatchFirst([keyword(move) for move in Move]), Move) | _OTHER_MODIFIER
_THROUGH = COMMAS + (keyword("THROUGH") | "->").suppress() + COMMAS
_DISTANCE = pp.Suppress("(") + pp.Word(pp.nums, max=4) + pp.Suppress(")")
_GAP = built(keyword("ADJ"), lambda _: Gap()) | built(
    keyword("PROX", ends=r"(?=[\s,(]|$)").suppress() - _DISTANCE,
    lambda words: Gap(0, int(words), ordered=False),
)
_BOOLEAN = built(pp.MatchFirst([keyword(operator) for operator in Boolean]), Boolean)
_OPERATOR = pp.Opt(_BOOLEAN | _GAP, default=Boolean.OR)
_RELATION = pp.one_of("= > >= < <=") | keyword("LIKE")
_TERM = (
    built(_RELATION - COMMAS + KEY, m.Term)
    | built(KEY + _THROUGH - KEY, partial(m.Term, "THROUGH"))
    | built(KEY.copy(), partial(m.Term, "="))
)
_MARK = built(keyword("SELECT", "SEL") | keyword("REMOVE", "REM"), lambda verb: verb == "SELECT")

_WITHOUT_OBJECT = {
    "LOGIN": _form(lambda parts: m.Login(*parts), CREDENTIALS),
    "LOGOUT": _form(m.Logout),
    "FIND": _form(_find, _OPERATOR, _TERM, pp.ZeroOrMore(COMMAS + _GAP - COMMAS + _TERM)),
    "RECORDSET": _either(
        _form(m.Invert, keyword("NOT").suppress()),
        _form(m.Mark, _MARK, NUMBER + _THROUGH + NUMBER),
        _form(lambda selected, number: m.Mark(selected, number, number), _MARK, NUMBER),
        _form(m.Combine, _OPERATOR, ~_MARK + NAME),
    ),
}
_WITH_OBJECT: Mapping[str, Mapping[Kind, pp.ParserElement]] = {
    "OPEN": {
        Kind.DATABASE: _form(m.OpenDatabase, NAME, TEXT, pp.Opt(TEXT)),
        Kind.KEYLIST: _form(m.OpenKeylist, NAME, REFERENCE),
        Kind.RECORD: _form(m.OpenRecord, NAME, NUMBER),
        Kind.RECORDSET: _form(partial(m.Create, opened=True), NAME),
        Kind.TOC: _form(m.OpenToc, NAME),
    },
    "CLOSE": {kind: _form(partial(m.Close, kind), pp.Opt(NAME)) for kind in _OPENED},
    "CREATE": {Kind.RECORDSET: _form(m.Create, NAME)},
    "DELETE": {Kind.RECORDSET: _form(partial(m.Close, Kind.RECORDSET), pp.Opt(NAME))},
    "CLEAR": {Kind.RECORDSET: _form(m.Clear, pp.Opt(NAME))},
    "SELECT": {kind: _choose(kind, True) for kind in (Kind.FIELD, Kind.DATASET)},
    "REMOVE": {kind: _choose(kind, False) for kind in (Kind.FIELD, Kind.DATASET)},
    "GET": {
        kind: _form(partial(m.Get, kind), _MOVE, INFO)
        for kind in (*_LISTS, Kind.KEYLIST, Kind.RECORD, Kind.RECORDSET, Kind.TOC)
    },
    "SEEK": {
        **{kind: _form(partial(m.Seek, kind), REFERENCE, INFO) for kind in _LISTS},
        **{kind: _form(partial(m.Seek, kind), NUMBER, INFO) for kind in (Kind.RECORDSET, Kind.TOC)},
        Kind.KEYLIST: _form(partial(m.Seek, Kind.KEYLIST), TEXT, INFO),
        Kind.RECORD: _either(
            _form(m.SeekField, keyword("FIELD").suppress(), REFERENCE, INFO),
            _form(partial(m.Seek, Kind.RECORD), keyword("SUBREC").suppress(), NUMBER, INFO),
            COMMAS + ~keyword("FIELD", "SUBREC") + _OTHER_MODIFIER,
        ),
    },
    "CURRENT": {
        kind: _form(partial(m.Current, kind), REFERENCE, INFO) for kind in (*_OPENED, *_DESCRIBED)
    },
}


def parse(text: str) -> m.Message:
    """The message in a text that the framer has cut out, or ``Declined``."""
    verb, at = _head_word(text, 0)
    verb = _ABBREVIATED_VERBS.get(verb, verb)
    if verb in _WITHOUT_OBJECT:
        form = _WITHOUT_OBJECT[verb]
    elif verb in _WITH_OBJECT:
        kind, at = _head_word(text, at)
        if kind not in _KINDS:
            raise Declined(Code.PAR_OBJ)
        if _KINDS[kind] not in _WITH_OBJECT[verb]:
            raise Declined(Code.INVALID_OBJ)
        form = _WITH_OBJECT[verb][_KINDS[kind]]
    else:
        raise Declined(Code.PAR_CMD)
    try:
        message: m.Message = form.parse_string(text[at:])[0]
    except pp.ParseBaseException as error:
        raise Declined(Code.SYNTAX_ERR, column=at + error.loc + 1) from None
    return message


def may_hold_password(message: bytes) -> bool:
    """Whether this is LOGIN or OPEN DATABASE. Much quicker than parsing."""
    text = message.decode("utf-8-sig", "replace")
    try:
        verb, at = _head_word(text, 0)
        if _ABBREVIATED_VERBS.get(verb, verb) == "OPEN":
            return _KINDS.get(_head_word(text, at)[0]) is Kind.DATABASE
    except Declined:
        return False
    return verb == "LOGIN"


def _head_word(text: str, at: int) -> tuple[str, int]:
    found = _HEAD_WORD.match(text, at)
    if not found or not found[1]:
        raise Declined(Code.PAR_SYNTAX)
    return found[1].upper(), found.end()
