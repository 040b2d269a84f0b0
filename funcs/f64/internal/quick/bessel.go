package quick

import "math"

const (
	// maxOrder keeps the chains of steps short.
	maxOrder = 128

	// hankelFrom is where the pieces end, and Hankel's series has terms below 2^−70.
	hankelFrom = 32
)

func besselInRange(n int, x float64) bool {
	return n >= -maxOrder && n <= maxOrder && x > 0x1p-300 && x <= maxAngle
}

// reflectOrder uses that an odd order changes the sign with it.
func reflectOrder(n int) (order int, sign float64) {
	if n < 0 {
		return -n, float64(1 - 2*(n&1))
	}
	return n, 1
}

// Jn estimates the Bessel function of the first kind.
func Jn(n int, x float64) Estimate {
	if !besselInRange(n, math.Abs(x)) {
		return declined()
	}
	if x < 0 {
		n, x = -n, -x
	}
	n, sign := reflectOrder(n)
	// The recurrence widens its bound by about e^(n²/2x), and the series by up to e^x.
	if order := float64(n); n > 1 && (x < order || (x < hankelFrom && 6*x < order*order)) {
		return ascendingJ(n, x).times(sign)
	}
	return recur(firstJ, n, x).times(sign)
}

// Yn estimates the Bessel function of the second kind.
func Yn(n int, x float64) Estimate {
	if !besselInRange(n, x) {
		return declined()
	}
	n, sign := reflectOrder(n)
	return recur(firstY, n, x).times(sign)
}

// recur climbs from the orders 0 and 1, by f(k+1) = f(k)·2k/x − f(k−1).
func recur(first func(n int, x float64) Estimate, n int, x float64) Estimate {
	if n < 2 {
		return first(n, x)
	}
	before, f, step := first(0, x), first(1, x), exact(2).quo(exact(x))
	for k := 1; k < n; k++ {
		before, f = f, f.mul(step.mul(exact(float64(k)))).add(before.neg())
	}
	return f
}

// firstJ is Jn for the orders 0 and 1.
func firstJ(n int, x float64) Estimate {
	if x >= hankelFrom {
		return hankel(n, x, quarterTurn)
	}
	return taylor(jPieces[n][:], 0, 4, x)
}

// firstY is Yn for the orders 0 and 1.
func firstY(n int, x float64) Estimate {
	switch {
	case x >= hankelFrom:
		return hankel(n, x, 0)
	case x >= 4:
		return taylor(yPieces[n][:], 16, 4, x)
	case x >= 1:
		return taylor(yNearPieces[n][:], 16, 16, x)
	case n == 0:
		return ascendingY0(x)
	}
	// The Wronskian is J1·Y0 − J0·Y1 = 2/πx.
	return firstJ(1, x).mul(ascendingY0(x)).add(constant(twoOverPi).quo(exact(-x))).quo(firstJ(0, x))
}

// ascendingJ sums (x/2)^n/n!·Σ (−x²/4)^k/(k!·(n+1)…(n+k)). Once the terms at least halve,
// the tail is below the last.
func ascendingJ(n int, x float64) Estimate {
	square := exact(x / 2).mul(exact(-x / 2))
	term, total := exact(1), exact(1)
	for k := 1; ; k++ {
		if k > maxOrder {
			return declined()
		}
		divisor := float64(k * (n + k))
		term = term.mul(square.quo(exact(divisor)))
		total = total.add(term)
		if -2*square.hi < divisor && math.Abs(term.hi) <= 0x1p-70*math.Abs(total.hi) {
			break
		}
	}
	total.err += math.Abs(term.hi) + term.err
	for k := 1; k <= n; k++ {
		total = total.mul(exact(x).quo(exact(float64(2 * k))))
	}
	return total
}

// ascendingY0 sums 2/π·((log(x/2) + γ)·J0(x) − Σ H(k)·(−x²/4)^k/k!²), for x < 1, where H is
// the harmonic number. Each term is under a tenth of the one before, so the tail is
// below the last.
func ascendingY0(x float64) Estimate {
	square := exact(x / 2).mul(exact(-x / 2))
	power, harmonic, term, total := square, exact(1), square, square
	for k := 2.0; math.Abs(term.hi) > 0x1p-70; k++ {
		power, harmonic = power.mul(square.quo(exact(k*k))), harmonic.add(exact(1).quo(exact(k)))
		term = power.mul(harmonic)
		total = total.add(term)
	}
	total.err += math.Abs(term.hi) + term.err
	return Log(x / 2).add(constant(euler)).mul(firstJ(0, x)).add(total.neg()).mul(constant(twoOverPi))
}

// hankel estimates √(2/πx)·(P·sin ω + Q·cos ω), with ω = x − (2n + 1)·π/4 + turn·π/256.
// That is Y of the order n, 0 or 1, and after a quarter turn J.
//
// P = t(0) − t(2) + … and Q = t(1) − t(3) + …, where t(0) = 1 and
// t(k) = t(k−1)·(4n² − (2k−1)²)/8kx. For these orders each tail is below its first term,
// and the terms fall while k < 2x. From t(3) on they are float64s: t(k) has under 4k
// roundings, and passes through under 16 sums.
func hankel(n int, x float64, turn int32) Estimate {
	mu, w := float64(4*n*n), exact(0.125).quo(exact(x))
	first := w.mul(exact(mu - 1))
	second := first.mul(w).mul(exact((9 - mu) / 2))
	var rest [2]float64
	term, err := -second.hi, 0x1p-69
	for k := 3; ; k++ {
		if term *= (mu - float64((2*k-1)*(2*k-1))) / float64(k) * w.hi; math.Abs(term) < 0x1p-70 {
			break
		}
		rest[k&1] += term * float64(1-k&2)
		err += math.Abs(term) * float64(4*k+16) * 0x1p-53
	}
	p := second.add(Estimate{hi: rest[0], err: err}).add(exact(1))
	q := first.add(Estimate{hi: rest[1], err: err})
	steps, r, d := reduce(x, 0)
	steps += turn - int32(2*n+1)*quarterTurn/2
	wave := p.mul(sinKernel(steps, r, d, x)).add(q.mul(sinKernel(steps+quarterTurn, r, d, x)))
	return wave.mul(constant(twoOverPi).quo(exact(x)).sqrt())
}
