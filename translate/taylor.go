package translate

import "github.com/geoprove/geoprove/dsl/circuit"

// maxDegree is the highest degree in one unknown that [Problem.Taylor] expands; it admits every constant angle.
const maxDegree = 256

// Taylor returns the coefficients, from the constant term up, of the number n as a polynomial in s, where x is replaced
// by origin + s·direction. The last coefficient is not written as zero. It fails if the degree is too high.
func (p *Problem) Taylor(n *circuit.Node, x *circuit.Unknown, origin, direction *circuit.Node) ([]*circuit.Node, bool) {
	t := taylor{Circuit: p.Circuit, x: x, done: map[*circuit.Node][]*circuit.Node{x.Node: {origin, direction}}}
	series := t.of(n)
	for len(series) > 0 && series[len(series)-1].IsZero() {
		series = series[:len(series)-1]
	}
	return series, !t.failed
}

type taylor struct {
	*circuit.Circuit
	x      *circuit.Unknown
	done   map[*circuit.Node][]*circuit.Node
	failed bool
}

func (t *taylor) of(n *circuit.Node) []*circuit.Node {
	if n == nil {
		return nil
	}
	if t.failed || !n.Mentions(t.x) {
		return []*circuit.Node{n}
	}
	if t.done[n] == nil {
		a, b := t.of(n.A), t.of(n.B)
		if n.Op == circuit.Mul || n.Op == circuit.Dot || n.Op == circuit.Cross {
			t.done[n] = t.convolve(n, a, b)
		} else {
			t.done[n] = t.termwise(n, a, b)
		}
	}
	return t.done[n]
}

func (t *taylor) termwise(n *circuit.Node, a, b []*circuit.Node) []*circuit.Node {
	term := func(series []*circuit.Node, i int) *circuit.Node {
		if i < len(series) {
			return series[i]
		}
		return t.ZeroLike(a[0])
	}
	series := make([]*circuit.Node, max(len(a), len(b)))
	for i := range series {
		series[i] = t.Apply(n.Op, term(a, i), term(b, i))
	}
	return series
}

func (t *taylor) convolve(n *circuit.Node, a, b []*circuit.Node) []*circuit.Node {
	if len(a)+len(b)-2 > maxDegree {
		t.failed = true
		return []*circuit.Node{n}
	}
	series := make([]*circuit.Node, len(a)+len(b)-1)
	for i := range series {
		series[i] = t.ZeroLike(n)
	}
	for i, x := range a {
		for j, y := range b {
			series[i+j] = t.Add(series[i+j], t.Apply(n.Op, x, y))
		}
	}
	for len(series) > 1 && series[len(series)-1].IsZero() {
		series = series[:len(series)-1]
	}
	return series
}

// Jacobian returns the derivatives of each coordinate of a node by the coordinates of all unknowns in turn, at some values.
// It returns nil for a node that is too large to expand.
func Jacobian[E any](p *Problem, values *Evaluator[E], n *circuit.Node) [][]E {
	numbers := []*circuit.Node{n}
	if n.Vector {
		numbers = []*circuit.Node{p.Dot(n, p.Axis(0)), p.Dot(n, p.Axis(1))}
	}
	rows := make([][]E, len(numbers))
	for i, number := range numbers {
		for _, u := range p.Unknowns {
			directions := []*circuit.Node{p.Int(1)}
			if u.IsPoint() {
				directions = []*circuit.Node{p.Axis(0), p.Axis(1)}
			}
			for _, direction := range directions {
				series, ok := p.Taylor(number, u, u.Node, direction)
				if !ok {
					return nil
				}
				rows[i] = append(rows[i], values.Number(append(series, p.Int(0), p.Int(0))[1]))
			}
		}
	}
	return rows
}
