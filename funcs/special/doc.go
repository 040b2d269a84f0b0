// Package special encloses the special functions in balls: the gamma and zeta
// functions, Lambert's W, and those of hypergeometric type.
//
// Each function sets and returns z, which may alias an argument, so that z
// contains the function's value at every point of the arguments. For exact
// arguments z is good to about prec bits, and a part that is zero by symmetry
// comes out as exactly 0.
//
// Where an argument may lie outside the domain or on a pole, or the result
// passes the exponent range, z is indeterminate. The context records
// cancellation, size limits, and lastdigit.ErrLimit for arguments past the
// reach of every method here. Where it is proven that there is no value,
// [ball.Context.Round] gives the cause in its error.
//
// Complex arguments take the principal branch. On a cut, a part that is exactly
// 0 counts as +0; a ball that straddles a cut gets the values of both sides.
// Around a branch point at which the function is finite, z narrows with the argument.
//
// Packages funcs and funcs/cmplx round these enclosures to big.Float. DLMF is
// NIST's Digital Library of Mathematical Functions.
package special
