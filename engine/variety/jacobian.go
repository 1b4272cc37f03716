package variety

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
)

// SingularLocus returns equations for the singular points of a variety whose components all have the given
// codimension: its own, and the minors of that size of their Jacobian matrix. For one equation the multiplicity of a
// solution is the Tjurina number. Repeated components count as singular.
func SingularLocus(r *poly.Ring, equations []poly.Poly, coordinates []int, codimension int) []poly.Poly {
	return slices.Concat(equations, minors(r, jacobian(r, equations, coordinates), codimension))
}

func jacobian(r *poly.Ring, equations []poly.Poly, coordinates []int) [][]poly.Poly {
	rows := make([][]poly.Poly, len(equations))
	for i, p := range equations {
		for _, v := range coordinates {
			rows[i] = append(rows[i], r.Derivative(p, v))
		}
	}
	return rows
}

// minors returns the determinants of all square submatrices of the given size.
func minors(r *poly.Ring, matrix [][]poly.Poly, size int) []poly.Poly {
	if size == 0 {
		return []poly.Poly{r.Int(1)}
	}
	var all []poly.Poly
	subsets(len(matrix), size, nil, func(rows []int) {
		subsets(len(matrix[0]), size, nil, func(columns []int) {
			all = append(all, determinant(r, matrix, rows, columns))
		})
	})
	return all
}

// subsets visits each way to add size numbers below n to chosen.
func subsets(n, size int, chosen []int, visit func([]int)) {
	if size == 0 {
		visit(chosen)
		return
	}
	for k := size - 1; k < n; k++ {
		subsets(k, size-1, append(chosen, k), visit)
	}
}

// determinant expands along the first row.
func determinant(r *poly.Ring, matrix [][]poly.Poly, rows, columns []int) poly.Poly {
	r.Meter().Tick(len(columns))
	if len(rows) == 1 {
		return matrix[rows[0]][columns[0]]
	}
	var sum poly.Poly
	for _, column := range slices.Backward(columns) {
		var term poly.Poly
		if entry := matrix[rows[0]][column]; !entry.IsZero() {
			term = r.Mul(entry, determinant(r, matrix, rows[1:], without(columns, column)))
		}
		sum = r.Sub(term, sum)
	}
	return sum
}
