package problem

import "strings"

// This file names the formats that people bring and that we do not read, so that
// none of them is taken for another, or refused in another's words.

const (
	unpackAdvice = "unpack it first, or compress it with gzip or zstd"
	graphAdvice  = "convert it to DIMACS, graph6 or an edge list, as networkx can"
	systemAdvice = "give the polynomials alone, one to a line or as a list"
)

// An R1CS file starts with its magic word, and then the version.
const (
	r1csMagic = "r1cs"
	r1csStart = r1csMagic + "\x01\x00"
)

// binaryFormats are known by the bytes at some offset.
var binaryFormats = []struct {
	offset              int
	magic, name, advice string
}{
	{0, "\xfd7zXZ\x00", "compressed with xz", unpackAdvice},
	{4, "1AY&SY", "compressed with bzip2", unpackAdvice},
	{0, "\x04\x22\x4d\x18", "compressed with LZ4", unpackAdvice},
	{0, "\x5d\x00\x00", "compressed with LZMA", unpackAdvice},
	{0, "\x1f\x9d", "compressed with compress", unpackAdvice},
	{0, "\x1f\x8b", "compressed twice", unpackAdvice},
	{0, "\x28\xb5\x2f\xfd", "compressed twice", unpackAdvice},
	{1, "\x2a\x4d\x18", "compressed twice", unpackAdvice},
	{0, "7z\xbc\xaf\x27\x1c", "a 7-Zip archive", unpackAdvice},
	{257, "ustar", "a tar archive", unpackAdvice},
	{0, "PK\x03\x04", "a ZIP archive or a spreadsheet", "unpack it, or save the sheet as CSV"},
	{0, "\xd0\xcf\x11\xe0", "an Office document", "save it as CSV or plain text"},
	{0, `{\rtf`, "rich text (RTF)", "save it as plain text"},
	{0, "%PDF-", "a PDF document", "copy the problem into a text file"},
	{0, "\xff\xfe\x00\x00", "text in UTF-32", "save it as UTF-8"},
	{0, "\x00\x00\xfe\xff", "text in UTF-32", "save it as UTF-8"},
	{0, r1csStart, "an R1CS circuit", "it can only be a problem, in the format r1cs"},
}

// binaryDIMACS is the length of a preamble, and the preamble, on which the bits of a matrix follow.
var binaryDIMACS = newPattern(`^\d+ *\n(c.*\n)*p\s+(edges?|col)\s`)

func refuseBinary(t *Text) {
	for _, f := range binaryFormats {
		if len(t.Content) > f.offset && strings.HasPrefix(t.Content[f.offset:], f.magic) {
			refuseForeign(t, f.name, f.advice)
		}
	}
	if digits(t.Content) > 0 && binaryDIMACS.matches(t.Content) {
		refuseForeign(t, "binary DIMACS", "convert it to the text form, as the challenge's bin2asc does")
	}
}

// textFormats are known by how they start, after any comments. No expression is
// compiled unless the text starts with one of its initials.
var textFormats = []struct {
	initials     string
	start        pattern
	name, advice string
}{
	{"<", newPattern(`(?s)^<.*<graphml`), "GraphML", graphAdvice},
	{"<", newPattern(`(?s)^<.*<gexf`), "GEXF", graphAdvice},
	{"<", newPattern(`^<[?!a-zA-Z]+[ >][^,]*>\s*<`), "XML or HTML", "give the problem as plain text"},
	{"gCV", newPattern(`^((Creator|Version) .*\n\s*)*graph\s*\[\s`), "GML", graphAdvice},
	{"*", newPattern(`(?i)^\*(vertices|network|edges|arcs)\b`), "a Pajek network", graphAdvice},
	{"sdg", newPattern(`^(strict\s+)?(di)?graph(\s+("[^"]*"|\w+))?\s*\{`), "Graphviz DOT", graphAdvice},
	{"L", newPattern(`^LEDA\.GRAPH`), "a LEDA graph", graphAdvice},
	{"&>", newPattern(`^(&[?-~]+\s|>>digraph6<<)`), "digraph6",
		"take the underlying graph, as nauty's underlyingg does"},
	{"G", newPattern(`^Graph \d+, order \d+`), "a listing by nauty", "give the graph6 or sparse6 file itself"},
	{"{", newPattern(`^\{\s*"(directed|multigraph|graph|nodes|links|edges)"`), "a graph in JSON", graphAdvice},
	{"a", newPattern(`^a[ai]g( \d+){5}`), "an AIGER circuit",
		"have AMulet write its polynomials, or convert it to CNF"},
	{"*", newPattern(`^\* *#variable=`), "a pseudo-Boolean problem (OPB)", systemAdvice},
	{"rL/", newPattern(`^((//|LIB).*\n\s*)*ring\s+\w+\s*=.*,`), "a Singular script",
		"give the ideal as Singular prints it"},
}

// refuseTextFormats stops if a text, from its first line that is no comment, is in one of textFormats.
func refuseTextFormats(t *Text, start string) {
	for _, f := range textFormats {
		if start != "" && strings.IndexByte(f.initials, start[0]) >= 0 && f.start.matches(start) {
			refuseForeign(t, f.name, f.advice)
		}
	}
}

func refuseForeign(t *Text, name, advice string) {
	t.fail(0, "the file is %s, which nullcert does not read: %s", name, advice)
}
