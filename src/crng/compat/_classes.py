"""The subclasses of NumPy's Generator and RandomState, and the functions that go with them."""

import copy
import copyreg
import sys
from abc import ABCMeta
from functools import update_wrapper
from pkgutil import resolve_name
from typing import Any

from numpy.random import _generator, mtrand
from numpy.random.mtrand import RandomState as NumPyRandomState

from ..functions._warn import warn
from ._installed import learn
from ._laws import GENERATOR, LEGACY
from ._methods import methods_for
from ._native import Global, Layout, Method, change_class


class _StandIn(ABCMeta):
    """Lets each of our two classes pass for its base, in whose place it may stand in numpy.random.

    It derives from ABCMeta so that a subclass may have an abstract base too.
    """

    def __instancecheck__(cls, instance: Any) -> bool:
        if cls in BASES:
            return isinstance(instance, BASES[cls])
        return super().__instancecheck__(instance)

    def __subclasscheck__(cls, subclass: type) -> bool:
        if cls not in BASES:
            return super().__subclasscheck__(subclass)
        # singledispatch cannot order two classes that are subclasses of each other.
        if sys._getframe(1).f_globals.get("__name__") == "functools":
            return type.__subclasscheck__(cls, subclass)
        return issubclass(subclass, BASES[cls])


class _Reduced:
    """Is copied as its item would be if that had no methods for copying."""

    def __init__(self, item: Any) -> None:
        self._item = item

    def __reduce_ex__(self, protocol: Any) -> Any:
        return self._item.__reduce_ex__(protocol)


def _adopted(rng: Any) -> Any:
    """Give our class to a generator that NumPy has just made."""
    for ours, base in BASES.items():
        if type(rng) is base:
            change_class(rng, ours)
    return rng


def _copy(self: Any) -> Any:
    return _adopted(copy.copy(_Reduced(self)))


def _deepcopy(self: Any, memo: dict[int, Any]) -> Any:
    return _adopted(copy.deepcopy(_Reduced(self), memo))


class Generator(_generator.Generator, metaclass=_StandIn):
    """NumPy's Generator, with the same values, errors and states, but faster.

    >>> rng = crng.compat.Generator(np.random.PCG64(1))
    >>> rng.normal() == np.random.default_rng(1).normal()
    True
    """

    __module__ = "crng.compat"
    __slots__ = ()
    __copy__, __deepcopy__ = _copy, _deepcopy


class RandomState(NumPyRandomState, metaclass=_StandIn):
    """NumPy's RandomState, with the same values, errors and states, but faster.

    >>> crng.compat.RandomState(0).randint(1000)
    684
    """

    __module__ = "crng.compat"
    __slots__ = ()
    __copy__, __deepcopy__ = _copy, _deepcopy


BASES: dict[Any, type] = {Generator: _generator.Generator, RandomState: NumPyRandomState}


def _by_numpys_name(name: str) -> tuple[Any, ...]:
    return resolve_name, (f"numpy.random:{name}",)


def _reduce_class(cls: type) -> Any:
    return _by_numpys_name(cls.__name__) if cls in BASES else cls.__qualname__


copyreg.pickle(_StandIn, _reduce_class)


_DEFAULT_ENGINE = type(_generator.default_rng(0).bit_generator)


class _DefaultRng:
    """NumPy's default_rng, whose new generators get our class. It pickles as NumPy's."""

    def __call__(self, seed: Any = None) -> Any:
        if type(seed) is int or seed is None:
            return Generator(_DEFAULT_ENGINE(seed))
        rng = _generator.default_rng(seed)
        return rng if rng is seed else _adopted(rng)

    def __get__(self, owner: object, cls: object = None) -> Any:
        """This makes it a routine for `inspect`."""
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return _by_numpys_name("default_rng")

    def __repr__(self) -> str:
        return "<function crng.compat.default_rng>"


def _install_methods() -> list[Layout]:
    try:
        layouts = learn()
    except LookupError as error:
        warn(f"crng.compat cannot speed this NumPy up, and only passes its calls on: {error}")
        return []
    for cls, layout, laws in zip(BASES, layouts, (GENERATOR, LEGACY), strict=True):
        layout.ours = cls
        for method in methods_for(layout, laws, is_legacy=cls is RandomState):
            setattr(cls, method.__name__, method)
    return list(layouts)


def global_functions() -> dict[str, Any]:
    """Return our stand-ins for the functions of numpy.random that draw from its hidden global."""
    return {
        name: Global(method, getattr(mtrand, name))
        for name, method in vars(RandomState).items()
        if isinstance(method, Method) and name in vars(mtrand)
    }


LAYOUTS = _install_methods()
FUNCTIONS = {
    **global_functions(),
    "default_rng": update_wrapper(_DefaultRng(), _generator.default_rng, updated=()),
}
