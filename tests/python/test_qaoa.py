"""Exported QAOA circuits in Qiskit's simulator, which holds the full state vector."""

import re

import pytest
from program import PROGRAM, run
from qiskit import qasm3
from qiskit.quantum_info import Statevector

SHEETS = {
    "Days": "Day\nMonday",
    "Periods": "Period\n1\n2\n3\n4",
    "Teachers": "Teacher\nA\nB",
    "Classes": "Class\nX\nY",
}
LESSONS = "Subject,Classes,Teacher,Periods,Doubles\n"
RULES = "Rule,For,When,At most,Importance\n"
# Each has its lessons, its rules, and which lessons may not overlap.
SCHOOLS = {
    "wishes for times": (
        "Maths,X,A,1\nMaths,Y,A,1\nArt,X,B,1",
        "preferred times,Maths,4,,2\npreferred times,Art,2,,3\navoided times,Maths Y,2,,must",
        [("Maths X", "Maths Y"), ("Maths X", "Art X")],
    ),
    "a double and gaps": (
        "Maths,X,A,2,1\nArt,X,B,1\nArt,Y,B,1",
        "gaps a day,B,,0,2\nunavailable,X,2,,1\npreferred times,Art Y,1,,3",
        [("Maths X", "Art X"), ("Art X", "Art Y")],
    ),
}


def exported(folder, lessons, rules, member, **sheets):
    (folder / "school").mkdir()
    sheets = {**SHEETS, "Lessons": LESSONS + lessons, "Rules": RULES + rules, **sheets}
    for name, text in sheets.items():
        (folder / f"school/{name}.csv").write_text(text)
    run(PROGRAM, "export", folder / "school", "-o", folder / "c.qasm", "--circuit", member)
    return (folder / "c.qasm").read_text()


def is_proper(school, lessons):
    """The lessons are pairs of a name and a first period."""
    length = {"Maths X": 2} if "double" in school else {}
    periods = {name: set(range(start, start + length.get(name, 1))) for name, start in lessons}
    are_apart = all(not periods[a] & periods[b] for a, b in SCHOOLS[school][2])
    return len(periods) == len(lessons) == 3 and are_apart


def our_probabilities(text):
    rows = re.findall(r"// P\((.*)\) = (.*)", text)
    return {tuple(map(int, qubits.split())): float(probability) for qubits, probability in rows}


def distance(ours, text):
    """The most by which a probability in Qiskit differs from ours."""
    circuit = qasm3.loads(text).remove_final_measurements(inplace=False)
    theirs = Statevector(circuit).probabilities()
    for state, probability in ours.items():
        theirs[sum(1 << qubit for qubit in state)] -= probability
    return abs(theirs).max()


@pytest.mark.parametrize(
    ("school", "member"),
    [
        ("wishes for times", "qaoa/two-stage/p1"),
        ("wishes for times", "qaoa/one-stage/p2"),
        ("a double and gaps", "qaoa/two-stage/p2"),
        ("a double and gaps", "qaoa/one-stage/p1"),
    ],
)
def test_qiskit_gives_our_probabilities_and_only_proper_colourings(tmp_path, school, member):
    text = exported(tmp_path, *SCHOOLS[school][:2], member)
    ours = our_probabilities(text)
    legend = re.findall(r"// q\[(\d+)\]: (.*) at Monday (\d)", text)
    meaning = {int(qubit): (name, int(start)) for qubit, name, start in legend}

    assert abs(sum(ours.values()) - 1) < 1e-9
    assert distance(ours, text) < 1e-9
    assert all(is_proper(school, [meaning[qubit] for qubit in state]) for state in ours)
    # Without its phase separators, the circuit does something else.
    assert distance(ours, re.sub(r"\bp\([^)]*\)", "p(0)", text)) > 1e-6


def test_qiskit_agrees_on_a_circuit_with_auxiliary_nodes(tmp_path):
    lessons, rules = "Maths,X,A,1\nArt,X,B,1", "preferred times,Maths,1,,1"
    text = exported(tmp_path, lessons, rules, "qaoa/two-stage/p1/aux", Periods="Period\n1\n2")
    ours = our_probabilities(text)
    assert sum(probability > 1e-6 for probability in ours.values()) > 3
    assert distance(ours, text) < 1e-9
