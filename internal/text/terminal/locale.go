package terminal

import (
	"cmp"
	"os"
	"strings"
)

// German reports whether the locale's language is German.
func German() bool {
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	return locale == "de" || strings.HasPrefix(locale, "de_") || strings.HasPrefix(locale, "de.")
}
