package chart

import (
	"errors"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Figure is a scene that stands on its own, with a title and the earth and method behind it.
type Figure struct {
	Scene
	Title, Basis string
}

// OfWorld returns the figure that has no track.
func OfWorld(language phrase.Language) Figure {
	return Figure{Scene: Scene{Language: language, Ports: true}, Title: language.Say("The world")}
}

// OfPlan returns the figure of a whole passage.
func OfPlan(p *voyage.Plan, language phrase.Language) Figure {
	title := p.Title() + " · " + saying(distancePhrase(p.Distance))(language)
	figure := newFigure(WholePassage(p), title, p.Solver, language)
	if p.IsBySea() {
		figure.Basis += " · first draft: no depths, ice or lanes"
	}
	return figure
}

// OfAnswer returns the figure of one solution, from 0, among the others.
func OfAnswer(a problem.Answer, chosen int, language phrase.Language) Figure {
	leg := a.Legs[chosen]
	title := figures(language, notation.Course.Format(leg)+" · "+distancePhrase(leg.Distance).In(language))
	if a.From.Name != "" && a.To.Name != "" {
		title = language.Say("%s to %s · %s", a.From.Name, a.To.Name, title)
	}
	return newFigure(Solved(a, chosen), title, a.Solver, language)
}

// OfTriangles returns the figure of a solution's [Triangles], if a net of this kind can show them.
func OfTriangles(a problem.Answer, chosen int, kind projection.Kind, language phrase.Language) (Figure, error) {
	scene, exist := Triangles(a.Solver, a.Problem.Given, a.Legs[chosen])
	if !exist || kind != projection.Mercator {
		return Figure{}, errors.New("the triangles need Mercator's chart, and a leg that has a length and touches no pole")
	}
	return newFigure(scene, tradition(language).Title(a.Problem.Given), a.Solver, language), nil
}

func newFigure(scene Scene, title string, s *loxodrome.Solver, language phrase.Language) Figure {
	scene.Language = language
	return Figure{Scene: scene, Title: title, Basis: tradition(language).Model(s)}
}

// SVG fits the figure to a page. The findings say what the map leaves out.
func (f *Figure) SVG(framing Framing) (string, finding.List, error) {
	view, err := Fit(&f.Scene, framing)
	if err != nil {
		return "", nil, err
	}
	paper := Print{Title: f.Title, Caption: framing.Kind.TitleIn(f.Language)}
	if f.Basis != "" {
		paper.Caption += " · " + f.Basis
	}
	return string(SVG(&f.Scene, view.Trimmed(), paper)), f.losses(view), nil
}

// Text is [Figure.SVG] for a terminal. The size includes the frame round the chart.
func (f *Figure) Text(framing Framing, look Look) (string, finding.List, error) {
	width := framing.Cols
	framing.Size = Size{Cols: width - 2, Rows: framing.Rows - 2}
	view, err := Fit(&f.Scene, framing)
	if err != nil {
		return "", nil, err
	}
	box := layout.Box{Title: f.Title, Aside: framing.Kind.TitleIn(f.Language), Footer: f.Basis, ASCII: look.ASCII}
	if !f.NoLand {
		box.Credit, box.ShortCredit = f.Language.Say(coast.Credit), coast.ShortCredit
	}
	if look.ASCII {
		for _, text := range [...]*string{&box.Title, &box.Aside, &box.Footer, &box.Credit, &box.ShortCredit} {
			*text = inASCII(f.Language, *text)
		}
	}
	return layout.Join(box.Around(Cells(&f.Scene, view, look), width)), f.losses(view), nil
}

func (f *Figure) losses(view View) finding.List {
	hidden := view.hidden(&f.Scene)
	if hidden == 0 {
		return nil
	}
	return finding.List{
		finding.Warnf(finding.Loss, "this map cannot show the whole track, and leaves out %s", notation.Count(hidden, "waypoint")),
	}
}
