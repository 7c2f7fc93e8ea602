package reckoning

import (
	"fmt"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/fix"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
)

// maxNameWidth is what the page has left beside a mark's position, bearing and range.
const maxNameWidth = 24

// FixLines sets out a fix and its marks, with the working if that is wanted.
func FixLines(f fix.Fix, t working.Tradition, steps bool) []string {
	lines := slices.Concat(
		[]string{f.Title().In(t.Language()) + " · " + t.Model(f.Solver), ""},
		layout.Grid("l", fixRows(f, t)), []string{""},
		layout.Grid("llrrl", markRows(f, t)))
	if steps {
		lines = append(lines, below(working.OfFix(f, t))...)
	}
	return lines
}

func fixRows(f fix.Fix, t working.Tradition) [][]string {
	lang := t.Language()
	rows := [][]string{
		{t.FixNames().Fix, position(f.At, t)},
		{lang.Say("Angle of cut"), t.Figures(notation.Fixed(f.BestCut(), 1) + "°")},
	}
	if f.HasHat() {
		rows[1][0] = lang.Say("Best cut")
		rows = append(rows, []string{lang.Say("Cocked hat"), lang.Say("%s on its longest side", hatSize(f, t))})
		for _, c := range f.Corners {
			rows = append(rows, []string{"  " + lang.Say("lines %d and %d", c.First+1, c.Second+1), position(c.At, t)})
		}
	}
	if f.IsRunning() {
		rows = append(rows,
			[]string{lang.Say("Run made good"), course(f.Run.Course, t) + " " + miles(f.Run.Distance, t)},
			[]string{lang.Say("Before the run"), position(f.Earlier, t)})
	}
	if abeam, known := f.Abeam(); known {
		rows = append(rows, []string{lang.Say("Distance abeam"), miles(abeam, t)})
	}
	return rows
}

// hatSize keeps to hundredths of a mile, since lines through one point leave a hat of rounding errors.
func hatSize(f fix.Fix, t working.Tradition) string {
	return t.Figures(notation.Fixed(f.HatSize(), 2) + " " + t.Names().Mile)
}

// markRows has each mark's range at the time of its bearing, and beside that from the fix.
func markRows(f fix.Fix, t working.Tradition) [][]string {
	lang := t.Language()
	rows := [][]string{{lang.Say("Mark"), "", lang.Say("Bearing"), lang.Say("Range now"), ""}}
	for i, sight := range f.Sights {
		remark := sight.Name
		if f.IsTransferred(i) {
			remark = lang.Say("then %s", miles(f.Seen[i].Distance, t)) + "  " + remark
		}
		rows = append(rows, []string{
			fmt.Sprint(i + 1), position(sight.Mark, t), course(sight.Bearing, t), miles(f.Ranges[i], t), layout.Cut(remark, maxNameWidth),
		})
	}
	return rows
}

// FixKeys are the columns of [FixRecord].
var FixKeys = []string{"lat", "lon", "ranges", "cut", "hat_lats", "hat_lons", "hat_size", "earlier_lat", "earlier_lon", "abeam", "earth", "method"}

// FixRecord returns a fix's record. Its ranges are from the fix.
func FixRecord(f fix.Fix) []record.Value {
	var hatLats, hatLons record.Value
	if f.HasHat() {
		var lats, lons []loxodrome.Degrees
		for _, corner := range f.Corners {
			lats, lons = append(lats, corner.At.Lat), append(lons, corner.At.Lon)
		}
		hatLats, hatLons = record.Numbers(lats), record.Numbers(lons)
	}
	abeam, hasAbeam := f.Abeam()
	return append([]record.Value{
		record.Number(f.At.Lat), record.Number(f.At.Lon), record.Numbers(f.Ranges), record.Number(f.BestCut()),
		hatLats, hatLons, record.NumberIf(f.HasHat(), f.HatSize()),
		record.NumberIf(f.IsRunning(), f.Earlier.Lat), record.NumberIf(f.IsRunning(), f.Earlier.Lon), record.NumberIf(hasAbeam, abeam),
	}, basis(f.Solver)...)
}
