"""Finds the private parts of NumPy's objects, by looking for values that are known to be there."""

from cpython.object cimport Py_TPFLAGS_HEAPTYPE, Py_TYPE, PyObject, PyTypeObject
from cpython.pycapsule cimport PyCapsule_GetPointer
from cpython.ref cimport Py_DECREF, Py_INCREF
from libc.stdint cimport uint32_t, uint64_t, uintptr_t
from libc.string cimport memcmp

from crng.kernels._dispatch cimport kernels, kernels_t

from struct import pack


cdef extern from "engines/free_threading.h":
    const bint FREE_THREADED "CRNG_FREE_THREADED"


cdef extern from "Python.h":
    void Py_SET_TYPE(PyObject *item, PyTypeObject *cls)


cdef extern from "compat/fills/source.h" nogil:
    enum:
        UNKNOWN_ENGINE, PLAIN_ENGINE, PCG64_ENGINE, DXSM_ENGINE, TWISTER_ENGINE, ARS_ENGINE
        TWISTER_HALVES "CRNG_TWISTER_HALVES"

    ctypedef struct bitgen_t "crng_bitgen":
        void *state
        void *next_uint64

    ctypedef struct pcg_state:
        void *pcg
        int has_half
        uint32_t half

    ctypedef struct twister_t "crng_twister":
        int position

    ctypedef struct held_normal:
        pass

    ctypedef struct source_t:
        bitgen_t engine
        int kind
        held_normal *held
        const kernels_t *kernels

    void *installed_normal "installed.normal"
    void *installed_exponential "installed.exponential"
    void *installed_gamma "installed.gamma"
    void *installed_poisson "installed.poisson"
    void *installed_binomial "installed.binomial"
    void *installed_log "installed.log"
    void *installed_exp "installed.exp"
    void *installed_pow "installed.pow"
    bint installed_fuses "installed.fuses"
    bint installed_has_known_exp "installed.has_known_exp"
    int installed_polar_sum "installed.polar_sum"
    bint installed_is_high_first "installed.is_high_first"
    bint installed_is_tested "installed.is_tested"
    void set_address "crng_set_address"(void *pointer, uintptr_t address)
    void measure_ziggurats()


cdef enum:
    MOST_ENGINES = 8

# An engine is known by its function for words, which its subclasses share.
cdef void *engine_functions[MOST_ENGINES]
cdef int[MOST_ENGINES] engine_kinds
cdef int engine_count = 0
cdef void *lock_type = NULL
cdef Py_ssize_t lock_mark = 0  # the offset of a word in such a lock that is 0 only while it is free


cdef bytes bytes_of(item):
    return (<char *><void *>item)[:type(item).__basicsize__]


cdef Py_ssize_t offset_of(item, bytes pattern) except -1:
    cdef bytes whole = bytes_of(item)
    if whole.count(pattern) != 1:
        raise LookupError(f"{type(item).__name__} is not laid out as expected")
    return whole.find(pattern)


cdef bitgen_t *bitgen_of(engine) except NULL:
    return <bitgen_t *>PyCapsule_GetPointer(engine.capsule, "BitGenerator")


cdef bint is_within(item, void *pointer, Py_ssize_t size):
    return 0 <= <char *>pointer - <char *><void *>item <= type(item).__basicsize__ - size


def use_library(dict addresses, bint fuses, bint is_tested, bint has_known_exp):
    """Note the addresses of NumPy's functions, and how it was built. Then measure its tables."""
    global installed_fuses, installed_is_tested, installed_has_known_exp
    set_address(&installed_normal, addresses["random_standard_normal"])
    set_address(&installed_exponential, addresses["random_standard_exponential"])
    set_address(&installed_gamma, addresses["random_standard_gamma"])
    set_address(&installed_poisson, addresses["random_poisson"])
    set_address(&installed_binomial, addresses["random_binomial"])
    set_address(&installed_log, addresses["log"])
    set_address(&installed_exp, addresses["exp"])
    set_address(&installed_pow, addresses["pow"])
    installed_fuses, installed_is_tested, installed_has_known_exp = fuses, is_tested, has_known_exp
    measure_ziggurats()


def use_polar_sum(int which):
    """Say which square NumPy's polar method fuses with its sum. 0 is neither."""
    global installed_polar_sum
    installed_polar_sum = which


