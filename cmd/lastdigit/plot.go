package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/lastdigit-go/lastdigit/expr"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/cmd/lastdigit/internal/chart"
	"github.com/lastdigit-go/lastdigit/plot"
)

type plotFlags struct {
	from, to, yFrom, yTo string
	output, format       string
	title                string
	parametric           bool
}

func (a *app) plotCommand() *cobra.Command {
	var f plotFlags
	command := &cobra.Command{
		Use:   "plot EXPRESSION...",
		Short: "Plot curves in x, a surface in x and y, or a parametric curve in t",
		Example: `  lastdigit plot 'sin(1/x)' --from 0.01 --to 1 -o out.svg
  lastdigit plot 'sin(x*y)' --from -pi --to pi -o out.png
  lastdigit plot --parametric 'cos(3*t)' 'sin(2*t)' --from 0 --to '2*pi'`,
		Args:              cobra.MinimumNArgs(1),
		ValidArgsFunction: completeExpression,
		RunE: func(_ *cobra.Command, expressions []string) error {
			if f.parametric && len(expressions) != 2 {
				return errors.New("--parametric takes two expressions in t: x and y")
			}
			write, err := f.writer(a.out)
			if err != nil {
				return err
			}
			c, err := a.sample(f, expressions)
			if err == nil && (f.output == "" || f.output == "-") {
				err = write(c, a.out)
			} else if err == nil {
				err = replaceFile(f.output, func(w io.Writer) error { return write(c, w) })
			}
			return failed(err)
		},
	}
	flags := command.Flags()
	flags.StringVar(&f.from, "from", "-10", "the least x or t, as an `EXPRESSION`")
	flags.StringVar(&f.to, "to", "10", "the greatest x or t, as an `EXPRESSION`")
	flags.StringVar(&f.yFrom, "y-from", "", "the least y, as an `EXPRESSION` (default: to fit a curve; --from for a surface)")
	flags.StringVar(&f.yTo, "y-to", "", "the greatest y, as an `EXPRESSION`")
	flags.BoolVar(&f.parametric, "parametric", false, "take two expressions in t as x and y")
	flags.StringVar(&f.title, "title", "", "the title's `TEXT` (default: the expressions)")
	flags.StringVarP(&f.output, "output", "o", "", "write to `FILE`: .svg, .png or .csv (default: draw in the terminal)")
	addChoice(command, "format", "format, if not the file's extension", &f.format, []option[string]{{"svg", "svg"}, {"png", "png"}, {"csv", "csv"}, {"text txt", "txt"}})
	return command
}

// writer chooses the format.
func (f plotFlags) writer(out io.Writer) (func(*chart.Chart, io.Writer) error, error) {
	format, toFile := f.format, f.output != "" && f.output != "-"
	if format == "" && toFile {
		format = strings.ToLower(strings.TrimPrefix(filepath.Ext(f.output), "."))
	} else if format == "" {
		format = "txt"
	}
	switch format {
	case "svg":
		return (*chart.Chart).WriteSVG, nil
	case "png":
		return (*chart.Chart).WritePNG, nil
	case "csv":
		return (*chart.Chart).WriteCSV, nil
	case "txt":
		columns, rows := 80, 24
		if file, ok := out.(*os.File); ok && !toFile {
			if across, down, err := term.GetSize(int(file.Fd())); err == nil && across > 0 {
				columns, rows = min(across, 160), min(down, 40)
			}
		}
		return func(c *chart.Chart, w io.Writer) error { return c.WriteText(w, columns, rows) }, nil
	}
	return nil, fmt.Errorf("cannot tell the format of %q; end it in .svg, .png or .csv, or give --format", f.output)
}

