package routefile

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// This file reads and writes a leg's current, leeway and compass corrections, alike in tables and in JSON.

// helmKeys are what is found of a leg, and then what is given.
var helmKeys = []string{"heading", "compass", "sog", "set", "drift", "leeway", "wind", "dev", "var"}

func appendHelm(row []record.Value, p *voyage.Plan, leg int, h voyage.Helm) []record.Value {
	c, sog := p.Waypoints[leg+1].Conditions(), p.GroundSpeed(leg)
	deviation := c.Deviation
	if p.Card != nil {
		deviation = voyage.Correction{Angle: h.Deviation, Given: h.HasDeviation}
	}
	leeway := record.NumberIf(c.HasLeeway(), c.Leeway.Angle)
	if c.Leeway.Side != 0 {
		leeway = record.Text(notation.FormatPlain(float64(c.Leeway.Angle)) + " " + c.Leeway.Side.String())
	}
	return append(row,
		record.NumberIf(h.HasHeading, h.Heading), record.NumberIf(h.HasCompass, h.Compass), record.NumberIf(sog != 0, sog),
		record.NumberIf(c.HasCurrent(), c.Current.Direction), record.NumberIf(c.HasCurrent(), c.Current.Speed),
		leeway, record.NumberIf(c.HasLeeway() && !c.Leeway.WindUnknown, c.Leeway.Wind),
		record.NumberIf(deviation.Given, deviation.Angle), record.NumberIf(c.Variation.Given, c.Variation.Angle),
	)
}

// conditionTexts are a leg's conditions as they are written. What is not given is empty.
type conditionTexts struct {
	set, drift, leeway, wind, deviation, variation string
	course, speed, sog                             string // as kurs has written them
}

// member returns the text for a key of a leg's record, or nil.
func (t *conditionTexts) member(key string) *string {
	switch key {
	case "set":
		return &t.set
	case "drift":
		return &t.drift
	case "leeway":
		return &t.leeway
	case "wind":
		return &t.wind
	case "dev":
		return &t.deviation
	case "var":
		return &t.variation
	case "course":
		return &t.course
	case "sog":
		return &t.sog
	}
	return nil
}

// parse returns all that can be read, and the first error.
func (t *conditionTexts) parse() (c voyage.Conditions, _ error) {
	var errCurrent, errLeeway, errDeviation, errVariation error
	c.Current, errCurrent = voyage.ParseCurrent(t.set, t.drift)
	c.Leeway, errLeeway = voyage.ParseLeeway(t.leeway, t.wind)
	c.Deviation, errDeviation = parseCorrection("deviation", t.deviation, steering.MaxDeviation)
	c.Variation, errVariation = parseCorrection("variation", t.variation, 180)
	c.LosingAt = t.losingAt(c.Current)
	return c, cmp.Or(errCurrent, errLeeway, errDeviation, errVariation)
}

func parseCorrection(what, text string, most float64) (voyage.Correction, error) {
	if text == "" {
		return voyage.Correction{}, nil
	}
	angle, err := notation.ParseCorrection(phrase.Verbatim(what), text)
	if err == nil && math.Abs(float64(angle)) > most {
		return voyage.Correction{}, fmt.Errorf("the %s is more than %g°", what, most)
	}
	return voyage.Correction{Angle: angle, Given: err == nil}, err
}

// losingAt returns the speed if the ship makes less along her track than the current alone does, and so heads against it.
func (t *conditionTexts) losingAt(current steering.Vector) notation.Knots {
	if current.Speed == 0 {
		return 0
	}
	course, hasCourse := notation.Plain(t.course, '.')
	speed, hasSpeed := notation.Plain(t.speed, '.')
	sog, hasSOG := notation.Plain(t.sog, '.')
	along, _ := current.Across(notation.Degrees(course))
	if hasCourse && hasSpeed && hasSOG && notation.Knots(sog) < along {
		return notation.Knots(speed)
	}
	return 0
}

