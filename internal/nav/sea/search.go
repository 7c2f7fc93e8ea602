package sea

import (
	"slices"
	"sync"

	"github.com/kurs-nav/kurs/internal/nav/sea/graph"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
)

// This file finds the cheapest path in the graph (A*). With passages that are demanded,
// it searches one copy of the graph for each stage: the number of those that have been taken.

// rule is what an edge does in a stage.
type rule uint8

const (
	stays rule = iota
	advances
	isBarred
)

// rules has the rule for each tag of the graph.
type rules [256]rule

// rulesOf bars the closed passages, and all demanded ones but the next, which so is crossed once and not turned back through.
func rulesOf(g *graph.Graph, closed, via passage.Set, stage int) (r rules) {
	for tag, use := range g.Uses {
		if use.Along >= 0 && slices.Contains(closed, passage.All()[use.Along]) {
			r[tag] = isBarred
		}
		for _, number := range use.Crosses {
			switch p := passage.All()[number]; {
			case stage < len(via) && via[stage] == p:
				r[tag] = max(r[tag], advances)
			case slices.Contains(closed, p), slices.Contains(via, p) && (p.Kind != passage.Zone || !slices.Contains(via[:stage], p)):
				r[tag] = isBarred
			}
		}
	}
	return r
}

// label is what a search knows of a node in a stage.
type label struct {
	search     uint32 // the number of the search that has reached it
	cost, rest graph.Cost
	before     int32
}

// searcher has the memory of a search, for the next to use.
type searcher struct {
	labels []label
	number uint32
	queue  graph.Queue
}

var searchers = sync.Pool{New: func() any { return &searcher{} }}

// search returns the marks from one end to the other.
func (r *Router) search(g *graph.Graph, from, to *access, closed, via passage.Set) ([]mark, bool) {
	stages := make([]rules, len(via)+1)
	for stage := range stages {
		stages[stage] = rulesOf(g, closed, via, stage)
	}
	bound := boundTo(g, to)
	if len(closed) == len(r.closed) { // else the guide does not know the zone that is open
		bound.guideBy(r.guide.landmarks(g, r.closed), to)
	}
	s := searchers.Get().(*searcher)
	defer searchers.Put(s)
	path := s.path(g, from.links, to.links, stages, &bound)
	if path == nil {
		return nil, false
	}
	marks := slices.Clone(from.marks)
	for i, node := range path {
		m := mark{Spot: g.Spots[node]}
		if i > 0 {
			if along := g.Between(path[i-1], node).Along; along >= 0 {
				m.along = passage.All()[along]
			}
		}
		marks = appendMark(marks, m)
	}
	return appendReversed(marks, to.marks), true
}

// path returns the nodes of the cheapest path, or nil. Of two as cheap, it is always the same, whatever the bound.
func (s *searcher) path(g *graph.Graph, starts, goals []graph.Arc, stages []rules, bound *bound) []int32 {
	nodes := int32(len(g.Spots))
	if need := len(stages) * len(g.Spots); len(s.labels) < need {
		s.labels = make([]label, need)
	}
	s.number, s.queue = s.number+1, s.queue[:0]
	reach := func(state, node, before int32, cost graph.Cost) {
		l := &s.labels[state]
		switch {
		case l.search != s.number:
			*l = label{s.number, cost, bound.from(node), before}
		case cost < l.cost:
			l.cost, l.before = cost, before
		case cost == l.cost:
			l.before = min(l.before, before)
			return
		default:
			return
		}
		s.queue.Push(cost+l.rest, state)
	}
	for _, link := range starts {
		reach(link.To, link.To, -1, link.Cost)
	}
	best, last := graph.Never, int32(-1)
	for len(s.queue) > 0 {
		rank, state := s.queue.Pop()
		if rank > best {
			break
		}
		l, stage, node := s.labels[state], state/nodes, state%nodes
		if rank != l.cost+l.rest {
			continue
		}
		for _, link := range goals {
			if total := l.cost + link.Cost; link.To == node && int(stage) == len(stages)-1 && (total < best || total == best && state < last) {
				best, last = total, state
			}
		}
		rules, tags := &stages[stage], g.Tags[g.First[node]:g.First[node+1]]
		for i, arc := range g.Arcs[g.First[node]:g.First[node+1]] {
			if rule := rules[tags[i]]; rule != isBarred {
				reach((stage+int32(rule))*nodes+arc.To, arc.To, state, l.cost+arc.Cost)
			}
		}
	}
	var path []int32
	for ; last >= 0; last = s.labels[last].before {
		path = append(path, last%nodes)
	}
	slices.Reverse(path)
	return path
}

// mark is a point of a way that is being made, with the leg that arrives there.
type mark struct {
	water.Spot
	along      *passage.Passage // the canal or river that the leg follows
	isApproach bool
}

// isFixed reports whether the leg must stay as it is, since the coast has land there.
func (m mark) isFixed() bool { return m.along != nil || m.isApproach }

// appendMark appends a mark, unless the way is there already.
func appendMark(marks []mark, m mark) []mark {
	if marks[len(marks)-1].At == m.At {
		return marks
	}
	return append(marks, m)
}

// appendReversed appends an access, sailed inward.
func appendReversed(marks, access []mark) []mark {
	var leg mark
	for _, m := range slices.Backward(access) {
		leg.Spot = m.Spot
		marks, leg = appendMark(marks, leg), m
	}
	return marks
}
