package number

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

// convergents returns the best fractions for an irrational number, with denominators up to the given bits.
func convergents(t require.TestingT, text string, bits int) (all []*big.Rat) {
	m := newMachine(4*bits + 100)
	num := m.AsBall(evaluate(t, m, text)).MidInt(m.Context, new(big.Int), int64(4*bits))
	den := new(big.Int).Lsh(big.NewInt(1), uint(4*bits))
	p, q, lastP, lastQ := big.NewInt(1), new(big.Int), new(big.Int), big.NewInt(1)
	for q.BitLen() < bits {
		digit, rest := new(big.Int).DivMod(num, den, new(big.Int))
		num, den = den, rest
		p, lastP = lastP.Add(lastP, new(big.Int).Mul(digit, p)), p
		q, lastQ = lastQ.Add(lastQ, digit.Mul(digit, q)), q
		all = append(all, new(big.Rat).SetFrac(p, q))
	}
	return all
}

// requireNeverExact tries every precision that is too low to tell an irrational number from 0, and some more.
func requireNeverExact(t require.TestingT, text string) {
	for prec, apart := 4, 0; apart < 8; prec++ {
		x := evaluate(t, newProvingMachine(prec), text)
		require.False(t, x.IsExact(), "%s at %d bits", text, prec)
		require.Less(t, prec, 2000, text)
		if x.Sign() != 0 {
			apart++
		}
	}
}

// The fractions of Pell's equations come within a few bits of Liouville's bound.
func TestBestFractionsAreNotExact(t *testing.T) {
	for _, text := range []string{
		"sqrt(2)", "(1+sqrt(5))/2", "sqrt(61)", "sqrt(1/7)", "pow(2,1/3)", "sqrt(2)+sqrt(3)", "sqrt(1+sqrt(2))",
		"cos(pi/5)", "sin(pi/3)", "cos(2*pi/7)", "cos(atan2(1,1)/2)", "sin(atan2(1,2))",
	} {
		for i, r := range convergents(t, text, 40) {
			if i%4 == 0 {
				requireNeverExact(t, fmt.Sprintf("%s - %s/%s", text, r.Num(), r.Denom()))
				requireNeverExact(t, fmt.Sprintf("(%s)*%s - (%s)", text, r.Denom(), r.Num()))
			}
		}
	}
}

func TestCloseLogarithmsAndAnglesDoNotCancel(t *testing.T) {
	for _, pair := range [][2]string{
		{"log(3)", "log(2)"}, {"log(10)", "log(1+sqrt(2))"}, {"log(1001/1000)", "log(1000/999)"},
		{"atan2(1,2)", "pi"}, {"atan2(1,5)", "atan2(1,239)"}, {"atan2(sqrt(2),1)", "pi"},
	} {
		for _, r := range convergents(t, pair[0]+"/"+pair[1], 16) {
			requireNeverExact(t, fmt.Sprintf("%s*%s - %s*%s", r.Denom(), pair[0], r.Num(), pair[1]))
			requireNeverExact(t, fmt.Sprintf("%s/%s - %s/%s", pair[0], pair[1], r.Num(), r.Denom()))
		}
	}
}

func TestLogarithmsAndAnglesOfBestFractionsDoNotCancel(t *testing.T) {
	for text, pattern := range map[string]string{
		"1+sqrt(2)": "log(1+sqrt(2)) - log(%s/%s)", "1+pow(2,1/3)": "log(1+pow(2,1/3)) - log(%s/%s)", "sqrt(3)": "atan2(%s,%s) - pi/3",
	} {
		for _, r := range convergents(t, text, 30) {
			requireNeverExact(t, fmt.Sprintf(pattern, r.Num(), r.Denom()))
		}
	}
}

