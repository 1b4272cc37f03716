package main

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover"
)

// question is what the prover is asked.
type question struct {
	items   []dsl.Item
	options prover.Options
}

// variation puts a question in another way that must get the same verdict.
type variation struct {
	fault fault
	// apply reports false if the question has nothing to vary.
	apply func(*rand.Rand, question) (question, bool)
}

// variations returns them in the order in which to try them: first those that few questions allow.
func variations(random *rand.Rand) []variation {
	common := shuffled(random, variation{errMethod, otherMethod}, variation{errOrder, reordered}, variation{errSides, sidesSwapped})
	return append([]variation{{errPremise, premiseAssumed}, {errShift, shifted}, {errComparison, comparisonsTurned}}, common...)
}

func otherMethod(random *rand.Rand, q question) (question, bool) {
	if provesInequality(q.items) {
		return q, false // it has only one
	}
	methods := []prover.Method{prover.Auto, prover.Tower, prover.Kapur}
	if q.options.Method != prover.Kapur {
		// The tower is what auto mostly uses, so Kapur's test is the second opinion on both.
		methods = append(methods, prover.Kapur, prover.Kapur)
	}
	q.options.Method = pick(random, slices.DeleteFunc(methods, func(m prover.Method) bool { return m == q.options.Method })...)
	return q, true
}

// reordered puts the assumptions after the declarations, where any order is allowed.
func reordered(random *rand.Rand, q question) (question, bool) {
	var declarations, assumptions, goals []dsl.Item
	for _, item := range q.items {
		switch item.Kind {
		case dsl.Assume:
			assumptions = append(assumptions, item)
		case dsl.Prove:
			goals = append(goals, item)
		default:
			declarations = append(declarations, item)
		}
	}
	if len(assumptions) < 2 {
		return q, false
	}
	// The first goes last, so that the order is a new one.
	q.items = slices.Concat(declarations, shuffled(random, assumptions[1:]...), assumptions[:1], goals)
	return q, true
}

// sidesSwapped turns one equation round, and each other one with even chances.
func sidesSwapped(random *rand.Rand, q question) (question, bool) {
	equations := 0
	for e := range subexpressions(q.items) {
		if e.Is("=") {
			equations++
		}
	}
	if equations == 0 {
		return q, false
	}
	chosen := random.IntN(equations)
	q.items = rewrite(q.items, func(e expr) {
		if !e.Is("=") {
			return
		}
		if chosen == 0 || random.IntN(2) == 0 {
			slices.Reverse(e.Args)
		}
		chosen--
	})
	return q, true
}

// comparisonsTurned writes each a < b of an inequality as b > a or as not a >= b, and the other comparisons likewise.
func comparisonsTurned(random *rand.Rand, q question) (question, bool) {
	if !provesInequality(q.items) {
		return q, false
	}
	mirror := map[string]string{"<": ">", "<=": ">=", ">": "<", ">=": "<="}
	opposite := map[string]string{"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
	// Among alternatives, "not" would make a premise, which asks another question.
	alternatives := slices.ContainsFunc(slices.Collect(subexpressions(q.items)), func(e expr) bool { return e.Is("or") })
	turned := false
	q.items = rewrite(q.items, func(e expr) {
		if e.Word == nil || mirror[e.Word.Name] == "" {
			return
		}
		if turned = true; random.IntN(2) == 0 || alternatives {
			*e = *call(mirror[e.Word.Name], e.Args[1], e.Args[0])
		} else {
			*e = *call("not", call(opposite[e.Word.Name], e.Args...))
		}
	})
	return q, turned
}

// shifted adds one vector to all coordinates. Half the time it brings a fixed point to the origin.
func shifted(random *rand.Rand, q question) (question, bool) {
	all := slices.Collect(subexpressions(q.items))
	first := slices.IndexFunc(all, func(e expr) bool { return e.Is("pair") })
	if first < 0 || slices.ContainsFunc(all, mayUseOrigin) {
		return q, false
	}
	var shift [2]*big.Rat
	toOrigin := random.IntN(2) == 0
	for i, coordinate := range all[first].Args {
		shift[i] = big.NewRat(pick[int64](random, -100, -7, -1, 2, 5, 31), 1)
		if toOrigin && coordinate.Value != nil && coordinate.Value.Sign() != 0 {
			shift[i].Neg(coordinate.Value)
		}
	}
	q.items = rewrite(q.items, func(e expr) {
		if e.Is("pair") {
			e.Args = []expr{plus(e.Args[0], shift[0]), plus(e.Args[1], shift[1])}
		}
	})
	return q, true
}

func plus(e expr, constant *big.Rat) expr {
	if e.Value != nil {
		return geometry.Literal(new(big.Rat).Add(e.Value, constant))
	}
	return call("+", e, geometry.Literal(constant))
}

// mayUseOrigin reports whether a word takes a point as a vector.
func mayUseOrigin(e expr) bool {
	return slices.ContainsFunc([]string{"+", "-", "*", "/", "perp", "dot", "cross", "abscissa", "ordinate"}, e.Is) &&
		slices.ContainsFunc(e.Args, func(arg expr) bool { return arg.Kind == geometry.Point })
}

func premiseAssumed(_ *rand.Rand, q question) (question, bool) {
	items, form := assumePremises(q.items)
	// An equation that is left of an inequality has another kind of verdict.
	return question{items, q.options}, form == implicationGoal && provesInequality(items) == provesInequality(q.items)
}

func decided(r prover.Result) bool { return r.Verdict != dsl.Unknown && r.Verdict != dsl.Invalid }

// agree reports whether two results can both be right about one statement.
func agree(a, b prover.Result, strict bool) bool {
	// Conditions may exclude the special families on which a partly true conclusion fails.
	excludes := func(a, b prover.Result) bool {
		return a.Verdict == dsl.True && len(a.Conditions) > 0 && b.Verdict == dsl.PartlyTrue
	}
	refutes := func(r prover.Result) bool { return r.Verdict == dsl.False || r.Verdict == dsl.PartlyTrue }
	switch {
	case !decided(a) || !decided(b):
		return true
	case strict:
		// A strict verdict is not about families: it only tells whether some figure fails.
		return refutes(a) == refutes(b)
	default:
		return a.Verdict == b.Verdict || excludes(a, b) || excludes(b, a)
	}
}
