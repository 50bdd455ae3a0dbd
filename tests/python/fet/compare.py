"""Runs slotwright and FET on FET's example schools, each on one thread, and prints a table.

python -m fet.compare RUNS.jsonl SECONDS PATTERN

The runs are kept in RUNS.jsonl, so that an interrupted comparison resumes. Both programs are timed
as whole processes, and two schools are measured at a time.
"""

import json
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass
from itertools import count
from pathlib import Path
from statistics import median
from typing import Any
from xml.etree import ElementTree

from program import answer_of

from fet import peer

# Any valid timetable meets this target.
ANY_COST = str(10**15)
# A school comes locked if this share of its activities has a required starting time.
LOCKED_SHARE = 0.9
# FET prints its total with six digits.
ROUNDING = 1e-3


@dataclass
class Run:
    """Both programs on one school. A program without a valid timetable has no seconds."""

    school: str
    is_held_out: bool
    is_locked: bool
    seconds: float | None = None
    conflicts: float | None = None
    is_optimal: bool = False
    is_impossible: bool = False
    fet_seconds: float | None = None
    fet_conflicts: float | None = None


def is_locked(school: Path) -> bool:
    root = ElementTree.parse(school)
    locks = root.findall(".//ConstraintActivityPreferredStartingTime[Weight_Percentage='100']")
    return len(locks) >= LOCKED_SHARE * len(root.findall("Activities_List/Activity"))


def solve(school: Path, limit: float, *flags: str, threads: int = 1) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        search = ["--time", str(limit), "--threads", str(threads), "--seed", "1", *flags]
        return answer_of("solve", school, *search, "-o", f"{folder}/timetable.fet")


def measure(school: Path, limit: float) -> Run:
    """FET restarts with new seeds for as long as it has conflicts and time."""
    run = Run(str(school.relative_to(peer.EXAMPLES)), peer.is_held_out(school), is_locked(school))
    start, totals = time.monotonic(), list[float]()
    for seed in count(1):
        left = start + limit - time.monotonic()
        total = peer.solve(school, left, seed).conflicts if left > 0 and 0 not in totals else None
        if total is None:
            break
        totals.append(total)
        run.fet_seconds = run.fet_seconds or time.monotonic() - start
    run.fet_conflicts = min(totals, default=None)

    start = time.monotonic()
    first = solve(school, limit, "--target", ANY_COST)
    run.is_impossible = first["status"] == "infeasible"
    if first["hard"] == 0:
        run.seconds = time.monotonic() - start
    if run.fet_conflicts and (whole := solve(school, limit))["hard"] == 0:
        run.conflicts, run.is_optimal = whole["fet_conflicts"], whole["status"] == "optimal"
    return run


def figures(runs: list[Run]) -> dict[str, object]:
    both = [(it.seconds, it.fet_seconds) for it in runs if not it.is_locked]
    times = [(ours, theirs) for ours, theirs in both if ours and theirs]
    medians = [f"{median(column):.2f}" for column in zip(*times)] or ["", ""]
    soft = [it for it in runs if it.fet_conflicts]
    gains = [
        (it, (it.fet_conflicts or 0) - it.conflicts) for it in soft if it.conflicts is not None
    ]
    equal = [it for it, gain in gains if abs(gain) <= ROUNDING]
    return {
        "Schools": len(runs),
        "FET is valid": sum(bool(it.fet_seconds) for it in runs),
        "slotwright is valid": sum(bool(it.seconds) for it in runs),
        "slotwright proves that none is valid": sum(it.is_impossible for it in runs),
        "Both are valid": sum(bool(it.seconds and it.fet_seconds) for it in runs),
        "slotwright's median seconds, on those of them that come unlocked": medians[0],
        "FET's median seconds on the same": medians[1],
        "FET ends with conflicts": len(soft),
        "slotwright has fewer": sum(gain > ROUNDING for _, gain in gains),
        "slotwright has as many, proved optimal": sum(it.is_optimal for it in equal),
        "slotwright has as many, not proved": sum(not it.is_optimal for it in equal),
        "slotwright has more": sum(gain < -ROUNDING for _, gain in gains),
        "slotwright is not valid": len(soft) - len(gains),
    }


def kept_runs(journal: Path) -> list[Run]:
    journal.touch()
    return [Run(**json.loads(line)) for line in journal.read_text().splitlines()]


def print_table(runs: list[Run], figures_of: Callable[[list[Run]], dict[str, object]]) -> None:
    columns = [figures_of([it for it in runs if it.is_held_out == held]) for held in (False, True)]
    print("| | Used in tuning | Held out | All |\n| --- | ---: | ---: | ---: |")
    for name, figure in figures_of(runs).items():
        print(f"| {name} | {columns[0][name]} | {columns[1][name]} | {figure} |")


def main(journal: Path, limit: float, pattern: str) -> None:
    runs = kept_runs(journal)
    done = {peer.EXAMPLES / run.school for run in runs}
    schools = sorted(set(peer.EXAMPLES.glob(pattern)) - done)
    with ThreadPoolExecutor(2) as pool, journal.open("a") as kept:
        for run in pool.map(lambda school: measure(school, limit), schools):
            runs.append(run)
            print(json.dumps(asdict(run)), file=kept, flush=True)
    print_table(runs, figures)


if __name__ == "__main__":
    main(Path(sys.argv[1]), float(sys.argv[2]), sys.argv[3])
