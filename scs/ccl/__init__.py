"""The 1980 Common Command Language, rewritten into STAIRS commands."""
