// Package builtins knows the globals, classes and modules that programs use
// without defining them: ECMAScript's, the DOM's, Node.js's and those of a few
// libraries.
//
// The facts are lines of text. declared.txt is generated from published type
// declarations, and the files in overlay/ add what declarations cannot say;
// README.md gives their format. Nothing is read until it is asked for, and all
// of the package is safe for concurrent use.
package builtins

import (
	"strings"
	"sync"

	"github.com/coercelint/coercelint/internal/infer/typeexpr"
)

// Member is a property, method or global.
type Member struct {
	// Type is the type of a property, and nil for a method.
	Type *typeexpr.Type
	// Overloads holds the Function types of a method. The first that fits a
	// call applies.
	Overloads []*typeexpr.Type
	// Pure says that a call keeps none of its arguments and changes none.
	Pure bool
	// Mutates says that a call changes its receiver.
	Mutates bool
	// Does names the member's behaviour, or is empty.
	Does string

	// Of a distinctive name: Universal says that it holds even in a file that
	// defines the name, Supplied that it holds on `this` too, and Holder that it
	// holds only where one of its own members is read.
	Universal, Supplied, Holder bool

	// Owner is the class that declares the member.
	Owner *Class
}

// The classes whose members are the entry points of the table.
var (
	globals      = lazyClass("globalThis")
	modules      = lazyClass("(module)")
	distinctive  = lazyClass("(distinctive)")
	conventional = lazyClass("(parameter)")
)

func lazyClass(name string) func() *Class {
	return sync.OnceValue(func() *Class { return ClassNamed(name) })
}

// Preload reads the parts of the table that nearly every check needs. Calling it
// on another goroutine spares a short run the wait.
func Preload() {
	Global("")
	Distinctive("")
	MayConvert("")
}

// Global returns the global of this name, or nil. Those named by everyday words,
// such as name and top, are left out: a script that uses one most likely means a
// variable of another script. They are still members of Window.
func Global(name string) *Member { return globals().Member(name) }

// Module returns the class of what require(specifier) gives, or nil. A type that
// the module exports is the class named by this one's name, a dot and its own.
func Module(specifier string) *Class {
	m := modules().Member(strings.TrimPrefix(specifier, "node:"))
	if m == nil {
		return nil
	}
	return ClassNamed(m.Type.Name)
}

// Distinctive returns what a member of this name almost surely is when nothing
// is known of its receiver, or nil. It is evidence, never proof.
func Distinctive(name string) *Member { return distinctive().Member(name) }

// Conventional returns what a parameter of this name, such as req, holds by
// custom when nothing is known of its callers, or nil. It too is only evidence.
func Conventional(parameter string) *Member { return conventional().Member(parameter) }

// Standard returns the class that a global type of this name stands for, or nil. The
// classes that only the overlay names are not types that a program can name.
func Standard(name string) *Class {
	if name == "" || name[0] < 'A' || name[0] > 'Z' || declaredLines(name) == "" {
		return nil
	}
	return ClassNamed(name)
}
