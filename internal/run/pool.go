package run

import (
	"runtime"
	"sync/atomic"
)

// A Pool counts the goroutines that one call has running. Nothing queues: a
// step that finds no core free runs on its caller's. The zero Pool allows
// GOMAXPROCS goroutines, and a nil Pool one.
type Pool struct {
	limit  int
	budget *Budget
	whole  *Pool        // of which this is the backend's view, if it is one
	extra  atomic.Int64 // running goroutines besides the first
}

// SetLimit sets the number of cores; zero or less means GOMAXPROCS. The pool
// must not be in use.
func (p *Pool) SetLimit(workers int) { p.limit = workers }

// SetBudget keeps the workers to as many as b has room for. The pool must not be in use.
func (p *Pool) SetBudget(b *Budget) { p.budget = b }

// Budget returns the budget of the pool's call, which may be nil.
func (p *Pool) Budget() *Budget {
	if p == nil {
		return nil
	}
	return p.budget
}

// ForBackend returns the same cores, whatever memory is left: the parts of one
// product share its work space.
func (p *Pool) ForBackend() *Pool {
	if p.budget == nil {
		return p
	}
	return &Pool{limit: p.limit, budget: p.budget, whole: p}
}

func (p *Pool) running() *atomic.Int64 {
	if p.whole != nil {
		return &p.whole.extra
	}
	return &p.extra
}

// Size returns the number of cores that the pool may use, which under a budget
// changes as the call goes on.
func (p *Pool) Size() int {
	if p == nil {
		return 1
	}
	cores := runtime.GOMAXPROCS(0)
	if p.limit > 0 {
		cores = min(p.limit, cores)
	}
	if p.budget != nil && p.whole == nil {
		return p.budget.workers(cores)
	}
	return cores
}

// Idle reports whether a core is free at this moment.
func (p *Pool) Idle() bool { return p != nil && p.running().Load()+1 < int64(p.Size()) }

func (p *Pool) take() bool {
	if !p.Idle() {
		return false
	}
	if p.running().Add(1) < int64(p.Size()) {
		return true
	}
	p.running().Add(-1)
	return false
}

// Fork runs a and b, at once if a core is free, and waits for both.
func (p *Pool) Fork(a, b func()) {
	if !p.take() {
		a()
		b()
		return
	}
	// Whichever side ends first frees its core for the steps inside the other.
	var ended atomic.Bool
	end := func() {
		if !ended.Swap(true) {
			p.running().Add(-1)
		}
	}
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer end()
		b()
	}()
	defer func() { <-done }()
	defer end()
	a()
}

// For runs step(0) to step(n−1), each once, and waits for all. Steps start in
// order, and cores that come free on the way join in.
func (p *Pool) For(n int, step func(i int)) {
	var next atomic.Int64
	var drain func()
	drain = func() {
		for {
			i := int(next.Add(1)) - 1
			switch {
			case i >= n:
				return
			case i+1 < n && p.Idle():
				p.Fork(func() { step(i); drain() }, drain)
				return
			}
			step(i)
		}
	}
	drain()
}
