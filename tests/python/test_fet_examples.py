"""FET's example schools: each program judges the other's timetables."""

import subprocess
import sys

import pytest
from fet import peer
from program import ROOT, answer_of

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


@pytest.mark.parametrize("name", SCHOOLS)
def test_a_timetable_of_fet_is_valid_and_has_its_total(name, tmp_path):
    school, timetable = peer.EXAMPLES / name, tmp_path / "timetable.fet"
    answer = peer.solve(school, 120 if name in QUICK else 10)
    if answer.timetable is None and name not in QUICK:
        pytest.skip("FET has found no timetable.")
    timetable.write_text(answer.timetable)
    line = answer_of("check", school, timetable)
    assert (line["hard"], line["fet_conflicts"]) == (0, pytest.approx(answer.conflicts, abs=1e-3))


@pytest.mark.skipif(not REFEREE.exists(), reason="There is no ../shared.")
@pytest.mark.parametrize("name", SCHOOLS)
def test_fet_accepts_our_timetable_with_our_total(name, tmp_path):
    school, timetable = peer.EXAMPLES / name, tmp_path / "timetable.fet"
    search = ["--effort", "2", "--threads", "1", "--seed", "1", "--engines", "anneal"]
    line = answer_of("solve", school, *search, "-o", timetable)
    if line["hard"] != 0 and name not in QUICK:
        pytest.skip("The search has found no valid timetable.")
    judged = subprocess.run(
        [sys.executable, REFEREE, school, timetable], check=False, capture_output=True
    )
    verdict, total = judged.stdout.decode().splitlines()[-1].split(maxsplit=1)
    assert (line["hard"], verdict) == (0, "valid"), total
    assert float(total) == pytest.approx(line["fet_conflicts"], abs=1e-3)
