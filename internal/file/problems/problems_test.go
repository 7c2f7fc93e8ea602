package problems

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

func open(text string) (*tablein.Reader, error) {
	source, err := input.New("f", strings.NewReader(text), input.Options{})
	if err != nil {
		return nil, err
	}
	if !tablein.Reads(source) {
		return nil, errors.New("no table")
	}
	return tablein.Open(source, tablein.Options{Shapes: []*tablein.Shape{columns.Problems}})
}

// solve returns the output for a table, followed by its faults.
func solve(text string, format fileformat.Format, fields ...string) string {
	var out, faults strings.Builder
	table, err := open(text)
	if err == nil {
		err = New(&out, Options{
			Format: format, Fields: fields, Models: &model.Choice{}, Places: notation.ParsePosition,
			Report: func(f finding.Finding) {
				if f.Severity == finding.Fault {
					fmt.Fprintln(&faults, f.Line, f.Words)
				}
			},
		}).Solve("f", table)
	}
	return out.String() + faults.String() + fmt.Sprint(err)
}

func TestRowsAreSolvedInOrderAndABadOneKeepsItsLine(t *testing.T) {
	var text, want strings.Builder
	text.WriteString("id,lat1,lon1,course,dist\n")
	for line := 2; line < 40_000; line++ {
		course, lat2 := "180", fmt.Sprint(10-line%50)
		if line == 33_333 {
			course, lat2 = "4x5", ""
		}
		fmt.Fprintf(&text, "%d,10,0,%s,%d\n", line, course, line%50*60)
		fmt.Fprintf(&want, "%d,%s\n", line, lat2)
	}
	got, faults, _ := strings.Cut(solve(text.String(), fileformat.CSV, "id", "lat2"), "33333 course \"4x5\"")
	if got != "id,lat2\n"+want.String() || strings.Count(faults, "\n") != 1 {
		t.Errorf("%d bytes of records, want %d; faults %.200q", len(got), want.Len()+8, faults)
	}
}

func TestWhatIsWrittenSolvesToTheSame(t *testing.T) {
	first := solve("id,problem,lat1,lon1,dlat,dlon\n=a,x,10,20,5,400\nb,y,0,0,0,0\n", fileformat.CSV)
	if again := solve(strings.TrimSuffix(first, "<nil>"), fileformat.CSV); again != first || !strings.Contains(first, "'=a,x,4,1,delambre,table,10,20,15,60,5,400,") {
		t.Errorf("first\n%s\nthen\n%s", first, again)
	}
}

// general makes every row take the general path, since it lacks the last column.
func general(text string) string {
	header, rows, _ := strings.Cut(text, "\n")
	return header + ",earth\n" + rows
}

func TestTheFastPathAgreesWithTheGeneralOne(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	odd := []string{"", "91", "-0", "1e1", " 5", "5N", "400", "\"7\"", "0030", "5.", "1,2", "#", "-"}
	for _, header := range []string{"id,lat1,lon1,lat2,lon2", "id,lat1,lon1,course,dist"} {
		text := header + "\n"
		for line := range 3000 {
			text += fmt.Sprint("r", line)
			for range 4 {
				if random.IntN(200) == 0 {
					text += "," + odd[random.IntN(len(odd))]
				} else {
					text += fmt.Sprintf(",%.*f", random.IntN(16), 100*random.Float64()-10)
				}
			}
			text += "\n"
		}
		text = strings.ReplaceAll(text, ",1,2", ",12") // a further cell would be the general table's earth
		if fast, plain := solve(text, fileformat.JSON), solve(general(text), fileformat.JSON); fast != plain || strings.Count(fast, `"lat2"`) < 2000 {
			t.Errorf("%s: %d bytes by the fast path, %d by the general one", header, len(fast), len(plain))
		}
	}
}

func TestTheFastPathReadsMinutesAsTheGeneralOneDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	odd := []string{"5", "5 30", "91 0.0N", "180 0.0W", "199 25.0E", "5 60.0S", "5 30.0O", "5°30′5N", `5°30'15"N`, "-5 30.0S", "5 30.0N "}
	for _, hemispheres := range []string{"NSEW", "NNEE"} {
		text := "lat1,lon1,lat2,lon2\n"
		for cell := range 4 * 3000 {
			layout := []string{"%d %.1f%c", "%03d°%06.3f′%c", "%[3]c %[1]d° %.0[2]f'"}[random.IntN(3)]
			angle := fmt.Sprintf(layout, random.IntN(90), 60*random.Float64(), hemispheres[cell%2*2+random.IntN(2)])
			if cell > 2000 && random.IntN(100) == 0 {
				angle = odd[random.IntN(len(odd))]
			}
			text += angle + []string{",", ",", ",", "\n"}[cell%4]
		}
		if fast, plain := solve(text, fileformat.JSON), solve(general(text), fileformat.JSON); fast != plain || strings.Count(fast, `"lat2"`) < 2000 {
			t.Errorf("%s: %d bytes by the fast path, %d by the general one", hemispheres, len(fast), len(plain))
		}
	}
}

func FuzzTable(f *testing.F) {
	f.Add("id,lat1,lon1,lat2,lon2\na,1,2,3,4\n")
	f.Add("Start;Kurs;Distanz (km)\n1,5 2,5;NNO;12,5\n")
	f.Fuzz(func(t *testing.T, text string) {
		if got := strings.ReplaceAll(solve(text, fileformat.CSV), "\n", " "); usertext.Clean(got) != got {
			t.Errorf("the output is not safe for a terminal: %q", got)
		}
	})
}

func TestARowHasItsOwnWarningAndEachKindIsReportedOnce(t *testing.T) {
	text := "lat1,lon1,lat2,lon2\n10,0,11,1\n10,0,20,180\n0,-90,5,90\n"
	table := reference.Must(open(text))
	var out strings.Builder
	var findings finding.List
	run := New(&out, Options{Format: fileformat.CSV, Fields: []string{"line", "warning"}, Models: &model.Choice{}, Report: findings.Add})
	reference.Must(0, run.Solve("f", table))

	const warning = "the ends are 180° apart: this line goes east, and one as long goes west"
	if want := fmt.Sprintf("line,warning\n2,\n3,%q\n4,%[1]q\n", warning); out.String() != want {
		t.Errorf("got\n%swant\n%s", &out, want)
	}
	if want := "[f:3: " + warning + " (and the like in 1 more solution)]"; fmt.Sprint(findings) != want {
		t.Errorf("findings %v, want %s", findings, want)
	}
}
