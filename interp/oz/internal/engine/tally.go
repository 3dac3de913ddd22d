package engine

// This file counts steps, and remembers which the last one was. The inner loop
// does that all the time, so it notes as little as will do.

type tally struct {
	steps int64
	// earlier was the latest until that was counted, and is kept for taking that back.
	latest, earlier takenStep
	// thread has taken the steps after the number since, and former the one before those.
	thread, former int
	since          int64
}

// A takenStep is the number of a site, above some flags.
type takenStep int32

const (
	inStride  takenStep = 1 << iota // the step of the site before was counted with it
	ofBuiltin                       // an application turned out to be of a builtin
	siteShift = iota
)

func stepAt(site int32) takenStep { return takenStep(site << siteShift) }

func (s takenStep) site() int32 { return int32(s >> siteShift) }

func (t *tally) count(site int32) {
	t.steps++
	t.earlier, t.latest = t.latest, stepAt(site)
}

// takeBack undoes the counting of the last step.
func (t *tally) takeBack() {
	if t.steps--; t.latest&inStride != 0 {
		t.latest = stepAt(t.latest.site() - 1)
	} else {
		t.latest = t.earlier
	}
}

// handOver notes that the steps from now on are a thread's.
func (t *tally) handOver(thread int) {
	t.former, t.thread, t.since = t.lastThread(), thread, t.steps
}

func (t *tally) lastThread() int {
	if t.steps > t.since {
		return t.thread
	}
	return t.former
}

// Steps counts the steps taken so far.
func (m *Machine) Steps() int64 { return m.steps }

// LastStep returns the rule of the last step and the thread that took it.
func (m *Machine) LastStep() (rule string, thread int) {
	switch {
	case m.steps == 0:
		return "", 0
	case m.latest&ofBuiltin != 0:
		return "builtin", m.lastThread()
	}
	return m.sites[m.latest.site()].rule, m.lastThread()
}

// countAsBuiltin notes that the callee of the student's call is the library's.
func (m *Machine) countAsBuiltin(t *Thread) {
	if m.observed() && t.next.site.rule == "apply" && !t.next.site.code.library {
		m.latest |= ofBuiltin
	}
}
