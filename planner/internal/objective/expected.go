package objective

import (
	"math"
	"slices"
)

// Expected is the gain in certainty equivalent: the sure wealth that is as good as the scenarios.
//
// It rises with expected utility, so it has the same optimum, and it is concave too. Unlike expected
// utility it is in units of wealth, and neither underflows nor changes slope by orders of magnitude
// along the way, which is what Newton's method needs. [Expected.Gain] converts back.
//
// Both families are tilted means. With x the wealth (exponential) or its logarithm (power), the
// certainty equivalent is, on the same scale, log(mean(e^(k·x)))/k, where k is −a or 1−a.
type Expected struct {
	scenarios   [][]float64
	logarithmic bool
	k           float64

	wealth  []float64 // in each scenario, before the trade
	share   []float64 // each scenario's part of the tilted mean before the trade
	logPart []float64 // and its logarithm, which does not underflow
	level   float64   // the certainty equivalent before the trade, on the scale of x

	softK float64 // stands in for k while it is not zero

	change, weight []float64 // scratch, by scenario
}

// NewExponential is for ψ(x) = −e^(−a·x)/a.
func NewExponential(scenarios [][]float64, aversion float64, held []float64) *Expected {
	e := newExpected(scenarios, -aversion, held)
	e.tilt(e.wealth)
	return e
}

// NewPower is for ψ(x) = x^(1−a)/(1−a), or log x when a is 1. It needs positive wealth in every
// scenario; otherwise it returns nil and the first scenario without.
func NewPower(scenarios [][]float64, aversion float64, held []float64) (*Expected, int) {
	e := newExpected(scenarios, 1-aversion, held)
	e.logarithmic = true
	for s, wealth := range e.wealth {
		if !(wealth > 0) {
			return nil, s
		}
		e.change[s] = math.Log(wealth)
	}
	e.tilt(e.change)
	return e, 0
}

func newExpected(scenarios [][]float64, k float64, held []float64) *Expected {
	n := len(scenarios)
	all := make([]float64, 5*n)
	e := &Expected{scenarios: scenarios, k: k, wealth: all[:n], share: all[n : 2*n], logPart: all[2*n : 3*n], change: all[3*n : 4*n], weight: all[4*n:]}
	for s, payoffs := range scenarios {
		e.wealth[s] = dot(payoffs, held)
	}
	return e
}

func (e *Expected) tilt(x []float64) {
	n := float64(len(x))
	if e.k == 0 {
		for s := range x {
			e.share[s], e.level = 1/n, e.level+x[s]/n
		}
		return
	}
	for s := range x {
		e.logPart[s] = e.k * x[s]
	}
	total := softmax(e.share, e.logPart)
	for s := range x {
		e.logPart[s] -= total
	}
	e.level = (total - math.Log(n)) / e.k
}

// softmax sets out to e^x over its sum, and returns the logarithm of that sum. The two may be one slice.
func softmax(out, x []float64) float64 {
	top := slices.Max(x)
	var sum float64
	for s := range x {
		out[s] = math.Exp(x[s] - top)
		sum += out[s]
	}
	for s := range out {
		out[s] /= sum
	}
	return top + math.Log(sum)
}

// rise returns the change in level for e.change, and leaves the scenarios' new shares in e.weight.
func (e *Expected) rise() float64 {
	if e.k == 0 {
		copy(e.weight, e.share)
		return dot(e.share, e.change)
	}
	if math.Abs(e.k)*max(slices.Max(e.change), -slices.Min(e.change)) > 1 {
		for s, change := range e.change {
			e.weight[s] = e.logPart[s] + e.k*change
		}
		return softmax(e.weight, e.weight) / e.k
	}
	var growth float64
	for s, change := range e.change {
		part := e.share[s] * math.Expm1(e.k*change)
		e.weight[s], growth = e.share[s]+part, growth+part
	}
	for s := range e.weight {
		e.weight[s] /= 1 + growth
	}
	return math.Log1p(growth) / e.k
}

