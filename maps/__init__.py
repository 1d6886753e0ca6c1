"""The shipped screens, as BMS source."""
