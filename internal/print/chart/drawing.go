package chart

import (
	"bytes"
	"fmt"
	"html"
	"math"
	"strconv"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/polygon"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// drawing is the surface of an SVG picture.
type drawing struct {
	frame r2.Rect
	paths [roleCount][]byte
	pen   [roleCount]r2.Point
	top   bytes.Buffer // arrows, symbols and text
}

// pens has the width and the dashes of each role's line, in dots.
var pens = [roleCount]struct {
	width  float64
	dashes string
}{
	graticule: {0.12, ""}, shore: {0.16, ""}, indicatrix: {0.25, ""}, Net: {0.2, ""}, Comparison: {0.4, "1.6 1.2"},
	Alternative: {0.35, "0.8 1"}, Construction: {0.35, ""}, Track: {0.6, ""}, Given: {0.7, ""}, Selected: {0.7, ""},
	Warning: {0.5, ""}, Right: {0.6, ""}, Name: {0.3, ""},
}

func colour(role Role) string { return fmt.Sprintf("#%06x", dayColours[role]) }

func appendPoint(dst []byte, command byte, p r2.Point) []byte {
	dst = strconv.AppendFloat(append(dst, command), math.Round(100*p.X)/100, 'f', -1, 64)
	return strconv.AppendFloat(append(dst, ' '), math.Round(100*p.Y)/100, 'f', -1, 64)
}

// apart reports whether print can tell two points apart.
func apart(a, b r2.Point) bool { return math.Abs(a.X-b.X)+math.Abs(a.Y-b.Y) > 0.3 }

func (d *drawing) fill(role Role, ring []r2.Point) {
	ring = polygon.Between(ring, polygon.X, -1, d.frame.X.Hi+1)
	ring = polygon.Between(ring, polygon.Y, -1, d.frame.Y.Hi+1)
	if len(ring) < 3 {
		return
	}
	path, last := appendPoint(d.paths[role], 'M', ring[0]), ring[0]
	for i := 1; i < len(ring); i++ {
		// The ends of a long edge stay, since the next tile shares it.
		if p := ring[i]; apart(p, last) || apart(p, ring[(i+1)%len(ring)]) {
			path, last = appendPoint(path, 'L', p), p
		}
	}
	d.paths[role] = append(path, 'Z')
}

func (d *drawing) stroke(role Role, a, b r2.Point) {
	if d.paths[role] == nil || apart(a, d.pen[role]) {
		d.paths[role], d.pen[role] = appendPoint(d.paths[role], 'M', a), a
	}
	if apart(b, d.pen[role]) {
		d.paths[role], d.pen[role] = appendPoint(d.paths[role], 'L', b), b
	}
}

func (d *drawing) arrow(role Role, at, direction r2.Point) {
	first, second := chevron(at, direction.Mul(0.6))
	path := appendPoint(nil, 'M', at.Add(direction))
	path = appendPoint(path, 'L', first)
	path = appendPoint(path, 'L', second)
	fmt.Fprintf(&d.top, `<path d="%s" fill="%s"/>`+"\n", path, colour(role))
}

func (d *drawing) symbol(symbol Symbol, role Role, at r2.Point, name string) {
	shape := `<circle r="0.75" fill="#fff"/>`
	switch symbol {
	case Start:
		shape = `<circle r="0.9"/>`
	case End:
		shape = `<circle r="1.2" fill="#fff"/><circle r="0.4"/>`
	case Hazard:
		shape = `<path d="M-1 -1L1 1M-1 1L1 -1" stroke-width="0.5"/>`
	}
	fmt.Fprintf(&d.top, `<g transform="translate(%.2f %.2f)" fill="%s" stroke="%[3]s" stroke-width="0.3"><title>%s</title>%s</g>`+"\n",
		at.X, at.Y, colour(role), escape(name), shape)
}

func (d *drawing) text(role Role, col, row int, text string) {
	fmt.Fprintf(&d.top, `<text x="%d" y="%d" text-anchor="middle" fill="%s" stroke="#fff" stroke-opacity="0.7" `+
		`stroke-width="0.6" paint-order="stroke">%s</text>`+"\n", 2*col+layout.Width(text), 4*row+3, colour(role), escape(text))
}

func (d *drawing) port(at r2.Point, name string, start int) {
	x, anchor := at.X+1, "start"
	if col, _ := cellOf(at); start < col {
		x, anchor = at.X-1, "end"
	}
	fmt.Fprintf(&d.top, `<g fill="%s"><circle cx="%.2f" cy="%.2f" r="0.45"/>`+
		`<text x="%.2f" y="%.2f" text-anchor="%s" font-size="2.6" font-style="italic">%s</text></g>`+"\n",
		colour(portName), at.X, at.Y, x, at.Y+0.9, anchor, escape(name))
}

func (d *drawing) scaleBar(col, row, _ int, length float64) {
	fmt.Fprintf(&d.top, `<path d="M%d %d.2v1.4h%.2fv-1.4" fill="none" stroke="%s" stroke-width="0.3"/>`+"\n",
		2*col+1, 4*row+1, 2*length, colour(Name))
}

func (d *drawing) writeLayers(b *bytes.Buffer, plain bool) {
	for role, path := range d.paths {
		switch role := Role(role); {
		case path == nil:
		case role == sea && plain:
			fmt.Fprintf(b, `<path d="%s" fill="none" stroke="#000" stroke-width="0.25"/>`+"\n", path)
		case role <= land:
			fmt.Fprintf(b, `<path d="%s" fill="%s" fill-rule="evenodd"/>`+"\n", path, colour(role))
		default:
			dashes := ""
			if pens[role].dashes != "" {
				dashes = ` stroke-dasharray="` + pens[role].dashes + `"`
			}
			fmt.Fprintf(b, `<path d="%s" fill="none" stroke="%s" stroke-width="%g"%s/>`+"\n", path, colour(role), pens[role].width, dashes)
		}
	}
	b.Write(d.top.Bytes())
}

func escape(text string) string { return html.EscapeString(usertext.Clean(text)) }
