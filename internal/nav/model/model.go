// Package model has the one form of an earth with a method, and settles which applies.
package model

import (
	"cmp"
	"errors"
	"os"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Model names an earth and a method, as a flag, a column or the environment does.
// Either may be empty.
type Model struct{ Earth, Method string }

// Of returns the names of a solver's earth and method.
func Of(s *loxodrome.Solver) Model { return Model{s.Earth().String(), s.Method().String()} }

func (m Model) or(other Model) Model {
	return Model{cmp.Or(m.Earth, other.Earth), cmp.Or(m.Method, other.Method)}
}

// Solver returns the model's solver. The method is table unless one is named, and
// the earth the method's usual one.
func (m Model) Solver() (*loxodrome.Solver, error) {
	method, err := loxodrome.ParseMethod(cmp.Or(m.Method, loxodrome.Table.String()))
	if err != nil {
		return nil, err
	}
	var earth *mercator.Earth
	if m.Earth != "" {
		if earth, err = mercator.ParseEarth(m.Earth); err != nil {
			return nil, err
		}
	}
	return loxodrome.New(earth, method), nil
}

// Merge adds what a row of a voyage says to what earlier rows have said. They must agree.
func (m Model) Merge(row Model) (Model, error) {
	if row == m || row == (Model{}) {
		return m, nil
	}
	first, errFirst := m.or(row).Solver()
	second, errSecond := row.or(m).Solver()
	if err := cmp.Or(errFirst, errSecond); err != nil {
		return m, err
	}
	if Of(first) != Of(second) {
		return m, errors.New("the earth or the method differs from an earlier row's: a voyage has one of each")
	}
	return m.or(row), nil
}

// Title names a solver's model for people: "Delambre · table".
func Title(s *loxodrome.Solver) string { return TitleIn(s, phrase.English) }

// TitleIn is [Title] in a language.
func TitleIn(s *loxodrome.Solver, lang phrase.Language) string {
	earth := s.Earth().Title() // but for the sphere, a proper name
	if s.Earth() == mercator.Sphere() {
		earth = lang.Say("Sphere")
	}
	method := s.Method().String()
	switch s.Method() {
	case loxodrome.Table:
		method = lang.Say("table")
	case loxodrome.Exact:
		method = lang.Say("exact")
	case loxodrome.MidLatitude:
		method = lang.Say("midlat")
	}
	return earth + " · " + method
}

// Usual returns the three models that are set side by side: the book's two, and that of an ECDIS.
func Usual() []*loxodrome.Solver {
	return []*loxodrome.Solver{
		loxodrome.New(mercator.Sphere(), loxodrome.Table),
		loxodrome.New(mercator.Delambre(), loxodrome.Table),
		loxodrome.New(mercator.WGS84(), loxodrome.Exact),
	}
}

// maxSolvers bounds the memory for a file that names ever new earths.
const maxSolvers = 32

// Choice settles which model applies: a flag that is typed wins over a file's
// column, and a column over the environment. It is safe for concurrent use.
type Choice struct {
	Typed, Environment Model

	mutex   sync.Mutex
	solvers map[Model]*loxodrome.Solver
}

// FromEnvironment returns what KURS_EARTH and KURS_METHOD name.
func FromEnvironment() Model { return Model{os.Getenv("KURS_EARTH"), os.Getenv("KURS_METHOD")} }

// Choose returns the choice between what is typed and the environment. It fails if
// that names no model, and says which of the two is at fault.
func Choose(typed Model) (*Choice, error) {
	c := &Choice{Typed: typed, Environment: FromEnvironment()}
	if _, err := typed.Solver(); err != nil {
		return c, err
	}
	if _, err := c.Solver(Model{}); err != nil {
		return c, phrase.New("KURS_EARTH or KURS_METHOD: %w", err)
	}
	return c, nil
}

// Solver returns the solver for what a file says, which may be nothing.
func (c *Choice) Solver(stored Model) (*loxodrome.Solver, error) {
	model := c.Typed.or(stored).or(c.Environment)
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if s := c.solvers[model]; s != nil {
		return s, nil
	}
	s, err := model.Solver()
	if c.solvers == nil || len(c.solvers) >= maxSolvers {
		c.solvers = map[Model]*loxodrome.Solver{}
	}
	c.solvers[model] = s
	return s, err
}
