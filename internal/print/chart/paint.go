package chart

import (
	"cmp"
	"fmt"
	"math/bits"
	"strings"

	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"
)

// Look says what a terminal can show.
type Look struct {
	ASCII   bool
	Palette *Palette // nil for no colour
}

// Palette has the escape sequences of each role's colour.
type Palette struct{ ink, ground [roleCount]string }

// NewPalette returns the colours for a dark or a light terminal. It returns nil for
// one of fewer than 256 colours, on which land and sea could come out alike.
func NewPalette(profile colorprofile.Profile, dark bool) *Palette {
	if profile < colorprofile.ANSI256 {
		return nil
	}
	// Of 256 colours, the nearest to the sea and the land are greys, so these are chosen.
	colours, indexed := dayColours, map[Role]int{sea: 153, land: 223}
	if dark {
		colours, indexed = nightColours, map[Role]int{sea: 17, land: 240}
	}
	var p Palette
	for role, c := range colours {
		code := fmt.Sprintf("2;%d;%d;%dm", c>>16, c>>8&0xff, c&0xff)
		if profile == colorprofile.ANSI256 {
			nearest := ansi.Convert256(ansi.RGBColor{R: uint8(c >> 16), G: uint8(c >> 8), B: uint8(c)})
			code = fmt.Sprintf("5;%dm", cmp.Or(indexed[Role(role)], int(nearest)))
		}
		p.ink[role], p.ground[role] = "\x1b[38;"+code, "\x1b[48;"+code
	}
	p.ink[paper], p.ground[paper] = "\x1b[39m", "\x1b[49m"
	return &p
}

// The day colours are those of a paper chart; the night colours of a dimmed ECDIS.
var (
	dayColours = [roleCount]uint32{
		sea: 0xcfe6f5, land: 0xecd9a0, graticule: 0x7f9db3, shore: 0x8a7a48, scaleText: 0x3f5a6e, indicatrix: 0xc2571a,
		Net: 0x1c2733, Comparison: 0x0b7a6b, Alternative: 0x6b6f9c, Construction: 0x1560bd, Track: 0xb5127a,
		Given: 0xc25400, Selected: 0xc25400, Warning: 0xd01818, Right: 0x0b7a3b, Name: 0x14202b,
	}
	nightColours = [roleCount]uint32{
		sea: 0x0e2238, land: 0x4f5340, graticule: 0x46698c, shore: 0x9a9a6e, scaleText: 0x9db8cf, indicatrix: 0xe8935a,
		Net: 0xdfe8f0, Comparison: 0x4fd6be, Alternative: 0x9aa0d0, Construction: 0x6cb6ff, Track: 0xff79c6,
		Given: 0xffcc55, Selected: 0xffcc55, Warning: 0xff6b5e, Right: 0x5fd68a, Name: 0xffffff,
	}
)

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
	line := rune(0x2800 + int(at.dots))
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
			onLand &= -onLand
		}
		return solid(g, line, onLand, onMap, at)
	case c.look.ASCII && (g.ground == land || at.shore != 0 && onLand != 0):
		g.symbol, g.ink = '#', shore
		if g.ground != land {
			g.symbol = ':'
		}
	case !c.look.ASCII && at.shore|onLand != 0:
		g.symbol = rune(0x2800 + int(at.shore|stipple(onLand)))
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
	case onLand != 0 && onLand != 15 && onMap&^onLand == 0:
		return glyph{quarterBlocks[onLand], land, paper}
	case onLand != 0 && onLand != 15:
		// Fonts leave gaps round blocks; these show least if the smaller part is the ink.
		if n := bits.OnesCount8(onLand); n == 3 || n == 2 && onLand&1 == 0 {
			return glyph{quarterBlocks[15&^onLand], sea, land}
		}
		return glyph{quarterBlocks[onLand], land, sea}
	case onMap != 0 && onMap != 15:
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
	palette, pen, bold := c.look.Palette, glyph{}, false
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
			if pen.ink = g.ink; bold != (g.ink >= Track) {
				bold = !bold
				b.WriteString(map[bool]string{true: "\x1b[1m", false: "\x1b[22m"}[bold])
			}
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
