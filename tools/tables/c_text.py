"""Numbers as C source."""

from collections.abc import Sequence


def array(kind: str, name: str, items: Sequence[str]) -> str:
    """A constant array, as many items to a line as fit."""
    per_line = 96 // (max(map(len, items)) + 2)
    lines = [", ".join(items[i : i + per_line]) for i in range(0, len(items), per_line)]
    body = "".join(f"    {line},\n" for line in lines)
    return f"static const {kind} {name}[{len(items)}] = {{\n{body}}};\n"
