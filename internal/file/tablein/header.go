package tablein

import (
	"cmp"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file reads one column's header: which fields it names, and what it says of their cells.

// word is a word of a header.
type word struct {
	raw, folded string
	bracketed   bool
}

var (
	symbols = strings.NewReplacer("Δ", "d ", "∆", "d ", "δ", "d ", "φ", " phi ", "ϕ", " phi ", "λ", " lambda ", "₁", "1", "₂", "2", "°", " deg ", "º", " deg ")
	// A word is a zone with its sign or its region, a run of letters up to a capital, a number, or a mark that has a meaning.
	wordPattern = lazy.Regexp(`(?i:(?:utc|gmt|zd) ?[-+] ?\d[\d:]*)|\p{Lu}\p{Ll}{3,}/\p{Lu}\p{Ll}{2,}\w*|(?i:dd\.mm+)|` +
		`\p{Lu}*[\p{Ll}\p{Lo}\p{M}]+|\p{Lu}[\p{Lu}\p{M}]*|\d+|[-+()\[\]]|['′’"″]+(?:$|[ )\]])`)
)

func wordsOf(header string) (words []word) {
	const maxHeaderBytes = 80
	if len(header) > maxHeaderBytes {
		return nil
	}
	if header != "" && strings.Trim(header, "abcdefghijklmnopqrstuvwxyz") == "" { // the fast path
		return []word{{raw: header, folded: header}}
	}
	bracketed := false
	for _, raw := range wordPattern().FindAllString(symbols.Replace(header), -1) {
		switch raw = strings.TrimSpace(raw); {
		case raw == "(" || raw == "[" || raw == ")" || raw == "]":
			bracketed = raw == "(" || raw == "["
		case raw == "+" || raw == "-":
			if bracketed { // elsewhere it is a hyphen
				words = append(words, word{raw, raw, true})
			}
		case strings.ContainsAny(raw, `"″`) || strings.HasPrefix(raw, "''"):
			words = append(words, word{"″", "sec", bracketed})
		case strings.ContainsAny(raw, "'′’"):
			words = append(words, word{"′", "min", bracketed})
		default:
			words = append(words, word{raw, usertext.Fold(raw), bracketed})
		}
	}
	return words
}

// joined returns a run of words as one, folded.
func joined(words []word) (text string) {
	for _, w := range words {
		text += w.folded
	}
	return text
}

// claim is a column's bid for a field.
type claim struct {
	naming
	qualities
	column *column
	name   string // as it is listed
}

// maxNameWords is the most words that a name has.
const maxNameWords = 3

// looseRank puts a name among unknown words behind all other weak names.
const looseRank = 1000

// claims returns the fields that a header names. It also notes what else the header resembles.
func (c *column) claims(shape *Shape) (claims []claim) {
	if strings.HasSuffix(c.header, "_in") { // kurs has passed it through
		return nil
	}
	c.resembles = nil
	for _, words := range c.readings(shape) {
		for from := range words {
			for to := from + 1; to <= min(from+maxNameWords, len(words)); to++ {
				for _, n := range shape.named(joined(words[from:to])) {
					if bid, ok := c.bid(n, words[from:to], slices.Concat(words[:from], words[to:]), len(words) > len(c.words)); ok {
						bid.name = joined(words[from:to])
						claims = append(claims, bid)
					}
				}
			}
		}
	}
	all := slices.Clone(claims)
	return slices.DeleteFunc(claims, func(bid claim) bool {
		isInLongerName := slices.ContainsFunc(all, func(other claim) bool { // the lon of D.Lon
			return other.basis == byName && other.field != bid.field && other.name != bid.name && strings.Contains(other.name, bid.name)
		})
		isInMeasure := bid.rank >= looseRank && bid.field.Type == Text && c.resembles != nil // Time at waypoint
		return isInLongerName || isInMeasure
	})
}

// readings returns a header's words and, if it has only one, each way to cut that in two: SHIPSPEED, latdeg.
func (c *column) readings(shape *Shape) [][]word {
	readings := [][]word{c.words}
	if len(c.words) == 1 {
		text := c.words[0].folded
		for cut := 2; cut <= len(text)-2; cut++ {
			if shape.named(text[:cut]) != nil || shape.named(text[cut:]) != nil {
				readings = append(readings, []word{{raw: text[:cut], folded: text[:cut]}, {raw: text[cut:], folded: text[cut:]}})
			}
		}
	}
	return readings
}

// bid judges a name by the other words of its header.
func (c *column) bid(n naming, name, others []word, wasCut bool) (claim, bool) {
	bid, f := claim{naming: n, column: c}, n.field
	if f.Tags != "" && n.basis == byName {
		tag := slices.IndexFunc(others, func(w word) bool { return among(f.Tags, w.folded) })
		if tag < 0 {
			return bid, false
		}
		bid.rank += 20 * rankIn(f.Tags, others[tag].folded)
		others = slices.Delete(others, tag, tag+1)
	}
	if n.basis == byWeakName { // such a name may be a unit or a hemisphere itself: km, West
		bid.take(f, name)
	}
	bid.qualify(f, others)
	if name[0].bracketed && len(others) > 0 { // Position (lon lat)
		bid.basis = byWeakName
	}
	vague := bid.unknown || bid.strange != "" && n.basis == byWeakName
	switch {
	case wasCut:
		return bid, !vague && !bid.alien
	case !vague && !bid.alien:
		return bid, true
	case f.Loose && !bid.alien && len(joined(name)) > 2:
		bid.basis, bid.rank = byWeakName, bid.rank+looseRank
		return bid, true
	case f.Type >= Course && f.Type <= Time && !f.Derived && f.With == nil:
		c.resembles = cmp.Or(c.resembles, f)
	}
	return bid, false
}
