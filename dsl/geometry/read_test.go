package geometry_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/translate"
)

// reparsed returns e as a user would get it who copied it from a report.
func reparsed(t *testing.T, p *translate.Problem, e *geometry.Expr) *geometry.Expr {
	return expression(t, p.Theorem, p.Scope.Source(e), e.Kind)
}

// nodeOf returns a point as a vector, and a number as a vector along the x axis.
func nodeOf(p *translate.Problem, e *geometry.Expr) *circuit.Node {
	if e.Kind == geometry.Number {
		e = geometry.Call("pair", e, geometry.Integer(0))
	}
	return p.PointOf(e)
}

func goalNodes(p *translate.Problem) (nodes []*circuit.Node) {
	for atom := range p.Goal().Atoms {
		nodes = append(nodes, atom.Node)
	}
	return nodes
}

// readsASign reports whether the reading of a node has an orientation, as x / abs(x). That denotes nothing where x is zero.
func readsASign(p *translate.Problem, n *circuit.Node) bool {
	return strings.Contains(p.Scope.Source(p.Read(n)), " / abs(")
}

func TestAnOrientationIsReadAsASign(t *testing.T) {
	p := pose(t, parse(t, "let A = (0, 0); let B = (2, 1); let C = (3, -1); let x = [ABC]"))
	i := slices.IndexFunc(p.Unknowns, func(u *circuit.Unknown) bool { return u.Role == circuit.Orientation })
	assert.Equal(t, "orientation(A, B, C)", p.Describe(p.Unknowns[i]))
	for _, f := range figures(t, p.Builder) {
		assert.InDelta(t, -1, real(f[i]), 1e-9)
	}
}

func TestReadKeepsTheValue(t *testing.T) {
	forEachExample(t, func(t *testing.T, e example) {
		p := pose(t, e.theorem, e.statements[1])
		nodes := goalNodes(p)
		for _, u := range p.Unknowns {
			nodes = append(nodes, u.Node)
		}
		nodes = slices.DeleteFunc(nodes, func(n *circuit.Node) bool { return readsASign(p, n) })
		again := make([]*circuit.Node, len(nodes))
		for i, n := range nodes {
			again[i] = nodeOf(p, reparsed(t, p, p.Read(n)))
		}
		for _, f := range figures(t, p.Builder) {
			for i, n := range nodes {
				want, got := f.value(n), f.value(again[i])
				// A point of contact is a double root, and has only half the digits.
				assert.InDelta(t, 0, size(want.center-got.center), 1e-5*(1+size(want.center))+want.radius+got.radius,
					p.Scope.Source(p.Read(n)))
			}
		}
	})
}

// The equations of a statement are zero and those of its near miss are not, so that both sides are seen.
func TestNonZeroIsReadAsWhatItMeans(t *testing.T) {
	forEachExample(t, func(t *testing.T, e example) {
		p := pose(t, e.theorem, e.statements[:2]...)
		numbers := slices.DeleteFunc(goalNodes(p), func(n *circuit.Node) bool { return n.Vector || readsASign(p, n) })
		exact, sufficient := make([]circuit.Formula, len(numbers)), make([]circuit.Formula, len(numbers))
		for i, n := range numbers {
			exact[i], sufficient[i] = p.Formula(reparsed(t, p, p.ReadNonZero(n))), circuit.All()
			for _, statement := range p.NonZero(n) {
				sufficient[i] = circuit.All(sufficient[i], p.Formula(statement))
			}
		}
		for _, f := range figures(t, p.Builder) {
			for i, n := range numbers {
				zero, text := f.value(n).isZero(), p.Scope.Source(p.Read(n))
				assert.Equal(t, !zero, f.holds(exact[i]), text)
				assert.False(t, zero && f.holds(sufficient[i]), text)
				assert.Equal(t, zero, slices.ContainsFunc(geometry.Factors(n), func(factor *circuit.Node) bool {
					return f.value(factor).isZero()
				}), text)
			}
		}
	})
}

