package routefile

import (
	"math"
	"testing"
)

func FuzzConditions(f *testing.F) {
	f.Add("090", "1,5", "5", "NW", "2E", "7°30′W")
	f.Fuzz(func(t *testing.T, set, drift, leeway, wind, deviation, variation string) {
		texts := conditionTexts{set: set, drift: drift, leeway: leeway, wind: wind, deviation: deviation, variation: variation}
		c, _ := texts.parse()
		sum := float64(c.Current.Direction+c.Leeway.Angle+c.Leeway.Wind+c.Deviation.Angle+c.Variation.Angle) + float64(c.Current.Speed)
		if math.IsNaN(sum) || math.IsInf(sum, 0) || c.Current.Speed < 0 || c.Leeway.Angle < 0 {
			t.Errorf("read %v", c)
		}
	})
}
