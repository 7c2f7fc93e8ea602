package load

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// readingMemory is where the collector begins to work harder, so that a file past a limit is refused in little memory.
const readingMemory = 200 << 20

// firstHeap holds a track of 100,000 points with its plan.
const firstHeap = 96 << 20

// putOffFirstCollection is for the first route file. A voyage is held whole,
// so collecting while it is read frees little and takes a fifth of the time.
var putOffFirstCollection = sync.OnceFunc(putOffCollection)

// putOffCollection lets the heap grow to firstHeap, after which the collector runs as usual again.
func putOffCollection() {
	const leastHeap = 4 << 20 // from which the collector counts its percentage
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	percent := int(100 * firstHeap / max(live[0].Value.Uint64(), leastHeap))
	usual := debug.SetGCPercent(percent)
	if usual < 0 || usual > percent {
		debug.SetGCPercent(usual)
		return
	}
	garbage := new(*int) // the next collection finds it
	runtime.AddCleanup(garbage, func(percent int) { debug.SetGCPercent(percent) }, usual)
}
