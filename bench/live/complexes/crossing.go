package complexes

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/testkit/vectors"
)

// A crossing is a call in which one part of the result passes through a short
// number, the anchor, as one argument goes from its listed value to 256 times that.
type crossing struct {
	name         string
	prec         uint
	args         []float64
	moving, part int
	anchor       float64
}

// slight is small enough for the series near zero to serve at the first attempt.
const slight = 0x1p-44

var crossings = []crossing{
	{"Exp", 20, []float64{slight * slight / 32, slight}, 0, 0, 1},
	{"Exp", 20, []float64{slight * slight / 32, slight}, 0, 1, slight},
	{"Sin", 20, []float64{slight, slight / 16}, 1, 0, slight},
	{"Sin", 20, []float64{slight / 16, slight}, 0, 1, slight},
	{"Tanh", 20, []float64{slight, slight / 16}, 1, 0, slight},
	{"Tanh", 20, []float64{slight / 16, slight}, 0, 1, slight},
	{"Cos", 20, []float64{slight, slight / 15}, 1, 0, 1},
	{"Asin", 20, []float64{slight, slight / 16}, 1, 0, slight},
	{"Asin", 20, []float64{slight / 16, slight}, 0, 1, slight},
	{"Acos", 20, []float64{2, slight / 15}, 1, 0, slight},
	{"Acosh", 20, []float64{0.5, slight / 15}, 1, 0, slight},
	{"Atanh", 20, []float64{slight, slight / 16}, 1, 0, slight},
	{"Atanh", 20, []float64{slight / 16, slight}, 0, 1, slight},
	{"AGM", 120, []float64{1, 0x1p-60, 1, 0x1p-180 / 240}, 3, 1, 0x1p-61},
	{"Pow", 20, []float64{1, slight, 256, -0x1p10 * slight}, 3, 1, 256 * slight},
	{"Pow", 20, []float64{1, slight, 0x1p-6, 0x1p-10 * slight}, 3, 1, 0x1p-6 * slight},
}

// Crossings returns cases on both sides of each crossing, ever closer to it, so
// that one term of a series after another decides the side. It adds means of close
// numbers, which the first terms of their series would give exactly.
func Crossings() (cases []vectors.Case, err error) {
	named := func(name string) Function {
		all := Functions()
		return all[slices.IndexFunc(all, func(f Function) bool { return f.Name == name })]
	}
	for _, x := range crossings {
		found, err := x.bisect(named(x.name))
		if err != nil {
			return nil, err
		}
		cases = append(cases, found...)
	}
	const gap, prec = 0x1p-140, 300
	for _, d := range [][2]float64{{gap, 0}, {0, gap}, {2 * gap, gap}} {
		one, re, im := big.NewFloat(1), big.NewFloat(d[0]), big.NewFloat(d[1])
		c, err := named("AGM").solve(prec, big.ToNearestEven,
			[]*big.Float{exact().Add(one, re), im, exact().Sub(one, re), exact().Sub(new(big.Float), im)})
		if err != nil {
			return nil, err
		}
		cases = append(cases, c)
	}
	return cases, nil
}

func (x crossing) bisect(f Function) (cases []vectors.Case, err error) {
	const steps, stride = 360, 40
	args := make([]*big.Float, len(x.args))
	for i, a := range x.args {
		args[i] = big.NewFloat(a)
	}
	at := func(value *big.Float) (vectors.Case, error) {
		args[x.moving] = value
		return f.solve(x.prec, big.ToNearestEven, args)
	}
	side := func(c vectors.Case) int {
		return cmp.Or(c.Want[x.part].Value.Cmp(big.NewFloat(x.anchor)), -int(c.Want[x.part].Acc))
	}
	var ends [2]vectors.Case
	for i := range ends {
		if ends[i], err = at(scaled(big.NewFloat(x.args[x.moving]), 8*i)); err != nil {
			return nil, err
		}
	}
	if side(ends[0]) == side(ends[1]) {
		return nil, fmt.Errorf("no crossing between %v and %v", ends[0], ends[1])
	}
	for step := 1; step <= steps; step++ {
		middle, err := at(scaled(exact().Add(ends[0].Args[x.moving], ends[1].Args[x.moving]), -1))
		if err != nil {
			return nil, err
		}
		if side(middle) == side(ends[0]) {
			ends[0] = middle
		} else {
			ends[1] = middle
		}
		if step%stride == 0 {
			cases = append(cases, ends[:]...)
		}
	}
	return cases, nil
}
