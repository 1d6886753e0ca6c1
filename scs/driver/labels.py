"""Field labels, as the correspondence table gives them their STAIRS names."""

from collections.abc import Iterable

from scs.errors import Refusal
from scs.layout import BASIC_INDEX, FormattedField
from scs.stairs.session import Session


def names_of(labels: Iterable[str], session: Session, column: int | None = None) -> tuple[str, ...]:
    """All that the labels cover. A STAIRS name serves as its own label."""
    layout = session.layout
    names: list[str] = []
    for label in labels:
        if label == BASIC_INDEX:
            names += layout.basic_index
        elif label in layout.labels or label in layout.by_name:
            names += layout.labels.get(label, (label,))
        else:
            populated = {name for index in session.indexes.values() for name in index.populated}
            known = [each for each, covered in layout.labels.items() if populated & set(covered)]
            shown, base = " ".join([*known, BASIC_INDEX]), session.base_names
            raise Refusal("DLN0147E", label=label, base=base, known=shown, column=column)
    return tuple(dict.fromkeys(names))


def linear_fields(labels: Iterable[str], session: Session) -> tuple[str, ...]:
    """The formatted fields that the labels name, or () if they name paragraphs. Not both."""
    labels = tuple(labels)
    names, by_name = names_of(labels, session), session.layout.by_name
    fields = tuple(name for name in names if isinstance(by_name[name], FormattedField))
    if fields and fields != names:
        raise Refusal("DLN0148E", labels=",".join(labels))
    return fields
