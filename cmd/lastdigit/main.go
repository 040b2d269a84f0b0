// Lastdigit is a calculator that prints only proven digits.
//
//	lastdigit -d 50 'exp(pi*sqrt(163))'
//
// Run lastdigit --help for the options, or see docs/calculator.md.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/lastdigit-go/lastdigit/expr"

	"github.com/spf13/cobra"
)

// Exit statuses.
const (
	exitFailed      = 1
	exitUsage       = 2
	exitUndecided   = 3
	exitInterrupted = 130
)

// An app is one run of the command.
type app struct {
	in       io.Reader
	out, err io.Writer

	flags    flags
	session  expr.Session // set up by the flags, by the time a command runs
	warnings []string     // those that no JSON record has carried yet
	status   int

	interactive bool
}

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

// subcommands lists the commands under the root. Each has a file of its own.
func (a *app) subcommands() []*cobra.Command {
	return []*cobra.Command{
		a.factorCommand(),
		a.functionsCommand(),
		a.methodsCommand(),
		a.rootsCommand(),
		a.plotCommand(),
	}
}

func run(args []string, in io.Reader, out, errOut io.Writer) (status int) {
	a := &app{in: in, out: out, err: errOut}
	root := a.rootCommand()
	root.SetArgs(separate(root, args))
	root.SetOut(out)
	root.SetErr(errOut)
	command, err := root.ExecuteC()
	if failed, ok := errors.AsType[failure](err); ok {
		a.report(origin{}, failed.error)
	} else if err != nil {
		a.warnf("lastdigit: %v\nRun '%s --help' for usage.\n", err, command.CommandPath())
		return exitUsage
	}
	return a.status
}

// A failure is an error in a command's work. Any other error that a command
// returns is one of usage.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

// failed marks err, unless it is nil, as a failure.
func failed(err error) error {
	if err == nil {
		return nil
	}
	return failure{err}
}

// warnf writes to standard error, where a failure to write cannot be reported.
func (a *app) warnf(format string, args ...any) { _, _ = fmt.Fprintf(a.err, format, args...) }

// println writes a line to standard output, without copying a long one.
func (a *app) println(line string) error {
	const long = 1 << 16
	if len(line) > long {
		if _, err := io.WriteString(a.out, line); err != nil {
			return err
		}
		line = ""
	}
	_, err := io.WriteString(a.out, line+"\n")
	return err
}
