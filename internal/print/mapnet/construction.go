package mapnet

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// construction returns the book's table: each line's radius and centre, and where
// it meets the limit circle, as an angle and as a chord of that circle.
func (n *Net) construction() Table {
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
			record.Text(c.kind()), n.planeName(),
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
	return t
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
