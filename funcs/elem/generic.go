package elem

import (
	"github.com/lastdigit-go/lastdigit/ball"
)

// dispatch runs the real or the complex form of a function, as T requires.
func dispatch[T ball.Number[T]](c *ball.Context, z, x T, prec int,
	onReal func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real,
	onComplex func(c *ball.Context, z, x *ball.Complex, prec int) *ball.Complex,
) T {
	if r, ok := any(z).(*ball.Real); ok {
		onReal(c, r, any(x).(*ball.Real), prec)
	} else {
		onComplex(c, any(z).(*ball.Complex), any(x).(*ball.Complex), prec)
	}
	return z
}

// dispatch2 is dispatch for a function of three balls.
func dispatch2[T ball.Number[T]](c *ball.Context, a, b, x T, prec int,
	onReal func(c *ball.Context, a, b, x *ball.Real, prec int),
	onComplex func(c *ball.Context, a, b, x *ball.Complex, prec int),
) {
	if r, ok := any(a).(*ball.Real); ok {
		onReal(c, r, any(b).(*ball.Real), any(x).(*ball.Real), prec)
	} else {
		onComplex(c, any(a).(*ball.Complex), any(b).(*ball.Complex), any(x).(*ball.Complex), prec)
	}
}

// Exp sets z to e^x.
func Exp[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, expReal, expComplex)
}

// Log sets z to the natural logarithm of x; for a complex x, the principal one.
func Log[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, logReal, logComplex)
}

// Pow sets z to x^y; 0^0 is 1. A real x may be negative only if y is exactly an
// integer. For a complex x the power is the principal one.
func Pow[T ball.Number[T]](c *ball.Context, z, x, y T, prec int) T {
	dispatch2(c, z, x, y, prec, powReal, powComplex)
	return z
}

// SinCos sets sin and cos to the sine and cosine of x. Either may be nil.
func SinCos[T ball.Number[T]](c *ball.Context, sin, cos, x T, prec int) {
	dispatch2(c, sin, cos, x, prec, sinCosReal, sinCosComplex)
}

// Sin sets z to sin x.
func Sin[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	SinCos(c, z, nil, x, prec)
	return z
}

// Cos sets z to cos x.
func Cos[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	SinCos(c, nil, z, x, prec)
	return z
}

// SinCosPi sets sin and cos to the sine and cosine of πx. Either may be nil.
func SinCosPi[T ball.Number[T]](c *ball.Context, sin, cos, x T, prec int) {
	dispatch2(c, sin, cos, x, prec, sinCosPiReal, sinCosPiComplex)
}

// SinPi sets z to sin πx.
func SinPi[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	SinCosPi(c, z, nil, x, prec)
	return z
}

// CosPi sets z to cos πx.
func CosPi[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	SinCosPi(c, nil, z, x, prec)
	return z
}

// Tan sets z to tan x.
func Tan[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, tanReal, tanComplex)
}

// Sinh sets z to sinh x.
func Sinh[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, sinhReal, sinhComplex)
}

// Cosh sets z to cosh x.
func Cosh[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, coshReal, coshComplex)
}

// Tanh sets z to tanh x.
func Tanh[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, tanhReal, tanhComplex)
}

// Asin sets z to arcsin x. The cuts are the real axis beyond ±1.
func Asin[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, asinReal, asinComplex)
}

// Acos sets z to arccos x. The cuts are the real axis beyond ±1.
func Acos[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, acosReal, acosComplex)
}

// Atan sets z to arctan x. The cuts are the imaginary axis beyond ±i.
func Atan[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, atanReal, atanComplex)
}

// Asinh sets z to arsinh x. The cuts are the imaginary axis beyond ±i.
func Asinh[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, asinhReal, asinhComplex)
}

// Acosh sets z to arcosh x. The cut is the real axis below 1.
func Acosh[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, acoshReal, acoshComplex)
}

// Atanh sets z to artanh x. The cuts are the real axis beyond ±1.
func Atanh[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
	return dispatch(c, z, x, prec, atanhReal, atanhComplex)
}

// Root sets z to the n-th root of x. For a real x it is the real root, and x may
// be negative if n is odd. For a complex x it is the principal root.
func Root[T ball.Number[T]](c *ball.Context, z, x T, n uint, prec int) T {
	return dispatch(c, z, x, prec,
		func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real { return rootReal(c, z, x, n, prec) },
		func(c *ball.Context, z, x *ball.Complex, prec int) *ball.Complex {
			return rootComplex(c, z, x, n, prec)
		})
}

// AGM sets z to the arithmetic-geometric mean of x and y. Real arguments must not
// be negative. For complex ones each step takes the root nearer the arithmetic
// mean. The cut is where x/y is negative. There z has a positive imaginary part if x
// and y are real, and a positive real part if they are imaginary; off the axes, z over
// the larger has a positive imaginary part.
func AGM[T ball.Number[T]](c *ball.Context, z, x, y T, prec int) T {
	dispatch2(c, z, x, y, prec,
		func(c *ball.Context, z, x, y *ball.Real, prec int) { agmReal(c, z, x, y, prec) },
		func(c *ball.Context, z, x, y *ball.Complex, prec int) { agmComplex(c, z, x, y, prec) })
	return z
}
