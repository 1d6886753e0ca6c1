"""CD-RDx, the protocol for programs. The names here are public; the server side is internal."""

from scs.rdx.client import Client, RdxError, quote
from scs.rdx.codes import Code
from scs.rdx.framing import Reply

__all__ = ["Client", "Code", "RdxError", "Reply", "quote"]
