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
		"online W A B prove { alg_sum_zero3 { segment A W } { segment W B } { segment A B } }",
		"oncircle S A B oncircle T A B oncircle V A B prove { equal { angle B S V } { angle B T V } }",
		"foot F A a foot G C c prove { equal { angle A F B } { angle C G B } }",
		"rotate P A 45 B prove { equal { angle B A P } 1 }",
		"midpoint W A B prove { equal { segment A B } { mult 4 { segment A W } } }",
		"printat A {50\\%} midpoint M A B prove { % a comment }\n midpoint M A B }",
		"midpoint M_{ab} A B midpoint \\bar{M}^{c} A C prove{parallel M_{ab} \\bar{M}^{c} B C}",
		"midpoint\nM\nA % a comment\nB drawsegment\nA\nB drawline a drawline A B drawcircle k prove { midpoint M A B }",
		"point D 1 2 3 4 set_equal E D theorem_name midpoint prover_timeout 10 prove { identical D E }",
		"number n 4 expression t { (n-2)/n } towards M A B t prove { midpoint M A B }",
		"random t towards M A B t prove { equal { sratio A M A B } t }",
		"procedure half { X Y Z } { midpoint C X Y set_equal Z C } call half { A B M } prove { collinear A M B }",
		"procedure f { X } { point B 1 1 } midpoint M A B call f { A } prove { midpoint M A B }",
		"midpoint M A B while { 1 } { printat M {%} drawline A B point D 1 1 } prove { midpoint M A B }",
		"ang_draw_parametric_curve x { 0; x<8; x+0.05 } { x; sin(x) } midpoint M A B prove { midpoint M A B }",
		"array P { 2 } midpoint P[1] A B midpoint P[2] A C prove { parallel P[1] P[2] B C }",
		"midpoint mark A B cmark mark line line mark C drawline line prove { midpoint mark A B }",
	}
}

func TestCommands(t *testing.T) {
	for _, rest := range truths() {
		assert.Equal(t, dsl.True, verdict(t, triangle+rest), rest)
	}
	for _, rest := range []string{
		"prove { collinear A B C }",
		"midpoint M A B drawsegment A B set_equal M C prove { midpoint M A B }",
		"midpoint M A B procedure f { X Y } { set_equal X Y } call f { M C } prove { midpoint M A B }",
		"midpoint M A B drawanything A 1 {x} set_equal M C prove { midpoint M A B }",
		"number t 0.5 expression t { 0.25 } towards M A B t prove { midpoint M A B }",
		"prove { alg_sum_zero3 { segment A C } { segment C B } { segment A B } }",
		"oncircle S A B oncircle T A B oncircle V A B prove { equal { angle B S V } { angle V T B } }",
		"midpoint M_{ab} A B midpoint M_ab A C prove { identical M_{ab} M_ab }",
	} {
		assert.Equal(t, dsl.False, verdict(t, triangle+rest), rest)
	}
}

func TestACurveAndItselfHaveNoIntersection(t *testing.T) {
	for _, step := range []string{
		"intersec X c c", "intersec X A B A B", "intersec X A B B A", "intersec X A A A B", "line d A B intersec X c d",
		"parallel d A c intersec X c d", "online W A B line d A W intersec X c d", "intersec2 X Y k k",
		"circle j A B intersec2 X Y k j",
	} {
		assert.Equal(t, dsl.Vacuous, verdict(t, triangle+step+" prove { collinear X A B }"), step)
	}
}

// Each text gives Y a value that is not read, after it was the midpoint of AB.
func TestNoAssignmentIsMissed(t *testing.T) {
	for rest, command := range map[string]string{
		"ang_conic h 1 0 1 0 0 -4 ang_line l 1 1 0 ang_intersec2 X Y h l":              "ang_intersec2",
		"drawsegment A B turtle Y A 1 1":                                               "turtle",
		"drawcircle k ang_point Y 1 1":                                                 "ang_point",
		"rotateonellipse Y A B C 30":                                                   "rotateonellipse",
		"while { i<1 } { expression i { i+1 } cmark A point Y 1 1 }":                   "while",
		"while { 1 } { if_then_else { 1 } { } { intersec2 X Y k a } }":                 "while",
		"if_then_else { 1 } { cmark A } { intersec X A B A C set_equal Y X }":          "if_then_else",
		"procedure f { Z } { turtle Z Z 1 1 } call f { Y }":                            "turtle",
		"procedure f { Z } { point Z 1 1 } while { 1 } { call f { Y } }":               "while",
		"number t 0.5 while { 1 } { expression t { 0.25 } } towards Y A B t":           "while",
		"number t 0.5 getx t A towards Y A B t":                                        "getx",
		"number t 0.5 ang_draw_parametric_curve t {0} {t<1;t+1} {t;t} towards Y A B t": "ang_draw_parametric_curve",
		"set_equal Aroot Y drawtree A 1 1 1 0 { root } set_equal Y Aroot":              "drawtree",
	} {
		fault := dsltest.Fault(t, "t.gcl", triangle+"midpoint Y A B "+rest+" prove { midpoint Y A B }", "")
		assert.Equal(t, `the command "`+command+`" is not supported`, fault.Cause, rest)
	}
}

func TestFaultsThatTheGoalDependsOn(t *testing.T) {
	for rest, summary := range map[string]string{
		"turtle T 0 0 1\nmidpoint M T A prove { collinear A B M }": `2:1: the command "turtle" is not supported`,
		"midpiont M A B prove { collinear A B M }":                 `2:1: unknown command "midpiont"; did you mean "midpoint"?`,
		"while { 1 } { midpoint C A B } prove { collinear A B C }": `2:1: the command "while" is not supported`,
		"call f { A C }\nprove { collinear C B B }":                `2:6: unknown procedure "f"`,
		"include other.gcl": `2:1: the command "include" is not supported`,
		"distance d A B point D d 0 prove { collinear A B D }":           "2:16: a point at computed coordinates is not supported",
		"midpoint M A c prove { collinear A B M }":                       `2:14: "c" is not a point`,
		"prove { collinear A B b }":                                      `2:23: unknown point "b"; did you mean "B"?`,
		"prove { colinear A B C }":                                       `2:9: the conjecture "colinear" is not supported; did you mean "collinear"?`,
		"prove { equal { diffx A B } 0 }":                                `2:17: the term "diffx" is not supported`,
		"prove { equal 1/2 1/2 }":                                        `2:15: the term "1/2" is not supported`,
		"while { 1 } { prove { collinear A B C } }":                      `2:1: the command "while" is not supported`,
		"drawsegment A B C":                                              `2:17: unknown command "C"`,
		"drawsegment A midpoint M A B":                                   `2:1: drawsegment lacks an argument before "midpoint"`,
		"printat A { 50 prove { collinear A B C }":                       `2:1: a closing "}" of this command is missing`,
		"online X A A prove { collinear A B X }":                         `2:12: online needs two points, and has "A" twice`,
		"expression t { sin(1) } prove { equal t 0 }":                    `2:1: "sin" in an expression is not supported`,
		"midpoint P[1] A B point P[ i ] 1 1 prove { midpoint P[1] A B }": `2:25: the computed index in "P[ i ]" is not supported`,
		"prove { collinear A B C":                                        "2:1: the file ends inside this conjecture",
		"midpoint M A":                                                   "2:1: midpoint lacks an argument before the end of the text",
		"prove { equal " + strings.Repeat("{", 5000):                     "2:215: the conjecture is nested deeper than the limit of 200",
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
