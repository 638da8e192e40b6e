"""Recursion with no limit on its depth: a proof is as deep as its sentence is long."""

from __future__ import annotations

from collections.abc import Generator
from typing import Any, TypeAlias, TypeVar, cast

_Result = TypeVar("_Result")
# A call yields each call that it makes, and is sent that one's result.
Call: TypeAlias = Generator["Call[Any]", Any, _Result]


def run(call: Call[_Result]) -> _Result:
    stack: list[Call[Any]] = [call]
    result = None
    while stack:
        try:
            stack.append(stack[-1].send(result))
            result = None
        except StopIteration as stop:
            stack.pop()
            result = stop.value
    return cast(_Result, result)
