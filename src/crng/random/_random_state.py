"""NumPy's legacy interface, over a crng Generator."""

import copyreg
import inspect
import warnings
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.random import MT19937, PCG64, PCG64DXSM, SFC64, BitGenerator, Philox
from numpy.random.mtrand import RandomState as NumPyRandomState

from ..distributions._catalogue import DECLARATIONS
from ..distributions._docstrings import derived
from ..distributions.laws._native import Result
from ..engines._native import ARS
from ..engines._saved import FORMAT_VERSION, check_version
from ..fill._native import widened
from ..functions._labels import is_of_pandas
from ..generator._generator import Generator
from ..generator._shared_seeds import note_seed
from ._legacy_state import as_dict, as_tuple, seeded_engine, try_state
from ._native import Methods, forwarder, restart

_ENGINES = {"ARS": ARS, "MT19937": MT19937}
_TRIED_ENGINES = ARS, MT19937, PCG64, PCG64DXSM, Philox, SFC64
_LONG = np.iinfo(np.long)
# The legacy counts are C longs, which have 32 bits on Windows.
_AS_LONG: dict[str, Any] = {} if _LONG.bits == 64 else {"dtype": np.long}


def _descends(low: Any, high: Any) -> bool:
    """Whether these are arrays of numbers that broadcast, and some `low` exceeds its `high`."""
    try:
        return bool((np.asarray(low, np.float64) > np.asarray(high, np.float64)).any())
    except (TypeError, ValueError, OverflowError):
        return False


