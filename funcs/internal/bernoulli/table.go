package bernoulli

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/internal/run"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

var table run.Cache[[]*big.Rat]

// Even returns B(0), B(2), …, B(2n), or nil if the context fails. The numbers
// are cached and shared: the caller must not change them. Asking for the last
// one needed at the start is faster than asking for one more at a time.
func Even(c *ball.Context, n int) []*big.Rat {
	even, _ := table.Load()
	if n < len(even) {
		return even[: n+1 : n+1]
	}
	j := job.Of(c)
	if !Fits(j, n) {
		return nil
	}
	if even == nil {
		even = byTangentNumbers(tangentCount)
	}
	if have := len(even); n >= have {
		// Growing by a share of the length keeps many small requests cheap.
		last := max(n, have+have/16)
		if workingBits(2*int64(last)) > float64(j.MaxBits())/4 || !j.Spares(TableBytes(last)-TableBytes(n)) {
			last = n
		}
		growth := TableBytes(last) - TableBytes(have-1)
		if j.Hold(growth) {
			even = append(even[:have:have], make([]*big.Rat, last+1-have)...)
			extend(c, even, have)
		}
		j.Drop(growth)
	}
	if j.Failed() {
		return nil
	}
	table.Grow(j.Budget(), even, len(even), TableBytes(len(even)-1))
	return even[: n+1 : n+1]
}

// Fits reports whether [Even] may go up to B(2n), and fails the job if not.
func Fits(j *job.Job, n int) bool {
	longest := workingBits(2 * min(int64(n), math.MaxInt64/2))
	if longest*float64(n)/2 > tableOverLimit*float64(max(j.MaxBits(), run.DefaultMaxBits)) {
		j.FailLimit("needs too large a table of Bernoulli numbers")
	}
	// The part that is cached counts too, but only if the table has to grow.
	if _, have := table.Load(); n >= have && TableBytes(n) > j.MaxMemory() {
		j.Affords(TableBytes(n))
	}
	return j.FitsEstimate(longest)
}

// TableBytes estimates the memory of B(0), B(2), …, B(2n). Their lengths are
// convex in n, so the mean is below half the longest.
func TableBytes(n int) int64 {
	return job.ListBytes(n, workingBits(2*min(int64(n), math.MaxInt64/2))/2)
}

// byTangentNumbers returns B(0), B(2), …, B(2n) by Brent and Harvey's recurrence
// for the tangent numbers T, with |B(2k)| = 2k·T(k)/(4^k·(4^k − 1)).
func byTangentNumbers(n int64) []*big.Rat {
	T := make([]big.Int, n+1)
	T[1].SetInt64(1)
	var factor, term big.Int
	for k := int64(2); k <= n; k++ {
		T[k].Mul(&T[k-1], factor.SetInt64(k-1))
	}
	even := []*big.Rat{big.NewRat(1, 1)}
	for k := int64(1); k <= n; k++ {
		for i := k; k > 1 && i <= n; i++ {
			term.Mul(&T[i-1], factor.SetInt64(i-k))
			T[i].Add(&term, T[i].Mul(&T[i], factor.SetInt64(i-k+2)))
		}
		power := new(big.Int).Lsh(big.NewInt(1), uint(2*k))
		den := new(big.Int).Mul(power, term.Sub(power, big.NewInt(1)))
		even = append(even, new(big.Rat).SetFrac(term.Mul(&T[k], factor.SetInt64(2*k*(k%2*2-1))), den))
	}
	return even
}

// extend fills even[from:], in one batch of equal work for each core.
func extend(c *ball.Context, even []*big.Rat, from int) {
	const growth = 2.4 // the work for the first n numbers goes as n to this power
	j := job.Of(c)
	// Each batch has its own powers, which on average have under 2 bits for each unit of the index.
	last := 2 * int64(len(even))
	if !j.Affords(job.ListBytes(int(zetaCutoff(last, int(workingBits(last)))/2), 2*float64(last))) {
		return
	}
	batches := max(min(j.Pool().Size(), (len(even)-from)/batchPerCore), 1)
	low, high := math.Pow(float64(from), growth), math.Pow(float64(len(even)), growth)
	boundary := func(batch int) int {
		return int(math.Round(math.Pow(low+(high-low)*float64(batch)/float64(batches), 1/growth)))
	}
	var meter *job.Meter
	if workingBits(2*int64(len(even))) >= reportFromBits {
		meter = j.Begin("Bernoulli table", float64(len(even)-from))
	}
	frame.For(c, batches, func(c *ball.Context, batch int) {
		first, end := boundary(batch), boundary(batch+1)
		d := newDescent(c, 2*int64(end-1))
		for i := end - 1; i >= first && c.Err() == nil; i-- {
			even[i] = d.next(c)
			meter.Add(1)
		}
	})
	meter.End()
}

