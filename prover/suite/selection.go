package suite

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"iter"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/geoprove/geoprove/dsl"
)

// Selection picks theorems by name. The zero value picks all.
type Selection struct {
	Only  Pattern
	Shard Shard
}

// Picks reports whether the selection includes the theorem of that name in that file.
func (s Selection) Picks(file, name string) bool {
	return s.Only.Matches(name) && s.Shard.holds(file, name)
}

// tasks yields the selected problems. A shard's last one is known only at the end of the input, so a sharded run
// stays one problem behind.
func (s Selection) tasks(problems iter.Seq[dsl.Entry], matched *atomic.Bool) iter.Seq[task] {
	return func(yield func(task) bool) {
		var held task
		count, digest := 0, sha256.New()
		for p := range problems {
			if !s.Only.Matches(p.Name) {
				continue
			}
			matched.Store(true)
			if s.Shard.Count == 0 {
				if !yield(task{Entry: p}) {
					return
				}
				continue
			}
			count++
			digest.Write(identity(p.Pos.File, p.Name))
			if s.Shard.holds(p.Pos.File, p.Name) {
				if held.part != nil && !yield(held) {
					return
				}
				held = task{Entry: p, part: &Part{Shard: s.Shard, Position: count}}
			}
		}
		if held.part != nil {
			held.part.Total, held.part.Input = count, hex.EncodeToString(digest.Sum(nil)[:8])
			yield(held)
		}
	}
}

// identity leaves out the folder, which differs from one machine to the next.
func identity(file, name string) []byte { return []byte(filepath.Base(file) + "\x00" + name + "\x00") }

// Pattern selects names. The zero value matches all.
type Pattern struct {
	text string
	expr *regexp.Regexp
}

// ParsePattern reads a regular expression, to be found anywhere in a name. If its only special characters are * and
// ?, it is a shell pattern for the whole name instead.
func ParsePattern(text string) (p Pattern, err error) {
	p.text = text
	if strings.ContainsAny(text, "*?") && !strings.ContainsAny(text, `^$|()[]{}\+`) && !strings.Contains(text, ".*") {
		text = "^" + strings.NewReplacer("*", ".*", "?", ".", ".", `\.`).Replace(text) + "$"
	}
	p.expr, err = regexp.Compile(text)
	return p, err
}

func (p Pattern) String() string { return p.text }

// UnmarshalText is ParsePattern for flags.
func (p *Pattern) UnmarshalText(text []byte) (err error) {
	*p, err = ParsePattern(string(text))
	return err
}

// Matches reports whether name is selected. The empty name always is: it stands for input that could not be read,
// which might have held a match.
func (p Pattern) Matches(name string) bool {
	return p.expr == nil || name == "" || p.expr.MatchString(name)
}

// Shard is part Index, from 1, of a partition into Count parts. The part that a theorem falls in depends only on its
// name and its file's base name. The zero value holds everything.
type Shard struct {
	Index int `json:"index"`
	Count int `json:"count"`
}

// ParseShard reads "I/N".
func ParseShard(text string) (Shard, error) {
	left, right, _ := strings.Cut(text, "/")
	index, indexErr := strconv.Atoi(left)
	count, countErr := strconv.Atoi(right)
	if indexErr != nil || countErr != nil || index < 1 || index > count {
		return Shard{}, fmt.Errorf("%q is not a shard: write I/N with I from 1 to N, as in 2/4", text)
	}
	return Shard{index, count}, nil
}

func (s Shard) holds(file, name string) bool {
	if s.Count == 0 {
		return true
	}
	sum := sha256.Sum256(identity(file, name))
	return binary.BigEndian.Uint64(sum[:])%uint64(s.Count) == uint64(s.Index-1)
}

// Part places an outcome of a sharded run in the whole.
type Part struct {
	Shard
	// Position counts the theorems of all shards, from 1.
	Position int `json:"position"`
	// Total is the number of theorems in all shards and Input a digest of their names. Only a shard's last outcome
	// has them.
	Total int    `json:"total,omitempty"`
	Input string `json:"input,omitempty"`
	// Source is the theorem as .geo text, so that a merged report can show it without the input at hand.
	Source string `json:"source,omitempty"`
}
