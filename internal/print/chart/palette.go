package chart

import (
	"cmp"
	"fmt"

	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"
)

// Look says what a terminal can show.
type Look struct {
	ASCII   bool
	Palette *Palette // nil for no colour
}

// Palette has the escape sequences of each role's colour.
type Palette struct {
	ink    [roleCount]string
	ground [onLand + 1]string
}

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
	code := func(role Role) string {
		c := rgb(colours[role])
		if profile == colorprofile.ANSI256 {
			return fmt.Sprintf("5;%dm", cmp.Or(indexed[role], int(ansi.Convert256(c))))
		}
		return trueColour(c)
	}
	var p Palette
	for role := range roleCount {
		p.ink[role] = "\x1b[38;" + code(role)
	}
	// A cell on the shore is shaded by its share of land, so that the land shows no steps.
	// The share is squared, or the shade would spill far beyond the shore's line.
	for dry := range dotsInACell + 1 {
		shade := code(sea)
		switch {
		case profile > colorprofile.ANSI256:
			shade = trueColour(mix(rgb(colours[sea]), rgb(colours[land]), dry*dry/dotsInACell))
		case dry > dotsInACell/2:
			shade = code(land)
		}
		p.ground[onSea+ground(dry)] = "\x1b[48;" + shade
	}
	p.ink[paper], p.ground[onPaper] = "\x1b[39m", "\x1b[49m"
	return &p
}

func rgb(c uint32) ansi.RGBColor {
	return ansi.RGBColor{R: uint8(c >> 16), G: uint8(c >> 8), B: uint8(c)}
}

func trueColour(c ansi.RGBColor) string { return fmt.Sprintf("2;%d;%d;%dm", c.R, c.G, c.B) }

// mix returns the colour of a cell that has so many dots of the second colour.
func mix(first, second ansi.RGBColor, dots int) ansi.RGBColor {
	part := func(a, b uint8) uint8 { return uint8((int(a)*(dotsInACell-dots) + int(b)*dots) / dotsInACell) }
	return ansi.RGBColor{R: part(first.R, second.R), G: part(first.G, second.G), B: part(first.B, second.B)}
}

// The day colours are those of a paper chart; the night colours of a dimmed ECDIS.
var (
	dayColours = [roleCount]uint32{
		sea: 0xcfe6f5, land: 0xecd9a0, graticule: 0x7f9db3, shore: 0x8a7a48, scaleText: 0x3f5a6e, indicatrix: 0xc2571a,
		Net: 0x1c2733, Comparison: 0x0b7a6b, Alternative: 0x6b6f9c, Construction: 0x1560bd, Track: 0xb5127a,
		Given: 0xc25400, Selected: 0xc25400, Warning: 0xd01818, Right: 0x0b7a3b, Name: 0x14202b, portName: 0x55606b,
	}
	nightColours = [roleCount]uint32{
		sea: 0x0e2238, land: 0x3b4236, graticule: 0x46698c, shore: 0x8f9468, scaleText: 0x9db8cf, indicatrix: 0xe8935a,
		Net: 0xdfe8f0, Comparison: 0x4fd6be, Alternative: 0x9aa0d0, Construction: 0x6cb6ff, Track: 0xff79c6,
		Given: 0xffcc55, Selected: 0xffcc55, Warning: 0xff6b5e, Right: 0x5fd68a, Name: 0xffffff, portName: 0xb4bcb4,
	}
)

func (r Role) bold() bool { return r >= Track }

// weight returns the escape sequence that turns bold on or off for a role.
func (r Role) weight() string {
	if r.bold() {
		return "\x1b[1m"
	}
	return "\x1b[22m"
}
