package parts

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/mercator"
)

var sphere = []*mercator.Earth{mercator.Sphere()}

func textOf(table Table) string {
	var text strings.Builder
	reference.Must(0, table.WriteText(&text))
	return text.String()
}

// rowsOf returns the printed rows below the header, with one space between cells.
func rowsOf(table Table) (rows []string) {
	for _, line := range strings.Split(strings.TrimSpace(textOf(table)), "\n")[3:] {
		rows = append(rows, strings.Join(strings.Fields(line), " "))
	}
	return rows
}

// The sphere's parts are those that Möllinger prints; Delambre's at 45° are 3013.6967.
func TestPrintedRows(t *testing.T) {
	for want, table := range map[string]Table{
		"0° 0.000|1° 60.003 60.003|2° 120.024 60.021": {Earths: sphere, To: 2},
		"60° 4527.368|30° 1888.375 -2638.992":         {Earths: sphere, From: 60, To: 30, Step: 30},
		"0° 0.000|-45° -3029.939 -3029.939":           {Earths: sphere, To: -90, Step: 45},
		"45° 3029.939 3013.697 16.243":                {Earths: []*mercator.Earth{mercator.Sphere(), mercator.Delambre()}, From: 45, To: 45},
		// 1800·sec 0° and 1800·sec 30°.
		"0° 0.000|30° 1800.000 1800.000|60° 3878.461 2078.461": {Earths: sphere, To: 60, Step: 30, Formula: Secant},
	} {
		if got := strings.Join(rowsOf(table), "|"); got != want {
			t.Errorf("rows %s, want %s", got, want)
		}
	}
}

// The series is 10800/π·(ln tan(45° + φ/2) − e²·sin φ − e⁴·sin³φ/3). With a flattening
// of 1/100 it misses the exact parts at 60° by 0.003′.
func TestTheSeriesHasThreeTerms(t *testing.T) {
	const e2 = 2.0/100 - 1.0/(100*100)
	sin := math.Sqrt(3) / 2
	table := Table{Earths: reference.Must(ParseEarths("6378137,100")), From: 60, To: 60, Formula: Series}
	want := fmt.Sprintf("60° %.3f", 10800/math.Pi*(math.Log(2+math.Sqrt(3))-e2*sin-e2*e2*sin*sin*sin/3))
	if got := rowsOf(table)[0]; got != want || !strings.Contains(textOf(table), "series formula") {
		t.Errorf("row %s, want %s", got, want)
	}
}

func TestLatitudesAreAsFineAsTheStep(t *testing.T) {
	for step, want := range map[mercator.Degrees]string{0: "10°01.0′N ", 1.0 / 3600: "10°00′01", 0.0123: "10.01230000° "} {
		if got := rowsOf(Table{Earths: sphere, From: 10, To: 10.1, Step: step})[1]; !strings.HasPrefix(got, want) {
			t.Errorf("step %g: row %s, want %s", step, got, want)
		}
	}
}

type records [][]record.Value

func (r *records) Write(values ...record.Value) error {
	*r = append(*r, values)
	return nil
}

func (r *records) Close() error { return nil }

func TestRecords(t *testing.T) {
	var out records
	reference.Must(0, Table{Earths: reference.Must(ParseEarths("sphere,delambre")), From: 44.7, To: 45, Step: 0.3}.WriteRecords(&out))
	if len(out) != 4 || out[1][3].Kind() != record.IsAbsent {
		t.Fatalf("records %v", out)
	}
	last := out[3]
	reference.Near(t, "lat", last[0].Number(), 45, 0)
	reference.Near(t, "parts", last[2].Number(), 3013.696693637408, 1e-9)
	reference.Near(t, "diff", last[3].Number(), 3013.696693637408-out[1][2].Number(), 1e-9)
	if last[1].Text() != "delambre" || last[4].Text() != "exact" {
		t.Errorf("record %v", last)
	}
}

func TestTablesThatCannotBeMade(t *testing.T) {
	for want, table := range map[string]Table{
		"a pole has no":  {From: -90},
		"negative":       {To: 10, Step: -1},
		"too long":       {To: 90, Step: 1e-5},
		"a greater step": {To: 90, Step: 1.0 / 3600, Formula: Secant},
	} {
		if err := table.WriteText(io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestParseFormula(t *testing.T) {
	for name, want := range map[string]Formula{"exact": Exact, "series": Series, "secant": Secant} {
		if got, err := ParseFormula(name); got != want || err != nil {
			t.Errorf("%s gives %v, %v", name, got, err)
		}
	}
	if _, err := ParseFormula("tangent"); err == nil || !strings.Contains(err.Error(), `"tangent"`) {
		t.Errorf("error %v", err)
	}
}

func TestTwoNumbersAreOneEarth(t *testing.T) {
	earths := reference.Must(ParseEarths("sphere,6378137,297,wgs84"))
	if len(earths) != 3 || earths[0] != mercator.Sphere() || earths[2] != mercator.WGS84() {
		t.Errorf("earths %v", earths)
	}
	if _, err := ParseEarths("sphere,6378137"); err == nil {
		t.Error("a lone number is taken for an earth")
	}
}

func FuzzParse(f *testing.F) {
	f.Add("sphere,6378137,297")
	f.Add("secant")
	f.Fuzz(func(t *testing.T, text string) {
		if earths, err := ParseEarths(text); err == nil && (len(earths) == 0 || slices.Contains(earths, nil)) {
			t.Errorf("%q gives %v", text, earths)
		}
		if formula, err := ParseFormula(text); err == nil && formula.String() != text {
			t.Errorf("%q gives %v", text, formula)
		}
	})
}
