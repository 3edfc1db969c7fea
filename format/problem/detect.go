package problem

import (
	"slices"
	"strings"
)

// detect finds the format of a text: by a mark that only one format has, else by
// the extension, else by the shape of the first lines. The format that it picks
// still refuses a text that it does not account for.
func detect(in *input) *fileFormat {
	s := newScanner(in)
	s.dataLine()
	refuseTextFormats(in.Text, strings.TrimLeft(in.Content[in.lineStart(s.at):], " \t"))
	if strings.HasPrefix(strings.TrimSpace(in.Content), "%") && matrixMarketStart.matches(in.Content) {
		return formatNamed(matrixMarketFormat)
	}
	if isSMTLIB(in.Content) {
		return formatNamed(smtFormat)
	}
	if strings.HasPrefix(strings.TrimSpace(in.Content), "m") && fieldPACStart.matches(in.Content) {
		return formatNamed(fieldPACFormat)
	}
	extension := extensionOf(in.Name)
	for _, f := range fileFormats {
		if slices.Contains(f.extensions, extension) {
			return f
		}
	}
	if extension == "graph" && in.fits(readMETIS) {
		return formatNamed(metisFormat)
	}
	return formatNamed(detectByShape(in, s.at))
}

// isSMTLIB reports whether a text starts with a command, after any comments.
func isSMTLIB(text string) bool {
	text = strings.TrimSpace(text)
	for strings.HasPrefix(text, ";") {
		_, text, _ = strings.Cut(text, "\n")
		text = strings.TrimSpace(text)
	}
	return strings.HasPrefix(text, "(") && commandStart.matches(text)
}

var (
	commandStart = newPattern(`^\(\s*(set-(logic|info|option)|declare-(fun|const)|define-(fun|sort))\s`)
	headerStart  = newPattern(`(?i)^p\s+([a-z]+)\s+\d+\s+\d+`)
	jsonStart    = newPattern(`^\{\s*"`)
	sparse6Start = newPattern(`^(>>sparse6<<|:[?-~]+(\s|$))`)
	graph6Lines  = newPattern(`^(>>graph6<<.*|[?-~]+\s*)+$`)
	phcStart     = newPattern(`^\d+([ \t]+\d+)?[ \t]*\n[^;]*\pL[^;]*;`)
	numbersStart = newPattern(`^-?\d+(\.0*)?([ \t]+-?\d+(\.0*)?([ \t,;].*)?|` +
		`([ \t]*[,;][ \t]*[-\d.]+)+[ \t,;]*(\{.*)?)(\n|$)`)
	countStart     = newPattern(`^\d+\s*\n\s*\d+[ \t]+\d`)
	adjacencyStart = newPattern(`^(\w+[ \t]*:[\w \t,;]*(\n\s*|$)){2}`)
	pacStart       = newPattern(`^\d+\s+[^\s*/^=:][^;]*;\s*\d+\s+\S`)
	// surelyPAC is a first term that no one would write with its coefficient, or two numbers in a row.
	surelyPAC = newPattern(`^1\s+\pL|(^|;)\s*\d+\s+\d`)
	hasLetter = newPattern(`\pL`)
)

// detectByShape returns the name of a format, given where the first line starts that is no comment.
func detectByShape(in *input, at int) string {
	start := in.Content[at:]
	kind := headerKind(in)
	switch {
	case kind == "cnf" || kind == "wcnf":
		return cnfFormat
	case kind != "":
		return dimacsFormat
	case jsonStart.matches(start):
		return jsonFormat
	case sparse6Start.matches(start):
		return sparse6Format
	case isGraph6(in, start):
		return graph6Format
	case phcStart.matches(start):
		return phcFormat
	case pacStart.matches(start) && surelyPAC.matches(start) && hasLetter.matches(start):
		return pacFormat
	case numbersStart.matches(start), countStart.matches(start):
		return edgesFormat
	case pacStart.matches(start):
		in.fail(at, "the numbers at the starts of the lines may be indices (--format pac) "+
			"or parts of polynomials (--format poly)")
	case heading.matches(start), symmetricHeading.matches(start):
		return polyFormat
	case hasMsolveHeading(in):
		return msolveFormat
	case adjacencyStart.matches(start):
		return adjacencyFormat
	}
	return detectTable(in, at)
}

// headerKind returns the kind in a line such as "p edge 4 6", if the text starts with one.
func headerKind(in *input) string {
	s := newScanner(in)
	dimacsLine(s)
	header := headerStart.find(s.rest())
	if header != nil {
		return strings.ToLower(header[1])
	}
	return ""
}

// isGraph6 reports whether the first line is a graph6 graph, and any others look like it.
func isGraph6(in *input, start string) bool {
	if strings.HasPrefix(start, ">>graph6<<") {
		return true
	}
	line, _, _ := strings.Cut(start, "\n")
	first := input{Text: &Text{Content: line}, limits: in.limits}
	return graph6Lines.matches(start) && first.fits(readGraph6)
}

var (
	dictionary = newPattern(`(?m)[ \t]\{.*\}[ \t]*$`)
	// tableLine has two words or more, and no sign of arithmetic.
	tableLine = newPattern(`^[^-+*^=<>\[{\s][^+*^=<>]*[\s,;|][^+*^=<>]*[^+*^=<>\s,;]`)
	minusSign = newPattern(`[\s,;(]-[\s\pL(]|\s-\d+[\pL(]|[-−–]\s|[−²³·×]`)
)

// detectTable tells an edge list with titles or names from polynomials.
func detectTable(in *input, at int) string {
	if separatorLine.matches(in.Content) {
		return csvFormat
	}
	head := in.Content[at:min(len(in.Content), at+glance)]
	attributes := dictionary.matches(head)
	head = dictionary().ReplaceAllString(head, "")
	rows := 0
	numbers := false
	titles := false
	for s := newScanner(&input{Text: &Text{Content: head}}); s.dataLine() && rows <= mostCaptions; rows++ {
		line := s.rest()
		if strings.ContainsAny(line, "+*^=≠≤≥⩽⩾") || minusSign.matches(line) || !tableLine.matches(line) {
			return polyFormat
		}
		_, rank := usualEnds(strings.FieldsFunc(line, isSeparator))
		titles = titles || rank >= 0 && rank < firstWeakTitle
		numbers = numbersStart.matches(line)
	}
	switch {
	case attributes:
		return edgesFormat
	case rows < 2:
		return polyFormat
	case !titles && !numbers && strings.ContainsAny(head, "-/"):
		return polyFormat
	case !titles && !numbers && !strings.Contains(head, "\t"):
		in.fail(at, "the lines may be edges between named vertices (--format edges or csv) "+
			"or polynomials (--format poly)")
	case strings.ContainsAny(head, ",;"):
		return csvFormat
	case strings.Contains(head, "\t"):
		return tsvFormat
	}
	return edgesFormat
}
