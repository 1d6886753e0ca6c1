"""``python -m scs`` is the ``scs`` command."""

from scs.cli.main import main

if __name__ == "__main__":
    main(prog_name="scs")
