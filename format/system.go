package format

import (
	"math"
	"slices"
	"sync"
)

// A System is a list of polynomials, which are its axioms.
type System struct {
	Variables []string
	Axioms    Polys
}

// Name implements Problem.
func (s *System) Name(v int) string {
	if v < len(s.Variables) {
		return s.Variables[v]
	}
	return definedName(v - len(s.Variables))
}

func (*System) problem() {}

// Polys is a list of polynomials that need not be in memory as Poly values.
type Polys interface {
	Len() int
	// At returns polynomial i. Here alone coefficients may be zero, so that the
	// rows of a dense system can share one slice of monomials.
	At(i int) Poly
}

// PolyList is the plain implementation of Polys.
type PolyList []Poly

// Len returns the number of polynomials.
func (l PolyList) Len() int { return len(l) }

// At returns polynomial i.
func (l PolyList) At(i int) Poly { return l[i] }

// MinFrame is the fewest terms that make an axiom the frame of those after it.
const MinFrame = 64

// packedAxioms keeps a system as it was in the file, at a few bytes a term.
type packedAxioms struct {
	axioms []packedAxiom
	frames [][]Monomial // the first is nil, for no frame

	mutex  sync.Mutex
	reader Reader // has only the ring and room: the axioms have passed the limits once
}

// A packedAxiom is a byte string, and what its meaning depends on.
type packedAxiom struct {
	data   []byte
	cursor int32
	frame  int32
}

func (l *packedAxioms) Len() int { return len(l.axioms) }

func (l *packedAxioms) At(i int) Poly {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	axiom := l.axioms[i]
	u := unpacker{reader: &l.reader, data: axiom.data, cursor: int64(axiom.cursor)}
	p, _ := u.poly(l.frames[axiom.frame])
	return p
}

// system reads the fields of that record, and the axioms that follow it.
func (r *Reader) system() *System {
	r.arity(2)
	variables := r.names()
	return &System{Variables: variables, Axioms: r.axioms(len(variables))}
}

// axioms reads the field that counts them, and then their records. They are in so many variables.
func (r *Reader) axioms(variables int) Polys {
	const mostOnTrust = 1 << 20 // axioms that get memory before they have arrived
	count := r.index()
	list := &packedAxioms{
		axioms: make([]packedAxiom, 0, min(count, mostOnTrust)),
		frames: [][]Monomial{nil},
		reader: Reader{scalars: r.scalars, meter: meter{limits: NoLimits(), nextAudit: math.MaxInt64}},
	}
	var spare slabs // An axiom is unpacked only to be checked, so the next can have its memory.
	for range count {
		if spare.powers == nil {
			spare = slabs{make([]Power, batch), make([]Monomial, batch), make([]Int, batch)}
		}
		r.room.slabs = spare
		frames := len(list.frames)
		r.axiom(list, variables)
		if len(list.frames) > frames { // which keeps its monomials
			spare = slabs{}
		}
	}
	return list
}

// axiom reads one in so many variables, and adds it to the list.
func (r *Reader) axiom(list *packedAxioms, variables int) {
	r.require(r.record() == "axiom", "expected an axiom")
	r.arity(1)
	r.charge(listTerms)
	data := r.bytes()
	kept := carve(&r.room.bytes, len(data))
	copy(kept, data)
	latest := len(list.frames) - 1
	list.axioms = append(list.axioms, packedAxiom{data: kept, cursor: int32(r.cursor), frame: int32(latest)})

	frame := list.frames[latest]
	p, isRow := r.unpack(kept, frame)
	if isRow {
		r.require(2*countNonzero(p.Coefficients) > len(frame), "a row fills no more than half of its frame")
		return
	}
	r.require(!r.fits(p.Monomials, frame), "an axiom that fits the frame is not written as a row")
	r.require(p.isOver(variables), "an axiom has an undeclared variable")
	if len(p.Monomials) >= MinFrame {
		list.frames = append(list.frames, p.Monomials)
	}
}

func countNonzero(coefficients []Int) (n int) {
	for _, c := range coefficients {
		if c != (Int{}) {
			n++
		}
	}
	return n
}

// fits reports whether a descending list is more than half of the frame.
func (r *Reader) fits(list, frame []Monomial) bool {
	if 2*len(list) <= len(frame) {
		return false
	}
	for _, m := range frame {
		r.spend(len(m) / powersCompared)
		if len(list) > 0 && slices.Equal(list[0], m) {
			list = list[1:]
		}
	}
	return len(list) == 0
}
