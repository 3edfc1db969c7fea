"""§6. Counts: of standard monomials, of colourings, and of the solutions of parities."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import product

from .algebra import ONE, Monomial, Poly, Ring, over, x
from .encoding import Record
from .outcomes import Fault, must
from .problems import Constraints, Graph

WIDEST = 24  # the most variables of a table or clause whose values are all tried

State = frozenset[frozenset[int]]  # the coloured vertices of the frontier, in blocks of one colour


def dimension(leads: Iterable[Monomial], n: int) -> int | None:
    """The number of monomials in n variables that no lead divides, or None for infinity."""
    # Choose the exponents one variable at a time, and group the choices by what is left of the leads.
    ways = Counter([frozenset(leads)])
    for v in range(n):
        before, ways = ways, Counter()
        for left, count in before.items():
            steps = sorted({0} | {dict(m).get(v, 0) for m in left})
            for low, high in zip(steps, [*steps[1:], None]):
                rest = frozenset(over(m, ((v, low),)) for m in left if dict(m).get(v, 0) <= low)
                if () in rest:
                    break
                if high is None:
                    return None
                ways[rest] += count * (high - low)
    return sum(count for left, count in ways.items() if () not in left)


def colourings(graph: Graph, order: list[int], colours: Poly, wildcards: Poly) -> Poly:
    """χ(colours, wildcards), by a sweep."""
    must(sorted(order) == list(range(graph.n)), "the order is not a permutation")
    Z = Ring("Z")
    neighbours = defaultdict(set)
    for u, v in graph.edges:
        neighbours[u].add(v)
        neighbours[v].add(u)

    def choices(state: State, v: int) -> Iterator[tuple[State, Poly]]:
        yield state, wildcards
        yield state | {frozenset({v})}, Z.minus(colours, Z.constant(len(state)))
        for block in state:
            if not block & neighbours[v]:
                yield state - {block} | {block | {v}}, ONE

    states: dict[State, Poly] = {frozenset(): ONE}
    waiting = set(order)
    for v in order:
        waiting.remove(v)
        finished = {u for u in neighbours[v] | {v} if not neighbours[u] & waiting}
        summands = defaultdict(list)
        for state, count in states.items():
            for chosen, ways in choices(state, v):
                left = frozenset(block - finished for block in chosen if block - finished)
                summands[left].append(Z.times(count, ways))
        states = {state: total for state, counts in summands.items() if (total := Z.sum(counts))}
    return states.get(frozenset(), {})


def chromatic(graph: Graph, order: list[int]) -> Poly:
    return colourings(graph, order, x(0), x(1))


def echelon(rows: Iterable[int]) -> dict[int, int]:
    """A basis of the span of some rows of bits, each under its length."""
    basis: dict[int, int] = {}
    for row in rows:
        while row.bit_length() in basis:
            row ^= basis[row.bit_length()]
        if row:
            basis[row.bit_length()] = row
    return basis


def equations(variables: list[int], constraints: list[Record]) -> Iterator[int]:
    """Equations with the same solutions. Bit 0 of each is its right side, and bit 1 + v is for x_v."""
    if len(variables) > WIDEST:
        raise Fault("limit", "an affine constraint has too many variables")
    points = []  # with bit 0 set, so that an equation holds if it shares an even number of bits with one
    for values in product((0, 1), repeat=len(variables)):
        positions = dict(zip(variables, values))
        if all(Constraints.holds(constraint, positions) for constraint in constraints):
            points.append(1 + sum(a << 1 + v for v, a in positions.items()))
    span = echelon(points)
    must(not points or 2 * len(points) == 2 ** len(span), "the solutions of some constraints are not affine")
    for free in [0] + [1 + v for v in variables]:
        if free + 1 not in span:
            equation = 1 << free
            for length in sorted(span):
                equation |= (equation & span[length]).bit_count() % 2 << length - 1
            yield equation


def affine(problem: Constraints) -> int:
    """The number of solutions."""
    rows = []
    groups = defaultdict(list)
    for name, fields in problem.constraints:
        if name == "parity":
            scope, b = fields
            rows.append(b + sum(1 << 1 + v for v in set(scope) if scope.count(v) % 2))
        else:
            groups[frozenset(problem.scope((name, fields)))].append((name, fields))
    for variables, constraints in groups.items():
        rows += equations(sorted(variables), constraints)
    basis = echelon(rows)
    return 0 if 1 in basis else 1 << problem.n - len(basis)
