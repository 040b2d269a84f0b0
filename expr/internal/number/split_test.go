package number

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/elem"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
)

// anywhere is a site that allows everything.
type anywhere struct{ job *job.Job }

func (anywhere) Allow(float64)         {}
func (anywhere) Need(float64, string)  {}
func (anywhere) Keep(int64)            {}
func (s anywhere) Refuse(cause string) { s.job.FailDomain(cause) }

func newMachine(prec int) *Machine {
	c := ball.NewContext()
	return &Machine{Context: c, Job: job.Of(c), Prec: prec, Site: anywhere{job.Of(c)}, Budget: 1 << 21}
}

func TestSplitKeepsTheScale(t *testing.T) {
	m, tens := newMachine(64), big.NewInt(2000)
	s := m.split(Scalar{Ball: new(ball.Real).SetInt64(3).AddSignedError(ball.Pow2(-99), -1), Scale: tens})
	assert.Equal(t, []*big.Int{tens, tens}, []*big.Int{s.head.Scale, s.tail.Scale})
	assert.Equal(t, -1, s.tail.Sign())
}

// Both forms of a number must hold what rational arithmetic gives.
func TestSplitsAgreeWithRationals(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		wide, m := newMachine(2000), newMachine(rapid.IntRange(4, 40).Draw(t, "prec"))
		m.Splits, m.Budget = true, 60
		draw := func() (Scalar, *big.Rat) {
			head := big.NewRat(rapid.Int64Range(1, 12).Draw(t, "num"), rapid.Int64Range(1, 10).Draw(t, "den"))
			tail := new(big.Rat).SetFrac(big.NewInt(rapid.Int64Range(-9, 9).Draw(t, "tail")), new(big.Int).Lsh(big.NewInt(3), 70))
			return m.Add(FromRat(head), FromRat(tail)), new(big.Rat).Add(head, tail)
		}
		x, want := draw()
		for range 4 {
			switch y, other := draw(); rapid.IntRange(0, 5).Draw(t, "operation") {
			case 0:
				x, want = m.Add(x, y), other.Add(want, other)
			case 1:
				x, want = m.Sub(x, y), other.Sub(want, other)
			case 2:
				x, want = m.Mul(x, y), other.Mul(want, other)
			case 3:
				x, want = m.Quo(x, y), other.Quo(want, other)
			case 4:
				x, want = m.Power(Value{Re: x}, Value{Re: Small(2)}).Re, other.Mul(want, want)
			default:
				x, want = x.Abs(), other.Abs(want)
			}
			require.Zero(t, wide.Sub(x, FromRat(want)).Sign())
			if s := x.split; s != nil {
				require.Zero(t, wide.Add(wide.Sub(s.head, FromRat(want)), s.tail).Sign())
			}
		}
	})
}

// The tail keeps more bits than the sum, so that a wrong remainder shows in it.
func TestNearOneHoldsTheFunction(t *testing.T) {
	for _, c := range []struct {
		f, inRemainder func(c *ball.Context, z, x *ball.Real, prec int) *ball.Real
		power, divisor int64
	}{
		{elem.Exp[*ball.Real], elem.Exp[*ball.Real], 1, 1},
		{elem.Cos[*ball.Real], elem.Cos[*ball.Real], 2, -2},
		{elem.Cosh[*ball.Real], elem.Cosh[*ball.Real], 2, 2},
		{elem.Sinc[*ball.Real], elem.Cos[*ball.Real], 2, -6},
	} {
		for _, x := range []Scalar{Fraction(1, 1<<20), Fraction(-1, 1<<17), Fraction(1, 3<<18)} {
			m, wide := newMachine(30), newMachine(300)
			m.Splits = true
			got, ok := m.NearOne(c.inRemainder, x, c.power, c.divisor)
			require.True(t, ok)
			require.NotNil(t, got.split)
			assert.Zero(t, wide.Sub(wide.Add(got.split.head, got.split.tail), wide.Apply(c.f, x)).Sign())
		}
	}
}
