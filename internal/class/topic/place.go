package topic

import (
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// onSphere is the model in which great circles are worked by hand.
var onSphere = loxodrome.New(mercator.Sphere(), loxodrome.Exact)

// landfalls are the ports and headlands off which exercises are set. They are
// taken from the head of the list, which never changes, so that a seed keeps its exercises.
var landfalls = sync.OnceValue(func() []ports.Place {
	const fixed = 246
	return slices.DeleteFunc(slices.Clone(ports.Listed()[:fixed]), func(p ports.Place) bool {
		return p.Kind != ports.Headland && p.Code() == ""
	})
})

// offLandfall throws a position within some 20 miles of one of some landfalls. It may be on land.
func (d Dice) offLandfall(places []ports.Place) loxodrome.Position {
	const reach = 150 // tenths of a minute
	at := places[d.Between(0, len(places)-1)].Position
	at.Lat += loxodrome.Degrees(d.Between(-reach, reach)) / 600
	at.Lon += loxodrome.Degrees(d.Between(-reach, reach)) / 600
	return at
}

// shore returns the landfalls between two parallels and two meridians.
func shore(south, north, west, east loxodrome.Degrees) []ports.Place {
	return slices.DeleteFunc(slices.Clone(landfalls()), func(p ports.Place) bool {
		return p.Lat < south || p.Lat > north || degree.Wrap360(float64(p.Lon-west)) > float64(east-west)
	})
}

// oceanShores are the pairs of shores between which ships cross an ocean, the western first.
var oceanShores = sync.OnceValue(func() [][2][]ports.Place {
	northAtlantic := [...][]ports.Place{shore(10, 50, -82, -50), shore(10, 60, -30, -4)}
	southAtlantic := [...][]ports.Place{shore(-56, -5, -60, -30), shore(-36, -5, 5, 21)}
	indian := [...][]ports.Place{shore(-36, -5, 17, 60), shore(-45, -5, 110, 150)}
	northPacific := [...][]ports.Place{shore(10, 45, 120, 146), shore(18, 50, -160, -105)}
	southPacific := [...][]ports.Place{shore(-48, -10, 144, 215), shore(-56, -5, -82, -66)}
	return [][2][]ports.Place{
		northAtlantic, southAtlantic, indian, northPacific, southPacific,
		{northAtlantic[0], southAtlantic[1]}, {southAtlantic[0], northAtlantic[1]}, {southAtlantic[0], indian[1]},
		{northPacific[0], southPacific[1]}, {southPacific[0], northPacific[1]},
	}
})

// oceanPassage throws a passage across an ocean: between whole minutes at level 1. It may lead over land.
func (d Dice) oceanPassage(level int) orthodrome.Arc {
	steps := 600.0
	if level == 1 {
		steps = 60
	}
	shores, start := oceanShores()[d.Between(0, len(oceanShores())-1)], d.Between(0, 1)
	from, to := d.offLandfall(shores[start]), d.offLandfall(shores[1-start])
	return orthodrome.Between(mercator.Sphere(), roundPosition(from, steps), roundPosition(to, steps))
}

// landfallNear returns the name of the landfall that a position lies off, or "".
func landfallNear(at loxodrome.Position) (name string) {
	nearest := loxodrome.Miles(25)
	for _, p := range landfalls() {
		if math.Abs(float64(p.Lat-at.Lat)) > 1 {
			continue
		}
		if off := orthodrome.Between(mercator.Sphere(), at, p.Position).Distance; off < nearest {
			name, nearest = p.Name, off
		}
	}
	return name
}

// place writes a position, with the landfall that it lies off.
func (p *prose) place(at loxodrome.Position) phrase.Phrase {
	return p.off(phrase.Verbatim(p.position(at)), at)
}

// off adds the landfall near a position to some words. The list has English names, so German goes without.
func (p *prose) off(words phrase.Phrase, at loxodrome.Position) phrase.Phrase {
	if name := landfallNear(at); name != "" && p.tradition != working.DE {
		return phrase.New("%s off %s", words, name)
	}
	return words
}

// trueDirection writes a course or a bearing, for a German sentence that says itself which it is.
func (p *prose) trueDirection(x loxodrome.Degrees) string {
	if p.tradition == working.DE {
		return p.direction(float64(x))
	}
	return p.course(helm.Track, float64(x))
}

// needlessSpeed is the given of level 3 that nothing needs.
func (d Dice) needlessSpeed(level, slowest, fastest int) Givens {
	if level < 3 {
		return nil
	}
	return Givens{{"speed", tenthsCell(5 * d.Between(2*slowest, 2*fastest))}}
}

func (p *prose) needlessSpeed(speed notation.Knots) {
	if speed != 0 {
		p.add(phrase.New("Her speed is %s.", p.knots(float64(speed))))
	}
}

// roundPosition rounds a position to so many steps in a degree.
func roundPosition(at loxodrome.Position, steps float64) loxodrome.Position {
	round := func(x float64) loxodrome.Degrees { return loxodrome.Degrees(math.Round(x*steps) / steps) }
	return loxodrome.Position{Lat: round(float64(at.Lat)), Lon: round(degree.Wrap180(float64(at.Lon)))}
}

func arcIsAtSea(arc orthodrome.Arc) bool {
	return !coast.OnAtlasLand(arc.From) && !coast.OnAtlasLand(arc.To) && !coast.Track{Distance: arc.Distance, At: arc.At}.MeetsAtlasLand()
}

// asTyped writes an angle or a position as it is typed into a cell: 54 24.5S.
var asTyped = strings.NewReplacer("°", " ", "′", "").Replace

// positionCells returns a position as the columns lat1 and lon1, or those of another number.
func positionCells(number string, at loxodrome.Position) Givens {
	return Givens{{"lat" + number, asTyped(notation.FormatLat(at.Lat))}, {"lon" + number, asTyped(notation.FormatLon(at.Lon))}}
}

// findPosition reads a position, or the name of a listed place.
var findPosition = ports.New(ports.NoMarks).Position

func size(x loxodrome.Degrees) loxodrome.Degrees { return max(x, -x) }

// lonFrom returns the difference of longitude between two positions, the short way round.
func lonFrom(from, to loxodrome.Position) loxodrome.Degrees {
	return loxodrome.Degrees(degree.Diff(float64(from.Lon), float64(to.Lon)))
}
