package driver

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"github.com/coercelint/coercelint/internal/driver/finding"
	format "github.com/coercelint/coercelint/internal/report"
	"github.com/coercelint/coercelint/internal/source"
	"github.com/coercelint/coercelint/rules"
)

// FuzzPipeline takes any bytes through decoding, parsing, inference, the rules,
// fixing and every format. Nothing may panic, safe fixes must parse and settle,
// and a second run must find the same.
func FuzzPipeline(f *testing.F) {
	extensions := []string{".js", ".ts", ".tsx", ".html", ".vue", ".svelte", ".astro"}
	f.Add([]byte("import {when, Box} from './lib.js'; when + 1; `${new Box}` // coercelint-disable-line"), uint8(0), true)
	f.Add([]byte("<p onclick=a++></p><script>let a = [] + {}; if (!a in b) a == NaN</script>"), uint8(3), false)
	f.Add([]byte("\xff\xfe[\x00]\x00+\x001\x00"), uint8(1), false)
	addSamples(f, extensions, "../../rules")

	dir := project(f, map[string]string{
		"lib.js": "import * as all from './a.js'; export const when = new Date(), loop = all; export class Box {}",
	})
	f.Fuzz(func(t *testing.T, data []byte, extension uint8, strict bool) {
		name := "a" + extensions[int(extension)%len(extensions)]
		run := func() (*Job, *Result) {
			job := newJob(t, dir, rules.All()...)
			job.Project.SetBuffer(filepath.Join(dir, name), data)
			job.KeepClean, job.Fix, job.Settings.Strict, job.Prepare = true, PreviewFix, &strict, format.SARIF.Prepare
			return job, job.Run(nil, &Stream{Reader: bytes.NewReader(data), Name: name}).Results[0]
		}
		job, result := run()
		// A file may be refused, as for a limit, but then it does not count as checked.
		if _, panicked := errors.AsType[*PanicError](result.Err); panicked || result.Err != nil && result.Checked {
			t.Fatal(result.Err)
		}
		if _, again := run(); !reflect.DeepEqual(again.Findings, result.Findings) {
			t.Fatalf("one run finds %+v, and the next %+v", result.Findings, again.Findings)
		}
		if i := slices.IndexFunc(result.Findings, func(f finding.Finding) bool { return f.Message == "" }); i >= 0 {
			t.Fatalf("%s says nothing", result.Findings[i].Rule)
		}
		for _, kind := range format.Formats() {
			options := format.Options{Format: format.Format(kind), WorkDir: dir, Rules: job.Suite.Rules()}
			if err := format.Write(io.Discard, result.Findings, options); err != nil {
				t.Fatalf("%s: %v", kind, err)
			}
		}
	})
}

// addSamples seeds the fuzzer with the source files beneath dir.
func addSamples(f *testing.F, extensions []string, dir string) {
	err := filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !source.Supported(path) {
			return err
		}
		data, err := os.ReadFile(path)
		f.Add(data, uint8(max(slices.Index(extensions, filepath.Ext(path)), 0)), false)
		return err
	})
	if err != nil {
		f.Fatal(err)
	}
}
