"""Schema, migrations and the inverted file: the only importer of SQLAlchemy."""
