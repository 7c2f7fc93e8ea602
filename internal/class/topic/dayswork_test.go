package topic

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/working"
)

// cadet works an exercise from its printed words with arithmetic of his own, and makes at most one slip.
type cadet struct {
	*rand.Rand
	sheet string
	slip  Slip
}

var cadetPatterns = map[string]*regexp.Regexp{}

// findAll returns the groups of each match. In a pattern, # stands for a figure.
func (c cadet) findAll(pattern string) [][]string {
	if cadetPatterns[pattern] == nil {
		cadetPatterns[pattern] = regexp.MustCompile(strings.ReplaceAll(pattern, "#", `(\d+(?:\.\d+)?)`))
	}
	return cadetPatterns[pattern].FindAllStringSubmatch(c.sheet, -1)
}

func figureIn(text string) float64 {
	x, _ := strconv.ParseFloat(strings.Replace(text, "−", "-", 1), 64)
	return x
}

// namedFigure is negative to the west and the south.
func namedFigure(figure, name string) float64 {
	if name == "W" || name == "S" {
		return -figureIn(figure)
	}
	return figureIn(figure)
}

// read returns the first figure that fits a pattern, with its name if the pattern has one, or 0.
func (c cadet) read(pattern string) (x float64, found bool) {
	all := c.findAll(pattern)
	if all == nil {
		return 0, false
	}
	return namedFigure(all[0][1], all[0][len(all[0])-1]), true
}

func (c cadet) figure(pattern string) float64 {
	x, _ := c.read(pattern)
	return x
}

func (c cadet) hours(before, after string) float64 {
	for _, m := range c.findAll(before + `#h #m` + after) {
		return figureIn(m[1]) + figureIn(m[2])/60
	}
	return 0
}

// positions returns the printed positions, in minutes north and east.
func (c cadet) positions() (all []complex128) {
	for _, m := range c.findAll(`#°#′([NS]) #°#′([EW])`) {
		all = append(all, complex(60*namedFigure(m[1], m[3])+namedFigure(m[2], m[3]), 60*namedFigure(m[4], m[6])+namedFigure(m[5], m[6])))
	}
	return all
}

// times returns 1, or what a slip makes of a term: −1 if it is reversed, 0 if it is left out.
func (c cadet) times(reversed, omitted Slip) float64 {
	switch c.slip {
	case reversed:
		return -1
	case omitted:
		return 0
	}
	return 1
}

func (c cadet) variation() float64 {
	return c.times(SignReversed, CorrectionOmitted) * c.figure(`variation is #°([EW])`)
}

func (c cadet) leewayOn(course float64) float64 {
	told := c.findAll(`wind is (\w+), and causes #°`)
	if told == nil {
		return 0
	}
	offTheWind := course - 22.5*float64(slices.Index(strings.Fields("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW"), told[0][1]))
	if math.Mod(offTheWind, 180) == 0 {
		return 0
	}
	return c.times(LeewaySide, LeewayOmitted) * math.Copysign(figureIn(told[0][2]), imag(arrow(offTheWind, 1)))
}

// arrow has north as its real part and east as its imaginary one.
func arrow(course, length float64) complex128 { return cmplx.Rect(length, course*math.Pi/180) }

func courseOfArrow(a complex128) float64 { return math.Mod(cmplx.Phase(a)*180/math.Pi+360, 360) }

func (c cadet) current() complex128 {
	return arrow(c.figure(`current sets #°`), c.times(CurrentReversed, CurrentOmitted)*c.figure(`sets \d+° at # kn`))
}

// plot draws a line as well as a protractor and dividers allow.
func (c cadet) plot(a complex128) complex128 {
	return arrow(courseOfArrow(a)+0.6*(c.Float64()-0.5), cmplx.Abs(a)+0.06*(c.Float64()-0.5))
}

func wholeCourse(x float64) string { return fmt.Sprintf("%03.0f", math.Mod(math.Round(x)+720, 360)) }

func inTenths(x float64) string { return fmt.Sprintf("%.1f", x) }

// steer works compass and current.
func (c cadet) steer() map[string]string {
	sign := c.times(SignReversed, "none")
	compassError, gyroError := c.variation()+sign*c.figure(`deviation #°([EW])`), sign*c.figure(`gyro error is #°([EW])`)
	if c.slip == VariationOnGyro && !strings.Contains(c.sheet, "by compass") { // there it is the same as no variation
		gyroError += c.variation()
	}
	heading, isSteered := c.read(`(?:steering|steer|Heading) #° true`)
	if gyro, has := c.read(`#° by gyro`); has {
		heading, isSteered = gyro+gyroError, true
	}
	compass, hasCompass := c.read(`#° by compass`)
	if hasCompass && isSteered {
		deviation := sign * math.Remainder(heading-c.variation()-compass, 360)
		return map[string]string{"dev": inTenths(math.Abs(deviation)) + map[bool]string{true: "W", false: "E"}[deviation < 0]}
	}
	if hasCompass {
		heading, isSteered = compass+compassError, true
	}
	speed, track := c.figure(`through the water is # kn`), c.figure(`good #° true`)
	written := map[string]string{}
	if isSteered {
		c.sailOn(heading+c.leewayOn(heading), speed, written)
	} else {
		water := c.waterTrackFor(track, speed, written)
		heading = water - c.leewayOn(water)
	}
	written["heading"], written["compass"], written["gyro"] = wholeCourse(heading), wholeCourse(heading-compassError)+"°C", wholeCourse(heading-gyroError)
	return written
}

