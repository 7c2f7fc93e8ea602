// Package handout prints what a class needs: sheets of exercises, their key, a
// blank answer sheet, and the report on the answers.
package handout

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/roster"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Sheet is one student's exercises.
type Sheet struct {
	Number    int
	Student   string
	Exercises []exercise.Exercise
}

// Bundle is the sheets of a class.
type Bundle struct {
	exercise.Set
	Tradition working.Tradition
	Sheets    []Sheet
	// IsTest keeps the seed off all but the key.
	IsTest bool
}

// NewBundle sets a sheet for each student of a class.
func NewBundle(set exercise.Set, t working.Tradition, class roster.Roster) (*Bundle, error) {
	b := &Bundle{Set: set, Tradition: t}
	for _, student := range class.Students {
		exercises, err := set.Sheet(student.Sheet)
		if err != nil {
			return nil, err
		}
		b.Sheets = append(b.Sheets, Sheet{Number: student.Sheet, Student: student.Name, Exercises: exercises})
	}
	return b, nil
}

func (b *Bundle) language() phrase.Language { return b.Tradition.Language() }

func (b *Bundle) title(s Sheet) string {
	return b.language().Say("The sailings · sheet %d", s.Number)
}

func (b *Bundle) keyTitle(s Sheet) string {
	return b.language().Say("Key to sheet %d", s.Number)
}

// instructions say by which method the exercises are to be worked, and how finely.
func (b *Bundle) instructions() string {
	l := b.language()
	earth := b.Solver.Earth().Title()
	if b.Solver.Earth().Flattening() == 0 {
		earth = l.Say("the sphere")
	}
	var text string
	switch b.Solver.Method() {
	case loxodrome.Table:
		text = l.Say("Use Mercator sailing, with the meridional parts for %s below.", earth)
	case loxodrome.Exact:
		text = l.Say("Work the exact loxodrome, with the meridional parts and meridian arcs for %s below.", earth)
	case loxodrome.MidLatitude:
		text = l.Say("Use mid-latitude sailing.")
	}
	onSheet := b.Problems[:min(len(b.Problems), b.Count)]
	if slices.Contains(onSheet, loxodrome.GivenDLonDistance.Number()) {
		text += " " + l.Say("Narrow any trials to 10′.")
	}
	text = strings.TrimSpace(b.Exam.Notice(l) + " " + text)
	return text + " " + l.Say("Give courses to 0.1°, distances to 0.1 %s and positions to 0.1′.", b.Tradition.Names().Mile)
}

// Command returns the command that sets the same exercises again.
func (b *Bundle) Command() string {
	command := "kurs exercise new " + b.Flags()
	if b.Tradition != b.Exam.Tradition {
		command += " --notation " + b.Tradition.String()
	}
	if b.IsTest {
		command += " --test"
	}
	return command
}

// keyFooter returns the command that prints a sheet again.
func (b *Bundle) keyFooter(s Sheet) string { return fmt.Sprint(b.Command(), " --only ", s.Number) }

// sheetFooter is [Bundle.keyFooter], or empty for a test, since the command leads to the key.
func (b *Bundle) sheetFooter(s Sheet) string {
	if b.IsTest {
		return ""
	}
	return b.keyFooter(s)
}
