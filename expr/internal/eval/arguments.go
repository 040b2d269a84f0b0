package eval

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"
)

// Rat returns argument i, or nil unless it is a rational of reasonable size.
func (c *Call) Rat(i int) *big.Rat {
	if !c.Args[i].IsReal() {
		return nil
	}
	return c.AsRat(c.Args[i].Re)
}

// Gaussian returns the parts of argument i, or two nils unless both are rational.
func (c *Call) Gaussian(i int) (re, im *big.Rat) {
	if re, im = c.AsRat(c.Args[i].Re), c.AsRat(c.Args[i].Im); re == nil || im == nil {
		return nil, nil
	}
	return re, im
}

// Int returns argument i. Unless that is an integer, the call fails and Int returns 1.
func (c *Call) Int(i int) *big.Int {
	if r := c.Rat(i); r != nil && r.IsInt() {
		return r.Num()
	}
	c.RefuseArgument(i, "an integer")
	return big.NewInt(1)
}

// Count returns argument i. Unless that is an integer from 0 to 2^63 − 1, the
// call fails and Count returns 0.
func (c *Call) Count(i int) uint64 {
	switch n := c.Int(i); {
	case c.Job.Failed():
	case n.Sign() < 0:
		c.Domain("%s must not be negative", c.ArgName(i))
	case !n.IsInt64():
		c.Limit("%s is too large", c.ArgName(i))
	default:
		return n.Uint64()
	}
	return 0
}

// Real encloses argument i. Unless that is real, the call fails.
func (c *Call) Real(i int) *ball.Real {
	c.RequireReal(i)
	return c.AsBall(c.Args[i].Re)
}

// Complex encloses argument i.
func (c *Call) Complex(i int) *ball.Complex { return c.AsComplex(c.Args[i]) }

// Equals reports whether argument i is known to be exactly n.
func (c *Call) Equals(i int, n int64) bool {
	x := c.Args[i]
	if !x.IsReal() || !x.IsExact() || x.Re.Log2() > 65 || x.Re.Sign() != 0 && x.Re.Log2() < -1 {
		return false
	}
	r := c.AsRat(x.Re)
	return r != nil && r.IsInt() && r.Num().IsInt64() && r.Num().Int64() == n
}

// IsInt reports whether argument i is known to be an integer, of any size.
func (c *Call) IsInt(i int) bool { return c.Args[i].IsReal() && c.IsInteger(c.Args[i].Re) }

// Sign returns the sign of argument i's real part, or 0 if that is or may be 0.
func (c *Call) Sign(i int) int { return c.Args[i].Re.Sign() }

// RequireReal fails the call if argument i is not real, and retries it if that is in doubt.
func (c *Call) RequireReal(i int) {
	switch x := c.Args[i]; {
	case x.IsReal():
	case x.Im.Sign() == 0:
		c.RetryFor("whether " + c.ArgName(i) + " is real")
	default:
		c.Domain("%s must be real", c.ArgName(i))
	}
}

// mayTurnExact reports whether a later attempt may find x to be the exact number wanted.
func (c *Call) mayTurnExact(x number.Value, wanted string) bool {
	wantsInteger := wanted == "an integer"
	if wantsInteger && (!x.MayBeReal() || !c.MayBeInteger(x.Re)) {
		return false
	}
	if c.run.single {
		return wantsInteger // the attempt is then the caller's, with more bits or narrower balls
	}
	thrifty := c.run.deferred.Load() && !c.run.unsparing.Swap(true)
	return thrifty || c.Prover == nil || c.Prover.Wanted > 0 && !c.IsLastAttempt()
}

// RefuseArgument explains why argument i is not the exact number wanted.
func (c *Call) RefuseArgument(i int, wanted string) {
	x, name := c.Args[i], c.ArgName(i)
	switch {
	case !x.IsExact() && c.mayTurnExact(x, wanted):
		c.RetryFor("whether " + name + " is " + wanted)
	case x.IsReal() && (x.Re.Log2() > c.Budget || x.IsExact() && c.AsRat(x.Re) == nil && wanted != "an integer"):
		c.Limit("%s is too long to hold exactly", name)
	case x.IsExact():
		c.Domain("%s must be %s", name, wanted)
	default:
		c.Domain("%s must be %s, and is not known to be one", name, wanted)
	}
}

// ArgName returns the name of argument i, for a message.
func (c *Call) ArgName(i int) string { return c.term.function.argName(i) }

// MayBeInt reports whether argument i is not known to be anything but an integer.
func (c *Call) MayBeInt(i int) bool { return c.Args[i].MayBeReal() && c.MayBeInteger(c.Args[i].Re) }
