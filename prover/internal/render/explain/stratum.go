package explain

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// stratum writes the coordinates of a family, and what becomes of the conclusion on it.
func (out *page) stratum(number int, f proof.Family) {
	st, heading := f.Stratum, ""
	out.use(f.Frame)
	if len(f.Case) > 0 {
		atoms := make([]string, len(f.Case))
		for i, atom := range f.Case {
			atoms[i] = out.Scope.English(recognize.Statement(out.Problem, atom))
		}
		heading = ", in which " + notation.List(atoms)
	}
	out.say("Family %d%s:", number, heading)
	n := out.notation(st.Field.Ring())
	for v, variable := range st.Variables {
		n.Names[v] = out.coordinate(variable.Unknown, variable.Axis)
		if slices.Contains(st.Slopes, v) {
			n.Names[v] = out.name(variable.Unknown) + ".slope"
		}
	}
	out.indent(func() {
		for _, u := range out.Unknowns {
			v := st.Values[u.Index]
			value := notation.Pair(u.IsPoint(), v.X, v.Y, func(x ratfun.Element) string { return n.Fraction(st.Field, x) })
			if value != out.name(u) {
				out.item("%s = %s", out.name(u), value)
			}
		}
		for _, r := range st.Relations {
			out.item("%s is a root of %s.", n.Names[r.Variable], notation.Bare(n.Poly(r.Poly)))
		}
		out.items(n.Definitions())
		if f.Verdict == dsl.True {
			out.say("The conclusion follows from these equations.")
		} else {
			out.say("The conclusion fails in a real figure of this family.")
		}
	})
	out.blamePivots(f, nil)
}
