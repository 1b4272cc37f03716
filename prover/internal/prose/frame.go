package prose

import (
	"fmt"

	"github.com/geoprove/geoprove/translate"
)

// Frame is a choice of coordinates, with the sentences that justify it.
type Frame struct {
	// Pinned is what the equations are shown in. It pins nothing for a frame that places a whole triangle.
	Pinned translate.Frame
	Words  string
}

// Similar begins the words for a frame that uses every similarity.
const Similar = "Moving, turning and scaling a figure change nothing in the statement, so we may"

// Pinning returns a frame that pins up to two points.
func (p *Page) Pinning(f translate.Frame) Frame {
	const rigid = "Moving and turning a figure change nothing in the statement, so we may"
	switch {
	case f.Unit:
		return Frame{f, fmt.Sprintf("%s put %s at (0, 0) and %s at (1, 0).", Similar, p.Name(f.Origin), p.Name(f.Axis))}
	case f.Axis != nil:
		return Frame{f, fmt.Sprintf("%s put %s at (0, 0) and %s on the x axis.", rigid, p.Name(f.Origin), p.Name(f.Axis))}
	case f.Origin != nil:
		return Frame{f, fmt.Sprintf("%s put %s at (0, 0).", rigid, p.Name(f.Origin))}
	}
	return Frame{f, "No point is pinned: the coordinates are taken as they come."}
}

// Use takes a frame. The first is that of the whole page, and another is announced where it begins.
func (p *Page) Use(f Frame) {
	if p.Frame == nil {
		p.Frame = &f
	} else if f != *p.Frame {
		p.Say("This takes another frame. %s", f.Words)
	}
}
