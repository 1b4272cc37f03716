package gclc_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/internal/dsltest"
	"github.com/geoprove/geoprove/engine/enginetest"
	"github.com/geoprove/geoprove/prover"
)

const triangle = "point A 10 10 point B 50.5 10 point C 20 40 line a B C line c A B circle k A B\n"

func verdict(t *testing.T, content string) dsl.Verdict {
	t.Helper()
	theorem := dsltest.Sound(t, "t.gcl", content, "")[0]
	return prover.Prove(dsltest.Context(t), theorem, prover.Options{Conditions: prover.Quick}).Verdict
}

func TestSharedFilesAreTrue(t *testing.T) {
	files, err := filepath.Glob(filepath.Join(enginetest.Shared(t, "problems/gcl"), "*.gcl"))
	require.NoError(t, err)
	require.Len(t, files, 10)
	for _, file := range files {
		assert.Equal(t, dsl.True, verdict(t, dsltest.File(t, file)), file)
	}
}

// truths are constructions on the triangle, each with a conjecture that holds.
func truths() []string {
	return []string{
		"med m A B mediatrice n B C intersection O m n prove { same_length O A O C }",
		"bis l B A C bisector m A B C intersec I l m foot X I a foot Y I c prove { same_length I X I Y }",
		"perp h A a foot F A a intersec G h a prove { identical F G }",
		"parallel l C c online P A B foot Q P l prove { equal { signed_area3 A B C } { signed_area3 A B Q } }",
		"onsegment P A B prove { equal { sum { sratio A P A B } { sratio P B A B } } 1 }",
		"oncircle P A B sim Q A B prove { perpendicular P B P Q }",
		"translate D B C A prove { equal { signed_area4 A B C D } { mult 2 { signed_area3 A B C } } }",
		"number r 0.5 towards M A B r prove { midpoint M A B }",
		"rotate P A -90 B distance d A B prove { equal { signed_area3 A P B } { ratio { mult d d } 2 } }",
		"intersec2 P Q k a midpoint M P Q getcenter O k prove { perpendicular O M B C }",
		"circle j B A intersection2 P Q k j midpoint M P Q prove { midpoint M A B }",
		"symmetrical P c C prove { equal { pythagoras_difference4 A C B P } 0 }",
		"sim P k C prove { equal { pythagoras_difference3 C A P } { pythagoras_difference3 B A B } }",
		"midpoint M A B intersec X C M A B prove { midpoint X A B }",
		"midpoint P A B midpoint P A P prove { equal { sratio A P A B } 0.25 }",
		"cmark_lt A printat A { point B } color 1 2 3 midpoint M A B\nturtle T 0 0 1\nline l T A prove { collinear A M B }",
	}
}

func TestCommands(t *testing.T) {
	for _, rest := range truths() {
		assert.Equal(t, dsl.True, verdict(t, triangle+rest), rest)
	}
	assert.Equal(t, dsl.False, verdict(t, triangle+"prove { collinear A B C }"))
}

func TestFaultsThatTheGoalDependsOn(t *testing.T) {
	for rest, summary := range map[string]string{
		"turtle T 0 0 1\nmidpoint M T A prove { collinear A B M }": `2:1: the command "turtle" is not supported`,
		"midpiont M A B prove { collinear A B M }":                 `2:1: the command "midpiont" is not supported; did you mean "midpoint"?`,
		"while { 1 } { midpoint C A B } prove { collinear A B C }": `2:1: the command "while" is not supported`,
		"call f { A C }\nprove { collinear C B B }":                `2:1: the command "call" is not supported`,
		"include other.gcl": `2:1: the command "include" is not supported`,
		"distance d A B point D d 0 prove { collinear A B D }": "2:16: a point at computed coordinates is not supported",
		"midpoint M A c prove { collinear A B M }":             `2:14: "c" is not a point`,
		"prove { collinear A B b }":                            `2:23: unknown point "b"; did you mean "B"?`,
		"prove { colinear A B C }":                             `2:9: the conjecture "colinear" is not supported; did you mean "collinear"?`,
		"prove { equal { angle A B C } 0 }":                    `2:17: the term "angle" is not supported`,
		"prove { collinear A B C":                              "2:1: the file ends inside this conjecture",
		"midpoint M A":                                         "2:1: midpoint takes 3 arguments",
		"prove { equal " + strings.Repeat("{", 5000):           "2:215: the conjecture is nested deeper than the limit of 200",
	} {
		assert.Equal(t, "t.gcl:"+summary, dsltest.Fault(t, "t.gcl", triangle+rest, "").Summary())
	}
}

func TestGoalFromTheUser(t *testing.T) {
	const content = triangle + "turtle T 0 0 1\nmidpoint M A B\nprove { collinear A B T }"
	assert.Equal(t, "theorem t {\n  points A, B\n  let M = midpoint(AB)\n  prove collinear(A, B, M)\n}\n",
		dsltest.Sound(t, "t.gcl", content, "collinear(A, B, M)")[0].String())
	assert.Equal(t, "t.gcl:2:1: the command \"turtle\" is not supported\n  turtle T 0 0 1\n  ^",
		dsltest.Fault(t, "t.gcl", content, "parallel(AT, BC)").Error())
}

func FuzzGCLC(f *testing.F) {
	for _, rest := range truths() {
		f.Add(rest)
	}
	f.Add("while { 1 } { intersec2 P Q k a } call f { A } prove { equal x { y } }")
	f.Fuzz(func(t *testing.T, rest string) { dsltest.Survives(t, "t.gcl", triangle+rest) })
}
