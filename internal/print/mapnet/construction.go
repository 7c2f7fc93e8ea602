package mapnet

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// This file has the book's table for drawing a stereographic net with compasses.
// δ is the centre's polar distance and β the arc radius of the limit circle. The
// formulas are for the book's plane; a centre in the south is mirrored. What does
// not exist, such as the radius of a straight line, is NaN or infinite.

// circle is a parallel or a meridian.
type circle struct {
	meridian bool
	at       degrees // the parallel's latitude, or the meridian's longitude from the central one
	radius   float64
	x, y     float64 // its centre, from the map's
	e        float64 // where a parallel cuts the central meridian
	beta     float64 // the circle about the map's centre that it is met with
	alpha    float64
	epsilon  float64
}

func (n *Net) delta() float64 { return 90 - math.Abs(float64(n.Center.Lat)) }

// side is -1 for a centre in the south.
func (n *Net) side() float64 { return math.Copysign(1, float64(n.Center.Lat)+0) }

func arcsine(x float64) float64 { return math.Asin(x) * degree.PerRadian }

// parallel has equations I to III and XL: α is counted from the end of the central
// meridian that is nearer the pole.
func (n *Net) parallel(lat degrees) circle {
	delta, beta, rho := n.delta(), float64(n.Reach), 90-n.side()*float64(lat)
	sum, s := degree.Cos(delta)+degree.Cos(rho), (delta+beta+rho)/2
	halfTangent := math.Sqrt(degree.Sin(s-delta) * degree.Sin(s-beta) / (degree.Sin(s) * degree.Sin(s-rho)))
	return circle{
		at: lat, beta: beta, radius: math.Abs(degree.Sin(rho) / sum), y: n.side() * degree.Sin(delta) / sum,
		e: n.side() * degree.Tan((delta-rho)/2), alpha: 2 * math.Atan(halfTangent) * degree.PerRadian, epsilon: math.NaN(),
	}
}

// meridian has equations XXIV, XXX and XXXIV. It meets the circle β at ε − α from
// the end of the central meridian that is nearer the pole, and at ε + α from the other.
func (n *Net) meridian(dlon degrees, beta float64) circle {
	sinDelta, cosDelta := degree.Sincos(n.delta())
	sin, cos := degree.Sincos(float64(dlon))
	return circle{
		meridian: true, at: dlon, beta: beta, radius: 1 / (sinDelta * sin), x: -cos / (sin * sinDelta), y: -n.side() * cosDelta / sinDelta,
		e: math.NaN(), alpha: degree.Atan2(cosDelta*sin, cos),
		epsilon: arcsine(sinDelta * sin / math.Hypot(cos, cosDelta*sin) / degree.Tan(beta)),
	}
}

// circles returns the meridians east of the central one, which those west of it mirror, and then the parallels.
func (n *Net) circles() (all []circle) {
	reach := min(max(n.Lons.To-n.Center.Lon, n.Center.Lon-n.Lons.From), 180-n.Step)
	for i, dlon := range n.lines(&Range{n.Step, reach}) {
		all = append(all, n.meridian(dlon, float64(n.Reach)))
		if i < len(n.Inner) {
			all = append(all, n.meridian(dlon, float64(n.Inner[i])))
		}
	}
	lats := slices.Concat(n.lines(n.Lats), n.Extra)
	slices.SortFunc(lats, func(a, b degrees) int { return int(math.Copysign(1, n.side()*float64(b-a))) })
	for _, lat := range lats {
		all = append(all, n.parallel(lat))
	}
	return all
}

func exists(x float64) bool { return math.Abs(x) < 1e12 }

