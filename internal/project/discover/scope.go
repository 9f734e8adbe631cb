package discover

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/git-pkgs/gitignore"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/project/files"
	"github.com/coercelint/coercelint/internal/project/vendored"
)

// A scope holds what decides which entries of one folder are passed over.
type scope struct {
	root     string // the project's root, where ignore patterns start
	start    string // the folder that the walk began at
	ignores  []ignoreFile
	matcher  *gitignore.Matcher // of ignores; nil if there are none
	config   *config.Config
	err      error  // from reading the configuration
	excluded Reason // why a walk from root would not get here

	project    *vendored.Project
	attributes vendored.Attributes
	// withheld is set in a folder that is entered only for the files that are asked for
	// by a pattern. It is the reason to give for the others.
	withheld Reason
	// inNamedCopy is set beneath a vendored folder that the user has named.
	inNamedCopy bool
}

type ignoreFile struct {
	dir  string // from the root
	text []byte
}

// scopeOf returns the scope that a walk from the project's root would have in
// dir. Nothing above that root counts, so a project may itself lie in a hidden
// or ignored folder.
func (w *walker) scopeOf(dir string) scope {
	s, ok := w.scopes[dir]
	if ok {
		return s
	}
	if w.isRoot(dir) {
		s = w.enter(scope{root: dir, start: dir}, dir)
	} else {
		outer := w.scopeOf(filepath.Dir(dir))
		inner, reason := w.descend(outer, dir)
		s = w.enter(inner, dir)
		s.excluded = cmp.Or(outer.excluded, reason)
	}
	if dir == w.Start {
		s = s.startingAt(dir)
		s.excluded = ""
	}
	w.scopes[dir] = s
	return s
}

// isRoot reports whether dir is the root of its project: that of its
// repository, else the working folder or the nearest folder with a
// configuration, else dir itself.
func (w *walker) isRoot(dir string) bool {
	if files.Exists(dir, ".git") {
		return true
	}
	configured := false
	for above := dir; above != filepath.Dir(above); {
		above = filepath.Dir(above)
		if files.Exists(above, ".git") {
			return false
		}
		configured = configured || files.Exists(above, config.FileName)
	}
	if rest, ok := files.Within(w.WorkDir, dir); ok && rest != "" {
		return false
	}
	return !configured || files.Exists(dir, config.FileName)
}

// enter returns the scope of dir, given that of its parent.
func (w *walker) enter(s scope, dir string) scope {
	s.config, s.err = w.Configs.In(dir)
	if w.NoIgnore {
		return s
	}
	if files.Exists(dir, ".git") {
		s.enterRepository(dir)
	}
	if dir == s.root {
		s.project, s.attributes = &vendored.Project{Root: dir}, nil
	}
	s.addIgnoreFile(dir, ".gitignore")
	if files.Exists(dir, ".gitattributes") {
		s.attributes = s.attributes.Read(dir, dir == s.root)
	}
	return s
}

// enterRepository drops the patterns of an outer repository, which do not reach into this one.
func (s *scope) enterRepository(dir string) {
	s.root, s.ignores, s.matcher = dir, nil, nil
	s.addIgnoreFile(dir, filepath.Join(".git", "info", "exclude"))
}

// addIgnoreFile adds a file's patterns. As in git, one that cannot be read
// ignores nothing.
func (s *scope) addIgnoreFile(dir, name string) {
	text, err := files.ReadText(filepath.Join(dir, name))
	if err != nil {
		return
	}
	from, _ := files.Within(s.root, dir)
	s.setIgnores(append(slices.Clip(s.ignores), ignoreFile{from, text}))
}

func (s *scope) setIgnores(ignores []ignoreFile) {
	s.ignores, s.matcher = ignores, gitignore.New("")
	for _, file := range ignores {
		s.matcher.AddPatterns(file.text, file.dir)
	}
}

// startingAt adapts the scope of dir to a walk that begins there. Whoever names
// an ignored folder wants it checked, so then only its own ignore file counts.
func (s scope) startingAt(dir string) scope {
	s.inNamedCopy = s.excluded == VendoredFolder || s.withheld == VendoredFile
	s.start, s.withheld = dir, ""
	if s.gitIgnores(dir, true) {
		own, _ := files.Within(s.root, dir)
		s.setIgnores(slices.DeleteFunc(slices.Clone(s.ignores), func(f ignoreFile) bool { return f.dir != own }))
	}
	return s
}

func (s scope) gitIgnores(path string, isDir bool) bool {
	if s.matcher == nil {
		return false
	}
	name, _ := files.Within(s.root, path)
	return name != "" && s.matcher.MatchPath(name, isDir)
}

func (w *walker) ignores(s scope, path string, isDir bool) bool {
	return !w.NoIgnore && (s.gitIgnores(path, isDir) || s.config != nil && s.config.Ignores(path, isDir, s.start))
}

func (s scope) includes(path string) bool { return s.config != nil && s.config.Includes(path) }

// claims reports whether the project says that a file is its own.
func (s scope) claims(path string) bool {
	_, isOwn := s.attributes.Of(path, vendored.Vendored)
	return isOwn || s.config != nil && s.config.TakesBack(path, false)
}

// descend says why a folder met in s is not entered, or else returns s as that folder inherits it.
func (w *walker) descend(s scope, path string) (scope, Reason) {
	mayInclude := s.config != nil && s.config.MayIncludeIn(path)
	switch name := filepath.Base(path); {
	case name == "node_modules":
		return s, Dependencies
	case strings.HasPrefix(name, ".") && !mayInclude:
		return s, HiddenFolder
	case w.ignores(s, path, true):
		return s, IgnoredFolder
	case strings.HasPrefix(name, "."), s.withheld == HiddenFile:
		s.withheld = HiddenFile
		if !mayInclude {
			return s, HiddenFolder
		}
	case s.withheld == VendoredFile, !w.NoIgnore && !s.inNamedCopy && s.project.Folder(path):
		s.withheld = VendoredFile
		if !mayInclude && !s.attributes.MayClaimIn(path) && (s.config == nil || !s.config.TakesBack(path, true)) {
			return s, VendoredFolder
		}
	}
	return s, ""
}

// fileReason says why a file met in s is not checked, if it is not.
func (w *walker) fileReason(s scope, path string) Reason {
	isVendored, _ := s.attributes.Of(path, vendored.Vendored)
	isGenerated, _ := s.attributes.Of(path, vendored.Generated)
	switch {
	case unit.IsDeclarationPath(path):
		return DeclarationFile
	case w.ignores(s, path, false):
		return IgnoredFile
	case s.includes(path), s.withheld == VendoredFile && s.claims(path):
		return ""
	case isVendored && !s.inNamedCopy && !s.claims(path):
		return VendoredFile
	case isGenerated:
		return GeneratedFile
	}
	return s.withheld
}
