// Package ints is the exact functions of integers and rationals: powers, roots
// and logarithms, factorials and binomials, harmonic and Bernoulli numbers, and
// partitions.
//
// Functions take the library's shared options. One with a parameter z stores its
// result there and returns it; a nil z is allocated, z may be an argument, and
// on error z is untouched. Arguments never change. A result past the size limit
// is refused with [lastdigit.ErrLimit], at once where an estimate shows it.
package ints
