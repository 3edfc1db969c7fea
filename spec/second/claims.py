"""§6. Claims and evidence."""

from collections.abc import Callable, Iterator

from . import counting, equivariant
from .algebra import ONE, Monomial, Number, Order, Poly, Ring, deg, degree, divides, h, lex, over, within, x
from .bases import by_leads, require_pairs, require_reduced
from .encoding import CLAIMS, PROBLEMS, RINGS, RULES, STEPS, Reader, Record, Ref
from .fields import Circuit, FieldProof, Formula, InField
from .outcomes import Fault, must, well_formed
from .primes import is_large_prime, is_prime
from .problems import Constraints, Graph, Problem, Relations, Symmetric, System
from .rules import Proof
from .theorems import Part, Theorem

KINDS: dict[str, Callable[..., Problem]] = {
    "system": System, "graph": Graph, "constraints": Constraints, "symmetric": Symmetric,
    "relations": Relations, "formula": Formula, "circuit": Circuit,
}
SYMMETRIC_CLAIMS = {"infeasible", "member", "feasible", "nonmember", "basis", "generators"}
CONCLUDING = {"implies", "counterexample", "least-sos-degree"}


class Certificate:
    def __init__(self, reader: Reader) -> None:
        """Read as far as the claim."""
        self.reader = reader
        reader.header()
        name, fields = reader.record(RINGS)
        self.R = reader.ring = Ring(name, *fields)
        well_formed(name != "GF" or is_prime(self.R.p), "p is not a prime")
        well_formed(name != "GF-large" or is_large_prime(self.R.p), "p is not a large prime")
        name, fields = reader.record(PROBLEMS)
        self.problem: Problem = KINDS[name](reader, *fields)
        self.claim, self.fields = reader.record(CLAIMS)
        well_formed(self.claim not in ("member", "completion") or self.fields[0], "the claim needs a target")
        well_formed(self.claim != "chromatic" or within(2, self.fields), "a chromatic polynomial has a third variable")
        self.theorem = self.read_theorem()
        rules = FieldProof if isinstance(self.problem, InField) else Proof
        self.proof: Proof = rules(self.R, self.theorem or self.problem)

    def read_theorem(self) -> Theorem | None:
        signs, polys = self.fields[-2:] if self.claim in CONCLUDING else ([], [])
        well_formed(len(signs) == len(polys), "each polynomial needs one sign")
        has_degree = self.claim == "least-sos-degree"
        well_formed(len(polys) <= 1 if has_degree else polys or self.claim not in CONCLUDING, "a wrong conclusion")
        if isinstance(self.problem, Relations) or isinstance(self.problem, Constraints) and self.claim in CONCLUDING:
            return Theorem(self.R, self.problem, list(zip(signs, polys)), not has_degree)
        return None

    def check(self) -> None:
        """Return only if the rest of the file proves the claim."""
        if isinstance(self.problem, InField):
            self.in_field(self.problem)
            return
        if isinstance(self.problem, Symmetric) and self.claim not in SYMMETRIC_CLAIMS:
            self.rules()
            raise Fault("wrong", "the claim is not for a symmetric problem")
        if self.claim not in ("infeasible", "feasible") and (self.claim in CONCLUDING) != bool(self.theorem):
            self.rules()
            raise Fault("wrong", "the claim is not for this problem")
        getattr(self, self.claim.replace("-", "_"))(*self.fields)
        self.evidence("end")

    def in_field(self, problem: InField) -> None:
        self.rules()
        must(self.claim in (problem.refuted, problem.shown), "the claim is not for this problem")
        if self.claim == problem.refuted:
            self.derived([ONE])
        else:
            problem.require_shown(self.R, lambda: self.constants(self.evidence("point")[1][0]))
        self.evidence("end")

    def own(self, *polys: Poly) -> None:
        must(within((self.theorem or self.problem).n, polys), "only own variables may be used here")

    def constants(self, polys: list[Poly]) -> list[Number]:
        must(within(0, polys), "a constant is expected")
        return [f.get((), 0) for f in polys]

    def plain_forms(self) -> Iterator[Poly]:
        return (self.theorem or self.problem).axioms(self.R, plain=True)

    def graph(self) -> Graph:
        if not isinstance(self.problem, Graph):
            raise Fault("wrong", "the problem is not a graph")
        return self.problem

    def indexed(self, order: Order = lex) -> equivariant.Indexed:
        if not isinstance(self.problem, Symmetric):
            raise Fault("wrong", "the problem is not symmetric")
        must(order is lex, "the order of an equivariant basis must be lex")
        return equivariant.Indexed(self.R, self.problem.families)

    def rules(self) -> None:
        """Apply all the rules, and stop at the record after them."""
        self.step: Record | None = self.reader.record(STEPS)
        while self.step[0] in RULES:
            self.proof.apply(*self.step)
            self.step = self.reader.record(STEPS)
        must(not self.proof.branches, "a case is still open")

    def evidence(self, *names: str) -> Record:
        """Take the next record, which must have one of the names."""
        (name, fields), self.step = self.step or self.reader.record(STEPS), None
        must(name in names, f"found {name} in place of {' or '.join(names)}")
        return name, fields

    def derived(self, needed: list[Poly]) -> None:
        _, [refs] = self.evidence("derived")
        must(len(refs) == len(needed), f"{len(needed)} polynomials are needed, and {len(refs)} are cited")
        for j, (g, f) in enumerate(zip(refs, needed)):
            must(self.proof.congruent(self.proof.cite(g), f), f"polynomial {j} is not the one needed")

    def outside(self, f: Poly) -> None:
        name, fields = self.evidence("point", "assignment", "groebner")
        if name == "point":
            must(self.R.value(f, self.point(*fields)), "the target is 0 at the point")
        elif name == "groebner" and isinstance(self.problem, Symmetric):
            indexed = self.indexed(fields[0])
            elements = indexed.test([self.proof.cite(g) for g in fields[1]], self.proof.axioms)
            must(indexed.remainder(f, elements), "the target leaves no remainder")
        elif name == "groebner":
            must(self.R.remainder(f, self.groebner(*fields), fields[0]), "the target leaves no remainder")
        elif isinstance(self.problem, Constraints):
            point = [self.problem.domain[a] for a in self.assignment(*fields)]
            must(self.R.value(f, point), "the target is 0 at the assignment")
        else:
            must(self.claim == "feasible", "an assignment does not show this claim")
            self.assignment(*fields)

    def point(self, coordinates: list[Poly]) -> list[Number]:
        must(isinstance(self.problem, System), "the problem is not a system")
        must(len(coordinates) == self.problem.n, "a point needs a constant for each variable")
        point = self.constants(coordinates)
        must(not any(self.R.value(f, point) for f in self.proof.axioms), "an axiom is not 0 at the point")
        return point

    def assignment(self, a: list[int], k: int | None = None) -> list[int]:
        problem = self.problem
        must(len(a) == problem.n, "an assignment needs a value for each variable")
        if isinstance(problem, Constraints):
            must(all(i < len(problem.domain) for i in a), "a position is not in the domain")
            must(all(problem.holds(constraint, a) for constraint in problem.constraints), "a constraint fails")
        else:
            graph = self.graph()
            must(all(colour < (graph.k if k is None else k) for colour in a), "a colour is too high")
            must(all(a[u] != a[v] for u, v in graph.edges), "the ends of an edge have one colour")
        return a

    def representatives(self) -> list[int]:
        """Take a colouring, and give for each vertex the last vertex of its colour."""
        colours = self.assignment(*self.evidence("assignment")[1])
        last = {colour: v for v, colour in enumerate(colours)}
        return [last[colour] for colour in colours]

    def groebner(self, order: Order, refs: list[Ref]) -> dict[Monomial, Poly]:
        return self.basis_test(order, [self.proof.cite(g) for g in refs])

    def basis_test(self, order: Order, elements: list[Poly]) -> dict[Monomial, Poly]:
        """Test that the elements are a Gröbner basis of an ideal that holds I, and give them by leading monomial."""
        R = self.R
        must(R.name != "Z", "a basis needs a field")
        self.own(*elements)
        led = by_leads(order, elements)
        basis = dict(led)
        must(not any(R.remainder(f, basis, order) for f in self.plain_forms()), "an axiom leaves a remainder")
        require_pairs(R, order, led)
        return basis

    # The claims. Each tests its own fields, applies the rules, and takes its evidence.

    def infeasible(self) -> None:
        if self.theorem:
            self.implies()
        else:
            self.member([ONE])

    def feasible(self) -> None:
        if self.theorem:
            self.counterexample()
        else:
            self.nonmember(ONE)

    def member(self, targets: list[Poly]) -> None:
        self.own(*targets)
        self.rules()
        self.derived(targets)

    def nonmember(self, f: Poly) -> None:
        self.own(f)
        self.rules()
        self.outside(f)

    def basis(self, order: Order, elements: list[Poly]) -> None:
        self.member(elements)
        if isinstance(self.problem, Symmetric):
            indexed = self.indexed(order)
            indexed.test(elements, self.proof.axioms)
            indexed.require_reduced(elements)
            return
        self.basis_test(order, elements)
        leads = [max(g, key=order) for g in elements]
        for g in elements:
            require_reduced(leads, g)

    def count(self, n: int | None = None) -> None:
        self.rules()
        name, fields = self.evidence("groebner", "order", "affine")
        if name == "groebner":
            must(counting.dimension(self.groebner(*fields), self.problem.n) == n, "the quotient has another dimension")
        elif name == "order":
            graph = self.graph()
            count = counting.colourings(graph, fields[0], {(): graph.k}, {})
            must(count.get((), 0) == n, "the sweep gives another count")
        elif isinstance(self.problem, Constraints) and self.problem.boolean:
            must(counting.affine(self.problem) == n, "elimination gives another count")
        else:
            raise Fault("wrong", "the problem is not one of Boolean constraints")

    def chromatic(self, P: Poly) -> None:
        self.rules()
        _, [order] = self.evidence("order")
        graph = self.graph()
        must(self.R.name == "Q" and graph.k == 1, "a chromatic polynomial is stated over Q, with one colour")
        must(counting.chromatic(graph, order) == P, "the sweep gives another polynomial")

    def completion(self, targets: list[Poly]) -> None:
        R, a = self.R, self.proof.axioms
        m = len(a)
        self.rules()
        _, [U, V] = self.evidence("matrices")
        must(isinstance(self.problem, System) and len(targets) <= m, "a completion needs a system, and few targets")
        must(all(len(rows) == m for rows in [U, V, *U, *V]), "the matrices must be m by m")
        self.own(*targets, *(entry for row in U + V for entry in row))

        def times_u(row: list[Poly]) -> list[Poly]:
            return [R.sum(R.times(f, g) for f, g in zip(row, column)) for column in zip(*U)]

        must(times_u(a) == targets + [{}] * (m - len(targets)), "the axioms times U are not the targets")
        identity = [[ONE if i == j else {} for j in range(m)] for i in range(m)]
        must([times_u(row) for row in V] == identity, "V times U is not the identity")

    def generators(self, r: int) -> None:
        self.rules()
        indexed = self.indexed()
        _, [refs] = self.evidence("independent")
        must(len(refs) == r, f"{r} polynomials are needed, and {len(refs)} are cited")
        indexed.require_independent([self.proof.cite(g) for g in refs], self.proof.axioms)

    def unique(self) -> None:
        self.rules()
        k, representative = self.graph().k, self.representatives()
        g = [self.R.minus(x(v), x(r)) for v, r in enumerate(representative)]
        rs = sorted(set(representative), reverse=True)
        for j, r in enumerate(rs, 1):
            g[r] = h(k + 1 - j, rs[:j]) if j > 1 else self.R.minus(x(r, k), ONE)
        self.derived(g)

    def not_unique(self) -> None:
        self.rules()
        self.graph()
        must(self.representatives() != self.representatives(), "the colourings have the same classes")

    def least_colors(self, c: int) -> None:
        self.rules()
        graph = self.graph()
        must(graph.k == (c - 1 if c >= 2 else 1), "the graph's k is not one below the claim's")
        must(c <= graph.n, "there are more colours than vertices")
        _, [colours] = self.evidence("assignment")
        self.assignment(colours, c)
        if c >= 2:
            self.derived([ONE])

    def flat(self) -> int:
        """Apply the one rule, and give its degree."""
        _, fields = self.step = self.reader.record(STEPS)
        self.evidence("combine")
        self.proof.combine(*fields)
        summands = [(beta, self.proof.cite(g)) for g, beta in fields[0]]
        return max((deg(beta) + deg(g) for beta, g in summands if beta and g), default=0)

    def functional(self, d: int) -> Poly:
        L: Poly = self.evidence("functional")[1][0]
        self.own(L)
        must(L.get(()) == 1, "the functional must send 1 to 1")
        for f in filter(None, self.plain_forms()):
            # The coefficient of m in this is L(m·f).
            values = self.R.collect((over(t, n), a * c) for n, c in f.items() for t, a in L.items() if divides(n, t))
            must(min(map(degree, values), default=d) + deg(f) >= d, "the functional is not 0 on a multiple of an axiom")
        return L

    def least_degree(self, d: int) -> None:
        must(d == self.flat(), "the degree is not d")
        self.derived([ONE])
        self.functional(d)

    def squares(self, weights: list[Poly], roots: list[Poly]) -> Poly:
        R = self.R
        must(R.name == "Q", "squares need the ring Q")
        must(len(weights) == len(roots), "each square needs one weight")
        must(all(c >= 0 for c in self.constants(weights)), "a weight is negative")
        self.own(*roots)
        return R.sum(R.product([c, q, q]) for c, q in zip(weights, roots))

    def nonnegative(self, f: Poly) -> None:
        self.own(f)
        self.rules()
        self.derived([self.R.minus(f, self.squares(*self.evidence("squares")[1]))])

    def cone(self) -> list[Part]:
        """Take a cone, and then its sum."""
        assert self.theorem
        parts: list[Part] = self.evidence("cone")[1][0]
        sums = [self.squares(weights, roots) for _, weights, roots in parts]
        self.derived([self.theorem.cone(parts, sums)])
        return parts

    def implies(self, *_conclusion: object) -> None:
        self.rules()
        if self.step and self.step[0] == "cone":
            self.cone()
        else:
            self.derived([ONE])

    def counterexample(self, *_conclusion: object) -> None:
        assert self.theorem
        self.rules()
        if isinstance(self.problem, Constraints):
            positions = self.assignment(*self.evidence("assignment")[1])
            self.theorem.require_solution([self.problem.domain[a] for a in positions])
            return
        name, fields = self.evidence("point", "groebner")
        if name == "point":
            must(len(fields[0]) == self.problem.n, "a point needs a constant for each named variable")
            self.theorem.require_solution(self.constants(fields[0]))
        else:
            must(not self.theorem.real, "a basis shows no real solution")
            must(self.R.remainder(ONE, self.groebner(*fields), fields[0]), "1 leaves no remainder")

    def least_sos_degree(self, d: int, *_conclusion: object) -> None:
        assert self.theorem
        must(self.flat() <= d, "the degree is above d")
        self.theorem.require_identity(self.cone(), d)
        self.theorem.require_positive(self.functional(d), d)
