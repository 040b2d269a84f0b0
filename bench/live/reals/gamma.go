package reals

import (
	"errors"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// Gamma returns the real gamma and zeta functions, and Lambert's W. They are drawn
// like the elementary ones.
func Gamma() []Function {
	half := func(d *draw) *big.Float { return scaled(integer(d.Spread(1, 700)), -1) }
	// The shift to Stirling's series, and the reach of the Taylor series and of products.
	switches := either(ofPrecision(0.1, 0.4), ofPrecision(1.8, 2.4))
	gamma := func(name string, r reference, own ...number) Function {
		return ofOne(name, r, 9, extreme, append(own, whole, half, beside(either(half, fewNatural)), switches, shortTiny)...)
	}
	zeta, digamma := whereQuick{mpfr.Zeta, arb.Zeta}, whereQuick{mpfr.Digamma, arb.Digamma}
	gammaFunction := gamma("Gamma", mpfr.Gamma, within(86181390, 86181420))
	gammaFunction.kinds = append(gammaFunction.kinds, exact(of(whole)))
	return []Function{
		gammaFunction,
		gamma("Lgamma", mpfr.Lgamma, beside(one), beside(two), zeroOf(mpfr.Lgamma, either(within(-2.48, -2.44), within(-3.96, -3.95), within(-4.04, -4.039)))),
		gamma("Digamma", digamma, zeroOf(arb.Digamma, either(within(1.4, 1.5), within(-0.55, -0.45), within(-5.7, -5.6)))),
		beta(half),
		ofOne("Zeta", zeta, 9, extreme, whole, fewNatural, half, beside(one), beside(fewNatural), ofPrecision(0.05, 0.4), ofPrecision(0.9, 1.5), shortTiny),
		lambertW("LambertW", 0, either(within(-0.36, 0), within(0, 20)), signed(tiny), signed(shortTiny), wide, large, extreme, negative(extremelyTiny)),
		lambertW("LambertWm1", -1, within(-0.36, 0), negative(tiny), negative(extremelyTiny), within(-0.4, -0.2), negative(within(0, 1e-9))),
	}
}

// whereQuick asks MPFR, except for the long cases on which it may take a second, and Arb does not.
type whereQuick struct{ mpfr, arb reference }

func (r whereQuick) Round(prec uint, mode big.RoundingMode, args ...*big.Float) (vectors.Result, error) {
	x := args[0]
	exp, length := x.MantExp(nil), x.MinPrec()
	exactOrFar := !regular(x) || exp < -2000 || exp > 12 && (x.Sign() > 0 || x.IsInt()) || x.IsInt() && (x.Sign() < 0 && prec < 300 || exp == 1 && x.Sign() > 0)
	if exactOrFar || prec <= 200 && exp <= 12 && (length <= 32 || length <= 200 && x.Sign() > 0) {
		return r.mpfr.Round(prec, mode, x)
	}
	result, err := r.arb.Round(prec, mode, x)
	if errors.Is(err, lastdigit.ErrUndecided) {
		return r.mpfr.Round(prec, mode, x)
	}
	return result, err
}

func two(*draw) *big.Float { return integer(2) }

func fewNatural(d *draw) *big.Float { return integer(d.Spread(1, 30)) }

func negative(n number) number { return func(d *draw) *big.Float { return new(big.Float).Neg(n(d)) } }

// ofPrecision returns between lo and hi times the working precision.
func ofPrecision(lo, hi float64) number {
	return func(d *draw) *big.Float { return within(lo*float64(d.prec+20), hi*float64(d.prec+20)+40)(d) }
}

func beta(half number) Function {
	// MPFR's beta is slow far out, and Arb's has no special values.
	r := choice{signedBeta{}, arb.Beta, func(args []*big.Float) bool {
		if x, y := args[0], args[1]; x.IsInt() && y.IsInt() && x.Sign()*y.Sign() < 0 && new(big.Float).Add(x, y).Cmp(integer(-1e9)) < 0 {
			return false // MPFR gives NaN
		}
		return slices.ContainsFunc(args, func(x *big.Float) bool { return !regular(x) || x.IsInt() && x.Sign() < 0 }) ||
			!slices.ContainsFunc(args, func(x *big.Float) bool { return x.MinPrec() > 64 || max(x.MantExp(nil), -x.MantExp(nil)) > 12 })
	}}
	some := within(-9, 9)
	ordinary := of(some, some)
	sumBesidePole := func(d *draw) []*big.Float {
		x := some(d)
		y := new(big.Float).SetPrec(x.Prec()+200).Sub(negative(fewWhole)(d), x)
		if regular(y) && d.IntN(2) == 0 {
			y = d.beside(y)
		}
		return []*big.Float{x, y}
	}
	shortLarge := func(d *draw) *big.Float { return scaled(integer(1), d.depth()) }
	kinds := []kind{
		ordinary, hard(ordinary, 0), sumBesidePole, exact(of(fewNatural, signed(either(half, whole)))), of(one, signed(either(wide, shortTiny, shortLarge))),
		of(whole, signed(either(within(0, 900), beside(whole)))), of(signed(either(tiny, shortTiny)), either(some, fewNatural, large, beside(one))),
		of(signed(either(tiny, shortTiny)), signed(either(tiny, shortTiny))), of(either(large, shortLarge), either(some, fewNatural, wide)),
		of(negative(shortLarge), fewNatural), of(wide, wide), of(signed(half), signed(half)), of(signed(beside(fewNatural)), some),
	}
	for i, k := range kinds {
		kinds[i] = eitherOrder(k)
	}
	specials := append(specialValues(), floats(1.5, 3)...)
	return Function{Name: "Beta", Arity: 2, reference: r, ordinary: ordinary, kinds: kinds, specials: [][]*big.Float{specials, specials}}
}

// signedBeta is MPFR's beta with two signs put right. MPFR 4.2.0 has B(−n, n) = 1/n
// for an odd n, and at +Inf it has the opposite of the sign that B(x, y) has for large x.
type signedBeta struct{}

func (signedBeta) Round(prec uint, mode big.RoundingMode, args ...*big.Float) (vectors.Result, error) {
	x, y := args[0], args[1]
	if x.Cmp(y) < 0 {
		x, y = y, x
	}
	if regular(x) && x.IsInt() && x.Cmp(new(big.Float).Neg(y)) == 0 && x.MantExp(nil) == int(x.MinPrec()) {
		return mpfr.Quo.Round(prec, mode, integer(1), y)
	}
	r, err := mpfr.Beta.Round(prec, mode, args...)
	if err == nil && x.IsInf() && r.Value.IsInf() {
		r.Value.SetInf(value(mpfr.Beta, 8, integer(1000), y).Signbit())
	}
	return r, err
}

func lambertW(name string, k int, ordinary number, own ...number) Function {
	kinds := []kind{of(ordinary), hard(of(ordinary), 0), of(multiple(minusInverseE, one)), of(within(-0.3679, -0.3674))}
	for _, n := range own {
		kinds = append(kinds, of(n))
	}
	return Function{Name: name, Arity: 1, reference: realBranch(k), ordinary: kinds[0], kinds: kinds, specials: [][]*big.Float{specialValues()}}
}

func minusInverseE(prec uint) *big.Float {
	return new(big.Float).Neg(value(mpfr.Exp, prec, integer(-1)))
}

// A realBranch is Arb's W, with its domain and its limits.
type realBranch int

func (k realBranch) Round(prec uint, mode big.RoundingMode, args ...*big.Float) (vectors.Result, error) {
	switch x := args[0]; {
	case x.Cmp(minusInverseE(x.MinPrec()+128)) < 0 || k < 0 && x.Sign() > 0:
		return vectors.Result{}, lastdigit.ErrDomain
	case k < 0 && x.Sign() == 0:
		return vectors.Result{Value: new(big.Float).SetInf(true)}, nil
	case k < 0:
		return arb.LambertWm1.Round(prec, mode, x)
	case !regular(x):
		return vectors.Result{Value: x}, nil
	case x.MantExp(nil) < -2*int(prec+x.MinPrec())-4000:
		// Arb cannot tell W = x − x² + … from x. This near 0, log(1 + x) rounds in the same way.
		return mpfr.Log1p.Round(prec, mode, x)
	}
	return arb.LambertW.Round(prec, mode, args...)
}
