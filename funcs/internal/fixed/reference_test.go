//go:build !(386 || arm || mips || mipsle)

package fixed

import (
	"math"
	"math/big"
)

// The tests' reference is Taylor's series on big.Int after halving the
// argument. It uses no table and no constant.

func float(prec int) *big.Float { return new(big.Float).SetPrec(uint(prec)) }

// taylor returns e^x in re, or the parts of e^(ix), within 2^-prec: relative
// for the first and absolute for the second.
func taylor(x *big.Float, prec int, imaginary bool) (re, im *big.Float) {
	halvings := max(x.MantExp(nil)+int(math.Sqrt(float64(prec))), 0)
	point := uint(prec + halvings + 64)
	h, _ := new(big.Float).SetMantExp(x, int(point)-halvings).Int(nil)
	var parts [4]big.Int
	term, k := new(big.Int).Lsh(big.NewInt(1), point), new(big.Int)
	for i := int64(0); term.BitLen() > 1; i++ {
		parts[i%4].Add(&parts[i%4], term)
		term.Quo(term.Rsh(term.Mul(term, h), point), k.SetInt64(i+1))
	}
	scaled := func(n *big.Int) *big.Float {
		f := float(int(point)).SetInt(n)
		return f.SetMantExp(f, -int(point))
	}
	if !imaginary {
		re = scaled(term.Add(term.Add(&parts[0], &parts[1]), k.Add(&parts[2], &parts[3])))
		for range halvings {
			re.Mul(re, re)
		}
		return re, nil
	}
	c, s := parts[0].Sub(&parts[0], &parts[2]), parts[1].Sub(&parts[1], &parts[3])
	for range halvings {
		term.Mul(k.Add(c, s), term.Sub(c, s))
		s.Rsh(s.Mul(s, c), point-1)
		c.Rsh(term, point)
	}
	return scaled(c), scaled(s)
}

// logMiss returns log x - y, to first order, within 2^-prec.
func logMiss(x, y *big.Float, prec int) *big.Float {
	e, _ := taylor(y, prec, false)
	return e.Sub(e.Quo(x, e), big.NewFloat(1))
}

// angleMiss returns the angle of (x, y) less the given one, to second order,
// within 2^-prec. It is infinite if they are a right angle or more apart.
func angleMiss(y, x, angle *big.Float, prec int) *big.Float {
	c, s := taylor(angle, prec, true)
	product := func(a, b *big.Float) *big.Float { return float(prec+64).Mul(a, b) }
	along, across := product(x, c), product(y, c)
	if along.Add(along, product(y, s)).Sign() <= 0 {
		return along.SetInf(false)
	}
	return across.Quo(across.Sub(across, product(x, s)), along)
}

// scaled returns w·2^exp.
func scaled(w []Word, exp int) *big.Float {
	f := float(64*len(w) + 64).SetInt(new(big.Int).SetBits(w))
	return f.SetMantExp(f, exp)
}

func fraction(w []Word) *big.Float { return scaled(w, -64*len(w)) }

func pow2(e int) *big.Float { return scaled([]Word{1}, e) }

// plus returns x + y exactly.
func plus(x, y *big.Float) *big.Float {
	gap := x.MantExp(nil) - y.MantExp(nil)
	return float(int(x.MinPrec()+y.MinPrec())+max(gap, -gap)+2).Add(x, y)
}

func minus(x *big.Float) *big.Float { return new(big.Float).Neg(x) }

func number(x *big.Float) *Number {
	mant := new(big.Float)
	exp := x.MantExp(mant)
	n, _ := mant.SetMantExp(mant, 64*words(int(x.MinPrec()))).Int(nil)
	return &Number{Mant: n.Bits(), Exp: int64(exp), Neg: x.Signbit()}
}

func (r *Result) mid() *big.Float {
	if r.Neg {
		return minus(scaled(r.Words, int(r.Exp)))
	}
	return scaled(r.Words, int(r.Exp))
}
