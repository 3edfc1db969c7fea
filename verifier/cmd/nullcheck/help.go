package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
)

const helpText = `nullcheck - verify algebraic proof certificates

Usage: nullcheck CERT... [flags]

Multiplies out each step of a certificate exactly, and says what it proves.
A script should give --strict, and with it the whole question.

  nullcheck g.ncert
  nullcheck g.ncert --problem g.col -k 3 --claim infeasible --strict
  nullcheck m.ncert --problem ideal.poly --target 'x^2 - y' --json

Flags may stand before or after the files. The file - is standard input.

The question. A certificate is rejected unless it:
  --problem FILE  is about the problem in FILE
  -k K            is about K colours
  --wildcards L   is a chromatic polynomial; prints its value for K and L
  --field F       is over F: Q, Z, a prime, or for relations R
  --target POLY   is about POLY or a relation, or about what is in @FILE
  --claim NAME    makes the claim NAME, such as infeasible, feasible or member

Other flags:
  --strict        fail on a warning, or if the question leaves anything open
  --format NAME   read the problem as NAME, whatever its extension:
%s
  --json          print one JSON object for each certificate
  --threads N     use at most N processors (default: all); no verdict depends on it
  --help, -h      print this help
  --version, -v   print the version

Limits, past which there is no verdict:
  --max-bytes N   size of a file, uncompressed (default %d)
  --max-ratio N   MiB of content for each MiB of a compressed file (default %d)
  --max-terms N   memory, in units of about one term (default %d)
  --max-bits N    size of one integer (default %d)
  --max-depth N   nested cases (default %d)
  --max-orbit N   members of one orbit (default %d)
  --max-work N    operations for each MiB of the file (default %d)

Exit codes: 0 verified; 1 rejected; 2 wrong usage or an unreadable file;
3 no verdict (over a limit, or unsupported).
`

func help() string {
	const (
		indent       = "                  "
		namesPerLine = 6
	)
	var lines []string
	for names := range slices.Chunk(problem.Formats(), namesPerLine) {
		lines = append(lines, indent+strings.Join(names, ", "))
	}
	l := format.DefaultLimits()
	formats := strings.Join(lines, ",\n")
	return fmt.Sprintf(helpText, formats, l.Bytes, l.Ratio, l.Terms, l.Bits, l.Depth, l.Orbit, l.Work)
}
