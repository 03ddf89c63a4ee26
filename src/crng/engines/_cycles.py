"""The cycles of z -> (a z + c) mod m."""

from collections import Counter
from itertools import count
from math import gcd, lcm

_SMALL_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)


def _is_prime(n: int) -> bool:
    """Miller and Rabin's test, for n without small factors. These bases settle all n < 2^64."""
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    for base in _SMALL_PRIMES:
        powers = [pow(base, (n - 1) >> shift, n) for shift in range(1, twos + 1)]
        if powers[-1] != 1 and n - 1 not in powers:
            return False
    return True


def _divisor(n: int) -> int:
    """A proper divisor of a composite, by Pollard's rho."""
    for shift in count(1):
        slow, fast, found = 2, 2, 1
        while found == 1:
            slow = (slow * slow + shift) % n
            fast = ((fast * fast + shift) ** 2 + shift) % n
            found = gcd(slow - fast, n)
        if found != n:
            break
    return found


def factors(n: int) -> Counter[int]:
    """The primes of 1 <= n <= 2^64, with their powers."""
    if n == 1:
        return Counter()
    divisor = next((prime for prime in _SMALL_PRIMES if n % prime == 0), None)
    if divisor == n or (divisor is None and _is_prime(n)):
        return Counter({n: 1})
    divisor = divisor or _divisor(n)
    return factors(divisor) + factors(n // divisor)


def leap(a: int, c: int, m: int, steps: int) -> tuple[int, int]:
    """The multiplier and increment of so many steps at once."""
    if a < 2:
        return (a, c * (steps if a else 1) % m) if steps else (1, 0)
    power = pow(a, steps, m * (a - 1))
    return power % m, c * ((power - 1) // (a - 1)) % m


def has_full_period(a: int, c: int, m: int) -> bool:
    """Hull and Dobell, 1962."""
    divisors = [*factors(m), 4] if m % 4 == 0 else factors(m)
    return gcd(c, m) == 1 and all((a - 1) % divisor == 0 for divisor in divisors)


def period(a: int, c: int, m: int, z: int) -> int:
    """The least common multiple of the periods modulo each prime power q = p^e of m."""
    result = 1
    for p, e in factors(m).items():
        q = p**e
        if a % p == 0:
            continue  # every seed falls into one fixed point
        # The maps form a group of order q^2 (p - 1) / p, so the period divides q^2 (p - 1).
        length = q * q * (p - 1)
        for prime in [p, *factors(p - 1)]:
            while length % prime == 0:
                a_n, c_n = leap(a, c, q, length // prime)
                if (a_n * z + c_n - z) % q:
                    break
                length //= prime
        result = lcm(result, length)
    return result


def good_seed(entropy: int, c: int, m: int) -> int:
    """A seed from random bits. A multiplicative generator gets one prime to m."""
    seed = entropy % m
    while c == 0 and gcd(seed, m) != 1:
        seed = (seed + 1) % m
    return seed
