package working

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// trials works problem 6 as the book does: guess the arrival, measure, and try again,
// first by whole degrees and then by ten minutes, between which it interpolates.
func (w *worker) trials() {
	var tried []loxodrome.Degrees
	wantsExample := w.forClass
	for _, perDegree := range [...]float64{1, 6} {
		for _, lat := range w.bracket(perDegree) {
			guess, err := w.guess(lat)
			if err != nil || slices.Contains(tried, lat) {
				continue
			}
			tried = append(tried, lat)
			figures := phrase.Figures(notation.FormatLat(lat))
			if wantsExample && guess.DLat != 0 {
				w.step(w.lang.Say("Try %s: %s", figures, w.DLat), "", notation.FormatMinutes(guess.DLat, "NS"))
				w.workTrial(guess)
				wantsExample = false
				continue
			}
			w.step(w.lang.Say("Try %s: %s", figures, w.Dist), "", w.trialDistance(guess))
		}
	}
	w.step(w.lang.Say("%s, closing in", w.Lat2), w.interpolation(), notation.FormatLat(w.leg.To.Lat))
}

// bracket returns the round latitudes south and north of the arrival.
func (w *worker) bracket(perDegree float64) [2]loxodrome.Degrees {
	below := math.Floor(float64(w.leg.To.Lat) * perDegree)
	return [2]loxodrome.Degrees{loxodrome.Degrees(below / perDegree), loxodrome.Degrees((below + 1) / perDegree)}
}

func (w *worker) guess(lat loxodrome.Degrees) (loxodrome.Leg, error) {
	return w.solver.DLatDLon(w.leg.From, lat-w.leg.From.Lat, w.leg.DLon)
}

func (w *worker) trialDistance(guess loxodrome.Leg) string {
	return notation.Fixed(guess.Distance, 2) + " " + w.Mile
}

// workTrial adds the steps of problem 4 for a guess.
func (w *worker) workTrial(guess loxodrome.Leg) {
	trial := newWorker(w.solver, 4, guess, w.tradition, true)
	trial.courseFromDifferences()
	trial.givenArc()
	trial.formula("{D}", "{arc}·sec {C}", w.trialDistance(guess))
	w.Steps = append(w.Steps, trial.Steps...)
}

// interpolation returns, for a class, the figures that lead from the last two trials to the
// arrival. It is empty where the distance changes too unevenly for them to give the last digit.
func (w *worker) interpolation() string {
	lats := w.bracket(6)
	if w.leg.To.Lat < 0 { // minutes are added to the latitude that is nearer the equator
		slices.Reverse(lats[:])
	}
	near, errNear := w.guess(lats[0])
	far, errFar := w.guess(lats[1])
	if !w.forClass || errNear != nil || errFar != nil {
		return ""
	}
	first := round(float64(near.Distance), 2)
	part, whole := float64(w.leg.Distance)-first, round(float64(far.Distance), 2)-first
	found := lats[0] + (lats[1]-lats[0])*loxodrome.Degrees(part/whole)
	if whole == 0 || notation.FormatLat(found) != notation.FormatLat(w.leg.To.Lat) {
		return ""
	}
	return notation.FormatLat(lats[0]) + " + 10′ × " + notation.Fixed(math.Abs(part), 2) + " / " + notation.Fixed(math.Abs(whole), 2)
}
