package prover

import (
	"bytes"
	"encoding/json"
	"errors"
)

// Figure gives the named points and numbers of a statement, in the order of their declaration, rounded. In JSON it
// is an object such as {"A": [0, 0], "x": 2}.
type Figure []Placement

// Placement is the two coordinates of a point, or the one value of a number.
type Placement struct {
	Name        string
	Coordinates []float64
}

// MarshalJSON keeps the order of the names.
func (f Figure) MarshalJSON() ([]byte, error) {
	out := []byte{'{'}
	for i, p := range f {
		name, nameErr := json.Marshal(p.Name)
		value, valueErr := json.Marshal(p.Coordinates)
		if err := errors.Join(nameErr, valueErr); err != nil {
			return nil, err
		}
		if len(p.Coordinates) == 1 {
			value = value[1 : len(value)-1]
		}
		if i > 0 {
			out = append(out, ',')
		}
		out = append(append(append(out, name...), ':'), value...)
	}
	return append(out, '}'), nil
}

// UnmarshalJSON reads what MarshalJSON writes.
func (f *Figure) UnmarshalJSON(data []byte) error {
	*f = nil
	decoder := json.NewDecoder(bytes.NewReader(data))
	if first, err := decoder.Token(); err != nil || first == nil {
		return err
	}
	for decoder.More() {
		key, err := decoder.Token()
		name, isName := key.(string)
		var value json.RawMessage
		if err != nil || !isName || decoder.Decode(&value) != nil {
			return errors.New("a figure must be an object of names and coordinates")
		}
		if value[0] != '[' {
			value = json.RawMessage("[" + string(value) + "]")
		}
		p := Placement{Name: name}
		if err := json.Unmarshal(value, &p.Coordinates); err != nil {
			return err
		}
		*f = append(*f, p)
	}
	return nil
}