// A descent yields B(n), B(n − 2) and so on. Going down, each term of ζ gets
// from one number to the next by a product with a word, and loses accuracy more
// slowly than the need for it falls.
type descent struct {
	n                       int64
	prefactor, twoPiSquared ball.Real

	// powers[i] is within slack of 2^point/k^n, for k = 2i + 3.
	powers []big.Int
	point  int
	slack  ball.Mag
	sum    big.Int
}

func newDescent(c *ball.Context, n int64) *descent {
	j, prec := job.Of(c), int(workingBits(n))
	d := &descent{n: n, point: prec, slack: ball.NewMag(1, 0), powers: make([]big.Int, zetaCutoff(n, prec)/2)}
	prefactor(c, &d.prefactor, n, prec)
	twoPi := d.twoPiSquared.Mul2Exp(elem.Pi(c, &d.twoPiSquared, prec), 1)
	twoPi.Mul(c, twoPi, twoPi, prec)
	one := job.Of(c).Lsh(new(big.Int), big.NewInt(1), uint(prec))
	for i := range d.powers {
		if power := j.Pow(new(big.Int), big.NewInt(int64(2*i+3)), uint64(n)); !j.Failed() {
			j.Quo(&d.powers[i], one, power)
		}
	}
	return d
}

func (d *descent) next(c *ball.Context) *big.Rat {
	defer c.Release(c.Mark())
	n, prec := d.n, int(workingBits(d.n))
	size := d.zetaLessOne(c, c.Real(), prec)
	size.Add(c, &d.prefactor, size.Mul(c, size, &d.prefactor, prec), prec)

	d.prefactor.Mul(c, &d.prefactor, d.twoPiSquared.Round(&d.twoPiSquared, prec), prec)
	d.prefactor.QuoInt64(c, &d.prefactor, n*(n-1), prec)
	d.stepPowers(job.Of(c), prec)
	return fromSize(c, size, n, prec)
}

// zetaLessOne sets z to ζ(n) − 1. With x = 2^−n and S the sum over odd k ≥ 3,
// that is (x + S)/(1 − x) = (x + S)(1 + x)(1 + x²)(1 + x⁴)…
func (d *descent) zetaLessOne(c *ball.Context, z *ball.Real, prec int) *ball.Real {
	defer c.Release(c.Mark())
	d.sum.SetInt64(0)
	for i := len(d.powers) - 1; i >= 0; i-- {
		d.sum.Add(&d.sum, &d.powers[i])
	}
	z.SetInt(&d.sum).AddError(d.slack.Mul(ball.NewMag(uint64(len(d.powers)), 0)))
	z.Mul2Exp(z, -int64(d.point)).AddError(zetaTail(d.n, int64(2*len(d.powers)+3)))
	t := c.Real().SetInt64(1)
	z.Add(c, z, t.Mul2Exp(t, -d.n), prec)
	shift := d.n
	for ; shift < int64(prec); shift *= 2 {
		z.Add(c, z, t.Mul2Exp(z, -shift), prec)
	}
	// The factors left are 1/(1 − 2^−shift), and z < 1/2.
	return z.AddError(ball.Pow2(-shift))
}

// stepPowers moves from n to n − 2, and drops what precision prec does not need.
func (d *descent) stepPowers(j *job.Job, prec int) {
	const dropBits = 8 * bits.UintSize // shifting at every step would cost more
	d.powers = d.powers[:min(int64(len(d.powers)), zetaCutoff(d.n, prec)/2)]
	var square big.Int
	square.SetInt64(1)
	for i := range d.powers {
		k := int64(2*i + 3)
		d.powers[i].Mul(&d.powers[i], square.SetInt64(k*k))
	}
	d.slack = d.slack.Mul(ball.NewMag(square.Uint64(), 0)) // the last square is the largest
	if d.point-dropBits >= prec {
		for i := range d.powers {
			j.Rsh(&d.powers[i], &d.powers[i], dropBits)
		}
		d.point -= dropBits
		d.slack = d.slack.Mul2Exp(-dropBits).Add(ball.NewMag(1, 0))
	}
	d.n -= 2
}
