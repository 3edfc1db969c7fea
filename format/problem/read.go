package problem

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// Open reads the named file, or standard input for "-".
func Open(name string, limits format.Limits) (*File, error) { return OpenAs(name, "", limits) }

// OpenAs is Open for a file in the named format, which is one of [Formats] or
// the extension of one. With "" the format is found as [Read] finds it.
func OpenAs(name, formatName string, limits format.Limits) (*File, error) {
	return open(name, func(name string, file io.Reader) (*File, error) { return read(name, formatName, file, limits) })
}

func open[T any](name string, read func(string, io.Reader) (*T, error)) (*T, error) {
	if name == "-" {
		return read("standard input", os.Stdin)
	}
	f, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return read(name, f)
}

// Read reads a problem, which may be compressed. Its format is taken from the
// name's extension or, failing that, from the content. A fault in the content
// is a *format.Error.
func Read(name string, r io.Reader, limits format.Limits) (_ *File, err error) {
	return read(name, "", r, limits)
}

func read(name, formatName string, r io.Reader, limits format.Limits) (_ *File, err error) {
	defer fault.Catch(&err)
	named := formatNamed(formatName)
	content := bufio.NewReader(format.Decompress(r, limits))
	magic, _ := content.Peek(len(format.Magic))
	if string(magic) == format.Magic && (named == nil || named.name == storedFormat) {
		return readStored(name, content, limits), nil
	}
	if isR1CS(name, magic, named) {
		return readBinary(name, content, limits), nil
	}
	in := &input{Text: decode(name, content, min(sizeOf(r), limits.Bytes)), limits: limits, named: named != nil}
	isEmpty := strings.TrimSpace(in.Content) == ""
	if named == nil {
		named = detect(in)
	}
	// A PAC proof may need no axiom but x² - x, and a theorem no hypothesis.
	isPoly := named.name == polyFormat && (in.named || extensionOf(name) == polyFormat)
	if isEmpty && formatName != pacFormat && !isPoly {
		in.fail(0, "the file is empty")
	}
	f := named.read(in)
	if f.Format == "" {
		f.Format = named.name
	}
	f.Empty = isEmpty
	f.Warnings = in.warnings
	return f, nil
}

// extensionOf returns that of a name, in lower case and under any .gz or .zst.
func extensionOf(name string) string {
	name = strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(name), ".gz"), ".zst")
	return strings.TrimPrefix(filepath.Ext(name), ".")
}

func isR1CS(name string, start []byte, named *fileFormat) bool {
	if named != nil {
		return named.name == r1csFormat
	}
	return strings.HasPrefix(string(start), r1csStart) || extensionOf(name) == r1csFormat
}

// readBinary reads the one format beside our own that is no text.
func readBinary(name string, content io.Reader, limits format.Limits) *File {
	data, err := io.ReadAll(content)
	checkFile(name, err)
	in := &input{Text: &Text{Name: name, Content: string(data)}, limits: limits}
	f := formatNamed(r1csFormat).read(in)
	f.Warnings = in.warnings
	f.Format = r1csFormat
	return f
}

// readStored reads the problem of a stored statement or a certificate.
func readStored(name string, content *bufio.Reader, limits format.Limits) *File {
	stored := format.NewReader(content, limits)
	s, err := stored.Statement()
	checkFile(name, err)
	if g, ok := s.Problem.(*format.Graph); ok {
		checkFile(name, format.Within(variableTerms*int64(g.Vertices), limits.Terms, "max-terms"))
	}
	_, err = content.WriteTo(io.Discard) // a compressed stream ends with its checksum
	checkFile(name, err)
	f := NewFile(s.Problem).over(new(s.Scalars()))
	f.Digest = stored.ProblemDigest
	f.Format = storedFormat
	return f
}

// checkFile raises err with the name of its file, unless it is nil.
func checkFile(name string, err error) {
	if err != nil {
		fault.Raise(fmt.Errorf("%s: %w", name, err))
	}
}
