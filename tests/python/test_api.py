"""The gRPC interface and the metrics, as other people's clients see them."""

import subprocess
import sys
import urllib.request

import grpc
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection_pb2, reflection_pb2_grpc
from program import ROOT, TOKEN, checked_cost, run
from prometheus_client.openmetrics.parser import text_string_to_metric_families
from slotwright.v1 import campaigns_pb2, campaigns_pb2_grpc

BEARER = [("authorization", f"Bearer {TOKEN}")]
SCHOOL = ROOT / "tests/fixtures/tiny.xml"


def test_the_example_client_submits_watches_and_downloads(cluster, tmp_path):
    client = [sys.executable, ROOT / "examples/python/client.py", "--coordinator", cluster.address]
    environment = {**cluster.environment, "PYTHONPATH": str(ROOT / "target/stubs")}
    lines = run(*client, SCHOOL, tmp_path / "best.xml", "--seconds", "5", env=environment)
    assert lines.endswith("0/4003  STATE_FINISHED\n")
    assert checked_cost(SCHOOL, tmp_path / "best.xml") == (0, 4003)

    (tmp_path / "bad.xml").write_text(SCHOOL.read_text().replace(">3<", ">three<"))
    command = [*client, tmp_path / "bad.xml", tmp_path / "other.xml"]
    refusal = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert refusal.stderr.startswith("error: bad.xml:")


@pytest.mark.parametrize(
    "options",
    [{"seconds": -1}, {"effort": float("nan")}, {"threads": 0}, {"engines": ["tabu"]}],
)
def test_faulty_options_are_refused(cluster, options):
    campaigns = campaigns_pb2_grpc.CampaignsStub(grpc.insecure_channel(cluster.address))
    request = campaigns_pb2.SubmitRequest(file=SCHOOL.read_bytes(), options=options)
    with pytest.raises(grpc.RpcError) as refusal:
        campaigns.Submit(request, metadata=BEARER)
    assert refusal.value.code() == grpc.StatusCode.INVALID_ARGUMENT


def test_health_needs_no_token_and_reflection_lists_the_services(cluster):
    channel = grpc.insecure_channel(cluster.address)
    health = health_pb2_grpc.HealthStub(channel).Check(health_pb2.HealthCheckRequest())
    assert health.status == health_pb2.HealthCheckResponse.SERVING
    question = reflection_pb2.ServerReflectionRequest(list_services="")
    reflection = reflection_pb2_grpc.ServerReflectionStub(channel)
    answer = next(reflection.ServerReflectionInfo(iter([question]), metadata=BEARER))
    names = {service.name for service in answer.list_services_response.service}
    assert names >= {"slotwright.v1.Campaigns", "slotwright.v1.Workers"}


def test_prometheus_reads_the_metrics(cluster):
    cluster.campaign("watch", cluster.campaign("submit", SCHOOL, "--engines", "maxsat"))
    request = urllib.request.Request(f"{cluster.page}/metrics", headers=dict(BEARER))
    families = text_string_to_metric_families(urllib.request.urlopen(request).read().decode())
    values = {sample.name: sample.value for family in families for sample in family.samples}
    assert (values["slotwright_bound"], values["slotwright_wanted_workers"]) == (4003, 0)
    assert values["slotwright_improvements_total"] > 0
