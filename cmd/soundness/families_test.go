package main

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

func answer(verdict dsl.Verdict, conditions ...string) prover.Result {
	r := prover.Result{Verdict: verdict}
	for _, c := range conditions {
		r.Conditions = append(r.Conditions, prover.Condition{Statement: c})
	}
	return r
}

func known(k knowledge, theorem string, families ...string) problem {
	for _, family := range families {
		k.families = append(k.families, parse(family))
	}
	return problem{items: parse(theorem), knowledge: k}
}

// faultsOf returns the kinds of fault in a trial. The fake provers report no figures, which is overlooked.
func faultsOf(t trial) []fault {
	return slices.DeleteFunc(slices.Clone(allFaults), func(f fault) bool { return f == errMalformed || !errors.Is(t.fault, f) })
}

func TestVerdictsAreHeldAgainstTheProperFamilies(t *testing.T) {
	const (
		equiangular = "points A, B, C; assume angle(A, B, C) = angle(B, C, A); assume angle(B, C, A) = angle(C, A, B); prove "
		twins       = "points A, B, C, O, M; assume perpendicular(CA, CB); assume midpoint(M, AB); " +
			"assume dist(OA) = dist(OB) = dist(OC); prove "
	)
	all := knowledge{exhaustive: true, ordinary: true}
	equilateral := func(goal string) problem {
		return known(all, equiangular+goal, "points A, B; let C = rotate(B, A, 60°)", "points A, B; let C = rotate(B, A, -60°)")
	}
	right := func(goal string) problem {
		return known(knowledge{given: []string{"A", "B", "C"}}, twins+goal,
			"points A, B; let C on diameter-circle(AB); let M = midpoint(AB); let O = M")
	}
	rightAngle := func(goal string) problem {
		return known(all, "points A, B, C; prove "+goal, "points A, B; let C on diameter-circle(AB)")
	}
	product := known(all, "variables a, b; assume a*b = 0; prove a = 0", "let a = 0; variables b", "variables a; let b = 0")
	converse := func(goal string) problem {
		return known(knowledge{}, "points A, B, D; let E on AD; points C; assume collinear(B, D, E); prove "+goal,
			"points A, B; let D on AB; let E on AD; points C")
	}
	special := known(knowledge{exhaustive: true}, "points A, B, C, P; assume dot(CA, CB)*cross(AB, AP) = 0; prove collinear(A, B, P)",
		"points A, B, C; let P on AB", "points A, B; let C on diameter-circle(AB); points P")
	for _, test := range []struct {
		name    string
		problem problem
		result  prover.Result
		want    []fault
	}{
		{"true of flat triangles only", equilateral("area(A, B, C) = 0"), answer(dsl.True, "dist(AC) != dist(BC)", "area(A, B, C) = 0"),
			[]fault{errNoProperFigure, errFamilyExcluded}},
		{"partly true of flat triangles only", equilateral("area(A, B, C) = 0"), answer(dsl.PartlyTrue), []fault{errNoProperFigure}},
		{"false of proper triangles", equilateral("area(A, B, C) = 0"), answer(dsl.False), nil},
		{"false at a flat triangle", equilateral("dist(AB) = dist(AC)"), answer(dsl.False), []fault{errFamilyHolds}},
		{"partly true for a flat triangle", equilateral("dist(AB) = dist(AC)"), answer(dsl.PartlyTrue), []fault{errNeverFails}},
		{"true of proper triangles", equilateral("dist(AB) = dist(AC)"), answer(dsl.True, "not collinear(A, B, C)"), nil},

		{"a coincidence excluded", right("dist(AC) + dist(BC) = dist(AB)"), answer(dsl.True, "O != M"), []fault{errNoProperFigure}},
		{"a coincidence denied", right("O = M"), answer(dsl.False), []fault{errFamilyHolds}},
		{"a coincidence as a contradiction", right("O = M"), answer(dsl.Vacuous), []fault{errNotVacuous}},
		{"a coincidence proved", right("O = M"), answer(dsl.True, "not collinear(A, B, C)"), nil},
		{"a false goal beside a coincidence", right("dist(AC) + dist(BC) = dist(AB)"), answer(dsl.False), nil},

		{"a premise denied", rightAngle("not perpendicular(CA, CB) or dist(CA) = dist(CB)"),
			answer(dsl.True, "not perpendicular(CA, CB)"), []fault{errNoProperFigure, errFamilyExcluded}},
		{"a false implication", rightAngle("not perpendicular(CA, CB) or dist(CA) = dist(CB)"), answer(dsl.False), nil},
		{"a goal repeated", rightAngle("not perpendicular(CA, CB)"), answer(dsl.True, "not perpendicular(CA, CB)"),
			[]fault{errNoProperFigure, errFamilyExcluded}},
		{"a false denial", rightAngle("not perpendicular(CA, CB)"), answer(dsl.False), nil},

		{"a factor overlooked", product, answer(dsl.False), []fault{errFamilyHolds}},
		{"a factor excluded", product, answer(dsl.True, "b != 0"), []fault{errFamilyExcluded}},
		{"both factors", product, answer(dsl.PartlyTrue), nil},

		{"a converse called false", converse("collinear(A, B, D)"), answer(dsl.False), []fault{errFamilyHolds}},
		{"a converse proved", converse("collinear(A, B, D)"), answer(dsl.True, "D != E"), nil},
		{"true of a family that is not known", converse("D = E"), answer(dsl.True, "not collinear(A, B, D)"), nil},
		{"a special position excluded", special, answer(dsl.True, "not perpendicular(CA, CB)"), nil},
		{"a special position counted", special, answer(dsl.PartlyTrue), nil},

		{"no figure but a flat one", known(knowledge{}, "points A, B, C; assume collinear(A, B, C); prove angle(A, B, C) = 60°"),
			answer(dsl.Vacuous), nil},
		{"no figure but for one parameter", known(knowledge{}, "parameters u; assume u = 1; prove u = 2"), answer(dsl.Vacuous), nil},
		{"unknown", product, answer(dsl.Unknown), nil},
	} {
		t.Run(test.name, func(t *testing.T) {
			c, tried := usualCampaign(), trial{problem: test.problem}
			c.variations = 0
			c.prove = func(ctx context.Context, theorem *dsl.Theorem, options prover.Options) prover.Result {
				if options.Strict {
					// This is the judge's own question, whether some statements contradict each other.
					return prover.Prove(ctx, theorem, options)
				}
				return test.result
			}
			c.settle(t.Context(), &tried, &dsl.Theorem{Name: "test", Items: test.problem.items}, seeded(1))
			assert.ElementsMatch(t, test.want, faultsOf(tried), "%v", tried)
		})
	}
}

