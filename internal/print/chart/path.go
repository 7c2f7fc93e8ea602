package chart

import (
	"math"

	"github.com/kurs-nav/kurs/mercator"
)

// path gives a line's latitude, and its longitude from the start's, after a share of the way.
type path func(share float64) (lat, dlon float64)

// pathOf returns a line's path. Equal shares of a rhumb line are equally long on Mercator's chart.
func (s *Scene) pathOf(l *Line) path {
	lat1, lat2, dlon := float64(l.From.Lat), float64(l.To.Lat), float64(l.DLon)
	switch {
	case l.Curve != nil:
		return func(share float64) (float64, float64) {
			p := l.Curve(share)
			return float64(p.Lat), dlon/2 + math.Remainder(float64(p.Lon-l.From.Lon)-dlon/2, 360)
		}
	case math.Abs(lat1) == 90:
		return func(share float64) (float64, float64) { return lat1 + share*(lat2-lat1), dlon }
	case math.Abs(lat2) == 90 || dlon == 0:
		return func(share float64) (float64, float64) { return lat1 + share*(lat2-lat1), 0 }
	case lat1 == lat2:
		return func(share float64) (float64, float64) { return lat1, share * dlon }
	}
	table := s.earth().Table()
	parts1, _ := table.Parts(l.From.Lat) // neither end is a pole
	parts2, _ := table.Parts(l.To.Lat)
	return func(share float64) (float64, float64) {
		lat, _ := table.Latitude(parts1 + mercator.Minutes(share)*(parts2-parts1))
		return float64(lat), share * dlon
	}
}

// extent returns about how many degrees a line spans.
func (l *Line) extent() float64 {
	return math.Abs(float64(l.DLon)) + math.Abs(float64(l.To.Lat-l.From.Lat))
}
