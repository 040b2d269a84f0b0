package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/lastdigit-go/lastdigit"
)

// compute runs one calculation with the options that the flags ask for, under
// the timeout, within the memory that there is and with a progress bar.
func (a *app) compute(ctx context.Context, work func(opts ...lastdigit.Option) error) error {
	if a.flags.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, a.flags.timeout)
		defer cancel()
	}
	room := currentRoom()
	opts := []lastdigit.Option{
		lastdigit.WithContext(ctx), lastdigit.WithBackend(a.flags.backend), lastdigit.WithWorkers(a.flags.workers),
		lastdigit.WithMaxMemory(room.bytes),
	}
	if bar := a.newProgressBar(); bar != nil {
		defer bar.close()
		opts = append(opts, lastdigit.WithProgress(bar.report))
	}
	defer spareMemory(a.session.Format.Digits)()
	err := work(opts...)
	if errors.Is(err, context.DeadlineExceeded) {
		return fmt.Errorf("timed out after %v", a.flags.timeout)
	}
	return room.explain(err)
}
