package msolve_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/geoprove/geoprove/engine/msolve"
	"github.com/geoprove/geoprove/engine/poly"
)

func format(s *msolve.System) string {
	ring := poly.NewRing(nil, len(s.Variables))
	polynomials := make([]string, len(s.Polynomials))
	for i, p := range s.Polynomials {
		polynomials[i] = ring.Format(p, s.Variables)
	}
	return fmt.Sprintf("%s\n%d\n%s", strings.Join(s.Variables, ","), s.Characteristic, strings.Join(polynomials, ","))
}

func goodFiles() map[string]string {
	return map[string]string{
		"x,y\n0\nx^2*y-1,\nx+y\n":                         "x,y\n0\nx^2*y - 1,x + y",
		"\r\n x , y \r\n 7 \r\n-x\r\n + 2 * y,\r\n":       "x,y\n7\n-x + 2*y",
		"x\n0\n1/2*x-2/3+x/4":                             "x\n0\n9*x - 8",
		"α,b_1\n0\nb_1*α*2*α^0*α+α^2*b_1":                 "α,b_1\n0\n3*α^2*b_1",
		"x\n0\nx-x,+010":                                  "x\n0\n0,10",
		"x[1],x[10],x,a[i][2]\n0\nx[10]^2*x-x[1]*a[i][2]": "x[1],x[10],x,a[i][2]\n0\n-x[1]*a[i][2] + x[10]^2*x",

		"x,\ny\n2": "x,y\n2\n",
	}
}

func badFiles() map[string]string {
	return map[string]string{
		"":                             `1:1: expected the name of a variable, found the end of the file`,
		"x y\n0\nx":                    `1:3: expected a comma or the end of the line of variables, found "y"`,
		"x[1\n0\nx":                    `1:4: expected "]" after the index, found "\n"`,
		"x[]\n0\nx":                    `1:3: expected an index, as in x[1], found "]"`,
		"x[1]\n0\nx[2]":                `3:1: unknown variable "x[2]"; list it on the first line`,
		"x,x\n0\nx":                    `1:3: the variable "x" is listed twice`,
		"x,\n0\nx":                     `2:1: expected the name of a variable, found "0"`,
		"x\nx+1":                       `2:1: expected the characteristic, 0 or a prime, on a line of its own, found "x"`,
		"x\n2*x+1":                     `2:2: expected the end of the line after the characteristic, found "*"`,
		"x\n91\nx":                     `2:1: the characteristic "91" is neither 0 nor a prime below 2^62`,
		"x\n1\nx":                      `2:1: the characteristic "1" is neither 0 nor a prime below 2^62`,
		"x\n99999999999999999999\nx":   `2:1: the characteristic "99999999999999999999" is neither 0 nor a prime below 2^62`,
		"α\n0\nα+β":                    `3:3: unknown variable "β"; list it on the first line`,
		"x\n0\nx+1\nx-1":               `4:1: expected "+", "-", "*" or a comma before the next polynomial, found "x"`,
		"x\n0\nx,,x":                   `3:3: expected a number or a variable, found ","`,
		"x\n0\nx+":                     `3:3: expected a number or a variable, found the end of the file`,
		"x\n0\n2*(x+1)":                `3:3: this format has no parentheses; multiply the polynomial out`,
		"x\n0\nx^-1":                   `3:3: expected an exponent, which is a whole number from 0 up, found "-"`,
		"x\n0\nx^32768":                `3:3: the exponent "32768" exceeds 32767`,
		"x\n0\nx^18446744073709551617": `3:3: the exponent "18446744073709551617" exceeds 32767`,
		"x\n0\nx^32767*x":              `3:9: the degree of this term exceeds 32767`,
		"x\n0\n1/0*x":                  `3:3: division by zero`,
		"x\n0\n1/x":                    `3:3: expected a number to divide by, found "x"`,
		"x\n7\nx+1/14":                 `3:5: division by a multiple of the characteristic 7`,
		"x\n0\nx\x1b":                  `3:2: expected "+", "-", "*" or a comma before the next polynomial, found "\x1b"`,
	}
}

func TestGoodFiles(t *testing.T) {
	for text, want := range goodFiles() {
		s, err := msolve.Parse(nil, "a.ms", text)
		require.NoError(t, err, text)
		assert.Equal(t, want, format(s))
		assert.True(t, msolve.Detect(text), text)
	}
}

func TestBadFiles(t *testing.T) {
	for text, want := range badFiles() {
		_, err := msolve.Parse(nil, "a.ms", text)
		assert.EqualError(t, err, "a.ms:"+want)
	}
}

func TestOtherFormatsAreNotDetected(t *testing.T) {
	for _, text := range []string{"", "x", "0", "variables x, y\nassume x = 1\n", "variables x\nassume x =\n1\n"} {
		assert.False(t, msolve.Detect(text), text)
	}
}

func TestLimits(t *testing.T) {
	variables := func(n int) string {
		names := make([]string, n)
		for i := range names {
			names[i] = fmt.Sprint("x", i)
		}
		return strings.Join(names, ",") + "\n0\n"
	}
	long := strings.Repeat("9", 70_000)
	for want, text := range map[string]string{
		"more than 4096 variables":            variables(4097),
		"number has more than 100000 digits":  variables(1) + long + long,
		"multiply to more than 100000 digits": variables(1) + long + "*" + long,
		"takes more than 256 MB":              variables(4096) + strings.Repeat("+1", 9000),
	} {
		_, err := msolve.Parse(nil, "a.ms", text)
		assert.ErrorContains(t, err, want)
	}
}

// FuzzParse checks that any text gives an error with a place in it, or a system that survives printing and reading.
func FuzzParse(f *testing.F) {
	for _, files := range []map[string]string{goodFiles(), badFiles()} {
		for text := range files {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, err := msolve.Parse(nil, "a.ms", text)
		if err != nil {
			var fault *msolve.Error
			require.ErrorAs(t, err, &fault)
			require.LessOrEqual(t, fault.Column, len(strings.Split(text, "\n")[fault.Line-1])+1)
			return
		}
		again, err := msolve.Parse(nil, "a.ms", format(s))
		require.NoError(t, err)
		require.Equal(t, format(s), format(again))
	})
}
