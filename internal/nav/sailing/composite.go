package sailing

import (
	"math"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Composite is a track that runs on a great circle up to a limiting parallel, along that, and on
// another great circle to the arrival. Where an end lies on the limit, its arc has no length.
type Composite struct {
	First    orthodrome.Arc
	Parallel loxodrome.Leg
	Last     orthodrome.Arc
}

// CompositeName names the sailing in flags and records.
const CompositeName = "composite"

// IsComposite reports whether the name of a sailing asks for a composite track.
func IsComposite(name string) bool {
	name = usertext.Fold(name)
	return name == CompositeName || name == "mischsegeln"
}

// limited returns the shortest track that does not pass a parallel. Both its great circles have their vertex on it:
//
//	cos DLo = tan L / tan Lv,  cos D = sin L / sin Lv
func (t Track) limited(s *loxodrome.Solver, limit loxodrome.Degrees) (Track, error) {
	if err := checkLimit(t.From, t.To, limit); err != nil {
		return Track{}, err
	}
	if vertex, exists := t.Vertex(); !exists || !vertex.Passed || !isBeyond(vertex.Position, limit) {
		return t, nil
	}
	touch := func(end loxodrome.Position, sense loxodrome.Degrees) loxodrome.Position {
		if math.Abs(float64(end.Lat-limit)) <= negligible {
			return end
		}
		return orthodrome.Touch(s.Earth(), end, limit, sense)
	}
	c := Composite{
		First: orthodrome.Between(s.Earth(), t.From, touch(t.From, t.DLon)),
		Last:  orthodrome.Between(s.Earth(), touch(t.To, -t.DLon), t.To),
	}
	var err error
	if c.Parallel, err = s.DLatDLon(c.First.To, 0, t.DLon-c.First.DLon-c.Last.DLon); err != nil {
		return Track{}, err
	}
	t.Composite = &c
	t.Distance = c.First.Distance + c.Parallel.Distance + c.Last.Distance
	t.Course, t.Final = c.Parallel.Course, c.Parallel.Course
	if c.First.Distance > 0 {
		t.Course = c.First.Initial
	}
	if c.Last.Distance > 0 {
		t.Final = c.Last.Final
	}
	return t, nil
}

// isBeyond reports whether a position lies between a limit and its pole.
func isBeyond(at loxodrome.Position, limit loxodrome.Degrees) bool {
	return math.Copysign(1, float64(limit))*float64(at.Lat-limit) > negligible
}

func checkLimit(from, to loxodrome.Position, limit loxodrome.Degrees) error {
	name := func(lat loxodrome.Degrees) phrase.Figures { return phrase.Figures(notation.FormatRound(lat, "NS")) }
	switch {
	case limit == 0:
		return badInput(phrase.New("the equator cannot be a limiting latitude"))
	case from.Lat*limit < 0 && to.Lat*limit < 0:
		return badInput(phrase.New("the limiting latitude %s is not in the hemisphere of either end: did you mean %s?", name(limit), name(-limit)))
	}
	for _, end := range [...]loxodrome.Position{from, to} {
		if isBeyond(end, limit) {
			return noSolution(phrase.New("%s lies beyond the limiting latitude %s", phrase.Figures(notation.FormatPosition(end)), name(limit)))
		}
	}
	return nil
}
