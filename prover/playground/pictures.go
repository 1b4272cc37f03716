package playground

import (
	"cmp"
	"context"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/figure"
	"github.com/geoprove/geoprove/prover/suite"
)

type picture struct {
	Name    string        `json:"name"`
	Caption string        `json:"caption"`
	Holds   bool          `json:"holds"`
	SVG     string        `json:"svg"`
	TikZ    string        `json:"tikz"`
	State   *figure.State `json:"state"`
	Still   *figure.State `json:"still,omitempty"`
	// Measurements is nil for a picture that is not shown at once. The page asks for them when it is.
	Measurements []measurement `json:"measurements"`
}

// measurement is a value in a picture.
type measurement struct {
	figure.Measurement
	// Asked is the text of a quantity that the request names, and Fault says why it cannot be measured.
	Asked string `json:"asked,omitempty"`
	Fault string `json:"fault,omitempty"`
}

func pictureOf(p *figure.Picture) picture {
	return picture{Name: p.Name, Caption: p.Caption, Holds: p.Holds, SVG: p.SVG(), TikZ: p.TikZ(), State: p.State, Still: p.Still}
}

// measured returns a picture with its own measurements, and those that the request asks for.
func (r request) measured(ctx context.Context, p *figure.Picture) picture {
	shown := pictureOf(p)
	shown.Measurements = []measurement{}
	own, _ := p.Measurements(ctx) // the picture is worth showing without them
	for _, m := range own {
		shown.Measurements = append(shown.Measurements, measurement{Measurement: m})
	}
	for _, quantity := range r.Measure[:min(len(r.Measure), mostMeasured)] {
		m, err := p.Measure(ctx, quantity)
		shown.Measurements = append(shown.Measurements, measurement{m, quantity, cmp.Or(faultOf(err), &fault{}).Cause})
	}
	return shown
}

type drawing struct {
	Pictures []picture `json:"pictures"`
	// NoPicture says why there is none.
	NoPicture string `json:"noPicture,omitempty"`
}

func (r request) options() figure.Options {
	return figure.Options{Interactive: true, Narrow: r.Narrow, Follow: r.State}
}

func (r request) drawing(ctx context.Context, entry dsl.Entry, result prover.Result) (d drawing) {
	ctx, cancel := suite.WithTimeout(ctx, quickLimit)
	defer cancel()
	err := suite.Visit(entry, func(t *dsl.Theorem) error {
		pictures, err := figure.Draw(ctx, t, result, r.options())
		for i, p := range pictures {
			if i == 0 {
				d.Pictures = append(d.Pictures, r.measured(ctx, p))
			} else {
				d.Pictures = append(d.Pictures, pictureOf(p))
			}
		}
		return err
	})
	if err != nil {
		d.NoPicture = faultOf(err).Cause
	}
	return d
}

// draw gives a picture to look at while a proof takes long.
func draw(ctx context.Context, r request) (drawing, error) {
	entry, err := r.entry()
	if err != nil {
		return drawing{}, err
	}
	return r.drawing(ctx, entry, prover.Result{}), nil
}

func drag(ctx context.Context, r request) (picture, error) {
	return r.redraw(ctx, func(t *dsl.Theorem) (*figure.Picture, error) { return figure.Drag(ctx, t, r.State, r.Point, r.X, r.Y) })
}

func look(ctx context.Context, r request) (picture, error) {
	return r.redraw(ctx, func(t *dsl.Theorem) (*figure.Picture, error) { return figure.Look(ctx, t, r.State, r.Lens) })
}

// redraw returns the picture that change makes for the theorem of a request.
func (r request) redraw(ctx context.Context, change func(*dsl.Theorem) (*figure.Picture, error)) (changed picture, err error) {
	entry, err := r.entry()
	if err != nil {
		return changed, err
	}
	err = suite.Visit(entry, func(t *dsl.Theorem) error {
		p, err := change(t)
		if err == nil {
			changed = r.measured(ctx, p)
		}
		return err
	})
	return changed, err
}
