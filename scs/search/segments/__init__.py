"""One immutable segment of the inverted file: how it is built, stored and read."""
