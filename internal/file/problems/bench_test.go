package problems

import (
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/model"
)

func BenchmarkHalfAMillionLegs(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	var text strings.Builder
	text.WriteString("lat1,lon1,lat2,lon2\n")
	for range 500_000 {
		fmt.Fprintf(&text, "%.6f,%.6f,%.6f,%.6f\n", 160*random.Float64()-80, 360*random.Float64()-180, 160*random.Float64()-80, 360*random.Float64()-180)
	}
	options := Options{Fields: []string{"course", "dist"}, Models: &model.Choice{Typed: model.Model{Method: "exact"}}}
	for b.Loop() {
		table, err := open(text.String())
		if err == nil {
			err = New(io.Discard, options).Solve("legs", table)
		}
		if err != nil {
			b.Fatal(err)
		}
	}
}
