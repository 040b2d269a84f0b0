package vectors

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
)

// A Call is a real function of the library, with its arguments in a list.
type Call = func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error

// Constant adapts a function of no argument.
func Constant(f func(z *big.Float, opts ...lastdigit.Option) (*big.Float, error)) Call {
	return func(z *big.Float, _ []*big.Float, opts []lastdigit.Option) error {
		_, err := f(z, opts...)
		return err
	}
}

// Unary adapts a function of one argument.
func Unary(f func(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error)) Call {
	return func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error {
		_, err := f(z, args[0], opts...)
		return err
	}
}

// Binary adapts a function of two arguments.
func Binary(f func(z, x, y *big.Float, opts ...lastdigit.Option) (*big.Float, error)) Call {
	return func(z *big.Float, args []*big.Float, opts []lastdigit.Option) error {
		_, err := f(z, args[0], args[1], opts...)
		return err
	}
}

// A case's first runs have these limits, so that a call that does not end, or
// whose cost follows an exponent of 10^9, fails with its arguments in the message.
const (
	replayTimeout = time.Minute
	replayMaxBits = 1 << 27
)

// Replay is ReplayOn with the backends of the build, for cases that may be too
// short to reach them.
func (c Case) Replay(call Call) error { return c.ReplayOn(backend.Available(), call) }

// ReplayOn checks call on the case: with each of the backends, with no options
// (so with the default backend), and with z in the place of each argument that
// fits in it. It also checks that nothing but z's value changes, and not even
// that on an error.
func (c Case) ReplayOn(each []backend.Backend, call Call) error {
	ctx, cancel := context.WithTimeout(context.Background(), replayTimeout)
	defer cancel()
	for _, b := range backends.InTurn(each, int(c.Prec)) {
		limited := []lastdigit.Option{lastdigit.WithBackend(b), lastdigit.WithContext(ctx), lastdigit.WithMaxBits(replayMaxBits)}
		if err := c.run(call, c.usedFloat(), c.Args, limited); err != nil {
			return fmt.Errorf("on the %s backend: %w", b.Name(), err)
		}
	}
	if err := c.run(call, c.usedFloat(), c.Args, nil); err != nil {
		return fmt.Errorf("on the default backend: %w", err)
	}
	for i, x := range c.Args {
		if x.MinPrec() > c.Prec {
			continue
		}
		z, args := c.NewFloat().Set(x), make([]*big.Float, len(c.Args))
		for k, y := range c.Args {
			if args[k] = y; Identical(x, y) {
				args[k] = z
			}
		}
		if err := c.run(call, z, args, nil); err != nil {
			return fmt.Errorf("with z as argument %d: %w", i+1, err)
		}
	}
	return nil
}

// usedFloat returns a destination whose sign, value and accuracy must not show through.
func (c Case) usedFloat() *big.Float { return c.NewFloat().Quo(big.NewFloat(-5), big.NewFloat(7)) }

func (c Case) run(call Call, z *big.Float, args []*big.Float, opts []lastdigit.Option) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v\n\tpanics: %v", c, cause)
		}
	}()
	oldZ, oldArgs := new(big.Float).Copy(z), make([]*big.Float, len(args))
	for i, x := range args {
		oldArgs[i] = new(big.Float).Copy(x)
	}
	callErr := call(z, args, opts)
	if err := c.Check(callErr, z); err != nil {
		return err
	}
	if z.Prec() != c.Prec || z.Mode() != c.Mode || (callErr != nil && !Unchanged(oldZ, z)) {
		return fmt.Errorf("%v\n\tdisturbs z", c)
	}
	for i, x := range args {
		if x != z && !Unchanged(oldArgs[i], x) {
			return fmt.Errorf("%v\n\tchanges argument %d", c, i+1)
		}
	}
	return nil
}

// Unchanged reports whether x is still what its copy old is, attributes included.
func Unchanged(old, x *big.Float) bool {
	return ResultOf(old).Equal(ResultOf(x)) && old.Prec() == x.Prec() && old.Mode() == x.Mode()
}
