"""Collects records in memory and makes a segment of them."""

from array import array
from collections import defaultdict
from dataclasses import dataclass, field
from functools import partial
from hashlib import blake2b

import numpy as np

from scs.layout import ACCESSION
from scs.records import Record
from scs.search.segments import inverting, lexicon, texts
from scs.search.segments.arrays import Array, distinct, offsets
from scs.search.segments.file import Manifest, Packer
from scs.search.segments.ruler import Ruler
from scs.search.segments.vocabulary import Vocabulary
from scs.search.words import sentence_lines

CLIP = 128  # bytes kept of a heading; what a longer one says is read from its document
MOST_KINDS = 256
MOST_WEIGHT = 400 * 1024 * 1024  # a segment is closed when building it takes so much memory
DIGEST = "S16"
_ENOUGH = CLIP + 24  # bytes of text that nearly always fill a heading
_BATCH_BYTES = 200_000
_WORD_WEIGHT = 14
_NO_ACCESSION = bytes(16)
_numbers = partial(array, "i")


@dataclass(slots=True)
class _Kind:
    """The paragraphs of one name. Their words are numbered a batch of paragraphs at a time."""

    documents: "array[int]" = field(default_factory=_numbers)
    positions: "array[int]" = field(default_factory=_numbers)
    headings: list[bytes] = field(default_factory=list)
    batch: list[bytes] = field(default_factory=list)
    batch_bytes: int = 0
    words: "array[int]" = field(default_factory=_numbers)
    lengths: "array[int]" = field(default_factory=_numbers)
    sentences: "array[int]" = field(default_factory=_numbers)  # how many words come before each

    def close_batch(self, vocabulary: Vocabulary) -> int:
        """Gives the number of its words."""
        text = b"\n".join([b"", *self.batch])
        numbers, starts = vocabulary.number(text)
        bounds = starts.searchsorted(offsets([len(each) + 1 for each in self.batch]))
        lines = starts.searchsorted(np.flatnonzero(np.frombuffer(text, np.uint8) == ord("\n")))
        sentences = distinct(lines[lines < len(numbers)]) + len(self.words)
        self.sentences.frombytes(sentences.astype(np.int32).tobytes())
        self.lengths.frombytes(np.diff(bounds).astype(np.int32).tobytes())
        self.words.frombytes(numbers.tobytes())
        self.batch, self.batch_bytes = [], 0
        return len(numbers)


