"""§2. Encoding."""

import io
import math
import re
import zlib
from collections.abc import Iterable
from fractions import Fraction
from itertools import pairwise
from typing import Any

import cbor2
import zstandard

from .algebra import BOUND, ORDERS, Monomial, Order, Poly, Ring, eliminating, grlex
from .outcomes import Fault, known, well_formed

Ref = tuple[int, int]  # kind and number
Record = tuple[str, list[Any]]  # name and decoded fields

AXIOM, LEMMA = 0, 1

# The records that may stand at each place. A word names the method of Reader that decodes a field,
# [s] is any number of s, and (s, t) is a pair. The last field of those in OPTIONAL may be left out.
Shapes = dict[str, list[Any]]
RINGS: Shapes = {"GF": ["uint"], "GF-large": ["natural"], "Q": [], "Z": []}
PROBLEMS: Shapes = {"system": ["names", "index"], "graph": ["index", "index", "blob"],
                    "constraints": ["names", ["signed"], "index"], "symmetric": ["families", "index"],
                    "relations": ["names", "index", ["sign"], "index"],
                    "formula": ["names", ["index"], "index", "index"], "circuit": ["index"] * 4}
NODES: Shapes = {"number": ["natural"], "sum": [["index"]], "product": [["index"]], "not": [("index",)],
                 "equal": [("index",) * 2], "ite": [("index",) * 3]}
CONSTRAINTS: Shapes = {"table": [["index"], [["index"]]], "clause": [["signed"]], "parity": [["index"], "index"]}
CLAIMS: Shapes = {"infeasible": [], "feasible": [], "member": [["poly"]], "nonmember": ["poly"],
                  "basis": ["order", ["poly"]], "count": ["natural"], "unique": [], "not-unique": [],
                  "least-degree": ["index"], "nonnegative": ["poly"], "completion": [["poly"]], "chromatic": ["poly"],
                  "generators": ["index"], "least-colors": ["index"], "implies": [["sign"], ["poly"]],
                  "counterexample": [["sign"], ["poly"]], "least-sos-degree": ["index", ["sign"], ["poly"]]}
RULES: Shapes = {"combine": [[("ref", "poly")], "poly"], "orbit": [[["index"]], [("ref", "poly")], "poly"],
                 "branch": ["ref", ["poly"]], "close": ["ref"], "define": ["poly"],
                 "reduce": [["ref"]], "forget": [["ref"]], "rename": ["ref", ["index"]],
                 "fermat": ["index", "ref"], "invert": ["poly"], "bits": ["ref", ["ref"]]}
EVIDENCE: Shapes = {"derived": [["ref"]], "point": [["poly"]], "assignment": [["index"]],
                    "groebner": ["order", ["ref"]], "functional": ["poly"], "squares": [["poly"], ["poly"]],
                    "matrices": [[["poly"]], [["poly"]]], "order": [["index"]], "affine": [], "independent": [["ref"]],
                    "cone": [[(["index"], ["poly"], ["poly"])]]}
STEPS: Shapes = RULES | EVIDENCE | {"end": []}
OPTIONAL = {"count", "combine", "orbit", "fermat"}


def skippable(data: bytes) -> bool:
    return data[1:4] == b"\x2a\x4d\x18" and 0x50 <= data[0] <= 0x5f


def decompress(data: bytes) -> bytes:
    gzip = data.startswith(b"\x1f\x8b")
    if not gzip and not data.startswith(b"\x28\xb5\x2f\xfd") and not skippable(data):
        return data
    parts = []
    while data:
        if not gzip and skippable(data):
            end = 8 + int.from_bytes(data[4:8], "little")
            well_formed(end <= len(data), "a skippable frame is cut short")
            data = data[end:]
            continue
        stream: Any = zlib.decompressobj(wbits=31) if gzip else zstandard.ZstdDecompressor().decompressobj()
        try:
            known(gzip or zstandard.get_frame_parameters(data).dict_id == 0, "a zstd dictionary")
            parts.append(stream.decompress(data))
        except (zlib.error, zstandard.ZstdError) as error:
            raise Fault("limit" if "memory" in str(error) else "malformed", str(error)) from error
        well_formed(stream.eof, "the compressed stream is cut short")
        data = stream.unused_data
    return b"".join(parts)


