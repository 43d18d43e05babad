package faultyproxy

import (
	"io"
	"net"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"sync/atomic"
)

// tunnels carries WebSocket connections byte for byte.
type tunnels struct {
	muted   atomic.Bool
	clients sync.Map // of net.Conn
}

func (t *tunnels) open(w http.ResponseWriter, r *http.Request, upstream string) {
	r.Host, r.URL = strings.TrimPrefix(upstream, "http://"), &url.URL{Path: "/"}
	node, err := new(net.Dialer).DialContext(r.Context(), "tcp", r.Host)
	if err != nil {
		w.WriteHeader(http.StatusBadGateway)
		return
	}
	defer func() { _ = node.Close() }()
	client, _, err := http.NewResponseController(w).Hijack()
	if err != nil {
		return
	}
	defer func() { _ = client.Close() }()
	t.clients.Store(client, nil)
	defer t.clients.Delete(client)
	if r.Write(node) != nil {
		return
	}

	// Whichever way fails first ends the tunnel, and why does not matter.
	go func() {
		_, _ = io.Copy(&muteWriter{to: client, muted: &t.muted}, node)
		_ = client.Close()
	}()
	_, _ = io.Copy(node, client)
}

func (t *tunnels) closeAll() {
	for client := range t.clients.Range {
		_ = client.(net.Conn).Close()
	}
}

type muteWriter struct {
	to    io.Writer
	muted *atomic.Bool
	lost  bool
}

func (w *muteWriter) Write(data []byte) (int, error) {
	if w.lost = w.lost || w.muted.Load(); w.lost {
		return len(data), nil
	}
	return w.to.Write(data)
}
