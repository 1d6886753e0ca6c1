"""SCS: the Common Command Language over STAIRS, for 3270s and teletypes."""
