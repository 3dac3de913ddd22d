package dap

// This file numbers frames and values for the client. A number is never used
// twice, so a stale one is known for what it is.

import (
	"errors"

	"github.com/notional-machines/notional/interp"
)

// maxLasting is how many values from the console outlive a move. Each keeps its
// machine alive, so there are few, and none when memory is short.
const maxLasting = 16

type handles struct {
	lastHandle int
	frames     map[int]heldFrame
	values     map[int]*heldValue
	lasting    []int
	// changes has what the last step changed, once that has been asked for.
	changes *[]interp.Item
}

type heldFrame struct {
	interp.Frame
	thread int
}

type heldValue struct {
	interp.Item
	parts *interp.List[interp.Item]
	// shown has the parts that the client has seen, by name.
	shown map[string]interp.Item
	// stale says that the value is of an earlier stop.
	stale bool
}

func (v *heldValue) list() interp.List[interp.Item] {
	if v.parts == nil {
		v.parts = new(v.Parts())
	}
	return *v.parts
}

// release is for a machine that moves.
func (h *handles) release() {
	values := map[int]*heldValue{}
	for _, reference := range h.lasting {
		values[reference] = &heldValue{Item: h.values[reference].Item, stale: true}
	}
	h.frames, h.values, h.changes = map[int]heldFrame{}, values, nil
}

func (h *handles) holdFrame(thread int, frame interp.Frame) int {
	h.lastHandle++
	h.frames[h.lastHandle] = heldFrame{frame, thread}
	return h.lastHandle
}

// holdValue returns 0 for an item that does not expand.
func (h *handles) holdValue(item interp.Item, stale bool) int {
	if item.Parts == nil {
		return 0
	}
	h.lastHandle++
	h.values[h.lastHandle] = &heldValue{Item: item, stale: stale}
	return h.lastHandle
}

func (h *handles) makeLasting(reference int) {
	if reference != 0 {
		h.lasting = append(h.lasting[max(len(h.lasting)+1-maxLasting, 0):], reference)
	}
}

var errStale = errors.New("this is about an earlier stop, and the program has moved since")

// frame returns the frame with a number, or for 0, the top level.
func (s *session) frame(id int) (heldFrame, error) {
	frame, held := s.frames[id]
	switch {
	case s.debugger == nil || s.launched.NoDebug:
		return frame, errors.New("no program is being debugged")
	case id == 0:
		return heldFrame{Frame: s.debugger.Present().Innermost(0)}, nil
	case !held:
		return frame, errStale
	}
	return frame, nil
}
