package frame

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Operands sums up the arguments of one call.
type Operands struct {
	prec uint  // the largest precision of an argument
	bits int64 // the arguments' lengths together
}

// Read sets x to the argument f. A nil f fails the context, and Read reports false.
func (s *Operands) Read(c *ball.Context, x *ball.Real, f *big.Float) bool {
	if f == nil {
		job.Of(c).FailDomain("an argument is nil")
		return false
	}
	s.prec = max(s.prec, f.Prec())
	s.bits += int64(x.SetFloat(c, f).MidPrec())
	return true
}

// Count adds the length of an argument that is no big.Float.
func (s *Operands) Count(bits int) { s.bits += int64(bits) }

// Target returns where to round a result meant for z: z itself if it has a
// precision, and otherwise a new Float, since z must not change on error.
func (s *Operands) Target(z *big.Float) *big.Float {
	if z != nil && z.Prec() > 0 {
		return z
	}
	t := new(big.Float).SetPrec(s.prec)
	if s.prec == 0 {
		t.SetPrec(64)
	}
	if z != nil {
		t.SetMode(z.Mode())
	}
	return t
}

// Deliver moves a result from its target to z.
func Deliver(z, target *big.Float) *big.Float {
	if z == nil {
		return target
	}
	return z.Copy(target)
}

// Ceiling returns the working precision at which to give up. A result can agree
// with a boundary for a small multiple of the lengths of argument and result;
// no case is known that comes near this.
func (s *Operands) Ceiling(prec uint) int {
	return int(min(16*(int64(prec)+s.bits)+1<<16, ball.Exact))
}
