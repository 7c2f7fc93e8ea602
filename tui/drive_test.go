package tui

import (
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"

	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

// driver sends keys through the app as Bubble Tea would, with a frame after each.
type driver struct {
	*app
	tb testing.TB
}

func start(tb testing.TB, c Config, width, height int) driver {
	s := surroundings{places: ports.New(ports.NoMarks), seed: 7, profile: colorprofile.TrueColor}
	d := driver{reference.Must(newApp(c, s)), tb}
	d.send(tea.WindowSizeMsg{Width: width, Height: height})
	return d
}

func (d driver) send(msg tea.Msg) {
	d.Update(msg)
	d.View()
}

var namedKeys = map[string]rune{
	"tab": tea.KeyTab, "enter": tea.KeyEnter, "esc": tea.KeyEscape, "up": tea.KeyUp, "down": tea.KeyDown, "left": tea.KeyLeft,
	"right": tea.KeyRight, "pgdown": tea.KeyPgDown, "backspace": tea.KeyBackspace, "end": tea.KeyEnd,
	"home": tea.KeyHome, "pgup": tea.KeyPgUp, "delete": tea.KeyDelete,
	"f1": tea.KeyF1, "f2": tea.KeyF2, "f3": tea.KeyF3, "f4": tea.KeyF4, "f5": tea.KeyF5,
}

// press takes names of keys, ^x for ctrl+x, and any other text to be typed.
func (d driver) press(keys ...string) driver {
	for _, k := range keys {
		switch {
		case namedKeys[k] != 0:
			d.send(tea.KeyPressMsg{Code: namedKeys[k]})
		case k[0] == '^':
			d.send(tea.KeyPressMsg{Code: rune(k[1]), Mod: tea.ModCtrl})
		default:
			for _, r := range k {
				d.send(tea.KeyPressMsg{Code: r, Text: string(r)})
			}
		}
	}
	return d
}

func (d driver) screen() string { return ansi.Strip(d.View().Content) }

func (d driver) shows(wanted ...string) driver {
	d.tb.Helper()
	for _, want := range wanted {
		if !strings.Contains(d.screen(), want) {
			d.tb.Fatalf("no %q on the screen:\n%s", want, d.screen())
		}
	}
	return d
}

// isWhole fails unless the screen has exactly the terminal's size.
func (d driver) isWhole(after string) {
	d.tb.Helper()
	lines := strings.Split(d.screen(), "\n")
	for _, line := range lines {
		if len(lines) != d.height || layout.Width(line) != d.width {
			d.tb.Fatalf("after %s the screen is not %dx%d:\n%s", after, d.width, d.height, d.screen())
		}
	}
}

func (d driver) hides(unwanted ...string) driver {
	d.tb.Helper()
	for _, text := range unwanted {
		if strings.Contains(d.screen(), text) {
			d.tb.Fatalf("%q is on the screen:\n%s", text, d.screen())
		}
	}
	return d
}

func (d driver) paste(text string) driver {
	d.send(tea.PasteMsg{Content: text})
	return d
}

// find returns the cell at which a text first stands on the screen.
func (d driver) find(text string) point {
	d.tb.Helper()
	d.shows(text)
	before, _, _ := strings.Cut(d.screen(), text)
	lines := strings.Split(before, "\n")
	return point{layout.Width(lines[len(lines)-1]), len(lines) - 1}
}

func (d driver) click(at point, button tea.MouseButton) driver {
	d.send(tea.MouseClickMsg{X: at.x, Y: at.y, Button: button})
	d.send(tea.MouseReleaseMsg{X: at.x, Y: at.y, Button: button})
	return d
}

func (d driver) clickOn(text string) driver {
	d.tb.Helper()
	return d.click(d.find(text), tea.MouseLeft)
}

func (d driver) wheel(at point, button tea.MouseButton) driver {
	d.send(tea.MouseWheelMsg{X: at.x, Y: at.y, Button: button})
	return d
}

// prose returns the words between two columns of the screen, with wrapped lines joined.
func (d driver) prose(left, right int) string {
	var words []string
	for line := range strings.Lines(d.screen()) {
		words = append(words, strings.Fields(ansi.Cut(line, left, right))...)
	}
	return strings.Join(words, " ")
}
