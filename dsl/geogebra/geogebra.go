// Package geogebra reads GeoGebra's .ggb files.
//
// Each tool says in .geo text what it means. Points that no command makes are free. The saved coordinates only choose
// among roots, and only by clauses ("!=" and order words) that stand in the theorem for all to see. An object that
// cannot be read keeps its fault, which counts only if the goal depends on it.
package geogebra

import (
	"regexp"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// kind is the type of an object, as a letter in the table of tools.
type kind = byte

const (
	point   kind = 'P'
	line    kind = 'L'
	segment kind = 'S'
	ray     kind = 'R'
	vector  kind = 'V'
	circle  kind = 'C'
	conic   kind = 'K'
	polygon kind = 'G'
	number  kind = 'N'
	angle   kind = 'A'
	truth   kind = 'T'
)

// object is a labelled object, or the value of an expression.
type object struct {
	kind kind
	// text is a name or an expression of the language. A polygon has none.
	text string
	// points are the vertices of a polygon, the ends of a segment, or points that a line is drawn through.
	points []object
	drawing
	fault *geometry.Error
}

func value(k kind, text string, points ...object) object {
	return object{kind: k, text: text, points: points, drawing: nowhere()}
}

// reader raises its faults with [syntax.Fail].
type reader struct {
	draft    *dsl.Draft
	elements map[string]*node
	names    map[string]string
	objects  map[string]object
	// points are the labelled points so far.
	points []object
	// pos is the node being read.
	pos geometry.Position
	// ignoresGoal is set where the user gives a goal in place of the file's.
	ignoresGoal bool
}

// Parse reads a document from [Unpack] as one theorem. A goal in .geo text, if there is one, takes the place of the
// file's; errors call it by the name origin. Places are those in the document.
func Parse(name string, document dsl.Passage, origin, goal string) (*dsl.Theorem, error) {
	r := &reader{draft: dsl.NewDraft(name, document), elements: map[string]*node{}, names: map[string]string{},
		objects: map[string]object{}, ignoresGoal: goal != ""}
	if fault := syntax.Catch(func() { r.read(document) }); fault != nil {
		return nil, document.Errorf(fault.Pos, "%s", fault.Cause)
	}
	return r.draft.Conclude(origin, goal)
}

func (r *reader) read(document dsl.Passage) {
	title, nodes := decode(document)
	r.draft.Theorem().Title = strings.Join(strings.Fields(title), " ")
	for _, n := range nodes {
		if n.XMLName.Local == "element" {
			r.elements[n.Label] = n
			r.name(n.Label) // before any auxiliary object can take it
		}
	}
	if len(r.elements) == 0 {
		syntax.Fail(geometry.Position{File: document.Start.File}, "the construction is empty")
	}
	for _, n := range nodes {
		r.pos = n.pos
		switch _, made := r.objects[n.Label]; {
		case n.XMLName.Local == "command" && (n.Name == "Prove" || n.Name == "ProveDetails"):
			r.goal(n)
		case n.XMLName.Local == "command":
			r.attempt(n.Output.sequence(), func() { r.command(n) })
		case n.XMLName.Local == "expression":
			r.attempt([]string{n.Label}, func() { r.expression(n) })
		case n.XMLName.Local == "element" && !made:
			r.attempt([]string{n.Label}, func() { r.free(n.Label, n.Type) })
		}
	}
}

func (r *reader) fail(format string, args ...any) { syntax.Fail(r.pos, format, args...) }

func (r *reader) add(template string, args ...string) {
	syntax.Raise(r.draft.Add(r.pos, text.Fill(template, args...)))
}

// attempt reads a step. The labels that it leaves undefined keep its fault.
func (r *reader) attempt(labels []string, step func()) {
	fault := syntax.Catch(step)
	if fault == nil {
		fault = &geometry.Error{Pos: r.pos, Cause: "this output of the command is not supported"}
	}
	for _, label := range labels {
		if _, made := r.objects[label]; !made {
			r.objects[label] = object{fault: fault}
			r.draft.Skip(r.name(label), fault)
		}
	}
}

func (r *reader) name(label string) string {
	if r.names[label] == "" {
		r.names[label] = r.draft.Fresh(label)
	}
	return r.names[label]
}

// output returns a name for an output of a command, which may have no label.
func (r *reader) output(label string) string {
	if label == "" {
		return r.draft.Fresh("unnamed")
	}
	return r.name(label)
}

// define gives a label to a value.
func (r *reader) define(label string, o object) object {
	if o.kind != polygon {
		name := r.output(label)
		r.add("let $1 = $2", name, o.text)
		o.text = name
	}
	return r.record(label, o)
}

// place makes a point by a statement, in which $1 is its name.
func (r *reader) place(label, statement string, args ...string) object {
	name := r.output(label)
	r.add(statement, append([]string{name}, args...)...)
	return r.record(label, value(point, name))
}

func (r *reader) record(label string, o object) object {
	o.drawing = saved(r.elements[label])
	if label != "" {
		r.objects[label] = o
	}
	if o.kind == point {
		r.points = append(r.points, o)
	}
	return o
}

func (r *reader) free(label, elementType string) {
	switch elementType {
	case "point":
		r.place(label, "points $1")
	case "numeric":
		r.add("parameters $1", r.name(label))
		r.record(label, value(number, r.name(label)))
	default:
		r.fail("the free %s %q is not supported", elementType, label)
	}
}

var coordinates = regexp.MustCompile(`^\(\s*-?[\d.]+(E-?\d+)?\s*,\s*-?[\d.]+(E-?\d+)?\s*\)$`)

func (r *reader) expression(n *node) {
	if coordinates.MatchString(n.Expression) && n.Type != "vector" {
		r.free(n.Label, "point")
	} else {
		r.define(n.Label, r.evaluate(n.Expression))
	}
}

func (r *reader) command(n *node) {
	inputs, labels := n.Input.sequence(), n.Output.sequence()
	if len(labels) == 0 {
		return
	}
	if !supported(n.Name) {
		r.fail("the command %q is not supported", n.Name)
	}
	args := make([]object, len(inputs))
	for i, input := range inputs {
		args[i] = r.evaluate(input)
	}
	if !r.step(n.Name, args, labels) {
		r.define(labels[0], r.apply(n.Name, args))
	}
}

func (r *reader) goal(n *node) {
	r.attempt(n.Output.sequence(), func() { r.fail("the answer of %s cannot be used", n.Name) })
	if r.ignoresGoal {
		return
	}
	inputs := n.Input.sequence()
	if len(inputs) != 1 {
		r.fail("%s takes one statement", n.Name)
	}
	r.add("prove $1", r.evaluate(inputs[0]).text)
}

func (r *reader) lookup(label string) object {
	o, ok := r.objects[label]
	syntax.Raise(o.fault)
	switch {
	case ok:
		return o
	case label == "π" || label == "pi":
		return value(angle, "180°")
	case label == "xAxis":
		return value(line, "line((0, 0), (1, 0))")
	case label == "yAxis":
		return value(line, "line((0, 0), (0, 1))")
	}
	r.fail("unknown object %q", label)
	return o
}

func texts(objects []object) []string {
	list := make([]string, len(objects))
	for i, o := range objects {
		list[i] = o.text
	}
	return list
}

func (o object) is(kinds ...kind) bool { return slices.Contains(kinds, o.kind) }

func (o object) straight() bool { return o.is(line, segment, ray) }

func (o object) curve() bool { return o.straight() || o.is(circle, conic) }
