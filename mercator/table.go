package mercator

import (
	"math"
	"sort"

	"github.com/kurs-nav/kurs/internal/numeric/meridian"
)

const (
	tableRows = 90 * 60 // one for each minute up to 89°59′
	lastRead  = 89 * 60 // past this row the formula takes over
)

// Table is the table of meridional parts of one earth, with a row for each
// minute of latitude up to 89°59′.
//
// Between rows it is read by cubic Hermite interpolation with the known slope,
// which is smooth across rows; in the last degree the formula takes over. A
// reading lies within 1e-8′ of [Earth.Parts] up to 85°, and 5e-6′ beyond.
type Table struct {
	rows     [tableRows]row
	meridian *meridian.Ellipse
}

// row holds the cubic from one minute to the next:
// parts + t·(slope + t·(square + t·cube)) for t in [0, 1].
type row struct{ parts, slope, square, cube float64 }

// Table returns the earth's table, which is generated on first use.
func (e *Earth) Table() *Table { return e.table() }

func newTable(m *meridian.Ellipse) *Table {
	t := &Table{meridian: m}
	for i := range t.rows {
		lat := float64(i) / 60
		_, parts := m.Span(0, lat, lat)
		t.rows[i] = row{parts: 60 * parts, slope: m.Slope(lat)}
	}
	for i := range tableRows - 1 {
		r, next := &t.rows[i], &t.rows[i+1]
		rise := next.parts - r.parts
		r.square = 3*rise - 2*r.slope - next.slope
		r.cube = r.slope + next.slope - 2*rise
	}
	return t
}

// mean returns the cubic's mean slope between a and b: its divided difference.
func (r *row) mean(a, b float64) float64 {
	return r.slope + r.square*(a+b) + r.cube*(a*a+a*b+b*b)
}

// Parts reads the parts of a latitude in (-90, 90) from the table.
func (t *Table) Parts(lat Degrees) (Minutes, error) {
	if !offPole(lat) {
		return 0, noParts(lat)
	}
	return Minutes(t.read(float64(lat))), nil
}

func (t *Table) read(lat float64) float64 {
	minutes := math.Abs(lat) * 60
	i := int(minutes)
	r, part := &t.rows[min(i, tableRows-1)], minutes-float64(i)
	if i >= lastRead && (part > 0 || i == tableRows) {
		_, parts := t.meridian.Span(0, lat, lat)
		return 60 * parts
	}
	return math.Copysign(r.parts+part*r.mean(0, part), lat)
}

// Latitude reads the table backwards: it returns the latitude at which
// [Table.Parts] gives the finite parts, to within 1e-13°.
func (t *Table) Latitude(parts Minutes) (Degrees, error) {
	if !finite(float64(parts)) {
		return sphere.Latitude(parts)
	}
	want := math.Abs(float64(parts))
	if want >= t.rows[lastRead].parts {
		return Degrees(t.meridian.AfterParts(0, float64(parts)/60)), nil
	}
	i := sort.Search(lastRead, func(i int) bool { return t.rows[i+1].parts > want })
	r := &t.rows[i]
	rest := want - r.parts
	part := rest / r.slope
	for range 3 {
		part -= (part*r.mean(0, part) - rest) / r.mean(part, part)
	}
	return Degrees(math.Copysign((float64(i)+part)/60, float64(parts))), nil
}

// Stretch returns ΔM/Δφ between two latitudes in (-90, 90): the parts in a
// minute of latitude, on average. It is the slope of the table where the two are
// equal, and keeps its precision however close they are: the relative error is
// below 1e-8 up to 85°, and 3e-7 beyond.
func (t *Table) Stretch(lat1, lat2 Degrees) (float64, error) {
	if !offPole(lat1) {
		return 0, noParts(lat1)
	}
	if !offPole(lat2) {
		return 0, noParts(lat2)
	}
	a, b := float64(lat1), float64(lat2)
	if math.Abs(b-a) >= 1.0/60 {
		return (t.read(b) - t.read(a)) / (60 * (b - a)), nil
	}
	return t.closeStretch(a, b), nil
}

// closeStretch is Stretch for latitudes less than a row apart.
func (t *Table) closeStretch(lat1, lat2 float64) float64 {
	lo, hi := 60*min(math.Abs(lat1), math.Abs(lat2)), 60*max(math.Abs(lat1), math.Abs(lat2))
	switch {
	case hi > lastRead && lo == hi:
		return t.meridian.Slope(lat1)
	case hi > lastRead:
		_, parts := t.meridian.Span(lat1, lat2, lat2-lat1)
		return parts / (lat2 - lat1)
	case lat1*lat2 < 0:
		return (lo*t.rows[0].mean(0, lo) + hi*t.rows[0].mean(0, hi)) / (lo + hi)
	}
	i := int(lo)
	lo, hi = lo-float64(i), hi-float64(i)
	if hi <= 1 {
		return t.rows[i].mean(lo, hi)
	}
	return ((1-lo)*t.rows[i].mean(lo, 1) + (hi-1)*t.rows[i+1].mean(0, hi-1)) / (hi - lo)
}
