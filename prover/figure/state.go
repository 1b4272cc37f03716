package figure

import (
	"encoding/json"
	"errors"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/internal/render/sketch"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
	"github.com/geoprove/geoprove/translate"
)

// State is what it takes to go on from a picture. It is meant to be kept, as it is or as JSON, and handed back.
type State struct{ saved snapshot }

// MarshalJSON writes the state. Its members are for [State.UnmarshalJSON] and the playground only.
func (s State) MarshalJSON() ([]byte, error) { return json.Marshal(s.saved) }

// UnmarshalJSON reads what [State.MarshalJSON] wrote.
func (s *State) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, &s.saved) }

type snapshot struct {
	View     sketch.View    `json:"view"`
	Unknowns []unknownState `json:"unknowns"`
	// Planned is set if the figure was solved point by point, from the choices.
	Planned bool `json:"planned"`
	Holds   bool `json:"holds"`
	// Polygon lists the corners of the main polygon, by their unknowns.
	Polygon []int `json:"polygon"`
	// Answers holds the values that were found for each find line.
	Answers [][]sketch.Answer `json:"answers,omitempty"`
	// Auxiliary names the points that a proof adds, and Capitals tells that it writes all points with capitals.
	Auxiliary []string `json:"auxiliary,omitempty"`
	Capitals  bool     `json:"capitals,omitempty"`
	// Fixed is set for a figure that is to stay as it is, such as a counterexample.
	Fixed bool `json:"fixed,omitempty"`
}

type unknownState struct {
	// Name is set for what can be moved.
	Name   string     `json:"name,omitempty"`
	Value  [2]float64 `json:"value"`
	Choice [2]float64 `json:"choice,omitzero"`
	// Undefined stands for NaN, which JSON lacks.
	Undefined bool `json:"undefined,omitempty"`
}

func pair(x complex128) [2]float64 { return [2]float64{real(x), imag(x)} }

func (d *drawer) state(f *arrange.Arrangement, view sketch.View, movable bool) *State {
	state := snapshot{
		View: view, Planned: movable && f.Choices != nil, Holds: f.Holds, Polygon: d.sketch.Polygon(), Answers: d.answers,
		Auxiliary: d.auxiliary, Capitals: d.capitals, Fixed: !movable,
	}
	for i, u := range d.problem.Unknowns {
		entry := unknownState{Value: pair(f.Values[i])}
		if cmplx.IsNaN(f.Values[i]) || cmplx.IsInf(f.Values[i]) {
			entry = unknownState{Undefined: true}
		} else if movable && d.space.Movable(f, u) {
			entry.Name, entry.Choice = u.Name, entry.Value
			if state.Planned {
				entry.Choice = pair(f.Choices[i])
			}
		}
		state.Unknowns = append(state.Unknowns, entry)
	}
	return &State{state}
}

// resume takes up the picture that a state was saved from, and returns its figure.
func (d *drawer) resume(from *State) (*arrange.Arrangement, error) {
	if from == nil || len(from.saved.Unknowns) != len(d.problem.Unknowns) || !from.saved.View.Valid() ||
		!d.sketch.SetPolygon(from.saved.Polygon) {
		return nil, errors.New("the figure is not one of this theorem")
	}
	d.setAnswers(from.saved.Answers)
	d.auxiliary, d.capitals = from.saved.Auxiliary, from.saved.Capitals
	return from.saved.arrangement(), nil
}

func (s *snapshot) arrangement() *arrange.Arrangement {
	f := &arrange.Arrangement{Holds: s.Holds}
	for _, u := range s.Unknowns {
		value := complex(u.Value[0], u.Value[1])
		if u.Undefined {
			value = cmplx.NaN()
		}
		f.Values = append(f.Values, value)
		if s.Planned {
			f.Choices = append(f.Choices, complex(u.Choice[0], u.Choice[1]))
		}
	}
	return f
}

// choicesFor returns the choices for the unknowns of the same names in another problem.
func (s *snapshot) choicesFor(p *translate.Problem) map[*circuit.Unknown]complex128 {
	choices := map[*circuit.Unknown]complex128{}
	for _, u := range p.Unknowns {
		i := slices.IndexFunc(s.Unknowns, func(old unknownState) bool { return old.Name == u.Name })
		if i >= 0 && u.Name != "" {
			choices[u] = complex(s.Unknowns[i].Choice[0], s.Unknowns[i].Choice[1])
		}
	}
	return choices
}
