package job

// meterSteps is the most reports that one stage makes after its first.
const meterSteps = 200

// A Meter reports the progress of one stage. A nil Meter does nothing.
type Meter struct {
	job         *Job
	stage       string
	done, total float64
	reported    int
}

// Begin starts a stage of the given total work. It returns nil when nobody
// listens. Only stages that last milliseconds or more should begin one.
func (j *Job) Begin(stage string, total float64) *Meter {
	if j.settings.Progress == nil || total <= 0 {
		return nil
	}
	m := &Meter{job: j, stage: stage, total: total, reported: -1}
	m.Add(0)
	return m
}

// Add counts finished work. It is safe for concurrent use.
func (m *Meter) Add(work float64) {
	if m == nil {
		return
	}
	m.job.reporting.Lock()
	defer m.job.reporting.Unlock()
	m.done = min(m.done+work, m.total)
	fraction := m.done / m.total
	if step := int(fraction * meterSteps); step > m.reported && !m.job.Failed() {
		m.reported = step
		m.job.settings.Progress(m.stage, fraction)
	}
}

// End reports the stage as done.
func (m *Meter) End() {
	if m != nil {
		m.Add(m.total)
	}
}
