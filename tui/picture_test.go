package tui

import (
	"fmt"
	"html"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

// The README's picture is the first screen itself. UPDATE=1 go test ./tui makes it again.
func TestThePictureInTheReadmeIsTheFirstScreen(t *testing.T) {
	reference.Golden(t, "../docs/screen.svg", picture(start(t, Config{}, 124, 34).View().Content, 124))
}

const (
	cellWidth, cellHeight = 9, 18
	defaultInk, paper     = "#d8dee6", "#14161b"
)

var styleOrRune = regexp.MustCompile(`\x1b\[([\d;]*)m|.`)

type style struct {
	ink, ground string
	bold        bool
}

func (s style) with(sequence string) style {
	for codes := strings.Split(sequence, ";"); len(codes) > 0; codes = codes[1:] {
		switch codes[0] {
		case "", "0":
			s = style{ink: defaultInk, ground: paper}
		case "1", "22":
			s.bold = codes[0] == "1"
		case "49":
			s.ground = paper
		case "38", "48":
			colour := "#"
			for _, part := range codes[2:5] {
				colour += fmt.Sprintf("%02x", reference.Must(strconv.Atoi(part)))
			}
			if codes[0] == "38" {
				s.ink = colour
			} else {
				s.ground = colour
			}
			codes = codes[4:]
		}
	}
	return s
}

// canvas gathers shapes into one path for each colour, in the order of first use.
type canvas struct {
	order []string
	paths map[string]string
}

func (c *canvas) add(attributes, format string, args ...any) {
	if c.paths[attributes] == "" {
		c.order = append(c.order, attributes)
	}
	c.paths[attributes] += fmt.Sprintf(format, args...)
}

func (c *canvas) String() (svg string) {
	for _, attributes := range c.order {
		svg += fmt.Sprintf("<path %s d=%q/>\n", attributes, c.paths[attributes])
	}
	return svg
}

var frameLines = map[rune]string{
	'─': "m0 9h9", '│': "m4.5 0v18", '╭': "m4.5 18v-5q0-4 4.5-4", '╮': "m4.5 18v-5q0-4-4.5-4", '╰': "m4.5 0v5q0 4 4.5 4",
	'╯': "m4.5 0v5q0 4-4.5 4", '├': "m4.5 4v10m0-5h4.5", '┤': "m4.5 4v10m0-5h-4.5",
}

// draw adds a line or braille, and reports false for a letter.
func (c *canvas) draw(r rune, ink string, x, y int) bool {
	switch {
	case r == ' ':
	case r >= 0x2800 && r <= 0x28ff:
		for bit, dot := range [8][2]float64{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}} {
			if r>>bit&1 != 0 {
				c.add(`stroke-width="2.6" stroke-linecap="round" stroke="`+ink+`"`, "M%g %gh0", float64(x)+2.25+4.5*dot[0], float64(y)+2.25+4.5*dot[1])
			}
		}
	case frameLines[r] != "":
		c.add(`fill="none" stroke="`+ink+`"`, "M%d %d%s", x, y, frameLines[r])
	default:
		return false
	}
	return true
}

// picture draws a frame as a terminal does: lines and braille as shapes, and the rest as text.
func picture(frame string, cols int) string {
	grounds, shapes := &canvas{paths: map[string]string{}}, &canvas{paths: map[string]string{}}
	var text strings.Builder
	lines := strings.Split(frame, "\n")
	for row, line := range lines {
		s, x, y := style{}.with(""), 0, row*cellHeight
		for _, m := range styleOrRune.FindAllStringSubmatch(line, -1) {
			r := []rune(m[0])[0]
			if r == 0x1b {
				s = s.with(m[1])
				continue
			}
			if s.ground != paper {
				grounds.add(`shape-rendering="crispEdges" fill="`+s.ground+`"`, "M%d %dh9v18h-9z", x, y)
			}
			if !shapes.draw(r, s.ink, x, y) {
				fmt.Fprintf(&text, `<text x="%d" y="%d" fill="%s"%s>%s</text>`, x, y+14, s.ink, ifKnown(s.bold, ` font-weight="bold"`), html.EscapeString(m[0]))
			}
			x += cellWidth
		}
		text.WriteString("\n")
	}
	width, height := cols*cellWidth+24, len(lines)*cellHeight+24
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="-12 -12 %d %d" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15">`+
		"\n"+`<rect x="-12" y="-12" width="%[1]d" height="%[2]d" rx="8" fill="%s"/>`+"\n%s%s%s</svg>\n", width, height, paper, grounds, shapes, &text)
}
