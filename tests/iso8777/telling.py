"""Records made to tell a right reading of a search from a wrong one."""

import re

from scs.layout import STANDARD
from scs.records import Paragraph, Record
from scs.search.loading import load
from scs.store import jobs
from scs.values import read_value


def made(text):
    """``TI war|AU Twain, Mark|PD 1979-07``. Text with no label is an abstract."""
    paragraphs, fields = [], {}
    for part in text.split("|"):
        label, _, rest = part.partition(" ")
        (name, *_), value = (
            (STANDARD.labels[label], rest) if label in STANDARD.labels else (["ABSTRACT"], part)
        )
        if name in STANDARD.labels:
            fields[name] = read_value(STANDARD.by_name[name], value)
        else:
            paragraphs.append(Paragraph(name, value))
    return Record(tuple(paragraphs) or (Paragraph("TITLE", "untitled"),), fields)


def load_texts(store, base, texts, **options):
    load(store, base, list(map(made, texts)), **options)


def check_meaning(searcher, line, right, wrong, before=()):
    """The line finds the right records and none of the wrong, and so does its ``..`` form."""
    texts = [*wrong, *right]
    base = f"B{searcher.session.last_number}"
    load_texts(searcher.service.store, base, texts)
    dialect = searcher.session.settings.dialect
    searcher.ask(f"BASE {base}", *before)
    assert [texts[number - 1] for number in searcher.found(line)] == right
    command = searcher.session.listed_set(None).command
    searcher.ask("DEFINE DIALECT=STAIRS")
    assert [texts[number - 1] for number in searcher.found(command)] == right
    searcher.ask(f"..SET DIALECT={dialect}")


def traced(searcher, line):
    """The STAIRS commands that the line comes to."""
    reply = searcher.ask("DEFINE TRACE=YES", line)
    assert not searcher.view.failed, reply
    return re.findall(r"(?m)^(?:\.\.[A-Z]+|p[-+]|doc[-+]).*", reply)


def pointed_at(searcher, line):
    """The id of the refusal, and the line from the mark on."""
    before = searcher.session.last_number
    message = searcher.refusal(line)
    *_, shown, mark = (row.text for row in searcher.view.lines)
    assert mark.strip() == "^"
    assert shown.strip() == line.strip()
    assert ";" in line or searcher.session.last_number == before
    return message, shown[len(mark) - 1 :]


def positions(reply):
    return [int(each) for each in re.findall(r"(?m)^DOCUMENT (\d+) OF", reply)]


def labels(reply):
    return re.findall(r"(?m)^([A-Z]{2})  ", reply)


def last_print(store):
    job = jobs.every(store)[-1]
    return job, jobs.content(store, job.id).decode()
