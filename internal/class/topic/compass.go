package topic

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Compass is the way from the compass to the true heading and the track, and back.
var Compass = signed(&Topic{
	Key: "compass", Title: phrase.New("Compass error and leeway"),
	Columns: helmColumns, Answers: helmAnswers, Draw: drawCompass, Pose: poseHelm,
	Slips: map[Slip]Description{
		SignReversed: {
			phrase.New("correction the wrong way"),
			phrase.New("A correction is applied the wrong way: from compass to true add east and subtract west, and from true to compass do the reverse."),
		},
		CorrectionOmitted: {
			phrase.New("correction left out"),
			phrase.New("A correction is left out: a magnetic compass needs both deviation and variation, and a gyro its error."),
		},
		VariationOnGyro: {
			phrase.New("variation on a gyro"),
			phrase.New("Variation is applied to a gyro course: a gyro seeks true north, and has only its own error."),
		},
		LeewaySide: {
			phrase.New("leeway to the wrong side"),
			phrase.New("The leeway is applied to the wrong side: the ship slides away from the wind, so her head lies to windward of her track."),
		},
		LeewayOmitted: {
			phrase.New("leeway left out"),
			phrase.New("The leeway is left out: it lies between the heading and the track through the water."),
		},
	},
})

// The slips with the compass and the wind.
const (
	SignReversed      Slip = "sign-reversed"
	CorrectionOmitted Slip = "correction-omitted"
	VariationOnGyro   Slip = "variation-on-gyro"
	LeewaySide        Slip = "leeway-side"
	LeewayOmitted     Slip = "leeway-omitted"
)

// compassForms has the givens of each level's forms. At level 3 the last is not needed.
var compassForms = [...][][]string{
	1: {{"compass", "var", "dev"}, {"heading", "var", "dev"}, {"gyro", "gyro_error"}, {"heading", "compass", "var"}},
	2: {
		{"compass", "var", "dev", "wind", "leeway"}, {"track", "var", "dev", "wind", "leeway"},
		{"gyro", "gyro_error", "compass", "var"}, {"track", "gyro_error", "wind", "leeway"},
	},
	3: {
		{"track", "var", "dev", "wind", "leeway", "speed"}, {"gyro", "gyro_error", "wind", "leeway", "var"},
		{"gyro", "gyro_error", "compass", "var", "speed"}, {"compass", "var", "dev", "wind", "leeway", "speed"},
	},
}

func drawCompass(dice Dice, _ *loxodrome.Solver, level, turn int) (Givens, bool) {
	forms := compassForms[level]
	heading := dice.Between(0, 359)
	if level == 3 && dice.Between(0, 1) == 0 { // so that the chain passes north
		heading = dice.Between(-12, 12)
	}
	all, ok := drawChain(dice, heading, level)
	all = append(all, Given{"speed", tenthsCell(5 * dice.Between(10, 18))})
	return all.only(forms[turn%len(forms)]), ok
}

// drawChain returns the compasses and the wind of a ship on a heading. It reports false
// if two slips would put a course out by as much, since one would then look like the other.
func drawChain(dice Dice, heading, level int) (Givens, bool) {
	variation, deviation := dice.Sign()*dice.Between(3, 19), dice.Sign()*dice.Between(2, 6)
	gyroError, leeway := dice.Sign()*dice.Between(2, 3), dice.Between(3, 8)
	halfDegree := 0 // in tenths
	if level == 3 {
		halfDegree = 5 * dice.Between(0, 1)
	}
	side := dice.Sign() // of the leeway
	windPoint := math.Round(degree.Wrap360(float64(heading-side*dice.Between(60, 120))) / degreesInWindPoint)
	slips := []int{variation, 2 * variation, deviation, 2 * deviation, 2 * (variation + deviation), leeway, 2 * leeway}
	return Givens{
		{"heading", courseCell(heading)}, {"compass", courseCell(heading - variation - deviation)},
		{"gyro", courseCell(heading - gyroError)}, {"track", courseCell(heading + side*leeway)},
		{"var", correctionCell(10*variation + halfDegree)}, {"dev", correctionCell(10 * deviation)},
		{"gyro_error", correctionCell(10 * gyroError)},
		{"wind", windPoints[int(windPoint)%len(windPoints)]}, {"leeway", tenthsCell(10 * leeway)},
	}, differInSize(slips...) && differInSize(variation, leeway, 2*leeway, gyroError, 2*gyroError)
}

func differInSize(angles ...int) bool {
	sizes := map[int]bool{}
	for _, angle := range angles {
		sizes[max(angle, -angle)] = true
	}
	return len(sizes) == len(angles)
}

// only returns some of the givens.
func (g Givens) only(columns []string) Givens {
	return slices.DeleteFunc(g, func(given Given) bool { return !slices.Contains(columns, given.Column) })
}

var compassCorrections = []helm.Quantity{helm.Variation, helm.Deviation, helm.GyroError}

// scale returns the slip of taking given corrections so many times.
func (h *helmTask) scale(factor float64, corrections ...helm.Quantity) func(*helm.Problem) {
	return func(p *helm.Problem) {
		for _, q := range corrections {
			if p.Has(q) || h.Values[q].Source == helm.FromModel {
				p.Give(q, factor*h.Values[q].X)
			}
		}
	}
}

// misname gives the corrections that are found the wrong name.
func (h *helmTask) misname(a *helm.Answer) {
	for _, q := range append(slices.Clone(compassCorrections), helm.CompassError) {
		if h.isSought(q) {
			a.Values[q].X = -a.Values[q].X
		}
	}
}

func (h *helmTask) compassMistakes() []Mistake {
	mistakes := slices.Concat(
		h.mistake(SignReversed, h.scale(-1, compassCorrections...), nil),
		h.mistake(LeewaySide, otherSide, nil),
		h.mistake(SignReversed, nil, h.misname),
		h.mistake(SignReversed, h.scale(-1, compassCorrections...), h.misname),
		h.mistake(LeewaySide, nil, func(a *helm.Answer) { a.Values[helm.Leeway].X *= -1 }),
	)
	for _, q := range compassCorrections {
		mistakes = append(mistakes, h.mistake(SignReversed, h.scale(-1, q), nil)...)
	}
	mistakes = append(mistakes, h.mistake(LeewayOmitted, h.scale(0, helm.Leeway), nil)...)
	for _, q := range compassCorrections {
		mistakes = append(mistakes, h.mistake(CorrectionOmitted, h.scale(0, q), nil)...)
	}
	if h.Problem.Has(helm.GyroError, helm.Variation) {
		mistakes = append(mistakes, h.mistake(VariationOnGyro, func(p *helm.Problem) { p.Values[helm.GyroError].X += p.Values[helm.Variation].X }, nil)...)
	}
	return mistakes
}

func otherSide(p *helm.Problem) {
	if !p.Has(helm.Leeway) {
		return
	}
	p.Values[helm.Leeway].X *= -1
	p.Values[helm.Wind].X = degree.Wrap360(p.Values[helm.Wind].X + 180)
}
