package problems

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// This file has the keys that the other sailings add to a record.

// sailingKeys are written of a table only on request.
var sailingKeys = append([]string{"dep", "final_course", "vertex_lat", "vertex_lon"}, compositeKeys...)

var compositeKeys = []string{"reach_lon", "leave_lon", "dist_to_limit", "dist_on_limit", "dist_from_limit"}

// CircleRecords returns the keys and the one record of a great-circle or composite track, or of its failure.
func CircleRecords(c problem.Circle, failure error) (keys []string, rows [][]record.Value) {
	s := solution{Solver: c.Solver(), Problem: c.Posed.Problem, Leg: c.Track.Leg, track: &c.Track, Number: 1, Err: failure}
	if failure == nil {
		s.Findings = c.Findings()
	}
	name := voyage.GreatCircle.String()
	if c.Track.Composite != nil {
		name = sailing.CompositeName
	}
	keys = slices.Concat(Keys, []string{"final_course", "vertex_lat", "vertex_lon", "sailing"})
	values := append(s.values(), s.value(keyFinalCourse), s.value(keyVertexLat), s.value(keyVertexLon), record.Text(name))
	if c.Limit != nil {
		keys = append(append(keys, "limit"), compositeKeys...)
		values = append(append(values, record.Number(*c.Limit)), s.compositeValues()...)
	}
	return keys, [][]record.Value{values}
}

// compositeValues returns the values of the [compositeKeys].
func (s *solution) compositeValues() []record.Value {
	if s.track == nil || s.track.Composite == nil {
		return slices.Repeat([]record.Value{record.Null}, len(compositeKeys))
	}
	c := s.track.Composite
	return []record.Value{
		record.Number(c.First.To.Lon), record.Number(c.Last.From.Lon),
		record.Number(c.First.Distance), record.Number(c.Parallel.Distance), record.Number(c.Last.Distance),
	}
}

// sailingValue returns the departure, the final course or a half of the vertex.
// Only a rhumb line has a departure, and only a great circle a vertex.
func (s *solution) sailingValue(k key) record.Value {
	switch {
	case k == keyDeparture && s.plane != nil:
		return record.Number(s.plane.Departure)
	case k == keyDeparture && s.track == nil:
		return record.Number(sailing.Departure(s.Leg))
	case k == keyDeparture || !s.Leg.HasCourse():
		return record.Null
	case k == keyFinalCourse && s.track == nil:
		return record.Number(s.Leg.Course)
	case k == keyFinalCourse:
		return record.Number(s.track.Final)
	case s.track == nil || s.track.Composite != nil:
		return record.Null
	}
	switch vertex, exists := s.track.Vertex(); {
	case exists && k == keyVertexLat:
		return record.Number(vertex.Lat)
	case exists && !vertex.IsPole():
		return record.Number(vertex.Lon)
	}
	return record.Null
}
