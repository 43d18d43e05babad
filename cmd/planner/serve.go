package main

import (
	"context"
	"fmt"
	"net"

	"github.com/spf13/cobra"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/chain/serve"
)

type serveFlags struct {
	source marketSource
	follow followFlags
	listen string
	config serve.Config
}

func newServeCommand(a *app) *cobra.Command {
	var f serveFlags
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve plans, quotes and unsigned transactions over HTTP",
		Long: `Serve a market from a file, or one that is followed on a node, until a signal.
The server holds no key and keeps nothing between requests. It has no authentication,
so it listens on loopback unless told otherwise. GET /openapi.json describes the routes.`,
		Example: `  planner serve --market examples/market.json
  curl --data-binary @examples/sell.yaml http://127.0.0.1:8080/v1/plan`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return f.run(cmd.Context(), a) },
	}
	f.source.register(cmd)
	f.follow.register(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.listen, "listen", "127.0.0.1:8080", "the `HOST:PORT` to listen on; port 0 picks a free one, and no host means loopback")
	flags.Int64Var(&f.config.MaxBody, "max-body", serve.DefaultMaxBody, "refuse a body of more than this many `BYTES`")
	flags.IntVar(&f.config.MaxRequests, "max-requests", serve.DefaultMaxRequests, "refuse a request while `N` are in progress")
	flags.DurationVar(&f.config.SolveTime, "solve-time", serve.DefaultSolveTime, "answer with the best plan so far after this long")
	return cmd
}

func (f *serveFlags) run(ctx context.Context, a *app) error {
	if f.config.MaxBody <= 0 || f.config.MaxRequests <= 0 || f.config.SolveTime <= 0 {
		return cfmm.InputErrorf("--max-body, --max-requests and --solve-time must be above zero")
	}
	address, err := net.ResolveTCPAddr("tcp", f.listen)
	if err != nil {
		return cfmm.InputErrorf("--listen: %w", err)
	}
	if address.IP == nil {
		address.IP = net.IPv4(127, 0, 0, 1)
	}
	f.config.Log, f.config.FreeGas = a.log, f.source.live.freeGas

	if f.source.file != "" || f.source.live.node.url() == "" {
		state, err := f.source.load(ctx, a)
		if err != nil {
			return err
		}
		market, err := f.source.narrowed(state.market)
		if err != nil {
			return err
		}
		return listenAndServe(ctx, a, address, serve.New(market, f.config))
	}
	client, follower, err := f.follow.open(ctx, a, &f.source)
	if err != nil {
		return err
	}
	defer client.Close()
	server, err := serve.Follow(ctx, client, follower, f.config)
	if err != nil {
		return err
	}
	return listenAndServe(ctx, a, address, server)
}

func listenAndServe(ctx context.Context, a *app, address *net.TCPAddr, server *serve.Server) error {
	listener, err := net.ListenTCP("tcp", address)
	if err != nil {
		return err
	}
	defer listener.Close()
	if !address.IP.IsLoopback() {
		a.log.Warn().Msg("the server has no authentication, and other machines can reach it")
	}
	if url := "http://" + listener.Addr().String(); a.json {
		err = a.printLine(map[string]string{"url": url})
	} else {
		_, err = fmt.Fprintln(a.stdout, "Serving on", url)
	}
	if err != nil {
		return err
	}
	return server.Serve(ctx, listener)
}
