"""Collects records in memory and makes a segment of them."""

from array import array
from collections import defaultdict
from dataclasses import dataclass, field
from functools import partial
from hashlib import blake2b
from itertools import count

import numpy as np

from scs.layout import ACCESSION
from scs.records import Record
from scs.search.segments import inverting, lexicon, texts
from scs.search.segments.arrays import Array, offsets
from scs.search.segments.file import Manifest, Packer
from scs.search.segments.ruler import Ruler
from scs.search.words import encoded_words, sentences

CLIP = 128  # bytes kept of a heading; what a longer one says is read from its document
MOST_KINDS = 256
MOST_WEIGHT = 400 * 1024 * 1024  # a segment is closed when building it takes so much memory
DIGEST = "S16"
_NO_ACCESSION = bytes(16)
_numbers = partial(array, "i")


@dataclass(slots=True)
class _Kind:
    """The paragraphs of one name."""

    words: "array[int]" = field(default_factory=_numbers)
    sentences: "array[int]" = field(default_factory=_numbers)  # how many words come before each
    paragraphs: "array[int]" = field(default_factory=_numbers)  # length, document, position
    headings: list[bytes] = field(default_factory=list)


class Builder:
    def __init__(self) -> None:
        self.documents = 0
        self._holes = 0
        self._weight = 0
        self._vocabulary: defaultdict[bytes, int] = defaultdict(count().__next__)
        self._kinds: defaultdict[str, _Kind] = defaultdict(_Kind)
        self._fields: defaultdict[str, array[int]] = defaultdict(partial(array, "q"))
        self._accessions = bytearray()
        self._text = texts.TextWriter()

    @property
    def weight(self) -> int:
        """About how many bytes of memory finishing the segment will take."""
        return self._weight + 250 * len(self._vocabulary) + len(self._text.stream)

    def add(self, record: Record) -> None:
        accession = _NO_ACCESSION
        for position, (name, text) in enumerate(record.paragraphs):
            self._add_paragraph(self._kinds[name], position, text)
            if name == ACCESSION and accession is _NO_ACCESSION and text:
                accession = blake2b(lexicon.encoded(text), digest_size=16).digest()
        for name, value in record.fields.items():
            self._fields[name].extend((value, self.documents))
        self._weight += 40 * len(record.fields)
        self._close_document(texts.line_of(record), accession)

    def add_hole(self) -> None:
        """Passes over the number of a withdrawn document."""
        self._holes += 1
        self._close_document(b"", _NO_ACCESSION)

    def finish(self) -> tuple[Manifest, Packer]:
        """The builder cannot be used afterwards."""
        weight, packer = self.weight, Packer()
        kinds = list(self._kinds.values())
        table = np.concatenate([_numbers(), *(kind.paragraphs for kind in kinds)]).reshape(-1, 3)
        counts = np.array([len(kind.headings) for kind in kinds], np.int32)
        ruler = Ruler(counts, *np.ascontiguousarray(table.T))
        packer.add_array("kinds", counts)
        packer.add_array("paragraphs", table.T)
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

    def _add_paragraph(self, kind: _Kind, position: int, text: str) -> None:
        words: list[bytes] = []
        for sentence in sentences(text):
            if found := encoded_words(sentence):
                kind.sentences.append(len(kind.words) + len(words))
                words += found
        if words:
            kind.words.fromlist(list(map(self._vocabulary.__getitem__, words)))
            kind.paragraphs.fromlist([len(words), self.documents, position])
            kind.headings.append(b" ".join(words[: CLIP // 2 + 1])[:CLIP])
            self._weight += 13 * len(words) + 150 + len(kind.headings[-1])

    def _close_document(self, line: bytes, accession: bytes) -> None:
        self._text.add(line)
        self._accessions += accession
        self._weight += 40
        self.documents += 1

    def _postings(self, kinds: list[_Kind], ruler: Ruler, packer: Packer) -> Array:
        in_order = sorted(self._vocabulary)
        packer.add("words", lexicon.joined(in_order))
        ranks = np.empty(len(in_order), np.int64)
        ranks[list(map(self._vocabulary.__getitem__, in_order))] = np.arange(len(in_order))
        self._vocabulary.clear()
        bounds = offsets([len(kind.words) for kind in kinds])
        postings = np.empty(bounds[-1], np.int64)
        for number, kind in enumerate(kinds):
            out = postings[bounds[number] : bounds[number + 1]]
            inverting.postings_of(np.asarray(kind.words), ranks, ruler, ruler.of_kind(number), out)
            kind.words = _numbers()
        return postings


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
