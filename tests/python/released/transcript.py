"""Runs commands, and writes down what a script would see of each: a transcript.

A transcript has a JSON object for each command. What is given to it:

    command   its arguments. {id} stands for the campaign that was submitted last, and {nobody}
              for an address at which nothing listens.
    append    text to add to some files first

What it answered, with a pattern of compare.py for each value that is not determined:

    exit      its exit code
    lines     its standard output, if it has --json; of `campaign watch`, the last line
    creates   the files that it made. The content of those under written/ is held too.

Every command runs in a folder of its own, with those of the recording's files that it names.
Text for people is not held.
"""

import contextlib
import json
import shlex
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from program import Cluster, plain_environment

from .compare import content, differences, type_pattern
from .recording import load, load_lines, names_in, unpack

Entry = dict[str, Any]
# The transcript that runs beside a coordinator and a worker.
ON_A_CLUSTER = "campaign"


def perform(program: Path, recording: Path, name: str, cases: list[Entry]) -> Iterator[Entry]:
    """Runs the cases of one transcript in order, and gives each with its answer."""
    with contextlib.ExitStack() as stack:
        environment, campaign = plain_environment(), ""
        if name == ON_A_CLUSTER:
            state = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            cluster = stack.enter_context(Cluster(state, program))
            cluster.add_worker()
            environment = cluster.environment
        # The port stays ours while it is bound, and refuses connections since it does not listen.
        deaf = stack.enter_context(socket.socket())
        deaf.bind(("127.0.0.1", 0))
        nobody = f"http://127.0.0.1:{deaf.getsockname()[1]}"
        files = names_in(recording / "files")
        for case in cases:
            command = case["command"].replace("{id}", campaign).replace("{nobody}", nobody)
            words = shlex.split(command)
            named = [file for file in files if file.partition("/")[0] in words]
            with tempfile.TemporaryDirectory() as scratch:
                folder = unpack(recording / "files", Path(scratch), named)
                for file, text in case.get("append", {}).items():
                    with (folder / file).open("a") as addition:
                        addition.write(text)
                found = answer([program, *words], folder, environment)
            if command.startswith("campaign submit") and found["lines"]:
                campaign = found["lines"][0]["id"]
            yield {**case, **found}


def answer(command: list[str | Path], folder: Path, environment: dict[str, str]) -> Entry:
    (folder / "written").mkdir()
    before = names_in(folder)
    done = subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, text=True, check=False
    )
    lines = [json.loads(line) for line in done.stdout.splitlines() if "--json" in command]
    created = [name for name in names_in(folder) if name not in before]
    return {
        "exit": done.returncode,
        "lines": lines[-1:] if "watch" in command else lines,
        "creates": {name: (folder / name).read_bytes() for name in created},
        "errors": done.stderr,
    }


def broken_promises(program: Path, recording: Path, name: str) -> Iterator[str]:
    """Replays a recorded transcript."""
    entries = load_lines(recording / f"commands/{name}.jsonl")
    for released, found in zip(entries, perform(program, recording, name, entries), strict=True):
        faults = list(differences({it: released[it] for it in ("exit", "lines")}, found))
        for file in released["creates"]:
            if file not in found["creates"]:
                faults.append(f"{file} is not written")
            elif file.startswith("written/"):
                files = load(recording / file), found["creates"][file]
                faults += differences(content(file, files[0]), content(file, files[1]), file)
        if faults:
            given = f"slotwright {released['command']} {released.get('append', '')}"
            yield "\n    ".join([given, *faults[:8], *found["errors"].splitlines()[:3]])


# Fields that depend on the clock or on chance.
NEVER_DETERMINED = {
    "seconds": "<number>",
    "first_valid_seconds": "<number|null>",
    "moves_per_second": "<number|null>",
    "id": "<string>",
    "workers": "<integer>",
}
# Fields that depend on how good the search is, until it has proved its result.
SEARCHED = {
    "status": "<string>",
    "hard": "<integer>",
    "soft": "<integer>",
    "from": {"lessons": "<integer>", "moved": "<integer>", "changed": "<integer>"},
}
# Lists of who did what, each with the word in a command that makes sure of an item.
STATISTICS = {"engines": "", "members": "", "neighbourhoods": "lns", "measurements": "qaoa"}


def promised(line: Entry, case: Entry) -> Entry:
    """A line of JSON, with patterns in place of the values that a later build may change."""
    command = case["command"].lower()
    patterns: Entry = dict(NEVER_DETERMINED)
    if "engines" in line:
        is_proved = line["status"] in ("optimal", "infeasible") and case.get("proves")
        if not is_proved:
            patterns["bound"] = "<integer|null>"
            patterns |= {} if "--time 0 " in command else SEARCHED
    if "rules" in line:
        patterns["rules"] = {"<any order>": line["rules"]}
    if line.get("caveat"):
        patterns["caveat"] = "<string>"
    for field, word in STATISTICS.items():
        items = line.get(field)
        patterns[field] = each_of(items, command) if items and word in command else "<array>"
    patterns |= case.get("loose", {})
    return {field: patterns.get(field, value) for field, value in line.items()}


def each_of(items: list[Entry], command: str) -> Entry:
    """The fields that all items have, and those of their names that the command asked for."""
    shared = [field for field in items[0] if all(field in item for item in items)]
    asked = command.replace(",", " ").split()
    names = [item["name"] for item in items if item.get("name", "").lower() in asked]
    pattern = {"<each>": {field: type_pattern(items[0][field]) for field in shared}}
    return {**pattern, "<names>": names} if names else pattern
