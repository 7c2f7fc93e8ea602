package routefile

import (
	"fmt"
	"strconv"
	"time"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// A stay has one of two forms. The groups of both are days, hours, minutes and seconds.
var (
	stayAsDuration = lazy.Regexp(`^P(?:0Y)?(?:0M)?(?:(\d{1,4})D)?(?:T(?:(\d{1,5})H)?(?:(\d{1,7})M)?(?:(\d{1,9})(?:\.\d+)?S)?)?$`)
	stayAsClock    = lazy.Regexp(`^(?:(\d{1,3})\.)?(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?Z?$`)
)

// parseStay reads PT2H30M, or 02:30:00 as RTZ 1.0 has it.
func parseStay(text string) (time.Duration, error) {
	if text == "" {
		return 0, nil
	}
	groups := stayAsDuration().FindStringSubmatch(text)
	if groups == nil {
		groups = stayAsClock().FindStringSubmatch(text)
	}
	if groups == nil {
		return 0, fmt.Errorf("stay %s is not a duration such as PT2H30M", usertext.Quote(text))
	}
	var stay time.Duration
	for i, unit := range [...]time.Duration{24 * time.Hour, time.Hour, time.Minute, time.Second} {
		n, _ := strconv.Atoi(groups[i+1]) // 0 for a part that is left out
		stay += time.Duration(n) * unit
	}
	return stay, nil
}

func formatStay(stay time.Duration) string {
	return fmt.Sprintf("PT%dH%dM%dS", stay/time.Hour, stay/time.Minute%60, stay/time.Second%60)
}
