package fix

import (
	"cmp"
	"slices"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

const (
	// PoorCut is the angle of cut below which a fix is not to be trusted.
	PoorCut loxodrome.Degrees = 30
	// maxMiss is how far a careful bearing may be out.
	maxMiss loxodrome.Degrees = 2
	// maxSeen is the range beyond which hardly a mark is in sight.
	maxSeen loxodrome.Miles = 60
)

// Findings returns why the fix may be wrong.
func (f Fix) Findings() (findings finding.List) {
	warn := func(words phrase.Phrase) { findings.Add(finding.Warn(finding.Method, words)) }
	const rounding = 0.05 // of a printed angle
	if corner := widest(f.Corners); corner.Cut < PoorCut-rounding {
		// A bearing that is 1° out shifts its line by range·sin 1°, and the crossing along the other line.
		farther := max(f.Seen[corner.First].Distance, f.Seen[corner.Second].Distance)
		shift := farther * loxodrome.Miles(degree.Sin(1)/degree.Sin(float64(corner.Cut)))
		warn(phrase.New("the angle of cut is only %s°, so 1° of error in a bearing moves the fix by about %s NM: take lines that cut at 30° or more",
			phrase.Figures(notation.Fixed(corner.Cut, 1)), milesFigures(shift)))
	}
	if miss := f.worstMiss(); miss > maxMiss+rounding {
		warn(phrase.New("the bearings disagree, and miss the fix by up to %s°: check the marks and the compass error",
			phrase.Figures(notation.Fixed(miss, 1))))
	}
	farthest := slices.MaxFunc(f.Seen, func(a, b loxodrome.Leg) int { return cmp.Compare(a.Distance, b.Distance) })
	if farthest.Distance > maxSeen {
		warn(phrase.New("mark %d is %s NM off: check it, for so far a line of sight or a radio bearing is no rhumb line",
			slices.Index(f.Seen, farthest)+1, milesFigures(farthest.Distance)))
	}
	if caution := f.Solver.Caution(farthest); caution != "" {
		warn(phrase.OfLibrary(caution))
	}
	return findings
}

// worstMiss returns the greatest angle between a bearing as it was taken and as it is from the fix.
func (f Fix) worstMiss() (worst loxodrome.Degrees) {
	for i, sight := range f.Sights {
		worst = max(worst, apart(sight.Bearing, f.Seen[i].Course))
	}
	return worst
}

func milesFigures(miles loxodrome.Miles) phrase.Figures {
	return phrase.Figures(notation.FormatMiles(miles))
}
