package solver

import "math"

type shape uint8

const (
	line shape = iota
	product
	power
	logarithm
	exponential
	piecewise
)

// Curve is an arc's gain function: concave, increasing, and zero at zero.
type Curve struct {
	shape  shape
	rate   float64 // the slope at zero
	scale  float64 // one over the input at which the slope has changed by a large part
	power  float64
	pieces *pieces // of a piecewise curve, whose rate and scale are those of its first piece
}

// Line is rate·x.
func Line(rate float64) Curve { return Curve{shape: line, rate: rate} }

// Weighted is out·(1 − (1 + x/in)^−k), a swap between two weighted reserves.
func Weighted(in, out, k float64) Curve {
	c := Curve{shape: power, rate: k * out / in, scale: 1 / in, power: k}
	if k == 1 {
		c.shape = product
	}
	return c
}

// Log is weight·log(1 + x/in): what a deposit adds to the logarithm of a geometric mean.
func Log(in, weight float64) Curve { return Curve{shape: logarithm, rate: weight / in, scale: 1 / in} }

// Exp is out·(1 − e^(−x/weight)): what a fall in that logarithm releases.
func Exp(weight, out float64) Curve {
	return Curve{shape: exponential, rate: out / weight, scale: 1 / weight}
}

// Rate returns the slope at zero.
func (c *Curve) Rate() float64 { return c.rate }

// Impact returns the price impact of a unit of input: the b for which rate·x/(1 + b·x) has the
// curve's curvature at zero.
func (c *Curve) Impact() float64 {
	if c.shape == logarithm || c.shape == exponential {
		return c.scale / 2
	}
	return c.scale * (c.power + 1) / 2
}

// Hyperbolic reports whether that form is the curve itself, up to the end of its first piece.
func (c *Curve) Hyperbolic() bool {
	return c.shape == line || c.shape == product || c.shape == piecewise
}

// At returns the output for an input x, which may be infinite.
func (c *Curve) At(x float64) float64 {
	if c.shape == product && math.IsInf(x, 1) {
		return c.rate / c.scale
	}
	value, _, _ := c.Expand(x)
	return value
}

// Expand returns the value, the slope and minus the second derivative at x.
func (c *Curve) Expand(x float64) (value, slope, curvature float64) {
	u := c.scale * x
	switch c.shape {
	case product:
		return expandProduct(c.rate, c.scale, x)
	case piecewise:
		return c.pieces.expand(x)
	case power:
		fall, left := decay(c.power * math.Log1p(u))
		slope = c.rate * left / (1 + u)
		return c.rate / (c.scale * c.power) * fall, slope, (c.power + 1) * c.scale * slope / (1 + u)
	case logarithm:
		slope = c.rate / (1 + u)
		return c.rate / c.scale * math.Log1p(u), slope, c.scale * slope / (1 + u)
	case exponential:
		fall, left := decay(u)
		return c.rate / c.scale * fall, c.rate * left, c.scale * c.rate * left
	default:
		return c.rate * x, c.rate, 0
	}
}

func expandProduct(rate, scale, x float64) (value, slope, curvature float64) {
	shrink := 1 / (1 + scale*x)
	slope = rate * shrink * shrink
	return rate * x * shrink, slope, 2 * scale * slope * shrink
}

// decay returns 1 − e^−u and e^−u, each to full precision.
func decay(u float64) (fall, left float64) {
	if u < 0.5 {
		fall = -math.Expm1(-u)
		return fall, 1 - fall
	}
	left = math.Exp(-u)
	return 1 - left, left
}

// Inverse returns the input that gives y, or +Inf if none does.
func (c *Curve) Inverse(y float64) float64 {
	part := y * c.scale / c.rate
	switch {
	case c.shape == product && part < 1:
		return y / c.rate / (1 - part)
	case c.shape == piecewise:
		return c.pieces.inverse(y)
	case c.shape == line:
		return y / c.rate
	case c.shape == logarithm:
		return math.Expm1(part) / c.scale
	case c.shape == exponential && part < 1:
		return -math.Log1p(-part) / c.scale
	case c.shape == power && part*c.power < 1:
		return math.Expm1(-math.Log1p(-part*c.power)/c.power) / c.scale
	}
	return math.Inf(1)
}

// Response returns the input, up to limit, that profits most when it costs pay and the output is worth get.
func (c *Curve) Response(pay, get, limit float64) float64 {
	if get*c.rate <= pay {
		return 0
	}
	ratio := get * c.rate / pay
	switch c.shape {
	case product:
		return min(limit, (math.Sqrt(ratio)-1)/c.scale)
	case piecewise:
		return min(limit, c.pieces.response(pay/get))
	case power:
		return min(limit, math.Expm1(math.Log(ratio)/(c.power+1))/c.scale)
	case logarithm:
		return min(limit, (ratio-1)/c.scale)
	case exponential:
		return min(limit, math.Log(ratio)/c.scale)
	default:
		return limit
	}
}

// Profit returns what [Curve.Response] earns.
func (c *Curve) Profit(pay, get, limit float64) float64 {
	x := c.Response(pay, get, limit)
	switch {
	case x == 0:
		return 0
	case pay == 0:
		return get * c.At(x)
	}
	return max(0, get*c.At(x)-pay*x)
}
