package chart

import (
	"math"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

var constructions = [...]phrase.Phrase{
	1: phrase.New("Lay off C at P, and D along the ray to q. Square across to r: Pr is Δφ, which fixes the parallel RQ."),
	2: phrase.New("Lay off C at P. The parallel of arrival cuts the ray in Q. Lay off Δφ to r and square across: Pq is D."),
	3: phrase.New("Lay off Δφ from P to r. An arc of radius D cuts r's parallel in q. The ray Pq meets the parallel RQ in Q."),
	4: phrase.New("Plot Q and join PQ: its angle is C. Lay off Δφ from P to r and square across: Pq is D."),
	5: phrase.New("Lay off C at P. The meridian of arrival cuts the ray in Q. Lay off its Δφ to r and square across: Pq is D."),
	6: phrase.New("Guess Q on the meridian of arrival, draw both triangles and measure Pq. Move Q until Pq is D."),
}

// HowToDraw says in which order a problem draws the triangles.
func HowToDraw(given loxodrome.Given, language phrase.Language) string {
	return language.Say("%s Pr and Pq are taken from the scale of longitude.", constructions[given.Number()])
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
	p, bigQ := leg.From, leg.To
	bigR := mercator.Position{Lat: bigQ.Lat, Lon: p.Lon}
	r := mercator.Position{Lat: smallLat, Lon: p.Lon}
	q := mercator.Position{Lat: smallLat, Lon: p.Lon + departure}

	roles := [...]Role{Construction, Construction, Construction, Construction}
	for _, e := range notation.ElementsOf(given) {
		roles[e] = Given
	}
	distance := distancePhrase(leg.Distance)
	byTrial := given == loxodrome.GivenDLonDistance
	nameOfQ := phrase.Verbatim("q")
	if byTrial { // the trials leave no room for the distance beside Pq
		nameOfQ = phrase.New("q  D %s", distance)
	}
	scene := Scene{Earth: earth, NoScale: true, Marks: []Mark{
		{At: p, Symbol: Start, Role: roles[notation.Course], wording: saying(phrase.New("P  C %s", notation.FormatCourse(leg.Course)))},
		{At: bigQ, Label: "Q", Symbol: End, Role: Name},
		{At: q, Symbol: Waypoint, Role: Name, wording: saying(nameOfQ)},
	}}
	side := func(from, to mercator.Position, dlon mercator.Degrees, role Role, label wording, at float64) {
		scene.Lines = append(scene.Lines, Line{From: from, To: to, DLon: dlon, Role: role, wording: label, LabelAt: at})
	}
	side(p, q, departure, max(roles[notation.Dist], Track), saying(phrase.New("Pq = D %s", distance)), 0.6)
	side(q, bigQ, leg.DLon-departure, Track, nil, 0)
	if leg.DLon != 0 {
		side(bigR, bigQ, leg.DLon, roles[notation.DLon], saying(phrase.Verbatim("RQ = Δλ "+notation.FormatMinutes(leg.DLon, "EW"))), 0.5)
		side(r, q, departure, Construction, nil, 0)
	}
	if leg.DLat != 0 {
		parts := notation.Fixed(math.Abs(float64(parts2-parts1)), 1)
		side(p, r, 0, roles[notation.DLat], saying(phrase.Verbatim("Pr = Δφ "+notation.FormatMinutes(leg.DLat, "NS"))), 0.5)
		side(r, bigR, 0, Construction, saying(phrase.New("PR = ΔM %s′", parts)), 0.5)
	}
	if leg.DLat != 0 && leg.DLon != 0 {
		scene.Marks = append(scene.Marks, Mark{At: bigR, Label: "R", Role: Name}, Mark{At: r, Label: "r", Role: Name})
	}
	if byTrial {
		for _, guess := range trials(s, leg) {
			side(p, guess.To, leg.DLon, Alternative, saying(phrase.New("try: %s", distancePhrase(guess.Distance))), 0.9)
		}
	}
	scene.MarkLand(voyage.Land(s, leg))
	return scene, true
}

// trials returns two wrong guesses at the meridian of arrival, one to either side of the
// solution, as far as they stay on the chart.
func trials(s *loxodrome.Solver, leg loxodrome.Leg) (guesses []loxodrome.Leg) {
	for _, share := range [...]mercator.Degrees{0.75, 1.2} {
		guess, err := s.DLatDLon(leg.From, share*leg.DLat, leg.DLon)
		if err == nil && math.Abs(float64(guess.To.Lat)) < 85 {
			guesses = append(guesses, guess)
		}
	}
	return guesses
}
