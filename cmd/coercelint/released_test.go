package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

// released holds what users of the first release stored. That release wrote the
// baseline and the report; neither is ever to be written again.
const released = "testdata/released"

// A report has the fields of JSON output version 1 that are not wording.
type report struct {
	Version    int
	ColumnUnit string
	Findings   []reported
	Failures   []struct{ Path string }
}

type reported struct {
	place
	Rule, Level string
	Related     []place
	Fixes       []struct {
		Safe  bool
		Edits []struct {
			place
			NewText string
		}
	}
}

type place struct {
	Path                             string
	Line, Column, EndLine, EndColumn int
}

// inReleasedProject runs the command on a copy of the stored project.
func inReleasedProject(t *testing.T, wantCode int, args ...string) (stdout []byte, stderr string) {
	t.Helper()
	command := exec.Command("coercelint", args...)
	command.Dir = t.TempDir()
	if err := os.CopyFS(command.Dir, os.DirFS(filepath.Join(released, "project"))); err != nil {
		t.Fatal(err)
	}
	var log strings.Builder
	command.Stderr = &log
	stdout, _ = command.Output()
	if code := command.ProcessState.ExitCode(); code != wantCode {
		t.Fatalf("exit code %d, want %d\n%s%s", code, wantCode, stdout, &log)
	}
	return stdout, log.String()
}

func readReleased(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(released, name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func decode[T any](t *testing.T, data []byte) (value T) {
	t.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func TestTheReleasedBaselineExcusesAllItsFindings(t *testing.T) {
	stored := decode[report](t, readReleased(t, "project/baseline.json"))
	_, log := inReleasedProject(t, 0, "--baseline", "baseline.json")
	if want := fmt.Sprintf("no findings; %d more in the baseline", len(stored.Findings)); !strings.Contains(log, want) {
		t.Errorf("got %q, want %q", log, want)
	}
}

// Each key of the project's configuration, and each of its comments, adds,
// removes or ranks a finding; and a comment that did nothing would be an error.
func TestTheReleasedConfigurationAndCommentsGiveTheSameFindings(t *testing.T) {
	then := decode[report](t, readReleased(t, "report.json"))
	output, _ := inReleasedProject(t, 2, "--format", "json", ".", "missing.js")
	now := decode[report](t, output)
	if now.Version != then.Version || now.ColumnUnit != then.ColumnUnit || !slices.Equal(now.Failures, then.Failures) {
		t.Errorf("got %+v, want %+v", now, then)
	}
	if len(now.Findings) != len(then.Findings) {
		t.Fatalf("got %+v, want %+v", now.Findings, then.Findings)
	}
	for i, want := range then.Findings {
		got := now.Findings[i]
		if got.place != want.place || got.Rule != want.Rule || got.Level != want.Level {
			t.Errorf("got %+v, want %+v", got, want)
		}
		for _, related := range want.Related {
			if related.Path != want.Path && !slices.Contains(got.Related, related) {
				t.Errorf("%+v no longer points to %+v", got, related)
			}
		}
		if got, want := safelyFixed(t, got), safelyFixed(t, want); got != want {
			t.Errorf("the safe fix gives %q, want %q", got, want)
		}
	}
}

// safelyFixed returns the line that a finding's safe fix leaves, or "".
func safelyFixed(t *testing.T, f reported) string {
	t.Helper()
	if len(f.Fixes) == 0 || !f.Fixes[0].Safe {
		return ""
	}
	lines := strings.Split(string(readReleased(t, "project/"+f.Path)), "\n")
	line := utf16.Encode([]rune(lines[f.Line-1]))
	for _, edit := range slices.Backward(f.Fixes[0].Edits) {
		line = slices.Replace(line, edit.Column-1, edit.EndColumn-1, utf16.Encode([]rune(edit.NewText))...)
	}
	return string(utf16.Decode(line))
}

func TestJSONHasEveryReleasedField(t *testing.T) {
	output, _ := inReleasedProject(t, 2, "--format", "json", ".", "missing.js")
	now := fields("", decode[any](t, output))
	for _, field := range fields("", decode[any](t, readReleased(t, "report.json"))) {
		if !slices.Contains(now, field) {
			t.Errorf("%s is gone", field)
		}
	}
}

// fields lists the path and type of all that a JSON value holds.
func fields(path string, value any) []string {
	list := []string{fmt.Sprintf("%s %T", path, value)}
	switch value := value.(type) {
	case map[string]any:
		for key, member := range value {
			list = append(list, fields(path+"."+key, member)...)
		}
	case []any:
		for _, item := range value {
			list = append(list, fields(path+"[]", item)...)
		}
	}
	slices.Sort(list)
	return slices.Compact(list)
}

// Each line of calls.txt is an exit code, and a call for which the first release gave it.
func TestReleasedCallsAreTaken(t *testing.T) {
	for line := range strings.Lines(string(readReleased(t, "calls.txt"))) {
		t.Run(strings.TrimSpace(line), func(t *testing.T) {
			t.Parallel()
			words := strings.Fields(line)
			inReleasedProject(t, decode[int](t, []byte(words[0])), words[1:]...)
		})
	}
}

func TestReleasedRulesAreKept(t *testing.T) {
	list, _ := inReleasedProject(t, 0, "rules")
	for rule := range strings.FieldsSeq(string(readReleased(t, "rules.txt"))) {
		if !slices.Contains(matches(`(?m)^(\S+)`, list), rule) {
			t.Errorf("the rule %s is gone", rule)
		}
	}
}
