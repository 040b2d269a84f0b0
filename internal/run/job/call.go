package job

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit"
)

// A Call is one use of a public function on integers and rationals: it checks the
// arguments, runs the work, names the error and stores the result.
type Call struct {
	name string
	job  *Job
}

// NewCall starts a call of the named function and checks its integer arguments.
func NewCall(name string, opts []lastdigit.Option, args ...*big.Int) Call {
	return CallOn(name, New(opts), args...)
}

// CallOn is NewCall for a job that exists, such as a ball context's.
func CallOn(name string, j *Job, args ...*big.Int) Call {
	c := Call{name, j}
	for _, x := range args {
		if c.Require(x != nil, "nil argument"); x != nil {
			c.job.Fits(int64(x.BitLen()))
		}
	}
	return c
}

// Rats checks rational arguments.
func (c Call) Rats(args ...*big.Rat) Call {
	for _, x := range args {
		if c.Require(x != nil, "nil argument"); x != nil {
			c.job.Fits(int64(max(x.Num().BitLen(), x.Denom().BitLen())))
		}
	}
	return c
}

// Require fails the call with ErrDomain and the cause, unless ok.
func (c Call) Require(ok bool, cause string) Call {
	if !ok {
		c.job.FailDomain(cause)
	}
	return c
}

// Value returns what work returns, or the zero value and an error. It skips
// work if the call has failed already.
func Value[T any](c Call, work func(j *Job) T) (value T, err error) {
	if !c.job.Failed() {
		if result := work(c.job); !c.job.Failed() {
			value = result
		}
	}
	return value, c.job.ErrIn(c.name)
}

// Int stores the fresh number that work returns in z, which may be nil.
func (c Call) Int(z *big.Int, work func(j *Job) *big.Int) (*big.Int, error) {
	result, err := Value(c, work)
	if err != nil || z == nil {
		return result, err
	}
	return z.Set(result), nil
}

// Rat stores the fresh number that work returns in z, which may be nil.
func (c Call) Rat(z *big.Rat, work func(j *Job) *big.Rat) (*big.Rat, error) {
	result, err := Value(c, work)
	if err != nil || z == nil {
		return result, err
	}
	return z.Set(result), nil
}
