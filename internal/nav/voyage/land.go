package voyage

import (
	"math"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// TrackOf returns a single rhumb leg as it is tested for land.
func TrackOf(s *loxodrome.Solver, leg loxodrome.Leg) coast.Track {
	return coast.Track{
		Distance: leg.Distance, At: func(share float64) mercator.Position { return along(s, leg, share) },
		Allowance: [2]float64{coast.InPort, coast.InPort}, Dug: passage.InChannel,
	}
}

// Land returns where a single rhumb leg crosses land.
func Land(s *loxodrome.Solver, leg loxodrome.Leg) []coast.Crossing {
	return TrackOf(s, leg).Crossings()
}

// approach is how many miles at a voyage's ends count as being in port.
const approach = 10

// landTests remembers which legs have been tested for land, and what was found.
type landTests struct {
	done      []bool
	crossings map[int][]coast.Crossing // only of the legs that have any
}

// Land returns where a leg crosses land. It is not safe for concurrent use.
func (p *Plan) Land(leg int) []coast.Crossing {
	if p.land.done == nil {
		p.land = landTests{make([]bool, len(p.Legs)), map[int][]coast.Crossing{}}
	}
	if !p.land.done[leg] && leg%legsTogether == 0 {
		p.clearTogether(leg)
	}
	if !p.land.done[leg] {
		p.land.done[leg] = true
		if crossings := p.testLand(leg); crossings != nil {
			p.land.crossings[leg] = crossings
		}
	}
	return p.land.crossings[leg]
}

// legsTogether is how many legs of a dense track are cleared with one test.
const legsTogether = 64

// clearTogether marks some legs as tested if they cannot reach land from where the first begins.
func (p *Plan) clearTogether(first int) {
	const forTheMethod = 1.5 // which may measure them shorter than they are
	end := min(first+legsTogether, len(p.Legs))
	if coast.InOpenSea(p.Waypoints[first].Position, forTheMethod*float64(p.Run(end)-p.Run(first))) {
		for leg := first; leg < end; leg++ {
			p.land.done[leg] = true
		}
	}
}

func (p *Plan) testLand(leg int) []coast.Crossing {
	if p.isApproach(leg) {
		return nil
	}
	track := coast.Track{Distance: p.Legs[leg].Distance, At: func(share float64) mercator.Position { return p.At(leg, share) }}
	track.Dug = passage.InChannel
	for end := range track.Allowance {
		track.Allowance[end] = coast.UnderWay
		if p.inPort(leg + end) {
			track.Allowance[end] = coast.InPort
		}
	}
	return track.Crossings()
}

// inPort reports whether a waypoint may be a berth: the ship stays there, or it lies in the approach to either end.
func (p *Plan) inPort(waypoint int) bool {
	run := p.Run(waypoint)
	toGo := p.Distance - run
	return run <= approach || toGo <= approach || p.Waypoints[waypoint].Stay > 0
}

// OverLand returns the warning for a line that crosses land. It says where that first happens, to the minute.
func OverLand(line phrase.Phrase, crossings []coast.Crossing, distance loxodrome.Miles) finding.Finding {
	first := crossings[0]
	toMinute := func(x mercator.Degrees, letters string) string {
		return notation.FormatRound(mercator.Degrees(math.Round(60*float64(x))/60), letters)
	}
	at := toMinute(first.At.Lat, "NS") + " " + toMinute(first.At.Lon, "EW")
	run := phrase.Figures(notation.FormatCount(int(math.Round(first.Enters * float64(distance)))))
	words := phrase.New("%s crosses land near %s, after %s NM", line, at, run)
	if first.Enters == 0 {
		words = phrase.New("%s starts on land, at %s", line, at)
	}
	switch more := len(crossings) - 1; {
	case more == 1:
		words = phrase.New("%s, and meets land in 1 more place", words)
	case more > 1:
		words = phrase.New("%s, and meets land in %d more places", words, more)
	}
	if first.Enters > 0 {
		words = phrase.New("%s; try plan --by-sea", words)
	}
	return finding.Warn(finding.Land, words)
}
