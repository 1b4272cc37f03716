package ratfun

import (
	"flag"
	"math/big"
	"os"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/internal/modular"
	"github.com/geoprove/geoprove/engine/poly"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// program is a random computation, done both in the field and on the values at a rational point.
type program struct {
	*Field
	point    []field.Rat
	elements []Element
	values   []field.Rat
}

// drawProgram starts from products of a few polynomials, so that factors have hidden common divisors. Some programs
// get a line on which images collide or lose their degree, and some a pool that forgets.
func drawProgram(t *rapid.T) *program {
	r := poly.NewRing(nil, rapid.SampledFrom([]int{2, 3, 1, 5, 0, 70}).Draw(t, "variables"))
	p := &program{Field: New(r)}
	unlucky, forgetful := rapid.IntRange(0, 2).Draw(t, "unlucky") == 2, rapid.Bool().Draw(t, "forgetful")
	for v := range r.Variables() {
		p.point = append(p.point, p.q.FromRat(big.NewRat(int64(1000003*(v+1)*(v+1)+17), int64(7919+v))))
		if unlucky {
			p.line.coordinates[v] = modular.Poly{uint64(v / 2 % 2), 1}
		}
	}
	blocks := []poly.Poly{drawBlock(t, r), drawBlock(t, r), drawBlock(t, r), drawBlock(t, r)}
	for range 4 {
		product := r.Int(1)
		for _, i := range rapid.SliceOfN(rapid.IntRange(0, 3), 1, 3).Draw(t, "blocks") {
			product = r.Mul(product, blocks[i])
		}
		p.elements = append(p.elements, p.FromPoly(product))
		p.values = append(p.values, poly.Evaluate(p.q, r, product, p.point))
		if forgetful {
			p.pool.young, p.pool.divisors = map[uint64]*Factor{}, nil
		}
	}
	for range rapid.IntRange(1, 10).Draw(t, "steps") {
		p.step(t)
	}
	return p
}

func drawBlock(t *rapid.T, r *poly.Ring) (sum poly.Poly) {
	coefficients := rapid.SampledFrom([]int64{1, -1, 2, -3, 1, -1, 6, 1 << 40, int64(modular.LargestPrime)})
	for range rapid.IntRange(2, 3).Draw(t, "terms") {
		term := r.Int(coefficients.Draw(t, "c"))
		for range min(2*r.Variables(), rapid.IntRange(0, 2).Draw(t, "degree")) {
			term = r.Mul(term, r.Var(rapid.IntRange(0, r.Variables()-1).Draw(t, "v")))
		}
		sum = r.Add(sum, term)
	}
	return sum
}

func (p *program) step(t *rapid.T) {
	index := rapid.IntRange(0, len(p.elements)-1)
	i, j := index.Draw(t, "i"), len(p.elements)-1-index.Draw(t, "j")
	operation := rapid.IntRange(0, 3).Draw(t, "operation")
	if p.Size(p.elements[i])*p.Size(p.elements[j]) < 400 {
		p.elements = append(p.elements, apply(p.Field, operation, p.elements[i], p.elements[j]))
		p.values = append(p.values, apply(p.q, operation, p.values[i], p.values[j]))
	}
}

func apply[E any](f field.Field[E], operation int, a, b E) E {
	switch {
	case operation == 0 && !f.IsZero(b):
		return f.Mul(a, f.Inv(b))
	case operation == 1:
		return f.Add(a, b)
	case operation == 2:
		return f.Sub(a, b)
	}
	return f.Mul(a, b)
}

func TestElementsAreRightAndInLowestTerms(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProgram(t)
		for i, a := range p.elements {
			num, den := p.Fraction(a)
			value := p.q.Mul(poly.Evaluate(p.q, p.ring, num, p.point), p.q.Inv(poly.Evaluate(p.q, p.ring, den, p.point)))
			require.Equal(t, p.values[i].String(), value.String())
			require.True(t, p.ring.GCD(num, den).Equal(p.ring.Int(1)))
			_, constant := p.Rational(a)
			require.Equal(t, num.IsConstant() && den.IsConstant(), constant)
			for j, b := range p.elements[:i] {
				require.Equal(t, p.values[i].Equal(p.values[j]), p.Equal(a, b))
			}
			for _, power := range a.powers {
				if factor := power.Factor; factor.image != nil {
					require.Equal(t, p.line.restrict(factor.poly), factor.restricted)
				}
			}
		}
	})
}

func TestRefine(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProgram(t)
		p.Refine(p.elements...)
		factors := support(p.elements)
		for i, a := range factors {
			require.Len(t, p.ring.Squarefree(a.Poly()), 1)
			for _, b := range factors[:i] {
				require.True(t, p.ring.GCD(a.Poly(), b.Poly()).IsConstant())
			}
		}
	})
}

func TestSquares(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProgram(t)
		a := p.elements[len(p.elements)-1]
		num, den := p.Fraction(a)
		fresh := New(p.ring)
		square := fresh.Mul(fresh.FromPoly(p.ring.Pow(num, 2)), fresh.Inv(fresh.FromPoly(p.ring.Pow(den, 2))))
		root, ok := fresh.Sqrt(square)
		require.True(t, ok)
		require.True(t, fresh.Equal(square, fresh.Mul(root, root)))

		_, want := p.ring.Sqrt(p.ring.Mul(num, den))
		_, ok = p.Sqrt(a)
		require.Equal(t, want, ok)
		root, rest := p.SplitSquare(a)
		require.True(t, p.Equal(a, p.Mul(rest, p.Mul(root, root))))
		require.Equal(t, want, p.Equal(rest, p.One()))
		num, den = p.Fraction(rest)
		require.True(t, den.Equal(p.ring.Int(1)))
		require.LessOrEqual(t, len(p.ring.Squarefree(num)), 1)
	})
}
