package oracle

import (
	"hash/fnv"
	"math"
	"math/big"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// value is a point, a ball, an angle, degrees, a line, a circle, a part of one, a conic or a bool.
type value any

// angle is the argument of a complex number. A constant one also has its degrees, so that it can be divided.
type angle struct {
	turn    point
	degrees *big.Rat
}

// call is a word with the values of its arguments.
type call struct {
	*Figure
	word string
	args []value
	// exprs are the arguments as written.
	exprs []*geometry.Expr
	// anew is set for the outermost word of a let, which makes its own choice of a root.
	anew bool
	// pieces are the arguments that are parts of curves. args has their whole curves.
	pieces pieces
}

func wordOf(e *geometry.Expr) string {
	if e.Word == nil || e.Kind != geometry.Point {
		return ""
	}
	return e.Word.Name
}

func (f *Figure) eval(e *geometry.Expr) value { return f.apply(e, false) }
func (f *Figure) holds(e *geometry.Expr) bool { return f.eval(e).(bool) }

func (f *Figure) call(e *geometry.Expr, anew bool) call {
	c := call{Figure: f, word: e.Word.Name, args: make([]value, len(e.Args)), exprs: e.Args, anew: anew}
	for i, arg := range e.Args {
		c.args[i] = c.pieces.whole(f.eval(arg))
		if want := e.Word.Params[min(i, len(e.Word.Params)-1)]; want == geometry.Measure {
			c.args[i] = f.inDegrees(c.args[i])
		} else if d, ordinary := c.args[i].(degrees); ordinary {
			c.args[i] = angle{turn: direction(d.ball)}
		}
	}
	return c
}

func (f *Figure) apply(e *geometry.Expr, anew bool) value {
	switch {
	case e.Value != nil:
		return rational(e.Value)
	case e.Word == nil:
		return lookUp(f.names, e.Name)
	case parts[e.Word.Name] != nil:
		return parts[e.Word.Name](f.call(e, anew))
	}
	switch c := f.call(e, anew); e.Kind {
	case geometry.Point:
		return c.resolve(constructions[c.word](c))
	case geometry.Measure:
		return degrees{ordinaryAngles[c.word](c)}
	case geometry.Number:
		return numbers[c.word](c)
	case geometry.Angle:
		return c.angleValue()
	case geometry.Segment, geometry.Line:
		return lines[c.word](c)
	case geometry.Circle:
		return circles[c.word](c)
	case geometry.Conic:
		return c.conicValue()
	default:
		return statements[c.word](c)
	}
}

// Knows reports whether the oracle has a formula for a word.
func Knows(w *geometry.Word) bool {
	switch w.Result {
	case geometry.Point:
		return constructions[w.Name] != nil
	case geometry.Number:
		return numbers[w.Name] != nil
	case geometry.Segment, geometry.Line:
		return lines[w.Name] != nil || parts[w.Name] != nil
	case geometry.Circle:
		return circles[w.Name] != nil || parts[w.Name] != nil
	case geometry.Measure:
		return ordinaryAngles[w.Name] != nil
	case geometry.Truth:
		return statements[w.Name] != nil
	default:
		return true
	}
}

func (c call) point(i int) point   { return c.args[i].(point) }
func (c call) number(i int) ball   { return c.args[i].(ball) }
func (c call) angle(i int) angle   { return c.args[i].(angle) }
func (c call) line(i int) line     { return c.args[i].(line) }
func (c call) circle(i int) circle { return c.args[i].(circle) }
func (c call) curve(i int) curve   { return c.args[i].(curve) }

// arrow returns the vector from one point argument to another.
func (c call) arrow(i, j int) point { return c.point(j).sub(c.point(i)) }

// vector returns a point argument, or the direction of a line.
func (c call) vector(i int) point {
	if l, ok := c.args[i].(line); ok {
		return l.direction
	}
	return c.point(i)
}

func is[T value](c call, i int) bool {
	_, ok := c.args[i].(T)
	return ok
}

func all[T value](c call) []T {
	list := make([]T, len(c.args))
	for i, v := range c.args {
		list[i] = v.(T)
	}
	return list
}

// construct returns the point that another word makes of some values.
func (c call) construct(word string, args ...value) point {
	inner := call{Figure: c.Figure, word: word, args: args, anew: c.anew}
	return inner.resolve(constructions[word](inner))
}

// quotient returns a/b. There is no figure in which b is zero.
func (c call) quotient(a, b ball) ball {
	c.require(!b.isZero())
	return a.over(b)
}

func (c call) root(a ball) ball {
	c.require(a.sign() >= 0)
	return a.sqrt()
}

func (c call) unit(v point) point {
	c.require(!v.isZero())
	return v.over(v.length())
}

// key is the same for a word on the same values in any order.
func (c call) key() uint64 {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(c.word))
	key := hash.Sum64()
	for _, v := range c.args {
		z := rough(v)
		key += uint64(math.Float32bits(float32(real(z) + math.Pi*imag(z) + 1)))
	}
	return key
}

// rough returns a point or a number in double precision, and for other values a number that tells them apart.
func rough(v value) complex128 {
	switch v := v.(type) {
	case point:
		return v.rough()
	case ball:
		return complex(v.near, 0)
	case degrees:
		return complex(v.near, 0)
	case angle:
		return v.turn.rough()
	case curve:
		return complex(v.at(at(math.E, math.Sqrt2)).near, 0)
	default:
		return 0
	}
}
