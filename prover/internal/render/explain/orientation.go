package explain

import (
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
)

func isOrientation(u *circuit.Unknown) bool { return u.Role == circuit.Orientation }

// fan returns the corners of the polygon of which a number is twice the signed area, as a sum of triangles; or nil.
func fan(n *circuit.Node) []*circuit.Unknown {
	switch {
	case n == nil:
	case n.Op == circuit.Cross:
		apex, first, ok := n.A.Ends()
		if same, second, _ := n.B.Ends(); ok && same == apex {
			return []*circuit.Unknown{apex, first, second}
		}
	case n.Op == circuit.Add:
		if a, b := fan(n.A), fan(n.B); a != nil && len(b) == 3 && a[0] == b[0] && a[len(a)-1] == b[1] {
			return append(a, b[2])
		}
	}
	return nil
}

// turning names the polygon whose sense an orientation tells, or returns the empty text.
func (p *page) turning(u *circuit.Unknown) string {
	var names []string
	for _, corner := range fan(p.Signed(u)) {
		names = append(names, p.name(corner))
	}
	separator := ""
	if slices.ContainsFunc(names, func(name string) bool { return len([]rune(name)) > 1 }) {
		separator = ", "
	}
	switch len(names) {
	case 0:
		return ""
	case 3:
		return "the triangle " + strings.Join(names, separator)
	}
	return "the polygon " + strings.Join(names, separator)
}

// either says what an orientation leaves open.
func (p *page) either(u *circuit.Unknown) string {
	if polygon := p.turning(u); polygon != "" {
		return polygon + " may turn either way"
	}
	return "the sign " + p.name(u) + " may be 1 or -1"
}

// orientation says what one is, after its name.
func (p *page) orientation(u *circuit.Unknown) string {
	switch polygon := p.turning(u); {
	case polygon != "":
		return "is 1 if " + polygon + " turns counterclockwise, and -1 if clockwise"
	case p.Read(u.Node).Is("*"):
		return "is 1 if a common tangent has both circles on one side, and -1 if it passes between them"
	}
	return "is 1 or -1: the sign of the number that it multiplies in its inequality below"
}
