package special

import (
	"math"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/internal/bernoulli"
	"github.com/lastdigit-go/lastdigit/funcs/internal/frame"
	"github.com/lastdigit-go/lastdigit/funcs/series"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Stirling's series (DLMF 5.11.1 and 5.11.2), with c(k) = B(2k)/(2k·(2k − 1)):
//
//	log Γ(w) = (w − 1/2)·log w − w + log √(2π) + Σ c(k)/w^(2k−1)
//	ψ(w)     = log w − 1/(2w) − Σ (2k − 1)·c(k)/w^(2k)
//
// The order j of a series is 0 for the first and 1 for the second.

// shifted returns an even n ≥ 0 and, in a temporary, a w = x + n that is far
// enough out for Stirling's series. Re x is at least about −1/2.
func shifted[T ball.Number[T]](c *ball.Context, x T, prec int) (w T, n int) {
	m, reach := estimate(x), stirlingReach*float64(prec)+3
	wanted := math.Sqrt(max(1, reach*reach-imag(m)*imag(m)/2))
	if w = ball.Temp[T](c).Set(x); real(m) < wanted {
		n = 2 * int(math.Ceil((wanted-max(real(m), -1))/2))
		re, _ := w.Parts()
		re.AddInt64(c, re, int64(n), prec+bits.Len(uint(n))+gammaGuardBits)
	}
	return w, n
}

var cachedLogRootTwoPi frame.Constant

// logRootTwoPi returns log √(2π), which the caller must not change.
func logRootTwoPi(c *ball.Context, prec int) *ball.Real {
	return cachedLogRootTwoPi.Shared(c, prec, func(c *ball.Context, z *ball.Real, prec int) {
		elem.Log(c, z, elem.Pi(c, z, prec).Mul2Exp(z, 1), prec).Mul2Exp(z, -1)
	})
}

// stirlingLog sets z, which is not w, to log Γ(w) at a working precision of wp bits,
// and with a remainder near 2^−prec.
func stirlingLog[T ball.Number[T]](c *ball.Context, z, w T, prec, wp int) T {
	defer c.Release(c.Mark())
	sum, t := stirlingSum(c, ball.Temp[T](c), w, 0, prec), ball.Temp[T](c)
	t.SetInt64(-1).Mul2Exp(t, -1).Add(c, t, w, wp)
	elem.Log(c, z, w, wp).Mul(c, z, t, wp).Sub(c, z, w, wp)
	return z.Add(c, z, sum.AddReal(c, sum, logRootTwoPi(c, prec), prec), wp)
}

// twoPiBelow is a lower bound on 2π.
func twoPiBelow() ball.Mag { return ball.NewMagDown(411774, -16) }

// stirlingLength returns the first term n to leave out, and bounds on the
// remainder and on its imaginary part, for w = a + ib with a > 0.
//
// By DLMF 5.11(ii) the remainder is at most sec^(2n+j)(θ/2) times term n, where θ
// is the angle of w. The integral behind that bound gives the same for j = 2.
// Now sec(θ/2) ≤ √2, and v = |w|·cos(θ/2) ≥ √(a² + b²/2), and |B(2n)| ≤ 4·(2n)!/(2π)^(2n)
// (DLMF 25.6.2), so the remainder is at most
//
//	6·(2n − 2 + j)!/((2π)^(2n)·v^(2n−1+j)).
//
// Its slope has the bound of order j + 1, and v ≥ a between w and the real axis.
func stirlingLength[T ball.Number[T]](w T, j, prec int) (n int, size, imaginary ball.Mag) {
	re, im := w.Parts()
	a := re.Lower()
	v := a
	if im != nil {
		b := im.Lower()
		v = a.MulDown(a).AddDown(b.MulDown(b).Mul2Exp(-1)).SqrtDown().Max(a).Max(b.Mul2Exp(-1))
	}
	scale := twoPiBelow().MulDown(v)
	step := count(1).Quo(scale).Pow(2)
	size = count(6).Quo(scale).Quo(twoPiBelow())
	if j == 1 {
		size = size.Quo(v)
	}
	for n = 1; size.Exp() > -int64(prec); n++ {
		ratio := step.Mul(ball.NewMag(uint64(2*n-1+j)*uint64(2*n+j), 0))
		if ratio.Exp() > 0 {
			break
		}
		size = size.Mul(ratio)
	}
	if im == nil {
		return n, size, ball.Mag{}
	}
	return n, size, size.Mul(v.Quo(a).Pow(uint64(2*n - 1 + j))).Mul(count(2*n - 1 + j)).Mul(im.Upper()).Quo(a)
}

// stirlingSum sets z, which is not w, to the sum over k in the series of order j,
// to about 2^−prec.
func stirlingSum[T ball.Number[T]](c *ball.Context, z, w T, j, prec int) T {
	if re, _ := w.Parts(); re.Sign() <= 0 || re.Lower().Exp() < 0 {
		return z.SetIndeterminate()
	}
	// Merely counting the terms can take seconds. Each gains under 2·(gain + 3) bits,
	// which gives a least number of coefficients to refuse first.
	gain := w.Lower().Log2()
	if prec > tableBits && !bernoulli.Fits(job.Of(c), int(float64(prec)/(2*(gain+3+stirlingSplitDepth)))) {
		return z.SetIndeterminate()
	}
	defer c.Release(c.Mark())
	end, size, imaginary := stirlingLength(w, j, prec)
	split := end
	if prec >= stirlingSplitBits && (onRealAxis(w) || height(w).Exp() > -8) {
		split = stirlingSplit(end, gain, prec)
	}
	coef, ok := newCoefficients(c, split-1, prec)
	if !ok {
		return z.SetIndeterminate()
	}
	if !onRealAxis(w) {
		gain -= 0.25 // a complex product can widen a ball by √2
	}
	inverse := ball.Temp[T](c).Inv(c, w, prec)
	u, room := ball.Temp[T](c).Mul(c, inverse, inverse, prec), c.Real()
	z.SetInt64(0)
	for k := split - 1; k > 0; k-- {
		if prec > tableBits && job.Of(c).Stopped() {
			return z.SetIndeterminate()
		}
		wp := tapered(prec+4, coef.log2(k)-float64(2*k-1)*gain)
		a := coef.at(c, room, k, wp)
		if j == 1 {
			a = room.MulInt64(c, a, int64(2*k-1), wp)
		}
		z.Mul(c, z, u, wp).AddReal(c, z, a, wp)
	}
	if j == 1 {
		inverse = u
	}
	if z.Mul(c, z, inverse, prec); split < end {
		z.Add(c, z, stirlingTail(c, u, w, j, split, end, prec), prec)
	}
	return addRemainder(z, size, imaginary)
}

// tapered returns the precision for a term near 2^size, in a sum wanted to 2^−prec.
func tapered(prec int, size float64) int { return int(max(slopeBits, float64(prec)+min(size, 0))) }

// stirlingSplit returns the first k ≤ end whose term needs so few bits that
// ζ(2k) is a short sum, for |w| near 2^gain.
func stirlingSplit(end int, gain float64, prec int) int {
	size := 0.0
	for k := 1; k < end; k++ {
		if float64(prec)+size < 2*float64(k)*stirlingSplitDepth {
			return k
		}
		size += 2 * (math.Log2(float64(k)/math.Pi) - gain)
	}
	return end
}

// stirlingTail sets z, which is not w, to the terms from m up to end.
//
// As B(2k) = −2·(2k)!·ζ(2k)/(−4π²)^k, term k is the sum over i ≥ 1 of
//
//	−2·w^(1−j)·(2k − 2 + j)!·(x/i²)^k, where x = −1/(2πw)²,
//
// and for each i the sum over k is hypergeometric (Johansson, "Arbitrary-precision
// computation of the gamma function", 2021). Up to end its terms fall in size,
// by stirlingLength's choice, so any run of them is at most its length times the first.
func stirlingTail[T ball.Number[T]](c *ball.Context, z, w T, j, m, end, prec int) T {
	defer c.Release(c.Mark())
	logFactorial, _ := math.Lgamma(float64(2*m + j))
	spare := bits.Len(uint(end))
	wp := tapered(prec+3*spare, logFactorial*math.Log2E-float64(2*m-1)*(w.Lower().Log2()+math.Log2(2*math.Pi)))
	x := ball.Temp[T](c).MulReal(c, w, elem.Pi(c, c.Real(), wp), wp)
	x.Mul(c, x, x, wp).Inv(c, x, wp).Mul2Exp(x, -2).Neg(x)
	power := c.Real()
	lead := ball.PowUint(c, ball.Temp[T](c), x, uint64(m), wp)
	lead.MulReal(c, lead, factorial(c, power, int64(2*m-2+j), wp), wp).Mul2Exp(lead, 1).Neg(lead)
	if j == 0 {
		lead.Mul(c, lead, w, wp)
	}

	length, sum := end-m, ball.Temp[T](c)
	tolerance := ball.Pow2(-int64(prec + spare)).Quo(lead.Upper())
	z.SetInt64(0)
	for i := int64(1); !job.Of(c).Stopped(); i++ {
		weight := count(1).Quo(ball.NewMagDown(uint64(i), 0)).Pow(uint64(2 * m))
		if weight.Less(tolerance) || float64(i) > math.Exp2(stirlingSplitDepth+1) {
			// The weights from here on add up to at most 1 + i times this one.
			z.AddError(weight.Mul(count(1 + int(i))).Mul(count(length)))
			break
		}
		ratio := series.Ratio(func(l int) (p, q int64) {
			top := int64(2*(m+l) - 2 + j)
			return top * (top - 1), i * i
		})
		n, omitted := ratio.Terms(x.Upper(), tolerance.Quo(weight), length)
		short := tapered(wp, weight.Log2())
		if series.Rectangular(c, sum, x, n, ratio, short); n < length {
			sum.AddError(omitted.Mul(count(length - n)))
		}
		ball.PowUint(c, power, power.SetInt64(i), uint64(2*m), short)
		z.Add(c, z, sum.QuoReal(c, sum, power, short), wp)
	}
	return z.Mul(c, z, lead, wp)
}
