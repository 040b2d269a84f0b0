package complexes

import (
	"math"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// Gamma returns the gamma and zeta functions and Lambert's W, each with Arb as its reference.
func Gamma() []Function {
	plane := []kind{ordinary, ordinary, onAxis, besideAxis, nearSimple, nearZero, simple, diagonal, parabola, unitCircle, reaching(0.5, 1), besidePole}
	wide := domain{append(slices.Clip(plane), huge), either(nearSimple, nearZero, nearZero, parabola), nil}
	gamma := func(name string, f arb.ComplexFunc, d domain) Function {
		return Function{name, restricted{conjugated{f: f}, isGammaPole}, d}
	}
	withHuge := wide
	withHuge.far = either(wide.far, wide.far, shortHuge)
	anyPoint, short := either(plane...), either(simple, nearSimple, nearZero)
	return []Function{
		gamma("Gamma", arb.ComplexGamma, wide), gamma("Lgamma", arb.ComplexLgamma, withHuge), gamma("Digamma", arb.ComplexDigamma, withHuge),
		{"Beta", restricted{arb.ComplexBeta, isBetaPole}, domain{kinds: []kind{
			both(ordinary, ordinary), both(anyPoint, anyPoint), both(anyPoint, smallInteger), both(simple, simple), both(huge, either(ordinary, simple)),
			both(nearZero, nearZero), both(nearZero, anyPoint), related, wholeSum,
		}, far: offBetaPoles(either(both(short, smallInteger), both(nearZero, either(nearZero, simple))))}},
		{"Zeta", restricted{conjugated{f: arb.ComplexZeta}, isOne}, domain{append(slices.Clip(plane), criticalStrip, besideZetaZero, reaching(2, 1)), wide.far, nil}},
		{"LambertW", restricted{branches{}, isLambertPole}, domain{kinds: []kind{
			both(branchIndex, anyPoint), both(branchIndex, anyPoint), both(branchIndex, huge), both(branchIndex, besideBranchPoint), both(branchIndex, besideRealBranch),
		}, far: both(branchIndex, withHuge.far)}},
	}
}

// restricted tells Arb, which has no errors, where the domain ends.
type restricted struct {
	reference
	outside func(args []*big.Float) bool
}

func (r restricted) Round(prec uint, mode big.RoundingMode, args ...*big.Float) ([]vectors.Result, error) {
	if r.outside(args) {
		return nil, lastdigit.ErrDomain
	}
	return r.reference.Round(prec, mode, args...)
}

func isGammaPole(x []*big.Float) bool { return x[1].Sign() == 0 && x[0].IsInt() && x[0].Sign() <= 0 }
func isOne(x []*big.Float) bool       { return x[1].Sign() == 0 && x[0].Cmp(big.NewFloat(1)) == 0 }

func isLambertPole(args []*big.Float) bool {
	return args[0].Sign() != 0 && args[2].Sign() == 0 && args[3].Sign() == 0
}

func isBetaPole(args []*big.Float) bool {
	x, y := args[:2], args[2:]
	if isGammaPole(y) {
		x, y = y, x
	}
	return isGammaPole(x) && (y[1].Sign() != 0 || !y[0].IsInt() || y[0].Sign() <= 0 || exact().Add(x[0], y[0]).Sign() > 0)
}

func offBetaPoles(k kind) kind {
	return func(d *draw) []*big.Float {
		args := k(d)
		for isBetaPole(args) {
			args = k(d)
		}
		return args
	}
}

// branches is Arb's W of (k, x), with the side of a cut from the sign of a zero.
type branches struct{}

func (branches) Round(prec uint, mode big.RoundingMode, args ...*big.Float) ([]vectors.Result, error) {
	k := args[0]
	if args[3].Signbit() {
		k = new(big.Float).Neg(k)
	}
	zero := args[2].Sign() == 0 && args[3].Sign() == 0
	if zero {
		k = args[2] // so that W(−0) is −0
	}
	return conjugated{f: arb.ComplexLambertW, odd: zero}.Round(prec, mode, k, args[1], args[2], args[3])
}

func branchIndex(d *draw) []*big.Float {
	return realNumber(float64(sample.Pick(d.Source, 0, 0, 0, 1, 1, -1, -1, d.Between(-4, 4), (2*d.IntN(2)-1)*d.Spread(1, 1<<62))))
}

func besideBranchPoint(d *draw) []*big.Float {
	inverseE, _ := mpfr.Exp.Round(uint(d.Spread(2, d.depth+2)), d.Mode(), big.NewFloat(-1))
	return []*big.Float{new(big.Float).Neg(inverseE.Value), sample.Pick(d.Source, d.zero, d.tiny, d.small)()}
}

func besideRealBranch(d *draw) []*big.Float {
	return []*big.Float{d.Uniform(d.prec+2, -0.5, 0.1), sample.Pick(d.Source, d.zero, d.tiny, d.small)()}
}

func (d *draw) small() *big.Float { return scaled(d.ordinary(), -d.Spread(1, d.depth+2)) }

func besidePole(d *draw) []*big.Float {
	n := big.NewFloat(float64(d.Between(-12, 3)))
	return []*big.Float{exact().Add(n, sample.Pick(d.Source, d.zero, d.tiny, d.small)()), sample.Pick(d.Source, d.tiny, d.small)()}
}

func criticalStrip(d *draw) []*big.Float {
	height := math.Exp2(17 * math.Pow(d.Float64(), 4))
	return []*big.Float{sample.Pick(d.Source, big.NewFloat(0.5), d.Uniform(d.prec+2, -2, 3)), d.signed(d.Uniform(d.prec+2, height, 1.1*height))}
}

// besideZetaZero is near the first zero on the critical line.
func besideZetaZero(d *draw) []*big.Float {
	t, _, _ := big.ParseFloat("14.134725141734693790457251983562470270784257115699243175685567460149", 10, uint(d.Between(10, 200)), d.Mode())
	return []*big.Float{big.NewFloat(0.5), t}
}

// wholeSum returns x and y that add up to an integer.
func wholeSum(d *draw) []*big.Float {
	x := either(ordinary, simple, simple)(d)
	return append(x, exact().Sub(big.NewFloat(float64(d.Between(-2, 6))), x[0]), new(big.Float).Neg(x[1]))
}
