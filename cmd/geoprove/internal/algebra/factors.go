package algebra

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/engine/decompose"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/variety"
)

type power struct {
	Factor   string `json:"factor"`
	Exponent int    `json:"exponent"`
}

type product struct {
	Constant string  `json:"constant"`
	Powers   []power `json:"powers"`
}

func (p product) String() string {
	var parts []string
	if p.Constant != "1" || len(p.Powers) == 0 {
		parts = append(parts, p.Constant)
	}
	for _, f := range p.Powers {
		if f.Exponent == 1 {
			parts = append(parts, grouped(f.Factor))
		} else {
			parts = append(parts, fmt.Sprintf("%s^%d", grouped(f.Factor), f.Exponent))
		}
	}
	return strings.Join(parts, " * ")
}

type factorizations struct {
	Products []product `json:"products"`
}

func (f factorizations) lines() []string {
	lines := make([]string, len(f.Products))
	for k, p := range f.Products {
		lines[k] = p.String()
	}
	return lines
}

// Factor factors each definition and then each equation over Q. Parameters count as variables.
func (s *System) Factor() (Report, error) {
	if err := s.needCharacteristicZero("factor"); err != nil {
		return nil, err
	}
	report := factorizations{[]product{}}
	for _, d := range s.Definitions {
		report.Products = append(report.Products, s.factored(d.Value))
	}
	for _, e := range s.Equations {
		report.Products = append(report.Products, s.factored(e))
	}
	return report, nil
}

func (s *Scope) factored(f variety.Fraction) product {
	numerator, above := factor.Poly(s.Ring, f.Numerator)
	denominator, below := factor.Poly(s.Ring, f.Denominator)
	result := product{new(big.Rat).SetFrac(numerator, denominator).RatString(), []power{}}
	for k, p := range append(above, below...) {
		if k >= len(above) {
			p.Exponent = -p.Exponent
		}
		result.Powers = append(result.Powers, power{s.Ring.Format(p.Factor, s.Names), p.Exponent})
	}
	return result
}

// Radical gives the radical over Q.
func (s *System) Radical(order groebner.Kind) (Report, error) {
	if err := s.needRationals("radical"); err != nil {
		return nil, err
	}
	o := newOver(s, field.Rationals{}, order)
	return polynomials{o.basis(decompose.Radical(o.ideal()), nil)}, nil
}

type component struct {
	Dimension int      `json:"dimension"`
	Embedded  bool     `json:"embedded"`
	Prime     []string `json:"prime"`
	Primary   []string `json:"primary"`
}

type decomposition struct {
	Components []component `json:"components"`
}

func (d decomposition) lines() []string {
	if len(d.Components) == 0 {
		return []string{"no components: the ideal contains 1"}
	}
	var lines []string
	for _, c := range d.Components {
		place := fmt.Sprint("dimension ", c.Dimension)
		if c.Embedded {
			place += ", embedded"
		}
		if slices.Equal(c.Prime, c.Primary) {
			lines = slices.Concat(lines, []string{"prime, " + place}, indented(c.Prime))
		} else {
			lines = slices.Concat(lines, []string{"primary, " + place}, indented(c.Primary),
				[]string{"with prime"}, indented(c.Prime))
		}
	}
	return lines
}

// Decompose gives a primary decomposition over Q, or only the minimal primes.
func (s *System) Decompose(order groebner.Kind, minimal bool) (Report, error) {
	if err := s.needRationals("decompose"); err != nil {
		return nil, err
	}
	o := newOver(s, field.Rationals{}, order)
	var components []decompose.Component
	if minimal {
		for _, prime := range decompose.MinimalPrimes(o.ideal()) {
			components = append(components, decompose.Component{Primary: prime, Prime: prime})
		}
	} else {
		components = decompose.Primary(o.ideal())
	}
	report := decomposition{[]component{}}
	for k, c := range components {
		embedded := slices.ContainsFunc(components[:k], func(d decompose.Component) bool {
			return c.Prime.Includes(d.Prime)
		})
		report.Components = append(report.Components,
			component{c.Prime.Dimension(), embedded, o.basis(c.Prime, nil), o.basis(c.Primary, nil)})
	}
	return report, nil
}
