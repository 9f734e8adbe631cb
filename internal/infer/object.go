package infer

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/jsast"
)

// shape says where the knowledge of an object's members comes from.
type shape uint8

const (
	literalShape   shape = iota + 1 // site is an object literal, or a call of Object.create
	functionShape                   // node is a function or class
	instanceShape                   // node is its class or constructor
	nativeShape                     // class and args, from the built-ins table
	methodShape                     // a function of the table or of an annotation: overloads and scope
	declaredShape                   // typ and scope, from an annotation; args are the parts of a composed one
	componentShape                  // node is the options of a Vue component
	stateShape                      // node is a React class, and this is its state
	propsShape                      // node is a JSX element, and these are its attributes
	moduleShape                     // node is a Program or an enum
)

// An Object describes the objects of one class or creation site.
type Object struct {
	shape shape
	// inexact means that it may belong to a subclass.
	inexact bool
	// site is the expression that made it, if that is in sight.
	site jsast.Node
	// via is where an object from another file enters the file that reads it.
	via  jsast.Node
	node jsast.Node

	class *builtins.Class
	args  []Value // of class; for a tuple, also each element after the first arg
	typ   *typeexpr.Type
	scope *typeScope

	member *builtins.Member
	name   string
}

func (in *Info) object(o Object, origin jsast.Node) Value {
	return in.one(Fact{Kind: coercion.Object, Origin: origin, Object: in.store(o)})
}

func (in *Info) store(o Object) *Object {
	stored := &in.objects.take(1)[0]
	*stored = o
	return stored
}

func (in *Info) list(values ...Value) []Value { return in.lists.clone(values) }

// native returns an object of a built-in class, made at site.
func (in *Info) native(class string, site jsast.Node, args ...Value) Value {
	return in.object(Object{shape: nativeShape, class: builtins.ClassNamed(class), site: site, args: in.lists.clone(args)}, site)
}

// same reports whether o and other describe the same objects.
func (o *Object) same(other *Object) bool {
	return o == other || o.site == other.site && o.sameType(other) && o.member == other.member &&
		(o.site.Exists() || len(o.args) == 0) && o.inexact == other.inexact
}

func (o *Object) sameType(other *Object) bool {
	return o.shape == other.shape && o.class == other.class && o.typ == other.typ &&
		(o.node == other.node || o.shape == nativeShape || o.shape == functionShape)
}

// IsA reports whether f is an object of the named built-in class or a subclass.
func (f Fact) IsA(class string) bool {
	return f.Object != nil && f.Object.class != nil && f.Object.class.Is(class)
}

// IsFunction reports whether f is a function or class.
func (f Fact) IsFunction() bool {
	if f.Object == nil {
		return false
	}
	return f.Object.shape == functionShape || f.Object.shape == methodShape
}

// Function returns the source of a function or class that is in sight.
func (f Fact) Function() jsast.Node {
	if f.Object == nil || f.Object.shape != functionShape {
		return jsast.Node{}
	}
	return f.Object.node
}

// Site returns the expression that made the object f, if that is in sight.
func (f Fact) Site() jsast.Node {
	if f.Object == nil {
		return jsast.Node{}
	}
	return f.Object.site
}

// Builtin names a built-in function: the class that has it, or "" for a global, and its name.
func (f Fact) Builtin() (class, name string, ok bool) {
	if f.Object == nil || f.Object.member == nil {
		return "", "", false
	}
	if f.Object.class != nil {
		class = f.Object.class.Name
	} else if owner := f.Object.member.Owner; owner != nil && owner.Name != "globalThis" {
		class = owner.Name
	}
	return class, f.Object.name, true
}

// Class returns the name of a built-in class that f belongs to, or "".
func (f Fact) Class() string {
	if f.Object == nil || f.Object.class == nil {
		return ""
	}
	return f.Object.class.Name
}

// TakesNothing reports whether f is a built-in function without parameters.
func (f Fact) TakesNothing() bool {
	return f.Object != nil && f.Object.member != nil && len(f.Object.member.Overloads) > 0 && len(f.Object.member.Overloads[0].Params) == 0
}
