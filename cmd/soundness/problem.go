package main

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/geoprove/geoprove/cmd/soundness/internal/oracle"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// problem is a random theorem, with what its generator knows of its figures.
type problem struct {
	items []dsl.Item
	knowledge
	// declarative tells that a construction was restated, and discovered that no single step states its goal.
	declarative, discovered bool
}

// knowledge is what holds of a theorem by the way it was made. The zero value claims nothing.
type knowledge struct {
	// families are constructions of the theorem's points and numbers. One that meets the hypotheses in general position
	// fills whole families of the theorem, not a part of one. If there are none, the theorem's own items build its figures.
	families [][]dsl.Item
	// exhaustive tells that these are all the proper families, and that the conclusion holds in all of each or fails
	// in general there.
	exhaustive bool
	// ordinary tells that none of them puts earlier points in a special position, so that no condition may exclude one.
	ordinary bool
	// valid tells that the conclusion holds in every proper figure.
	valid bool
	// extremes construct the figures in which an inequality is sharp or nearly so. One that was made false fails there.
	extremes [][]dsl.Item
	// given names the points that are free or free on a curve, if the others are known to be determined.
	given []string
	// model is a figure that meets the hypotheses, perhaps by accident.
	model *oracle.Figure
}

// generator draws one kind of problem.
type generator struct {
	name string
	draw func(*composer) problem
	// effort multiplies the budget. Small statements with several families need more than most constructions.
	effort int64
	// strict is the percentage of cases with that option. It says nothing of families, which most kinds are about.
	strict int
}

var (
	constructions = generator{"construction", constructionProblem, 1, 15}
	converses     = generator{"converse", converseProblem, 1, 0}
	triangles     = generator{"triangle", triangleProblem, 5, 0}
	unions        = generator{"union", unionProblem, 2, 0}
	regions       = generator{"region", regionProblem, 5, 0}
	coincidences  = generator{"coincidence", coincidenceProblem, 5, 0}
	algebra       = generator{"algebra", algebraProblem, 1, 0}
	implications  = generator{"implication", implicationProblem, 2, 0}

	bounds       = generator{"bound", boundProblem, 5, 10}
	booleans     = generator{"boolean", booleanProblem, 5, 10}
	orders       = generator{"order", orderProblem, 2, 10}
	arrangements = generator{"arrangement", arrangementProblem, 2, 10}
	signs        = generator{"sign", signProblem, 5, 0}

	angleSums             = generator{"angle-sum", angleSumProblem, 4, 10}
	anglePremises         = generator{"angle-premise", anglePremiseProblem, 4, 10}
	angleGrids            = generator{"angle-grid", angleGridProblem, 4, 30}
	angleArrangements     = generator{"angle-arrangement", angleArrangementProblem, 1, 30}
	textbookConstructions = generator{"textbook-construction", withTextbookWords(constructionProblem), 1, 15}
	textbookArrangements  = generator{"textbook-arrangement", withTextbookWords(arrangementProblem), 1, 10}

	angleChases    = generator{"angle-chase", angleChaseProblem, 2, 20}
	angleAccidents = generator{"angle-accident", angleAccidentProblem, 2, 20}
)

// rota gives case n to the generator at n modulo its length. Those with the most variety get the most cases.
var rota = []generator{
	constructions, converses, constructions, triangles, constructions, implications, constructions, algebra,
	constructions, converses, constructions, coincidences, constructions, implications, constructions, unions,
	constructions, converses, constructions, regions,
}

// firstInequality is the number from which on inequalityRota takes the place of rota.
const firstInequality = 1_000_001

var inequalityRota = []generator{bounds, arrangements, booleans, bounds, signs, bounds, arrangements, booleans, orders, bounds}

// firstTextbook is the same for textbookRota.
const firstTextbook = 2_000_001

var textbookRota = []generator{
	angleSums, textbookConstructions, anglePremises, angleGrids, textbookConstructions,
	angleSums, angleArrangements, textbookConstructions, angleGrids, textbookArrangements,
}

// firstChase is the same for chaseRota.
const firstChase = 3_000_001

var chaseRota = []generator{angleChases, angleAccidents}

func generatorOf(number uint64) generator {
	if number >= firstChase {
		return chaseRota[number%uint64(len(chaseRota))]
	}
	if number >= firstTextbook {
		return textbookRota[number%uint64(len(textbookRota))]
	}
	if number >= firstInequality {
		return inequalityRota[number%uint64(len(inequalityRota))]
	}
	return rota[number%uint64(len(rota))]
}

// effortOf gives minimal conditions to one case in seven, since they cost many times a proof. No rota has a length that
// seven divides, so each generator gets its share.
func effortOf(number uint64) prover.Effort {
	if number%7 == 0 {
		return prover.Minimal
	}
	return prover.Quick
}

// parse reads the lines that a generator wrote. They are right unless the generator has a bug.
func parse(lines ...string) []dsl.Item {
	theorems, err := dsl.Parse("generated.geo", "theorem generated {\n"+strings.Join(lines, "\n")+"\n}")
	if err != nil {
		panic(err)
	}
	return theorems[0].Items
}

// baseline declares A and B, at times with fixed coordinates, so that there is something to shift.
func baseline(random *rand.Rand) string {
	if random.IntN(4) > 0 {
		return "points A, B"
	}
	x, y := random.IntN(9)-4, random.IntN(9)-4
	return fixed("A", x, y) + "\n" + fixed("B", x+1+random.IntN(4), y+random.IntN(5)-2)
}

func fixed(name string, x, y int) string { return fmt.Sprintf("let %s = (%d, %d)", name, x, y) }

// shuffled returns a copy of a list in a random order.
func shuffled[T any](random *rand.Rand, list ...T) []T {
	result := make([]T, len(list))
	for i, j := range random.Perm(len(list)) {
		result[i] = list[j]
	}
	return result
}
