package soak

import (
	"fmt"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/funcs"
	"github.com/lastdigit-go/lastdigit/funcs/cmplx"
	"github.com/lastdigit-go/lastdigit/funcs/ints"
	"github.com/lastdigit-go/lastdigit/funcs/methods"
	"github.com/lastdigit-go/lastdigit/funcs/ortho"
	"github.com/lastdigit-go/lastdigit/funcs/series"
	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/testkit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/backends"
	"github.com/lastdigit-go/lastdigit/internal/testkit/squeeze"
	"github.com/lastdigit-go/lastdigit/internal/word"
	"github.com/lastdigit-go/lastdigit/numtheory"
	"github.com/lastdigit-go/lastdigit/poly"
	"github.com/lastdigit-go/lastdigit/radix"
)

// longInt returns an odd number of about n bits, which differs by seed.
func longInt(n int64, seed uint64) *big.Int {
	source, words := rand.New(rand.NewPCG(seed, 0)), make([]big.Word, n/word.Bits+1)
	for i := range words {
		words[i] = big.Word(source.Uint()) | 1
	}
	return new(big.Int).SetBits(words)
}

// longFloat returns a number of about n bits between 1/2 and 1.
func longFloat(n int64) *big.Float {
	x := new(big.Float).SetInt(longInt(n, 1))
	x.MantExp(x)
	return x
}

// longRat skips the reduction, which no function here relies on.
func longRat(n int64) *big.Rat { return exact.SetCoprime(new(big.Rat), longInt(n, 1), longInt(n, 2)) }

func root(n int64) int64 { return int64(math.Sqrt(float64(n))) }

func ofPrec(n int64) *big.Float { return new(big.Float).SetPrec(uint(n)) }

func complexOfPrec(n int64) *cmplx.Complex {
	z := new(cmplx.Complex)
	z.Re.SetPrec(uint(n))
	z.Im.SetPrec(uint(n))
	return z
}

func densePoly(degree, bits int64) *poly.Poly {
	terms := make([]*big.Rat, degree+1)
	for i := range terms {
		x := longInt(bits, uint64(i))
		terms[i] = new(big.Rat).SetInt(x.Sub(x, longInt(bits, uint64(i)+1<<40)))
	}
	return must(poly.New(terms))
}

// manyBalls keeps n temporaries of prec bits in one context.
func manyBalls(n int64, prec int, opts ...lastdigit.Option) error {
	c := ball.NewContext(opts...)
	defer c.Close()
	for i := int64(0); i < n && c.Err() == nil; i++ {
		x := c.Real().SetInt64(i)
		x.QuoInt64(c, x, 7, prec)
	}
	return c.Err()
}

// solveSystem finds n unknowns that are each 1, to a few bits.
func solveSystem(n int, opts ...lastdigit.Option) error {
	c := ball.NewContext(opts...)
	defer c.Close()
	x := make([]*ball.Real, n)
	for i := range x {
		x[i] = new(ball.Real)
	}
	series.System(func(c *ball.Context, f []*ball.Real, jacobian [][]*ball.Real, x []*ball.Real, prec int) {
		for i := range x {
			f[i].AddInt64(c, x[i], -1, prec)
			jacobian[i][i].SetInt64(1)
		}
	}).Newton(c, x, 2)
	return c.Err()
}

