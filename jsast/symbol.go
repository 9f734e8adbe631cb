package jsast

// SymbolKind says how a Symbol was declared.
type SymbolKind uint8

// The kinds of symbol. A name that is declared several times has the kind of
// its first declaration as a value.
const (
	SymbolVar SymbolKind = iota + 1
	SymbolLet
	SymbolConst // also using
	SymbolParameter
	SymbolFunction
	SymbolClass
	SymbolCatch
	SymbolImport
	SymbolEnum
	SymbolNamespace
	SymbolType // an interface or type alias
	SymbolTypeParameter
)

// Symbol is a handle on one declared name of a File. Symbols are comparable.
// The zero Symbol means "none", and its methods return zero values.
//
// Declarations that the language merges share a Symbol: a repeated var, a var
// and a parameter, overloads, or the parts of an interface. So do the two
// bindings that a function in a block has outside strict mode.
type Symbol struct {
	file *File
	id   uint32
}

// symbol is the stored form of a Symbol.
type symbol struct {
	kind        SymbolKind
	declaration ref
	occurrences ref
	first, last ref    // the IDs from which it is visible
	owner       ref    // of its scope
	sameName    uint32 // the previous symbol with this name
}

// noSymbol is what the zero Symbol reads. Nothing writes to it.
var noSymbol symbol

func (s Symbol) data() *symbol {
	if s.file == nil {
		return &noSymbol
	}
	return &s.file.symbols[s.id]
}

// Exists reports whether s is not the zero Symbol.
func (s Symbol) Exists() bool { return s.file != nil }

// ID returns s's number. IDs start at 1 and have no gaps.
func (s Symbol) ID() int { return int(s.id) }

// Name returns the declared name.
func (s Symbol) Name() string { return s.Declaration().Name() }

// Kind returns how s was declared.
func (s Symbol) Kind() SymbolKind { return s.data().kind }

// Declaration returns the first Identifier that declares s.
func (s Symbol) Declaration() Node { return Node{s.file, s.data().declaration} }

// Occurrences returns every Identifier whose Symbol is s, in source order,
// those that declare it included.
func (s Symbol) Occurrences() List { return List{s.file, s.data().occurrences} }

// Scope returns the node that owns s's scope: the Program, a function, a class,
// a Block, a loop, a Switch, a Catch, and so on. What is declared directly in
// a function's body belongs to the function. A component's markup sees the names
// of its Script without lying in it.
func (s Symbol) Scope() Node { return Node{s.file, s.data().owner} }

// Lookup returns the innermost symbol with the given name that is visible from
// n, be it a value or a type; of two in one scope, the value.
func (n Node) Lookup(name string) Symbol {
	f := n.file
	if f == nil {
		return Symbol{}
	}
	// Inner scopes get their symbols after outer ones, so they come first here.
	var found uint32
	for id := f.lastSymbol[f.names.find(name)]; id != 0; id = f.symbols[id].sameName {
		s := &f.symbols[id]
		if found != 0 && s.last != f.symbols[found].last {
			break
		}
		if s.first <= n.id && n.id <= s.last {
			if found = id; s.kind != SymbolType && s.kind != SymbolTypeParameter {
				break
			}
		}
	}
	return f.Symbol(int(found))
}
