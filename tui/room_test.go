package tui

import (
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/text/layout"
)

// atEverySize visits every height at the widths where a layout changes, and every width at one height.
func (d driver) atEverySize(visit func()) {
	at := func(width, height int) {
		d.Update(tea.WindowSizeMsg{Width: width, Height: height})
		visit()
	}
	for height := minHeight; height <= 60; height++ {
		for _, width := range []int{minWidth, 100, 116, 200} {
			at(width, height)
		}
	}
	for width := minWidth; width <= 200; width++ {
		at(width, 24)
	}
}

// pane is a framed part of a screen, as it is seen.
type pane struct {
	title string
	lines []string
}

// panesOf finds the frames on a screen that has no wide letters.
func panesOf(screen string) (panes []pane) {
	var grid [][]rune
	for line := range strings.SplitSeq(screen, "\n") {
		grid = append(grid, []rune(line))
	}
	for top, row := range grid {
		left := 0
		for x, r := range row {
			if r == '╭' {
				left = x
			}
			if r != '╮' {
				continue
			}
			p := pane{title: string(row[left+1 : x])}
			for y := top + 1; grid[y][left] == '│'; y++ {
				p.lines = append(p.lines, string(grid[y][left+1:x]))
			}
			panes = append(panes, p)
		}
	}
	return panes
}

// isIdle reports whether a pane of text has half its lines empty, or more than a few at its end.
func (p pane) isIdle() bool {
	const few = 4
	if strings.Contains(p.title, "Mercator") || strings.Contains(p.title, "triangle") {
		return false
	}
	var empty, atEnd int
	for _, line := range p.lines {
		atEnd++
		if strings.TrimSpace(line) == "" {
			empty++
		} else {
			atEnd = 0
		}
	}
	return 2*empty >= len(p.lines) && empty > 1 || atEnd > few
}

func TestNoPaneStandsIdleWhileSomethingIsHidden(t *testing.T) {
	for name, c := range map[string]struct {
		file   string
		keys   []string
		useful []string
	}{
		"solve":     {useful: []string{"φ₁", "M₁", "λ₁", "tan C = Δλ/ΔM", "Course = ", "first rounded"}},
		"triangles": {keys: []string{"^g"}, useful: []string{"φ₁", "λ₁", "Course = ", "Plot Q"}},
		"voyage":    {file: "example:west-country", useful: []string{"Falmouth", "Magnetic", "GC saves"}},
		"table":     {keys: []string{"f3"}, useful: []string{"Diff.", "Clarke"}},
		"steer":     {keys: []string{"f5"}, useful: []string{"β = ", "Compass error"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			d := start(t, Config{File: c.file}, 200, 60).press(c.keys...).shows(c.useful...)
			d.atEverySize(func() {
				screen := d.screen()
				if lines := strings.Split(screen, "\n"); len(lines) != d.height || layout.Widest(lines) != d.width {
					t.Fatalf("the screen is not %dx%d:\n%s", d.width, d.height, screen)
				}
				for _, p := range panesOf(screen) {
					for _, text := range c.useful {
						if p.isIdle() && !strings.Contains(screen, text) {
							t.Fatalf("at %dx%d %q is hidden, and%s stands idle:\n%s", d.width, d.height, text, p.title, screen)
						}
					}
				}
			})
		})
	}
}

func TestTheTrianglesLeaveTheWorkingInView(t *testing.T) {
	start(t, Config{}, 120, 36).press("^g").shows("φ₁", "λ₁", "D = Δφ·sec C", "Plot Q", "Pr = Δφ", "RQ = Δλ")
	start(t, Config{}, 80, 24).press("^g").shows("Course = ", "D = Δφ·sec C", "Plot Q")
}

func TestNamesGetOnlyTheRoomThatTheyNeed(t *testing.T) {
	d := sailing(t, "Brest\nLas Palmas")
	for width := minWidth; width <= 200; width += 8 {
		d.send(tea.WindowSizeMsg{Width: width, Height: 24})
		d.shows("2 Las Palmas 28°")
	}
	d.shows("Var.", "Magnetic", "Δφ", "Δλ", "Run", "To go")
}

func TestAPageOfTheTableGainsColumnsWithItsWidth(t *testing.T) {
	for width, header := range map[int]string{
		72:  "Lat. Sphere Delambre Apart │",
		84:  "Lat. Sphere Delambre Diff. Apart │",
		100: "Lat. Sphere Diff. Delambre Diff. Apart │",
		160: "Lat. Sphere Diff. Delambre Diff. Apart WGS 84 Diff. │",
	} {
		if got := start(t, Config{}, width, 24).press("f3").prose(0, width/2); !strings.Contains(got, header) {
			t.Errorf("at width %d no %q in %s", width, header, got)
		}
	}
}
