package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/corpus/internal/measure"
	"github.com/nullcert/nullcert/format"
)

// The files that these tests read were written by earlier releases, and are never replaced.

// withRelease returns a lab with the archive, the pack and the listings of release 4d1416c.
func withRelease(t *testing.T) *lab {
	l := newLab(t)
	check(t, os.CopyFS(l.folder, os.DirFS("testdata/release")))
	return l
}

// expectRelease requires that an archive says all that the release's did, and that a build knows its jobs again.
func (l *lab) expectRelease(root string) {
	l.t.Helper()
	mustEqual(l.t, l.run(done, "verify", root), "verified 7 of 7 certificates; 0 findings\n")
	mustEqual(l.t, l.run(done, "list", root, "--json"), l.read("list.jsonl"))
	mustEqual(l.t, l.run(done, "list", root, "--json", "--failed"), l.read("failed.jsonl"))
	laterColumns := regexp.MustCompile(`(?m)(,[^,\n]*){4}$`) // those of squares and cofactors
	mustEqual(l.t, laterColumns.ReplaceAllString(l.run(done, "stats", root), ""), l.read("stats.csv"))
	mustContain(l.t, l.run(gaveUp, "build", root, "study.toml"), "8 jobs: 0 built now, 7 before, 1 gave-up")
}

func TestTheReleasesArchiveOpensWhole(t *testing.T) {
	l := withRelease(t)
	l.expectRelease("archive")
	mustContain(t, l.run(done, "report", "archive"), "15 certificates", "<td>mycielski-4<td>gave-up")
}

func TestTheReleasesPackOpensWhole(t *testing.T) {
	l := withRelease(t)
	l.run(done, "unpack", "copy", "archive.tar.zst")
	l.expectRelease("copy")
	mustEqual(t, l.run(done, "pack", "copy"), l.run(done, "pack", "archive"))
}

// The first pack has a certificate of every claim. To unpack it is to verify
// each proof, and to work out each recorded figure again.
func TestTheFirstPackOpensWhole(t *testing.T) {
	l := newLab(t)
	l.run(done, "unpack", "archive", l.write("pack", read(t, "testdata/archive-1.tar.zst")))
	if names := l.listed("archive"); len(names) != 90 {
		t.Errorf("%d names are listed", len(names))
	}
	manifest := l.write("study.toml", read(t, "testdata/archive-1.toml"))
	mustContain(t, l.run(gaveUp, "build", "archive", manifest), "6 jobs: 0 built now, 5 before, 1 gave-up")

	// Its figures for sums of squares leave the squares out, and must come out as those of a new record do.
	squares := decodeLines[measure.Figures](t, l.run(done, "stats", "archive", "--json", "--claim", "nonnegative"))
	if len(squares) == 0 {
		t.Error("no sum of squares is listed")
	}
	for _, listed := range squares {
		certificate := l.read("archive/certificates/" + listed.Digest[:2] + "/" + listed.Digest + ".ncert")
		fresh, err := measure.Certificate(t.Context(), strings.NewReader(certificate), format.DefaultLimits())
		if err != nil || listed != fresh {
			t.Errorf("%+v is listed for %+v (%v)", listed, fresh, err)
		}
	}

	// Its records have no recipes, so the report must find them from the commands.
	mustContain(t, l.run(done, "report", "archive", "--tag", "frozen"),
		">refute</span>\n<tr><td><td>Q<td>infeasible\n<td class=\"n\">2<",
		`<td class="recipe">refute --max-degree 2<`)
}
