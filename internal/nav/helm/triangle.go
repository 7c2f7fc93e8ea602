package helm

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// Side is a side of the current triangle.
type Side struct{ Direction, Speed Quantity }

// The sides: Water + Current = Ground.
var (
	Water   = Side{WaterTrack, Speed}
	Current = Side{Set, Drift}
	Ground  = Side{Track, SOG}
	Sides   = [...]Side{Water, Current, Ground}
)

// Form says which parts of the current triangle were known.
type Form int

// The forms.
const (
	NoTriangle   Form = iota
	MadeGood          // water and current
	ToSteer           // track, speed through the water and current
	ToKeep            // ground and current
	FindCurrent       // water and ground
	BetweenFixes      // water, and the ground from two fixes
	OtherParts        // any other four of the six
)

// partsNeeded of its three directions and three speeds settle a triangle.
const partsNeeded = 4

// Vector returns a side's motion.
func (v *Values) Vector(side Side) steering.Vector {
	return steering.Vector{Direction: v.angle(side.Direction), Speed: steering.Knots(v[side.Speed].X)}
}

// Triangle returns the three sides.
func (v *Values) Triangle() steering.Triangle {
	return steering.Triangle{Water: v.Vector(Water), Current: v.Vector(Current), Ground: v.Vector(Ground)}
}

// isWhole reports whether a side is known. One without speed needs no direction.
func (v *Values) isWhole(side Side) bool {
	return v.Has(side.Speed) && (v.Has(side.Direction) || v[side.Speed].X == 0)
}

func (s *solver) knownParts() (n int) {
	for _, side := range Sides {
		switch {
		case s.isWhole(side):
			n += 2
		case s.Has(side.Direction) || s.Has(side.Speed):
			n++
		}
	}
	return n
}

func (s *solver) canClose() bool {
	return !s.stillWater && !s.triangleDone && s.knownParts() >= partsNeeded
}

// closeTriangle returns a solver for each triangle that has the known parts.
func (s *solver) closeTriangle() ([]*solver, error) {
	triangles, from, err := s.triangles()
	if err != nil {
		return nil, err
	}
	s.triangleDone = true
	s.Steps = append(s.Steps, Step{Rule: ByTriangle})
	var branches []*solver
	for _, t := range triangles {
		branch := *s
		branch.Steps, branch.Findings = slices.Clone(s.Steps), slices.Clone(s.Findings)
		if err := branch.take(t, from); err != nil {
			return nil, err
		}
		branches = append(branches, &branch)
	}
	return branches, nil
}

// take fills in a triangle that was found from some sides, and checks the parts that were not needed.
func (s *solver) take(t steering.Triangle, from []Side) error {
	var basis givens
	for _, side := range from {
		basis |= s.basis(side.Direction, side.Speed)
	}
	for i, vector := range [...]steering.Vector{t.Water, t.Current, t.Ground} {
		side := Sides[i]
		if vector.Speed > 0 {
			if err := s.settle(side.Direction, Value{float64(vector.Direction), Found, basis}); err != nil {
				return err
			}
		}
		if err := s.settle(side.Speed, Value{float64(vector.Speed), Found, basis}); err != nil {
			return err
		}
	}
	switch {
	case t.Ground.Speed == 0:
		s.Findings.Add(finding.Warn(finding.Track, phrase.New("the ship stands still over the ground, and has no track")).With(finding.Note))
	case !s.Has(WaterTrack):
		s.Findings.Add(finding.Warn(finding.Track, phrase.New("the current alone carries the ship, on any heading")).With(finding.Note))
	}
	return nil
}

// triangles sets the form, and returns its triangles with the sides that they come from.
func (s *solver) triangles() (found []steering.Triangle, from []Side, err error) {
	t := s.Triangle()
	switch {
	case s.isWhole(Water) && s.isWhole(Current):
		s.Form = MadeGood
		return []steering.Triangle{steering.MadeGood(t.Water, t.Current)}, []Side{Water, Current}, nil
	case s.isWhole(Ground) && s.isWhole(Current):
		s.Form = ToKeep
		return []steering.Triangle{steering.ToKeep(t.Ground, t.Current)}, []Side{Ground, Current}, nil
	case s.isWhole(Water) && s.Has(Distance) && s.Problem.Has(Hours):
		s.Form = BetweenFixes
		t.Current, err = s.currentBetweenFixes()
		return []steering.Triangle{t}, []Side{Water, Ground}, err
	case s.isWhole(Water) && s.isWhole(Ground):
		s.Form = FindCurrent
		return []steering.Triangle{steering.CurrentOf(t.Water, t.Ground)}, []Side{Water, Ground}, nil
	case s.isWhole(Current) && s.Has(Track, Speed):
		s.Form = ToSteer
		found, err = steering.ToSteer(t.Ground.Direction, t.Water.Speed, t.Current)
	default:
		s.Form = OtherParts
		found, err = s.fromOtherParts()
	}
	return found, Sides[:], err
}

