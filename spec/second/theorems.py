"""§4 and §6.3. Relations, with the negations of those of a conclusion."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations_with_replacement

from .algebra import ONE, Number, Poly, Ring, degree, monomial, times, within, x
from .outcomes import must
from .problems import Constraints, Problem, Relations

Relation = tuple[str, Poly]
Part = tuple[list[int], list[Poly], list[Poly]]  # factors, weights and roots

NEGATION = {"=": "!=", "!=": "=", ">=": ">", ">": ">="}
INEQUALITIES = (">=", ">")


def deg(f: Poly) -> int:
    return max(map(degree, f), default=0)


def semidefinite(matrix: list[list[Fraction]]) -> bool:
    while matrix:
        pivot, *rest = matrix[0]
        if pivot < 0 or pivot == 0 and any(rest):
            return False
        matrix = [[a - row[0] * b / (pivot or 1) for a, b in zip(row[1:], rest)] for row in matrix[1:]]
    return True


class Theorem(Problem):
    def __init__(self, R: Ring, base: Relations | Constraints, conclusion: list[Relation], inverses: bool) -> None:
        self.R, self.base, self.inverses = R, base, inverses
        self.real = base.real if isinstance(base, Relations) else R.name == "Q"
        self.relations = list(base.relations) if isinstance(base, Relations) else []
        self.hypotheses = len(self.relations)
        for sign, f in conclusion:
            must(within(base.n, [f]), "a conclusion must be in the named variables")
            self.relations.append((NEGATION[sign], R.minus({}, f) if sign in INEQUALITIES else f))
        must(self.real or all(sign not in INEQUALITIES for sign, _ in self.relations), "the variables are not real")
        added = sum(self.has_helper(sign) for sign, _ in self.relations)
        self.n = base.n + added if isinstance(base, Relations) else base.n
        self.helpers = base.n + base.helpers + added - self.n

    def has_helper(self, sign: str) -> bool:
        return self.inverses and sign in ("!=", ">")

    def axioms(self, R: Ring, plain: bool) -> Iterator[Poly]:
        yield from self.base.axioms(R, plain)
        helper = self.base.n + self.base.helpers
        for sign, f in self.relations:
            if self.has_helper(sign):
                yield R.minus(R.times(f, x(helper)), ONE)
                helper += 1
            else:
                yield f if sign == "=" else {}

    def require_solution(self, point: Sequence[Number]) -> None:
        for sign, f in self.relations:
            a = self.R.value(f, point).get((), 0)
            must({"=": a == 0, "!=": a != 0, ">=": a >= 0, ">": a > 0}[sign], "a relation fails at the point")

    def cone(self, parts: list[Part], sums: list[Poly]) -> Poly:
        """The sum of the parts, given the sum of the squares of each."""
        R = self.R
        must(self.real, "a cone needs real variables")
        products, positive = [], False
        for (factors, weights, roots), total in zip(parts, sums):
            must(all(i < len(self.relations) for i in factors), "a factor is no relation")
            relations = [self.relations[i] for i in factors]
            signs = {sign for sign, _ in relations}
            must("=" not in signs, "a factor is an equation")
            products.append(R.product([total, *(R.times(g, g) if sign == "!=" else g for sign, g in relations)]))
            positive |= ">=" not in signs and any(c and q and within(0, [q]) for c, q in zip(weights, roots))
        must(positive, "no part is positive")
        return R.sum(products)

    def require_identity(self, parts: list[Part], d: int) -> None:
        for i, (sign, _) in enumerate(self.relations):
            must(sign in INEQUALITIES or sign == "=" and i < self.hypotheses, "a relation has no place in the claim")
        for factors, weights, roots in parts:
            must(len(factors) <= 1, "a part has a product")
            must(not factors or factors[0] < self.hypotheses or within(0, roots), "the target has a multiplier")
            g = self.relations[factors[0]][1] if factors else ONE
            must(all(2 * deg(q) + deg(g) <= d for c, q in zip(weights, roots) if c and q), "a square is above d")

    def require_positive(self, L: Poly, d: int) -> None:
        tests = [(">", ONE, max(d - 1, 0) // 2)]
        for i, (sign, g) in enumerate(self.relations):
            if sign in INEQUALITIES and deg(g) < d:
                tests.append((sign, g, (d - 1 - deg(g)) // 2 if i < self.hypotheses else 0))
        for sign, g, e in tests:
            basis = [monomial(m) for k in range(e + 1) for m in combinations_with_replacement(range(self.base.n), k)]
            matrix = [[Fraction(sum(c * L.get(times(m, times(u, v)), 0) for m, c in g.items())) for v in basis]
                      for u in basis]
            must(sign == ">=" or matrix[0][0] > 0, "the functional is not positive on a strict inequality")
            must(semidefinite(matrix), "a matrix of moments is not positive semidefinite")
