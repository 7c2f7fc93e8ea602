package topic

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/clock"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// ETA is speed, time and distance, and the time of arrival across zones and the date line.
var ETA = signed(&Topic{
	Key: "eta", Title: phrase.New("Speed, time and distance"),
	Columns: []string{"depart", "arrive", "zone", "course", "dist", "speed", "time", "stay", AskColumn},
	Answers: etaAnswers,
	Draw:    drawETA, Pose: poseETA,
	Slips: map[Slip]Description{
		ZoneSign: {
			phrase.New("zone the wrong way"),
			phrase.New("A zone is applied the wrong way: clocks in the east are ahead of Greenwich, and those in the west behind."),
		},
		ZoneOmitted: {
			phrase.New("zone left out"),
			phrase.New("A zone is left out: turn each time that is given into the time at Greenwich, and only the answer back into that of its zone."),
		},
		WrongDay: {
			phrase.New("a day out"),
			phrase.New("This is a day out: carry the date with the time at every step, and add no day for the date line, since the zones hold it."),
		},
		DecimalHours: {
			phrase.New("minutes as decimals of an hour"),
			phrase.New("Minutes and decimals of an hour are mixed up: 0.5 h is 30 minutes, not 50."),
		},
		StopOmitted: {
			phrase.New("stop left out"),
			phrase.New("The stop is left out: it counts between departure and arrival, but not as time under way."),
		},
	},
})

// The slips with a clock.
const (
	ZoneSign     Slip = "zone-sign"
	ZoneOmitted  Slip = "zone-omitted"
	WrongDay     Slip = "wrong-day"
	DecimalHours Slip = "decimal-hours"
	StopOmitted  Slip = "stop-omitted"
)

var (
	etaDist      = answerNamed("dist", Distance, phrase.New("Distance"))
	etaSpeed     = answerNamed("speed", Speed, phrase.New("Speed"))
	etaHours     = answerNamed("hours", Duration, phrase.New("Steaming time"))
	etaDeparture = answerNamed("departure", Instant, phrase.New("Departs"))
	etaArrival   = answerNamed("arrival", Instant, phrase.New("Arrives"))
	etaAnswers   = []*Answer{etaDist, etaSpeed, etaHours, etaDeparture, etaArrival}
)

// seaway is a kind of passage: the zone descriptions of its ends, its miles, and a course that leads out of the first.
type seaway struct{ from, to, shortest, longest, course int }

// seaways are those of levels 2 and 3, of which the last cross the date line.
var seaways = [...][]seaway{
	2: {
		{5, 0, 2900, 3300, 80},    // New England to the Channel
		{4, -1, 2700, 3100, 85},   // Nova Scotia to Biscay
		{3, -2, 3200, 3700, 100},  // Brazil to the Cape
		{-2, -8, 4300, 4800, 95},  // Natal to Western Australia
		{10, 8, 2050, 2400, 55},   // Hawaii to the West Coast
		{-4, -8, 3200, 3600, 125}, // the Gulf to Singapore
	},
	3: {
		{-9, 8, 4200, 4850, 70},   // Japan to the West Coast
		{-10, 10, 4100, 4450, 50}, // eastern Australia to Hawaii
		{-12, 10, 2200, 2400, 65}, // New Zealand to Tahiti
		{-12, 5, 6400, 6600, 75},  // New Zealand to Panama
		{-9, 10, 3350, 3700, 100}, // Japan to Hawaii
	},
}

// etaForms has the givens of each level's forms. At level 3 the course is not needed.
var etaForms = [...][][]string{
	1: {{"depart", "dist", "speed"}, {"depart", "arrive", "dist"}, {"speed", "time"}, {"arrive", "dist", "speed"}},
	2: {{"depart", "zone", "dist", "speed"}, {"depart", "arrive", "dist"}, {"arrive", "zone", "dist", "speed"}},
	3: {
		{"depart", "zone", "dist", "speed", "stay", "course"}, {"depart", "arrive", "dist", "stay", "course"},
		{"arrive", "zone", "dist", "speed", "course"},
	},
}

