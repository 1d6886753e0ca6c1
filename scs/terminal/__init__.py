"""Telnet, the 3270 data stream and teletype editing, with no I/O."""
