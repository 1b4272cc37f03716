// Package replay checks a derivation in exact numbers. It knows the rules, and nothing of the search or of any figure.
//
// Each step must be a given, or start from rows that are sums of rows of earlier steps, constants included. What the derivation
// takes for granted beyond the givens is returned, so that it can be proved or printed.
package replay

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// Needs is what a derivation takes for granted.
type Needs struct {
	// Case has orders and orientations.
	Case []Reading
	// Divisions are the sums that give only a multiple of an angle.
	Divisions []rule.Sum
	// Proper keeps its triangles from being flat and its segments from being points.
	Proper []rule.Condition
}

// Reading is a condition that a step takes from the figure.
type Reading struct {
	rule.Condition
	// Angles are those that the step concludes. Where they hold, with its premises, so does the condition.
	Angles []rule.Row
}

// Check returns what a derivation needs, or why it does not lead from the givens to the goals.
func Check(givens []rule.Given, goals []rule.Row, d *rule.Derivation) (Needs, error) {
	var c checker
	for i, step := range d.Steps {
		if err := c.step(givens, step); err != nil {
			return Needs{}, fmt.Errorf("step %d: %w", i+1, err)
		}
		c.steps = d.Steps[:i+1]
	}
	if err := c.sums(goals, d.Goals); err != nil {
		return Needs{}, fmt.Errorf("the goal: %w", err)
	}
	return c.Needs, nil
}

type checker struct {
	Needs
	steps []rule.Step
}

func (c *checker) step(givens []rule.Given, s rule.Step) error {
	if s.Way == nil {
		if !slices.ContainsFunc(givens, func(g rule.Given) bool { return g.Rule == s.Rule && slices.Equal(g.Points, s.Points) }) {
			return errors.New("it is not given")
		}
		return nil
	}
	way := slices.IndexFunc(s.Ways, func(w rule.Way) bool { return w.From == s.Way.From })
	if way < 0 {
		return errors.New("its rule has no such way")
	}
	var premises []rule.Row
	for _, i := range s.Way.From.Rows() {
		premises = append(premises, s.Row(i))
	}
	var angles []rule.Row
	for i, row := range s.Rows {
		if row.Table == rule.Angles && !s.Way.From.Has(i) {
			angles = append(angles, s.Row(i))
		}
	}
	for _, condition := range s.Ways[way].Case {
		c.Case = append(c.Case, Reading{condition.At(s.Points), angles})
	}
	for _, condition := range s.Proper {
		c.Proper = append(c.Proper, condition.At(s.Points))
	}
	for i := range s.Rows {
		c.segments(s.Row(i))
	}
	return c.sums(premises, s.Premises)
}

func (c *checker) segments(r rule.Row) {
	for _, t := range r.Terms {
		if !t.Unit() {
			c.Proper = append(c.Proper, rule.Condition{Kind: rule.Apart, Segments: []rule.Segment{t.Segment}})
		}
	}
}

func (c *checker) sums(rows []rule.Row, sums []rule.Sum) error {
	if len(rows) != len(sums) {
		return errors.New("a premise is missing")
	}
	for i, sum := range sums {
		if err := c.sum(rows[i], sum); err != nil {
			return err
		}
	}
	return nil
}

// sum takes the multiple of the row from the rows that are used. Nothing may be left.
func (c *checker) sum(row rule.Row, sum rule.Sum) error {
	if sum.Times <= 0 {
		return errors.New("a multiple is not positive")
	}
	rest := remainder{map[int]*big.Int{}, new(big.Rat), big.NewRat(1, 1)}
	rest.add(-sum.Times, row)
	for _, use := range sum.Uses {
		if use.Step < 0 || use.Step >= len(c.steps) || use.Row < 0 || use.Row >= len(c.steps[use.Step].Rows) {
			return errors.New("it uses what is not yet known")
		}
		used := c.steps[use.Step].Row(use.Row)
		if used.Table != row.Table {
			return errors.New("it mixes quantities")
		}
		rest.add(use.Times, used)
		c.segments(used)
	}
	if sum.Row = row; row.Table == rule.Angles && sum.Times > 1 {
		c.Divisions = append(c.Divisions, sum)
	}
	if !rest.vanishes() {
		return errors.New("its rows do not add up")
	}
	return nil
}

type remainder struct {
	terms           map[int]*big.Int
	degrees, factor *big.Rat
}

func (r remainder) add(times int64, row rule.Row) {
	for _, t := range row.Terms {
		product := new(big.Int).Mul(big.NewInt(times), big.NewInt(t.Times))
		if before := r.terms[t.Index()]; before != nil {
			product.Add(product, before)
		}
		r.terms[t.Index()] = product
	}
	switch {
	case row.Constant == nil:
	case row.Table == rule.Ratios:
		exponent := big.NewInt(max(times, -times))
		over, under := new(big.Int).Exp(row.Constant.Num(), exponent, nil), new(big.Int).Exp(row.Constant.Denom(), exponent, nil)
		if times < 0 {
			over, under = under, over
		}
		r.factor.Mul(r.factor, new(big.Rat).SetFrac(over, under))
	default:
		r.degrees.Add(r.degrees, new(big.Rat).Mul(big.NewRat(times, 1), row.Constant))
	}
}

func (r remainder) vanishes() bool {
	for _, coefficient := range r.terms {
		if coefficient.Sign() != 0 {
			return false
		}
	}
	return new(big.Rat).Quo(r.degrees, big.NewRat(180, 1)).IsInt() && r.factor.Cmp(big.NewRat(1, 1)) == 0
}
