package site

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
)

var screenshots = flag.String("screenshots", "", "write a picture of each example into this `folder`")

func TestThePageIsSmall(t *testing.T) {
	var compressed bytes.Buffer
	writer := gzip.NewWriter(&compressed)
	writer.Write(require[[]byte](t)(built()))
	writer.Close()
	t.Log(compressed.Len(), "bytes")
	if compressed.Len() >= 4_000_000 {
		t.Error("the page is 4 MB or more, gzipped")
	}
}

func TestVectorsHaveTheOutcomeOfNullcheck(t *testing.T) {
	page := open(t)
	files := require[[]string](t)(filepath.Glob(filepath.Join(root, "spec", "vectors", "*.ncert")))
	output, _ := exec.Command(command(t, "verifier/cmd/nullcheck"), append(files, "--json")...).Output()
	reports := json.NewDecoder(bytes.NewReader(output))
	for i, file := range files {
		var report struct{ Verdict, Class, Reason string }
		if err := reports.Decode(&report); err != nil {
			t.Fatal(err)
		}
		if os.Getenv("NULLCERT_LONG") != "1" && i%10 != 0 {
			continue
		}
		page.drop(map[string][]byte{filepath.Base(file): contentOf(t, file)})
		page.expect(file, page.outcome(), strings.TrimSpace(report.Verdict+" "+report.Class))
		page.expect(file, page.text("#reason"), report.Reason)
	}
}

func TestExamples(t *testing.T) {
	page := open(t)
	for name, want := range map[string]struct{ outcome, selector, text string }{
		"three":  {"verified", "#sketch pre", "1 = (-1)*(x*y - 1)\n  + (1/2*y)*(x + y)\n  + (1/2*y)*(x - y)"},
		"box":    {"verified", "#sketch pre", "x*y - x - y + 1 = (x - 1)*(y - 1)"},
		"wheel":  {"verified", "figcaption", "The proof uses the 10 bold edges, of 19."},
		"forged": {"rejected wrong", "#details p", "The proof has a fault. That does not show its claim to be false."},
		"future": {"undecided unsupported", "#verdict", "? Undecided"},
	} {
		page.click(fmt.Sprintf(`[data-certificate="%s.ncert"]`, name))
		page.expect(name, page.outcome(), want.outcome)
		page.until(isIdle)
		page.expect(name, page.text(want.selector), want.text)
		for _, width := range []int64{1200, 360} {
			page.look(name, width)
		}
	}
}

// look requires that the page fits a screen, and takes its picture if those are wanted.
func (t tab) look(name string, width int64) {
	if err := chromedp.Do(t.ctx, chromedp.EmulateViewport(width, 800)); err != nil {
		t.Fatal(err)
	}
	t.expect("the overflow of "+name, t.eval(`const { scrollWidth, clientWidth } = document.documentElement;
		return scrollWidth - clientWidth;`), "0")
	if *screenshots == "" {
		return
	}
	picture := require[[]byte](t)(chromedp.Run(t.ctx, chromedp.FullScreenshot(100)))
	if err := os.WriteFile(filepath.Join(*screenshots, fmt.Sprint(name, width, ".png")), picture, 0o644); err != nil {
		t.Fatal(err)
	}
}

func TestTheVerdictFollowsTheQuestion(t *testing.T) {
	page := open(t)
	page.click(`[data-certificate="three.ncert"]`)
	page.drop(map[string][]byte{"box.ncert": contentOf(t, "examples", "box.ncert")})
	page.expect("alone", page.outcome(), "verified")
	page.expect("what is left open", page.count("dd .warning"), "4")
	page.click("#strict")
	page.expect("strictly", page.outcome(), "unusable")
	page.click("#strict")

	page.drop(map[string][]byte{"my box.poly": []byte("x >= 1, y >= 0")})
	page.expect("with other hypotheses", page.outcome(), "rejected mismatch")
	page.drop(map[string][]byte{"-ü.poly": []byte("x >= 1, y >= 1"), "a.target": []byte("x*y + 1 >= x + y")})
	page.expect("with both files", page.outcome(), "verified")
	page.expect("what is left open", page.count("dd .warning"), "1")

	page.typeIn("target", "x*y > x + y - 1")
	page.expect("the old verdict", page.text("#details"), "")
	page.expect("with another target", page.outcome(), "rejected mismatch")
	page.typeIn("target", "x*y >= x + y - 1\x00 + 1")
	page.expect("with a target that would be cut", page.outcome(), "unusable")
	page.typeIn("target", "x*y >= (")
	page.expect("with no relation", page.outcome(), "unusable")
	page.click(`[type="reset"]`)
	page.expect("afresh", page.outcome(), "empty")
}

