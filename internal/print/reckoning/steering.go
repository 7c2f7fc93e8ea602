package reckoning

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/kurs-nav/kurs/internal/geo/magnetic"
	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// steeringRows are the quantities in the order in which they are read.
var steeringRows = []helm.Quantity{
	helm.Compass, helm.Deviation, helm.Magnetic, helm.Variation, helm.CompassError, helm.Gyro, helm.GyroError, helm.Heading,
	helm.Wind, helm.Leeway, helm.WaterTrack, helm.Speed, helm.Set, helm.Drift, helm.Track, helm.SOG, helm.Distance, helm.Hours,
}

// SteeringLines sets out the answers side by side, and below them the working of each if that is wanted.
func SteeringLines(answers []helm.Answer, t working.Tradition, steps bool) []string {
	lang, first := t.Language(), answers[0]
	var rows [][]string
	for _, q := range steeringRows {
		if !isWorthARow(first, q) {
			continue
		}
		row := []string{capitalised(q.Name().In(lang))}
		for _, a := range answers {
			row = append(row, t.HelmValue(q, a.Values[q].X))
		}
		rows = append(rows, append(row, origin(first.Values[q].Source).In(lang)))
	}
	var lines []string
	align := "lrl"
	if len(answers) > 1 {
		lines, align = []string{TwoAnswers(first).In(lang)}, "lrrl"
	}
	lines = append(lines, layout.Grid(align, rows)...)
	if first.Values[helm.Variation].Source == helm.FromModel {
		lines = append(lines, capitalised(first.VariationSource().In(lang))+".")
	}
	for i, a := range answers {
		if steps && len(answers) > 1 {
			lines = append(lines, "", lang.Say("Answer %d", i+1))
		}
		if steps {
			lines = append(lines, below(working.OfSteering(a, t))...)
		}
	}
	return lines
}

// TwoAnswers says why the first answer is not the only one.
func TwoAnswers(first helm.Answer) phrase.Phrase {
	if first.Form == helm.ToSteer {
		return phrase.New("Two headings make good the track; the first is the faster.")
	}
	return phrase.New("The current triangle closes in two ways.")
}

// isWorthARow leaves out a leeway that is not there, and the rows that would repeat another for lack of leeway or current.
func isWorthARow(a helm.Answer, q helm.Quantity) bool {
	source := a.Values[q].Source
	noLeeway := a.Values[helm.Leeway].Source == helm.Assumed
	switch q {
	case helm.Leeway:
		return a.Has(q) && !noLeeway
	case helm.WaterTrack:
		return source == helm.Given || a.Has(q) && !noLeeway && a.Form != helm.NoTriangle
	case helm.Track:
		return a.Has(q) && (source != helm.Unchanged || !noLeeway)
	case helm.Speed, helm.SOG:
		return a.Has(q) && source != helm.Unchanged
	default:
		return a.Has(q)
	}
}

func origin(source helm.Source) phrase.Phrase {
	switch source {
	case helm.Given:
		return phrase.New("given")
	case helm.Assumed:
		return phrase.New("assumed")
	case helm.FromCard:
		return phrase.New("from the card")
	case helm.FromModel:
		return phrase.Verbatim(magnetic.Model)
	default:
		return phrase.Verbatim("")
	}
}

func capitalised(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

// steeringColumns are the quantities in the order of a record.
var steeringColumns = []helm.Quantity{
	helm.Compass, helm.Gyro, helm.Magnetic, helm.Heading, helm.WaterTrack, helm.Track, helm.Speed, helm.SOG, helm.Set, helm.Drift,
	helm.Deviation, helm.Variation, helm.CompassError, helm.GyroError, helm.Leeway, helm.Wind, helm.Distance, helm.Hours,
}

// SteeringKeys returns the columns of [SteeringRecord].
func SteeringKeys() (keys []string) {
	for _, q := range steeringColumns {
		keys = append(keys, q.String())
	}
	return append(keys, "var_model", "warning")
}

// SteeringRecord returns an answer's record. What does not follow from the givens is absent.
func SteeringRecord(a helm.Answer) (values []record.Value) {
	for _, q := range steeringColumns {
		values = append(values, record.NumberIf(a.Has(q), a.Values[q].X))
	}
	var model record.Value
	if a.Values[helm.Variation].Source == helm.FromModel {
		model = record.Text(magnetic.Model)
	}
	return append(values, model, record.Optional(a.Findings.Warning()))
}

// SteeringSummary says in a sentence or two what an answer comes to.
func SteeringSummary(a helm.Answer) string {
	value := func(q helm.Quantity) string { return q.Format(a.Values[q].X) }
	isFound := func(q helm.Quantity) bool { return a.Has(q) && !a.Problem.Has(q) }
	at := func(speed helm.Quantity) string {
		if !a.Has(speed) {
			return ""
		}
		return " at " + value(speed)
	}
	var sentences []string
	switch {
	case a.Problem.Has(helm.Compass) || a.Problem.Has(helm.Gyro) || a.Problem.Has(helm.Magnetic):
		if isFound(helm.Heading) {
			sentences = append(sentences, "The ship heads "+value(helm.Heading)+" true.")
		}
	case isFound(helm.Compass):
		sentences = append(sentences, "Steer "+value(helm.Compass)+" by compass"+at(helm.Speed)+".")
	case isFound(helm.Gyro):
		sentences = append(sentences, "Steer "+value(helm.Gyro)+" by gyro"+at(helm.Speed)+".")
	case isFound(helm.Heading):
		sentences = append(sentences, "Steer "+value(helm.Heading)+" true"+at(helm.Speed)+".")
	}
	for _, q := range []helm.Quantity{helm.Deviation, helm.Variation, helm.GyroError, helm.Leeway} {
		if a.Values[q].Source == helm.Found {
			sentences = append(sentences, "The "+q.Name().Error()+" is "+value(q)+".")
		}
	}
	switch {
	case a.Has(helm.Set, helm.Drift) && (isFound(helm.Set) || isFound(helm.Drift)):
		sentences = append(sentences, "The current sets "+value(helm.Set)+at(helm.Drift)+".")
	case isFound(helm.Drift):
		sentences = append(sentences, "There is no current.")
	case a.Has(helm.Track):
		sentences = append(sentences, "She makes good "+value(helm.Track)+at(helm.SOG)+".")
	}
	return strings.Join(sentences, "\n")
}
