package reals

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// Hypergeometric returns the real special functions that are built on series.
// They are drawn like the elementary ones.
func Hypergeometric() []Function {
	// Each asymptotic series takes over where its least term, e^−w, reaches the last bit.
	erfSwitch, airySwitch := reaching(1, 0.5), reaching(0.75, 2.0/3)
	small := func(limit int) func(args []*big.Float) bool {
		return func(args []*big.Float) bool { return args[0].IsInf() || args[0].MantExp(nil) <= limit }
	}
	ai := choice{mpfr.AiryAi, arb.AiryAi, small(4)}
	return []Function{
		ofOne("Erf", mpfr.Erf, 5, extreme, erfSwitch, reaching(0.5, 0.5), reaching(0.1, 0.5)),
		ofOne("Erfc", choice{arb.Erfc, mpfr.Erfc, middling}, 5, extreme, erfSwitch, reaching(0.5, 0.5), within(38570, 38590)),
		ofOne("Erfi", arb.Erfi, 5, nearExtreme, erfSwitch, within(38570, 38590)),
		ofOne("Ei", choice{mpfr.Ei, arb.Ei, small(6)}, 20, nearExtreme, reaching(1, 1), zeroOf(arb.Ei, within(0.37, 0.38)), multiple(ln2, rangeEnd)),
		ofOne("Li2", choice{arb.Li2, mpfr.Li2, middling}, 3, extreme, zeroOf(arb.Li2, within(12.5, 12.7)), within(0.39, 0.52), beside(one)),
		ofOne("AiryAi", ai, 12, nearExtreme, airySwitch, zeroOf(arb.AiryAi, within(-90, -2))),
		ofOne("AiryBi", arb.AiryBi, 12, nearExtreme, airySwitch, zeroOf(arb.AiryBi, within(-90, -1))),
		bessel("BesselJ", choice{mpfr.BesselJ, arb.BesselJ, quickOrder}, true, of(one, signed(extremelyTiny))),
		bessel("BesselY", choice{mpfr.BesselY, arb.BesselY, quickOrder}, true),
		bessel("BesselI", arb.BesselI, false, of(signed(fewWhole), signed(within(0, 300)))),
		bessel("BesselK", arb.BesselK, false),
		incomplete("GammaUpper", choice{mpfr.GammaUpper, arb.GammaUpper, quickIncomplete}),
		incomplete("GammaLower", choice{lowerAtPole{}, arb.GammaLower, func(args []*big.Float) bool {
			return args[0].IsInt() && args[0].Sign() <= 0
		}}),
	}
}

// lowerAtPole is the lower incomplete gamma function at a pole of Γ(a), where it
// shares the special values of that.
type lowerAtPole struct{}

func (lowerAtPole) Round(prec uint, mode big.RoundingMode, args ...*big.Float) (vectors.Result, error) {
	return mpfr.GammaUpper.Round(prec, mode, args[0], new(big.Float))
}

// A choice asks its first reference where a rule allows, and else its second.
// MPFR is preferred wherever it has the function and is quick.
type choice struct {
	first, second reference
	useFirst      func(args []*big.Float) bool
}

func (c choice) Round(prec uint, mode big.RoundingMode, args ...*big.Float) (vectors.Result, error) {
	if c.useFirst(args) {
		return c.first.Round(prec, mode, args...)
	}
	return c.second.Round(prec, mode, args...)
}

// middling picks positive arguments for which MPFR's erfc or li2 may take seconds.
func middling(args []*big.Float) bool {
	x := args[0]
	return x.Sign() > 0 && !x.IsInf() && x.MantExp(nil) >= 0 && (x.MinPrec() > 200 || x.MantExp(nil) > 4) && x.MantExp(nil) < 16
}

func quickOrder(args []*big.Float) bool {
	nu, x := args[0], args[1]
	return nu.IsInt() && nu.MantExp(nil) < 6 && (x.MantExp(nil) < 7 || !regular(x))
}

func quickIncomplete(args []*big.Float) bool {
	a, x := args[0], args[1]
	moderate := func(x *big.Float) bool { return x.MantExp(nil) > -8 && x.MantExp(nil) < 5 && x.MinPrec() < 200 }
	return !regular(x) || x.Sign() < 0 || a.IsInf() || moderate(a) && moderate(x)
}

// ofOne returns a function of one argument, whose own numbers get either sign.
func ofOne(name string, r reference, width float64, far number, own ...number) Function {
	ordinary := of(within(-width, width))
	kinds := []kind{ordinary, hard(ordinary, 0)}
	for _, n := range append(own, wide, tiny, far, either(large, short), within(0, 20*width)) {
		kinds = append(kinds, of(signed(n)))
	}
	f := Function{Name: name, Arity: 1, reference: r, ordinary: ordinary, kinds: kinds, specials: [][]*big.Float{floats(1, 2, 0.5)}}
	if _, onlyArb := r.(arb.Func); !onlyArb {
		f.specials[0] = specialValues()
	}
	return f
}

