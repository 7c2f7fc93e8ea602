package mapnet

import (
	"fmt"
	"strings"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// Table is a table of a net, as records and as text.
type Table struct {
	Columns []string
	Rows    [][]record.Value
	Text    []string
	// Findings say what the table leaves out.
	Findings finding.List
}

// Table returns the construction if the net has a limit circle, and else its points.
func (n *Net) Table() (Table, error) {
	if n.Reach != 0 {
		return n.construction(), nil
	}
	return n.Points()
}

func (n *Net) planeName() record.Value {
	switch {
	case n.Kind != projection.Stereographic:
		return record.Value{}
	case n.BookPlane:
		return record.Text("book")
	}
	return record.Text("tangent")
}

// length writes a length in centimetres or, without a scale, in units of the Earth's radius.
func (n *Net) length(x float64) string {
	if cm := n.centimetres(); cm != 0 {
		return notation.Fixed(cm*x, 2)
	}
	return notation.Fixed(x, 5)
}

func (n *Net) unit() string {
	if n.Scale != 0 {
		return "Lengths in centimetres"
	}
	return "Lengths in radii of the Earth (--scale gives centimetres)"
}

func (n *Net) headingLines() []string {
	return layout.Wrap(strings.Join(n.heading(), "\n"), layout.Page)
}

// heading says which net, plane and scale the figures are for.
func (n *Net) heading() []string {
	lines := []string{n.Kind.Title() + " net about " + notation.FormatPosition(n.Center)}
	if n.Prime == Ferro {
		lines[0] += ", longitudes from Ferro"
	}
	var parallels []string
	for _, lat := range n.m.TrueParallels() {
		parallels = append(parallels, notation.FormatRound(lat, "NS"))
	}
	if parallels != nil {
		lines[0] += ", true at " + strings.Join(parallels, " and ")
	}
	switch {
	case n.BookPlane:
		lines = append(lines, "On the book's plane, through the Earth's centre: half the tangent plane's scale")
	case n.Kind == projection.Stereographic:
		lines = append(lines, "On the tangent plane: twice the scale of the book's plane (--plane book)")
	}
	if n.Scale != 0 {
		lines = append(lines, fmt.Sprintf("Scale 1:%s: one unit is %.4g cm", notation.FormatCount(int(n.Scale)), n.centimetres()))
		if n.BookPlane && n.Reach != 0 {
			lines[len(lines)-1] += ", true to the limit circle"
		}
	}
	return lines
}
