package tui

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// maxRemembered bounds the waypoints in all the states that can be undone.
const maxRemembered = 2_000_000

// state is a voyage as it stood between two edits.
type state struct {
	voyage.Voyage
	selected int
	revision int // 0 as it was opened; each edit has a number of its own
}

// stack is states, the nearest to the present last.
type stack []state

func (s *stack) push(top state) { *s = append(*s, top) }

func (s stack) top() state { return s[len(s)-1] }

func (s *stack) pop() { *s = (*s)[:len(*s)-1] }

// history has the states before and after the present one, and knows which is saved.
type history struct {
	past, future  stack
	lastRevision  int
	savedRevision int
}

func (h *history) newRevision() int {
	h.lastRevision++
	return h.lastRevision
}

// record notes the state that an edit has replaced. What was undone can no longer be redone.
func (h *history) record(replaced state) {
	h.past.push(replaced)
	h.future = nil
	if len(h.past) > 1 && len(h.past)*len(replaced.Waypoints) > maxRemembered {
		h.past = slices.Delete(h.past, 0, 1)
	}
}

func (h *history) isSaved(s state) bool { return s.revision == h.savedRevision }

func (h *history) markSaved(s state) { h.savedRevision = s.revision }

// markUnsaved notes that no file of the user's holds any of the states.
func (h *history) markUnsaved() { h.savedRevision = h.newRevision() }
