package algebra

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/ideal"
)

// reduction says that a polynomial is the remainder plus the generators times their cofactors.
type reduction struct {
	Remainder  string   `json:"remainder"`
	Generators []string `json:"generators"`
	Cofactors  []string `json:"cofactors"`
}

func (r reduction) lines() []string {
	return slices.Concat([]string{"remainder: " + r.Remainder, "the rest: " + combination(r.Cofactors)},
		numbered(r.Generators))
}

// combination writes Σ cofactors[k]·f(k+1).
func combination(cofactors []string) string {
	var terms []string
	for k, c := range cofactors {
		if c != "0" {
			terms = append(terms, fmt.Sprintf("(%s)*f%d", c, k+1))
		}
	}
	return cmp.Or(strings.Join(terms, " + "), "0")
}

func numbered(generators []string) []string {
	lines := make([]string, len(generators))
	for k, g := range generators {
		lines[k] = fmt.Sprintf("f%d = %s", k+1, g)
	}
	return lines
}

func (o over[E]) Reduce(expression string) (Report, error) {
	p, err := o.parse(expression)
	if err != nil {
		return nil, err
	}
	generators := o.ideal().Generators()
	cofactors, remainder := o.ring.Basis(generators, groebner.Options{Cofactors: true}).Cofactors(p)
	return reduction{o.exact(o.ring, remainder, nil), o.exactly(generators), o.exactly(cofactors)}, nil
}

// syzygies lists vectors of cofactors that combine the generators to zero.
type syzygies struct {
	Generators []string   `json:"generators"`
	Syzygies   [][]string `json:"syzygies"`
}

func (s syzygies) lines() []string {
	var lines []string
	for _, cofactors := range s.Syzygies {
		lines = append(lines, combination(cofactors)+" = 0")
	}
	if lines == nil {
		lines = []string{"no syzygies"}
	}
	return append(lines, numbered(s.Generators)...)
}

func (o over[E]) Syzygies() Report {
	generators := o.ideal().Generators()
	report := syzygies{o.exactly(generators), [][]string{}}
	for _, cofactors := range ideal.Syzygies(o.ring, generators) {
		report.Syzygies = append(report.Syzygies, o.exactly(cofactors))
	}
	return report
}
