package mapnet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/mercator"
)

var pointColumns = []string{
	"projection", "plane", "lat", "lon", "x", "y", "x_cm", "y_cm", "radius", "radius_cm", "angle", "h", "k", "a", "b", "area", "omega",
}

// point is a point of the net, with lengths on the net's plane.
type point struct {
	mercator.Position
	projection.Distortion
	x, y, radius float64
	angle        degrees
	cone         bool // it has a radius and an angle
	regular      bool // its distortion is finite
}

func (n *Net) point(at mercator.Position) (point, error) {
	image, err := n.m.Forward(at)
	if err != nil {
		return point{}, err
	}
	size := n.plane()
	p := point{Position: at, x: size * image.X, y: size * image.Y}
	p.Lon = degrees(degree.Wrap180(float64(at.Lon)))
	p.radius, p.angle, p.cone = n.m.Polar(at)
	p.Distortion, p.regular = n.m.Distortion(at)
	p.H, p.K = size*p.H, size*p.K
	p.A, p.B = size*p.A, size*p.B
	p.Area *= size * size
	return p, nil
}

func (n *Net) record(p point) []record.Value {
	cm := n.centimetres()
	values := []record.Value{
		record.Text(n.Kind.String()), n.planeName(), record.Number(p.Lat), record.Number(p.Lon), record.Number(p.x), record.Number(p.y),
		record.NumberIf(cm != 0, cm*p.x), record.NumberIf(cm != 0, cm*p.y),
		record.NumberIf(p.cone, p.radius), record.NumberIf(p.cone && cm != 0, cm*p.radius), record.NumberIf(p.cone, p.angle),
	}
	for _, x := range [...]float64{p.H, p.K, p.A, p.B, p.Area, float64(p.Omega)} {
		if p.regular {
			values = append(values, record.Number(x))
		} else {
			values = append(values, record.Null)
		}
	}
	return values
}

func (p point) scales(decimals int) []string {
	if !p.regular {
		return slices.Repeat([]string{"—"}, 6)
	}
	var texts []string
	for _, x := range [...]float64{p.H, p.K, p.A, p.B, p.Area} {
		texts = append(texts, notation.Fixed(x, decimals))
	}
	return append(texts, notation.Fixed(p.Omega, decimals-2)+"°")
}

// At returns the image of one position, and the distortion there.
func (n *Net) At(at mercator.Position) (Table, error) {
	p, err := n.point(at)
	if err != nil {
		return Table{}, err
	}
	rows := [][]string{{"x", n.length(p.x), "east of the centre's image"}, {"y", n.length(p.y), "north of it"}}
	if p.cone {
		rows = append(rows, []string{"radius", n.length(p.radius), "of the parallel"},
			[]string{"angle", notation.Fixed(p.angle, 3) + "°", "from the central meridian, at the apex"})
	}
	names := [...]struct{ symbol, meaning string }{
		{"h", "scale along the meridian"}, {"k", "scale along the parallel"}, {"a", "the indicatrix's greater semi-axis"},
		{"b", "its lesser semi-axis"}, {"area", "scale of areas, a·b"}, {"2ω", "the greatest change of an angle"},
	}
	for i, text := range p.scales(5) {
		rows = append(rows, []string{names[i].symbol, text, names[i].meaning})
	}
	return Table{
		Columns: pointColumns, Rows: [][]record.Value{n.record(p)},
		Text: slices.Concat(n.headingLines(), []string{n.unit(), "", "At " + notation.FormatPosition(at)}, layout.Grid("lrl", rows)),
	}, nil
}

// Points returns the points at which the net's lines cross, with the distortion at each.
func (n *Net) Points() (Table, error) {
	t := Table{Columns: pointColumns}
	rows := [][]string{{"Lat", "Lon", "x", "y", "h", "k", "a", "b", "Area", "2ω"}}
	var radii [][]string
	var failure error
	omitted := 0
	for _, lat := range n.lines(n.Lats) {
		for i, lon := range n.lines(n.Lons) {
			p, err := n.point(mercator.Position{Lat: lat, Lon: lon})
			if err != nil {
				omitted++
				failure = err
				continue
			}
			t.Rows = append(t.Rows, n.record(p))
			place := []string{notation.FormatRound(lat, "NS"), notation.FormatRound(p.Lon, "EW"), n.length(p.x), n.length(p.y)}
			rows = append(rows, slices.Concat(place, p.scales(3)))
			if p.cone && i == 0 {
				next, _ := n.point(mercator.Position{Lat: lat, Lon: n.Center.Lon + n.Step}) // on a cone every point has an image
				radii = append(radii, []string{notation.FormatRound(lat, "NS"), n.length(p.radius), notation.Fixed(next.angle, 3) + "°"})
			}
		}
	}
	if t.Rows == nil {
		return t, fmt.Errorf("the range has no point on the net: %w", cmp.Or(failure, errNoLines))
	}
	if omitted > 0 {
		t.Findings = finding.List{
			finding.Warnf(finding.Loss, "left out, for having no image on this net: %s", notation.Count(omitted, "point")),
		}
	}
	t.Text = append(n.headingLines(), n.unit(), "x is east of the centre's image, and y north of it", "")
	if radii != nil {
		head := []string{"Parallel", "Radius", "Angle for " + notation.FormatRound(n.Step, "  ") + "of longitude"}
		radii = slices.Insert(radii, 0, head)
		t.Text = slices.Concat(t.Text, layout.Grid("r", radii), []string{""})
	}
	t.Text = append(t.Text, layout.Grid("r", rows)...)
	return t, nil
}

var errNoLines = errors.New("it is narrower than the step")
