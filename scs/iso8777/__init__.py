"""The ISO 8777 commands, rewritten into STAIRS commands."""
