"""§3 and §4. Problems and their axioms."""

from collections.abc import Iterator

from .algebra import BOUND, ONE, Poly, Ring, within, x
from .encoding import CONSTRAINTS, Packed, Reader, Record, ascending
from .outcomes import must, well_formed


class Problem:
    n: int  # the number of own variables
    helpers = 0

    def axioms(self, R: Ring, plain: bool) -> Iterator[Poly]:
        """The axioms in order, or their plain forms."""
        raise NotImplementedError


class System(Problem):
    def __init__(self, reader: Reader, n: int, m: int) -> None:
        self.n = n
        self.polys: list[Poly] = []
        for _ in range(m):
            _name, [f] = reader.record({"axiom": ["axiom"]})
            well_formed(within(n, [f]), "a variable has no name")
            self.polys.append(f)

    def axioms(self, R: Ring, plain: bool) -> Iterator[Poly]:
        return iter(self.polys)


class Symmetric(Problem):
    def __init__(self, reader: Reader, families: int, m: int) -> None:
        self.n, self.families = BOUND, families
        self.polys = System(reader, BOUND, m).polys

    def axioms(self, R: Ring, plain: bool) -> Iterator[Poly]:
        must(R.name != "Z", "a symmetric ideal needs a field")
        return iter(self.polys)


class Relations(Problem):
    """Its axioms are those of a Theorem."""

    def __init__(self, reader: Reader, n: int, real: int, signs: list[str], m: int) -> None:
        well_formed(real < 2, "real must be 0 or 1")
        self.n, self.real = n, bool(real)
        polys = System(reader, n, m).polys
        well_formed(len(signs) == m, "each polynomial needs one sign")
        self.relations = list(zip(signs, polys))

    def axioms(self, R: Ring, plain: bool) -> Iterator[Poly]:
        must(R.name == "Q" if self.real else R.name != "Z", "relations need a field, and real ones Q")
        return iter([])


class Graph(Problem):
    def __init__(self, reader: Reader, n: int, k: int, edges: bytes) -> None:
        well_formed(k >= 1, "a graph needs a colour")
        self.n, self.k = n, k
        self.edges: list[tuple[int, int]] = []
        packed, u, v = Packed(edges), 0, 0
        while packed.rest:
            if step := packed.varint():
                u = v = u + step
            v += packed.varint() + 1
            well_formed(v < n, "an edge leaves the graph")
            self.edges.append((u, v))

    def axioms(self, R: Ring, plain: bool) -> Iterator[Poly]:
        k = self.k
        must(R.name != "Z" and R.constant(k), "a graph needs a field whose characteristic does not divide k")
        for v in range(self.n):
            yield R.minus(x(v, k), ONE)
        for u, v in self.edges:
            yield R.sum(R.times(x(u, k - 1 - i), x(v, i)) for i in range(k))


class Constraints(Problem):
    def __init__(self, reader: Reader, n: int, domain: list[int], m: int) -> None:
        well_formed(domain and ascending(domain), "the domain must be non-empty and ascend")
        self.n, self.domain, self.boolean = n, domain, domain == [0, 1]
        self.helpers = 2 * n if self.boolean else 0
        self.constraints = [self.read(reader) for _ in range(m)]

    def read(self, reader: Reader) -> Record:
        name, fields = reader.record(CONSTRAINTS)
        scope = self.scope((name, fields))
        well_formed(all(0 <= v < self.n for v in scope), "a variable does not exist")
        well_formed(name == "table" or self.boolean, "the domain is not Boolean")
        well_formed(name != "parity" or fields[1] < 2, "a parity must be 0 or 1")
        if name == "table":
            well_formed(ascending(fields[1]), "tuples must ascend")
            well_formed(all(len(t) == len(scope) for t in fields[1]), "a tuple is not as long as the scope")
            well_formed(all(a < len(self.domain) for t in fields[1] for a in t), "an entry is not in the domain")
        return name, fields

    def axioms(self, R: Ring, plain: bool) -> Iterator[Poly]:
        n, domain = self.n, self.domain
        must(R.name != "Z", "constraints need a field")
        must(not R.p or len({a % R.p for a in domain}) == len(domain), "values of the domain fall together")

        def delta(v: int, a: int) -> Poly:
            return R.product(R.times(R.minus(x(v), R.constant(b)), R.inverse(a - b)) for b in domain if b != a)

        def helper(j: int, v: int, plain: bool) -> Poly:
            """The twin (j = 1) or the sign (j = 2) of x_v, which stands for 1 − j·x_v."""
            return R.minus(ONE, R.times(R.constant(j), x(v))) if plain else x(j * n + v)

        for v in range(n):
            yield R.product(R.minus(x(v), R.constant(a)) for a in domain)
        if self.boolean:
            yield from (R.minus(helper(j, v, plain), helper(j, v, True)) for j in (1, 2) for v in range(n))
        for constraint in self.constraints:
            match constraint:
                case "table", [scope, tuples]:
                    yield R.minus(ONE, R.sum(R.product(delta(v, domain[a]) for v, a in zip(scope, t)) for t in tuples))
                case "clause", [literals]:
                    yield R.product(helper(1, i - 1, plain) if i > 0 else x(-i - 1) for i in literals)
                case "parity", [scope, b] if R.p == 2:
                    yield R.minus(R.sum(map(x, scope)), R.constant(b))
                case "parity", [scope, b]:
                    yield R.minus(R.product(helper(2, v, plain) for v in scope), R.constant(1 - 2 * b))

    @staticmethod
    def scope(constraint: Record) -> list[int]:
        name, fields = constraint
        return [abs(literal) - 1 for literal in fields[0]] if name == "clause" else list(fields[0])

    @staticmethod
    def holds(constraint: Record, positions: list[int] | dict[int, int]) -> bool:
        match constraint:
            case "table", [scope, tuples]:
                return [positions[v] for v in scope] in tuples
            case "clause", [literals]:
                return any(positions[abs(i) - 1] == (i > 0) for i in literals)
            case "parity", [scope, b]:
                return bool(sum(positions[v] for v in scope) % 2 == b)
        return False
