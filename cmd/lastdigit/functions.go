package main

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/lastdigit-go/lastdigit/expr"

	"github.com/spf13/cobra"
)

func (a *app) functionsCommand() *cobra.Command {
	var markdown bool
	command := &cobra.Command{
		Use:               "functions [NAME...]",
		Short:             "List the functions and constants, or describe some",
		ValidArgsFunction: completeExpression,
		RunE: func(_ *cobra.Command, names []string) error {
			text, err := describe(names)
			if markdown {
				text = referencePage()
			}
			if err != nil {
				return failed(err)
			}
			return failed(a.println(text))
		},
	}
	command.Flags().BoolVar(&markdown, "markdown", false, "print the reference page")
	return command
}

const sessionHelp = `Type an expression, such as sqrt(2), 2^127 - 1 or ln(-2).

  x = pi/7        keep a value, exactly; ans is the last result
  f(x) = x^2 + 1  define a function; vars lists all that is kept
  digits 100      change the number of digits; decimals 2 fixes the places instead
  exact on        print fractions whole; also round floor, and base 16
  plot sin(x)     draw it; also roots x^2 - 2, and factor 2^67 - 1
  help gamma      describe a function; help functions lists them all
  quit            or Ctrl-D. Ctrl-C stops a calculation, and Tab completes a name.`

// help answers the help command, which has at most one argument.
func help(args []string) (string, error) {
	switch {
	case len(args) == 0 || args[0] == "ans" || slices.Contains(commandNames, args[0]) && args[0] != "functions" && !isFunction(args[0]):
		return sessionHelp, nil
	case args[0] == "functions":
		return describe(nil)
	}
	return describe(args)
}

// describe lists the named functions, or with no names all of them.
func describe(names []string) (string, error) {
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	row := func(indent string, f expr.Function) {
		also := ""
		if len(f.Aliases) > 0 {
			also = " (also " + strings.Join(f.Aliases, ", ") + ")"
		}
		_, _ = fmt.Fprintf(columns, "%s%s\t%s%s\n", indent, f.Signature, f.Help, also)
	}
	for _, name := range names {
		entries, err := expr.Lookup(name)
		if err != nil {
			return "", err
		}
		for _, f := range entries {
			row("", f)
		}
	}
	if len(names) == 0 {
		eachFunction(func(group string) { _, _ = fmt.Fprintf(columns, "\n%s\n", group) }, func(f expr.Function) { row("  ", f) })
	}
	err := columns.Flush()
	return strings.Trim(text.String(), "\n"), err
}

// referencePage returns docs/functions.md.
func referencePage() string {
	var page strings.Builder
	page.WriteString(`# Calculator functions

<!-- Written by: go run ./cmd/lastdigit functions --markdown > docs/functions.md -->

The names that [the calculator](calculator.md) and package ` + "`expr`" + ` know, in any letter case.
` + "`lastdigit functions`" + ` prints the same list.
`)
	escape := strings.NewReplacer("|", `\|`, "*", `\*`, "<", `\<`, "_", `\_`)
	eachFunction(func(group string) {
		fmt.Fprintf(&page, "\n## %s\n\n| Name | Meaning | Other names |\n|---|---|---|\n", group)
	}, func(f expr.Function) {
		fmt.Fprintf(&page, "| `%s` | %s | %s |\n", f.Signature, escape.Replace(f.Help), strings.Join(f.Aliases, ", "))
	})
	return strings.TrimSuffix(page.String(), "\n")
}

// eachFunction visits the catalogue, and each group's title before its functions.
func eachFunction(heading func(group string), visit func(expr.Function)) {
	group := ""
	for _, f := range expr.Functions() {
		if f.Group != group {
			group = f.Group
			heading(group)
		}
		visit(f)
	}
}

// functionNames returns every name and alias, in lower case.
func functionNames() (names []string) {
	for _, f := range expr.Functions() {
		for _, name := range append(f.Aliases, f.Name) {
			names = append(names, strings.ToLower(name))
		}
	}
	return names
}

func isFunction(name string) bool { return slices.Contains(functionNames(), strings.ToLower(name)) }

func isConstant(name string) bool {
	entries, _ := expr.Lookup(name)
	return slices.ContainsFunc(entries, func(f expr.Function) bool { return f.Signature == f.Name })
}
