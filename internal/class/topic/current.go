package topic

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Current is the current triangle.
var Current = signed(&Topic{
	Key: "current", Title: phrase.New("The current triangle"),
	Columns: helmColumns, Answers: helmAnswers, Draw: drawCurrent, Pose: poseHelm,
	Slips: map[Slip]Description{
		CurrentReversed: {
			phrase.New("current reversed"),
			phrase.New("The current is laid off backwards: it is named for where it sets to, and leads from the end of the water track to the end of the ground track."),
		},
		WrongTriangle: {
			phrase.New("wrong triangle"),
			phrase.New("The ship's speed is laid off along the track: lay off the current first, and from its end cut the track with the speed through the water."),
		},
		DriftNotHourly: {
			phrase.New("miles for knots"),
			phrase.New("This is how far the current has set the ship in all: divide it by the hours between the fixes."),
		},
	},
})

// The slips with a current.
const (
	CurrentReversed Slip = "current-reversed"
	WrongTriangle   Slip = "wrong-triangle"
	DriftNotHourly  Slip = "drift-not-hourly"
)

// currentForms has the givens of each level's forms: the track made good, the course to steer,
// the current, and the course and speed that keep a time. At level 3 the last is not needed.
var currentForms = [...][][]string{
	1: {
		{"heading", "speed", "set", "drift"}, {"track", "speed", "set", "drift"},
		{"heading", "speed", "track", "sog"}, {"track", "sog", "set", "drift"},
	},
	2: {
		{"track", "speed", "set", "drift", "wind", "leeway"}, {"compass", "var", "dev", "speed", "set", "drift"},
		{"from", "to", "time", "heading", "speed"}, {"track", "sog", "set", "drift", "gyro_error"},
	},
	3: {
		{"track", "speed", "set", "drift", "wind", "leeway", "gyro_error", "var"},
		{"from", "to", "time", "gyro", "gyro_error", "speed", "wind", "leeway", "var"},
		{"compass", "var", "dev", "speed", "set", "drift", "wind", "leeway", "gyro_error"},
		{"track", "sog", "set", "drift", "wind", "leeway", "var"},
	},
}

func drawCurrent(dice Dice, solver *loxodrome.Solver, level, turn int) (Givens, bool) {
	form := currentForms[level][turn%len(currentForms[level])]
	heading, speed := dice.Between(0, 359), 5*dice.Between(10, 24)
	set, drift := heading+dice.Sign()*dice.Between(40, 140), dice.Between(12, 35) // speeds are in tenths of a knot
	all, ok := drawChain(dice, heading, level)
	if !ok || 3*drift > speed || 7*drift < speed { // the triangle can then be drawn well
		return nil, false
	}
	ground := steering.MadeGood(
		steering.Vector{Direction: steering.Degrees(heading), Speed: steering.Knots(speed) / 10},
		steering.Vector{Direction: steering.Degrees(set), Speed: steering.Knots(drift) / 10},
	).Ground
	all = append(slices.DeleteFunc(all, func(g Given) bool { return g.Column == "track" }),
		Given{"track", courseCell(int(math.Round(float64(ground.Direction))))},
		Given{"speed", tenthsCell(speed)}, Given{"sog", tenthsCell(int(math.Round(10 * float64(ground.Speed))))},
		Given{"set", courseCell(set)}, Given{"drift", tenthsCell(drift)})
	if !slices.Contains(form, "from") {
		return all.only(form), tellsSlipsApart(poseHelm(all.only(form), solver))
	}
	from := drawOffing(dice, 15)
	minutes := 15 * dice.Between(6, 10)
	run, err := solver.Direct(from, ground.Direction, loxodrome.Miles(float64(ground.Speed)*float64(minutes)/60))
	all = append(all, Given{"from", notation.FormatPosition(from)}, Given{"to", notation.FormatPosition(run.To)}, Given{"time", minutesCell(minutes)})
	return all.only(form), err == nil && isOpenSea(from) && tellsSlipsApart(poseHelm(all.only(form), solver))
}

// drawOffing returns a position in the latitudes of shipping, and at least so far from the equator.
func drawOffing(dice Dice, lowest int) loxodrome.Position {
	const tenthsOfMinutes = 600
	lat := dice.Between(lowest*tenthsOfMinutes, 58*tenthsOfMinutes)
	if dice.Between(0, 3) == 0 {
		lat = -dice.Between(lowest*tenthsOfMinutes, 42*tenthsOfMinutes)
	}
	lon := dice.Between(-177*tenthsOfMinutes, 177*tenthsOfMinutes)
	return loxodrome.Position{Lat: loxodrome.Degrees(lat) / tenthsOfMinutes, Lon: loxodrome.Degrees(lon) / tenthsOfMinutes}
}

// isOpenSea looks for land within two degrees, at every half degree.
func isOpenSea(at loxodrome.Position) bool {
	for north := loxodrome.Degrees(-2); north <= 2; north += 0.5 {
		for east := loxodrome.Degrees(-2); east <= 2; east += 0.5 {
			lon := loxodrome.Degrees(degree.Wrap180(float64(at.Lon + east)))
			if coast.OnAtlasLand(loxodrome.Position{Lat: at.Lat + north, Lon: lon}) {
				return false
			}
		}
	}
	return true
}

