package main

import (
	"encoding/csv"
	"encoding/xml"
	"image/png"
	"os"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func plotRows(t *testing.T, args ...string) [][]string {
	got := runCommand(append([]string{"plot", "--format", "csv"}, args...)...)
	require.Equal(t, outcome{out: got.out}, got)
	rows, err := csv.NewReader(strings.NewReader(got.out)).ReadAll()
	require.NoError(t, err)
	return rows
}

func TestPlotIsFlatWhereFloatsCancel(t *testing.T) {
	for _, row := range plotRows(t, "(1-cos(x))/x^2", "--from", "1e-10", "--to", "1e-9")[1:] {
		y, err := strconv.ParseFloat(row[1], 64)
		require.NoError(t, err)
		assert.InDelta(t, 0.5, y, 2e-16)
	}
}

func TestPlotCSV(t *testing.T) {
	rows := plotRows(t, "-1/x", "+max(x,0)", "--from", "-1", "--to", "2")
	assert.Equal(t, [][]string{{"x", "y = -1/x", "y = +max(x,0)"}, {"-1", "1", ""}}, rows[:2])
	assert.Equal(t, []string{"2", "", "2"}, rows[len(rows)-1])
	gaps := 0
	for _, row := range rows {
		if row[1]+row[2] == "" {
			gaps++
		}
	}
	assert.Equal(t, 1, gaps)

	assert.Equal(t, [][]string{{"t", "x = 2*t", "y = -t"}, {"-10", "-20", "10"}}, plotRows(t, "--parametric", "2*t", "-t")[:2])
	assert.Equal(t, [][]string{{"x", "y", "z = x*y"}, {"-10", "2", "-20"}}, plotRows(t, "x*y", "--y-from", "2")[:2])
}

func TestPlotTitleStaysText(t *testing.T) {
	const title = `</text><b>&"$x^2$\alpha`
	var picture struct {
		Texts []string `xml:"g>text"`
	}
	got := runCommand("plot", "x", "--format", "svg", "--title", title+"\x01")
	require.NoError(t, xml.Unmarshal([]byte(got.out), &picture))
	assert.Contains(t, picture.Texts, title+"\uFFFD")
}

func TestHeatMapDeclaresItsImages(t *testing.T) {
	assert.Equal(t, 2, strings.Count(runCommand("plot", "x*y", "--format", "svg").out, `"data:image/png;base64,iVBOR`))
}

func TestPlotInText(t *testing.T) {
	lines := strings.Split(runCommand("plot", "x", "--from", "0", "--to", "1").out, "\n")
	require.Len(t, lines, 24)
	assert.Regexp(t, `^ *1 ┤ {60,}\p{Braille}+$`, lines[1])
	assert.Regexp(t, `^ *0 ┤\p{Braille}+$`, lines[20])
	assert.Regexp(t, `^ +0 +0.2 +0.4 +0.6 +0.8 +1$`, lines[22])
}

func TestPlotExtremeRanges(t *testing.T) {
	for _, line := range []string{
		"0", "1e299*x", "1e-305*x", "exp(x) --to 1000", "x --from -1e300 --to 1e300", "x --from 1 --to 1+1e-10",
		"x --from 0 --to 1e-299", "1/x --y-from 1e9", "1/x --y-to -1e200", "sqrt(-abs(x)) --from 0", "--parametric 1 1",
		"x --log-x --log-y --from 1e-300 --to 1e300", "x --log-x --log-y --from 1e200 --to 1.0000000001e200", "1 --log-y",
		"exp(-x^4) --log-y", "x --log-y --y-from 1e300", "x --log-y --y-to 1e-300", "x --log-x --to 1e-298",
		"--parametric 1e300*cos(t) 1e300*sin(t)", "--parametric 5 1e-20*t", "--parametric 1e-20*t 5", "--parametric 1/t t",
		"--parametric t t --y-from 20 --y-to 30", "--parametric t 0 --y-from 0 --y-to 1e-200", "--parametric 1 t --log-x --log-y",
		"--parametric 1e-290*t 1e-290*t --y-from -1e300 --y-to 1e300",
	} {
		for _, format := range []string{"svg", "text"} {
			got := runCommand(append([]string{"plot", "--format", format}, strings.Fields(line)...)...)
			assert.Equal(t, outcome{out: got.out}, got, line)
			assert.NotRegexp(t, `\b(NaN|Inf)\b`, got.out, line)
		}
	}
}

func TestPlotReplacesAFileOnlyOnSuccess(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("out.png", []byte("precious"), 0o600))
	for line, message := range map[string]string{
		"sinn(x)":               "did you mean sin?",
		"t":                     "--parametric curves in t",
		"u":                     "unknown name",
		"sqrt(-1-x^2)":          "the value is not real",
		"x --from 1 --to 0":     "--from must be less than --to",
		"x --to i":              "--to: must be a real number",
		"x --to 1,5":            "decimal comma",
		"x*y x":                 "plotted alone",
		"--parametric t":        "two expressions",
		"x --timeout 1ns":       "timed out",
		"x -o out.jpg":          "cannot tell the format",
		"x -o absent/x.csv":     "cannot write absent/x.csv",
		"x --y-from 1e99999":    "within ±1e300",
		"x --log-x --from 0":    "--from: must be positive",
		"x --log-x --to -1":     "--to: must be positive",
		"x --log-y --y-from -1": "--y-from: must be positive",
		"-x^2 --log-y":          "a positive one",
		"y=x*y":                 "cannot depend on y",
		"z=x y=x":               "plotted alone",
		"--parametric x=t x=t":  "both equations give x",
		"--parametric x=t z=t":  "takes the equations x = … and y = …",
		"--parametric x=t y=x":  "x has no value here",
	} {
		got := runCommand(append([]string{"plot", "-o", "out.png"}, strings.Fields(line)...)...)
		assert.NotZero(t, got.status, line)
		assert.Contains(t, got.err, message, line)
	}
	content, err := os.ReadFile("out.png")
	require.NoError(t, err)
	assert.Equal(t, "precious", string(content))

	require.Equal(t, outcome{}, runCommand("plot", "x", "-o", "out.png"))
	content, err = os.ReadFile("out.png")
	require.NoError(t, err)
	picture, err := png.Decode(strings.NewReader(string(content)))
	require.NoError(t, err)
	assert.Equal(t, 1200, picture.Bounds().Dx())
	files, err := os.ReadDir(".")
	require.NoError(t, err)
	require.Len(t, files, 1)
	if info, err := files[0].Info(); assert.NoError(t, err) && runtime.GOOS != "windows" {
		assert.EqualValues(t, 0o600, info.Mode().Perm())
	}
}
