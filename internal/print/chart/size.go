package chart

import (
	"fmt"
	"strings"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Size is the size of a chart in cells.
type Size struct{ Cols, Rows int }

func (s Size) dots() r2.Point { return r2.Point{X: float64(2 * s.Cols), Y: float64(4 * s.Rows)} }

// PageSize is the size of a chart that fills a page.
var PageSize = Size{Cols: 140, Rows: 44}

// TextSize is the size of a chart in text that goes to no terminal.
var TextSize = Size{Cols: 80, Rows: 24}

var (
	minSize = Size{Cols: 20, Rows: 8}
	maxSize = Size{Cols: 1000, Rows: 500}
)

// ScreenSize returns the size of a chart on a terminal. It leaves room for the prompt,
// and below a solution for that too, unless the chart would get too low to read.
func ScreenSize(cols, rows int, belowSolution bool) Size {
	const promptRows, solutionRows, readableRows = 2, 12, 16
	rows -= promptRows
	if belowSolution {
		rows = max(rows-solutionRows, readableRows)
	}
	return Size{Cols: max(cols, minSize.Cols), Rows: max(rows, minSize.Rows)}
}

// ParseSize reads columns and rows, such as 80x24.
func ParseSize(text string) (Size, error) {
	var size Size
	line := strings.NewReplacer("×", "x", "X", "x").Replace(text) + "\n"
	_, err := fmt.Sscanf(line, "%dx%d\n", &size.Cols, &size.Rows)
	if err != nil || size.Cols < minSize.Cols || size.Rows < minSize.Rows || size.Cols > maxSize.Cols || size.Rows > maxSize.Rows {
		return size, fmt.Errorf("%s is not a size from %dx%d to %dx%d",
			usertext.Quote(text), minSize.Cols, minSize.Rows, maxSize.Cols, maxSize.Rows)
	}
	return size, nil
}
