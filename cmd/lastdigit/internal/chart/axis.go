package chart

import (
	"math"

	"github.com/lastdigit-go/lastdigit/plot"
)

// An axis shows a range of places. A number's place is the number itself, or on
// a logarithmic axis its logarithm to base 10.
type axis struct {
	plot.Range
	log bool
}

func (a axis) place(v float64) float64 {
	if a.log {
		return math.Log10(v)
	}
	return v
}

// showing returns a with the numbers from and to at its ends.
func (a axis) showing(from, to float64) axis {
	a.From, a.To = a.place(from), a.place(to)
	return a
}

func (a axis) length() float64 { return a.To - a.From }

func (a axis) size() float64 { return max(math.Abs(a.From), math.Abs(a.To)) }

// fraction says where the number v lies, from 0 to 1, and keeps far values finite.
func (a axis) fraction(v float64) float64 {
	const far = 1e3
	return max(-far, min((a.place(v)-a.From)/a.length(), far))
}

// isFlat reports whether the ends differ only in their last places.
func (a axis) isFlat() bool {
	if a.log {
		return a.length() < 1e-12
	}
	return a.size() < 1e-300 || a.length() < 1e-12*a.size()
}

// grown returns a with a margin at each end.
func (a axis) grown(margin float64) axis {
	a.From, a.To = a.From-margin, a.To+margin
	return a
}

// withLength keeps the middle of a.
func (a axis) withLength(length float64) axis {
	middle := a.From + a.length()/2
	a.From, a.To = middle, middle
	return a.grown(length / 2)
}

// widened gives a flat axis some length, so that last-place differences do not show.
func (a axis) widened() axis {
	switch {
	case !a.isFlat():
		return a
	case a.log || a.size() < 1e-300:
		return a.grown(1)
	}
	return a.grown(a.size() / 10)
}

func (a axis) padded() axis {
	a = a.widened()
	return a.grown(a.length() / 40)
}

// level returns which of n equal parts holds a fraction, or the nearest.
func level(fraction float64, n int) int {
	return max(0, min(int(math.Floor(fraction*float64(n))), n-1))
}