// sailOn finds the way over the ground, or else the current.
func (c cadet) sailOn(waterTrack, speed float64, written map[string]string) {
	water := c.plot(arrow(waterTrack, speed))
	ground := water + c.plot(c.current())
	written["track"], written["sog"] = wholeCourse(courseOfArrow(ground)), inTenths(cmplx.Abs(ground))
	if c.current() == 0 {
		written["track"] = wholeCourse(waterTrack)
	}
	current := c.plot(arrow(c.figure(`making good #°`), c.figure(`at # kn over`))) - water
	if fixes := c.positions(); fixes != nil {
		run, hours := fixes[1]-fixes[0], c.hours(``, ` later`)
		midLat := real(fixes[0]+run/2) / 60
		current = c.plot(complex(real(run)/hours, imag(run)*real(arrow(midLat, 1))/hours)) - water
		if c.slip == DriftNotHourly {
			current *= complex(hours, 0)
		}
	}
	current *= complex(c.times(CurrentReversed, "none"), 0)
	written["set"], written["drift"] = wholeCourse(courseOfArrow(current)), inTenths(cmplx.Abs(current))
}

// waterTrackFor lays off the current, and from its end finds the track.
func (c cadet) waterTrackFor(track, speed float64, written map[string]string) float64 {
	if c.current() == 0 {
		return track
	}
	current, along := c.plot(c.current()), c.plot(arrow(track, 1))
	along /= complex(cmplx.Abs(along), 0)
	sog, isGiven := c.read(`at # kn over`)
	switch relative := current / along; {
	case isGiven:
	case c.slip == WrongTriangle:
		sog = speed
	default:
		sog = real(relative) + math.Sqrt(speed*speed-imag(relative)*imag(relative))
	}
	water := along*complex(sog, 0) - current
	written["sog"], written["speed"] = inTenths(sog), inTenths(cmplx.Abs(water))
	return courseOfArrow(water)
}

// clockAt returns a printed time, as a clock shows it, and its zone description.
func (c cadet) clockAt(verb string) (wall time.Time, zone time.Duration) {
	for _, m := range c.findAll(verb + ` at (\d\d:\d\d on \d+ \w+ \d+)(?: \(ZD (\S+)\))?`) {
		wall, _ = time.Parse("15:04 on 2 January 2006", m[1])
		zone = c.zone(m[2])
	}
	return wall, zone
}

func (c cadet) zone(description string) time.Duration {
	return time.Duration(c.times(ZoneSign, ZoneOmitted)*figureIn(description)) * time.Hour
}

func (c cadet) reckonTime() map[string]string {
	miles, knots := c.figure(`# NM`), c.figure(`# kn`)
	stop := time.Duration(c.times("none", StopOmitted)*60*c.hours(`stopped for `, ``)) * time.Minute
	if c.slip == WrongDay {
		stop += 24 * time.Hour
	}
	depart, left := c.clockAt("sail")
	arrive, reached := c.clockAt("due")
	if miles == 0 || knots == 0 {
		hours := c.hours(`under way for `, ``) + (arrive.Add(reached).Sub(depart.Add(left))).Hours() - stop.Hours()
		if whole, part := math.Modf(hours); c.slip == DecimalHours {
			hours = whole + 0.6*part
		}
		if hours <= 0 {
			return nil
		}
		hours = math.Round(100*hours) / 100
		return map[string]string{"dist": inTenths(knots * hours), "speed": inTenths(miles / hours)}
	}
	whole, part := math.Modf(math.Round(100*miles/knots) / 100)
	minutes := math.Round(60 * part)
	if c.slip == DecimalHours {
		minutes = math.Round(100 * part)
	}
	elapsed := time.Duration(60*whole+minutes)*time.Minute + stop
	var sought time.Duration
	for _, m := range c.findAll(`Find .*\(ZD (\S+)\)`) {
		sought = c.zone(m[1])
	}
	layouts := []string{"2 Jan 1504", "1504 on 2 January 2006", "2006-01-02 15:04", "2.1. 15:04", "15:04 2 Jan"}
	layout := layouts[c.IntN(len(layouts))]
	return map[string]string{
		"arrival":   depart.Add(left + elapsed - sought).Format(layout),
		"departure": arrive.Add(reached - elapsed - sought).Format(layout),
	}
}

