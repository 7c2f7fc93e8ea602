package tablein

import (
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

// Type says how a field's cells are read, and what its header may say of them.
type Type uint8

// The types. Those up to DLon are angles, which may take several columns.
const (
	Latitude Type = iota
	Longitude
	DLat
	DLon
	Position // both coordinates, or the name of a place
	Course
	Distance
	Speed
	Duration
	Time
	Word // one of a few words
	Text
)

func (t Type) isAngle() bool    { return t <= DLon }
func (t Type) northSouth() bool { return t == Latitude || t == DLat }

var dimensions = map[Type]notation.Dimension{Distance: notation.Length, Speed: notation.Speed, Duration: notation.Duration}

// Field is what a column can mean. Its lists are small words with spaces between them;
// a name of several words is written as one. The earlier name wins over the later.
type Field struct {
	Key   string // as --columns and --explain call it
	Type  Type
	Names string
	Weak  string // names that count only if the column's content fits
	Tags  string // one of these must stand beside a name, such as "start" beside "lat"
	Noise string // words beside a name that change nothing
	// Loose makes a name among unknown words a weak one. Otherwise it is none.
	Loose bool
	// Fits, if set, tells whether a cell's text can belong to the field.
	Fits func(text string) bool
	// ByContent lets the field take a column that has no meaning, if all its cells fit.
	ByContent bool
	// Unless has sets of fields that make a weak name needless, if the first rows all have one such set.
	Unless [][]*Field
	// Beside has the headers that a table must have too, as the field's name may mean anything elsewhere.
	Beside []string
	// With has the keys of fields of which another column must name one, as this field means nothing alone.
	With []string
	// Derived marks what kurs writes and works out again, so that its cells mean nothing.
	Derived bool
	// SometimesGiven says that some rows give a derived field. The consumer then reports the cells that it does not read.
	SometimesGiven bool
	// Repeats lets the field have several columns, which [Reading.Columns] tells apart.
	Repeats bool
	// Lettered lets an angle take a column of hemispheres right after it, whatever its header.
	Lettered bool
}

// Place is the fields that give a position: in two columns, or in one.
type Place struct{ Lat, Lon, Both *Field }

// Shape is a kind of table, as its consumer declares it.
type Shape struct {
	Name   string
	Fields []*Field   // an angle east and west follows its twin north and south
	Needs  [][]*Field // a table has all fields of one of these sets
	Place  Place      // that which a row of totals lacks; it may be zero
	// Carries says that columns without a meaning go into the output.
	Carries bool
	// Qualifies, if set, tells the columns without a field that the consumer reads with the names of places.
	Qualifies func(header string) bool
	// Joins, if set, says what comes of reading two tables, one below the other, as one.
	Joins string
	// Lines, if set, is the field of each whole line in a table without a header.
	Lines *Field
	// Lacking says what is needed, if a table fits no shape.
	Lacking error
	// Flagless says that no flag settles how the table is read, so that advice must name none.
	Flagless bool

	indexed sync.Once
	index   map[string][]naming
}

// naming is one name of a field.
type naming struct {
	field *Field
	basis basis
	rank  int
}

// named returns the fields that have a name.
func (s *Shape) named(name string) []naming {
	s.indexed.Do(func() {
		s.index = map[string][]naming{}
		for _, f := range s.Fields {
			for rank, word := range strings.Fields(f.Names) {
				s.index[word] = append(s.index[word], naming{f, byName, rank})
			}
			for rank, word := range strings.Fields(f.Weak) {
				s.index[word] = append(s.index[word], naming{f, byWeakName, rank})
			}
		}
	})
	return s.index[name]
}

// basis is why a column has its meaning, from the least sure.
type basis uint8

const (
	byContent basis = iota
	byWeakName
	byName
	byFlag
)

func (b basis) String() string {
	return [...]string{"by its content alone", "by a weaker name and its content", "by its name", "by --columns"}[b]
}

// rankIn returns a word's place in a list, or -1.
func rankIn(list, word string) int {
	rank := 0
	for listed := range strings.FieldsSeq(list) {
		if listed == word {
			return rank
		}
		rank++
	}
	return -1
}

func among(list, word string) bool { return rankIn(list, word) >= 0 }
