"""Submits an instance to a coordinator, watches the campaign, and downloads the best solution.

From the project's root:

    pip install grpcio-tools
    mkdir stubs
    python -m grpc_tools.protoc -I proto --python_out=stubs --pyi_out=stubs \\
        --grpc_python_out=stubs proto/slotwright/v1/*.proto
    PYTHONPATH=stubs python examples/python/client.py examples/school.xml best.xml --seconds 30
"""

import argparse
import os
import sys
from pathlib import Path

import grpc
from slotwright.v1 import campaigns_pb2 as messages
from slotwright.v1.campaigns_pb2_grpc import CampaignsStub

LARGEST_ANSWER = 1 << 30


def solve(campaigns: CampaignsStub, school: Path, seconds: float) -> bytes:
    """Returns the file with the best solution."""
    token = os.environ.get("SLOTWRIGHT_TOKEN")
    metadata = [("authorization", f"Bearer {token}")] if token else []
    request = messages.SubmitRequest(
        file=school.read_bytes(),
        file_name=school.name,
        options=messages.Options(seconds=seconds),
    )
    campaign_id = campaigns.Submit(request, metadata=metadata).id
    for campaign in campaigns.Watch(messages.CampaignRequest(id=campaign_id), metadata=metadata):
        cost, state = campaign.cost, messages.State.Name(campaign.state)
        print(f"{campaign.id} {campaign.seconds:7.1f} s  {cost.hard}/{cost.soft}  {state}")
    best: messages.DownloadResponse = campaigns.Download(
        messages.DownloadRequest(id=campaign_id), metadata=metadata
    )
    return best.file


def main() -> None:
    parser = argparse.ArgumentParser(description="Solves an instance on a slotwright cluster.")
    parser.add_argument("input", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--coordinator", default="127.0.0.1:7070", metavar="HOST:PORT")
    arguments = parser.parse_args()
    if arguments.output.exists():
        sys.exit(f"error: {arguments.output} exists")
    options = [("grpc.max_receive_message_length", LARGEST_ANSWER)]
    try:
        with grpc.insecure_channel(arguments.coordinator, options) as channel:
            best = solve(CampaignsStub(channel), arguments.input, arguments.seconds)
        arguments.output.write_bytes(best)
    except grpc.RpcError as error:
        sys.exit(f"error: {error.details()}")
    except OSError as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
