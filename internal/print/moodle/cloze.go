package moodle

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Markup is HTML in which braces open and close fields, and do nothing else.
type Markup string

// braces also escapes the backslash, which would shield a brace or begin a formula.
var braces = strings.NewReplacer("{", "&#123;", "}", "&#125;", `\`, "&#92;")

// inField escapes what parts a field's options from each other, from their feedback and from their score.
// It leaves alone the # of a character reference, as Moodle does.
var inField = strings.NewReplacer("&#", "&#", "#", "&#35;", "~", "&#126;", "=", "&#61;", "%", "&#37;")

// HTML returns markup that has no fields.
func HTML(fragment string) Markup { return Markup(braces.Replace(fragment)) }

// Text returns markup that shows a text as it is.
func Text(text string) Markup { return HTML(string(plain(text))) }

// plain escapes a text outside a question. Moodle reads even names as HTML.
func plain(text string) Markup { return Markup(html.EscapeString(usertext.Clean(text))) }

// Range is the numbers from Lo to Hi.
type Range struct{ Lo, Hi float64 }

// Number returns a field for a number in any of the ranges. Moodle shows the first as the right answer.
func Number(weight int, ranges ...Range) Markup {
	var answers []string
	for _, r := range ranges {
		answer := "=" + figure((r.Lo+r.Hi)/2) + ":" + figure((r.Hi-r.Lo)/2)
		if !slices.Contains(answers, answer) {
			answers = append(answers, answer)
		}
	}
	return field(weight, "NUMERICAL", answers)
}

func figure(x float64) string {
	const scale = 1e6
	return strconv.FormatFloat(math.Round(x*scale)/scale, 'f', -1, 64)
}

// Option is one of the answers to choose from, in plain text.
type Option struct {
	Text, Feedback string
	IsRight        bool
}

// Menu returns a field that drops down.
func Menu(weight int, options ...Option) Markup { return choice(weight, "MULTICHOICE", options) }

// Buttons returns a field with its options below each other.
func Buttons(weight int, options ...Option) Markup { return choice(weight, "MULTICHOICE_V", options) }

func choice(weight int, kind string, options []Option) Markup {
	answers := make([]string, len(options))
	for i, option := range options {
		if option.IsRight {
			answers[i] = "="
		}
		answers[i] += inField.Replace(string(Text(option.Text)))
		if option.Feedback != "" {
			answers[i] += "#" + inField.Replace(string(Text(option.Feedback)))
		}
	}
	return field(weight, kind, answers)
}

func field(weight int, kind string, answers []string) Markup {
	return Markup(fmt.Sprintf("{%d:%s:%s}", weight, kind, strings.Join(answers, "~")))
}
