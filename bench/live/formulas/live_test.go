package formulas

import (
	"errors"
	"flag"
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/bench/sample"
	"github.com/lastdigit-go/lastdigit/expr"
)

var (
	seed  = flag.String("seed", "live", "draws other cases")
	trees = flag.Int("trees", 0, "the number of trees, if not the usual")
)

// A tally counts the kinds of case that were checked.
type tally map[string]int

// A trial is one formula, as the library and the reference have it.
type trial struct {
	*testing.T
	*formula
	source sample.Source
	seen   tally
	faults *int

	reference      *reference
	truth          value
	named, written *expr.Expr // with variables, and with their values in the text
	vars           expr.Vars
}

// eachTrial runs check on the usual count of formulas, and on ten times as many in a long run.
func eachTrial(t *testing.T, count int, check func(trial)) tally {
	const mostFaults = 40
	if *trees > 0 {
		count = *trees
	} else if os.Getenv("LASTDIGIT_LONG") == "1" {
		count *= 10
	}
	seen, faults := tally{}, 0
	for i := range count {
		s := sample.New(fmt.Sprint(*seed, t.Name(), i))
		c := trial{T: t, formula: draw(s), source: s, seen: seen, faults: &faults, vars: expr.Vars{}}
		c.reference = newReference(c.formula, true)
		if c.truth = c.reference.run(); c.truth.state == unknown {
			seen["unknown"]++
			continue
		}
		c.named, c.written = c.parse(c.text(false)), c.parse(c.text(true))
		for _, v := range c.variables {
			c.vars[v.name] = c.valueOf(v)
		}
		check(c)
		require.Less(t, faults, mostFaults)
	}
	assert.Less(t, seen["unknown"], count/5, "trees that the reference cannot evaluate")
	t.Log(seen)
	return seen
}

func (c trial) parse(text string) *expr.Expr {
	e, err := expr.Parse(text)
	require.NoError(c, err, text)
	return e
}

// valueOf returns a variable's value in one of the forms that it can take.
func (c trial) valueOf(v variable) *expr.Expr {
	if v.rat == nil || c.source.IntN(4) == 0 {
		return c.parse(writer{}.write(v.tree, 0))
	}
	if x := new(big.Float).SetRat(v.rat); x.Acc() == big.Exact && c.source.IntN(2) == 0 {
		return expr.Float(x)
	}
	return expr.Rat(v.rat)
}

func (c trial) fault(format string, args ...any) {
	*c.faults++
	c.Errorf("%s\n\t%s", fmt.Sprintf(format, args...), c.script())
}

func (seen tally) require(t *testing.T, least int, kinds ...string) {
	for _, kind := range kinds {
		assert.GreaterOrEqual(t, seen[kind], least, "cases of: %s", kind)
	}
}

// lowCeiling, in digits, is above the reference's precision. It ends early what may stay undecided.
const lowCeiling = 400

// asAnswer is the way whose text may differ, since the first evaluation may have proven a value exact.
const asAnswer = "as ans"

// inSession runs the formula's script. With twice, it prints three digits first, and then ans.
func (c trial) inSession(format expr.Format, ceiling int, twice bool) (reader, error) {
	session, text := expr.Session{Format: expr.Format{Digits: 3}, WorkingDigits: lowCeiling}, c.script()
	if twice {
		if _, err := session.Run(text); err == nil {
			text = "ans"
		}
	}
	session.Format, session.WorkingDigits = format, ceiling
	r, err := session.Run(text)
	return func() (answer, error) { return readText(r.String(), format) }, err
}

// check makes a request of both evaluators, and of a session if it is for text. It reports whether all were sound.
func (c trial) check(q request) bool {
	decided := q.isDecidedBy(c.truth)
	promised := decided && (!c.reference.unproven || q.isDecidedBy(newReference(c.formula, false).run()))
	ceiling := 0
	if !promised {
		ceiling = lowCeiling
	}
	type way struct {
		name string
		ask  func() (reader, error)
	}
	ways := []way{
		{"with Vars", func() (reader, error) { return q.ask(c.named.WithWorkingDigits(ceiling), c.vars) }},
		{"written out", func() (reader, error) { return q.ask(c.written.WithWorkingDigits(ceiling), nil) }},
	}
	if q.kind == "Result" {
		ways = append(ways,
			way{"in a session", func() (reader, error) { return c.inSession(*q.format, ceiling, false) }},
			way{asAnswer, func() (reader, error) { return c.inSession(*q.format, ceiling, true) }})
	}
	var first string
	for _, w := range ways {
		var got answer
		read, err := w.ask()
		if err == nil {
			got, err = read()
		}
		fault := q.judge(c.truth, got, err)
		switch {
		case fault != nil:
		case errors.Is(err, lastdigit.ErrUndecided) && promised:
			fault = err
		case errors.Is(err, lastdigit.ErrUndecided):
			c.seen["undecided"]++
		case err == nil && first != "" && got.text != first && w.name != asAnswer:
			fault = fmt.Errorf("got %s, but another way %s", got.text, first)
		case err == nil:
			first = got.text
			c.seen[w.name]++
		}
		if fault != nil {
			c.fault("%s %s, %v, %+v: %v", q.kind, w.name, q.mode, c.grid, fault)
			return false
		}
	}
	if promised {
		c.count(q)
	}
	return true
}

