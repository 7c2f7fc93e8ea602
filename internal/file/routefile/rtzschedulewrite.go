package routefile

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file writes the schedules of RTZ. Those that still hold are written as they were read. After a
// change, what was typed follows its waypoint or its leg, and what was calculated is found anew or left out.

var (
	// rtzOfLeg are the attributes of a row that belong to the leg, and not to the waypoint.
	rtzOfLeg = strings.Fields("speed speedWindow windSpeed windDirection currentSpeed currentDirection rpm pitch " +
		"windLoss waveLoss totalLoss fuel relFuelSave absFuelSave absFuelSace")
	// rtzDerived are those that follow from a leg's length, course and speed.
	rtzDerived = rtzOfLeg[8:]
)

func (w *rtzWriter) putSchedules(root *node) {
	all := root.child("schedules")
	schedules := rtzSchedulesIn(all)
	for i, schedule := range schedules {
		rows, isUsed := w.document.schedules[i], i == w.document.used
		switch {
		case w.sameTrack && (w.sameTiming || !isUsed):
			w.putRowsAsRead(schedule.child("manual"), rows.manual)
			w.putRowsAsRead(schedule.child("calculated"), rows.calculated)
		case isUsed:
			w.putPlan(schedule, rows)
		default:
			w.putOtherSchedule(schedule, rows)
		}
	}
	if w.document.used >= 0 {
		return
	}
	id := 1
	for _, schedule := range schedules {
		other, _ := strconv.Atoi(schedule.get("id")) // 0 if it is no number
		id = max(id, other+1)
	}
	schedule := newNode("schedule", "id", strconv.Itoa(id))
	if w.putPlan(schedule, rtzSchedule{}); len(schedule.kids) > 0 {
		all = root.ensure("schedules")
		all.kids = slices.Insert(all.kids, 0, schedule)
	}
}

func (w *rtzWriter) putRowsAsRead(part *node, rows []rtzRow) {
	if part == nil || rows == nil {
		return
	}
	part.many = func(yield func(*node) bool) {
		for _, row := range rows {
			if !yield(w.conform(row.node.openAs("scheduleElement"))) {
				return
			}
		}
	}
}

// putRows gives a schedule a part with those rows that say anything, or else none.
func (w *rtzWriter) putRows(schedule *node, name string, rowAt func(int) *node) {
	rows := func(yield func(*node) bool) {
		for i := range w.ids {
			if row := rowAt(i); (len(row.attrs) > 1 || row.kids != nil) && !yield(w.conform(row)) {
				return
			}
		}
	}
	for range rows {
		schedule.ensure(name).many = rows
		return
	}
	if extensions := schedule.take(name).child("extensions"); extensions != nil {
		schedule.ensure("extensions").adopt(extensions)
	}
}

// movedRows returns a function that makes a waypoint's row of what the document has for it and for its leg.
func (w *rtzWriter) movedRows(rows []rtzRow) func(int) *node {
	byID := map[string]packed{}
	for _, row := range rows {
		byID[row.id] = row.node
	}
	delete(byID, "")
	return func(i int) *node {
		row, leg := byID[w.pointID(i)].openAs("scheduleElement"), byID[w.legID(i)].open()
		row.set("waypointId", w.ids[i])
		if i == 0 && !w.document.reversed && w.pointID(0) == w.document.firstID {
			return row
		}
		for _, attribute := range rtzOfLeg {
			row.put(attribute, leg.get(attribute))
		}
		for _, attribute := range rtzDerived {
			w.lost.addIf(row.has(attribute), "outdated "+attribute)
			row.unset(attribute)
		}
		return row
	}
}

// putOtherSchedule writes a schedule that is not sailed, for a track that has changed.
func (w *rtzWriter) putOtherSchedule(schedule *node, rows rtzSchedule) {
	w.lost.addIf(rows.calculated != nil, "the outdated calculations of other schedules")
	schedule.take("calculated")
	moved := w.movedRows(rows.manual)
	w.putRows(schedule, "manual", func(i int) *node {
		row := moved(i)
		if w.document.reversed {
			w.lost.addIf(row.has("eta") || row.has("etd"), "the times of other schedules, which were for the other way")
			row.unset("eta", "etd")
		}
		return row
	})
}

// putPlan writes the plan's own schedule. A speed that gives way to a time to be met is not typed, and so stands among the calculated.
func (w *rtzWriter) putPlan(schedule *node, rows rtzSchedule) {
	p := w.plan
	isCalculated := rows.calculated != nil
	for i := range p.Waypoints {
		isCalculated = isCalculated || !p.Recorded && !timeToMeet(p, i).IsZero()
	}
	typed, calculated := w.movedRows(rows.manual), w.movedRows(rows.calculated)
	w.putRows(schedule, "manual", func(i int) *node {
		row, point := typed(i), &p.Waypoints[i]
		etd := timeToLeave(p, i)
		if i == 0 && !p.DepartureFound {
			etd = p.Departure
		}
		row.put("etd", utcText(etd))
		row.put("eta", utcText(timeToMeet(p, i)))
		putStay(row, point.Stay)
		if i > 0 && isCalculated && point.SpeedYields && !p.Recorded {
			row.unset("speed")
		} else {
			putSpeed(row, p, i)
		}
		row.put("Note", usertext.CleanLines(point.Details().Note))
		return row
	})
	if !isCalculated {
		return
	}
	w.putRows(schedule, "calculated", func(i int) *node {
		row := calculated(i)
		eta, _ := p.ETA(i)
		etd, _ := p.ETD(i)
		if row.unset("eta", "Note"); i > 0 {
			row.put("eta", utcText(eta))
		}
		if row.put("etd", utcText(etd)); row.has("stay") {
			putStay(row, p.Wait(i))
		}
		putSpeed(row, p, i)
		return row
	})
}

func putSpeed(row *node, p *voyage.Plan, i int) {
	switch {
	case i == 0:
	case p.Speed(i-1) == 0:
		row.unset("speed")
	default:
		row.putNumber("speed", float64(p.Speed(i-1)))
	}
}

// putStay sets a stay unless the row has it already, be it a typed zero.
func putStay(row *node, stay time.Duration) {
	if old, err := parseStay(row.get("stay")); err != nil || old != stay {
		row.set("stay", formatStay(stay))
	}
}
