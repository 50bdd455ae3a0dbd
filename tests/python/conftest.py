"""A coordinator with a token and one worker, a browser, and the rendered Kubernetes manifests."""

import shutil

import pytest
from program import ROOT, Cluster, run
from selenium import webdriver


@pytest.fixture
def cluster(tmp_path):
    with Cluster(tmp_path / "state") as cluster:
        cluster.add_worker(name="<b>node</b>")
        yield cluster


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
