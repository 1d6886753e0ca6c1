* The short messages, for M=SHORT and the leading dot. An empty one shows nothing.
DLN0074I
DLN0093I
DLN0094I
DLN0135E No set {number}.
DLN0147E No label {label}.
DLN0151I
DLN0152I {count:>7} {term}
DLN0210I -- more --
DLN0212W Last page.
DLN0213W First page.
DLN0214W Last document.
DLN0222I
DLN0224I
DLN0301E Column {column}: {expected}?
DLN0409I OK
DLN0412I OK
SCS0201E No such command.
