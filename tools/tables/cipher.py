"""The AES round as table look-ups, from its definition in FIPS 197."""

from .c_text import array


def multiply(a: int, b: int) -> int:
    """The product in GF(2^8)."""
    product = 0
    for bit in range(8):
        if b >> bit & 1:
            product ^= a
        a = a << 1 ^ (0x11B if a & 0x80 else 0)
    return product


def substitute(byte: int) -> int:
    """The S-box: an inverse, then an affine map."""
    inverse = next((b for b in range(256) if multiply(byte, b) == 1), 0)
    spread = inverse ^ inverse << 1 ^ inverse << 2 ^ inverse << 3 ^ inverse << 4
    return (spread ^ spread >> 8 ^ 0x63) & 0xFF


def source() -> str:
    """Entry 256 r + b is what byte b in row r adds to its column."""
    box = [substitute(byte) for byte in range(256)]
    weights = (2, 1, 1, 3)
    entries = [
        sum(multiply(value, weights[(out - row) % 4]) << 8 * out for out in range(4))
        for row in range(4)
        for value in box
    ]
    return array("uint32_t", "AES_TABLE", [f"0x{entry:08x}" for entry in entries])
