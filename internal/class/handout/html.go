package handout

import (
	"embed"
	"html/template"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/phrase"
)

//go:embed sheets.html quiz.html
var pageFiles embed.FS

var templates = sync.OnceValue(func() *template.Template { return template.Must(template.ParseFS(pageFiles, "*.html")) })

// languageTags name the languages to a browser.
var languageTags = map[phrase.Language]string{phrase.English: "en", phrase.German: "de"}