func TestNearMissesOfEverySizeAreNotExact(t *testing.T) {
	for _, pattern := range []string{
		"sqrt(N*N+1) - N", "pow(N*N*N+1,1/3) - N", "sqrt(N+1) + sqrt(N-1) - 2*sqrt(N)", "pow(1+sqrt(2),K) + pow(1-sqrt(2),K+2) - pow(1+sqrt(2),K)",
		"sqrt(2)*sqrt(3+1/N) - sqrt(6)", "sqrt(5+2*sqrt(6)+1/N) - sqrt(2) - sqrt(3)", "pow(2,1+1/N) - 2", "pow(1+1/N,1/7) - 1",
		"log(N+1) - log(N)", "log(N*N-1) - 2*log(N)", "(log(N+1) - log(N))/N", "log(N+sqrt(N*N+1)) - log(2*N)", "log(6+1/N) - log(2) - log(3)",
		"log(sqrt(2)+1/N)/log(2) - 1/2", "log(2)*(2+1/N) - log(4)", "log(pow(sqrt(N*N+1)-N,2)*4*N*N)",
		"atan2(N+1,N) - pi/4", "atan2(1,N) - atan2(1,N+1)", "atan2(1,-N) - pi", "atan2(-1,-N) + pi", "atan2(1,N) - 2*atan2(1,2*N)", "(atan2(N+1,N) - pi/4)/N",
		"cos(pi/N) - 1", "sin(pi*(1/6+1/N)) - 1/2", "cos(atan2(1,N)) - 1", "sin(pi+1/N)", "sin(atan2(N,1)) - 1", "exp(log(2)+1/N) - 2",
		"sqrt(2)*sqrt(2) + gamma/N - 2", "(2*gamma+1/N)/gamma - 2", "log(4) - 2*log(2) + pi/N", "log(4*gamma+1/N) - log(4*gamma)",
	} {
		for _, bits := range []uint{2, 4, 8, 13, 21, 45} {
			n := new(big.Int).Lsh(big.NewInt(3), bits)
			requireNeverExact(t, strings.NewReplacer("N", n.String(), "K", fmt.Sprint(bits)).Replace(pattern))
		}
	}
}

// Each rewriting must hold for negative numbers too, or be left out.
func TestRewritingsKeepSigns(t *testing.T) {
	for text, want := range map[string]int64{
		"sqrt(pow(1-sqrt(2),2)) - sqrt(2)": -1, "pow(sqrt(pow(gamma-1,2)),2)/(gamma-1) - gamma": -1, "pow(pow(cos(pi*4/5),6),1/2)/pow(cos(pi*4/5),3)": -1,
		"sqrt((1-sqrt(2))*(1-sqrt(3)))/sqrt(sqrt(2)-1)/sqrt(sqrt(3)-1)": 1, "pow(sqrt(-cos(3)),2)/cos(3)": -1,
		"exp(log(cos(2)*cos(3)))/cos(2)/cos(3)": 1, "exp(log(pow(1-sqrt(2),2))/2) - sqrt(2)": -1, "abs(log(1/2))/log(2)": 1,
		"pow(-2*sqrt(2),-3)*sqrt(2)*16": -1, "(atan2(-1,-1) - atan2(1,1))/pi": -1, "atan2(sin(pi*9/7),cos(pi*9/7))*7/pi": -5,
		"(atan2(2,1) + atan2(3,1) + atan2(1,1))/pi": 1, "(atan2(1,-2) + atan2(1,-3))*4/pi": 7, "atan2(-gamma,0)*2/pi": -1, "atan2(0,-gamma)/pi": 1,
	} {
		x := evaluate(t, newProvingMachine(3000), text)
		if assert.True(t, x.IsExact(), text) {
			assert.Equal(t, big.NewRat(want, 1).String(), x.Rat.String(), text)
		}
	}
}

func drawFormula(t *rapid.T, pool []string) string {
	pattern := rapid.SampledFrom([]string{
		"(X+Y)", "(X-Y)", "(X*Y)", "(X/Y)", "(-X)", "abs(X)", "sqrt(X*Y)", "sqrt(abs(X))", "pow(X,2)", "pow(X,-3)", "pow(X*X,1/6)",
		"log(X*Y)", "log(abs(X))", "exp(X/4)", "sin(X)", "cos(X)", "atan2(X,Y)", "(X*1e1001)/1e1000",
	}).Draw(t, "pattern")
	return strings.NewReplacer("X", rapid.SampledFrom(pool).Draw(t, "x"), "Y", rapid.SampledFrom(pool).Draw(t, "y")).Replace(pattern)
}

