package tui

import (
	"strings"

	"charm.land/bubbles/v2/help"
	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/colorprofile"

	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

// pen is a style as its two escape sequences. A frame has hundreds of pieces, and
// this spares each the work of a full style.
type pen struct{ on, off string }

func newPen(style lipgloss.Style) pen {
	on, off, _ := strings.Cut(style.Render("|"), "|")
	return pen{on, off}
}

func (p pen) text(s string) string {
	if s == "" {
		return ""
	}
	return p.on + s + p.off
}

func (p pen) lines(lines []string) []string {
	for i := range lines {
		lines[i] = p.text(lines[i])
	}
	return lines
}

// theme has the pens, by role.
type theme struct {
	look chart.Look

	plain, brand, tab, title, frame, focus pen
	muted, stale, given, found, highlight  pen
	hint, warning, good                    pen
	help                                   help.Model
}

func newTheme(profile colorprofile.Profile, dark, ascii bool) *theme {
	pick := lipgloss.LightDark(dark)
	ink := func(light, dark string) lipgloss.Style {
		if profile < colorprofile.ANSI {
			return lipgloss.NewStyle()
		}
		return lipgloss.NewStyle().Foreground(pick(lipgloss.Color(light), lipgloss.Color(dark)))
	}
	accent, muted := ink("#1560bd", "#6cb6ff"), ink("#5f6b78", "#8896a6")
	selected := lipgloss.NewStyle().Reverse(true)
	if profile >= colorprofile.ANSI256 {
		selected = ink("#14202b", "#ffffff").Background(pick(lipgloss.Color("#cfe0f5"), lipgloss.Color("#2b4668")))
	}
	t := &theme{
		look:  chart.Look{ASCII: ascii, Palette: chart.NewPalette(profile, dark)},
		brand: newPen(ink("#b5127a", "#ff79c6").Bold(true)), tab: newPen(selected.Bold(true)),
		title: newPen(lipgloss.NewStyle().Bold(true)), frame: newPen(ink("#aab4bf", "#3d4b5c")), focus: newPen(accent),
		muted: newPen(muted), stale: newPen(ink("#aab4bf", "#566273").Faint(true)),
		given: newPen(ink("#a84a00", "#ffcc55")), found: newPen(ink("#b5127a", "#ff79c6").Bold(true)), highlight: newPen(selected),
		hint: newPen(ink("#7a5c00", "#d9c58a")), warning: newPen(ink("#c01818", "#ff6b5e")), good: newPen(ink("#0b7a3b", "#5fd68a")),
		help: help.New(),
	}
	t.help.ShortSeparator = " · "
	t.help.Styles = help.Styles{ShortKey: accent, ShortDesc: muted, ShortSeparator: muted, Ellipsis: muted}
	return t
}

// panel is a framed part of a screen.
type panel struct {
	title, aside, footer, credit string
	shortCredit                  string // in place of a credit that does not fit
	focused                      bool
}

// framed puts a frame round lines that have the right width already.
func (t *theme) framed(p panel, lines []string, width int) []string {
	frame := t.frame
	if p.focused {
		frame = t.focus
	}
	return layout.Box{
		Title: t.title.text(p.title), Aside: t.muted.text(p.aside), Footer: p.footer, Credit: t.muted.text(p.credit),
		ShortCredit: t.muted.text(p.shortCredit), Before: frame.on, After: frame.off,
	}.Around(lines, width)
}

// box frames text, with a margin on the left. It has exactly the given size.
func (t *theme) box(p panel, text []string, width, height int) []string {
	lines := make([]string, max(height-2, 0))
	for i := range lines {
		line := ""
		if i < len(text) {
			line = text[i]
		}
		if i == len(lines)-1 && len(text) > len(lines) {
			line = t.muted.text("…")
		}
		lines[i] = " " + layout.Left(line, width-3)
	}
	return t.framed(p, lines, width)
}

func (t *theme) rule(width int) string { return t.frame.text(strings.Repeat("─", width)) }

// titledRule is a rule that begins with a title, and ends with a remark if there is one.
func (t *theme) titledRule(title, aside string, width int) string {
	title += " "
	aside = ifKnown(aside != "", " "+aside)
	return t.title.text(title) + t.rule(width-layout.Width(title+aside)) + t.muted.text(aside)
}

// beside joins two blocks of equal height.
func beside(left, right []string) []string {
	for i := range left {
		left[i] += right[i]
	}
	return left
}

// shareOf returns the i-th of n whole shares of a total, which are as even as can be.
func shareOf(total, i, n int) int { return total*(i+1)/n - total*i/n }

// ifKnown returns a text, or "" if there is nothing to show.
func ifKnown(known bool, text string) string {
	if known {
		return text
	}
	return ""
}