// Construction returns the book's table: each line's radius and centre, and where
// it meets the limit circle, as an angle and as a chord of that circle.
func (n *Net) Construction() (Table, error) {
	if n.Kind != projection.Stereographic || n.Reach == 0 {
		return Table{}, errors.New("the construction table needs the stereographic net and a limit circle")
	}
	size, limit := 2*n.plane(), degree.Tan(float64(n.Reach)/2)
	chord := func(angle float64) float64 { return 2 * limit * degree.Sin(angle/2) }
	number := func(x float64) record.Value { return record.NumberIf(exists(x), x) }
	length := func(x float64) string { return ifExists(x, n.constructed(size*x)) }
	angle := func(x float64) string { return ifExists(x, notation.FormatDMS(degrees(x))) }
	t := Table{Columns: []string{
		"line", "plane", "lat", "dlon", "radius", "center_x", "center_y", "e", "beta", "beta_radius",
		"alpha", "alpha_chord", "epsilon", "epsilon_chord", "unit_cm",
	}}
	centres := [][]string{{"λ", "Radius", "Centre x", "Centre y"}}
	meridians := [][]string{{"λ", "β", "Its radius", "α", "Chord", "ε", "Chord"}}
	parallels := [][]string{{"Latitude", "ϱ", "e", "Centre d", "Radius r", "α", "Chord"}}
	for _, c := range n.circles() {
		betaRadius := degree.Tan(c.beta / 2)
		t.Rows = append(t.Rows, []record.Value{
			record.Text(map[bool]string{true: "meridian", false: "parallel"}[c.meridian]), n.planeName(),
			record.NumberIf(!c.meridian, c.at), record.NumberIf(c.meridian, c.at), number(size * c.radius),
			number(size * c.x), number(size * c.y), number(size * c.e), number(c.beta), number(size * betaRadius),
			number(c.alpha), number(size * chord(c.alpha)), number(c.epsilon), number(size * chord(c.epsilon)),
			record.NumberIf(n.Scale != 0, n.centimetres()),
		})
		if !c.meridian {
			parallels = append(parallels, []string{notation.FormatRound(c.at, "NS"), brief(90 - n.side()*float64(c.at)),
				length(c.e), length(c.y), length(c.radius), angle(c.alpha), length(chord(c.alpha))})
			continue
		}
		meridians = append(meridians, []string{brief(float64(c.at)), brief(c.beta), length(betaRadius),
			angle(c.alpha), length(chord(c.alpha)), angle(c.epsilon), length(chord(c.epsilon))})
		if c.beta == float64(n.Reach) {
			centres = append(centres, []string{brief(float64(c.at)), length(c.radius), length(c.x), length(c.y)})
		}
	}
	t.Text = slices.Concat(n.headingLines(), layout.Wrap(n.aboutLimit(size*limit, size*degree.Tan(n.delta()/2)), layout.Page),
		[]string{"", "Meridians, λ east of the central one; those west of it are their mirror images"}, layout.Grid("r", centres),
		[]string{"", "They meet the circle β at ε − α from the pole's end, and ε + α from the other"}, layout.Grid("r", meridians),
		[]string{"", "Parallels: e is where they cut the central meridian; α is from the pole's end"}, layout.Grid("r", parallels))
	return t, nil
}

// constructed writes a length of the construction.
func (n *Net) constructed(x float64) string {
	if n.InCentimetres {
		return n.length(x)
	}
	return notation.Fixed(x, 6)
}

func (n *Net) aboutLimit(radius, pole float64) string {
	unit := "Lengths for an Earth of radius 1 (--scale gives centimetres)"
	if n.InCentimetres {
		unit = n.unit()
	}
	return unit + ". The pole lies " + n.constructed(pole) + " from the centre. Chords are those of the limit circle, β = " +
		brief(float64(n.Reach)) + ", of radius " + n.constructed(radius) + "."
}

func ifExists(x float64, text string) string {
	if !exists(x) {
		return "—"
	}
	return text
}

// brief writes an angle without the minutes and seconds that are zero.
func brief(angle float64) string {
	return strings.TrimSuffix(strings.TrimSuffix(notation.FormatDMS(degrees(angle)), "00″"), "00′")
}
