// Package meeting finds the course that meets a moving ship. Courses and speeds are those over the ground.
package meeting

import (
	"cmp"
	"errors"
	"math"
	"sort"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// DefaultWithin is the time in which a meeting is sought. There has to be a limit: given
// long enough, even a slow ship meets a fast one, when that has come round the earth.
const DefaultWithin = 240 * time.Hour

// Problem is two ships at one moment.
type Problem struct {
	From   loxodrome.Position
	Speed  loxodrome.Knots
	Target loxodrome.Ship
	Within time.Duration // zero stands for [DefaultWithin]
}

// Meeting is the earliest solution of a problem.
type Meeting struct {
	Problem
	Solver *loxodrome.Solver

	Hours     float64
	Leg       loxodrome.Leg // of the own ship, to the meeting
	TargetLeg loxodrome.Leg
	Sight     loxodrome.Leg // from the own ship to the target, at the start
}

// Solve finds the meeting. If there is none, the error says what speed would do.
func Solve(s *loxodrome.Solver, p Problem) (Meeting, error) {
	p.Within = cmp.Or(p.Within, DefaultWithin)
	found, err := s.Meet(p.From, p.Speed, p.Target, p.Within.Hours())
	if errors.Is(err, loxodrome.ErrNoSolution) {
		if needed, exists := p.leastSpeed(s); exists {
			err = phrase.New("at %s kn the target cannot be met within %s h: that takes %s kn",
				plain(float64(p.Speed)), plain(p.Within.Hours()), plain(float64(needed)))
		}
	}
	if err != nil {
		return Meeting{}, err
	}
	targetLeg, errTarget := s.Direct(p.Target.At, p.Target.Course, loxodrome.Miles(float64(p.Target.Speed)*found.Hours))
	sight, errSight := s.Inverse(p.From, p.Target.At)
	return Meeting{Problem: p, Solver: s, Hours: found.Hours, Leg: found.Leg, TargetLeg: targetLeg, Sight: sight}, cmp.Or(errTarget, errSight)
}

// leastSpeed returns the lowest speed, in whole tenths of a knot, that meets the target in time.
func (p Problem) leastSpeed(s *loxodrome.Solver) (_ loxodrome.Knots, exists bool) {
	const maxTenths = 10000
	speed := func(tenths int) loxodrome.Knots { return loxodrome.Knots(tenths+1) / 10 }
	least := sort.Search(maxTenths, func(tenths int) bool {
		_, err := s.Meet(p.From, speed(tenths), p.Target, p.Within.Hours())
		return err == nil
	})
	return speed(least), least < maxTenths
}

func plain(x float64) phrase.Figures {
	return phrase.Figures(notation.FormatPlain(math.Round(1e4*x) / 1e4))
}

// Duration returns the time to the meeting.
func (m Meeting) Duration() time.Duration { return time.Duration(m.Hours * float64(time.Hour)) }

// Findings returns why the two ships may not meet as computed.
func (m Meeting) Findings() (findings finding.List) {
	if math.Abs(float64(m.TargetLeg.DLon)) > 180 {
		findings.Add(finding.Warn(finding.Track, phrase.New("the target is met only after it has made more than 180° of longitude")))
	}
	check := func(name phrase.Phrase, leg loxodrome.Leg) {
		if caution := m.Solver.Caution(leg); caution != "" {
			findings.Add(finding.Warn(finding.Method, phrase.OfLibrary(caution)))
		}
		if crossings := voyage.Land(m.Solver, leg); crossings != nil {
			at := phrase.Figures(notation.FormatPosition(crossings[0].At))
			findings.Add(finding.Warn(finding.Land, phrase.New("%s meets land near %s", name, at)))
		}
	}
	check(phrase.New("your track"), m.Leg)
	check(phrase.New("the target's track"), m.TargetLeg)
	return findings
}
