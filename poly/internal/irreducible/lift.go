package irreducible

import (
	"math"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/exact/modpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A lifting is a factorisation of f modulo a power of the base's modulus.
type lifting struct {
	ring
	f      intpoly.Poly
	base   modpoly.Lifting
	locals []intpoly.Poly // monic
}

// lift raises all the monic factors of f modulo a prime to a modulus above 2^bits.
func lift(j *job.Job, f intpoly.Poly, field modpoly.Field, images []modpoly.Poly, bits int) (ring, []intpoly.Poly) {
	if !intpoly.Fits(j, len(f), 2*float64(bits)) {
		return newRing(j, big.NewInt(1)), nil
	}
	l := newLifting(j, f, field.Lift(f, images))
	exponent := int(float64(bits+1)/math.Log2(float64(l.base.Modulus()))) + 1
	if exponent <= leastSteps+stepsPerDegree*min(f.Degree()/len(images), reciprocalFromDegree/2) {
		l.stepTo(exponent)
	} else {
		l.doubleTo(exponent, toIntegers(l.base.Inverses))
	}
	return l.ring, l.locals
}

func newLifting(j *job.Job, f intpoly.Poly, base modpoly.Lifting) *lifting {
	return &lifting{newRing(j, new(big.Int).SetUint64(base.Modulus())), f, base, toIntegers(base.Factors)}
}

func toIntegers(images []modpoly.Poly) []intpoly.Poly {
	polys := make([]intpoly.Poly, len(images))
	for k, a := range images {
		polys[k] = intpoly.Make(len(a)).Map(func(z, _ *big.Int, i int) { z.SetUint64(a[i]) })
	}
	return polys
}

// stepTo gains one power of the base's modulus at a time. Only the product of
// the locals takes long numbers, but the work is quadratic in the exponent.
func (l *lifting) stepTo(exponent int) {
	j, base := l.job, l.modulus
	var term big.Int
	for range exponent - 1 {
		low := l.modulus
		l.ring = newRing(j, j.Mul(new(big.Int), low, base))
		excess := intpoly.Shrink(j, intpoly.Sub(l.f, intpoly.Scale(j, l.product(l.locals), l.f.Lead())), low)
		if j.Stopped() {
			return
		}
		// Nothing else holds the locals' coefficients yet, so they may change.
		for k, correction := range l.base.Corrections(excess) {
			for i, digit := range correction {
				l.locals[k][i].Add(l.locals[k][i], j.Mul(&term, term.SetUint64(digit), low))
			}
		}
	}
}

// doubleTo goes on with the iteration of modpoly's Lift, from exponent one. It
// leaves the inverses right modulo at least the square root of the modulus.
func (l *lifting) doubleTo(exponent int, inverses []intpoly.Poly) {
	if exponent == 1 {
		return
	}
	l.doubleTo((exponent+1)/2, inverses)
	j, low := l.job, l.ring
	high := newRing(j, j.Pow(new(big.Int), new(big.Int).SetUint64(l.base.Modulus()), uint64(exponent)))
	if j.Failed() {
		return
	}
	dividends := high.shortened(high.reduce(l.f), l.locals)
	j.Pool().For(len(l.locals), func(i int) {
		high, low := high.fork(), low.fork()
		byHigh := high.divisor(l.locals[i])
		quo, rem := byHigh.quoRem(dividends[i])
		byLow := byHigh.modulo(low)
		if exponent > 2 {
			unit := byLow.mulMod(inverses[i], byLow.rem(quo))
			inverses[i] = byLow.mulMod(inverses[i], intpoly.Sub(intpoly.Of(2), unit))
		}
		step := byLow.mulMod(intpoly.Shrink(j, rem, low.modulus), inverses[i])
		l.locals[i] = high.reduce(intpoly.Add(l.locals[i], intpoly.Scale(j, step, low.modulus)))
	})
	l.ring = high
}

// shortened returns for each local g a polynomial congruent to f modulo g², which
// leaves the same remainder, and the same quotient modulo g. Groups of locals share one.
func (r ring) shortened(f intpoly.Poly, locals []intpoly.Poly) []intpoly.Poly {
	dividends, size := slices.Repeat([]intpoly.Poly{f}, len(locals)), int(math.Sqrt(float64(len(locals))))
	r.job.Pool().For(len(locals)/size, func(k int) {
		if group := locals[k*size : (k+1)*size]; size > 1 && degree(group)*groupShare <= f.Degree() {
			r := r.fork()
			product := r.product(group)
			if square := r.mul(product, product); !r.job.Failed() {
				copy(dividends[k*size:], slices.Repeat([]intpoly.Poly{r.divisor(square).rem(f)}, size))
			}
		}
	})
	return dividends
}
