"""§3. The tests for a prime."""

import math


def passes_miller_rabin(p: int, base: int) -> bool:
    s = ((p - 1) & (1 - p)).bit_length() - 1
    d = (p - 1) >> s
    return pow(base, d, p) == 1 or any(pow(base, d << r, p) == p - 1 for r in range(s))


def is_prime(p: int) -> bool:
    """These bases make the test exact below 2^64."""
    bases = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)
    return p in bases if p <= bases[-1] else all(passes_miller_rabin(p, base) for base in bases)


def jacobi(a: int, n: int) -> int:
    sign = 1
    while a := a % n:
        while a % 2 == 0:
            a //= 2
            sign *= -1 if n % 8 in (3, 5) else 1
        sign *= -1 if a % 4 == n % 4 == 3 else 1
        a, n = n, a
    return sign if n == 1 else 0


def passes_lucas(p: int) -> bool:
    """Whether t^(p + 1) = 1 modulo t² − P·t + 1, for the first P that would make that irreducible."""
    P = next(P for P in range(3, p) if jacobi(P * P - 4, p) != 1)
    a, b = 0, 1  # a·t + b
    for bit in f"{p + 1:b}":
        a, b = (P * a * a + 2 * a * b) % p, (b * b - a * a) % p
        if bit == "1":
            a, b = (P * a + b) % p, -a % p
    return (a, b) == (0, 1)


def is_large_prime(p: int) -> bool:
    return 2**63 < p < 2**4096 and p % 2 == 1 and math.isqrt(p) ** 2 != p and is_prime(p) and passes_lucas(p)
