"""§6.4. Formulas and circuits, whose variables range over GF(p) itself, and their rules."""

from collections.abc import Callable, Iterator

from .algebra import BOUND, ONE, Number, Poly, Ring, deg, degree, grlex, renamed, x
from .encoding import NODES, Reader, Record, Ref, ascending
from .outcomes import Fault, must, well_formed
from .problems import Problem, System
from .rules import Proof

Points = Callable[[], list[Number]]  # takes the next record, which must be one


class InField(Problem):
    refuted: str  # the claim for which 1 is derived
    shown: str  # the other

    def require_shown(self, R: Ring, point: Points) -> None:
        raise NotImplementedError


def operate(R: Ring, node: Record, value: Callable[[int], Poly]) -> Poly:
    """The value of a node, or for an equation the difference of its sides."""
    name, [field] = node
    if name == "number":
        return R.constant(field)
    match name, [value(a) for a in field]:
        case "not", [a]:
            return R.minus(ONE, a)
        case "equal", [a, b]:
            return R.minus(a, b)
        case "ite", [c, a, b]:
            return R.sum([R.times(c, R.minus(a, b)), b])
    return (R.sum if name == "sum" else R.product)(map(value, field))


class Formula(InField):
    refuted, shown = "infeasible", "feasible"

    def __init__(self, reader: Reader, named: int, booleans: list[int], root: int, m: int) -> None:
        well_formed(ascending([*booleans, named]), "the booleans must be ascending variables")
        self.named, self.booleans, self.root = named, set(booleans), root
        self.nodes: list[Record] = []
        for term in range(named, named + m):
            name, [field] = reader.record(NODES)
            well_formed(name == "number" or all(a < term for a in field), "an argument is no earlier term")
            self.nodes.append((name, [field]))
        self.terms = named + m
        self.n = 2 * self.terms
        well_formed(root < self.terms, "the root is no term")

    def axioms(self, R: Ring, plain: bool) -> Iterator[Poly]:
        must(R.p, "a formula needs a finite field")
        for v in range(self.named):
            yield R.minus(x(v, 2), x(v)) if v in self.booleans else {}
            yield {}
        for i, node in enumerate(self.nodes, self.named):
            value = operate(R, node, x)
            if node[0] == "equal":
                yield R.times(x(i), value)
                yield R.sum([R.times(x(self.terms + i), value), x(i), R.constant(-1)])
            else:
                yield R.minus(x(i), value)
                yield {}
        yield R.minus(x(self.root), ONE)

    def require_shown(self, R: Ring, point: Points) -> None:
        values = [R.constant(c) for c in point()]
        must(len(values) == self.named, "a point needs a constant for each named variable")
        must(all(values[v] in ({}, ONE) for v in self.booleans), "a boolean is neither 0 nor 1")
        for node in self.nodes:
            value = operate(R, node, values.__getitem__)
            values.append(R.constant(not value) if node[0] == "equal" else value)
        must(values[self.root] == ONE, "the point is no model")


class Circuit(InField):
    refuted, shown = "unique", "not-unique"

    def __init__(self, reader: Reader, wires: int, outputs: int, inputs: int, m: int) -> None:
        well_formed(outputs + inputs <= wires, "there are too few wires")
        self.wires, self.outputs, self.inputs = wires, range(outputs), range(outputs, outputs + inputs)
        self.n = 2 * wires + outputs
        self.sides = System(reader, wires, m).polys
        well_formed(m % 3 == 0, "a constraint needs three sides")

    def constraints(self, R: Ring) -> Iterator[Poly]:
        for j in range(0, len(self.sides), 3):
            A, B, C = self.sides[j:j + 3]
            yield R.minus(R.times(A, B), C)

    def axioms(self, R: Ring, plain: bool) -> Iterator[Poly]:
        must(R.p, "a circuit needs a finite field")
        w = self.wires
        for f in self.constraints(R):
            yield f
            yield renamed(f, lambda v: v if v in self.inputs else w + v)
        yield R.minus(R.sum(R.times(x(2 * w + v), R.minus(x(v), x(w + v))) for v in self.outputs), ONE)

    def witness(self, R: Ring, values: list[Number]) -> list[Number]:
        must(len(values) == self.wires, "a point needs a constant for each wire")
        must(not any(R.value(f, values) for f in self.constraints(R)), "the point is no witness")
        return values

    def require_shown(self, R: Ring, point: Points) -> None:
        first = self.witness(R, point())
        second = self.witness(R, point())
        must(all(first[v] == second[v] for v in self.inputs), "the inputs differ")
        must(any(first[v] != second[v] for v in self.outputs), "the outputs are the same")


class FieldProof(Proof):
    def fermat(self, v: int, modulo: Ref | None = None) -> None:
        """Derive x^p − x, or its remainder."""
        R = self.R
        must(v < self.variables, "the variable does not exist")
        if modulo is None:
            if R.p >= BOUND:
                raise Fault("limit", "an exponent is 2^31 or more")
            self.lemmas.append(R.minus(x(v, R.p), x(v)))
            return
        g = self.cite(modulo)
        must(all(u == v for m in g for u, _ in m), "the divisor has another variable")
        must(g and deg(g) and g[((v, deg(g)),)] == 1, "the divisor is a constant, or is not monic")

        def remainder(f: Poly) -> Poly:
            return R.remainder(f, {((v, deg(g)),): g}, grlex)

        power = ONE
        for bit in f"{R.p:b}":
            power = remainder(R.product([power, power, x(v, int(bit))]))
        self.lemmas.append(remainder(R.minus(power, x(v))))

    def invert(self, f: Poly) -> None:
        """Derive f·(f·y − 1) for a new variable y."""
        R = self.R
        self.lemmas.append(R.times(self.written(f), R.minus(R.times(f, x(self.variables)), ONE)))
        self.variables += 1

    def bits(self, s: Ref, squares: list[Ref]) -> None:
        """From a sum of bits that cannot be a multiple of p, derive 1."""
        p = self.R.p
        allowed = {()} | {self.bit(self.cite(q)) for q in squares}
        must(self.cite(s).keys() <= allowed, "a term is no multiple of a bit")
        terms = {m: c - p if 2 * c > p else c for m, c in self.cite(s).items()}
        least = sum(c for m, c in terms.items() if not m or c < 0)
        greatest = sum(c for m, c in terms.items() if not m or c > 0)
        must((least - 1) // p == greatest // p, "the sum may be a multiple of p")
        self.lemmas.append(ONE)

    def bit(self, q: Poly) -> tuple[tuple[int, int], ...]:
        """The x of x² − x."""
        m = min(q, key=degree, default=())
        must(degree(m) == 1 and q == self.R.minus(x(m[0][0], 2), {m: 1}), "a square must be x^2 - x")
        return m
