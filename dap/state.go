package dap

// This file sends the machine's state, for a picture of it.

import (
	"cmp"

	"github.com/notional-machines/notional/interp"
)

const (
	defaultStateLimit = 200
	maxStateLimit     = 2000
)

type stateArguments struct {
	Limit int `json:"limit"`
}

type stateBody struct {
	position
	Thread     int          `json:"thread,omitempty"`
	NextThread int          `json:"nextThread,omitempty"`
	Truncated  bool         `json:"truncated"`
	Source     *place       `json:"source,omitempty"`
	Kernel     *place       `json:"kernel,omitempty"`
	Term       *interp.Term `json:"term,omitempty"`
	Stacks     []stack      `json:"stacks"`
	Tables     []table      `json:"tables"`
}

type stack struct {
	Thread  int     `json:"thread,omitempty"`
	Title   string  `json:"title"`
	Remark  string  `json:"remark,omitempty"`
	Awaits  string  `json:"awaits,omitempty"`
	Entries []entry `json:"entries"`
}

type entry struct {
	Text        string           `json:"text"`
	Place       *place           `json:"place,omitempty"`
	Environment []interp.Binding `json:"environment,omitzero"`
}

type table struct {
	Title string `json:"title"`
	Rows  []row  `json:"rows"`
}

type row struct {
	interp.Binding
	References []string       `json:"references"`
	Figure     *interp.Figure `json:"figure,omitempty"`
	Changed    bool           `json:"changed,omitempty"`
}

func (s *session) state(a stateArguments) (any, error) {
	m := s.debugger.Present()
	state, whole := m.Summary(min(cmp.Or(max(a.Limit, 0), defaultStateLimit), maxStateLimit))
	body := stateBody{
		position: s.position(), Thread: state.Thread, Truncated: !whole, Term: state.Term, Stacks: []stack{}, Tables: []table{},
		Source: s.place(m.Thread(s.halt.Thread).Span, false), Kernel: s.place(m.Innermost(s.halt.Thread).Translated(), true),
	}
	if body.NextRule != "" {
		body.NextThread = s.halt.Thread
	}
	for _, st := range state.Stacks {
		shown := stack{Thread: st.Thread, Title: st.Title, Remark: st.Remark, Awaits: st.Awaits, Entries: make([]entry, len(st.Entries))}
		for i, e := range st.Entries {
			shown.Entries[i] = entry{e.Text, s.place(e.Span, false), e.Environment}
		}
		body.Stacks = append(body.Stacks, shown)
	}
	for _, t := range state.Tables {
		shown := table{Title: t.Title, Rows: make([]row, len(t.Rows))}
		for i, r := range t.Rows {
			shown.Rows[i] = row{interp.Binding{Name: r.Name, Value: r.Value}, append([]string{}, r.References...), r.Figure, s.justChanged(r.Name)}
		}
		body.Tables = append(body.Tables, shown)
	}
	return body, nil
}
