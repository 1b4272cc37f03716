package certificate

import "slices"

// FirstVersion returns the first version of the format that can express a certificate.
func (c *Certificate) FirstVersion() int {
	version := c.Branch.firstVersion()
	if c.Converse {
		version = max(version, 2)
	}
	for _, i := range c.Proof {
		if version = max(version, i.Construction.firstVersion()); i.Derivation != nil {
			for _, line := range i.Derivation.Lines {
				version = max(version, line.Reals.firstVersion())
			}
		}
	}
	return version
}

func (c *Construction) firstVersion() int {
	version := Version
	if c == nil {
		return version
	}
	for _, step := range c.Steps {
		if step.Quotient != nil {
			version = max(version, 2)
		}
		if step.Signs != nil {
			version = max(version, step.Signs.Reals.firstVersion())
		}
	}
	return version
}

func (r *Reals) firstVersion() int {
	switch {
	case r == nil:
		return Version
	case slices.ContainsFunc(r.Moves, func(m Move) bool { return m.Kind == Isolate }):
		return 3
	}
	return 2
}