// sample checks the expressions and the ranges, and then samples.
func (a *app) sample(f plotFlags, expressions []string) (*chart.Chart, error) {
	c := &chart.Chart{Title: visible(f.title), Parametric: f.parametric}
	variables := []string{"x", "y"}
	if f.parametric {
		variables = []string{"t"}
	}
	var formulas []*expr.Expr
	isSurface := false
	for _, text := range expressions {
		s, err := expr.Parse(text)
		if err == nil {
			err = checkVariables(variables, s)
		}
		if err != nil {
			return nil, err
		}
		formulas, c.Labels = append(formulas, s), append(c.Labels, strings.TrimSpace(visible(text)))
		isSurface = isSurface || slices.Contains(s.Variables(), "y")
	}
	if c.Title == "" {
		c.Title = strings.Join(c.Labels, ",  ")
	}
	if isSurface && len(formulas) > 1 {
		return nil, errors.New("an expression in y is a surface, which is plotted alone")
	}
	if isSurface {
		f.yFrom, f.yTo = cmp.Or(f.yFrom, f.from), cmp.Or(f.yTo, f.to)
	}
	return c, a.compute(context.Background(), func(opts ...lastdigit.Option) (err error) {
		if c.Domain, err = evaluateRange("--", f.from, f.to, opts); err != nil {
			return err
		}
		if c.Y, err = evaluateRange("--y-", f.yFrom, f.yTo, opts); err != nil {
			return err
		}
		return fill(c, formulas, isSurface, opts)
	})
}

// checkVariables checks s, and explains a variable of another kind of plot.
func checkVariables(variables []string, s *expr.Expr) error {
	for _, name := range s.Variables() {
		if !slices.Contains(variables, name) && slices.Contains([]string{"x", "y", "t"}, name) {
			return fmt.Errorf("%s has no value here: curves are in x, surfaces in x and y, and --parametric curves in t", name)
		}
	}
	return s.Check(variables...)
}

func fill(c *chart.Chart, formulas []*expr.Expr, isSurface bool, opts []lastdigit.Option) (err error) {
	of := func(s *expr.Expr, variable string) plot.Func {
		return func(c *ball.Context, y, x *ball.Real, prec int) *ball.Real {
			return s.Enclose(c, y, map[string]*ball.Real{variable: x}, prec)
		}
	}
	switch {
	case isSurface:
		c.Surface, err = plot.Surface(func(c *ball.Context, z, x, y *ball.Real, prec int) *ball.Real {
			return formulas[0].Enclose(c, z, map[string]*ball.Real{"x": x, "y": y}, prec)
		}, c.Domain, c.Y, opts...)
	case c.Parametric:
		c.Curves = make([][]plot.Line, 1)
		c.Curves[0], err = plot.Parametric(of(formulas[0], "t"), of(formulas[1], "t"), c.Domain, opts...)
	default:
		c.Curves = make([][]plot.Line, len(formulas))
		for i, s := range formulas {
			if c.Curves[i], err = plot.Curve(of(s, "x"), c.Domain, opts...); err != nil {
				return fmt.Errorf("%s: %w", abridge(c.Labels[i]), errors.Unwrap(err))
			}
		}
	}
	return errors.Unwrap(err)
}

// evaluateRange reads the flags prefix+"from" and prefix+"to". An end that is not given is NaN.
func evaluateRange(prefix, from, to string, opts []lastdigit.Option) (r plot.Range, err error) {
	if r.From, err = evaluateEnd(from, opts); err != nil {
		return r, fmt.Errorf("%sfrom: %w", prefix, err)
	}
	if r.To, err = evaluateEnd(to, opts); err != nil {
		return r, fmt.Errorf("%sto: %w", prefix, err)
	}
	if r.To-r.From <= 1e-12*math.Abs(r.To)+1e-300 {
		return r, fmt.Errorf("%sfrom must be less than %[1]sto, and differ within the first 11 digits", prefix)
	}
	return r, nil
}

func evaluateEnd(text string, opts []lastdigit.Option) (float64, error) {
	if text == "" {
		return math.NaN(), nil
	}
	s, err := expr.Parse(text)
	if err != nil {
		return 0, err
	}
	printed, err := s.Result(expr.Format{Digits: 25, Enclosure: true}, nil, opts...)
	if err != nil {
		return 0, err
	}
	end, err := strconv.ParseFloat(printed.Re.Digits, 64)
	if err != nil || printed.Im.Digits != "" || math.Abs(end) > 1e300 {
		return 0, errors.New("must be a real number within ±1e300")
	}
	return end, nil
}
