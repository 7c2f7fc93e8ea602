package chart

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"math"
	"strconv"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/polygon"
	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Print is the paper on which a chart is drawn as SVG.
type Print struct {
	Title, Caption string
	// Dot is the size of a dot in millimetres. With [PageSize], 0 fills a page of
	// A4 or Letter, across.
	Dot float64
	// Plain leaves the sea white, for a chart that is drawn on.
	Plain bool
	// Inset leaves out the title and the caption, and draws coarser coasts, for a small chart in a page.
	Inset bool
	// Ruler adds a line 5 cm long, by which a print can be checked.
	Ruler bool
}

const (
	pageDot     = 0.8
	svgFineness = 4
)

// pens has the width and the dashes of each role's line, in dots.
var pens = [roleCount]struct {
	width  float64
	dashes string
}{
	graticule: {0.12, ""}, shore: {0.16, ""}, indicatrix: {0.25, ""}, Net: {0.2, ""}, Comparison: {0.4, "1.6 1.2"},
	Alternative: {0.35, "0.8 1"}, Construction: {0.35, ""}, Track: {0.6, ""}, Given: {0.7, ""}, Selected: {0.7, ""},
	Warning: {0.5, ""}, Right: {0.6, ""}, Name: {0.3, ""},
}

// drawing is the surface of an SVG picture.
type drawing struct {
	frame r2.Rect
	paths [roleCount][]byte
	pen   [roleCount]r2.Point
	top   bytes.Buffer // arrows, symbols and text
}

func colour(role Role) string { return fmt.Sprintf("#%06x", dayColours[role]) }

func appendPoint(dst []byte, command byte, p r2.Point) []byte {
	dst = strconv.AppendFloat(append(dst, command), math.Round(100*p.X)/100, 'f', -1, 64)
	return strconv.AppendFloat(append(dst, ' '), math.Round(100*p.Y)/100, 'f', -1, 64)
}

// apart reports whether print can tell two points apart.
func apart(a, b r2.Point) bool { return math.Abs(a.X-b.X)+math.Abs(a.Y-b.Y) > 0.3 }

func (d *drawing) fill(role Role, ring []r2.Point) {
	ring = polygon.Between(polygon.Between(ring, false, -1, d.frame.X.Hi+1), true, -1, d.frame.Y.Hi+1)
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
	barbs := chevron(at, direction.Mul(0.6))
	fmt.Fprintf(&d.top, `<path d="%s" fill="%s"/>`+"\n",
		appendPoint(appendPoint(appendPoint(nil, 'M', at.Add(direction)), 'L', barbs[0]), 'L', barbs[1]), colour(role))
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

func escape(text string) string { return html.EscapeString(usertext.Clean(text)) }

func (d *drawing) text(role Role, col, row int, text string) {
	fmt.Fprintf(&d.top, `<text x="%d" y="%d" text-anchor="middle" fill="%s" stroke="#fff" stroke-opacity="0.7" `+
		`stroke-width="0.6" paint-order="stroke">%s</text>`+"\n", 2*col+layout.Width(text), 4*row+3, colour(role), escape(text))
}

func (d *drawing) scaleBar(col, row, _ int, length float64) {
	fmt.Fprintf(&d.top, `<path d="M%d %d.2v1.4h%.2fv-1.4" fill="none" stroke="%s" stroke-width="0.3"/>`+"\n",
		2*col+1, 4*row+1, 2*length, colour(Name))
}

// SVG draws a scene as one svg element that needs nothing else. It has its true size in millimetres.
func SVG(s *Scene, v View, paper Print) []byte {
	d := &drawing{}
	p := newPlotter(s, v, d, svgFineness)
	top, bottom, side := 17.0, 16.0, 17.0 // the margins, in dots
	if paper.Inset {
		top, bottom, side, p.fineness = 6, 6, 12, 1.5
	}
	d.frame, p.bordered = p.frame, v.Map.Kind.Family() == projection.Cylinder && !s.NoGraticule
	p.draw()
	size, dot := v.dots(), cmp.Or(paper.Dot, pageDot)
	page := size.Add(r2.Point{X: 2 * side, Y: top + bottom})
	var b bytes.Buffer
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%.2fmm" height="%.2fmm" viewBox="%g %g %g %g" `+
		`font-family="Helvetica, Arial, sans-serif" font-size="3.2" stroke-linejoin="round">`+"\n",
		page.X*dot, page.Y*dot, -side, -top, page.X, page.Y)
	fmt.Fprintf(&b, "<title>%s</title>\n"+`<rect x="%g" y="%g" width="%g" height="%g" fill="#fff"/>`+"\n",
		escape(paper.Title), -side, -top, page.X, page.Y)
	fmt.Fprintf(&b, `<svg width="%g" height="%g">`+"\n", size.X, size.Y)
	d.writeLayers(&b, paper.Plain)
	b.WriteString("</svg>\n")
	if p.bordered {
		p.writeBorder(&b)
	}
	fmt.Fprintf(&b, `<rect width="%g" height="%g" fill="none" stroke="#000" stroke-width="0.2"/>`+"\n", size.X, size.Y)
	if paper.Ruler {
		fmt.Fprintf(&b, `<path d="M0 %gv1.5h%.3fv-1.5" fill="none" stroke="#000" stroke-width="0.2"/>`+
			`<text x="%.3f" y="%g" font-size="2.8">5 cm</text>`+"\n", size.Y+4, 50/dot, 50/dot+2, size.Y+5.5)
	}
	if !paper.Inset {
		fmt.Fprintf(&b, `<text y="-9" font-size="4.6" font-weight="bold">%s</text>`+"\n", escape(layout.Cut(paper.Title, v.Cols*4/5)))
		fmt.Fprintf(&b, `<text y="%g" font-size="2.8">%s</text>`+"\n", size.Y+11, escape(paper.Caption))
	}
	if !paper.Inset && !s.NoLand {
		fmt.Fprintf(&b, `<text x="%g" y="%g" font-size="2.8" text-anchor="end">%s</text>`+"\n", size.X, size.Y+11, s.Language.Say(coast.Notice))
	}
	b.WriteString("</svg>\n")
	return b.Bytes()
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
