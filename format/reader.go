package format

import (
	"crypto/sha256"
	"io"

	"github.com/nullcert/nullcert/format/fault"
)

// Magic starts every uncompressed certificate. The version follows it.
const Magic = "\x82\x68nullcert"

// Version is the version of the format that this package reads.
const Version = 1

// A Reader decodes one certificate: first Statement, then Step until End.
// A fault in the content is an *Error; any other error is the source's own.
// After an error the Reader is of no further use.
type Reader struct {
	content content
	stream  stream
	meter   meter
	room    room
	name    string // of the last record

	// The meaning of the next bytes depends on these.
	fields    int64 // in the current record
	scalars   Scalars
	cursor    int64 // the variable of the last power
	lastAxiom int64 // that was cited
	lastLemma int64

	// ProblemDigest is set by Statement, and Digest once Step has returned End.
	ProblemDigest, Digest [32]byte
}

// NewReader returns a Reader of the certificate in r, which may be compressed.
func NewReader(r io.Reader, limits Limits) *Reader {
	return &Reader{
		content: content{source: source{file: r}, limits: limits},
		stream:  stream{hash: sha256.New()},
		meter:   meter{limits: limits},
	}
}

// Size returns the number of bytes read from the source so far.
func (r *Reader) Size() int64 { return r.content.source.size }

// Statement reads the statement.
func (r *Reader) Statement() (_ *Statement, err error) {
	defer fault.Catch(&err)
	r.header()
	r.scalars = r.readRing()
	problem := r.problem()
	r.ProblemDigest = r.stream.digest()
	claim := r.claim()
	r.enforce()
	r.meter.statement = r.meter.memory
	return &Statement{Ring: r.scalars.Ring, Modulus: r.scalars.Modulus, Problem: problem, Claim: claim}, nil
}

func (r *Reader) header() {
	start := r.take(int64(len(Magic)))
	r.require(string(start) == Magic, "not a nullcert certificate")
	version := r.head(majorUnsigned)
	if version != Version {
		r.fail(Unsupported, "format version %d is not supported", version)
	}
}

// Step reads the next step. It returns End only if nothing follows that record.
func (r *Reader) Step() (_ Step, err error) {
	defer fault.Catch(&err)
	r.meter.terms = 0
	r.meter.memory = r.meter.statement
	step := r.step()
	r.enforce()
	return step, nil
}
