package plot

import "math"

// Axes says which axes of the picture are logarithmic. Its methods sample for
// such a picture: evenly in the logarithm along those axes, and more finely where
// the picture bends. They return the values themselves, not their logarithms.
//
// A logarithmic axis holds the numbers from 1e-300 to 1e300. Any other value on
// it is a gap, and a range that leaves it is an error. The zero Axes is linear.
type Axes struct{ LogX, LogY bool }

// An axis says how numbers are spaced.
type axis struct{ log bool }

// place returns where v lies along the axis, or NaN if it has no place there.
func (a axis) place(v float64) float64 {
	switch {
	case !a.log:
		return v
	case v >= 1/largest:
		return math.Log(v)
	}
	return math.NaN()
}

func (a axis) middle(from, to float64) float64 {
	if a.log {
		return max(from, min(math.Sqrt(from)*math.Sqrt(to), to))
	}
	return from + (to-from)/2
}

// A domain is the range of a variable, and the spacing of its samples.
type domain struct {
	Range
	axis
}

// at returns the number that lies the given fraction of the way.
func (d domain) at(fraction float64) float64 {
	switch {
	case fraction == 1:
		return d.To
	case d.log:
		// To/From may overflow, and a difference of logarithms loses a narrow range.
		root := math.Pow(math.Sqrt(d.To)/math.Sqrt(d.From), fraction)
		return d.From * root * root
	}
	return d.From + float64(fraction*(d.To-d.From))
}
