package frame

import "github.com/lastdigit-go/lastdigit/ball"

// Package methods runs single algorithms of the default path, which their own
// packages do not export. Each package fills in its variable when it is linked,
// and nothing changes it afterwards.

// A ConstantAlgorithm sets z to a constant, without reading or filling its cache.
type ConstantAlgorithm func(c *ball.Context, z *ball.Real, prec int)

// Elem holds algorithms of package elem. Arguments are exact, and not z.
var Elem struct {
	// Pi, Euler and Catalan are what the default path runs when its cache is empty.
	Pi, Euler, Catalan ConstantAlgorithm
	// Chudnovsky is π by binary splitting at any precision.
	Chudnovsky ConstantAlgorithm
	// EulerUncorrected and EulerCorrected are Brent and McMillan's two algorithms.
	EulerUncorrected, EulerCorrected ConstantAlgorithm
	// ExpSlice encloses e^x in num/den by binary splitting, for a short |x| ≤ 1.
	ExpSlice func(c *ball.Context, num, den, x *ball.Real, prec int)
	// ExpBurst multiplies such slices, for |x| ≤ 1/2.
	ExpBurst func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real
	// LogByExp corrects a guess through its exponential, for x from 0.7 to 1.42.
	LogByExp func(c *ball.Context, z, x *ball.Real, prec int)
	// LogByAGM is log x to prec bits after the point, for x from 0.7 to 1.42.
	LogByAGM func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real
	// LogOfScaled is log(x·2^shift) by the same mean, for a ball with Re x > 0 and such an |x|.
	LogOfScaled func(c *ball.Context, z, x *ball.Complex, prec int) (shift int64)
	// SinCosByHalving doubles the angle of 1 − cos x, for 0 < |x| < 1.
	SinCosByHalving func(c *ball.Context, sin, cos, x *ball.Real, prec int)
}

// Special holds algorithms of package special. Arguments are not z.
var Special struct {
	// Stirling is Γ(x) by Stirling's series, for x > 0.
	Stirling func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real
	// Rising is x·(x + 1)·…·(x + n − 1).
	Rising func(c *ball.Context, z, x *ball.Real, n, prec int) *ball.Real
	// ErfcFraction is √π·e^(x²)·erfc x by Laplace's continued fraction, for an exact
	// x > 0. It reports false if that takes well over limit levels.
	ErfcFraction func(c *ball.Context, z, x *ball.Real, limit float64, prec int) bool
	// ZetaByProduct is ζ(s) from the primes up to n ≥ 2, for a narrow s ≥ 2.
	ZetaByProduct func(c *ball.Context, z, s *ball.Real, n, prec int)
	// ZetaByBorwein is ζ(s) for an integer s > 1, by binary splitting.
	ZetaByBorwein func(c *ball.Context, z *ball.Real, s int64, prec int)
}
