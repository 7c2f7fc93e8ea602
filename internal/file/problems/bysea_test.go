package problems

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/sea"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

var harbours = []string{"Rotterdam", "Singapore", "Lisbon", "New York", "San Francisco", "Yokohama", "Piraeus", "Cape Town", "Sydney", "Hamburg"}

func optionsBySea(t testing.TB) Options {
	router, err := sea.New(sea.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return Options{
		Format: fileformat.JSON, Models: &model.Choice{}, Places: ports.New(ports.NoMarks).Position,
		BySea: router, Report: func(finding.Finding) {},
	}
}

func solveInto(t testing.TB, w io.Writer, text string, o Options) {
	table, err := open(text)
	if err == nil {
		err = New(w, o).Solve("pairs", table)
	}
	if err != nil {
		t.Fatal(err)
	}
}

func randomPairs(rows int) string {
	random := rand.New(rand.NewPCG(1, 1))
	var text strings.Builder
	text.WriteString("from,to,method\n")
	for i := range rows {
		fmt.Fprintf(&text, "%s,%s,%s\n", harbours[random.IntN(len(harbours))], harbours[random.IntN(len(harbours))], [...]string{"table", "exact"}[i%2])
	}
	return text.String()
}

func TestEachRowBySeaAgreesWithItsVoyage(t *testing.T) {
	const rows = 40 // more than one job takes
	var out strings.Builder
	o, done := optionsBySea(t), 0
	o.Fields, o.Progress = []string{"line", "from", "to", "method", "course", "dist", "via"}, func(n int) { done = n }
	solveInto(t, &out, randomPairs(rows), o)
	if done != rows {
		t.Errorf("progress ends at %d rows", done)
	}
	records := json.NewDecoder(strings.NewReader(out.String()))
	for line := 2; line < rows+2; line++ {
		var got struct {
			Line             int
			From, To, Method string
			Course           *float64
			Dist             float64
			Via              []string
		}
		if err := records.Decode(&got); err != nil {
			t.Fatal(err)
		}
		from, _ := o.Places(got.From)
		to, _ := o.Places(got.To)
		planning := voyage.Options{Models: &model.Choice{Typed: model.Model{Method: got.Method}}, BySea: o.BySea}
		want, err := planning.PlanThrough([]ports.Place{{Position: from}, {Position: to}})
		if err != nil {
			t.Fatal(err)
		}
		if got.Line != line || got.Course != nil || math.Abs(got.Dist-float64(want.Distance)) > 0.01 || fmt.Sprint(got.Via) != fmt.Sprint(want.Via()) {
			t.Errorf("line %d: got %+v, want %v NM via %v", line, got, want.Distance, want.Via())
		}
	}
}

func BenchmarkAThousandWaysBySea(b *testing.B) {
	text := randomPairs(1000)
	for b.Loop() {
		solveInto(b, io.Discard, text, optionsBySea(b))
	}
}
