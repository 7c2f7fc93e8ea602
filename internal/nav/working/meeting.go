package working

import (
	"fmt"
	"math"

	"github.com/kurs-nav/kurs/internal/nav/meeting"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// meetingWorker writes the steps of a meeting. The own ship has the number 1, and the target 2.
type meetingWorker struct {
	sheet
	meeting                          meeting.Meeting
	ownSpeed, targetSpeed, timeTaken string // symbols
}

// OfMeeting works a meeting by the triangle of speeds, and proves it by sailing both ships there.
func OfMeeting(m meeting.Meeting, t Tradition) Working {
	names := t.clockNames()
	w := meetingWorker{sheet: newSheet(t), meeting: m, ownSpeed: names.speed + "1", targetSpeed: names.speed + "2", timeTaken: names.time}
	if !m.Leg.HasCourse() {
		w.add(w.lang.Say("The ships are together already."), "", "")
		return w.Working
	}
	w.Columns = w.givens()
	plane, exists := m.Triangle()
	if exists {
		w.triangle(plane)
	}
	if !exists || hoursFigure(plane.Hours) != hoursFigure(m.Hours) {
		w.add(w.lang.Say("%s on the rhumb lines, by trial", w.timeTaken), "", hoursFigure(m.Hours)+" h")
		w.Notes = append(w.Notes, w.lang.Say("The triangle takes the earth for flat, so the time is varied until both ships arrive together."))
	}
	w.proof()
	return w.Working
}

func (w *meetingWorker) givens() [][]Entry {
	m, t := w.meeting, w.tradition
	entry := func(name, value string) Entry { return Entry{name, t.Figures(value)} }
	return [][]Entry{{
		entry(t.FixNames().Bearing, notation.FormatCourse(m.Sight.Course)), entry(t.FixNames().Range, t.Distance(m.Sight.Distance)),
	}, {
		entry(w.ownSpeed, speedFigure(m.Speed)+" kn"),
	}, {
		entry(w.targetSpeed, speedFigure(m.Target.Speed)+" kn"), entry(t.Names().Course+"2", notation.FormatCourse(m.Target.Course)),
	}}
}

func (w *meetingWorker) triangle(plane meeting.Triangle) {
	m, names, course := w.meeting, w.tradition.FixNames(), w.tradition.Names().Course
	bearing, speed, targetSpeed := notation.FormatCourse(m.Sight.Course), speedFigure(m.Speed), speedFigure(m.Target.Speed)
	aspect, lead := signedAngle(plane.Aspect), signedAngle(plane.Lead)
	w.add("θ = "+course+"2 − "+names.Bearing, notation.FormatCourse(m.Target.Course)+" − "+bearing, tenths(plane.Aspect))
	w.add(fmt.Sprintf("δ = arcsin(%s·sin θ/%s)", w.targetSpeed, w.ownSpeed),
		fmt.Sprintf("arcsin(%s × sin %s / %s)", targetSpeed, aspect, speed), tenths(plane.Lead))
	w.add(course+"1 = "+names.Bearing+" + δ", bearing+" + "+lead, notation.FormatCourse(plane.Course))
	closing := w.lang.Say("closing speed")
	w.add(fmt.Sprintf("%s = %s·cos δ − %s·cos θ", closing, w.ownSpeed, w.targetSpeed),
		fmt.Sprintf("%s × cos %s − %s × cos %s", speed, lead, targetSpeed, aspect), speedFigure(plane.Closing)+" kn")
	w.add(w.timeTaken+" = "+names.Range+"/"+closing,
		figure(float64(m.Sight.Distance))+" / "+figure(float64(plane.Closing)), hoursFigure(plane.Hours)+" h")
}

// proof runs the target on, and shows that the own ship takes as long to get there.
func (w *meetingWorker) proof() {
	m, t := w.meeting, w.tradition
	dist := t.Names().Dist
	w.add(dist+"2 = "+w.targetSpeed+"·"+w.timeTaken, speedFigure(m.Target.Speed)+" × "+hoursFigure(m.Hours), t.Distance(m.TargetLeg.Distance))
	w.add(w.lang.Say("The target's position after that run"), "", notation.FormatPosition(m.Leg.To))
	w.add(w.lang.Say("The rhumb line to it"), "", notation.FormatCourse(m.Leg.Course)+" "+t.Distance(m.Leg.Distance))
	w.add(w.timeTaken+" = "+dist+"1/"+w.ownSpeed, figure(float64(m.Leg.Distance))+" / "+speedFigure(m.Speed),
		hoursFigure(m.Hours)+" h = "+notation.FormatDuration(m.Duration()))
}

func hoursFigure(hours float64) string { return notation.Fixed(hours, 2) }

func speedFigure(speed loxodrome.Knots) string { return notation.Fixed(speed, 2) }

// signedAngle writes an angle for a formula, in brackets if it is negative.
func signedAngle(angle loxodrome.Degrees) string {
	if math.Round(10*float64(angle)) < 0 {
		return "(" + tenths(angle) + ")"
	}
	return tenths(angle)
}
