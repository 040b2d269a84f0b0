package number

import (
	"sync/atomic"

	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// A Machine does arithmetic at one working precision.
type Machine struct {
	Context *ball.Context
	Job     *job.Job
	Prec    int
	Site    Site

	// Budget is the bits up to which results stay exact. A thrifty machine has a
	// larger one in reserve, and sets Deferred when it would have used that.
	Budget, Reserve float64
	Deferred        *atomic.Bool

	Splits bool    // keep vanishing terms apart from exact ones
	Prover *Prover // unless nil, prove results rational
}

// A Site is the place in a formula that a machine works for.
type Site interface {
	// Allow lets the working precision rise by so many bits, within reason.
	Allow(bits float64)
	// Need is Allow, but fails the job if they are too many. The reason names what needs them.
	Need(bits float64, reason string)
	// Keep counts memory as held until the attempt ends.
	Keep(bytes int64)
	// Refuse fails the job with lastdigit.ErrDomain.
	Refuse(cause string)
}

// IsThrifty reports whether m tries balls first where an exact value is dear.
func (m *Machine) IsThrifty() bool { return m.Reserve > 0 }

// Defer notes that only thrift has kept a result from being exact.
func (m *Machine) Defer() {
	if m.IsThrifty() {
		m.Deferred.Store(true)
	}
}

// Affords reports whether an exact result of about this many bits is of
// reasonable size.
func (m *Machine) Affords(bits float64) bool {
	if bits > m.Budget && bits <= m.Reserve {
		m.Defer()
	}
	return bits <= m.Budget
}

// Unsparing returns m without thrift.
func (m Machine) Unsparing() Machine {
	m.Budget, m.Reserve = max(m.Budget, m.Reserve), 0
	return m
}

// Discrete returns m with the budget for arguments that must be exact.
func (m Machine) Discrete() Machine {
	m = m.Unsparing()
	m.Budget = max(m.Budget, float64(min(discreteBits, m.Job.MaxBits())))
	return m
}

// plain returns m without splits or proofs.
func (m Machine) plain() *Machine {
	m.Splits, m.Prover = false, nil
	return &m
}
