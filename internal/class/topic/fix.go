package topic

import (
	"maps"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/fix"
	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// The slips in plotting a fix.
const (
	ReciprocalBearing Slip = "reciprocal-bearing"
	MarksExchanged    Slip = "marks-exchanged"
	RunOmitted        Slip = "run-omitted"
	RunReversed       Slip = "run-reversed"
	EarlierPosition   Slip = "earlier-position"
	LongitudeScale    Slip = "longitude-scale"
)

// Fix has cross bearings and running fixes. Its marks and bearings have numbered columns, or
// stand in the columns mark and bearing, as lists with semicolons between their items.
var Fix = signed(&Topic{
	Key: "fix", Title: phrase.New("Fixing the position"),
	Columns: []string{
		"mark1", "bearing1", "mark2", "bearing2", "mark3", "bearing3", "mark4", "bearing4", "mark", "bearing", "course", "dist", "speed", AskColumn,
	},
	Answers: fixAnswers,
	Draw:    drawFix, Pose: poseFix,
	Slips: map[Slip]Description{
		ReciprocalBearing: {
			phrase.New("bearing laid from the mark"),
			phrase.New("A bearing is that of the mark from the ship: from the mark, the ship lies on its reciprocal."),
		},
		MarksExchanged: {
			phrase.New("marks exchanged"),
			phrase.New("Two bearings are ruled through each other's marks: label each line as you draw it."),
		},
		RunOmitted: {
			phrase.New("line not transferred"),
			phrase.New("The ship has moved between the bearings: transfer the earlier line along the run before you cross it."),
		},
		RunReversed: {
			phrase.New("line transferred backwards"),
			phrase.New("The earlier line is transferred against the course: carry it forward, as the ship has gone."),
		},
		EarlierPosition: {
			phrase.New("position before the run"),
			phrase.New("This is where the ship was at the first bearing: the fix lies on the last line, at the end of the run."),
		},
		LongitudeScale: {
			phrase.New("miles from the longitude scale"),
			phrase.New("The run is measured on the scale of longitude: only a minute of latitude is a mile."),
		},
	},
})

var (
	fixLatAnswer     = answerNamed("lat", Latitude, phrase.New("Latitude"))
	fixLonAnswer     = answerNamed("lon", Longitude, phrase.New("Longitude"))
	rangeAnswer      = answerNamed("ranges", Distance, phrase.New("Distance off")) // where there is only one mark
	abeamAnswer      = answerNamed("abeam", Distance, phrase.New("Distance abeam"))
	earlierLatAnswer = answerNamed("earlier_lat", Latitude, phrase.New("Earlier latitude"))
	earlierLonAnswer = answerNamed("earlier_lon", Longitude, phrase.New("Earlier longitude"))
	cutAnswer        = answerNamed("cut", Direction, phrase.New("Angle of cut"))

	fixAnswers = []*Answer{fixLatAnswer, fixLonAnswer, rangeAnswer, abeamAnswer, earlierLatAnswer, earlierLonAnswer, cutAnswer}
)

// plottedFix is a solved fix, and what is asked of it.
type plottedFix struct {
	fix.Fix
	speed notation.Knots // it is not needed
	asked []*Answer
}

func poseFix(givens Givens, solver *loxodrome.Solver) (*Task, error) {
	problem, speed, err := readFixGivens(givens)
	if err != nil {
		return nil, err
	}
	f := plottedFix{speed: speed}
	if f.Fix, err = fix.Solve(solver, problem); err != nil {
		return nil, err
	}
	right := f.outcomeAt(f.At)
	if f.asked, err = chosenAnswers(givens, right.among(fixAnswers)); err != nil {
		return nil, err
	}
	if f.asked == nil {
		f.asked = []*Answer{fixLatAnswer, fixLonAnswer}
	}
	task := &Task{Text: f.text, Working: f.working, Scene: f.scene, IsPlotted: true}
	for _, a := range right.among(fixAnswers) {
		task.Questions = append(task.Questions,
			Question{Answer: a, Right: right[a], Tolerance: f.tolerance(a.Kind), IsOptional: !slices.Contains(f.asked, a)})
	}
	f.suspectSlips(task)
	return task, nil
}

// listed reads the cells that a column has under its plain name, and then those under its numbers.
func listed[T any](c *cells, column string, parse func(string) (T, error)) (values []T) {
	for _, name := range [...]string{column, column + "1", column + "2", column + "3", column + "4"} {
		for text := range strings.SplitSeq(c.Text(name), ";") {
			if text = strings.TrimSpace(text); text != "" {
				value, err := parse(text)
				c.fail(name, err)
				values = append(values, value)
			}
		}
	}
	return values
}

func readFixGivens(givens Givens) (p fix.Problem, speed notation.Knots, _ error) {
	c := &cells{Givens: givens}
	marks, bearings := listed(c, "mark", notation.ParsePosition), listed(c, "bearing", notation.ParseBearing)
	if len(marks) == 1 && len(bearings) == 2 {
		marks = append(marks, marks[0])
	}
	switch {
	case len(marks) != len(bearings) || len(marks) < 2:
		return p, 0, phrase.New("a fix needs two or more marks, each with its bearing: fill in mark1, bearing1, mark2 and bearing2")
	case c.has("course") != c.has("dist"):
		return p, 0, phrase.New("a running fix needs both course and dist: the run before the last bearing")
	}
	for i, mark := range marks {
		p.Sights = append(p.Sights, fix.Sight{Mark: mark, Bearing: bearings[i]})
	}
	p.Run = fix.Run{Course: cell(c, "course", notation.ParseCourse), Distance: cell(c, "dist", parseMiles)}
	speed = cell(c, "speed", notation.ParseSpeed)
	return p, speed, c.err
}

func (f plottedFix) hasOneMark() bool {
	_, known := f.Abeam()
	return known
}

func (f plottedFix) lastSight() fix.Sight { return f.Sights[len(f.Sights)-1] }

// outcomeAt returns the answers of a student whose plot puts the ship in a position.
func (f plottedFix) outcomeAt(at loxodrome.Position) outcome {
	found := outcome{fixLatAnswer: float64(at.Lat), fixLonAnswer: float64(at.Lon), cutAnswer: float64(f.BestCut())}
	if back, err := f.Solver.Direct(at, reversedRun(f.Run).Course, f.Run.Distance); err == nil && f.IsRunning() {
		found[earlierLatAnswer], found[earlierLonAnswer] = float64(back.To.Lat), float64(back.To.Lon)
	}
	if off, err := f.Solver.Inverse(at, f.lastSight().Mark); err == nil && f.hasOneMark() {
		found[rangeAnswer] = float64(off.Distance)
		found[abeamAnswer] = float64(off.Distance) * degree.Sin(float64(f.OffTheBow(1)))
	}
	return found
}

func reversedRun(run fix.Run) fix.Run {
	return fix.Run{Course: loxodrome.Degrees(degree.Wrap360(float64(run.Course) + 180)), Distance: run.Distance}
}

// tolerance is a plotter's: each line is ruled to half a degree, the run is laid to that and to a twentieth
// of a mile, and marks and fix are pricked and read to 0.15′. Any point in the middle of a cocked hat will do.
func (f plottedFix) tolerance(kind Kind) float64 {
	const ruled, pricked, read = 0.5, 0.05, 0.15
	var shifts, weights float64
	for _, c := range f.Corners {
		across := float64(f.Seen[c.First].Distance+f.Seen[c.Second].Distance) * degree.Sin(ruled)
		if f.IsRunning() {
			across += float64(f.Run.Distance)*degree.Sin(ruled) + pricked
		}
		shifts += c.Weight() * across / degree.Sin(float64(c.Cut))
		weights += c.Weight()
	}
	miles := read + shifts/weights + float64(f.HatSize())/2
	switch kind {
	case Latitude:
		return miles / 60
	case Longitude:
		return miles / 60 / degree.Cos(float64(f.At.Lat))
	case Direction:
		return 2 * ruled
	default:
		return miles
	}
}

// suspectSlips plots the fix again with each slip.
func (f plottedFix) suspectSlips(task *Task) {
	lastStep := func(t working.Tradition) int { return len(f.working(t).Steps) - 1 }
	replot := func(slip Slip, sights []fix.Sight, run fix.Run) {
		if at, cuts := fix.Crossing(f.Solver, fix.Problem{Sights: sights, Run: run}); cuts {
			task.suspect(slip, nil, f.outcomeAt(at))
		}
	}
	if f.IsRunning() {
		task.suspect(EarlierPosition, f.stepFromMark, f.outcomeAt(f.Earlier))
		replot(RunReversed, f.Sights, reversedRun(f.Run))
		replot(RunOmitted, f.Sights, fix.Run{})
		replot(LongitudeScale, f.Sights, fix.Run{Course: f.Run.Course, Distance: f.Run.Distance * loxodrome.Miles(degree.Cos(float64(f.At.Lat)))})
	}
	// Lines that are ruled the wrong way cross in the same place. The slip shows when a range is laid off.
	for i, sight := range f.Sights {
		if beyond, err := f.Solver.Direct(f.Advanced(i), sight.Bearing, f.Seen[i].Distance); err == nil {
			task.suspect(ReciprocalBearing, f.stepFromMark, f.outcomeAt(beyond.To))
		}
	}
	if !f.HasHat() && !f.hasOneMark() { // a third line would give the slip away
		exchanged := slices.Clone(f.Sights)
		exchanged[0].Bearing, exchanged[1].Bearing = f.Sights[1].Bearing, f.Sights[0].Bearing
		replot(MarksExchanged, exchanged, f.Run)
	}
	right := f.outcomeAt(f.At)
	for _, a := range [...]*Answer{fixLatAnswer, fixLonAnswer} {
		misnamed := maps.Clone(right)
		misnamed[a] = -right[a]
		task.suspect(Hemisphere, lastStep, misnamed)
	}
}

// stepFromMark returns the step that lays the range off from the last mark, or the first if there is none.
func (f plottedFix) stepFromMark(t working.Tradition) int {
	formula := t.Language().Say("From mark %d", len(f.Sights))
	return max(0, slices.IndexFunc(f.working(t).Steps, func(s working.Step) bool { return s.Formula == formula }))
}

func (f plottedFix) working(t working.Tradition) working.Working { return working.OfFix(f.Fix, t) }

func (f plottedFix) scene(t working.Tradition) chart.Scene {
	scene := chart.Fixed(f.Fix)
	scene.Language = t.Language()
	return scene
}

func (f plottedFix) text(t working.Tradition) string {
	p := &prose{tradition: t}
	ship := p.off(phrase.New("A ship"), f.At)
	if f.IsRunning() {
		p.add(phrase.New("%s takes a running fix.", ship))
	} else {
		p.add(phrase.New("%s takes cross bearings.", ship))
	}
	p.needlessSpeed(f.speed)
	for i, sight := range f.Sights {
		if f.IsRunning() && !f.IsTransferred(i) {
			p.add(phrase.New("She then makes good %s for %s.", p.course(helm.Track, float64(f.Run.Course)), p.miles(float64(f.Run.Distance))))
		}
		mark, bearing := p.position(sight.Mark), p.trueDirection(sight.Bearing)
		switch {
		case !f.hasOneMark():
			p.add(phrase.New("Mark %d, in %s, bears %s.", i+1, mark, bearing))
		case i == 0:
			p.add(phrase.New("A light in %s bears %s.", mark, bearing))
		default:
			p.add(phrase.New("The light now bears %s.", bearing))
		}
	}
	p.ask(f.demands()...)
	return p.String()
}

// demands words what is asked. A latitude and its longitude are asked for as one position.
func (f plottedFix) demands() (things []phrase.Phrase) {
	demand := func(words phrase.Phrase, answers ...*Answer) {
		if slices.ContainsFunc(answers, func(a *Answer) bool { return slices.Contains(f.asked, a) }) {
			things = append(things, words)
		}
	}
	position := phrase.New("ship's position")
	if f.IsRunning() {
		position = phrase.New("position at the last bearing")
	}
	demand(position, fixLatAnswer, fixLonAnswer)
	demand(phrase.New("distance off at that time"), rangeAnswer)
	demand(phrase.New("distance abeam"), abeamAnswer)
	demand(phrase.New("position at the first bearing"), earlierLatAnswer, earlierLonAnswer)
	demand(phrase.New("angle of cut"), cutAnswer)
	return things
}
