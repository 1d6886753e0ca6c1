"""Loads the same records into SCS and other engines, asks all the same questions, and compares."""
