// Package ball is midpoint-radius arithmetic, and the loop that turns an
// enclosure into a correctly rounded number.
//
// A [Real] or [Complex] stands for one unknown number inside it. Every
// operation returns a ball that contains the result for each choice of
// operands from their balls. The precision argument is the most bits that the
// result's midpoint keeps; it decides how narrow the ball is, never whether it
// is right.
//
// Three properties let [Context.Round] finish on results that no finite
// enclosure would settle:
//
//   - Arithmetic on exact operands is exact, with radius zero, once the
//     precision holds the operands and the result.
//   - A ball can know that its number lies strictly on one side of its
//     midpoint. Adding a negligible term of known sign to an exact number makes
//     such a ball, and arithmetic passes the knowledge on while midpoints stay
//     exact. So 1 − 2^−1000000000 rounds correctly at once.
//   - A result too small for the exponent range, ±2^59, keeps its sign.
//
// An operation that may be undefined for some point of its operands returns
// the indeterminate ball, and so does every operation on that ball. It is no
// error, since more precision may cure it.
//
// To get a number out of a ball, [Real.Float] proves the rounded value and the
// side of its error; [Real.FloatValue], [Real.Float64], [Real.Float32] and
// [Complex.Complex128] prove the value alone. [Real.Bounds] gives the ends, and
// [Real.UniqueInt] the one integer between them. The verbs %g, %e and %f print
// a ball as [3.14159265 ± 4e-9], and [Real.Parse] reads that; %v prints its exact
// bits in hexadecimal.
//
// As in math/big, the receiver takes the result and may alias an operand,
// balls are copied with Set, not by assignment, and no pointer may be nil. A
// precision below 1 counts as 1.
package ball
