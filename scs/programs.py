"""The registered programs: all that the PCT, the PPT and SCSCMDEF can name."""

from scs.ccl import moving
from scs.ccl.scs501_base import base
from scs.ccl.scs502_find import find
from scs.ccl.scs503_show import show
from scs.ccl.scs504_print import print_documents
from scs.ccl.scs505_help import give_help
from scs.ccl.scs506_display import display
from scs.ccl.scs507_define import define
from scs.driver.signon import SignOn, connect
from scs.driver.workarea import Program, Programs
from scs.iso8777 import interpreting as iso8777
from scs.nccl import interpreting as nccl

TRANSACTION_PROGRAMS: dict[str, Program] = {
    "CONNECT": connect,
    "SCSSIGN": SignOn("CCL"),
    "VIESIGN": SignOn("STAIRS"),
    "DLNSIGN": SignOn("STAIRS", has_tls=False),
    "ISOSIGN": SignOn("ISO"),
    "NCLSIGN": SignOn("NCCL"),
}
COMMAND_PROGRAMS: dict[str, Program] = {
    "SCS501": base,
    "SCS502": find,
    "SCS503": show,
    "SCS504": print_documents,
    "SCS505": give_help,
    "SCS506": display,
    "SCS507": define,
    "DLN002": moving.own,
    "DLNMORE": moving.more,
    "DLNBACK": moving.back,
    "DLNPAGE": moving.page,
    "DLNSTOP": moving.stop,
}
DIALECT_PROGRAMS: dict[str, Program] = {"ISO": iso8777.interpret, "NCCL": nccl.interpret}

PROGRAMS = Programs(TRANSACTION_PROGRAMS, COMMAND_PROGRAMS, DIALECT_PROGRAMS)
