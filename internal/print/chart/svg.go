package chart

import (
	"bytes"
	"cmp"
	"fmt"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/text/layout"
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
	pageDot       = 0.8
	svgFineness   = 4
	insetFineness = 1.5
)

// SVG draws a scene as one svg element that needs nothing else. It has its true size in millimetres.
func SVG(s *Scene, v View, paper Print) []byte {
	d := &drawing{}
	p := newPlotter(s, v, d, svgFineness)
	top, bottom, side := 17.0, 16.0, 17.0 // the margins, in dots
	if paper.Inset {
		top, bottom, side = 6, 6, 12
		p.fineness = insetFineness
	}
	d.frame = p.frame
	p.bordered = v.Map.Kind.Family() == projection.Cylinder && !s.NoGraticule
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