func bessel(name string, r reference, oscillates bool, kinds ...kind) Function {
	ordinary, far := of(order, within(0, 30)), number(wide)
	kinds = append(kinds, ordinary, hard(of(fewWhole, within(0, 30)), 1), of(order, reaching(0.5, 1)), of(order, tiny),
		of(signed(fewWhole), shortTiny), of(order, within(0, 2000)), alike(1200), of(signed(within(0, 300)), within(0, 40)))
	f := Function{Name: name, Arity: 2, reference: r, ordinary: ordinary, specials: [][]*big.Float{floats(1, 2.5), {integer(1)}}}
	if oscillates {
		far, f.specials = either(wide, large), [][]*big.Float{floats(0, 1, 2, 3), specialValues()}
		kinds = append(kinds, atZero(r, of(either(fewWhole, within(-5, 5)), within(8, 200))))
	}
	kinds = append(kinds, of(order, far))
	f.kinds = kinds
	return f
}

func incomplete(name string, r reference) Function {
	a := number(order)
	ordinary, specials := of(a, within(0, 30)), floats(0.5, 1.5)
	f := Function{Name: name, Arity: 2, reference: r, ordinary: ordinary, specials: [][]*big.Float{specials, {integer(1), integer(3)}}}
	if name == "GammaUpper" {
		f.specials = [][]*big.Float{specialValues(), specialValues()}
	}
	f.kinds = []kind{
		ordinary, hard(of(within(-9, 9), within(0, 9)), 1), of(a, reaching(1, 1)), rooted(of(a, tiny)), rooted(of(a, shortTiny)), of(a, within(0, 2000)),
		alike(2000), of(within(-300, 300), within(0, 40)), of(signed(fractional), wide),
	}
	if name == "GammaUpper" {
		f.kinds = append(f.kinds, of(func(d *draw) *big.Float { return integer(-d.Spread(1, 500)) }, within(0, 600)))
	}
	return f
}

// rooted moves a tiny x to about its a-th root, since Γ(a, x) is within x^a of Γ(a).
func rooted(k kind) kind {
	return func(d *draw) []*big.Float {
		args := k(d)
		if a, _ := args[0].Int64(); a > 1 {
			args[1] = withExponent(args[1], args[1].MantExp(nil)/int(a))
		}
		return args
	}
}

func fewWhole(d *draw) *big.Float { return integer(d.Spread(1, 12) - 1) }

// fractional keeps the lower incomplete gamma function of a huge x off the exact
// Γ(n), from which Arb cannot tell it.
func fractional(d *draw) *big.Float { return d.Float(uint(d.Between(8, 80)), d.Between(-2, 5)) }

// order is an integer, a half-integer, a hair from either, or anything.
func order(d *draw) *big.Float {
	half := func(d *draw) *big.Float { return scaled(integer(d.Spread(1, 60)), -1) }
	return signed(either(fewWhole, half, half, beside(half), short, within(0, 12), tiny))(d)
}

// alike returns an order, and an argument of about its size.
func alike(largest int) kind {
	return func(d *draw) []*big.Float {
		n := float64(d.Spread(5, largest))
		nu := sample.Pick(d.Source, big.NewFloat(n), big.NewFloat(n+0.25), d.Uniform(53, n, n+1))
		spread := sample.Pick(d.Source, 1.01, 1.2, 3)
		return []*big.Float{d.signed(nu), within(n/spread, n*spread)(d)}
	}
}

// reaching returns x near (scale·prec·log 2)^power.
func reaching(scale, power float64) number {
	return func(d *draw) *big.Float {
		w := scale * math.Ln2 * float64(d.prec)
		return within(math.Pow(0.95*w, power), math.Pow(1.05*w+30*scale, power))(d)
	}
}

// shortTiny makes the leading term of a series at 0 exact.
func shortTiny(d *draw) *big.Float {
	return scaled(integer(sample.Pick(d.Source, 1, 1, 3, 9)), -4-d.depth())
}

func extremelyTiny(d *draw) *big.Float { return d.at(-d.Spread(1000, big.MaxExp)) }

// nearExtreme is as far out as Arb is quick.
func nearExtreme(d *draw) *big.Float {
	return sample.Pick(d.Source, extremelyTiny(d), d.at(d.Spread(10, 2000)))
}

// atZero moves the last argument of start to beside a zero of the function.
func atZero(r reference, start kind) kind {
	return func(d *draw) []*big.Float {
		args := start(d)
		last, length := len(args)-1, uint(d.Spread(20, 500))
		f := func(x *big.Float) *big.Float {
			args[last] = x
			return value(r, 64+length, args...)
		}
		x := new(big.Float).SetPrec(length + 64).Set(args[last])
		old := new(big.Float).Sub(x, scaled(x, -12))
		for oldY, i := f(old), 0; i < 24; i++ {
			y := f(x)
			if !regular(y) || !regular(oldY) || y.Cmp(oldY) == 0 {
				break
			}
			step := new(big.Float).Sub(x, old)
			step.Mul(step, y).Quo(step, new(big.Float).Sub(y, oldY))
			if !regular(step) || step.MantExp(nil) >= x.MantExp(nil)-1 || step.MantExp(nil) < -int(length) {
				break
			}
			old, oldY, x = x, y, step.Sub(x, step)
		}
		args[last] = x.SetPrec(length)
		return args
	}
}

func zeroOf(r reference, start number) number {
	return func(d *draw) *big.Float { return atZero(r, of(start))(d)[0] }
}
