package routefile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file decides whether a table's row has the leg that arrives at it, or the one that leaves it.

// Way is which leg a row has.
type Way uint8

// The ways. Unless a table shows otherwise, its legs arrive.
const (
	Unsaid Way = iota
	Arriving
	Leaving
)

// ParseWay reads arrive or leave.
func ParseWay(text string) (Way, error) {
	switch strings.ToLower(text) {
	case "arrive", "arriving":
		return Arriving, nil
	case "leave", "leaving":
		return Leaving, nil
	}
	return Unsaid, fmt.Errorf("%s is neither arrive nor leave", usertext.Quote(text))
}

// mergeLegRows takes a row between two positions for the leg between them, if it has no name of its own and fits that leg.
func (t *voyageTable) mergeLegRows(v *voyage.Voyage) {
	kept := 0
	for i, w := range v.Waypoints {
		if kept > 0 && i+1 < len(v.Waypoints) && t.isLegRow(v.Waypoints, kept-1, i) {
			t.table.Doubt(int(w.Line), finding.Guess, "the row is taken for the leg between the waypoints above and below it")
			next, facts := &v.Waypoints[i+1], &t.rows[i+1]
			next.Sailing, next.Speed = max(next.Sailing, w.Sailing), cmp.Or(w.Speed, next.Speed)
			next.SetConditions(cmp.Or(w.Conditions(), next.Conditions()))
			if note := w.Notes(); note != "" {
				next.Edit(func(d *voyage.Details) { d.LegNote = note })
			}
			if w.Details().Rider != nil {
				t.extra("the further cells of the rows between waypoints")
			}
			facts.zeroSpeed = facts.zeroSpeed || t.rows[i].zeroSpeed
			facts.hasSailing = facts.hasSailing || t.rows[i].hasSailing
			continue
		}
		v.Waypoints[kept], t.rows[kept] = w, t.rows[i]
		kept++
	}
	v.Waypoints, t.rows = v.Waypoints[:kept], t.rows[:kept]
}

func (t *voyageTable) isLegRow(points []voyage.Waypoint, before, row int) bool {
	facts := t.rows[row]
	if facts.placed || !t.rows[before].placed || !t.rows[row+1].placed || points[row].Stay != 0 || !points[row].Details().ETA.IsZero() {
		return false
	}
	if word, _, _ := strings.Cut(usertext.Fold(points[row].Name), " "); word != "" && word != "leg" && word != "etappe" {
		return false
	}
	for e := range notation.Element(len(facts.stated)) {
		if !facts.stated.Agrees(e, points[before].Position, points[row+1].Position) {
			return false
		}
	}
	return facts.stated.Has(notation.Dist) || facts.stated.Has(notation.Course)
}

// wayByGaps is what a column shows by its ends: no leg arrives at the first row, and none leaves the last.
func wayByGaps(rows int, filled func(row int) bool) Way {
	if !filled(0) {
		for row := range rows {
			if filled(row) {
				return Arriving
			}
		}
		return Unsaid
	}
	for row := range rows {
		if filled(row) == (row == rows-1) {
			return Unsaid
		}
	}
	return Leaving
}

// hasLeg reports whether a row states more than zeros, which programs write where there is no leg.
func (r rowFacts) hasLeg() bool {
	return r.logged || slices.ContainsFunc(r.stated[:], func(x float32) bool { return math.Abs(float64(x)) > 0 })
}

// misfit returns the first row whose stated element is not that of its leg, or -1.
func (t *voyageTable) misfit(points []voyage.Waypoint, e notation.Element, way Way) int {
	for leg := range len(points) - 1 {
		row := leg + 1
		if way == Leaving {
			row = leg
		}
		if t.rows[leg].placed && t.rows[leg+1].placed && !t.rows[row].stated.Agrees(e, points[leg].Position, points[leg+1].Position) {
			return row
		}
	}
	return -1
}

// wayOfElement is what a column of courses or distances shows: by the positions beside it, or else by its ends.
func (t *voyageTable) wayOfElement(points []voyage.Waypoint, e notation.Element) Way {
	if !t.table.Has(columns.Elements[e]) {
		return Unsaid
	}
	byGaps := wayByGaps(len(points), func(row int) bool {
		isEnd := row == 0 || row == len(points)-1
		return t.rows[row].stated.Has(e) && (!isEnd || t.rows[row].hasLeg())
	})
	if t.checksEdits(columns.Elements[e]) {
		return byGaps
	}
	notArriving := t.misfit(points, e, Arriving)
	if notArriving < 0 && byGaps == Arriving {
		return Arriving
	}
	switch notLeaving := t.misfit(points, e, Leaving); {
	case notArriving >= 0 && notLeaving >= 0:
		row := notArriving
		if byGaps == Leaving {
			row = notLeaving
		}
		t.table.Doubt(int(points[row].Line), finding.Unread, columns.Overruled+"; if each row is a problem, call the columns lat1 and lon1", e)
		return Unsaid
	case notArriving >= 0:
		return Leaving
	case notLeaving >= 0:
		return Arriving
	}
	return byGaps
}

