package drawn

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// segment is one whose length a construction uses.
type segment struct{ length, from, to *circuit.Unknown }

// signLengths covers the other way in which figures fall into families. The ratio of two lengths may be a rational
// function but for its sign, as when the segments are parallel, or when a point that is constructed without them lies on
// a bisector of their angle. Then that sign is stated.
func (c *chooser) signLengths() {
	var segments []segment
	for _, u := range c.Unknowns {
		if u.Role == circuit.Length && c.asked[u] && u.Radicand.IsNorm() {
			if p, q, ok := u.Radicand.A.Ends(); ok && slices.Contains(c.earlier, p) && slices.Contains(c.earlier, q) {
				segments = append(segments, segment{u, p, q})
			}
		}
	}
	for i, t := range segments {
		for _, s := range segments[:i] {
			if statement := c.relativeSign(s, t); statement != nil {
				c.assumed, c.made = append(c.assumed, statement), append(c.made, c.Scope.English(statement))
			}
		}
	}
}

// relativeSign returns the statement that fixes the sign between the lengths of two segments, or nil if there is none.
func (c *chooser) relativeSign(s, t segment) *geometry.Expr {
	if s.to == t.from || s.to == t.to {
		s.from, s.to = s.to, s.from
	}
	if s.from == t.to {
		t.from, t.to = t.to, t.from
	}
	from, p, start, q := c.mark(s.from), c.mark(s.to), c.mark(t.from), c.mark(t.to)
	u, v := p.at-from.at, q.at-start.at
	if parallel(u, v) {
		return signed(geometry.Call("dot", from.Expr, p.Expr, start.Expr, q.Expr), Dot(u, v))
	}
	for _, o := range c.earlier {
		w := c.at[o.Index] - from.at
		if s.from != t.from || c.together(w, 0) || !parallel(u*v, w*w) {
			continue
		}
		if sources := c.closure([]*circuit.Unknown{o}); !sources[s.length] || !sources[t.length] {
			return sides(p, q, geometry.Call("segment", from.Expr, c.mark(o).Expr), Cross(w, u)*Cross(w, v))
		}
	}
	return nil
}
