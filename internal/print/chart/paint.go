package chart

import "strings"

// glyph is what a cell finally shows.
type glyph struct {
	symbol rune
	ink    Role
	ground ground
}

// ground is a cell's background: the paper, or else the sea with so many dots of land added.
type ground uint8

const (
	onPaper ground = iota
	onSea
	onLand = onSea + dotsInACell
)

func (c *cells) glyph(col, row int) glyph {
	i := row*c.Cols + col
	at, dry, mapped := &c.grid[i], c.areas[land].patches[i], c.areas[sea].patches[i]
	g := glyph{symbol: ' ', ink: at.role}
	if mapped.count() >= dotsInACell/2 {
		g.ground = onSea + ground(dry.count())
	}
	if at.text != "" {
		return g
	}
	if at.role <= graticule && dry|at.shore != 0 {
		if symbol := c.landSymbol(col, row); symbol != ' ' {
			return glyph{symbol, shore, g.ground}
		}
	}
	switch {
	case at.dots == 0:
	case c.look.ASCII:
		g.symbol = rune(at.slope)
	default:
		g.symbol = at.dots.braille()
	}
	return g
}

// stipple shades the land where there is no colour.
const stipple patch = 0x41

// landSymbol returns what a cell shows of the land, or a space.
func (c *cells) landSymbol(col, row int) rune {
	dry := c.areas[land].at(col, row)
	var dots patch
	switch {
	case dry == 0 && c.openSea(col, row): // an island that is smaller than a dot
		dots = c.grid[row*c.Cols+col].shore
		dots &= -dots // only the first of them
	case c.look.ASCII:
		dots = dry
	case c.look.Palette == nil && !c.nearLine(col, row):
		dots = dry & (stipple | beside(c.water, col, row))
	default:
		dots = dry & beside(c.water, col, row)
	}
	switch {
	case dots == 0:
		return ' '
	case !c.look.ASCII:
		return dots.braille()
	case dots&upperHalf == 0:
		return '.'
	case dots&^upperHalf == 0:
		return '\''
	}
	return ':'
}

// water returns a cell's dots that are on the map and not on land.
func (c *cells) water(col, row int) patch {
	return c.areas[sea].at(col, row) &^ c.areas[land].at(col, row)
}

// anyAround reports whether a cell or one of its neighbours, by its index, passes a test.
func (c *cells) anyAround(col, row int, test func(i int) bool) bool {
	for y := max(row-1, 0); y <= min(row+1, c.Rows-1); y++ {
		for x := max(col-1, 0); x <= min(col+1, c.Cols-1); x++ {
			if test(y*c.Cols + x) {
				return true
			}
		}
	}
	return false
}

func (c *cells) openSea(col, row int) bool {
	return !c.anyAround(col, row, func(i int) bool { return c.areas[land].patches[i] != 0 })
}

// nearLine reports whether one of the scene's lines passes a cell's neighbour.
func (c *cells) nearLine(col, row int) bool {
	return c.anyAround(col, row, func(i int) bool { return c.grid[i].role > Net && c.grid[i].text == "" })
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
