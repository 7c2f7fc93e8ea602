// Package mapnet gives what one needs to draw a map's net by hand: its points, the
// book's construction table for the stereographic net, and the net true to scale.
package mapnet

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

type degrees = mercator.Degrees

// Ferro is the longitude of the old prime meridian, 20° west of Paris.
const Ferro degrees = -(17 + 39.0/60 + 46.0/3600)

// defaultRadius is the course paper's radius of the Earth, in kilometres.
const defaultRadius = 6370

// Range is the parallels or the meridians of a net, from one to another. Meridians run east.
type Range struct{ From, To degrees }

// Net is a part of a map's net, at a scale. Its longitudes, the centre's too, are
// counted from the prime meridian.
type Net struct {
	projection.Spec
	Prime      degrees // east of Greenwich
	Lats, Lons *Range  // nil follows the centre
	Step       degrees
	Scale      float64 // n of 1:n; 0 for none
	// InCentimetres gives the construction's text at the scale, and not in the book's units.
	InCentimetres bool
	Radius        float64 // of the Earth, in kilometres; 0 for the default

	// These are for the stereographic net, whose limit circle is the spec's reach.
	BookPlane bool      // through the Earth's centre, at half the scale of the tangent plane
	Inner     []degrees // for each meridian of the construction, a smaller circle to meet
	Extra     []degrees // further parallels of the construction

	m *projection.Map
}

// Preset returns the net of one of the book's two tables.
func Preset(name string) (Net, error) {
	n := Net{Spec: projection.Spec{Kind: projection.Stereographic}, Prime: Ferro, BookPlane: true}
	switch strings.ToLower(name) {
	case "europe":
		n.Center, n.Reach, n.Step, n.Scale = mercator.Position{Lat: 52, Lon: 40}, 28, 10, 3e6
		n.Lats, n.Lons = &Range{30, 70}, &Range{0, 80}
		n.Inner, n.Extra = []degrees{10, 15, 20, 25}, []degrees{90 - (23 + 27.0/60 + 20.0/3600)} // the Arctic circle
	case "germany":
		n.Center, n.Reach, n.Step = mercator.Position{Lat: 50, Lon: 30}, 8, 2
		n.Lats, n.Lons = &Range{46, 54}, &Range{20, 40}
		n.Inner = []degrees{2 + 1.0/3, 3 + 1.0/3, 4 + 1.0/3, 5 + 1.0/3, 7}
	default:
		return n, fmt.Errorf("unknown preset %s: use europe or germany", usertext.Quote(name))
	}
	return n, nil
}

// CountFrom counts the net's longitudes from another prime meridian. Its lines stay where they are.
func (n *Net) CountFrom(prime degrees) {
	shift := n.Prime - prime
	n.Prime, n.Center.Lon = prime, n.Center.Lon+shift
	if n.Lons != nil {
		n.Lons = &Range{n.Lons.From + shift, n.Lons.To + shift}
	}
}

// ParseRange returns a parser for "A,B" in which each end is read by parse.
func ParseRange(parse func(string) (degrees, error)) func(string) (*Range, error) {
	return func(text string) (*Range, error) {
		ends, err := notation.ParseList(text, parse)
		if err == nil && len(ends) != 2 {
			err = fmt.Errorf("%s is not a range such as 30N,70N", usertext.Quote(text))
		}
		if err != nil {
			return nil, err
		}
		return &Range{ends[0], ends[1]}, nil
	}
}

// ParseScale reads 1:3,000,000, or only its second number.
func ParseScale(text string) (float64, error) {
	digits := strings.TrimPrefix(strings.ReplaceAll(text, " ", ""), "1:")
	if !strings.ContainsAny(digits, "eE") {
		digits = strings.NewReplacer(",", "", ".", "", "_", "", "'", "").Replace(digits)
	}
	scale, err := strconv.ParseFloat(digits, 64)
	if err != nil || !(scale >= 1 && scale <= 1e12) {
		return 0, fmt.Errorf("%s is not a scale such as 1:3,000,000", usertext.Quote(text))
	}
	return scale, nil
}

const mostPoints = 200_000

// Settle checks the net and fills in what follows from its centre.
func (n *Net) Settle() (err error) {
	if n.Kind != projection.Stereographic && (n.BookPlane || n.Reach != 0) {
		return errors.New("the book's plane and the limit circle belong to the stereographic net")
	}
	if n.Reach > 120 {
		return errors.New("the limit circle is at most 120° from the centre")
	}
	if n.m, err = projection.New(n.Spec); err != nil {
		return err
	}
	n.Step = cmp.Or(n.Step, 10)
	half := cmp.Or(n.Reach, min(3*n.Step, 60))
	if n.Lats == nil {
		n.Lats = &Range{n.round(max(n.Center.Lat-half, -90), math.Ceil), n.round(min(n.Center.Lat+half, 90), math.Floor)}
	}
	if n.Lons == nil {
		wide := min(half*4/3, 180)
		if sin := degree.Sin(float64(half)) / degree.Cos(float64(n.Center.Lat)); n.Kind.Family() == projection.Plane {
			if wide = 180; sin < 1 && half < 90 {
				wide = degrees(degree.Asin(sin))
			}
		}
		n.Lons = &Range{n.round(n.Center.Lon-wide, math.Ceil), n.round(n.Center.Lon+wide, math.Floor)}
	}
	n.Lats = &Range{min(n.Lats.From, n.Lats.To), max(n.Lats.From, n.Lats.To)}
	if n.Lons.To < n.Lons.From {
		n.Lons = &Range{n.Lons.From, n.Lons.To + 360}
	}
	if ((n.Lats.To-n.Lats.From)/n.Step+1)*((n.Lons.To-n.Lons.From)/n.Step+1) > mostPoints {
		return errors.New("the net would have over 200,000 points: give a greater step or a smaller range")
	}
	return nil
}

func (n *Net) round(x degrees, way func(float64) float64) degrees {
	return n.Step * degrees(way(math.Round(float64(x/n.Step)*1e9)/1e9))
}

func (n *Net) lines(r *Range) (lines []degrees) {
	for k := degrees(0); r.From+k*n.Step <= r.To+1e-9; k++ {
		lines = append(lines, degrees(math.Round(float64(r.From+k*n.Step)*36e10)/36e10))
	}
	return lines
}

// plane returns the size of the plane beside the tangent plane.
func (n *Net) plane() float64 {
	if n.BookPlane {
		return 0.5
	}
	return 1
}

// centimetres returns the length on paper of one unit of the tables, or 0 without a scale.
// On the book's plane the scale is the book's: the radius of the limit circle is true to its arc.
func (n *Net) centimetres() float64 {
	if n.Scale == 0 {
		return 0
	}
	radius := cmp.Or(n.Radius, defaultRadius)
	if n.BookPlane && n.Reach != 0 {
		const bookRadius = 15 * 7.407407 * degree.PerRadian // a degree is 15 geographical miles
		radius = cmp.Or(n.Radius, bookRadius) * float64(n.Reach) * degree.Radian / degree.Tan(float64(n.Reach)/2)
	}
	return radius * 1e5 / n.Scale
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

// ParseRadius reads the Earth's radius in kilometres.
func ParseRadius(text string) (float64, error) {
	radius, ok := notation.Plain(strings.TrimSpace(strings.TrimSuffix(text, "km")), '.')
	if !ok || radius < 1 || radius > 1e6 {
		return 0, fmt.Errorf("%s is not a radius in kilometres, such as 6371", usertext.Quote(text))
	}
	return radius, nil
}