// A survey has sets and winds too, so each of these counts only beside its partner.
var (
	setField = &tablein.Field{
		Key: "set", Type: tablein.Course, With: []string{"drift"}, Noise: "current tide tidal stream strom direction dir",
		Names: "set currentdirection currentdir stromrichtung", Weak: "str",
	}
	driftField = &tablein.Field{
		Key: "drift", Type: tablein.Speed, With: []string{"set"}, Noise: "current tide tidal stream strom rate",
		Names: "drift currentrate currentspeed stromgeschwindigkeit", Weak: "rate stg current tide stream strom",
	}
	leewayField = &tablein.Field{Key: "leeway", Type: tablein.Word, Names: "leeway abdrift", Noise: "deg angle"}
	windField   = &tablein.Field{Key: "wind", Type: tablein.Word, With: []string{"leeway"}, Names: "winddirection winddir windrichtung twd wind", Noise: "from deg"}
	devField    = &tablein.Field{Key: "dev", Type: tablein.Word, With: []string{"compass", "var"}, Names: "dev deviation abl ablenkung", Noise: "deg"}
	varField    = &tablein.Field{Key: "var", Type: tablein.Word, With: []string{"compass", "dev"}, Names: "var mw missweisung", Noise: "deg"}
	// Kurs writes the variation, and it is given only beside a compass course.
	variationField = &tablein.Field{Key: "variation", Type: tablein.Word, Names: "variation", Noise: "deg", Derived: true, SometimesGiven: true}
	// These two are known only in a table that kurs has written.
	headingField = &tablein.Field{Key: "heading", Type: tablein.Word, Names: "heading", Beside: []string{"to_go", "sog"}, Derived: true}
	sogField     = &tablein.Field{Key: "sog", Type: tablein.Word, Names: "sog", Beside: []string{"to_go", "heading"}, Derived: true}

	helmFields = []*tablein.Field{
		compassField, durationField, setField, driftField, leewayField, windField, devField, varField, variationField, headingField, sogField,
	}
)

// figureText returns a cell in degrees or knots, whatever unit its header names.
func figureText(row *tablein.Row, f *tablein.Field) (string, error) {
	if !row.Has(f) {
		return "", nil
	}
	x, err := row.Number(f)
	if err != nil {
		return "", err
	}
	return notation.FormatPlain(x), nil
}

// readConditions reads those of a row. What cannot be read fails a reckoned row, and costs another only its heading and its time.
func (t *voyageTable) readConditions(row *tablein.Row, w *voyage.Waypoint, placed bool) error {
	texts := conditionTexts{leeway: row.Text(leewayField), wind: row.Text(windField), deviation: row.Text(devField), variation: row.Text(varField)}
	switch {
	case !row.Has(variationField):
	case texts.variation == "" && row.Has(compassField) && (!placed || !t.table.HasDerived()):
		texts.variation = row.Text(variationField)
	case !t.table.HasDerived():
		row.Doubt(finding.Unread, `column "variation" is not read, but worked out anew; --columns names it if it means something else`)
	}
	var errSet, errDrift error
	texts.set, errSet = figureText(row, setField)
	texts.drift, errDrift = figureText(row, driftField)
	if texts == (conditionTexts{}) && errSet == nil && errDrift == nil {
		return nil
	}
	if row.Has(sogField) {
		texts.course, _ = figureText(row, columns.Course) // a fault in either is reported where it is read
		texts.speed, _ = figureText(row, speedField)
		texts.sog = row.Text(sogField)
	}
	c, err := texts.parse()
	w.SetConditions(c)
	if c.HasCurrent() {
		t.doubtOverGround(row, speedField)
	}
	if !placed && (c.HasCurrent() || c.HasLeeway()) {
		t.doubtOverGround(row, columns.Course)
	}
	if !placed && c.Deviation.Given && row.Has(columns.Course) && !row.Has(compassField) {
		row.Doubt(finding.Guess, "the course is taken as true, though it has a deviation beside it; if it is by compass, head it compass")
	}
	if err = cmp.Or(errSet, errDrift, err); err != nil && placed {
		row.Doubt(finding.Unread, "%v; the leg is steered without it", err)
		return nil
	}
	return err
}

// settleConditions gives each leg the conditions of its row, and says so where that is a guess.
func (t *voyageTable) settleConditions(points []voyage.Waypoint, way Way, isGuess bool) {
	has := func(w voyage.Waypoint) bool { return w.Conditions() != voyage.Conditions{} }
	if !slices.ContainsFunc(points, has) {
		return
	}
	spare := &points[0]
	if way == Leaving {
		spare = &points[len(points)-1]
	}
	differs := func(w voyage.Waypoint) bool { return w.Conditions() != spare.Conditions() }
	switch {
	case has(*spare) && slices.ContainsFunc(points, differs):
		t.table.Doubt(int(spare.Line), finding.Unread, "the row's current, leeway or compass error belongs to no leg, and is not read; --legs says which leg a row has")
	case way == Leaving && isGuess && !has(*spare):
		t.warn(finding.Guess, "line %d: a row is taken to have the current, leeway and compass error of the leg that leaves it; --legs settles it", points[0].Line)
	}
	for i := len(points) - 1; i > 0 && way == Leaving; i-- {
		points[i].SetConditions(points[i-1].Conditions())
	}
	points[0].SetConditions(voyage.Conditions{})
}
