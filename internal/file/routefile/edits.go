package routefile

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file finds what someone has typed over in a table or a record that kurs wrote. What is given is sailed;
// what is worked out is not, so it gets a warning if it no longer follows.

// writtenRow is what kurs has written of a waypoint and the leg that arrives there.
type writtenRow struct {
	figures
	label string // of the waypoint
	eta   time.Time
	// movesLater says that the row has a stay or a departure that is sailed, so that a change of it moves all later etas.
	movesLater bool
}

// editCheck follows one voyage from waypoint to waypoint.
type editCheck struct {
	file     *File
	isTable  bool
	isBegun  bool
	above    writtenRow
	position *notation.Position // of the row above; nil if it is not known
	speed    notation.Knots     // that holds until a row gives another
	etas     etaCheck
}

// take checks the next waypoint, which is nil if it has neither a position nor a leg.
func (c *editCheck) take(w *voyage.Waypoint, row writtenRow, line int, m model.Model) {
	var misfits []quantity
	solver, err := c.file.models.Solver(m)
	if w != nil && err == nil {
		c.speed = cmp.Or(w.Speed, row.knots(), c.speed)
		w = c.placed(w, &row, solver)
	}
	if w != nil && err == nil && c.position != nil {
		leg := c.legTo(w, &row)
		leg.solver, leg.namesSolver = solver, m.Earth != "" && m.Method != ""
		misfits = leg.allMisfits(&row.figures)
	}
	etaMisfit := c.etaMisfit(&row)
	hasOtherSpeed := onlyTimes(misfits) && row.vouchesForHours(etaMisfit)
	switch {
	case hasOtherSpeed && !etaMisfit.fits():
		c.file.reportEdit(finding.Notef(finding.Unread, "the hours and the sog are worked out anew, from the speed as it now stands").At(line))
	case !hasOtherSpeed && len(misfits) > 0:
		c.file.reportEdit(c.warningOf(misfits, &row).At(line))
	}
	if !hasOtherSpeed && slices.Contains(misfits, qHours) || slices.Contains(misfits, qRun) { // then they say nothing of the eta
		etaMisfit = lateness(noFigure)
	}
	c.doubtETA(c.etas.take(etaMisfit, line, c.above.movesLater))
	if !c.isBegun {
		row.of[qStay] = noFigure // it lies before the departure
	}
	c.above, c.position, c.isBegun = row, nil, true
	if w != nil {
		c.position = new(w.Position)
	}
}

// finish says what only the end of the voyage shows.
func (c *editCheck) finish() { c.doubtETA(c.etas.doubted) }

// knots returns the speed that is written, also where it was found from a time to be met, or 0.
func (row *writtenRow) knots() notation.Knots {
	if speed := row.of[qSpeed].value; speed > 0 {
		return notation.Knots(speed)
	}
	return 0
}

// placed returns a waypoint with its position, or nil. What may give a reckoned leg is taken out of its row.
func (c *editCheck) placed(w *voyage.Waypoint, row *writtenRow, solver *loxodrome.Solver) *voyage.Waypoint {
	if w.By == nil {
		return w
	}
	for _, q := range [...]quantity{qCourse, qDist, qDLat, qDLon, qHours, qCompass} {
		row.of[q] = noFigure
	}
	if c.position == nil {
		return nil
	}
	p, err := voyage.Solve(voyage.Voyage{Waypoints: []voyage.Waypoint{{Position: *c.position, Speed: c.speed}, *w}, Departure: c.above.eta}, solver)
	if err != nil { // it comes again when the voyage is solved
		return nil
	}
	return &p.Waypoints[1]
}

// unknownYears is how long ago a plan without times may have been written: the life of a magnetic model.
const unknownYears = 5

func (c *editCheck) legTo(w *voyage.Waypoint, row *writtenRow) *writtenLeg {
	l := &writtenLeg{end: *w, day: c.above.eta}
	if l.day.IsZero() {
		l.day, l.in[inYears].slack = time.Now(), unknownYears
	}
	rounded := func(x notation.Degrees) figure { return figure{float64(x), row.givenSlack} }
	l.in[inLat], l.in[inLon] = rounded(w.Lat), rounded(w.Lon)
	l.in[inStartLat], l.in[inStartLon] = rounded(c.position.Lat), rounded(c.position.Lon)
	given := w.Conditions()
	l.in[inSpeed] = figure{float64(c.speed), row.of[qSpeed].slack}
	l.in[inSet] = figure{float64(given.Current.Direction), row.of[qSet].slack}
	l.in[inDrift] = figure{float64(given.Current.Speed), row.of[qDrift].slack}
	l.in[inLeeway] = figure{float64(given.Leeway.Angle), row.of[qLeeway].slack}
	l.in[inWind] = figure{float64(given.Leeway.Wind), row.of[qWind].slack}
	l.in[inDev] = figure{float64(given.Deviation.Angle), row.of[qDev].slack}
	// What has been rounded to nothing still has its direction.
	if !given.HasCurrent() && row.of[qSet].value >= 0 {
		l.in[inSet].value = row.of[qSet].value
	}
	if !given.HasLeeway() && row.of[qWind].value >= 0 {
		l.in[inWind].value = row.of[qWind].value
	}
	l.in[inRunBefore], l.in[inToGoBefore] = c.before(qRun, row), c.before(qToGo, row)
	for _, q := range [...]quantity{qRun, qToGo} {
		if !c.above.of[q].isWritten() { // so there is nothing to count on from
			row.of[q].slack = 0
		}
	}
	return l
}

