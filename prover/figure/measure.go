package figure

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/render/sketch"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
)

// Measurement is the rounded value of a quantity in a picture.
type Measurement struct {
	// Quantity is written as a textbook would.
	Quantity string `json:"quantity"`
	// Value is nil where the quantity has none in this figure. Degrees tells that it is an angle.
	Value   *float64 `json:"value"`
	Degrees bool     `json:"degrees,omitempty"`
	// Goal marks a quantity in which the conclusion shows, or that the theorem asks for.
	Goal bool `json:"goal,omitempty"`
}

// Measurements returns the quantities in which the conclusion shows, and then the sides and angles of the main polygon.
func (p *Picture) Measurements(ctx context.Context) ([]Measurement, error) {
	telling := sketch.Telling(p.theorem)
	all, err := p.measure(ctx, slices.Concat(telling, sketch.SidesAndAngles(p.corners)))
	var different []Measurement
	for i, m := range all {
		if m.Goal = i < len(telling); !slices.ContainsFunc(different, func(n Measurement) bool { return n.Quantity == m.Quantity }) {
			different = append(different, m)
		}
	}
	return different, err
}

// Measure returns the value of a number or an angle that is given as .geo text, such as AB / AC or ∠ABC.
func (p *Picture) Measure(ctx context.Context, quantity string) (Measurement, error) {
	var first error
	for _, kind := range []geometry.Kind{geometry.Number, geometry.Measure, geometry.Angle} {
		e, err := p.theorem.ParseExpr("quantity", quantity, kind)
		if err == nil {
			measured, err := p.measure(ctx, []*geometry.Expr{e})
			if err != nil {
				return Measurement{}, err
			}
			return measured[0], nil
		}
		if first == nil {
			first = err
		}
	}
	return Measurement{}, first
}

// measure translates the theorem again with the quantities, whose lengths and points may be new unknowns. Those of the picture
// come first, and keep their values.
func (p *Picture) measure(ctx context.Context, quantities []*geometry.Expr) (all []Measurement, err error) {
	problem, err := arrange.Measuring(p.theorem, slices.Concat(asked(p.theorem), quantities))
	if err != nil {
		return nil, err
	}
	gauges := make([]geometry.Gauge, len(quantities))
	for i, q := range quantities {
		gauges[i] = problem.GaugeOf(q)
	}
	known := make(sample.Coordinates, len(p.values))
	for i, v := range p.values {
		known[i].X, known[i].Y = real(v), imag(v)
	}
	read := func(m *work.Meter) {
		at := arrange.Extended(m, problem, known)
		for i, q := range quantities {
			measured := Measurement{Quantity: sketch.Name(problem.Scope, q), Degrees: q.Kind != geometry.Number}
			value := gauges[i](at)
			if q.Kind == geometry.Angle && value > 180-1e-6 {
				value = 0 // or rounding errors would make parallels flicker between the two
			}
			if !math.IsNaN(value) && !math.IsInf(value, 0) {
				measured.Value = &value
			}
			all = append(all, measured)
		}
	}
	stopped := work.Run(ctx, func(m *work.Meter) {
		if !m.Within(budget.Picture, func() { read(m) }) {
			err = errors.New("the figure is too large to measure")
		}
	})
	return all, errors.Join(stopped, err)
}
