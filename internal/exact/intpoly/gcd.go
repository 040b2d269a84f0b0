package intpoly

import (
	"math"
	"math/big"
	"slices"

	"github.com/lastdigit-go/lastdigit/internal/exact/modpoly"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// CommonFactor returns the greatest common divisor of c and a's coefficients.
func CommonFactor(j *job.Job, a Poly, c *big.Int) *big.Int {
	common := new(big.Int).Abs(c)
	for i := a.Degree(); i >= 0 && !IsOne(common) && !j.Stopped(); i-- {
		j.GCD(common, common, a[i])
	}
	return common
}

// Content returns the greatest common divisor of the coefficients.
func Content(j *job.Job, a Poly) *big.Int { return CommonFactor(j, a, new(big.Int)) }

// Primitive scales a to coprime coefficients, the leading one positive.
func Primitive(j *job.Job, a Poly) Poly {
	if len(a) == 0 {
		return nil
	}
	content := Content(j, a)
	if a.Lead().Sign() < 0 {
		content.Neg(content)
	}
	return Shrink(j, a, content)
}

// GCD returns the primitive greatest common divisor.
//
// Modulo a prime that divides neither leading coefficient, the divisor's degree
// can only rise. So a candidate of the least degree seen that divides both
// arguments is the answer. Primes are taken in batches that grow geometrically,
// so the work is quasi-linear in the coefficients' length.
func GCD(j *job.Job, a, b Poly) Poly {
	if len(a) == 0 || len(b) == 0 {
		return Primitive(j, Add(a, b))
	}
	if len(a) == 1 || len(b) == 1 {
		return Of(1)
	}
	// The divisor's leading coefficient divides this one, which fixes the images' scale.
	r := reconstruction{job: j, lead: j.GCD(new(big.Int), a.Lead(), b.Lead())}
	most := largestBatch(j, a, b)
	var batch []modpoly.Field
	used := 0
	for field := range modpoly.Fields(j) {
		if batch = append(batch, field); len(batch) < min(used/batchShare, most) {
			continue
		}
		grew := r.extend(batch, a, b)
		used, batch = used+len(batch), batch[:0]
		// A batch may overshoot, so only half the candidate's length is charged to the divisor.
		if size := r.candidate.size(); len(r.candidate) == 1 || !j.Fits(size/2) || !j.Affords(job.WorkSpace(size)) {
			break
		}
		if !grew || r.candidate.Bits()+settledBits > r.modulus.BitLen() {
			continue
		}
		divisor := Primitive(j, r.candidate)
		if _, ok := Divide(j, b, divisor); ok {
			if _, ok := Divide(j, a, divisor); ok {
				return divisor
			}
		}
	}
	return Of(1)
}

// largestBatch returns how many primes may be taken at once. Their images take
// no more room than long arguments do, nor than the job's limits allow.
func largestBatch(j *job.Job, a, b Poly) int {
	const headerWords = 32 // for a prime's field, slices and share of the tree
	bitsEach := 64 * int64(len(a)+len(b)+headerWords)
	count := min(j.MaxBits(), max(a.size()+b.size(), leastBatchBits)) / bitsEach
	for count > 1 && !j.Spares(count*bitsEach/8) {
		count /= 2
	}
	return int(min(count, math.MaxInt32))
}

// A reconstruction holds the least residues of a greatest common divisor, scaled
// to a leading coefficient, modulo all the primes that gave its least degree.
type reconstruction struct {
	job       *job.Job
	lead      *big.Int
	candidate Poly
	modulus   *big.Int
}

// extend takes in the divisors of a and b modulo a batch of new primes, and
// reports whether the modulus changed. A constant candidate is not filled in.
func (r *reconstruction) extend(batch []modpoly.Field, a, b Poly) bool {
	basis := modpoly.NewBasis(r.job, batch)
	aImages, bImages, leads := basis.Images(a), basis.Images(b), basis.Residues(make([]uint64, len(batch)), r.lead)
	var fields []modpoly.Field
	var images []modpoly.Poly
	for i, field := range batch {
		if len(aImages[i]) < len(a) || len(bImages[i]) < len(b) || r.job.Stopped() {
			continue
		}
		image := field.GCD(aImages[i], bImages[i])
		if r.candidate == nil || len(image) < len(r.candidate) {
			r.candidate, r.modulus, fields, images = Make(len(image)), big.NewInt(1), nil, nil
		}
		if len(image) == len(r.candidate) {
			fields, images = append(fields, field), append(images, field.Scale(image, leads[i]))
		}
	}
	if len(fields) == 0 || len(r.candidate) == 1 || r.job.Failed() {
		return false
	}
	if len(fields) < len(batch) {
		basis = modpoly.NewBasis(r.job, fields)
	}
	r.absorb(basis, fields, images)
	return true
}

// absorb adds to each coefficient the least multiple of the modulus that makes
// it agree with the images.
func (r *reconstruction) absorb(basis *modpoly.Basis, fields []modpoly.Field, images []modpoly.Poly) {
	j, weights := r.job, make([]uint64, len(fields))
	// scales[i] is what a weight of one adds to a coefficient modulo prime i, inverted.
	scales := basis.Residues(make([]uint64, len(fields)), basis.Weigh(slices.Repeat([]uint64{1}, len(fields))))
	for i, residue := range basis.Residues(weights, r.modulus) {
		scales[i] = fields[i].Inverse(fields[i].Times(scales[i], residue))
	}
	reducer, step := NewReducer(j, basis.Product()), new(big.Int)
	for k, c := range r.candidate {
		for i, residue := range basis.Residues(weights, c) {
			weights[i] = fields[i].Times(fields[i].Minus(images[i][k], residue), scales[i])
		}
		digit := reducer.Residue(basis.Weigh(weights))
		if j.Failed() {
			return
		}
		c.Add(c, j.Mul(step, digit, r.modulus))
	}
	j.Mul(r.modulus, r.modulus, basis.Product())
}

// A Power is a polynomial with an exponent.
type Power struct {
	Base     Poly
	Exponent int
}

// SquareFree writes a nonzero polynomial, up to a constant, as powers of
// coprime, primitive, square-free ones, by rising exponent (Yun's algorithm).
func SquareFree(j *job.Job, a Poly) []Power {
	// Round i begins with rest = ∏ f_k and slope = Σ (k−i)·f_k′·rest/f_k, over k ≥ i > 0.
	rest := Primitive(j, a)
	slope := Derivative(rest)
	var powers []Power
	for exponent := 0; rest.Degree() > 0 && !j.Stopped(); exponent++ {
		if common := GCD(j, rest, slope); common.Degree() > 0 {
			if exponent > 0 {
				powers = append(powers, Power{common, exponent})
			}
			rest, _ = Divide(j, rest, common)
			slope, _ = Divide(j, slope, common)
		}
		slope = Sub(slope, Derivative(rest))
	}
	return powers
}

// OverCommonDenominator returns the numerators of some fractions over their
// least common denominator, untrimmed. They are all there even if the job fails.
func OverCommonDenominator(j *job.Job, fractions []*big.Rat) (nums Poly, den *big.Int) {
	nums, den = Make(len(fractions)), big.NewInt(1)
	missing := new(big.Int)
	for _, f := range fractions {
		if j.GCD(missing, den, f.Denom()); !Fits(j, len(nums), float64(den.BitLen())) {
			return nums, den
		}
		j.Mul(den, den, j.Quo(missing, f.Denom(), missing))
	}
	for i := 0; i < len(nums) && !j.Stopped(); i++ {
		j.Mul(nums[i], fractions[i].Num(), j.Quo(missing, den, fractions[i].Denom()))
	}
	return nums, den
}
