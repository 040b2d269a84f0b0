package complexes

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpc"
	"github.com/lastdigit-go/lastdigit/bench/peer/mpfr"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// This file works around the faults that these cases find in MPC 1.3.1.

func infinite(parts []*big.Float) bool { return slices.ContainsFunc(parts, (*big.Float).IsInf) }

// logarithm is MPC's, except for the real part, which MPC gets wrong beside the
// unit circle. That is half MPFR's logarithm of the exact norm.
type logarithm struct{}

func (logarithm) Round(prec uint, mode big.RoundingMode, args ...*big.Float) ([]vectors.Result, error) {
	parts, err := mpc.Log.Round(prec, mode, args...)
	if err == nil && !infinite(args) && args[0].Sign()*args[1].Sign() != 0 {
		n := norm(args)
		parts[0], err = mpfr.Log.Round(prec, mode, n.SetPrec(n.MinPrec()))
		parts[0].Value = scaled(parts[0].Value, -1)
	}
	return parts, err
}

// arc is one of MPC's inverse sines and cosines, which do not end where the
// squares of two nonzero parts differ by 1. There it is Arb's.
type arc struct {
	mpc mpc.Func
	arb arb.ComplexFunc
}

func (f arc) Round(prec uint, mode big.RoundingMode, args ...*big.Float) ([]vectors.Result, error) {
	if !infinite(args) && args[0].Sign()*args[1].Sign() != 0 {
		if difference := power(args, 2)[0]; difference.Abs(difference).Cmp(big.NewFloat(1)) == 0 {
			return f.arb.Round(prec, mode, args...)
		}
	}
	return f.mpc.Round(prec, mode, args...)
}

// pow is MPC's power, which takes the upper side of the cut for an exact result
// whatever the sign of the zero.
type pow struct{}

func (pow) Round(prec uint, mode big.RoundingMode, args ...*big.Float) ([]vectors.Result, error) {
	parts, err := mpc.Pow.Round(prec, mode, args...)
	if err == nil && args[0].Sign() < 0 && args[1].Sign() == 0 && args[1].Signbit() && parts[1].Value.Sign() != 0 {
		return byConjugate(mpc.Pow, prec, mode, args)
	}
	return parts, err
}

// byConjugate returns the conjugate of f at the conjugate arguments.
func byConjugate(f reference, prec uint, mode big.RoundingMode, args []*big.Float) ([]vectors.Result, error) {
	args = slices.Clone(args)
	for i := 1; i < len(args); i += 2 {
		args[i] = new(big.Float).Neg(args[i])
	}
	parts, err := f.Round(prec, mode, args...)
	if err != nil {
		return nil, err
	}
	opposite, err := f.Round(prec, mirror(mode), args...)
	if err != nil {
		return nil, err
	}
	return []vectors.Result{parts[0], negated(opposite[1])}, nil
}

// agm is MPC's AGM but for two faults: it gives NaN for two numbers on
// one negative half-axis, and does not end for mirror images in an axis. Those
// means lie on an axis, and come from MPFR.
type agm struct{}

func (agm) Round(prec uint, mode big.RoundingMode, args ...*big.Float) ([]vectors.Result, error) {
	if infinite(args) {
		return mpc.AGM.Round(prec, mode, args...)
	}
	for along := range 2 {
		a, b, off := args[along], args[2+along], args[1-along]
		if a.Sign()*b.Sign() <= 0 || exact().Add(off, args[3-along]).Sign() != 0 || (off.Sign() == 0) == (a.Cmp(b) == 0) {
			continue
		}
		x, y := new(big.Float).Abs(a), new(big.Float).Abs(b)
		if off.Sign() != 0 {
			// One step gives |a| and the modulus, which is long enough not to matter.
			length := 4*(prec+a.MinPrec()+off.MinPrec()) + 4*uint(max(0, a.MantExp(nil)-off.MantExp(nil))) + 100
			modulus, _ := mpfr.Hypot.Round(length, big.ToZero, a, off)
			y = modulus.Value
		}
		parts := []vectors.Result{{Value: new(big.Float)}, {Value: new(big.Float)}}
		var err error
		if a.Sign() > 0 {
			parts[along], err = mpfr.AGM.Round(prec, mode, x, y)
		} else {
			parts[along], err = mpfr.AGM.Round(prec, mirror(mode), x, y)
			parts[along] = negated(parts[along])
		}
		return parts, err
	}
	return mpc.AGM.Round(prec, mode, args...)
}

// mirror returns the mode that rounds −x as mode rounds x.
func mirror(mode big.RoundingMode) big.RoundingMode {
	if mode < big.ToNegativeInf {
		return mode
	}
	return big.ToNegativeInf + big.ToPositiveInf - mode
}

func negated(r vectors.Result) vectors.Result {
	return vectors.Result{Value: new(big.Float).Neg(r.Value), Acc: -r.Acc}
}
