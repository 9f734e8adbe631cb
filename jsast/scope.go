package jsast

// The parser notes scopes and declarations as it goes. Names are resolved
// afterwards, by the resolver, since a use may come before its declaration.

type scopeKind uint8

const (
	scopeBlock scopeKind = iota
	scopeProgram
	scopeFunction // the parameters of a function that has its own arguments
	scopeArrow    // the parameters of an arrow function
	scopeBody     // the body of a function or a static block
	scopeCatchBody
	scopeWith
	scopeOutside // code that sees nothing of its parent, nor of the scopes opened since
	scopeMarkup  // a scope that a scopeOutside may be the child of
)

// A scope covers a run of node IDs. Scopes are kept in the order they open.
type scope struct {
	first, last ref
	owner       ref // if that is not last
	parent      uint32
	head        uint32 // one more than the index of its first declaration
	kind        scopeKind
}

// A declaration is one place where a name is declared.
type declaration struct {
	node     ref
	scope    uint32
	next     uint32     // one more than the index of the next one in the scope
	kind     SymbolKind // zero if it only hides the name
	mayHoist bool       // a function in a block, outside strict mode
}

// openScope starts a scope at the next node.
func (p *parser) openScope(kind scopeKind) {
	p.scopes = append(p.scopes, scope{kind: kind, first: ref(len(p.nodes)), parent: p.scope})
	p.scope = uint32(len(p.scopes) - 1)
}

// closeScope ends the innermost scope at its owner, and returns that.
func (p *parser) closeScope(owner ref) ref {
	s := &p.scopes[p.scope]
	s.last, p.scope = owner, s.parent
	return owner
}

// declare makes an Identifier a binding, and returns it.
func (p *parser) declare(id ref, kind SymbolKind) ref {
	d := declaration{node: id, scope: p.scope, kind: kind}
	if kind == SymbolVar {
		d.scope = p.varScope
	}
	p.declarations = append(p.declarations, d)
	return p.flag(id, Binding)
}

// hide keeps the name of an enum's member from reaching a variable outside the enum.
func (p *parser) hide(key ref) {
	if p.nameOf(key) != "" {
		p.declarations = append(p.declarations, declaration{node: key, scope: p.scope})
	}
}

// hoistBlockFunctions moves each function that sloppy mode lets escape its
// block to the enclosing function, unless a let or the like of the same name
// is in the way (Annex B.3.2 of the specification).
func (p *parser) hoistBlockFunctions() {
	type slot struct {
		scope uint32
		name  ref
	}
	var taken map[slot]bool
	for i := range p.declarations {
		d := &p.declarations[i]
		if !d.mayHoist {
			continue
		}
		if taken == nil {
			taken = map[slot]bool{}
			for _, other := range p.declarations {
				if other.kind != SymbolVar && other.kind != SymbolFunction && other.kind != SymbolCatch {
					taken[slot{other.scope, p.nodes[other.node].slots[nameSlot]}] = true
				}
			}
		}
		name := p.nodes[d.node].slots[nameSlot]
		for at := d.scope; !taken[slot{at, name}]; at = p.scopes[at].parent {
			s := &p.scopes[at]
			if s.kind == scopeProgram || s.kind == scopeBody {
				if at == 0 || !taken[slot{s.parent, name}] { // the parent holds the parameters
					d.scope = at
				}
				break
			}
		}
	}
}

// linkDeclarations gives each scope the list of its declarations, in source order.
func (p *parser) linkDeclarations() {
	for i := len(p.declarations); i > 0; i-- {
		d := &p.declarations[i-1]
		d.next, p.scopes[d.scope].head = p.scopes[d.scope].head, uint32(i)
	}
}
