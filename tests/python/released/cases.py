"""The commands that are recorded from a release, by transcript. transcript.py explains a case.

Two more keys are for recording alone. `proves` says that the search has the effort to prove its
result, which is therefore determined. `loose` has patterns for further fields that are not.
"""

from collections.abc import Iterator
from typing import Any

from .files import SCHOOLS, SCRAMBLED, TIMETABLES
from .transcript import ON_A_CLUSTER, Entry

# An instance of each problem, with a valid timetable in the problem's own format.
SOLVED = {
    "school.xml": "small.timetable.xml",
    "exams.in": "exams-numbered.sol",
    "courses.tim": "courses.sln",
    "league.xml": "league.timetable.xml",
    "defences.json": "defences-json.timetable.json",
    "machine.txt": "machine.sol",
}
OWN_MEMBERS = {
    "school.xml": [
        "qea,qea-without-rotation,QAOA/LNS",
        "anneal-without-kempe,anneal-without-ejection,anneal-without-reassignment",
        "anneal-without-allowance,anneal-without-guide,anneal-without-firmness",
    ],
    "exams.in": ["exact,qubo"],
    "courses.tim": ["qea,qea-without-rotation"],
    "defences.json": ["exact"],
}
# Rows of Lessons and of Rules that make the workbook `club` impossible, each in only one way.
CONTRADICTIONS = [
    ("Chess,X,P,,2", "unavailable,P,Mon-Tue; Wed 1-3"),
    ("Chess,X,P,,3", "only available,X,Mon 1-2"),
    ("Chess,X,P,,5", "days a week,P,,,1"),
    ("Chess,X,P,,4", "lessons a day,X,,,1"),
    ("Chess,X,P,,2,,,Mon 1; Mon 4", "gaps a day,P,,,1"),
    ("Chess,X,P,,2,,,Mon 1; Mon 3", "gaps a week,X,,,0"),
    ("Chess,X,P,,2,1", "lessons in a row,P,,,1"),
    ("Chess,X,P,,1,,,Mon 1\nChoir,X,P,,1,,,Mon 2", "rest between lessons,P"),
    ("Chess,X,P,,1,,,Tue 3", "lunch break,P,3"),
    ('Chess,X,,"P, Q",3', 'periods a week,"P, Q",,,2'),
    ("Chess,X,P,,4", "spread,Chess"),
    ("Chess,X,P,,2", "preferred times,Chess,Mon 1"),
    ("Chess,X,P,,1,,,Mon 1", "avoided times,Chess,Mon"),
    ("Chess,X,P,,2,any,,Mon 1; Tue 1", "doubles,Chess,,1"),
    ("Chess,X,P,,2,,Hall", "same room,Chess\nonly available,East,Mon 1\nonly available,West,Tue 1"),
    ("Chess,X,P,,1,,Hall", "best-fitting room,Chess\nunavailable,East,Mon-Wed"),
    ("Chess,X,P,,2,,,Mon 1; Tue 2", "same period,Chess"),
    ("Chess,X,P,,1,,,Mon 1\nChoir,Y,Q,,1,,,Mon 1", 'never in parallel,"Chess, Choir"'),
    ("Chess,X,P,,1\nChoir,X,Q,,1", "before,Chess,,,,Choir\nbefore,Choir,,,,Chess"),
]
BRIEFLY = "--effort 0.05 --threads 1 --seed 1"
TO_A_PROOF = "--effort 2 --threads 1 --seed 1"
CALENDAR = "--term 2027-01-11..2027-03-26 --holiday 2027-02-15..2027-02-19 --zone Europe/Lisbon"


def case(command: str, **more: Any) -> Entry:
    return {"command": f"{command} --json", **more}


def club(lessons: str, rules: str) -> dict[str, str]:
    """What adds these rows to the workbook `club`, with all rules as musts."""
    musts = (rule + "," * (6 - rule.count(",") + rule.count(", ")) for rule in rules.split("\n"))
    return {
        "club/Lessons.csv": f"{lessons}\n",
        "club/Rules.csv": "".join(f"{rule}must\n" for rule in musts),
    }


def check() -> Iterator[Entry]:
    for instance, timetables in TIMETABLES.items():
        yield from (case(f"check {instance} {timetable}") for timetable in timetables)
    for instance, stem in SCRAMBLED.items():
        yield case(f"check {instance} {stem}.scrambled.csv --all")
        yield case(f"check {instance} {stem}.blank.csv")
    yield case("check every-rule every-rule.careless.csv")
    yield case("check school.xml")
    yield case("check school.timetable.xml")
    yield case("check tiny.xml --instance Tiny --problem school")
    yield case("check exams.in exams-numbered.sol --periods 30")


def explain() -> Iterator[Entry]:
    for instance, timetable in SOLVED.items():
        yield case(f"explain {instance} {timetable}")
        yield case(f"explain {instance}")
    for instance, stem in SCRAMBLED.items():
        yield case(f"explain {instance} {stem}.timetable.csv")
        yield case(f"explain {instance} {stem}.scrambled.csv")
        yield case(f"explain {instance} {stem}.blank.csv")
    yield case("explain every-rule --from every-rule.timetable.csv --pin Friday")
    yield case("explain every-rule every-rule.careless.csv")
    yield case("explain tiny.xml tiny.xml")
    # Several sets of exams prove this.
    yield case("explain exams.in --periods 2", loose={"counts": "<array>", "rules": "<array>"})
    yield from (case("explain club", append=club(*rows)) for rows in CONTRADICTIONS)


