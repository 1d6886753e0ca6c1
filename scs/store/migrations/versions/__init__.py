"""A released revision is never edited: a change to the schema is a new file here."""
