// Package roster says who is in a class, and which sheet each student gets.
package roster

import (
	"fmt"
	"slices"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// MaxStudents is the size of the largest class.
const MaxStudents = 1000

// Student is a member of a class.
type Student struct {
	Sheet int    // from 1
	Name  string // or "", for a sheet on which it is filled in by hand
}

// Roster is a class, in the order of its sheets.
type Roster struct {
	Students []Student
	file     string
}

// Unnamed returns a class of so many students without names.
func Unnamed(count int) Roster {
	students := make([]Student, count)
	for i := range students {
		students[i].Sheet = i + 1
	}
	return Roster{Students: students}
}

// Only returns the class with just the student of one sheet.
func (r Roster) Only(sheet int) (Roster, error) {
	r.Students = slices.DeleteFunc(slices.Clone(r.Students), func(s Student) bool { return s.Sheet != sheet })
	if len(r.Students) == 0 {
		return r, finding.InFile(r.file, phrase.New("the class has no sheet %d", sheet))
	}
	return r, nil
}

// add gives a name the next sheet. A namesake gets a number, so that the two are marked apart.
func (r *Roster) add(name string) error {
	if len(r.Students) == MaxStudents {
		return phrase.New("the class has more than %d names", MaxStudents)
	}
	unique := name
	for n := 2; r.has(unique); n++ {
		unique = fmt.Sprintf("%s (%d)", name, n)
	}
	r.Students = append(r.Students, Student{Sheet: len(r.Students) + 1, Name: unique})
	return nil
}

func (r *Roster) has(name string) bool {
	return slices.ContainsFunc(r.Students, func(s Student) bool { return s.Name == name })
}
