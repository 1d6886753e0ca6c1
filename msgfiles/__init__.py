"""The shipped messages and help."""