class Builder:
    def __init__(self) -> None:
        self.documents = 0
        self._holes = 0
        self._weight = 0
        self._vocabulary = Vocabulary()
        self._kinds: defaultdict[str, _Kind] = defaultdict(_Kind)
        self._fields: defaultdict[str, array[int]] = defaultdict(partial(array, "q"))
        self._accessions = bytearray()
        self._text = texts.TextWriter()

    @property
    def weight(self) -> int:
        """About how many bytes of memory finishing the segment will take."""
        return self._weight + 250 * len(self._vocabulary.numbers) + len(self._text.stream)

    def add(self, record: Record) -> None:
        accession = _NO_ACCESSION
        for position, (name, text) in enumerate(record.paragraphs):
            self._add_paragraph(name, position, text)
            if name == ACCESSION and accession is _NO_ACCESSION and text:
                accession = blake2b(lexicon.encoded(text), digest_size=16).digest()
        for name, value in record.fields.items():
            self._fields[name].extend((value, self.documents))
        self._weight += 40 * len(record.fields)
        self._close_document(record, accession)

    def add_hole(self) -> None:
        """Passes over the number of a withdrawn document."""
        self._holes += 1
        self._close_document(None, _NO_ACCESSION)

    def finish(self) -> tuple[Manifest, Packer]:
        """The builder cannot be used afterwards."""
        kinds = list(self._kinds.values())
        for kind in kinds:
            self._weight += _WORD_WEIGHT * kind.close_batch(self._vocabulary)
        weight, packer = self.weight, Packer()
        columns = [np.array([kind.lengths, kind.documents, kind.positions]) for kind in kinds]
        table = np.hstack([np.zeros((3, 0), np.int32), *columns])
        counts = np.array([len(kind.headings) for kind in kinds], np.int32)
        ruler = Ruler(counts, *table)
        packer.add_array("kinds", counts)
        packer.add_array("paragraphs", table)
        packer.add_array("sentences", np.diff(_sentence_starts(kinds, ruler), prepend=0))
        for number, kind in enumerate(kinds):
            _pack_headings(packer, number, kind.headings, ruler.of_kind(number).start)
        for number, pairs in enumerate(self._fields.values()):
            column = np.array(pairs).reshape(-1, 2)
            packer.add_array(f"field {number}", column[column[:, 0].argsort(stable=True)].T, "<i8")
        packer.add("accessions", self._accessions)
        inverting.invert(self._postings(kinds, ruler, packer), ruler, packer)
        self._text.pack(packer)
        names, fields = list(self._kinds), list(self._fields)
        return Manifest(self.documents, self._holes, weight, names, fields, packer.parts), packer

    def _add_paragraph(self, name: str, position: int, text: str) -> None:
        lines = sentence_lines(text)
        if not (heading := _heading(lines)):
            return
        kind = self._kinds[name]
        kind.documents.append(self.documents)
        kind.positions.append(position)
        kind.headings.append(heading)
        kind.batch.append(lines)
        kind.batch_bytes += len(lines)
        self._weight += 150 + len(heading)
        if kind.batch_bytes > _BATCH_BYTES:
            self._weight += _WORD_WEIGHT * kind.close_batch(self._vocabulary)

    def _close_document(self, record: Record | None, accession: bytes) -> None:
        self._text.add(record)
        self._accessions += accession
        self._weight += 40
        self.documents += 1

    def _postings(self, kinds: list[_Kind], ruler: Ruler, packer: Packer) -> Array:
        numbers = self._vocabulary.numbers
        in_order = sorted(numbers)
        packer.add("words", lexicon.joined(in_order))
        ranks = np.empty(len(in_order), np.int64)
        ranks[list(map(numbers.__getitem__, in_order))] = np.arange(len(in_order))
        del numbers, in_order, self._vocabulary
        bounds = offsets([len(kind.words) for kind in kinds])
        postings = np.empty(bounds[-1], np.int64)
        for number, kind in enumerate(kinds):
            out = postings[bounds[number] : bounds[number + 1]]
            inverting.postings_of(np.asarray(kind.words), ranks, ruler, ruler.of_kind(number), out)
            kind.words = _numbers()
        return postings


def _heading(lines: bytes) -> bytes:
    """Splits little more of a long paragraph than it must."""
    heading = b" ".join(lines[:_ENOUGH].split())
    if len(heading) < CLIP and len(lines) > _ENOUGH:
        heading = b" ".join(lines.split(None, CLIP // 2 + 1))
    return heading[:CLIP]


def _sentence_starts(kinds: list[_Kind], ruler: Ruler) -> Array:
    before = offsets(ruler.lengths)
    shifted = (
        np.asarray(kind.sentences) + before[ruler.kind_starts[number]]
        for number, kind in enumerate(kinds)
    )
    words_before = np.concatenate([_numbers(), *shifted])
    paragraphs = before.searchsorted(words_before, "right") - 1
    places: Array = ruler.starts[paragraphs] + words_before - before[paragraphs]
    return places


def _pack_headings(packer: Packer, kind: int, headings: list[bytes], first: int) -> None:
    """Uses up ``headings``."""
    ranks = {key: rank for rank, key in enumerate(sorted(set(headings)))}
    ranked = np.fromiter(map(ranks.__getitem__, headings), np.int32, len(headings))
    packer.add(f"headings {kind}", lexicon.joined(ranks))
    packer.add_array(f"heading counts {kind}", np.bincount(ranked))
    packer.add_array(f"heading paragraphs {kind}", ranked.argsort(stable=True) + first)
    headings.clear()
