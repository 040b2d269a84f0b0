package eval

import (
	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/internal/run/job"
)

// Estimates of memory, in bytes.
const (
	termBytes    = 224  // a term, its memo and its place among arguments
	formulaBytes = 640  // a formula, and its name in a scope
	levelBytes   = 2048 // the stack for one level of terms
	// programBytes is the most that is bound for a Program, which no call's limit covers.
	programBytes = 2 << 20
)

func (f *Formula) termBytes() int64 { return formulaBytes + termBytes*int64(len(f.memos)) }

// Limit keeps what is bound from now on within c's memory.
func (n *Notes) Limit(c *ball.Context) {
	if j := job.Of(c); j.MaxMemory() > 0 {
		n.bytes = 0
		n.Afford = func(bytes int64) error {
			j.Affords(bytes)
			return j.Err()
		}
	}
}

// AffordProgram is [Notes.Afford] for a formula that is to be compiled.
func AffordProgram(bytes int64) error {
	if bytes > programBytes {
		return lastdigit.ErrLimit
	}
	return nil
}

// Kept counts what the statements of one text leave in a scope. A variable that is
// replaced may live on in others, so it walks the scope, as often as that can have
// grown by a share of the limit.
type Kept struct {
	Scope  *Scope
	Source string

	held, unseen int64
}

// Note takes in the formula of a statement that has run, which may be nil.
func (k *Kept) Note(j *job.Job, f *Formula) {
	if f == nil || j.MaxMemory() == 0 {
		return
	}
	k.unseen += f.keptBytes() + f.counted
}

// Count brings the job's count up to date.
func (k *Kept) Count(j *job.Job) {
	const share = 32
	if k.unseen <= j.MaxMemory()/share {
		return
	}
	seen, bytes := map[*Formula]bool{nil: true}, int64(0)
	var pending []*Formula
	for _, f := range k.Scope.variables.values {
		pending = append(pending, f)
	}
	for len(pending) > 0 {
		f := pending[len(pending)-1]
		// An earlier text's variable cannot use one of this text's.
		if pending = pending[:len(pending)-1]; !seen[f] && f.source == k.Source {
			seen[f], bytes = true, bytes+f.keptBytes()
			pending = append(append(pending, f.digits), f.uses...)
		}
	}
	j.Hold(bytes - k.held)
	k.held, k.unseen = bytes, 0
}

func (f *Formula) keptBytes() int64 {
	bytes := f.termBytes() + f.value.Bytes() + int64(len(f.text))
	for _, m := range f.memos {
		if m.value != nil {
			bytes += m.value.Bytes()
		}
	}
	return bytes
}
