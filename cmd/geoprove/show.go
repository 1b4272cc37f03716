package main

import (
	"context"
	"fmt"
	"io/fs"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/theorems"
)

type showCommand struct {
	Name string `arg:"" help:"The theorem's name, as list prints it."`
}

// Run prints the theorem as it is written, so that the output can be edited and proved.
func (c *showCommand) Run(ctx context.Context, con *console) error {
	const suggestions = 8
	var similar []string
	for entry := range (&inputFlags{Corpus: true}).entries(ctx, con) {
		name, wanted := searchable(entry.Name), searchable(c.Name)
		if name == wanted {
			return showSource(con, entry)
		}
		if strings.Contains(name, wanted) && len(similar) < suggestions {
			similar = append(similar, entry.Name)
		}
	}
	if len(similar) > 0 {
		return fmt.Errorf("the corpus has no theorem %q; did you mean %s?", c.Name, strings.Join(similar, ", "))
	}
	return fmt.Errorf(`the corpus has no theorem %q; "geoprove list" names them all`, c.Name)
}

// showSource prints a theorem of the corpus with the comment above it.
func showSource(con *console, entry dsl.Entry) error {
	t, err := entry.Theorem()
	if err != nil {
		return err
	}
	text, err := commentedSource(t)
	if err == nil {
		_, err = fmt.Fprint(con.stdout, text)
	}
	return err
}

func commentedSource(t *dsl.Theorem) (string, error) {
	content, err := fs.ReadFile(theorems.Files(), strings.TrimPrefix(t.Pos.File, corpusPrefix))
	if err != nil {
		return "", err
	}
	above := strings.SplitAfter(string(content), "\n")[:t.Pos.Line-1]
	first := len(above)
	for first > 0 && strings.HasPrefix(above[first-1], "#") {
		first--
	}
	return strings.Join(above[first:], "") + t.Source.Text + "\n", nil
}