// isPlotted reports whether a quantity is read off the triangle, or follows from what is.
func (h *helmTask) isPlotted(q helm.Quantity) bool {
	switch q {
	case helm.Compass, helm.Gyro, helm.Magnetic, helm.Heading, helm.WaterTrack:
		return h.seeksHeading() && !h.Problem.Has(helm.WaterTrack)
	default:
		return !q.IsCorrection()
	}
}

// plottersTolerance allows for a protractor and dividers. The set is the direction of the shortest side, and so the least sure.
func (h *helmTask) plottersTolerance(q helm.Quantity) float64 {
	knots := max(0.2, 0.02*max(h.Values[helm.Speed].X, h.Values[helm.SOG].X))
	acrossEnd := func(side helm.Side) float64 { return degree.Atan2(0.75*knots, h.Values[side.Speed].X) }
	switch q {
	case helm.Speed, helm.SOG, helm.Drift:
		return knots
	case helm.Distance:
		return max(0.2, 0.01*h.Values[q].X)
	case helm.Hours:
		return max(1.0/60, h.Values[q].X*knots/max(h.Values[helm.SOG].X, knots))
	case helm.Set:
		return max(10, acrossEnd(helm.Current))
	case helm.Track:
		return max(1.5, acrossEnd(helm.Ground))
	default:
		return max(1.5, acrossEnd(helm.Water))
	}
}

func (h *helmTask) currentMistakes() []Mistake {
	reverse := func(v *helm.Values) { v[helm.Set].X = degree.Wrap360(v[helm.Set].X + 180) }
	switch h.Form {
	case helm.NoTriangle:
		return nil
	case helm.FindCurrent, helm.BetweenFixes:
		mistakes := h.mistake(CurrentReversed, nil, func(a *helm.Answer) { reverse(&a.Values) })
		if h.Form == helm.BetweenFixes {
			for _, m := range h.mistake(DriftNotHourly, nil, func(a *helm.Answer) { a.Values[helm.Drift].X = float64(a.Offset.Distance) }) {
				m.magnifies = min(h.Values[helm.Hours].X, 3)
				mistakes = append(mistakes, m)
			}
		}
		return mistakes
	default:
		mistakes := h.mistake(CurrentReversed, func(p *helm.Problem) { reverse(&p.Values) }, nil)
		return append(mistakes, h.wrongTriangles()...)
	}
}

// wrongTriangles lay the speed through the water along the track, and close the triangle to its end.
func (h *helmTask) wrongTriangles() []Mistake {
	if h.Form != helm.ToSteer {
		return nil
	}
	alongTrack := func(p *helm.Problem) {
		p.Give(helm.SOG, p.Values[helm.Speed].X)
		p.Values[helm.Speed] = helm.Value{}
	}
	return slices.Concat(
		h.mistake(WrongTriangle, alongTrack, nil),
		h.mistake(WrongTriangle, alongTrack, func(a *helm.Answer) { a.Values[helm.SOG] = a.Values[helm.Speed] }),
	)
}

// scene draws the triangle for one hour, or from fix to fix. The current comes first where the heading is sought.
func (h *helmTask) scene(t working.Tradition) chart.Scene {
	solver, p := h.Problem.Solver, &prose{tradition: t}
	scene := chart.Scene{Earth: solver.Earth(), Language: t.Language(), NoLand: true, NoGraticule: true}
	var start loxodrome.Position
	hours := 1.0
	if h.Form == helm.BetweenFixes {
		start, hours, scene.NoGraticule = *h.Problem.From, h.Values[helm.Hours].X, false
	}
	draw := func(from loxodrome.Position, side helm.Side) loxodrome.Position {
		v := h.Vector(side)
		leg, err := solver.Direct(from, v.Direction, loxodrome.Miles(float64(v.Speed)*hours))
		if err != nil || v.Speed == 0 {
			return from
		}
		line := chart.Rhumb(leg, chart.Given)
		if h.isPlotted(side.Direction) && h.isSought(side.Direction) && (side != helm.Ground || !h.Has(helm.Distance)) {
			line.Role = chart.Right
		}
		line.Arrow = true
		line.Label = t.HelmSymbol(side.Direction) + " " + p.direction(math.Mod(math.Round(float64(v.Direction)), 360)) +
			", " + t.Figures(notation.Fixed(v.Speed, 1)) + " kn"
		scene.Lines = append(scene.Lines, line)
		return leg.To
	}
	if h.seeksHeading() {
		draw(draw(start, helm.Current), helm.Water)
	} else {
		draw(draw(start, helm.Water), helm.Current)
	}
	end := draw(start, helm.Ground)
	scene.Marks = []chart.Mark{{At: start, Symbol: chart.Start, Role: chart.Name}, {At: end, Symbol: chart.End, Role: chart.Name}}
	return scene
}
