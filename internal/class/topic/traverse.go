package topic

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/traverse"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Traverse is several legs reckoned to one position, as in a traverse table.
var Traverse = signed(&Topic{
	Key: "traverse", Title: phrase.New("Traverse sailing"),
	Columns: []string{"lat1", "lon1", "from", "legs", "course", "dist", "speed", "var", "dev", "wind", "leeway", "set", "drift", "time", AskColumn},
	Answers: traverseAnswers, Draw: drawTraverse, Pose: poseTraverse,
	Slips: map[Slip]Description{
		WrongColumn: {
			phrase.New("wrong column"),
			phrase.New("A leg stands in the wrong column: name each course by its quadrant first, and enter Δφ and {p} under those names."),
		},
		DepartureForDLon: {
			phrase.New("{p} not turned into Δλ"),
			phrase.New("The miles made east or west are not turned into longitude as they should be: Δλ = {p}/cos φm, which is never less than {p}."),
		},
		CourseFromParallel: {
			phrase.New("course from the parallel"),
			phrase.New("The course made good is counted from east or west: count it from the meridian, so tan {C} = {p}/Δφ."),
		},
		CurrentOmitted: {
			phrase.New("current left out"),
			phrase.New("The current is left out: enter it as one more leg, with its set for a course and drift times hours for a distance."),
		},
	},
})

// The slips in a traverse.
const (
	WrongColumn        Slip = "wrong-column"
	DepartureForDLon   Slip = "departure-for-dlon"
	CourseFromParallel Slip = "course-from-parallel"
	CurrentOmitted     Slip = "current-omitted"
)

var (
	traverseLat     = answerNamed("lat2", Latitude, phrase.New("Latitude"))
	traverseLon     = answerNamed("lon2", Longitude, phrase.New("Longitude"))
	traverseCourse  = answerNamed("course", Direction, phrase.New("Course made good"))
	traverseDist    = answerNamed("dist", Distance, phrase.New("Distance made good"))
	traverseAnswers = []*Answer{traverseLat, traverseLon, traverseCourse, traverseDist}
)

// drawTraverse gives true courses at level 1, and adds a current or leeway at level 2. Level 3 has
// compass courses with a speed that is not needed, or timed legs over Greenwich or 180° with such a variation.
func drawTraverse(dice Dice, _ *loxodrome.Solver, level, turn int) (Givens, bool) {
	from := drawOffing(dice, 25)
	isEven, mean := turn%2 == 0, dice.Between(0, 359)
	byCompass, isTimed := level == 3 && isEven, level == 3 && !isEven
	if isTimed {
		meridian, side := 180*dice.Between(0, 1), dice.Sign()
		from.Lon = loxodrome.Degrees(degree.Wrap180(float64(meridian) + float64(side*dice.Between(100, 500))/600))
		mean = -90*side + dice.Between(-50, 50)
	}
	all, ok := drawChain(dice, mean, level)
	if !ok {
		return nil, false
	}
	speed, tack, miles := dice.Between(6, 9), dice.Sign(), 0
	largestDeviation := float64(dice.Sign() * dice.Between(4, 7)) // on east, as an iron ship has it
	legs := make([]string, min(level+2, 4))
	for i := range legs {
		tack = -tack
		course, run := mean+tack*dice.Between(15, 70), dice.Between(12, 48)
		miles += run
		switch {
		case byCompass:
			deviation := int(math.Round(largestDeviation * degree.Sin(float64(course)+0.5))) // the half keeps it off a tie
			legs[i] = fmt.Sprintf("%sC %d dev %s", courseCell(course), run, correctionCell(10*deviation))
		case isTimed:
			legs[i] = courseCell(course) + " " + minutesCell(30*(run/4))
		default:
			legs[i] = fmt.Sprintf("%s %d", courseCell(course), run)
		}
	}
	all = append(all,
		Given{"from", notation.FormatPosition(from)}, Given{"legs", strings.Join(legs, "; ")}, Given{"speed", strconv.Itoa(speed)},
		Given{"set", courseCell(dice.Between(0, 359))}, Given{"drift", tenthsCell(dice.Between(5, 15))},
		Given{"time", strconv.Itoa(miles / speed)}, asking(traverseAnswers...))
	form := []string{"from", "legs", AskColumn}
	switch {
	case byCompass:
		form = append(form, "var", "wind", "leeway", "speed")
	case isTimed:
		form = append(form, "speed", "set", "drift", "var")
	case level == 2 && isEven:
		form = append(form, "set", "drift", "time")
	case level == 2:
		form = append(form, "wind", "leeway")
	}
	givens := all.only(form)
	log, err := readLog(givens)
	return givens, err == nil && log.isFit(isTimed) && isOpenSea(from)
}

// isFit reports whether a drawn log keeps off the wind, the land and the cardinal points, ends clear
// of 45°, where slips would not show, and crosses Greenwich or 180° only if it should.
func (l logbook) isFit(crosses bool) bool {
	table, err := l.reckon()
	if err != nil || (table.From.Lon*table.To.Lon < 0) != crosses {
		return false
	}
	for _, leg := range table.Legs {
		offTheWind := math.Abs(degree.Diff(float64(leg.Course), l.Values[helm.Wind].X))
		if math.Abs(math.Remainder(float64(leg.Course), 90)) < 4 || l.Has(helm.Wind) && (offTheWind < 45 || offTheWind > 145) {
			return false
		}
	}
	angle := float64(notation.CourseAngle(table.Course))
	return table.Distance > 30 && angle > 12 && angle < 78 && math.Abs(angle-45) > 3 && isOpenSea(table.To)
}

