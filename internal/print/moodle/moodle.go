// Package moodle writes a bank of questions in Moodle's XML format. All are of the type
// "embedded answers (cloze)", whose fields stand in the question's own text.
package moodle

import (
	"encoding/xml"
	"io"
	"strings"
)

// Category is a folder of the bank. A quiz can draw one of its questions at random.
type Category struct {
	Path      []string // plain text
	Info      string   // plain text, which only a teacher sees
	Questions []Question
}

// Question is one question.
type Question struct {
	Name     string // plain text
	Text     Markup
	Feedback Markup // shown after the attempt, whatever was answered
}

type element struct {
	Type     string `xml:"type,attr"`
	Category *text  `xml:"category"`
	Info     *text  `xml:"info"`
	Name     *text  `xml:"name"`
	Text     *text  `xml:"questiontext"`
	Feedback *text  `xml:"generalfeedback"`
}

type text struct {
	Format string `xml:"format,attr,omitempty"`
	Text   struct {
		Content Markup `xml:",cdata"`
	} `xml:"text"`
}

func textOf(format string, content Markup) *text {
	t := &text{Format: format}
	t.Text.Content = content
	return t
}

// Write writes a file for Moodle's import.
func Write(w io.Writer, categories []Category) error {
	var quiz struct {
		XMLName  xml.Name  `xml:"quiz"`
		Elements []element `xml:"question"`
	}
	for _, c := range categories {
		path := "$course$/top"
		for _, name := range c.Path {
			path += "/" + strings.ReplaceAll(string(plain(name)), "/", "//")
		}
		quiz.Elements = append(quiz.Elements, element{Type: "category", Category: textOf("", Markup(path)), Info: textOf("html", plain(c.Info))})
		for _, q := range c.Questions {
			quiz.Elements = append(quiz.Elements, element{
				Type: "cloze", Name: textOf("", plain(q.Name)), Text: textOf("html", q.Text), Feedback: textOf("html", q.Feedback),
			})
		}
	}
	data, err := xml.MarshalIndent(quiz, "", " ")
	if err != nil {
		return err
	}
	_, err = io.WriteString(w, xml.Header+string(data)+"\n")
	return err
}
