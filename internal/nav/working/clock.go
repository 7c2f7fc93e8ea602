package working

import (
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/clock"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// clockNames are a tradition's symbols for speed and time.
type clockNames struct{ speed, time, zoneTime, description, universal string }

func (t Tradition) clockNames() clockNames {
	switch t {
	case UK:
		return clockNames{"Speed", "Time", "standard time", "Zone", "GMT"}
	case DE:
		return clockNames{"v", "t", "Bordzeit", "Zeitunterschied", "UTC"}
	default:
		return clockNames{"S", "T", "ZT", "ZD", "UT"}
	}
}

// OfPassage works speed, time and distance. Its column leads through UT, where no rule for the date line is needed.
func OfPassage(p clock.Passage, t Tradition) Working {
	w := Working{Steps: []Step{speedTimeDistance(p, t)}, numbered: t == DE}
	if p.Depart.IsZero() {
		return w
	}
	w.Columns = [][]Entry{timeColumn(p, t)}
	names := t.clockNames()
	w.Notes = []string{t.Language().Say("%s = %s + %s, which is positive in the west.", names.universal, names.zoneTime, names.description)}
	return w
}

func speedTimeDistance(p clock.Passage, t Tradition) Step {
	names, dist := t.clockNames(), t.Names().Dist
	miles, knots, hours := notation.FormatMiles(p.Distance), notation.Fixed(p.Speed, 2), notation.Fixed(p.Hours, 3)
	var step Step
	switch p.Sought {
	case clock.Time:
		step = Step{names.time + " = " + dist + " / " + names.speed, miles + " / " + knots, hours + " h = " + notation.FormatDuration(p.Steaming())}
	case clock.Speed:
		step = Step{names.speed + " = " + dist + " / " + names.time, miles + " / " + hours, knots + " kn"}
	case clock.Distance:
		step = Step{dist + " = " + names.speed + " · " + names.time, knots + " · " + hours, t.Distance(p.Distance)}
	}
	return t.withFigures(step)
}

// withFigures gives a step's figures the tradition's decimal mark.
func (t Tradition) withFigures(s Step) Step {
	return Step{s.Formula, t.Figures(s.Figures), t.Figures(s.Result)}
}

// timeColumn leads from the ends that are given to what is sought.
func timeColumn(p clock.Passage, t Tradition) []Entry {
	lang := t.Language()
	departure, arrival := lang.Say("Departs"), lang.Say("Arrives")
	steaming := func(sign string) []Entry {
		return []Entry{{lang.Say("Steaming time"), sign + notation.FormatDuration(p.Steaming())}}
	}
	stops := func(sign string) []Entry {
		if p.Given.Stay == 0 {
			return nil
		}
		return []Entry{{lang.Say("Stops"), sign + notation.FormatDuration(p.Given.Stay)}}
	}
	switch {
	case p.Given.Arrive.IsZero():
		return slices.Concat(t.toUT(departure, p.Depart), steaming("+"), stops("+"), t.fromUT(arrival, p.Arrive))
	case p.Given.Depart.IsZero():
		return slices.Concat(t.toUT(arrival, p.Arrive), steaming("-"), stops("-"), t.fromUT(departure, p.Depart))
	}
	column := slices.Concat(t.toUT(departure, p.Depart), t.toUT(arrival, p.Given.Arrive))
	if p.Given.Stay > 0 {
		column = append(column, Entry{lang.Say("Time between"), notation.FormatDuration(p.Arrive.Sub(p.Depart))})
	}
	return slices.Concat(column, stops("-"), steaming(""))
}

func (t Tradition) toUT(end string, when time.Time) []Entry {
	names := t.clockNames()
	return []Entry{
		{end + ", " + names.zoneTime, wallClock(when)},
		{names.description, signedHours(clock.ZoneDescription(when))},
		{end + ", " + names.universal, wallClock(when.UTC())},
	}
}

func (t Tradition) fromUT(end string, when time.Time) []Entry {
	entries := t.toUT(end, when)
	slices.Reverse(entries)
	entries[1] = Entry{t.Language().Say("%s, reversed", t.clockNames().description), signedHours(-clock.ZoneDescription(when))}
	return entries
}

func wallClock(when time.Time) string { return when.Round(time.Minute).Format("2006-01-02 15:04") }

// signedHours writes +8h 00m or -5h 30m.
func signedHours(d time.Duration) string {
	if d < 0 {
		return "-" + notation.FormatDuration(-d)
	}
	return "+" + notation.FormatDuration(d)
}
