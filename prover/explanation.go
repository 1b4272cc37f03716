package prover

import "github.com/geoprove/geoprove/prover/internal/render/explain"

// Section is a part of the explanation of a verdict. Its words are for people, and may change between versions.
type Section struct {
	Title string   `json:"title"`
	Lines []string `json:"lines"`
}

// explanation goes through the proof again, on the meter that it was made with.
func (d *decision) explanation() []Section {
	proof := explain.Proof{
		Finding: d.found, Problem: d.problem, Tower: d.method == Tower, Strict: d.options.Strict, Needed: d.needed,
	}
	if d.choice != nil {
		proof.Choice = d.choice.Text
	}
	var sections []Section
	for _, s := range explain.Write(d.meter, proof) {
		sections = append(sections, Section(s))
	}
	return sections
}
