"""The two promises of every recorded release. See docs/releases.md."""

import pytest
from program import PROGRAM, ROOT, Cluster, eventually
from released import interfaces
from released.compare import differences
from released.recording import RECORDINGS, load_lines, names_in, unpack
from released.stores import (
    assert_best_is_as_shown,
    contents,
    cost,
    search_a_little,
    solve_with_state,
    work_done,
)
from released.transcript import broken_promises

TRANSCRIPTS = [
    pytest.param(recording, name, id=f"{recording.name}-{name}")
    for recording in RECORDINGS
    for name in (file.removesuffix(".jsonl") for file in names_in(recording / "commands"))
]
every_recording = pytest.mark.parametrize("recording", RECORDINGS, ids=lambda it: it.name)


def lost(released, found):
    return sorted(set(released.read_text().splitlines()) - set(found))


def assert_none(faults):
    if faults := list(faults):
        pytest.fail("\n".join(faults), pytrace=False)


@pytest.mark.parametrize(("recording", "name"), TRANSCRIPTS)
def test_commands_answer_as_released(recording, name):
    assert_none(broken_promises(PROGRAM, recording, name))


@every_recording
def test_no_subcommand_or_flag_is_lost(recording):
    assert_none(lost(recording / "command-line.txt", interfaces.command_line(PROGRAM)))


@every_recording
def test_the_protocol_is_only_added_to(recording):
    assert_none(lost(recording / "protocol.txt", interfaces.protocol(ROOT / "proto")))


@pytest.fixture
def reopened(recording, tmp_path):
    """A coordinator on the release's store, and what the release read from that store."""
    store = recording / "stores/coordinator"
    with Cluster(unpack(store, tmp_path / "state")) as cluster:
        yield cluster, load_lines(store / "campaigns.jsonl")


@every_recording
def test_no_route_or_metric_is_lost(recording, reopened):
    cluster, campaigns = reopened
    assert_none(
        lost(recording / "site.txt", interfaces.site(cluster, campaigns[0]["status"]["id"]))
    )


@every_recording
def test_a_store_opens_whole(reopened):
    cluster, campaigns = reopened
    listed = [line.split()[0] for line in cluster.campaign("list").splitlines()]
    assert listed == [it["status"]["id"] for it in campaigns]
    assert_none(
        fault
        for campaign, released in zip(listed, campaigns, strict=True)
        for fault in differences(released, {**released, **contents(cluster, campaign)}, campaign)
    )


@every_recording
def test_stored_campaigns_carry_on(recording, reopened, tmp_path):
    cluster, campaigns = reopened
    files = unpack(recording / "files", tmp_path / "files")
    running = [it for it in campaigns if it["status"]["state"] == "running"]
    assert running
    cluster.add_worker(threads=len(running))
    for campaign in (it["status"]["id"] for it in running):
        eventually(lambda it=campaign: cluster.status(it)["workers"] > 0)
        cluster.campaign("stop", campaign)
    for released in running:
        arguments, before = released["arguments"], released["status"]
        after = search_a_little(cluster, before["id"])
        assert after["warnings"] == [] and work_done(after) > work_done(before), arguments
        assert cost(after) <= cost(before), arguments
        assert_best_is_as_shown(cluster, after, files / arguments.split()[0])


@every_recording
def test_solve_takes_up_the_search_that_the_release_stored(recording, tmp_path):
    files = unpack(recording / "files", tmp_path)
    unpack(recording / "stores/solve", files / "state")
    for released in load_lines(recording / "stores/solve/campaigns.jsonl"):
        arguments, before = released["arguments"], released["status"]
        # None of this time is left, and a new search would draw another seed.
        after = solve_with_state(PROGRAM, files, f"{arguments} --time 0.001")
        assert (after["seed"], cost(after)) == (before["seed"], cost(before)), arguments


RELEASED = {
    "cost": 3,
    "seconds": "<number>",
    "rows": [1, 2],
    "rules": {"<any order>": [1, 2]},
    "members": {"<each>": {"name": "<string>"}, "<names>": ["lns"]},
}
KEPT = RELEASED | {
    "seconds": 0.5,
    "rules": [2, 1],
    "members": [{"name": "lns", "new": 1}],
    "new": 1,
}


@pytest.mark.parametrize(
    ("change", "place"),
    [
        ({"cost": 4}, ".cost"),
        ({"cost": 3.0}, ".cost"),
        ({"seconds": "0.5"}, ".seconds"),
        ({"seconds": True}, ".seconds"),
        ({"rows": [2, 1]}, ".rows[0]"),
        ({"rows": [1, 2, 3]}, ".rows"),
        ({"rules": [2, 2]}, ".rules"),
        ({"rules": [1, 2, 3]}, ".rules"),
        ({"rules": None}, ".rules"),
        ({"members": []}, ".members"),
        ({"members": [{"name": "lns"}, {}]}, ".members[1].name"),
        ({"members": [{"name": "LNS"}]}, ".members"),
    ],
)
def test_the_comparison_allows_new_fields_and_nothing_else(change, place):
    assert not list(differences(RELEASED, KEPT))
    assert next(differences(RELEASED, KEPT | change)).startswith(f"{place}:")
