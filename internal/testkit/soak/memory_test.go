package soak

import (
	"math"
	"math/big"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr"
	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
	"github.com/lastdigit-go/lastdigit/funcs/ortho"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/poly"
	"github.com/lastdigit-go/lastdigit/radix"
)

func shiftedInt(opts ...lastdigit.Option) error {
	c := ball.NewContext(opts...)
	c.Real().SetInt64(3).MidInt(c, new(big.Int), 1e16)
	return c.Err()
}

func piBall(prec int, opts ...lastdigit.Option) error {
	c := ball.NewContext(opts...)
	elem.Pi(c, c.Real(), prec)
	return c.Err()
}

func oversized() []call {
	const digits = min(1e15, math.MaxInt)
	const trillion, shift int64 = 1e12, 1e16
	z, x := out{prec: 64}, float("5/7", 64)
	widest := out{prec: big.MaxPrec}
	calls := []call{
		bind(shiftedInt), bind(piBall, digits), bind(piBall, math.MaxInt),
		bind(ints.Pow, z, big.NewInt(2), big.NewInt(shift)), bind(ints.PowRat, z, rat("1/2"), big.NewInt(shift)),
		bind(ints.Factorial, z, trillion), bind(ints.DoubleFactorial, z, trillion), bind(ints.Harmonic, z, trillion),
		bind(ints.PartialFactorial, z, big.NewInt(2), big.NewInt(trillion)),
		bind(ints.Binomial, z, big.NewInt(2*trillion), big.NewInt(trillion)),
		bind(ints.Bernoulli, z, trillion), bind(ints.BernoulliTable, trillion), bind(ints.BernoulliTable, 10_000_000),
		bind(ints.BernoulliPoly, z, trillion, rat("1/3")), bind(ints.BernoulliPolyCoefficients, trillion),
		bind(ints.Partitions, z, int64(math.MaxInt64)),
		bind(radix.FormatFloat, x, 'e', digits), bind(radix.FormatFloat, x, 'f', digits), bind(radix.FormatFloat, x, 'x', digits),
		bind(ortho.Coefficients, ortho.Legendre(), trillion), bind(ortho.Rat, z, ortho.ChebyshevT(), trillion, rat("1/3")),
		bind(ortho.GaussLegendre, digits, 64), bind(ortho.GaussLegendre, 5, uint(big.MaxPrec)),
		bind(poly.Parse, z, "(x+1)^1000000"), bind(poly.Parse, z, "x+1e10000000000000000"),
		bind(poly.Pow, z, must(poly.Parse(nil, "2")), shift), bind(poly.InvSeries, z, must(poly.Parse(nil, "3-x")), digits),
		bind((*expr.Expr).Decimal, must(expr.Parse("pi")), digits, big.ToZero, nil),
		bind((*expr.Expr).Decimal, must(expr.Parse("1/3")), digits, big.ToZero, nil),
		bind((*expr.Expr).Decimal, must(expr.Parse("sin(2^(10^16))")), 30, big.ToZero, nil),
		bind(funcs.Pi, widest), bind(funcs.Exp, widest, x), bind(funcs.Gamma, widest, x), bind(funcs.Sqrt, widest, x),
	}
	for i := range calls {
		calls[i].label = "#" + strconv.Itoa(i)
	}
	return calls
}

func TestOversizedRequestsUnderAMemoryCap(t *testing.T) {
	if !testkit.UnderMemoryCap(t) {
		return
	}
	for _, b := range backend.Available() {
		for _, c := range oversized() {
			t.Run(b.Name()+"/"+c.String(), func(t *testing.T) {
				got := c.run(lastdigit.WithBackend(b))
				require.Empty(t, got.panic)
				require.ErrorIs(t, got.err, lastdigit.ErrLimit)
				assert.False(t, got.touched)
			})
		}
		// Lsh has no error to return. It panics as math/big does, which a caller can
		// recover from, where GMP would abort.
		if strconv.IntSize == 64 {
			assert.Panics(t, func() { b.Lsh(new(big.Int), big.NewInt(3), min(1e16, math.MaxUint)) }, b.Name())
		}
	}
}
