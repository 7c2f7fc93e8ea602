package topic

import "math/rand/v2"

// Dice use only the generator's own output, which no release of Go changes.
// A seed keeps its exercises only while the throws keep their number and their order.
type Dice struct{ source *rand.PCG }

// NewDice returns the dice of one stream of a seed.
func NewDice(seed, stream uint64) Dice { return Dice{rand.NewPCG(seed, stream)} }

// Between returns a whole number from lo to hi.
func (d Dice) Between(lo, hi int) int { return lo + int(d.source.Uint64()%uint64(hi-lo+1)) }

// Sign returns −1 or 1.
func (d Dice) Sign() int { return 2*d.Between(0, 1) - 1 }
