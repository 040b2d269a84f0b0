package main

import (
	"bufio"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/lastdigit-go/lastdigit/backend"
)

// unprovenZero is 0, which the calculator has no means to prove.
const unprovenZero = "(sin(1)^2+cos(1)^2-1)"

func TestArguments(t *testing.T) {
	for line, want := range map[string]string{
		"-2^2":                              "-4",
		"-d 3 -pi -e":                       "-3.14\n-2.72",
		"-pi -d3":                           "-3.14",
		"-i":                                "-1i",
		"-floor(2.5) -hypot(3,4) -d=5":      "-2\n-5",
		"-doublefactorial(5)":               "-15",
		"--2 -(1) -.5 -√4":                  "2\n-1\n-0.5\n-2",
		"--digits=2 --pi":                   "3.1",
		"-d 1e1 -- -1/3":                    "-0.3333333333",
		"-d 1 0.25 0.35 -0.25":              "0.2\n0.4\n-0.2",
		"-d 1 --round nearest-away 0.25":    "0.3",
		"-d 1 --round ToZero -0.29":         "-0.2",
		"-d 1 --round away -0.21":           "-0.3",
		"-d 1 --round ceil -0.29 0.21":      "-0.2\n0.3",
		"--backend native --workers 1 2^10": "1024",
		"--ball -d 2 1/2 1/3 7":             "0.5 ± 0\n0.33 ± 0.0034\n7 ± 0",
		"x=2 -x x=x+1;x; X^2":               "-2\n3\n9",
		"n=4 N(n/3,2)":                      "1.3",
		"--timeout 60 1":                    "1",
		"help sin":                          "sin(x)  The sine of x radians",
		"?sin":                              "sin(x)  The sine of x radians",
		"roots=2 roots+1":                   "3",
		"1 quit 2":                          "1",
	} {
		assert.Equal(t, outcome{out: want + "\n"}, runCommand(strings.Fields(line)...), line)
	}
}

func TestStatuses(t *testing.T) {
	for _, c := range []struct {
		line, out, message string
		status             int
	}{
		{"-d 0 1", "", "from 1 to 1000000000", exitUsage},
		{"-d 1e10 1", "", "from 1 to 1000000000", exitUsage},
		{"-d nan 1", "", "whole number", exitUsage},
		{"1 -d", "", "needs an argument", exitUsage},
		{"--dgits 5 1", "", "unknown flag", exitUsage},
		{"--round sideways 1", "", "nearest, nearest-away", exitUsage},
		{"--backend abacus 1", "", "native", exitUsage},
		{"--timeout -1s 1", "", "negative", exitUsage},
		{"-f absent.txt", "", "absent.txt", exitFailed},
		{"-f .", "", "lastdigit: ", exitFailed},
		{"1 + 2", "", "quote the whole, as in '1 + 2'", exitFailed},
		{"1/0 2", "2\n", "division by zero", exitFailed},
		{"digits=3;1", "", "digits is a command", exitFailed},
		{"x=1 x=1/0 x", "1\n", "division by zero", exitFailed},
		{"ans", "", "no value yet", exitFailed},
		{"--timeout 1ms -d 1e7 exp(pi) 1", "", "timed out after 1ms", exitFailed},
		{"--exact 1e99999999999", "", "too long to print whole", exitFailed},
		{"--exact x=3^(10^16) -x/7", "", "too long to print whole", exitFailed},
		{"-d 3 --exact 2^(1/2) sqrt(3^(10^16))/3^(5*10^15)/3 N(2^(10^16))", "1.41\n1/3\n8.96e+3010299956639811\n", "", 0},
		{"sin(1e10000000)", "", "A larger --working-digits allows that", exitFailed},
		{"1/" + unprovenZero, "0 ± inf\n", "do not tell the divisor from zero", exitUndecided},
		{"tan(pi/2+" + unprovenZero + ")", "0 ± inf\n", "tan: rounding is undecided: the value may be infinite or undefined", exitUndecided},
		{"methods(x)", "", "see lastdigit methods --help", exitFailed},
		{"help sinn", "", "did you mean sin?", exitFailed},
		{"1/0 1/" + unprovenZero, "0 ± inf\n", "division by zero", exitFailed},
		{"--working-digits 50 sign(exp(1e-99)-1-1e-99)", "0 ± 1\n", "--working-digits", exitUndecided},
	} {
		got := runCommand(strings.Fields(c.line)...)
		assert.Equal(t, c.status, got.status, c.line)
		assert.Contains(t, got.err, c.message, c.line)
		if !strings.HasPrefix(c.line, "--timeout") {
			assert.Equal(t, c.out, got.out, c.line)
		}
	}
	assert.Equal(t, exitFailed, runCommand(" ").status)
}

func TestRoundingModeSpellings(t *testing.T) {
	for want, names := range map[string]string{
		"0.2 -0.2 0.3": "half_even to-nearest-even RNDN", "0.3 -0.3 0.3": "HALF_UP ties-to-away", "0.2 -0.2 0.2": "truncate towardzero to-zero rndz",
		"0.2 -0.3 0.2": "down RNDD to_negative_inf", "0.3 -0.2 0.3": "up RNDU toward-positive",
	} {
		for name := range strings.FieldsSeq(names) {
			assert.Equal(t, strings.Fields(want), strings.Fields(runCommand("-d1", "0.25", "-0.25", "0.29", "--round", name).out), name)
		}
	}
	assert.Equal(t, "0.3\n", runCommand("-d1", "--round=away-from-zero", "0.21").out)
}

