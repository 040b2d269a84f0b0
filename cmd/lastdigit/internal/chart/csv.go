package chart

import (
	"encoding/csv"
	"io"
	"math"
	"strconv"

	"github.com/lastdigit-go/lastdigit/plot"
)

// WriteCSV writes the sampled points. A gap is a row with no value. A header
// starts with a letter, so that no spreadsheet takes it for a formula.
func (c *Chart) WriteCSV(w io.Writer) error {
	var rows [][]string
	switch {
	case c.Surface != nil:
		rows = c.surfaceRows()
	case c.Parametric:
		rows = append(rows, []string{"t", "x = " + c.Formulas[0], "y = " + c.Formulas[1]})
		for i, line := range c.Curves[0] {
			if i > 0 {
				rows = append(rows, []string{cell(gapBefore(c.Curves[0], i)), "", ""})
			}
			for _, p := range line {
				rows = append(rows, []string{cell(p.T), cell(p.X), cell(p.Y)})
			}
		}
	default:
		rows = c.curveRows()
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// curveRows gives each curve a column, and rows of its own.
func (c *Chart) curveRows() [][]string {
	rows := [][]string{{"x"}}
	for k, lines := range c.Curves {
		rows[0] = append(rows[0], "y = "+c.Formulas[k])
		add := func(x, y float64) {
			row := make([]string, 1+len(c.Curves))
			row[0], row[1+k] = cell(x), cell(y)
			rows = append(rows, row)
		}
		for i, line := range lines {
			if i > 0 {
				add(gapBefore(lines, i), math.NaN())
			}
			for _, p := range line {
				add(p.X, p.Y)
			}
		}
	}
	return rows
}

func (c *Chart) surfaceRows() [][]string {
	g := c.Surface
	rows := [][]string{{"x", "y", "z = " + c.Formulas[0]}}
	for row, y := range g.Y {
		for column, x := range g.X {
			if g.Sampled[row][column] {
				rows = append(rows, []string{cell(x), cell(y), cell(g.Z[row][column])})
			}
		}
	}
	return rows
}

// gapBefore returns the middle of the gap before line i.
func gapBefore(lines []plot.Line, i int) float64 {
	return (lines[i-1][len(lines[i-1])-1].T + lines[i][0].T) / 2
}

func cell(v float64) string {
	if math.IsNaN(v) {
		return ""
	}
	return strconv.FormatFloat(v, 'g', -1, 64)
}
