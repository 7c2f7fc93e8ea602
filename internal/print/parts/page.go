package parts

import (
	"fmt"
	"math"

	"github.com/kurs-nav/kurs/mercator"
)

// Minute is a whole minute of latitude, north or south, counted from the equator.
type Minute int

// LastMinute is 89°59′, where the table ends.
const LastMinute Minute = 90*60 - 1

// slack, in rows, lets a latitude that misses a row by a rounding error count as on it.
const slack = 1e-6

func minutesFromEquator(lat mercator.Degrees) float64 { return math.Abs(float64(lat)) * 60 }

// MinuteOf returns the minute in which a latitude lies.
func MinuteOf(lat mercator.Degrees) Minute {
	return Minute(0).Plus(int(minutesFromEquator(lat) + slack))
}

// Plus moves towards the pole, or back, and stops at the table's ends.
func (m Minute) Plus(minutes int) Minute { return max(min(m+Minute(minutes), LastMinute), 0) }

func (m Minute) String() string { return fmt.Sprintf("%02d°%02d′", m/60, m%60) }

// Page is a window on the exact table from the equator to the pole.
type Page struct {
	Earths []*mercator.Earth
	Step   int // minutes between rows, a divisor of 90·60
	Length int // rows
}

// PageRow is a row of a page.
type PageRow struct {
	Row
	Minute Minute
	step   Minute
}

// Around returns the rows with a minute in their middle, or as near it as the table's ends allow.
func (p Page) Around(middle Minute) []PageRow {
	table := Table{Earths: p.Earths, To: 90, Step: mercator.Degrees(p.Step) / 60}
	partsOf := func(row int) []mercator.Minutes {
		parts, _ := table.partsOf(row) // the exact formula fails only at the pole, where there is no row
		return parts
	}
	total := int(LastMinute)/p.Step + 1
	first := max(min(int(middle)/p.Step-p.Length/2, total-p.Length), 0)
	var previous []mercator.Minutes
	if first > 0 {
		previous = partsOf(first - 1)
	}
	var rows []PageRow
	for i := first; i < min(first+p.Length, total); i++ {
		row := Row{lat: table.lat(i), parts: partsOf(i), previous: previous}
		rows = append(rows, PageRow{Row: row, Minute: Minute(i * p.Step), step: Minute(p.Step)})
		previous = row.parts
	}
	return rows
}

// Covers reports whether a minute lies on the row, or between it and the next.
func (r PageRow) Covers(m Minute) bool { return m >= r.Minute && m < r.Minute+r.step }

// IsReadFor reports whether a navigator reads the row for a latitude: it is that
// latitude's own, or one of the two to interpolate between.
func (r PageRow) IsReadFor(lat mercator.Degrees) bool {
	rowsAway := math.Abs(minutesFromEquator(lat)-float64(r.Minute)) / float64(r.step)
	return rowsAway < 1-slack
}

// Reading is what a leg takes from an earth's table, as it is printed. A figure that
// would need the parts of a pole is "".
type Reading struct{ From, To, Difference string }

// Read looks up the two latitudes of a leg.
func Read(earth *mercator.Earth, from, to mercator.Degrees) Reading {
	var r Reading
	first, errFirst := earth.Table().Parts(from)
	if errFirst == nil {
		r.From = figure(first)
	}
	second, errSecond := earth.Table().Parts(to)
	if errSecond == nil {
		r.To = figure(second)
	}
	if errFirst == nil && errSecond == nil {
		r.Difference = figure(second - first)
	}
	return r
}
