"""§5. Rules."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from .algebra import BOUND, ONE, Monomial, Poly, Ring, degree, renamed, within, x
from .encoding import AXIOM, LEMMA, Ref
from .outcomes import Fault, must
from .problems import Problem, Symmetric

Summands = list[tuple[Ref, Poly]]


@dataclass
class Branch:
    """The cases that are still to come, and the state that each starts from."""
    factors: Iterator[Poly]
    lemmas: int
    variables: int
    rewrites: dict[int, tuple[int, int]]


class Proof:
    def __init__(self, R: Ring, problem: Problem) -> None:
        self.R = R
        self.families = problem.families if isinstance(problem, Symmetric) else None
        self.axioms = list(problem.axioms(R, plain=False))
        self.axiom_set = {frozenset(f.items()) for f in self.axioms}
        self.lemmas: list[Poly | None] = []  # None once forgotten
        self.variables = self.undefined = problem.n + problem.helpers
        self.rewrites: dict[int, tuple[int, int]] = {}  # v: (a, b) for x_v^a → x_v^b
        self.branches: list[Branch] = []

    def apply(self, name: str, fields: list[Any]) -> None:
        must(not self.families or name in ("combine", "forget", "rename"), "the rule is not for a symmetric problem")
        must(hasattr(self, name), "the rule is only for a formula or a circuit")
        getattr(self, name)(*fields)

    def cite(self, ref: Ref) -> Poly:
        kind, i = ref
        polys: list[Sequence[Poly | None]] = [self.axioms, self.lemmas]
        if i >= len(polys[kind]) or (f := polys[kind][i]) is None:
            raise Fault("wrong", f"{'lemma' if kind == LEMMA else 'axiom'} {i} is not available")
        return f

    def written(self, f: Poly) -> Poly:
        must(within(self.variables, [f]), "a variable does not exist")
        return f

    def rewrite(self, f: Poly) -> Poly:
        def exponent(v: int, e: int) -> int:
            a, b = self.rewrites.get(v, (BOUND, 0))
            return b + (e - b) % (a - b) if e >= a else e
        return self.R.collect((tuple((v, r) for v, e in m if (r := exponent(v, e))), c) for m, c in f.items())

    def congruent(self, p: Poly, q: Poly) -> bool:
        return not self.rewrite(self.R.minus(p, q))

    def conclude(self, total: Poly, result: Poly | None) -> None:
        must(result is None or self.congruent(self.written(result), total), "the sum is not the stated result")
        self.lemmas.append(self.rewrite(total) if result is None else result)

    def combine(self, summands: Summands, result: Poly | None = None) -> None:
        """Derive Σ β·g."""
        self.conclude(self.R.sum(self.R.times(self.written(beta), self.cite(g)) for g, beta in summands), result)

    def orbit(self, generators: list[list[int]], summands: Summands, result: Poly | None = None) -> None:
        """Derive the sum, over each term c·m of each β, of c·Σ m′·f′ over the orbit of (m, f)."""
        must(all(sorted(s) == list(range(self.undefined)) for s in generators), "a generator is not a permutation")
        must(all(kind == AXIOM for (kind, _), _ in summands), "an orbit must start from an axiom")

        def image(s: list[int], m: Monomial) -> Monomial:
            return tuple(sorted((s[v] if v < len(s) else v, e) for v, e in m))

        def products(f: Poly, beta: Poly) -> Iterator[Poly]:
            for start, c in beta.items():
                pairs = [(start, frozenset(f.items()))]
                seen = set(pairs)
                for m, g in pairs:  # the list grows until it is closed
                    must(g in self.axiom_set, "an image of an axiom is not an axiom")
                    yield self.R.times({m: c}, dict(g))
                    new = {(image(s, m), frozenset((image(s, n), d) for n, d in g)) for s in generators} - seen
                    seen |= new
                    pairs += new

        self.conclude(self.R.sum(p for f, beta in summands for p in products(self.cite(f), self.written(beta))), result)

    def branch(self, p: Ref, factors: list[Poly]) -> None:
        """From p ≡ g_1⋯g_s, assume each g_j in turn."""
        must(factors, "a branch needs a case")
        product = ONE
        for g in factors:
            product = self.rewrite(self.R.times(product, self.written(g)))
        must(self.congruent(product, self.cite(p)), "the factors do not multiply to the polynomial cited")
        self.branches.append(Branch(iter(factors[1:]), len(self.lemmas), self.variables, dict(self.rewrites)))
        self.lemmas.append(factors[0])

    def close(self, one: Ref) -> None:
        """From 1 in this case go on to the next, and from 1 in the last derive 1."""
        must(self.branches, "no case is open")
        must(self.congruent(self.cite(one), ONE), "a case must close with 1")
        branch = self.branches[-1]
        del self.lemmas[branch.lemmas:]
        self.variables, self.rewrites = branch.variables, dict(branch.rewrites)
        g = next(branch.factors, None)
        if g is None:
            self.branches.pop()
        self.lemmas.append(ONE if g is None else g)

    def define(self, p: Poly) -> None:
        """Derive p − y for a new variable y."""
        self.lemmas.append(self.R.minus(self.written(p), x(self.variables)))
        self.variables += 1

    def reduce(self, refs: list[Ref]) -> None:
        """From x^a − x^b, rewrite x^a → x^b."""
        for g in map(self.cite, refs):
            must(len(g) == 2, "a rewrite must be x^a - x^b")
            low, high = sorted(g, key=degree)
            v, a, b = high[0][0], degree(high), degree(low)
            must(g == self.R.minus(x(v, a), x(v, b)), "a rewrite must be x^a - x^b")
            self.rewrites[v] = a, b

    def forget(self, refs: list[Ref]) -> None:
        """Make lemmas unavailable."""
        for kind, i in refs:
            must(kind == LEMMA, "an axiom cannot be forgotten")
            self.cite((kind, i))
            self.lemmas[i] = None

    def rename(self, g: Ref, images: list[int]) -> None:
        """From g derive its image under a permutation of the indices."""
        if self.families is None:
            raise Fault("wrong", "the problem is not symmetric")
        must(sorted(images) == list(range(len(images))), "the images are not a permutation")
        families = self.families

        def image(v: int) -> int:
            index, family = divmod(v, families)
            return images[index] * families + family if index < len(images) else v

        self.lemmas.append(renamed(self.cite(g), image))
