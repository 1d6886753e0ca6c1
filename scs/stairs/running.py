"""Runs a STAIRS command: the one way to the data, for every dialect."""

from typing import assert_never

from scs.stairs import commands as c
from scs.stairs import strategies
from scs.stairs.browse import browse
from scs.stairs.change import change
from scs.stairs.defining import define, enter_ccl, set_values
from scs.stairs.displays import recall
from scs.stairs.helping import give_help
from scs.stairs.history import display
from scs.stairs.holding import sign_off
from scs.stairs.info import info
from scs.stairs.ordering import rank, sort
from scs.stairs.printing import print_set
from scs.stairs.purge import purge
from scs.stairs.replies import Conversation
from scs.stairs.root import root
from scs.stairs.search import search
from scs.stairs.session import Session
from scs.stairs.thes import thes


def run(command: c.Command, session: Session) -> Conversation[None]:
    match command:
        case c.Search() | c.Select():
            yield search(command, session)
        case c.Browse():
            yield browse(command, session)
        case c.Turn():
            yield command  # only the driver knows the pages
        case c.Print():
            yield print_set(command, session)
        case c.Root():
            yield root(command, session)
        case c.Thes():
            yield thes(command, session)
        case c.Recall():
            yield recall(command, session)
        case c.Rank():
            yield rank(command, session)
        case c.Sort():
            yield sort(command, session)
        case c.Display(saved=str(name)):
            yield strategies.display_saved(name, session)
        case c.Display():
            yield display(command, session)
        case c.Save():
            yield from strategies.save(command, session)
        case c.Exec():
            yield from strategies.execute(command, session)
        case c.Purge():
            yield purge(command, session)
        case c.Change():
            yield from change(command, session)
        case c.Set():
            yield set_values(command, session)
        case c.Define():
            yield define(command, session)
        case c.Help():
            yield give_help(command, session)
        case c.Info():
            yield info(command, session)
        case c.Off():
            yield sign_off(command, session)
        case c.Ccl():
            yield enter_ccl(session)
        case _:
            assert_never(command)
