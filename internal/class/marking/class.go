package marking

import (
	"errors"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Row is one row of an answer sheet.
type Row struct {
	Line        int
	ID, Student string
	Topic       *topic.Topic // nil is the six problems, unless the problem cannot be read
	Model       model.Model
	repeatsLine int // the earlier line with the same id and student, or 0

	// One of the six problems, and its answer.
	Problem loxodrome.Problem
	Choose  string
	Answer  Answer
	Written string // the answer as it stands
	asides  []aside

	// An exercise on another topic, and its answers.
	Givens  topic.Givens
	Entries []Entry
	// Answerable are the topic's answers for which the sheet has a column.
	Answerable []*topic.Answer

	// Choice, if the row has one, takes the place of the answers.
	Choice *Choice

	// Why the row as a whole, its problem or its answer cannot be read.
	RowErr, ProblemErr, AnswerErr error
}

// Student is one student's score.
type Student struct {
	Name             string
	Right, OutOf     int
	Points, PointsOf int
	Missed           []int // indices of the class's marks
}

// Tally says how often a slip was made, and by how many students.
type Tally struct {
	Slip            topic.Slip
	Count, Students int
}

// Class gathers the marks of answer sheets.
type Class struct {
	Models    *model.Choice
	Tolerance Tolerance
	Tradition working.Tradition
	// DropsExercises leaves the marks without their exercises, which saves memory where no working is shown.
	DropsExercises bool

	Marks    []Mark
	Students []*Student // in the order of their first rows
	byName   map[string]*Student
}

// Add marks rows, on all cores, and enters them in order. A faulty row is marked as such, and its fault is returned.
func (c *Class) Add(rows []Row) (faults finding.List) {
	marks := make([]Mark, len(rows))
	findings := make([]finding.List, len(rows))
	cores := runtime.GOMAXPROCS(0)
	var judging sync.WaitGroup
	for core := range cores {
		start, end := core*len(rows)/cores, (core+1)*len(rows)/cores
		judging.Go(func() {
			for i := start; i < end; i++ {
				marks[i], findings[i] = c.judge(&rows[i])
			}
		})
	}
	judging.Wait()
	for i, m := range marks {
		if c.DropsExercises {
			m.Exercise, m.mistake = nil, nil
		}
		m.ID = rows[i].ID
		m.Student = c.student(rows[i].Student)
		c.enter(m)
		if rows[i].repeatsLine != 0 {
			faults = append(faults, repetition(&rows[i]))
		}
		faults = append(faults, findings[i]...)
	}
	return faults
}

func (c *Class) enter(m Mark) {
	m.Student.Points += m.Points
	m.Student.PointsOf += m.PointsOf
	if m.Slip != topic.FaultyProblem {
		m.Student.OutOf++
	}
	if m.Slip == topic.NoSlip {
		m.Student.Right++
	} else {
		m.Student.Missed = append(m.Student.Missed, len(c.Marks))
	}
	c.Marks = append(c.Marks, m)
}

// plainName returns the name by which a class knows a student.
func plainName(name string) string {
	const noBreakSpace = "\u00a0"
	return norm.NFC.String(strings.ReplaceAll(name, noBreakSpace, " "))
}

// student returns the student of a name, who joins the class if the name is new.
func (c *Class) student(name string) *Student {
	name = plainName(name)
	if known, ok := c.byName[name]; ok {
		return known
	}
	if c.byName == nil {
		c.byName = map[string]*Student{}
	}
	s := &Student{Name: name}
	c.byName[name] = s
	c.Students = append(c.Students, s)
	return s
}

func (c *Class) judge(row *Row) (m Mark, findings finding.List) {
	if row.RowErr != nil {
		return Mark{Slip: topic.Unreadable}, finding.List{finding.FaultAt(row.Line, row.RowErr)}
	}
	e, err := c.exerciseOf(row)
	if err != nil {
		return Mark{Topic: row.Topic, Slip: topic.FaultyProblem}, finding.List{finding.FaultAt(row.Line, err)}
	}
	if row.Choice != nil {
		chosen := e
		m, err = markChoice(&chosen, row.Choice, c.Tradition)
		if m.Topic = e.Topic(); err != nil {
			findings = finding.List{finding.FaultAt(row.Line, err)}
		}
		return m, findings
	}
	if e.Task == nil {
		m, err = markRhumb(&e, row.Answer, c.Tolerance, c.Tradition), row.AnswerErr
		m.Written, findings = row.Written, remarksOn(row.asides, &e, c.Tolerance)
	} else {
		c.Tolerance.ApplyTo(e.Task)
		m, findings, err = markTask(e.Task, row.Entries, c.Tradition)
	}
	for i, remark := range findings {
		findings[i] = remark.At(row.Line)
	}
	m.Topic = e.Topic()
	if err != nil {
		m.Slip = topic.Unreadable
		m.Points = min(m.Points, m.PointsOf-1)
		findings = append(findings, finding.FaultAt(row.Line, err))
	}
	if m.Slip == topic.NoSlip {
		m.Written = ""
		return m, findings
	}
	missed := e // a copy, so that the exercises of right answers take no memory
	m.Exercise, m.Expected = &missed, rightAnswer(&missed, row.Answer.counted, c.Tradition)
	return m, findings
}

// rightAnswer writes all that counts of an exercise's answer. A task knows what that is.
func rightAnswer(e *exercise.Exercise, counted parts, t working.Tradition) string {
	if counted == 0 {
		return e.Answer(t)
	}
	return counted.rightAnswer(e, t)
}

// exerciseOf solves a row's problem. One without a solution is a fair exercise, whose answer is "none".
func (c *Class) exerciseOf(row *Row) (exercise.Exercise, error) {
	if row.ProblemErr != nil {
		return exercise.Exercise{}, row.ProblemErr
	}
	solver, err := c.Models.Solver(row.Model)
	if err != nil {
		return exercise.Exercise{}, err
	}
	if row.Topic != nil && row.Topic != topic.Rhumb {
		written := slices.DeleteFunc(slices.Clone(row.Topic.Answers), func(a *topic.Answer) bool {
			return !slices.ContainsFunc(row.Entries, func(e Entry) bool { return e.Key == a.Key })
		})
		task, err := row.Topic.PoseFor(row.Answerable, written, row.Givens, solver)
		return exercise.Exercise{Solver: solver, Task: task}, err
	}
	e := exercise.Exercise{Solver: solver, Problem: row.Problem, Choose: row.Choose}
	err = e.Solve()
	if errors.Is(err, loxodrome.ErrNoSolution) {
		return e, nil
	}
	return e, err
}

// Tallies returns the class's slips, the commonest first.
func (c *Class) Tallies() (tallies []Tally) {
	indexOf := map[topic.Slip]int{}
	for _, s := range c.Students {
		made := map[topic.Slip]bool{}
		for _, missed := range s.Missed {
			slip := c.Marks[missed].Slip
			if _, listed := indexOf[slip]; !listed {
				indexOf[slip] = len(tallies)
				tallies = append(tallies, Tally{Slip: slip})
			}
			tally := &tallies[indexOf[slip]]
			tally.Count++
			if !made[slip] {
				made[slip] = true
				tally.Students++
			}
		}
	}
	slices.SortStableFunc(tallies, func(a, b Tally) int { return b.Count - a.Count })
	return tallies
}
