//go:build bench

package main

import (
	"fmt"
	"os"
	"os/exec"
)

// flintDriver times FLINT on a random matrix of the size of the system.
const flintDriver = `#include <stdlib.h>
#include <flint/nmod_mat.h>
int main(int argc, char **argv) {
  long n = atol(argv[1]);
  nmod_mat_t m;
  nmod_mat_init(m, n, n + 3, 65521);
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n + 3; j++) nmod_mat_entry(m, i, j) = rand() % 65521;
  return nmod_mat_rref(m) < n - 1;
}
`

func (b *bench) fewnomialRow(n int, peer, large bool) {
	file := generate(fmt.Sprint("fewnomial ", n, " 2 0.9"), 1)
	proving, checking := prove("refute", file), verify()
	if large {
		proving, checking = append(proving, "--no-limits"), verify("--max-bytes", "4000000000")
	}
	r, flint, ratio := b.race(proving, checking), any("not run"), any("")
	if peer {
		run := b.race([]string{"./flint", fmt.Sprint(n)})[0]
		flint, ratio = run, r[0].Seconds/run.Seconds
	}
	row(n, r[0], r[0].memory(), flint, ratio, r[1], r[1].memory(), must(os.Stat(file)).Size(), r[0].field("bytes"))
	check(os.Remove(file))
}

func fewnomialHeading() {
	heading("n", "nullprove", "memory", "FLINT's rref", "ratio", "nullcheck", "memory", "statement bytes", "certificate bytes")
}

func versusFlint(b *bench) {
	peer := exec.Command("cc", "-O2", "-o", "flint", write("flint.c", flintDriver), "-lflint", "-lgmp").Run() == nil
	if !peer {
		fmt.Print("FLINT or a C compiler is absent.\n\n")
	}
	fewnomialHeading()
	b.fewnomialRow(4000, peer, false)
	b.fewnomialRow(10000, false, false)
}

func largestFewnomial(b *bench) {
	fewnomialHeading()
	b.fewnomialRow(30000, false, true)
}

// successRates repeats the experiments behind the paper's Figures 2 and 3.
func successRates(*bench) {
	const trials = 50
	sizes := []any{25, 50, 100, 200, 400}
	heading(append([]any{"k", "beta"}, sizes...)...)
	for _, c := range []struct {
		k    int
		beta float64
	}{{2, 0.6}, {2, 0.7}, {2, 0.8}, {2, 0.9}, {1, 0.9}, {3, 0.9}, {4, 0.9}, {6, 0.9}} {
		cells := []any{c.k, c.beta}
		for _, n := range sizes {
			successes := 0
			for seed := range uint64(trials) {
				command := prove("refute", generate(fmt.Sprint("fewnomial ", n, " ", c.k, " ", c.beta), seed), "--method", "fewnomial")
				if exec.Command(command[0], command[1:]...).Run() == nil {
					successes++
				}
			}
			cells = append(cells, fmt.Sprint(100*successes/trials, "%"))
		}
		row(cells...)
	}
}
