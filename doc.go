// Package lastdigit holds the options and errors shared by a library of
// arbitrary-precision mathematics on math/big's own types, in which every
// returned bit is proven.
//
// Most programs need only package funcs:
//
//	z := new(big.Float).SetPrec(1000).SetMode(big.ToZero)
//	_, err := funcs.Exp(z, x, lastdigit.WithContext(ctx))
//
// The other packages, from the top down:
//
//   - expr evaluates formulas to proven digits, and plot samples functions.
//   - poly has exact polynomials, and numtheory primes, factors and fractions.
//   - funcs/cmplx is funcs for complex values, and funcs/f64 for float64. funcs/ints has
//     exact functions, funcs/ortho orthogonal polynomials, and funcs/methods alternative algorithms.
//   - radix prints and parses long numbers.
//   - ball is the arithmetic of enclosures; funcs/elem, funcs/special and
//     funcs/series build functions on it.
//   - backend is the long-integer arithmetic, in Go or through GMP.
//
// Results do not depend on the backend, the CPU or the number of workers.
// Every package is safe to call from any number of goroutines.
package lastdigit
