// Package geogebra reads GeoGebra's .ggb files.
//
// Each tool says in .geo text what it means, and what cannot be said exactly is a fault. An object that cannot be read
// keeps its fault, which counts only if the goal depends on it. Points that no command makes are free.
//
// The saved coordinates only choose among roots, and only by clauses ("!=" and order words) that stand in the theorem for
// all to see. To tell what a construction implies from what somebody has dragged into place, the reader draws its own text
// in floating point: once as it was saved, and again with all free objects nudged.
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

// reader raises its faults with [syntax.Fail].
type reader struct {
	draft    *dsl.Draft
	document dsl.Passage
	elements map[string]*node
	names    map[string]string
	objects  map[string]object
	// points are the labelled points so far.
	points []landmark
	drawing
	sliders   map[string]*slider
	bearings  []bearing
	triangles []triangle
	// halves are the counterclockwise angles that have been written by their chords.
	halves []opening
	// pi is the name of the number that stands in for π, once one is needed.
	pi      string
	remarks []remark
	// pos is the node being read.
	pos geometry.Position
	// asks is the command whose statement is the goal. It is nil where the file's Prove commands are.
	asks *node
	// care says how exactly points are placed on their paths, and widened that more of it would place one otherwise.
	care    care
	widened bool
	// ignoresGoal is set where the user gives a goal in place of the file's.
	ignoresGoal bool
}

// remark is a note for the user, if the theorem needs the object of that name.
type remark struct{ name, text string }

// Parse reads a document from [Unpack] as one theorem. A goal in .geo text, if there is one, takes the place of the
// file's; errors call it by the name origin. Places are those in the document.
func Parse(name string, document dsl.Passage, origin, goal string) (*dsl.Theorem, error) {
	var title string
	var nodes []*node
	if fault := syntax.Catch(func() { title, nodes = decode(document) }); fault != nil {
		return nil, document.Errorf(fault.Pos, "%s", fault.Cause)
	}
	read := func(asks *node, care care) (*reader, *dsl.Theorem, error) {
		r := &reader{draft: dsl.NewDraft(name, document), document: document, elements: map[string]*node{},
			names: map[string]string{}, objects: map[string]object{}, sliders: map[string]*slider{}, drawing: newDrawing(nodes),
			asks: asks, care: care, ignoresGoal: goal != ""}
		r.draft.Theorem().Title = strings.Join(strings.Fields(title), " ")
		t, err := r.theorem(nodes, origin, goal)
		return r, t, err
	}
	r, t, err := read(nil, polynomial)
	if err == nil && r.widened {
		if needed := careFor(t); needed != polynomial {
			_, t, err = read(nil, needed)
		}
	}
	if asks := locusCommand(nodes); err == nil && asks != nil && goal == "" {
		r, figure, err := read(asks, polynomial)
		t.Locus = r.locus(figure, err)
	}
	return t, err
}

func (r *reader) theorem(nodes []*node, origin, goal string) (*dsl.Theorem, error) {
	if fault := syntax.Catch(func() { r.read(nodes) }); fault != nil {
		return nil, r.document.Errorf(fault.Pos, "%s", fault.Cause)
	}
	t, err := r.draft.Conclude(origin, goal)
	if err != nil {
		return nil, err
	}
	if fault := r.limitSliders(t); fault != nil {
		return nil, r.document.Errorf(fault.Pos, "%s", fault.Cause)
	}
	r.nameTriangles(t)
	scope := t.Scope()
	for _, remark := range r.remarks {
		if _, needed := scope[remark.name]; needed {
			t.Notes = append(t.Notes, remark.text)
		}
	}
	t.Notes = append(t.Notes, r.zeroAngles(t)...)
	t.Drawing = r.placed(t)
	return t, nil
}

