package problem

import "strings"

// This file reads what stands above the polynomials and names their field or
// variables: our own headings, and what algebra systems print there.

var (
	heading = newPattern(`(?i)^(?:(field|ring)|variables|vars)(?:\s*[:=]|\s)`)

	// msolve prints its ring in comments above a basis.
	msolveTitle = newPattern(`^\s*#(Truncated r|R)educed Groebner basis|^\s*#Leading ideal`)
	msolveField = newPattern(`^#(field characteristic:|` +
		`(Reduced Groebner basis|Leading ideal) for input in characteristic)`)
	msolveVariables = newPattern(`^#(variable order:|for variable order)`)

	// Singular prints a ring in comments too.
	singularField     = newPattern(`^//\s*(coefficients|characteristic)\s*:`)
	singularVariables = newPattern(`^//\s*: names`)
	singularExtension = newPattern(`^//.*(parameter|minpoly|quotient ring|noncommutative)`)

	// Magma describes an ideal in lines above the list of its generators.
	magmaField  = newPattern(`^Ideal of Polynomial ring of rank \d+ over`)
	magmaRemark = newPattern(`^((Groebner b|B)asis:\s*$|(Order|Variable weights): |(Inh|H)omogeneous|Dimension )`)
)

// readHeadings reads as far as the last heading.
func (s *system) readHeadings() {
	fromMsolve := isMsolveOutput(s.in)
	fromMagma := false
	for lines := newScanner(s.in); lines.anyLine(); {
		line := strings.TrimLeft(lines.rest(), " \t")
		// after returns where a line goes on after a pattern, or 0.
		after := func(p pattern) int {
			match := p.find(line)
			if match != nil {
				return lines.end - len(line) + len(match[0])
			}
			return 0
		}
		field, variables := 0, 0
		switch {
		case fromMsolve && strings.HasPrefix(line, "#"):
			field, variables = after(msolveField), after(msolveVariables)
		case !lines.more():
			continue
		case strings.HasPrefix(line, "//"):
			if singularExtension.matches(line) {
				s.in.fail(lines.at, "Singular's ring is not one of polynomials over Q, Z or GF(p)")
			}
			field, variables = after(singularField), after(singularVariables)
			s.singular = s.singular || variables > 0
		case strings.HasPrefix(line, "Ideal of") && magmaField.matches(line):
			field = after(magmaField)
			fromMagma = true
		case fromMagma && magmaRemark.matches(line):
		case symmetricHeading.matches(line):
			s.declareFamilies(lines.end-len(line), lines.end)
		case !heading.matches(line):
			s.requireDistinct(s.start)
			return
		case heading.find(line)[1] != "":
			field = after(heading)
		case s.declared:
			s.in.fail(lines.at, "the variables are given twice")
		default:
			variables = after(heading)
		}
		if field > 0 {
			s.setRing(field, lines.end)
		}
		if variables > 0 {
			s.declare(variables, lines.end)
		}
		s.start = lines.end
	}
	s.requireDistinct(s.start)
}
