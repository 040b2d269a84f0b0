// Package f64 has the functions of package math, correctly rounded.
//
// Each result is the float64 nearest to the true value, with ties to even and
// subnormals included, so it has the same bits on every CPU. Signatures and special
// cases are those of package math, and every NaN returned is [math.NaN].
//
// What package math already gives exactly or correctly rounded, such as Sqrt, FMA
// and Mod, is not repeated here. For other functions, other rounding modes and
// float32, see [funcs.Float64] and [funcs.Float32].
package f64