func drawETA(dice Dice, _ *loxodrome.Solver, level, turn int) (Givens, bool) {
	form := etaForms[level][turn%len(etaForms[level])]
	way, speed := seaway{shortest: 18, longest: 95}, dice.Between(45, 125) // in tenths of a knot
	zoneCell := func(int) string { return "" }
	if level > 1 {
		way, speed = seaways[level][dice.Between(0, len(seaways[level])-1)], dice.Between(115, 215)
		zoneCell = func(hours int) string { return " " + notation.FormatZoneDescription(time.Duration(hours)*time.Hour) }
	}
	if dice.Sign() < 0 {
		way.from, way.to, way.course = way.to, way.from, way.course+180
	}
	miles, stay := dice.Between(way.shortest, way.longest), 0
	if level == 3 {
		stay = 30 + 60*dice.Between(3, 9)
	}
	const quarter = 15 * time.Minute
	minutes := 600 * miles / speed
	depart := time.Date(2027, 1, dice.Between(5, 330), dice.Between(5, 21), 5*dice.Between(0, 11), 0, 0, time.UTC)
	arrive := depart.Add(time.Duration(minutes+stay+60*(way.from-way.to)) * time.Minute).Truncate(quarter)
	soughtZone := way.to
	if form[0] == "arrive" {
		soughtZone = way.from
	}
	const layout = "2006-01-02 15:04"
	all := Givens{
		{"depart", depart.Format(layout) + zoneCell(way.from)}, {"arrive", arrive.Format(layout) + zoneCell(way.to)},
		{"zone", strings.TrimSpace(zoneCell(soughtZone))}, {"course", courseCell(way.course + dice.Between(-8, 8))},
		{"dist", strconv.Itoa(miles)}, {"speed", tenthsCell(speed)}, {"time", minutesCell(minutes)}, {"stay", minutesCell(stay)},
	}
	return all.only(form), minutes%60 >= 15 // so that minutes cannot pass for decimals
}

// timedPassage is a problem of speed, time and distance, solved.
type timedPassage struct {
	clock.Passage
	hasZones bool
	course   *loxodrome.Degrees // it is only told
}

// shipsTime is the zone of times that name none.
var shipsTime = time.FixedZone("ship's time", 0)

func readPassage(givens Givens) (p timedPassage, _ error) {
	c := &cells{Givens: givens}
	given := clock.Problem{
		Distance: cell(c, "dist", func(text string) (notation.Miles, error) { return notation.ParseDistance(text, 0) }),
		Speed:    cell(c, "speed", notation.ParseSpeed),
		Steaming: cell(c, "time", notation.ParseStay),
		Stay:     cell(c, "stay", notation.ParseStay),
		Zone:     cell(c, "zone", notation.ParseZone),
	}
	if given.Zone == time.Local { // the ship's, and not the computer's
		given.Zone = nil
	}
	readEnds := func(zone *time.Location) {
		parse := func(text string) (time.Time, error) { return notation.ParseZoneTime(text, zone) }
		given.Depart, given.Arrive = cell(c, "depart", parse), cell(c, "arrive", parse)
	}
	readEnds(cmp.Or(given.Zone, shipsTime))
	for _, end := range [...]time.Time{given.Depart, given.Arrive} {
		if !end.IsZero() && end.Location() != shipsTime {
			p.hasZones = true
			readEnds(cmp.Or(given.Zone, end.Location()))
		}
	}
	if !given.Depart.IsZero() && !given.Arrive.IsZero() {
		given.Zone = nil // no end is sought
	}
	if c.has("course") {
		course := cell(c, "course", notation.ParseCourse)
		p.course = &course
	}
	if c.err != nil {
		return p, c.err
	}
	var err error
	p.Passage, err = clock.Solve(given)
	return p, err
}

// foundIn returns all of a passage that does not stand among this one's givens.
func (p *timedPassage) foundIn(solved clock.Passage) outcome {
	found := outcome{}
	for answer, value := range map[*Answer]struct {
		x       float64
		isFound bool
	}{
		etaDist:      {float64(solved.Distance), p.Given.Distance == 0},
		etaSpeed:     {float64(solved.Speed), p.Given.Speed == 0},
		etaHours:     {solved.Hours, p.Given.Steaming == 0},
		etaDeparture: {Hours(solved.Depart.Round(time.Minute)), p.Given.Depart.IsZero() && !p.Depart.IsZero()},
		etaArrival:   {Hours(solved.Arrive.Round(time.Minute)), p.Given.Arrive.IsZero() && !p.Arrive.IsZero()},
	} {
		if value.isFound {
			found[answer] = value.x
		}
	}
	return found
}

