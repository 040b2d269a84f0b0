package job

import (
	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/internal/run"
)

// AsOption returns the job's settings, for calling a public function as one
// step of the job. That call draws on the job's workers and memory, and its
// progress reports never overlap the job's own. What it returns is the job's to Hold.
func (j *Job) AsOption() lastdigit.Option {
	return func(s *run.Settings) run.Effect {
		if s == nil {
			return run.MayRefuse
		}
		*s = j.settings
		s.Memory = s.Memory.Step()
		if s.Pool = j.Pool(); s.Progress != nil {
			s.Progress = func(stage string, done float64) {
				j.reporting.Lock()
				defer j.reporting.Unlock()
				j.settings.Progress(stage, done)
			}
		}
		return run.MayRefuse
	}
}
