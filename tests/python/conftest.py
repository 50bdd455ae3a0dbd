"""A coordinator with a token and one worker, a browser, and the rendered Kubernetes manifests."""

import json
import os
import shutil
import subprocess
import time
from pathlib import Path

import pytest
from selenium import webdriver

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = ROOT / "target/debug/slotwright"
TOKEN = "operator-secret"


def run(*command, **options):
    return subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE, **options).stdout


def eventually(ask, seconds=180):
    """The first answer that is true. The deadline only turns a hang into a failure."""
    deadline = time.monotonic() + seconds
    while not (answer := ask()):
        assert time.monotonic() < deadline
        time.sleep(0.2)
    return answer


def checked_cost(school, solution):
    line = json.loads(run(PROGRAM, "check", school, solution, "--json"))
    return line["hard"], line["soft"]


class Cluster:
    def __init__(self, folder):
        self.environment = {**os.environ, "SLOTWRIGHT_TOKEN": TOKEN}
        ports = ["--listen", "127.0.0.1:0", "--http", "127.0.0.1:0"]
        self.coordinator = self.start("coordinator", "--state", folder, "--json", *ports)
        urls = json.loads(self.coordinator.stdout.readline())
        self.address, self.page = urls["url"].removeprefix("http://"), urls["page"]
        self.environment["SLOTWRIGHT_COORDINATOR"] = urls["url"]
        self.worker = self.start("worker", "--threads", "1", "--name", "<b>node</b>")

    def start(self, *arguments):
        return subprocess.Popen([PROGRAM, *arguments], env=self.environment, stdout=subprocess.PIPE)

    def campaign(self, *arguments):
        return run(PROGRAM, "campaign", *arguments, env=self.environment).strip()


@pytest.fixture
def cluster(tmp_path):
    cluster = Cluster(tmp_path / "state")
    yield cluster
    for process in (cluster.worker, cluster.coordinator):
        process.kill()
        process.communicate()


@pytest.fixture
def browser(tmp_path):
    options = webdriver.ChromeOptions()
    for flag in ("--headless", "--no-sandbox", "--disable-background-networking"):
        options.add_argument(flag)
    options.add_experimental_option("prefs", {"download.default_directory": str(tmp_path)})
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver"))) as driver:
        yield driver


@pytest.fixture
def manifests(tmp_path):
    folder = shutil.copytree(ROOT / "deploy/kubernetes", tmp_path / "kubernetes")
    (folder / "base/tokens.env").write_text("SLOTWRIGHT_TOKEN=a\nSLOTWRIGHT_WORKER_TOKEN=b\n")
    return {name: run("kubectl", "kustomize", folder / name) for name in ("base", "keda", "submit")}
