package handout

import (
	"fmt"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/loxodrome"
)

// classPage is the teacher's page of a report.
type classPage struct {
	Summary  string
	Topics   []topicRow
	Slips    []slipRow
	Roll     []rollRow
	Doubtful []doubtfulRow
}

type topicRow struct {
	Letter              string // heads its column in the roll
	Title, Points, Slip string
	Percent             int
}

type slipRow struct {
	marking.Tally
	Name, Advice string
}

type rollRow struct {
	Name, Right, Points, Percent string
	Topics                       []rollCell
}

type rollCell struct {
	Points string
	IsWeak bool
}

// doubtfulRow is an answer of which the marking could make nothing.
type doubtfulRow struct{ Student, ID, Slip, Written, Expected string }

// maxCommonestSlips leaves room on the page for the scores.
const maxCommonestSlips = 6

var doubtful = []topic.Slip{topic.Unknown, topic.Unreadable, topic.FaultyProblem}

func (r Report) classPage() classPage {
	p := classPage{Summary: r.summary()}
	standings := r.Standings()
	for i, s := range standings {
		p.Topics = append(p.Topics, topicRow{
			Letter: string(rune('A' + i)), Title: r.titleOf(s),
			Points: fraction(s.Points, s.PointsOf), Percent: s.Percent(), Slip: s.Commonest.Name(r.Tradition),
		})
	}
	for _, t := range r.Tallies() {
		if !slices.Contains(doubtful, t.Slip) && len(p.Slips) < maxCommonestSlips {
			p.Slips = append(p.Slips, slipRow{t, t.Slip.Name(r.Tradition), t.Slip.Advice(r.Tradition)})
		}
	}
	for _, s := range r.Students {
		p.Roll = append(p.Roll, r.rollRow(s, standings))
		for _, index := range s.Missed {
			if m := &r.Marks[index]; slices.Contains(doubtful, m.Slip) {
				p.Doubtful = append(p.Doubtful, doubtfulRow{r.nameOf(s), m.ID, m.Slip.Name(r.Tradition), m.Written, m.Expected})
			}
		}
	}
	return p
}

func (r Report) titleOf(s *marking.Standing) string {
	if s.Problem != 0 {
		return r.Tradition.Title(loxodrome.Given(s.Problem))
	}
	return s.Topic.Title.In(r.language())
}

func (r Report) rollRow(s *marking.Student, standings []*marking.Standing) rollRow {
	row := rollRow{Name: r.nameOf(s), Right: fraction(s.Right, s.OutOf), Points: fraction(s.Points, s.PointsOf)}
	if s.PointsOf > 0 {
		row.Percent = fmt.Sprintf("%d%%", marking.Share{Points: s.Points, PointsOf: s.PointsOf}.Percent())
	}
	for _, standing := range standings {
		share := standing.ByStudent[s]
		row.Topics = append(row.Topics, rollCell{fraction(share.Points, share.PointsOf), 2*share.Points < share.PointsOf})
	}
	return row
}
