package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/lastdigit-go/lastdigit/expr"

	"github.com/spf13/cobra"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/funcs/methods"
)

func (a *app) methodsCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "methods [FUNC]",
		Short: "List the algorithms that --method offers for a function",
		Long: `List the algorithms that --method offers for a function: a name, a tab and a
description on each line. With no function, list the functions and their methods.`,
		Example: `  lastdigit methods ln
  lastdigit --method ln=agm 'ln(3)'`,
		Args: cobra.MaximumNArgs(1),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return methods.Functions(), cobra.ShellCompDirectiveNoFileComp
		},
		RunE: func(_ *cobra.Command, args []string) error {
			var lines []string
			if len(args) == 0 {
				for _, function := range methods.Functions() {
					lines = append(lines, function+"\t"+strings.Join(methodNames(function, methods.Method.Name), ", "))
				}
			} else {
				list, err := methods.List(args[0])
				if err != nil {
					return failed(withoutPrefix(err))
				}
				for _, m := range list {
					lines = append(lines, m.Name()+"\t"+m.Description())
				}
			}
			return failed(a.println(strings.Join(lines, "\n")))
		},
	}
}

// methodNames names each method of a function that has some.
func methodNames(function string, name func(methods.Method) string) (names []string) {
	list, _ := methods.List(function)
	for _, m := range list {
		names = append(names, name(m))
	}
	return names
}

// withoutPrefix keeps only the cause of an error from looking up a method.
func withoutPrefix(err error) error {
	_, cause, _ := strings.Cut(err.Error(), lastdigit.ErrDomain.Error()+": ")
	return errors.New(cause)
}

// A methodFlag takes choices such as ln=agm, separated by commas.
type methodFlag struct{ session *expr.Session }

func (methodFlag) Type() string   { return "FUNC=NAME" }
func (methodFlag) String() string { return "" }

func (f methodFlag) Set(text string) error {
	for choice := range strings.SplitSeq(text, ",") {
		function, name, ok := strings.Cut(choice, "=")
		if !ok {
			return fmt.Errorf("must be %s, such as ln=agm", f.Type())
		}
		m, err := methods.Lookup(strings.TrimSpace(function), strings.TrimSpace(name))
		if err != nil {
			return withoutPrefix(err)
		}
		f.session.Use(m)
	}
	return nil
}

func addMethodFlag(root *cobra.Command, session *expr.Session) {
	root.Flags().Var(methodFlag{session}, "method", "use another algorithm for a function; see the methods command")
	cobra.CheckErr(root.RegisterFlagCompletionFunc("method", func(*cobra.Command, []string, string) (choices []string, _ cobra.ShellCompDirective) {
		for _, function := range methods.Functions() {
			choices = append(choices, methodNames(function, methods.Method.String)...)
		}
		return choices, cobra.ShellCompDirectiveNoFileComp
	}))
}
