package lastdigit

import (
	"context"

	"github.com/lastdigit-go/lastdigit/backend"
	"github.com/lastdigit-go/lastdigit/internal/run"
)

// An Option adjusts one call. Every package takes the same options; a later
// one overrides an earlier one of its kind, and a nil Option does nothing.
type Option func(*run.Settings) run.Effect

// WithBackend selects the long-integer arithmetic. Nil selects
// [backend.Default].
func WithBackend(b backend.Backend) Option {
	return func(s *run.Settings) run.Effect {
		if s != nil {
			s.Backend = b
		}
		return run.Tunes
	}
}

// WithContext makes the call return ctx's error once ctx is done. A product,
// quotient or root already under way finishes first.
func WithContext(ctx context.Context) Option {
	return func(s *run.Settings) run.Effect {
		if s != nil {
			s.Context = ctx
		}
		return run.MayRefuse
	}
}

// WithWorkers caps the cores that the call uses at once. Zero or less selects
// the default, GOMAXPROCS.
func WithWorkers(n int) Option {
	return func(s *run.Settings) run.Effect {
		if s != nil {
			s.Workers = n
		}
		return run.Tunes
	}
}

// WithMaxBits caps the size of any one working number; a call that would pass
// it returns [ErrLimit] instead of building it. Zero or less selects the default,
// 2^32 bits (2^28 on 32-bit targets). The cap itself is at most 2^36 (2^29).
//
// A call holds many such numbers at once. Without [WithMaxMemory], if memory runs
// out the process ends, on either backend, as any Go program does.
func WithMaxBits(bits int64) Option {
	return func(s *run.Settings) run.Effect {
		if s != nil {
			s.MaxBits = bits
		}
		return run.MayRefuse
	}
}

// WithMaxMemory caps the memory of the call: its working numbers, lists, output
// and what it adds to caches. A call that would pass the cap returns [ErrLimit],
// and one that fails for any reason takes its long tables and constants back out
// of the caches. Zero or less selects the default, no cap.
//
// With the collector's default settings, the process grows by at most twice the
// cap and a few megabytes, besides the garbage that the collector allows for the
// program's other data. Near the cap a call uses fewer cores, and whether it fits
// can depend on what is cached.
func WithMaxMemory(bytes int64) Option {
	return func(s *run.Settings) run.Effect {
		if s != nil {
			s.Memory = run.NewBudget(bytes)
		}
		return run.MayRefuse
	}
}

// WithProgress has long calls report the stage that they are in and the
// fraction of it done, from 0 to 1. Short calls report nothing. The reports of
// one call never overlap, but may come from any goroutine.
func WithProgress(report func(stage string, done float64)) Option {
	return func(s *run.Settings) run.Effect {
		if s != nil {
			s.Progress = report
		}
		return run.Tunes
	}
}

// FreeCaches drops every cached constant and table. Calls under way are not
// disturbed, and later ones recompute what they need.
func FreeCaches() { run.FreeCaches() }
