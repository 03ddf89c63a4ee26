"""Ziggurats in the packed form that kernels/ziggurat.h describes.

Layer 0 is the base: a rectangle out to `edge`, and the tail drawn as more of that rectangle. Each
higher layer starts where the last ended and has the same area. Its width is at least that of the
density at its floor, and the top layer ends above the mode, so together they cover the density.
"""

import struct
from collections.abc import Callable
from typing import NamedTuple

import mpmath as mp

from .c_text import array


class Density(NamedTuple):
    """A decreasing density on x >= 0 that is 1 at 0."""

    at: Callable
    inverse: Callable
    tail: Callable


class Format(NamedTuple):
    """The layers, and how one is stored."""

    layers: int
    codes: str  # for struct: the float, then the integer of the same size
    threshold_bits: int
    c_type: str
    inverted: int  # the bits of the threshold that are stored inverted

    def value(self, bits: int):
        """The float with these bits."""
        return mp.mpf(struct.unpack(self.codes[0], struct.pack(self.codes[1], bits))[0])

    def bits_above(self, x) -> int:
        """The bits of a float above x whose threshold bits are all 0."""
        bits = struct.unpack(self.codes[1], struct.pack(self.codes[0], float(x)))[0]
        return (bits >> self.threshold_bits) + 1 << self.threshold_bits

    def packed(self, bits: int, inner: Callable) -> int:
        """Adds a threshold that is safe for the width that results."""
        scale = 1 << self.threshold_bits
        widest = self.value(bits + scale)
        threshold = int(min(inner(widest), inner(self.value(bits))) / widest * scale)
        return bits + (threshold ^ self.inverted)


NORMAL = Density(
    lambda x: mp.exp(-x * x / 2),
    lambda y: mp.sqrt(-2 * mp.log(y)),
    lambda x: mp.sqrt(mp.pi / 2) * mp.erfc(x / mp.sqrt(2)),
)
EXPONENTIAL = Density(lambda x: mp.exp(-x), lambda y: -mp.log(y), lambda x: mp.exp(-x))
DOUBLE = Format(2048, "dQ", 16, "uint64_t", 0x8000)
SINGLE = Format(512, "fI", 10, "uint32_t", 0)


def _stack(density: Density, form: Format, guess):
    """The ziggurat whose base is about `guess` wide, or None if it reaches the mode too soon."""

    def edge_for(width):
        return mp.findroot(lambda r: r + density.tail(r) / density.at(r) - width, width - 0.5)

    layers = [form.packed(form.bits_above(guess), edge_for)]
    edge = edge_for(form.value(layers[0]))
    base = height = density.at(edge)
    area = base * form.value(layers[0])

    def inner(width):
        top = height + area / width
        return density.inverse(top) if top < 1 else 0

    while len(layers) < form.layers:
        if height >= 1:
            return None
        layers.append(form.packed(form.bits_above(density.inverse(height)), inner))
        height += area / form.value(layers[-1])
    return layers, edge, base, height


def build(density: Density, form: Format):
    """The packed layers, the edge and the base's height, for the least area that we can find."""
    low, high = mp.mpf(2), mp.mpf(12)
    best = None
    for _ in range(22):
        middle = (low + high) / 2
        stack = _stack(density, form, middle)
        if stack is None or stack[3] >= 1:
            low, best = middle, stack or best
        else:
            high = middle
    return best[:3]


def source() -> str:
    """Both densities in both formats."""
    parts = []
    with mp.workdps(30):
        for stem, density in ("NORMAL", NORMAL), ("EXPONENTIAL", EXPONENTIAL):
            for suffix, form in ("", DOUBLE), ("_SINGLE", SINGLE):
                layers, edge, base = build(density, form)
                name = stem + suffix
                parts.append(
                    f"#define {name}_EDGE {float(edge).hex()}\n"
                    f"#define {name}_BASE_HEIGHT {float(base).hex()}\n"
                    + array(form.c_type, f"{name}_LAYERS", [hex(layer) for layer in layers])
                )
    return "\n".join(parts)
