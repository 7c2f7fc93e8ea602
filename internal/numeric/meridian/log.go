package meridian

import "math"

const logSteps = 128

// logs has, for each m = 1 + i/128, its reciprocal and its logarithm.
var logs = func() (table [logSteps]struct{ reciprocal, log float64 }) {
	for i := range table {
		table[i].reciprocal, table[i].log = 1/(1+float64(i)/logSteps), math.Log1p(float64(i)/logSteps)
	}
	return table
}()

// log1p is the fast path for math.Log1p of x ≥ 0, within 2 ulp of it. It has no
// division, and no branch that depends on the size of x.
func log1p(x float64) float64 {
	const (
		ln2Hi, ln2Lo = 6.93147180369123816490e-01, 1.90821492927058770002e-10
		fraction     = 1<<52 - 1
		one          = 1023 << 52
	)
	if !(x >= 0 && x < 1e15) {
		return math.Log1p(x)
	}
	// 1 + x is 2^k·m, and m lies just above an entry of the table.
	bits := math.Float64bits(1 + x)
	k, i := int64(bits>>52)-1023, bits>>45%logSteps
	below := math.Float64frombits(bits &^ (fraction >> 7))
	r := (x - (below - 1)) * math.Float64frombits(uint64(one-k<<52)) * logs[i].reciprocal
	r2 := r * r
	rest := r2 * ((-1.0/2 + r*(1.0/3)) + r2*((-1.0/4+r*(1.0/5))+r2*(-1.0/6+r*(1.0/7)-r2*(1.0/8))))
	return (float64(k)*ln2Hi + logs[i].log) + (r + (rest + float64(k)*ln2Lo))
}
