"""Optional dependencies, imported on use."""

from importlib import import_module
from typing import Any


def require(module: str, extra: str, package: str) -> Any:
    """Import a module, or say how to get it."""
    try:
        return import_module(module)
    except ImportError as error:
        raise ImportError(
            f'this needs {package}: run  pip install "{package}"  or, in a clone of crng, '
            f' pip install ".[{extra}]"'
        ) from error


def pyplot() -> Any:
    """matplotlib.pyplot."""
    return require("matplotlib.pyplot", "plot", "matplotlib")
