package jsast

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/source/outline"
)

// This file puts the scripts and the markup of a page or component into one Program.

func hasRole(o *outline.Outline, role outline.Role) bool {
	return slices.ContainsFunc(o.Parts, func(part outline.Part) bool { return part.Role == role })
}

func hasMarkup(o *outline.Outline) bool { return o != nil && hasRole(o, outline.Markup) }

// page reads the parts of a file. The scope of the instance script covers them
// all, since markup may stand on either side of it; the other scripts step outside.
func (p *parser) page(o *outline.Outline) {
	p.openScope(scopeMarkup)
	instance := p.scope
	p.scripts = nil
	var flags Flags
	var instanceScript ref
	for _, part := range o.Parts {
		r := Range{part.Start, part.End}
		if part.Role != outline.Markup {
			p.scripts = append(p.scripts, r)
		}
		switch {
		case part.Role == outline.Markup:
			p.state = state{scope: instance, varScope: instance, isModule: true}
			p.markupPart(r, o)
		case part.Role == outline.Instance && instanceScript == 0:
			instanceScript = p.scriptNode(r, instance, true)
			p.push(instanceScript)
		case part.Role == outline.Shared:
			outside := p.stepOutside(instance)
			flags = p.script(r, state{isModule: o.Dialect != outline.HTML})
			p.stepBack(outside)
		default:
			p.push(p.ownScript(r, instance, true))
		}
		if p.failed() {
			return
		}
	}
	if instanceScript != 0 && o.Dialect == outline.Svelte {
		p.declareReactive(instanceScript, instance)
	}
	p.file.isModule = p.file.isModule || o.Dialect != outline.HTML
	p.prevEnd, p.scope = len(p.file.text), instance
	p.scopes[instance].owner = instanceScript
	p.closeScope(p.closeScope(p.flag(p.add(Program, 0, p.list(0), 0, 0), flags)))
}

// stepOutside hides an open scope, and those inside it, from the nodes that are
// made until stepBack. It does not change where names are declared.
func (p *parser) stepOutside(hidden uint32) (outside int) {
	p.scopes = append(p.scopes, scope{kind: scopeOutside, first: ref(len(p.nodes)), parent: hidden})
	return len(p.scopes) - 1
}

func (p *parser) stepBack(outside int) { p.scopes[outside].last = p.lastNode() }

// ownScript reads a script that has a scope of its own, and cannot see the scope hidden.
func (p *parser) ownScript(r Range, hidden uint32, isModule bool) ref {
	outer := p.scope
	outside := p.stepOutside(hidden)
	p.openScope(scopeMarkup)
	script := p.closeScope(p.scriptNode(r, p.scope, isModule))
	p.stepBack(outside)
	p.scope = outer
	return script
}

// scriptNode reads a Script whose names belong to scope.
func (p *parser) scriptNode(r Range, scope uint32, isModule bool) ref {
	base := len(p.pending)
	flags := p.script(r, state{scope: scope, varScope: scope, isModule: isModule})
	p.prevEnd = r.End
	return p.flag(p.add(Script, r.Start, p.list(base), 0, 0), flags)
}

// declareReactive declares the variables that Svelte's `$: name = value` assigns,
// where nothing else does.
func (p *parser) declareReactive(script ref, scope uint32) {
	var declared map[string]bool
	var declare func(target ref)
	declare = func(target ref) {
		switch n := &p.nodes[target]; n.kind {
		case Identifier:
			if name := p.nameOf(target); !declared[name] && !strings.HasPrefix(name, "$") {
				declared[name] = true
				p.declarations = append(p.declarations, declaration{node: p.flag(target, Binding), scope: scope, kind: SymbolLet})
			}
		case ArrayPattern, ObjectPattern:
			for _, element := range items(p.lists, n.slots[0]) {
				declare(element)
			}
		case Property:
			declare(n.slots[1])
		case DefaultPattern, RestElement:
			declare(n.slots[0])
		}
	}
	for _, statement := range items(p.lists, p.child(script, fList)) {
		if p.kind(statement) != Labeled || p.nameOf(p.child(statement, fIdent)) != "$" {
			continue
		}
		assignment := p.child(p.child(statement, fBody), fOperand)
		for p.kind(assignment) == Paren {
			assignment = p.child(assignment, fOperand)
		}
		if p.nodes[assignment].op != OpAssign {
			continue
		}
		if declared == nil {
			declared = p.namesDeclaredUpTo(scope)
		}
		declare(p.child(assignment, fLeft))
	}
}

// namesDeclaredUpTo returns the names of a scope and of those opened before it.
func (p *parser) namesDeclaredUpTo(scope uint32) map[string]bool {
	names := map[string]bool{}
	for _, d := range p.declarations {
		if d.scope <= scope {
			names[p.nameOf(d.node)] = true
		}
	}
	return names
}

// markupPart pushes one run of markup.
func (p *parser) markupPart(r Range, o *outline.Outline) {
	m := markup{parser: p, dialect: o.Dialect, text: p.file.text[:r.End], pos: r.Start, openTags: map[string]int{}}
	if m.skipSpace(); m.pos == r.End {
		return
	}
	start, base, first := m.pos, len(p.pending), len(p.nodes)
	p.src = m.text
	isTS, isJSX := p.isTS, p.isJSX
	p.isJSX = true // so that <T>x is no cast
	outside := -1
	switch {
	case p.skipsMarkup:
		p.push(m.unread(Range{start, r.End}))
		m.pos = r.End
	case o.Dialect == outline.Astro:
		p.astro = &m
	case o.Dialect == outline.Vue && !hasRole(o, outline.Instance):
		// The template of a component that is written as options sees no variable of the script.
		outside, m.hasFilters = p.stepOutside(0), true
	}
	p.openScope(scopeBlock)
	if m.children(); m.pos < r.End {
		m.failHere("this closes nothing")
	}
	p.push(p.closeScope(m.node(Markup, start, 0, 0, p.list(base))))
	if outside >= 0 {
		p.stepBack(outside)
	}
	p.isTS, p.isJSX, p.astro = isTS, isJSX, nil
	p.flagMarkup(first)
}

// flagMarkup flags the nodes from first on, but for the scripts among them.
func (p *parser) flagMarkup(first int) {
	scriptStart := ^uint32(0)
	for id := len(p.nodes) - 1; id >= first; id-- {
		switch n := &p.nodes[id]; {
		case n.kind == Script:
			scriptStart = n.start
		case n.start < scriptStart:
			n.flags |= InMarkup
		}
	}
}
