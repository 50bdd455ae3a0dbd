"""FET's example schools: each program judges the other's timetables."""

import subprocess
import sys

import pytest
from fet import peer
from program import PROGRAM, ROOT, answer_of, run

REFEREE = ROOT.parent / "shared/tools/fet_referee.py"
# Small schools of all four modes, with and without rooms and wishes.
QUICK = [
    "FET-5-block-planning/small-example.fet",
    "FET-5-mornings-afternoons/Morocco/1/farabi090909locked02.fet",
    "FET-5-official/Argentina/Horario_ISJ.fet",
    "FET-5-official/Brazil/2/EEBLJ-Noturno.fet",
    "FET-5-official/Greece/Corfu/THE-2008-2009-exams-sep.fet",
    "FET-5-official/India/Chennai/Anna-University/timetable_July_Nov_09_9.fet",
    "FET-5-official/Spain/3-school/primaria.fet",
    "FET-5-official/United-Kingdom/Hopwood/Hopwood.fet",
    "FET-5-terms/1/liviu.fet",
]
ALL = sorted(str(path.relative_to(peer.EXAMPLES)) for path in peer.EXAMPLES.rglob("*.fet"))
SCHOOLS = QUICK + [pytest.param(it, marks=pytest.mark.slow) for it in ALL if it not in QUICK]
CONVERTED = [it for it in QUICK if "-official/" in it] + [
    pytest.param(it, marks=pytest.mark.slow) for it in ALL if "-official/" in it and it not in QUICK
]


@pytest.mark.parametrize("name", SCHOOLS)
def test_a_timetable_of_fet_is_valid_and_has_its_total(name, tmp_path):
    school, timetable = peer.EXAMPLES / name, tmp_path / "timetable.fet"
    answer = peer.solve(school, 120 if name in QUICK else 10)
    if answer.timetable is None and name not in QUICK:
        pytest.skip("FET has found no timetable.")
    timetable.write_text(answer.timetable)
    line = answer_of("check", school, timetable)
    assert (line["hard"], line["fet_conflicts"]) == (0, pytest.approx(answer.conflicts, abs=1e-3))


def judged(school, timetable):
    command = [sys.executable, REFEREE, school, timetable]
    done = subprocess.run(command, check=False, capture_output=True)
    return done.stdout.decode().splitlines()[-1].split(maxsplit=1)


@pytest.mark.skipif(not REFEREE.exists(), reason="There is no ../shared.")
@pytest.mark.parametrize("name", SCHOOLS)
def test_fet_accepts_our_timetable_with_our_total(name, tmp_path):
    school, timetable = peer.EXAMPLES / name, tmp_path / "timetable.fet"
    search = ["--effort", "2", "--threads", "1", "--seed", "1", "--engines", "anneal"]
    line = answer_of("solve", school, *search, "-o", timetable)
    if line["hard"] != 0 and name not in QUICK:
        pytest.skip("The search has found no valid timetable.")
    verdict, total = judged(school, timetable)
    assert (line["hard"], verdict) == (0, "valid"), total
    assert float(total) == pytest.approx(line["fet_conflicts"], abs=1e-3)


@pytest.mark.skipif(not REFEREE.exists(), reason="There is no ../shared.")
@pytest.mark.parametrize("name", CONVERTED)
def test_fet_accepts_the_timetable_of_a_converted_school(name, tmp_path):
    school, book, rows = peer.EXAMPLES / name, tmp_path / "school.xlsx", tmp_path / "rows.csv"
    losses = answer_of("convert", school, "-o", book)["losses"]
    is_whole = not any(loss["required"] for loss in losses)
    search = ["--effort", "25", "--threads", "1", "--seed", "1", "--target", "2000000000"]
    is_valid = is_whole and answer_of("solve", book, *search, "-o", rows)["hard"] == 0
    if not is_valid and name not in QUICK:
        pytest.skip("The search has found no valid timetable." if is_whole else "A rule is lost.")
    assert is_valid
    run(PROGRAM, "export", school, rows, "-o", tmp_path / "timetable.fet")
    verdict, cause = judged(school, tmp_path / "timetable.fet")
    assert verdict == "valid", cause