// Whatever is proven, and the value of every form, must agree with plain balls.
func TestFormsAgreeWithBalls(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		leaves := rapid.SampledFrom([]string{"2", "(-3)", "(1/2)", "pi", "(-pi/3)", "gamma", "catalan", "sqrt(2)", "(1-sqrt(2))", "log(2/3)"})
		pool := []string{leaves.Draw(t, "leaf"), leaves.Draw(t, "leaf")}
		m := newProvingMachine(rapid.SampledFrom([]int{8, 30, 400}).Draw(t, "prec"))
		for range 12 {
			text, wide := drawFormula(t, pool), newMachine(600)
			want := evaluate(t, wide, text)
			if !want.IsFinite() || want.Sign() == 0 || want.Log2() > 20 || len(text) > 300 {
				continue
			}
			pool = append(pool, text)
			got := evaluate(t, m, text)
			require.NoError(t, m.Job.Err(), text)
			require.Zero(t, wide.Sub(got, want).Sign(), text)
			if f := got.form; f != nil {
				require.Zero(t, wide.Sub(FromBall(wide.valueOf(f.constant, f.terms)), want).Sign(), text)
			}
		}
	})
}

func TestOnlyEqualCallsCancel(t *testing.T) {
	m := newProvingMachine(64)
	call := func(function string, args ...Value) Value {
		unit := func() Scalar { return FromBall(new(ball.Real).SetInt64(1).AddError(ball.Pow2(-9))) }
		return m.Identify(Complex(unit(), unit()), function, args)
	}
	root, two, long := Real(evaluate(t, m, "sqrt(2)")), Real(Small(2)), Real(evaluate(t, m, "pow(3,30000)"))
	assert.True(t, m.Difference(call("f", root, two), call("f", Real(evaluate(t, m, "2/sqrt(2)")), two)).IsZero())
	var parts []Scalar
	for _, v := range []Value{
		call("f", two), call("g", two), call("f", two.Neg()), call("f", two.TimesI()), call("f", Real(Fraction(1, 2))), call("f", two, Value{}),
		call("f", root), call("f", root.Neg()), call("f", m.Sum(root, two)), call("f", root, two), call("f", two, root), call("f", Real(m.Pi())),
		call("f", long), call("f", m.Sum(long, two)),
	} {
		parts = append(parts, v.Re, v.Im)
	}
	for i, x := range parts {
		for k, y := range parts[:i] {
			assert.False(t, m.Sub(x, y).IsExact(), "parts %d and %d", i, k)
		}
	}
}

// A change of scale keeps the ball, which must not bring its atom along.
func TestScaleChangesTheNumber(t *testing.T) {
	for _, text := range []string{"sqrt(2)", "catalan"} {
		m := newProvingMachine(64)
		x := evaluate(t, m, text)
		assert.Greater(t, m.Quo(m.shift(x, big.NewInt(2*FoldDigits)), x).Log2(), 2.0*FoldDigits, text)
	}
}

func TestFormsOfAnotherProverSayNothing(t *testing.T) {
	m := newProvingMachine(64)
	x := evaluate(t, m, "sqrt(2)")
	m.Prover = NewProver()
	assert.False(t, m.Sub(x, evaluate(t, m, "sqrt(3)")).IsExact())
}

func TestProofsStopAtTheirBudget(t *testing.T) {
	m := newProvingMachine(64)
	x := evaluate(t, m, "gamma*pow(3,9000) + pi*pow(5,9000)")
	steps := 0
	for ; x.form != nil; steps++ {
		require.Less(t, steps, proofBytes/4000)
		x = m.Add(x, Small(1))
	}
	assert.Greater(t, steps, 1000)
	assert.False(t, evaluate(t, m, "sin(pi)").IsExact())
}
