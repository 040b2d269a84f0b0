// Package eval binds parsed formulas to their names and evaluates them to proven
// digits. It knows no function by itself: a [Table] supplies them.
//
// There are two evaluators. A [Formula] works on the numbers of package number, at
// rising precision, and has the last word. A [Program] is a formula compiled to
// plain ball operations: it answers most calls at everyday precision, and declines the rest.
package eval
