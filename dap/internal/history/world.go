package history

// This file stands between the replicas and the real host. The first to get
// somewhere asks and writes for real, and the others get the same answers.

import (
	"strings"
	"time"

	"github.com/notional-machines/notional/interp"
)

const (
	// maxRecord is the most bytes of answers that are kept. A program that reads
	// more loses its past.
	maxRecord  = 64 << 20
	answerSize = 80

	// MaxBrowsed is how many of the latest browsed lines a replica keeps.
	MaxBrowsed = 1000
	// BrowsedWidth is how many bytes of each it keeps.
	BrowsedWidth = 2000
)

type world struct {
	real interp.Host
	// Writes are only counted, apart from the answers: a machine may write a
	// browsed line sooner or later, depending on where it stops.
	writes    int64
	answers   []answer
	size      int
	forgotten bool
}

// An answer is one that was given some times in a row.
type answer struct {
	text  string
	time  time.Time
	err   error
	times int64
}

func (a answer) same(b answer) bool {
	return a.text == b.text && a.time.Equal(b.time) &&
		(a.err == nil) == (b.err == nil) && (a.err == nil || a.err.Error() == b.err.Error())
}

// A host is the world as one replica sees it.
type host struct {
	*world
	written int64
	// The replica has had the answers before next, the last of them used times.
	next int
	used int64

	browsed      []string
	browsedCount int
}

func (h *host) ask(question func() answer) answer {
	switch {
	case h.forgotten:
		return question()
	case h.next > 0 && h.used < h.answers[h.next-1].times:
		h.used++
	case h.next < len(h.answers):
		h.next, h.used = h.next+1, 1
	default:
		return h.keep(question())
	}
	return h.answers[h.next-1]
}

func (h *host) keep(a answer) answer {
	if h.next == 0 || !a.same(h.answers[h.next-1]) {
		h.answers, h.next, h.used = append(h.answers, a), h.next+1, 0
		h.size += answerSize + len(a.text)
	}
	h.used++
	if h.answers[h.next-1].times++; h.size > maxRecord {
		h.answers, h.forgotten = nil, true
	}
	return a
}

// dropFuture forgets all that this replica has not got to.
func (h *host) dropFuture() {
	if h.writes = h.written; h.forgotten {
		return
	}
	for _, a := range h.answers[h.next:] {
		h.size -= answerSize + len(a.text)
	}
	if h.answers = h.answers[:h.next]; h.next > 0 {
		h.answers[h.next-1].times = h.used
	}
}

func (h *host) Write(stream interp.Stream, text string) {
	if stream == interp.Browser {
		line := strings.TrimSuffix(text, "\n")
		if len(line) > BrowsedWidth {
			line = strings.ToValidUTF8(strings.Clone(line[:BrowsedWidth]), "") + "…"
		}
		h.browsed, h.browsedCount = append(h.browsed[max(len(h.browsed)+1-MaxBrowsed, 0):], line), h.browsedCount+1
	}
	if h.written++; h.written > h.writes {
		h.writes = h.written
		h.real.Write(stream, text)
	}
}

// Browsed returns the latest of the browsed lines that are final, and the number of all.
func (r *Replica) Browsed() (latest []string, count int) { return r.host.browsed, r.host.browsedCount }

func (h *host) ReadLine() (string, error) {
	a := h.ask(func() (a answer) {
		a.text, a.err = h.real.ReadLine()
		return a
	})
	return a.text, a.err
}

func (h *host) ReadFile(path string) ([]byte, error) {
	a := h.ask(func() answer {
		data, err := h.real.ReadFile(path)
		return answer{text: string(data), err: err}
	})
	return []byte(a.text), a.err
}

func (h *host) WriteFile(path string, data []byte, appending bool) error {
	return h.ask(func() answer { return answer{err: h.real.WriteFile(path, data, appending)} }).err
}

// Now is in whole milliseconds, so that a program which keeps asking gets few different answers.
func (h *host) Now() time.Time {
	return h.ask(func() answer { return answer{time: h.real.Now().Truncate(time.Millisecond)} }).time
}