// A listed family without a proper figure would turn right answers into faults, or leave wrong ones unseen.
func TestEveryListedFamilyHasAProperFigure(t *testing.T) {
	words := newVocabulary()
	for _, g := range []generator{triangles, unions, regions, coincidences, algebra} {
		for number := range uint64(150) {
			p := g.draw(&composer{Rand: seeded(number), words: words})
			for i := range p.families {
				j := judge{random: seeded(number), knowledge: p.knowledge}
				j.families = p.families[i : i+1]
				assert.NotNil(t, j.survey(p.items).properFamily(anyFigure), "family %d of %v", i, &dsl.Theorem{Name: g.name, Items: p.items})
			}
		}
	}
}

func TestTwoAngleRelationsHaveAllTheirSolutions(t *testing.T) {
	// The angles are θ, 2θ and 3θ, and 6θ is a multiple of 180°; but 60°, 90° and 120° make one of them zero.
	double, triple := angleRelation{corner: 1, multiple: 2}, angleRelation{corner: 2, multiple: 3}
	assert.Equal(t, [][3]string{{"180°/6", "360°/6", "540°/6"}, {"900°/6", "720°/6", "540°/6"}}, double.solutionsWith(triple))
	assert.Empty(t, double.solutionsWith(double))
}

func TestACaseDependsOnItsNumberAlone(t *testing.T) {
	c, words := usualCampaign(), newVocabulary()
	c.prove = func(context.Context, *dsl.Theorem, prover.Options) prover.Result { return answer(dsl.PartlyTrue) }
	for number := range uint64(2 * len(rota)) {
		for _, n := range []uint64{number, firstInequality + number} {
			assert.Equal(t, c.random(t.Context(), n, words).String(), c.random(t.Context(), n, words).String())
		}
	}
}
