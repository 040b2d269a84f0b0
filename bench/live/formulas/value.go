package formulas

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
)

const (
	// referenceBits is Arb's precision. No result is asked for to as many as half of them.
	referenceBits = 1024
	// mostBits bounds exponents and the lengths of fractions, so that the reference stays quick.
	mostBits = 6000
)

type state int

const (
	finite    state = iota
	undefined       // at a pole, or outside a domain
	unknown         // to the reference
)

// A value is a complex number in a box. A part that is known to be rational is there exactly too.
type value struct {
	state state
	box   arb.Box
	exact [2]*big.Rat
}

func exactly(re, im *big.Rat) value {
	var v value
	for i, x := range [...]*big.Rat{re, im} {
		if x.Num().BitLen()+x.Denom().BitLen() > 2*mostBits {
			return value{state: unknown}
		}
		mid, rad := new(big.Float).SetPrec(referenceBits).SetRat(x), new(big.Float)
		if mid.Acc() != big.Exact {
			rad.SetMantExp(big.NewFloat(1), mid.MantExp(nil)-referenceBits)
		}
		v.box[i], v.exact[i] = arb.Interval{Mid: mid, Rad: rad}, x
	}
	return v
}

func rational(x *big.Rat) value { return exactly(x, new(big.Rat)) }
func integer(n int) value       { return rational(big.NewRat(int64(n), 1)) }

func enclosed(box arb.Box) value {
	v := value{box: box}
	for i, x := range box {
		if x.Rad.IsInf() || max(x.Mid.MantExp(nil), -x.Mid.MantExp(nil), x.Rad.MantExp(nil), -x.Rad.MantExp(nil)) > mostBits {
			return value{state: unknown}
		}
		if x.Rad.Sign() == 0 {
			v.exact[i], _ = x.Mid.Rat(nil)
		}
	}
	return v
}

// bounds returns the ends of part i.
func (v value) bounds(i int) (lo, hi *big.Rat) {
	if v.exact[i] != nil {
		return v.exact[i], v.exact[i]
	}
	mid, _ := v.box[i].Mid.Rat(nil)
	rad, _ := v.box[i].Rad.Rat(nil)
	return new(big.Rat).Sub(mid, rad), mid.Add(mid, rad)
}

// sign returns the sign of part i, or 0 if that is not known.
func (v value) sign(i int) int {
	if x := v.box[i]; new(big.Float).Abs(x.Mid).Cmp(x.Rad) > 0 {
		return x.Mid.Sign()
	}
	return 0
}

func (v value) isZeroPart(i int) bool { return v.exact[i] != nil && v.exact[i].Sign() == 0 }
func (v value) isReal() bool          { return v.isZeroPart(1) }
func (v value) isZero() bool          { return v.isZeroPart(0) && v.isZeroPart(1) }
func (v value) isNonzero() bool       { return v.sign(0) != 0 || v.sign(1) != 0 }
func (v value) isExact() bool         { return v.exact[0] != nil && v.exact[1] != nil }

// small returns v if it is a small integer.
func (v value) small() (n int, ok bool) {
	if x := v.exact[0]; v.isReal() && x != nil && x.IsInt() && x.Num().BitLen() < 12 {
		return int(x.Num().Int64()), true
	}
	return 0, false
}

// part returns part i as a real number.
func (v value) part(i int) value {
	z := integer(0)
	z.box[0], z.exact[0] = v.box[i], v.exact[i]
	return z
}

// negated returns v with part i negated.
func (v value) negated(i int) value {
	if v.box[i].Mid = new(big.Float).Neg(v.box[i].Mid); v.exact[i] != nil {
		v.exact[i] = new(big.Rat).Neg(v.exact[i])
	}
	return v
}

// asReal returns the state of a function that takes only real arguments.
func (v value) asReal() state {
	switch {
	case v.state != finite || v.isReal():
		return v.state
	case v.sign(1) != 0:
		return undefined
	}
	return unknown
}

func (v value) overlaps(w value) bool {
	for i := range 2 {
		lo, hi := v.bounds(i)
		if otherLo, otherHi := w.bounds(i); lo.Cmp(otherHi) > 0 || hi.Cmp(otherLo) < 0 {
			return false
		}
	}
	return true
}

// arithmetic is one of the four operations on Gaussian rationals.
func arithmetic(operator string, x, y [2]*big.Rat) value {
	add := func(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }
	sub := func(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
	mul := func(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
	switch operator {
	case "+":
		return exactly(add(x[0], y[0]), add(x[1], y[1]))
	case "-":
		return exactly(sub(x[0], y[0]), sub(x[1], y[1]))
	case "/":
		norm := add(mul(y[0], y[0]), mul(y[1], y[1]))
		norm.Inv(norm)
		y = [2]*big.Rat{mul(y[0], norm), mul(y[1], new(big.Rat).Neg(norm))}
	}
	return exactly(sub(mul(x[0], y[0]), mul(x[1], y[1])), add(mul(x[0], y[1]), mul(x[1], y[0])))
}
