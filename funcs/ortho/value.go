package ortho

import (
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/ortho/internal/classical"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Coefficients returns the n+1 coefficients of q_n, constant term first.
func Coefficients(f Family, n uint64, opts ...lastdigit.Option) ([]*big.Rat, error) {
	j := job.New(opts)
	if f.ready(j) {
		if q := classical.Coefficients(j, f.family, n); !j.Failed() {
			return q, nil
		}
	}
	return nil, j.ErrIn("ortho.Coefficients")
}

// Rat sets z to q_n(x).
func Rat(z *big.Rat, f Family, n uint64, x *big.Rat, opts ...lastdigit.Option) (*big.Rat, error) {
	return exactly("ortho.Rat", z, f.member(n), x, opts)
}

// Float sets z to q_n(x) for a finite x, rounded to z's precision in z's mode,
// with z.Acc true. A precision of 0 becomes x's.
func Float(z *big.Float, f Family, n uint64, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	return rounded("ortho.Float", z, f.member(n), x, opts)
}

// Ball sets z, which may be x, to a ball around q_n(x), and returns it.
func Ball[T ball.Number[T]](c *ball.Context, z T, f Family, n uint64, x T, prec int) T {
	if !f.ready(job.Of(c)) {
		return z.SetIndeterminate()
	}
	return classical.Enclose(c, z, f.member(n), x, prec)
}

// BallWith is [Ball] for parameters that are only known as balls. They take the
// place of f's own, in the same order; f must be of Laguerre, Gegenbauer or Jacobi.
func BallWith[T ball.Number[T]](c *ball.Context, z T, f Family, parameters []*ball.Real, n uint64, x T, prec int) T {
	kind := f.family.Kind
	if kind < classical.Laguerre || kind > classical.Jacobi || len(parameters) != len(f.family.Parameters) || slices.Contains(parameters, nil) {
		job.Of(c).FailDomain("the balls are not the parameters of a Laguerre, Gegenbauer or Jacobi family")
		return z.SetIndeterminate()
	}
	return classical.Enclose(c, z, classical.Series{Family: classical.Family{Kind: kind, Balls: parameters}, Degree: n}, x, prec)
}

// ComplexRat returns the parts of q_n(re + im·i).
func ComplexRat(f Family, n uint64, re, im *big.Rat, opts ...lastdigit.Option) (valueRe, valueIm *big.Rat, err error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	j := job.Of(c)
	if ready(j, f.member(n), re != nil && im != nil) {
		if valueRe, valueIm = classical.Gaussian(c, f.member(n), re, im); !j.Failed() {
			return valueRe, valueIm, nil
		}
	}
	return nil, nil, j.ErrIn("ortho.ComplexRat")
}

// SumRat sets z to Σ terms[k]·q_k(x).
func SumRat(z *big.Rat, f Family, terms []*big.Rat, x *big.Rat, opts ...lastdigit.Option) (*big.Rat, error) {
	return exactly("ortho.SumRat", z, f.series(terms), x, opts)
}

// SumFloat sets z to Σ terms[k]·q_k(x), rounded once, as by [Float].
func SumFloat(z *big.Float, f Family, terms []*big.Rat, x *big.Float, opts ...lastdigit.Option) (*big.Float, error) {
	return rounded("ortho.SumFloat", z, f.series(terms), x, opts)
}

func (f Family) member(n uint64) classical.Series {
	return classical.Series{Family: f.family, Degree: n}
}

func (f Family) series(terms []*big.Rat) classical.Series {
	if len(terms) == 0 {
		terms = []*big.Rat{new(big.Rat)}
	}
	return classical.Series{Family: f.family, Degree: uint64(len(terms) - 1), Terms: terms}
}

func ready(j *job.Job, s classical.Series, hasArgument bool) bool {
	if !hasArgument || slices.Contains(s.Terms, nil) {
		j.FailDomain("an argument is nil")
	}
	return Family{s.Family}.ready(j)
}

func exactly(name string, z *big.Rat, s classical.Series, x *big.Rat, opts []lastdigit.Option) (*big.Rat, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	if !ready(job.Of(c), s, x != nil) {
		return nil, job.Of(c).ErrIn(name)
	}
	return storeRat(job.Of(c), name, z, classical.Exact(c, s, x))
}

func storeRat(j *job.Job, name string, z, value *big.Rat) (*big.Rat, error) {
	switch {
	case j.Failed():
		return nil, j.ErrIn(name)
	case z == nil:
		return value, nil
	}
	return exact.SetCoprime(z, value.Num(), value.Denom()), nil
}

func rounded(name string, z *big.Float, s classical.Series, x *big.Float, opts []lastdigit.Option) (*big.Float, error) {
	c := ball.NewContext(opts...)
	defer c.Close()
	j := job.Of(c)
	if x != nil && x.IsInf() {
		j.FailDomain("the argument is infinite")
	}
	if !ready(j, s, x != nil) {
		return nil, j.ErrIn(name)
	}
	result := z
	if z == nil {
		result = new(big.Float).SetPrec(x.Prec())
	} else if z.Prec() == 0 {
		result = new(big.Float).SetPrec(x.Prec()).SetMode(z.Mode())
	}
	if classical.Round(c, result, s, c.Real().SetFloat(c, x)); j.Failed() {
		return nil, j.ErrIn(name)
	}
	if z == nil {
		return result, nil
	}
	return z.Copy(result), nil
}
