"""The Slurm script, under a one-node Slurm on loopback."""

import os
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

import pytest
from program import ROOT, checked_cost, eventually, run

pytestmark = [pytest.mark.slow, pytest.mark.skipif(os.geteuid() != 0, reason="slurmd needs root")]

CONFIGURATION = """
ClusterName=test
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
AuthInfo=socket={folder}/munge.socket
StateSaveLocation={folder}
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SlurmdParameters=config_overrides
NodeName={host} NodeAddr=127.0.0.1 CPUs={cores}
PartitionName=all Nodes=ALL Default=YES State=UP
"""


@pytest.fixture
def slurm():
    """The environment in which Slurm's commands reach it."""
    with tempfile.TemporaryDirectory(prefix="slurm-") as name:
        folder, host = Path(name), socket.gethostname().split(".")[0]
        folder.chmod(0o755)
        settings = CONFIGURATION.format(host=host, folder=folder, cores=os.cpu_count())
        (folder / "slurm.conf").write_text(settings)
        (folder / "key").write_bytes(os.urandom(128))
        environment = {
            **os.environ,
            "SLURM_CONF": str(folder / "slurm.conf"),
            "SLOTWRIGHT_HOST": "127.0.0.1",
            "PATH": f"{ROOT / 'target/release'}:{os.environ['PATH']}:/usr/sbin",
        }
        munge = [f"--{flag}={folder}/munge.{flag}" for flag in ("socket", "pid-file", "seed-file")]
        daemons = [
            subprocess.Popen(["/usr/sbin/munged", "-Ff", f"--key-file={folder}/key", *munge])
        ]
        try:
            eventually((folder / "munge.socket").exists)
            for daemon in ("slurmctld", "slurmd"):
                daemons.append(subprocess.Popen([daemon, "-D"], env=environment))
            eventually(lambda: "idle\n" == run("sinfo", "-h", "-o", "%T", env=environment), 60)
            yield environment
        finally:
            for daemon in reversed(daemons):
                daemon.terminate()
                daemon.wait()


def test_a_job_that_is_cut_short_is_finished_by_the_next(slurm, tmp_path):
    school = shutil.copy(ROOT / "examples/school.xml", tmp_path)
    job = [ROOT / "deploy/slurm/campaign.sbatch", "school.xml", "--time", "20"]
    logs = [tmp_path / "first.log", tmp_path / "second.log"]

    first = run("sbatch", "--parsable", "-o", logs[0], *job, cwd=tmp_path, env=slurm).strip()
    eventually(lambda: logs[0].exists() and "(valid)" in logs[0].read_text())
    run("scancel", "--batch", "--signal", "USR1", first, env=slurm)
    eventually(lambda: not run("squeue", "-h", env=slurm))
    assert "a worker left" in logs[0].read_text() and "finished" not in logs[0].read_text()
    assert (
        subprocess.run(["pgrep", "-f", "campaign watch .*school.state"], check=False).returncode
        == 1
    )
    early = checked_cost(school, tmp_path / "school.solution.xml")

    run("sbatch", "--wait", "-o", logs[1], *job, cwd=tmp_path, env=slurm)
    assert "of 20s, finished" in logs[1].read_text() and "submitted" not in logs[1].read_text()
    assert checked_cost(school, tmp_path / "school.solution.xml") <= early
