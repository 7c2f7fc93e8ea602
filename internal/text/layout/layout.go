// Package layout sets plain text in columns, measuring it in terminal cells.
package layout

import (
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Page is the width that all text output keeps to.
const Page = 80

// Width returns the cells that a line takes.
func Width(text string) int {
	n := 0
	for _, r := range text {
		if !takesOneCell(r) {
			return ansi.StringWidth(text)
		}
		n++
	}
	return n
}

// takesOneCell is the fast path of [Width]. It knows ASCII, Latin letters and the signs of an angle.
func takesOneCell(r rune) bool {
	const firstCombiningMark = 0x300
	return r >= ' ' && r <= '~' || r >= '¯' && r < firstCombiningMark || r == '′'
}

// Cut shortens a line to a width, ending it with an ellipsis.
func Cut(text string, width int) string { return ansi.Truncate(text, max(width, 0), "…") }

// Left pads or cuts a line to a width.
func Left(text string, width int) string {
	n := Width(text)
	if n > width {
		text = Cut(text, width)
		n = Width(text)
	}
	return text + strings.Repeat(" ", max(width-n, 0))
}

// Right pads a line on the left. It never cuts, since a cut figure is a wrong one.
func Right(text string, width int) string {
	return strings.Repeat(" ", max(width-Width(text), 0)) + text
}

// Wrap breaks a text into lines at spaces, and inside a word that is too long.
func Wrap(text string, width int) []string {
	var lines []string
	for paragraph := range strings.SplitSeq(text, "\n") {
		line := ""
		for word := range strings.SplitSeq(paragraph, " ") {
			if line != "" && Width(line)+1+Width(word) > width {
				lines = append(lines, strings.TrimRight(line, " "))
				line = ""
			}
			if line != "" {
				line += " "
			}
			pieces := strings.Split(ansi.Hardwrap(line+word, max(width, 2), true), "\n")
			last := len(pieces) - 1
			lines = append(lines, pieces[:last]...)
			line = pieces[last]
		}
		lines = append(lines, line)
	}
	return lines
}

// Hang wraps a text after a lead, and indents its further lines to match.
func Hang(lead, text string, width int) []string {
	lines := Wrap(text, width-Width(lead))
	for i := range lines {
		lines[i] = lead + lines[i]
		lead = strings.Repeat(" ", Width(lead))
	}
	return lines
}

// Join ends each line with a newline.
func Join(lines []string) string {
	if len(lines) == 0 {
		return ""
	}
	return strings.Join(lines, "\n") + "\n"
}

// Grid sets rows in columns two spaces apart. Each byte of align is 'l' or 'r' for
// one column; further columns go like the last. An empty column takes no room.
func Grid(align string, rows [][]string) []string {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], Width(cell))
		}
	}
	lines := make([]string, len(rows))
	for n, row := range rows {
		var cells []string
		for i, cell := range row {
			switch {
			case widths[i] == 0:
			case align[min(i, len(align)-1)] == 'r':
				cells = append(cells, Right(cell, widths[i]))
			default:
				cells = append(cells, Left(cell, widths[i]))
			}
		}
		lines[n] = strings.TrimRight(strings.Join(cells, "  "), " ")
	}
	return lines
}

// Widest returns the width of the widest line.
func Widest(lines []string) int {
	widest := 0
	for _, line := range lines {
		widest = max(widest, Width(line))
	}
	return widest
}

// Beside sets blocks side by side, as many as fit the width, and the rest below.
func Beside(blocks [][]string, gap, width int) []string {
	var done []string
	var band []string // the lines of the blocks that stand side by side so far
	for _, block := range blocks {
		indent := Widest(band) + gap
		if band == nil || indent+Widest(block) > width {
			done = append(done, band...)
			band = nil
			indent = 0
		}
		for i, line := range block {
			if i == len(band) {
				band = append(band, "")
			}
			band[i] = strings.TrimRight(Left(band[i], indent)+line, " ")
		}
	}
	return append(done, band...)
}
