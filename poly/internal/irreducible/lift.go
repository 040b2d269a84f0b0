package irreducible

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/exact/modpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A ring is the integers modulo a prime power.
type ring struct {
	job     *job.Job
	modulus *big.Int
}

// reducer returns a function that brings a number, in place, to at most half the
// modulus in magnitude. It serves as a digit function for monic divisors.
func (r ring) reducer() func(*big.Int) bool {
	quotient, half := new(big.Int), new(big.Int).Rsh(r.modulus, 1)
	return func(c *big.Int) bool {
		r.job.QuoRem(quotient, c, c, r.modulus)
		switch {
		case c.CmpAbs(half) <= 0:
		case c.Sign() > 0:
			c.Sub(c, r.modulus)
		default:
			c.Add(c, r.modulus)
		}
		return true
	}
}

func (r ring) reduce(a intpoly.Poly) intpoly.Poly {
	reduce := r.reducer()
	return a.Map(func(z, c *big.Int, _ int) { reduce(z.Set(c)) })
}

func (r ring) mul(a, b intpoly.Poly) intpoly.Poly { return r.reduce(intpoly.Mul(r.job, a, b)) }

func (r ring) quoRem(a, monic intpoly.Poly) (quo, rem intpoly.Poly) {
	quo, rem, _ = intpoly.LongDivide(r.job, a, monic, r.reducer())
	return quo, r.reduce(rem)
}

func (r ring) rem(a, monic intpoly.Poly) intpoly.Poly {
	_, rem := r.quoRem(a, monic)
	return rem
}

// A local is a monic factor g of f modulo a prime power.
type local struct {
	factor intpoly.Poly
	// inverse is 1/(f/g) modulo g and at least the square root of the modulus.
	inverse intpoly.Poly
}

// A lifting is a factorisation of f modulo prime^exponent.
type lifting struct {
	ring
	f        intpoly.Poly
	prime    uint64
	exponent int
	locals   []local
}

func newLifting(j *job.Job, f intpoly.Poly, field modpoly.Field, images []modpoly.Poly) *lifting {
	l := &lifting{ring: ring{j, new(big.Int).SetUint64(field.P)}, f: f, prime: field.P, exponent: 1}
	image := field.Image(f)
	for _, g := range images {
		cofactor, _ := field.QuoRem(image, g)
		l.locals = append(l.locals, local{toIntegers(g), toIntegers(field.InverseMod(cofactor, g))})
	}
	return l
}

func toIntegers(a modpoly.Poly) intpoly.Poly {
	return intpoly.Make(len(a)).Map(func(z, _ *big.Int, i int) { z.SetUint64(a[i]) })
}

// liftPast raises the modulus above 2^bits.
func (l *lifting) liftPast(bits int) {
	if intpoly.Fits(l.job, len(l.f), 2*float64(bits)) {
		l.liftTo(int(float64(bits+1)/math.Log2(float64(l.prime))) + 1)
	}
}

// liftTo lifts each factor on its own by Newton's iteration: if f = q·g + r with
// r ≡ 0 modulo m, then g + (r/q mod g) divides f modulo m².
func (l *lifting) liftTo(exponent int) {
	if exponent <= l.exponent {
		return
	}
	l.liftTo((exponent + 1) / 2)
	j, low := l.job, l.ring
	high := ring{j, j.Pow(new(big.Int), new(big.Int).SetUint64(l.prime), uint64(exponent))}
	if j.Failed() {
		return
	}
	f := high.reduce(l.f)
	j.Pool().For(len(l.locals), func(i int) {
		g, inverse := l.locals[i].factor, l.locals[i].inverse
		quo, rem := high.quoRem(f, g)
		if l.exponent > 1 {
			unit := low.rem(intpoly.Mul(j, inverse, low.rem(quo, g)), g)
			inverse = low.rem(intpoly.Mul(j, inverse, intpoly.Sub(intpoly.Of(2), unit)), g)
		}
		step := low.rem(intpoly.Mul(j, intpoly.Shrink(j, rem, low.modulus), inverse), g)
		l.locals[i] = local{high.reduce(intpoly.Add(g, intpoly.Scale(j, step, low.modulus))), inverse}
	})
	l.ring, l.exponent = high, exponent
}
