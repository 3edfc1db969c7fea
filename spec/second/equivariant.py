"""§6. Symmetric ideals: equivariant bases, and the least number of generators."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from .algebra import Monomial, Poly, Ring, degree, grlex, renamed
from .bases import Led, by_leads, require_pairs, require_reduced
from .outcomes import must


@dataclass
class Indexed:
    """The polynomials in so many families of variables."""
    R: Ring
    families: int

    def order(self, m: Monomial) -> list[tuple[int, int, int]]:
        """Lex, with a higher index greater, and then an earlier family."""
        return sorted(((v // self.families, -(v % self.families), e) for v, e in m), reverse=True)

    def indices(self, f: Poly) -> list[int]:
        return sorted({v // self.families for m in f for v, _ in m})

    def moved(self, f: Poly, images: Sequence[int] | Mapping[int, int]) -> Poly:
        return renamed(f, lambda v: images[v // self.families] * self.families + v % self.families)

    def packed(self, f: Poly) -> Poly:
        return self.moved(f, {index: i for i, index in enumerate(self.indices(f))})

    def shifts(self, elements: list[Poly], n: int) -> Led:
        """Those of packed polynomials, within the first n indices."""
        moved = [self.moved(g, images) for g in elements for images in combinations(range(n), len(self.indices(g)))]
        return by_leads(self.order, moved)

    def remainder(self, f: Poly, elements: list[Poly]) -> Poly:
        """That of f, once it is packed, by the shifts of packed polynomials."""
        return self.R.remainder(self.packed(f), dict(self.shifts(elements, len(self.indices(f)))), self.order)

    def test(self, elements: list[Poly], axioms: list[Poly]) -> list[Poly]:
        """The equivariant basis test. It gives the elements, packed."""
        elements = [self.packed(g) for g in elements]
        widest = max((len(self.indices(g)) for g in elements), default=0)
        require_pairs(self.R, self.order, self.shifts(elements, 2 * widest - 1))
        for g in elements:
            width = len(self.indices(g))
            for i in range(1, width):
                exchanged = self.moved(g, [*range(i - 1), i, i - 1, *range(i + 1, width)])
                must(not self.remainder(exchanged, elements), "the ideal of the shifts is not symmetric")
        must(not any(self.remainder(f, elements) for f in axioms), "an axiom leaves a remainder")
        return elements

    def require_reduced(self, elements: list[Poly]) -> None:
        must(all(g == self.packed(g) for g in elements), "an element skips an index")
        for g in elements:
            require_reduced([lead for lead, _ in self.shifts(elements, len(self.indices(g)))], g)

    def type(self, m: Monomial) -> Monomial:
        powers = dict(m)

        def exponents(index: int) -> list[int]:
            return [powers.get(index * self.families + family, 0) for family in range(self.families)]

        ranked = sorted(self.indices({m: 1}), key=exponents, reverse=True)
        [image] = self.moved({m: 1}, {index: i for i, index in enumerate(ranked)})
        return image

    def require_independent(self, cited: list[Poly], axioms: list[Poly]) -> None:
        d = min((degree(m) for f in axioms for m in f), default=None)
        images = [self.R.collect((self.type(m), c) for m, c in f.items() if degree(m) == d) for f in cited]
        leads = {max(image, key=grlex) for image in images if image}
        must(len(leads) == len(cited), "the images under T must have distinct leading monomials")
