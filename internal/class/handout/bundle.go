// Package handout prints what a class needs: sheets of exercises, their key, a
// blank answer sheet, and the report on the answers.
package handout

import (
	"fmt"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/roster"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// The lines of room for an exercise's working.
const (
	FittingRoom = -1 // as many as the working needs
	MaxRoom     = 36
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
	// Room is how many lines are left for the working of each exercise.
	Room int
}

// NewBundle sets a sheet for each student of a class.
func NewBundle(set exercise.Set, t working.Tradition, class roster.Roster) (*Bundle, error) {
	b := &Bundle{Set: set, Tradition: t}
	for _, student := range class.Students {
		exercises, err := set.Sheet(student.Sheet)
		if err == nil && set.HasOptions {
			err = marking.Offer(exercises, set.Seed, student.Sheet)
		}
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

// points returns what a sheet can earn: one for each answer that is asked.
func (b *Bundle) points(s Sheet) (points int) {
	if b.HasOptions {
		return len(s.Exercises)
	}
	for _, e := range s.Exercises {
		points += len(e.Labels(b.Tradition))
	}
	return points
}

// room returns the lines that are left for an exercise's working.
func (b *Bundle) room(e *exercise.Exercise) int {
	const least, stepsPerLine = 5, 1.5 // with the least, the six problems fill a page
	switch {
	case b.Room != FittingRoom:
		return b.Room
	case e.Task == nil:
		return least
	}
	worked := e.Task.Working(b.Tradition)
	lines := int(float64(len(worked.Steps)) / stepsPerLine)
	for _, table := range worked.Tables {
		lines += len(table)
	}
	return min(max(lines, least), MaxRoom)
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