// before returns a figure of the row above. It may be rounded as far as this row, though its own does not show it.
func (c *editCheck) before(q quantity, row *writtenRow) figure {
	f := c.above.of[q]
	if f.isWritten() {
		f.slack = max(f.slack, row.givenSlack)
	}
	return f
}

// onlyTimes reports whether some figures misfit, and only those that another speed in still water would change.
func onlyTimes(misfits []quantity) bool {
	return len(misfits) > 0 && !slices.ContainsFunc(misfits, func(q quantity) bool { return q != qHours && q != qSOG })
}

// vouchesForHours reports whether another figure still fits a row's hours, so that it is the speed that has been typed over.
func (row *writtenRow) vouchesForHours(eta lateness) bool {
	if sog := row.of[qSOG]; sog.isWritten() {
		return !math.IsNaN(sog.value*row.of[qHours].value*row.of[qDist].value) && !row.missesDistance(sog)
	}
	return eta.fits()
}

// warningOf names a row's figures that do not follow, and says how the first of them would be sailed.
func (c *editCheck) warningOf(misfits []quantity, row *writtenRow) finding.Finding {
	var names []string
	for _, q := range misfits {
		name := quantityKeys[q]
		if x := row.of[q].value; !math.IsNaN(x) {
			name += " " + string(notation.AppendRounded(nil, x, 2))
		}
		names = append(names, name)
	}
	advice := "the positions win"
	switch first := misfits[0]; {
	case first == qVariation:
		advice = "a variation of your own goes under var"
	case len(misfits) == 1 && (first == qHours || first == qSOG):
		advice = "the speed wins, and a time to be met goes under due"
	case c.isTable && (slices.Contains(misfits, qCompass) || slices.Contains(misfits, qHeading)):
		advice += "; to reckon a row from its compass, speed and hours, empty its lat, lon, course, dist, dlat and dlon"
	}
	if hasTurned := slices.Contains(misfits, qHeading); hasTurned && row.of[qDev].isWritten() {
		advice += "; the deviation is still that of the old heading, and --card gives one for each"
	}
	return finding.Warnf(finding.Unread, "on the leg to %s, what does not follow from the rest is worked out anew: %s; %s",
		usertext.Quote(row.label), strings.Join(names, ", "), advice)
}

// maxEdits is how many of a file's edits are reported one by one.
const maxEdits = 5

func (f *File) reportEdit(edit finding.Finding) {
	f.edits++
	switch {
	case f.edits <= maxEdits:
		f.Findings.Add(edit)
	case edit.Severity == finding.Warning && !f.hasMoreEdits:
		f.hasMoreEdits = true
		f.Findings.Add(finding.Warnf(finding.Unread, "from here on, more figures do not follow from their legs, and are worked out anew").At(edit.Line))
	}
}

// lateness is by how many hours an eta differs from what the row above leads to. It is NaN if that is not known.
type lateness figure

func (l lateness) fits() bool { return math.Abs(l.value) <= l.slack }

func (c *editCheck) etaMisfit(row *writtenRow) lateness {
	stay, hours := c.before(qStay, row), row.of[qHours]
	if c.above.eta.IsZero() || row.eta.IsZero() || !(row.of[qDist].value > 0) {
		return lateness(noFigure)
	}
	if !stay.isWritten() {
		stay.value = 0
	}
	const minute = 1.01 / 60
	return lateness{row.eta.Sub(c.above.eta).Hours() - stay.value - hours.value, minute + hours.slack + stay.slack}
}

// etaCheck tells an eta that was typed over from those that a changed stay has left behind.
type etaCheck struct {
	above float64 // the lateness of the row above
	// doubted is the line above, if either its eta or the stay before it has changed. The next row tells which.
	doubted int
}

// take returns the line whose eta is found to be typed over, or 0.
func (e *etaCheck) take(l lateness, line int, mayBeMoved bool) (typed int) {
	above, doubted := e.above, e.doubted
	e.above, e.doubted = l.value, 0
	switch {
	case math.IsNaN(l.value) || l.fits():
	case math.Abs(l.value+above) <= 2*l.slack: // this eta stands, and the one above has moved
		return doubted
	case mayBeMoved:
		e.doubted = line
	default:
		return line
	}
	return 0
}

// doubtETA warns of the eta in a line, unless that is 0.
func (c *editCheck) doubtETA(line int) {
	if line != 0 {
		c.file.reportEdit(finding.Warnf(finding.Unread, "an eta does not follow from the eta and the stay before it, and is worked out anew; "+
			"a time to be met goes under due, and a departure under time or etd").At(line))
	}
}
