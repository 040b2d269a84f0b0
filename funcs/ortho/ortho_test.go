package ortho_test

import (
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/ortho"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/internal/testkit/balls"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	"github.com/lastdigit-go/lastdigit/poly"
)

// must unwraps a result that only a broken build fails to give.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func number(text string) *big.Rat { return must(poly.Parse(nil, text)).Coeff(0) }

func named(name string, parameters ...*big.Rat) ortho.Family {
	p := append(parameters, nil, nil) //nolint:gocritic // a padded copy
	return map[string]ortho.Family{
		"legendre": ortho.Legendre(), "chebyshevt": ortho.ChebyshevT(), "chebyshevu": ortho.ChebyshevU(), "hermite": ortho.Hermite(),
		"laguerre": ortho.Laguerre(p[0]), "gegenbauer": ortho.Gegenbauer(p[0]), "jacobi": ortho.Jacobi(p[0], p[1]),
	}[name]
}

func polynomial(f ortho.Family, n uint64) *poly.Poly {
	return must(poly.New(must(ortho.Coefficients(f, n))))
}

func TestExactResultsAgreeWithPARI(t *testing.T) {
	for _, r := range vectors.Read(t, "ortho-exact") {
		var parameters []*big.Rat
		for text := range strings.SplitSeq(r[1], ";") {
			if text != "-" {
				parameters = append(parameters, number(text))
			}
		}
		f, n, want := named(r[0], parameters...), must(strconv.ParseUint(r[2], 10, 64)), must(poly.Parse(nil, r[3]))
		assert.Equal(t, want.String(), polynomial(f, n).String(), r[:3])
		for _, text := range []string{"0", "1", "-1", "1/2", "-3/10", "22/7"} {
			x := number(text)
			assert.Equal(t, must(poly.Eval(nil, want, x)).String(), must(ortho.Rat(x, f, n, x)).String(), "%v at %s", r[:3], text)
		}
	}
}

func TestFloatAgreesWithArb(t *testing.T) {
	each := backends.Each(t)
	for i, c := range vectors.ReadCases(t, "ortho") {
		if testing.Short() && i%8 != 0 && c.Prec < 1000 {
			continue
		}
		n, _ := c.Args[0].Uint64()
		var parameters []*big.Rat
		for _, p := range c.Args[1 : len(c.Args)-1] {
			exact, _ := p.Rat(nil)
			parameters = append(parameters, exact)
		}
		assert.NoError(t, c.ReplayOn(each, func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error {
			_, err := ortho.Float(z, named(c.Func, parameters...), n, args[len(args)-1], opts...)
			return err
		}))
	}
}

func TestGaussLegendreAgreesWithArb(t *testing.T) {
	for _, c := range vectors.ReadCases(t, "ortho-gauss") {
		count, _ := c.Args[0].Int64()
		n := int(count)
		nodes, weights, err := ortho.GaussLegendre(n, c.Prec)
		require.NoError(t, err)
		var got []*big.Float
		for k := range n / 2 {
			got = append(got, nodes[n-1-k], weights[n-1-k])
			assert.True(t, vectors.ResultOf(weights[k]).Equal(vectors.ResultOf(weights[n-1-k])))
			assert.True(t, vectors.ResultOf(nodes[k]).Equal(vectors.Result{Value: new(big.Float).Neg(nodes[n-1-k]), Acc: -nodes[n-1-k].Acc()}))
		}
		assert.NoError(t, c.Check(nil, got...))
	}
	for n, middleWeight := range map[int]string{1: "2", 2: "1", 3: "8/9", 5: "128/225"} {
		nodes, weights, err := ortho.GaussLegendre(n, 0)
		require.NoError(t, err)
		want := new(big.Float).SetPrec(64).SetRat(number(middleWeight))
		assert.True(t, vectors.ResultOf(want).Equal(vectors.ResultOf(weights[n/2])), n)
		assert.Equal(t, n%2 == 1, vectors.Identical(nodes[n/2], new(big.Float)), n)
	}
}

func TestPearsonGivesTheNamedFamilies(t *testing.T) {
	r := number
	for _, c := range []struct {
		pearson, named ortho.Family
		step           func(k int64) *big.Rat // of Rodrigues' normalising factor
	}{
		{ortho.Pearson([2]*big.Rat{}, [3]*big.Rat{r("-1"), nil, r("1")}), ortho.Legendre(), func(k int64) *big.Rat { return big.NewRat(2*k, 1) }},
		{ortho.Pearson([2]*big.Rat{nil, r("-1")}, [3]*big.Rat{r("-1"), nil, r("1")}), ortho.ChebyshevT(), func(k int64) *big.Rat { return big.NewRat(2*k-1, 1) }},
		{ortho.Pearson([2]*big.Rat{nil, r("-2")}, [3]*big.Rat{r("1")}), ortho.Hermite(), func(int64) *big.Rat { return r("-1") }},
		{ortho.Pearson([2]*big.Rat{r("2/3"), r("-1")}, [3]*big.Rat{nil, r("1")}), ortho.Laguerre(r("2/3")), func(k int64) *big.Rat { return big.NewRat(k, 1) }},
		{ortho.Pearson([2]*big.Rat{r("1/2-1/5"), r("1/2+1/5")}, [3]*big.Rat{r("-1"), nil, r("1")}), ortho.Jacobi(r("1/2"), r("1/5")), func(k int64) *big.Rat { return big.NewRat(2*k, 1) }},
	} {
		factor := big.NewRat(1, 1)
		for n := range uint64(12) {
			want := must(poly.Mul(nil, polynomial(c.named, n), must(poly.New([]*big.Rat{factor}))))
			assert.Equal(t, want.String(), polynomial(c.pearson, n).String())
			factor.Mul(factor, c.step(int64(n+1)))
		}
	}
}

