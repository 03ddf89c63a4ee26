"""Builds the headers in src/crng/kernels/generated. Run ``python -m tools.tables``."""

from pathlib import Path

from . import cipher, pascal, polynomials, powers, quantiles, stirling, ziggurats

FOLDER = Path(__file__).parents[2] / "src" / "crng" / "kernels" / "generated"
BUILDERS = {
    "aes_table.h": cipher.source,
    "pascal.h": pascal.source,
    "polynomials.h": polynomials.source,
    "powers.h": powers.source,
    "quantiles.h": quantiles.source,
    "stirling.h": stirling.source,
    "ziggurats.h": ziggurats.source,
}


def header(name: str) -> str:
    """The whole text of one generated header."""
    return f"/* Written by python -m tools.tables. Do not edit. */\n\n{BUILDERS[name]()}"
