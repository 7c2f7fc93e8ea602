package tui

import (
	"fmt"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/text/layout"
)

// choice is one line of a picker.
type choice struct {
	name, note string
	words      string // by which it is found too
	take       func()
}

// picker is a list that typing narrows.
type picker struct {
	*app
	title   string
	verb    string // what enter does
	all     []choice
	filter  *field
	current int
	typed   func(string) // takes a text that fits no choice; may be nil
}

func newPicker(m *app, title string, all []choice, typed func(string)) *picker {
	return &picker{app: m, title: title, verb: "open", all: all, filter: newField("", ""), typed: typed}
}

// shown returns the choices that fit the filter, one that fits it exactly first.
func (p *picker) shown() []choice {
	wanted := strings.ToLower(p.filter.text())
	shown := slices.DeleteFunc(slices.Clone(p.all), func(c choice) bool { return !strings.Contains(strings.ToLower(c.name+" "+c.note+" "+c.words), wanted) })
	if i := slices.IndexFunc(shown, func(c choice) bool { return c.name == p.filter.text() }); i > 0 {
		shown[0], shown[i] = shown[i], shown[0]
	}
	return shown
}

func (p *picker) keys() []group {
	shown := p.shown()
	step := func(by int) func() { return func() { p.current = max(min(p.current+by, len(shown)-1), 0) } }
	take := func() {
		if len(shown) > 0 {
			p.closeDialog()
			shown[p.current].take()
		} else if p.typed != nil {
			p.closeDialog()
			p.typed(p.filter.text())
		}
	}
	return []group{{actions: []action{
		bind("↑↓", "select", step(-1), "up").inHelpLine(),
		also(step(1), "down", "tab"),
		also(step(-10), "pgup"),
		also(step(10), "pgdown"),
		bind("enter", p.verb, take).inHelpLine(),
	}}}
}

func (p *picker) input(msg tea.Msg) {
	if p.filter.edit(msg) {
		p.current = 0
	}
}

func (p *picker) view(_, height int) []string {
	const inner = dialogTextWidth
	room := max(min(len(p.all), height-6), 2) // it stays the same as the filter narrows the list
	shown := p.shown()
	lines := []string{p.muted.text("Find  ") + p.filter.view(p.theme, p.plain, true, inner-6), p.rule(inner)}
	for i := max(p.current-room+1, 0); i < len(shown) && len(lines) < room+2; i++ {
		name := layout.Left(shown[i].name, inner-2-layout.Width(shown[i].note))
		if i == p.current {
			lines = append(lines, p.highlight.text("▸ "+name+shown[i].note))
		} else {
			lines = append(lines, "  "+name+p.muted.text(shown[i].note))
		}
	}
	if len(shown) == 0 && p.typed != nil {
		lines = append(lines, p.muted.text("Enter takes this as a path."))
	}
	more := ifKnown(len(shown) > room, fmt.Sprintf("%d of %d", p.current+1, len(shown)))
	return p.box(panel{title: p.title, credit: more, focused: true}, lines, dialogWidth, room+4)
}