func drawRat(t *rapid.T) *big.Rat {
	return big.NewRat(rapid.Int64Range(-9, 9).Draw(t, "numerator"), rapid.Int64Range(1, 4).Draw(t, "denominator"))
}

func drawFamily(t *rapid.T) ortho.Family {
	name := rapid.SampledFrom([]string{"legendre", "chebyshevt", "chebyshevu", "hermite", "laguerre", "gegenbauer", "jacobi", "pearson"}).Draw(t, "family")
	if name != "pearson" {
		return named(name, drawRat(t), drawRat(t))
	}
	beta := [3]*big.Rat{drawRat(t), drawRat(t), drawRat(t)}
	beta[rapid.IntRange(0, 2).Draw(t, "nonzero")] = big.NewRat(2, 3)
	return ortho.Pearson([2]*big.Rat{drawRat(t), drawRat(t)}, beta)
}

func checkRounding(t require.TestingT, z *big.Float, exact *big.Rat) {
	want := new(big.Float).SetPrec(z.Prec()).SetMode(z.Mode()).SetRat(exact)
	require.True(t, vectors.ResultOf(want).Equal(vectors.ResultOf(z)), "want %v, got %v", vectors.ResultOf(want), vectors.ResultOf(z))
}

// Short dyadic points make exact values, zeros and ties common.
func TestSumsAndValuesAgreeWithCoefficients(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		f, terms := drawFamily(t), rapid.SliceOfN(rapid.Custom(drawRat), 0, 36).Draw(t, "terms")
		x := new(big.Float).SetInt64(rapid.Int64Range(-9, 9).Draw(t, "x"))
		at, _ := x.SetMantExp(x, rapid.SampledFrom([]int{0, -1, -3, -700, 700}).Draw(t, "scale")).Rat(nil)
		if x.MantExp(nil) > 9 || x.MantExp(nil) < -9 {
			terms = terms[:min(len(terms), 6)]
		}
		z := new(big.Float).SetPrec(rapid.UintRange(1, 80).Draw(t, "prec")).SetMode(big.RoundingMode(rapid.IntRange(0, 5).Draw(t, "mode")))
		sum := new(big.Rat)
		for k, term := range terms {
			value := must(poly.Eval(nil, polynomial(f, uint64(k)), at))
			checkRounding(t, must(ortho.Float(z, f, uint64(k), x)), value)
			sum.Add(sum, value.Mul(value, term))
		}
		require.Equal(t, sum.String(), must(ortho.SumRat(nil, f, terms, at)).String())
		checkRounding(t, must(ortho.SumFloat(z, f, terms, x)), sum)
	})
}

func TestBallsHoldTheTruthAtLowPrecision(t *testing.T) {
	c := ball.NewContext()
	check := func(t *rapid.T, f ortho.Family, highest int, mid *ball.Real) {
		n := uint64(rapid.IntRange(highest/8, highest).Draw(t, "n"))
		x, point := balls.Around(t, mid)
		y := ortho.Ball(c, new(ball.Real), f, n, x, rapid.IntRange(1, 70).Draw(t, "prec"))
		require.True(t, balls.Contains(y, must(ortho.Rat(nil, f, n, balls.Mid(point)))), y)
	}
	testkit.Check(t, func(t *rapid.T) {
		check(t, drawFamily(t), 40, balls.Exact(t, 20, -3, 2))
		mid := balls.Exact(t, 12, -14, 0)
		if rapid.Bool().Draw(t, "near one") {
			mid.AddInt64(c, mid, 1, ball.Exact)
		}
		check(t, ortho.Legendre(), 400, mid)
	})
}

func TestComplexArgument(t *testing.T) {
	c, x := ball.NewContext(), new(ball.Complex)
	x.Im.SetInt64(2)
	for name, want := range map[string]int64{"legendre": -23, "chebyshevt": -38, "chebyshevu": -72, "hermite": -88} {
		y := ortho.Ball(c, new(ball.Complex), named(name), 3, x, 64)
		assert.True(t, y.Re.IsZero() && y.Im.IsExact() && balls.Contains(&y.Im, big.NewRat(want, 1)), "%s: %v", name, y)
	}
}

