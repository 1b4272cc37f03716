package wording

import (
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// The checker knows a sum of angles only modulo 180°, and the figure suggests which of those values it has as a sum of ordinary
// angles. That is sound where no other value is in reach of angles between 0° and 180°. Elsewhere the case gets the bounds that
// shut the others out, to be proved or printed like every other reading.

const halfTurn, fullTurn = 180, 360

// divided returns some angles with their multiples divided by a number.
func divided(angles []angle, divisor int64) []angle {
	angles = slices.Clone(angles)
	for i := range angles {
		angles[i].times /= divisor
	}
	return angles
}

// primitive returns some angles with the least multiples in the same ratio.
func primitive(angles []angle) []angle {
	common := new(big.Int)
	for _, a := range angles {
		common.GCD(nil, nil, common, big.NewInt(a.times))
	}
	return divided(angles, max(1, common.Int64()))
}

// difference returns the angles of one sum less those of another.
func difference(x, y []angle) []angle {
	all := slices.Clone(x)
	for _, a := range y {
		all = append(all, a.opposite())
	}
	return merged(all)
}

// bounds returns the conditions that give a sum of angles the value that it has here, if that is known modulo a period and is
// a constant modulo 180°. An angle of 0° or 180° is left out: its order on the line is read instead.
func (p *Page) bounds(angles []angle, constant *big.Rat, period float64) (conditions []rule.Condition) {
	angles = slices.DeleteFunc(slices.Clone(angles), func(a angle) bool {
		return math.Abs(imag(p.figure.Between(a.from, a.to))) < rule.Flat
	})
	value := lifted(constant, p.measure(p.figure, angles))
	for _, sign := range []int64{1, -1} {
		row, most := rule.Row{Constant: new(big.Rat).Mul(value, big.NewRat(sign, 1))}, int64(0)
		for _, a := range angles {
			times := sign * p.sense(a) * a.times
			row.Terms, most = append(row.Terms, rule.Turn(times, a.from, a.to)...), most+halfTurn*max(times, 0)
		}
		if degrees, _ := row.Constant.Float64(); degrees+period < float64(most) {
			conditions = append(conditions, rule.Condition{Kind: rule.Bounded, Row: row})
		}
	}
	return conditions
}

// exactly reads from the figure what it takes for a sum of angles that is a constant modulo 180° to have its value here.
func (p *Page) exactly(angles []angle, constant *big.Rat) {
	p.Case = append(p.Case, p.bounds(angles, constant, halfTurn)...)
}

// cancel is exactly for angles that add up to nothing as turns of lines. Once it is known which way their arms lead along each
// line, they are turns of rays, and their sum is known modulo 360°.
func (k *angleChain) cancel(angles []angle) {
	angles = primitive(angles)
	if k.asDrawn(angles); k.bounds(angles, new(big.Rat), halfTurn) == nil {
		return
	}
	var arms []segment
	for _, a := range angles {
		for _, arm := range []segment{a.from, a.to} {
			if i := slices.IndexFunc(arms, func(s segment) bool { return k.lines.of(s) == k.lines.of(arm) }); i >= 0 {
				k.sameWay(arms[i], arm)
			} else {
				arms = append(arms, arm)
			}
		}
	}
	k.Case = append(k.Case, k.bounds(angles, new(big.Rat), fullTurn)...)
}

// Exactly reads from the figure what it takes for a row of directed angles to hold for ordinary ones, but for their senses.
func (p *Page) Exactly(row rule.Row) { p.exactly(p.given.angles(1, row.Terms), row.Value()) }

// Value returns the equation that gives the sum of a bound its value.
func (p *Page) Value(bound rule.Condition) *geometry.Expr {
	row := bound.Row
	if row.Terms[1].Times < 0 {
		return p.compare("=", row, -1, new(big.Rat).Neg(row.Value())).statement
	}
	return p.compare("=", row, 1, row.Value()).statement
}

func (p *Page) bounded(row rule.Row) saying {
	limit := new(big.Rat).Add(row.Value(), big.NewRat(rule.Leeway, 1))
	if limit.Sign() < 0 {
		return p.compare(">", row, -1, limit.Neg(limit))
	}
	return p.compare("<", row, 1, limit)
}

// compare relates a multiple of the ordinary angles of a row to a constant. Those that are taken away go to the right side.
func (p *Page) compare(relation string, row rule.Row, times int64, degrees *big.Rat) (said saying) {
	ordinary := p.Unchecked()
	ordinary.ordinary = true
	var sides [2][]angle
	for i := 0; i < len(row.Terms); i += 2 {
		k, side := times*row.Terms[i+1].Times, 0
		if k < 0 {
			k, side = -k, 1
		}
		a := angle{k, row.Terms[i].Segment, row.Terms[i+1].Segment}
		if p.sense(a) < 0 {
			a = a.opposite()
		}
		sides[side] = append(sides[side], a)
	}
	return saying{
		text:      ordinary.sum(sides[0], new(big.Rat), 1) + " " + relation + " " + ordinary.sum(sides[1], degrees, 1),
		statement: geometry.Call(relation, p.angleExpr(sides[0], new(big.Rat), true), p.angleExpr(sides[1], degrees, true)),
		objects:   p.angleObjects(slices.Concat(sides[:]...)),
	}
}

// shownByChain reports whether a chain has given a sum its exact value.
func (p *Page) shownByChain(angles []angle) bool {
	return slices.ContainsFunc(p.chained, func(other []angle) bool {
		return len(difference(primitive(angles), other)) == 0 || len(merged(slices.Concat(primitive(angles), other))) == 0
	})
}
