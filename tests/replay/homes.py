"""The samples, with a user and a base that have passwords."""

from scs import sample
from scs.records import Paragraph, Record
from scs.replay.keyring import Keyring
from scs.search.loading import load
from scs.store import bases, users

ANNAS = "tramonto7"
VAULTS = "open-sesame-42"
KEYRING = Keyring(named={("user", "ANNA"): ANNAS, ("base", "VAULT"): VAULTS})
# Invented records, with text that a careless reader would take for a transcript's own.
TITLES = ["Locks and keys", "/? STOP", "/?# {{*}} {{...}} {{}} {{PF3}}", "LONG TERM L0002 [1]"]


def install_private(store):
    sample.install(store)
    users.add(store, "ANNA", ANNAS, level=5)
    load(store, "VAULT", [Record((Paragraph("TITLE", title),)) for title in TITLES])
    bases.update(store, "VAULT", password=VAULTS)
