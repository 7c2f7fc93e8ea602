package tui

import (
	"fmt"
	"slices"
	"strings"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file draws what surrounds a screen: the tabs above, the status or help below, and a dialog over it.

const headerHeight, helpLineHeight = 1, 1

const brand = " kurs  "

func tabLabel(tab int) string { return fmt.Sprintf(" F%d %s ", tab+1, tabNames[tab]) }

// headerSpacing returns what stands before the tabs and after each. A narrow header
// gives these up, so that the earth and the method stay whole.
func (m *app) headerSpacing() (lead, gap string) {
	switch {
	case m.width < 80:
		return "", ""
	case m.width < 88:
		return strings.TrimSuffix(brand, " "), ""
	}
	return brand, " "
}

// tabAt returns the tab in a column of the header.
func (m *app) tabAt(x int) (tab int, found bool) {
	lead, gap := m.headerSpacing()
	left := len(lead)
	for tab := range tabNames {
		right := left + len(tabLabel(tab)) + len(gap)
		if x >= left && x < right {
			return tab, true
		}
		left = right
	}
	return 0, false
}

func (m *app) View() tea.View {
	view := tea.NewView(m.frameText())
	view.AltScreen = true
	view.MouseMode = tea.MouseModeAllMotion
	view.WindowTitle = "kurs"
	return view
}

func (m *app) frameText() string {
	var lines []string
	if m.tooSmall() {
		lines = layout.Wrap(fmt.Sprintf("This terminal is too small: kurs needs %dx%d and has %dx%d. Enlarge it, or press ctrl+c to quit. %s",
			minWidth, minHeight, m.width, m.height, m.status), m.width)
	} else {
		height := m.height - headerHeight - helpLineHeight
		lines = m.screens[m.active].view(m.width, height)
		if m.dialog != nil {
			overlay(lines, m.dialog.view(m.width, height), m.width)
		}
		footer := m.footer()
		covered := len(footer) - helpLineHeight // a long status hides the screen's last lines
		lines = slices.Concat([]string{m.header()}, lines[:height-covered], footer)
	}
	if m.ascii {
		for i := range lines {
			lines[i] = usertext.ASCIIInPlace(lines[i])
		}
	}
	return strings.Join(lines, "\n")
}

func (m *app) header() string {
	lead, gap := m.headerSpacing()
	line := m.brand.text(lead)
	for tab := range tabNames {
		p := m.muted
		if tab == m.active {
			p = m.tab
		}
		line += p.text(tabLabel(tab)) + gap
	}
	room := m.width - layout.Width(line)
	return line + layout.Right(m.focus.text(layout.Cut(model.Title(m.solver), room-1))+" ", room)
}

// footer is the status, in up to three lines, or else the help line.
func (m *app) footer() []string {
	if m.status == "" {
		return []string{m.helpLine()}
	}
	const maxLines = 3
	lines := layout.Wrap(m.status, m.width-2)
	if len(lines) > maxLines {
		lines = append(lines[:maxLines-1], layout.Cut(strings.Join(lines[maxLines-1:], " "), m.width-2))
	}
	for i, line := range lines {
		lines[i] = layout.Left(" "+m.statusPen.text(line), m.width)
	}
	return lines
}

// helpLine always ends in the way to more help.
func (m *app) helpLine() string {
	end := ""
	if m.dialog == nil {
		end = m.help.ShortHelpView([]key.Binding{m.helpKey().Binding, m.quitKey().Binding}) + " "
	}
	room := m.width - layout.Width(end)
	bindings := briefly(m.keys()...)
	for layout.Width(m.help.ShortHelpView(bindings)) > room-3 {
		bindings = bindings[:len(bindings)-1]
	}
	return layout.Left(" "+m.help.ShortHelpView(bindings), room) + end
}

// overlay draws a box over the middle of a screen.
func overlay(lines, box []string, width int) {
	boxWidth := layout.Widest(box)
	left, top := (width-boxWidth)/2, max((len(lines)-len(box))/2, 0)
	for i, row := range box[:min(len(box), len(lines))] {
		under := lines[top+i]
		right := ansi.TruncateLeft(under, left+boxWidth, "")
		if layout.Width(right) > width-left-boxWidth { // a wide letter straddles the box's edge
			right = " " + ansi.TruncateLeft(under, left+boxWidth+1, "")
		}
		lines[top+i] = layout.Left(ansi.Truncate(under, left, ""), left) + ansi.ResetStyle + row + right
	}
}
