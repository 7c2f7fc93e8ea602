package voyage

import (
	"cmp"
	"sync"

	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Model names an earth and a method, as a flag, a column or the environment does.
// Either may be empty.
type Model struct{ Earth, Method string }

// ModelOf returns the names of a solver's earth and method.
func ModelOf(s *loxodrome.Solver) Model { return Model{s.Earth().String(), s.Method().String()} }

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

// mostSolvers bounds the memory for a file that names ever new earths.
const mostSolvers = 32

// Models settles which model applies: a flag that is typed wins over a file's
// column, and a column over the environment. It is safe for concurrent use.
type Models struct {
	Typed, Environment Model

	mutex   sync.Mutex
	solvers map[Model]*loxodrome.Solver
}

// Solver returns the solver for what a file says, which may be nothing.
func (m *Models) Solver(stored Model) (*loxodrome.Solver, error) {
	model := m.Typed.or(stored).or(m.Environment)
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if s := m.solvers[model]; s != nil {
		return s, nil
	}
	s, err := model.Solver()
	if m.solvers == nil || len(m.solvers) >= mostSolvers {
		m.solvers = map[Model]*loxodrome.Solver{}
	}
	m.solvers[model] = s
	return s, err
}
