package workbook

import (
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
)

// builtinFormat returns a code that means the same as a format that files give only by its number.
func builtinFormat(id string) string {
	n, _ := strconv.Atoi(id) // 0 is General
	switch {
	case n == 9 || n == 10:
		return "0%"
	case n == 18 || n == 20 || n == 32:
		return "h:mm"
	case n == 19 || n == 21 || n == 33 || n == 45 || n == 47:
		return "h:mm:ss"
	case n == 46 || n == 79:
		return "[h]:mm:ss"
	case n >= 14 && n <= 22, n >= 27 && n <= 36, n >= 50 && n <= 58, n >= 71 && n <= 81:
		return "yyyy-mm-dd"
	}
	return ""
}

// format is a number format. Its sections are for positive numbers, negative ones and zero,
// unless they have conditions.
type format []section

// section is what a part of a number format says about a number's meaning.
type section struct {
	comparison string // such as >=, if it has a condition
	bound      float64

	before, after string  // the literal text round the figure
	groups        []group // of the whole part's digits; several if text stands between them
	thousands     int     // how often the figure is divided by 1,000
	percent       bool

	fields   string // the first letter of each field of a date or time, such as "dmyhm"
	elapsed  bool   // a field is in brackets, and does not wrap round
	degrees  bool   // a degree sign stands after a field
	isDate   bool   // it has a month or a year
	zoneName string
}

// group is a run of places for digits, and the text before it.
type group struct {
	separator     string
	places, zeros int
}

var (
	formatTokens = lazy.Regexp(`(?is)"[^"]*"|[\\_*].|\[[^\]]*\]|general|am/pm|a/p|e[+-][0#]+|/[?#\d]+|\.[0#?]+|y+|m+|d+|h+|s+|.`)
	fieldToken   = lazy.Regexp(`(?i)^(?:[ymdhs]+|\[(?:h+|m+|s+)\])$`)
	digitsToken  = lazy.Regexp(`(?i)^(?:\.?[0#?]+|general|@)$`)
	condition    = lazy.Regexp(`^\[([<>=]+) *(-?[\d.]+)\]$`)
)

func parseFormat(code string) format {
	const maxSections = 3 // a fourth is for text
	var f format
	tokens := formatTokens().FindAllString(code, -1)
	for len(f) < maxSections {
		end := slices.Index(tokens, ";")
		if end < 0 {
			if len(f) > 0 && slices.Contains(tokens, "@") {
				return f
			}
			return append(f, parseSection(tokens))
		}
		f = append(f, parseSection(tokens[:end]))
		tokens = tokens[end+1:]
	}
	return f
}

func parseSection(tokens []string) section {
	var s section
	for _, token := range tokens {
		if m := condition().FindStringSubmatch(token); m != nil {
			s.comparison = m[1]
			s.bound, _ = strconv.ParseFloat(m[2], 64) // 0 will do for what is no number
		}
	}
	first := slices.IndexFunc(tokens, func(t string) bool { return fieldToken().MatchString(t) || digitsToken().MatchString(t) })
	if first < 0 {
		return s
	}
	for _, token := range tokens[:first] {
		s.before += literal(token)
	}
	if fieldToken().MatchString(tokens[first]) {
		s.parseFields(tokens[first:])
	} else {
		s.parseDigits(tokens[first:])
	}
	s.percent = slices.Contains(tokens, "%")
	return s
}

// literal returns the text that a token shows as it is.
func literal(token string) string {
	switch {
	case token == "º" || token == "˚":
		return "°"
	case len(token) == 1:
		return token
	case token[0] == '"':
		return strings.NewReplacer(`"`, "", "º", "°", "˚", "°").Replace(token)
	case token[0] == '\\':
		return literal(token[1:])
	case strings.HasPrefix(token, "[$"): // a currency, and after it a language
		currency, _, _ := strings.Cut(strings.Trim(token[2:], "]"), "-")
		return currency
	case strings.ContainsAny(token[:1], "[_*"): // a colour, a condition or padding
		return ""
	}
	return token
}

func (s *section) parseFields(tokens []string) {
	for _, token := range tokens {
		switch {
		case fieldToken().MatchString(token):
			s.fields += strings.ToLower(strings.TrimPrefix(token, "[")[:1])
			s.elapsed = s.elapsed || token[0] == '['
			s.after = ""
		case strings.EqualFold(token, "am/pm") || strings.EqualFold(token, "a/p") || strings.HasPrefix(token, ".0"):
		default:
			s.after += literal(token)
			s.degrees = s.degrees || strings.Contains(s.after, "°")
		}
	}
	s.isDate = !s.elapsed && dateFields().MatchString(s.fields)
	s.zoneName = s.zone()
}

func (s *section) parseDigits(tokens []string) {
	s.groups = []group{{}}
	for _, token := range tokens {
		switch {
		case token == "0" || token == "#" || token == "?":
			if s.after != "" {
				s.groups = append(s.groups, group{separator: s.after})
			}
			last := &s.groups[len(s.groups)-1]
			last.places++
			last.zeros += strings.Count(token, "0")
			s.after, s.thousands = "", 0
		case token == "," && s.after == "":
			s.thousands++
		case len(token) > 1 && token[0] == '/': // a fraction
			s.groups, s.after = []group{{}}, ""
		case digitsToken().MatchString(token) || token == "." && s.after == "":
		case len(token) > 1 && strings.EqualFold(token[:1], "e"): // an exponent
		default:
			s.after += literal(token)
		}
	}
	// Spaces between digits only set off the thousands.
	if len(s.groups) > 1 && !slices.ContainsFunc(s.groups[1:], func(g group) bool { return g.places != 3 || strings.TrimSpace(g.separator) != "" }) {
		s.groups = []group{{}}
	}
}

// section returns the section that shows a number, and whether a minus sign is shown with it.
func (f format) section(x float64) (s *section, minus bool) {
	for i := range f {
		s = &f[i]
		comparison := s.comparison
		switch {
		case comparison != "" || i == len(f)-1:
		case i == 1:
			comparison = "<"
		case len(f) == 2:
			comparison = ">="
		default:
			comparison = ">"
		}
		if comparison == "" || x < s.bound && strings.Contains(comparison, "<") ||
			x > s.bound && strings.Contains(comparison, ">") || x == s.bound && strings.Contains(comparison, "=") {
			break
		}
	}
	// A section that is there for negative numbers shows no sign but its own.
	forNegatives := s.bound <= 0 && strings.HasPrefix(s.comparison, "<") || s.comparison == "" && s != &f[0] && f[0].bound == 0
	return s, x < 0 && (!forNegatives || strings.ContainsAny(s.before+s.after, "-−("))
}
