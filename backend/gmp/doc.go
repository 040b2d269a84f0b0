// Package gmp is the backend that calls the GNU Multiple Precision library.
// It is empty unless built with cgo and the gmp tag:
//
//	go build -tags gmp
//
// Numbers stay in Go memory: GMP reads and writes the words of a [math/big.Int]
// in place, so there is nothing to free and no finalizer. Operands so short that
// a call into C would cost more than it saves are handled in Go.
//
// GMP takes its temporary space from malloc, and ends the process if that
// fails, as Go does when it runs out of memory. It also needs a deep stack, so on
// Linux and macOS it is given one whatever the calling thread has.
package gmp
