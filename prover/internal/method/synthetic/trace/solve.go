package trace

import (
	"cmp"
	"math"
	"slices"

	"github.com/geoprove/geoprove/prover/internal/method/synthetic/lattice"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// maxDivisor bounds the parts into which an angle is divided, since the case must exclude each of the others.
const maxDivisor = 12

// target is the tag of the row to be solved for. The offer i has the tag target - 1 - i.
const target = -1

// solve writes a row as a sum of rows from before a round. It takes them cheapest first until the row is spanned, and then exchanges
// rows along the relations between them while that lowers the price. The price is infinite if there is no sum.
func (w *walk) solve(row rule.Row, round int) (rule.Sum, float64) {
	wanted, angles := append(lattice.Of(row, nil), lattice.Entry{Column: target, Value: 1}), row.Table == rule.Angles
	offers := w.priced(row.Table, round)
	if len(wanted) == 1 {
		return rule.Sum{Row: row, Times: 1}, 0
	}
	w.lattice.Reset(angles)
	var relations []lattice.Vector
	var found lattice.Vector
	limit := math.Inf(1)
	for i, o := range offers {
		if o.price >= limit {
			break
		}
		if same(o.vector, wanted[:len(wanted)-1]) {
			found = lattice.Vector{{Column: target, Value: 1}, {Column: target - 1 - i, Value: -wanted[0].Value / o.vector[0].Value}}
			break
		}
		tagged, _ := w.lattice.Combine(1, o.vector, 1, lattice.Vector{{Column: target - 1 - i, Value: 1}})
		relation := w.lattice.Add(tagged)
		if relation != nil {
			relations = append(relations, relation)
		}
		if found == nil && relation == nil || found != nil && angles && found[0].Value > 1 {
			if found = w.lattice.Relate(wanted); found != nil {
				limit = priceOf(found, offers, angles)
			}
		}
	}
	if found == nil || angles && found[0].Value > maxDivisor {
		return rule.Sum{}, math.Inf(1)
	}
	found = w.exchange(found, relations, offers, angles)
	sum := rule.Sum{Row: row, Times: found[0].Value}
	for _, e := range found[1:] {
		o := offers[target-1-e.Column]
		sum.Uses = append(sum.Uses, rule.Use{Step: o.node, Row: o.row, Times: -e.Value})
	}
	return sum, priceOf(found, offers, angles)
}

// same reports whether two vectors are equal or opposite.
func same(u, v lattice.Vector) bool {
	return slices.Equal(u, v) || slices.EqualFunc(u, v, func(a, b lattice.Entry) bool { return a.Column == b.Column && a.Value == -b.Value })
}

// priced returns the offers from before a round, the cheapest first.
func (w *walk) priced(table rule.Table, round int) []offer {
	all := w.offers[table]
	count, _ := slices.BinarySearchFunc(all, round, func(o offer, round int) int { return cmp.Compare(w.nodes[o.node].round, round) })
	w.meter.Tick(6 * count)
	// Words sort much faster than records.
	const placeBits, steps = 24, 1024
	keys := make([]uint64, count)
	for i := range keys {
		n := &w.nodes[all[i].node]
		all[i].price = linkPrice
		if n.Headline == rule.OnLine {
			all[i].price = renamePrice
		}
		if all[i].unsaid {
			all[i].price += unsaidPrice
		}
		if !n.needed {
			all[i].price += n.price
		}
		keys[i] = uint64(all[i].price*steps)<<placeBits | uint64(i)
	}
	slices.Sort(keys)
	offers := make([]offer, count)
	for i, key := range keys {
		offers[i] = all[key&(1<<placeBits-1)]
	}
	return offers
}

func priceOf(relation lattice.Vector, offers []offer, angles bool) (price float64) {
	for _, e := range relation[1:] {
		price += offers[target-1-e.Column].price * (1 + 0.1*float64(min(8, max(e.Value, -e.Value)-1)))
	}
	if angles && relation[0].Value > 1 {
		price += 2 * divisionPrice
	}
	return price
}

func (w *walk) exchange(found lattice.Vector, relations []lattice.Vector, offers []offer, angles bool) lattice.Vector {
	least, times := priceOf(found, offers, angles), make([]int64, len(offers))
	for improved := len(found) > 2; improved; {
		improved = false
		clear(times)
		for _, e := range found[1:] {
			times[target-1-e.Column] = e.Value
		}
		from := found
		for _, relation := range relations {
			w.meter.Tick(1 + len(relation)/4)
			tried := int64(0)
			for _, e := range relation {
				x := times[target-1-e.Column]
				if x == 0 || x%e.Value != 0 || x/e.Value == tried {
					continue
				}
				tried = x / e.Value
				other, small := w.lattice.Combine(1, from, -tried, relation)
				if other.Shorten(); small && priceOf(other, offers, angles) < least-1e-9 {
					found, least, improved = other, priceOf(other, offers, angles), true
				}
			}
		}
	}
	return found
}