// reckonedLog is a traverse, solved.
type reckonedLog struct {
	logbook
	table traverse.Table
}

func outcomeOfTable(t traverse.Table) outcome {
	return outcome{traverseLat: float64(t.To.Lat), traverseLon: float64(t.To.Lon), traverseCourse: float64(t.Course), traverseDist: float64(t.Distance)}
}

func poseTraverse(givens Givens, solver *loxodrome.Solver) (*Task, error) {
	log, err := readLog(givens)
	if err != nil {
		return nil, err
	}
	table, err := log.reckon()
	if err != nil {
		return nil, err
	}
	r, right := &reckonedLog{log, table}, outcomeOfTable(table)
	if table.Distance == 0 {
		delete(right, traverseCourse)
	}
	if log.From == nil {
		delete(right, traverseLat)
		delete(right, traverseLon)
	}
	possible := right.among(traverseAnswers)
	asked, err := chosenAnswers(givens, possible)
	if err != nil {
		return nil, err
	}
	if asked == nil {
		asked = possible[:min(2, len(possible))] // the position or, without a start, what is made good
	}
	task := &Task{Text: func(t working.Tradition) string { return r.text(asked, t) }, Working: r.working}
	for _, a := range possible {
		task.Questions = append(task.Questions, Question{Answer: a, Right: right[a], Tolerance: r.tolerance(a), Decimals: 1, IsOptional: !slices.Contains(asked, a)})
	}
	task.allow(byWholeDegree(table))
	if legs := r.legByLeg(solver); log.From != nil && legs != nil {
		end := legs[len(legs)-1].To
		task.allow(outcome{traverseLat: float64(end.Lat), traverseLon: float64(end.Lon)})
		task.Scene = func(t working.Tradition) chart.Scene { return r.scene(legs, solver, t) }
	}
	r.suspectSlips(task)
	return task, nil
}

// tolerance lets every leg be rounded to a tenth of a mile, and the course to the whole degree.
func (r *reckonedLog) tolerance(a *Answer) float64 {
	miles := 0.1 + 0.05*float64(len(r.table.Legs))
	switch a {
	case traverseLat:
		return miles / 60
	case traverseLon:
		return miles / 60 / degree.Cos(float64(r.table.MidLat))
	case traverseCourse:
		return 0.5 + degree.Atan2(miles/2, float64(r.table.Distance))
	}
	return miles
}

// lonAt returns the longitude that is reached if the departure is converted in another latitude.
func lonAt(t traverse.Table, lat float64) float64 {
	return float64(t.From.Lon) + float64(t.Departure)/60/degree.Cos(min(math.Abs(lat), 89))
}

// byWholeDegree rounds the middle latitude, as one does who enters a printed table with it.
func byWholeDegree(t traverse.Table) outcome {
	found := outcomeOfTable(t)
	found[traverseLon] = lonAt(t, math.Round(float64(t.MidLat)))
	return found
}

// legByLeg sails each leg as a rhumb line. It returns nil if one cannot be sailed.
func (r *reckonedLog) legByLeg(solver *loxodrome.Solver) (legs []loxodrome.Leg) {
	at := r.table.From
	for _, run := range r.table.Legs {
		leg, err := solver.Direct(at, run.Course, run.Distance)
		if err != nil {
			return nil
		}
		legs, at = append(legs, leg), leg.To
	}
	return legs
}

func (r *reckonedLog) working(t working.Tradition) working.Working {
	w := working.OfTraverse(r.table, t)
	if last := r.table.Legs[len(r.table.Legs)-1]; last.IsCurrent && last.Distance > 0 {
		p, drift := &prose{tradition: t}, r.Values[helm.Drift].X
		w.Notes = append(w.Notes, t.Language().Say("The current is one more leg: %s for %s is %s.",
			p.knots(drift), hoursText(float64(last.Distance)/drift), p.miles(float64(last.Distance))))
	}
	if r.From == nil {
		w.Columns, w.Steps = nil, slices.Delete(w.Steps, stepOfMidLat, stepOfDLon+1)
	}
	return w
}

func (r *reckonedLog) scene(legs []loxodrome.Leg, solver *loxodrome.Solver, t working.Tradition) chart.Scene {
	scene := chart.Scene{Earth: solver.Earth(), Language: t.Language()}
	for i, leg := range legs {
		line := chart.Rhumb(leg, chart.Given)
		line.Arrow, line.Label = true, strconv.Itoa(i+1)
		if r.table.Legs[i].IsCurrent {
			line.Label = t.Language().Say("current")
		}
		scene.Lines = append(scene.Lines, line)
	}
	end := legs[len(legs)-1].To
	if madeGood, err := solver.Inverse(*r.From, end); err == nil && r.table.Distance > 0 {
		line := chart.Rhumb(madeGood, chart.Right)
		line.Arrow, line.Label = true, t.Figures(notation.FormatCourse(r.table.Course))
		scene.Lines = append(scene.Lines, line)
	}
	scene.Marks = []chart.Mark{{At: *r.From, Symbol: chart.Start, Role: chart.Name}, {At: end, Symbol: chart.End, Role: chart.Right}}
	return scene
}
