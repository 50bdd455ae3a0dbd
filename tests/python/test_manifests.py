"""The Kubernetes manifests, as kustomize renders them."""

import kubernetes_validate
import yaml
from program import ROOT


def pods(manifests):
    everything = yaml.safe_load_all(manifests["base"] + "---\n" + manifests["submit"])
    return [it["spec"]["template"]["spec"] for it in everything if "template" in it.get("spec", {})]


def test_they_pass_strict_validation(manifests):
    kinds = set()
    for text in manifests.values():
        # KEDA's own resources have no schema in the validator.
        for resource in yaml.safe_load_all(text):
            if not resource["apiVersion"].startswith("keda.sh/"):
                kubernetes_validate.validate(resource, "1.32", strict=True)
                kinds.add(resource["kind"])
    assert kinds >= {"StatefulSet", "Deployment", "Service", "Secret", "NetworkPolicy", "Job"}


def test_every_pod_meets_the_restricted_standard_and_has_limits(manifests):
    assert len(pods(manifests)) == 3
    for pod in pods(manifests):
        assert pod["securityContext"]["runAsNonRoot"]
        assert pod["securityContext"]["seccompProfile"] == {"type": "RuntimeDefault"}
        for container in pod["containers"] + pod.get("initContainers", []):
            assert container["securityContext"]["allowPrivilegeEscalation"] is False
            assert container["securityContext"]["capabilities"] == {"drop": ["ALL"]}
            assert set(container["resources"]["limits"]) == {"cpu", "memory"}


def test_compose_runs_the_same_arguments_and_environment(manifests):
    containers = {pod["containers"][0]["name"]: pod["containers"][0] for pod in pods(manifests)}
    services = yaml.safe_load((ROOT / "deploy/compose.yaml").read_text())["services"]
    for name, service in services.items():
        assert service["command"] == containers[name]["args"]
        environment = {
            it["name"]: it.get("value", f"${{{it['name']}:?is not set}}")
            for it in containers[name]["env"]
        }
        assert service["environment"] == environment
