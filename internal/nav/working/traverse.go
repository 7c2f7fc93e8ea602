package working

import (
	"math"
	"slices"
	"strconv"

	"github.com/kurs-nav/kurs/internal/nav/traverse"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// correctionTitles head the columns in which compass courses are corrected.
var correctionTitles = [...][]string{
	Book: {"", "Compass", "Dev", "Magnetic", "Var", "True", "Leeway", "Course"},
	US:   {"", "psc", "D", "M", "V", "T", "Leeway", "Cn"},
	UK:   {"", "Co. (C)", "Dev.", "Co. (M)", "Var.", "Co. (T)", "Leeway", "Water track"},
	DE:   {"", "MgK", "Abl", "mwK", "Mw", "rwK", "BW", "KdW"},
}

// OfTraverse lays out a traverse: the compass courses corrected, the table, and the position and course that follow.
func OfTraverse(table traverse.Table, t Tradition) Working {
	w := Working{numbered: t == DE, Columns: traverseColumns(table, t)}
	if corrections := correctionTable(table, t); len(corrections) > 1 {
		w.Tables = append(w.Tables, corrections)
	}
	w.Tables = append(w.Tables, traverseTable(table, t))
	for _, step := range traverseSteps(table, t) {
		w.Steps = append(w.Steps, Step{step.Formula, t.Figures(step.Figures), t.Figures(step.Result)})
	}
	return w
}

// legNames numbers the legs. A current belongs to the leg before it.
func legNames(legs []traverse.Leg, t Tradition) []string {
	names, number := make([]string, len(legs)), 0
	for i, leg := range legs {
		if leg.IsCurrent {
			names[i] = t.Language().Say("current")
			continue
		}
		number++
		names[i] = strconv.Itoa(number)
	}
	return names
}

func tableRow(t Tradition, name string, figures ...string) []string {
	row := []string{name}
	for _, text := range figures {
		row = append(row, t.Figures(text))
	}
	return row
}

func correctionTable(table traverse.Table, t Tradition) Table {
	signed := func(x loxodrome.Degrees) string {
		text := notation.Fixed(x, 1) + "°"
		if x >= 0.05 {
			return "+" + text
		}
		return text
	}
	named := notation.FormatVariation
	if t == DE {
		named = signed
	}
	const trueColumn = 5
	rows, allTrue := Table{correctionTitles[t]}, true
	for i, name := range legNames(table.Legs, t) {
		c := table.Legs[i].Steered
		if c == nil {
			continue
		}
		magnetic := c.Compass + c.Deviation
		row := tableRow(t, name, notation.FormatCourse(c.Compass), named(c.Deviation), notation.FormatCourse(magnetic),
			named(c.Variation), notation.FormatCourse(magnetic+c.Variation), signed(c.Leeway), notation.FormatCourse(table.Legs[i].Course))
		if c.IsTrue {
			clear(row[1:trueColumn])
		}
		allTrue = allTrue && c.IsTrue
		rows = append(rows, row)
	}
	if allTrue {
		for i, row := range rows {
			rows[i] = slices.Concat(row[:1], row[trueColumn:])
		}
	}
	return rows
}

func traverseTable(table traverse.Table, t Tradition) Table {
	names := t.Names()
	course := names.Course
	if t == DE {
		course = "Kurs" // the column has water tracks and sets
	}
	row := func(name, course, distance string, c traverse.Components) []string {
		figures := []string{course, distance}
		for _, miles := range [...]loxodrome.Miles{c.North, c.South, c.East, c.West} {
			text := ""
			if miles > 0 {
				text = notation.Fixed(miles, 1)
			}
			figures = append(figures, text)
		}
		return tableRow(t, name, figures...)
	}
	rows := Table{{"", course, names.Dist, "N", "S", "E", "W"}}
	for i, name := range legNames(table.Legs, t) {
		leg := table.Legs[i]
		direction := notation.FormatCourse(leg.Course)
		if t == UK {
			direction = notation.FormatQuadrantal(leg.Course)
		}
		rows = append(rows, row(name, direction, notation.Fixed(leg.Distance, 1), table.Rows[i]))
	}
	return append(rows, row(t.Language().Say("Totals"), "", "", table.Total))
}

func traverseColumns(table traverse.Table, t Tradition) [][]Entry {
	n := t.Names()
	entry := func(name, value string) Entry { return Entry{name, t.Figures(value)} }
	return [][]Entry{
		{entry(n.Lat1, notation.FormatLat(table.From.Lat)), entry(n.DLat, notation.FormatDLat(table.DLat)), entry(n.Lat2, notation.FormatLat(table.To.Lat))},
		{entry(n.Lon1, notation.FormatLon(table.From.Lon)), entry(n.DLon, notation.FormatDLon(table.DLon)), entry(n.Lon2, notation.FormatLon(table.To.Lon))},
	}
}

// netStep takes the lesser of two opposite columns from the greater, whose name the result has.
func netStep(name, unit string, one, other loxodrome.Miles, oneName, otherName string) Step {
	if one < other {
		return netStep(name, unit, other, one, otherName, oneName)
	}
	return Step{
		Formula: name + " = " + oneName + " − " + otherName,
		Figures: notation.Fixed(one, 1) + " − " + notation.Fixed(other, 1),
		Result:  notation.Fixed(one-other, 1) + unit + oneName,
	}
}

func traverseSteps(table traverse.Table, t Tradition) []Step {
	n, lang := t.Names(), t.Language()
	northing, departure := math.Abs(float64(table.Northing)), math.Abs(float64(table.Departure))
	dlat, dep := notation.Fixed(northing, 1), notation.Fixed(departure, 1)
	steps := []Step{
		netStep(n.DLat, "′", table.Total.North, table.Total.South, "N", "S"),
		netStep(n.Departure, " "+n.Mile+" ", table.Total.East, table.Total.West, "E", "W"),
		{Formula: n.MidLat + " = " + n.Lat1 + " + ½ " + n.DLat, Result: notation.FormatLat(table.MidLat)},
		{n.DLon + " = " + n.Departure + "/cos " + n.MidLat, dep + " / cos " + fineLatitude(table.MidLat), notation.FormatMinutes(table.DLon, "EW")},
	}
	if northing > 0 && departure > 0 {
		steps = append(steps,
			Step{"tan " + n.Angle + " = " + n.Departure + "/" + n.DLat, dep + " / " + dlat, fourDigits(departure / northing)},
			Step{Formula: n.Angle, Result: notation.FormatQuadrantal(table.Course)})
	}
	if table.Distance > 0 {
		steps = append(steps, Step{Formula: lang.Say("Course made good"), Result: notation.FormatCourse(table.Course)})
	}
	return append(steps, Step{
		Formula: lang.Say("Distance made good") + " = √(" + n.DLat + "² + " + n.Departure + "²)",
		Figures: "√(" + dlat + "² + " + dep + "²)", Result: t.Distance(table.Distance),
	})
}