// Evaluate implements [Objective].
func (e *Expected) Evaluate(t, grad, hess []float64) float64 {
	for s, payoffs := range e.scenarios {
		e.change[s] = dot(payoffs, t)
	}
	if e.softK != 0 {
		for s, wealth := range e.wealth {
			e.weight[s] = e.softK * (wealth + e.change[s])
		}
		level := (softmax(e.weight, e.weight) - math.Log(float64(len(e.weight)))) / e.softK
		e.moments(grad, hess, e.weight, e.weight, 1, e.softK)
		return level - e.level
	}
	if !e.logarithmic {
		rise := e.rise()
		e.moments(grad, hess, e.weight, e.weight, 1, e.k)
		return rise
	}
	for s, wealth := range e.wealth {
		if e.change[s] <= -wealth {
			return math.Inf(-1)
		}
		e.change[s] = math.Log1p(e.change[s] / wealth)
	}
	rise := e.rise()
	for s, payoffs := range e.scenarios {
		inverse := 1 / (e.wealth[s] + dot(payoffs, t))
		e.weight[s] *= inverse
		e.change[s] = e.weight[s] * inverse
	}
	e.moments(grad, hess, e.weight, e.change, math.Exp(e.level+rise), e.k-1)
	return math.Exp(e.level) * math.Expm1(rise)
}

// Soften lowers an exponential utility's risk aversion to 1/width, if that is lower, and reports whether it
// did. When a trade dwarfs 1/a, the utility is all but the worst scenario's wealth, which has corners.
func (e *Expected) Soften(width float64) bool {
	e.softK = 0
	if !e.logarithmic && -e.k*width > 1 {
		e.softK = -1 / width
	}
	return e.softK != 0
}

// moments writes scale·m and scale·bend·(Σ second·rrᵀ − mmᵀ), where m = Σ first·r.
func (e *Expected) moments(grad, hess, first, second []float64, scale, bend float64) {
	n := len(grad)
	clear(grad)
	clear(hess)
	// Taking four scenarios at a time does as many products for each sum that is loaded and stored.
	s := 0
	for ; s+4 <= len(e.scenarios); s += 4 {
		a, b, c, d := e.scenarios[s][:n], e.scenarios[s+1][:n], e.scenarios[s+2][:n], e.scenarios[s+3][:n]
		u, v := (*[4]float64)(first[s:]), (*[4]float64)(second[s:])
		for i := range grad {
			grad[i] += u[0]*a[i] + u[1]*b[i] + u[2]*c[i] + u[3]*d[i]
			va, vb, vc, vd, row := v[0]*a[i], v[1]*b[i], v[2]*c[i], v[3]*d[i], hess[i*n:][:i+1]
			for j := range row {
				row[j] += va*a[j] + vb*b[j] + vc*c[j] + vd*d[j]
			}
		}
	}
	for ; s < len(e.scenarios); s++ {
		for i, r := range e.scenarios[s] {
			grad[i] += first[s] * r
			for j, q := range e.scenarios[s][:i+1] {
				hess[i*n+j] += second[s] * r * q
			}
		}
	}
	for i := range n {
		for j := range i + 1 {
			hess[i*n+j] = scale * bend * (hess[i*n+j] - grad[i]*grad[j])
			hess[j*n+i] = hess[i*n+j]
		}
	}
	for i := range grad {
		grad[i] *= scale
	}
}

// Gain converts a gain in certainty equivalent to one in expected utility.
func (e *Expected) Gain(certain float64) float64 {
	rise := certain
	if e.logarithmic {
		rise = math.Log1p(max(-1, certain/math.Exp(e.level)))
	}
	if e.k == 0 || rise == 0 || math.IsInf(rise, 1) {
		return rise
	}
	if e.k*rise > 40 {
		// The utility before the trade is nothing beside that after it, and may have underflowed.
		return math.Exp(e.k*(e.level+rise)) / e.k
	}
	return math.Exp(e.k*e.level) * math.Expm1(e.k*rise) / e.k
}
