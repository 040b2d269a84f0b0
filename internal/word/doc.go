// Package word is arithmetic on machine words: short unsigned numbers held as
// little-endian slices, the words of a big.Int, and powers and residues.
//
// The functions on slices neither allocate nor keep an argument, so callers may
// work on their own stacks. They are quadratic: long operands belong to the backend.
package word
