package handout

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
)

// studentPage is what a student is handed back. It says nothing of the others.
type studentPage struct {
	Name, Summary string
	Marks         []markBox
	Corrections   []correction
}

type markBox struct {
	ID, Points string
	IsMissed   bool
}

// correction explains an answer that is not right.
type correction struct {
	Title, Topic, Points, Text      string
	Written, Expected, Slip, Advice string
	WorkingLabel                    string
	Workings                        []corrected
}

// corrected is a working whose steps begin with the one that went wrong, if that is known.
type corrected struct {
	working.Working
	Slipped string
	Rest    []string
}

func (r Report) studentPages() []studentPage {
	l := r.language()
	pages := make([]studentPage, len(r.Students))
	pageOf := map[*marking.Student]*studentPage{}
	for i, s := range r.Students {
		pages[i] = studentPage{Name: r.nameOf(s), Summary: l.Say("%d of %d right", s.Right, s.OutOf) + " · " + r.points(s.Points, s.PointsOf)}
		pageOf[s] = &pages[i]
	}
	for i := range r.Marks {
		m := &r.Marks[i]
		p := pageOf[m.Student]
		id := cmp.Or(m.ID, strconv.Itoa(len(p.Marks)+1))
		p.Marks = append(p.Marks, markBox{id, fraction(m.Points, m.PointsOf), m.Slip != topic.NoSlip})
		if m.Slip != topic.NoSlip {
			p.Corrections = append(p.Corrections, r.correction(m, id))
		}
	}
	return pages
}

func (r Report) correction(m *marking.Mark, id string) correction {
	t, l := r.Tradition, r.language()
	c := correction{
		Title: l.Say("Exercise") + " " + id, Written: m.Written, Expected: m.Expected,
		Advice: m.Advice(t), WorkingLabel: l.Say("Working"),
	}
	if m.Slip != topic.Blank && !slices.Contains(doubtful, m.Slip) { // their advice says no more than their names
		c.Slip = m.Slip.NameWith(m.SecondSlip, t)
	}
	if m.PointsOf > 0 {
		c.Points = r.points(m.Points, m.PointsOf)
	}
	e := m.Exercise
	if e == nil {
		return c
	}
	c.Text = e.Text(t)
	if e.Task != nil {
		c.Topic = e.Task.Topic.Title.In(l)
	}
	for _, w := range e.Workings(t) {
		c.Workings = append(c.Workings, corrected{Working: w, Rest: w.StepTexts()})
	}
	if step := m.Step(t); step > 0 && step < len(c.Workings[0].Rest) {
		first := &c.Workings[0]
		first.Slipped, first.Rest = first.Rest[step], first.Rest[step+1:]
		c.WorkingLabel = l.Say("Working, from the step to mend")
	}
	return c
}
