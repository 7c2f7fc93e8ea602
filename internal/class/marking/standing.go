package marking

import (
	"cmp"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/topic"
)

// Standing is how a class did on one topic.
type Standing struct {
	Topic *topic.Topic
	// Problem is one of the six, if they are the class's only topic and so are told apart. Otherwise it is 0.
	Problem int
	Share
	ByStudent map[*Student]Share
	// Commonest is the slip that was made most often, if any was.
	Commonest topic.Slip

	counts map[topic.Slip]int
}

// Share is so many points of so many.
type Share struct{ Points, PointsOf int }

func (s Share) plus(m *Mark) Share { return Share{s.Points + m.Points, s.PointsOf + m.PointsOf} }

// Percent returns the share in hundredths. Only all the points make 100.
func (s Share) Percent() int {
	if s.PointsOf == 0 {
		return 0
	}
	rounded := (200*s.Points + s.PointsOf) / (2 * s.PointsOf)
	if s.Points < s.PointsOf {
		return min(rounded, 99)
	}
	return rounded
}

// Standings returns the class by topic, in the order of a course.
func (c *Class) Standings() (standings []*Standing) {
	hasOtherTopics := slices.ContainsFunc(c.Marks, func(m Mark) bool { return m.PointsOf > 0 && m.Topic != topic.Rhumb })
	for i := range c.Marks {
		m := &c.Marks[i]
		if m.PointsOf == 0 || m.Topic == nil {
			continue
		}
		problem := m.problem
		if hasOtherTopics {
			problem = 0
		}
		at := slices.IndexFunc(standings, func(s *Standing) bool { return s.Topic == m.Topic && s.Problem == problem })
		if at < 0 {
			at = len(standings)
			standings = append(standings, &Standing{Topic: m.Topic, Problem: problem, ByStudent: map[*Student]Share{}, counts: map[topic.Slip]int{}})
		}
		standings[at].add(m)
	}
	course := topic.All()
	slices.SortFunc(standings, func(a, b *Standing) int {
		return cmp.Or(slices.Index(course, a.Topic)-slices.Index(course, b.Topic), a.Problem-b.Problem)
	})
	return standings
}

func (s *Standing) add(m *Mark) {
	s.Share = s.plus(m)
	s.ByStudent[m.Student] = s.ByStudent[m.Student].plus(m)
	if m.Slip == topic.NoSlip {
		return
	}
	s.counts[m.Slip]++
	if s.counts[m.Slip] > s.counts[s.Commonest] {
		s.Commonest = m.Slip
	}
}
