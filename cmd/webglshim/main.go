// Command webglshim generates JavaScript shims between WebGL1 and WebGL2.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/internal/version"
)

// Exit codes.
const (
	exitFailure     = 1
	exitInterrupted = 130
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	code := run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)
	stop()
	os.Exit(code)
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := &cobra.Command{
		Use:           "webglshim",
		Short:         "Generate JavaScript shims between WebGL1 and WebGL2",
		Version:       version.Number,
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		return fmt.Errorf("%w; `%s --help` lists the flags", err, command.CommandPath())
	})
	root.AddCommand(buildCommand())
	root.AddCommand(conformanceCommand())
	root.AddCommand(matrixCommand())
	root.AddCommand(featuresCommand())
	root.AddCommand(packCommand())
	root.AddCommand(pluginCommand())
	root.AddCommand(scanCommand())
	root.AddCommand(translateCommand())
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)

	err := root.ExecuteContext(ctx)
	switch {
	case err == nil:
		return 0
	case ctx.Err() != nil && errors.Is(err, context.Canceled):
		fmt.Fprintln(stderr, "webglshim: interrupted")
		return exitInterrupted
	default:
		fmt.Fprintln(stderr, "webglshim:", err)
		return exitFailure
	}
}
