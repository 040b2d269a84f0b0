// Package backendtest checks that a backend computes what math/big does.
package backendtest

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"sync"

	"github.com/lastdigit-go/lastdigit/internal/run"
)

// Check tries b, a backend.Backend, on zero, both signs, every kind of aliasing,
// lopsided operands, words of all ones, exact and nearly exact quotients and roots,
// and several goroutines at once. It returns the first disagreement with math/big,
// or nil.
//
// Pass as thresholds the lengths, in words, at which b changes algorithm: each
// is tried from both sides. The operands are the same on every run.
func Check(b run.Backend, thresholds ...int) error {
	if b == nil {
		return errors.New("backendtest.Check: nil backend")
	}
	lengths := []int{1, 2, 3, 4, 5, 7, 8, 9, 16, 17, 33}
	for _, n := range thresholds {
		if n < 1 || n > maxThreshold {
			return fmt.Errorf("backendtest.Check: threshold %d is not between 1 and %d words", n, maxThreshold)
		}
		lengths = append(lengths, max(n-1, 1), n)
	}
	err := trial(b, func(c *checker) {
		c.smallValues()
		c.panics()
		for _, n := range lengths {
			c.length(n)
		}
	})
	if err == nil {
		err = concurrently(b, lengths[len(lengths)-1])
	}
	if err != nil {
		return fmt.Errorf("backendtest.Check: %w", err)
	}
	return nil
}

// maxThreshold keeps the reference arithmetic within reach.
const maxThreshold = 1 << 22

// A checker keeps the first failure.
type checker struct {
	backend run.Backend
	rng     *rand.Rand
	err     error
}

func trial(b run.Backend, checks func(*checker)) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic on valid operands: %v", cause)
		}
	}()
	c := &checker{backend: b, rng: rand.New(rand.NewPCG(1, 2))}
	if b.Name() == "" {
		return errors.New("the name is empty")
	}
	checks(c)
	return c.err
}

func concurrently(b run.Backend, n int) error {
	var group sync.WaitGroup
	errs := make([]error, 3)
	for i := range errs {
		group.Go(func() {
			errs[i] = trial(b, func(c *checker) { c.pair(operand(c.rng, random, n+i), operand(c.rng, random, n)) })
		})
	}
	group.Wait()
	return errors.Join(errs...)
}

func (c *checker) smallValues() {
	values := []int64{0, 1, -1, 2, -3, 4, 1<<31 - 1, -1 << 32, 1<<63 - 1, -1 << 63}
	for _, x := range values {
		for _, y := range values {
			c.pair(big.NewInt(x), big.NewInt(y))
		}
	}
}

func (c *checker) panics() {
	for _, n := range []int{1, 40} {
		x := operand(c.rng, random, n)
		c.mustPanic("QuoRem by zero", func() { c.backend.QuoRem(new(big.Int), new(big.Int), x, new(big.Int)) })
		c.mustPanic("Sqrt of a negative number", func() { c.backend.Sqrt(new(big.Int), x.Neg(x)) })
	}
}

func (c *checker) mustPanic(what string, call func()) {
	defer func() {
		if recover() == nil && c.err == nil {
			c.err = fmt.Errorf("%s does not panic", what)
		}
	}()
	call()
}

// length tries operands of n words against equal, longer and shorter ones.
func (c *checker) length(n int) {
	for i, fill := range shapes {
		others := []int{n, []int{1, n/2 + 1, 3*n + 1, n/5 + 2}[i]}
		for _, m := range others {
			x, y := operand(c.rng, fill, n), operand(c.rng, shapes[(i+m-n)&3], m)
			for _, v := range []*big.Int{x, y} {
				if c.rng.IntN(2) == 0 {
					v.Neg(v)
				}
			}
			c.pair(x, y)
		}
	}
}

// pair tries every method on x, y and numbers made from them.
func (c *checker) pair(x, y *big.Int) {
	product, square := new(big.Int).Mul(x, y), new(big.Int).Mul(x, x)
	c.mul(x, y, product)
	c.mul(x, x, square)
	c.shifts(x)

	if y.Sign() != 0 {
		q, r := new(big.Int).QuoRem(x, y, new(big.Int))
		c.quoRem(x, y, q, r)
		c.quoRem(y, y, big.NewInt(1), new(big.Int))
		largest := plus(new(big.Int).Abs(y), -1)
		for _, r := range []*big.Int{new(big.Int), largest, new(big.Int).Rsh(largest, 1)} {
			if product.Sign() < 0 {
				r.Neg(r)
			}
			c.quoRem(new(big.Int).Add(product, r), y, x, r)
		}
	}

	root := new(big.Int).Abs(x)
	c.sqrt(square, root)
	c.sqrt(new(big.Int).Add(square, root), root)
	if x.Sign() != 0 {
		c.sqrt(plus(square, -1), plus(root, -1))
	}
}
