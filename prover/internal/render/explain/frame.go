package explain

import (
	"strings"

	"github.com/geoprove/geoprove/prover/internal/frame"
)

// frameWords returns the sentences that justify a frame.
func (p *page) frameWords(f frame.Frame) string {
	const (
		rigid   = "Moving and turning a figure change nothing in the statement, so we may "
		similar = "Moving, turning and scaling a figure change nothing in the statement, so we may "
	)
	names := []string{"$p", p.fresh("p"), "$q", p.fresh("q")}
	for i, u := range f.Points {
		names = append(names, "$"+string(rune('A'+i)), p.name(u))
	}
	return strings.NewReplacer(names...).Replace([...]string{
		frame.Unpinned: "No point is pinned: the coordinates are taken as they come.",
		frame.Origin:   rigid + "put $A at (0, 0).",
		frame.Axis:     rigid + "put $A at (0, 0) and $B on the x axis.",
		frame.Unit:     similar + "put $A at (0, 0) and $B at (1, 0).",
		frame.Circumscribed: similar + "put $A, $B and $C on the unit circle, with $A at (-1, 0). The parameters $p and $q " +
			"are the slopes of the chords from $A to $B and to $C.",
		frame.Inscribed: similar + "make the incircle of the triangle $A, $B, $C the unit circle about (0, 1), with $A and $B " +
			"on the x axis. The parameters $p and $q are the cotangents of half the angles at $A and $B. Then the sides need " +
			"no square roots.",
		frame.Trisected: similar + "put $A at (0, 0) and $B at (1, 0). The point $C is given by $p and $q, the cotangents of " +
			"a third of the angles at $A and $B.",
	}[f.Kind])
}

// use takes a frame. The first is that of the whole page, and another is announced where it begins.
func (p *page) use(f frame.Frame) {
	if p.frame == nil {
		p.frame = &f
	} else if words := p.frameWords(f); words != p.frameWords(*p.frame) {
		p.say("This takes another frame. %s", words)
	}
}
