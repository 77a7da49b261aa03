"""What the Python adapters share: the loop of docs/adapters.md."""

import json
import os
import sys
from base64 import b64decode, b64encode
from collections.abc import Callable, Iterable, Mapping
from itertools import groupby
from typing import Protocol, TypedDict, runtime_checkable

Json = dict[str, object]
Cell = tuple[str, int, str]  # Text, width and style.


class Terminal(Protocol):
    def feed(self, data: bytes) -> bytes:
        """Return the replies."""

    def screen(self) -> Json: ...


class Event(TypedDict, total=False):
    """It has `held`, and one of the others."""

    held: list[str]
    key: str
    press: int
    release: int
    move: dict[str, int]
    focus: bool
    paste: str


@runtime_checkable
class TakesInput(Protocol):
    def input(self, event: Event) -> bytes:
        """Return what is sent for it."""


@runtime_checkable
class HasState(Protocol):
    def state(self) -> Mapping[str, str | bool]:
        """Return readings by name, and modes by id."""


def states(terminal: object, names: list[str]) -> dict[str, str]:
    known = terminal.state() if names and isinstance(terminal, HasState) else {}
    wanted = {name: value for name, value in known.items() if name in names}
    return {
        name: value if isinstance(value, str) else "set" if value else "reset"
        for name, value in wanted.items()
    }


def spans(cells: Iterable[Cell]) -> list[Json]:
    """Join runs of ASCII; all else keeps the width that the library gave it."""
    row: list[Json] = []
    for (plain, style), run in groupby(cells, lambda c: (c[1] == 1 and c[0].isascii(), c[2])):
        if plain:
            row.append({"text": "".join([cell[0] for cell in run]), "style": style})
        else:
            row += [{"text": text, "style": style, "width": width} for text, width, _ in run]
    return row


def serve(
    version: str,
    sees: str,
    create: Callable[[int, int], Terminal],
    *,
    isolated: bool = False,
    vga: bool = False,
) -> None:
    # Standard output is for answers alone, whatever the library prints.
    answers = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    terminal = create(24, 80)
    for line in sys.stdin:
        request = json.loads(line)
        answer: Json = {}
        try:
            if request["op"] == "hello":
                answer = {"protocol": 1, "version": version, "sees": sees.split()}
                answer |= {"input": isinstance(terminal, TakesInput), "isolated": isolated}
            elif request["op"] == "reset":
                terminal = create(request["rows"], request["cols"])
            elif request["op"] == "feed":
                answer = {"replies": b64encode(terminal.feed(b64decode(request["data"]))).decode()}
            elif request["op"] == "input" and isinstance(terminal, TakesInput):
                request.setdefault("held", [])
                answer = {"replies": b64encode(terminal.input(request)).decode()}
            elif request["op"] == "snapshot":
                answer = {"screen": terminal.screen(), "vga": vga}
                answer["state"] = states(terminal, request.get("states", []))
            else:
                answer = {"error": f"unknown op {request['op']}"}
        except Exception as error:  # noqa: BLE001 - any fault of the library is a crash.
            answer = {"error": f"{type(error).__name__}: {error}"}
        print(json.dumps(answer), file=answers, flush=True)
