package tui

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file sets findings and errors as text on a screen.

// sentence makes an error read as a sentence.
func sentence(err error) string {
	text := keyForFlag.Replace(usertext.Clean(err.Error()))
	first, size := utf8.DecodeRuneInString(text)
	firstWord, _, _ := strings.Cut(text, " ")
	isFileName := strings.Contains(firstWord, ".")
	if !isFileName {
		text = string(unicode.ToUpper(first)) + text[size:]
	}
	if strings.HasSuffix(text, "?") || strings.HasSuffix(text, ".") {
		return text
	}
	return text + "."
}

// signOf returns the mark that stands before a finding, which needs no colour to be told apart.
func signOf(f finding.Finding) string {
	switch {
	case f.Severity == finding.Note:
		return "· "
	case f.Kind == finding.Land:
		return "✗ "
	}
	return "! "
}

// findingLines sets each finding as a sentence behind its sign, with its line in the file if it has one.
func (t *theme) findingLines(findings finding.List, width int) (lines []string) {
	for _, f := range findings {
		p := t.warning
		if f.Severity == finding.Note {
			p = t.plain
		}
		text := sentence(f.Words)
		if f.Line != 0 {
			text = fmt.Sprintf("Line %d: %s", f.Line, text)
		}
		lines = append(lines, p.lines(layout.Hang(signOf(f), text, width))...)
	}
	return lines
}

// cutFindings keeps lines of findings within a height. If they are more, its last line says where all can be read.
func (t *theme) cutFindings(lines []string, height int) []string {
	if len(lines) <= height {
		return lines
	}
	return append(lines[:height-1], t.warning.text("… press ! to read all warnings"))
}
