package topic

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

var (
	hourLetter = lazy.Regexp(`(?i)\b(\d\d?)h(\d\d)(\D|$)`) // 20h27
	september  = lazy.Regexp(`(?i)\b(sep)t\b\.?`)
	halfDay    = lazy.Regexp(`(?i)^(.* )?(0?[1-9]|1[0-2])(?:[:.](\d\d))? ?([ap])\.?m\b\.?(.*)$`) // 8:27 pm
	germanOn   = lazy.Regexp(`\d am \d\d?\.`)                                                    // 12:27 am 4.8.

	minusSigns = strings.NewReplacer("−", "-", "–", "-")
)

// plainTime brings the many ways of writing a clock and a month to one, and drops the word for local time.
func plainTime(text string) string {
	text = minusSigns.Replace(strings.Join(strings.Fields(text), " "))
	text = hourLetter().ReplaceAllString(text, "$1:$2$3")
	text = september().ReplaceAllString(text, "$1")
	return notation.WithoutLocal(onFullDay(text))
}

// onFullDay turns a time with am or pm into one of 24 hours.
func onFullDay(text string) string {
	m := halfDay().FindStringSubmatch(text)
	if m == nil || germanOn().MatchString(text) {
		return text
	}
	before, minutes, half, after := m[1], cmp.Or(m[3], "00"), m[4], m[5]
	hour, _ := strconv.Atoi(m[2]) // the pattern has let only figures through
	hour %= 12
	if strings.EqualFold(half, "p") {
		hour += 12
	}
	return fmt.Sprintf("%s%02d:%s%s", before, hour, minutes, after)
}
