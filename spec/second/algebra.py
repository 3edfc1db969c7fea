"""Monomials and polynomials."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations_with_replacement
from typing import Any

from .outcomes import Fault

BOUND = 2**31  # on indices, variables and exponents

Number = int | Fraction
Monomial = tuple[tuple[int, int], ...]  # (variable, exponent), by ascending variable
Term = tuple[Monomial, Number]
Poly = dict[Monomial, Number]  # with no coefficient 0, and never changed once made
Order = Callable[[Monomial], Any]  # a sort key

ONE: Poly = {(): 1}


def degree(m: Monomial) -> int:
    return sum(e for _, e in m)


def monomial(variables: Iterable[int]) -> Monomial:
    return tuple(sorted(Counter(variables).items()))


def times(m: Monomial, n: Monomial) -> Monomial:
    powers = dict(m)
    for v, e in n:
        powers[v] = powers.get(v, 0) + e
        if powers[v] >= BOUND:
            raise Fault("limit", "a product has an exponent of 2^31 or more")
    return tuple(sorted(powers.items()))


def divides(m: Monomial, n: Monomial) -> bool:
    powers = dict(n)
    return all(e <= powers.get(v, 0) for v, e in m)


def over(m: Monomial, n: Monomial) -> Monomial:
    """m / gcd(m, n)."""
    powers = dict(n)
    return tuple((v, e - powers.get(v, 0)) for v, e in m if e > powers.get(v, 0))


def lex(m: Monomial) -> Monomial:
    return tuple((-v, e) for v, e in m)


def grlex(m: Monomial) -> tuple[int, Monomial]:
    return degree(m), lex(m)


def grevlex(m: Monomial) -> tuple[int, Monomial]:
    return degree(m), tuple((-v, -e) for v, e in reversed(m))


ORDERS: dict[str, Order] = {"lex": lex, "grlex": grlex, "grevlex": grevlex}


def eliminating(digits: str) -> Order:
    """Lex, with the variables whose digit is 1 in front of the others."""
    return lambda m: (lex(tuple((v, e) for v, e in m if digits[v:v + 1] == "1")), lex(m))


def renamed(f: Poly, image: Callable[[int], int]) -> Poly:
    """f with an image in the place of each variable. They must have distinct images."""
    g = {tuple(sorted((image(v), e) for v, e in m)): c for m, c in f.items()}
    if not within(BOUND, [g]):
        raise Fault("limit", "a variable is renamed to 2^31 or more")
    return g


def x(v: int, e: int = 1) -> Poly:
    return {((v, e),): 1} if e else ONE


def h(d: int, variables: Sequence[int]) -> Poly:
    """The sum of all monomials of degree d in the variables."""
    return {monomial(m): 1 for m in combinations_with_replacement(variables, d)}


def deg(f: Poly) -> int:
    return max(map(degree, f))


def within(n: int, polys: Iterable[Poly]) -> bool:
    """Whether the polynomials use only the first n variables."""
    return all(v < n for f in polys for m in f for v, _ in m)


@dataclass
class Ring:
    """The polynomials over GF(p), Q or Z."""
    name: str
    p: int = 0

    def collect(self, terms: Iterable[Term]) -> Poly:
        f: Poly = {}
        for m, c in terms:
            f[m] = f.get(m, 0) + c
        return {m: r for m, c in f.items() if (r := c % self.p if self.p else c)}

    def constant(self, c: Number) -> Poly:
        return self.collect([((), c)])

    def inverse(self, a: int) -> Poly:
        return self.constant(pow(a, -1, self.p) if self.p else Fraction(1, a))

    def sum(self, polys: Iterable[Poly]) -> Poly:
        return self.collect(term for f in polys for term in f.items())

    def minus(self, f: Poly, g: Poly) -> Poly:
        return self.sum([f, {m: -c for m, c in g.items()}])

    def times(self, f: Poly, g: Poly) -> Poly:
        return self.collect((times(m, n), c * d) for m, c in f.items() for n, d in g.items())

    def product(self, polys: Iterable[Poly]) -> Poly:
        f = ONE
        for g in polys:
            f = self.times(f, g)
        return f

    def value(self, f: Poly, point: Sequence[Any]) -> Poly:
        """The constant that f is at the point."""
        return self.collect(((), c * math.prod(pow(point[v], e, self.p or None) for v, e in m)) for m, c in f.items())

    def remainder(self, f: Poly, basis: dict[Monomial, Poly], order: Order) -> Poly:
        """The remainder of f by monic polynomials, each under its leading monomial."""
        f, rest = dict(f), {}
        while f:
            m = max(f, key=order)
            lead = next((lead for lead in basis if divides(lead, m)), None)
            if lead is None:
                rest[m] = f.pop(m)
            else:
                f = self.minus(f, self.times({over(m, lead): f[m]}, basis[lead]))
        return rest
