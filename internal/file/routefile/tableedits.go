package routefile

import (
	"math"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file finds what someone has typed over in a table that kurs wrote: it no longer fits the cells beside it.

// figure is a number as far as a spreadsheet may have rounded it. It is NaN for a cell without one.
type figure struct{ value, slack float64 }

func figureIn(row *tablein.Row, f *tablein.Field) figure {
	text := strings.Replace(row.Text(f), ",", ".", 1)
	value, isNumber := notation.Plain(text, '.')
	if !isNumber {
		return figure{math.NaN(), 0}
	}
	decimals := 2 // a whole number is exact, or else typed
	if _, fraction, has := strings.Cut(text, "."); has {
		decimals = min(len(fraction), 6)
	}
	return figure{value, 0.51 * math.Pow10(-decimals)}
}

// hasFoundSpeed reports whether a row's speed is still the one that kurs found from a time to be met.
func hasFoundSpeed(row *tablein.Row) bool {
	if !strings.EqualFold(row.Text(speedFoundField), "true") {
		return false
	}
	speed, hours, miles := figureIn(row, speedField), figureIn(row, hoursField), figureIn(row, columns.Dist)
	if row.Has(driftField) {
		return !isSpeedTypedInCurrent(row, speed, hours, miles)
	}
	slack := speed.slack*hours.value + hours.slack*speed.value + miles.slack
	isTyped := math.Abs(speed.value*hours.value-miles.value) > slack
	return !isTyped
}

// isSpeedTypedInCurrent reports whether a row's speed no longer makes its distance in its hours. It cannot tell on a great circle.
func isSpeedTypedInCurrent(row *tablein.Row, speed, hours, miles figure) bool {
	course, set, drift := figureIn(row, columns.Course), figureIn(row, setField), figureIn(row, driftField)
	ground := steering.Vector{Direction: notation.Degrees(course.value), Speed: notation.Knots(miles.value / hours.value)}
	water := steering.ToKeep(ground, steering.Vector{Direction: notation.Degrees(set.value), Speed: notation.Knots(drift.value)}).Water
	const roundedKnots = 0.02
	slack := roundedKnots + speed.slack + (miles.slack+hours.slack*float64(ground.Speed))/hours.value
	return row.Text(sailingField) != voyage.GreatCircle.String() && math.Abs(float64(water.Speed)-speed.value) > slack
}

// writtenTimes is what a row's cells say of the ship's progress.
type writtenTimes struct {
	eta       time.Time
	run, stay figure
	readsStay bool    // so a change of the stay is sailed
	misfit    float64 // by how many hours the eta differs from what the row above leads to
	// doubted is the row's line if either its eta or the stay above has changed. The next row tells which.
	doubted int
}

func writtenETA(row *tablein.Row) time.Time {
	if !row.Has(etaField) {
		return time.Time{}
	}
	eta, err := time.Parse(time.RFC3339, row.Text(etaField))
	if err == nil {
		return eta
	}
	if eta, err = row.Time(etaField, tablein.Clock{Zone: time.UTC}); err != nil {
		row.Doubt(finding.Unread, "%v; kurs works out the eta anew, and a time to be met goes under due", err)
	}
	return eta
}

// checkETA speaks up if an eta that kurs worked out has been changed, since that is not sailed.
func (t *voyageTable) checkETA(row *tablein.Row, isStart bool) {
	above, here := t.times.written, writtenTimes{eta: writtenETA(row), run: figureIn(row, runField)}
	if !isStart && row.Has(stayField) {
		here.stay, here.readsStay = figureIn(row, stayField), !row.Has(etdField)
	}
	hours, miles := figureIn(row, hoursField), figureIn(row, columns.Dist)
	isParted := math.Abs(above.run.value+miles.value-here.run.value) > above.run.slack+miles.slack+here.run.slack // a row is gone
	slack := 1.01/60 + hours.slack + above.stay.slack
	if !above.eta.IsZero() && !here.eta.IsZero() && miles.value > 0 && !isParted {
		here.misfit = here.eta.Sub(above.eta).Hours() - above.stay.value - hours.value
	}
	switch {
	case !(math.Abs(here.misfit) > slack):
	case math.Abs(here.misfit+above.misfit) <= 2*slack: // this eta stands, and the one above has moved
		t.doubtETA(above.doubted)
	case above.readsStay:
		here.doubted = row.Line
	default:
		t.doubtETA(row.Line)
	}
	t.times.written = here
}

// doubtETA warns of the eta in a line, unless that is 0.
func (t *voyageTable) doubtETA(line int) {
	if line != 0 {
		t.table.Doubt(line, finding.Unread, "the eta does not follow from the eta and the stay above, and is worked out anew; "+
			"a time to be met goes under due, and a departure under time or etd")
	}
}
