package main

import (
	"fmt"
	"strings"
	"time"
	"unicode/utf8"
)

// table prints a Markdown table whose first row is the heading. Columns after the first are aligned right.
func (b *bench) table(rows [][]string) {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for n, row := range rows {
		fmt.Fprintf(b.out, "| %-*s |", widths[0], row[0])
		for i, cell := range row[1:] {
			fmt.Fprintf(b.out, " %*s |", widths[i+1], cell)
		}
		if n == 0 {
			fmt.Fprintf(b.out, "\n|%s|", strings.Repeat("-", widths[0]+2))
			for _, width := range widths[1:] {
				fmt.Fprintf(b.out, "%s:|", strings.Repeat("-", width+1))
			}
		}
		fmt.Fprintln(b.out)
	}
	fmt.Fprintln(b.out)
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.3f s", d.Seconds()) }

func megabytes(bytes int64) string { return fmt.Sprintf("%d MB", bytes>>20) }

func ratio(a, b time.Duration) string { return fmt.Sprintf("%.2f", a.Seconds()/b.Seconds()) }

// atLeast marks a figure as a lower bound if the measurement behind it timed out.
func (m measurement) atLeast(figure string) string {
	if m.timedOut {
		return "> " + figure
	}
	return figure
}
