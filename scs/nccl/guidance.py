"""HELP, NEWS and INFO."""

import re

from scs.driver.workarea import Steps, WorkArea
from scs.nccl import parameters
from scs.nccl.names import command_named
from scs.nccl.profiles import status
from scs.stairs.commands import Display, Help, Info
from scs.stairs.parsing import end, finished

_NOTHING = finished(end())


def give_help(operands: str, work: WorkArea) -> Steps:
    topic = " ".join(operands.upper().split())
    yield Help(command_named(topic) or topic, "NCCL")


def news(operands: str, work: WorkArea) -> Steps:
    parameters.read(_NOTHING, operands)
    yield Info("NEWS")


def info(operands: str, work: WorkArea) -> Steps:
    topic = " ".join(operands.upper().split())
    if profile := re.fullmatch(r"QN(?: ?= ?0*([0-9]+))?", topic):
        yield Display(saved=profile[1] or "")
        return
    yield Info(topic)
    if topic == "STATUS":
        yield status(work)
        yield Display()
