package arrange

import (
	"math"
	"math/cmplx"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/translate"
)

// variable is an unknown that may move. The greater its mobility, the more of a correction it takes.
type variable struct {
	*circuit.Unknown
	mobility float64
}

// solve moves the variables until the equations hold, and reports whether they do. Each step is the shortest that
// solves the linearised equations, damped as by Levenberg and Marquardt since they may be dependent.
func (n *newton) solve(equations []node, variables []variable) bool {
	const iterations = 50
	previous := math.Inf(1)
	for range iterations {
		n.orient()
		rows, residuals := n.linearise(equations, variables)
		worst := 0.0
		for _, r := range residuals {
			worst = max(worst, math.Abs(r))
		}
		// At a double root, rounding stops the progress at half the digits.
		if worst < solved || worst < holding/10 && worst > 0.9*previous {
			return true
		}
		if !(worst < far) {
			return false
		}
		previous = worst
		n.meter.Tick(len(rows) * len(rows) * len(rows[0]))
		multipliers := solveGram(rows, residuals, 1e-14+1e-4*min(worst, 1))
		column := 0
		for _, v := range variables {
			value := n.values[v.Index]
			for _, direction := range directions(v.Unknown) {
				for i, row := range rows {
					value -= direction * complex(multipliers[i]*row[column]*math.Sqrt(v.mobility), 0)
				}
				column++
			}
			n.set(v.Unknown, value)
			if !(cmplx.Abs(value) < far) {
				return false
			}
		}
	}
	return false
}

// linearise returns the Jacobian, with columns scaled by mobility and rows to unit length, and the residuals.
func (n *newton) linearise(equations []node, variables []variable) (rows [][]float64, residuals []float64) {
	numbers := n.evaluate(equations, nil)
	for _, x := range numbers {
		rows, residuals = append(rows, make([]float64, 0, 2*len(variables))), append(residuals, x.value)
	}
	for _, v := range variables {
		n.meter.Tick(nodeWork * len(equations))
		for _, direction := range directions(v.Unknown) {
			n.differentiate(v.Unknown, direction*complex(math.Sqrt(v.mobility), 0))
			for i, x := range n.evaluate(equations, numbers[:0]) {
				rows[i] = append(rows[i], x.slope)
			}
		}
		n.differentiate(v.Unknown, 0)
	}
	for i, row := range rows {
		length := math.Sqrt(dot(row, row))
		if length == 0 {
			continue // nothing can change this equation: it holds to within rounding, or never will
		}
		residuals[i] /= length
		for j := range row {
			row[j] /= length
		}
	}
	return rows, residuals
}

// evaluate appends the numbers that the equations set to zero: two for an equation between vectors.
func (n *newton) evaluate(equations []node, numbers []dual) []dual {
	for _, x := range equations {
		v := n.evaluator.Vector(x)
		numbers = append(numbers, []dual{v.X, v.Y}[:translate.Dimension(x)]...)
	}
	return numbers
}

func dot(a, b []float64) (sum float64) {
	for i, x := range a {
		sum += x * b[i]
	}
	return sum
}

// solveGram solves (J·Jᵀ + damping·I)·x = b by Cholesky's method, in the place of b.
func solveGram(rows [][]float64, b []float64, damping float64) []float64 {
	lower := make([][]float64, len(rows))
	for i := range rows {
		lower[i] = make([]float64, i+1)
		for j := range i {
			lower[i][j] = (dot(rows[i], rows[j]) - dot(lower[i][:j], lower[j])) / lower[j][j]
		}
		lower[i][i] = math.Sqrt(damping + max(0, dot(rows[i], rows[i])-dot(lower[i][:i], lower[i])))
		b[i] = (b[i] - dot(lower[i][:i], b)) / lower[i][i]
	}
	for i := len(b) - 1; i >= 0; i-- {
		b[i] /= lower[i][i]
		for j := range i {
			b[j] -= lower[i][j] * b[i]
		}
	}
	return b
}
