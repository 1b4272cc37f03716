package main

import "fmt"

// fault is a kind of wrong answer. The errors of a trial wrap these, and the summary counts them.
type fault string

func (f fault) Error() string { return string(f) }

func (f fault) because(format string, args ...any) error {
	return fmt.Errorf("%w: %s", f, fmt.Sprintf(format, args...))
}

const (
	errRefuted        fault = "a proved conclusion fails"
	errNoProperFigure fault = "no proper figure bears the verdict out"
	errFamilyExcluded fault = "true excludes a proper family"
	errFigureExcluded fault = "a true inequality excludes a proper figure"
	errDenied         fault = "a theorem that holds by construction is denied"
	errNeverFails     fault = "partly-true fails on no proper family"
	errFamilyHolds    fault = "false holds on a proper family"
	errNotVacuous     fault = "vacuous has a proper figure"
	errMethod         fault = "the verdict changes with the method"
	errOrder          fault = "the verdict changes with the order of the assumptions"
	errSides          fault = "the verdict changes with the sides of an equation"
	errComparison     fault = "the verdict changes with the form of a comparison"
	errShift          fault = "the verdict changes with a shift"
	errPremise        fault = "the verdict changes when the premise is assumed"
	errFigure         fault = "a reported figure is wrong"
	errMalformed      fault = "the answer is malformed"
	errPanic          fault = "panic"
)

var allFaults = []fault{
	errRefuted, errNoProperFigure, errFamilyExcluded, errFigureExcluded, errDenied, errNeverFails, errFamilyHolds, errNotVacuous,
	errMethod, errOrder, errSides, errComparison, errShift, errPremise, errFigure, errMalformed, errPanic,
}
