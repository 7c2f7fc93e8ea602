package solution

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// CircleLines sets out a great-circle or composite track, with its working if that is wanted.
func CircleLines(c problem.Circle, t working.Tradition, steps bool) []string {
	lang, track := t.Language(), c.Track
	title := lang.Say("Great-circle sailing")
	if track.Composite != nil {
		title = lang.Say("Composite sailing")
	}
	const nameWidth = maxNameWidth - 12 // the labels are longer here
	rows := append(endRows(c.Posed, track.Leg, t, nameWidth),
		[]string{lang.Say("Initial course"), courseText(track.Leg, track.Course, t)},
		[]string{lang.Say("Final course"), courseText(track.Leg, track.Final, t)})
	rows = append(rows, compositeRows(track.Composite, t)...)
	rows = append(rows, []string{lang.Say("Distance"), t.Figures(t.Distance(track.Distance))})
	if track.Composite == nil {
		rows = append(rows, circleRows(track, t)...)
	}
	lines := slices.Concat(layout.Wrap(title+" · "+t.Model(c.Solver()), layout.Page), []string{""}, layout.Grid("l", rows))
	if words, unreached := c.LimitUnreached(); unreached {
		lines = append(lines, paragraph(words, t)...)
	}
	if vertex, _ := track.Vertex(); track.Composite != nil {
		lines = append(lines, paragraph(phrase.New("The great circle alone has %s, but goes to %s.",
			phrase.Figures(t.Distance(track.Circle.Distance)), phrase.Figures(notation.FormatLat(vertex.Lat))), t)...)
	}
	if steps {
		lines = append(lines, circleSteps(c, t)...)
	}
	return lines
}

func paragraph(words phrase.Phrase, t working.Tradition) []string {
	return append([]string{""}, layout.Wrap(words.In(t.Language()), layout.Page)...)
}

// circleSteps sets the working, which is always the sphere's.
func circleSteps(c problem.Circle, t working.Tradition) (lines []string) {
	track := c.Track
	if c.Solver().Earth() != mercator.Sphere() {
		lines = paragraph(phrase.New("A geodesic has no working by hand. This is the great circle on the sphere, whose figures differ a little:"), t)
		var err error
		if track, err = c.Problem().Solve(loxodrome.New(mercator.Sphere(), loxodrome.Exact)); err != nil {
			return append(lines, paragraph(phrase.Of(err), t)...)
		}
	}
	return slices.Concat(lines, []string{""}, working.OfGreatCircle(c.Posed.Problem.Given, track, t).Lines(layout.Page))
}

func compositeRows(c *sailing.Composite, t working.Tradition) [][]string {
	if c == nil {
		return nil
	}
	lang := t.Language()
	return [][]string{
		{lang.Say("Reach the limit"), t.Figures(notation.FormatPosition(c.First.To))},
		{lang.Say("Leave the limit"), t.Figures(notation.FormatPosition(c.Last.From))},
		{lang.Say("To the limit"), t.Figures(t.Distance(c.First.Distance))},
		{lang.Say("Along the limit"), t.Figures(t.Distance(c.Parallel.Distance))},
		{lang.Say("From the limit"), t.Figures(t.Distance(c.Last.Distance))},
	}
}

// circleRows has the vertex, and the crossing of the equator.
func circleRows(track sailing.Track, t working.Tradition) [][]string {
	lang := t.Language()
	rows := [][]string{{lang.Say("Vertex"), vertexText(track, t)}}
	if _, exists := track.Vertex(); exists {
		run := track.Circle.RunToVertex()
		rows = append(rows, []string{lang.Say("Start to vertex"), t.Figures(t.Distance(max(run, -run)))})
	}
	if lon, course, crosses := track.Circle.Equator(); crosses {
		rows = append(rows, []string{lang.Say("Equator"), lang.Say("at %s, on course %s",
			t.Figures(notation.FormatLon(lon)), t.Figures(notation.FormatCourse(course)))})
	}
	return rows
}

func vertexText(track sailing.Track, t working.Tradition) string {
	lang := t.Language()
	vertex, exists := track.Vertex()
	if !exists {
		return lang.Say("none")
	}
	at := notation.FormatPosition(vertex.Position)
	isEnd := at == notation.FormatPosition(track.From) || at == notation.FormatPosition(track.To)
	if vertex.IsPole() {
		at = notation.FormatLat(vertex.Lat)
		isEnd = at == notation.FormatLat(track.From.Lat) || at == notation.FormatLat(track.To.Lat)
	}
	if vertex.Passed || isEnd {
		return t.Figures(at) + "  " + lang.Say("on the track")
	}
	if leavesVertex := track.DLat*vertex.Lat < 0; leavesVertex {
		return t.Figures(at) + "  " + lang.Say("astern of the start")
	}
	return t.Figures(at) + "  " + lang.Say("beyond the arrival")
}
