"""Learns what the quick ways need of the installed NumPy: its functions, layouts and rounding."""

import ctypes
import os
import sys
from contextlib import suppress
from functools import cache

import numpy as np
from numpy.random import MT19937, PCG64, PCG64DXSM, SFC64, Philox, _generator
from numpy.random._generator import Generator
from numpy.random.mtrand import RandomState

from ..engines._native import ARS
from . import _native
from ._checks import Call, agrees
from ._laws import GENERATOR, LEGACY

NEWEST_TESTED = 2, 5
IS_TESTED = tuple(map(int, np.__version__.split(".")[:2])) <= NEWEST_TESTED

_ENGINES = {
    PCG64: "PCG64",
    MT19937: "MT19937",
    PCG64DXSM: "PCG64DXSM",
    ARS: "ARS",
    Philox: "plain",
    SFC64: "plain",
}
_SAMPLERS = "standard_normal", "standard_exponential", "standard_gamma", "poisson", "binomial"


@cache
def _library(name: str) -> ctypes.CDLL:
    return ctypes.CDLL(name)


def address_of(name: str) -> int:
    """Find a function that NumPy exports for cffi, or one of the C library that it uses."""
    is_in_runtime = sys.platform == "win32" and not name.startswith("random_")
    try:
        function = _library("ucrtbase" if is_in_runtime else _generator.__file__)[name]
    except (AttributeError, OSError) as error:
        raise LookupError(f"{name} cannot be found: {error}") from None
    return ctypes.cast(function, ctypes.c_void_p).value or 0


def _fuses() -> bool:
    """Whether NumPy was compiled to round a product and a sum together, as it is for ARM."""
    drawn, units = Generator(SFC64(0)).uniform(0.3, 1.7, 64), Generator(SFC64(0)).random(64)
    return bool((drawn != 0.3 + (1.7 - 0.3) * units).any())


def _has_known_exp() -> bool:
    """Whether NumPy's exp is that of glibc 2.28 or later, which errs by at most 0.511 of a last
    place. The bounds of other libraries are looser or unknown."""
    with suppress(AttributeError, OSError, ValueError):
        library, version = (os.confstr("CS_GNU_LIBC_VERSION") or "").split()
        is_recent = library == "glibc" and tuple(map(int, version.split(".")[:2])) >= (2, 28)
        glibcs = ctypes.cast(_library("libm.so.6")["exp"], ctypes.c_void_p).value
        return is_recent and address_of("exp") == glibcs
    return False


def _learn_engines(layout: _native.Layout) -> None:
    """Try the kernels of each engine on words, uniforms and halves, and drop those that differ."""
    uniform = _native.Law(layout, "random", GENERATOR["random"], address_of, None)
    integers = _native.Integers(layout, "integers", "low high size dtype")
    calls: list[Call] = [((0, high, 331), {}) for high in (2**32, 2**32, 2**62, 2**32)]
    for cls, kind in _ENGINES.items():
        ours, theirs = Generator(cls(0)), Generator(cls(0))
        for rng in ours, theirs:
            rng.integers(2**32)  # which leaves half of a word held over
        if _native.learn_engine(ours.bit_generator, kind) and not (
            agrees(integers, calls, ours, theirs) and agrees(uniform, [((331,), {})], ours, theirs)
        ):
            _native.forget_last_engine()


def _learn_polar_sum(layout: _native.Layout) -> None:
    normal = _native.Law(layout, "standard_normal", LEGACY["standard_normal"], address_of, None)
    for which in range(3):
        _native.use_polar_sum(which)
        if agrees(normal, [((256,), {})], RandomState(SFC64(0)), RandomState(SFC64(0))):
            return


def learn() -> tuple[_native.Layout, _native.Layout]:
    """Return the layouts of Generator and RandomState, or raise LookupError."""
    names = "log", "exp", "pow", *(f"random_{name}" for name in _SAMPLERS)
    _native.use_library(
        {name: address_of(name) for name in names}, _fuses(), IS_TESTED, _has_known_exp()
    )
    engine = PCG64(0)
    _native.find_lock_mark(engine.lock)
    legacy = RandomState(engine)
    legacy.standard_normal()
    modern = _native.Layout(Generator(engine), engine)
    old = _native.Layout(legacy, engine, legacy.get_state(legacy=False)["gauss"])
    _learn_engines(modern)
    _learn_polar_sum(old)
    return modern, old
