"""Gives two threads and more time to the schools that a comparison has left unsettled.

python -m fet.unsettled COMPARED.jsonl RUNS.jsonl SECONDS

A school is settled once it has a valid timetable, or is proved to have none. The new runs are kept
in RUNS.jsonl, so that an interrupted measurement resumes.
"""

import json
import sys
from dataclasses import asdict, replace
from pathlib import Path

from fet import peer
from fet.compare import ANY_COST, Run, kept_runs, print_table, solve


def measure(earlier: Run, limit: float) -> Run:
    answer = solve(peer.EXAMPLES / earlier.school, limit, "--target", ANY_COST, threads=2)
    seconds = answer["seconds"] if answer["hard"] == 0 else None
    return replace(earlier, seconds=seconds, is_impossible=answer["status"] == "infeasible")


def figures(runs: list[Run]) -> dict[str, object]:
    return {
        "slotwright is valid": sum(bool(it.seconds) for it in runs),
        "slotwright proves that none is valid": sum(it.is_impossible for it in runs),
        "Of those, FET is valid": sum(it.is_impossible and bool(it.fet_seconds) for it in runs),
    }


def main(compared: Path, journal: Path, limit: float) -> None:
    runs = {run.school: run for run in kept_runs(compared)}
    done = {run.school: run for run in kept_runs(journal)}
    with journal.open("a") as kept:
        for school, run in runs.items():
            if not (run.seconds or run.is_impossible or school in done):
                done[school] = measure(run, limit)
                print(json.dumps(asdict(done[school])), file=kept, flush=True)
    print_table(list((runs | done).values()), figures)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), float(sys.argv[3]))
