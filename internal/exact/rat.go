package exact

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/word"
)

// big.Rat's own methods multiply with math/big and reduce every result by a
// quadratic GCD. The results here may alias operands. Sizes are checked; once the
// job has failed a result is meaningless, though its denominator is never zero.

// SetCoprime sets z to num/den, which must be in lowest terms with den ≠ 0.
func SetCoprime(z *big.Rat, num, den *big.Int) *big.Rat {
	negative := den.Sign() < 0
	if den == z.Num() || den == z.Denom() {
		den = new(big.Int).Set(den)
	}
	// After SetInt, Denom is a reference into z.
	z.SetInt(num).Denom().Abs(den)
	if negative {
		z.Neg(z)
	}
	return z
}

// SetFrac sets z to num/den in lowest terms. A zero den fails the job.
func SetFrac(j *job.Job, z *big.Rat, num, den *big.Int) *big.Rat {
	if den.Sign() == 0 {
		j.FailDomain("division by zero")
		return z
	}
	num, den, _ = cancel(j, num, den)
	return SetCoprime(z, num, den)
}

// cancel returns x/g, y/g and g for g = GCD(x, y), where y ≠ 0. The results may
// be the operands themselves.
func cancel(j *job.Job, x, y *big.Int) (xPart, yPart, g *big.Int) {
	if y.BitLen() == 1 || x.BitLen() == 1 {
		return x, y, big.NewInt(1)
	}
	if g = j.GCD(new(big.Int), x, y); g.BitLen() == 1 {
		return x, y, g
	}
	return j.Quo(new(big.Int), x, g), j.Quo(new(big.Int), y, g), g
}

// product returns x·y, or 1 if that is past the size limit.
func product(j *job.Job, x, y *big.Int) *big.Int {
	if !j.Fits(int64(x.BitLen()) + int64(y.BitLen()) - 1) {
		return big.NewInt(1)
	}
	return j.Mul(new(big.Int), x, y)
}

// AddRat sets z to x + y.
func AddRat(j *job.Job, z, x, y *big.Rat) *big.Rat { return sum(j, z, x, y, (*big.Int).Add) }

// SubRat sets z to x − y.
func SubRat(j *job.Job, z, x, y *big.Rat) *big.Rat { return sum(j, z, x, y, (*big.Int).Sub) }

// sum uses that only a factor common to both denominators can cancel.
func sum(j *job.Job, z, x, y *big.Rat, plusMinus func(z, x, y *big.Int) *big.Int) *big.Rat {
	xDen, yDen, common := cancel(j, x.Denom(), y.Denom())
	num := product(j, x.Num(), yDen)
	num, common, _ = cancel(j, plusMinus(num, num, product(j, y.Num(), xDen)), common)
	return SetCoprime(z, num, product(j, product(j, xDen, yDen), common))
}

// MulRat sets z to x·y.
func MulRat(j *job.Job, z, x, y *big.Rat) *big.Rat {
	if x == y {
		return PowRat(j, z, x, 2)
	}
	return cross(j, z, x, y.Num(), y.Denom())
}

// QuoRat sets z to x/y. A zero y fails the job.
func QuoRat(j *job.Job, z, x, y *big.Rat) *big.Rat {
	if y.Sign() == 0 {
		j.FailDomain("division by zero")
		return z
	}
	return cross(j, z, x, y.Denom(), y.Num())
}

// cross sets z to x·num/den for coprime num and den.
func cross(j *job.Job, z, x *big.Rat, num, den *big.Int) *big.Rat {
	xNum, den, _ := cancel(j, x.Num(), den)
	num, xDen, _ := cancel(j, num, x.Denom())
	return SetCoprime(z, product(j, xNum, num), product(j, xDen, den))
}

// PowRat sets z to x^n, with 0^0 = 1. Zero to a negative power fails the job.
func PowRat(j *job.Job, z, x *big.Rat, n int64) *big.Rat {
	num, den, count := x.Num(), x.Denom(), uint64(n)
	if n < 0 {
		num, den, count = den, num, -count
	}
	if den.Sign() == 0 {
		j.FailDomain("division by zero")
		return z
	}
	if !j.FitsEstimate(max(word.Log2(num), word.Log2(den)) * float64(count)) {
		return z
	}
	return SetCoprime(z, j.Pow(new(big.Int), num, count), j.Pow(new(big.Int), den, count))
}

// CmpRat compares x and y as big.Rat.Cmp does.
func CmpRat(j *job.Job, x, y *big.Rat) int {
	var left, right big.Int
	return j.Mul(&left, x.Num(), y.Denom()).Cmp(j.Mul(&right, y.Num(), x.Denom()))
}

// Floor sets z to ⌊x⌋.
func Floor(j *job.Job, z *big.Int, x *big.Rat) *big.Int {
	var r big.Int
	if j.QuoRem(z, &r, x.Num(), x.Denom()); r.Sign() < 0 {
		z.Sub(z, big.NewInt(1))
	}
	return z
}
