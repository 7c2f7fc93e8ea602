package workbook

import (
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/text/lazy"
)

// A workbook counts time in days from the end of 1899, or from 1904.
const (
	secondsPerDay = 86400
	unixDay       = 25569   // 1970-01-01
	day1904       = 1462    // 1904-01-01
	firstDate     = 3000    // more days than this are plainly a date, whatever the format
	endOfDates    = 2958466 // the year 10000
)

var (
	// dateFields has a year or a month: an m that is neither after hours nor before seconds.
	dateFields = lazy.Regexp(`y|(?:^|[^h])m(?:$|[^s])`)
	// clockWord is what formats put after a date or a time without meaning a zone.
	clockWord = lazy.Regexp(`(?i)^(?:(?:h|hrs?|hours?|uhr|uur|std|min|mins|sec|[ap]m|(?-i:[dmrsu]))\b\.?|[гчр]|\p{Lo}+|['′"″])\s*`)
	zoneFirst = lazy.Regexp(`\b(?:UTC|GMT|LT)\b`)
)

// zone returns the text that a date or a clock shows after its fields.
func (s *section) zone() string {
	const punctuation = " \u00a0.,:()[]"
	after := strings.Trim(s.after, punctuation)
	if after == "" {
		return zoneFirst().FindString(s.before)
	}
	return strings.Trim(after[len(clockWord().FindString(after)):], punctuation)
}

func (s *section) timeCell(days float64, from1904 bool) Cell {
	switch {
	case math.Abs(days) >= endOfDates || days < 0 && s.isDate:
		return plainNumber(days)
	case days < 1 || days < firstDate && !s.isDate:
		return s.duration(days)
	case from1904:
		days += day1904
	case days < 60: // the count has a 29 February 1900
		days++
	}
	return dateCell(math.Round((days-unixDay)*secondsPerDay*1e3)/1e3, s.zoneName)
}

func dateCell(unix float64, zone string) Cell {
	at := time.Unix(int64(math.Round(unix)), 0).UTC()
	text := strings.TrimSuffix(at.Format(time.DateTime), ":00")
	if zone == "" {
		text = strings.TrimSuffix(text, " 00:00")
	}
	return Cell{Kind: Time, Number: unix, Unit: zone, Text: strings.TrimSpace(text + " " + zone)}
}

func (s *section) duration(days float64) Cell {
	c := Cell{Kind: Duration, Number: math.Round(days*secondsPerDay*1e6) / 3600e6}
	seconds := int64(math.Round(math.Abs(days) * secondsPerDay))
	c.Text = fmt.Sprintf("%02d:%02d", seconds/3600, seconds/60%60)
	if seconds%60 != 0 || strings.Contains(s.fields, "s") {
		c.Text += fmt.Sprintf(":%02d", seconds%60)
	}
	if days < 0 {
		c.Text = "-" + c.Text
	}
	if isClock := !s.elapsed && (s.isDate || strings.HasPrefix(s.fields, "h")); isClock && s.zoneName != "" {
		c.Unit = s.zoneName
		c.Text += " " + c.Unit
	}
	return c
}

// isoCell reads a date, a time of day or a duration that is stored as ISO 8601 has it.
func (f format) isoCell(value string) Cell {
	s := &f[0]
	if length, ok := strings.CutPrefix(value, "PT"); ok {
		if d, err := time.ParseDuration(strings.ToLower(length)); err == nil {
			return s.duration(d.Hours() / 24)
		}
	}
	for _, layout := range []string{"2006-01-02T15:04:05", "2006-01-02T15:04", time.DateOnly, time.RFC3339, time.TimeOnly, "T15:04:05", "15:04"} {
		at, err := time.ParseInLocation(layout, value, time.UTC)
		if err != nil {
			continue
		}
		_, offset := at.Zone()
		unix := float64(at.UnixMilli())/1e3 + float64(offset)
		switch {
		case at.Year() < 1900: // there is no date
			return s.duration(at.Sub(at.Truncate(24*time.Hour)).Hours() / 24)
		case s.fields != "" && !s.isDate && unix/secondsPerDay+unixDay < firstDate:
			return s.duration(unix/secondsPerDay + unixDay)
		case layout == time.RFC3339 && s.zoneName == "":
			return dateCell(unix, at.Format("Z07:00"))
		}
		return dateCell(unix, s.zoneName)
	}
	return Cell{Text: value}
}
