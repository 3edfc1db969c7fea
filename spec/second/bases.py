"""§6. The parts of the basis test."""

from collections.abc import Iterable
from itertools import combinations

from .algebra import Monomial, Order, Poly, Ring, divides, over
from .outcomes import must

Led = list[tuple[Monomial, Poly]]  # polynomials, each after its leading monomial


def by_leads(order: Order, elements: list[Poly]) -> Led:
    """The elements, which must be monic."""
    must(all(elements), "an element is 0")
    led = [(max(g, key=order), g) for g in elements]
    must(all(g[m] == 1 for m, g in led), "a leading coefficient is not 1")
    return led


def require_pairs(R: Ring, order: Order, led: Led) -> None:
    basis = dict(led)
    for (m, f), (n, g) in combinations(led, 2):
        if over(m, n) != m:  # Buchberger: a pair with coprime leading monomials needs no test
            s = R.minus(R.times({over(n, m): 1}, f), R.times({over(m, n): 1}, g))
            must(not R.remainder(s, basis, order), "an S-polynomial leaves a remainder")


def require_reduced(leads: Iterable[Monomial], g: Poly) -> None:
    """The leads include that of g, which divides itself."""
    must(sum(divides(lead, m) for lead in leads for m in g) == 1, "the basis is not reduced")
