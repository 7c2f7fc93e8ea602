package layout

import (
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Box is a frame round lines of text, with words in its top and bottom edges.
type Box struct {
	Title, Aside   string // top left and right
	Footer, Credit string // bottom left and right
	ShortCredit    string // in place of a credit that does not fit
	ASCII          bool
	Before, After  string // escape sequences round each piece of the frame
}

// frame has the characters that a box is drawn with.
type frame struct {
	topLeft, topRight, bottomLeft, bottomRight string
	horizontal, vertical, ellipsis             string
}

var (
	roundFrame = frame{"╭", "╮", "╰", "╯", "─", "│", "…"}
	asciiFrame = frame{"+", "+", "+", "+", "-", "|", "~"}
)

func (b Box) frame() frame {
	if b.ASCII {
		return asciiFrame
	}
	return roundFrame
}

// Around frames lines that are all width-2 cells wide. Words that do not fit are cut or left out.
func (b Box) Around(lines []string, width int) []string {
	f := b.frame()
	framed := make([]string, 0, len(lines)+2)
	framed = append(framed, b.styled(f.topLeft)+b.edge(b.Title, b.Aside, width-2)+b.styled(f.topRight))
	side := b.styled(f.vertical)
	for _, line := range lines {
		framed = append(framed, side+line+side)
	}
	const margins = 8
	if b.ShortCredit != "" && ansi.StringWidth(b.Footer+b.Credit)+margins > width {
		b.Credit = b.ShortCredit
	}
	return append(framed, b.styled(f.bottomLeft)+b.edge(b.Footer, b.Credit, width-2)+b.styled(f.bottomRight))
}

// edge returns what lies between two corners. The left words are cut to fit; the right ones are whole or absent.
func (b Box) edge(left, right string, width int) string {
	if left != "" {
		left = " " + ansi.Truncate(left, max(width-2, 0), b.frame().ellipsis) + " "
	}
	if right != "" {
		right = " " + right + " "
	}
	if Width(left+right) >= width {
		right = ""
	}
	rule := strings.Repeat(b.frame().horizontal, max(width-Width(left+right), 0))
	return left + b.styled(rule) + right
}

func (b Box) styled(piece string) string { return b.Before + piece + b.After }
