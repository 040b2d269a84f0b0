package main

import (
	"image"
	"image/png"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func plotted(t *testing.T, line string) string {
	got := runCommand(strings.Fields("plot " + line)...)
	require.Equal(t, outcome{out: got.out}, got, line)
	return got.out
}

func TestPlotLogRanges(t *testing.T) {
	for line, want := range map[string]string{ // the first and the last row
		"1/x --log-x":                      "0.01,100 100,0.01",
		"1/x --log-x --log-y --from 1000":  "1000,0.001 1e+07,1e-07",
		"x --log-x --to 1e6":               "0.01,0.01 1e+06,1e+06",
		"x --log-x --to 1":                 "0.0001,0.0001 1,1",
		"x^2 --log-y":                      "-10,100 10,100",
		"--parametric 2^t 1 --log-x":       "-10,0.0009765625,1 10,1024,1",
		"z=1 --log-x":                      "0.01,-10,1 100,10,1",
		"z=1 --log-y --from -1":            "-1,0.01,1 10,100,1",
		"z=1 --log-x --log-y --from 1e-09": "1e-09,1e-09,1 100,100,1",
	} {
		rows := plotRows(t, strings.Fields(line)...)
		assert.Equal(t, want, strings.Join(rows[1], ",")+" "+strings.Join(rows[len(rows)-1], ","), line)
	}
}

func TestPlotLogTicks(t *testing.T) {
	for ends, want := range map[string]string{
		"0.01 --to 100":  "0.01 0.1 1 10 100",
		"1 --to 100":     "1 2 5 10 20 50 100",
		"2 --to 7":       "2 3 4 5 6 7",
		"1e-6 --to 10":   "1e-6 1e-5 1e-4 1e-3 1e-2 1e-1 1 1e1",
		"1e-9 --to 1e22": "1e-5 1 1e5 1e10 1e15 1e20",
	} {
		lines := strings.Split(plotted(t, "x --log-x --log-y --from "+ends), "\n")
		assert.Equal(t, strings.Fields(want), strings.Fields(lines[22]), ends)
		// The line y = x is the diagonal, so it enters the upper half in the middle.
		row := []rune(lines[10])
		margin := slices.IndexFunc(row, func(r rune) bool { return r == '│' || r == '┤' })
		assert.InDelta(t, (margin+80)/2, slices.IndexFunc(row, isBraille), 2, ends)
	}
}

func isBraille(r rune) bool { return r>>8 == 0x28 }

// inked returns the width and height of the curve in a chart of each format.
var inked = map[string]func(t *testing.T, chart string) image.Point{
	"text": func(_ *testing.T, chart string) image.Point {
		var box image.Rectangle
		for row, line := range strings.Split(chart, "\n") {
			for column, r := range []rune(line) {
				for bit, dot := range []image.Point{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}} {
					if isBraille(r) && r>>bit&1 == 1 {
						box = box.Union(image.Rect(0, 0, 1, 1).Add(dot).Add(image.Pt(2*column, 4*row)))
					}
				}
			}
		}
		return box.Size()
	},
	"png": func(t *testing.T, chart string) image.Point {
		picture, err := png.Decode(strings.NewReader(chart))
		require.NoError(t, err)
		var box image.Rectangle
		pixels := picture.(*image.RGBA)
		for i := 0; i < len(pixels.Pix); i += 4 {
			if red, blue := int(pixels.Pix[i]), int(pixels.Pix[i+2]); blue > red+100 {
				box = box.Union(image.Rect(0, 0, 1, 1).Add(image.Pt(i%pixels.Stride/4, i/pixels.Stride)))
			}
		}
		const stroke = 3 // pixels
		return box.Size().Sub(image.Pt(stroke, stroke))
	},
	"svg": func(t *testing.T, chart string) image.Point { // in tenths of a point
		var coordinates [2][]float64
		path := regexp.MustCompile(`<path d="([^"]*)"[^>]*#0072B2`).FindStringSubmatch(chart)[1]
		for i, number := range regexp.MustCompile(`[\d.]+`).FindAllString(path, -1) {
			v, err := strconv.ParseFloat(number, 64)
			require.NoError(t, err)
			coordinates[i%2] = append(coordinates[i%2], v)
		}
		side := func(v []float64) int { return int(math.Round(10 * (slices.Max(v) - slices.Min(v)))) }
		return image.Pt(side(coordinates[0]), side(coordinates[1]))
	},
}

func TestParametricScalesAreEqual(t *testing.T) {
	for line, slope := range map[string]float64{
		"cos(t) sin(t)":                               1,
		"1e9+cos(t) 1e6+sin(t)":                       1,
		"5*cos(t) sin(t)":                             1. / 5,
		"cos(t) 7*sin(t)":                             7,
		"cos(t) sin(t) --y-from -30 --y-to 30":        1,
		"9*cos(t) sin(t) --y-from -1.1 --y-to 1.1":    1. / 9,
		"4*cos(t) sin(t) --y-to 1.1":                  1. / 4,
		"exp(9*cos(t)) exp(9*sin(t)) --log-x --log-y": 1,
	} {
		for format, measure := range inked {
			if testing.Short() && format == "png" {
				continue
			}
			chart := plotted(t, "--parametric --format "+format+" "+line)
			size := measure(t, chart)
			require.Greater(t, min(size.X, size.Y), 1, "%s as %s", line, format)
			// Each end of a side is rounded to a dot.
			assert.InDelta(t, slope*float64(size.X), size.Y, 2*max(slope, 1), "%s as %s", line, format)
			assert.NotContains(t, chart, "unequal")
		}
	}
}

func TestThinParametricCurvesAreStretched(t *testing.T) {
	for _, line := range []string{"t t^3", "1000*cos(t) sin(t)", "t sin(t) --y-from 0 --y-to 0.1"} {
		chart := plotted(t, "--parametric "+line)
		assert.Contains(t, chart, "(unequal scales)", line)
		size := inked["text"](t, chart)
		assert.Greater(t, min(size.X, size.Y), 70, line)
		assert.Contains(t, plotted(t, "--parametric --format svg "+line), "(unequal scales)", line)
	}
	for _, line := range []string{"t 1", "1 t", "t exp(t) --log-y", "t^3 t --y-from -1 --y-to 1"} {
		assert.NotContains(t, plotted(t, "--parametric "+line), "unequal", line)
	}
}
