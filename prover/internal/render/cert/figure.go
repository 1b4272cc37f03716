package cert

import (
	"errors"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// Figure writes the values of some first unknowns, with intervals of a precision, in bits.
func Figure(x *sample.Exact, unknowns []*circuit.Unknown, precision uint) *certificate.Figure {
	p := newPool(x.Tower.Base(), &certificate.Chart{})
	written := &certificate.Figure{Generators: p.generators(x.Tower, 0)}
	roots := make([]tower.Element, x.Tower.Height())
	for i := range roots {
		roots[i], _, _ = x.Tower.Generator(i + 1)
	}
	for i, between := range intervals(x.Tower, roots, precision) {
		written.Generators[i].Between = between
	}
	for i, u := range unknowns {
		written.Values = append(written.Values, p.vector(x.Values[i], translate.Dimension(u.Node)))
	}
	return written
}

// intervals isolates the real values of successive generators. The lower a generator, the narrower its interval, since
// the polynomials above must change sign wherever in it the generator is.
func intervals(t *tower.Tower, roots []tower.Element, precision uint) (all [][]certificate.Sum) {
	finest := precision * uint(len(roots)+2)
	for i, root := range roots {
		low, high, isReal := t.Enclose(root, finest)
		if !isReal {
			work.Abort(errors.New("a root of the figure is not real"))
		}
		bits := finest - precision*uint(i+2)
		all = append(all, []certificate.Sum{beyond(low, bits, -1), beyond(high, bits, 2)})
	}
	return all
}

// beyond rounds down to so many bits after the point, and adds some units of the last.
func beyond(x *big.Rat, bits uint, units int64) certificate.Sum {
	n := new(big.Int).Lsh(x.Num(), bits)
	n.Add(n.Div(n, x.Denom()), big.NewInt(units))
	return certificate.Sum(new(big.Rat).SetFrac(n, new(big.Int).Lsh(big.NewInt(1), bits)).RatString())
}

// specializedIntervals is intervals for a tower of pinned generators over functions, whose variables get some values.
func specializedIntervals(t *tower.Tower, at []*big.Rat, precision uint) (all [][]certificate.Sum) {
	reals := sample.Reals(t.Base().Ring().Meter())
	values := make([]tower.Element, t.Base().Ring().Variables())
	for v, value := range at {
		values[v] = reals.FromRat(value)
	}
	var image func(a tower.Element, roots []tower.Element) tower.Element
	image = func(a tower.Element, roots []tower.Element) tower.Element {
		level, coefficients, base := a.Parts()
		sum, _ := ratfun.Evaluate[tower.Element](reals, t.Base(), base, values)
		for _, c := range slices.Backward(coefficients) {
			sum = reals.Add(reals.Mul(sum, roots[level-1]), image(c, roots))
		}
		return sum
	}
	var adjoin func(roots []tower.Element)
	adjoin = func(roots []tower.Element) {
		if len(roots) == t.Height() {
			all = intervals(reals, roots, precision)
			return
		}
		_, minimal, near := t.Generator(len(roots) + 1)
		images := make([]tower.Element, len(minimal))
		for i, c := range minimal {
			images[i] = image(c, roots)
		}
		reals.RootNear(images, near, func(root tower.Element) bool {
			adjoin(append(slices.Clip(roots), root))
			return false
		})
	}
	adjoin(nil)
	return all
}
