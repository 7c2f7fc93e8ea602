// Package userfolder has what kurs keeps in the user's config folder: their own marks, and a voyage that was not saved.
package userfolder

import (
	"os"
	"path/filepath"
)

// Path returns the user's folder for kurs, which need not exist, or "" if there is none.
func Path() string {
	config := os.Getenv("XDG_CONFIG_HOME")
	if config == "" {
		config, _ = os.UserConfigDir() // "" if there is none
	}
	if config == "" {
		return ""
	}
	return filepath.Join(config, "kurs")
}
