"""The inverted file's rows."""
