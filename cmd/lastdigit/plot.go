package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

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
	axes                 plot.Axes
}

func (a *app) plotCommand() *cobra.Command {
	var f plotFlags
	command := &cobra.Command{
		Use:   "plot EXPRESSION...",
		Short: "Plot curves in x, a surface in x and y, or a parametric curve in t",
		Example: `  lastdigit plot 'sin(1/x)' --from 0.01 --to 1 -o out.svg
  lastdigit plot 'y = 1/(1+x^2)' --log-x --log-y
  lastdigit plot 'z = sin(x*y)' --from -pi --to pi -o out.png
  lastdigit plot --parametric 'x = cos(3*t)' 'y = sin(2*t)' --from 0 --to '2*pi'`,
		Args:              cobra.MinimumNArgs(1),
		ValidArgsFunction: completeExpression,
		RunE: func(command *cobra.Command, expressions []string) error {
			if f.parametric && len(expressions) != 2 {
				return errors.New("--parametric takes two expressions in t: x and y")
			}
			write, err := f.writer(a.out)
			if err != nil {
				return err
			}
			c, err := a.sample(command.Context(), f, expressions)
			if err == nil && (f.output == "" || f.output == "-") {
				err = write(c, a.out)
			} else if err == nil {
				err = replaceFile(f.output, func(w io.Writer) error { return write(c, w) })
			}
			return failed(err)
		},
	}
	flags := command.Flags()
	flags.StringVar(&f.from, "from", "", "the least x or t, as an `EXPRESSION` (default: -10; 0.01 on a log axis)")
	flags.StringVar(&f.to, "to", "", "the greatest x or t, as an `EXPRESSION` (default: 10; 100 on a log axis)")
	flags.StringVar(&f.yFrom, "y-from", "", "the least y, as an `EXPRESSION` (default: to fit a curve; --from for a surface)")
	flags.StringVar(&f.yTo, "y-to", "", "the greatest y, as an `EXPRESSION`")
	flags.BoolVar(&f.parametric, "parametric", false, "take two expressions in t as x and y, and draw them on equal scales")
	flags.BoolVar(&f.axes.LogX, "log-x", false, "make the x axis logarithmic")
	flags.BoolVar(&f.axes.LogY, "log-y", false, "make the y axis logarithmic")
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
func (a *app) sample(ctx context.Context, f plotFlags, expressions []string) (*chart.Chart, error) {
	formulas, err := a.readFormulas(expressions, f.parametric)
	if err != nil {
		return nil, err
	}
	c := &chart.Chart{Title: visible(f.title), Parametric: f.parametric, Axes: f.axes}
	for _, s := range formulas {
		c.Labels, c.Formulas = append(c.Labels, strings.TrimSpace(visible(s.text))), append(c.Formulas, strings.TrimSpace(visible(s.right)))
	}
	if c.Title == "" {
		c.Title = strings.Join(c.Labels, ",  ")
	}
	return c, a.compute(ctx, func(opts ...lastdigit.Option) (err error) {
		if c.Domain, c.Y, err = a.plotRanges(f, formulas[0].isSurface(), opts); err != nil {
			return err
		}
		return fill(c, formulas, opts)
	})
}

func fill(c *chart.Chart, formulas []formula, opts []lastdigit.Option) (err error) {
	of := func(s formula, variable string) plot.Func {
		return func(c *ball.Context, y, x *ball.Real, prec int) *ball.Real {
			return s.Enclose(c, y, map[string]*ball.Real{variable: x}, prec)
		}
	}
	switch {
	case formulas[0].isSurface():
		c.Surface, err = c.Axes.Surface(func(c *ball.Context, z, x, y *ball.Real, prec int) *ball.Real {
			return formulas[0].Enclose(c, z, map[string]*ball.Real{"x": x, "y": y}, prec)
		}, c.Domain, c.Y, opts...)
	case c.Parametric:
		c.Curves = make([][]plot.Line, 1)
		c.Curves[0], err = c.Axes.Parametric(of(formulas[0], "t"), of(formulas[1], "t"), c.Domain, opts...)
	default:
		c.Curves = make([][]plot.Line, len(formulas))
		for i, s := range formulas {
			if c.Curves[i], err = c.Axes.Curve(of(s, "x"), c.Domain, opts...); err != nil {
				return fmt.Errorf("%s: %w", abridge(c.Labels[i]), errors.Unwrap(err))
			}
		}
	}
	return errors.Unwrap(err)
}
