package suite

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl"
)

// Merger joins the JSON lines of a sharded run, given in any order and grouped into files in any way. Lines of runs
// without shards are joined in the order given. The zero value is ready to use.
type Merger struct {
	// Theorems asks for the Theorem of each outcome, which takes the time to parse it.
	Theorems bool

	lines []resultLine
}

// resultLine keeps an outcome as text, which takes a fraction of the memory.
type resultLine struct {
	text []byte
	part Part
}

// storedOutcome is a line as it is read. Source is the theorem as .geo text, in a run without shards.
type storedOutcome struct {
	Outcome
	Source string `json:"source"`
	// Remarks counts the first notes, which are the result's. The others are the baseline's.
	Remarks int `json:"remarks"`
}

// partNotes gives the result its notes back.
func (s *storedOutcome) partNotes() {
	n := min(max(s.Remarks, 0), len(s.Notes))
	if n > 0 {
		s.Result.Notes, s.Notes = s.Notes[:n], s.Notes[n:]
	}
}

// theorem returns nil if the line holds none that can be read. The outcome still has all that was found out.
func (s *storedOutcome) theorem() *dsl.Theorem {
	source := s.Source
	if s.Part != nil {
		source = s.Part.Source
	}
	parsed, err := dsl.Parse(s.File, source)
	if err != nil || len(parsed) != 1 {
		return nil
	}
	return parsed[0]
}

// Read adds the lines of one file.
func (m *Merger) Read(file string, r io.Reader) error {
	lines := bufio.NewReader(r)
	for number := 1; ; number++ {
		text, err := lines.ReadBytes('\n')
		text = bytes.Trim(text, " \t\r\n\ufeff")
		if len(text) > 0 {
			if err := m.add(text); err != nil {
				return fmt.Errorf("%s:%d: not a result of prove --format json: %w", file, number, err)
			}
		}
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func (m *Merger) add(text []byte) error {
	var o storedOutcome
	if err := json.Unmarshal(text, &o); err != nil {
		return err
	}
	if !slices.Contains(verdicts(), o.Verdict) || len(o.Expected) == 0 {
		return errors.New("it lacks a verdict or the expected verdicts")
	}
	line := resultLine{text: text}
	if o.Part != nil {
		line.part = *o.Part
		line.part.Source = ""
	}
	m.lines = append(m.lines, line)
	return nil
}

// Emit checks that every theorem of the run is there exactly once, and then calls emit with each in input order.
func (m *Merger) Emit(emit func(*Outcome) error) error {
	slices.SortStableFunc(m.lines, func(a, b resultLine) int { return cmp.Compare(a.part.Position, b.part.Position) })
	if err := m.check(); err != nil {
		return err
	}
	for _, line := range m.lines {
		var stored storedOutcome
		if err := json.Unmarshal(line.text, &stored); err != nil {
			return err
		}
		stored.partNotes()
		o := &stored.Outcome
		if m.Theorems {
			o.Theorem = stored.theorem()
		}
		o.Part = nil
		if err := emit(o); err != nil {
			return err
		}
	}
	return nil
}

func (m *Merger) check() error {
	if len(m.lines) == 0 {
		return errors.New("there are no results to merge")
	}
	count := m.lines[0].part.Count
	var end Part
	finished := map[int]bool{} // for each shard seen, whether its last line is there
	for i, line := range m.lines {
		p := line.part
		switch {
		case p.Count != count:
			return errors.New("the results come from runs with different numbers of shards")
		case p.Total > 0 && end.Total > 0 && (p.Total != end.Total || p.Input != end.Input):
			return fmt.Errorf("shards %d/%d and %d/%d ran on different input", end.Index, count, p.Index, count)
		case count > 0 && i > 0 && p.Position == m.lines[i-1].part.Position && p.Shard == m.lines[i-1].part.Shard:
			return fmt.Errorf("shard %d/%d is given twice", p.Index, count)
		case p.Total > 0:
			end = p
		}
		finished[p.Index] = p.Total > 0
	}
	if count == 0 {
		return nil
	}
	for _, index := range slices.Sorted(maps.Keys(finished)) {
		if !finished[index] {
			return fmt.Errorf("shard %d/%d is incomplete: its run was cut short", index, count)
		}
	}
	if len(m.lines) != end.Total {
		return fmt.Errorf("%sthere are results for %d of %d theorems", absent(finished, count), len(m.lines), end.Total)
	}
	return nil
}

// absent names the first shards that gave no line.
func absent(seen map[int]bool, count int) string {
	const most = 10
	var names []string
	for index := 1; index <= count && len(names) < most; index++ {
		if !seen[index] {
			names = append(names, fmt.Sprintf("%d/%d", index, count))
		}
	}
	if len(names) == 0 {
		return ""
	}
	if count-len(seen) > most {
		names = append(names, "...")
	}
	return "missing shard " + strings.Join(names, ", ") + ": "
}
