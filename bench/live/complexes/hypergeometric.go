package complexes

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// Hypergeometric returns the special functions that are built on series, each
// with Arb as its reference.
func Hypergeometric() []Function {
	// The last kind straddles the change to an asymptotic series in w = x^power.
	plane := func(scale, power float64) []kind {
		ring := reaching(scale, power)
		return []kind{ordinary, nonzero(onAxis), besideAxis, nearSimple, nearZero, simple, nonzero(diagonal), unitCircle, ring, ring, ring}
	}
	unary := func(name string, f reference, kinds []kind) Function { return Function{name, f, domain{kinds: kinds}} }
	binary := func(name string, f arb.ComplexFunc, parameter kind, scale float64) Function {
		var kinds []kind
		for _, k := range plane(scale, 1) {
			kinds = append(kinds, both(parameter, k))
		}
		return Function{name, conjugated{f: f, poles: name == "GammaLower"}, domain{kinds: append(kinds, alike)}}
	}
	anyOrder := either(order, order, ordinary, func(d *draw) []*big.Float { return append(order(d)[:1], d.simple()) })
	return []Function{
		unary("Erf", conjugated{f: arb.ComplexErf, odd: true}, plane(1, 0.5)),
		unary("Erfc", conjugated{f: arb.ComplexErfc, falls: true}, plane(1, 0.5)),
		unary("Erfi", conjugated{f: arb.ComplexErfi, odd: true}, plane(1, 0.5)),
		unary("Ei", conjugated{f: arb.ComplexEi}, plane(1, 1)),
		unary("Li2", conjugated{f: arb.ComplexLi2}, append(plane(0.02, 1), huge)),
		unary("AiryAi", conjugated{f: arb.ComplexAiryAi}, plane(0.75, 2.0/3)),
		unary("AiryBi", conjugated{f: arb.ComplexAiryBi}, plane(0.75, 2.0/3)),
		binary("BesselJ", arb.ComplexBesselJ, order, 0.5), binary("BesselY", arb.ComplexBesselY, order, 0.5),
		binary("BesselI", arb.ComplexBesselI, order, 0.5), binary("BesselK", arb.ComplexBesselK, order, 0.5),
		binary("GammaUpper", arb.ComplexGammaUpper, anyOrder, 1), binary("GammaLower", arb.ComplexGammaLower, anyOrder, 1),
	}
}

// conjugated gives Arb a negative zero, by conjugating into the upper half-plane
// of the last argument. An exact zero part is +0 there, but for these exceptions.
type conjugated struct {
	f     arb.ComplexFunc
	odd   bool // a zero real part has the sign of the argument's
	falls bool // a zero imaginary part is −0
	poles bool // a first argument of 0 or a negative integer is outside the domain
}

func (r conjugated) Round(prec uint, mode big.RoundingMode, args ...*big.Float) ([]vectors.Result, error) {
	if r.poles && args[1].Sign() == 0 && args[0].IsInt() && args[0].Sign() <= 0 {
		return nil, lastdigit.ErrDomain
	}
	last := len(args) - 1
	if args[last].Signbit() {
		mirror := make([]*big.Float, len(args))
		for i, x := range args {
			if mirror[i] = x; i%2 == 1 {
				mirror[i] = new(big.Float).Neg(x)
			}
		}
		return r.mirrored(prec, mode, mirror)
	}
	parts, err := r.f.Round(prec, mode, args...)
	if err != nil {
		return nil, err
	}
	for i, negative := range []bool{r.odd && args[0].Signbit(), r.falls} {
		if p := parts[i]; negative && p.Value.Sign() == 0 && p.Acc == big.Exact {
			p.Value.Neg(p.Value)
		}
	}
	return parts, nil
}

// mirrored returns the conjugate of the value at args.
func (r conjugated) mirrored(prec uint, mode big.RoundingMode, args []*big.Float) ([]vectors.Result, error) {
	parts, err := r.Round(prec, mode, args...)
	if err == nil && mode >= big.ToNegativeInf {
		var opposite []vectors.Result
		if opposite, err = r.Round(prec, big.ToNegativeInf+big.ToPositiveInf-mode, args...); err == nil {
			parts[1] = opposite[1]
		}
	}
	if err != nil {
		return nil, err
	}
	parts[1] = vectors.Result{Value: new(big.Float).Neg(parts[1].Value), Acc: -parts[1].Acc}
	return parts, nil
}

func nonzero(k kind) kind {
	return func(d *draw) []*big.Float {
		for {
			if x := k(d); x[0].Sign() != 0 || x[1].Sign() != 0 {
				return x
			}
		}
	}
}

// order is real: an integer, a half-integer, a hair from either, or anything.
func order(d *draw) []*big.Float {
	half := big.NewFloat(float64(d.Between(-13, 13)) / 2)
	nu := sample.Pick(d.Source, half, half, big.NewFloat(float64(d.Between(-3, 3))), exact().Add(half, d.far(-1)), d.ordinary())
	return []*big.Float{nu, new(big.Float)}
}

// polar returns a number of the given size, on or beside an axis or anywhere.
func (d *draw) polar(size float64) []*big.Float {
	if d.IntN(3) == 0 {
		return d.pair(d.signed(d.Uniform(d.prec+10, size, 1.01*size)), sample.Pick(d.Source, d.zero, d.tiny, d.ordinary)())
	}
	sin, cos := math.Sincos(sample.Pick(d.Source, 2*math.Pi*d.Float64(), math.Pi/6*float64(d.IntN(12))))
	return []*big.Float{big.NewFloat(size * cos), big.NewFloat(size * sin)}
}

// reaching returns |x| around (scale·prec·log 2)^power.
func reaching(scale, power float64) kind {
	return func(d *draw) []*big.Float {
		return d.polar(math.Pow(scale*math.Ln2*float64(d.prec+10)*math.Exp2(3*d.Float64()-1), power))
	}
}

// alike returns a real order, and an argument of about its size.
func alike(d *draw) []*big.Float {
	nu := float64(d.Spread(8, 1200)) / 4
	return append([]*big.Float{d.signed(big.NewFloat(nu)), new(big.Float)}, d.polar(nu*math.Exp2(4*d.Float64()-2))...)
}
