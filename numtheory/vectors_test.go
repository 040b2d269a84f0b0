package numtheory_test

import (
	"fmt"
	"iter"
	"math/big"
	"testing"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
	nt "github.com/lastdigit-go/lastdigit/numtheory"
)

type (
	args   = vectors.Args
	option = lastdigit.Option
)

// The adapters store results over copies of the arguments, to test aliasing.

func clone(x *big.Int) *big.Int { return new(big.Int).Set(x) }

func query[T any](f func(*big.Int, ...option) (T, error)) vectors.Exact {
	return func(a args) (string, error) { return vectors.Text(f(a.Int(0), a.Opts...)) }
}

func unary(f func(z, n *big.Int, opts ...option) (*big.Int, error)) vectors.Exact {
	return query(func(n *big.Int, opts ...option) (*big.Int, error) {
		z := clone(n)
		return f(z, z, opts...)
	})
}

func binary(f func(z, x, y *big.Int, opts ...option) (*big.Int, error)) vectors.Exact {
	return func(a args) (string, error) { return vectors.Text(f(nil, a.Int(0), a.Int(1), a.Opts...)) }
}

func power(f func(z, n *big.Int, opts ...option) (*big.Int, uint64, error)) vectors.Exact {
	return func(a args) (string, error) {
		base, exponent, err := f(nil, a.Int(0), a.Opts...)
		return fmt.Sprint(base, exponent), err
	}
}

func collect[T any](values iter.Seq2[T, error]) (string, error) {
	var all []T
	for value, err := range values {
		if err != nil {
			return "", err
		}
		all = append(all, value)
	}
	return fmt.Sprint(all), nil
}

func gaussian(a args, i int) nt.Gaussian { return nt.Gaussian{Re: a.Int(i), Im: a.Int(i + 1)} }

var functions = map[string]vectors.Exact{
	"GCD": binary(nt.GCD),
	"LCM": binary(nt.LCM),
	"ExtendedGCD": func(a args) (string, error) {
		u, v := clone(a.Int(0)), clone(a.Int(1))
		g, err := nt.ExtendedGCD(nil, u, v, u, v, a.Opts...)
		return fmt.Sprint(g, u, v), err
	},
	"Jacobi":  func(a args) (string, error) { return vectors.Text(nt.Jacobi(a.Int(0), a.Int(1), a.Opts...)) },
	"IsPrime": query(nt.IsPrime),
	"IsStrongProbablePrime": func(a args) (string, error) {
		return vectors.Text(nt.IsStrongProbablePrime(a.Int(0), a.Int(1), a.Opts...))
	},
	"NextPrime":    unary(nt.NextPrime),
	"PrevPrime":    unary(nt.PrevPrime),
	"Primes":       func(a args) (string, error) { return collect(nt.Primes(a.Int(0), a.Int(1), a.Opts...)) },
	"PerfectPower": power(nt.PerfectPower),
	"PrimePower":   power(nt.PrimePower),

	"Factor":             query(nt.Factor),
	"DivisorCount":       unary(nt.DivisorCount),
	"DivisorSum":         unary(nt.DivisorSum),
	"ProperDivisorCount": unary(nt.ProperDivisorCount),
	"ProperDivisorSum":   unary(nt.ProperDivisorSum),
	"Totient":            unary(nt.Totient),
	"Moebius":            query(nt.Moebius),
	"IsSquareFree":       query(nt.IsSquareFree),

	"IsUnit":          func(a args) (string, error) { return vectors.Text(gaussian(a, 0).IsUnit(), nil) },
	"GaussianNorm":    func(a args) (string, error) { return vectors.Text(nt.GaussianNorm(nil, gaussian(a, 0), a.Opts...)) },
	"IsGaussianPrime": func(a args) (string, error) { return vectors.Text(nt.IsGaussianPrime(gaussian(a, 0), a.Opts...)) },
	"GaussianFactor":  func(a args) (string, error) { return vectors.Text(nt.GaussianFactor(gaussian(a, 0), a.Opts...)) },
	"GaussianGCD": func(a args) (string, error) {
		return vectors.Text(nt.GaussianGCD(gaussian(a, 0), gaussian(a, 2), a.Opts...))
	},

	"ContinuedFraction": func(a args) (string, error) { return vectors.Text(nt.ContinuedFraction(a.Rats[0], a.Opts...)) },
	"Convergents":       func(a args) (string, error) { return collect(nt.Convergents(a.Rats[0], a.Opts...)) },
	"FromContinuedFraction": func(a args) (string, error) {
		var terms []*big.Int
		for i := range a.Rats {
			terms = append(terms, a.Int(i))
		}
		return vectors.Text(nt.FromContinuedFraction(nil, terms, a.Opts...))
	},
	"GuessRational": func(a args) (string, error) {
		z := new(big.Rat).Set(a.Rats[0])
		return vectors.Text(nt.GuessRational(z, z, int(a.Int64(1)), a.Opts...))
	},
	"SimplestRational": func(a args) (string, error) {
		return vectors.Text(nt.SimplestRational(nil, a.Rats[0], a.Rats[1], a.Opts...))
	},
	"BestRational": func(a args) (string, error) {
		return vectors.Text(nt.BestRational(nil, a.Rats[0], a.Int(1), a.Opts...))
	},
	"BracketRational": func(a args) (string, error) {
		lo, hi, err := nt.BracketRational(a.Rats[0], a.Int(1), a.Opts...)
		return fmt.Sprint(lo, hi), err
	},
}

func TestAgainstPARI(t *testing.T) { vectors.ReplayExact(t, "numtheory", functions) }
