package drill

import "math/rand/v2"

// The lots that a kind of exercise has when the next one is drawn.
const (
	freshLots   = 2 // for those set least often; each further turn costs one
	lotsPerMiss = 8
	maxMisses   = 3 // that count against one kind
)

// urn draws among kinds of exercise, and favours those that went wrong.
type urn[Kind comparable] struct {
	misses map[Kind]int // those not yet made good by a right answer without hints
	turns  map[Kind]int // how often each has been drawn
}

func newUrn[Kind comparable]() urn[Kind] { return urn[Kind]{map[Kind]int{}, map[Kind]int{}} }

// draw returns one of some kinds, and how often it has been drawn before.
func (u urn[Kind]) draw(kinds []Kind, random *rand.PCG) (_ Kind, turn int) {
	fewestTurns := u.turns[kinds[0]]
	for _, kind := range kinds {
		fewestTurns = min(fewestTurns, u.turns[kind])
	}
	var lots []Kind
	for _, kind := range kinds {
		turnsAhead := u.turns[kind] - fewestTurns
		for range max(freshLots-turnsAhead, 0) + lotsPerMiss*u.misses[kind] {
			lots = append(lots, kind)
		}
	}
	// Only the generator's own output is the same in every release of Go.
	kind := lots[random.Uint64()%uint64(len(lots))]
	u.turns[kind]++
	return kind, u.turns[kind] - 1
}

// enter counts an answer for or against its kind.
func (u urn[Kind]) enter(kind Kind, isRight, isHinted bool) {
	switch {
	case !isRight:
		u.misses[kind] = min(u.misses[kind]+1, maxMisses)
	case !isHinted:
		u.misses[kind] = max(u.misses[kind]-1, 0)
	}
}
