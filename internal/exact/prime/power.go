package prime

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/exact/montgomery"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// PerfectPower writes n as base^exponent with the largest exponent, which is 1
// for 0 and ±1. The base is a fresh number.
func PerfectPower(j *job.Job, n *big.Int) (base *big.Int, exponent uint64) {
	base, exponent = new(big.Int).Abs(n), 1
	twos := uint64(base.TrailingZeroBits())
	j.Rsh(base, base, uint(twos))
	for k := range exact.PrimesBetween(2, uint64(n.BitLen())) {
		if k > max(twos, uint64(base.BitLen())) || j.Stopped() {
			break
		}
		for twos%k == 0 && (k > 2 || n.Sign() > 0) && (base.BitLen() == 1 || mayBePower(j, base, k)) {
			root, isExact := exact.Root(j, base, k)
			if !isExact {
				break
			}
			base, twos, exponent = root, twos/k, exponent*k
		}
	}
	if j.Lsh(base, base, uint(twos)); n.Sign() < 0 {
		base.Neg(base)
	}
	return base, exponent
}

// mayBePower is true of every odd x that is a kth power, for prime k, and of
// few others.
func mayBePower(j *job.Job, x *big.Int, k uint64) bool {
	if k > 2 && uint64(x.BitLen()) <= 64*k {
		// Odd numbers have one kth root modulo 2^64, and the true root fits there.
		low := new(big.Int).And(x, new(big.Int).SetUint64(math.MaxUint64)).Uint64()
		root := word.Power(low, montgomery.InverseWord(k), func(x, y uint64) uint64 { return x * y })
		return math.Abs(math.Log2(float64(root))-exact.Log2(x)/float64(k)) < 1e-11
	}
	// Modulo a prime q = mk + 1 the mth power of a kth power is 0 or 1.
	const witnesses = 4
	for m, tried := uint64(2), 0; tried < witnesses && m*k < math.MaxUint32 && !j.Failed(); m += 2 {
		q := m*k + 1
		if !Is(j, new(big.Int).SetUint64(q)) {
			continue
		}
		if word.PowMod(uint64(word.Mod(x, uint(q))), m, q) > 1 {
			return false
		}
		tried++
	}
	return true
}
