"""What the tags of MARC 21 and of UNIMARC mean."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from scs.formats.entries import Vocabulary, rules
from scs.formats.items import bare_doi


@dataclass(frozen=True)
class Scheme:
    vocabulary: Vocabulary  # "245" is a field's joined subfields, "260$c" is one subfield
    joined: Mapping[str, str]  # the subfields that make up a field's text
    separators: Mapping[str, str]  # what precedes a subfield, where the data has no punctuation
    title: str
    subjects: tuple[str, ...]
    levelled: tuple[str, ...]  # subjects whose first indicator is 2 for a secondary heading
    subdivisions: str

    @cached_property
    def by_subfield(self) -> frozenset[str]:
        return frozenset(source[:3] for source in self.vocabulary.rules if "$" in source)


def _joined(table: Mapping[str, str]) -> dict[str, str]:
    return {tag: codes for tags, codes in table.items() for tag in tags.split()}


def _starred(tags: str) -> str:
    return " ".join(f"{tag}*" for tag in tags.split())


_TITLES = "245 130 222 240 242 246 247 730 740"
_SUBJECTS = "600 610 611 630 647 648 650 651 690"
# Not the notes that libraries keep to themselves: donors, provenance, local ones.
_PRIVATE = (541, 542, 561, 583, 584)
_NOTES = " ".join(str(tag) for tag in range(500, 590) if tag not in (520, *_PRIVATE))
MARC21 = Scheme(
    Vocabulary(
        {
            **rules("ACCESSION", "001 > 035$a"),
            **rules("TITLE", _TITLES),
            **rules("AUTHOR", "100 700 720"),
            **rules("AFFILIATION", "100$u 700$u"),
            **rules("CORPORATE", "110 111 710 711"),
            **rules("SOURCE", "260 264 440 490 773"),
            **rules("JOURNAL", "773(title)"),
            **rules("ABSTRACT", "520"),
            **rules("DESCRIPTOR", _SUBJECTS),
            **rules("SUBDESCRIPTOR", _starred(_SUBJECTS)),
            **rules("KEYWORD", "653$a"),
            **rules("CLASS", "050 060 080 082 084 086 088 090"),
            **rules("DOCTYPE", "leader 655$a"),
            **rules("LANGUAGE", "008(language) 041$a"),
            **rules("ISBN", "020$a"),
            **rules("ISSN", "022$a 773$x"),
            **rules("DOI", "024* > 856(doi)", bare_doi),
            **rules("URL", "856$u"),
            **rules("NOTES", f"245$c 250 300 362 {_NOTES}"),
            **rules("PY", "008"),
            **rules("PD", "260$c 264$c"),
        },
        namesakes=False,  # the main author is often entered again among the added ones
    ),
    _joined(
        {
            _TITLES: "abfgknps",
            "100 700 720": "abcq",
            "110 111 710 711": "abcdn",
            "260 264 050 060 080 082 084 086 088 090 520": "ab",
            "440 490": "anpv",
            "773": "tdg",
            _SUBJECTS: "abcdnpqt",
        }
    ),
    separators={},
    title="245",
    subjects=tuple(_SUBJECTS.split()),
    levelled=("650", "690"),
    subdivisions="vxyz",
)

_UNIMARC_TITLES = "200 500 510 512 513 514 515 516 517 518 530 531 532 540 541"
_UNIMARC_SUBJECTS = "600 601 602 604 605 606 607"
UNIMARC = Scheme(
    Vocabulary(
        {
            **rules("ACCESSION", "001"),
            **rules("TITLE", f"{_UNIMARC_TITLES} 454$t"),
            **rules("AUTHOR", "700 701 702 720 721 722"),
            **rules("AFFILIATION", "700$p 701$p 702$p"),
            **rules("CORPORATE", "710 711 712"),
            **rules("SOURCE", "210 214 225 461 463"),
            **rules("JOURNAL", "461(title)"),
            **rules("ABSTRACT", "330"),
            **rules("DESCRIPTOR", _UNIMARC_SUBJECTS),
            **rules("SUBDESCRIPTOR", _starred(_UNIMARC_SUBJECTS)),
            **rules("KEYWORD", "610$a"),
            **rules("CLASS", "675$a 676$a 680$a 686$a"),
            **rules("DOCTYPE", "leader 608$a"),
            **rules("LANGUAGE", "101$a"),
            **rules("ISBN", "010$a"),
            **rules("ISSN", "011$a"),
            **rules("DOI", "017* > 856(doi)", bare_doi),
            **rules("URL", "856$u"),
            **rules("NOTES", "200$f 200$g 205 215 300 304 305 314 320 327 328"),
            **rules("PY", "100"),
            **rules("PD", "210$d 214$d"),
        },
        namesakes=False,  # the main author is often entered again among the added ones
    ),
    _joined(
        {
            _UNIMARC_TITLES: "acdehi",
            "700 701 702 720 721 722": "ab",
            "710 711 712": "abcdef",
            "210 214": "ac",
            "225": "aiv",
            "461 463": "atv",
            _UNIMARC_SUBJECTS: "abcdft",
        }
    ),
    separators={"a": " ; ", "c": " : ", "d": " = ", "e": " : ", "h": ". ", "i": ". "}
    | {"b": ", ", "f": ", ", "t": ". ", "v": " ; "},
    title="200",
    subjects=tuple(_UNIMARC_SUBJECTS.split()),
    levelled=("606",),
    subdivisions="jxyz",
)
