package meridian

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestFastLogarithmAgreesWithThePlainOne(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 200_000 {
		x := math.Exp(60*random.Float64() - 30)
		large, small := log1p(x)
		if got, want := large+small, math.Log1p(x); math.Abs(got-want) > 2*(math.Nextafter(want, 99)-want) {
			t.Fatalf("log1p(%v) = %v, want %v", x, got, want)
		}
	}
}
