package irreducible

import (
	"math"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact/intpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A lattice holds a vector for each true factor. The vector begins with unit
// where a local belongs to the factor and 0 where not, and goes on with one entry
// for each constraint, of magnitude at most unit: each local's digits are cut
// off by less than one, and their exact sum is less than one.
//
// Floating point only steers. Rows change by exact unimodular steps, and are
// dropped only on an exact proof.
type lattice struct {
	job    *job.Job
	locals int
	unit   int64
	rows   [][]int64
	// lower[i][k] approximates row i's coordinate along the k-th Gram–Schmidt direction.
	lower [][]float64
}

func newLattice(j *job.Job, locals int) *lattice {
	l := &lattice{job: j, locals: locals, unit: int64(locals) + 1}
	for i := range locals {
		row := make([]int64, locals)
		row[i] = l.unit
		l.rows = append(l.rows, row)
	}
	return l
}

// weigh returns the sum of digits with the row's weights, modulo 2^64, and the
// sum of the weights' magnitudes.
func (l *lattice) weigh(row, digits []int64) (sum, weights int64) {
	for k, digit := range digits {
		weight := row[k] / l.unit
		sum += weight * digit
		weights += max(weight, -weight)
	}
	return sum, weights
}

// constrain adds the condition that a true factor's digits sum to nearly zero
// modulo 2^feedBits. It declines if every row meets it already.
func (l *lattice) constrain(digits []int64) bool {
	entries, news := make([]int64, len(l.rows)), false
	for i, row := range l.rows {
		sum, weights := l.weigh(row, digits)
		entries[i] = sum << (64 - feedBits) >> (64 - feedBits)
		news = news || max(entries[i], -entries[i]) > 4*(weights+l.unit)
	}
	if !news {
		return false
	}
	for i := range l.rows {
		l.rows[i] = append(l.rows[i], entries[i])
	}
	wrap := make([]int64, len(l.rows[0]))
	wrap[len(wrap)-1] = 1 << feedBits
	l.rows = slices.Insert(l.rows, 0, wrap)
	l.settle()
	return true
}

// deepen appends the next digits to the last constraint. Unlike a new one, that
// adds no row. It declines if an entry would grow too long for float64 to steer.
func (l *lattice) deepen(digits []int64) bool {
	if l.hasLongRow() {
		return false
	}
	for _, row := range l.rows {
		sum, _ := l.weigh(row, digits) // at most 2^(2·feedBits), so exact
		row[len(row)-1] = row[len(row)-1]<<feedBits + sum
	}
	l.settle()
	return true
}

func (l *lattice) hasLongRow() bool {
	return slices.ContainsFunc(l.rows, func(row []int64) bool { return ceiling(row) > 1<<feedBits })
}

func (l *lattice) settle() {
	l.orthogonalise()
	l.reduce()
	l.prune()
}

// orthogonalise computes lower by the modified Gram–Schmidt process.
func (l *lattice) orthogonalise() {
	directions := make([][]float64, len(l.rows))
	l.lower = make([][]float64, len(l.rows))
	for i, row := range l.rows {
		v := make([]float64, len(row))
		for k := range v {
			v[k] = float64(row[k])
		}
		l.lower[i] = make([]float64, len(l.rows))
		for k, direction := range directions[:i] {
			l.lower[i][k] = dot(v, direction)
			subtract(v, l.lower[i][k], direction)
		}
		l.lower[i][i] = math.Sqrt(dot(v, v))
		for k := range v {
			v[k] /= l.lower[i][i]
		}
		directions[i] = v
	}
}

func dot(a, b []float64) (sum float64) {
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}

func subtract[T int64 | float64](a []T, times T, b []T) {
	a = a[:len(b)]
	for i := range b {
		a[i] -= times * b[i]
	}
}

// reduce is the LLL algorithm, with a Givens rotation for each swap.
func (l *lattice) reduce() {
	for k := 1; k < len(l.rows) && !l.job.Stopped(); {
		for i := k - 1; i >= 0; i-- {
			l.shorten(k, i)
		}
		above, a, b := l.lower[k-1][k-1], l.lower[k][k-1], l.lower[k][k]
		if !(a*a+b*b < lovasz*above*above) {
			k++
			continue
		}
		l.rows[k-1], l.rows[k] = l.rows[k], l.rows[k-1]
		l.lower[k-1], l.lower[k] = l.lower[k], l.lower[k-1]
		length := math.Sqrt(a*a + b*b)
		cos, sin := a/length, b/length
		for _, row := range l.lower[k-1:] {
			row[k-1], row[k] = cos*row[k-1]+sin*row[k], cos*row[k]-sin*row[k-1]
		}
		l.lower[k-1][k] = 0
		k = max(k-1, 1)
	}
}

// shorten takes the nearest multiple of row i from row k.
func (l *lattice) shorten(k, i int) {
	if math.Abs(l.lower[k][i]) <= 0.51*math.Abs(l.lower[i][i]) {
		return
	}
	times := math.Round(l.lower[k][i] / l.lower[i][i])
	if !(math.Abs(times)*ceiling(l.rows[i])+ceiling(l.rows[k]) < 1<<62) {
		l.job.FailLimit("too many modular factors to recombine")
		return
	}
	subtract(l.rows[k], int64(times), l.rows[i])
	subtract(l.lower[k], times, l.lower[i][:i+1])
}

// ceiling bounds the magnitudes of a row's entries.
func ceiling(row []int64) float64 {
	var all int64
	for _, e := range row {
		all |= e ^ e>>63
	}
	return float64(all + 1)
}

// prune drops final rows whose Gram–Schmidt vectors are longer than any true
// factor's vector. A vector that uses such a row last is at least that long.
func (l *lattice) prune() {
	longest := l.unit * l.unit * int64(len(l.rows[0])) // squared
	keep := len(l.rows)
	for keep > 1 && l.lower[keep-1][keep-1]*l.lower[keep-1][keep-1] > float64(longest) {
		keep--
	}
	if spare := len(l.rows) - keep; spare == 0 || spare*pruneShare < len(l.rows) && !l.hasLongRow() {
		return
	}
	minors, bound, scaled := l.gramMinors(), big.NewInt(longest), new(big.Int)
	for n := len(minors) - 1; n > 1 && minors[n].Cmp(l.job.Mul(scaled, minors[n-1], bound)) > 0; n-- {
		l.rows = l.rows[:n-1]
	}
}

// gramMinors returns the Gram determinants of the first 0, 1, 2, … rows, by
// fraction-free elimination. Their ratios are the squared Gram–Schmidt lengths.
func (l *lattice) gramMinors() []*big.Int {
	j, minors := l.job, []*big.Int{big.NewInt(1)}
	eliminated := make([][]*big.Int, len(l.rows))
	var a, b big.Int
	for i, row := range l.rows {
		if j.Stopped() {
			return nil
		}
		eliminated[i] = intpoly.Make(i + 1)
		for k, entry := range eliminated[i] {
			exactDot(entry, row, l.rows[k])
			for m := range k {
				j.Mul(&a, entry, minors[m+1])
				a.Sub(&a, j.Mul(&b, eliminated[i][m], eliminated[k][m]))
				j.QuoRem(entry, &b, &a, minors[m])
			}
		}
		minors = append(minors, eliminated[i][i])
	}
	return minors
}

// exactDot adds the scalar product of a and b to z.
func exactDot(z *big.Int, a, b []int64) {
	if ceiling(a)*ceiling(b)*float64(len(a)) < 1<<62 {
		var sum int64
		for i := range a {
			sum += a[i] * b[i]
		}
		z.Add(z, big.NewInt(sum))
		return
	}
	var x, y, product big.Int
	for i := range a {
		z.Add(z, product.Mul(x.SetInt64(a[i]), y.SetInt64(b[i])))
	}
}

// partition groups the locals that no row tells apart.
func (l *lattice) partition() [][]int {
	var groups [][]int
	for k := range l.locals {
		i := slices.IndexFunc(groups, func(group []int) bool {
			return !slices.ContainsFunc(l.rows, func(row []int64) bool { return row[k] != row[group[0]] })
		})
		if i < 0 {
			groups = append(groups, []int{k})
		} else {
			groups[i] = append(groups[i], k)
		}
	}
	return groups
}