// settleLegs decides from all the columns of legs which way each runs, and moves those
// that leave on by a row. A column's own evidence wins over the others', except that speeds
// alone show nothing: a blank may only mean that the last speed holds.
func (t *voyageTable) settleLegs(v *voyage.Voyage) {
	points := v.Waypoints
	var shown []Way
	for e := range notation.Element(len(columns.Elements)) {
		way, spare := t.wayOfElement(points, e), 0
		if cmp.Or(t.options.Legs, way) == Leaving {
			spare = len(points) - 1
		}
		if x := t.rows[spare]; x.placed && x.stated.Has(e) && x.stated[e] != 0 && t.rows[min(1, len(points)-1)].placed {
			t.table.Doubt(int(points[spare].Line), finding.Unread, "the row's %s belongs to no leg of the voyage, and is not read", e)
		}
		shown = append(shown, way)
	}
	if slices.ContainsFunc(t.rows, func(row rowFacts) bool { return !row.placed }) {
		shown = append(shown, wayByGaps(len(points), func(row int) bool { return t.rows[row].logged }))
	}
	sailings := wayByGaps(len(points), func(row int) bool { return t.rows[row].hasSailing })
	speeds := wayByGaps(len(points), func(row int) bool { return points[row].Speed != 0 })
	all := slices.Concat(shown, []Way{sailings})
	others := Arriving
	if slices.Contains(all, Leaving) && !slices.Contains(all, Arriving) || t.table.Leaves(speedField) {
		others = Leaving
	}
	if speeds != Arriving {
		speeds = others
	}
	reckoned := Arriving
	if slices.Contains(shown, Leaving) && !slices.Contains(shown, Arriving) {
		reckoned = Leaving
	}
	flag := t.options.Legs
	ways := legWays{cmp.Or(flag, sailings, others), cmp.Or(flag, speeds), cmp.Or(flag, reckoned)}
	if t.Legs = ways.String(); flag == Unsaid {
		t.doubtWays(points, ways)
	}
	conditions := others
	if byGaps := wayByGaps(len(points), func(row int) bool { return points[row].Conditions() != voyage.Conditions{} }); byGaps == Leaving && !slices.Contains(all, Arriving) {
		conditions = Leaving
	}
	t.moveOn(v, ways)
	t.settleConditions(v.Waypoints, cmp.Or(flag, conditions), flag == Unsaid)
}

// legWays are the ways of a voyage's sailings, speeds, and legs that are given by their elements.
type legWays struct{ sailings, speeds, elements Way }

func (w legWays) String() string {
	words := map[Way]string{Arriving: "arrives at it", Leaving: "leaves it"}
	if w.sailings == w.speeds && w.speeds == w.elements {
		return "a row has the leg that " + words[w.speeds]
	}
	return fmt.Sprintf("a row has the sailing of the leg that %s, and the speed of the one that %s", words[w.sailings], words[w.speeds])
}

// doubtWays speaks up wherever the other way would give another voyage, and the table does not show that legs arrive.
func (t *voyageTable) doubtWays(points []voyage.Waypoint, ways legWays) {
	start, later := &points[0], points[1:]
	isReckoned := slices.ContainsFunc(t.rows, func(row rowFacts) bool { return !row.placed }) && t.rows[0].hasLeg()
	sailingsMatter := slices.ContainsFunc(points, func(w voyage.Waypoint) bool { return w.Sailing != start.Sailing })
	speedsMatter := start.Speed != 0 && slices.ContainsFunc(later, func(w voyage.Waypoint) bool { return w.Speed != 0 && w.Speed != start.Speed })
	for _, column := range [...]struct {
		name    string
		way     Way
		matters bool
	}{
		{"sailing", ways.sailings, sailingsMatter && (ways.sailings == Leaving || start.Sailing == voyage.GreatCircle)},
		{"speed", ways.speeds, speedsMatter},
		{"course and distance", ways.elements, isReckoned},
	} {
		if !column.matters {
			continue
		}
		words := "arrives at it, so the start's is not sailed; --legs leave takes the leg that leaves it"
		if column.way == Leaving {
			words = "leaves it, as the table suggests; --legs settles it"
		}
		t.warn(finding.Guess, "line %d: a row is taken to have the %s of the leg that %s", start.Line, column.name, words)
	}
}

// moveOn gives each waypoint what the row before it has of the leg that leaves. Elements in the last row lead to one more waypoint.
func (t *voyageTable) moveOn(v *voyage.Voyage, ways legWays) {
	last := len(v.Waypoints) - 1
	if ways.elements == Leaving && v.Waypoints[last].By != nil && (last == 0 || !t.rows[last].placed) {
		v.Waypoints, t.rows = append(v.Waypoints, voyage.Waypoint{Line: v.Waypoints[last].Line}), append(t.rows, rowFacts{})
	}
	for i := len(v.Waypoints) - 1; i > 0; i-- {
		w, before := &v.Waypoints[i], &v.Waypoints[i-1]
		if ways.sailings == Leaving {
			w.Sailing = before.Sailing
		}
		if ways.speeds == Leaving {
			w.Speed, t.rows[i].zeroSpeed = before.Speed, t.rows[i-1].zeroSpeed
		}
		if ways.elements == Leaving {
			w.By, before.By = before.By, nil
			t.rows[i].noLeg, t.rows[i-1].noLeg = t.rows[i-1].noLeg, nil
		}
	}
}