func (c cadet) reckonTraverse() map[string]string {
	var total complex128
	enter := func(a complex128) {
		if c.slip == SineForCosine {
			a = complex(math.Copysign(imag(a), real(a)), math.Copysign(real(a), imag(a)))
		}
		total += complex(math.Round(10*real(a))/10, math.Round(10*imag(a))/10)
	}
	hours := c.hours(`under way for `, ``)
	for i, m := range c.findAll(`#° (true|by compass)(?: \(deviation #°([EW]?)\))? for (?:# NM|#h #m)`) {
		heading, timed := figureIn(m[1]), figureIn(m[6])+figureIn(m[7])/60
		if m[2] != "true" {
			heading += c.variation() + c.times(SignReversed, "none")*namedFigure(m[3], m[4])
		}
		hours += timed
		leg := arrow(heading+c.leewayOn(heading), figureIn(m[5])+timed*c.figure(`water is # kn`))
		if c.slip == WrongColumn && i == 1 {
			leg = cmplx.Conj(leg)
		}
		enter(leg)
	}
	enter(c.current() * complex(math.Abs(hours), 0))
	from := c.positions()[0]
	midLat := real(from+total/2) / 60
	if c.IntN(2) == 0 { // with a traverse table
		midLat = math.Round(midLat)
	}
	if c.slip == DepartureForDLon {
		midLat = 0
	}
	to := from + complex(real(total), imag(total)/real(arrow(midLat, 1)))
	made := total
	if c.slip == CourseFromParallel {
		made = complex(math.Copysign(imag(total), real(total)), math.Copysign(real(total), imag(total)))
	}
	return map[string]string{
		"lat2": inMinutes(real(to), "N", "S"), "lon2": inMinutes(math.Remainder(imag(to), 360*60), "E", "W"),
		"course": wholeCourse(courseOfArrow(made)), "dist": inTenths(cmplx.Abs(total)),
	}
}

func inMinutes(minutes float64, positive, negative string) string {
	tenths := int(math.Round(10 * math.Abs(minutes)))
	return fmt.Sprintf("%d %04.1f%s", tenths/600, float64(tenths%600)/10, map[bool]string{true: negative, false: positive}[minutes < 0])
}

func TestACadetsHonestWorkIsRightAndHisSlipsAreNamed(t *testing.T) {
	withCompass := []Slip{SignReversed, CorrectionOmitted, LeewaySide, LeewayOmitted}
	for _, c := range []struct {
		topic *Topic
		work  func(cadet) map[string]string
		slips []Slip
	}{
		{Compass, cadet.steer, append([]Slip{VariationOnGyro}, withCompass...)},
		{Current, cadet.steer, append([]Slip{CurrentReversed, WrongTriangle, DriftNotHourly, VariationOnGyro}, withCompass...)},
		{ETA, cadet.reckonTime, []Slip{ZoneSign, ZoneOmitted, WrongDay, DecimalHours, StopOmitted}},
		{Traverse, cadet.reckonTraverse, append([]Slip{WrongColumn, DepartureForDLon, CourseFromParallel, SineForCosine, CurrentReversed, CurrentOmitted}, withCompass...)},
	} {
		t.Run(c.topic.Key, func(t *testing.T) {
			named, mistaken := examineCadet(t, c.topic, c.work, c.slips)
			t.Log(named, mistaken)
			for _, slip := range c.slips {
				if named[slip] < 50 || 20*mistaken[slip] > named[slip] {
					t.Errorf("%s is named %d times, and taken for another slip %d times", slip, named[slip], mistaken[slip])
				}
			}
		})
	}
}

// examineCadet sets 1,200 exercises, and counts how often each slip is named, and how often it is taken for another.
func examineCadet(t *testing.T, topic *Topic, work func(cadet) map[string]string, slips []Slip) (named, mistaken map[Slip]int) {
	t.Helper()
	random := rand.New(rand.NewPCG(1, 2))
	named, mistaken = map[Slip]int{}, map[Slip]int{}
	for i := range 1200 {
		task := drawnTask(t, topic, uint64(i), 1+i%3, i/3)
		for _, slip := range append([]Slip{NoSlip}, slips...) {
			written := work(cadet{random, task.Text(working.Book), slip})
			if isAbsurd := written == nil || slip != NoSlip && task.Asked()[0].Key == "set" && figureIn(written["drift"]) < 0.5; isAbsurd {
				continue
			}
			switch got := judgeWritten(t, task, written, false).Slip; {
			case got == slip:
				named[slip]++
			case slip == NoSlip || got == Unknown:
				t.Errorf("%s\n%v with the slip %q is marked %q; the key has %s", task.Text(working.Book), written, slip, got, task.Answer(working.Book))
			case got != NoSlip:
				mistaken[slip]++ // another slip gives the same answer
			}
		}
	}
	return named, mistaken
}

// judgeWritten marks the answers that are asked for and, if that is wanted, the others too.
func judgeWritten(t *testing.T, task *Task, written map[string]string, optional bool) Verdict {
	t.Helper()
	var values []float64
	for _, q := range task.Questions {
		value := math.NaN()
		if text, has := written[q.Key]; has && (optional || !q.IsOptional) {
			var err error
			if value, err = q.Parse(text, 0); err != nil {
				t.Fatalf("%s: %v", q.Key, err)
			}
		}
		values = append(values, value)
	}
	return task.Judge(values)
}
