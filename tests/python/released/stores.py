"""Has a release write stores: that of a coordinator which was killed, and that of `solve --state`.

What the release itself reads from each store is recorded beside it.
"""

import json
import shlex
import tempfile
from pathlib import Path
from typing import Any

from google.protobuf.json_format import MessageToDict
from program import Cluster, eventually
from slotwright.v1 import campaigns_pb2

from .compare import content
from .files import run_in
from .interfaces import BEARER, campaigns_stub
from .recording import save, save_lines, unpack

# What is submitted: every problem, and every way in which a school reaches a coordinator.
# No search of these can prove its result soon, so each runs for as long as it is given.
SUBMISSIONS = [
    "school.xml",
    "every-rule",
    "department --engines anneal,qea",
    "school.xml --from small.timetable.xml --stay=1 --pin Friday",
    "every-rule --from every-rule.timetable.xlsx --stay=1 --pin 7A",
    "exams.xlsx",
    "exams.in",
    "lone-event.tim --engines anneal",
    "league.xml",
    "absent-opponent --engines anneal",
    "machine.txt",
]
# These end by themselves, with bounds, neighbourhoods and measurements to store.
ENDING = [
    "tiny.xml --engines maxsat",
    "courses.tim",
    "defences.xlsx",
    "small-school --engines qaoa/one-stage/p1",
    "every-rule --engines lns,qaoa/lns,anneal-without-kempe --time 1",
]
FILE = "campaigns.sqlite"


def submit(cluster: Cluster, files: Path, arguments: str) -> str:
    return cluster.campaign("submit", *shlex.split(arguments), "--threads", "1", cwd=files)


def cost(status: Any) -> tuple[int, int]:
    return status["hard"], status["soft"]


def work_done(status: Any) -> int:
    return sum(engine["moves"] + engine["conflicts"] for engine in status["engines"])


def assert_best_is_as_shown(cluster: Cluster, status: Any, instance: Path) -> None:
    """Downloads a campaign's best timetable, and has `check` score it against the user's file."""
    best = instance.parent / f"{status['id']}.csv"
    cluster.campaign("best", status["id"], "-o", best)
    checked = cost(
        json.loads(run_in(instance.parent, cluster.program, "check", instance, best, "--json"))
    )
    # The cost of a replanned campaign includes what staying costs.
    assert checked <= cost(status) if status["caveat"] else checked == cost(status), instance


def contents(cluster: Cluster, campaign: str) -> Any:
    """All that a coordinator tells of a campaign, with the rows of its best timetable."""
    stub = campaigns_stub(cluster)
    message = stub.Get(campaigns_pb2.CampaignRequest(id=campaign), metadata=BEARER)
    best = stub.Download(campaigns_pb2.DownloadRequest(id=campaign, format="csv"), metadata=BEARER)
    return {
        "status": cluster.status(campaign),
        "message": MessageToDict(message),
        "best": content("best.csv", best.file),
    }


def search_a_little(cluster: Cluster, campaign: str) -> Any:
    """Lets a running campaign search until it has counted some work, stops it, and gives its status.

    A task that is stopped early may have done nothing yet. The campaign then goes on for longer.
    """
    before, rounds = work_done(cluster.status(campaign)), 0

    def has_searched() -> Any:
        nonlocal rounds
        rounds += 1
        status = cluster.status(campaign)
        if status["state"] == "running" and status["workers"] > 0 and rounds % 3 == 0:
            status = json.loads(cluster.campaign("stop", campaign, "--json"))
        if status["state"] == "stopped" and work_done(status) == before and not status["warnings"]:
            status = json.loads(cluster.campaign("resume", campaign, "--json"))
        return status["state"] != "running" and status

    return eventually(has_searched)


def record_coordinator(program: Path, recording: Path, scratch: Path) -> None:
    files, state, submitted = unpack(recording / "files", scratch / "files"), scratch / "state", {}
    with Cluster(state, program) as cluster:
        cluster.add_worker()
        for arguments in [*(f"{it} --time 0.5" for it in SUBMISSIONS), *ENDING]:
            campaign = submit(cluster, files, arguments)
            cluster.campaign("watch", campaign)
            submitted[campaign] = arguments
        stopped = submit(cluster, files, "every-rule --time 1h")
        search_a_little(cluster, stopped)
        submitted[stopped] = "every-rule --time 1h"

        cluster.add_worker(threads=len(SUBMISSIONS))
        running = {submit(cluster, files, f"{it} --time 1h"): it for it in SUBMISSIONS}
        eventually(lambda: all(work_done(cluster.status(it)) > 0 for it in running))
        submitted |= {campaign: f"{it} --time 1h" for campaign, it in running.items()}

    # The coordinator is dead. Opening its store rolls back any write that it had begun.
    with Cluster(state, program) as cluster:
        lines = [{"arguments": it, **contents(cluster, id)} for id, it in submitted.items()]
    for line in lines:
        is_meant_to_run = line["status"]["id"] in running
        assert (line["status"]["state"] == "running") == is_meant_to_run, line["arguments"]
        # These are sentences for people, which a later build may word differently.
        for part, field in [("status", "caveat"), ("message", "caveat"), ("message", "ending")]:
            if line[part].get(field):
                line[part][field] = "<string>"
    keep(state, lines, recording / "stores/coordinator")


def solve_with_state(program: Path, files: Path, arguments: str) -> Any:
    words = [*shlex.split(arguments), "--state", "state", "--threads", "1", "-o", "out.csv"]
    (files / "out.csv").unlink(missing_ok=True)
    return json.loads(run_in(files, program, "solve", *words, "--json", "--quiet"))


def record_solve(program: Path, recording: Path, scratch: Path) -> None:
    files, lines = unpack(recording / "files", scratch), []
    for seed, arguments in enumerate(SUBMISSIONS, 1):
        line = solve_with_state(program, files, f"{arguments} --time 2 --seed {seed}")
        lines.append({"arguments": arguments, "status": line})
    keep(files / "state", lines, recording / "stores/solve")


def keep(state: Path, lines: list[Any], folder: Path) -> None:
    save(folder / FILE, (state / FILE).read_bytes())
    save_lines(folder / "campaigns.jsonl", lines)


def record_stores(program: Path, recording: Path) -> None:
    for record in (record_coordinator, record_solve):
        with tempfile.TemporaryDirectory() as scratch:
            record(program, recording, Path(scratch))
