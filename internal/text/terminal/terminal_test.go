package terminal

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/charmbracelet/colorprofile"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

// setEnvironment sets "NAME=value" pairs, and empties all else that the package reads.
func setEnvironment(t *testing.T, pairs string) {
	for name := range strings.FieldsSeq("LC_ALL LC_CTYPE LANG TERM COLORTERM NO_COLOR COLORFGBG CLICOLOR CLICOLOR_FORCE TMUX WT_SESSION") {
		t.Setenv(name, "")
	}
	for pair := range strings.FieldsSeq(pairs) {
		name, value, _ := strings.Cut(pair, "=")
		t.Setenv(name, value)
	}
}

func TestTheLocaleIsTakenInPOSIXOrder(t *testing.T) {
	for pairs, want := range map[string]bool{
		"LANG=de_DE.UTF-8": true, "LANG=C LC_CTYPE=C.utf8": true, "LC_CTYPE=C.UTF-8 LC_ALL=C": false, "LANG=de_DE.ISO-8859-1": false,
	} {
		setEnvironment(t, pairs)
		if UTF8() != want {
			t.Errorf("%s: UTF8 is not %v", pairs, want)
		}
	}
}

func TestColoursFollowTheEnvironment(t *testing.T) {
	for pairs, want := range map[string]colorprofile.Profile{
		"TERM=xterm-256color":                                  colorprofile.ANSI256,
		"TERM=tmux-256color COLORTERM=truecolor":               colorprofile.TrueColor,
		"TERM=xterm-256color COLORTERM=truecolor NO_COLOR=any": colorprofile.ASCII,
	} {
		setEnvironment(t, pairs)
		if got := Profile(); got != want {
			t.Errorf("%s: %v, want %v", pairs, got, want)
		}
	}
	for colours, want := range map[string]bool{"0;15": true, "0;default;7": true, "15;0": false, "7;17": false, "": false} {
		t.Setenv("COLORFGBG", colours)
		if Light() != want {
			t.Errorf("%s: Light is not %v", colours, want)
		}
	}
}

// written returns what messages leave in a file, which has the size 80×24 if it counts as a terminal.
func written(t *testing.T, asTerminal bool, write func(*Messages)) string {
	file := reference.Must(os.Create(filepath.Join(t.TempDir(), "messages")))
	m := NewMessages(file)
	if asTerminal {
		m.isTerminal = true
	}
	write(m)
	m.Flush()
	if err := file.Close(); err != nil {
		t.Fatal(err)
	}
	return string(reference.Must(os.ReadFile(file.Name())))
}

func TestAMessageIsCleanedAndWrappedOnlyOnATerminal(t *testing.T) {
	long := strings.Repeat("a", 76)
	for asTerminal, want := range map[bool]string{
		false: long + " b cd\n\ufffd[2J\n",
		true:  long + " b\n  cd\n\ufffd[2J\n",
	} {
		if got := written(t, asTerminal, func(m *Messages) { m.Print(long + " b cd\n\x1b[2J") }); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestProgressMakesWayForMessages(t *testing.T) {
	got := written(t, true, func(m *Messages) {
		m.drawProgress(time.Second) // nothing is being done
		m.Doing("reading")
		m.Count(3 << 20)
		m.drawProgress(2 * time.Second)
		m.Print("a warning")
		m.Doing("solving")
		m.drawProgress(3 * time.Second)
	})
	want := "\r  2 s  reading  3 MiB\x1b[K" + "\r\x1b[Ka warning\n" + "\r  3 s  solving\x1b[K" + "\r\x1b[K"
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
