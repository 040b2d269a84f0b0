package partition

import (
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// A rootTable solves x² ≡ 1 − 24n modulo 24k, for k up to a bound.
type rootTable struct {
	leastFactor []uint32
	modulo      map[uint64][]uint64 // all roots, by prime power
}

func newRootTable(n int64, lastK int, stopped func() bool) *rootTable {
	t := &rootTable{exact.LeastFactors(lastK), map[uint64][]uint64{}}
	residue := func(m uint64) uint64 { return (m - uint64(24*n-1)%m) % m }
	for _, prime := range exact.PrimesUpTo(max(lastK, 3)) {
		p, limit := uint64(prime), uint64(lastK)
		var roots []uint64
		if p <= 3 {
			roots, limit = []uint64{1, 2}[:p-1], 8*max(limit, 1)
		} else if root, ok := word.SqrtMod(residue(p), p); ok && root == 0 {
			roots = []uint64{0}
		} else if ok {
			roots = []uint64{root, p - root}
		}
		// Trying all p lifts also serves where p divides 2·(1 − 24n).
		for power := p; len(roots) > 0; power *= p {
			if t.modulo[power] = roots; power*p > limit {
				break
			}
			below, want := roots, residue(power*p)
			roots = nil
			for _, root := range below {
				for x := root; x < power*p; x += power {
					if x*x%(power*p) == want {
						roots = append(roots, x)
					}
				}
			}
		}
		if stopped() {
			break
		}
	}
	return t
}

// below returns the roots modulo 24k that are less than bound.
func (t *rootTable) below(k int, bound uint64) []uint64 {
	take := func(p int, power uint64) uint64 {
		for ; k%p == 0; k /= p {
			power *= uint64(p)
		}
		return power
	}
	powers := []uint64{take(2, 8), take(3, 3)}
	for k > 1 {
		power := take(int(t.leastFactor[k]), 1)
		if t.modulo[power] == nil {
			return nil
		}
		powers = append(powers, power)
	}
	roots, modulus := []uint64{0}, uint64(1)
	for _, power := range powers {
		inverse := uint64(word.InverseMod(uint32(modulus), uint32(power)))
		var joined []uint64
		for _, x := range roots {
			for _, y := range t.modulo[power] {
				// Later steps only add to a root.
				if z := x + modulus*((y+power-x%power)*inverse%power); z < bound {
					joined = append(joined, z)
				}
			}
		}
		roots, modulus = joined, modulus*power
	}
	return roots
}
