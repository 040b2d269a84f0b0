// Package cmplxtest checks complex functions on a [vectors.Case], whose arguments
// and results list each number's real part and then its imaginary part.
package cmplxtest

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/funcs/cmplx"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// A Call is a complex function of the library, with its arguments in a list.
type Call = func(z *cmplx.Complex, args []*cmplx.Complex, opts []lastdigit.Option) error

// Unary adapts a function of one argument.
func Unary(f func(z, x *cmplx.Complex, opts ...lastdigit.Option) (*cmplx.Complex, error)) Call {
	return func(z *cmplx.Complex, args []*cmplx.Complex, opts []lastdigit.Option) error {
		_, err := f(z, args[0], opts...)
		return err
	}
}

// Binary adapts a function of two arguments.
func Binary(f func(z, x, y *cmplx.Complex, opts ...lastdigit.Option) (*cmplx.Complex, error)) Call {
	return func(z *cmplx.Complex, args []*cmplx.Complex, opts []lastdigit.Option) error {
		_, err := f(z, args[0], args[1], opts...)
		return err
	}
}

// Numbers pairs up a list of parts.
func Numbers(parts []*big.Float) []*cmplx.Complex {
	var numbers []*cmplx.Complex
	for pair := range slices.Chunk(parts, 2) {
		numbers = append(numbers, cmplx.New(pair[0], pair[1]))
	}
	return numbers
}

// Replay is ReplayOn with the backends of the build, for cases that may be too
// short to reach them.
func Replay(c vectors.Case, call Call, opts ...lastdigit.Option) error {
	return ReplayOn(backend.Available(), c, call, opts...)
}

// ReplayOn checks call on the case: with each of the backends under a time limit, and
// with the default backend and z in the place of an argument that fits in it. It
// also checks that nothing but z's value changes, and not even that on an error.
func ReplayOn(each []backend.Backend, c vectors.Case, call Call, opts ...lastdigit.Option) error {
	ctx, cancel := context.WithTimeout(context.Background(), 20*time.Second)
	defer cancel()
	used := func() *cmplx.Complex {
		x := c.NewFloat().Quo(big.NewFloat(-5), big.NewFloat(7))
		return cmplx.New(x, x)
	}
	args := Numbers(c.Args)
	for _, b := range backends.InTurn(each, int(c.Prec)) {
		if err := run(c, call, used(), args, append(slices.Clip(opts), lastdigit.WithBackend(b), lastdigit.WithContext(ctx))); err != nil {
			return fmt.Errorf("on the %s backend: %w", b.Name(), err)
		}
	}
	z := used()
	if i := slices.IndexFunc(args, func(x *cmplx.Complex) bool { return max(x.Re.MinPrec(), x.Im.MinPrec()) <= c.Prec }); i >= 0 {
		args[i] = z.Set(args[i])
	}
	if err := run(c, call, z, args, opts); err != nil {
		return fmt.Errorf("on the default backend, in place: %w", err)
	}
	return nil
}

func run(c vectors.Case, call Call, z *cmplx.Complex, args []*cmplx.Complex, opts []lastdigit.Option) error {
	numbers := append(slices.Clip(args), z)
	before := make([]*cmplx.Complex, len(numbers))
	for i, x := range numbers {
		before[i] = cmplx.New(&x.Re, &x.Im)
	}
	callErr := call(z, args, opts)
	if err := c.Check(callErr, &z.Re, &z.Im); err != nil {
		return err
	}
	if z.Re.Prec() != c.Prec || z.Im.Prec() != c.Prec || z.Re.Mode() != c.Mode || z.Im.Mode() != c.Mode {
		return fmt.Errorf("%v\n\tchanges z's precision or mode", c)
	}
	for i, x := range numbers {
		if (x != z || callErr != nil) && (!vectors.Unchanged(&before[i].Re, &x.Re) || !vectors.Unchanged(&before[i].Im, &x.Im)) {
			return fmt.Errorf("%v\n\tchanges what it should not", c)
		}
	}
	return nil
}
