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
	lines := inColumns(blocks, width-4)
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
			lines = append(lines, h.focus.text(layout.Left(help.Key, 10))+help.Desc)
		}
	}
	return append(lines, "")
}

// inColumns sets blocks in as many columns as fit a width, up to three.
func inColumns(blocks [][]string, width int) []string {
	const gap = 3
	widest := layout.Widest(slices.Concat(blocks...))
	columns := make([][]string, min(max((width+gap)/(widest+gap), 2), 3, len(blocks)))
	total, done := len(slices.Concat(blocks...)), 0
	for _, block := range blocks { // it goes into the column in which its middle lies
		i := (done + len(block)/2) * len(columns) / total
		columns[i] = append(columns[i], block...)
		done += len(block)
	}
	return layout.Beside(columns, gap, width)
}