class RandomState(Methods, NumPyRandomState):  # type: ignore[misc]
    """A ``numpy.random.RandomState`` that runs crng's samplers.

    ``seed`` is None, an integer in [0, 2**32), a sequence of them, or a bit generator to run on.
    With an integer, each method gives what its counterpart on ``crng.default_rng(seed)`` does.
    The two are therefore not independent, and crng warns if you give both the same seed.

    >>> crng.random.RandomState(1).randn(2, 3).shape
    (2, 3)
    """

    __module__ = "crng.random"
    if not TYPE_CHECKING:
        __new__ = NumPyRandomState.__new__  # the one base that has fields
        random = Methods.random_sample

    def __init__(self, seed: Any = None) -> None:
        self._run_on(seed if hasattr(seed, "capsule") else seeded_engine(seed))
        note_seed("RandomState", seed)

    def _run_on(self, engine: BitGenerator) -> None:
        self._generator = Generator(engine)
        NumPyRandomState.__init__(self, engine)

    def __reduce__(self) -> tuple[Any, ...]:
        state = {"version": FORMAT_VERSION, "engine": self._bit_generator}
        if attributes := {key: item for key, item in vars(self).items() if key != "_generator"}:
            state["attributes"] = attributes
        return copyreg.__newobj__, (type(self),), state  # type: ignore[attr-defined]

    def __setstate__(self, state: Any) -> None:
        if "engine" not in state:  # NumPy's form
            self.set_state(state)
            return
        check_version(state.get("version"), "this pickled RandomState")
        self._run_on(state["engine"])
        vars(self).update(state.get("attributes", {}))

    def seed(self, seed: Any = None) -> None:
        """Start again as ``RandomState(seed)`` does.

        Parameters
        ----------
        seed : int or array_like of ints, optional
            Integers in [0, 2**32). Without a seed, the operating system supplies entropy.

        Raises
        ------
        TypeError
            If the engine is neither `crng.ARS` nor MT19937.

        Notes
        -----
        The new stream is on `crng.ARS`, even if the old one was on MT19937. As in NumPy, an engine
        that is seeded again loses its ``SeedSequence``, and can no longer spawn.

        Examples
        --------
        >>> state = crng.random.RandomState()
        >>> state.seed(1)
        >>> state.rand() == crng.random.RandomState(1).rand()
        True
        """
        self._restart(seed)
        note_seed("RandomState", seed)

    def _restart(self, seed: Any) -> None:
        engine = self._bit_generator
        if type(seed) is int and 0 <= seed < 2**32 and isinstance(engine, ARS):
            restart(engine, seed)
            return
        fresh = seeded_engine(seed)
        if isinstance(engine, ARS):  # in place, for whatever shares the engine
            engine.__setstate__((fresh.state, None))  # type: ignore[attr-defined]
        elif isinstance(engine, MT19937):
            self._run_on(fresh)
        else:
            raise TypeError(f"can only re-seed ARS or MT19937, not {type(engine).__name__}")

    def get_state(self, legacy: Any = True) -> Any:
        """Return the state, from which `set_state` can go on.

        Parameters
        ----------
        legacy : bool, default True
            Whether to return a tuple of five items, as NumPy does, or else a dict.

        Returns
        -------
        tuple or dict
            The state.

        Examples
        --------
        >>> crng.random.RandomState(1).get_state()[0]
        'ARS'
        """
        if not isinstance(self._bit_generator, ARS):
            return NumPyRandomState.get_state(self, legacy)
        state = NumPyRandomState.get_state(self, False)
        return as_tuple(dict(state)) if legacy else state

    def set_state(self, state: Any) -> None:
        """Go on from a saved state, on the engine that it names.

        Parameters
        ----------
        state : tuple or dict
            A result of `get_state`, or a state of MT19937 that NumPy saved.

        Raises
        ------
        ValueError
            If the state is not valid. The generator is then left as it was.

        Examples
        --------
        >>> state = crng.random.RandomState()
        >>> state.set_state(np.random.RandomState(1).get_state())
        >>> state.rand() == np.random.RandomState(1).rand()
        True
        """
        saved = self._checked(state)
        if (wanted := self._engine_type_for(saved)) is not type(self._bit_generator):
            self._run_on(wanted())
        NumPyRandomState.set_state(self, saved)

    def _engine_type_for(self, saved: dict[str, Any]) -> Any:
        engine, wanted = self._bit_generator, _ENGINES.get(saved["bit_generator"])
        switches = wanted and isinstance(engine, ARS | MT19937) and not isinstance(engine, wanted)
        return wanted if switches else type(engine)

    def _checked(self, state: Any) -> dict[str, Any]:
        """Return a state as a dict. It is tried on a spare engine, since NumPy's own change a field
        at a time."""
        saved = as_dict(state)
        wanted = self._engine_type_for(saved)
        if wanted in _TRIED_ENGINES:
            try_state(wanted, saved)
        return saved

    def tomaxint(self, size: Any = None) -> Any:
        """Draw uniform integers from 0 up to and including the largest C long.

        Parameters
        ----------
        size : int or tuple of ints, optional
            The shape of the result. Without it, one number is returned.

        Returns
        -------
        int or ndarray
            The draws.

        Examples
        --------
        >>> crng.random.RandomState(1).tomaxint() >= 0
        True
        """
        drawn = self._generator.integers(0, _LONG.max, size, endpoint=True)
        return int(drawn) if size is None else drawn

    def random_integers(self, low: Any, high: Any = None, size: Any = None) -> Any:
        """Draw uniform integers from [low, high]. NumPy deprecates this in favour of `randint`.

        Parameters
        ----------
        low : int
            The lowest integer that may be drawn. If there is no ``high``, this is the highest, and
            the lowest is 1.
        high : int, optional
            The highest integer that may be drawn.
        size : int or tuple of ints, optional
            The shape of the result. Without it, one number is returned.

        Returns
        -------
        int or ndarray
            The draws.

        Examples
        --------
        >>> import warnings
        >>> with warnings.catch_warnings(action="ignore"):
        ...     print(crng.random.random_integers(1))
        1
        """
        if high is None:
            low, high = 1, low
        advice = f"This function is deprecated. Please call randint({low}, {high} + 1) instead"
        warnings.warn(advice, DeprecationWarning, stacklevel=2)
        return self.randint(low, int(high) + 1, size, "l")

    def uniform(self, low: Any = 0.0, high: Any = 1.0, size: Any = None) -> Any:
        """Draw uniform numbers between ``low`` and ``high``.

        Parameters
        ----------
        low : float or array_like of floats, default 0.0
            The end that may be drawn.
        high : float or array_like of floats, default 1.0
            The end that is never drawn. Unlike in `crng.Generator.uniform`, it may be below
            ``low``.
        size : int or tuple of ints, optional
            The shape of the result. Without it, that is the shape of the parameters.

        Returns
        -------
        float or ndarray
            The draws.

        Examples
        --------
        >>> 1 < crng.random.uniform(2, 1) <= 2
        True
        """
        try:
            return self._generator.uniform(low, high, size)
        except ValueError:
            if not _descends(low, high):
                raise
        # Mirror the intervals that run downward. Any other fault is raised again by this call.
        low, high = np.asarray(low, np.float64), np.asarray(high, np.float64)
        sign = np.where(low > high, -1.0, 1.0)
        drawn = self._generator.uniform(sign * low, sign * high, size)
        drawn *= sign if sign.ndim else float(sign)
        return drawn

    def hypergeometric(self, ngood: Any, nbad: Any, nsample: Any, size: Any = None) -> Any:
        """Draw the number of good items in a sample, as `crng.Generator.hypergeometric` does.

        Parameters
        ----------
        ngood : int or array_like of ints
            The number of good items.
        nbad : int or array_like of ints
            The number of bad items.
        nsample : int or array_like of ints
            The number of items in the sample, from 1 to ``ngood + nbad``.
        size : int or tuple of ints, optional
            The shape of the result. Without it, that is the shape of the parameters.

        Returns
        -------
        int or ndarray
            The draws.

        Examples
        --------
        >>> crng.random.hypergeometric(3, 2, 5)
        3
        """
        if nsample < 1 if type(nsample) is int else np.less(nsample, 1).any():
            raise ValueError(f"nsample must be at least 1, got {nsample!r}")
        return self._generator.hypergeometric(ngood, nbad, nsample, size, **_AS_LONG)

    def dirichlet(self, alpha: Any, size: Any = None) -> Any:
        """Draw vectors of proportions, as `crng.Generator.dirichlet` does.

        Parameters
        ----------
        alpha : array_like of k floats
            The concentrations, which are positive.
        size : int or tuple of ints, optional
            The shape of the batch of draws. Without it, one vector is returned.

        Returns
        -------
        ndarray of shape (..., k)
            A row for each draw, which sums to 1.

        Examples
        --------
        >>> crng.random.dirichlet([1, 2, 3], 4).shape
        (4, 3)
        """
        len(alpha)  # refuses a scalar
        array = np.asarray(alpha, np.float64)
        if array.ndim != 1 or (array.size and array.min() <= 0):
            raise ValueError(f"alpha must be 1-dimensional and positive, got {alpha!r}")
        return self._generator.dirichlet(alpha, size)

    def choice(self, a: Any, size: Any = None, replace: Any = True, p: Any = None) -> Any:
        """Draw a sample of the items of an array, as `crng.Generator.choice` does.

        Parameters
        ----------
        a : int or array_like
            The items to draw from, along one axis. An integer stands for ``range(a)``.
        size : int or tuple of ints, optional
            The shape of the sample. Without it, one item is returned.
        replace : bool, default True
            Whether an item may be drawn more than once.
        p : array_like of floats, optional
            The probability of each item. They must sum to 1. Without them, all items are equally
            likely.

        Returns
        -------
        item or ndarray
            The items that were drawn.

        Examples
        --------
        >>> print(crng.random.choice(["a", "b"], p=[0, 1]))
        b
        """
        # A list of numbers or strings is left as it is: one draw from it needs no array.
        is_flat = type(a) in (list, tuple) and a and type(a[0]) in (int, float, str)
        if not (type(a) is int or is_flat):
            array = a if isinstance(a, np.ndarray) else np.asarray(widened(a))
            if array.ndim > 1:
                raise ValueError(f"a must be 1-dimensional, got shape {array.shape}")
            # An error must name the type that was given, and a warning must see the labels.
            if array.ndim and not is_of_pandas(a):
                a = array
        return self._generator.choice(a, size, replace, p)


