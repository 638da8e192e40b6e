"""Lets a result draw itself in a notebook, although drawing belongs to a later layer."""

from __future__ import annotations

from importlib import import_module


class Drawable:
    __slots__ = ()

    def _repr_svg_(self) -> str | None:
        """None makes Jupyter show the plain `repr`."""
        picture: str | None = import_module("toolchain.workbench.notebook").svg(self)
        return picture
