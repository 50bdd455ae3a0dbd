"""The program under test, and a cluster of it on this machine.

The program is this checkout's debug build, unless $PROGRAM names another.
"""

import ctypes
import json
import os
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Self

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("PROGRAM", ROOT / "target/debug/slotwright")).resolve()
TOKEN = "operator-secret"


def run(*command: str | Path, **options: Any) -> str:
    done = subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE, **options)
    return str(done.stdout)


def answer_of(*arguments: str | Path) -> Any:
    """The program's line of JSON, whatever its exit code: an invalid timetable has one too."""
    command = [PROGRAM, *arguments, "--json"]
    done = subprocess.run(command, check=False, capture_output=True, text=True)
    assert done.stdout, done.stderr
    return json.loads(done.stdout)


def eventually(ask: Callable[[], Any], seconds: float = 180) -> Any:
    """The first answer that is true. The deadline only turns a hang into a failure."""
    deadline = time.monotonic() + seconds
    while not (answer := ask()):
        assert time.monotonic() < deadline
        time.sleep(0.2)
    return answer


@contextmanager
def main_thread_stopped(process: int) -> Iterator[None]:
    """Halts a process's first thread as a debugger would, and lets its other threads run on."""
    seize, interrupt, detach, any_child = 0x4206, 0x4207, 17, 0x40000000
    ptrace = ctypes.CDLL(None, use_errno=True).ptrace
    for request in (seize, interrupt):
        assert ptrace(request, process, None, None) == 0, os.strerror(ctypes.get_errno())
    os.waitpid(process, any_child)
    try:
        yield
    finally:
        # A process that was killed meanwhile is not gone until its tracer has seen that.
        if ptrace(detach, process, None, None) != 0:
            os.waitpid(process, any_child)


def checked_cost(instance: Path, solution: Path) -> tuple[int, int]:
    line = json.loads(run(PROGRAM, "check", instance, solution, "--json"))
    return line["hard"], line["soft"]


def plain_environment() -> dict[str, str]:
    """The environment without the user's own coordinator and tokens."""
    return {name: it for name, it in os.environ.items() if not name.startswith("SLOTWRIGHT_")}


class Cluster:
    """A coordinator with a token, and any workers. All are killed at the end of a `with` block."""

    def __init__(self, state: Path, program: Path = PROGRAM) -> None:
        self.program = program
        self.processes: list[subprocess.Popen[str]] = []
        self.environment = {**plain_environment(), "SLOTWRIGHT_TOKEN": TOKEN}
        ports = ["--listen", "127.0.0.1:0", "--http", "127.0.0.1:0"]
        self.coordinator = self.start(program, "coordinator", "--state", state, "--json", *ports)
        line = self.coordinator.stdout and self.coordinator.stdout.readline()
        assert line, "the coordinator did not start"
        urls = json.loads(line)
        self.address, self.page = urls["url"].removeprefix("http://"), urls["page"]
        self.environment["SLOTWRIGHT_COORDINATOR"] = urls["url"]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for process in reversed(self.processes):
            process.kill()
            process.communicate()

    def start(self, *command: str | Path) -> subprocess.Popen[str]:
        process = subprocess.Popen(command, env=self.environment, stdout=subprocess.PIPE, text=True)
        self.processes.append(process)
        return process

    def add_worker(self, threads: int = 1, program: Path | None = None, name: str = "node") -> None:
        self.start(program or self.program, "worker", "--threads", str(threads), "--name", name)

    def campaign(self, *arguments: str | Path, **options: Any) -> str:
        return run(self.program, "campaign", *arguments, env=self.environment, **options).strip()

    def status(self, campaign: str) -> Any:
        return json.loads(self.campaign("status", campaign, "--json"))
