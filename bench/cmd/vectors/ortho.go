package main

import (
	"errors"
	"math/big"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/peer/arb"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

func init() {
	registerCases("ortho", orthoCases)
	registerCases("ortho-gauss", gaussCases)
}

func orthoWhole(n int) *big.Float { return new(big.Float).SetInt64(int64(n)) }

// orthoPoint draws from inside [−1, 1], from near 0 and ±1, and from outside.
func orthoPoint(s sample.Source) *big.Float {
	prec := uint(s.Spread(20, 200))
	x := s.Uniform(prec, 0, 1)
	switch near := s.Float(prec, -s.Spread(1, 60)); s.IntN(8) {
	case 0:
		x = near
	case 1, 2:
		x.SetPrec(300).Sub(big.NewFloat(1), near)
	case 3:
		x.SetPrec(300).Add(big.NewFloat(1), near)
	case 4:
		x = s.Uniform(prec, 1, 30)
	}
	if s.IntN(2) == 0 {
		x.Neg(x)
	}
	return x
}

func orthoCases() (cases []vectors.Case, err error) {
	const longCount, longBits = 2, 3300 // so that products go to the backend
	for _, family := range []struct {
		name                      string
		peer                      arb.Func
		parameters, degree, count int
	}{
		{"legendre", arb.Legendre, 0, 3000, 400},
		{"legendre", arb.Legendre, 0, 1 << 30, 200},
		{"chebyshevt", arb.ChebyshevT, 0, 1 << 30, 80},
		{"chebyshevu", arb.ChebyshevU, 0, 1 << 30, 80},
		{"hermite", arb.Hermite, 0, 400, 50},
		{"laguerre", arb.Laguerre, 1, 400, 50},
		{"gegenbauer", arb.Gegenbauer, 1, 400, 50},
		{"jacobi", arb.Jacobi, 2, 400, 50},
	} {
		s := sample.New(family.name)
		for i := range family.count + longCount {
			n, x := s.Spread(1, family.degree), orthoPoint(s)
			if family.name == "legendre" && n > 3000 && new(big.Float).Abs(x).Cmp(big.NewFloat(1)) > 0 {
				continue // as many steps as the degree
			}
			c := vectors.Case{Func: family.name, Prec: uint(s.Spread(1, 600)), Mode: s.Mode(), Args: []*big.Float{orthoWhole(n)}}
			if i >= family.count {
				c.Prec += longBits
			}
			for range family.parameters {
				c.Args = append(c.Args, s.Uniform(20, -3, 5))
			}
			c.Args = append(c.Args, x)
			want, err := family.peer.Round(c.Prec, c.Mode, c.Args...)
			if errors.Is(err, lastdigit.ErrUndecided) {
				continue // an exact value that Arb does not recognise
			} else if err != nil {
				return nil, err
			}
			c.Want = []vectors.Result{want}
			cases = append(cases, c)
		}
	}
	return cases, nil
}

// gaussCases gives the positive nodes of each rule, largest first, each before its weight.
func gaussCases() (cases []vectors.Case, err error) {
	for _, rule := range [][2]int{{3, 1}, {4, 53}, {5, 2000}, {6, 2}, {7, 64}, {20, 333}, {33, 24}, {64, 128}, {301, 53}} {
		n := orthoWhole(rule[0])
		c := vectors.Case{Func: "gauss", Prec: uint(rule[1]), Args: []*big.Float{n}}
		for k := range rule[0] / 2 {
			for _, f := range []arb.Func{arb.GaussNode, arb.GaussWeight} {
				want, err := f.Round(c.Prec, c.Mode, n, orthoWhole(k))
				if err != nil {
					return nil, err
				}
				c.Want = append(c.Want, want)
			}
		}
		cases = append(cases, c)
	}
	return cases, nil
}
