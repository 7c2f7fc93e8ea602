package routefile

import (
	"html"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
)

// A description in KML is HTML, and a note is plain text.

var (
	htmlEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\n", "<br>")
	htmlBreak   = lazy.Regexp(`(?i)(?:<br\s*/?>|</(?:p|div|tr|li|h[1-6])>)\r?\n?`)
	htmlCellEnd = lazy.Regexp(`(?i)</t[dh]>`)
	// htmlTag knows tags by name, so that "<VTS>" or "<5 m" in a plain description stays.
	htmlTag = lazy.Regexp(`(?i)</?(?:a|b|i|u|p|em|strong|span|div|font|center|img|hr|ul|ol|li|h[1-6]|table|thead|tbody|tr|td|th|` +
		`html|head|body|meta|pre|code|small|big|sub|sup)(?:\s[^<>]*)?/?>`)
	htmlEntity = lazy.Regexp(`&#?\w+;`)
	htmlLink   = lazy.Regexp(`(?i)<(?:a|img)\s`)
	// babelTable begins what GPSBabel makes up for a point or a track.
	babelTable = lazy.Regexp(`^\s*<table>\s*<tr><td>(?:Longitude: |<b>Distance</b>)`)
)

// descriptionHTML returns the description that shows a note as it is.
func descriptionHTML(note string) string { return htmlEscapes.Replace(note) }

// descriptionText returns what a description shows.
func (f *File) descriptionText(description string) string {
	if babelTable().MatchString(description) {
		return ""
	}
	if htmlLink().MatchString(description) {
		f.extra("links and pictures in descriptions")
	}
	text := htmlBreak().ReplaceAllString(description, "\n")
	text = htmlCellEnd().ReplaceAllString(text, " ")
	text = htmlTag().ReplaceAllString(text, "")
	return htmlEntity().ReplaceAllStringFunc(text, html.UnescapeString)
}