def find_lock_mark(lock):
    """Look at a free lock while it is taken and after, to learn how to tell that it is free."""
    global lock_mark, lock_type
    before = memoryview(bytes_of(lock)).cast("Q")
    with lock:
        during = memoryview(bytes_of(lock)).cast("Q")
    after = memoryview(bytes_of(lock)).cast("Q")
    for word in range(object.__basicsize__ // 8, 0 if FREE_THREADED else len(before)):
        if during[word] and not before[word] and not after[word]:
            lock_mark, lock_type = 8 * word, <void *>Py_TYPE(lock)
            return


cdef bint is_pcg(engine, dict state) except -1:
    global installed_is_high_first
    cdef pcg_state *private = <pcg_state *>bitgen_of(engine).state
    if not (is_within(engine, private, sizeof(pcg_state)) and is_within(engine, private.pcg, 32)
            and (private.has_half, private.half) == (state["has_uint32"], state["uinteger"])):
        return False
    numbers = [divmod(state["state"][name], 2**64) for name in ("state", "inc")]
    found = (<char *>private.pcg)[:32]
    installed_is_high_first = found == pack("4Q", *numbers[0], *numbers[1])
    return installed_is_high_first or found == pack("4Q", *numbers[0][::-1], *numbers[1][::-1])


cdef bint is_twister(engine, dict state) except -1:
    cdef void *private = bitgen_of(engine).state
    cdef bytes expected = state["state"]["key"].tobytes() + pack("i", state["state"]["pos"])
    return (len(expected) == sizeof(twister_t) and is_within(engine, private, sizeof(twister_t))
            and memcmp(private, <char *>expected, sizeof(twister_t)) == 0)


def learn_engine(engine, str kind):
    """Read engines of this one's type in blocks from now on, if it is laid out as expected."""
    global engine_count
    cdef int number = {"plain": PLAIN_ENGINE, "PCG64": PCG64_ENGINE, "PCG64DXSM": DXSM_ENGINE,
                       "MT19937": TWISTER_ENGINE, "ARS": ARS_ENGINE}[kind]
    if (engine_count == MOST_ENGINES or number == TWISTER_ENGINE
            and not is_twister(engine, engine.state) or number in (PCG64_ENGINE, DXSM_ENGINE)
            and not is_pcg(engine, engine.state)):
        return False
    engine_functions[engine_count] = bitgen_of(engine).next_uint64
    engine_kinds[engine_count] = number
    engine_count += 1
    return True


def forget_last_engine():
    global engine_count
    engine_count -= 1


cdef class Layout:
    """Where the instances of one of NumPy's two classes keep their engine, lock and held normal.

    `example` is an instance. If it is a RandomState, it holds the normal `held`.
    """

    cdef readonly type numpys
    cdef public object ours
    cdef bint is_legacy
    cdef Py_ssize_t engine, lock, held

    def __init__(self, example, engine, held=None):
        self.numpys, self.is_legacy = type(example), held is not None
        self.engine = offset_of(example, (<char *>bitgen_of(engine))[:sizeof(bitgen_t)])
        self.lock = offset_of(example, pack("P", id(engine.lock)))
        if self.is_legacy:
            self.held = offset_of(example, pack("d", held)) - 8
            if (<int *>(<char *><void *>example + self.held))[0] != 1:
                raise LookupError("RandomState does not hold its normal as expected")

    cdef inline void open(self, owner, source_t *source) noexcept:
        cdef char *start = <char *><void *>owner
        cdef int k
        source.engine = (<bitgen_t *>(start + self.engine))[0]
        source.held, source.kernels = <held_normal *>(start + self.held), kernels
        source.kind = UNKNOWN_ENGINE
        for k in range(engine_count):
            if engine_functions[k] == source.engine.next_uint64:
                source.kind = engine_kinds[k]
                break
        if (source.kind == TWISTER_ENGINE
                and <unsigned>(<twister_t *>source.engine.state).position > TWISTER_HALVES):
            source.kind = UNKNOWN_ENGINE

    cdef inline PyObject *lock_of(self, owner) noexcept:
        return (<PyObject **>(<char *><void *>owner + self.lock))[0]


cdef inline bint is_free(PyObject *lock) noexcept:
    """If so, nobody draws from its engine, and nobody can begin to while we hold the GIL."""
    return (<void *>lock.ob_type == lock_type
            and (<uint64_t *>(<char *>lock + lock_mark))[0] == 0)


def change_class(item, cls):
    """Move an instance between one of NumPy's classes and our subclass, which adds no fields.

    Python refuses to assign ``__class__`` only because NumPy's class is not written in Python.
    """
    old = type(item)
    for name in "__basicsize__", "__dictoffset__", "__weakrefoffset__":
        if getattr(old, name) != getattr(cls, name):
            return
    if cls.__flags__ & Py_TPFLAGS_HEAPTYPE:
        Py_INCREF(cls)
    Py_SET_TYPE(<PyObject *>item, <PyTypeObject *>cls)
    if old.__flags__ & Py_TPFLAGS_HEAPTYPE:
        Py_DECREF(old)
