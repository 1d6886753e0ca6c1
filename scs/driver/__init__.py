"""DLN020 and its work area: a line or key goes in, a view comes out."""
