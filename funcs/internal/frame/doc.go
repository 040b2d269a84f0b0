// Package frame holds what surrounds an algorithm on balls: reading big.Float
// arguments and delivering the result, cached constants, a parallel loop, and the
// finding of an exact integer inside a ball.
package frame
