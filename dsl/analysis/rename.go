package analysis

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
)

// Rename returns the edits that give the name at a position another one, and keep the meaning of its theorem. Points side by
// side that would read differently afterwards are set apart: triangle ABC becomes triangle Apex, B, C.
func (d *Document) Rename(p Position, to string) ([]Edit, error) {
	old, found := d.NameAt(p)
	if !found {
		return nil, errors.New("there is no name here")
	}
	t, _ := d.at(p)
	if t.Checked == nil {
		return nil, errors.New("mend the faults of this theorem first: they may hide uses of the name")
	}
	typed := words("points " + to)
	if len(typed) != 2 || typed[1].Role != syntax.Declared || typed[1].To-typed[1].From != len(to) || geometry.Reserved(to) {
		return nil, fmt.Errorf("%q cannot be a name: it must be no keyword, start with a letter, and go on with letters, digits, _ or '", to)
	}
	r := renaming{old.Text, typed[1].Text}
	if _, taken := t.sound.Scope()[r.to]; taken && r.to != r.from {
		return nil, fmt.Errorf("the theorem has the name %s already", r.to)
	}
	edits, result := t.renamed(r)
	// The checker has the last word on what the new text means.
	after, err := dsl.Parse(t.sound.Pos.File, result)
	if fault, ok := errors.AsType[*dsl.Error](err); ok {
		return nil, errors.New(fault.Cause)
	}
	if !slices.EqualFunc(t.sound.Items, after[0].Items, r.keepsItem) {
		return nil, fmt.Errorf("the name %s would change what the theorem says", r.to)
	}
	return edits, nil
}

type renaming struct{ from, to string }

func (r renaming) name(name string) string {
	if name == r.from {
		return r.to
	}
	return name
}

func (r renaming) names(names []string) (renamed []string) {
	for _, name := range names {
		renamed = append(renamed, r.name(name))
	}
	return renamed
}

// renamed returns the edits, and the text that they make of the theorem.
func (t *Theorem) renamed(r renaming) (edits []Edit, result string) {
	before, kinds := words(t.text()), t.sound.Scope()
	resolve(before, kinds)
	after := slices.Clone(before)
	for i, w := range before {
		if w.parts != nil {
			after[i].parts = r.names(w.parts)
			after[i].Text = strings.Join(after[i].parts, "")
		}
	}
	kinds[r.to] = kinds[r.from]
	resolve(after, kinds)
	var out strings.Builder
	done := 0
	for i, w := range after {
		meant, read, from := r.names(before[i].parts), w.parts, w.From
		if w.Role == syntax.Vertex {
			read = letters(w.Text)
		}
		if len(meant) > 1 && (!slices.Equal(read, meant) || geometry.Reserved(w.Text) && w.Text != before[i].Text) {
			if w.Text = apart(meant, before[i-1]); before[i-1].Is("△") {
				from = before[i-1].From
			}
		}
		if w.Text != before[i].Text {
			edits = append(edits, Edit{t.span(from, w.To), w.Text})
			out.WriteString(t.text()[done:from] + w.Text)
			done = w.To
		}
	}
	return edits, out.String() + t.text()[done:]
}

// apart writes points that stood side by side after another word.
func apart(points []string, previous word) string {
	list := strings.Join(points, ", ")
	switch {
	case len(points) == 2:
		return "segment(" + list + ")"
	case previous.Is("∠"), previous.Is("∡"):
		return "(" + list + ")"
	}
	return list
}

func (r renaming) keepsItem(a, b dsl.Item) bool {
	return a.Kind == b.Kind && a.New == b.New && slices.Equal(r.names(a.Names), b.Names) && r.keeps(a.Expr, b.Expr) &&
		r.keeps(a.Where, b.Where) && slices.EqualFunc(a.On, b.On, r.keeps) && slices.EqualFunc(a.Except, b.Except, r.keeps)
}

func (r renaming) keeps(a, b *geometry.Expr) bool {
	switch {
	case a == nil || b == nil:
		return a == b
	case a.Value != nil:
		return b.Value != nil && a.Value.Cmp(b.Value) == 0
	}
	return a.Word == b.Word && r.name(a.Name) == b.Name && slices.EqualFunc(a.Args, b.Args, r.keeps)
}