// squaring returns a certificate with steps that each square a polynomial of so many terms.
func squaring(t *testing.T, variable string, terms, steps int) []byte {
	var long format.Poly
	for e := terms; e > 0; e-- {
		long.Monomials = append(long.Monomials, format.Monomial{{Exponent: uint32(e)}})
		long.Coefficients = append(long.Coefficients, format.Int{Small: 1})
	}
	system := &format.System{Variables: []string{variable}, Axioms: format.PolyList{long}}
	var proof []format.Step
	for range steps {
		proof = append(proof, format.Combine{Summands: []format.Summand{{Ref: format.Axiom(0), Multiplier: long}}})
	}
	proof = append(proof, format.Derived{format.Axiom(0)})
	claim := format.Claim{Name: format.Member, Polys: []format.Poly{long}}
	statement := &format.Statement{Ring: format.Q, Problem: system, Claim: claim}
	var certificate bytes.Buffer
	if err := encode.Certificate(&certificate, statement, proof...); err != nil {
		t.Fatal(err)
	}
	return certificate.Bytes()
}

func TestMarkupStaysText(t *testing.T) {
	const markup = `<img src=x onerror=alert(1)><b>&amp;`
	page := open(t)
	page.drop(map[string][]byte{markup + "\u202e.ncert": squaring(t, markup, 1, 1)})
	page.expect("the outcome", page.outcome(), "verified")
	page.until(isIdle)
	page.expect("the name", page.text("#certificate-name"), markup+`\u{202e}.ncert`)
	requireText := func(selectors ...string) {
		for _, selector := range selectors {
			if !strings.Contains(page.text(selector), markup) {
				t.Errorf("%s has %q", selector, page.text(selector))
			}
		}
		page.expect("the number of foreign elements", page.count("img, b"), "0")
	}
	requireText("#reason", "#details", "#sketch")
	page.drop(map[string][]byte{markup + ".poly": []byte("x +* 1")})
	page.expect("the outcome", page.outcome(), "unusable")
	requireText("#reason", "#problem-name")
}

func TestStopping(t *testing.T) {
	page := open(t)
	page.click("#unlimited")
	page.drop(map[string][]byte{"long.ncert": squaring(t, "x", 20_000, 30)})
	page.until(`document.getElementById("progress").value > 0`)
	page.click("#stop")
	page.expect("the outcome", page.outcome(), "stopped")
	page.click(`[data-certificate="three.ncert"]`)
	page.expect("the next outcome", page.outcome(), "verified")
}

func TestThePageCannotConnect(t *testing.T) {
	page := open(t)
	page.expect("the directive that refuses", page.eval(`
		const violation = new Promise((resolve) => document.addEventListener("securitypolicyviolation", resolve));
		return fetch("data:,").then(() => "none", async () => (await violation).effectiveDirective);`), "connect-src")
}

// BenchmarkMultiplier times the page and nullcheck in turn, alone and with the certificate tied to its files.
func BenchmarkMultiplier(b *testing.B) {
	stem := filepath.Join(root, "..", "shared", "data", "pac", "mult64-p2")
	axioms, proof, target := stem+".polys.zst", stem+".proof.zst", stem+".spec.zst"
	if _, err := os.Stat(proof); err != nil {
		missing(b, proof)
	}
	certificate := filepath.Join(b.TempDir(), "m.ncert")
	nullprove, nullcheck := command(b, "prover/cmd/nullprove"), command(b, "verifier/cmd/nullcheck")
	require[[]byte](b)(exec.Command(nullprove, "import", "pac", axioms, proof, target, "-o", certificate).Output())
	race := func(b *testing.B, paths []string, flags ...string) {
		files := map[string][]byte{}
		for _, path := range paths {
			files[filepath.Base(path)] = contentOf(b, path)
		}
		var native, inPage time.Duration
		for b.Loop() {
			start := time.Now()
			require[[]byte](b)(exec.Command(nullcheck, append(flags, certificate)...).Output())
			native += time.Since(start)
			inPage += firstCheck(b, files)
		}
		b.ReportMetric(native.Seconds()/float64(b.N), "s/nullcheck")
		b.ReportMetric(inPage.Seconds()/float64(b.N), "s/page")
		b.ReportMetric(inPage.Seconds()/native.Seconds(), "ratio")
	}
	b.Run("alone", func(b *testing.B) { race(b, []string{certificate}) })
	b.Run("tied", func(b *testing.B) {
		race(b, []string{certificate, axioms, target}, "--problem", axioms, "--target", "@"+target)
	})
}

// firstCheck returns the time that a newly opened page shows for its check.
func firstCheck(b *testing.B, files map[string][]byte) time.Duration {
	page := open(b)
	defer chromedp.Cancel(page.ctx)
	page.until(`document.getElementById("version").textContent`)
	page.drop(files)
	page.expect("the outcome", page.outcome(), "verified")
	return require[time.Duration](b)(time.ParseDuration(page.text(".figures div:last-child strong") + "s"))
}