def _forward(name: str) -> None:
    """Give RandomState a method of Generator's, with the arguments that the legacy one has."""
    method, declared = getattr(Generator, name), DECLARATIONS.get(name)
    parameters = list(inspect.signature(method).parameters.values())
    names = [parameter.name for parameter in parameters]
    last = next(key for key in ("tol", "size", names[1]) if key in names)
    count = names.index(last) + 1
    counts = declared is not None and declared.result == Result.COUNTS
    forward: Any = forwarder(method, tuple(names[1:count]), _AS_LONG if counts else {})
    forward.__name__, forward.__qualname__ = name, f"RandomState.{name}"
    entries = {}
    if name == "multivariate_normal":  # The legacy method has nothing to put in its place.
        parameters[2] = parameters[2].replace(default=inspect.Parameter.empty)
        entries["cov"] = "cov : array_like of shape (d, d)\n    The covariance matrix."
    note = "It takes only the arguments of NumPy's legacy function."
    forward.__doc__ = derived(method.__doc__, name, note, names[1:count], **entries)
    forward.__signature__ = inspect.Signature(parameters[:count])
    setattr(RandomState, name, forward)


for _name in vars(NumPyRandomState):
    if _name[0] != "_" and _name not in vars(RandomState) and _name not in vars(Methods):
        _forward(_name)
