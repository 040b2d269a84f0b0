package quick

import "math"

// Erf estimates erf x.
func Erf(x float64) Estimate {
	size := math.Abs(x)
	if !(size <= 6) {
		return declined()
	}
	return taylor(erfPieces[:], 0, 8, size).signed(x)
}

// Erfc estimates 1 − erf x.
func Erfc(x float64) Estimate {
	if !(x >= 0 && x <= 26) {
		return Erf(-x).add(exact(1))
	}
	return taylor(scaledErfcPieces[:], 0, 8, x).mul(gaussian(x))
}

// gaussian estimates e^(−x²).
func gaussian(x float64) Estimate { return exact(x).mul(exact(-x)).exp() }

// Erfinv estimates the root of erf y = x, from any positive guess.
func Erfinv(x, guess float64) Estimate { return correct(guess, Erf(guess).neg().add(exact(x))) }

// Erfcinv estimates the root of erfc y = x, from any positive guess.
func Erfcinv(x, guess float64) Estimate { return correct(guess, Erfc(guess).add(exact(-x))) }

// correct takes Newton's step from y ≤ 26, where erf is short of its target by miss.
//
// Let the step be at most size ≤ 2^−30·y. Within 2·size of y the slope changes by a
// relative 4.1·y·size at most, which is far below 1/2. So the root lies there, and by the
// mean value theorem the true step differs from Newton's by under 5·y·size².
func correct(y float64, miss Estimate) Estimate {
	step := miss.quo(gaussian(y).mul(constant(twoOverRootPi)))
	size := math.Abs(step.hi) + step.err
	if !(size <= 0x1p-30*y) {
		return declined()
	}
	step.err += 5 * y * size * size
	return step.add(exact(y))
}