func sources(p *translate.Problem, statements []*geometry.Expr) string {
	texts := make([]string, len(statements))
	for i, e := range statements {
		texts[i] = p.Scope.Source(e)
	}
	slices.Sort(texts)
	return strings.Join(texts, "; ")
}

func TestNonZeroSpeaksGeometry(t *testing.T) {
	theorem := parse(t, "points A, B, C, D; parameters x, y; let l = bisector(A, B, C); let m = perpendicular(A, l)")
	for equation, want := range map[string]string{
		"area(C, A, B) = 0":             "not collinear(A, B, C)",
		"cross(BA, BC) = 0":             "not collinear(A, B, C)",
		"cross(AB, CD) = 0":             "not parallel(AB, CD)",
		"dot(AB, AC) = 0":               "not perpendicular(AB, AC)",
		"dist(AB) = 0":                  "A != B",
		"dist(AB) = dist(CD)":           "not equal-length(AB, CD)",
		"parallel(l, CD)":               "not parallel(l, CD)",
		"parallel(m, CD)":               "not perpendicular(l, CD)",
		"-3 * x^4 * (y - x) = 0":        "x != 0; y != x",
		"x * (dist(AB) + dist(AB)) = 0": "A != B; x != 0",
		"2 = 1":                         "",
		"x = x":                         "0 != 0",
	} {
		p := pose(t, theorem, expression(t, theorem, equation, geometry.Truth))
		assert.Equal(t, want, sources(p, p.NonZero(p.Goal().Node)), equation)
	}
}

func TestFactorsLookUnderRoots(t *testing.T) {
	p := pose(t, parse(t, "parameters x, y"))
	x, y := p.Unknowns[0].Node, p.Unknowns[1].Node
	root := p.PointOf(expression(t, p.Theorem, "(sqrt(x * y), 0)", geometry.Point)).A
	assert.Equal(t, []*circuit.Node{x, y}, geometry.Factors(p.Neg(p.Mul(p.Int(5), root)), x))
}

func TestLinesHaveADirectionUnlessTheirPointsAreDegenerate(t *testing.T) {
	for line, want := range map[string]string{
		"bisector(A, B, C)":                 "A != B; B != C; not collinear(A, B, C)",
		"external-bisector(A, B, C)":        "A != B; B != C; not collinear(A, B, C)",
		"trisector(A, B, C)":                "not collinear(A, B, C)",
		"inclined(A, AD, angle(A, B, C))":   "A != B; A != D; B != C",
		"tangent(A, circle(B, C))":          "B != C",
		"perpendicular-bisector(AB)":        "A != B",
		"perpendicular(A, parallel(B, CD))": "C != D",
	} {
		p := pose(t, parse(t, "points A, B, C, D; let l = "+line))
		_, direction := p.LineOf(geometry.Name("l", geometry.Line))
		norm := p.Norm(direction)
		assert.Equal(t, want, sources(p, p.NonZero(norm)), line)
		assert.Equal(t, []*circuit.Node{norm}, p.Simplest(func(*circuit.Node) bool { return false }, norm), line)
	}
}

func TestAChosenRootIsReadByItsName(t *testing.T) {
	p := pose(t, parse(t, "points A, B, C; let l = tangent(A, circle(B, C))"))
	require.Len(t, p.Unknowns, 4)
	assert.Equal(t, "intersect(l, circle(B, C))", p.Describe(p.Unknowns[3]))
}

func TestDenialIsTheNegation(t *testing.T) {
	forEachExample(t, func(t *testing.T, e example) {
		p := pose(t, e.theorem, geometry.Denial(e.statements[0]))
		assert.False(t, slices.ContainsFunc(figures(t, p.Builder), func(f figure) bool { return f.holds(p.Goal()) }))
	})
	theorem := parse(t, "points A, B, C")
	statement := expression(t, theorem, "A = B or A != C or not collinear(A, B, C) or acute(A, B, C)", geometry.Truth)
	assert.Equal(t, "A != B and A = C and collinear(A, B, C) and not acute(A, B, C)",
		theorem.Scope().Source(geometry.Denial(statement)))
}
