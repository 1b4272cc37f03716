package figure

import (
	"context"
	"errors"
	"fmt"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/realize"
	"github.com/geoprove/geoprove/prover/internal/sketch"
	"github.com/geoprove/geoprove/translate"
)

// State is what it takes to go on from a picture. It is meant to be kept, as it is or as JSON, and handed back.
type State struct {
	View     sketch.View    `json:"view"`
	Unknowns []unknownState `json:"unknowns"`
	// Planned is set if the figure was solved point by point, from the choices.
	Planned bool `json:"planned"`
	Holds   bool `json:"holds"`
	// Polygon lists the corners of the main polygon, by their unknowns.
	Polygon []int `json:"polygon"`
}

type unknownState struct {
	// Name is set for what can be moved.
	Name   string     `json:"name,omitempty"`
	Value  [2]float64 `json:"value"`
	Choice [2]float64 `json:"choice,omitzero"`
}

func pair(x complex128) [2]float64 { return [2]float64{real(x), imag(x)} }

func (s *studio) state(f *realize.Figure, view sketch.View) *State {
	state := &State{View: view, Planned: f.Choices != nil, Holds: f.Holds, Polygon: s.sketch.Polygon()}
	for i, u := range s.problem.Unknowns {
		entry := unknownState{Value: pair(f.Values[i])}
		if s.space.Movable(f, u) {
			if entry.Name, entry.Choice = u.Name, entry.Value; state.Planned {
				entry.Choice = pair(f.Choices[i])
			}
		}
		state.Unknowns = append(state.Unknowns, entry)
	}
	return state
}

func (s *State) figure() *realize.Figure {
	f := &realize.Figure{Holds: s.Holds}
	for _, u := range s.Unknowns {
		if f.Values = append(f.Values, complex(u.Value[0], u.Value[1])); s.Planned {
			f.Choices = append(f.Choices, complex(u.Choice[0], u.Choice[1]))
		}
	}
	return f
}

// choicesFor returns the choices for the unknowns of the same names in another problem.
func (s *State) choicesFor(p *translate.Problem) map[*circuit.Unknown]complex128 {
	choices := map[*circuit.Unknown]complex128{}
	for _, u := range p.Unknowns {
		i := slices.IndexFunc(s.Unknowns, func(old unknownState) bool { return old.Name == u.Name })
		if i >= 0 && u.Name != "" {
			choices[u] = complex(s.Unknowns[i].Choice[0], s.Unknowns[i].Choice[1])
		}
	}
	return choices
}

// Drag returns the picture that follows from a state when a point is moved towards a pixel. A point on a curve goes
// as near as it can, and the figure stays as it is where the hypotheses allow no other.
func Drag(ctx context.Context, t *dsl.Theorem, from *State, point string, x, y float64) (picture *Picture, err error) {
	err = withStudio(ctx, t, Options{Interactive: true}, func(s *studio) error {
		if from == nil || len(from.Unknowns) != len(s.problem.Unknowns) || !from.View.Valid() ||
			!s.sketch.SetPolygon(from.Polygon) {
			return errors.New("the figure is not one of this theorem")
		}
		f, target := from.figure(), from.View.Point(complex(x, y))
		i := slices.IndexFunc(s.problem.Unknowns, func(u *circuit.Unknown) bool { return u.Name == point && u.IsPoint() })
		if i < 0 || !s.space.Movable(f, s.problem.Unknowns[i]) || cmplx.IsNaN(target) {
			return fmt.Errorf("%q is not a free point", point)
		}
		f = s.space.Drag(f, s.problem.Unknowns[i], target)
		name := "fails"
		if f.Holds {
			name = "holds"
		}
		picture = s.picture(f, from.View, name, "", true)
		return nil
	})
	return picture, err
}
