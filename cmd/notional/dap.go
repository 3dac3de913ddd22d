package main

import (
	"cmp"
	"context"
	"fmt"
	"net"
	"os"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/dap"
	"github.com/notional-machines/notional/internal/collector"
	"github.com/notional-machines/notional/internal/exit"
	"github.com/notional-machines/notional/interp"
)

func dapCommand() *cobra.Command {
	var listen string
	cmd := &cobra.Command{
		Use:   "dap",
		Short: "Serve an editor as a debug adapter",
		Long:  "Speak the Debug Adapter Protocol on standard input and output.\nAn editor starts this command; there is no need to run it by hand.",
		Example: `  notional dap                  as the adapter's command in an editor's settings
  notional dap --listen 4711    for an editor that connects to a port`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			collector.Tune(interp.DefaultMaxMemory)
			ctx, _ := untilSignal(cmd.Context(), endingSignals...)
			options := dap.Options{Languages: languages(), Log: os.Stderr}
			if cmd.Flags().Changed("listen") {
				return listenForClients(ctx, listen, options)
			}
			if err := dap.Serve(ctx, os.Stdin, os.Stdout, options); err != nil {
				complain(err)
				return exit.Failed
			}
			return context.Cause(ctx)
		},
	}
	cmd.Flags().Bool("stdio", true, "use standard input and output, which is the default")
	cmd.Flags().StringVar(&listen, "listen", "", "serve one client after another on a `port` of the loopback interface; 0 picks one")
	cmd.MarkFlagsMutuallyExclusive("stdio", "listen")
	return cmd
}

// loopbackAddress reads a port, or a loopback address with a port. A client can
// run programs that write files, so no other machine may be one.
func loopbackAddress(text string) (string, error) {
	host, port, err := net.SplitHostPort(text)
	if err != nil {
		host, port = "", text
	}
	if host == "" || host == "localhost" {
		host = "127.0.0.1"
	}
	if _, err := strconv.ParseUint(port, 10, 16); err != nil || !net.ParseIP(host).IsLoopback() {
		return "", fmt.Errorf("--listen takes a port, or a loopback address such as 127.0.0.1:4711, and not %q", text)
	}
	return net.JoinHostPort(host, port), nil
}

func listenForClients(ctx context.Context, text string, options dap.Options) error {
	address, err := loopbackAddress(text)
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return err
	}
	context.AfterFunc(ctx, func() { _ = listener.Close() })
	fmt.Fprintln(stdout, "listening on", listener.Addr())
	if err := stdout.Flush(); err != nil {
		return err
	}
	for {
		connection, err := listener.Accept()
		if err != nil {
			return cmp.Or(context.Cause(ctx), err)
		}
		if err := dap.Serve(ctx, connection, connection, options); err != nil {
			complain(err)
		}
		_ = connection.Close()
	}
}
