"""The shipped CICS and command tables."""
