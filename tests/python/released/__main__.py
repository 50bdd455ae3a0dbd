"""Records a release. .ci/record runs this as `python -m released PROGRAM PROTO_FOLDER NAME`."""

import shutil
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

from program import Cluster

from . import interfaces
from .cases import TRANSCRIPTS
from .files import write_files
from .recording import RELEASED, load_lines, names_in, save, save_lines, unpack
from .stores import record_stores
from .transcript import Entry, perform, promised


def record_files(program: Path, recording: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        write_files(program, Path(scratch))
        for name in names_in(Path(scratch)):
            save(recording / "files" / name, Path(scratch, name).read_bytes())


def record_transcript(program: Path, recording: Path, name: str) -> None:
    entries = []
    for found in perform(program, recording, name, list(TRANSCRIPTS[name]())):
        print(f"{found['exit']}  {found['command']}")
        if found["exit"] in (1, 2):
            print(f"       {found['errors'].splitlines()[0]}")
        for file, content in found["creates"].items():
            if file.startswith("written/"):
                save(recording / file, content)
        entry: Entry = {key: found[key] for key in ("command", "append", "exit") if key in found}
        lines = [promised(line, found) for line in found["lines"]]
        entries.append({**entry, "creates": list(found["creates"]), "lines": lines})
    save_lines(recording / f"commands/{name}.jsonl", entries)


def record_interfaces(program: Path, proto_folder: Path, recording: Path) -> None:
    def keep(name: str, facts: Iterable[str]) -> None:
        (recording / name).write_text("".join(f"{fact}\n" for fact in sorted(set(facts))))

    keep("command-line.txt", interfaces.command_line(program))
    keep("protocol.txt", interfaces.protocol(proto_folder))
    store = recording / "stores/coordinator"
    with (
        tempfile.TemporaryDirectory() as scratch,
        Cluster(unpack(store, Path(scratch)), program) as cluster,
    ):
        first = load_lines(store / "campaigns.jsonl")[0]
        keep("site.txt", interfaces.site(cluster, first["status"]["id"]))


def main(program: Path, proto_folder: Path, recording: Path) -> None:
    shutil.rmtree(recording, ignore_errors=True)
    record_files(program, recording)
    for name in TRANSCRIPTS:
        record_transcript(program, recording, name)
    record_stores(program, recording)
    record_interfaces(program, proto_folder, recording)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]), RELEASED / sys.argv[3])
