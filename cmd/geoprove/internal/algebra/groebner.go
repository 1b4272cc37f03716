package algebra

import (
	"io"
	"strings"

	"github.com/geoprove/geoprove/engine/groebner"
)

// smallBasis is the work that Buchberger's algorithm gets before F4 takes over. It settles, exactly, small systems and
// those that are nearly a basis already, for which F4's way round through grevlex may be long.
const smallBasis = 1 << 18

// Basis is a reduced Gröbner basis. It may have millions of terms, so it is printed without being held as text.
type Basis struct {
	// Verified is false for a basis over Q that rests on primes alone, and for one that rests on random combinations.
	Verified bool
	// Write prints one polynomial a line.
	Write func(io.Writer) error
}

type basisReport struct {
	polynomials
	Verified bool `json:"verified"`
}

// Report returns the basis as text in memory.
func (b Basis) Report() (Report, error) {
	var text strings.Builder
	err := b.Write(&text)
	return basisReport{polynomials{strings.Split(strings.TrimSuffix(text.String(), "\n"), "\n")}, b.Verified}, err
}

func (o over[E]) Basis(options groebner.ModularOptions) Basis {
	if len(o.NonZero) == 0 {
		generators := o.ring.FromPolys(o.Ring, o.Numerators(), nil)
		var small *groebner.Basis[E]
		if o.ring.Meter().Within(smallBasis, func() { small = o.ring.Basis(generators, groebner.Options{}) }) {
			return o.verified(small)
		}
		if b, ok := o.ring.Modular(generators, options); ok && b.Len() > 0 {
			return Basis{b.Verified(), func(w io.Writer) error { return b.Write(w, o.Names) }}
		}
	}
	return o.verified(o.ideal().Basis())
}

func (o over[E]) verified(b *groebner.Basis[E]) Basis {
	report := polynomials{o.generators(o.ring.ToPolys(o.Ring, b.Polys(), nil))}
	return Basis{true, func(w io.Writer) error { return WriteText(w, report) }}
}
