// Package drill sets a student one exercise at a time, and more of the kinds that went wrong.
package drill

import (
	"math/rand/v2"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/handout"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// Drill is the exercise in hand, and the score so far.
type Drill struct {
	exercise.Set
	Exercise     exercise.Exercise
	Right, Asked int
	Results      []Result // one for each answer, the oldest first

	hints int    // how many are uncovered
	drawn uint64 // exercises in all

	// Topics have random numbers of their own, so that they leave the order of the six problems alone.
	topics                     urn[*topic.Topic]
	problems                   urn[int]
	topicRandom, problemRandom *rand.PCG
	forms                      map[*topic.Topic]*forms
}

// Result is how one exercise went.
type Result struct {
	Topic *topic.Topic
	Title string // of its topic, or of its problem
	Slip  topic.Slip
}

// forms takes a topic through its forms of question. One that went wrong comes once more, with new figures.
type forms struct {
	turn               int
	isMissed, isRepeat bool
}

func (f *forms) advance() {
	f.isRepeat = f.isMissed && !f.isRepeat
	f.isMissed = false
	if !f.isRepeat {
		f.turn++
	}
}

// New returns a drill on a set's topics, problems and level. Call Next for the first exercise.
func New(s exercise.Set) *Drill {
	return &Drill{
		Set: s, topics: newUrn[*topic.Topic](), problems: newUrn[int](), forms: map[*topic.Topic]*forms{},
		problemRandom: rand.NewPCG(s.Seed, 0), topicRandom: rand.NewPCG(s.Seed, 1),
	}
}

// Chosen returns the topics that are drilled.
func (d *Drill) Chosen() []*topic.Topic {
	if d.Topics == nil {
		return []*topic.Topic{topic.Rhumb}
	}
	return d.Topics
}

// Next sets a new exercise.
func (d *Drill) Next() (err error) {
	if t, _ := d.topics.draw(d.Chosen(), d.topicRandom); t == topic.Rhumb {
		problem, turn := d.problems.draw(d.Problems, d.problemRandom)
		d.Exercise, err = d.Draw(problem, turn, d.drawn)
	} else {
		d.Exercise, err = d.DrawOn(t, d.nextTurn(t), d.drawn)
	}
	d.drawn++
	d.hints = 0
	return err
}

func (d *Drill) nextTurn(t *topic.Topic) int {
	if f, isBegun := d.forms[t]; isBegun {
		f.advance()
		return f.turn
	}
	d.forms[t] = &forms{}
	return 0
}

// Read reads a text for each of the exercise's labels.
func (d *Drill) Read(texts ...string) (marking.Typed, error) {
	return marking.ReadTyped(&d.Exercise, texts...)
}

// Check judges an answer and keeps the score.
func (d *Drill) Check(a marking.Typed, tolerance marking.Tolerance, t working.Tradition) marking.Mark {
	m := a.Mark(tolerance, t)
	isRight, isHinted := m.Slip == topic.NoSlip, d.hints > 0
	d.Asked++
	if isRight {
		d.Right++
	}
	d.Results = append(d.Results, Result{m.Topic, d.Title(t), m.Slip})
	d.topics.enter(m.Topic, isRight, isHinted)
	if m.Topic == topic.Rhumb {
		d.problems.enter(d.Exercise.Problem.Given.Number(), isRight, isHinted)
	} else {
		d.forms[m.Topic].isMissed = !isRight
	}
	return m
}

// Title names the exercise's topic, or its problem if it is one of the six.
func (d *Drill) Title(t working.Tradition) string {
	if task := d.Exercise.Task; task != nil {
		return task.Topic.Title.In(t.Language())
	}
	return t.Language().Say("Problem %d", d.Exercise.Problem.Given.Number())
}

// Score says how many answers were right.
func (d *Drill) Score(l phrase.Language) string { return l.Say("Score %d of %d", d.Right, d.Asked) }

// ScoreOn returns how many answers on a topic were right, and how many were given.
func (d *Drill) ScoreOn(t *topic.Topic) (right, asked int) {
	for _, r := range d.Results {
		if r.Topic != t {
			continue
		}
		asked++
		if r.Slip == topic.NoSlip {
			right++
		}
	}
	return right, asked
}

// Lookups returns the extracts from the nautical tables that the exercise needs.
func (d *Drill) Lookups(t working.Tradition) []handout.Table {
	return handout.Lookups(d.Exercise.Solver, t, d.Exercise)
}
