package layout

import (
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Box is a frame round lines of text, with words in its top and bottom edges.
type Box struct {
	Title, Aside   string // top left and right
	Footer, Credit string // bottom left and right
	ASCII          bool
	Before, After  string // escape sequences round each piece of the frame
}

// Around frames lines that are all width-2 cells wide. Words that do not fit are cut or left out.
func (b Box) Around(lines []string, width int) []string {
	pieces, ellipsis := strings.Split("╭╮╰╯─│", ""), "…"
	if b.ASCII {
		pieces, ellipsis = strings.Split("++++-|", ""), "~"
	}
	edge := func(left, right, first, second string) string {
		if first != "" {
			first = " " + ansi.Truncate(first, max(width-4, 0), ellipsis) + " "
		}
		if second = " " + second + " "; second == "  " || Width(first+second) > width-3 {
			second = ""
		}
		return b.Before + left + b.After + first + b.Before + strings.Repeat(pieces[4], max(width-2-Width(first+second), 0)) +
			b.After + second + b.Before + right + b.After
	}
	side := b.Before + pieces[5] + b.After
	framed := append(make([]string, 0, len(lines)+2), edge(pieces[0], pieces[1], b.Title, b.Aside))
	for _, line := range lines {
		framed = append(framed, side+line+side)
	}
	return append(framed, edge(pieces[2], pieces[3], b.Footer, b.Credit))
}
