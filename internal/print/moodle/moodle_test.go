package moodle

import (
	"encoding/xml"
	"html"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

func TestFieldsAreWrittenInClozeSyntax(t *testing.T) {
	for got, want := range map[Markup]Markup{
		Number(2, Range{54.5, 54.5}, Range{54.4, 54.7}, Range{54.5, 54.5}): "{2:NUMERICAL:=54.5:0~=54.55:0.15}",
		Menu(1, Option{Text: "N"}, Option{Text: "S", IsRight: true}):       "{1:MULTICHOICE:N~=S}",
		Buttons(1, Option{Text: "=a}", Feedback: "b~#"}):                   "{1:MULTICHOICE_V:&#61;a&#125;#b&#126;&#35;}",
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func FuzzTextStaysText(f *testing.F) {
	for _, seed := range []string{"{1:SHORTANSWER:=x}", "<b>Bo & ]]> \x00\xff", `%100%a\}~=b#c&#125;`, "a/b"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var file strings.Builder
		question := Question{Name: text, Text: Text(text) + "\n" + Menu(1, Option{Text: text})}
		if err := Write(&file, []Category{{Path: []string{text}, Questions: []Question{question}}}); err != nil {
			t.Fatal(err)
		}
		var read struct {
			Name string `xml:"question>name>text"`
			Text string `xml:"question>questiontext>text"`
		}
		if err := xml.Unmarshal([]byte(file.String()), &read); err != nil {
			t.Fatal(err)
		}
		statement, option, _ := strings.Cut(strings.TrimSuffix(read.Text, "}"), "\n{1:MULTICHOICE:")
		for _, got := range []string{read.Name, statement, option} {
			if html.UnescapeString(got) != usertext.Clean(text) || strings.Contains(got, "<") {
				t.Errorf("%q comes back as %q", text, got)
			}
		}
		if strings.ContainsAny(statement+option, `{}\`) || strings.ContainsAny(strings.ReplaceAll(option, "&#", ""), "#~=%") {
			t.Errorf("%q has a part in the syntax of %s", text, read.Text)
		}
	})
}
