package main

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCommands(t *testing.T) {
	for script, want := range map[string]string{
		"decimals 2\n1/3\ndecimals\ndecimals off\n1/4\ndecimals":     "0.33\n2\n0.25\noff",
		"decimals 0\n2.5\ndigits 2\n2.5":                             "2\n2.5",
		"exact on\n1/3\nexact\nexact off\nexact":                     "1/3\non\noff",
		"digits 1\nround ceil\n0.21\nround\nround(2.5)\nround (2.5)": "0.3\nceil\n3\n3",
		"base 2\n5\nbase\nBASE 10 # back\n5":                         "101\n2\n5",
		"digits 3\nM = pi; m = 2\nf(x) = x+m\nvars":                  "M = 3.14\nm = 2\nf(x) = x+m",
		"7\nvars\nans":                               "7\nans = 7\n7",
		"digits 3\nroots x^2 = 2\nroots 'x-1'":       "-1.41\n1.41\n1",
		"factor 2^67-1\nfactor x^2-1\nfactor(x^2-1)": "193707721 * 761838257287\n(x - 1) * (x + 1)\n(x - 1) * (x + 1)",
		"x = 5\nfactor(x+1)\nn = 12\nfactor n":       "2 * 3\n2^2 * 3",
		// Released scripts may use any of the new words as a variable.
		"exact = 1\nbase=2\nvars := 3\nround = 4\nplot = 5\nexact + base + vars + round + plot\nbase": "15\n2",
		"plot(x) = x+1\nplot(2)": "3",
	} {
		assert.Equal(t, outcome{out: want + "\n"}, runWithInput(script), script)
	}
}

func TestCommandFaults(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, want := range map[string]string{
		"decimals -1": "decimals must be a whole number", "base 37": "from 2 to 36", "exact maybe": "on or off",
		"round 2.5": "write round(x)", "plot": "needs an expression", "plot x --sideways": "unknown flag",
		"plot x -o out.svg": "only the prompt", "factor pi": "neither an exact integer", "roots x^": "expected a number",
	} {
		got := runWithInput(line)
		assert.Equal(t, outcome{"", got.err, exitFailed}, got, line)
		assert.Contains(t, got.err, want, line)
		assert.NotRegexp(t, `[a-z]\.[A-Z]`, got.err, "a Go name")
	}
	assert.NoFileExists(t, "out.svg")
}

func TestPlotSeesTheSession(t *testing.T) {
	want := runCommand("plot", "2*x^2", "max(x, 1)", "--from", "0", "--to", "2*pi", "--format", "csv")
	got := runWithInput("a = 2; x = 7; y = 8\nf(t) = a*t^2\nplot f(x), y=max(x, 1) --from 0 --to 'a * pi' --format csv")
	require.Empty(t, got.err)
	_, wantRows, _ := strings.Cut(want.out, "\n")
	_, gotRows, _ := strings.Cut(got.out, "\n")
	assert.Equal(t, strings.Count(wantRows, "\n"), strings.Count(gotRows, "\n"))
	assert.Contains(t, gotRows, "78.956835208714")
}

func TestThePromptMayWriteAPlot(t *testing.T) {
	t.Chdir(t.TempDir())
	a := &app{out: io.Discard, err: io.Discard, interactive: true}
	require.NoError(t, a.plotLine(t.Context(), "y=x^2 -o out.csv"))
	assert.FileExists(t, "out.csv")
}

func TestCommandsKeepToJSON(t *testing.T) {
	got := runCommand("--json", "-d", "3", "roots x^2=2")
	assert.JSONEq(t, `{"expression":"roots x^2=2","status":"ok","result":"-1.41\n1.41"}`, got.out)
}

func TestWarningsInJSON(t *testing.T) {
	got := runWithInput("obase=16\n255\n1", "--json")
	assert.Contains(t, got.err, "line 1: warning: obase is an ordinary variable")
	records := strings.Split(strings.TrimSpace(got.out), "\n")
	require.Len(t, records, 2)
	assert.Regexp(t, `"result":"255".*"warnings":\["obase .*--base N`, records[0])
	assert.NotContains(t, records[1], "warnings")
}

func TestUndecidedValuesGetAWayOut(t *testing.T) {
	for line, want := range map[string]string{
		unprovenZero:                          "--decimals N prints it",
		"--round up " + unprovenZero:          "--decimals N with --round nearest",
		"--round up 1+" + unprovenZero:        "--round nearest prints it",
		"-d 1 0.25+" + unprovenZero:           "one digit more",
		"--decimals 1 0.25+" + unprovenZero:   "one digit more",
		"sin(0.001°)^2+cos(0.001°)^2-1":       "working digits would prove",
		"if(" + unprovenZero + ",1,2)":        "whether the condition holds",
		unprovenZero + "<0":                   "the two sides of < apart",
		"root(-8+i*" + unprovenZero + ",3)":   "whether x is real",
		"lgamma(-2.5+i*" + unprovenZero + ")": "whether x is real",
		"beta(-3,2+" + unprovenZero + ")":     "whether y is an integer",
	} {
		got := runCommand(append(strings.Fields(line), "--working-digits", "200")...)
		assert.Equal(t, exitUndecided, got.status, line)
		assert.Contains(t, got.err, want, line)
	}
}

// The outputs are those of the first release, whose scripts and records must keep their meaning.
func TestReleasedScript(t *testing.T) {
	const script = "Phi = 2; tau = 3; sum = 4; if = 5; frac = 6; j = 7\nphi + TAU + sum + if + frac + j\ndigits = 5\nx = sqrt(2)\nX^2\nN(ans, 3)\n1/0\n"
	got := runWithInput(script, "--json")
	want := strings.Split(`{"expression":"phi + TAU + sum + if + frac + j","line":2,"status":"ok","result":"27","re":{"value":"27","exact":true}}
{"expression":"X^2","line":5,"status":"ok","result":"2.0000","re":{"value":"2.0000","exact":false}}
{"expression":"N(ans, 3)","line":6,"status":"ok","result":"2.00","re":{"value":"2.00","exact":false}}
{"expression":"1/0","line":7,"status":"error","error":"division by zero","column":2}`, "\n")
	records := strings.Split(strings.TrimSpace(got.out), "\n")
	require.Len(t, records, len(want))
	for i := range want {
		assert.JSONEq(t, want[i], records[i])
	}
}
