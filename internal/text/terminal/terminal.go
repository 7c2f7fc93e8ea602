// Package terminal tells what the user's terminal can show, and keeps messages and
// progress apart on it. It never asks the terminal, which may not answer.
package terminal

import (
	"cmp"
	"os"
	"runtime"
	"strings"

	"github.com/charmbracelet/colorprofile"
	"golang.org/x/term"
)

// Is reports whether a file is a terminal.
func Is(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// Size returns the size of a terminal, or 80×24 for anything else.
func Size(f *os.File) (cols, rows int) {
	cols, rows, err := term.GetSize(int(f.Fd()))
	if err != nil || cols <= 0 || rows <= 0 {
		return 80, 24
	}
	return cols, rows
}

// UTF8 reports whether the locale is UTF-8.
func UTF8() bool {
	locale := strings.ToLower(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG")))
	if locale == "" {
		return runtime.GOOS == "windows"
	}
	return strings.Contains(locale, "utf-8") || strings.Contains(locale, "utf8")
}

// Profile returns the colours that the terminal has, by the environment. It takes
// COLORTERM at its word also in tmux, which converts colours by itself.
func Profile() colorprofile.Profile {
	profile := colorprofile.Env(os.Environ())
	declared := os.Getenv("COLORTERM")
	switch {
	case os.Getenv("NO_COLOR") != "":
		return min(profile, colorprofile.ASCII)
	case profile >= colorprofile.ANSI && (declared == "truecolor" || declared == "24bit"):
		return colorprofile.TrueColor
	}
	return profile
}

// Light reports whether the environment says that the background is light.
func Light() bool {
	colours := os.Getenv("COLORFGBG") // "foreground;background", where 15 is white and 7 light grey
	return strings.HasSuffix(colours, ";15") || strings.HasSuffix(colours, ";7")
}