func TestPrecisionDoesNotGrowWithTheDegree(t *testing.T) {
	c := ball.NewContext()
	degree := uint64(10000)
	if testing.Short() {
		degree = 1000
	}
	for _, f := range []ortho.Family{ortho.Legendre(), ortho.ChebyshevT(), ortho.ChebyshevU(), ortho.Gegenbauer(number("3/2")), ortho.Jacobi(number("1/3"), number("2"))} {
		for _, x := range []float64{0.3, -0.9999999} {
			assert.Greater(t, ortho.Ball(c, new(ball.Real), f, degree, new(ball.Real).SetFloat64(x), 128).Accuracy(), 115, x)
		}
	}
}

func TestExtremeArguments(t *testing.T) {
	power := func(mantissa float64, exp int) *big.Float {
		return new(big.Float).SetMantExp(big.NewFloat(mantissa), exp)
	}
	const far = 500_000_000
	for i, c := range []struct {
		f       ortho.Family
		n       uint64
		x, want *big.Float
		acc     big.Accuracy
	}{
		{ortho.Legendre(), 2, power(1, -far), power(-0.5, 0), big.Below},
		{ortho.Legendre(), 3, power(1, -far), power(-1.5, -far), big.Below},
		{ortho.Legendre(), 3, power(1, far), power(2.5, 3*far), big.Above},
		{ortho.Laguerre(number("0")), 50, power(1, -far), power(1, 0), big.Above},
		{ortho.Hermite(), 9, power(-1, far), new(big.Float).SetInf(true), big.Below},
		{ortho.Legendre(), 1e12 + 1, power(0, 0), power(0, 0), big.Exact},
		{ortho.Legendre(), 1e12 + 1, power(-1, 0), power(-1, 0), big.Exact},
		{ortho.ChebyshevT(), 1e12, power(0.5, 0), power(-0.5, 0), big.Exact},
		{ortho.ChebyshevT(), 1e12, power(1, -far), power(1, 0), big.Above},
		{ortho.ChebyshevT(), 1e12 + 1, power(1, -far), power(1e12+1, -far), big.Above},
		{ortho.ChebyshevU(), 1e12 + 1, power(0.5, 0), power(0, 0), big.Exact},
		{ortho.ChebyshevU(), 1e12, power(1, 0), power(1e12+1, 0), big.Exact},
		{ortho.ChebyshevT(), 1<<64 - 1, power(-3, 0), new(big.Float).SetInf(true), big.Below},
	} {
		z, err := ortho.Float(nil, c.f, c.n, c.x, lastdigit.WithMaxBits(1<<16))
		require.NoError(t, err, i)
		assert.True(t, vectors.ResultOf(z).Equal(vectors.Result{Value: c.want, Acc: c.acc}), "%d: %v", i, vectors.ResultOf(z))
	}
	assert.Equal(t, "-1/2", must(ortho.Rat(nil, ortho.ChebyshevT(), 1e12, number("1/2"))).String())
}

func TestClenshawOnACallersRecurrence(t *testing.T) {
	c := ball.NewContext()
	testkit.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 70).Draw(t, "n")
		list := rapid.SliceOfN(rapid.Custom(drawRat), n, n)
		terms, as, bs := list.Draw(t, "terms"), list.Draw(t, "a"), list.Draw(t, "b")
		want, q, previous := new(big.Rat), big.NewRat(1, 1), new(big.Rat)
		var enclosed []*ball.Real
		for k, term := range terms {
			want.Add(want, new(big.Rat).Mul(term, q))
			q, previous = previous.Add(previous.Mul(previous, bs[k]), new(big.Rat).Mul(as[k], q)), q
			enclosed = append(enclosed, new(ball.Real).SetRat(c, term, 20))
		}
		got := must(ortho.Clenshaw(nil, terms, func(k int, a, b *big.Rat) { a.Set(as[k]); b.Set(bs[k]) }))
		require.Equal(t, want.String(), got.String())
		y := ortho.ClenshawBall(c, new(ball.Real), enclosed, func(k int, a, b *ball.Real) { a.SetRat(c, as[k], 20); b.SetRat(c, bs[k], 20) }, 10)
		require.True(t, y.IsFinite() && balls.Contains(y, want))
	})
}

// Far from 1 in size, the exact point rounds as a stand-in of moderate exponent does.
func TestFarOffArgumentsNeedLittlePrecision(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		f, n := drawFamily(t), uint64(rapid.IntRange(0, 40).Draw(t, "n"))
		direction := rapid.SampledFrom([]int{-1, 1}).Draw(t, "direction")
		x, mode := big.NewFloat(rapid.SampledFrom([]float64{1, -3}).Draw(t, "x")), big.RoundingMode(rapid.IntRange(0, 5).Draw(t, "mode"))
		near, _ := new(big.Float).SetMantExp(x, 2000*direction).Rat(nil)
		want := new(big.Float).SetPrec(200).SetMode(mode).SetRat(must(ortho.Rat(nil, f, n, near)))
		got, err := ortho.Float(new(big.Float).SetPrec(200).SetMode(mode), f, n, x.SetMantExp(x, 10_000_000*direction), lastdigit.WithMaxBits(1<<20))
		require.NoError(t, err)
		require.Equal(t, want.Acc(), got.Acc())
		want.MantExp(want)
		got.MantExp(got)
		require.Zero(t, want.Cmp(got))
	})
}
