package classical

import (
	"math/bits"

	"github.com/lastdigit-go/lastdigit/ball"
)

// chebyshev sets value to T_n or U_n at x by doubling the degree:
//
//	T_(2k) = 2·T_k² − 1        T_(2k+1) = 2·T_k·T_(k+1) − x
//	U_(2k) = 2·T_k·U_k − 1     U_(2k−1) = 2·T_k·U_(k−1)
//
// A member of degree m is held times x.den^m. On [−1, 1] a doubling at most
// quadruples a radius.
func chebyshev[T ball.Number[T]](c *ball.Context, value fraction[T], kind Kind, n uint64, x fraction[T], prec int) {
	defer c.Release(c.Mark())
	temp := func() T { return ball.Temp[T](c) }
	t, tNext := temp().SetInt64(1), temp().Set(x.num) // T_k and T_(k+1)
	uLast, u := temp(), temp().SetInt64(1)            // U_(k−1) and U_k
	zero, one, scaledX, scaledOne, odd := temp(), temp(), temp(), temp(), temp()
	twiceLess := func(z, a, b, less T) { z.Sub(c, z.Mul2Exp(z.Mul(c, a, b, prec), 1), less, prec) }
	power, denSquared := value.den.SetInt64(1), c.Real().Mul(c, x.den, x.den, prec)
	for i := bits.Len64(n) - 1; i >= 0 && c.Err() == nil; i-- {
		one.SetReal(power.Mul(c, power, power, prec))
		twiceLess(odd, t, tNext, scaledX.MulReal(c, x.num, power, prec))
		if n>>i&1 == 0 {
			if kind == ChebyshevU {
				twiceLess(uLast, t, uLast, zero)
				twiceLess(u, t, u, one)
			}
			twiceLess(t, t, t, one)
			tNext.Swap(odd)
			continue
		}
		if kind == ChebyshevU {
			twiceLess(uLast, t, u, one)
			twiceLess(u, tNext, u, zero)
		}
		twiceLess(tNext, tNext, tNext, scaledOne.MulReal(c, one, denSquared, prec))
		t.Swap(odd)
		power.Mul(c, power, x.den, prec)
	}
	if kind == ChebyshevU {
		t = u
	}
	value.num.Swap(t)
}

// overflows reports whether |T_n(x)|, and so |U_n(x)|, is past 2^(2^33), where
// a big.Float has long overflowed and a ball may. With d = |x| − 1 > 0,
// 2·T_n ≥ (1 + d + √(2d))^n, whose base has a log₂ of at least min(√d, 1) and log₂ d.
func overflows(c *ball.Context, n uint64, x *ball.Real) bool {
	defer c.Release(c.Mark())
	d := c.Real().Abs(x)
	if d.AddInt64(c, d, -1, 64).Sign() <= 0 {
		return false
	}
	rate := d.Lower().SqrtDown().Min(ball.Pow2(0)).Max(ball.NewMagDown(uint64(max(d.Lower().Exp()-1, 0)), 0))
	return ball.Pow2(34).Less(rate.MulDown(ball.NewMagDown(n, 0)))
}