// hostileCalls has calls that need some n bits or more.
func hostileCalls() map[string]func(n int64) call {
	third := float("1/3", 64)
	calls := map[string]func(n int64) call{
		"short balls": func(n int64) call { return bind(manyBalls, n/64, 64) },
		"long balls":  func(n int64) call { return bind(manyBalls, n/20_000, 100_000) },
		"System":      func(n int64) call { return bind(solveSystem, root(n)/8) },
		"Newton":      func(n int64) call { return bind(rootOfCosine, ofPrec(n)) },
		"Quo":         func(n int64) call { return bind(funcs.Quo, ofPrec(n), third, longFloat(n)) },
		"Mod": func(n int64) call {
			return bind(funcs.Mod, ofPrec(n), ofPrec(n).SetMantExp(third, int(n)), longFloat(n))
		},
		"huge angle": func(n int64) call { return bind(funcs.Sin, nil, ofPrec(64).SetMantExp(third, int(n))) },
		"Zeta(5)":    func(n int64) call { return bind(funcs.Zeta, ofPrec(n), big.NewFloat(5)) },
		"Zeta(1/3)":  func(n int64) call { return bind(funcs.Zeta, ofPrec(4*root(n)), third) },
		"high Zeta": func(n int64) call {
			return bind(cmplx.Zeta, nil, cmplx.New(third, big.NewFloat(float64(n/2))))
		},
		"complex Exp": func(n int64) call { return bind(cmplx.Exp, complexOfPrec(n), cmplx.New(longFloat(n), third)) },
		"complex Gamma": func(n int64) call {
			return bind(cmplx.Gamma, complexOfPrec(20*root(n)), cmplx.New(longFloat(20*root(n)), third))
		},
		"BesselJ": func(n int64) call { return bind(funcs.BesselJ, ofPrec(n), third, longFloat(n)) },

		"Factorial":  func(n int64) call { return bind(ints.Factorial, nil, n/16) },
		"Binomial":   func(n int64) call { return bind(ints.Binomial, nil, big.NewInt(n), big.NewInt(n/2)) },
		"Harmonic":   func(n int64) call { return bind(ints.Harmonic, nil, n/16) },
		"Pow":        func(n int64) call { return bind(ints.Pow, nil, big.NewInt(3), big.NewInt(n)) },
		"Root":       func(n int64) call { return bind(ints.Root, nil, longInt(n, 1), 3) },
		"ModPow":     func(n int64) call { return bind(ints.ModPow, nil, longInt(n, 1), longInt(2000, 2), longInt(n, 3)) },
		"Fibonacci":  func(n int64) call { return bind(ints.Fibonacci, nil, n) },
		"Partitions": func(n int64) call { return bind(ints.Partitions, nil, n*n/16) },

		"Bernoulli":      func(n int64) call { return bind(ints.Bernoulli, nil, n/32*2) },
		"BernoulliTable": func(n int64) call { return bind(ints.BernoulliTable, root(n)) },
		"BernoulliPoly":  func(n int64) call { return bind(ints.BernoulliPoly, nil, root(n), longRat(root(n)/4)) },

		"GCD":               func(n int64) call { return bind(numtheory.ExtendedGCD, nil, nil, nil, longInt(n, 1), longInt(n, 2)) },
		"IsPrime":           func(n int64) call { return bind(numtheory.IsStrongProbablePrime, longInt(n, 1), big.NewInt(2)) },
		"PerfectPower":      func(n int64) call { return bind(numtheory.PerfectPower, nil, longInt(n, 1)) },
		"Factor":            func(n int64) call { return bind(numtheory.Factor, longInt(n, 1)) },
		"PrimePi":           func(n int64) call { return bind(numtheory.PrimePi, nil, big.NewInt(n*n/100)) },
		"ContinuedFraction": func(n int64) call { return bind(numtheory.ContinuedFraction, longRat(n)) },
		"BestRational":      func(n int64) call { return bind(numtheory.BestRational, nil, longRat(n), longInt(n/2, 3)) },

		"FormatInt":   func(n int64) call { return bind(radix.FormatInt, longInt(n, 1)) },
		"ParseInt":    func(n int64) call { return bind(radix.ParseInt, nil, strings.Repeat("1_7", int(n/6)), 0) },
		"ParseFloat":  func(n int64) call { return bind(radix.ParseFloat, ofPrec(n), "1.1e-99999999", 10) },
		"FormatFloat": func(n int64) call { return bind(radix.FormatFloat, longFloat(n), 'g', -1) },
		"zeros":       func(n int64) call { return bind(radix.FormatFloat, new(big.Float), 'f', n/2) },
		"hexadecimal": func(n int64) call { return bind(radix.FormatFloat, longFloat(n), 'X', -1) },

		"GaussLegendre": func(n int64) call { return bind(ortho.GaussLegendre, n/200, 2) },
		"Coefficients":  func(n int64) call { return bind(ortho.Coefficients, ortho.Hermite(), root(n)/2) },
		"ortho.Rat":     func(n int64) call { return bind(ortho.Rat, nil, ortho.Legendre(), n/16, rat("5/7")) },

		"poly.Parse":  func(n int64) call { return bind(poly.Parse, nil, fmt.Sprintf("(x+1)^%d", root(n))) },
		"sparse poly": func(n int64) call { return bind(poly.Parse, nil, fmt.Sprintf("x^%d+x+1", min(n/100, 1<<20))) },
		"nested poly": func(n int64) call {
			depth := 100
			return bind(poly.Parse, nil, strings.Repeat(fmt.Sprintf("2^%d*(", n/50), depth)+"0"+strings.Repeat(")", depth))
		},
		"poly.New": func(n int64) call {
			terms := make([]*big.Rat, root(n))
			for i := range terms {
				terms[i] = big.NewRat(1, int64(i+1))
			}
			return bind(poly.New, terms)
		},
		"InvSeries": func(n int64) call { return bind(poly.InvSeries, nil, must(poly.Parse(nil, "3-x-x^2")), root(n)) },
		"poly.GCD":  func(n int64) call { return bind(poly.GCD, nil, densePoly(20, n/10), densePoly(19, n/10)) },
		"Sturm":     func(n int64) call { return bind(poly.Sturm, densePoly(root(n)/20, 64)) },
		"poly.Factor": func(n int64) call {
			return bind(poly.Factor, must(poly.Parse(nil, fmt.Sprintf("x^%d-x-1", root(n)/4))))
		},
		"RealRoots": func(n int64) call {
			return bind(poly.RealRoots, must(poly.New(must(ortho.Coefficients(ortho.ChebyshevT(), uint64(root(n)/2))))))
		},
	}
	for _, f := range []any{funcs.Pi, funcs.E, funcs.Euler, funcs.Catalan} {
		calls[bind(f).function()] = func(n int64) call { return bind(f, ofPrec(n)) }
	}
	for _, f := range []any{funcs.Sqrt, funcs.Exp, funcs.Log, funcs.Sin, funcs.Atan, funcs.Gamma, funcs.Erf, funcs.LambertW, funcs.Li2} {
		calls[bind(f).function()] = func(n int64) call { return bind(f, ofPrec(n), longFloat(n)) }
	}
	if long() {
		maps.Copy(calls, hostileMethods())
	}
	return calls
}

