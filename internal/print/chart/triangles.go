package chart

import (
	"math"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

var constructions = [...]string{
	1: "Lay off C at P, and D along the ray to q. Square across to r: Pr is Δφ, which fixes the parallel RQ.",
	2: "Lay off C at P. The parallel of arrival cuts the ray in Q. Lay off Δφ to r and square across: Pq is D.",
	3: "Lay off Δφ from P to r. An arc of radius D cuts r's parallel in q. The ray Pq meets the parallel RQ in Q.",
	4: "Plot Q and join PQ: its angle is C. Lay off Δφ from P to r and square across: Pq is D.",
	5: "Lay off C at P. The meridian of arrival cuts the ray in Q. Lay off its Δφ to r and square across: Pq is D.",
	6: "Guess Q on the meridian of arrival, draw both triangles and measure Pq. Move Q until Pq is D.",
}

// HowToDraw says in which order a problem draws the triangles.
func HowToDraw(given loxodrome.Given) string {
	return constructions[given.Number()] + " Pr and Pq are taken from the scale of longitude."
}

// Triangles returns the scene of Möllinger's graphical solution (Fig. 27): two
// similar right triangles at the start P, on one ray. PRQ has the sides ΔM and
// Δλ; Prq has Δφ and the distance, both on the scale of longitude. It reports
// false for a leg that has no triangles, since it has no length or touches a pole.
func Triangles(s *loxodrome.Solver, given loxodrome.Given, leg loxodrome.Leg) (Scene, bool) {
	earth := s.Earth()
	parts1, err1 := earth.Parts(leg.From.Lat)
	parts2, err2 := earth.Parts(leg.To.Lat)
	if err1 != nil || err2 != nil || !leg.HasCourse() {
		return Scene{}, false
	}
	sin, cos := degree.Sincos(float64(leg.Course))
	departure := mercator.Degrees(float64(leg.Distance) * sin / 60)
	smallLat, _ := earth.Latitude(parts1 + mercator.Minutes(float64(leg.Distance)*cos))
	p, bigR, bigQ := leg.From, mercator.Position{Lat: leg.To.Lat, Lon: leg.From.Lon}, leg.To
	r, q := mercator.Position{Lat: smallLat, Lon: p.Lon}, mercator.Position{Lat: smallLat, Lon: p.Lon + departure}

	roles := [...]Role{Construction, Construction, Construction, Construction}
	for _, e := range notation.ElementsOf(given) {
		roles[e] = Given
	}
	scene := Scene{Earth: earth, NoScale: true, Marks: []Mark{
		{p, "P  C " + notation.FormatCourse(leg.Course), Start, roles[notation.Course]},
		{bigQ, "Q", End, Name}, {q, "q", Waypoint, Name},
	}}
	side := func(from, to mercator.Position, dlon mercator.Degrees, role Role, label string, at float64) {
		scene.Lines = append(scene.Lines, Line{From: from, To: to, DLon: dlon, Role: role, Label: label, LabelAt: at})
	}
	side(p, q, departure, max(roles[notation.Dist], Track), "Pq = D "+notation.FormatDistance(leg.Distance), 0.6)
	side(q, bigQ, leg.DLon-departure, Track, "", 0)
	if leg.DLon != 0 {
		side(bigR, bigQ, leg.DLon, roles[notation.DLon], "RQ = Δλ "+notation.FormatMinutes(leg.DLon, "EW"), 0.5)
		side(r, q, departure, Construction, "", 0)
	}
	if leg.DLat != 0 {
		side(p, r, 0, roles[notation.DLat], "Pr = Δφ "+notation.FormatMinutes(leg.DLat, "NS"), 0.5)
		side(r, bigR, 0, Construction, "PR = ΔM "+notation.Fixed(math.Abs(float64(parts2-parts1)), 1)+"′", 0.5)
	}
	if leg.DLat != 0 && leg.DLon != 0 {
		scene.Marks = append(scene.Marks, Mark{bigR, "R", Waypoint, Name}, Mark{r, "r", Waypoint, Name})
	}
	if given == loxodrome.GivenDLonDistance {
		scene.Marks[2].Label = "q  D " + notation.FormatDistance(leg.Distance) // the trials leave no room beside Pq
		for _, share := range [...]mercator.Degrees{0.75, 1.2} {
			if guess, err := s.DLatDLon(p, share*leg.DLat, leg.DLon); err == nil && math.Abs(float64(guess.To.Lat)) < 85 {
				side(p, guess.To, leg.DLon, Alternative, "try: "+notation.FormatDistance(guess.Distance), 0.9)
			}
		}
	}
	scene.MarkLand(voyage.Land(s, leg))
	return scene, true
}
