package plotsheet

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// SVG draws the sheet as one svg element that has its true size in millimetres.
func (s Sheet) SVG() string {
	var b strings.Builder
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%dmm" height="%gmm" viewBox="%d %[3]d %[1]d %[2]g" `+
		`font-family="Helvetica, Arial, sans-serif" text-anchor="middle">`+"\n", width+2*margin, s.height+2*margin, -margin)
	across, up := s.axes()
	writeScale(&b, across, s.height, "")
	// The upright scale is drawn like the other, turned by a right angle about the bottom left corner.
	place := up.place
	up.place = func(value float64) float64 { return s.height - place(value) }
	writeScale(&b, up, width, fmt.Sprintf("translate(0 %g) rotate(-90)", s.height))
	fmt.Fprintf(&b, `<rect width="%d" height="%g" fill="none" stroke="#000" stroke-width="0.25"/>`+"\n", width, s.height)
	s.writeRose(&b)
	if s.earth == nil {
		fmt.Fprintf(&b, `<circle cx="%.2f" cy="%.2f" r="1.3" fill="none" stroke="#000" stroke-width="0.25"/>`+
			`<circle cx="%.2[1]f" cy="%.2[2]f" r="0.3"/>`+"\n", s.x(0), s.y(0))
	}
	b.WriteString("</svg>\n")
	return b.String()
}

// writeScale draws an axis above and below a frame, with the lines of the grid between.
func writeScale(b *strings.Builder, a axis, depth float64, transform string) {
	const minLabelGap = 7.9
	g, grid := a.graduation(), a.gridStep()
	fmt.Fprintf(b, `<g transform="%s">`+"\n"+`<path stroke="#999" stroke-width="0.12" d="`, transform)
	a.each(grid, func(_ int, at float64) { fmt.Fprintf(b, "M%.2f 0v%g", at, depth) })
	b.WriteString(`"/>` + "\n" + `<path stroke="#000" stroke-width="0.13" d="`)
	a.each(g.short, func(tenths int, at float64) {
		length := 1.3
		if tenths%g.long == 0 {
			length = 3.2
		} else if tenths%g.middle == 0 {
			length = 2.2
		}
		fmt.Fprintf(b, "M%.2f 0v%gM%.2[1]f %[3]gv%[4]g", at, -length, depth, length)
	})
	b.WriteString(`"/>` + "\n")
	a.each(g.long, func(tenths int, at float64) {
		text, size := a.label(tenths), 2.6
		if tenths%grid != 0 {
			if a.length(g.long) < minLabelGap {
				return
			}
			text, size = a.minorLabel(tenths), 2.1
		}
		for _, y := range [...]float64{-4, depth + 6} {
			fmt.Fprintf(b, `<text x="%.2f" y="%g" font-size="%g">%s</text>`, at, y, size, text)
		}
	})
	b.WriteString("\n</g>\n")
}

// writeRose draws a true compass rose in the middle, in a sea chart's magenta, with a mark for each degree.
func (s Sheet) writeRose(b *strings.Builder) {
	const colour = "#a0508c"
	radius := min(46, s.height/2-9)
	fmt.Fprintf(b, `<g transform="translate(%d %g)" fill="%s" font-size="2.3">`+"\n", width/2, s.height/2, colour)
	fmt.Fprintf(b, `<path stroke="%s" stroke-width="0.13" d="M-2 0h4M0 -2v4`, colour)
	for bearing := range 360 {
		outer := radius + 1.3
		if bearing%10 == 0 {
			outer = radius + 3.2
		} else if bearing%5 == 0 {
			outer = radius + 2.2
		}
		sin, cos := degree.Sincos(float64(bearing))
		fmt.Fprintf(b, "M%.2f %.2fL%.2f %.2f", radius*sin, -radius*cos, outer*sin, -outer*cos)
	}
	fmt.Fprintf(b, `"/>`+"\n"+`<path d="M0 %gl1.3 5l-1.3 -1.2l-1.3 1.2z"/>`+"\n", 1-radius)
	for bearing := 0; bearing < 360; bearing += 10 {
		fmt.Fprintf(b, `<text y="%g" transform="rotate(%d)">%03[2]d</text>`, -radius-4, bearing)
	}
	b.WriteString("\n</g>\n")
}

// Caption says how the sheet is read.
func (s Sheet) Caption(l phrase.Language) string {
	across, up := s.axes()
	figure := func(x float64) phrase.Figures { return phrase.Figures(strconv.FormatFloat(x, 'g', 3, 64)) }
	division := func(a axis) phrase.Figures { return figure(float64(a.graduation().short) / 10) }
	if s.earth == nil {
		return l.Say("Start at the ringed point; north is up. The border counts miles or knots, of %s mm each, in steps of %s.",
			figure(s.scale), division(up))
	}
	return l.Say("Mercator chart, in steps of %s′ of latitude and %s′ of longitude. "+
		"Measure miles on the scale of latitude, level with the leg: 1′ is a mile.", division(up), division(across))
}
