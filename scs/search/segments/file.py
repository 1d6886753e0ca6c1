"""A segment as stored: named parts laid end to end, cut into blocks, and listed in a manifest."""

import json
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from itertools import islice
from typing import NamedTuple, TypeAlias

import numpy as np
import zstandard

from scs.errors import Failure
from scs.search.segments.arrays import Array
from scs.search.segments.cache import Cache

FORMAT = 1
BLOCK = 32 * 1024
STREAMS = ("lists", "bitmaps", "places", "text")  # read in pieces; other parts are compressed whole

Buffer: TypeAlias = bytes | bytearray | memoryview
Extent: TypeAlias = tuple[int, int]  # from one byte of the segment up to another


class Vanished(Exception):
    """A block is not in the store, as happens once its segment is merged or replaced."""


class Part(NamedTuple):
    start: int
    size: int
    checksum: int


@dataclass(frozen=True)
class Manifest:
    documents: int
    holes: int  # numbers whose documents were withdrawn before the segment was built
    weight: int  # about how many bytes of memory it took to build
    paragraphs: Sequence[str]  # a paragraph's kind is its name's position here
    fields: Sequence[str]
    parts: Mapping[str, Part]

    def __str__(self) -> str:
        return json.dumps({"format": FORMAT, **asdict(self)}, separators=(",", ":"))

    @classmethod
    def read(cls, text: str) -> "Manifest":
        try:
            values = json.loads(text)
            if (version := values.pop("format")) != FORMAT:
                raise Failure(f"a segment has format {version}, from a newer release of SCS")
            parts = {name: Part(*part) for name, part in values.pop("parts").items()}
            return cls(**values, parts=parts)
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise Failure(f"a segment's manifest is damaged: {error}") from error


class Packer:
    """Lays out the parts of a new segment."""

    def __init__(self) -> None:
        self.parts: dict[str, Part] = {}
        self._contents: list[Buffer] = []
        self._size = 0
        self._compressor = zstandard.ZstdCompressor(level=1, write_checksum=True)

    def add(self, name: str, content: Buffer) -> None:
        if name not in STREAMS:
            content = self._compressor.compress(content)
        self.parts[name] = Part(self._size, len(content), zlib.crc32(content))
        self._contents.append(content)
        self._size += len(content)

    def add_array(self, name: str, values: Array, dtype: str = "<i4") -> None:
        self.add(name, values.astype(dtype, copy=False).tobytes())

    def blocks(self) -> Iterator[bytes]:
        begun = b""
        for content in [memoryview(each) for each in self._contents]:
            while len(begun) + len(content) >= BLOCK:
                room = BLOCK - len(begun)
                yield begun + content[:room]
                begun, content = b"", content[room:]
            begun += content
        yield begun


class Blocks:
    """The blocks of every segment, by id, through a cache."""

    def __init__(self, fetch: Callable[[Sequence[int]], Mapping[int, bytes]], cache: Cache) -> None:
        self._fetch = fetch
        self.cache = cache

    def fetch(self, ids: Sequence[int]) -> Mapping[int, bytes]:
        """Past the cache."""
        found = self._fetch(ids)
        if len(found) < len(ids):
            raise Vanished
        return found

    def get(self, ids: Iterable[int]) -> Mapping[int, bytes]:
        """In at most one round trip."""
        found = {block_id: self.cache.get(block_id) for block_id in ids}
        if lacking := sorted([block_id for block_id, block in found.items() if block is None]):
            for block_id, block in self.fetch(lacking).items():
                self.cache.put(block_id, block, len(block))
                found[block_id] = block
        return found

    def expect(self, ids: set[int]) -> None:
        """Fetches at once what would otherwise take many round trips, if the cache can hold it."""
        if not self.cache.holds(ids):
            self.get(islice(ids, self.cache.budget // BLOCK // 2))


class SegmentFile:
    def __init__(self, manifest: Manifest, first_block: int, blocks: Blocks) -> None:
        self.parts = manifest.parts
        self._first = first_block
        self._blocks = blocks

    def block_ids(self, extents: Iterable[Extent]) -> set[int]:
        return {
            self._first + number
            for start, stop in extents
            for number in range(start // BLOCK, (stop - 1) // BLOCK + 1)
        }

    def extent(self, name: str) -> Extent:
        start, size, _ = self.parts[name]
        return start, start + size

    def read(self, extents: Sequence[Extent]) -> Buffer:
        """The bytes of these extents, joined."""
        pieces = []
        block_at: Callable[[int], bytes] = self._blocks.cache.get
        for start, stop in extents:
            while start < stop:
                block_id, offset = self._first + start // BLOCK, start % BLOCK
                if (block := block_at(block_id)) is None:
                    block_at = self._blocks.get(self.block_ids(extents)).__getitem__
                    block = block_at(block_id)
                pieces.append(memoryview(block)[offset : offset + stop - start])
                start += BLOCK - offset
        return pieces[0] if len(pieces) == 1 else b"".join(pieces)

    def stored(self, name: str) -> bytes:
        """A whole part, checked. Its blocks are not cached, since what is made of them will be."""
        start, size, checksum = self.parts[name]
        ids = sorted(self.block_ids([(start, start + size)]))
        found = self._blocks.fetch(ids)
        content = b"".join([found[each] for each in ids])[start % BLOCK :][:size]
        if zlib.crc32(content) != checksum:
            raise Failure(f"the part '{name}' of a segment is damaged")
        return content

    def part(self, name: str) -> bytes:
        return self.stored(name) if name in STREAMS else zstandard.decompress(self.stored(name))

    def array(self, name: str, dtype: str = "<i4") -> Array:
        return np.frombuffer(self.part(name), dtype)
