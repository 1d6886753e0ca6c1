"""The grammar of the ``..`` commands: a verb, its operands in order, then NAME=value options."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

import pyparsing as pp

from scs.errors import Refusal
from scs.search.query import Mask, Pattern, Query, SetRef, Whole, Word, any_of
from scs.stairs import commands as c
from scs.stairs import query_grammar as queries
from scs.stairs.commands import Column, Command, Ranges, SortKey
from scs.stairs.notation import joined
from scs.stairs.parsing import (
    Missing,
    SyntaxFault,
    built,
    end,
    finished,
    keyword,
    need,
    number,
    parse,
    token,
)
from scs.stairs.query_grammar import NAME, fold, mixes_ranks, names_in, words_in

_VERB = re.compile(r"\s*\.\.\s*([A-Za-z]*)")
_TURN = re.compile(r"\s*(?:(p|doc)\s*([-+])|p\s*=)\s*([0-9]{1,9})\s*", re.IGNORECASE)
_NO_OPTION = r"(?![\w#$?]|\s*=)"
_MOST_SETS = 10_000

STORED_DEPTH = 64  # for text that was checked when typed, perhaps under another limit


def parse_command(text: str, bracket_depth: int = 32, search_mode: bool = False) -> Command:
    if turn := _TURN.fullmatch(text):
        if turn[1] is None:
            return c.Turn(int(turn[3]), "P")
        return c.Turn(int(turn[2] + turn[3]), "p" if turn[1].lower() == "p" else "doc")
    if dotted := _VERB.match(text):
        verb, text = _verb(dotted[1].upper()), " " * dotted.end() + text[dotted.end() :]
    elif search_mode:
        verb = "SEARCH"
    else:
        raise Refusal("DLN0303E")
    command: Command = parse(_GRAMMARS[verb], text, bracket_depth)[0]
    return command


def parse_stored_query(text: str) -> Query:
    return fold(parse(_ONLY_QUERY, text, STORED_DEPTH)[0])


def parse_columns(text: str) -> tuple[Column, ...]:
    columns: tuple[Column, ...] = parse(_ONLY_COLUMNS, text, 0)[0]
    return columns


def parse_sort_keys(text: str) -> tuple[SortKey, ...]:
    keys: tuple[SortKey, ...] = parse(_ONLY_SORT_KEYS, text, 0)[0]
    return keys


def _verb(typed: str) -> str:
    meant = [typed] if typed in _GRAMMARS else [v for v in _GRAMMARS if v.startswith(typed)]
    if len(meant) != 1:
        raise Refusal("DLN0304E", commands=" ".join(f"..{verb}" for verb in meant or _GRAMMARS))
    return meant[0]


def _command(
    make: Callable[..., Command], *operands: pp.ParserElement, **options: pp.ParserElement
) -> pp.ParserElement:
    """Each operand and option gives a keyword and a value for ``make``; the last one holds."""
    named = [token(rf"{name}\s*=") + value for name, value in options.items()]
    grammar = pp.And([*operands, pp.ZeroOrMore(pp.MatchFirst(named)), end()])
    return finished(built(grammar, lambda *pairs: make(**dict(pairs))))


def _as(name: str, element: pp.ParserElement, expected: str | None = None) -> pp.ParserElement:
    """Required if it has a message for when it is missing."""
    pair = built(pp.And([element]), lambda value: (name, value))
    return need(pair, expected) if expected else pp.Opt(pair)


def _list(element: pp.ParserElement, expected: str) -> pp.ParserElement:
    return built(element + pp.ZeroOrMore(token(",") + need(element, expected)), lambda *all: all)


def _run(found: re.Match[str]) -> tuple[int, int | None]:
    low = number(found, 1)
    high = number(found, 2) if found[2] else None if found[0].endswith("-") else low
    if high is not None and high < low:
        raise SyntaxFault(found.start(2), "DLN0319I")
    return low, high


def _column(found: re.Match[str]) -> Column:
    title = found[2] and found[2][1:-1].replace('""', '"')
    position, down = (number(found, group) if found[group] else None for group in (3, 4))
    return Column(found[1].upper(), title, position, down)


def _set_list(found: re.Match[str]) -> Query:
    numbers: list[int] = []
    for run in _RUNS.finditer(found.string, *found.span()):
        low, high = _run(run)
        if high is None or len(numbers) + high - low >= _MOST_SETS:
            raise SyntaxFault(run.start(), "DLN0325I")
        numbers += range(low, high + 1)
    return any_of(list(map(SetRef, numbers)))


def _selecting(make: Callable[..., Command], **given: Any) -> Command:
    chosen = {name: given.pop(name) for name in vars(c.Selection()) if name in given}
    return make(c.Selection(**chosen), **given)


def _search(query: queries.Node | None = None) -> Command:
    return c.Search(fold(query), mixes_ranks(query)) if query else c.Search()


def _select(test: queries.Node, sets: queries.Node | None = None) -> Command:
    return c.Select(fold(sets) if sets else None, fold(test), mixes_ranks(test))


def _root(pattern: Pattern | Whole, names: tuple[str, ...] | None = None) -> Command:
    if isinstance(pattern, Whole):
        return c.Root(pattern.pattern, names, whole=True)
    return c.Root(pattern, names)


def _one_word(found: re.Match[str]) -> Word | Mask:
    first, *more = words_in(found)
    if more:
        raise SyntaxFault(found.start(), "DLN0320I")
    return first


_RUN = r"([0-9]+)(?:\s*(?:-|TO\b)\s*([0-9]+)|-)?"
_RUNS = re.compile(_RUN, re.IGNORECASE)
_number = token(r"[0-9]+(?!\w)", number)
_all: Ranges = ((1, None),)
_ranges = _list(token(_RUN + r"(?!\w)", _run), "DLN0311I") | token(r"ALL\b", lambda _: _all)
_quoted = token(r'"((?:[^"]|"")*)"', lambda found: found[1].replace('""', '"'))
_value = _quoted | token(r'[^\s";]+', lambda found: found[0])
_word = _quoted | token(r"[\w?][\w-]*" + _NO_OPTION, lambda found: found[0])
_upper = built(pp.And([_word]), str.upper)
_name_value = built(pp.And([_value]), str.upper)
_names = token(rf"{NAME}(?:\s*,\s*{NAME})*", lambda found: names_in(found[0]))
_yes = token(r"(YES|NO)\b", lambda found: found[1].upper() == "YES")
_one_column = token(
    rf'({NAME})(?:/("(?:[^"]|"")*")?(?:/([0-9]+)?(?::([0-9]+))?)?)?{_NO_OPTION}', _column
)
_columns = built(
    _one_column + pp.ZeroOrMore(pp.Opt(token(",")) + _one_column) + pp.Opt(token(",")),
    lambda *columns: columns,
)
_sort_key = token(
    rf"({NAME})(?:/([AD]))?{_NO_OPTION}",
    lambda found: SortKey(found[1].upper(), found[2] in ("D", "d")),
)
_sort_keys = built(_sort_key + pp.ZeroOrMore(pp.Opt(token(",")) + _sort_key), lambda *keys: keys)
_ONLY_QUERY = finished(queries.search + end())
_ONLY_COLUMNS = finished(need(_columns, "DLN0321I") + end())
_ONLY_SORT_KEYS = finished(need(_sort_keys, "DLN0321I") + end())

_SELECTION = (
    _as("set", _number),
    _as("format", keyword(r"(?:ALL|[D-Z])(?=\s*$|\s+\w+\s*=)") | _columns),
)
_SELECTION_OPTIONS = {
    "DOC": _as("documents", _ranges, "DLN0311I"),
    "STEP": _as("step", _number, "DLN0311I"),
    "SORT": _as("sort", _sort_keys, "DLN0321I"),
    "WHERE": _as("where", token(r"\(") + queries.condition + token(r"\)"), "DLN0317I"),
}
_selected_sets = (
    token(rf"(?:{_RUN}[\s,]*+)++", _set_list)
    | token(r"\((?=[\s(]*[0-9])") + queries.set_combination + need(token(r"\)"), "DLN0313I")
) + pp.Opt(token(r"AND\b") | token(r"(?=(?:OR|NOT)\b)") + Missing("DLN0317I"))
_stem = token(r'"[^"]*"|[^\s.]+', _one_word)
_descriptor = token(r'"[^"]*"|(?:(?!\s\w+\s*=)[^"])+', lambda found: joined(words_in(found)))
_assignment = built(
    token(NAME, lambda found: found[0].upper()) + pp.Opt(token("=") + need(_value, "DLN0322I")),
    lambda name, value="": (name, value),
)
_assignments = built(
    pp.OneOrMore(_assignment + pp.Opt(token(";"))), lambda *assignments: assignments
)
_bases = token(rf"[^\s,=;]+{_NO_OPTION}(?:\s*,\s*[^\s,=;]+)*", lambda found: names_in(found[0]))
_dates = token(r'"?([0-9][-./0-9]*),([0-9][-./0-9]*)"?', lambda found: found.group(1, 2))

_GRAMMARS = {
    "BROWSE": _command(partial(_selecting, c.Browse), *_SELECTION, **_SELECTION_OPTIONS),
    "CCL": _command(c.Ccl),
    "CHANGE": _command(
        c.Change,
        _as("bases", _bases),
        THES=_as("thesaurus", _name_value, "DLN0323I"),
        TL=_as("language", _name_value, "DLN0323I"),
        ED=_as("entered", _dates, "DLN0314I"),
        PW=_as("password", _value, "DLN0322I"),
        P=_as("password", _value, "DLN0322I"),
    ),
    "DEFINE": _command(c.Define, _as("name", _upper, "DLN0323I"), _as("text", _quoted, "DLN0322I")),
    "DISPLAY": _command(
        c.Display,
        _as("sets", _ranges),
        _as("saved", token("SAVE" + _NO_OPTION, lambda _: "")),
        SAVE=_as("saved", _name_value, "DLN0323I"),
    ),
    "EXEC": _command(c.Exec, _as("name", _upper, "DLN0323I"), CHECK=_as("check", _yes, "DLN0324I")),
    "HELP": _command(
        c.Help,
        pp.Opt(token(r"\.\.")),
        _as("topic", _upper),
        DIALECT=_as("dialect", keyword("CCL|ISO|NCCL|STAIRS"), "DLN0323I"),
    ),
    "INFO": _command(c.Info, _as("topic", _upper)),
    "OFF": _command(c.Off, _as("keep", token(r"(NO)?CONT\b", lambda found: not found[1]))),
    "PRINT": _command(
        partial(_selecting, c.Print),
        *_SELECTION,
        **_SELECTION_OPTIONS,
        QUEUE=_as("queue", _name_value, "DLN0323I"),
        LABEL=_as("label", _value, "DLN0322I"),
        HIST=_as("history", _yes, "DLN0324I"),
    ),
    "PURGE": _command(
        c.Purge,
        _as("sets", _ranges),
        DOC=_as("documents", _ranges, "DLN0311I"),
        SAVE=_as("saved", _name_value, "DLN0323I"),
        JOB=_as("jobs", _ranges, "DLN0311I"),
        DEFINE=_as("definition", _name_value, "DLN0323I"),
    ),
    "RANK": _command(c.Rank, _as("set", _number)),
    "RECALL": _command(c.Recall, _as("number", _number)),
    "ROOT": _command(
        _root,
        _as("pattern", queries.whole | queries.word_range | _stem, "DLN0312I"),
        _as("names", queries.limit),
    ),
    "SAVE": _command(
        c.Save,
        _as("name", ~_ranges + _upper),
        _as("sets", _ranges),
        SDI=_as("sdi", _yes, "DLN0324I"),
        ADD=_as("add", _yes, "DLN0324I"),
    ),
    "SEARCH": _command(_search, pp.StringEnd() | _as("query", queries.search)),
    "SELECT": _command(
        _select, token(r"ALL\b") | _as("sets", _selected_sets), _as("test", queries.test)
    ),
    "SET": _command(c.Set, _as("assignments", _assignments)),
    "SORT": _command(
        partial(c.Sort, set=None), _as("set", _number), _as("keys", _sort_keys, "DLN0321I")
    ),
    "THES": _command(
        c.Thes,
        _as("term", _descriptor, "DLN0312I"),
        REL=_as("relators", _names, "DLN0323I"),
        LANG=_as("languages", _names, "DLN0323I"),
        NOTES=_as("notes", _names, "DLN0323I"),
        ALPHA=_as("alphabetical", _yes, "DLN0324I"),
    ),
}
