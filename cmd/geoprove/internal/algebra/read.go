package algebra

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/msolve"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/variety"
	"github.com/geoprove/geoprove/engine/work"
)

// Source is a file and its text.
type Source struct{ Name, Text string }

// parsed is a file before its names have places in a ring. An .ms file has a theorem that only declares them.
type parsed struct {
	name    string
	theorem *dsl.Theorem
	ms      *msolve.System
}

// Read reads files into one ring, in which a name means the same everywhere. The parameters named in set are
// replaced by their values.
func Read(m *work.Meter, set map[string]*big.Rat, sources ...Source) ([]*System, error) {
	files := make([]parsed, len(sources))
	for k, source := range sources {
		var err error
		if files[k], err = parse(m, source); err != nil {
			return nil, err
		}
	}
	scope, err := newScope(m, files, set)
	if err != nil {
		return nil, err
	}
	systems := make([]*System, len(files))
	return systems, work.Catch(func() {
		for k, file := range files {
			systems[k] = file.system(scope)
		}
	})
}

func parse(m *work.Meter, source Source) (parsed, error) {
	file := parsed{name: source.Name}
	var err error
	if !strings.HasSuffix(source.Name, ".ms") && (strings.HasSuffix(source.Name, ".geo") || !msolve.Detect(source.Text)) {
		file.theorem, err = dsl.ParseAlgebra(source.Name, source.Text)
	} else if file.ms, err = msolve.Parse(m, source.Name, source.Text); err == nil {
		file.theorem = &dsl.Theorem{Items: []dsl.Item{{Kind: dsl.Variables, Names: file.ms.Variables}}}
	}
	return file, err
}

func (f parsed) characteristic() uint64 {
	if f.ms == nil {
		return 0
	}
	return f.ms.Characteristic
}

// declared returns the distinct names that the files declare with one kind of line.
func declared(kind dsl.ItemKind, files ...parsed) []string {
	var names []string
	for _, file := range files {
		for _, item := range file.theorem.Items {
			for _, name := range item.Names {
				if item.Kind == kind && !slices.Contains(names, name) {
					names = append(names, name)
				}
			}
		}
	}
	return names
}

func newScope(m *work.Meter, files []parsed, set map[string]*big.Rat) (*Scope, error) {
	variables, parameters := declared(dsl.Variables, files...), declared(dsl.Parameters, files...)
	first, last := files[0], files[len(files)-1]
	if first.characteristic() != last.characteristic() {
		return nil, fmt.Errorf("%s has the characteristic %d, but %s has %d",
			first.name, first.characteristic(), last.name, last.characteristic())
	}
	if k := slices.IndexFunc(parameters, func(name string) bool { return slices.Contains(variables, name) }); k >= 0 {
		return nil, fmt.Errorf("%s is a variable in one file and a parameter in the other", parameters[k])
	}
	if len(variables) == 0 {
		return nil, fmt.Errorf("%s: no variables: start with a line such as \"variables x, y\"", first.name)
	}
	for _, name := range slices.Sorted(maps.Keys(set)) {
		if !slices.Contains(parameters, name) {
			return nil, fmt.Errorf("%s: --set names %q, which is not declared under \"parameters\"", first.name, name)
		}
	}
	parameters = slices.DeleteFunc(parameters, func(name string) bool { return set[name] != nil })
	s := &Scope{
		Names: slices.Concat(variables, parameters, declared(dsl.Let, files...)), Characteristic: first.characteristic(),
		Unknowns: len(variables), Parameters: len(parameters), values: map[string]variety.Fraction{},
	}
	s.Ring = poly.NewRing(m, len(s.Names))
	for v, name := range s.Names[:s.Unknowns+s.Parameters] {
		s.values[name] = s.whole(s.Ring.Var(v))
	}
	for name, value := range set {
		s.values[name] = s.constant(value)
	}
	return s, nil
}

func (f parsed) system(scope *Scope) *System {
	s := &System{File: f.name, Scope: scope, theorem: f.theorem}
	for _, name := range declared(dsl.Variables, f) {
		s.Variables = append(s.Variables, slices.Index(s.Names, name))
	}
	if f.ms != nil {
		from := poly.NewRing(s.Ring.Meter(), len(s.Variables))
		for _, p := range f.ms.Polynomials {
			s.Equations = append(s.Equations, s.whole(s.Ring.Rename(from, p, s.Variables)))
		}
	}
	for _, item := range f.theorem.Items {
		switch {
		case item.Kind == dsl.Assume:
			s.assume(item.Expr)
		case item.Kind == dsl.Let && item.Expr != nil && item.Where == nil && item.Except == nil:
			s.Definitions = append(s.Definitions, Definition{item.Names[0], s.evaluate(item.Expr)})
		case item.Kind == dsl.Points || item.Kind == dsl.Let:
			refuse(item.Pos, "the algebra commands take no points; \"geoprove translate\" gives a figure's equations")
		}
	}
	return s
}
