package main

import (
	"context"
	"fmt"
	"strconv"
	"strings"
)

// family is a kind of theorem that can have any number of points.
type family struct {
	name string
	body func(points int) string
}

// repeated formats a line for each i from first to last, with i, i - 1 and i - 3 as its arguments.
func repeated(first, last int, format string) string {
	var text strings.Builder
	for i := first; i <= last; i++ {
		fmt.Fprintf(&text, format+"\n", i, i-1, i-3)
	}
	return text.String()
}

func families() []family {
	const goals = "prove equal-length(A, P%[1]d, A, R%[1]d)"
	return []family{
		{"a chain of midpoints", func(n int) string {
			return "points P1, P2, P3\n" + repeated(4, n, "let P%d = midpoint(P%d, P%d)") +
				fmt.Sprintf("prove collinear(P%d, P%d, P%d)", n, n-1, n-3)
		}},
		{"a chain of rotations", func(n int) string {
			return "points O, P2\n" + repeated(3, n, "let P%[1]d = rotate(P%[2]d, O, 30°)") +
				fmt.Sprintf("prove equal-length(O, P2, O, P%d)", n)
		}},
		{"reflections in one line", func(n int) string {
			return "points A, B\n" + repeated(1, n/3,
				"points P%[1]d; let F%[1]d = foot(P%[1]d, AB); let R%[1]d = reflect(P%[1]d, F%[1]d); "+goals)
		}},
		{"the same as assumptions", func(n int) string {
			return "points A, B\n" + repeated(1, n/3, "points P%[1]d, F%[1]d, R%[1]d; assume collinear(F%[1]d, A, B)\n"+
				"assume perpendicular(P%[1]d, F%[1]d, A, B); assume midpoint(F%[1]d, P%[1]d, R%[1]d); "+goals)
		}},
	}
}

// runScaling compares a file of constructions with one of ten times the theorems, and one of ten times the points.
func runScaling(ctx context.Context, b *bench) error {
	const usualPoints, usualTheorems = 24, 200
	rows := [][]string{{"construction", "theorems", "points", "time", "against the first", "peak memory"}}
	for _, f := range families() {
		var first measurement
		for _, size := range [][2]int{{1, 1}, {10, 1}, {1, 10}} {
			theorems, points := size[0]*usualTheorems, size[1]*usualPoints
			path, err := b.write("scaling.geo", repeated(1, theorems, "theorem t%[1]d {\n"+f.body(points)+"\n}"))
			if err != nil {
				return err
			}
			m, err := b.best(func() (measurement, error) { return b.proveAll(ctx, "--jobs", "1", path) })
			if err != nil {
				return err
			}
			if first.wall == 0 {
				first = m
			}
			rows = append(rows, []string{
				f.name, strconv.Itoa(theorems), strconv.Itoa(points), seconds(m.wall), ratio(m.wall, first.wall), megabytes(m.memory),
			})
		}
	}
	b.table(rows)
	return nil
}
