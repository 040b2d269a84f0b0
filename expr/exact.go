package expr

import (
	"cmp"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Int sets z to e's value, which must be real, rounded once to an integer. A nil z
// is allocated, and on error z is unchanged.
func (e *Expr) Int(z *big.Int, mode big.RoundingMode, vars Vars, opts ...lastdigit.Option) (*big.Int, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	n, err := e.scaled(c, 0, mode, vars)
	if err != nil {
		return z, public("Int", err)
	}
	return cmp.Or(z, new(big.Int)).Set(n), nil
}

// Round sets z to e's value, which must be real, rounded once to so many decimal
// places; a negative count rounds to tens, hundreds and so on. A nil z is
// allocated, and on error z is unchanged.
func (e *Expr) Round(z *big.Rat, places int, mode big.RoundingMode, vars Vars, opts ...lastdigit.Option) (*big.Rat, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	j, result := job.Of(c), new(big.Rat)
	exact.PowRat(j, result.SetInt64(1), big.NewRat(1, 10), int64(places))
	n, err := e.scaled(c, places, mode, vars)
	if err == nil {
		exact.MulRat(j, result, result, new(big.Rat).SetInt(n))
		err = j.Err()
	}
	if err != nil {
		return z, public("Round", err)
	}
	return cmp.Or(z, result).Set(result), nil
}

// scaled returns e·10^places, rounded to an integer.
func (e *Expr) scaled(c *ball.Context, places int, mode big.RoundingMode, vars Vars) (n *big.Int, err error) {
	settings := eval.Settings{Style: number.Style{Digits: max(places, 0), Mode: mode, Fixed: true}}
	bits, err := settings.Bits()
	if err != nil {
		return nil, err
	}
	if e.tryProgram(c, vars, bits+usualWholeBits, func(x *ball.Complex, prec int) bool {
		n = eval.RoundBall(c, x, places, mode, prec)
		return n != nil
	}) != nil {
		return n, nil
	}
	f, err := e.bind(c, vars, new(eval.Notes))
	if err != nil {
		return nil, err
	}
	settings.WorkingDigits = e.workingDigits
	return f.Places(c, settings, places)
}

// Rat sets z to e's value itself. Unless that is proven rational, the error is
// [lastdigit.ErrUndecided]. A nil z is allocated, and on error z is unchanged.
func (e *Expr) Rat(z *big.Rat, vars Vars, opts ...lastdigit.Option) (*big.Rat, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	var value *big.Rat
	f, err := e.bind(c, vars, new(eval.Notes))
	if err == nil {
		value, err = f.Rat(c, eval.Settings{WorkingDigits: e.workingDigits})
	}
	if err != nil {
		return z, public("Rat", err)
	}
	return cmp.Or(z, new(big.Rat)).Set(value), nil
}
