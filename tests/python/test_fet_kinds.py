"""Each kind of FET's constraints in a tiny school, kept and broken, judged by us and by FET."""

from random import Random

import pytest
from fet import peer, tiny
from program import ROOT, answer_of

LIST = ROOT.parent / "shared/data/fet/kinds-7.12.txt"
KINDS = [it.removeprefix("Constraint") for it in LIST.read_text().split()] if LIST.exists() else []
# FET never gives up on a locked timetable that breaks a rule. It takes one that does not in 0.05 s.
PATIENCE = {True: 60, False: 0.5}
TIMETABLES = 300


def our_verdict(kind, school):
    """The hard cost and the total of soft conflicts. A home room is not locked, so it is searched."""
    search = ["solve", "--effort", "0.05", "--threads", "1", "-o", school.with_suffix(".csv")]
    line = answer_of(*(search if "Home" in kind else ["check"]), school)
    return line["hard"], line["fet_conflicts"]


def compare(kind, weight, school):
    """Returns which of kept and broken were compared. FET refuses some random schools."""
    if not peer.knows(kind):
        pytest.skip("This version of FET does not have the kind.")
    version, seen, refusals = peer.version(), set(), 0
    for seed in range(TIMETABLES):
        modes = tiny.modes(kind)
        made = tiny.School(kind, modes[seed % len(modes)], version, weight, Random(seed))
        if not (timetable := made.timetable()):
            continue
        school.write_text(made.file(timetable))
        hard, conflicts = our_verdict(kind, school)
        case = "broken" if hard or conflicts else "kept"
        if case in seen:
            continue
        answer = peer.solve(school, PATIENCE[hard == 0])
        if hard == 0 and answer.refusal:
            refusals += 1
        else:
            assert answer.conflicts == (None if hard else pytest.approx(conflicts)), seed
            seen.add(case)
        if len(seen) == 2 or (refusals > 8 and "kept" not in seen):
            break
    return seen


def cases():
    """Every seventh kind is quick."""
    marks = [() if place % 7 == 0 else pytest.mark.slow for place in range(len(KINDS))]
    return [pytest.param(kind, marks=mark) for kind, mark in zip(KINDS, marks)]


@pytest.mark.parametrize("kind", cases())
def test_a_hard_constraint_means_the_same_to_both(kind, tmp_path):
    assert compare(kind, 100, tmp_path / "school.fet") == {"kept", "broken"}


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_a_wish_costs_the_same_to_both(kind, tmp_path):
    if kind == "ActivitiesMaxHourlySpan":
        pytest.skip("FET reports more hours than activities of different lengths span.")
    if "MaxActivityTagsPer" in kind:
        pytest.skip("FET reads the kind below 100%, but then aborts or does not end.")
    if "kept" not in compare(kind, 5, tmp_path / "school.fet"):
        pytest.skip("FET takes the kind only at 100%.")
