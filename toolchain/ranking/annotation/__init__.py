"""Which facts each way of a forest makes true."""

from toolchain.ranking.annotation.annotate import annotated
from toolchain.ranking.annotation.direct import facts_of

__all__ = ["annotated", "facts_of"]