func hostileMethods() map[string]func(n int64) call {
	calls := map[string]func(n int64) call{}
	for _, function := range []string{"pi", "euler", "catalan", "exp", "ln", "sin", "tan", "atan", "asin", "sqrt", "erf"} {
		for _, m := range must(methods.List(function)) {
			calls[fmt.Sprint(m)] = func(n int64) call {
				if slices.Contains([]string{"pi", "euler", "catalan"}, function) {
					return bind(methods.Method.Float, m, ofPrec(n), nil)
				}
				return bind(methods.Method.Float, m, ofPrec(n), []*big.Float{longFloat(n)})
			}
		}
	}
	return calls
}

func TestPeakStaysWithinTwiceTheMemoryLimit(t *testing.T) {
	if !testkit.Alone(t) {
		return
	}
	limit, _ := squeeze.Limit()
	calls, all := hostileCalls(), backends.Each(t)
	for i, name := range squeeze.Sample(calls) {
		t.Run(name, func(t *testing.T) {
			squeeze.Edge(t, 4*limit, func(n int64) func(...lastdigit.Option) error {
				c, b := calls[name](n), lastdigit.WithBackend(all[(i+int(n))%len(all)])
				return func(opts ...lastdigit.Option) error { return c.failure(append(opts, b)...) }
			})
		})
	}
}