def diff() -> Iterator[Entry]:
    yield case("diff every-rule every-rule.timetable.xlsx every-rule.scrambled.csv")
    yield case("diff every-rule every-rule.timetable.xlsx every-rule.timetable.csv")
    yield case("diff league.xml league.timetable.csv league.scrambled.csv")
    yield case("diff exams.xlsx exams.timetable.csv exams.scrambled.csv")
    yield case("diff school.xml school.xml small.timetable.csv")
    yield case("diff department department.blank.csv department.timetable.csv")
    yield case("diff department department.timetable.csv department.blank.csv")


def export() -> Iterator[Entry]:
    for instance, stem in SCHOOLS.items():
        yield case(f"export {instance} -o written/{stem}.xml")
    yield case("export every-rule every-rule.scrambled.csv -o written/scrambled.xml")
    yield case("export every-rule every-rule.timetable.xlsx -o written/every-rule.csv")
    yield case(f"export every-rule every-rule.timetable.csv -o written/7A.ics --for 7A {CALENDAR}")
    yield case(f"export every-rule every-rule.timetable.csv -o calendars/ {CALENDAR}")
    yield case("export exams.xlsx -o written/exams.in")
    yield case("export defences.xlsx -o written/defences.json")
    yield case("export defences.xlsx defences.timetable.xlsx -o calendars/ --zone Europe/Rome")
    for instance, timetable in SOLVED.items():
        rows = f"written/{timetable.partition('.')[0]}.csv"
        outputs = f"-o written/{timetable} -o {rows} -o out.xlsx -o out.html"
        yield case(f"export {instance} {timetable} {outputs}")
        yield case(f"export {instance} -o out.wcnf")
    yield case("export tiny.xml -o out.smt2")
    yield case("export small-school -o out.qasm --circuit qaoa/one-stage/p1")
    yield case("export small-exams.in -o written/small-exams.coo")
    yield case("import small-exams.in bits -o written/imported.sol", append={"bits": "1" * BITS})


# The QUBO of small-exams.in has so many variables.
BITS = 55


def example() -> Iterator[Entry]:
    for kind, forms in [
        ("school --size 1", [".xlsx", ".xml", "/"]),
        ("department --size 1", [".xlsx", ".xml", "/"]),
        ("exams --size 8", [".xlsx", ".in", "/"]),
        ("courses --size 10", [".tim"]),
        ("sports --size 4", [".xml"]),
        ("defences --size 10 --seed 3", [".xlsx", ".json", "/"]),
        ("machine --size 2", [".txt"]),
    ]:
        yield from (case(f"example {kind} -o out{form}") for form in forms)
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"]:
        yield {"command": f"completions {shell}"}
    yield {"command": "--version"}


def solve() -> Iterator[Entry]:
    unsearched = "--threads 1 --seed 1 --time 0"
    for instance, timetable in SOLVED.items():
        start = f"solve {instance} --from {timetable} -o out.csv"
        yield case(f"solve {instance} {unsearched}")
        yield case(f"{start} {BRIEFLY}")
        yield case(f"{start} --portfolio portfolio.toml {unsearched}")
        for names in ["anneal,maxsat,lns", *OWN_MEMBERS.get(instance, [])]:
            yield case(f"{start} --engines {names} {unsearched}")
    again = "solve every-rule --from every-rule.timetable.xlsx"
    yield case(f"{again} {unsearched}")
    yield case(f"{again} --stay --pin 7A,Friday --pin Chen {BRIEFLY}")
    yield case(f"{again} --stay=5 --engines lns {BRIEFLY}")
    yield case(f"{again} --engines qea,qea-without-rotation {BRIEFLY}")
    yield case(f"{again} --engines qaoa/lns {BRIEFLY}")
    yield case(f"{again} --target 1000000 --stall 1m --time 1h --threads 2 --seed 7")
    circuits = "qaoa,qaoa/p2,qaoa/one-stage/p32/aux,qaoa/two-stage/p4"
    yield case(f"solve small-school --engines {circuits} {unsearched}")
    yield case(f"solve small-school --engines qaoa/one-stage/p1 {TO_A_PROOF}")
    yield case(f"solve small-exams.in --engines qubo {BRIEFLY}")
    yield case(f"solve small-exams.in --engines exact {TO_A_PROOF}", proves=True)
    yield case(f"solve tiny.xml --engines maxsat {TO_A_PROOF}", proves=True)
    yield case(f"solve tiny.xml --engines s-c/Linear/CaDiCaL {TO_A_PROOF}", proves=True)
    impossible = club(*CONTRADICTIONS[0])
    yield case(f"solve club --engines maxsat {TO_A_PROOF}", proves=True, append=impossible)


