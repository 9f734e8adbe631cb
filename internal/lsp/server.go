// Package lsp serves the Language Server Protocol on the driver that the
// command uses: diagnostics, quick fixes and hover.
//
// One goroutine handles all messages, so nothing is locked. It checks a changed
// document only when no further change is waiting, and the other open documents,
// which may import it, only once the user pauses.
package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"slices"
	"time"

	"github.com/sourcegraph/jsonrpc2"

	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver"
	"github.com/coercelint/coercelint/internal/project/modules"
)

// pause is the time without messages after which importers are checked again.
const pause = 150 * time.Millisecond

// codeNotInitialized is the protocol's error for a request before initialize.
const codeNotInitialized = -32002

type server struct {
	conn      *jsonrpc2.Conn
	log       *log.Logger
	version   string
	checker   driver.Checker
	folders   []folder        // not empty, once initialized
	options   config.Settings // the editor's, which outrank any configuration
	baselines baselines

	initialized, shutDown   bool
	canWatch, showsMarkdown bool

	documents map[string]*document // by URI
	shown     map[string]bool      // the messages that the user has seen
}

// Serve serves one client until it leaves, and reports whether it asked for a
// shutdown first. Complaints about the client go to errorLog.
func Serve(suite *driver.Suite, version string, in io.Reader, out, errorLog io.Writer) bool {
	s := &server{
		log:       log.New(errorLog, "coercelint: ", 0),
		version:   version,
		checker:   driver.Checker{Suite: suite, Project: modules.NewProject()},
		documents: map[string]*document{},
		shown:     map[string]bool{},
		baselines: baselines{},
	}
	s.checker.Project.Watch = true
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	inbox := &inbox{
		ObjectStream: jsonrpc2.NewBufferedStream(pipes{in, out}, jsonrpc2.VSCodeObjectCodec{}),
		ctx:          ctx,
		log:          s.log,
		requests:     make(chan *jsonrpc2.Request, 64),
	}
	s.conn = jsonrpc2.NewConn(ctx, inbox, inbox, jsonrpc2.SetLogger(log.New(io.Discard, "", 0)))
	for {
		request := s.next(inbox.requests)
		if request == nil || request.Method == "exit" {
			s.checkChanged()
			return s.shutDown
		}
		s.answer(ctx, request)
	}
}

// next waits for a request, using idle time to check documents. It returns nil
// at the end of the input.
func (s *server) next(requests <-chan *jsonrpc2.Request) *jsonrpc2.Request {
	if len(requests) == 0 {
		s.checkChanged()
	}
	select {
	case request := <-requests:
		return request
	case <-time.After(pause):
	}
	for _, d := range s.documents {
		if d.stale && len(requests) == 0 {
			s.check(d)
		}
	}
	return <-requests
}

func (s *server) answer(ctx context.Context, request *jsonrpc2.Request) {
	var result any
	err := driver.Guard(func() (err error) {
		result, err = s.handle(request)
		return err
	})
	failure, ok := errors.AsType[*jsonrpc2.Error](err)
	if err != nil && !ok {
		failure = &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: err.Error()}
	}
	switch {
	case !request.Notif && failure != nil:
		s.note(s.conn.ReplyWithError(ctx, request.ID, failure))
	case !request.Notif:
		s.note(s.conn.Reply(ctx, request.ID, result))
	case failure != nil && failure.Code != jsonrpc2.CodeMethodNotFound:
		s.log.Printf("%q: %q", request.Method, failure.Message)
	}
}

func (s *server) handle(request *jsonrpc2.Request) (any, error) {
	switch {
	case s.shutDown:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidRequest, Message: "the server is shut down"}
	case request.Method == "initialize":
		return call(request, s.initialize)
	case !s.initialized:
		return nil, &jsonrpc2.Error{Code: codeNotInitialized, Message: "initialize must come first"}
	case request.Method == "textDocument/didChange":
		return call(request, s.didChange)
	}
	s.checkChanged()
	switch request.Method {
	case "initialized":
		s.watchFiles()
	case "shutdown":
		s.shutDown = true
	case "textDocument/didOpen":
		return call(request, s.didOpen)
	case "textDocument/didClose":
		return call(request, s.didClose)
	case "textDocument/didSave", "workspace/didChangeWatchedFiles":
		s.forgetDisk()
	case "workspace/didChangeConfiguration":
		return call(request, s.didChangeConfiguration)
	case "workspace/didChangeWorkspaceFolders":
		return call(request, s.didChangeFolders)
	case "textDocument/codeAction":
		return call(request, s.codeActions)
	case "textDocument/hover":
		return call(request, s.hover)
	default:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeMethodNotFound, Message: fmt.Sprintf("the method %q is not supported", request.Method)}
	}
	return nil, nil
}

// call decodes a request's parameters for its method.
func call[P any](request *jsonrpc2.Request, method func(*P) (any, error)) (any, error) {
	params := new(P)
	if request.Params != nil {
		if err := json.Unmarshal(*request.Params, params); err != nil {
			return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: err.Error()}
		}
	}
	return method(params)
}

func (s *server) initialize(params *initializeParams) (any, error) {
	s.initialized = true
	s.canWatch = params.Capabilities.Workspace.DidChangeWatchedFiles.DynamicRegistration
	s.showsMarkdown = slices.Contains(params.Capabilities.TextDocument.Hover.ContentFormat, "markdown")
	s.addFolders(append([]workspaceFolder{{params.RootURI}}, params.WorkspaceFolders...))
	s.checker.Project.WorkDir = s.folders[0].real
	s.setOptions(params.Options)
	const fullText = 1
	return object{
		"serverInfo": object{"name": "coercelint", "version": s.version},
		"capabilities": object{
			"positionEncoding":   "utf-16",
			"textDocumentSync":   object{"openClose": true, "change": fullText, "save": object{"includeText": false}},
			"codeActionProvider": object{"codeActionKinds": []string{kindQuickFix, kindFixAll}},
			"hoverProvider":      true,
			"workspace":          object{"workspaceFolders": object{"supported": true, "changeNotifications": true}},
		},
	}, nil
}

// watchFiles asks to hear of the changes on disk that can alter findings.
func (s *server) watchFiles() {
	if !s.canWatch {
		return
	}
	const method = "workspace/didChangeWatchedFiles"
	watchers := []object{
		{"globPattern": "**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx,html,htm,vue,svelte,astro,json}"},
		{"globPattern": "**/{" + config.FileName + ",.gitignore,.gitattributes,.env,.env.*,action.yml,action.yaml,pnpm-workspace.yaml}"},
	}
	registration := object{"id": method, "method": method, "registerOptions": object{"watchers": watchers}}
	_, err := s.conn.DispatchCall(context.Background(), "client/registerCapability", object{"registrations": []object{registration}})
	s.note(err)
}

func (s *server) notify(method string, params any) {
	s.note(s.conn.Notify(context.Background(), method, params))
}

// show tells the user of a fault, once, however many keystrokes meet it.
func (s *server) show(message string) {
	if !s.shown[message] {
		s.shown[message] = true
		s.notify("window/showMessage", object{"type": severityError, "message": "coercelint: " + message})
	}
}

// note logs a failure to write to the client.
func (s *server) note(err error) {
	if err != nil {
		s.log.Print(err)
	}
}
