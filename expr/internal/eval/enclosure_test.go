package eval

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/syntax"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// attempt evaluates text once, on a machine that change has adjusted.
func attempt(t *testing.T, text string, prec int, change func(m *machine)) Value {
	f, err := Scope{}.formula(text)
	require.NoError(t, err)
	r, c := new(run), ball.NewContext()
	m := r.machine(c, prec)
	change(&m)
	r.update(m, f)
	require.NoError(t, c.Err(), "%s at %d bits", text, prec)
	return f.value
}

// At a few bits, and with next to no exact arithmetic, a missing term shows.
func TestEnclosuresAtLowPrecision(t *testing.T) {
	wide := new(run).machine(ball.NewContext(), 200)
	for _, record := range vectors.Read(t, "calculator") {
		want := attempt(t, record[1], wide.Prec, func(*machine) {})
		for _, prec := range []int{6, 11, 16, 19, 30} {
			got := attempt(t, record[0], prec, func(m *machine) {
				if m.splits = prec > 11; m.splits && prec < 30 {
					m.budget = 8
				}
			})
			if !got.isFinite() {
				continue
			}
			for _, part := range [][2]scalar{{got.re, want.re}, {got.im, want.im}} {
				slack := wide.mul(part[1], scalar{ball: new(ball.Real).AddError(ball.Pow2(-46))})
				assert.Zero(t, wide.add(wide.sub(part[0], part[1]), slack).sign(), "%s at %d bits", record[0], prec)
			}
		}
	}
}

func TestEnclosuresOfWideBalls(t *testing.T) {
	c, x := ball.NewContext(), new(ball.Real).AddError(ball.Pow2(3))
	for text, values := range map[string][]int64{
		"sign(x)": {-1, 1}, "cbrt(x)": {-2, 2}, "im(sqrt(2*x))": {0, 4}, "abs(x*i+x*3/4)": {0, 10},
		"max(x/8, x/8+1)": {0, 2}, "min(x/8, x/8-1)": {-2, 0}, "max(1, x)": {1, 8}, "max(x, 1)": {1, 8},
	} {
		statement, err := syntax.ParseExpr(text)
		require.NoError(t, err)
		z := Enclose(c, new(ball.Real), statement, map[string]*ball.Real{"x": x}, 64)
		require.NoError(t, c.Err(), text)
		assert.True(t, z.IsFinite(), text)
		for _, n := range values {
			assert.Zero(t, z.CmpInt64(c, n), "%s misses %d: %v", text, n, z)
		}
	}
}

func TestPrintedEnclosures(t *testing.T) {
	assertPrints(t, Settings{Digits: 3, Ball: true}, map[string]string{
		"-2/3": "-0.667 ± 0.00034", "1e5000/3": "3.33e+4999 ± 3.4e+4996", "1e-1500+1": "1.00 ± 1e-1500",
		"floor(1e1000000000/3) - 1e1000000000/3": "0 ± 1",
	})
	long, err := printed("1/3", Settings{Digits: 1100, Ball: true})
	require.NoError(t, err)
	assert.Equal(t, "33 ± 3.4e-1101", long[1100:])
	got, err := printed("exp(-1e1000000000)", Settings{Digits: 3, WorkingDigits: 50})
	require.ErrorIs(t, err, lastdigit.ErrUndecided)
	require.ErrorContains(t, err, "how close to zero")
	assert.Regexp(t, `^0 ± \de-\d{17}$`, got)
}

func TestSplitKeepsTheScale(t *testing.T) {
	m, tens := new(run).machine(ball.NewContext(), 64), big.NewInt(2000)
	s := m.split(scalar{ball: new(ball.Real).SetInt64(3).AddSignedError(ball.Pow2(-99), -1), scale: tens})
	assert.Equal(t, []*big.Int{tens, tens}, []*big.Int{s.head.scale, s.tail.scale})
	assert.Equal(t, -1, s.tail.sign())
}

// Both forms of a number must hold what rational arithmetic gives.
func TestSplitsAgreeWithRationals(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		r, c := new(run), ball.NewContext()
		wide, call := r.machine(c, 2000), &Call{machine: r.machine(c, rapid.IntRange(4, 40).Draw(t, "prec")), run: r}
		call.splits, call.budget = true, 60
		draw := func() (scalar, *big.Rat) {
			head := big.NewRat(rapid.Int64Range(1, 12).Draw(t, "num"), rapid.Int64Range(1, 10).Draw(t, "den"))
			tail := new(big.Rat).SetFrac(big.NewInt(rapid.Int64Range(-9, 9).Draw(t, "tail")), new(big.Int).Lsh(big.NewInt(3), 70))
			return call.add(rational(head), rational(tail)), new(big.Rat).Add(head, tail)
		}
		x, want := draw()
		for range 4 {
			switch y, other := draw(); rapid.IntRange(0, 5).Draw(t, "operation") {
			case 0:
				x, want = call.add(x, y), other.Add(want, other)
			case 1:
				x, want = call.sub(x, y), other.Sub(want, other)
			case 2:
				x, want = call.mul(x, y), other.Mul(want, other)
			case 3:
				x, want = call.quo(x, y), other.Quo(want, other)
			case 4:
				x, want = call.power(Value{re: x}, Value{re: small(2)}).re, other.Mul(want, want)
			default:
				x, want = x.abs(), other.Abs(want)
			}
			require.Zero(t, wide.sub(x, rational(want)).sign())
			if s := x.split; s != nil {
				require.Zero(t, wide.add(wide.sub(s.head, rational(want)), s.tail).sign())
			}
		}
	})
}
