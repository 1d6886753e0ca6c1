"""What the deck commands share: their arguments, their notes and a careful export."""

from collections.abc import Mapping
from pathlib import Path

import click

from scs.cli.console import counted, harmless
from scs.errors import Failure

_PATH = click.Path(path_type=Path, readable=False)

files_argument = click.argument("files", metavar="FILE...", nargs=-1, required=True, type=_PATH)
folder_argument = click.argument("folder", metavar="DIR", type=_PATH)
encoding_option = click.option(
    "--encoding", metavar="NAME", help="Such as cp280 or cp850; by default, it is detected."
)
force_option = click.option("--force", is_flag=True, help="Overwrite files that differ.")


def note(text: str) -> None:
    click.echo(harmless(f"Note: {text}"), err=True)


def write_files(folder: Path, texts: Mapping[str, str], force: bool) -> None:
    """Writes nothing if that would overwrite what may be the operator's edits."""
    if folder.exists() and not folder.is_dir():
        raise Failure(f"{folder}: this is not a folder")
    contents = {folder / name: text.encode() for name, text in texts.items()}
    edited = [
        path.name for path, data in contents.items() if path.exists() and path.read_bytes() != data
    ]
    if edited and not force:
        raise Failure(
            f"{folder}: nothing is written, as that would overwrite different text in "
            f"{', '.join(edited)}; choose another folder, or give --force"
        )
    folder.mkdir(parents=True, exist_ok=True)
    for path, data in contents.items():
        path.write_bytes(data)
    click.echo(harmless(f"EXPORTED {counted(len(contents), 'FILE')} TO {folder}"))
