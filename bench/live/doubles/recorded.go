package doubles

import (
	"math"
	"strconv"
)

// Record returns "Name x y result", each number as its bits in hexadecimal.
func (f Function) Record(x, y, result float64) []string {
	bits := func(v float64) string { return strconv.FormatUint(math.Float64bits(v), 16) }
	return []string{f.Name, bits(x), bits(y), bits(result)}
}
