package intent

import (
	"slices"
	"strings"

	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// AllowsSeveralTypes reports whether the code is prepared for c's operand to be now an object and now a primitive.
func AllowsSeveralTypes(c site.Reused) bool {
	if n := c.Operand.Unwrap(); n.Kind() == jsast.Index && tree.SomeRead(n.Key(), isComparedWithText) {
		return true // `row[column]`, where the code asks which column it is
	}
	return slices.ContainsFunc(c.Reads, func(read jsast.Node) bool {
		return probes(read) || isReadAsPrimitive(read) || areAlternatives(read, c.Node) || standsInForField(c.Node, read)
	})
}

func isComparedWithText(n jsast.Node) bool {
	return tree.IsEquality(tree.User(n)) && tree.IsText(tree.Other(tree.User(n), n))
}

// areAlternatives reports whether a and b are in different arms of one choice, or entries of one table of functions.
func areAlternatives(a, b jsast.Node) bool {
	choice := tree.Enclosing(a, func(n jsast.Node) bool { return n.Contains(b) })
	switch choice.Kind() {
	case jsast.If, jsast.Conditional, jsast.Switch:
		return !choice.Test().Contains(a) && !choice.Test().Contains(b)
	case jsast.ObjectLiteral:
		return tree.Function(a) != tree.Function(b)
	}
	return false
}

// probes recognises a question about the type of n: `typeof n`, `isText(n)`, `n.id ? … : …` and `n.id || n`.
func probes(n jsast.Node) bool {
	user := tree.User(n)
	switch {
	case user.Op() == jsast.OpTypeof, user.Op() == jsast.OpInstanceof, user.Op() == jsast.OpIn:
		return true
	case user.Kind() == jsast.Call:
		return strings.HasPrefix(tree.Name(user.Callee()), "is") || tree.Method(user) == "call" || namesType(user)
	case tree.Name(user) == "constructor":
		return true
	case user.Object() != n.Outermost():
		return false
	}
	choice := tree.Whole(user, func(m jsast.Node) bool { return m.Kind() == jsast.Logical || m.Op() == jsast.OpNot })
	return tree.User(user).Op() == jsast.OpTypeof || tree.User(choice).Test() == choice.Outermost() && isOnlyTested(user) || choice.Right().Equal(n)
}

// namesType recognises `kindOf(n) === 'string'`.
func namesType(call jsast.Node) bool {
	test := tree.User(call)
	return tree.IsEquality(test) && tree.IsText(tree.Other(test, call)) || test.Kind() == jsast.Switch
}

// isOnlyTested reports whether the member n is tested for being there, and not for what it is.
func isOnlyTested(n jsast.Node) bool {
	return tree.IsTested(n) && tree.Name(n) != "length" && !site.IsCalled(n)
}

// isReadAsPrimitive recognises a comparison of n with text or a number, and a method that only those have.
func isReadAsPrimitive(n jsast.Node) bool {
	if user := tree.User(n); tree.IsEquality(user) {
		other := tree.Other(user, n).Unwrap().Kind()
		return other == jsast.StringLiteral || other == jsast.NumberLiteral
	} else if user.Kind() == jsast.Switch {
		return true
	}
	name := site.MemberOf(n).Key().Name()
	return name != "" && site.HasMember(name, "String", "Number") && !site.HasMember(name, "Array") && site.IsCalled(site.MemberOf(n))
}

// MayPrintWell reports whether c's operand may be an object with text of its own: one with
// methods or of a class, a function, or an error, as what is caught, thrown or has a message is.
func MayPrintWell(c site.Reused) bool {
	declaration := c.Operand.Unwrap().Symbol().Declaration().Parent()
	isOfUnseenClass := declaration.Type().Exists() && declaration.Type().Kind() != jsast.KeywordType || isMadeByNew(declaration.Init())
	if declaration.Kind() == jsast.Catch || isOfUnseenClass || failure.names(c.Operand) {
		return true
	}
	return slices.ContainsFunc(c.Reads, func(read jsast.Node) bool {
		member := site.MemberOf(read)
		name := member.Key().Name()
		isOfBuiltin := name != "name" && site.HasMember(name, "Error", "URL", "RegExp", "Array", "Function")
		return site.IsCalled(read) || tree.User(read).Kind() == jsast.Throw || member.Exists() && (site.IsCalled(member) || isOfBuiltin)
	})
}

// ShowsWhatWasRefused reports whether n is put in text where a test has found it wanting, or in an
// error that is thrown. There it may well be a primitive, whatever it is elsewhere.
func ShowsWhatWasRefused(f *site.File, n jsast.Node) bool {
	test, isTruthy := f.TruthTest(n.Unwrap())
	return test.Exists() && !isTruthy || !test.Exists() && f.IsNarrowed(n.Unwrap()) && tree.Statement(n).Kind() == jsast.Throw
}

// GuardsTwice reports whether the comparison c with a falsy value only asks again what the
// earlier test did, as in `!count || count === 0`, and is not there to treat that value apart.
func GuardsTwice(c site.Comparison, test jsast.Node) bool {
	isLogical := func(n jsast.Node) bool { return n.Kind() == jsast.Logical || n.Op() == jsast.OpNot }
	switch whole := tree.Whole(c.Node, isLogical); {
	case c.Right.Unwrap().Kind() == jsast.StringLiteral, tree.IsNegated(c.Node):
		return true
	case whole.Contains(test):
		return tree.User(c.Node).Op() != jsast.OpAnd // unlike `count && count === 0`
	default:
		return tree.User(whole).Then().Equal(tree.Statement(test).Then())
	}
}

// IsDiagnostic reports whether the text n goes into an error or a log, where "undefined" is worth knowing.
func IsDiagnostic(n jsast.Node) bool {
	call := tree.User(tree.Whole(n, tree.IsSum))
	return tree.Statement(n).Kind() == jsast.Throw || logging.within(call.Callee())
}

// PrintsOnPurpose reports whether the author seems to know that c's operand is an object, and to
// rely on its text: it is printed again, or beside its own field, or comes from a chat library.
func PrintsOnPurpose(c site.Reused) bool {
	text := tree.Whole(c.Node, tree.IsSum)
	if tree.User(text).Object() == text.Outermost() {
		return true // the text is measured or taken apart, as that of a DOM Range is
	}
	if call := tree.User(text); call.Kind() == jsast.Call {
		text = call
	}
	isPrinted := func(read jsast.Node) bool {
		return tree.User(read).Kind() == jsast.Template || tree.IsSum(tree.User(read))
	}
	isBeside := func(read jsast.Node) bool { return text.Contains(read) && site.MemberOf(read).Exists() }
	if c.Operand.Unwrap().Kind() != jsast.Identifier || slices.ContainsFunc(c.Reads, isPrinted) || slices.ContainsFunc(c.Reads, isBeside) {
		return true
	}
	for n := range c.Node.File().All(jsast.StringLiteral) {
		if (n.Parent().Source() == n || n.Parent().Callee().Name() == "require") && mentioning.in(n.StringValue()) {
			return true
		}
	}
	return false
}

// IsInTest reports whether n is in a test, which passes wrong or partial values on purpose.
func IsInTest(n jsast.Node) bool {
	return tree.Enclosing(n, func(m jsast.Node) bool {
		callee := m.Callee()
		isGlobalOrImported := callee.Kind() == jsast.Identifier && (!callee.Symbol().Exists() || testing.in(callee.Name()))
		return m.Kind() == jsast.Call && isGlobalOrImported && tree.IsText(m.List().At(0)) && m.List().At(m.List().Len()-1).Kind().IsFunction()
	}).Exists()
}

// isMadeByNew recognises `new Bank()`, `new Bank().add(coins)` and `bank.clone().add(coins)`.
func isMadeByNew(n jsast.Node) bool {
	for i := 0; i < tree.Nearby && n.Unwrap().Kind() == jsast.Call; i++ {
		if tree.Method(n.Unwrap()) == "clone" {
			return true
		}
		n = tree.Receiver(n.Unwrap())
	}
	return n.Unwrap().Kind() == jsast.New
}

// IsComparedBeside recognises the first n of `n && n !== 'false'`, and of a test that guards such a comparison.
func IsComparedBeside(n jsast.Node) bool {
	isSame := tree.Like(n)
	return tree.After(n, tree.Statement(n), func(m jsast.Node) bool { return isSame(m) && tree.IsEquality(tree.User(m)) })
}

// TestsLengthToo reports whether the length or an element of the list n is read in the statement that tests n.
func TestsLengthToo(n jsast.Node) bool {
	isSame := tree.Like(n)
	return tree.Around(n, tree.Statement(n), func(m jsast.Node) bool {
		return isSame(m) && (tree.Name(tree.User(m)) == "length" || tree.User(m).Kind() == jsast.Index)
	})
}

// Truncates reports whether the call that is given read may be there to drop a fraction: a parseInt
// with no radix, of a value that is divided or multiplied elsewhere.
func Truncates(c site.Reused, read jsast.Node) bool {
	call := tree.User(read)
	return tree.Name(call.Callee()) == "parseInt" && call.List().Len() == 1 &&
		slices.ContainsFunc(c.Reads, func(other jsast.Node) bool { return tree.IsArithmetic(tree.User(other)) })
}
