package formulas

import (
	"fmt"
	"go/ast"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/lastdigit-go/lastdigit/bench/sample"
)

// A grid is the numbers of so many digits in a base, with so many places after the point.
type grid struct{ base, digits, places int }

// A drawer draws one formula.
type drawer struct {
	sample.Source
	formula
	bound []string // the parameters and indices in scope
}

func draw(s sample.Source) *formula {
	d := &drawer{Source: s}
	d.grid = grid{sample.Pick(s, 10, 10, 2, 2, s.Between(3, 36)), s.Spread(1, 40), s.Between(0, 12)}
	if d.grid.base == 2 {
		d.grid.digits = s.Spread(1, 140)
	}
	depth := sample.Pick(s, 1, 1, 1, 2, 2, 2, 3, 3, 4)
	d.root = mustParse(sample.Pick(s, d.anyTree, d.anyTree, d.anyTree, d.realTree, d.realTree, d.rationalTree, d.boundary, d.boundary, d.singular)(depth))
	return &d.formula
}

var placeholder = regexp.MustCompile(`\b[A-Z]\b`)

// expand fills in one of a family's patterns.
func (d *drawer) expand(f family, depth int) string {
	d.families = append(d.families, f.name)
	drawn := map[string]string{}
	return placeholder.ReplaceAllStringFunc(sample.Pick(d.Source, f.patterns...), func(letter string) string {
		if drawn[letter] == "" {
			drawn[letter] = "(" + d.subtree(letter, depth-1) + ")"
		}
		return drawn[letter]
	})
}

func (d *drawer) subtree(letter string, depth int) string {
	switch letter {
	case "A", "B":
		return d.anyTree(depth)
	case "X", "Y":
		return d.realTree(depth)
	case "P", "Q":
		return d.rationalTree(depth)
	case "U", "V":
		return d.leaf(d.positive())
	case "N", "M":
		return d.leaf(fmt.Sprint(d.Between(1, 6)))
	case "K", "J":
		return d.leaf(fmt.Sprint(d.Between(-6, 6)))
	case "L":
		return d.leaf(fmt.Sprint(d.Between(32, 70)))
	case "D":
		return d.leaf(fmt.Sprintf("%d5e-%d", d.Between(-999, 999)|1, d.Between(1, 6)))
	case "H":
		return d.leaf(d.sign() + sample.Pick(d.Source, fmt.Sprint("1e", d.Spread(5, 100)), fmt.Sprint("0x1p", d.Spread(20, 300))))
	case "C":
		return "(" + d.realTree(depth-1) + ")" + sample.Pick(d.Source, " < ", " >= ") + "(" + d.rationalTree(0) + ")"
	case "T":
		return d.leaf(d.sign() + sample.Pick(d.Source, fmt.Sprint("1e-", d.Spread(5, 100)), fmt.Sprint("0x1p-", d.Spread(20, 300))))
	}
	return d.within([]string{"k"}, depth)
}

// within draws a tree that uses the given names.
func (d *drawer) within(names []string, depth int) string {
	outer := d.bound
	defer func() { d.bound = outer }()
	d.bound = slices.Concat(names, outer)
	return fmt.Sprintf("(%s) %s (%s + 1/3)", sample.Pick(d.Source, d.realTree, d.rationalTree, d.anyTree)(min(depth, 1)), sample.Pick(d.Source, "+", "*", "/"), names[0])
}

func (d *drawer) sign() string { return sample.Pick(d.Source, "", "-") }

func (d *drawer) positive() string {
	return sample.Pick(d.Source,
		fmt.Sprint(d.Between(1, 9)), fmt.Sprintf("%d/%d", d.Between(1, 30), d.Between(2, 12)),
		fmt.Sprintf("%d.%02d", d.IntN(4), d.Between(1, 99)), fmt.Sprintf("0x%xp-4", d.Between(1, 80)), fmt.Sprintf("%x", 0.01+3*d.Float64()))
}

// leaf returns a constant as it is, or a new variable with its value.
func (d *drawer) leaf(constant string) string {
	if d.IntN(3) == 0 {
		return constant
	}
	v := variable{name: fmt.Sprint("x", len(d.variables)), tree: mustParse(constant)}
	if x := newReference(new(formula), true).evaluate(v.tree, nil); x.isReal() {
		v.rat = x.exact[0]
	}
	d.variables = append(d.variables, v)
	return v.name
}

func (d *drawer) rationalTree(depth int) string {
	switch choice := d.IntN(12); {
	case depth > 0 && choice < 6:
		return d.expand(rationals(), depth)
	case depth > 0 && choice < 10:
		return d.expand(sample.Pick(d.Source, provenIdentities()...), depth)
	case choice == 0:
		return d.leaf(sample.Pick(d.Source, "0", "1", "-1", "1/2"))
	}
	return d.leaf(d.sign() + d.positive())
}

func (d *drawer) realTree(depth int) string {
	switch choice := d.IntN(20); {
	case depth <= 0 && choice < 8 && len(d.bound) > 0:
		return sample.Pick(d.Source, d.bound...)
	case depth <= 0 && choice < 4:
		return d.leaf(sample.Pick(d.Source, "pi", "e", "phi", "tau", "euler", "catalan", "apery", "ln2", "pi/7", "-sqrt(2)"))
	case depth <= 0 || choice < 3:
		return d.rationalTree(depth)
	case choice < 4:
		return d.expand(otherIdentities(), depth)
	case choice < 9:
		return d.expand(steps(), depth)
	}
	return d.expand(realFunctions(), depth)
}

