package prover

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/misreading"
)

// addNearMisses tells what else the author of a theorem may have meant, and the value that a false equation gets wrong.
func (r *Result) addNearMisses(ctx context.Context, theorem *dsl.Theorem, options Options, figure Figure) {
	if theorem.Imported || options.Conditions == Quick {
		return
	}
	if note := ordinaryAngleNote(theorem, figure); note != "" {
		r.NearMisses = append(r.NearMisses, note)
	}
	if lines := misreading.Unsigned(theorem).Lines; lines != "" && slices.ContainsFunc(r.Found, Found.maybeSigned) {
		r.NearMisses = append(r.NearMisses, "area(..) is negative where its points run clockwise; without signs, write: "+lines)
	}
	if r.Verdict == dsl.True || r.Found != nil {
		return
	}
	options = Options{Method: options.Method, Strict: options.Strict, Budget: budget.NearMiss, finding: true}
	left := int64(budget.NearMisses)
	for reading := range misreading.Of(theorem) {
		d, err := decideAsMeant(ctx, reading.Theorem, options)
		if err == nil && d.proof.Verdict == dsl.True {
			r.NearMisses = append(r.NearMisses, "true "+reading.How+": "+reading.Lines)
			break
		} else if err == nil {
			left -= d.Meter.Spent()
		}
		if left <= 0 || ctx.Err() != nil {
			break
		}
	}
	if x := equated(theorem); x != nil && r.Counterexample != nil {
		if d := valuesOf(ctx, theorem, x, options); d != nil {
			r.Found = d.found
		}
	}
}

// maybeSigned reports whether anything was found but one value that is not negative.
func (f Found) maybeSigned() bool {
	return len(f.Values) != 1 || strings.HasPrefix(f.Values[0].Exact, "-")
}

// equated returns the quantity that the one goal of a theorem equates with a constant, or nil.
func equated(theorem *dsl.Theorem) *geometry.Expr {
	goals := slices.DeleteFunc(slices.Clone(theorem.Items), func(item dsl.Item) bool { return item.Kind != dsl.Prove })
	if len(goals) != 1 || !goals[0].Expr.Is("=") {
		return nil
	}
	for i, side := range goals[0].Expr.Args {
		other := goals[0].Expr.Args[1-i]
		if side.Named() && !other.Named() && slices.Contains([]geometry.Kind{geometry.Number, geometry.Angle, geometry.Measure}, side.Kind) {
			return side
		}
	}
	return nil
}

// ordinaryAngleNote speaks of the last directed angle of three points that a theorem equates with a constant, if the ordinary
// one is another in a figure.
func ordinaryAngleNote(theorem *dsl.Theorem, figure Figure) (note string) {
	var visit func(e *geometry.Expr)
	visit = func(e *geometry.Expr) {
		for i := 0; e != nil && i < len(e.Args); i++ {
			x := e.Args[i]
			if visit(x); !e.Is("=") || !x.Is("angle") || len(x.Args) != 3 || !e.Args[1-i].Is("°") || e.Args[1-i].Args[0].Value == nil {
				continue
			}
			stated, _ := e.Args[1-i].Args[0].Value.Float64()
			if seen, ok := ordinaryAngle(figure, x.Args); ok && stated > 0 && stated < 180 && math.Abs(seen-stated) > 1e-6 {
				scope := theorem.Scope()
				note = fmt.Sprintf("%s is directed and taken modulo 180°; in the figure, the ordinary angle %s is %s°",
					scope.Source(x), scope.Source(geometry.Call("measure", x.Args...)), strconv.FormatFloat(seen, 'g', 6, 64))
			}
		}
	}
	for _, item := range theorem.Items {
		visit(item.Expr)
		visit(item.Where)
	}
	return note
}

func ordinaryAngle(figure Figure, corner []*geometry.Expr) (degrees float64, ok bool) {
	var at [3]complex128
	for k, point := range corner {
		i := slices.IndexFunc(figure, func(p Placement) bool { return p.Name == point.Name })
		if i < 0 {
			return 0, false
		}
		at[k] = complex(figure[i].Coordinates[0], figure[i].Coordinates[1])
	}
	turn := (at[2] - at[1]) / (at[0] - at[1])
	return math.Abs(math.Atan2(imag(turn), real(turn))) * 180 / math.Pi, at[0] != at[1] && at[2] != at[1]
}
