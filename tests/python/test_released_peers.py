"""A release's worker and command line, with this build's coordinator.

`.ci/full released` runs these for each recording. $RELEASE is its name, and $RELEASED_PROGRAM the
release's binary.
"""

import json
import os
import shlex
import subprocess
from pathlib import Path

import pytest
from program import PROGRAM, Cluster, checked_cost, eventually, run
from released.recording import RELEASED, unpack
from released.stores import (
    SUBMISSIONS,
    assert_best_is_as_shown,
    cost,
    search_a_little,
    submit,
    work_done,
)

pytestmark = pytest.mark.slow

# Every engine and kind of member that a worker can be asked for, and replanning from a poor start.
MEMBERS = [
    "every-rule --engines lns",
    "every-rule --engines qea-without-rotation",
    "every-rule --engines qaoa/lns",
    "every-rule --engines anneal-without-kempe",
    "every-rule --engines S-C/linear/cadical",
    "school.xml --from school.xml --stay=1 --pin Friday",
    "school.xml --from school.xml --stay=1 --engines lns,maxsat",
    "every-rule --from every-rule.careless.csv --stay --pin Assembly",
    "small-school --engines qaoa/one-stage/p1",
    "small-exams.in --engines exact",
    "small-exams.in --engines qubo",
    "courses.tim",
    "courses.tim --engines qea",
    "defences.xlsx",
    "defences.xlsx --engines exact",
    *(f"{it} --engines lns,maxsat" for it in ["exams.in", "league.xml", "machine.txt"]),
]


@pytest.fixture
def released():
    return Path(os.environ["RELEASED_PROGRAM"]).resolve()


@pytest.fixture
def files(tmp_path):
    return unpack(RELEASED / os.environ["RELEASE"] / "files", tmp_path / "files")


@pytest.fixture
def coordinator(tmp_path):
    with Cluster(tmp_path / "state") as cluster:
        yield cluster


@pytest.mark.parametrize("arguments", SUBMISSIONS + MEMBERS)
def test_a_released_worker_runs_a_whole_campaign(coordinator, released, files, arguments):
    coordinator.add_worker(program=released)
    campaign = submit(coordinator, files, f"{arguments} --time 3")
    eventually(lambda: coordinator.status(campaign)["state"] == "finished")
    status = coordinator.status(campaign)
    assert status["warnings"] == [] and work_done(status) > 0
    # Only a start that a search wrote may be too good to improve on.
    assert ".timetable." in arguments or any(it["improvements"] for it in status["engines"])
    assert_best_is_as_shown(coordinator, status, files / arguments.split()[0])


@pytest.mark.parametrize("arguments", SUBMISSIONS)
def test_a_released_command_line_solves_on_a_new_cluster(coordinator, released, files, arguments):
    coordinator.add_worker()
    command = [released, "solve", *shlex.split(arguments), "--time", "2", "-o", "best.csv"]
    line = json.loads(run(*command, "--json", cwd=files, env=coordinator.environment))
    assert work_done(line) > 0
    assert checked_cost(files / arguments.split()[0], files / "best.csv") == cost(line)


def test_a_released_worker_gets_no_task_with_changed_settings(coordinator, released, files):
    listing = subprocess.run([PROGRAM, "settings", "--json"], capture_output=True, check=True)
    setting = json.loads(listing.stdout.splitlines()[0])
    other = next(it for it in (setting["min"], setting["max"]) if it != setting["default"])
    changed = submit(coordinator, files, f"school.xml --time 1h --set {setting['name']}={other}")
    plain = submit(coordinator, files, "school.xml --time 2")

    # The worker has a thread for each campaign, and the changed one is the older.
    coordinator.add_worker(threads=2, program=released)
    eventually(lambda: coordinator.status(plain)["state"] == "finished")
    assert work_done(coordinator.status(plain)) > 0
    status = coordinator.status(changed)
    assert (status["state"], status["workers"], status["seconds"]) == ("running", 0, 0)

    coordinator.add_worker()
    assert work_done(search_a_little(coordinator, changed)) > 0
