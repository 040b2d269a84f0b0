// Package number is the arithmetic of formulas: complex numbers whose parts stay
// rational while they are short, go on as balls, have no fixed exponent range, and
// can be proven to be rational after all. It also rounds and prints them.
package number
