package types

import (
	"slices"

	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/infer/memo"
	"github.com/coercelint/coercelint/internal/infer/slab"
	"github.com/coercelint/coercelint/internal/infer/typeexpr"
	"github.com/coercelint/coercelint/internal/infer/unit"
	"github.com/coercelint/coercelint/jsast"
)

// An Engine knows what code holds where no annotation says.
type Engine interface {
	// Holds returns the type of an expression, or of the variable that a name declares.
	Holds(n jsast.Node) *Type
	// Gives returns the type that a function with a body and no annotation returns.
	Gives(function jsast.Node) *Type
	// Property returns a member of the Value of a Seen type.
	Property(seen any, name string) (*Type, Answer)
	// Names lists the members of the Value of a Seen type, if all are known.
	Names(seen any) ([]string, bool)
}

// A Checker answers questions about types for one check at a time.
type Checker struct {
	engine  Engine
	project unit.Project
	main    *unit.Unit
	session *memo.Session

	depth       int
	steps, fuel int

	units    map[*jsast.File]*unit.Unit
	fixed    map[application]*Type
	fitting  map[[2]*Type]Answer
	typedefs map[*typeexpr.Type]*Type
	meanings map[meaning][]entity
	members  map[search]Member

	answers memo.Answers[*Type]
	types   slab.Slab[Type]
	lists   slab.Slab[*Type]
	nodes   slab.Slab[jsast.Node]
	envs    slab.Slab[env]
}

// Start ends the life of every Type, and begins the check of main. project may be nil.
func (c *Checker) Start(engine Engine, session *memo.Session, main *unit.Unit, project unit.Project) {
	c.engine, c.session, c.main, c.project = engine, session, main, project
	c.depth, c.fuel = 0, limit.TypeFuel(main.File().NodeCount())
}

// Reset ends the life of every Type.
func (c *Checker) Reset() {
	c.answers.Reset()
	c.types.Reset()
	c.lists.Reset()
	c.nodes.Reset()
	c.envs.Reset()
	c.units, c.meanings, c.members = memo.Emptied(c.units), memo.Emptied(c.meanings), memo.Emptied(c.members)
	c.fixed, c.typedefs, c.fitting = memo.Emptied(c.fixed), memo.Emptied(c.typedefs), memo.Emptied(c.fitting)
	c.engine, c.main, c.project = nil, nil, nil
}

// Add makes u known, and returns it. A question may be about any file that was added.
func (c *Checker) Add(u *unit.Unit) *unit.Unit {
	c.units[u.File()] = u
	return u
}

// Unit returns the unit of a file that was added, or that an answer has led to.
func (c *Checker) Unit(file *jsast.File) *unit.Unit { return c.units[file] }

// enter begins one step of work, if the budget allows. The caller then defers leave.
func (c *Checker) enter() bool {
	if c.depth >= limit.TypeDepth || !c.spend(1) {
		return false
	}
	c.depth++
	return true
}

func (c *Checker) leave() { c.depth-- }

func (c *Checker) spend(steps int) bool {
	if c.depth == 0 {
		c.steps = limit.TypeSteps
	}
	c.steps -= steps
	if c.steps >= 0 {
		c.fuel -= steps
	}
	return c.steps >= 0 && c.fuel >= 0
}

// scan is spend for a look through the members of t's declarations.
func (c *Checker) scan(t *Type) bool {
	members := len(t.Nodes)
	for _, n := range t.Nodes {
		members += n.List().Len()
	}
	return c.spend(members / 16)
}

// outside runs a question to the engine, whose own questions each get a full budget.
func (c *Checker) outside(ask func()) {
	depth, steps := c.depth, c.steps
	c.depth = 0
	ask()
	c.depth, c.steps = depth, steps
}

func (c *Checker) holds(n jsast.Node) (t *Type) {
	c.outside(func() { t = c.engine.Holds(n) })
	return t
}

// Later returns the type that work gives, without running it yet.
func (c *Checker) Later(work func() *Type) *Type { return c.New(Type{Form: deferred, work: work}) }

// Force works out t if it is deferred. Every other exported method does so for its result.
func (c *Checker) Force(t *Type) *Type {
	if t.Form != deferred {
		return t
	}
	result, ok := memo.Ask(c.session, &c.answers, &t.cell, func() *Type {
		switch {
		case t.work != nil:
			return c.Force(t.work())
		case t.exprs != nil:
			return c.written(t.exprs[0], t.env)
		}
		return c.eval(t.Nodes[0], t.env)
	})
	if !ok {
		return beyond
	}
	return result
}

// once remembers the type of a node on which no type argument bears.
func (c *Checker) once(n jsast.Node, work func() *Type) *Type { return c.onceFor(n, nil, work) }

// An application is a node with the one type argument that bears on it, or nil.
type application struct {
	node     jsast.Node
	argument *Type
}

func (c *Checker) onceFor(n jsast.Node, argument *Type, work func() *Type) *Type {
	t := c.fixed[application{n, argument}]
	if t == nil {
		t = c.Later(work)
		c.fixed[application{n, argument}] = t
	}
	return c.Force(t)
}

// An env gives the type parameters around a type their arguments. The nil env gives none.
type env struct {
	outer *env
	// The names that it binds are those of params, then names, then name.
	params jsast.List
	names  []string
	name   string
	args   []*Type

	this *Type
	// comment is where a type in a comment stands. Without one, written types are the table's.
	comment jsast.Node
	// depth counts the aliases that led here.
	depth   int
	generic bool
}

// extend returns inner, placed within outer.
func (c *Checker) extend(outer *env, inner env) *env {
	if inner.outer = outer; outer != nil {
		inner.depth, inner.generic = max(inner.depth, outer.depth), outer.generic
		if inner.this == nil {
			inner.this = outer.this
		}
		if !inner.comment.Exists() {
			inner.comment = outer.comment
		}
	}
	inner.generic = inner.generic || slices.ContainsFunc(inner.args, func(t *Type) bool { return t != nil && t.generic })
	stored := &c.envs.Take(1)[0]
	*stored = inner
	return stored
}

func (c *Checker) bind(outer *env, name string, t *Type) *env {
	return c.extend(outer, env{name: name, args: c.list(t)})
}

// lookup returns the argument of the type parameter name, or nil.
func (e *env) lookup(name string) *Type {
	for ; e != nil; e = e.outer {
		if e.name == name && name != "" {
			return e.args[0]
		}
		if i := slices.Index(e.names, name); i >= len(e.args) {
			return beyond
		} else if i >= 0 {
			return e.args[i]
		}
		for i, p := range e.params.All() {
			if p.Ident().Name() == name {
				return e.args[i]
			}
		}
	}
	return nil
}

func (e *env) aliases() int {
	if e == nil {
		return 0
	}
	return e.depth
}
