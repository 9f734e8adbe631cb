package lsp

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/driver/baseline"
	"github.com/coercelint/coercelint/internal/project/discover"
	"github.com/coercelint/coercelint/internal/project/files"
)

// A folder is open in the editor. Its files are checked as a command run there would.
type folder struct {
	opened string // as the editor spells it
	real   string // with links resolved
}

// addFolders falls back on the working folder, for a client that names none.
func (s *server) addFolders(added []workspaceFolder) {
	for _, f := range added {
		if path := pathOf(f.URI); path != "" {
			s.folders = append(s.folders, folder{path, files.Real(path)})
		}
	}
	if len(s.folders) == 0 {
		path, _ := os.Getwd() // Without one, only a document that has no file is affected.
		s.folders = []folder{{path, files.Real(path)}}
	}
}

func (s *server) didChangeFolders(params *foldersParams) (any, error) {
	for _, removed := range params.Event.Removed {
		s.folders = slices.DeleteFunc(s.folders, func(f folder) bool { return f.opened == pathOf(removed.URI) })
	}
	s.addFolders(params.Event.Added)
	s.distrustAll()
	return nil, nil
}

// folderOf returns the innermost folder that holds path, or else the first.
func (s *server) folderOf(path string) (innermost folder, holds bool) {
	innermost = s.folders[0]
	for _, f := range s.folders {
		if _, ok := files.Within(f.real, path); ok && (!holds || len(f.real) > len(innermost.real)) {
			innermost, holds = f, true
		}
	}
	return innermost, holds
}

// asOpened spells a path as the editor would, so that it does not open a file twice.
func (s *server) asOpened(path string) string {
	f, _ := s.folderOf(path)
	if rest, ok := files.Within(f.real, path); ok {
		return filepath.Join(f.opened, rest)
	}
	return path
}

// setOptions takes the editor's own settings: {"strict": true}.
func (s *server) setOptions(options json.RawMessage) {
	var given struct {
		Strict *bool `json:"strict"`
	}
	var list []struct{} // Lua writes an empty table as a list.
	if len(options) > 0 && json.Unmarshal(options, &given) != nil && json.Unmarshal(options, &list) != nil {
		s.show(`the editor's settings must be an object, in which "strict" is true, false or null`)
		return
	}
	s.options = config.Settings{Strict: given.Strict}
}

func (s *server) didChangeConfiguration(params *configurationParams) (any, error) {
	var sections map[string]json.RawMessage
	if json.Unmarshal(params.Settings, &sections) == nil && sections["coercelint"] != nil {
		s.setOptions(sections["coercelint"])
	}
	s.forgetDisk()
	return nil, nil
}

// A governance is what decides which findings of a file are shown.
type governance struct {
	settings config.Settings
	baseline *baseline.Baseline // may be nil
}

// governanceOf reads the configuration anew, so that a change to it takes effect
// without the client's help. While it is faulty, the defaults apply.
func (s *server) governanceOf(path string, src driver.Source) (g governance, wanted bool) {
	root, _ := s.folderOf(path)
	configs := config.NewFinder(root.real, s.checker.Suite.Names())
	walk := discover.Options{WorkDir: root.real, Start: root.real, Configs: configs}
	file, reason, _ := walk.Locate(path) // In gives the same error.
	if reason != "" || file.Unwanted(src.Doc, src.Err) != "" {
		return g, false
	}
	conf, err := configs.In(filepath.Dir(path))
	if err == nil {
		g.settings = conf.Settings(path)
		g.baseline, err = s.baselines.of(conf, root.real)
	}
	if err != nil {
		s.show(err.Error())
	}
	g.settings = g.settings.With(s.options)
	return g, true
}

// baselines keeps each baseline, by path, until its file changes: one can be too
// large to read at every keystroke.
type baselines map[string]keptBaseline

type keptBaseline struct {
	*baseline.Baseline
	file os.FileInfo
}

func (b baselines) of(conf *config.Config, workDir string) (*baseline.Baseline, error) {
	named := conf.Baseline()
	if named == nil {
		return nil, nil
	}
	now, statErr := os.Stat(named.Path)
	if kept, ok := b[named.Path]; ok && statErr == nil && kept.file.Size() == now.Size() && kept.file.ModTime().Equal(now.ModTime()) {
		return kept.Baseline, nil
	}
	read, err := baseline.NewFinder(workDir).Of(conf)
	if err == nil && statErr == nil {
		b[named.Path] = keptBaseline{read, now}
	}
	return read, err
}
