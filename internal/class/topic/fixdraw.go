package topic

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/fix"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// fixForm is a kind of fix.
type fixForm struct {
	marks     int
	isRunning bool
}

// fixForms take turns within their level.
var fixForms = [...][]fixForm{
	1: {{2, false}, {3, false}, {1, true}},
	2: {{1, true}, {3, false}, {2, true}},
	3: {{2, true}, {1, true}, {3, false}},
}

// A mark lies between these ranges from the ship, and the ship keeps this far off the land.
const (
	nearestMark, farthestMark loxodrome.Miles = 2, 8
	offing                    loxodrome.Miles = 1.5
)

// clearCoasts are the landfalls that have no islets or shoals which Natural Earth leaves out.
var clearCoasts = sync.OnceValue(func() []ports.Place {
	names := strings.Split("Aberdeen,Acapulco,Adelaide,Algiers,Amsterdam,Barcelona,Beirut,Cape Agulhas,Cape Arkona,Cape Matapan,Cape Town,"+
		"Cork,Cádiz,Dakar,Dover,Durban,Felixstowe,Fortaleza,Funchal,Gdańsk,Genoa,Haifa,Havana,Honolulu,Horta,Kaohsiung,Kiel,Las Palmas,"+
		"Le Havre,Lisbon,Lizard Point,Los Angeles,Mombasa,Newcastle,Odesa,Plymouth,Ponta Delgada,Port Louis,Portland,Porto,Recife,Riga,"+
		"Rostock,San Diego,San Francisco,Skagen,St John's,Sydney,Tangier,Trieste,Valencia,Valletta,Valparaíso,Willemstad", ",")
	return slices.DeleteFunc(slices.Clone(landfalls()), func(p ports.Place) bool { return !slices.Contains(names, p.Name) })
})

func drawFix(dice Dice, _ *loxodrome.Solver, level, turn int) (Givens, bool) {
	form := fixForms[level][turn%len(fixForms[level])]
	ship := dice.offLandfall(clearCoasts())
	if coast.OnAtlasLand(ship) {
		return nil, false
	}
	var p fix.Problem
	if form.isRunning {
		p.Run = fix.Run{Course: loxodrome.Degrees(dice.Between(0, 359)), Distance: loxodrome.Miles(dice.Between(30, 80)) / 10}
	}
	back, _ := onSphere.Direct(ship, reversedRun(p.Run).Course, p.Run.Distance) // far from a pole, it cannot fail
	marks, found := dice.marksOnShore(ship, form.marks)
	if !found {
		return nil, false
	}
	if form.marks == 1 {
		marks = append(marks, marks[0])
	}
	for i, mark := range marks {
		from := back.To
		if i == len(marks)-1 {
			from = ship
		}
		sight, isSeen := sightOf(mark, from)
		if !isSeen || slices.ContainsFunc(p.Sights, func(other fix.Sight) bool { return fix.Cut(other.Bearing, sight.Bearing) < 35 }) {
			return nil, false
		}
		p.Sights = append(p.Sights, sight)
	}
	isAlongRun := func(s fix.Sight) bool { return fix.Cut(p.Run.Course, s.Bearing) < 25 } // the run hardly moves such a line
	if form.isRunning && slices.ContainsFunc(p.Sights, isAlongRun) {
		return nil, false
	}
	if !hasSeaRoom(ship) || !hasSeaRoom(back.To) || voyage.TrackOf(onSphere, back).MeetsAtlasLand() {
		return nil, false
	}
	givens := append(fixCells(p, form), dice.needlessSpeed(level, 5, 14)...)
	// With one mark, a run that is laid backwards always puts the ship on the reciprocal bearing.
	return givens, form.marks == 1 || tellsSlipsApart(poseFix(givens, onSphere))
}

// marksOnShore looks in some directions from the ship, and puts a mark just inside the first land in each.
func (d Dice) marksOnShore(ship loxodrome.Position, count int) (marks []loxodrome.Position, found bool) {
	const step loxodrome.Miles = 0.25
	direction := d.Between(0, 359)
	for range count {
		line, _ := onSphere.Line(ship, loxodrome.Degrees(direction%360)) // far from a pole, neither this nor At can fail
		at, off := ship, nearestMark
		for ; off <= farthestMark && !coast.OnAtlasLand(at); off += step {
			at, _ = line.At(off)
			at = roundPosition(at, 600)
		}
		if !coast.OnAtlasLand(at) {
			return nil, false
		}
		marks = append(marks, at)
		direction += d.Between(40, 75)
	}
	return marks, true
}

// sightOf takes a bearing to the whole degree. It reports false if the mark is too near, too far, or behind the land.
func sightOf(mark, from loxodrome.Position) (_ fix.Sight, isSeen bool) {
	const inland = 0.5 // miles
	leg, err := onSphere.Inverse(from, mark)
	if err != nil || leg.Distance < nearestMark || leg.Distance > farthestMark+1 {
		return fix.Sight{}, false
	}
	toShore, _ := onSphere.Direct(from, leg.Course, leg.Distance-inland) // it is a part of that leg
	bearing := loxodrome.Degrees(math.Mod(math.Round(float64(leg.Course)), 360))
	return fix.Sight{Mark: mark, Bearing: bearing}, !voyage.TrackOf(onSphere, toShore).MeetsAtlasLand()
}

func hasSeaRoom(at loxodrome.Position) bool {
	for course := loxodrome.Degrees(0); course < 360; course += 45 {
		if leg, err := onSphere.Direct(at, course, offing); err != nil || coast.OnAtlasLand(leg.To) {
			return false
		}
	}
	return !coast.OnAtlasLand(at)
}

func fixCells(p fix.Problem, form fixForm) (givens Givens) {
	for i, sight := range p.Sights {
		number := strconv.Itoa(i + 1)
		givens = append(givens, Given{"mark" + number, asTyped(notation.FormatPosition(sight.Mark))}, Given{"bearing" + number, courseCell(int(sight.Bearing))})
	}
	if form.isRunning {
		givens = append(givens, Given{"course", courseCell(int(p.Run.Course))}, Given{"dist", notation.Fixed(p.Run.Distance, 1)})
	}
	if form.marks == 1 {
		return append(givens, asking(fixLatAnswer, fixLonAnswer, rangeAnswer))
	}
	return append(givens, asking(fixLatAnswer, fixLonAnswer))
}
