package methods

import (
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

func catalogue() []function {
	always := func([]*ball.Real) bool { return true }
	return []function{
		{"sqrt", 1, checkSqrt, always, sqrtMethods},
		{"root", 2, checkRoot, oddDegree, rootMethods},
		{"ln log", 1, checkLog, nil, logMethods},
		{"exp", 1, checkExp, nil, expMethods},
		{"pi π", 0, nil, nil, piMethods},
		{"sin", 1, nil, always, sine.methods},
		{"cos", 1, nil, nil, cosine.methods},
		{"tan", 1, nil, always, tangent.methods},
		{"atan arctan", 1, nil, always, atanMethods},
		{"asin arcsin", 1, checkAsin, always, asinMethods},
		{"gamma", 1, checkGamma, nil, gammaMethods},
		{"zeta", 1, checkZeta, nil, zetaMethods},
		{"erf", 1, nil, always, func() []algorithm { return erfMethods(false) }},
		{"erfc", 1, nil, nil, func() []algorithm { return erfMethods(true) }},
		{"euler eulergamma", 0, nil, nil, eulerMethods},
		{"catalan", 0, nil, nil, catalanMethods},
		{"bernoulli", 1, checkWhole, nil, bernoulliMethods},
		{"factorial", 1, checkWhole, nil, factorialMethods},
	}
}

// byDefault lists the algorithm of package funcs.
func byDefault(description string, e enclosure) algorithm {
	return algorithm{name: "default", description: description, reach: anyBits, enclose: e}
}

// method lists an algorithm, and gives it the guard bits for a short formula. The
// reductions rely on them too: with fewer bits, they could miss a kernel's range.
func method(name, description string, reach int, e enclosure) algorithm {
	return algorithm{name: name, description: description, reach: reach,
		enclose: func(c *ball.Context, z *ball.Real, x []*ball.Real, prec int) { e(c, z, x, prec+guardBits) }}
}

// constant adapts the algorithm for a constant.
func constant(f func(c *ball.Context, z *ball.Real, prec int)) enclosure {
	return func(c *ball.Context, z *ball.Real, _ []*ball.Real, prec int) { f(c, z, prec) }
}

// undefinedIf fails the context with ErrDomain if the condition holds.
func undefinedIf(c *ball.Context, condition bool, cause string) {
	if condition {
		job.Of(c).FailDomain(cause)
	}
}

// unreachableIf fails the context with ErrLimit if the condition holds, and reports whether it has failed.
func unreachableIf(c *ball.Context, condition bool, cause string) bool {
	if condition {
		job.Of(c).FailLimit(cause)
	}
	return job.Of(c).Failed()
}
