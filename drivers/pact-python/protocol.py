"""The driver protocol: JSON-RPC 2.0 over TCP, one message per line. The runner sends the requests."""

import json
import os
import socket
import sys
import traceback
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from typing import Any

PROTOCOL_VERSION = 1
UNSUPPORTED = -32001
REFUSED = -32002
METHOD_NOT_FOUND = -32601
INTERNAL_ERROR = -32603

Json = dict[str, Any]
Operations = Mapping[str, Callable[[Json], Json]]


class UnsupportedError(Exception):
    """The library's public API cannot express what was asked."""


class RefusedError(Exception):
    """The library was given the contract, and raised an error."""


@contextmanager
def refusals() -> Iterator[None]:
    """Turn the RuntimeError or ValueError with which the library rejects a contract into RefusedError."""
    try:
        yield
    except (RuntimeError, ValueError) as error:
        raise RefusedError(str(error)) from error


def answer(operations: Operations, request: Json) -> Json:
    operation = operations.get(request["method"])
    if operation is None:
        return {"error": {"code": METHOD_NOT_FOUND, "message": f"{request['method']} is not implemented"}}
    try:
        return {"result": operation(request["params"])}
    except UnsupportedError as error:
        return {"error": {"code": UNSUPPORTED, "message": str(error)}}
    except RefusedError as error:
        return {"error": {"code": REFUSED, "message": str(error)}}
    except Exception as error:
        return {"error": {"code": INTERNAL_ERROR, "message": str(error), "data": traceback.format_exc()}}


def serve(operations: Operations) -> None:
    """Answer on a second thread, so that this one can end the process when the runner disconnects."""
    address = os.environ.get("PACT_DRIVER_ADDRESS")
    if not address:
        print("PACT_DRIVER_ADDRESS is not set: a driver is started by pact-conformance.", file=sys.stderr)
        sys.exit(2)
    host, port = address.split(":")
    connection = socket.create_connection((host, int(port)))
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def send(message: Json) -> None:
        connection.sendall(json.dumps({"jsonrpc": "2.0", **message}).encode() + b"\n")

    def reply(request: Json) -> None:
        send({"id": request["id"], **answer(operations, request)})

    send({"method": "connect", "params": {"token": os.environ.get("PACT_DRIVER_TOKEN")}})
    worker = ThreadPoolExecutor(max_workers=1)
    with suppress(ConnectionError):
        for line in connection.makefile("rb"):
            worker.submit(reply, json.loads(line))
    os._exit(0)
