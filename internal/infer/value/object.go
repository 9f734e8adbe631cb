package value

import (
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/types"
	"github.com/coercelint/coercelint/jsast"
)

// A Shape says where the knowledge of an object's members comes from.
type Shape uint8

// The shapes, each with the fields of Object that it uses.
const (
	LiteralShape  Shape = iota + 1 // Site is an object literal, or a call of Object.create
	FunctionShape                  // Node is a function or class
	InstanceShape                  // Node is its class or constructor
	NativeShape                    // Class and Args, from the built-ins table
	MethodShape                    // a function out of sight: Declared, or from the table Member or Type, with Scope
	DeclaredShape                  // Declared, which may be a union of object types
	ModelShape                     // a framework makes it of Node, and Name is its role there
	ModuleShape                    // Node is a Program or an enum
)

// An Object describes the objects of one class or creation site.
type Object struct {
	Shape Shape
	// Inexact means that it may belong to a subclass.
	Inexact bool
	// Site is the expression that made it, if that is in sight.
	Site jsast.Node
	// Via is where an object from another file enters the file that reads it.
	Via  jsast.Node
	Node jsast.Node
	// Declared is its type, if that is how it is known. Any shape may have one.
	Declared *types.Type

	Class *builtins.Class
	Args  []Value // of class; for a tuple, also each element after the first arg
	Type  *typeexpr.Type
	Scope *Scope

	Member *builtins.Member
	Name   string
}

// same reports whether o and other describe the same objects.
func (o *Object) same(other *Object) bool {
	return o == other || o.Site == other.Site && o.SameType(other) && o.Member == other.Member &&
		(o.Site.Exists() || len(o.Args) == 0 || o.Declared != nil) && types.Same(o.Declared, other.Declared) && o.Inexact == other.Inexact
}

// SameType reports whether o and other have the same members.
func (o *Object) SameType(other *Object) bool {
	return o.Shape == other.Shape && o.Class == other.Class && o.Type == other.Type &&
		(o.Shape != DeclaredShape || types.Same(o.Declared, other.Declared)) &&
		(o.Node == other.Node || o.Shape == NativeShape || o.Shape == FunctionShape)
}

// IsA reports whether f is an object of the named built-in class or a subclass.
func (f Fact) IsA(class string) bool {
	return f.Object != nil && f.Object.Class != nil && f.Object.Class.Is(class)
}

// IsFunction reports whether f is a function or class.
func (f Fact) IsFunction() bool {
	if f.Object == nil {
		return false
	}
	return f.Object.Shape == FunctionShape || f.Object.Shape == MethodShape
}

// Function returns the source of a function or class that is in sight.
func (f Fact) Function() jsast.Node {
	if f.Object == nil || f.Object.Shape != FunctionShape {
		return jsast.Node{}
	}
	return f.Object.Node
}

// Site returns the expression that made the object f, if that is in sight.
func (f Fact) Site() jsast.Node {
	if f.Object == nil {
		return jsast.Node{}
	}
	return f.Object.Site
}

// Builtin names a built-in function: the class that has it, or "" for a global, and its name.
func (f Fact) Builtin() (class, name string, ok bool) {
	if f.Object == nil || f.Object.Member == nil {
		return "", "", false
	}
	if f.Object.Class != nil {
		class = f.Object.Class.Name
	} else if owner := f.Object.Member.Owner; owner != nil && owner.Name != "globalThis" {
		class = owner.Name
	}
	return class, f.Object.Name, true
}

// Class returns the name of a built-in class that f belongs to, or "".
func (f Fact) Class() string {
	if f.Object == nil || f.Object.Class == nil {
		return ""
	}
	return f.Object.Class.Name
}

// TakesNothing reports whether f is a built-in function without parameters.
func (f Fact) TakesNothing() bool {
	return f.Object != nil && f.Object.Member != nil && len(f.Object.Member.Overloads) > 0 && len(f.Object.Member.Overloads[0].Params) == 0
}

// Arg returns a type argument of o, which may be unknown.
func (o *Object) Arg(i int) Value {
	if i >= len(o.Args) {
		return Unknown
	}
	return o.Args[i]
}

// Async returns the async function that made the promise f, if that is in sight.
func (f Fact) Async() jsast.Node {
	if !f.IsA("Promise") {
		return jsast.Node{}
	}
	return f.Object.Node
}

// ClassName returns the name of the class in sight that f is an instance of, or "".
func (f Fact) ClassName() string {
	if f.Object == nil || f.Object.Shape != InstanceShape {
		return ""
	}
	return f.Object.Node.Ident().Name()
}

// A Scope says what the type parameters in a type of the table stand for. It may be nil.
type Scope struct {
	Outer *Scope
	Names []string
	Args  []Value

	// Receiver is the built-in object that a member was read from, at the node At.
	Receiver Fact
	At       jsast.Node
}
