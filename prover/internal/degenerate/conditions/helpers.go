package conditions

import (
	"maps"
	"strconv"

	"github.com/geoprove/geoprove/dsl/geometry"
)

// longestSentence bounds the characters of one in which objects are described, and not named.
const longestSentence = 64

// helpers gives names to the objects of sentences, the same to the same.
type helpers struct {
	scope geometry.Scope
	// names holds them by source text, and definitions has a sentence for each.
	names       map[string]*geometry.Expr
	definitions []string
}

func newHelpers(scope geometry.Scope) *helpers {
	return &helpers{scope: maps.Clone(scope), names: map[string]*geometry.Expr{}}
}

// english returns a statement in words, with names for its objects.
func (h *helpers) english(e *geometry.Expr) string { return h.scope.English(h.flatten(e)) }

// flatten replaces each construction in an expression by its name, the inner ones first.
func (h *helpers) flatten(e *geometry.Expr) *geometry.Expr {
	if e.Word == nil {
		return e
	}
	flat := *e
	flat.Args = make([]*geometry.Expr, len(e.Args))
	for i, arg := range e.Args {
		flat.Args[i] = h.flatten(arg)
	}
	letters := map[geometry.Kind]string{geometry.Point: "XYZUVW", geometry.Line: "ℓmn", geometry.Circle: "ωΩ", geometry.Conic: "Γ"}[e.Kind]
	if letters == "" || e.Word.English == "" {
		return &flat
	}
	source := h.scope.Source(&flat)
	if h.names[source] == nil {
		name, opening := h.fresh(letters), "and "
		if len(h.definitions) == 0 {
			opening = "where "
		}
		h.definitions = append(h.definitions, opening+name+" is "+h.scope.English(&flat))
		h.names[source], h.scope[name] = geometry.Name(name, e.Kind), e.Kind
	}
	return h.names[source]
}

// fresh returns the first of some letters that names nothing, with a number if all do.
func (h *helpers) fresh(letters string) string {
	for round := 0; ; round++ {
		for _, letter := range letters {
			name := string(letter)
			if round > 0 {
				name += strconv.Itoa(round)
			}
			if _, taken := h.scope[name]; !taken {
				return name
			}
		}
	}
}
