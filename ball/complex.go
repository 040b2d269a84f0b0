package ball

// A Complex is a complex ball: a rectangle whose sides are real balls. The zero
// Complex is exactly 0. A part that is exactly 0 stays so wherever the
// arithmetic allows.
type Complex struct{ Re, Im Real }

// Parts returns the real and imaginary parts.
func (x *Complex) Parts() (re, im *Real) { return &x.Re, &x.Im }

// Set sets z to x.
func (z *Complex) Set(x *Complex) *Complex {
	z.Re.Set(&x.Re)
	z.Im.Set(&x.Im)
	return z
}

// SetInt64 sets z to exactly n.
func (z *Complex) SetInt64(n int64) *Complex {
	z.Re.SetInt64(n)
	z.Im.setZero()
	return z
}

// SetReal sets z to x + 0i.
func (z *Complex) SetReal(x *Real) *Complex {
	z.Re.Set(x)
	z.Im.setZero()
	return z
}

// SetMid sets z to the exact midpoint of x.
func (z *Complex) SetMid(x *Complex) *Complex {
	z.Re.SetMid(&x.Re)
	z.Im.SetMid(&x.Im)
	return z
}

// SetIndeterminate sets z to the ball that says nothing of its number.
func (z *Complex) SetIndeterminate() *Complex {
	z.Re.SetIndeterminate()
	z.Im.SetIndeterminate()
	return z
}

// Round sets z to a ball around x whose midpoints have at most prec bits.
func (z *Complex) Round(x *Complex, prec int) *Complex {
	z.Re.Round(&x.Re, prec)
	z.Im.Round(&x.Im, prec)
	return z
}

// Swap exchanges z and x without copying their digits.
func (z *Complex) Swap(x *Complex) { *z, *x = *x, *z }

// Neg sets z to −x.
func (z *Complex) Neg(x *Complex) *Complex {
	z.Re.Neg(&x.Re)
	z.Im.Neg(&x.Im)
	return z
}

// Conj sets z to the conjugate of x.
func (z *Complex) Conj(x *Complex) *Complex {
	z.Re.Set(&x.Re)
	z.Im.Neg(&x.Im)
	return z
}

// MulI sets z to x·i.
func (z *Complex) MulI(x *Complex) *Complex {
	z.Conj(x).Re.Swap(&z.Im)
	return z
}

// Mul2Exp sets z to x·2^e.
func (z *Complex) Mul2Exp(x *Complex, e int64) *Complex {
	z.Re.Mul2Exp(&x.Re, e)
	z.Im.Mul2Exp(&x.Im, e)
	return z
}

// AddError widens both parts of z by e.
func (z *Complex) AddError(e Mag) *Complex {
	z.Re.AddError(e)
	z.Im.AddError(e)
	return z
}

// Union sets z to a ball that contains both x and y.
func (z *Complex) Union(c *Context, x, y *Complex, prec int) *Complex {
	z.Re.Union(c, &x.Re, &y.Re, prec)
	z.Im.Union(c, &x.Im, &y.Im, prec)
	return z
}

// IsFinite reports whether neither part is indeterminate.
func (x *Complex) IsFinite() bool { return x.Re.IsFinite() && x.Im.IsFinite() }

// IsExact reports whether both radii are 0.
func (x *Complex) IsExact() bool { return x.Re.IsExact() && x.Im.IsExact() }

// IsZero reports whether x is exactly 0.
func (x *Complex) IsZero() bool { return x.Re.IsZero() && x.Im.IsZero() }

// ContainsZero reports whether x may be 0.
func (x *Complex) ContainsZero() bool { return x.Re.ContainsZero() && x.Im.ContainsZero() }

// Upper returns an upper bound on |x|.
func (x *Complex) Upper() Mag { return hypotUp(x.Re.Upper(), x.Im.Upper()) }

// Rad returns an upper bound on the distance from the midpoint to any point of x.
func (x *Complex) Rad() Mag { return hypotUp(x.Re.rad, x.Im.rad) }

func hypotUp(a, b Mag) Mag { return a.Mul(a).Add(b.Mul(b)).Sqrt().Min(a.Add(b)) }

// Lower returns a lower bound on |x|.
func (x *Complex) Lower() Mag {
	a, b := x.Re.Lower(), x.Im.Lower()
	return a.MulDown(a).AddDown(b.MulDown(b)).SqrtDown().Max(a.Max(b))
}

// Accuracy estimates how many bits are right, relative to the larger part.
func (x *Complex) Accuracy() int {
	return accuracy(max(x.Re.MidExp(), x.Im.MidExp()), x.Re.rad.Max(x.Im.rad))
}

// String shows x in hexadecimal, exactly, for debugging; so do %v and fmt.Println.
// For decimal digits, print x with %g: see [Complex.Format].
func (x *Complex) String() string { return x.Re.String() + " + " + x.Im.String() + "i" }
