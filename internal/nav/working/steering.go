package working

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// helmSymbols has each quantity's symbol in the order of the traditions: book, us, uk, de.
var helmSymbols = [helm.Count][len(traditions)]string{
	helm.Compass:      {"Compass", "C", "Compass", "MgK"},
	helm.Deviation:    {"Dev", "D", "Dev.", "Abl"},
	helm.Magnetic:     {"Magnetic", "M", "Magnetic", "mwK"},
	helm.Variation:    {"Var", "V", "Var.", "Mw"},
	helm.Gyro:         {"Gyro", "G", "Gyro", "KrK"},
	helm.GyroError:    {"Gyro error", "GE", "Gyro error", "KrFw"},
	helm.Heading:      {"Heading", "T", "True", "rwK"},
	helm.Wind:         {"Wind", "Wind", "Wind", "Wind"},
	helm.Leeway:       {"Leeway", "Leeway", "Leeway", "BW"},
	helm.WaterTrack:   {"Water track", "Water track", "Water track", "KdW"},
	helm.Speed:        {"Speed", "S", "Log speed", "FdW"},
	helm.Set:          {"Set", "Set", "Set", "StR"},
	helm.Drift:        {"Drift", "Drift", "Rate", "StG"},
	helm.Track:        {"Track", "CMG", "Ground track", "KüG"},
	helm.SOG:          {"SOG", "SMG", "SOG", "FüG"},
	helm.Hours:        {"Time", "Time", "Time", "t"},
	helm.CompassError: {"Compass error", "CE", "Compass error", "Fw"},
	helm.Distance:     {"Distance", "Dist", "Dist.", "d"},
}

// courseMarks follow a course in a column, to say by what it is reckoned.
var courseMarks = [helm.Count][len(traditions)]string{
	helm.Compass:    {US: " psc", UK: "(C)"},
	helm.Magnetic:   {US: " M", UK: "(M)"},
	helm.Gyro:       {US: " pgc", UK: "(G)"},
	helm.Heading:    {US: " T", UK: "(T)"},
	helm.WaterTrack: {US: " T", UK: "(T)"},
	helm.Track:      {US: " T", UK: "(T)"},
}

// HelmSymbol returns the tradition's symbol for a quantity of the course to steer.
func (t Tradition) HelmSymbol(q helm.Quantity) string { return helmSymbols[q][t] }

// CourseMark returns what the tradition writes after a course to say by what it is reckoned, if anything.
func (t Tradition) CourseMark(q helm.Quantity) string { return courseMarks[q][t] }

// HelmValue writes a quantity's value. Germans sign their corrections, where the others name them.
func (t Tradition) HelmValue(q helm.Quantity, x float64) string {
	switch {
	case q == helm.Distance:
		return t.Figures(t.Distance(notation.Miles(x)))
	case t == DE && q.IsCorrection():
		return t.Figures(helm.Signed(x))
	}
	return t.Figures(q.Format(x))
}

// helmWorker works one answer.
type helmWorker struct {
	Working
	helm.Answer
	tradition Tradition
}

// OfSteering works the chain between compass and ground, in the order in which it was solved.
func OfSteering(a helm.Answer, t Tradition) Working {
	w := helmWorker{Working{numbered: t == DE}, a, t}
	for _, step := range a.Steps {
		w.work(step)
	}
	w.compassError()
	w.chainColumns()
	w.noteSigns()
	return w.Working
}

// symbol calls the water track the heading where there is no leeway, and the track where there is no current.
func (w *helmWorker) symbol(q helm.Quantity) string {
	switch {
	case q != helm.WaterTrack || w.Problem.Has(q):
	case w.Values[helm.Leeway].Source == helm.Assumed:
		q = helm.Heading
	case w.Form == helm.NoTriangle && w.tradition != DE:
		q = helm.Track
	}
	return w.tradition.HelmSymbol(q)
}

func (w *helmWorker) value(q helm.Quantity) string { return w.tradition.HelmValue(q, w.Values[q].X) }

func (w *helmWorker) degrees(q helm.Quantity) string {
	return notation.FormatCourse(notation.Degrees(w.Values[q].X))
}

func (w *helmWorker) step(formula, figures, result string) {
	w.Working.Steps = append(w.Working.Steps, Step{formula, w.tradition.Figures(figures), result})
}

func (w *helmWorker) note(words phrase.Phrase) {
	w.Notes = append(w.Notes, words.In(w.tradition.Language()))
}

func (w *helmWorker) work(step helm.Step) {
	q, lang := step.Found, w.tradition.Language()
	dist, hours := notation.Fixed(w.Values[helm.Distance].X, 2), notation.Fixed(w.Values[helm.Hours].X, 3)
	switch step.Rule {
	case helm.ByLink:
		w.link(step.Link, q)
	case helm.ByCard:
		w.card()
	case helm.ByWind:
		w.step(lang.Say("Wind from %s, %s: %s", phrase.Figures(w.degrees(helm.Wind)), w.windSide(), w.symbol(q)), "", w.value(q))
	case helm.ByFixes:
		w.step(lang.Say("From fix to fix: %s", w.symbol(q)), "", w.value(q)+", "+w.symbol(helm.Distance)+" = "+w.value(helm.Distance))
	case helm.ByTime:
		if q == helm.SOG {
			w.step(w.symbol(q)+" = "+w.symbol(helm.Distance)+" / "+w.symbol(helm.Hours), dist+" / "+hours, w.value(q))
		} else {
			w.step(w.symbol(q)+" = "+w.symbol(helm.Distance)+" / "+w.symbol(helm.SOG), dist+" / "+w.knots(helm.SOG), w.value(q))
		}
	case helm.ByTriangle:
		w.triangle()
	}
}

