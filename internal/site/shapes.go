package site

import (
	"iter"
	"slices"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// A Reused is the conversion of a variable or path of which nothing is known, but what other code does with it.
type Reused struct {
	Conversion
	// Reads are the other places that read the same value. They last until the next one is yielded.
	Reads []jsast.Node
}

// Reused yields those conversions for any of the uses, of which some other read matches.
func (f *File) Reused(uses Use, match func(read jsast.Node) bool) iter.Seq2[Reused, jsast.Node] {
	return func(yield func(Reused, jsast.Node) bool) {
		var reads []jsast.Node
		for c := range f.Unknowns(uses) {
			reads = f.OtherReads(reads[:0], c.Operand)
			if i := slices.IndexFunc(reads, match); i >= 0 && !yield(Reused{c, reads}, reads[i]) {
				return
			}
		}
	}
}

// Unknowns yields the conversions, for any of the uses, of the variables and paths of which nothing is known.
func (f *File) Unknowns(uses Use) iter.Seq[Conversion] {
	return func(yield func(Conversion) bool) {
		for _, c := range f.unknowns {
			if operand := f.Tree.Node(int(c.operand)); c.use&uses != 0 && !yield(Conversion{c.use, f.Tree.Node(int(c.node)), operand, f.Of(operand)}) {
				return
			}
		}
	}
}

// An unknown is a conversion whose operand has no fact, by the IDs of its nodes.
type unknown struct {
	use           Use
	node, operand int32
}

func (f *File) listUnknown(c Conversion) {
	kind := c.Operand.Unwrap().Kind()
	isPath := kind == jsast.Identifier || kind == jsast.Member || kind == jsast.Index
	if isPath && c.Use&(Keyed|Masked|Listed|Explicit|Sent) == 0 && c.Value.Open&coercion.Object != 0 && c.Value.Seen()&^coercion.Nullish == 0 && c.Node.File() == f.Tree {
		f.unknowns = append(f.unknowns, unknown{c.Use, int32(c.Node.ID()), int32(c.Operand.ID())})
	}
}

// MemberOf returns the member that is taken of n by name, or the zero Node.
func MemberOf(n jsast.Node) jsast.Node {
	if user := tree.User(n); user.Kind() == jsast.Member {
		return user
	}
	return jsast.Node{}
}

// IsCalled reports whether n is what a call calls.
func IsCalled(n jsast.Node) bool { return tree.User(n).Callee() == n.Outermost() }

// HasMember reports whether any of the built-in classes has a member of this name.
func HasMember(name string, classes ...string) bool {
	return slices.ContainsFunc(classes, func(class string) bool { return builtins.ClassNamed(class).Member(name) != nil })
}

// IsReadAsRecord reports whether a field is read of n that neither a primitive has, nor a built-in with text of its own.
func IsReadAsRecord(n jsast.Node) bool {
	member := MemberOf(n)
	if !member.Exists() || IsCalled(member) {
		return false
	}
	name := member.Key().Name()
	return name == "name" || !HasMember(name, "String", "Number", "Array", "Object", "Function", "Error", "RegExp", "URL", "Buffer")
}

// IsReadAsList reports whether n is used as only a list is: an element of it is a record, or one of an array's own methods is called.
func IsReadAsList(n jsast.Node) bool {
	if element := tree.User(n); element.Kind() == jsast.Index && element.Object() == n.Outermost() {
		return element.Key().Kind() != jsast.StringLiteral && IsReadAsRecord(element)
	}
	name := MemberOf(n).Key().Name()
	return name != "" && IsCalled(MemberOf(n)) && HasMember(name, "Array") && !HasMember(name, "String", "Object")
}

// IsParsed reports whether n is given to Number or parseInt, other than to be put back in its field.
func (f *File) IsParsed(n jsast.Node) bool {
	call := tree.User(n)
	if call.Kind() != jsast.Call || call.List().At(0) != n.Outermost() || n.Kind() == jsast.Member && tree.Name(tree.Target(call)) == tree.Name(n) && tree.Target(call).Kind() == jsast.Member {
		return false
	}
	converter := f.Converter(call)
	return converter == "Number" || converter == "parseInt"
}
