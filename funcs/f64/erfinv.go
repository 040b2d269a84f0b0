package f64

import (
	"math"
	"math/big"

	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/funcs/f64/internal/quick"
)

// Erfinv returns the y with erf y = x.
func Erfinv(x float64) float64 {
	size := math.Abs(x)
	switch {
	case x == 0:
		return x
	case size <= 0.5:
		guess := math.Erfinv(size)
		y, ok := quick.Erfinv(size, guess).Round()
		if !ok {
			y = invert(guess, size, funcs.Erf, big.ToZero)
		}
		return math.Copysign(y, x)
	case size <= 1:
		return math.Copysign(Erfcinv(1-size), x) // the difference is exact
	}
	return math.NaN()
}

// Erfcinv returns the y with erfc y = x. Unlike package math's, it is finite for
// every x strictly between 0 and 2.
func Erfcinv(x float64) float64 {
	switch {
	case x == 0:
		return math.Inf(1)
	case x > 0 && x < 0.5:
		guess := guessErfcinv(x)
		if v, ok := quick.Erfcinv(x, guess).Round(); ok {
			return v
		}
		return invert(guess, x, funcs.Erfc, big.AwayFromZero)
	case x >= 0.5:
		return Erfinv(1 - x) // exact up to 2, and below −1 after that
	}
	return math.NaN()
}

// guessErfcinv takes Newton's steps on log erfc. Only speed depends on it.
func guessErfcinv(x float64) float64 {
	if x > 0x1p-16 {
		return math.Erfcinv(x)
	}
	y := math.Sqrt(-math.Log(max(x, 0x1p-1000)))
	for range 5 {
		v := math.Erfc(y)
		y += math.Log(v/max(x, 0x1p-1000)) * v * math.Exp(y*y) * (math.SqrtPi / 2)
	}
	return y
}

// invert returns the float64 nearest to the y in (0, erfcIsZero) with f(y) = x. That
// is the first one whose upper midpoint is past y, and the search for it widens from
// the guess and then bisects.
//
// The mode rounds f back against its direction of travel: toward zero if f rises.
// As x has 53 bits, f has then reached x exactly if its rounded value has.
func invert(guess, x float64, f unaryFunc, mode big.RoundingMode) float64 {
	var midpoint, next, value big.Float
	target, failed := big.NewFloat(x), false
	past := func(bits int64) bool {
		midpoint.SetPrec(54).SetFloat64(math.Float64frombits(uint64(bits)))
		midpoint.Add(&midpoint, next.SetFloat64(math.Float64frombits(uint64(bits+1))))
		_, err := f(value.SetPrec(53).SetMode(mode), midpoint.SetMantExp(&midpoint, -1))
		failed = failed || err != nil
		order := value.Cmp(target)
		return order == 0 || (order > 0) == (mode == big.ToZero)
	}
	below, above := int64(-1), int64(math.Float64bits(erfcIsZero))
	probe := int64(math.Float64bits(guess))
	for step := int64(1); above-below > 1; step = min(2*step, 1<<60) {
		if probe <= below || probe >= above {
			probe = below + (above-below)/2
		}
		if past(probe) {
			above, probe = probe, probe-step
		} else {
			below, probe = probe, probe+step
		}
	}
	if failed {
		return math.NaN()
	}
	return math.Float64frombits(uint64(above))
}
