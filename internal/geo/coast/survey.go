package coast

import (
	"math"
	"slices"
	"sync/atomic"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/polygon"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// survey is a level, indexed so that the edges near a point are found at once.
type survey struct {
	level *Level
	tiles []atomic.Pointer[indexedTile]
}

const (
	surveyTileSize = 2  // degrees
	cellsPerDegree = 16 // of the index
	cellsAcross    = surveyTileSize * cellsPerDegree
	tilesAcross    = 360 / surveyTileSize
)

func newSurvey(data []byte) *survey {
	level := surveyLevel(data)
	return &survey{level, make([]atomic.Pointer[indexedTile], level.Count())}
}

// vertex is a point in half the memory, to about a metre.
type vertex struct{ x, y float32 }

func (v vertex) wide() r2.Point { return r2.Point{X: float64(v.x), Y: float64(v.y)} }

// edgeKind tells what joins a point to the one before it.
type edgeKind uint8

const (
	noEdge edgeKind = iota // a ring begins
	shoreEdge
	borderEdge
)

// indexedTile has a tile's rings one after another. An edge goes by the number of its second point.
type indexedTile struct {
	points []vertex
	kinds  []edgeKind
	starts []uint32 // of each cell's edges; nil in a tile without any
	edges  []uint32
}

// cellOf returns the column or row of the index, counted from 180°W or the south pole.
func cellOf(degrees, origin float64) int { return int(math.Floor((degrees + origin) * cellsPerDegree)) }

func (s *survey) tile(index int) *indexedTile {
	if t := s.tiles[index].Load(); t != nil {
		return t
	}
	t := indexed(s.level.unpack(index))
	s.tiles[index].Store(t)
	return t
}

func indexed(source *Tile) *indexedTile {
	t := &indexedTile{}
	for _, ring := range source.Rings {
		a := ring.Points[len(ring.Points)-1]
		t.points, t.kinds = append(t.points, vertex{float32(a.X), float32(a.Y)}), append(t.kinds, noEdge)
		for _, b := range ring.Points {
			kind := shoreEdge
			if polygon.OnBorder(source.Bounds, a, b) {
				kind = borderEdge
			}
			t.points, t.kinds = append(t.points, vertex{float32(b.X), float32(b.Y)}), append(t.kinds, kind)
			a = b
		}
	}
	if t.points == nil {
		return t
	}
	t.points = slices.Clone(t.points) // without the spare room
	// Count each cell's edges, and then fill the cells from their ends.
	t.starts = make([]uint32, cellsAcross*cellsAcross+1)
	t.eachCell(source.Bounds.Lo(), func(cell int, _ uint32) { t.starts[cell]++ })
	for cell := 1; cell < len(t.starts); cell++ {
		t.starts[cell] += t.starts[cell-1]
	}
	t.edges = make([]uint32, t.starts[len(t.starts)-1])
	t.eachCell(source.Bounds.Lo(), func(cell int, edge uint32) {
		t.starts[cell]--
		t.edges[t.starts[cell]] = edge
	})
	return t
}

func within(cell int) int { return min(max(cell, 0), cellsAcross-1) }

// eachCell visits, for each edge, the cells that its bounding box touches.
func (t *indexedTile) eachCell(corner r2.Point, visit func(cell int, edge uint32)) {
	for n, kind := range t.kinds {
		if kind == noEdge {
			continue
		}
		a, b := t.points[n-1].wide().Sub(corner), t.points[n].wide().Sub(corner)
		for row := within(cellOf(min(a.Y, b.Y), 0)); row <= within(cellOf(max(a.Y, b.Y), 0)); row++ {
			for column := within(cellOf(min(a.X, b.X), 0)); column <= within(cellOf(max(a.X, b.X), 0)); column++ {
				visit(row*cellsAcross+column, uint32(n))
			}
		}
	}
}

// has reports whether the survey has any land in a point's tile.
func (s *survey) has(p r2.Point) bool { return len(s.level.packed(s.level.indexAt(p))) > 0 }

// contains reports whether a point is on land: whether a ray to the east crosses an odd number of edges.
func (s *survey) contains(p r2.Point) (inside bool) {
	p.X, p.Y = min(degree.Wrap180(p.X), 180-1e-9), min(max(p.Y, -90+1e-9), 90-1e-9)
	t := s.tile(s.level.indexAt(p))
	if t.starts == nil {
		return false
	}
	row, first := cellOf(p.Y, 90)%cellsAcross, cellOf(p.X, 180)%cellsAcross
	west := cellOf(p.X, 180) - first
	for column := first; column < cellsAcross; column++ {
		cell := row*cellsAcross + column
		for _, n := range t.edges[t.starts[cell]:t.starts[cell+1]] {
			a, b := t.points[n-1].wide(), t.points[n].wide()
			if (a.Y > p.Y) == (b.Y > p.Y) {
				continue
			}
			// An edge lies in several cells, and counts in the one where the ray meets it.
			x := a.X + (p.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X)
			if x > p.X && within(cellOf(x, 180)-west) == column {
				inside = !inside
			}
		}
	}
	return inside
}

// skirt visits the edges within so many miles of a piece, some of them more than once, until visit returns false.
// It reports whether it came to the end.
func (s *survey) skirt(p Piece, miles float64, visit func(Pass) bool) bool {
	m := newMeasure(p, miles)
	box := p.box(min(miles/m.scale.X, 180)+1e-6, miles/60+1e-6)
	west, east := cellOf(box.X.Lo, 180)+3*tilesAcross*cellsAcross, cellOf(box.X.Hi, 180)+3*tilesAcross*cellsAcross // never negative
	for row := max(cellOf(box.Y.Lo, 90), 0); row <= min(cellOf(box.Y.Hi, 90), 180*cellsPerDegree-1); row++ {
		for column := west; column <= east; {
			tileColumn := column / cellsAcross
			last := min(east, (tileColumn+1)*cellsAcross-1)
			t := s.tile(row/cellsAcross*tilesAcross + tileColumn%tilesAcross)
			if t.starts != nil {
				turn := float64(360 * (tileColumn/tilesAcross - 3))
				cells := t.starts[row%cellsAcross*cellsAcross:]
				if !m.edges(t, t.edges[cells[column%cellsAcross]:cells[last%cellsAcross+1]], turn, visit) {
					return false
				}
			}
			column = last + 1
		}
	}
	return true
}
