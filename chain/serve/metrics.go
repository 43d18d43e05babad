package serve

import (
	"net/http"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

const maxScrapes = 4

// metrics has a registry of its own, so that a program may run several servers.
type metrics struct {
	registry *prometheus.Registry
	requests *prometheus.CounterVec
	duration *prometheus.HistogramVec
}

func newMetrics(s *Server) *metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	add := promauto.With(registry)
	gauge := func(name, help string, read func() float64) {
		add.NewGaugeFunc(prometheus.GaugeOpts{Name: name, Help: help}, read)
	}
	gauge("planner_requests_in_progress", "Requests that have been admitted and not yet answered.",
		func() float64 { return float64(len(s.admitted)) })
	gauge("planner_market_block", "The number of the block that answers come from.",
		func() float64 { return float64(s.state.Load().market.Block().Number) })
	gauge("planner_market_pools", "The pools in the market.",
		func() float64 { return float64(len(s.state.Load().market.Pools())) })
	gauge("planner_market_stale", "1 while the market is stale, and otherwise 0.", func() float64 {
		if _, stale := s.current(); stale != nil {
			return 1
		}
		return 0
	})
	return &metrics{
		registry: registry,
		requests: add.NewCounterVec(prometheus.CounterOpts{
			Name: "planner_requests_total", Help: "Requests, by route, and by ok or the error's code.",
		}, []string{"route", "code"}),
		duration: add.NewHistogramVec(prometheus.HistogramOpts{
			Name: "planner_request_duration_seconds", Help: "The time taken to answer, by route.",
			Buckets: prometheus.ExponentialBuckets(1e-4, 3, 12),
		}, []string{"route"}),
	}
}

func (m *metrics) observe(route string, outcome code, took time.Duration) {
	m.requests.WithLabelValues(route, string(outcome)).Inc()
	m.duration.WithLabelValues(route).Observe(took.Seconds())
}

func (m *metrics) handler() http.Handler {
	return promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{MaxRequestsInFlight: maxScrapes})
}