// fromOtherParts closes a triangle of which one side is whole, and each other has one part.
// With the ground reversed the sides add up to nothing, so that all three can be treated alike.
func (s *solver) fromOtherParts() (found []steering.Triangle, _ error) {
	round := [...]steering.Vector{s.Vector(Water), s.Vector(Current), reversed(s.Vector(Ground))}
	whole := slices.IndexFunc(Sides[:], s.isWhole)
	a, b := (whole+1)%len(Sides), (whole+2)%len(Sides)
	if !s.Has(Sides[a].Direction) {
		a, b = b, a
	}
	var pairs []pair
	switch {
	case s.Has(Sides[b].Direction):
		pairs = byDirections(round[whole], round[a].Direction, round[b].Direction)
	case s.Has(Sides[a].Direction):
		pairs = byDirectionAndSpeed(round[whole], round[a].Direction, round[b].Speed)
	default:
		pairs = bySpeeds(round[whole], round[a].Speed, round[b].Speed)
	}
	for _, p := range pairs {
		round[a], round[b] = p.a, p.b
		found = append(found, steering.Triangle{Water: round[0], Current: round[1], Ground: reversed(round[2])})
	}
	if found == nil {
		return nil, phrase.New("no single current triangle fits these: %s", s.basis(WaterTrack, Speed, Set, Drift, Track, SOG).names())
	}
	return found, nil
}

// pair is two sides that lead from the end of the third back to its start.
type pair struct{ a, b steering.Vector }

func reversed(v steering.Vector) steering.Vector {
	return steering.Vector{Direction: steering.Turn(v.Direction, 180), Speed: v.Speed}
}

// byDirections is the sine rule.
func byDirections(third steering.Vector, a, b steering.Degrees) []pair {
	const parallel = 1e-9
	sin, _ := degree.Sincos(float64(b - a))
	if math.Abs(sin) < parallel {
		return nil
	}
	_, acrossA := third.Across(a)
	_, acrossB := third.Across(b)
	speedA, speedB := acrossB/steering.Knots(sin), -acrossA/steering.Knots(sin)
	if speedA < 0 || speedB < 0 {
		return nil
	}
	return []pair{{steering.Vector{Direction: a, Speed: max(speedA, 0)}, steering.Vector{Direction: b, Speed: max(speedB, 0)}}}
}

// byDirectionAndSpeed is the problem of the course to steer, with other names.
func byDirectionAndSpeed(third steering.Vector, a steering.Degrees, b steering.Knots) (pairs []pair) {
	triangles, _ := steering.ToSteer(steering.Turn(a, 180), b, third) // its words would not fit
	for _, t := range triangles {
		pairs = append(pairs, pair{reversed(t.Ground), t.Water})
	}
	return pairs
}

// bySpeeds is the cosine rule, whose triangle can lie on either side.
func bySpeeds(third steering.Vector, a, b steering.Knots) (pairs []pair) {
	const flat = 1e-12
	cos := float64((b*b - a*a - third.Speed*third.Speed) / (2 * a * third.Speed))
	if !(math.Abs(cos) <= 1+flat) {
		return nil
	}
	sines := []float64{0}
	if math.Abs(cos) < 1-flat {
		sin := math.Sqrt(1 - cos*cos)
		sines = []float64{sin, -sin}
	}
	for _, sin := range sines {
		first := steering.Vector{Direction: steering.Turn(third.Direction, steering.Degrees(degree.Atan2(sin, cos))), Speed: a}
		pairs = append(pairs, pair{first, reversed(steering.MadeGood(third, first).Ground)})
	}
	return pairs
}
