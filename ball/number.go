package ball

// Number is what [Real] and [Complex] share, so that a formula is written once:
//
//	func cube[T ball.Number[T]](c *ball.Context, z, x T, prec int) T {
//		defer c.Release(c.Mark())
//		return z.Mul(c, ball.Temp[T](c).Mul(c, x, x, prec), x, prec)
//	}
type Number[T any] interface {
	*Real | *Complex

	Set(x T) T
	SetInt64(n int64) T
	SetReal(x *Real) T
	SetMid(x T) T
	SetIndeterminate() T
	Round(x T, prec int) T
	Swap(x T)
	Neg(x T) T
	Mul2Exp(x T, e int64) T
	AddError(e Mag) T
	Union(c *Context, x, y T, prec int) T

	Add(c *Context, x, y T, prec int) T
	Sub(c *Context, x, y T, prec int) T
	Mul(c *Context, x, y T, prec int) T
	Quo(c *Context, x, y T, prec int) T
	AddMul(c *Context, x, y T, prec int) T
	SubMul(c *Context, x, y T, prec int) T
	Inv(c *Context, x T, prec int) T
	Sqrt(c *Context, x T, prec int) T
	AddInt64(c *Context, x T, n int64, prec int) T
	MulInt64(c *Context, x T, n int64, prec int) T
	QuoInt64(c *Context, x T, n int64, prec int) T
	AddReal(c *Context, x T, y *Real, prec int) T
	MulReal(c *Context, x T, y *Real, prec int) T
	QuoReal(c *Context, x T, y *Real, prec int) T

	Parts() (re, im *Real)
	IsFinite() bool
	IsExact() bool
	IsZero() bool
	ContainsZero() bool
	Upper() Mag
	Lower() Mag
	Rad() Mag
	Accuracy() int

	temp(c *Context) T
	fresh() T
	shortDot(x, y []T, prec int) bool
}

// Temp returns a temporary of the context, set to 0; see [Context.Mark].
func Temp[T Number[T]](c *Context) T { return T(nil).temp(c) }

// New allocates a ball, set to 0.
func New[T Number[T]]() T { return T(nil).fresh() }

func (*Real) temp(c *Context) *Real       { return c.Real() }
func (*Complex) temp(c *Context) *Complex { return c.Complex() }
func (*Real) fresh() *Real                { return new(Real) }
func (*Complex) fresh() *Complex          { return new(Complex) }
