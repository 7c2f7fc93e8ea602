package working

import (
	"math"

	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// This file works the current triangle.

func (w *helmWorker) knots(q helm.Quantity) string { return notation.Fixed(w.Values[q].X, 2) }

func (w *helmWorker) triangle() {
	switch w.Form {
	case helm.MadeGood:
		w.addSides(helm.Water, " + ", helm.Current, helm.Ground)
	case helm.ToKeep:
		w.addSides(helm.Ground, " − ", helm.Current, helm.Water)
	case helm.FindCurrent:
		w.addSides(helm.Ground, " − ", helm.Water, helm.Current)
	case helm.ToSteer:
		w.allowForCurrent()
	case helm.BetweenFixes:
		w.reckonedToFix()
	case helm.OtherParts:
		w.note(phrase.New("The triangle is drawn from its four known parts; the steps check that it closes."))
		w.addSides(helm.Water, " + ", helm.Current, helm.Ground)
	case helm.NoTriangle:
	}
}

// addSides finds a side from the parts of the two others towards north and east.
func (w *helmWorker) addSides(a helm.Side, operator string, b, found helm.Side) {
	east, north := w.Vector(found).Parts()
	part := func(name, function string, x float64) {
		symbols := func(s helm.Side) string { return w.symbol(s.Speed) + " · " + function + " " + w.symbol(s.Direction) }
		figures := func(s helm.Side) string { return w.knots(s.Speed) + " · " + function + " " + w.degrees(s.Direction) }
		w.step(name+" = "+symbols(a)+operator+symbols(b), figures(a)+operator+figures(b), w.tradition.Figures(notation.Fixed(x, 3))+" kn")
	}
	part("N", "cos", north)
	part("E", "sin", east)
	if w.Has(found.Direction) && w.Values[found.Speed].X > 0 {
		quadrantal := notation.FormatQuadrantal(notation.Degrees(w.Values[found.Direction].X))
		w.step(w.symbol(found.Direction)+" = arctan(E / N)", "arctan("+notation.Fixed(east, 3)+" / "+notation.Fixed(north, 3)+")",
			w.tradition.Figures(quadrantal)+" = "+w.value(found.Direction))
	}
	w.step(w.symbol(found.Speed)+" = √(N² + E²)",
		"√("+notation.Fixed(math.Abs(north), 3)+"² + "+notation.Fixed(math.Abs(east), 3)+"²)", w.value(found.Speed))
}

// allowForCurrent heads up by the angle at which the ship cancels what the current sets across the track.
func (w *helmWorker) allowForCurrent() {
	t, angle := w.tradition, w.allowanceSymbol()
	track, speed, drift := w.symbol(helm.Track), w.symbol(helm.Speed), w.symbol(helm.Drift)
	across := math.Remainder(w.Values[helm.Set].X-w.Values[helm.Track].X, 360)
	w.step("β = "+w.symbol(helm.Set)+" − "+track, w.degrees(helm.Set)+" − "+w.degrees(helm.Track), t.Figures(helm.Signed(across)))
	if w.Has(helm.WaterTrack) && w.Values[helm.Speed].X > 0 {
		obtuse := ""
		if math.Abs(w.allowance()) > 90 {
			obtuse = "180° − "
		}
		w.step(angle+" = "+obtuse+"arcsin("+drift+" · sin β / "+speed+")",
			obtuse+"arcsin("+w.knots(helm.Drift)+" · sin "+signedTerm(across)+" / "+w.knots(helm.Speed)+")", t.Figures(helm.Signed(w.allowance())))
		w.step(w.symbol(helm.WaterTrack)+" = "+track+" − "+angle, w.degrees(helm.Track)+" − "+signedTerm(w.allowance()), w.value(helm.WaterTrack))
	}
	w.step(w.symbol(helm.SOG)+" = "+speed+" · cos "+angle+" + "+drift+" · cos β",
		w.knots(helm.Speed)+" · cos "+signedTerm(w.allowance())+" + "+w.knots(helm.Drift)+" · cos "+signedTerm(across), w.value(helm.SOG))
}

// reckonedToFix finds the current from where the ship would be without it.
func (w *helmWorker) reckonedToFix() {
	t, lang := w.tradition, w.tradition.Language()
	reckoned, run, offset := "DR", "Run", "Offset"
	switch {
	case t == DE:
		reckoned, run, offset = "Ok", "DdW", "BV"
	case t == UK && w.Values[helm.Leeway].X != 0:
		reckoned = "DR with leeway"
	}
	miles := func(x float64) string { return t.Figures(notation.Fixed(x, 2)) + " " + t.Names().Mile }
	hours := notation.Fixed(w.Values[helm.Hours].X, 3)
	w.step(run+" = "+w.symbol(helm.Speed)+" · "+w.symbol(helm.Hours), w.knots(helm.Speed)+" · "+hours, miles(w.Values[helm.Speed].X*w.Values[helm.Hours].X))
	w.step(lang.Say("%s, by that run on %s", reckoned, phrase.Figures(w.degrees(helm.WaterTrack))), "", t.Figures(notation.FormatPosition(w.Offset.From)))
	found := miles(float64(w.Offset.Distance))
	if w.Has(helm.Set) {
		found += ", " + w.symbol(helm.Set) + " = " + w.value(helm.Set)
	}
	w.step(lang.Say("From there to the fix: %s", offset), "", found)
	w.step(w.symbol(helm.Drift)+" = "+offset+" / "+w.symbol(helm.Hours), notation.Fixed(w.Offset.Distance, 2)+" / "+hours, w.value(helm.Drift))
}
