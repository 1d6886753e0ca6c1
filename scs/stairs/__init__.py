"""The STAIRS ``..`` commands: their types, their grammar and what they do."""
