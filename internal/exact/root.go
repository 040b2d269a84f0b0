package exact

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// Log2 estimates log₂|x| to float64 accuracy.
func Log2(x *big.Int) float64 { return word.Log2(x) }

// Root returns ⌊x^(1/n)⌋ for x ≥ 0 and n ≥ 1, and whether the root is exact.
func Root(j *job.Job, x *big.Int, n uint64) (root *big.Int, isExact bool) {
	switch {
	case n == 1 || x.BitLen() <= 1:
		return new(big.Int).Set(x), true
	case n >= uint64(x.BitLen()):
		return big.NewInt(1), false
	case n == 2:
		root = j.Sqrt(new(big.Int), x)
		return root, j.Mul(new(big.Int), root, root).Cmp(x) == 0
	}
	var nth big.Int
	for root = rootFromAbove(j, x, n); ; root.Sub(root, big.NewInt(1)) {
		if order := j.Pow(&nth, root, n).Cmp(x); order <= 0 || j.Failed() {
			return root, order == 0
		}
	}
}

// rootFromAbove returns ⌊x^(1/n)⌋ or a little more, for x ≥ 1.
func rootFromAbove(j *job.Job, x *big.Int, n uint64) *big.Int {
	size := (uint64(x.BitLen()) + n - 1) / n
	if size <= floatRootBits {
		// The exponent is at most 40 and off by under 2^−45, so the estimate is
		// off by under 1/32.
		return big.NewInt(int64(math.Exp2(Log2(x)/float64(n)) + 0.25))
	}
	// Start at most 3·2^low above the root r. Newton's step then never falls
	// below ⌊r⌋, by the inequality of means, and ends within n·(3·2^low)²/2r < 1.
	low := uint(max(int(size)-bits.Len64(n)-4, 2) / 2)
	y := rootFromAbove(j, j.Rsh(new(big.Int), x, low*uint(n)), n)
	y.Add(y, big.NewInt(1))
	divisor := j.Pow(new(big.Int), y, n-1)
	if j.Failed() {
		return y
	}
	q := j.Rsh(new(big.Int), x, low*uint(n-1))
	j.Quo(q, q, divisor)
	j.Lsh(y, y.Mul(y, new(big.Int).SetUint64(n-1)), low)
	return y.Quo(y.Add(y, q), new(big.Int).SetUint64(n))
}

// Log returns ⌊log x / log base⌋ for x ≥ 1 and base ≥ 2, and whether x is a
// power of base.
func Log(j *job.Job, x, base *big.Int) (log uint64, isExact bool) {
	// The estimate is below 2^36 and good to 2^−48 of itself, so this is never
	// too high, and at most one too low.
	log = uint64(max(Log2(x)/Log2(base)-1.0/1024, 0))
	reached := j.Pow(new(big.Int), base, log)
	if j.Failed() {
		return 0, false
	}
	if next := j.Mul(new(big.Int), reached, base); next.Cmp(x) <= 0 {
		log, reached = log+1, next
	}
	return log, reached.Cmp(x) == 0
}
