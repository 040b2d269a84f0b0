package builtin

import (
	"errors"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/expr/internal/eval"
	"github.com/lastdigit-go/lastdigit/expr/internal/number"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs/ortho"
)

// A family takes the parameters, which lie between the degree and x.
type family func(p []*big.Rat) ortho.Family

func plain(f func() ortho.Family) family { return func([]*big.Rat) ortho.Family { return f() } }

func orthogonal() []eval.Function {
	entry := func(f family, name, args, help string, aliases ...string) eval.Function {
		return eval.Function{Name: name, Aliases: aliases, Args: args, Help: help, General: always(func(c *call) value { return member(c, f) })}
	}
	return []eval.Function{
		entry(plain(ortho.Legendre), "legendre", "n, x", "The Legendre polynomial Pₙ", "LegendreP", "OrthoP"),
		entry(plain(ortho.ChebyshevT), "chebyshevt", "n, x", "The Chebyshev polynomial of the first kind, Tₙ", "OrthoT"),
		entry(plain(ortho.ChebyshevU), "chebyshevu", "n, x", "The Chebyshev polynomial of the second kind, Uₙ", "OrthoU"),
		entry(plain(ortho.Hermite), "hermite", "n, x", "The Hermite polynomial Hₙ, with weight exp(−x²)", "HermiteH", "OrthoH"),
		entry(func([]*big.Rat) ortho.Family { return ortho.Laguerre(new(big.Rat)) }, "laguerre", "n, x", "The Laguerre polynomial Lₙ", "LaguerreL"),
		entry(func(p []*big.Rat) ortho.Family { return ortho.Laguerre(p[0]) },
			"laguerre", "n, a, x", "The generalized Laguerre polynomial", "LaguerreL", "OrthoL"),
		entry(func(p []*big.Rat) ortho.Family { return ortho.Gegenbauer(p[0]) },
			"gegenbauer", "n, lambda, x", "The Gegenbauer polynomial Cₙ", "GegenbauerC", "OrthoG"),
		entry(func(p []*big.Rat) ortho.Family { return ortho.Jacobi(p[0], p[1]) },
			"jacobip", "n, a, b, x", "The Jacobi polynomial, with weight (1 − x)^a·(1 + x)^b", "OrthoP"),
	}
}

func member(c *call, newFamily family) value {
	n, last := c.Count(0), len(c.Args)-1
	var rationals []*big.Rat
	var balls []*ball.Real
	for i := 1; i < last; i++ {
		rationals, balls = append(rationals, c.Rat(i)), append(balls, c.Real(i))
	}
	if c.Abandoned() {
		return value{}
	}
	if !slices.Contains(rationals, nil) {
		balls = nil
	}
	f := newFamily(rationals)
	if re, im := c.Gaussian(last); re != nil && balls == nil {
		if v, ok := exactMember(c, f, n, re, im); ok {
			return v
		}
	}
	if c.Args[last].IsReal() {
		return value{Re: c.Enclosed(encloseMember(c, f, balls, n, c.Real(last)))}
	}
	return c.EnclosedComplex(encloseMember(c, f, balls, n, c.Complex(last)))
}

// exactMember declines if the work needs a number that the call does not afford.
func exactMember(c *call, f ortho.Family, n uint64, re, im *big.Rat) (value, bool) {
	var err error
	if limit := lastdigit.WithMaxBits(int64(c.Budget)); im.Sign() != 0 {
		re, im, err = ortho.ComplexRat(f, n, re, im, c.Options(), limit)
	} else {
		if !re.IsInt() {
			c.IntegerByChance()
		}
		re, err = ortho.Rat(nil, f, n, re, c.Options(), limit)
	}
	if errors.Is(err, lastdigit.ErrLimit) || !c.Pass(err) {
		c.Defer()
		return value{}, false
	}
	return number.Gaussian(re, im), true
}

func encloseMember[T ball.Number[T]](c *call, f ortho.Family, parameters []*ball.Real, n uint64, x T) T {
	if parameters == nil {
		return ortho.Ball(c.Context, ball.New[T](), f, n, x, c.Prec)
	}
	return ortho.BallWith(c.Context, ball.New[T](), f, parameters, n, x, c.Prec)
}
