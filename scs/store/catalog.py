"""Every table of this release. Importing a module is what puts its tables in the metadata."""

from scs.store import thesauri
from scs.store.inverted import tables
from scs.store.schema import metadata

__all__ = ["metadata", "tables", "thesauri"]
