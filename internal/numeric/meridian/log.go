package meridian

import "math"

const logSteps = 128

// logs has, for each m = 1 + i/128, its reciprocal and its logarithm. The logarithm is cut
// short, so that it adds to a multiple of ln 2 without rounding, and the rest stands beside it.
var logs = func() (table [logSteps]struct{ reciprocal, log, rest float64 }) {
	for i := 1; i < logSteps; i++ {
		// From one entry to the next the logarithm grows by 2·atanh(1/odd).
		odd := float64(2*(logSteps+i) - 1)
		first := math.Floor(0x1p33/odd) * 0x1p-32
		x2 := 1 / (odd * odd)
		rest := (math.FMA(-first, odd, 2) + 2*x2*(1.0/3+x2*(1.0/5+x2/7))) / odd
		table[i].log, table[i].rest = table[i-1].log+first, table[i-1].rest+rest
	}
	for i := range table {
		table[i].reciprocal = 1 / (1 + float64(i)/logSteps)
	}
	return table
}()

// log1p is the fast path for math.Log1p of x ≥ 0, as a large and a small part whose
// sum is within 2 ulp of it. It has no division, and no branch that depends on the size of x.
func log1p(x float64) (large, small float64) {
	const (
		ln2Hi, ln2Lo = 6.93147180369123816490e-01, 1.90821492927058770002e-10
		fraction     = 1<<52 - 1
		one          = 1023 << 52
	)
	if !(x >= 0 && x < 1e15) {
		return math.Log1p(x), 0
	}
	// 1 + x is 2^k·m, and m lies just above an entry of the table.
	bits := math.Float64bits(1 + x)
	k, i := int64(bits>>52)-1023, bits>>45%logSteps
	below := math.Float64frombits(bits &^ (fraction >> 7))
	r := (x - (below - 1)) * math.Float64frombits(uint64(one-k<<52)) * logs[i].reciprocal
	r2 := r * r
	rest := r2 * ((-1.0/2 + r*(1.0/3)) + r2*((-1.0/4+r*(1.0/5))+r2*(-1.0/6+r*(1.0/7)-r2*(1.0/8))))
	whole := float64(k)*ln2Hi + logs[i].log
	large = whole + r
	return large, (r - (large - whole)) + (rest + float64(k)*ln2Lo + logs[i].rest)
}