def bench() -> Iterator[Entry]:
    proving = "bench tiny.xml --effort 50 --threads 1"
    known = {"best.tsv": "instance\tbest_known\nTiny\t0/4000\n"}
    outputs = "-o out.md -o out.csv -o out.svg --solutions kept"
    yield case(
        f"{proving} --seeds 2 --engines maxsat --best-known best.tsv {outputs}", append=known
    )
    yield case(
        f"{proving} --seeds 1 --rank=S-C/linear/cadical,CN-CN/cores/batsat --runs runs.jsonl"
    )
    peer = "--peer 'sh -c \"cp tiny.xml $1\" {input} {output}' --peer-name Other"
    yield case(f"{proving} --seeds 1 --engines maxsat {peer}")


def failures() -> Iterator[Entry]:
    for command in ["solve", "check", "explain", "bench"]:
        yield case(command)
        yield case(f"{command} missing.xml")
        yield case(f"{command} tiny.xml --instance Other")
        yield case(f"{command} tiny.xml --problem chess")
    for instance in SOLVED:
        yield case(f"check {instance} portfolio.toml")
        yield case(f"solve {instance} --engines tabu")
        yield case(f"solve {instance}", append={instance: "\n<nonsense\n"})
    for command in [
        "dance",
        "solve tiny.xml --colour",
        "solve tiny.xml --time soon",
        "solve tiny.xml --effort -1",
        "solve tiny.xml --threads 0",
        "solve tiny.xml --target low",
        "solve tiny.xml --periods 3",
        "solve tiny.xml --stay",
        "solve tiny.xml --engines qaoa/p0",
        "solve tiny.xml --engines S-C/linear",
        "solve tiny.xml --engines anneal-without-heat",
        "solve tiny.xml --portfolio missing.toml",
        "solve tiny.xml --effort 1 --maxsat-program 'true {input}'",
        "solve tiny.xml -o tiny.xml",
        "solve tiny.xml -o out.doc",
        "solve tiny.xml -o missing/out.xml",
        "solve tiny.xml --state tiny.xml",
        "solve tiny.xml --coordinator {nobody}",
        "solve every-rule --from every-rule.timetable.csv --pin Nobody",
        "solve every-rule --from every-rule.scrambled.csv --pin 8A",
        "solve school.xlsx --engines qaoa",
        "check courses.tim",
        "diff tiny.xml tiny.xml",
        "diff tiny.xml tiny.xml missing.xml",
        "export tiny.xml",
        "export tiny.xml -o out.txt",
        "export every-rule -o out.html",
        "export every-rule every-rule.timetable.csv -o out.ics",
        "export every-rule every-rule.timetable.csv -o out.html --for Nobody",
        "export tiny.xml -o out.xml --circuit p2",
        "export courses.tim -o out.qasm",
        "import tiny.xml portfolio.toml -o out.xml",
        "example chess -o out.xml",
        "example school -o out.xml --size 0",
        "example courses -o out.xlsx",
        "bench tiny.xml --runs tiny.xml",
        "completions basic",
        "coordinator --listen 127.0.0.1:0 --http 127.0.0.1:0",
        "coordinator --listen 127.0.0.1:0 --http 127.0.0.1:0 --state tiny.xml",
        "worker --coordinator {nobody} --threads 0",
        "worker --coordinator {nobody} --token-file missing",
        "campaign list --coordinator {nobody}",
    ]:
        yield case(command)
    yield case("solve tiny.xml --portfolio p.toml", append={"p.toml": '[[member]]\nname = "tabu"'})
    yield case("check club", append=club("Chess,Nobody,P,,1", "spread,Chess"))


def campaign() -> Iterator[Entry]:
    proving = "tiny.xml --engines maxsat --time 1h --threads 1 --seed 1"
    yield case("campaign list")
    yield case(f"campaign submit {proving}")
    for command in ["watch {id}", "status {id}", "list", "best {id} -o out.xml", "resume {id}"]:
        yield case(f"campaign {command}", proves=True)
    yield case("campaign delete {id}")
    yield case("campaign status {id}")
    yield case(f"solve {proving}", proves=True)

    again = "--from every-rule.timetable.csv --stay=1 --pin 7A --engines anneal"
    yield case(f"campaign submit every-rule {again} --time 1h --threads 1 --seed 2")
    # The worker may or may not have begun.
    unknown = {"engines": "<array>", "members": "<array>"}
    for command in ["status", "delete", "stop", "resume --time 1m", "stop"]:
        yield case(f"campaign {command} {{id}}", loose=unknown)
    for form in ["xml", "xlsx", "csv", "html", "doc"]:
        loose = {"hard": "<integer>", "soft": "<integer>"}
        yield case(f"campaign best {{id}} -o out.{form}", loose=loose)
    yield case("campaign list --token-file wrong", append={"wrong": "guess"})
    yield case("worker --token-file wrong", append={"wrong": "guess"})
    yield case("campaign submit missing.xml")
    yield case("campaign submit tiny.xml --engines tabu")
    yield case("campaign status")


TRANSCRIPTS = {
    it.__name__: it for it in [check, explain, diff, export, example, solve, bench, failures]
} | {ON_A_CLUSTER: campaign}
