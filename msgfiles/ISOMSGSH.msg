* ISO 8777's short messages, for M=SHORT and the leading dot. DLNMSGSH has the rest.
ISO0401E No such command.
ISO0402W {names}?
ISO0403I Which?
ISO0802I
DLN0307E Masks are ? and #.
ISO0904E Operator missing.
ISO0905E Quote the phrase, or each end.
VIE7404E Not applicable.
