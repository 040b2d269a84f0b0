// Package backendwork is the work on which the backends are compared.
package backendwork

import (
	"errors"
	"fmt"
	"math/big"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sys/unix"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/backend/native"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/numtheory"
	"github.com/lastdigit-go/lastdigit/radix"
)

// A call is one call of the library, with its operands built.
type call = func(opts ...lastdigit.Option) error

// A Work is one function at one size.
type Work struct {
	Name    string // such as "exp/10000"
	Size    int
	prepare func(size int) call
}

// All returns every work. Sizes are in digits, but a factorial's is its argument.
func All() []Work {
	return slices.Concat(
		at("pi", pi, 1e4, 1e5, 1e6),
		at("exp", unary(funcs.Exp), 2000, 1e4, 1e5, 1e6),
		at("log", unary(funcs.Log), 1e4, 1e5),
		at("sin", unary(funcs.Sin), 1e4, 1e5),
		at("sqrt", unary(funcs.Sqrt), 2000, 1e5),
		at("gamma", unary(funcs.Gamma), 2000),
		at("factorial", factorial, 1e5),
		at("print", decimal, 1e5),
		at("gcd", gcd, 1e4),
		at("isprime", isPrime, 1000))
}

func at(name string, prepare func(size int) call, sizes ...int) (all []Work) {
	for _, size := range sizes {
		all = append(all, Work{fmt.Sprint(name, "/", size), size, prepare})
	}
	return all
}

func errorOf[T any](_ T, err error) error { return err }

func pi(digits int) call {
	z := new(big.Float).SetPrec(sample.Bits(digits))
	return func(opts ...lastdigit.Option) error { return errorOf(funcs.Pi(z, opts...)) }
}

func unary(f func(z, x *big.Float, opts ...lastdigit.Option) (*big.Float, error)) func(digits int) call {
	return func(digits int) call {
		prec := sample.Bits(digits)
		z, x := new(big.Float).SetPrec(prec), sample.New("backends").Uniform(prec, 2, 10)
		return func(opts ...lastdigit.Option) error { return errorOf(f(z, x, opts...)) }
	}
}

func factorial(n int) call {
	return func(opts ...lastdigit.Option) error { return errorOf(ints.Factorial(nil, int64(n), opts...)) }
}

func decimal(digits int) call {
	x := sample.New("backends").Odd(sample.Bits(digits))
	return func(opts ...lastdigit.Option) error { return errorOf(radix.FormatInt(x, opts...)) }
}

func gcd(digits int) call {
	s := sample.New("backends")
	x, y := s.Odd(sample.Bits(digits)), s.Odd(sample.Bits(digits))
	return func(opts ...lastdigit.Option) error { return errorOf(numtheory.GCD(nil, x, y, opts...)) }
}

// isPrime is for 1,000 digits, where 10^999 + 7 is prime and so takes the whole test.
func isPrime(digits int) call {
	n := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(digits-1)), nil)
	n.Add(n, big.NewInt(7))
	return func(opts ...lastdigit.Option) error {
		prime, err := numtheory.IsPrime(n, opts...)
		if err == nil && !prime {
			return errors.New("the number is not prime")
		}
		return err
	}
}

// Time returns the least time of calls on b, on one core and from empty caches, so
// that b does all the work. It calls again until patience is spent. If b is
// gmp.New(), the first call is counted and must reach GMP.
func (w Work) Time(b backend.Backend, patience time.Duration) (least time.Duration, err error) {
	do := w.prepare(w.Size)
	once := func(b backend.Backend) time.Duration {
		lastdigit.FreeCaches()
		return busyTime(func() { err = do(lastdigit.WithBackend(b), lastdigit.WithWorkers(1)) })
	}
	start := time.Now()
	if counter, ok := backends.Count(b); !ok {
		least = once(b)
	} else if least = once(counter); err == nil && counter.Calls() == 0 {
		err = errors.New("no operation reached GMP")
	}
	for err == nil && time.Since(start) < patience {
		least = min(least, once(b))
	}
	return least, err
}

// busyTime returns how long f takes, less the time that its thread waits for a core.
// The thread's clock is coarse in a virtual machine, so the wall clock serves calls
// that fit in a time slice.
func busyTime(f func()) time.Duration {
	const timeSlice = 10 * time.Millisecond
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	var before, after unix.Timespec
	beforeErr := unix.ClockGettime(unix.CLOCK_THREAD_CPUTIME_ID, &before)
	start := time.Now()
	f()
	wall := time.Since(start)
	if err := unix.ClockGettime(unix.CLOCK_THREAD_CPUTIME_ID, &after); err != nil || beforeErr != nil || wall < timeSlice {
		return wall
	}
	return time.Duration(after.Nano() - before.Nano())
}

// Portable returns the native backend without the vector transform.
func Portable() backend.Backend {
	return native.New().(interface{ Portable() backend.Backend }).Portable()
}
