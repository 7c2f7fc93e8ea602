package topic

import (
	"maps"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/working"
)

func TestAdviceHasTheTermsOfItsNotation(t *testing.T) {
	for _, c := range []struct {
		slip      Slip
		tradition working.Tradition
		want      string
	}{
		{DLatForParts, working.Book, "tan C is Δλ over ΔM, not over Δφ"},
		{DLatForParts, working.UK, "tan Co. is d'long over DMP, not over d'lat"},
		{DLatForParts, working.US, "tan C is DLo over m, not over l"},
		{TangentInverted, working.DE, "tan α = Δλ/ΔΦ"},
		{SineForCosine, working.UK, "d'lat = Dist.·cos Co."},
	} {
		if got := c.slip.Advice(c.tradition); !strings.Contains(got, c.want) || strings.Contains(got, "..") {
			t.Errorf("%s in %s: %q, want %q in it", c.slip, c.tradition, got, c.want)
		}
	}
}

func TestNoSlipIsDescribedByItsCodeOrInForeignSymbols(t *testing.T) {
	all := maps.Clone(descriptions)
	for _, topic := range All() {
		maps.Copy(all, topic.Slips)
	}
	for slip := range all {
		name, advice := slip.Name(working.UK), slip.Advice(working.UK)
		isCode := name == string(slip) && strings.Contains(name, "-")
		if name == "" || advice == "" || isCode || strings.ContainsAny(name+advice, "Δφλ{}") {
			t.Errorf("%s is described as %q: %q", slip, name, advice)
		}
	}
}
