package wording

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

func negated(terms []rule.Term) (opposite []rule.Term) {
	for _, t := range terms {
		opposite = append(opposite, rule.Term{Times: -t.Times, Segment: t.Segment})
	}
	return opposite
}

func (p *Page) sayLengths(row rule.Row) saying {
	left, right, one := row.Terms[:row.Left], negated(row.Terms[row.Left:]), big.NewRat(1, 1)
	said := saying{text: p.quantity(row.Table, left, one) + " = " + p.quantity(row.Table, right, row.Value()), objects: p.segments(row.Terms)}
	// For the prover each term goes to the side where it is positive.
	terms := row.Collected()
	if len(terms) == 2 && !terms[0].Unit() && terms[0].Times == -terms[1].Times && (row.Table != rule.Ratios || row.Value().Cmp(one) == 0) {
		said.statement = p.call("equal-length", left[0].A, left[0].B, right[0].A, right[0].B)
		return said
	}
	said.statement = geometry.Call("=", p.lengthExpr(row.Table, row.Terms, one), p.lengthExpr(row.Table, negated(row.Terms), row.Value()))
	return said
}

// root returns a square root as a rational multiple of the root of a whole number, which it takes small squares out of.
func root(square *big.Rat) (times *big.Rat, radicand *big.Int) {
	times, radicand = new(big.Rat).SetFrac(big.NewInt(1), square.Denom()), new(big.Int).Mul(square.Num(), square.Denom())
	if whole := new(big.Int).Sqrt(radicand); new(big.Int).Mul(whole, whole).Cmp(radicand) == 0 {
		return times.Mul(times, new(big.Rat).SetInt(whole)), big.NewInt(1)
	}
	for k := int64(2); k < 1000; k++ {
		for new(big.Int).Mod(radicand, big.NewInt(k*k)).Sign() == 0 {
			radicand.Quo(radicand, big.NewInt(k*k))
			times.Mul(times, big.NewRat(k, 1))
		}
	}
	return times, radicand
}

func raised(base string, exponent int64) string {
	switch exponent {
	case 1:
		return base
	case 2:
		return base + "²"
	case 3:
		return base + "³"
	}
	return base + "^" + strconv.FormatInt(exponent, 10)
}

// quantity writes a sum of lengths or squares, or a product of lengths with a factor whose square is given.
func (p *Page) quantity(table rule.Table, terms []rule.Term, square *big.Rat) string {
	var over, under []string
	if table != rule.Ratios {
		for _, t := range terms {
			times := max(t.Times, -t.Times)
			term := strings.TrimPrefix(strconv.FormatInt(times, 10)+"·"+raised(p.name(t.Segment), int64(table-rule.Ratios)), "1·")
			if t.Unit() {
				term = strconv.FormatInt(times, 10)
			}
			if t.Times > 0 {
				over = append(over, term)
			} else {
				under = append(under, term)
			}
		}
		return cmp.Or(signed(over, under), "0")
	}
	times, radicand := root(square)
	factor := times.Num().String()
	if radicand.Cmp(big.NewInt(1)) != 0 {
		factor = strings.TrimPrefix(" "+factor+"√"+radicand.String(), " 1√")
		if factor = strings.TrimSpace(factor); !strings.Contains(factor, "√") {
			factor = "√" + factor
		}
	}
	if factor != "1" {
		over = append(over, factor)
	}
	if !times.IsInt() {
		under = append(under, times.Denom().String())
	}
	for _, t := range terms {
		if !t.Unit() && t.Times > 0 {
			over = append(over, raised(p.name(t.Segment), t.Times))
		} else if !t.Unit() {
			under = append(under, raised(p.name(t.Segment), -t.Times))
		}
	}
	text := cmp.Or(strings.Join(over, "·"), "1")
	switch len(under) {
	case 0:
		return text
	case 1:
		return text + "/" + under[0]
	}
	return text + "/(" + strings.Join(under, "·") + ")"
}

// lengthExpr returns the positive terms of a row, as a sum or as a product with a factor whose square is given.
func (p *Page) lengthExpr(table rule.Table, terms []rule.Term, square *big.Rat) (all expr) {
	word := map[bool]string{false: "+", true: "*"}[table == rule.Ratios]
	join := func(e expr) {
		if all != nil {
			e = geometry.Call(word, all, e)
		}
		all = e
	}
	if table == rule.Ratios {
		times, radicand := root(square)
		if times.Cmp(big.NewRat(1, 1)) != 0 {
			join(geometry.Literal(times))
		}
		if radicand.Cmp(big.NewInt(1)) != 0 {
			join(geometry.Call("sqrt", geometry.Literal(new(big.Rat).SetInt(radicand))))
		}
	}
	for _, t := range terms {
		if t.Times < 0 || t.Unit() && table == rule.Ratios {
			continue
		}
		if t.Unit() {
			join(geometry.Integer(t.Times))
			continue
		}
		e, times, exponent := p.call("dist", t.A, t.B), t.Times, int64(table-rule.Ratios)
		if table == rule.Ratios {
			times, exponent = 1, t.Times
		}
		if exponent > 1 {
			e = geometry.Call("^", e, geometry.Integer(exponent))
		}
		if times > 1 {
			e = geometry.Call("*", geometry.Integer(times), e)
		}
		join(e)
	}
	return cmp.Or(all, geometry.Integer(map[bool]int64{true: 1}[table == rule.Ratios]))
}

var signs = strings.NewReplacer(" * ", "·", " / ", "/", " - ", " − ", "-1", "−1", "^2 ", "² ", "^2)", "²)", "sqrt", "√")

// formula writes an equation of the statement as a book prints it.
func (p *Page) formula(e expr) string {
	scope := geometry.Scope{}
	return strings.TrimSpace(signs.Replace(scope.Source(p.shown(e, scope)) + " "))
}

func (p *Page) english(e expr) string {
	scope := geometry.Scope{}
	return scope.English(p.shown(e, scope))
}

// shown returns an expression in the names for sentences, which it declares in a scope and counts as mentioned.
func (p *Page) shown(e expr, scope geometry.Scope) expr {
	copied := *e
	if i := slices.Index(p.own, e.Name); i >= 0 {
		p.mentioned |= 1 << i
		copied.Name, scope[p.names[i]] = p.names[i], geometry.Point
	}
	copied.Args = nil
	for _, arg := range e.Args {
		copied.Args = append(copied.Args, p.shown(arg, scope))
	}
	switch {
	case e.Is("segment") && e.Args[0].Name != "" && e.Args[1].Name != "":
		ends := rule.Names{copied.Args[0].Name, copied.Args[1].Name}
		return geometry.Name(ends.Join(0, 1), geometry.Segment)
	case e.Is("sqrt") && e.Args[0].Value != nil && e.Args[0].Value.IsInt():
		return geometry.Name("√"+e.Args[0].Value.RatString(), geometry.Number)
	case e.Is("°") && e.Args[0].Value != nil:
		return geometry.Name(decimal(e.Args[0].Value)+"°", e.Kind)
	case e.Is("dist") && len(e.Args) == 1 && copied.Args[0].Name != "":
		return copied.Args[0]
	}
	return &copied
}
