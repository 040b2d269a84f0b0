package hypgeom

import "github.com/lastdigit-go/lastdigit/ball"

// Ways force each way to sum, until restore is called.
var Ways = map[string]func() (restore func()){
	"short":       tuning(maxShortBits, 1<<30),
	"rectangular": tuning(0, 1<<30),
	"split":       tuning(0, 0),
}

func tuning(short, split int) func() func() {
	return func() func() {
		a, b, c := shortBits, splitBits, splitShortness
		shortBits, splitBits, splitShortness = short, split, 0
		return func() { shortBits, splitBits, splitShortness = a, b, c }
	}
}

// Cut returns the plan of a convergent sum.
func Cut(c *ball.Context, s *Series, x ball.Mag, weighted bool, prec int) (n int64, tail ball.Mag) {
	p, _ := planSum(c, s, x, weighted, prec)
	return p.n, p.tail
}

// RemainderFactor returns the factor by which an asymptotic series' error after
// n terms may exceed the next term.
func RemainderFactor(c *ball.Context, a, b Param, w *ball.Complex, n int64) ball.Mag {
	return newRemainder(c, &a, &b, w).at(n)
}
