package zippel

import (
	"flag"
	"maps"
	"math/bits"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/geoprove/geoprove/engine/internal/modular"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// prime is so large that no random choice of a test is unlucky unless it is made to be.
const prime = modular.LargestPrime

var modulus = modular.New(prime)

func times(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a, b)
	return bits.Rem64(hi, lo, prime)
}

func power(a uint64, n int) uint64 {
	result := uint64(1)
	for range n {
		result = times(result, a)
	}
	return result
}

const maxVariables = 4

// monomial has the exponents of x, which is the main variable, and of y, z and w.
type monomial [maxVariables]int32

// polynomial is the schoolbook arithmetic that answers are compared with. It has no zero coefficients.
type polynomial map[monomial]uint64

var one = polynomial{{}: 1}

func (p polynomial) addTerm(m monomial, c uint64) {
	p[m] = (p[m] + c) % prime
	if p[m] == 0 {
		delete(p, m)
	}
}

func (p polynomial) times(q polynomial) polynomial {
	product := polynomial{}
	for m, c := range p {
		for n, d := range q {
			for v := range n {
				n[v] += m[v]
			}
			product.addTerm(n, times(c, d))
		}
	}
	return product
}

func (p polynomial) plus(q polynomial) polynomial {
	sum := maps.Clone(p)
	for m, c := range q {
		sum.addTerm(m, c)
	}
	return sum
}

func (p polynomial) degree(v int) (degree int) {
	for m := range p {
		degree = max(degree, int(m[v]))
	}
	return degree
}

// leading returns the coefficient of the highest power of x.
func (p polynomial) leading() polynomial {
	lead, degree := polynomial{}, p.degree(0)
	for m, c := range p {
		if int(m[0]) == degree {
			m[0] = 0
			lead[m] = c
		}
	}
	return lead
}

func (p polynomial) sparse(variables int, descending bool) *Sparse {
	monomials := slices.SortedFunc(maps.Keys(p), func(m, n monomial) int { return slices.Compare(m[:], n[:]) })
	if descending {
		slices.Reverse(monomials)
	}
	s := &Sparse{Variables: variables}
	for _, m := range monomials {
		s.Exponents, s.Coefficients = append(s.Exponents, m[:variables]...), append(s.Coefficients, p[m])
	}
	return s
}

func residues() *rapid.Generator[uint64] { return rapid.Uint64Range(0, prime-1) }
func units() *rapid.Generator[uint64]    { return rapid.Uint64Range(1, prime-1) }

// drawPolynomial returns a polynomial that is not zero.
func drawPolynomial(t *rapid.T, variables int) polynomial {
	p := polynomial{}
	for range rapid.IntRange(1, 7).Draw(t, "terms") {
		var m monomial
		for v := range variables {
			m[v] = rapid.Int32Range(0, 4).Draw(t, "exponent")
		}
		p[m] = units().Draw(t, "coefficient")
	}
	return p
}
