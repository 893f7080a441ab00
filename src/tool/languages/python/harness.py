"""Feeds cases to a Python attempt. ../wire.rs is the other end.

With the argument `check` it only prints the attempt's syntax error, if it has one.
"""

from __future__ import annotations

import io
import json
import os
import re
import sys
import threading
import time
import traceback
import types
from collections.abc import Iterable
from typing import Any

# In LeetCode's order, which decides what `pow` and `Counter` mean.
MODULES = (
    "string re datetime collections heapq bisect copy math random statistics "
    "itertools functools operator io sys json"
).split()
PRELUDE = (
    "".join(f"from {name} import *\n" for name in [*MODULES, "builtins"])
    + "".join(f"import {name}\n" for name in [*MODULES, "os"])
    + "from typing import *\n"
)
ONLY_IN_PYTHON_2 = re.compile(
    r"\b(xrange|unichr|unicode|long|basestring|raw_input|cmp|maxint|izip|izip_longest"
    r"|imap|ifilter|iteritems|itervalues|iterkeys|has_key|lowercase|letters)'"
    r"|Missing parentheses in call to"
)
PYTHON_2_NOTE = "\nThis looks like Python 2. The judge runs Python 3, as LeetCode's Python3 does."

with open("task.json", encoding="utf-8") as task_file:
    TASK = json.load(task_file)


class TreeNode:
    """A node of a binary tree."""

    def __init__(
        self, val: int = 0, left: TreeNode | None = None, right: TreeNode | None = None
    ) -> None:
        self.val, self.left, self.right = val, left, right

    def __repr__(self) -> str:
        return f"TreeNode({self.val}, {self.left}, {self.right})"


class Printer(io.RawIOBase):
    """The attempt's stdout and stderr. Past its budget it drops what it is given."""

    budget = 0

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        if self.budget > 0:
            self.budget -= len(data)
            send(bytes(data))
        return len(data)


def send(data: bytes) -> None:
    while data:
        data = data[os.write(1, data) :]


def reply(text: str) -> None:
    send(f"\n\x01nw\x01{text}\n".encode())


def tree(values: list[int | None]) -> TreeNode | None:
    slots = [None if value is None else TreeNode(value) for value in values]
    children = iter(slots[1:])
    for node in filter(None, slots):
        node.left, node.right = next(children, None), next(children, None)
    return slots[0] if slots else None


def plain(answer: Any, kind: str) -> Any:
    """The answer as JSON can hold it. Any collection passes for a list, and 1 for True."""
    if answer is None:
        return None
    if kind == "bool" and isinstance(answer, int) and answer in (0, 1):
        return bool(answer)
    if kind == "int" and isinstance(answer, int):
        bits = answer.bit_length()
        return int(answer) if bits < 1000 else f"a number of {bits} bits"
    if kind.startswith("List") and isinstance(answer, Iterable) and not isinstance(answer, str):
        item_kind = kind[len("List[") : -1]
        return [plain(item, item_kind) for item in answer]
    if isinstance(answer, (int, str)):
        return answer
    raise TypeError(f"the method returned {answer!r:.100}, which is not of type {kind}")


def describe(error: BaseException) -> str:
    """The reply for an exception."""
    if isinstance(error, MemoryError):
        return "memory"
    if isinstance(error, ModuleNotFoundError) and error.name == "sortedcontainers":
        return "missing this attempt needs a package: python3 -m pip install sortedcontainers"
    place = ""
    for frame, line in traceback.walk_tb(error.__traceback__):
        if frame.f_code.co_filename == TASK["path"]:
            place = f"{TASK['path']}:{line}"
    message = f"{type(error).__name__}: {error}".removesuffix(": ")
    # Python 2's stub has `(object)`, and there `/` keeps to integers.
    divides = "Solution(object)" in TASK["source"] and "float" in message
    if ONLY_IN_PYTHON_2.search(message) or divides:
        message += PYTHON_2_NOTE
    return "error " + json.dumps([message.encode(errors="replace").decode(), place])


def compiled() -> types.CodeType:
    code: types.CodeType = compile(TASK["source"], TASK["path"], "exec", dont_inherit=True)
    return code


def answer_all(budget: int) -> None:
    printer = Printer()
    sys.stdout = sys.stderr = io.TextIOWrapper(printer, "utf-8", "replace", write_through=True)

    def print_if_wanted(*values: object, **options: Any) -> None:
        if printer.budget > 0 or options.get("file") not in (None, sys.stdout):
            print(*values, **options)

    module = sys.modules["solution"] = types.ModuleType("solution")
    names = vars(module)
    exec(PRELUDE, names)
    names.update(TreeNode=TreeNode, print=print_if_wanted, __name__="solution")
    code, kinds, clock = compiled(), TASK["parameters"], time.process_time_ns
    with open("cases", encoding="utf-8") as cases:
        lines = iter(cases.readlines())

    reply("ready")
    # One byte more than is wanted lets the judge see that there was more.
    printer.budget = budget = budget and budget + 1
    exec(code, names)
    for case in zip(*[lines] * len(kinds)):
        values = map(json.loads, case)
        arguments = [tree(v) if "TreeNode" in kind else v for v, kind in zip(values, kinds)]
        start = clock()
        solution = names.get("Solution", object)()
        if not hasattr(solution, TASK["method"]):
            raise AttributeError(f"`class Solution` needs this method: {TASK['declaration']}")
        answer = getattr(solution, TASK["method"])(*arguments)
        micros = (clock() - start) // 1000
        text = json.dumps(plain(answer, TASK["answer"]), separators=(",", ":"))
        reply(f"answer {micros} 0 {text}")
        printer.budget = budget


def serve(budget: int) -> None:
    try:
        answer_all(budget)
    except BaseException as error:  # `exit()` is a fault of the attempt too.
        reply(describe(error))
    os._exit(0)


def check() -> None:
    try:
        compiled()
    except (SyntaxError, ValueError) as error:
        message = "".join(traceback.format_exception_only(type(error), error)).rstrip()
        print(message + (PYTHON_2_NOTE if ONLY_IN_PYTHON_2.search(message) else ""))


if __name__ == "__main__":
    if sys.argv[1] == "check":
        check()
    else:
        sys.setrecursionlimit(550_000)
        # Windows allows no more than this.
        threading.stack_size(255 << 20 if os.name == "nt" else 1 << 30)
        threading.Thread(target=serve, args=[int(sys.argv[1])]).start()
        threading.Event().wait()
