package main

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/lastdigit-go/lastdigit/expr"

	"github.com/spf13/cobra"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/poly"
)

func (a *app) rootsCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "roots [flags] POLYNOMIAL",
		Short: "Print the real roots of a polynomial in x",
		Long: `Print the real roots of a polynomial in x, or of an equation between two.

The roots come one a line, in rising order and correctly rounded. A repeated
root is followed by its multiplicity.`,
		Example: `  lastdigit roots 'x^5-x-1' -d 100
  lastdigit roots --exact '(3x+1)^2 = 4'`,
		Args:              cobra.ExactArgs(1),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(command *cobra.Command, args []string) error {
			return failed(a.compute(command.Context(), func(opts ...lastdigit.Option) error { return a.printRoots(args[0], opts) }))
		},
	}
	command.Flags().BoolVar(&a.session.Format.Exact, "exact", false, "print rational roots as fractions")
	return command
}

// parseEquation reads a polynomial, or takes an equation's right side from its left.
func parseEquation(text string, opts []lastdigit.Option) (*poly.Poly, error) {
	left, right, isEquation := strings.Cut(text, "=")
	p, err := poly.Parse(nil, left, opts...)
	if err != nil || !isEquation {
		return p, err
	}
	// The padding keeps an error's column true.
	q, err := poly.Parse(nil, strings.Repeat(" ", utf8.RuneCountInString(left)+1)+right, opts...)
	if err != nil {
		return nil, err
	}
	return poly.Sub(p, p, q, opts...)
}

func (a *app) printRoots(text string, opts []lastdigit.Option) error {
	p, err := parseEquation(text, opts)
	if err != nil {
		return err
	}
	roots, err := poly.RealRoots(p, opts...)
	if err == nil && len(roots) == 0 {
		a.warnf("lastdigit: no real roots\n")
	}
	for i := 0; i < len(roots) && err == nil; i++ {
		err = a.printRoot(roots[i], opts)
	}
	return err
}

func (a *app) printRoot(root poly.Root, opts []lastdigit.Option) error {
	exact, err := root.Rat(opts...)
	if err != nil {
		return err
	}
	// An irrational root is on no rounding boundary, so there is no need to give up.
	value := expr.Computed(root.Ball).WithWorkingDigits(cmp.Or(a.session.WorkingDigits, expr.MaxDigits))
	if exact != nil {
		value = expr.Rat(exact)
	}
	printed, err := value.Result(a.session.Format, nil, opts...)
	if err != nil {
		return err
	}
	if root.Multiplicity() > 1 {
		return a.println(fmt.Sprintf("%v (multiplicity %d)", printed, root.Multiplicity()))
	}
	return a.println(printed.String())
}
