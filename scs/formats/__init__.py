"""Readers and writers of record and thesaurus formats."""
