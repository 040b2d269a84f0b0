package intpoly

import (
	"math/big"
	"math/bits"

	"github.com/lastdigit-go/lastdigit/internal/exact"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Mul returns a·b.
func Mul(j *job.Job, a, b Poly) Poly {
	if len(a) == 0 || len(b) == 0 {
		return nil
	}
	aTerms, bTerms := a.terms(), b.terms()
	if aTerms > bTerms {
		a, b, aTerms, bTerms = b, a, bTerms, aTerms
	}
	length := len(a) + len(b) - 1
	// A coefficient of the product sums at most aTerms products; one more bit holds its sign.
	slotBits := int64(a.Bits()) + int64(b.Bits()) + int64(bits.Len(uint(aTerms))) + 1
	products := float64(aTerms) * float64(bTerms)
	if products < kroneckerFromProductsPerSlot*float64(length) {
		if !j.FitsEstimate(min(products, float64(length))*float64(slotBits) + 64*float64(length)) {
			return nil
		}
		return mulByTerms(j, a, b)
	}
	if !Fits(j, length, float64(slotBits)) {
		return nil
	}
	return mulKronecker(j, a, b, int((slotBits+bits.UintSize-1)/bits.UintSize))
}

func (a Poly) terms() int {
	count := 0
	for _, c := range a {
		count += c.Sign() & 1
	}
	return count
}

func mulByTerms(j *job.Job, a, b Poly) Poly {
	var present []int
	for k, c := range b {
		if c.Sign() != 0 {
			present = append(present, k)
		}
	}
	z, product := Make(len(a)+len(b)-1), new(big.Int)
	for i, c := range a {
		if c.Sign() == 0 {
			continue
		}
		for _, k := range present {
			if j.Stopped() {
				return nil
			}
			z[i+k].Add(z[i+k], j.Mul(product, c, b[k]))
		}
	}
	return z
}

// mulKronecker multiplies the values at 2^(slot words), and reads the product's
// coefficients off as signed digits.
func mulKronecker(j *job.Job, a, b Poly, slot int) Poly {
	x := pack(a, slot)
	y := x
	if &a[0] != &b[0] || len(a) != len(b) {
		y = pack(b, slot)
	}
	return unpack(j.Mul(new(big.Int), x, y), len(a)+len(b)-1, slot)
}

// unpack returns the signed digits of a value that fits so many slots with a bit to spare.
func unpack(value *big.Int, length, slot int) Poly {
	z := Make(length)
	words := make([]big.Word, len(z)*slot)
	copy(words, value.Bits())
	carry := false
	for i, c := range z {
		digit := words[i*slot : (i+1)*slot : (i+1)*slot]
		// With the top bit set, the slot's value w stands for −(^w + 1) and lends one to the next.
		negative := digit[slot-1]>>(bits.UintSize-1) == 1
		if negative {
			for k := range digit {
				digit[k] = ^digit[k]
			}
		}
		if carry != negative {
			increment(digit)
		}
		c.SetBits(digit)
		if carry = negative; negative != (value.Sign() < 0) {
			c.Neg(c)
		}
	}
	return z
}

func increment(words []big.Word) {
	for i := range words {
		if words[i]++; words[i] != 0 {
			return
		}
	}
}

func pack(a Poly, slot int) *big.Int {
	positive, negative := make([]big.Word, len(a)*slot), make([]big.Word, len(a)*slot)
	for i, c := range a {
		if c.Sign() < 0 {
			copy(negative[i*slot:], c.Bits())
		} else {
			copy(positive[i*slot:], c.Bits())
		}
	}
	z := new(big.Int).SetBits(positive)
	return z.Sub(z, new(big.Int).SetBits(negative))
}

// Pow returns a^n. The caller has checked that the degree fits an int.
func Pow(j *job.Job, a Poly, n uint64) Poly {
	if n == 0 {
		return Of(1)
	}
	if len(a) == 0 {
		return nil
	}
	low := a.Valuation()
	a = a[low:]
	z := a
	if len(a) == 1 {
		z = Poly{j.Pow(new(big.Int), a[0], n)}
	} else {
		norm := new(big.Int) // its n-th power bounds the result's coefficients
		for _, c := range a {
			norm.Add(norm, new(big.Int).Abs(c))
		}
		if !Fits(j, a.Degree()*int(n)+1, float64(n)*exact.Log2(norm)) {
			return nil
		}
		for i := bits.Len64(n) - 2; i >= 0; i-- {
			if z = Mul(j, z, z); n>>i&1 == 1 {
				z = Mul(j, z, a)
			}
		}
	}
	return Inflate(z, 1, low*int(n))
}
