package geometry_test

import (
	"flag"
	"math"
	"math/cmplx"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/translate"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func parse(t require.TestingT, statements string) *dsl.Theorem {
	theorems, err := dsl.Parse("test.geo", "theorem test {\n"+statements+"\n}")
	require.NoError(t, err)
	return theorems[0]
}

func expression(t require.TestingT, theorem *dsl.Theorem, text string, kind geometry.Kind) *geometry.Expr {
	e, err := theorem.ParseExpr("expression", text, kind)
	require.NoError(t, err)
	return e
}

// pose translates a theorem with more goals, which may be inequalities.
func pose(t require.TestingT, theorem *dsl.Theorem, goals ...*geometry.Expr) *translate.Problem {
	posed := *theorem
	posed.Items = slices.Clone(theorem.Items)
	for _, goal := range goals {
		posed.Items = append(posed.Items, dsl.Item{Kind: dsl.Prove, Expr: goal})
	}
	problem, err := translate.Translate(&posed)
	require.NoError(t, err)
	return problem
}

// ball is a number or a vector, as a complex number, with a bound for its error. The bound tells zero from a near
// miss whatever the degree of an equation.
type ball struct {
	center complex128
	radius float64
}

func (b ball) isZero() bool { return size(b.center) <= b.radius }

func size(z complex128) float64 { return math.Abs(real(z)) + math.Abs(imag(z)) }

func approximately(z complex128) ball { return ball{z, 1e-11 * (1 + size(z))} }

// figure has the values of the unknowns, by their indices.
type figure []complex128

func (f figure) value(n *circuit.Node) ball {
	switch {
	case n == nil || n.Op == circuit.ZeroVector:
		return ball{}
	case n.Op == circuit.Constant:
		x, _ := n.Value.Float64()
		return ball{complex(x, 0), 1e-14 * math.Abs(x)}
	case n.Op == circuit.Variable:
		return approximately(f[n.Unknown.Index])
	}
	a := f.value(n.A)
	b := a
	if n.B != n.A {
		b = f.value(n.B)
	}
	ofSum, ofProduct := a.radius+b.radius, size(a.center)*b.radius+size(b.center)*a.radius+a.radius*b.radius
	switch n.Op {
	case circuit.Add:
		return ball{a.center + b.center, ofSum}
	case circuit.Sub:
		return ball{a.center - b.center, ofSum}
	case circuit.Neg:
		return ball{-a.center, ofSum}
	case circuit.Perp:
		return ball{1i * a.center, ofSum}
	case circuit.Pair:
		return ball{a.center + 1i*b.center, ofSum}
	case circuit.Dot:
		return ball{complex(real(cmplx.Conj(a.center)*b.center), 0), ofProduct}
	case circuit.Cross:
		return ball{complex(imag(cmplx.Conj(a.center)*b.center), 0), ofProduct}
	default:
		return ball{a.center * b.center, ofProduct}
	}
}

func (f figure) holds(formula circuit.Formula) bool {
	return formula.Holds(func(atom circuit.Formula) bool {
		v := f.value(atom.Node)
		if v.isZero() {
			return atom.Relation == circuit.Zero || atom.Relation == circuit.NonNegative
		}
		return atom.Relation == circuit.NonZero || atom.Relation != circuit.Zero && real(v.center) > 0
	})
}

// figures is solutions for hypotheses that must have some.
func figures(t require.TestingT, b *geometry.Builder) []figure {
	all := solutions(t, b)
	require.NotEmpty(t, all, "no figure meets the hypotheses")
	return all
}

