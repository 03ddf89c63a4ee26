from ._compose import Formula
from ._law import Law

class Fused(Formula):
    def __init__(self, name: str, source: Law) -> None: ...
