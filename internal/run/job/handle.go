package job

// A Handle lets a public type carry a job without exporting it: the type
// embeds a Handle, and this module's packages get the job back through Of.
// The zero Handle makes a job with the default options on first use.
type Handle struct{ held *Job }

// NewHandle wraps j.
func NewHandle(j *Job) Handle { return Handle{j} }

func (h *Handle) job() *Job {
	if h.held == nil {
		h.start()
	}
	return h.held
}

// start is apart so that job can be inlined.
//
//go:noinline
func (h *Handle) start() { h.held = New(nil) }

// A Holder embeds a Handle.
type Holder interface{ job() *Job }

// Of returns the job that h carries.
func Of(h Holder) *Job { return h.job() }
