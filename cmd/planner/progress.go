package main

import (
	"io"
	"time"

	"github.com/schollz/progressbar/v3"
)

// progress draws one bar at a time on a terminal, and leaves nothing behind.
type progress struct {
	to    io.Writer
	stage string
	bar   *progressbar.ProgressBar
}

// show moves the bar, or starts one for a new stage. A bar that cannot be drawn is not worth an error.
func (p *progress) show(stage string, done, total int) {
	if stage != p.stage {
		p.clear()
		p.stage, p.bar = stage, progressbar.NewOptions(max(total, 1),
			progressbar.OptionSetWriter(p.to), progressbar.OptionSetDescription(stage),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetRenderBlankState(true),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
	}
	_ = p.bar.Set(done)
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
