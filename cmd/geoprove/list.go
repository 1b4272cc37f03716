package main

import (
	"cmp"
	"context"
	"fmt"
	"path"
	"strings"
	"text/tabwriter"
	"unicode"

	"github.com/geoprove/geoprove/dsl"
)

type listCommand struct {
	Word string `arg:"" optional:"" help:"List only the theorems that have this in their subject, name or title."`
}

// Run prints a line for each theorem: subject, name, expected verdict and title.
func (c *listCommand) Run(ctx context.Context, con *console) error {
	table, found := tabwriter.NewWriter(con.stdout, 0, 0, 2, ' ', 0), false
	err := (&inputFlags{Corpus: true}).each(ctx, con, func(t *dsl.Theorem) error {
		subject := subjectOf(t)
		if strings.Contains(searchable(subject+"\n"+t.Name+"\n"+t.Title), searchable(c.Word)) {
			found = true
			fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", subject, t.Name, cmp.Or(t.Expect, dsl.True), t.Title)
		}
		return nil
	})
	if err == nil && !found {
		return fmt.Errorf("no theorem of the corpus mentions %q", c.Word)
	}
	return cmp.Or(err, table.Flush())
}

func subjectOf(t *dsl.Theorem) string { return path.Dir(strings.TrimPrefix(t.Pos.File, corpusPrefix)) }

// searchable drops the differences of case and of word separators.
func searchable(text string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune("_-–", r) {
			return ' '
		}
		return unicode.ToLower(r)
	}, text)
}