// count notes what kind of case a decided request was.
func (c trial) count(q request) {
	if q.stateOf(c.truth) == undefined {
		c.seen[q.kind+" refused"]++
		return
	}
	lo, _ := c.truth.bounds(0)
	z, _ := q.round(lo)
	size := new(big.Rat).Abs(z)
	for kind, occurs := range map[string]bool{
		q.mode.String():           true,
		"tie " + q.mode.String():  q.isTie(c.truth),
		"exact":                   z.Cmp(lo) == 0,
		"complex":                 !c.truth.isReal(),
		"overflow":                q.limit != nil && size.Cmp(q.limit) == 0,
		"underflow":               q.limit != nil && z.Sign() == 0 && c.truth.sign(0) != 0,
		"subnormal":               q.limit != nil && z.Sign() != 0 && size.Mul(size, q.limit).Cmp(big.NewRat(4, 1)) < 0,
		"in a base other than 10": q.format != nil && q.format.Base != 10,
	} {
		if occurs {
			c.seen[q.kind+" "+kind]++
		}
	}
}

// countEvaluators tells by allocations which evaluator serves a request. Only the exact one binds
// the text on each call, so only it pays for an unused statement, with an allocation for each term.
func (c trial) countEvaluators(q request) {
	const terms = 200
	ballast := "unused = 0" + strings.Repeat(" + 0", terms) + "; "
	isCompiled := func(text string, vars expr.Vars) bool {
		e := c.parse(ballast + text)
		return testing.AllocsPerRun(1, func() { _, _ = q.ask(e, vars) }) < terms
	}
	require.False(c, isCompiled(c.text(true), nil), c.script())
	if isCompiled(c.text(false), c.vars) {
		c.seen[q.kind+" compiled"]++
	} else {
		c.seen[q.kind+" not compiled"]++
	}
}

func TestResults(t *testing.T) {
	const counted = 100 // requests of each kind, whose evaluator is looked at
	seen := eachTrial(t, 1500, func(c trial) {
		for i, q := range requests(c.grid, c.source.Mode()) {
			// Where there is no fraction, the search for one is long.
			if q.kind == "Rat" && !c.truth.isExact() && c.source.IntN(8) > 0 {
				continue
			}
			if !c.check(q) {
				return
			}
			if q.isTie(c.truth) {
				for mode := range big.ToPositiveInf + 1 {
					if mode != q.mode && !c.check(requests(c.grid, mode)[i]) {
						return
					}
				}
			}
			if q.kind != "Rat" && c.seen[q.kind+" compiled"]+c.seen[q.kind+" not compiled"] < counted && !c.reference.unproven && q.stateOf(c.truth) == finite && q.isDecidedBy(c.truth) {
				c.countEvaluators(q)
			}
		}
		for _, name := range c.families {
			c.seen[name]++
		}
		for name := range c.reference.called {
			c.seen[name]++
		}
	})
	seen.require(t, 10, "with Vars", "written out", "in a session", asAnswer, "undecided", "a long loop",
		"operators", "real functions", "steps", "elementary functions", "special functions", "loops", "rationals", "unproven identities",
		"cuts", "beside cuts", "poles", "beside poles", "boundaries", "beside boundaries", "local values", "definitions", "recursion",
		"Decimal complex", "Fixed complex", "Result complex", "Result in a base other than 10", "Rat exact", "Rat refused")
	for _, f := range provenIdentities() {
		seen.require(t, 10, f.name)
	}
	for name := range arbSteps() {
		seen.require(t, 1, name)
	}
	for _, d := range derived() {
		seen.require(t, 1, d.name)
	}
	for _, kind := range []string{"Decimal", "Fixed", "Result", "Float", "FloatValue", "Float64", "Float32", "Int", "Round"} {
		seen.require(t, 5, kind+" exact", kind+" refused")
		seen.require(t, counted/8, kind+" compiled", kind+" not compiled")
		for mode := range big.ToPositiveInf + 1 {
			seen.require(t, 100, kind+" "+mode.String())
			seen.require(t, 10, kind+" tie "+mode.String())
		}
	}
	for _, kind := range []string{"Float64", "Float32"} {
		seen.require(t, 1, kind+" overflow", kind+" underflow", kind+" subnormal")
	}
}