func poseETA(givens Givens, _ *loxodrome.Solver) (*Task, error) {
	p, err := readPassage(givens)
	if err != nil {
		return nil, err
	}
	task, right := &Task{}, p.foundIn(p.Passage)
	possible := right.among(etaAnswers)
	chosen, err := chosenAnswers(givens, possible)
	if err != nil {
		return nil, err
	}
	for _, answer := range possible {
		q := Question{Answer: answer, Right: right[answer], Tolerance: 1.0 / 60}
		switch answer {
		case etaDist:
			q.Tolerance = min(max(0.1, 0.005*q.Right), 0.5) // a long run may be given in whole miles
		case etaSpeed:
			q.Tolerance = 0.1
		case etaHours:
			q.IsOptional = len(right) > 1
		case etaDeparture:
			q.Zone = p.Depart.Location()
		case etaArrival:
			q.Zone = p.Arrive.Location()
		}
		if chosen != nil {
			q.IsOptional = !slices.Contains(chosen, answer)
		}
		q.needsNoDate = p.Depart.Format(time.DateOnly) == p.Arrive.Format(time.DateOnly)
		task.Questions = append(task.Questions, q)
	}
	if task.Questions == nil {
		return nil, errNothingToFind
	}
	if p.Hours >= 24 { // a tenth of an hour is then fine enough
		task.allow(p.withHours(math.Round(10*p.Hours) / 10))
	}
	task.Text = func(t working.Tradition) string { return p.text(task.Asked(), t) }
	task.Working = func(t working.Tradition) working.Working { return p.steps(t).Working }
	p.suspectSlips(task)
	return task, nil
}

func (p *timedPassage) steps(t working.Tradition) working.PassageSteps {
	return working.OfPassageInSteps(p.Passage, p.hasZones, t)
}

// withHours returns what follows from another time under way.
func (p *timedPassage) withHours(hours float64) outcome {
	other, longer := p.Passage, clock.Duration(hours-p.Hours)
	other.Hours, other.Depart, other.Arrive = hours, p.Depart.Add(-longer), p.Arrive.Add(longer)
	other.Distance, other.Speed = notation.Miles(float64(p.Speed)*hours), notation.Knots(float64(p.Distance)/hours)
	return p.foundIn(other)
}

// withClocks returns what follows if the student takes departure and arrival to be so much later in UT than they are.
func (p *timedPassage) withClocks(depart, arrive time.Duration) outcome {
	if !p.Given.Depart.IsZero() && !p.Given.Arrive.IsZero() {
		return p.withHours(p.Hours + (arrive - depart).Hours())
	}
	other := p.Passage
	other.Depart, other.Arrive = p.Depart.Add(arrive-depart), p.Arrive.Add(depart-arrive)
	return p.foundIn(other)
}

func (p *timedPassage) suspectSlips(task *Task) {
	steps := p.steps(working.Book) // all traditions have the same
	atDeparture, atArrival := steps.ToUT, steps.FromUT
	switch {
	case p.Given.Depart.IsZero():
		atDeparture, atArrival = atArrival, atDeparture
	case !p.Given.Arrive.IsZero():
		atArrival = atDeparture + 1
	}
	if !p.Depart.IsZero() {
		left, reached := clock.ZoneDescription(p.Depart), clock.ZoneDescription(p.Arrive)
		atFirstZone := steps.ToUT
		switch {
		case left == 0:
			atFirstZone = atArrival
		case reached == 0:
			atFirstZone = atDeparture
		}
		task.suspect(ZoneSign, atStep(atFirstZone), p.withClocks(-2*left, -2*reached))
		task.suspect(ZoneOmitted, atStep(atFirstZone), p.withClocks(-left, -reached))
		task.suspect(StopOmitted, atStep(steps.Elapsed), p.withClocks(-p.Given.Stay, 0))
		task.suspect(WrongDay, atStep(steps.Elapsed), p.withClocks(0, 24*time.Hour))
		task.suspect(WrongDay, atStep(steps.Elapsed), p.withClocks(24*time.Hour, 0))
		task.suspect(ZoneSign, atStep(atDeparture), p.withClocks(-2*left, 0))
		task.suspect(ZoneSign, atStep(atArrival), p.withClocks(0, -2*reached))
		task.suspect(ZoneOmitted, atStep(atDeparture), p.withClocks(-left, 0))
		task.suspect(ZoneOmitted, atStep(atArrival), p.withClocks(0, -reached))
	}
	whole, part := math.Modf(p.Hours)
	if p.Sought == clock.Time {
		task.suspect(DecimalHours, atStep(steps.Formula), p.withHours(whole+math.Round(100*part)/60))
	} else {
		task.suspect(DecimalHours, atStep(min(steps.Elapsed, steps.Formula)), p.withHours(whole+math.Round(60*part)/100))
	}
	task.Mistakes = slices.DeleteFunc(task.Mistakes, func(m Mistake) bool { // a passage that takes no time would have been noticed
		return slices.ContainsFunc(m.Values, func(x float64) bool { return x <= 0 || math.IsInf(x, 0) })
	})
}
