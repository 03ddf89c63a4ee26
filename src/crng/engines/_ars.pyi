from collections.abc import Callable, Mapping, Sequence
from typing import Any, Self, SupportsIndex, TypeVar

import numpy as np
from numpy.typing import NDArray

_T = TypeVar("_T")

def spawn_safely(spawn: Callable[[int], _T], n_children: int) -> _T: ...

class ARS(np.random.BitGenerator):
    def __init__(
        self,
        seed: int
        | np.integer[Any]
        | Sequence[int]
        | NDArray[np.integer[Any]]
        | np.random.SeedSequence
        | None = None,
    ) -> None: ...
    @property
    def state(self) -> dict[str, Any]: ...
    @state.setter
    def state(self, value: Mapping[str, Any]) -> None: ...
    def advance(self, delta: SupportsIndex) -> Self: ...
    def jumped(self, jumps: SupportsIndex = 1) -> ARS: ...