def unzigzag(z: int) -> int:
    return ~(z >> 1) if z & 1 else z >> 1


def ascending(items: Iterable[Any]) -> bool:
    return all(a < b for a, b in pairwise(items))


class Packed:
    """§2.1. The numbers inside a byte string."""

    def __init__(self, data: bytes) -> None:
        self.rest = memoryview(data)

    def fixed(self, size: int) -> int:
        well_formed(size <= len(self.rest), "a byte string is cut short")
        number, self.rest = int.from_bytes(self.rest[:size], "big"), self.rest[size:]
        return number

    def varint(self) -> int:
        number = 0
        for shift in range(0, 63, 7):
            byte = self.fixed(1)
            number |= (byte & 127) << shift
            if byte < 128:
                break
        well_formed(byte < 128 and number < 2**62, "a varint is too large")
        well_formed(byte or not shift, "a varint is padded")
        return number

    def integer(self) -> int:
        size, negative = divmod(self.varint(), 2)
        magnitude = self.fixed(size)
        well_formed(magnitude >> 8 * (size - 1) if size else not negative, "an integer is padded, or is -0")
        return -magnitude if negative else magnitude


class Reader:
    """Decodes the records of a file in order. It keeps the cursor, the frame and the previous references."""

    def __init__(self, data: bytes) -> None:
        self.data, self.stream = data, io.BytesIO(data)
        self.records = 0
        self.ring = Ring("Z")  # until the ring is read
        self.cursor = 0
        self.frame: list[Monomial] = []
        self.previous = [0, 0]

    def item(self) -> tuple[list[Any], bytes]:
        """The next record as CBOR gives it, and its bytes."""
        start = self.stream.tell()
        self.records += 1
        well_formed(start < len(self.data), "the file is cut short")
        try:
            item = cbor2.load(self.stream)
        except MemoryError:
            raise
        except Exception as error:  # cbor2 interprets tags, and lets through whatever that raises
            raise Fault("malformed", "the record is cut short, or is not CBOR") from error
        well_formed(type(item) is list and item and type(item[0]) is str, "a record must be an array with a name")
        return item, self.data[start:self.stream.tell()]

    def header(self) -> None:
        item, raw = self.item()
        well_formed(item[0] == "nullcert" and len(item) > 1, "the header is missing")
        known(self.uint(item[1]) == 1, f"version {item[1]}")
        well_formed(raw == cbor2.dumps(["nullcert", 1]), "the header has other bytes than it should")

    def record(self, shapes: Shapes) -> Record:
        (name, *fields), raw = self.item()
        well_formed(name in shapes or "axiom" not in shapes, "an axiom is missing")
        known(name in shapes, name)
        shape = shapes[name]
        if name in OPTIONAL and len(fields) < len(shape):
            shape = shape[:-1]
        values = self.decode(tuple(shape), fields)
        well_formed(cbor2.dumps([name, *fields]) == raw, "the encoding is not deterministic")
        well_formed(name != "end" or self.stream.tell() == len(self.data), "bytes follow the end")
        return name, values

    def decode(self, shape: Any, item: Any) -> Any:
        if type(shape) is str:
            return getattr(self, shape)(item)
        well_formed(type(item) is list, "an array is expected")
        if type(shape) is list:
            return [self.decode(shape[0], element) for element in item]
        well_formed(len(item) == len(shape), "the number of fields is wrong")
        return [self.decode(*pair) for pair in zip(shape, item)]

    def signed(self, item: Any, low: int = -2**63, high: int = 2**63) -> int:
        well_formed(type(item) is int and low <= item < high, f"an integer from {low} to {high - 1} is expected")
        return int(item)

    def uint(self, item: Any) -> int:
        return self.signed(item, 0)

    def index(self, item: Any) -> int:
        return self.signed(item, 0, BOUND)

    def blob(self, item: Any) -> bytes:
        well_formed(type(item) is bytes, "a byte string is expected")
        return bytes(item)

    def text(self, item: Any) -> str:
        well_formed(type(item) is str, "a text string is expected")
        return str(item)

    def natural(self, item: Any) -> int:
        well_formed(not self.blob(item).startswith(b"\0"), "a number is padded")
        return int.from_bytes(item, "big")

    def names(self, item: Any) -> int:
        names = self.decode(["text"], item)
        well_formed(all(names) and len(set(names)) == len(names), "names must be distinct and not empty")
        return len(names)

    def families(self, item: Any) -> int:
        count = self.names(item)
        well_formed(count, "there is no family")
        well_formed(not any(name[-1] in "0123456789" for name in item), "the name of a family ends in a digit")
        return count

    def sign(self, item: Any) -> str:
        well_formed(self.text(item) in ("=", "!=", ">=", ">"), "a sign is unknown")
        return str(item)

    def order(self, item: Any) -> Order:
        if re.fullmatch("lex/[01]*1", self.text(item)):
            return eliminating(item.removeprefix("lex/"))
        known(item in ORDERS, item)
        return ORDERS[item]

    def ref(self, item: Any) -> Ref:
        step, kind = divmod(self.uint(item), 2)
        self.previous[kind] = self.index(self.previous[kind] + unzigzag(step))
        return kind, self.previous[kind]

    def monomial(self, packed: Packed) -> Monomial:
        powers = []
        for _ in range(packed.varint()):
            step, high = divmod(packed.varint(), 2)
            self.cursor = self.index(self.cursor + unzigzag(step))
            powers.append((self.cursor, self.index(packed.varint() + 2) if high else 1))
        well_formed(ascending(v for v, _ in powers), "variables must ascend")
        return tuple(powers)

    def coefficients(self, packed: Packed, monomials: list[Monomial]) -> Poly:
        p = self.ring.p
        fixed = self.ring.name == "GF"
        cs = [packed.fixed(((p - 1).bit_length() + 7) // 8) if fixed else packed.integer() for _ in monomials]
        if p:
            well_formed(all((c if fixed else 2 * abs(c)) < p for c in cs), "a coefficient is too large for p")
            cs = [c % p for c in cs]
        d = 1
        if self.ring.name == "Q" and packed.rest:
            d = packed.integer()
            well_formed(d >= 2 and math.gcd(d, *cs) == 1, "the denominator is below 2, or not in lowest terms")
        well_formed(not packed.rest, "bytes are left over in a polynomial")
        return {m: Fraction(c, d) if d > 1 else c for m, c in zip(monomials, cs) if c}

    def poly(self, item: Any) -> Poly:
        packed = Packed(self.blob(item))
        terms, odd = divmod(packed.varint(), 2)
        well_formed(not odd, "a polynomial has an odd head")
        monomials = [self.monomial(packed) for _ in range(terms)]
        well_formed(ascending(map(grlex, reversed(monomials))), "monomials must descend in grlex")
        f = self.coefficients(packed, monomials)
        well_formed(len(f) == terms, "a coefficient is 0")
        return f

    def axiom(self, item: Any) -> Poly:
        row = self.blob(item).startswith(b"\1")
        f = self.coefficients(Packed(item[1:]), self.frame) if row else self.poly(item)
        fits = 2 * len(f) > len(self.frame) and f.keys() <= set(self.frame)
        well_formed(row == fits, "an axiom must be a row exactly if it fits the frame")
        if not row and len(f) >= 64:
            self.frame = list(f)
        return f
