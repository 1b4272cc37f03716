package cases

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
	"github.com/geoprove/geoprove/prover/internal/sample"
)

// freeVariables returns the earliest variables that the Jacobian of the equations leaves free at a general figure, and
// without one the declared parameters. The choice is made in floating point: any choice gives a correct system.
func (c *chart) freeVariables(general sample.Coordinates) []int {
	var rows [][]float64
	if general != nil {
		rows = c.jacobian(general)
	}
	var free []int
	for v, variable := range slices.Backward(c.Variables) {
		if variable.Unknown.Role == circuit.Parameter || general != nil && !eliminate(rows, v) {
			free = append(free, v)
		}
	}
	slices.Reverse(free)
	return free
}

// jacobian returns the gradients of the equations, with the greatest entry of each scaled to one.
func (c *chart) jacobian(figure sample.Coordinates) [][]float64 {
	position := func(u *circuit.Unknown) complex128 { return complex(figure[u.Index].X, figure[u.Index].Y) }
	origin, turn := complex128(0), complex128(1)
	if c.Frame.Origin != nil {
		origin = position(c.Frame.Origin)
	}
	if c.Frame.Axis != nil {
		turn = cmplx.Rect(1, -cmplx.Phase(position(c.Frame.Axis)-origin))
	}
	at := make([]doubledouble.Number, c.Ring.Variables())
	for v, variable := range c.Variables {
		z := position(variable.Unknown)
		if variable.Unknown.IsPoint() {
			z = (z - origin) * turn
		}
		at[v] = doubledouble.Of([...]float64{real(z), imag(z)}[variable.Axis])
	}
	var rows [][]float64
	for _, e := range c.equations {
		row, size := make([]float64, len(c.Variables)), negligible
		for v := range row {
			row[v] = poly.Evaluate[doubledouble.Number](doubledouble.Field{}, c.Ring, c.Ring.Derivative(e, v), at).Float()
			size = max(size, math.Abs(row[v]))
		}
		for v := range row {
			row[v] /= size
		}
		rows = append(rows, row)
	}
	return rows
}

// negligible is the size below which an entry of the scaled Jacobian counts as zero.
const negligible = 1e-8

// eliminate clears a column with its greatest entry, uses up the row of that entry, and reports whether there was one.
func eliminate(rows [][]float64, column int) bool {
	var best []float64
	for _, row := range rows {
		if size := math.Abs(row[column]); size > negligible && (best == nil || size > math.Abs(best[column])) {
			best = row
		}
	}
	if best == nil {
		return false
	}
	best = slices.Clone(best)
	for _, row := range rows {
		k := row[column] / best[column]
		for v := range row {
			row[v] -= float64(k * best[v])
		}
	}
	return true
}