// solutions returns the real solutions of hypotheses that define each unknown from others.
func solutions(t require.TestingT, b *geometry.Builder) []figure {
	all, solved := []figure{make(figure, len(b.Unknowns))}, map[int]bool{}
	for range b.Unknowns {
		u, equations := nextUnknown(b, solved)
		require.NotNil(t, u, "an unknown has no definition")
		var extended []figure
		for _, f := range all {
			for _, root := range f.roots(u, equations) {
				f[u.Index] = root
				if f.meets(b, func(fact geometry.Fact) bool { return fact.Owner == u }) {
					extended = append(extended, slices.Clone(f))
				}
			}
		}
		all, solved[u.Index] = extended, true
	}
	return slices.DeleteFunc(all, func(f figure) bool { return !f.meets(b, func(geometry.Fact) bool { return true }) })
}

func (f figure) meets(b *geometry.Builder, chosen func(geometry.Fact) bool) bool {
	return !slices.ContainsFunc(b.Hypotheses, func(fact geometry.Fact) bool { return chosen(fact) && !f.holds(fact.Formula) })
}

// nextUnknown returns an unknown whose definition mentions only solved ones, and its equations.
func nextUnknown(b *geometry.Builder, solved map[int]bool) (*circuit.Unknown, []*circuit.Node) {
	for _, u := range b.Unknowns {
		var equations []*circuit.Node
		ready := !solved[u.Index]
		for _, fact := range b.Hypotheses {
			if !ready || fact.Owner != u || fact.Node == nil {
				continue
			}
			ready = !slices.ContainsFunc(fact.Node.Unknowns(), func(i int) bool { return i != u.Index && !solved[i] })
			if fact.Relation == circuit.Zero {
				equations = append(equations, fact.Node)
			}
		}
		if ready && len(equations) > 0 {
			return u, equations
		}
	}
	return nil, nil
}

// roots runs Newton's method from the points of a spiral, until it has as many roots as Bézout's theorem allows.
func (f figure) roots(u *circuit.Unknown, equations []*circuit.Node) (roots []complex128) {
	most := 1
	for _, e := range equations {
		most *= degree(e, u)
	}
	for i := 0; i < 24 && len(roots) < most; i++ {
		z := cmplx.Rect(2*math.Pow(1.2, float64(i)), 2.4*float64(i))
		if !u.IsPoint() {
			z = complex(real(z), 0)
		}
		z, ok := f.newton(u, equations, z)
		if ok && !slices.ContainsFunc(roots, func(root complex128) bool { return size(root-z) < 1e-4 }) {
			roots = append(roots, z)
		}
	}
	return roots
}

func degree(n *circuit.Node, u *circuit.Unknown) int {
	switch {
	case n == nil || !n.Mentions(u):
		return 0
	case n.Op == circuit.Variable:
		return 1
	case n.Op == circuit.Mul || n.Op == circuit.Dot || n.Op == circuit.Cross:
		return degree(n.A, u) + degree(n.B, u)
	}
	return max(degree(n.A, u), degree(n.B, u))
}

func (f figure) newton(u *circuit.Unknown, equations []*circuit.Node, z complex128) (complex128, bool) {
	// Every definition is a map of the plane: one vector, two numbers, or one number that is kept on the real axis.
	residual := func(z complex128) ball {
		f[u.Index] = z
		first := f.value(equations[0])
		switch {
		case !u.IsPoint():
			return ball{complex(real(first.center), imag(z)), first.radius}
		case len(equations) == 2:
			second := f.value(equations[1])
			return ball{first.center + 1i*second.center, min(first.radius, second.radius)}
		}
		return first
	}
	cross := func(a, b complex128) float64 { return imag(cmplx.Conj(a) * b) }
	for range 100 {
		r := residual(z)
		const h = 1e-4
		dx, dy := residual(z+h).center-residual(z-h).center, residual(z+h*1i).center-residual(z-h*1i).center
		next := z - complex(cross(r.center, dy), cross(dx, r.center))*complex(2*h/cross(dx, dy), 0)
		improves := size(residual(next).center) < size(r.center)/2
		if r.isZero() && !improves {
			return z, true
		}
		z = next
	}
	return z, residual(z).isZero()
}
