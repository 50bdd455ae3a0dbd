"""Where a release's recording lies: in tests/released, in a folder named after its commit.

A large file is kept compressed as NAME.gz, and is read and copied under its plain name.
"""

import gzip
import json
from pathlib import Path
from typing import Any

from program import ROOT

RELEASED = ROOT / "tests/released"
# What was written by hand, and not by a release. Each recording takes its own copy.
INPUTS = RELEASED / "inputs"
RECORDINGS = sorted(it for it in RELEASED.iterdir() if it.is_dir() and it != INPUTS)
LARGEST_PLAIN_FILE = 12_000


def save(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    if len(content) > LARGEST_PLAIN_FILE and path.suffix != ".xlsx":
        Path(f"{path}.gz").write_bytes(gzip.compress(content, mtime=0))
    else:
        path.write_bytes(content)


def load(path: Path) -> bytes:
    return path.read_bytes() if path.exists() else gzip.decompress(Path(f"{path}.gz").read_bytes())


def save_lines(path: Path, values: list[Any]) -> None:
    save(path, "".join(f"{json.dumps(it, ensure_ascii=False)}\n" for it in values).encode())


def load_lines(path: Path) -> list[Any]:
    return [json.loads(line) for line in load(path).splitlines()]


def names_in(folder: Path) -> list[str]:
    """The plain names of all files under a folder, relative to it."""
    files = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return sorted(path.as_posix().removesuffix(".gz") for path in files)


def unpack(folder: Path, target: Path, names: list[str] | None = None) -> Path:
    """Copies a recorded folder, or some of its files, to a place for commands, and returns that."""
    for name in names_in(folder) if names is None else names:
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        (target / name).write_bytes(load(folder / name))
    return target
