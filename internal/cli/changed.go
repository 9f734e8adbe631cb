package cli

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/source"
)

const defaultRevision = "HEAD"

// narrowToChanges replaces the paths with the changed files in and beneath them. These are
// passed over where a walk would be; but what rests on them counts, whatever their kind.
func (r *lintRun) narrowToChanges() error {
	changes := map[string][]string{} // by the repository's root
	var checked []string
	for _, name := range r.paths {
		path := files.Real(files.Absolute(r.workDir, name))
		if _, err := os.Stat(path); err != nil {
			return fmt.Errorf("%s: %w; a revision is given as --changed=REF", name, files.Cause(err))
		}
		root := files.Repository(path)
		if root == "" {
			return fmt.Errorf("%s is not in a Git repository", path)
		}
		if _, listed := changes[root]; !listed {
			var err error
			if changes[root], err = changedFiles(root, r.changed); err != nil {
				return err
			}
		}
		for _, change := range changes[root] {
			info, err := os.Lstat(change)
			if _, asked := files.Within(path, change); !asked || err != nil {
				continue
			}
			r.job.OtherCauses = append(r.job.OtherCauses, change)
			if info.IsDir() || source.Supported(change) { // A folder is a submodule.
				checked = append(checked, files.Display(r.workDir, change))
			}
		}
	}
	r.paths, r.job.WithImporters, r.job.Discovery.ForceExclude = checked, !r.listFiles, true
	return nil
}

// changedFiles returns the absolute paths that differ from revision or are untracked.
func changedFiles(root, revision string) ([]string, error) {
	untracked, err := git(root, "ls-files", "-z", "--others", "--exclude-standard")
	if err != nil {
		return nil, err
	}
	var tracked string
	switch id, unknown := git(root, "rev-parse", "--verify", "--quiet", "--end-of-options", revision); {
	case unknown == nil:
		tracked, err = git(root, "diff", "--name-only", "-z", "--no-renames", "--no-ext-diff", strings.TrimSpace(id), "--")
	case revision == defaultRevision: // There is no commit yet.
		tracked, err = git(root, "ls-files", "-z")
	default:
		err = fmt.Errorf("there is no revision %q in %s; a shallow clone may need to fetch it", revision, root)
	}
	var paths []string
	for name := range strings.FieldsFuncSeq(tracked+untracked, func(r rune) bool { return r == 0 }) {
		paths = append(paths, filepath.Join(root, filepath.FromSlash(name)))
	}
	slices.Sort(paths)
	return slices.Compact(paths), err
}

// git returns the output of a command that only reads the repository at root.
func git(root string, args ...string) (string, error) {
	command := exec.Command("git", append([]string{"--no-optional-locks", "-c", "core.fsmonitor=false"}, args...)...)
	command.Dir = root
	output, err := command.Output()
	if failure, ok := errors.AsType[*exec.ExitError](err); ok && len(failure.Stderr) > 0 {
		complaint, _, _ := strings.Cut(string(failure.Stderr), "\n")
		err = fmt.Errorf("git %s: %s", args[0], complaint)
	}
	return string(output), err
}
