package main

import (
	"bytes"
	"context"
	"io"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

func TestAWrongCommandLineIsBadInput(t *testing.T) {
	for line, want := range map[string]string{
		"paln":                                 "plan",
		"plan --nonsense":                      "unknown flag",
		"plan":                                 "give one request file",
		"pools extra":                          "extra",
		"completion bsah":                      "bsah",
		"quote --sell A --buy B":               "amount-in",
		"sweep r --vary x --from one --to two": `"one" is not a number`,
		"plan --market - -":                    "only one file can be read from standard input",
	} {
		runCommand(t, "", strings.Fields(line)...).refused(t, exitBadInput, want)
	}
}

func TestEveryCommandHasAnExample(t *testing.T) {
	eachCommand(newRootCommand(&app{}), func(cmd *cobra.Command) {
		if cmd.HasParent() && cmd.Parent().Name() == "completion" {
			return
		}
		help := runCommand(t, "", append(strings.Fields(cmd.CommandPath())[1:], "--help")...).ok(t)
		if _, examples, _ := strings.Cut(help, "Examples:"); !strings.Contains(cmd.Example, cmd.CommandPath()) || examples == "" {
			t.Errorf("%s has no example of itself", cmd.CommandPath())
		}
	})
}

func TestVersionAndCompletion(t *testing.T) {
	for line, want := range map[string]string{"--version": "planner version ", "completion zsh": "#compdef planner", "__complete qu": "quote"} {
		if got := runCommand(t, "", strings.Fields(line)...).ok(t); !strings.HasPrefix(got, want) {
			t.Errorf("%s printed %.80q", line, got)
		}
	}
}

func TestAPanicBecomesAMessage(t *testing.T) {
	var stderr bytes.Buffer
	a := &app{stdout: io.Discard, stderr: &stderr}
	root := newRootCommand(a)
	root.AddCommand(&cobra.Command{Use: "fault", RunE: func(*cobra.Command, []string) error { panic("out of range") }})
	status := a.execute(t.Context(), root, []string{"fault"})
	result{"", stderr.String(), status}.refused(t, exitFailure, "internal error: out of range")
	if strings.Contains(stderr.String(), "goroutine") {
		t.Errorf("the stack is for --verbose: %s", &stderr)
	}
}

func TestASignalEndsAWaitForInput(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	silent, writer := io.Pipe()
	defer writer.Close()
	var stderr bytes.Buffer
	status := run(ctx, []string{"pools", "--market", "-"}, silent, io.Discard, &stderr)
	result{"", stderr.String(), status}.refused(t, exitFailure, "interrupted")
}
