package marking

import (
	"strings"
	"testing"
)

func TestARowThatRepeatsAStudentsIDIsWarnedOf(t *testing.T) {
	for _, c := range []struct{ header, rows, want string }{
		{"id,student", "1,Ann 1,Bo 2,Ann 1,Ann", `:5: "Ann" has the id "1" on lines 2 and 5, and both count`},
		{"id,student", "1,Ann 1,Bo 2,Ann 2,Bo", ""},
		{"id,student", ",Ann ,Ann", ""},
		{"id,student", "1, 1,", ""},
		{"student", "Ann Ann", ""},
		{"id", "1 1", ""},
	} {
		sheet := c.header + ",lat1,lon1,course,dist,answer_lat2\n"
		for row := range strings.FieldsSeq(c.rows) {
			sheet += row + ",60N,10E,180,300,55N\n"
		}
		_, said := markText(t, sheet, DefaultTolerance)
		if !strings.Contains(said, c.want) || strings.Count(said, "\n") != min(len(c.want), 1) {
			t.Errorf("%s\ngets %q, want %q", sheet, said, c.want)
		}
	}
}
