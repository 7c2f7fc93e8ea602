package tui

import (
	"fmt"
	"testing"
)

// BenchmarkSkerries draws the Solve screen where the coast is most intricate, along legs of several lengths.
func BenchmarkSkerries(b *testing.B) {
	for name, at := range map[string][2]float64{"Bergen": {60.5, 5}, "Stockholm": {59.4, 18.8}} {
		for _, span := range []float64{6, 3, 2, 1, 0.2} {
			b.Run(fmt.Sprint(name, "/", span), func(b *testing.B) {
				end := func(side float64) string { return fmt.Sprintf("%.3f,%.3f", at[0]+side*span/8, at[1]+side*span/2) }
				d := start(b, Config{}, 200, 60).paste(end(-1)).press("tab").paste(end(1))
				for b.Loop() {
					d.View()
				}
			})
		}
	}
}
