package degree

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestTheTablesAgreeWithPackageMath(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 100_000 {
		x := 1440*random.Float64() - 720
		sin, cos := Sincos(x)
		wantSin, wantCos := math.Sincos(math.Remainder(x, 360) * Radian)
		reference.Near(t, "sine", sin, wantSin, 6e-16)
		reference.Near(t, "cosine", cos, wantCos, 6e-16)
		reference.NearAngle(t, "bearing", Bearing(sin, cos), x, 2e-13)
		reference.Near(t, "arc tangent", Atan2(sin, cos), math.Remainder(x, 360), 6e-14)
		reference.Near(t, "wrapped", Wrap180(x), math.Remainder(x, 360), 0)
	}
}

func TestRoundAnglesAreExact(t *testing.T) {
	for i, c := range []struct{ got, want float64 }{
		{Cos(90), 0}, {Sin(-180), 0}, {Sin(30), 0.5}, {Bearing(-1, 0), 270}, {Bearing(0, -1), 180}, {Bearing(-1e-30, 1), 0},
		{Wrap360(-1e-30), 0}, {Wrap360(math.Copysign(0, -1)), 0}, {Wrap360(-450), 270}, {Wrap180(-180), -180}, {Diff(10, -170), 180},
	} {
		if c.got != c.want {
			t.Errorf("case %d: got %v, want %v", i, c.got, c.want)
		}
	}
}
