"""The command line, the .proto files and the coordinator's site, each as a list of facts.

A fact is one line of text. A later build may add facts, but has to keep every released one.
"""

import json
import re
import sys
import tempfile
import urllib.error
import urllib.request
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import grpc
from google.protobuf.descriptor_pb2 import FieldDescriptorProto, FileDescriptorSet
from program import TOKEN, Cluster, plain_environment, run
from prometheus_client.openmetrics.parser import text_string_to_metric_families
from slotwright.v1 import campaigns_pb2, campaigns_pb2_grpc

BEARER = [("authorization", f"Bearer {TOKEN}")]
# An entry of `--help` begins with an argument or a flag, and may go on over deeply indented lines.
HELP_ENTRY = re.compile(r"^ {2,6}([-<\[].*(?:\n {7,}\S.*)*)", re.MULTILINE)


def command_line(program: Path, *command: str) -> Iterator[str]:
    """Every subcommand, argument and flag, with its variable and its possible values."""
    text = run(program, *command, "-h", env=plain_environment())
    name, position = " ".join(["slotwright", *command]), 0
    yield name
    for entry in HELP_ENTRY.findall(text):
        head, entry = re.split(r"\s{2,}", entry)[0], " ".join(entry.split())
        if head.startswith("-"):
            words = re.sub(r"<[^>]*>", "VALUE", head).split(", ")
            subject = f"{name} {words[-1]}"
            yield from (f"{subject} is also {short}" for short in words[:-1])
        else:
            position += 1
            subject = f"{name} argument {position}"
            yield from [f"{subject} may be left out"] * head.startswith("[")
            yield from [f"{subject} may be repeated"] * head.endswith("...")
        yield subject
        yield from (f"{subject} reads ${it}" for it in re.findall(r"\[env: (\w+)", entry))
        # A default of several words is an explanation for people.
        defaults = re.findall(r"\[default: (\S+)\]", entry)
        yield from (f"{subject} is by default {it}" for it in defaults)
        for values in re.findall(r"\[possible values: (.*?)\]", entry):
            yield from (f"{subject} may be {value}" for value in values.split(", "))
    listing = text.partition("Commands:\n")[2].partition("\n\n")[0]
    for subcommand in re.findall(r"^  (?!help )(\S+)", listing, re.MULTILINE):
        yield from command_line(program, *command, subcommand)


def protocol(folder: Path) -> Iterator[str]:
    """Every file, service, call, message, field and enum value of the .proto files in a folder."""
    with tempfile.NamedTemporaryFile() as compiled:
        protoc = [sys.executable, "-m", "grpc_tools.protoc", f"-o{compiled.name}", f"-I{folder}"]
        run(*protoc, *sorted(folder.rglob("*.proto")))
        files = FileDescriptorSet.FromString(compiled.read()).file
    for file in files:
        items: list[Any] = [*file.service, *file.message_type, *file.enum_type]
        yield from (f"{file.name} has {item.name}" for item in items)
        for service in file.service:
            for call in service.method:
                request = "stream " * call.client_streaming + call.input_type
                response = "stream " * call.server_streaming + call.output_type
                yield f"{file.package}.{service.name}.{call.name}({request}) returns {response}"
        yield from definitions(file.package, file.message_type, file.enum_type)


def definitions(scope: str, messages: Any, enums: Any) -> Iterator[str]:
    for enum in enums:
        yield from (f"{scope}.{enum.name}.{value.name} = {value.number}" for value in enum.value)
    for message in messages:
        name = f"{scope}.{message.name}"
        for field in message.field:
            kind = field.type_name or FieldDescriptorProto.Type.Name(field.type)[5:].lower()
            if field.label == FieldDescriptorProto.LABEL_REPEATED:
                kind = f"repeated {kind}"
            elif field.proto3_optional:
                kind = f"optional {kind}"
            elif field.HasField("oneof_index"):
                kind = f"{kind} in oneof {message.oneof_decl[field.oneof_index].name}"
            yield f"{name}.{field.name} = {field.number}: {kind}"
        yield from definitions(name, message.nested_type, message.enum_type)


def site(cluster: Cluster, campaign: str) -> Iterator[str]:
    """The routes, metrics and gRPC status codes of a coordinator with this finished campaign."""

    def get(route: str, headers: dict[str, str]) -> Any:
        url = cluster.page + route.replace("ID", campaign)
        try:
            return urllib.request.urlopen(urllib.request.Request(url, headers=headers))
        except urllib.error.HTTPError as refusal:
            return refusal

    pages = ["/campaigns/ID", "/campaigns/ID/best", "/campaigns/ID/timetable"]
    for route in ["/", *pages, "/metrics", "/wanted-workers"]:
        answer = get(route, dict(BEARER))
        yield f"GET {route} answers {answer.status} with {answer.headers.get_content_type()}"
        yield f"GET {route} without a token answers {get(route, {}).status}"
    for route in (page.replace("ID", "00000000") for page in pages):
        yield f"GET {route} answers {get(route, dict(BEARER)).status}"
    for name, value in json.load(get("/wanted-workers", dict(BEARER))).items():
        yield f"GET /wanted-workers has the {type(value).__name__} {name}"
    metrics = get("/metrics", dict(BEARER)).read().decode()
    for family in text_string_to_metric_families(metrics):
        for sample in family.samples:
            yield f"{family.type} {sample.name}"
            yield from (f"{family.type} {sample.name} has the label {it}" for it in sample.labels)
    yield from status_codes(cluster, campaign)


def status_codes(cluster: Cluster, campaign: str) -> Iterator[str]:
    stub, api = campaigns_stub(cluster), campaigns_pb2
    for name, call, request, metadata in [
        ("List", stub.List, api.ListRequest(), BEARER),
        ("List without a token", stub.List, api.ListRequest(), []),
        ("Get of an unknown campaign", stub.Get, api.CampaignRequest(id="00000000"), BEARER),
        ("Submit of a faulty file", stub.Submit, api.SubmitRequest(file=b"<"), BEARER),
        ("Resume without more time", stub.Resume, api.ResumeRequest(id=campaign), BEARER),
    ]:
        try:
            call(request, metadata=metadata)
            yield f"{name} answers OK"
        except grpc.RpcError as refusal:
            yield f"{name} answers {refusal.code().name}"


def campaigns_stub(cluster: Cluster) -> Any:
    return campaigns_pb2_grpc.CampaignsStub(grpc.insecure_channel(cluster.address))