func (r *reader) read(nodes []*node) {
	for _, n := range nodes {
		if n.XMLName.Local == "element" {
			r.elements[n.Label] = n
			r.name(n.Label) // before any auxiliary object can take it
		}
	}
	if len(r.elements) == 0 {
		syntax.Fail(geometry.Position{File: r.document.Start.File}, "the construction is empty")
	}
	for _, n := range nodes {
		r.pos = n.pos
		switch _, made := r.objects[n.Label]; {
		case n == r.asks:
			r.askLocus(n)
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

// add states and draws a step.
func (r *reader) add(template string, args ...string) {
	t := r.draft.Theorem()
	first := len(t.Items)
	syntax.Raise(r.draft.Add(r.pos, text.Fill(template, args...)))
	for _, item := range t.Items[first:] {
		r.draw(item)
	}
}

func (r *reader) note(name, template string, args ...string) {
	r.remarks = append(r.remarks, remark{name, text.Fill(template, args...)})
}

// attempt reads a step. The labels that it leaves undefined keep its fault.
func (r *reader) attempt(labels []string, step func()) {
	fault := syntax.Catch(step)
	if fault == nil {
		fault = &geometry.Error{Pos: r.pos, Cause: "this output of the command is not supported"}
	}
	for _, label := range labels {
		if _, made := r.objects[label]; !made && label != "" {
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

// output returns a name for an output of a command, which may have no label. The drawing learns where the file has it.
func (r *reader) output(label string) string {
	if label == "" {
		return r.draft.Fresh("unnamed")
	}
	if at := r.elements[label].place(); known(at) {
		r.places[r.name(label)] = at
	}
	return r.name(label)
}

// define gives a label to a value.
func (r *reader) define(label string, o object) object {
	switch o.kind {
	case polygon:
		r.nameless(label, "a polygon has no name in a goal; write its vertices, as in [ABC] for the area")
	case number:
		o.quantity = r.defineNumber(label, o.quantity)
	case arc, sector:
		r.nameless(label, "an arc has no name in a goal; write its circle and its ends")
		name := r.draft.Fresh(label + "_circle")
		r.add("let $1 = $2", name, o.text)
		o.text = name
	default:
		name := r.output(label)
		r.add("let $1 = $2", name, o.text)
		o.text = name
	}
	return r.record(label, o)
}

// nameless keeps the user's goal from using an object that the language cannot name.
func (r *reader) nameless(label, why string) {
	if label != "" {
		r.draft.Skip(r.name(label), &geometry.Error{Pos: r.pos, Cause: label + ": " + why})
	}
}

// provided returns a line or a circle that exists only where a statement holds.
func (r *reader) provided(o object, statement string) object {
	name := r.draft.Fresh("defined")
	r.add("let $1 = $2 where $3", name, o.text, statement)
	o.text = name
	return o
}

// place makes a point by a statement, in which $1 is its name.
func (r *reader) place(label, statement string, args ...string) object {
	name := r.output(label)
	r.add(statement, append([]string{name}, args...)...)
	return r.record(label, value(point, name))
}

func (r *reader) record(label string, o object) object {
	if label == "" {
		return o
	}
	element := r.elements[label]
	switch o.kind {
	case point:
		r.points = append(r.points, landmark{name: o.text})
		r.compareWithFile(label, o.text)
	case line:
		if o = r.orient(o, element); element != nil && element.Coords.List != nil && !known(element.line().at) {
			r.noteUndefined(o.text)
		}
	}
	o.unlimited = element != nil && element.Outlying.is("true")
	r.objects[label] = o
	return o
}

func (r *reader) free(label, elementType string) {
	switch elementType {
	case "point":
		r.place(label, "points $1")
	case "vector":
		r.freeVector(label)
	case "numeric":
		r.numberSlider(label)
	case "angle":
		r.angleSlider(label)
	default:
		r.fail("the free %s %q is not supported", elementType, label)
	}
}

func (r *reader) freeVector(label string) {
	from, to := r.draft.Fresh(label+"_start"), r.draft.Fresh(label+"_end")
	if element := r.elements[label]; element != nil {
		r.places[from], r.places[to] = 0, complex(element.Coords.number("x"), element.Coords.number("y"))
	}
	r.add("points $1, $2", from, to)
	r.define(label, joining(vector, from, to))
}

var coordinates = regexp.MustCompile(`^\(\s*-?[\d.]+(E-?\d+)?\s*,\s*-?[\d.]+(E-?\d+)?\s*\)$`)

func (r *reader) expression(n *node) {
	element := r.elements[n.Label]
	isVector := n.Type == "vector" || element != nil && element.Type == "vector"
	if coordinates.MatchString(n.Expression) {
		r.free(n.Label, map[bool]string{true: "vector", false: "point"}[isVector])
		return
	}
	o := r.evaluate(n.Expression)
	switch {
	case o.kind == number && o.fixed() && element != nil && element.slides():
		r.free(n.Label, element.Type)
	case o.kind == point && isVector:
		r.define(n.Label, r.apply("Vector", o))
	case o.kind == vector && element != nil && element.Type == "point":
		r.define(n.Label, value(point, o.direction))
	case o.kind == truth && element != nil && element.Type != "boolean":
		r.fail("the %s %q, given by an equation or inequality, is not supported", element.Type, n.Label)
	case o.kind != number && element != nil && (element.Type == "numeric" || element.Type == "angle"):
		r.define(n.Label, r.apply("*", constant(1), o))
	default:
		r.define(n.Label, o)
	}
}

func (r *reader) command(n *node) {
	inputs, labels := n.Input.sequence(), n.Output.sequence()
	if !slices.ContainsFunc(labels, func(label string) bool { return label != "" }) {
		return
	}
	if !supported(n.Name) || !isOperand(n.Name) {
		r.fail("the command %q is not supported", n.Name)
	}
	args := make([]object, len(inputs))
	for i, input := range inputs {
		args[i] = r.evaluate(input)
	}
	if args = inPlane(args); !r.step(n.Name, args, labels) {
		r.define(labels[0], r.apply(n.Name, args...))
	}
}

// inPlane drops the last argument that the apps with a view of space add to a command in the plane.
func inPlane(args []object) []object {
	if last := len(args) - 1; last > 0 && args[last].kind == plane {
		return args[:last]
	}
	return args
}

func (r *reader) goal(n *node) {
	r.attempt(n.Output.sequence(), func() { r.fail("the answer of %s cannot be used", n.Name) })
	if r.ignoresGoal || r.asks != nil {
		return
	}
	inputs := n.Input.sequence()
	if len(inputs) != 1 {
		r.fail("%s takes one statement", n.Name)
	}
	r.claim(n.Name, r.evaluate(inputs[0]))
}

func (r *reader) claim(command string, statement object) {
	if statement.kind != truth {
		r.fail("%s takes a statement, not (%s)", command, nouns(statement))
	}
	r.add("prove $1", statement.text)
}

func (r *reader) lookup(label string) object {
	o, ok := r.objects[label]
	syntax.Raise(o.fault)
	switch {
	case ok:
		return o
	case label == "π" || label == "pi":
		return halfTurns(1, 1)
	case label == "°" || label == "deg":
		return halfTurns(1, 180)
	case label == "xAxis":
		return joining(line, origin, "(1, 0)")
	case label == "yAxis":
		return joining(line, origin, "(0, 1)")
	case label == "xOyPlane":
		return object{kind: plane}
	}
	r.fail("unknown object %q", label)
	return o
}
