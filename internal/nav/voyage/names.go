package voyage

import (
	"fmt"
	"strings"
)

// namer gives out names that no other waypoint of a route has, whatever their case.
type namer map[string]int // how often each has been asked for

func namerOf(points []Waypoint) namer {
	n := namer{}
	for i := range points {
		if name := points[i].Name; name != "" {
			n[strings.ToLower(name)] = 1
		}
	}
	return n
}

// fresh returns a name, with a number after it if it is taken.
func (n namer) fresh(name string) string {
	key := strings.ToLower(name)
	for fresh := name; ; fresh = fmt.Sprintf("%s (%d)", name, n[key]) {
		if n[strings.ToLower(fresh)] == 0 {
			n[strings.ToLower(fresh)] = 1
			return fresh
		}
		n[key]++
	}
}

// PlotterNames returns a name for each waypoint that is unique in the route, since a plotter
// takes two of one name for the same. With keepTwins, only those that have none get one.
func (v Voyage) PlotterNames(keepTwins bool) []string {
	names, taken, seen := make([]string, len(v.Waypoints)), namerOf(v.Waypoints), map[string]bool{}
	for i := range v.Waypoints {
		w := &v.Waypoints[i]
		key := strings.ToLower(w.Name)
		if names[i] = w.Name; w.Name == "" || seen[key] && !keepTwins {
			names[i] = taken.fresh(w.Label(i))
		}
		seen[key] = true
	}
	return names
}
