package cmplx

import (
	"math"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	enclosure "github.com/lastdigit-go/lastdigit/funcs/special"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// LambertW sets z to branch k of the solution of z·e^z = x, for a finite x and
// |k| < 2^63. Branch 0 is the principal one, whose cut is the real axis below −1/e;
// every other is cut along the negative real axis. Between −1/e and 0, branch −1 is
// real on the upper side and branch 1 on the lower. Special values:
//
//	LambertW(x, 0) = x for a zero x
//	LambertW(0, k) = ErrDomain for any other k
func LambertW(z, x *Complex, k int64, opts ...lastdigit.Option) (*Complex, error) {
	call := begin("cmplx.LambertW", opts)
	if k == math.MinInt64 {
		job.Of(call.c).FailLimit("the branch must be above −2^63")
	}
	a := call.read(x)
	if call.reflect(&a, conjugate); call.negateIm {
		k = -k
	}
	s := finiteOnly(a)
	if a.zero() && k == 0 {
		s = parts(zero(a.re.neg), zero(false))
	} else if a.zero() {
		s = undefined("only branch 0 has a value at 0")
	}
	return call.finish(z, s, func(y *ball.Complex, prec int) { enclosure.LambertW(call.c, y, a.ball, k, prec) })
}
