package job

import "fmt"

// MaxMemory returns the cap on the bytes that the call holds, or 0 for none.
func (j *Job) MaxMemory() int64 {
	if j.settings.Memory == nil {
		return 0
	}
	return j.settings.Memory.Limit()
}

// Hold counts bytes as kept by the call until Drop, whatever it reports. Past
// the cap it records ErrLimit and reports false.
func (j *Job) Hold(bytes int64) bool { return j.settings.Memory == nil || j.hold(bytes) }

func (j *Job) hold(bytes int64) bool {
	b := j.settings.Memory
	total := b.Add(bytes)
	if total > b.Limit() {
		j.FailLimit(fmt.Sprintf("needs %d bytes of memory or more, and the limit is %d", total, b.Limit()))
	}
	return total <= b.Limit()
}

// Drop takes back bytes that Hold counted.
func (j *Job) Drop(bytes int64) {
	if j.settings.Memory != nil {
		j.settings.Memory.Add(-bytes)
	}
}
