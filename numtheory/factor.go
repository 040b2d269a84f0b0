package numtheory

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
	"github.com/lastdigit-go/lastdigit/numtheory/internal/factor"
	"github.com/lastdigit-go/lastdigit/radix"
)

// A Power is a prime and its exponent.
type Power struct {
	Prime    *big.Int
	Exponent uint64
}

// A Factorization is a number as Sign times the Powers, times Unfactored if
// that is not nil.
type Factorization struct {
	Sign   int     // 1 or −1
	Powers []Power // by rising prime
	// Unfactored is the part that the work did not get to, above 1 and not known
	// to be prime or composite. It is nil when the factorization is complete.
	Unfactored *big.Int
}

// String returns a product of powers, such as "-1 * 2^3 * 5". An unfactored
// part comes last, as "(1234 unfactored)".
func (f Factorization) String() string {
	var powers []string
	for _, p := range f.Powers {
		powers = append(powers, powerText(decimal(p.Prime), p.Exponent))
	}
	if f.Unfactored != nil {
		powers = append(powers, "("+decimal(f.Unfactored)+" unfactored)")
	}
	return productText(strconv.Itoa(f.Sign), powers)
}

func powerText(base string, exponent uint64) string {
	if exponent == 1 {
		return base
	}
	return base + "^" + strconv.FormatUint(exponent, 10)
}

func productText(unit string, powers []string) string {
	if unit != "1" || len(powers) == 0 {
		powers = append([]string{unit}, powers...)
	}
	return strings.Join(powers, " * ")
}

// decimal gives a nil or oversized number as its error, as package fmt would.
func decimal(x *big.Int) string {
	text, err := radix.FormatInt(x)
	if err != nil {
		return "<" + err.Error() + ">"
	}
	return text
}

// Factor returns the prime factorization of n ≠ 0. It uses trial division,
// Pollard's rho and p − 1 methods, elliptic curves and, up to 77 digits, the
// quadratic sieve. Factors above 2^64 are prime in the sense of [IsPrime].
//
// When the context ends or a limit is reached, Factor returns the error
// together with the factors found so far and the unfactored rest.
func Factor(n *big.Int, opts ...lastdigit.Option) (Factorization, error) {
	var f Factorization
	if n != nil && n.Sign() != 0 {
		f = Factorization{Sign: n.Sign(), Unfactored: unlessOne(new(big.Int).Abs(n))}
	}
	_, err := job.Value(beginNonzero("numtheory.Factor", opts, n), func(j *job.Job) struct{} {
		powers, rest := factor.Of(j, n)
		for _, p := range powers {
			f.Powers = append(f.Powers, Power(p))
		}
		f.Unfactored = unlessOne(rest)
		return struct{}{}
	})
	return f, err
}

func unlessOne(x *big.Int) *big.Int {
	if x.BitLen() == 1 {
		return nil
	}
	return x
}

func beginNonzero(name string, opts []lastdigit.Option, n *big.Int) job.Call {
	return job.NewCall(name, opts, n).Require(n == nil || n.Sign() != 0, "zero has no factorization")
}