func (d *drawer) anyTree(depth int) string {
	switch choice := d.IntN(20); {
	case depth <= 0 && choice < 5:
		return d.leaf(fmt.Sprintf("%s%s + %s*i", d.sign(), sample.Pick(d.Source, "0", d.positive(), d.positive()), d.sign()+d.positive()))
	case depth <= 0 || choice < 2:
		return d.realTree(depth)
	case choice < 7:
		return d.expand(operators(), depth)
	case choice < 12:
		return d.expand(elementary(), depth)
	case choice < 15:
		return d.expand(special(), depth)
	case choice < 16:
		return d.singular(depth)
	case choice < 18 && !slices.Contains(d.bound, "k") && !slices.Contains(d.bound, "n"):
		return d.expand(loops(), depth)
	}
	return d.defined(depth)
}

// singular draws a tree on or beside a cut or a pole.
func (d *drawer) singular(depth int) string {
	zero := sample.Pick(d.Source, "0", "(Q - Q)", "proven(sin(J*pi), 0)", "proven(raise(sqrt(V), 2) - V, 0)")
	on, beside := family{"cuts", cuts(zero)}, family{"beside cuts", cuts("(" + zero + " + T)")}
	return d.expand(sample.Pick(d.Source, on, on, beside, beside, poles(), besidePoles()), min(depth, 2))
}

// defined draws a use of a new local value or function.
func (d *drawer) defined(depth int) string {
	outer := d.bound
	d.bound = nil
	var def definition
	var uses family
	switch d.IntN(3) {
	case 0:
		def.body = mustParse(sample.Pick(d.Source, d.anyTree, d.anyTree, d.singular)(depth - 1))
		uses = family{"local values", []string{"# * A + #", "sin(#) - #", "If(P > 0, #, A)"}}
	case 1:
		def.parameters = []string{"s", "t"}
		def.body = mustParse(d.within(def.parameters, depth))
		uses = family{"definitions", []string{"#(A, B)", "#(A, P) - #(P, A)", "#(#(X, K), X)", "If(P > 0, #(P, X), A)"}}
	default:
		def.parameters = []string{"s", "n"}
		step := d.within(def.parameters, 0)
		def.body = mustParse(fmt.Sprintf("If(n < 1, s, f%d(%s, n - 1))", len(d.definitions), step))
		uses = family{"recursion", []string{"#(A, N)"}}
	}
	def.name, d.bound = fmt.Sprint("f", len(d.definitions)), outer
	d.definitions = append(d.definitions, def)
	for i, pattern := range uses.patterns {
		uses.patterns[i] = strings.ReplaceAll(pattern, "#", def.name)
	}
	return d.expand(uses, depth)
}

// boundary draws a tree whose value is on the formula's grid or halfway between two points, or close to that.
func (d *drawer) boundary(depth int) string {
	switch d.IntN(6) {
	case 0:
		d.grid = sample.Pick(d.Source, grid{2, 53, 50}, grid{2, 53, -971}, grid{2, 53, -972}, grid{2, d.Spread(1, 53), 1074}, grid{2, 1, 1075})
	case 1:
		d.grid = sample.Pick(d.Source, grid{2, 24, 20}, grid{2, 24, -104}, grid{2, 24, -105}, grid{2, d.Spread(1, 24), 149}, grid{2, 1, 150})
	case 2:
		d.grid.places = sample.Pick(d.Source, 0, 0, -d.Between(1, 5))
	}
	least, limit := power(d.grid.base, d.grid.digits-1).Num(), power(d.grid.base, d.grid.digits).Num()
	random := d.Odd(uint(limit.BitLen() + 8))
	random.Rsh(random, 1).Mod(random, new(big.Int).Sub(limit, least)).Add(random, least)
	n := sample.Pick(d.Source, random, random, least, new(big.Int).Sub(limit, big.NewInt(1)))
	point := new(big.Rat).SetInt(n)
	point.Add(point, big.NewRat(sample.Pick[int64](d.Source, 1, 1, 1, 0, -1), 2))
	unit := power(d.grid.base, -d.grid.places)
	at, scale := d.leaf(d.sign()+point.Mul(point, unit).RatString()), "("+unit.RatString()+")"
	exact := sample.Pick(d.Source, at, at+"/3*3")
	if d.IntN(3) > 0 {
		identity := d.expand(sample.Pick(d.Source, append(provenIdentities(), otherIdentities())...), min(depth, 2))
		value := mustParse(identity).(*ast.CallExpr).Args[1]
		zero := "(" + identity + " - (" + identity[value.Pos()-1:value.End()-1] + "))"
		exact = sample.Pick(d.Source, at+" + "+zero+"*"+scale, at+"*(1 + "+zero+")")
	}
	return d.expand(sample.Pick(d.Source,
		family{"boundaries", []string{exact}}, family{"boundaries", []string{exact, exact, "(" + exact + ")*(1 - i)"}},
		family{"beside boundaries", []string{exact + " + T*" + scale, "(" + exact + ")*cos(T)", "(" + exact + ")*exp(T)"}},
	), 1)
}
