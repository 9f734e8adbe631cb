package site

import (
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// A Slot is a name in a store of text, such as an environment variable.
type Slot struct {
	Store unit.Store
	Name  string
}

// SlotOf returns the slot that n reads or assigns, or that a call of setItem writes.
func (f *File) SlotOf(n jsast.Node) (Slot, bool) {
	holder, key := slotParts(n)
	name := key.Name()
	if key.Kind() != jsast.PropertyName {
		name, _ = f.Of(key).Text()
	}
	switch store := f.Of(holder); {
	case name == "":
	case tree.Name(n.Callee()) == "getInput":
		return Slot{unit.ActionInput, strings.ToLower(name)}, true
	case IsAll(store, "NodeJS.ProcessEnv", "ImportMetaEnv", "Deno.Env"):
		return Slot{unit.Environment, name}, true
	case IsAll(store, "Storage"), tree.Name(holder) == "AsyncStorage":
		return Slot{unit.Storage, name}, true
	}
	return Slot{}, false
}

// MayBeReplaced reports whether a bundler may put another type where the fact comes from: in an
// environment variable that its configuration defines, or in a constant that is only declared.
func (f *File) MayBeReplaced(n jsast.Node, fact value.Fact) bool {
	if n = n.Unwrap(); fact.Is(value.Declared) && n.IsGlobal(n.Name()) && n.Name() == strings.ToUpper(n.Name()) {
		return true
	}
	if fact.Mark != value.InputText {
		return false
	}
	slot, ok := f.SlotOf(fact.Origin)
	return ok && slot.Store == unit.Environment && len(f.Setters(unit.Bundler, slot.Name)) > 0
}

// slotParts returns the store and the key of a member, a call or a part of a pattern.
func slotParts(n jsast.Node) (holder, key jsast.Node) {
	switch n.Kind() {
	case jsast.Call:
		return tree.Receiver(n), n.List().At(0)
	case jsast.Identifier:
		if n.Parent().Kind() == jsast.Property {
			return slotParts(n.Parent())
		}
	case jsast.Property:
		return n.Parent().Parent().Init(), n.Key()
	}
	return n.Object(), n.Key()
}

// A Switch is a place that puts "false" or "0" in a slot.
type Switch struct {
	Place analysis.Related
	// Off is that text, and On its opposite.
	Off, On string
}

func newSwitch(place analysis.Related, isDigit bool) Switch {
	if isDigit {
		return Switch{place, "0", "1"}
	}
	return Switch{place, "false", "true"}
}

// SwitchedOff finds where the project puts "false" or "0" in the slot that read reads.
func (f *File) SwitchedOff(read jsast.Node, slot Slot) (Switch, bool) {
	if setting, ok := f.Setting(slot.Store, slot.Name); ok {
		place := analysis.Related{File: setting.File, Range: setting.Range, Message: "the program gets this as text"}
		return newSwitch(place, strings.HasSuffix(strings.TrimRight(setting.File.Text(), `"'`), "0")), true
	}
	files := append([]*jsast.File{f.Tree}, f.Setters(slot.Store, slot.Name)...)
	if _, key := slotParts(read); key.Kind() != jsast.PropertyName && !tree.IsLiteral(key) {
		files = append(files, f.Setters(slot.Store, tree.Name(key))...)
	}
	for _, file := range files {
		if write := f.writeOfFalse(file, slot); write.Exists() {
			place := analysis.Related{File: file, Range: write.Range(), Message: "this is stored as text"}
			return newSwitch(place, f.isZero(write)), true
		}
	}
	return Switch{}, false
}

// writeOfFalse returns what file stores in the slot that may be false or 0.
func (f *File) writeOfFalse(file *jsast.File, slot Slot) jsast.Node {
	stores := func(target, stored jsast.Node) bool {
		other, ok := f.SlotOf(target)
		return ok && other == slot && (f.mayBeOff(stored) || f.isZero(stored))
	}
	for n := range file.All(jsast.Assign) {
		if holder := tree.Name(n.Left().Object()); (holder == "env" || strings.HasSuffix(holder, "Storage")) && stores(n.Left(), n.Right()) {
			return n.Right()
		}
	}
	if _, ok := file.NameID("setItem"); ok && slot.Store == unit.Storage {
		for call := range file.All(jsast.Call) {
			if tree.Method(call) == "setItem" && stores(call, call.List().At(1)) {
				return call.List().At(1)
			}
		}
	}
	return jsast.Node{}
}

// mayBeOff reports whether n may be false, or that written out.
func (f *File) mayBeOff(n jsast.Node) bool {
	switch n = n.Unwrap(); {
	case tree.Method(n) == "toString" && n.List().Len() == 0:
		n = tree.Receiver(n)
	case tree.Method(n) == "stringify", n.Callee().IsGlobal("String"):
		n = n.List().At(0)
	}
	v := f.Of(n)
	_, ok := v.Find(mayBeFalse)
	return ok || len(v.Facts) == 0 && n.Key().Name() == "checked"
}

// isZero reports whether n is 0, or a choice between 0 and 1. A counter that starts at 0 is no switch.
func (f *File) isZero(n jsast.Node) bool {
	is := func(n jsast.Node, digit string) bool {
		text, _ := f.Of(n).Text()
		return text == digit || n.Unwrap().Kind() == jsast.NumberLiteral && n.Unwrap().Text() == digit
	}
	if n = n.Unwrap(); n.Kind() == jsast.Conditional {
		return is(n.Then(), "1") && is(n.Else(), "0") || is(n.Then(), "0") && is(n.Else(), "1")
	}
	return is(n, "0")
}
