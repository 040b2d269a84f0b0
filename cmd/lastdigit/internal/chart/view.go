package chart

import (
	"math"

	"github.com/lastdigit-go/lastdigit/plot"
)

// thinnest is the greatest ratio of a curve's sides at which it gets equal
// scales. Past it, a terminal would show little more than a stroke.
const thinnest = 20

// A view is the part of the plane that a chart shows.
type view struct {
	x, y   axis
	equal  bool   // a unit is to be as long on x as on y
	fixedY bool   // an end of y was given
	note   string // for the reader, if the scales are not as expected
}

// view returns the least view that holds the chart.
func (c *Chart) view() view {
	v := view{x: axis{log: c.Axes.LogX}, y: axis{log: c.Axes.LogY}, fixedY: !math.IsNaN(c.Y.From) || !math.IsNaN(c.Y.To)}
	if g := c.Surface; g != nil {
		v.x, v.y = v.x.showing(g.X[0], g.X[len(g.X)-1]), v.y.showing(g.Y[0], g.Y[len(g.Y)-1])
		return v
	}
	everywhere := plot.Range{From: math.Inf(-1), To: math.Inf(1)}
	v.y.Range = c.extent(func(p plot.Point) float64 { return v.y.place(p.Y) }, everywhere)
	flatY := v.y.isFlat() && !v.fixedY
	whole := v.y.padded()
	if v.y = withEnds(whole, c.Y); !c.Parametric {
		v.x = v.x.showing(c.Domain.From, c.Domain.To)
		return v
	}
	// A NaN end of the band shuts nothing out.
	across := func(p plot.Point) float64 { return v.x.place(p.X) }
	if v.x.Range = c.extent(across, c.Y); v.x.length() < 0 {
		v.x.Range = c.extent(across, everywhere)
	}
	flatX := v.x.isFlat()
	v.x = v.x.padded()
	if v.x.log == v.y.log && (!flatX || !flatY) {
		v.equalize(min(whole.To, v.y.To)-max(whole.From, v.y.From), flatX, flatY)
	}
	return v
}

// withEnds puts the given ends, those that are not NaN, in place of y's.
func withEnds(y axis, ends plot.Range) axis {
	given, height := y.showing(ends.From, ends.To), y.length()
	if !math.IsNaN(given.From) {
		y.From, y.To = given.From, max(y.To, given.From+max(height, math.Abs(given.From))/16)
	}
	if !math.IsNaN(given.To) {
		if y.To = given.To; math.IsNaN(given.From) {
			y.From = min(y.From, y.To-max(height, math.Abs(y.To))/16)
		}
	}
	return y
}

// equalize asks for equal scales, unless they would hide the shape of the
// curve, of which the given height shows. A coordinate that is flat has no shape
// to hide, and takes its length from the other.
func (v *view) equalize(height float64, flatX, flatY bool) {
	x, y := v.x, v.y
	if flatX {
		x = x.withLength(y.length())
	} else if flatY {
		y = y.withLength(x.length() / 2)
	}
	if x.isFlat() || y.isFlat() || x.length() > thinnest*y.length() || !flatY && height > thinnest*x.length() {
		v.note = "(unequal scales)"
		return
	}
	v.x, v.y, v.equal = x, y, true
}

// filling lengthens an axis, if the scales are equal, until the view has the
// shape of a frame. A given range of y stays, so the view may be lower than that.
func (v view) filling(width, height float64) view {
	switch needed := v.y.length() * (width / height); {
	case !v.equal:
	case needed >= v.x.length():
		v.x = v.x.withLength(needed)
	case !v.fixedY:
		v.y = v.y.withLength(v.x.length() * (height / width))
	}
	return v
}

// slope returns the view's height over its width.
func (v view) slope() float64 { return v.y.length() / v.x.length() }

// ticks marks both axes, at the same step if the scales are equal and there is room.
func (v view) ticks() (x, y []tick) {
	steps := float64(mostSteps)
	if v.equal {
		steps = max(fewestSteps, mostSteps*min(v.slope(), 1))
	}
	return v.x.ticks(mostSteps), v.y.ticks(steps)
}
