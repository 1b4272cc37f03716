package algebra

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/engine/groebner"
	"github.com/geoprove/geoprove/engine/poly"
)

type dimension struct {
	Dimension   int      `json:"dimension"`
	Independent []string `json:"independent"`
}

func (d dimension) lines() []string {
	return []string{fmt.Sprint(d.Dimension), "independent: " + cmp.Or(strings.Join(d.Independent, ", "), "none")}
}

func (o over[E]) Dimension() Report {
	i := o.ideal()
	return dimension{i.Dimension(), o.namesOf(i.IndependentVariables())}
}

type degree struct {
	Degree *big.Int `json:"degree"`
}

func (d degree) lines() []string { return []string{d.Degree.String()} }

func (o over[E]) Degree() Report { return degree{o.ideal().Degree()} }

// hilbert holds, for each degree from 0, the number of standard monomials of that degree and of at most that degree.
type hilbert struct {
	Series string     `json:"series"`
	Graded []*big.Int `json:"graded"`
	Affine []*big.Int `json:"affine"`
}

func (h hilbert) lines() []string {
	join := func(values []*big.Int) string { return strings.Trim(fmt.Sprint(values), "[]") }
	return []string{"series: " + h.Series, "graded: " + join(h.Graded), "affine: " + join(h.Affine)}
}

func (o over[E]) Hilbert(upTo int) Report {
	series := o.ideal().HilbertSeries()
	line := poly.NewRing(o.Ring.Meter(), 1)
	terms := make([]poly.Term, len(series.Numerator))
	for e, c := range series.Numerator {
		terms[e] = poly.Term{Coefficient: c, Exponents: []int{e}}
	}
	report := hilbert{Series: line.Format(line.FromTerms(terms), []string{"t"})}
	if series.Dimension > 0 {
		report.Series = grouped(report.Series) + "/(1 - t)"
	}
	if series.Dimension > 1 {
		report.Series += fmt.Sprint("^", series.Dimension)
	}
	sum := new(big.Int)
	for d := range upTo + 1 {
		line.Meter().Tick(len(terms) * (1 + series.Dimension))
		count := series.Coefficient(d)
		sum = new(big.Int).Add(sum, count)
		report.Graded, report.Affine = append(report.Graded, count), append(report.Affine, sum)
	}
	return report
}

// mostResidues bounds the entries of a basis or a table.
const mostResidues = 1 << 20

type residues struct {
	Basis []string   `json:"basis"`
	Table [][]string `json:"table,omitempty"`
}

func (r residues) lines() []string {
	lines := slices.Clone(r.Basis)
	for row, products := range r.Table {
		for column := row; row > 0 && column < len(products); column++ {
			lines = append(lines, fmt.Sprintf("%s * %s = %s", r.Basis[row], r.Basis[column], products[column]))
		}
	}
	return lines
}

func (o over[E]) Residues(table bool) (Report, error) {
	i := o.ideal()
	entries := i.Degree()
	if table {
		entries = new(big.Int).Mul(entries, entries)
	}
	if i.Dimension() == 0 && entries.Cmp(big.NewInt(mostResidues)) > 0 {
		return nil, o.errorf("the residue ring has the dimension %v, too large to print", i.Degree())
	}
	monomials, err := i.ResidueBasis()
	if err != nil {
		return nil, o.errorf("the residue ring has no finite basis: the zeros form a set of dimension %d", i.Dimension())
	}
	report := residues{Basis: o.exactly(monomials)}
	if table {
		products, err := i.MultiplicationTable()
		if err != nil {
			return nil, err
		}
		for _, row := range products {
			report.Table = append(report.Table, o.exactly(row))
		}
	}
	return report, nil
}

type minimalPolynomial struct {
	Variable   string `json:"variable"`
	Polynomial string `json:"polynomial"`
}

func (m minimalPolynomial) lines() []string { return []string{m.Polynomial} }

func (o over[E]) MinimalPolynomial(expression string) (Report, error) {
	p, err := o.parse(expression)
	if err != nil {
		return nil, err
	}
	line := o.ring.WithOrder(groebner.Lex.On(1))
	relations := o.ideal().Relations(line, []groebner.Poly[E]{p}).Generators()
	if len(relations) == 0 {
		return nil, o.errorf("%s has no minimal polynomial: it takes infinitely many values at the zeros", expression)
	}
	// The result has no other variable, so the first one can stand for the expression, under a new name.
	names, name := slices.Clone(o.Names), strings.TrimSpace(expression)
	if !slices.Contains(names[:o.Unknowns], name) {
		for name = "t"; slices.Contains(names, name); {
			name += "'"
		}
	}
	names[0], o.names = name, names
	return minimalPolynomial{name, o.text(line.ToPoly(o.Ring, relations[0], nil))}, nil
}
