package job

// Saturate declares that the job's result goes straight to a big.Float. An
// exponential factor that is past the range of balls may then be replaced by one
// that is far past the range of that type, and so overflows or underflows in the
// same way. It must be called before any work starts, and only for a function that
// the proof at saturatedExp in funcs/special covers.
func (j *Job) Saturate() { j.saturates = true }

// Saturates reports whether Saturate was called.
func (j *Job) Saturates() bool { return j.saturates }
