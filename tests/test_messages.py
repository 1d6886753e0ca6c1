"""The source and the shipped message files agree."""

import ast
import re

from scs.decks.catalog import Decks
from tests.needs import ROOT

ID = re.compile(r"[A-Z]{3}[0-9]{4}[EWI]")
NODES = [
    node for path in (ROOT / "scs").rglob("*.py") for node in ast.walk(ast.parse(path.read_text()))
]


def id_in(node):
    is_text = isinstance(node, ast.Constant) and isinstance(node.value, str)
    return node.value if is_text and ID.fullmatch(node.value) else None


def test_every_message_is_used_and_every_one_used_exists():
    used = set(filter(None, map(id_in, NODES)))
    shipped = {each for each in Decks.shipped().offered if not each.startswith("RDX")}
    assert {each for each in used if not each.startswith("RDX")} == shipped


def test_every_placeholder_is_given_its_value():
    offered, checked = Decks.shipped().offered, 0
    for call in (node for node in NODES if isinstance(node, ast.Call)):
        given = {keyword.arg for keyword in call.keywords}
        for mapping in (each for each in call.args if isinstance(each, ast.Dict)):
            given |= {getattr(key, "value", None) for key in mapping.keys}
        for message_id in filter(None, map(id_in, call.args)):
            if None not in given and message_id != "DLN0301E":
                assert offered[message_id] <= given, message_id
                checked += 1
    assert checked > 100
