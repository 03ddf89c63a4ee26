"""Fast, reproducible random variates for Python and Cython."""

from .engines._ars import ARS
from .generator._generator import Generator, default_rng
from .kernels._dispatch import backend

__version__ = "0.1.0"
