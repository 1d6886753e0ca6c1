"""SCS: the Common Command Language over STAIRS, for 3270s and teletypes."""

__all__: list[str] = []  # programs use scs.rdx
