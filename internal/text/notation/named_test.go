package notation

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// agreesWithGeneral fails if the fast path reads a text, and the general one reads it otherwise.
func agreesWithGeneral(t *testing.T, text string) (isFast bool) {
	t.Helper()
	fast, isFast := wholeNamed(text, NorthSouth, 90)
	general, err := parseAngle(phrase.Verbatim("latitude"), text, angle.latitude)
	if isFast && (err != nil || math.Float64bits(float64(fast)) != math.Float64bits(float64(general))) {
		t.Fatalf("%q is %v by the fast path, and %v, %v by the general one", text, fast, general, err)
	}
	return isFast
}

func TestTheFastPathForNamedAnglesAgreesWithTheGeneralOne(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	oneOf := func(texts ...string) string { return texts[random.IntN(len(texts))] }
	figure := func(below float64, decimals int) string {
		return fmt.Sprintf("%0*.*f", random.IntN(3), decimals, below*random.Float64())
	}
	fast := 0
	for range 50_000 {
		text := figure(92, 0) + oneOf(" ", "°", "° ", "") + figure(61, random.IntN(3)) + oneOf("", "'", "′")
		text += oneOf("", oneOf("", " ")+figure(61, random.IntN(2))+oneOf("", `"`, "″"))
		letter, gap := oneOf("N", "S", "S", "E"), oneOf("", " ")
		if agreesWithGeneral(t, oneOf(text+gap+letter, letter+gap+text)) {
			fast++
		}
	}
	if fast < 10_000 {
		t.Errorf("the fast path read only %d", fast)
	}
}

func FuzzNamed(f *testing.F) {
	f.Add("38 41.5N")
	f.Add(`S 0°00'00"`)
	f.Fuzz(func(t *testing.T, text string) { agreesWithGeneral(t, text) })
}

func TestRoundedFiguresAreThoseOfExactArithmetic(t *testing.T) {
	for _, c := range []struct {
		x        float64
		decimals int
		want     string
	}{{35.38060233744356, 2, "35.38"}, {-0.004, 2, "0"}, {-9.9996, 3, "-10"}, {0.125, 2, "0.13"}, {-2.675, 2, "-2.68"}, {1200.4, 0, "1200"}, {-0.05, 8, "-0.05"}, {138.1, 15, "138.1"}} {
		if got := string(AppendRounded(nil, c.x, c.decimals)); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
	random := rand.New(rand.NewPCG(3, 3))
	for range 50_000 {
		x, decimals := math.Round(random.NormFloat64()*math.Pow10(random.IntN(12)))/math.Pow10(random.IntN(10)), random.IntN(11)
		text := string(AppendRounded(nil, x, decimals))
		got, err := strconv.ParseFloat(text, 64)
		written, _ := new(big.Rat).SetString(strconv.FormatFloat(x, 'f', -1, 64))
		if want, _ := strconv.ParseFloat(written.FloatString(decimals), 64); err != nil || got != want {
			t.Fatalf("%v to %d decimals is %s, want %v", x, decimals, text, want)
		}
	}
}
