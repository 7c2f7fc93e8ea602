// Package topic has the topics of the day's work, as a class meets them. A topic is one file that
// gives its generator, its answers, its tolerances and its slips, and has a place in [All].
// Sheets, key, drill, marking and quiz all work from the [Task] that it poses.
package topic

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Topic is a kind of exercise.
type Topic struct {
	Key   string // as --topics and the answer sheet name it
	Title phrase.Phrase
	// Columns are all that its givens can have on an answer sheet, and Answers all that it can ask.
	Columns []string
	Answers []*Answer
	// Slips describes the slips that are the topic's own.
	Slips map[Slip]Description
	// Draw makes up the givens of an exercise at a level from 1 to 3. The turn counts how often the
	// topic has been set before on the sheet. It reports false for a draft that must be thrown away.
	Draw func(dice Dice, solver *loxodrome.Solver, level, turn int) (Givens, bool)
	// Pose solves givens, whether drawn or a teacher's own.
	Pose func(givens Givens, solver *loxodrome.Solver) (*Task, error)
}

// Rhumb stands for the six problems. Packages exercise and marking set and judge them, since one
// of them can have several solutions, or none.
var Rhumb = &Topic{Key: "rhumb", Title: phrase.New("The six problems")}

// All returns the topics, in the order of a course.
func All() []*Topic {
	return []*Topic{
		Rhumb,
		Compass,
		Current,
		ETA,
		Traverse,
		GreatCircle,
		Composite,
		Fix,
	}
}

// signed makes a topic's tasks name it and their givens, which its own Pose cannot do without a cycle.
func signed(t *Topic) *Topic {
	pose := t.Pose
	t.Pose = func(givens Givens, solver *loxodrome.Solver) (*Task, error) {
		task, err := pose(givens, solver)
		for solution := task; err == nil && solution != nil; solution = solution.Other {
			solution.Topic, solution.Givens = t, givens
		}
		return task, err
	}
	return t
}

// Keys returns the keys of topics.
func Keys(topics []*Topic) []string {
	keys := make([]string, len(topics))
	for i, t := range topics {
		keys[i] = t.Key
	}
	return keys
}

// Parse reads the key of a topic, in any case and with a space for a hyphen.
func Parse(text string) (*Topic, error) {
	key := strings.NewReplacer(" ", "-", "_", "-").Replace(strings.ToLower(strings.TrimSpace(text)))
	for _, t := range All() {
		if t.Key == key {
			return t, nil
		}
	}
	return nil, phrase.New("there is no topic %s: use %s", usertext.Quote(text), strings.Join(Keys(All()), ", "))
}

// ParseList reads topics with commas between them, or "all".
func ParseList(text string) (topics []*Topic, _ error) {
	if strings.EqualFold(text, "all") {
		return All(), nil
	}
	for key := range strings.SplitSeq(text, ",") {
		t, err := Parse(key)
		if err != nil {
			return nil, err
		}
		topics = append(topics, t)
	}
	return topics, nil
}

// Given is one cell of an answer sheet, as a teacher would type it.
type Given struct{ Column, Text string }

// Givens are what an exercise tells.
type Givens []Given

// Text returns a column's text, or "".
func (g Givens) Text(column string) string {
	if i := slices.IndexFunc(g, func(given Given) bool { return given.Column == column }); i >= 0 {
		return g[i].Text
	}
	return ""
}

// Task is one exercise, solved.
type Task struct {
	Topic     *Topic
	Givens    Givens
	Questions []Question
	Mistakes  []Mistake // the likeliest first
	Text      func(working.Tradition) string
	Working   func(working.Tradition) working.Working
	// Scene, if set, is the chart of the answer. IsPlotted says that a student finds it on a plotting sheet,
	// which is fitted round the scene. A scene with NoGraticule has no place on the Earth: its sheet is in
	// miles, and marks where its first line begins.
	Scene     func(working.Tradition) chart.Scene
	IsPlotted bool
	// Latitudes are those whose meridional parts the working looks up.
	Latitudes []loxodrome.Degrees
	// Other, if set, has the same questions with a second solution, such as a great circle's other vertex.
	Other *Task
}

// Mistake is what comes out when a task is worked with one slip.
type Mistake struct {
	Slip   Slip
	Values []float64 // one for each question
	// Step is the first step of the working that goes wrong, from 0. It may be nil, which is the first.
	Step func(working.Tradition) int
	// IsNotOffered says that the mistake is named in marking, but gives no option of a multiple choice.
	IsNotOffered bool

	magnifies float64 // how many times the slip enlarges an honest error of plotting, if it does
}

// Asked returns the questions that a full answer has.
func (t *Task) Asked() []Question {
	return slices.DeleteFunc(slices.Clone(t.Questions), func(q Question) bool { return q.IsOptional })
}

// Answer writes the right answer.
func (t *Task) Answer(tradition working.Tradition) string {
	var parts []string
	for _, q := range t.Asked() {
		parts = append(parts, q.Format(q.Right, tradition))
	}
	return strings.Join(parts, "  ")
}