// Were each record to repeat the line, the output would grow as its square.
func TestJSONGivesEachStatementItsOwnText(t *testing.T) {
	lines := strings.Split(runCommand("--json", "√4; x = 1; x/0 # why").out, "\n")
	require.Len(t, lines, 3)
	assert.Contains(t, lines[0], `{"expression":"√4","status":"ok"`)
	assert.JSONEq(t, `{"expression":"x/0","status":"error","error":"division by zero","column":2}`, lines[1])
}

func TestVersionNamesTheBackends(t *testing.T) {
	got := runCommand("--version").out
	assert.Contains(t, got, "backend: "+backend.Default().Name())
	if backend.Default().Name() == "gmp" {
		assert.Regexp(t, `GMP \d+\.\d+`, got)
	}
	for _, b := range backend.Available() {
		assert.Equal(t, runCommand("-d", "9000", "exp(pi)"), runCommand("-d", "9000", "--backend", b.Name(), "exp(pi)"))
	}
}

func TestShellCompletion(t *testing.T) {
	assert.Contains(t, runCommand("completion", "bash").out, "__complete")
	assert.Contains(t, runCommand("__complete", "1+hyp").out, "1+hypot\n")
	assert.Contains(t, runCommand("__complete", "--round", "").out, "nearest-away\n")
}

func TestInputAsPeopleSaveIt(t *testing.T) {
	const text = "# heading\n1\u00a0+\t1\n\n  π − π·0;  # note\n1/0\n\u200b3"
	want := outcome{"2\n3.14\n3\n", "lastdigit: standard input: line 5: column 2: division by zero\n  1/0\n   ^\n", exitFailed}
	for name, e := range map[string]encoding.Encoding{
		"UTF-8":         unicode.UTF8,
		"UTF-8, marked": unicode.UTF8BOM,
		"UTF-16LE":      unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":      unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE, BOM": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE, BOM": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32LE, BOM": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	} {
		for _, ending := range []string{"\n", "\r\n", "\r"} {
			input, err := e.NewEncoder().String(strings.ReplaceAll(text, "\n", ending))
			require.NoError(t, err)
			assert.Equal(t, want, runWithInput(input, "-d", "3"), "%s %q", name, ending)
		}
	}
	assert.Contains(t, runWithInput("2 \xd7 3").err, "0xd7 is not UTF-8")
	assert.NotContains(t, runWithInput("1+\x1b[2J").err, "\x1b")
	assert.Equal(t, outcome{}, runWithInput(""))
}

func TestFilesComeBeforeExpressions(t *testing.T) {
	path := filepath.Join(t.TempDir(), "defs.txt")
	require.NoError(t, os.WriteFile(path, []byte("r = 2\nr^2\n"), 0o600))
	assert.Equal(t, outcome{out: "4\n8\n"}, runCommand("r^3", "-f", path))
}

func TestLongLine(t *testing.T) {
	threes := "0." + strings.Repeat("3", 2_000_000)
	if testing.Short() {
		threes = threes[:100_000]
	}
	assert.Equal(t, outcome{out: "1.00\n"}, runWithInput(threes+"*3\n", "-d", "3"))
	assert.Less(t, len(runWithInput(threes+"?"+threes).err), 400)
}

func TestOverlongLineIsSkipped(t *testing.T) {
	lines := lineReader{in: bufio.NewReader(iotest.OneByteReader(strings.NewReader("abc\r\nabcd\r\n\nz"))), limit: 3}
	for _, want := range []struct {
		text string
		err  error
	}{{"abc", nil}, {"", errLongLine}, {"", nil}, {"z", nil}, {"", io.EOF}} {
		text, err := lines.next()
		assert.Equal(t, want.text, text)
		assert.Equal(t, want.err, err)
	}
}

// A program at the other end of a pipe may wait for each answer.
func TestAnswersBeforeTheInputEnds(t *testing.T) {
	in, ask := io.Pipe()
	answers, out := io.Pipe()
	go run(nil, in, out, io.Discard)
	reader := bufio.NewReader(answers)
	for _, line := range []string{"7\n", "8\n"} {
		_, err := io.WriteString(ask, line)
		require.NoError(t, err)
		answer, err := reader.ReadString('\n')
		require.NoError(t, err)
		assert.Equal(t, line, answer)
	}
	require.NoError(t, ask.Close())
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestFailedOutputIsAnError(t *testing.T) {
	var message strings.Builder
	assert.Equal(t, exitFailed, run([]string{"1", "2"}, nil, fullDisk{}, &message))
	assert.Equal(t, "lastdigit: no space left\n", message.String())
}

func TestJSONForAFile(t *testing.T) {
	got := runWithInput("\n1/"+unprovenZero+"\n", "--json")
	assert.Equal(t, exitUndecided, got.status)
	assert.Contains(t, got.out, `"line":2,"status":"undecided","result":"0 ± inf","re":{"value":"0","radius":"inf","exact":false}`)
}
