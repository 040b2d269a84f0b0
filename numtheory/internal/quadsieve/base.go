package quadsieve

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// A base is the odd primes modulo which kn, a small multiple of n, is a square.
type base struct {
	kn            *big.Int
	primes, roots []uint32
	firstSieved   int
	interval      int
}

func newBase(n *big.Int) *base {
	b := &base{kn: new(big.Int).Mul(n, big.NewInt(multiplier(n))), interval: interval(n.BitLen())}
	size := baseSize(n.BitLen())
	for p := range exact.PrimesBetween(3, math.MaxInt32) {
		if root, ok := word.SqrtMod(uint64(word.Mod(b.kn, uint(p))), p); ok {
			b.primes, b.roots = append(b.primes, uint32(p)), append(b.roots, uint32(root))
		}
		if len(b.primes) == size {
			break
		}
	}
	b.firstSieved, _ = slices.BinarySearch(b.primes, unsievedBelow)
	return b
}

// multiplier returns the odd k for which small primes are expected to divide
// the most out of y² − kn, by Knuth and Schroeppel's estimate.
func multiplier(n *big.Int) int64 {
	var scores [unsievedBelow / 2]float64 // of k = 2i + 1
	for i := range scores {
		k := uint(2*i + 1)
		twos := [8]float64{1: 2, 3: 0.5, 5: 1, 7: 0.5}[k*word.Mod(n, 8)%8]
		scores[i] = twos - math.Log2(float64(k))/2
	}
	for _, prime := range exact.PrimesUpTo(300)[1:] {
		p := uint(prime)
		isSquare := make([]bool, p)
		for x := range p/2 + 1 {
			isSquare[x*x%p] = true
		}
		residue, weight := word.Mod(n, p), math.Log2(float64(p))
		for i := range scores {
			switch kn := uint(2*i+1) * residue % p; {
			case kn == 0:
				scores[i] += weight / float64(p)
			case isSquare[kn]:
				scores[i] += 2 * weight / float64(p-1)
			}
		}
	}
	return int64(2*slices.Index(scores[:], slices.Max(scores[:])) + 1)
}

// A chooser draws leading coefficients: products of distinct primes of the base
// near √(2kn)/M, for an interval of 2M, where the polynomials' values are least.
type chooser struct {
	*base
	random *rand.Rand
	used   map[uint64]bool
}

func newChooser(b *base) *chooser { return &chooser{b, rand.New(rand.NewPCG(1, 1)), map[uint64]bool{}} }

// next returns the indices of a new coefficient's primes, or nil if it can find
// no new one.
func (c *chooser) next() []int {
	const tries, spread = 200, 30
	target := (exact.Log2(c.kn)+1)/2 - math.Log2(float64(c.interval/2))
	preferred := min(preferredPrime, c.primes[len(c.primes)*2/3])
	count := int(math.Ceil(target / math.Log2(float64(preferred))))
	nearest := func(log2 float64) int {
		i, _ := slices.BinarySearch(c.primes, uint32(math.Exp2(min(log2, 31))))
		return i
	}
	centre := nearest(target / float64(count))
	lo, hi := max(centre-spread, c.firstSieved), min(centre+spread, len(c.primes))
	for range tries {
		var chosen []int
		left, key := target, uint64(1)
		for len(chosen) < count {
			i := nearest(left)
			if len(chosen) < count-1 {
				i = lo + c.random.IntN(hi-lo)
			}
			if i < c.firstSieved || i >= len(c.primes) || slices.Contains(chosen, i) {
				break
			}
			chosen = append(chosen, i)
			left, key = left-math.Log2(float64(c.primes[i])), key*uint64(c.primes[i])
		}
		if len(chosen) == count && !c.used[key] {
			c.used[key] = true
			return chosen
		}
	}
	return nil
}
