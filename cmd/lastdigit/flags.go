package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lastdigit-go/lastdigit/expr"
)

// A count is a flag for a whole number in a range, also written 1_000_000 or 1e6.
type count struct {
	value       *int
	least, most int
}

func (c count) Type() string   { return "N" }
func (c count) String() string { return strconv.Itoa(*c.value) }

func (c count) Set(text string) error {
	f, err := strconv.ParseFloat(strings.ReplaceAll(text, "_", ""), 64)
	if err != nil || !(f >= float64(c.least) && f <= float64(c.most)) || f != float64(int(f)) {
		return fmt.Errorf("must be a whole number from %d to %d", c.least, c.most)
	}
	*c.value = int(f)
	return nil
}

// places is the flag that turns fixed places on.
type places struct{ format *expr.Format }

func (places) Type() string   { return "N" }
func (places) String() string { return "" }

func (p places) Set(text string) error {
	err := count{&p.format.Places, 0, expr.MaxDigits}.Set(text)
	p.format.Fixed = p.format.Fixed || err == nil
	return err
}

// A duration is a flag for a time, in seconds unless it has a unit.
type duration struct{ value *time.Duration }

func (d duration) Type() string   { return "TIME" }
func (d duration) String() string { return "" }

func (d duration) Set(text string) (err error) {
	if strings.Trim(text, "0123456789.") == "" {
		text += "s"
	}
	if *d.value, err = time.ParseDuration(text); err != nil || *d.value < 0 {
		return errors.New("must be a time such as 10, 500ms or 2m, and not negative")
	}
	return nil
}

// An option is one of a choice's values. Its first name is the one shown.
// Letter case, hyphens and underscores do not count.
type option[T any] struct {
	names string
	value T
}

type choice[T any] struct {
	value   *T
	options []option[T]
}

func (c choice[T]) Type() string   { return "NAME" }
func (c choice[T]) String() string { return "" }

func (c choice[T]) names() (names []string) {
	for _, o := range c.options {
		names = append(names, strings.Fields(o.names)[0])
	}
	return names
}

func (c choice[T]) Set(text string) error {
	plain := strings.NewReplacer("-", "", "_", "")
	for _, o := range c.options {
		if slices.Contains(strings.Fields(plain.Replace(strings.ToLower(o.names))), plain.Replace(strings.ToLower(text))) {
			*c.value = o.value
			return nil
		}
	}
	return fmt.Errorf("choose one of: %s", strings.Join(c.names(), ", "))
}

// addChoice gives the command and those under it a flag that takes one of the options.
func addChoice[T any](command *cobra.Command, name, usage string, value *T, options []option[T]) {
	c := choice[T]{value, options}
	command.PersistentFlags().Var(c, name, usage+": "+strings.Join(c.names(), ", "))
	cobra.CheckErr(command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(c.names(), cobra.ShellCompDirectiveNoFileComp)))
}

// separate moves the expressions behind a "--", so that one may start with a minus.
func separate(command *cobra.Command, args []string) []string {
	if len(args) > 1 && args[0] == "help" && !isCommand(command, args[1]) {
		return append([]string{"functions"}, args[1:]...)
	}
	if len(args) > 0 && slices.Contains([]string{"help", "completion", cobra.ShellCompRequestCmd, cobra.ShellCompNoDescRequestCmd}, args[0]) {
		return args
	}
	head, expressions := []string{}, []string(nil)
	for i := 0; i < len(args); i++ {
		arg := args[i]
		sub := slices.IndexFunc(command.Commands(), func(c *cobra.Command) bool { return c.Name() == arg })
		switch {
		case arg == "--":
			return slices.Concat(head, []string{"--"}, expressions, args[i+1:])
		case sub >= 0 && len(expressions) == 0:
			command, head = command.Commands()[sub], append(head, arg)
		case !isFlag(command, arg):
			expressions = append(expressions, arg)
		case !takesValue(command, arg):
			head = append(head, arg)
		case i+1 == len(args):
			return append(head, arg)
		default:
			head = append(head, arg, args[i+1])
			i++
		}
	}
	return slices.Concat(head, []string{"--"}, expressions)
}

// isCommand counts the commands that cobra adds later.
func isCommand(root *cobra.Command, name string) bool {
	return name == "help" || name == "completion" || slices.ContainsFunc(root.Commands(), func(c *cobra.Command) bool { return c.Name() == name })
}

// findFlag returns the flag spelled exactly arg, or nil.
func findFlag(command *cobra.Command, arg string) *pflag.Flag {
	for _, set := range []*pflag.FlagSet{command.Flags(), command.PersistentFlags(), command.Root().PersistentFlags()} {
		flag := set.Lookup(strings.TrimPrefix(arg, "--"))
		if len(arg) == 2 {
			flag = set.ShorthandLookup(arg[1:])
		}
		if flag != nil {
			return flag
		}
	}
	return nil
}

func takesValue(command *cobra.Command, arg string) bool {
	flag := findFlag(command, arg)
	return flag != nil && flag.NoOptDefVal == ""
}

// isFlag tells -d30 and --digits from -digamma(1) and --2.
func isFlag(command *cobra.Command, arg string) bool {
	rest := strings.TrimLeft(arg, "-")
	word := rest[:len(rest)-len(strings.TrimLeftFunc(rest, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }))]
	switch dashes := len(arg) - len(rest); {
	case dashes == 0 || dashes > 2 || word == "" || !unicode.IsLetter(rune(word[0])):
		return false
	case dashes == 2:
		name, _, _ := strings.Cut(arg, "=")
		return findFlag(command, name) != nil || !strings.ContainsAny(name, "()+*/^") && (!isFunction(word) || word != rest)
	case arg == "-h" || arg == "-v":
		return true
	}
	return !isFunction(word) && !strings.Contains(arg, "(") && findFlag(command, arg[:2]) != nil
}
