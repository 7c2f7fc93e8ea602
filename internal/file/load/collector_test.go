package load

import (
	"runtime"
	"runtime/metrics"
	"testing"
)

func gcPercent() uint64 {
	sample := []metrics.Sample{{Name: "/gc/gogc:percent"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}

// settledPercent collects until all that waits for a collection has run.
func settledPercent() uint64 {
	for range 20 {
		ran := make(chan struct{})
		runtime.AddCleanup(new(*int), func(c chan struct{}) { close(c) }, ran)
		runtime.GC()
		<-ran
	}
	return gcPercent()
}

func TestOnlyOneCollectionIsPutOff(t *testing.T) {
	usual := settledPercent()
	if usual != 100 {
		t.Skipf("GOGC is set to %d", usual)
	}
	putOffCollection()
	if raised := gcPercent(); raised <= usual {
		t.Errorf("the collector waits for %d %%", raised)
	}
	if after := settledPercent(); after != usual {
		t.Errorf("afterwards it waits for %d %%, want %d", after, usual)
	}
}
