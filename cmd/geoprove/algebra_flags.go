package main

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/geoprove/geoprove/engine/groebner"
)

// orderFlag is the flag --order.
type orderFlag struct {
	Order string `enum:"lex,grlex,grevlex" default:"grevlex" help:"Monomial order: ${enum}."`
}

func (o orderFlag) kind() groebner.Kind {
	return map[string]groebner.Kind{"lex": groebner.Lex, "grlex": groebner.GrLex, "grevlex": groebner.GrevLex}[o.Order]
}

// digitsFlag is the flag --digits.
type digitsFlag struct {
	Digits smallCount `default:"10" help:"Digits to print after the decimal point."`
}

// smallCount is a flag for a number of things to print.
type smallCount int

const maxSmallCount = 100000

func (c *smallCount) UnmarshalText(text []byte) error {
	n, err := strconv.Atoi(string(text))
	if err != nil || n < 0 || n > maxSmallCount {
		return fmt.Errorf("%q is not a whole number from 0 to %d", text, maxSmallCount)
	}
	*c = smallCount(n)
	return nil
}

// parseRational reads an integer, a decimal or a fraction.
func parseRational(text string) (*big.Rat, error) {
	parts := regexp.MustCompile(`^\s*([-+]?\d*\.?\d+)(?:/(\d+))?\s*$`).FindStringSubmatch(text)
	if parts != nil {
		value, _ := new(big.Rat).SetString(parts[1])
		if divisor, _ := new(big.Rat).SetString(cmp.Or(parts[2], "1")); divisor.Sign() != 0 {
			return value.Quo(value, divisor), nil
		}
	}
	return nil, fmt.Errorf("%q is not a number: write 2, -0.25 or 1/3", text)
}

// rationals is a flag that lists numbers.
type rationals []*big.Rat

func (r *rationals) Decode(flag *kong.DecodeContext) error {
	// Taken as it stands, since a list that starts with a minus sign looks like another flag.
	token := flag.Scan.Pop()
	if token.IsEOL() {
		return errors.New("a number is missing")
	}
	*r = nil
	for text := range strings.SplitSeq(fmt.Sprint(token.Value), ",") {
		value, err := parseRational(text)
		if err != nil {
			return err
		}
		*r = append(*r, value)
	}
	return nil
}

// settings is a flag that gives names values. It may be repeated.
type settings map[string]*big.Rat

func (s *settings) UnmarshalText(text []byte) error {
	if *s == nil {
		*s = settings{}
	}
	for setting := range strings.SplitSeq(string(text), ",") {
		name, number, ok := strings.Cut(setting, "=")
		if name = strings.TrimSpace(name); !ok || (*s)[name] != nil {
			return fmt.Errorf("%q does not give a new name a value, as a=1 does", setting)
		}
		value, err := parseRational(number)
		if err != nil {
			return err
		}
		(*s)[name] = value
	}
	return nil
}
