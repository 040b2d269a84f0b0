package syntax

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
)

// bracketed writes n so that no precedence is left to the reader.
func bracketed(n *Node) string {
	var args []string
	for _, arg := range n.Args {
		args = append(args, bracketed(arg))
	}
	switch {
	case n.Kind != Call:
		return n.Text
	case n.Text == "°":
		return "(" + args[0] + "°)"
	case !strings.ContainsAny(n.Text, "+-*/^<>="):
		return n.Text + "(" + strings.Join(args, ",") + ")"
	case len(args) == 1:
		return "(" + n.Text + args[0] + ")"
	}
	return "(" + strings.Join(args, n.Text) + ")"
}

var grammar = Grammar{IsFunction: func(name string) bool { return name == "sin" || name == "asin" || name == "ln" }}

func parseExpr(text string) (Statement, error) {
	statements, err := grammar.ParseFormula(text)
	if err != nil {
		return Statement{}, err
	}
	return statements[len(statements)-1], nil
}

func trees() map[string]string {
	return map[string]string{
		"-2^2":                          "(-(2^2))",
		"2^3**2":                        "(2^(3^2))",
		"2^-x!":                         "(2^(-factorial(x)))",
		"1-2-3*4/5":                     "((1-2)-((3*4)/5))",
		"1 − 2 × 3 ÷ π;":                "(1-((2*3)/π))",
		"√2*∛-8":                        "(sqrt(2)*cbrt((-8)))",
		"x²+y⁻¹²":                       "((x^2)+(y^(-12)))",
		"5!!+5! !":                      "(doublefactorial(5)+factorial(factorial(5)))",
		"ArcTan[X_1, .5]":               "arctan(x_1,.5)",
		"1+2 ≤ 3*4":                     "((1+2)<=(3*4))",
		"3!==6":                         "(factorial(3)==6)",
		"x!=2*3<<2^2":                   "(x!=((2*3)<<(2^2)))",
		"-30°^2+4j":                     "((-((30°)^2))+4j)",
		"f(x, X) = x; a = 1; f(a>0, 2)": "f((a>0),2)",
		"0x1e+1":                        "(0x1e+1)",
		"1e+1+5.+1_0i":                  "((1e+1+5.)+1_0i)",
		"\uFEFF f() # c\n ":             "f()",
	}
}

func TestTrees(t *testing.T) {
	for text, want := range trees() {
		s, err := parseExpr(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, bracketed(s.Expr), text)
	}
}

func TestSplit(t *testing.T) {
	assert.Equal(t, Literal{10, "1000", "05", "-12", true}, Split("1_000.05E−1_2i"))
	assert.Equal(t, Literal{16, "", "8F", "+3", false}, Split("0X.8Fp+3"))
}

func faults() map[string]string {
	return map[string]string{
		"":            "column 1: the expression is empty",
		"2*(3":        "column 3: unmatched parenthesis",
		"(2]":         "column 1: unmatched parenthesis",
		"π×2)":        "column 4: unmatched parenthesis",
		"1+ ":         "column 3: the expression ends",
		"1+*2":        `column 3: expected a number or a name before "*"`,
		"f(1,)":       `before ")"`,
		"1,5":         "a decimal comma? Write 1.5",
		"(1,000)":     "thousands separator? Write 1.000 or 1_000",
		"1 000":       "group digits as 1_000",
		"1'000":       "group digits",
		"1.000.000":   "at most one decimal point",
		"1__0":        "underscore",
		"0b12":        "cannot continue the number 0b1",
		"2pi":         "write 2*pi",
		"5 mod 3":     "write mod(x, y)",
		"2e":          "write 2*e",
		"2(3)":        "write 2*(",
		"2√2":         "write 2*√",
		"3x4":         "write 3*4",
		"sin 1":       "sin(1)",
		"log(8; 2)":   "separate arguments with commas",
		"5%":          "mod(x, y)",
		"7//2":        "floor(x/y)",
		"|x|":         "abs(x)",
		"sin 30":      "sin needs parentheses; write sin(30), or sin(30°) for degrees",
		"ln x":        "write ln(x)",
		"a 3":         "write a*3",
		"sin^2(1)":    "write sin(x)^2",
		"sin²(1)":     "write sin(x)^2",
		"sin^-1(1)":   "write asin(x)",
		"x^2(1)":      "write 2*(",
		"1 1/2":       "write (1+1/2)",
		"1 000/7":     "group digits as 1_000",
		"1 2":         "put an operator",
		"15 | 16":     "bitor(x, y)",
		"15 & 16":     "bitand(x, y)",
		"1,000,000":   "write 1_000_000",
		"1<2<3":       "do not chain",
		"1<<8-1":      "add parentheses",
		"1+1<<8":      "add parentheses",
		"1<<2*3":      "add parentheses",
		"f(1)=2":      "parameters are names",
		"f(x,x)=2; 1": "named twice",
		"5!!!":        "ambiguous",
		"1=2":         "assigns to one name",
		"x=2":         "not an assignment",
		"1;2":         "column 3: expected only one",
		"1+\xff":      "0xff is not UTF-8",
		"$1":          `unexpected "$"`,
	}
}

func TestFaults(t *testing.T) {
	for text, want := range faults() {
		_, err := parseExpr(text)
		require.ErrorIs(t, err, lastdigit.ErrDomain, text)
		assert.ErrorContains(t, err, want, text)
	}
}

func depth(n *Node) (most int) {
	for _, arg := range n.Args {
		most = max(most, depth(arg))
	}
	return most + 1
}

func TestOnlyNestingIsLimited(t *testing.T) {
	for _, form := range [][2]string{{"(", ")"}, {"f(", ")"}, {"-", ""}, {"2^", ""}, {"", "! "}} {
		nested := func(n int) string { return strings.Repeat(form[0], n) + "1" + strings.Repeat(form[1], n) }
		_, err := grammar.Parse(nested(MaxDepth() - 1))
		require.NoError(t, err, form)
		_, err = grammar.Parse(nested(MaxDepth() + 1))
		require.ErrorIs(t, err, lastdigit.ErrLimit, form)
	}
	s, err := parseExpr("1" + strings.Repeat("-2*3", 3*MaxDepth()))
	require.NoError(t, err)
	assert.Less(t, depth(s.Expr), 40)
}

// FuzzParse wants a short located error, or a tree that reads back as itself.
func FuzzParse(f *testing.F) {
	for _, seeds := range []map[string]string{trees(), faults()} {
		for text := range seeds {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		statements, err := grammar.Parse(text)
		if err != nil {
			located, ok := errors.AsType[*Error](err)
			require.True(t, ok)
			require.LessOrEqual(t, located.Offset, len(text))
			require.Less(t, len(fmt.Sprint(err)), 400)
		}
		for _, s := range statements {
			if depth(s.Expr) < MaxDepth()/4 {
				again, err := parseExpr(bracketed(s.Expr))
				require.NoError(t, err)
				require.Equal(t, bracketed(s.Expr), bracketed(again.Expr))
			}
		}
	})
}
