package job

import "github.com/lastdigit-go/lastdigit"

// A Cause says why an enclosure came out indeterminate, where no precision can mend
// that. It is only a note: the caller may have another way, as from a real function to
// its complex form. As an error it is both ErrDomain and ErrUndecided.
type Cause struct{ text string }

func (c *Cause) Error() string { return lastdigit.ErrDomain.Error() + ": " + c.text }

// Unwrap returns the two kinds of failure.
func (*Cause) Unwrap() []error { return []error{lastdigit.ErrDomain, lastdigit.ErrUndecided} }

// NoteCause replaces the cause on record. The job does not fail.
func (j *Job) NoteCause(text string) {
	if old := j.Cause(); old == nil || old.text != text {
		j.cause.Store(&Cause{text})
	}
}

// Cause returns the cause on record, or nil. It costs one load.
func (j *Job) Cause() *Cause { return j.cause.Load() }

// RestoreCause puts back what Cause returned earlier, and so forgets every note since.
func (j *Job) RestoreCause(earlier *Cause) {
	if j.cause.Load() != earlier {
		j.cause.Store(earlier)
	}
}
