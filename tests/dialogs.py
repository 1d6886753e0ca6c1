"""A searcher at a dialog in this process."""

import re

from scs.records import Paragraph, Record
from scs.search.loading import load
from scs.service import Service
from scs.store import users
from scs.view import Device

UNPAGED = Device(rows=0, columns=400)
SCREEN = Device(screen=True, charset="037")


class Searcher:
    def __init__(self, store, user="GUEST", dialect="CCL", device=UNPAGED, limits=None):
        self.service = Service(store, limits)
        person = users.find(store, user) or users.add(store, user, "secret")
        self.dialog = self.service.signed_on(device, person, dialect, resuming=True)

    @property
    def session(self):
        return self.dialog.work.session

    def ask(self, *lines):
        """The whole reply to the last line, as text."""
        for line in lines:
            self.view = self.dialog.enter(line)
            rows = list(self.view.lines)
            while self.view.continues:
                self.view = self.dialog.resume()
                rows += self.view.lines
        text = "\n".join(row.text for row in rows)
        assert "DLN0299E" not in text
        return text

    def found(self, line):
        """The numbers of the documents in the set that the line makes."""
        reply = self.ask(line)
        assert re.search(r"RESULT S=\d+: \d+ DOCUMENTS?$", reply), reply
        return [place.number for place in self.session.listed_set(None).places()]

    def refusal(self, line):
        reply = self.ask(line)
        assert self.view.failed, reply
        return re.search(r"(?m)^[A-Z]{3}\d{4}E", reply)[0]


def record(fields=None, **paragraphs):
    """A list gives a paragraph for each of its items."""
    listed = {name: [text] if isinstance(text, str) else text for name, text in paragraphs.items()}
    parts = (Paragraph(name, text) for name, texts in listed.items() for text in texts)
    return Record(tuple(parts), fields or {})


def load_titles(store, base, *titles, **options):
    load(store, base, [record(TITLE=title) for title in titles], **options)
