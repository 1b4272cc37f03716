package certificate

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// Extension ends the name of a certificate's file.
const Extension = ".cert"

// maxSize bounds a file, in bytes.
const maxSize = 256 << 20

// Detect reports whether a file that begins so is a certificate.
func Detect(start []byte) bool {
	rest, object := bytes.CutPrefix(bytes.TrimSpace(start), []byte("{"))
	return object && bytes.HasPrefix(bytes.TrimSpace(rest), []byte(`"geoprove-certificate"`))
}

// Decode reads one certificate. It does not check it.
func Decode(r io.Reader) (*Certificate, error) {
	text, err := io.ReadAll(io.LimitReader(r, maxSize+1))
	switch {
	case err != nil:
		return nil, err
	case len(text) > maxSize:
		return nil, fmt.Errorf("the file is larger than the limit of %d MB", maxSize>>20)
	case !Detect(text):
		return nil, errors.New("this is not a certificate")
	}
	c, decoder := new(Certificate), json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(c)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, errors.New("the file is cut short")
	case (c.Version < Version || c.Version > Latest) && (err == nil || c.Version != 0):
		return nil, fmt.Errorf("the format has version %d, and this program reads versions up to %d", c.Version, Latest)
	case err != nil:
		return nil, fmt.Errorf("the file is damaged: %w", err)
	case len(bytes.TrimSpace(text[decoder.InputOffset():])) > 0:
		return nil, errors.New("there is text after the end of the certificate")
	}
	return c, nil
}

// Text returns the file of a certificate: JSON, with a line for each step.
func (c *Certificate) Text() ([]byte, error) {
	var compact bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(c); err != nil {
		return nil, err
	}
	text := make([]byte, 0, compact.Len()*5/4)
	return append(layOut(text, bytes.TrimSpace(compact.Bytes()), "", "\n"), '\n'), nil
}

// layOut appends a value of compact JSON, with a line for each member if it is one of the large containers.
func layOut(text, value []byte, key, newline string) []byte {
	const open = " statement conditions example counterexample values proof branch construction derivation chart " +
		"pivots factors steps lines reals premises moves "
	const short = 60
	argument := bytes.HasPrefix(value, []byte(`{"rule":"reals"`))
	if len(newline) > 1 && !argument && (len(value) < short || !strings.Contains(open, " "+key+" ")) {
		return append(text, value...)
	}
	if key != "proof" { // of the elements of arrays, only inferences are opened
		key = ""
	}
	object, indented := value[0] == '{', newline+" "
	for len(value) > 1 { // it begins with the bracket or the comma before a member
		text = append(append(text, value[0]), indented...)
		member := firstMember(value[1:])
		value = value[1+len(member):]
		if object {
			name, rest, _ := bytes.Cut(member, []byte(":"))
			text = append(append(text, name...), ": "...)
			key, member = string(name[1:len(name)-1]), rest
		}
		text = layOut(text, member, key, indented)
	}
	return append(append(text, newline...), value...)
}

// firstMember returns the rest of an object or an array up to its next comma or its closing bracket.
func firstMember(rest []byte) []byte {
	for i, depth, quoted := 0, 0, false; ; i++ {
		switch c := rest[i]; {
		case c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '{' || c == '[':
			depth++
		case depth == 0 && (c == ',' || c == '}' || c == ']'):
			return rest[:i]
		case c == '}' || c == ']':
			depth--
		}
	}
}

// ConditionOrigin is the file name in error messages about conditions.
const ConditionOrigin = "condition"

// Theorem returns the statement, and the same with the conditions as its last assumptions.
func (c *Certificate) Theorem() (stated, conditional *dsl.Theorem, err error) {
	theorems, err := dsl.Parse("statement", strings.Join(c.Statement, "\n"))
	if err != nil {
		return nil, nil, err
	}
	if len(theorems) != 1 || !theorems[0].HasGoal() || theorems[0].Has(dsl.Find) {
		return nil, nil, errors.New("the statement must be one theorem with something to prove")
	}
	stated = theorems[0]
	stated.Name, stated.Title = visible(stated.Name), visible(stated.Title)
	conditions := make([]*geometry.Expr, len(c.Conditions))
	for i, text := range c.Conditions {
		if conditions[i], err = stated.ParseStatement(ConditionOrigin, text); err != nil {
			return nil, nil, err
		}
	}
	conditional = stated.With(dsl.Assume, conditions...)
	for i := range conditions { // an error in translating may be reported at the item
		conditional.Items[len(stated.Items)+i].Pos = geometry.Position{File: ConditionOrigin, Line: 1, Column: 1}
	}
	return stated, conditional, nil
}

// visible replaces control characters, with which a title could make a terminal show another statement.
func visible(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\t' || unicode.IsGraphic(r) {
			return r
		}
		return unicode.ReplacementChar
	}, text)
}
