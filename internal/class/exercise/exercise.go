// Package exercise sets exercises on the six problems, and marks answers to them.
package exercise

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

type (
	degrees  = loxodrome.Degrees
	position = loxodrome.Position
)

// Exercise is a problem for a student.
type Exercise struct {
	Solver  *loxodrome.Solver
	Problem loxodrome.Problem
	Port    string // where the ship sails from, if that has a name
	Choose  string // east, west, north or south, where only one solution is asked for
	// Solutions are those that are asked for. There are none if the problem has none.
	Solutions []loxodrome.Leg
}

// nearPole is the latitude beyond which a solution of problem 6, a tight spiral,
// is accepted but not asked for.
const nearPole = 89

// solve fills in the solutions.
func (e *Exercise) solve() (err error) {
	if e.Solutions, err = e.Solver.Solve(e.Problem); err != nil || e.Choose == "" {
		return err
	}
	leg, err := voyage.Choose(e.Solutions, e.Choose)
	e.Solutions = []loxodrome.Leg{leg}
	return err
}

// required returns how many solutions a full answer has.
func (e *Exercise) required() int {
	return max(len(slices.DeleteFunc(slices.Clone(e.Solutions), spirals)), 1)
}

func spirals(leg loxodrome.Leg) bool { return math.Abs(float64(leg.To.Lat)) > nearPole }

// Question is one thing that an exercise asks for.
type Question int

// The questions.
const (
	AskCourse Question = iota
	AskDist
	AskLat
	AskLon
)

// Questions returns the two things that the exercise asks for.
func (e *Exercise) Questions() [2]Question {
	return [...][2]Question{
		1: {AskLat, AskLon}, 2: {AskDist, AskLon}, 3: {AskCourse, AskLon}, 4: {AskCourse, AskDist}, 5: {AskDist, AskLat}, 6: {AskCourse, AskLat},
	}[e.Problem.Given.Number()]
}

// Label names a question.
func (q Question) Label(t working.Tradition) string {
	return [...]string{t.Say("Course", "Kurs"), t.Say("Distance", "Distanz"), t.Say("Latitude", "Breite"), t.Say("Longitude", "Länge")}[q]
}

// Of writes a leg's answer to the question.
func (q Question) Of(leg loxodrome.Leg, t working.Tradition) string {
	return t.Figures([...]string{
		notation.Course.Format(leg), t.Distance(leg.Distance), notation.FormatLat(leg.To.Lat), notation.FormatLon(leg.To.Lon),
	}[q])
}

// Answer writes the right answer.
func (e *Exercise) Answer(t working.Tradition) string {
	if e.Solutions == nil {
		return t.Say("no solution", "keine Lösung")
	}
	var answers []string
	for _, leg := range e.Solutions {
		if q := e.Questions(); !spirals(leg) || len(e.Solutions) == 1 {
			answers = append(answers, q[0].Of(leg, t)+"  "+q[1].Of(leg, t))
		}
	}
	return strings.Join(answers, t.Say("  or  ", "  oder  "))
}

// Text words the exercise as a textbook would.
func (e *Exercise) Text(t working.Tradition) string {
	p := e.Problem
	from := notation.FormatPosition(p.From)
	text := fmt.Sprintf(t.Say("A ship in %s ", "Ein Schiff auf %s "), from)
	if e.Port != "" {
		text = fmt.Sprintf(t.Say("A ship leaves {port} (%s) and ", "Ein Schiff verlässt {port} (%s) und "), from)
	}
	story := [...]string{
		1: t.Say("steers {course} for {dist}. Find the position reached.", "läuft {dist} auf {course}. Gesucht ist der Bestimmungsort."),
		2: t.Say("steers {course} until her latitude has changed by {dlat}. Find the distance run and the longitude reached.",
			"steuert {course}, bis sich die Breite um {dlat} geändert hat. Gesucht sind die Distanz und die erreichte Länge."),
		3: t.Say("runs {dist} on one {way}course, which changes her latitude by {dlat}. Find the course and the longitude reached.",
			"läuft {dist} auf gleichbleibendem {way}Kurs; die Breite ändert sich um {dlat}. Gesucht sind der Kurs und die erreichte Länge."),
		4: t.Say("is bound for {to}. Find the rhumb-line course and the distance.", "soll nach {to} laufen. Gesucht sind der loxodromische Kurs und die Distanz."),
		5: t.Say("steers {course} until her longitude has changed by {dlon}. Find the distance run and the latitude reached.",
			"steuert {course}, bis sich die Länge um {dlon} geändert hat. Gesucht sind die Distanz und die erreichte Breite."),
		6: t.Say("runs {dist} on one {way}course, which changes her longitude by {dlon}. Find the course and the latitude reached.",
			"läuft {dist} auf gleichbleibendem {way}Kurs; die Länge ändert sich um {dlon}. Gesucht sind der Kurs und die erreichte Breite."),
	}[p.Given.Number()]
	if e.required() > 1 {
		story += t.Say(" Give every solution.", " Alle Lösungen sind anzugeben.")
	}
	way := map[string]string{
		"east": t.Say("easterly ", "östlichem "), "west": t.Say("westerly ", "westlichem "),
		"north": t.Say("northerly ", "nördlichem "), "south": t.Say("southerly ", "südlichem "),
	}[e.Choose]
	course := notation.FormatCourse(p.Course)
	text = strings.NewReplacer("{course}", t.Say(course+" T", "rwK "+course), "{dist}", t.Distance(p.Distance), "{way}", way,
		"{dlat}", notation.FormatDLat(p.DLat), "{dlon}", notation.FormatDLon(p.DLon), "{to}", notation.FormatPosition(p.To)).Replace(text + story)
	return strings.Replace(t.Figures(text), "{port}", e.Port, 1)
}
