"""Has a release write the files that users keep: instances, and timetables for them."""

import csv
import itertools
import random
import shlex
import shutil
import subprocess
from pathlib import Path

from program import ROOT, plain_environment

from .recording import INPUTS

# Each instance in every form that a release writes, with the timetables that are made for it.
TIMETABLES = {
    "school.xlsx": ["school.timetable.xlsx", "school.timetable.csv", "school.timetable.xml"],
    "school.xml": ["small.timetable.xml", "small.timetable.csv"],
    "department": ["department.timetable.csv"],
    "every-rule": ["every-rule.timetable.xlsx", "every-rule.timetable.csv"],
    "exams.xlsx": ["exams.timetable.xlsx", "exams.timetable.csv", "exams.sol"],
    "exams": ["exams-sheets.timetable.csv"],
    "exams.in": ["exams-numbered.sol"],
    "courses.tim": ["courses.timetable.xlsx", "courses.timetable.csv", "courses.sln"],
    "league.xml": ["league.timetable.xlsx", "league.timetable.csv", "league.timetable.xml"],
    "defences.xlsx": [f"defences.timetable.{it}" for it in ("xlsx", "csv", "json")],
    "defences": ["defences-sheets.timetable.csv"],
    "defences.json": ["defences-json.timetable.json"],
    "machine.txt": ["machine.timetable.xlsx", "machine.timetable.csv", "machine.sol"],
}
EXAMPLES = [
    "school -o school.xlsx",
    "school -o school.xml --size 2",
    "department -o department/ --size 1",
    *(f"exams -o exams{form} --size 40" for form in (".xlsx", "/", ".in")),
    "exams -o small-exams.in --size 8",
    "courses -o courses.tim --size 40",
    "sports -o league.xml --size 8",
    *(f"defences -o defences{form} --size 30 --seed 2" for form in (".xlsx", "/", ".json")),
    "machine -o machine.txt --size 40",
]
SCHOOLS = {"school.xlsx": "school", "department": "department", "every-rule": "every-rule"}
# These also get STEM.blank.csv and STEM.scrambled.csv, of which most rules have something to say.
SCRAMBLED = SCHOOLS | {
    "exams.xlsx": "exams",
    "courses.tim": "courses",
    "league.xml": "league",
    "defences.xlsx": "defences",
    "machine.txt": "machine",
}


def run_in(folder: Path, *command: str | Path) -> str:
    """The output of a command that may end with broken hard rules, but not with an error."""
    done = subprocess.run(
        command, cwd=folder, env=plain_environment(), capture_output=True, text=True, check=False
    )
    assert done.returncode in (0, 3), f"{command}: {done.stderr}"
    return done.stdout


def write_files(program: Path, folder: Path) -> None:
    def run(command: str) -> None:
        run_in(folder, program, *shlex.split(command))

    shutil.copytree(INPUTS, folder, dirs_exist_ok=True)
    shutil.copytree(ROOT / "examples/small-school", folder / "small-school")
    shutil.copy(ROOT / "tests/fixtures/tiny.xml", folder)
    for example in EXAMPLES:
        run(f"example {example}")
    for instance, timetables in TIMETABLES.items():
        outputs = " ".join(f"-o {name}" for name in timetables)
        # This is enough for a valid timetable, and leaves wishes unmet.
        effort = 0.1 if instance in SCHOOLS else 0.003
        run(f"solve {instance} {outputs} --engines anneal --effort {effort} --threads 1 --seed 1")
    for instance, stem in SCRAMBLED.items():
        run(f"solve {instance} -o {stem}.blank.csv --time 0")
        scramble(folder / f"{stem}.timetable.csv", folder / f"{stem}.scrambled.csv")
    run("bench tiny.xml --effort 0.02 --threads 1 --seeds 1 --runs runs.jsonl")
    (folder / "portfolio.toml").write_text(portfolio())


def scramble(timetable: Path, target: Path) -> None:
    """Mixes up the times of a timetable's rows, or its committees."""
    with timetable.open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    chance = random.Random(1)
    for column in ["Day", "Period", "Round", "Start", "Examiner"]:
        cells = [row[column] for row in rows if column in row]
        for row in rows if cells else []:
            row[column] = chance.choice(cells)
    for row in rows:
        # A lesson has to fit into the five periods that every day has.
        if "Length" in row:
            row["Period"] = str(min(int(row["Period"]), 6 - int(row["Length"])))
    with target.open("w") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def portfolio() -> str:
    """A portfolio file with the members that all problems have, among them every configuration."""
    encodings = ["C", "S", "CN", "T", "A", "auto"]
    parts = [encodings, encodings, ["linear", "cores", "boosted", "lazy"], ["cadical", "batsat"]]
    names = ["{}-{}/{}/{}".format(*it) for it in itertools.product(*parts)]
    members = ['name = "Anneal"\nshare = 3', 'name = "lns"\nshare = 0.5']
    members += ['name = "outside"\nshare = 0', *(f'name = "{name}"' for name in names)]
    return "".join(f"[[member]]\n{member}\n\n" for member in members)
