"""Readers of maps, message files, CICS tables, DBCBs and correspondence cards."""
