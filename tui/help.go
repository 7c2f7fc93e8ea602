package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/text/layout"
)

// helpDialog lists the keys of the screen below it.
type helpDialog struct {
	*app
	groups []group
	top    int
}

func (m *app) showHelp() { m.dialog = &helpDialog{app: m, groups: m.keys()} }

func (h *helpDialog) keys() []group {
	return []group{{actions: []action{
		bind("↑↓", "scroll", func() { h.top++ }, "down", "j").inHelpLine(),
		also(func() { h.top-- }, "up", "k"),
		also(h.closeDialog, "?", "q", "enter"),
	}}}
}

func (h *helpDialog) input(tea.Msg) {}

func (h *helpDialog) view(width, height int) []string {
	var blocks [][]string
	for _, g := range h.groups {
		blocks = append(blocks, h.groupLines(g))
	}
	lines := layout.Beside(twoColumns(blocks), 3, width-4)
	lines = lines[:len(lines)-1] // the empty line after the last group
	h.top = max(min(h.top, len(lines)-height+2), 0)
	p := panel{title: "Keys", credit: "Not for navigation", focused: true}
	shown := min(len(lines), height-2)
	if shown < len(lines) {
		p.aside = linesInView(h.top, shown, len(lines))
	}
	return h.box(p, lines[h.top:h.top+shown], min(layout.Widest(lines)+4, width), shown+2)
}

// groupLines has a group's title, its keys and an empty line.
func (h *helpDialog) groupLines(g group) []string {
	lines := []string{h.title.text(g.title)}
	for _, a := range g.actions {
		if help := a.Help(); help.Key != "" {
			lines = append(lines, h.focus.text(layout.Left(help.Key, 11))+help.Desc)
		}
	}
	return append(lines, "")
}

// twoColumns divides blocks in their order, as evenly as whole blocks allow: a block
// goes left if its middle lies in the first half of all lines.
func twoColumns(blocks [][]string) [][]string {
	total := len(slices.Concat(blocks...))
	left, rest := blocks[0], blocks[1:]
	for len(rest) > 0 && 2*len(left)+len(rest[0]) <= total {
		left = slices.Concat(left, rest[0])
		rest = rest[1:]
	}
	return [][]string{left, slices.Concat(rest...)}
}
