package geogebra

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/drawn"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// maxNodes bounds the elements, commands and expressions of a construction.
const maxNodes = 10000

// node is a child of <construction>: an element, a command or an expression.
type node struct {
	XMLName    xml.Name
	Name       string     `xml:"name,attr"`
	Label      string     `xml:"label,attr"`
	Type       string     `xml:"type,attr"`
	Expression string     `xml:"exp,attr"`
	Input      attributes `xml:"input"`
	Output     attributes `xml:"output"`
	Coords     attributes `xml:"coords"`
	Value      attributes `xml:"value"`
	Slider     attributes `xml:"slider"`
	Outlying   attributes `xml:"outlyingIntersections"`
	AngleStyle attributes `xml:"angleStyle"`
	// Files from before version 4.2 have these in place of the style.
	AllowReflex attributes `xml:"allowReflexAngle"`
	ForceReflex attributes `xml:"forceReflexAngle"`
	pos         geometry.Position
}

// place returns where the file has a point. The element may be nil.
func (n *node) place() complex128 {
	if n == nil || n.Type != "point" {
		return nowhere()
	}
	z := n.Coords.number("z")
	return complex(n.Coords.number("x")/z, n.Coords.number("y")/z)
}

// line returns a line as the file has it, in GeoGebra's direction. The element may be nil.
func (n *node) line() shape {
	if n == nil {
		return unknown()
	}
	normal := complex(n.Coords.number("x"), n.Coords.number("y"))
	return straightShape(scaled(-n.Coords.number("z")/drawn.Dot(normal, normal), normal), -1i*normal)
}

// size returns the value that the file has for a number or, in radians, an angle. The element may be nil.
func (n *node) size() float64 {
	if n == nil {
		return math.NaN()
	}
	return n.Value.number("val")
}

func (n *node) slides() bool { return n.Slider.List != nil }

type attributes struct {
	List []xml.Attr `xml:",any,attr"`
}

func (a attributes) get(name string) (string, bool) {
	i := slices.IndexFunc(a.List, func(attr xml.Attr) bool { return attr.Name.Local == name })
	if i < 0 {
		return "", false
	}
	return a.List[i].Value, true
}

// is reports whether the attribute val has that value.
func (a attributes) is(value string) bool {
	val, _ := a.get("val")
	return val == value
}

// number returns NaN for an attribute that is missing or no number.
func (a attributes) number(name string) float64 {
	value, _ := a.get(name)
	x, err := strconv.ParseFloat(value, 64)
	if err != nil {
		return math.NaN()
	}
	return x
}

// maxArguments bounds the inputs and the outputs of a command.
const maxArguments = 256

// sequence returns the attributes a0, a1, ...
func (a attributes) sequence() []string {
	var values []string
	for {
		value, ok := a.get("a" + strconv.Itoa(len(values)))
		if !ok {
			return values
		}
		values = append(values, value)
	}
}

// decode returns the title and the children of the construction. It raises its faults.
func decode(document dsl.Passage) (title string, nodes []*node) {
	d := decoder{xml.NewDecoder(strings.NewReader(document.Text)), document.Start}
	if root, ok := d.child(); !ok || root.Name.Local != "geogebra" {
		syntax.Fail(d.pos, "expected <geogebra>")
	}
	section, ok := d.child()
	for ; ok && section.Name.Local != "construction"; section, ok = d.child() {
		d.check(d.Skip())
	}
	if !ok {
		return "", nil
	}
	title, _ = attributes{section.Attr}.get("title")
	for start, ok := d.child(); ok; start, ok = d.child() {
		n := &node{pos: d.pos}
		d.check(d.DecodeElement(n, &start))
		if nodes = append(nodes, n); len(nodes) > maxNodes {
			syntax.Fail(n.pos, "the construction has more objects than the limit of %d", maxNodes)
		}
		if max(len(n.Input.List), len(n.Output.List)) > maxArguments {
			syntax.Fail(n.pos, "the command has more arguments than the limit of %d", maxArguments)
		}
	}
	return title, nodes
}

type decoder struct {
	*xml.Decoder
	// pos is where the latest token begins.
	pos geometry.Position
}

// child returns the start of the next element, unless the one around it ends first.
func (d *decoder) child() (xml.StartElement, bool) {
	for {
		d.pos.Line, d.pos.Column = d.InputPos()
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return xml.StartElement{}, false
		}
		d.check(err)
		switch token := token.(type) {
		case xml.StartElement:
			return token, true
		case xml.EndElement:
			return xml.StartElement{}, false
		}
	}
}

func (d *decoder) check(err error) {
	if err != nil {
		d.pos.Line, d.pos.Column = d.InputPos()
		syntax.Fail(d.pos, "%s is damaged: %v", documentName, err)
	}
}
