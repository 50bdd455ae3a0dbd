"""An exam session's QUBO in D-Wave's dimod."""

import json
import random
import re
import subprocess

import dimod
import pytest
from dimod.serialization import coo
from program import PROGRAM, checked_cost, run


@pytest.fixture(params=[(8, 1), (15, 2), (27, 3)])
def exported(request, tmp_path):
    """A session of the published kind, its model, and the model's file as text."""
    size, seed = map(str, request.param)
    session, model = tmp_path / "session.in", tmp_path / "session.coo"
    run(PROGRAM, "example", "exams", "--size", size, "--seed", seed, "-o", session)
    run(PROGRAM, "export", session, "-o", model)
    return session, coo.loads(model.read_text()), model.read_text()


def import_samples(session, samples, shift=0):
    """Writes them as pandas would, with their energies, which `import` compares with its own."""
    rows = [["", *samples.variables, "energy"]]
    rows += [[n, *row.sample, row.energy + shift] for n, row in enumerate(samples.record)]
    answer, solution = session.with_name("samples.csv"), session.with_name("imported.sol")
    answer.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return json.loads(run(PROGRAM, "import", session, answer, "-o", solution, "--json"))


def test_dimod_gives_any_state_the_energy_that_we_do(exported):
    session, bqm, _ = exported
    draw = random.Random(1)
    states = [{bit: int(draw.random() < n / 50) for bit in bqm.variables} for n in range(50)]
    samples = dimod.SampleSet.from_samples_bqm(states, bqm)
    import_samples(session, samples)
    with pytest.raises(subprocess.CalledProcessError):
        import_samples(session, samples, shift=16)


def test_a_timetables_energy_is_its_cost_less_the_stated_constant(exported):
    session, bqm, text = exported
    solution = session.with_name("best.sol")
    run(PROGRAM, "solve", session, "--engines", "qubo", "--effort", "0.05", "-o", solution)
    periods = int(session.read_text().split()[2])
    offset, later = map(int, re.search(r"plus (\d+)\.\n# Exam (\d+)", text).groups())
    state = dict.fromkeys(bqm.variables, 0)
    for exam, period in (map(int, line.split()) for line in solution.read_text().splitlines()):
        state[(exam - 1) * periods + period - (exam >= later)] = 1
    assert checked_cost(session, solution) == (0, bqm.energy(state) + offset)
    imported = import_samples(session, dimod.SampleSet.from_samples_bqm(state, bqm))
    assert (imported["hard"], imported["soft"]) == checked_cost(session, solution)