func (w *helmWorker) windSide() phrase.Phrase {
	switch leeway := w.Values[helm.Leeway].X; {
	case leeway > 0:
		return phrase.New("on the port side")
	case leeway < 0:
		return phrase.New("on the starboard side")
	}
	return phrase.New("without effect")
}

// signedTerm writes an angle that is added or subtracted, in brackets if it is negative.
func signedTerm(x float64) string {
	text := notation.Fixed(x, 1) + "°"
	if text[0] == '-' {
		return "(" + text + ")"
	}
	return text
}

func (w *helmWorker) link(l helm.Link, found helm.Quantity) {
	from, by, to := w.symbol(l.From), w.symbol(l.By), w.symbol(l.To)
	correction := signedTerm(w.Values[l.By].X)
	switch found {
	case l.To:
		w.step(to+" = "+from+" + "+by, w.degrees(l.From)+" + "+correction, w.value(found))
	case l.From:
		w.step(from+" = "+to+" − "+by, w.degrees(l.To)+" − "+correction, w.value(found))
	default:
		w.step(by+" = "+to+" − "+from, w.degrees(l.To)+" − "+w.degrees(l.From), w.value(found))
	}
}

// card reads the deviation between two lines of the card, which is entered by the course that is known.
func (w *helmWorker) card() {
	before, after := w.Problem.Card.Around(notation.Degrees(w.Values[helm.Compass].X))
	by, first, second := helm.Compass, before.Compass, after.Compass
	if w.Values[helm.Compass].Source != helm.Given {
		by, first, second = helm.Magnetic, before.Magnetic(), after.Magnetic()
	}
	formula := w.tradition.Language().Say("%s from the card, on %s %s", w.symbol(helm.Deviation), w.symbol(by), phrase.Figures(w.degrees(by)))
	past, apart := steering.Turn(notation.Degrees(w.Values[by].X), -first), steering.Turn(second, -first)
	figures := ""
	if past >= 0.05 && apart-past >= 0.05 {
		figures = notation.Fixed(before.Deviation, 1) + "° + " + signedTerm(float64(after.Deviation-before.Deviation)) +
			" · " + notation.Fixed(past, 1) + " / " + notation.Fixed(apart, 1)
	}
	w.step(formula, figures, w.value(helm.Deviation))
}

func (w *helmWorker) compassError() {
	switch {
	case w.Has(helm.CompassError, helm.Deviation, helm.Variation):
		w.step(w.symbol(helm.CompassError)+" = "+w.symbol(helm.Deviation)+" + "+w.symbol(helm.Variation),
			notation.Fixed(w.Values[helm.Deviation].X, 1)+"° + "+signedTerm(w.Values[helm.Variation].X), w.value(helm.CompassError))
	case w.Has(helm.CompassError):
		w.link(helm.Link{From: helm.Compass, By: helm.CompassError, To: helm.Heading}, helm.CompassError)
	}
}

// chainColumns sets the chain, and beside it the gyro's. Germans always begin with the
// compass; the others begin at the end that is given.
func (w *helmWorker) chainColumns() {
	chain := w.entries(helm.Compass, helm.Deviation, helm.Magnetic, helm.Variation)
	var gyro []Entry
	if w.Has(helm.Gyro) {
		gyro = w.entries(helm.Gyro, helm.GyroError, helm.Heading)
	}
	if chain == nil && gyro != nil {
		chain, gyro = w.entries(helm.Gyro, helm.GyroError), nil
	}
	chain = append(chain, w.entries(helm.Heading)...)
	hasLeeway := w.Values[helm.Leeway].Source != helm.Assumed
	hasCurrent := w.Form != helm.NoTriangle && w.Has(helm.WaterTrack, helm.Track)
	if hasLeeway {
		chain = append(chain, w.entries(helm.Leeway, helm.WaterTrack)...)
	}
	if hasCurrent {
		name := w.allowanceSymbol()
		if w.tradition != DE {
			name = "Current, " + name
		}
		chain = append(chain, Entry{name, w.tradition.Figures(helm.Signed(w.allowance()))})
		chain = append(chain, w.entries(helm.Track)...)
	}
	steered := w.Problem.Has(helm.Compass) || w.Problem.Has(helm.Magnetic) || w.Problem.Has(helm.Gyro)
	onwards := w.Problem.Has(helm.Heading) && (hasLeeway || hasCurrent)
	for _, column := range [][]Entry{chain, gyro} {
		if w.tradition != DE && !steered && !onwards {
			slices.Reverse(column)
		}
		if len(column) > 1 {
			w.Columns = append(w.Columns, column)
		}
	}
}

func (w *helmWorker) entries(all ...helm.Quantity) (entries []Entry) {
	for _, q := range all {
		if w.Has(q) {
			entries = append(entries, Entry{w.symbol(q), w.value(q) + courseMarks[q][w.tradition]})
		}
	}
	return entries
}

// allowance is the angle by which the current turns the water track into the track.
func (w *helmWorker) allowance() float64 {
	return math.Remainder(w.Values[helm.Track].X-w.Values[helm.WaterTrack].X, 360)
}

func (w *helmWorker) allowanceSymbol() string {
	if w.tradition == DE {
		return "BS"
	}
	return "γ"
}

func (w *helmWorker) noteSigns() {
	if w.tradition != DE && (w.Has(helm.Deviation) || w.Has(helm.Variation) || w.Has(helm.GyroError)) {
		w.note(phrase.New("East is positive: it is added towards true, and subtracted towards the compass."))
	}
}
