package record

import (
	"slices"
	"testing"
)

func TestAValueHasItsKindAndContent(t *testing.T) {
	for name, c := range map[string]struct {
		value  Value
		kind   Kind
		text   string
		number float64
	}{
		"zero":             {Value{}, IsAbsent, "", 0},
		"null":             {Null, IsNull, "", 0},
		"empty text":       {Text(""), IsText, "", 0},
		"optional text":    {Optional("5"), IsText, "5", 0},
		"no optional text": {Optional(""), IsAbsent, "", 0},
		"count":            {Number(3), IsNumber, "", 3},
		"known number":     {NumberIf(true, -0.5), IsNumber, "", -0.5},
		"unknown number":   {NumberIf(false, -0.5), IsAbsent, "", 0},
		"false":            {Bool(false), IsBoolean, "false", 0},
	} {
		if v := c.value; v.Kind() != c.kind || v.Text() != c.text || v.Number() != c.number {
			t.Errorf("%s: %+v", name, v)
		}
	}
}

func TestFieldsArePickedInTheOrderAsked(t *testing.T) {
	columns := []string{"ID", "lat", "id"}
	cells := []string{"a", "b", "c"}
	for _, c := range []struct{ wanted, want []string }{
		{nil, []string{"a", "b", "c"}},
		{[]string{"id", "ID"}, []string{"c", "a"}},
		{[]string{" LAT ", "lat"}, []string{"b", "b"}},
	} {
		places, err := Select(columns, c.wanted)
		if got := Pick(nil, cells, places); err != nil || !slices.Equal(got, c.want) {
			t.Errorf("%q picks %q, error %v; want %q", c.wanted, got, err, c.want)
		}
	}
}

func TestAnUnknownFieldIsRefusedWithTheKnownOnes(t *testing.T) {
	_, err := Select([]string{"lat", "lon"}, []string{"lat", "long"})
	if want := `unknown field "long": there are lat, lon`; err == nil || err.Error() != want {
		t.Errorf("error %v, want %s", err, want)
	}
}
