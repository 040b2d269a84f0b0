//go:build gmp

package backend

import (
	"math/big"

	"github.com/lastdigit-go/lastdigit/backend/gmp"
	"github.com/lastdigit-go/lastdigit/backend/native"
	"github.com/lastdigit-go/lastdigit/internal/run"
)

// Default returns the backend that calls use unless told otherwise: the native
// one, or with the gmp tag GMP, except at the lengths where native is faster.
func Default() Backend { return &defaultRouter }

var defaultRouter = router{gmp.New().(library), native.New().(pureGo), routesHere()}

// arithmetic is what both backends offer.
type arithmetic interface {
	Backend
	run.Divider
	run.HighMultiplier
}

// library is all that the gmp backend offers.
type library interface {
	arithmetic
	run.GCDer
	run.ModPower
}

// pureGo is all that the native backend offers.
type pureGo interface {
	arithmetic
	run.Sharer
}

// A router sends each operation to the faster backend for its length.
type router struct {
	library
	native pureGo
	routes
}

func (r *router) Share(pool *run.Pool) Backend {
	return &router{r.library, r.native.Share(pool).(pureGo), r.routes}
}

func (r *router) pick(length int, forGMP band) arithmetic {
	if forGMP.holds(length) {
		return r.library
	}
	return r.native
}

func (r *router) Mul(z, x, y *big.Int) *big.Int {
	return r.pick(min(len(x.Bits()), len(y.Bits())), r.mul).Mul(z, x, y)
}

func (r *router) MulHigh(z, x, y []big.Word) {
	r.pick(min(len(x), len(y)), r.mul).MulHigh(z, x, y)
}

func divisionLength(x, y *big.Int) int { return min(len(y.Bits()), len(x.Bits())-len(y.Bits())+1) }

func (r *router) QuoRem(q, rem, x, y *big.Int) (*big.Int, *big.Int) {
	return r.pick(divisionLength(x, y), r.quoRem).QuoRem(q, rem, x, y)
}

func (r *router) Quo(z, x, y *big.Int) *big.Int {
	return r.pick(divisionLength(x, y), r.quo).Quo(z, x, y)
}

func (r *router) Sqrt(z, x *big.Int) *big.Int { return r.pick(len(x.Bits())/2, r.sqrt).Sqrt(z, x) }
