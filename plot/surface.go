package plot

import (
	"math"
	"slices"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
)

// A Grid is a surface on points evenly spaced along its axes: Z[row][column] is
// the height at X[column], Y[row], or NaN for a gap. Where Sampled is false the
// surface was smooth, and the height is interpolated.
type Grid struct {
	X, Y    []float64
	Z       [][]float64
	Sampled [][]bool
}

// Surface samples f over a rectangle. It is an error if no point has a value.
func Surface(f Func2, x, y Range, opts ...lastdigit.Option) (*Grid, error) {
	return Axes{}.Surface(f, x, y, opts...)
}

// Surface is [Surface] on these axes. The heights may have either sign.
func (a Axes) Surface(f Func2, x, y Range, opts ...lastdigit.Option) (*Grid, error) {
	across, up := domain{x, axis{a.LogX}}, domain{y, axis{a.LogY}}
	s := &surface{sampler: newSampler(opts, f != nil, across, up), f: f}
	if !s.job.Failed() {
		s.fill(across, up)
	}
	if err := s.job.ErrIn("plot.Surface"); err != nil {
		return nil, err
	}
	return &s.Grid, nil
}

type surface struct {
	*sampler
	Grid
	f Func2
}

// A place is a point of the grid, or the cell that starts there.
type place struct{ row, column int }

func (s *surface) fill(x, y domain) {
	var cells []place
	for row := range gridSteps + 1 {
		s.X, s.Y = append(s.X, x.at(float64(row)/gridSteps)), append(s.Y, y.at(float64(row)/gridSteps))
		s.Z, s.Sampled = append(s.Z, make([]float64, gridSteps+1)), append(s.Sampled, make([]bool, gridSteps+1))
		for column := 0; column < gridSteps && row < gridSteps && row%firstCellSteps == 0; column += firstCellSteps {
			cells = append(cells, place{row, column})
		}
	}
	var shades scale
	for size := firstCellSteps; size > 1 && !s.job.Stopped(); size /= 2 {
		if values := s.sample(cells, size/2); size == firstCellSteps {
			shades = newScale(values)
		}
		var rough []place
		for _, cell := range cells {
			quarters := []place{cell, {cell.row, cell.column + size/2}, {cell.row + size/2, cell.column}, {cell.row + size/2, cell.column + size/2}}
			if s.isRough(cell, size/2, shades) {
				rough = append(rough, quarters...)
				continue
			}
			for _, quarter := range quarters {
				s.interpolate(quarter, size/2)
			}
		}
		cells = rough
	}
	if !slices.ContainsFunc(slices.Concat(s.Z...), func(z float64) bool { return !math.IsNaN(z) }) {
		s.failEmpty(false)
	}
}

// sample evaluates the 3×3 points of each cell, and returns the new values.
func (s *surface) sample(cells []place, step int) []float64 {
	var fresh []place
	for _, cell := range cells {
		for i := range 9 {
			p := place{cell.row + i/3*step, cell.column + i%3*step}
			if !s.Sampled[p.row][p.column] {
				s.Sampled[p.row][p.column], fresh = true, append(fresh, p)
			}
		}
	}
	values, meter := make([]float64, len(fresh)), s.job.Begin("sampling", float64(len(fresh)))
	s.job.Pool().For(len(fresh), func(i int) {
		p := fresh[i]
		values[i] = s.value(func(c *ball.Context, z *ball.Real, prec int) {
			s.f(c, z, c.Real().SetFloat64(s.X[p.column]), c.Real().SetFloat64(s.Y[p.row]), prec)
		})
		s.Z[p.row][p.column] = values[i]
		meter.Add(1)
	})
	return values
}

// isRough compares the trapezoid rule with Simpson's along the three rows and
// the three columns of a cell.
func (s *surface) isRough(cell place, step int, shades scale) bool {
	z := func(row, column int) float64 { return s.Z[cell.row+row*step][cell.column+column*step] }
	gaps, allowed := 0, math.Inf(1)
	for i := range 9 {
		if height := z(i/3, i%3); math.IsNaN(height) {
			gaps++
		} else {
			allowed = min(allowed, surfaceTolerance*shades.around(height))
		}
	}
	if gaps > 0 {
		return gaps < 9
	}
	differ := func(a, b, c float64) bool { return math.Abs((a+2*b+c)/4-(a+4*b+c)/6) > allowed }
	for i := range 3 {
		if differ(z(i, 0), z(i, 1), z(i, 2)) || differ(z(0, i), z(1, i), z(2, i)) {
			return true
		}
	}
	return false
}

// interpolate fills a cell bilinearly from its corners.
func (s *surface) interpolate(cell place, size int) {
	blend := func(a, b float64, i int) float64 { return a + (b-a)*float64(i)/float64(size) }
	low, high := s.Z[cell.row][cell.column:], s.Z[cell.row+size][cell.column:]
	for row := range size + 1 {
		for column := range size + 1 {
			if !s.Sampled[cell.row+row][cell.column+column] {
				s.Z[cell.row+row][cell.column+column] = blend(blend(low[0], low[size], column), blend(high[0], high[size], column), row)
			}
		}
	}
}
