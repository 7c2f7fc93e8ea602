package chart

import (
	"math"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// cell is one character of a terminal chart.
type cell struct {
	text    string // a symbol or a letter, if any
	covered bool   // by a wide letter on its left
	role    Role   // of the text, or else of the dots
	dots    patch
	slope   byte  // the same line in ASCII
	shore   patch // dots of coastline
}

// cells is the surface of a terminal.
type cells struct {
	Size
	look  Look
	grid  []cell
	areas [land + 1]area
}

func newCells(size Size, look Look) *cells {
	c := &cells{Size: size, look: look, grid: make([]cell, size.Cols*size.Rows)}
	for _, role := range [...]Role{sea, land} {
		c.areas[role] = newArea(size)
	}
	return c
}

func (c *cells) draw(s *Scene, v View) {
	p := newPlotter(s, v, c, 1)
	p.ascii = c.look.ASCII
	p.draw()
	c.areas[sea].flood()
	c.areas[land].flood()
}

// Cells draws a scene for a terminal, one string for each row.
func Cells(s *Scene, v View, look Look) []string {
	c := newCells(v.Size, look)
	c.draw(s, v)
	rows := make([]string, v.Rows)
	for row := range rows {
		rows[row] = c.paintRow(row)
	}
	return rows
}

func (c *cells) fill(role Role, ring []r2.Point) { c.areas[role].add(ring) }

func (c *cells) stroke(role Role, a, b r2.Point) {
	c.thinStroke(role, a, b)
	if c.look == (Look{}) && (role == Track || role == Selected) { // without colour, only its weight tells it from the shore
		aside := r2.Point{X: 1}
		if isLevel(b.Sub(a)) {
			aside = r2.Point{Y: 1}
		}
		c.thinStroke(role, a.Add(aside), b.Add(aside))
	}
}

func isLevel(run r2.Point) bool { return math.Abs(run.X) > math.Abs(run.Y) }

func (c *cells) thinStroke(role Role, a, b r2.Point) {
	run := b.Sub(a)
	level := isLevel(run)
	eachDot(a, b, func(x, y int) {
		if x < 0 || y < 0 || x/2 >= c.Cols || y/4 >= c.Rows {
			return
		}
		at := &c.grid[y/4*c.Cols+x/2]
		bit := dotAt(x, y)
		along := y
		if level {
			along = x
		}
		switch {
		case role == shore:
			at.shore |= bit
		case role < at.role || inGap(role, along):
		case role > at.role:
			at.role, at.dots = role, bit
			at.slope = slopeOf(role, run, y%4)
		default:
			at.dots |= bit
		}
	})
}

// inGap reports whether a role's line, if it is dotted or dashed, leaves out a dot.
func inGap(role Role, along int) bool {
	switch role {
	case graticule:
		return along%4 != 0
	case Comparison, Alternative:
		return along%4 > 1
	}
	return false
}

// slopeOf returns the ASCII for a line that passes a cell at a height of 0 to 3 dots from its top.
// The track gets heavy characters, since ASCII may have no colour to set it off from the land.
func slopeOf(role Role, run r2.Point, height int) byte {
	steepness := math.Abs(run.Y / run.X)
	switch {
	case role == graticule:
		return '.'
	case role == indicatrix:
		return 'o'
	case role == Comparison || role == Alternative:
		return '~'
	case role == Track:
		return '*'
	case role == Selected || role == Given:
		return '#'
	case steepness > 4:
		return '|'
	case steepness > 0.9 && run.X*run.Y > 0:
		return '\\'
	case steepness > 0.9:
		return '/'
	case height == 3:
		return '_'
	}
	return '-'
}

// arrow sets one solid head into the line: a cell has too few dots to draw one.
func (c *cells) arrow(role Role, at, direction r2.Point) {
	col, row := cellOf(at)
	quarter := int(math.Round(math.Atan2(direction.X, -direction.Y)/(math.Pi/2))+4) % 4
	c.put(role, min(col, c.Cols-1), min(row, c.Rows-1), arrowheads[quarter].in(c.look))
}

// sign is a character, with the one that stands for it in ASCII.
type sign struct{ unicode, ascii string }

func (s sign) in(look Look) string {
	if look.ASCII {
		return s.ascii
	}
	return s.unicode
}

// arrowheads point north, east, south and west.
var arrowheads = [...]sign{{"▲", "^"}, {"▶", ">"}, {"▼", "v"}, {"◀", "<"}}

var symbols = [...]sign{
	Waypoint: {"○", "o"}, Start: {"●", "@"}, End: {"◆", "O"}, Hazard: {"✗", "X"}, cursor: {"┼", "+"},
}

func (c *cells) symbol(symbol Symbol, role Role, at r2.Point, _ string) {
	col, row := cellOf(at)
	c.put(role, col, row, symbols[symbol].in(c.look))
}

func (c *cells) port(at r2.Point, name string, start int) {
	col, row := cellOf(at)
	dot := sign{"•", "."}.in(c.look)
	if start > col {
		c.text(portName, col, row, dot+name)
	} else {
		c.text(portName, start, row, name+dot)
	}
}

// put writes into a cell, unless that would cut a wide letter in two.
func (c *cells) put(role Role, col, row int, text string) {
	if at := &c.grid[row*c.Cols+col]; !at.covered && (col+1 == c.Cols || !c.grid[row*c.Cols+col+1].covered) {
		at.text, at.role = text, role
	}
}

func (c *cells) text(role Role, col, row int, text string) {
	if c.look.ASCII {
		text = asciiLabel(phrase.English, text) // the graticule's and the scale's, which have no course
	}
	// A space to either side sets a label off from the dots. With colour, the minor labels need none.
	setOff := c.look.Palette == nil || role > Net
	if col > 0 && setOff {
		c.clear(col-1, row)
	}
	for text != "" && col < c.Cols {
		letter, width := ansi.FirstGraphemeCluster(text, ansi.GraphemeWidth)
		text = text[len(letter):]
		if width > 0 && col+width <= c.Cols {
			c.put(role, col, row, letter)
			for i := 1; i < width; i++ {
				c.grid[row*c.Cols+col+i].covered = true
			}
		}
		col += width
	}
	if col < c.Cols && setOff {
		c.clear(col, row)
	}
}

func (c *cells) clear(col, row int) {
	if at := &c.grid[row*c.Cols+col]; at.text == "" && at.role <= graticule {
		at.text = " "
	}
}

func (c *cells) scaleBar(col, row, cols int, _ float64) {
	bar := "├" + strings.Repeat("─", cols-2) + "┤"
	if c.look.ASCII {
		bar = "|" + strings.Repeat("-", cols-2) + "|"
	}
	c.text(scaleText, col, row, bar)
}
