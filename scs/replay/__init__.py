"""Recording and replaying transcripts."""
