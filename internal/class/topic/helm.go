package topic

import (
	"math"
	"slices"
	"time"
	"unicode"

	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file poses what kurs steer solves. Compass and current are two ways of drawing it.

// helmColumns are the flags of kurs steer, and the two fixes as a table of problems has them.
var helmColumns = []string{
	"compass", "gyro", "magnetic", "heading", "water_track", "track", "var", "dev", "gyro_error", "wind", "leeway",
	"speed", "sog", "set", "drift", "from", "to", "lat1", "lon1", "lat2", "lon2", "time", "at", "date", "card", AskColumn,
}

// helmAsked are the quantities that can be asked, in the order in which they are.
var helmAsked = []helm.Quantity{
	helm.Compass, helm.Gyro, helm.Magnetic, helm.Heading, helm.WaterTrack, helm.Track, helm.Speed, helm.SOG, helm.Set, helm.Drift,
	helm.Deviation, helm.Variation, helm.CompassError, helm.GyroError, helm.Leeway, helm.Distance, helm.Hours,
}

// helmAnswers has an answer for each of helmAsked.
var helmAnswers = func() (answers []*Answer) {
	for _, q := range helmAsked {
		answers = append(answers, helmAnswer(q))
	}
	return answers
}()

func helmAnswer(q helm.Quantity) *Answer {
	a := &Answer{Key: q.String(), Label: func(t working.Tradition) string { return labelOf(helmName(q, t), t) }}
	switch {
	case q == helm.Speed, q == helm.SOG, q == helm.Drift:
		a.Kind = Speed
	case q == helm.Distance:
		a.Kind = Distance
	case q == helm.Hours:
		a.Kind = Duration
	case q.IsCorrection():
		a.Kind = Correction
		a.write = func(x float64, t working.Tradition) string { return t.HelmValue(q, x) }
	case q == helm.Compass:
		a.readAngle = notation.ParseCompassCourse
	case q == helm.Gyro:
		a.readAngle = notation.ParseGyroCourse
	case q == helm.Magnetic:
		a.readAngle = notation.ParseMagneticCourse
	}
	return a
}

// labelOf gives a name a capital.
func labelOf(name phrase.Phrase, t working.Tradition) string {
	letters := []rune(name.In(t.Language()))
	letters[0] = unicode.ToUpper(letters[0])
	return string(letters)
}

func helmName(q helm.Quantity, t working.Tradition) phrase.Phrase {
	switch {
	case q == helm.Track && t == working.US:
		return phrase.Verbatim("course made good")
	case q == helm.SOG && t == working.US:
		return phrase.Verbatim("speed made good")
	case q == helm.Track && t == working.UK:
		return phrase.Verbatim("ground track")
	case q == helm.Drift && t == working.UK:
		return phrase.Verbatim("rate")
	}
	return q.Name()
}

// helmTask is a problem of the helm, solved.
type helmTask struct {
	helm.Answer
	quantities []helm.Quantity // one for each question
	asked      []helm.Quantity
}

func poseHelm(givens Givens, solver *loxodrome.Solver) (*Task, error) {
	problem, err := readHelm(givens, solver)
	if err != nil {
		return nil, err
	}
	answers, err := helm.Solve(problem)
	if err != nil {
		return nil, err
	}
	h := &helmTask{Answer: answers[0]}
	var possible []*Answer
	for i, q := range helmAsked {
		if h.Has(q) && !problem.Has(q) && h.Values[q].Source != helm.Assumed {
			h.quantities, possible = append(h.quantities, q), append(possible, helmAnswers[i])
		}
	}
	chosen, err := chosenAnswers(givens, possible)
	if err != nil {
		return nil, err
	}
	for _, a := range chosen {
		h.asked = append(h.asked, helmAsked[slices.Index(helmAnswers, a)])
	}
	if h.asked == nil {
		h.asked = h.whatFollows()
	}
	if h.asked == nil {
		return nil, errNothingToFind
	}
	task := h.task()
	if len(answers) > 1 {
		other := helmTask{answers[1], h.quantities, h.asked}
		task.Other = other.task()
	}
	return task, nil
}

func (h *helmTask) task() *Task {
	task := &Task{Text: h.text, Working: h.working, Mistakes: distinct(append(h.compassMistakes(), h.currentMistakes()...))}
	for _, q := range h.quantities {
		question := Question{
			Answer: helmAnswers[slices.Index(helmAsked, q)], Right: h.Values[q].X, Tolerance: h.tolerance(q), IsOptional: !slices.Contains(h.asked, q),
		}
		isByProtractor := h.Form != helm.NoTriangle && h.isPlotted(q)
		if !isByProtractor && math.Abs(math.Remainder(question.Right, 1)) >= 0.05 {
			question.Decimals = 1
		}
		task.Questions = append(task.Questions, question)
	}
	if h.Form != helm.NoTriangle {
		task.Scene, task.IsPlotted = h.scene, true
	}
	return task
}

var errNothingToFind = phrase.New("the givens leave nothing to find")

func readHelm(givens Givens, solver *loxodrome.Solver) (helm.Problem, error) {
	c := cells{Givens: givens}
	p := helm.Problem{Solver: solver, From: c.position("from", "lat1", "lon1"), To: c.position("to", "lat2", "lon2"), At: c.position("at", "", "")}
	for q := range helm.CompassError {
		column := q.String()
		if q == helm.Hours {
			column = "time"
		}
		if c.has(column) {
			c.fail(column, p.Read(q, c.Text(column)))
		}
	}
	if c.has("card") {
		c.fail("card", phrase.New("an exercise has no deviation card: give the deviation as dev"))
	}
	p.Date = time.Now().UTC().Truncate(24 * time.Hour)
	if c.has("date") {
		p.Date = cell(&c, "date", func(text string) (time.Time, error) { return notation.ParseZoneTime(text, time.UTC) })
	}
	p.IsAllTrue = p.At == nil && !p.Has(helm.Compass) && !p.Has(helm.Magnetic) && !p.Has(helm.Deviation)
	return p, c.err
}

// isSought reports whether a quantity follows from the givens, and is none of them.
func (h *helmTask) isSought(q helm.Quantity) bool {
	source := h.Values[q].Source
	return !h.Problem.Has(q) && (source == helm.Found || source == helm.Unchanged)
}

// seeksHeading reports whether the ship's head is found from the track or the triangle, and not read off a compass.
func (h *helmTask) seeksHeading() bool {
	return !slices.ContainsFunc([]helm.Quantity{helm.Compass, helm.Gyro, helm.Magnetic, helm.Heading}, func(q helm.Quantity) bool { return h.Problem.Has(q) })
}

// whatFollows returns the ends of the chain that are not given, and the corrections that lie between two that are.
func (h *helmTask) whatFollows() (asked []helm.Quantity) {
	ask := func(all ...helm.Quantity) {
		for _, q := range all {
			if h.isSought(q) {
				asked = append(asked, q)
			}
		}
	}
	hasTriangle := h.Form != helm.NoTriangle
	goesOn := hasTriangle || h.Values[helm.Leeway].Source == helm.Given
	if h.seeksHeading() || !goesOn {
		ask(helm.Compass, helm.Gyro)
	}
	switch {
	case asked != nil || !h.seeksHeading():
	case !hasTriangle && h.isSought(helm.Magnetic):
		ask(helm.Magnetic)
	case !hasTriangle || !h.Problem.Has(helm.WaterTrack):
		ask(helm.Heading)
	}
	if isKnown := h.Has(helm.Distance) || !hasTriangle && h.Problem.Has(helm.WaterTrack); goesOn && !isKnown {
		ask(helm.Track)
	}
	if hasTriangle {
		ask(helm.Speed)
		if !h.Problem.Has(helm.Hours) {
			ask(helm.SOG)
		}
		ask(helm.Set, helm.Drift)
	}
	ask(helm.Deviation, helm.Variation, helm.GyroError, helm.Leeway)
	for _, q := range [...]helm.Quantity{helm.Compass, helm.Gyro, helm.Heading, helm.Magnetic, helm.CompassError} {
		if asked == nil {
			ask(q)
		}
	}
	return asked
}

// tolerance lets a sum be rounded to the whole degree, and gives what is plotted a plotter's tolerance.
func (h *helmTask) tolerance(q helm.Quantity) float64 {
	switch {
	case h.Form != helm.NoTriangle && h.isPlotted(q):
		return h.plottersTolerance(q)
	case q == helm.Hours:
		return 1.0 / 60
	case q == helm.Speed, q == helm.SOG, q == helm.Distance:
		return 0.1
	}
	return 0.5
}

// needed returns the answer without a compass that is neither read nor asked for.
func (h *helmTask) needed() helm.Answer {
	a := h.Answer
	isInUse := func(q helm.Quantity) bool {
		return h.Problem.Has(q) && !q.IsCorrection() || slices.Contains(h.asked, q)
	}
	for _, compass := range [...][]helm.Quantity{
		{helm.Compass, helm.Magnetic, helm.CompassError, helm.Deviation, helm.Variation},
		{helm.Gyro, helm.GyroError},
	} {
		if slices.ContainsFunc(compass, isInUse) {
			continue
		}
		a.Steps = slices.DeleteFunc(slices.Clone(a.Steps), func(s helm.Step) bool { return s.Rule == helm.ByLink && slices.Contains(compass, s.Found) })
		for _, q := range compass {
			a.Values[q] = helm.Value{}
		}
	}
	return a
}

func (h *helmTask) working(t working.Tradition) working.Working {
	w := working.OfSteering(h.needed(), t)
	for _, f := range h.Findings {
		w.Notes = append(w.Notes, labelOf(f.Words, t)+".")
	}
	return w
}
