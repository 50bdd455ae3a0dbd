"""Runs FET's command-line program, and finds its example files."""

import os
import re
import subprocess
import tempfile
import zlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

EXAMPLES = Path("/usr/share/doc/fet-data/examples")


@dataclass
class Answer:
    """What one run of FET has come to."""

    # Its total of soft conflicts, if it has placed every activity.
    conflicts: float | None = None
    # The school with the locks of its timetable, if it has one.
    timetable: str | None = None
    # Its reason, if it has refused the school before any search.
    refusal: str | None = None


def program() -> str:
    """FET_CL may name another version than Debian's."""
    return os.environ.get("FET_CL", "fet-cl")


@cache
def ask(flag: str) -> str:
    return subprocess.run([program(), flag], capture_output=True, text=True, check=True).stdout


def version() -> str:
    return str(re.findall(r"version (\d+\.\d+\.\d+)", ask("--version"))[0])


def knows(kind: str) -> bool:
    """Whether this FET has a kind of constraint. It ignores any other, with a warning."""
    with tempfile.TemporaryDirectory() as folder:
        rule = f"<Constraint{kind}/>"
        for part in ("Time", "Space"):
            school = Path(folder, "school.fet")
            body = f"<{part}_Constraints_List>{rule}</{part}_Constraints_List>"
            school.write_text(f'<fet version="{version()}">{body}</fet>')
            if "unrecognized XML tag" not in (solve(school, 60).refusal or ""):
                return True
    return False


def solve(school: Path, seconds: float, seed: int = 1) -> Answer:
    """FET runs on past its own limit when a locked activity does not fit, so it is killed."""
    with tempfile.TemporaryDirectory() as folder:
        command = [program(), f"--inputfile={school}", f"--outputdir={folder}", "--htmllevel=0"]
        # The timetables in HTML take longer to write than a small school takes to solve.
        command += [f"{it}=false" for it in set(re.findall(r"--writetimetables\w+", ask("--help")))]
        command += [f"--randomseeds{n}={n * seed}" for n in (10, 11, 12, 20, 21, 22)]
        try:
            run = subprocess.run(
                command, check=False, capture_output=True, stdin=subprocess.DEVNULL, timeout=seconds
            )
        except subprocess.TimeoutExpired:
            return Answer()
        said = (run.stdout + run.stderr).decode(errors="replace")

        def read(pattern: str) -> str:
            return "".join(path.read_text("utf-8-sig") for path in Path(folder).rglob(pattern))

        if run.returncode != 0 or not re.search("(Simulation|Generation) successful", said):
            is_refused = run.returncode != 0
            return Answer(
                refusal=read("errors.txt") + read("warnings.txt") + said if is_refused else None
            )
        total = re.findall(r"Total (?:soft )?conflicts: (\S+)", read("*_soft_conflicts.txt"))
        return Answer(float(total[0]), read("*_data_and_timetable.fet"))


def is_held_out(school: Path) -> bool:
    """A third of the schools is kept out of tuning. The files of one school share its teachers."""
    teachers = ElementTree.parse(school).findall("Teachers_List/Teacher/Name")
    names = sorted(name.text or "" for name in teachers)
    return zlib.crc32("".join(names[:3]).encode()) % 3 == 0
