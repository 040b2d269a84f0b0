package backends

import (
	"math/big"
	"sync/atomic"

	"github.com/lastdigit-go/lastdigit/backend"
)

// Shifts is a backend that counts its shifts.
type Shifts struct {
	backend.Backend
	Left, Right atomic.Int64
}

// Lsh counts a shift to the left.
func (s *Shifts) Lsh(z, x *big.Int, n uint) *big.Int {
	s.Left.Add(1)
	return s.Backend.Lsh(z, x, n)
}

// Rsh counts a shift to the right.
func (s *Shifts) Rsh(z, x *big.Int, n uint) *big.Int {
	s.Right.Add(1)
	return s.Backend.Rsh(z, x, n)
}
