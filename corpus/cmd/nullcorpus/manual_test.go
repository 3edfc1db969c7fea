package main

import (
	"regexp"
	"strings"
	"testing"
)

var (
	// session matches a block of commands, each after "$ " and before the output that the page shows for it.
	session = regexp.MustCompile("(?ms)^```\n(\\$ .*?)^```$")
	prompt  = regexp.MustCompile(`(?m)^\$ `)

	// varying matches what may differ between runs and provers: digests, times, dates, and spaces that end a line.
	varying = regexp.MustCompile(`(?m)(\b[0-9a-f]{2}/)?\b[0-9a-f]{12,}\b|"seconds":[0-9.]+|"date":"[^"]*"| +$`)
	timeout = regexp.MustCompile(`(?m)^timeout = .*`)
)

// untimed returns a manifest with time limits that no load on the machine can reach.
func untimed(manifest string) string { return timeout.ReplaceAllString(manifest, `timeout = "24h"`) }

// follow runs the examples of a page, in order.
func (l *lab) follow(page string) {
	sessions := session.FindAllStringSubmatch(read(l.t, page), -1)
	if len(sessions) == 0 {
		l.t.Fatalf("%s has no example", page)
	}
	for _, parts := range sessions {
		for _, example := range prompt.Split(parts[1], -1)[1:] {
			line, shown, _ := strings.Cut(example, "\n")
			l.expectOutput(line, shown)
		}
	}
}

// expectOutput requires that a command prints what is shown. A file that is shown with cat is written instead.
func (l *lab) expectOutput(line, shown string) {
	if name, ok := strings.CutPrefix(line, "cat "); ok {
		l.write(name, untimed(shown))
		return
	}
	output, err := l.command("sh", "-c", line).CombinedOutput()
	if err != nil || varying.ReplaceAllString(string(output), "") != varying.ReplaceAllString(shown, "") {
		l.t.Fatalf("%s: %v\n%s\nThe page shows:\n%s", line, err, output, shown)
	}
}

func TestManuals(t *testing.T) {
	skipUnlessLong(t)
	t.Parallel()
	for _, page := range []string{"archive.md", "building.md"} {
		t.Run(page, func(t *testing.T) { newLab(t).follow("../../" + page) })
	}
	t.Run("README.md", func(t *testing.T) {
		l := newLab(t)
		l.write("corpus/starter.toml", untimed(read(t, "../../starter.toml")))
		l.follow("../../README.md")
		l.expectGrowth("starter")
	})
}

// smallStudy is a few sizes of the chain, and a family whose coefficients do not grow.
const smallStudy = `
[[series]]
family = "chain"
sizes = "1..7"
command = "prove"
flags = ["--target", "y1 <= 1/8", "--max-degree", "2"]

[[series]]
family = "minority"
sizes = "8..128 times 2"
arguments = "N N/2 4"
fields = ["Q"]
command = "basis"
flags = ["--order", "grlex", "--truncate", "2"]
`

func TestSmallStudy(t *testing.T) {
	l := newLab(t)
	l.run(done, "build", "archive", l.write("study.toml", smallStudy))
	l.expectGrowth("archive")
}

// expectGrowth requires that the chain's coefficients have some 2^n bits at the degree 2, and that the
// report finds the laws for it and for minority.
func (l *lab) expectGrowth(root string) {
	type row struct {
		Size   int `json:"size"`
		Degree int `json:"degree"`
		Bits   int `json:"max_coefficient_bits"`
	}
	for _, r := range decodeLines[row](l.t, l.run(done, "stats", root, "--json", "--family", "chain")) {
		if r.Degree != 2 || r.Bits < 1<<r.Size || r.Bits > 8<<r.Size {
			l.t.Errorf("chain %d has %d bits at the degree %d", r.Size, r.Bits, r.Degree)
		}
	}

	firstLaw := regexp.MustCompile(`<span class="law \w+">(.*?)</span>`) // is that of the largest coefficient
	for family, want := range map[string]string{"chain": "exponential, 2", "minority": "bounded"} {
		law := firstLaw.FindStringSubmatch(l.run(done, "report", root, "--family", family, "--field", "Q"))
		if law == nil || !strings.HasPrefix(law[1], want) {
			l.t.Errorf("for %s the report says %q", family, law)
		}
	}
}
