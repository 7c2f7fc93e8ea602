package chart

import (
	"math/bits"
	"strings"
)

// wholeCell has the bits of all four quarters of a cell.
const wholeCell = 0b1111

// blankBraille is the pattern without dots; each dot adds its bit.
const blankBraille = 0x2800

// quarterBlocks has the block for each set of quarters.
var quarterBlocks = []rune(" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█")

// glyph is what a cell finally shows.
type glyph struct {
	symbol      rune
	ink, ground Role
}

// shoreQuarters turns dots of coastline into quarters.
func shoreQuarters(dots uint8) (quarters uint8) {
	for i, mask := range [...]uint8{0x03, 0x18, 0x44, 0xa0} {
		if dots&mask != 0 {
			quarters |= 1 << i
		}
	}
	return quarters
}

func (c *cells) glyph(col, row int) glyph {
	at := &c.grid[row*c.Cols+col]
	onLand, onMap := c.areas[land].quarters(col, row), c.areas[sea].quarters(col, row)
	g := glyph{' ', at.role, paper}
	switch {
	case bits.OnesCount8(onLand) > 2:
		g.ground = land
	case bits.OnesCount8(onMap) > 1:
		g.ground = sea
	}
	line := rune(blankBraille + int(at.dots))
	if c.look.ASCII {
		line = rune(at.slope)
	}
	switch {
	case at.text != "":
	case at.role > graticule:
		g.symbol = line
	case c.look.Palette != nil && !c.look.ASCII:
		if at.shore != 0 && c.openSea(col, row) { // an island too small to fill a quarter
			onLand = shoreQuarters(at.shore)
			onLand &= -onLand // only the first of them
		}
		return solid(g, line, onLand, onMap, at)
	case c.look.ASCII && (g.ground == land || at.shore != 0 && onLand != 0):
		g.symbol, g.ink = '#', shore
		if g.ground != land {
			g.symbol = ':'
		}
	case !c.look.ASCII && at.shore|onLand != 0:
		g.symbol = rune(blankBraille + int(at.shore|stipple(onLand)))
	case at.dots != 0:
		g.symbol = line
	}
	return g
}

// openSea reports whether a cell and its neighbours have no land.
func (c *cells) openSea(col, row int) bool {
	for y := max(row-1, 0); y <= min(row+1, c.Rows-1); y++ {
		for x := max(col-1, 0); x <= min(col+1, c.Cols-1); x++ {
			if c.areas[land].quarters(x, y) != 0 {
				return false
			}
		}
	}
	return true
}

// solid draws land and the map's edge in quarters of a cell.
func solid(g glyph, line rune, onLand, onMap uint8, at *cell) glyph {
	switch {
	case onLand != 0 && onLand != wholeCell && onMap&^onLand == 0:
		return glyph{quarterBlocks[onLand], land, paper}
	case onLand != 0 && onLand != wholeCell:
		// Fonts leave gaps round blocks; these show least if the smaller part is the ink.
		if n := bits.OnesCount8(onLand); n == 3 || n == 2 && onLand&1 == 0 {
			return glyph{quarterBlocks[wholeCell&^onLand], sea, land}
		}
		return glyph{quarterBlocks[onLand], land, sea}
	case onMap != 0 && onMap != wholeCell:
		return glyph{quarterBlocks[onMap], sea, paper}
	case at.dots != 0:
		g.symbol = line
	}
	return g
}

// stipple shades the given quarters with every other dot.
func stipple(quarters uint8) (dots uint8) {
	for i, dot := range [...]uint8{0x01, 0x10, 0x04, 0x80} {
		if quarters>>i&1 != 0 {
			dots |= dot
		}
	}
	return dots
}

func (c *cells) paintRow(row int) string {
	var b strings.Builder
	b.Grow(8 * c.Cols)
	palette := c.look.Palette
	var pen glyph // the colours that the terminal is set to
	for col := range c.Cols {
		at := &c.grid[row*c.Cols+col]
		if at.covered {
			continue
		}
		g := c.glyph(col, row)
		if palette != nil && g.ground != pen.ground {
			b.WriteString(palette.ground[g.ground])
			pen.ground = g.ground
		}
		if palette != nil && g.ink != pen.ink && (g.symbol != ' ' || at.text != "") {
			b.WriteString(palette.ink[g.ink])
			if g.ink.bold() != pen.ink.bold() {
				b.WriteString(g.ink.weight())
			}
			pen.ink = g.ink
		}
		if at.text != "" {
			b.WriteString(at.text)
		} else {
			b.WriteRune(g.symbol)
		}
	}
	if palette != nil {
		b.WriteString("\x1b[m")
	}
	return b.String()
}
