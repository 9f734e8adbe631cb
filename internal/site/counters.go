package site

import (
	"github.com/coercelint/coercelint/internal/infer/limit"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// What the syntax of a variable's writes shows of it.
const (
	unasked uint8 = iota
	anyVariable
	numberVariable
)

// isNumber reports whether syntax alone shows that n is a number, as it does for the
// counters and sums that most arithmetic is made of.
func (f *File) isNumber(n jsast.Node, depth int) bool {
	switch n = n.Unparen(); n.Kind() {
	case jsast.NumberLiteral:
		return true
	case jsast.Identifier:
		return depth < limit.GuardDepth && f.isNumberVariable(n, depth+1)
	case jsast.Unary, jsast.UpdateExpression:
		return n.Op() == jsast.OpPlus || (n.Op() == jsast.OpNeg || n.Op() == jsast.OpBitNot || n.Kind() == jsast.UpdateExpression) &&
			depth < limit.GuardDepth && f.isNumber(n.Operand(), depth+1)
	case jsast.Binary, jsast.Assign:
		switch {
		case depth >= limit.GuardDepth:
		case n.Op() == jsast.OpAdd:
			return f.isNumber(n.Right(), depth+1) && f.isNumber(n.Left(), depth+1)
		case tree.IsArithmetic(n), tree.IsBitwise(n): // a number and a BigInt throw
			return f.isNumber(n.Right(), depth+1) || f.isNumber(n.Left(), depth+1)
		}
	}
	return false
}

func (f *File) isNumberVariable(n jsast.Node, depth int) bool {
	symbol := n.Symbol()
	if !symbol.Exists() || f.Tree.HasDynamicScope() {
		return false
	}
	if f.variables == nil {
		f.variables = make([]uint8, f.Tree.SymbolCount()+1)
	}
	known := &f.variables[symbol.ID()]
	if *known == unasked {
		*known = anyVariable // meanwhile, so that two variables cannot vouch for each other
		if f.isGivenOnlyNumbers(symbol, depth) {
			*known = numberVariable
		}
	}
	return *known == numberVariable
}

func (f *File) isGivenOnlyNumbers(symbol jsast.Symbol, depth int) bool {
	first := symbol.Occurrences().At(0)
	isOutermost := symbol.Scope().Kind() == jsast.Program || symbol.Scope().Kind() == jsast.Script // other scripts, or a parent component, may assign it
	if first.Parent().Kind() != jsast.Declarator || !first.Is(jsast.Binding) || isOutermost && symbol.Kind() != jsast.SymbolConst {
		return false
	}
	for _, use := range symbol.Occurrences().All() {
		if !use.Is(jsast.Binding | jsast.Written) {
			continue
		}
		switch write := use.Parent(); {
		case write.Kind() == jsast.UpdateExpression, write.Kind() == jsast.Assign && (tree.IsArithmetic(write) || tree.IsBitwise(write)):
		case write.Kind() == jsast.Declarator && f.isNumber(write.Init(), depth):
		case write.Kind() == jsast.Assign && f.isNumber(write.Right(), depth):
		default:
			return false
		}
	}
	return true
}
