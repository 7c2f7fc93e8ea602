package routefile

import (
	"math"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file hands a record that kurs wrote to the check for edits.

// recordedStop is what is written of a waypoint of a record.
type recordedStop struct {
	cells []cell
	eta   time.Time
}

// figureMember reads a member into a list of cells if it is a figure, and into a text unless that is nil.
func (s *stream) figureMember(key string, into *string, cells *[]cell) error {
	q, isFigure := quantityOf(key)
	return s.value(visitor{scalar: func(text string) {
		if into != nil {
			*into = text
		}
		if isFigure && len(*cells) < int(quantities) {
			*cells = appendCell(*cells, q, text)
		}
	}})
}

// recordedETA reads an eta that is worked out anew.
func (s *stream) recordedETA(text string) time.Time {
	if text == "" {
		return time.Time{}
	}
	eta, err := notation.ParseTime(text, time.UTC)
	if err != nil {
		s.reportEdit(finding.Warnf(finding.Unread, "%v; kurs works out the eta anew, and a time to be met goes under due", err).At(s.line()))
	}
	return eta
}

// checkEdits checks a record whose waypoints have their legs.
func (s *stream) checkEdits(r *voyageRecord) {
	if r.legs == nil {
		return
	}
	check, sums, editsBefore := editCheck{file: s.File}, legSums{}, s.edits
	for i := range r.Waypoints {
		w, cells := &r.Waypoints[i], r.stops[i].cells
		if i > 0 {
			cells = slices.Concat(cells, r.legs[i-1].cells)
		}
		row := writtenRow{figures: figuresOf(cells), label: w.Label(i), eta: r.stops[i].eta, movesLater: i == 0 || w.Stay != 0}
		check.take(w, row, int(w.Line), r.Model)
		if i > 0 {
			sums.add(&row.figures, i == len(r.legs))
		}
	}
	check.finish()
	if s.edits > editsBefore { // the totals follow from what has been reported
		return
	}
	for _, total := range r.totals {
		if sum := sums[total.quantity]; math.Abs(total.value-sum.value) > sum.slack+slacks[total.decimals]+total.quantity.negligible() {
			s.reportEdit(finding.Warnf(finding.Unread, "the voyage's %s is not the sum over its legs, and is worked out anew", quantityKeys[total.quantity]).At(s.line()))
		}
	}
}

// legSums are the sums of a voyage's dist, saving and hours. They are NaN where a leg does not tell its share.
type legSums [quantities]figure

func (sums *legSums) add(leg *figures, isLast bool) {
	add := func(q quantity, f figure) { sums[q] = figure{sums[q].value + f.value, sums[q].slack + f.slack} }
	add(qDist, leg.of[qDist])
	add(qHours, leg.of[qHours])
	if leg.of[qSaving].isWritten() {
		add(qSaving, leg.of[qSaving])
	}
	if leg.of[qStay].isWritten() && !isLast {
		add(qHours, leg.of[qStay])
	}
	if leg.of[qDist].value == 0 { // she may lie there until a time
		add(qHours, noFigure)
	}
}
