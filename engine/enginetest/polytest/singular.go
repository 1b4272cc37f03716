package polytest

import (
	"math/big"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/engine/poly"
)

// preamble defines show, which prints on one line the reduced basis of an ideal, free of denominators.
const preamble = `option(redSB); option(redTail); option(noloadLib); option(noredefine);
LIB "elim.lib"; kill show;
proc show(ideal i) {
  short = 0; i = simplify(std(i), 2);
  for (int k = 1; k <= size(i); k++) { i[k] = cleardenom(i[k]); }
  print(string(i));
}
`

// Singular runs a script and returns the lines that it prints. The script can call show(ideal), which prints the
// reduced basis as a line for [ParseList].
func Singular(t testing.TB, script string) []string {
	t.Helper()
	command := exec.CommandContext(t.Context(), enginetest.Tool(t, "Singular"), "-q", "--no-warn", "--no-rc")
	command.Stdin = strings.NewReader(preamble + script + "\nquit;\n")
	output, err := command.CombinedOutput()
	if err != nil || strings.Contains(string(output), "?") {
		t.Fatalf("Singular failed (%v): %s", err, output)
	}
	return strings.Split(strings.TrimSpace(string(output)), "\n")
}

// Random returns count sums of random terms of at most the given degree, with small coefficients.
func Random(r *poly.Ring, random *rand.Rand, count, terms, degree int) []poly.Poly {
	polys := make([]poly.Poly, count)
	for i := range polys {
		for range terms {
			exponents := make([]int, r.Variables())
			for range max(random.IntN(degree+1), random.IntN(degree+1)) {
				exponents[random.IntN(len(exponents))]++
			}
			c := big.NewInt((1 + random.Int64N(4)) * (1 - 2*random.Int64N(2)))
			polys[i] = r.Add(polys[i], r.Scale(r.Monomial(exponents), c))
		}
	}
	return polys
}
