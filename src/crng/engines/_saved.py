"""The layout of an engine's ``state`` dict."""

from operator import index
from typing import Any

FORMAT_VERSION = 1


def saved_state(engine: str, **fields: int) -> dict[str, Any]:
    """The dict that holds these fields."""
    return {"bit_generator": engine, "version": FORMAT_VERSION, "state": fields}


def check_version(version: object, what: str) -> None:
    """Refuse what another format version wrote."""
    if version != FORMAT_VERSION:
        raise ValueError(
            f"{what} has format version {version!r}; this crng reads version {FORMAT_VERSION}"
        )


def saved_fields(state: object, engine: str, **limits: int) -> list[int]:
    """The named fields of a state, each checked to be an integer in [0, its limit)."""
    if not isinstance(state, dict):
        raise TypeError(f"state must be a dict, got {type(state).__name__}")
    if state.get("bit_generator") != engine:
        raise ValueError(f"state must be for {engine}, got one for {state.get('bit_generator')!r}")
    check_version(state.get("version"), "state")
    fields = []
    for name, limit in limits.items():
        try:
            field = index(state["state"][name])
        except (LookupError, TypeError):
            raise ValueError(f"state['state'][{name!r}] is missing or not an integer") from None
        if not 0 <= field < limit:
            raise ValueError(f"state['state'][{name!r}] must be in [0, {limit}), got {field}")
        fields.append(field)
    return fields
