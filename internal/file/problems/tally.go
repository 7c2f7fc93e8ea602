package problems

import (
	"fmt"
	"slices"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// counted is the first warning of a kind, and how many solutions have one of that kind.
type counted struct {
	first finding.Finding
	count int
}

// tally has a line for each kind of warning, since a table may have one in every row.
type tally []counted

func (t *tally) add(more ...counted) {
	for _, c := range more {
		if i := slices.IndexFunc(*t, func(known counted) bool { return known.first.Kind == c.first.Kind }); i >= 0 {
			(*t)[i].count += c.count
		} else {
			*t = append(*t, c)
		}
	}
}

func (t tally) findings() (findings finding.List) {
	for _, c := range t {
		f := c.first
		if c.count > 1 {
			f.Words = phrase.Verbatim(fmt.Sprintf("%s (and the like in %s)", f.Words, notation.Count(c.count-1, "more solution")))
		}
		findings = append(findings, f)
	}
	return findings
}
