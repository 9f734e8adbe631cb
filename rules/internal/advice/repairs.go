package advice

import (
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
)

// Await says how to get the value of the promise n.
func Await(n jsast.Node) Advice {
	if a, ok := awaitInMarkup(n); ok {
		return a
	}
	switch function := tree.Function(n); {
	case function.Exists() && !function.Is(jsast.Async) && site.HasMember(tree.Method(tree.User(function)), "Array", "String"):
		return Say("await it outside this callback, and use the result here")
	case function.Exists() && !function.Is(jsast.Async):
		return Say("await $, and make the function around it async", n)
	case tree.User(n).Object() == n.Outermost() || tree.User(n).Op() == jsast.OpPow:
		return Rewrite(n, "(await $)", n).FixIf(function.Exists())
	default:
		return Rewrite(n, "await $", n).FixIf(function.Exists())
	}
}

// Call says to call the function n.
func Call(n jsast.Node) Advice { return Rewrite(n, "$()", n).Saying("call it: $()", n) }

// Unwrapping says how to get the value out of n if it is a promise or a function, and gives otherwise if not.
func Unwrapping(n jsast.Node, fact value.Fact, otherwise Advice) Advice {
	switch {
	case fact.IsA("Promise"):
		return Await(n)
	case fact.IsFunction() && fact.Function().Params().Len() > 0:
		return Say("call $ with its arguments", n)
	case fact.IsFunction() && !fact.Function().Kind().IsClass():
		return Call(n)
	}
	return otherwise
}

// Compare turns the condition c into a comparison with the literal: true if equal, or if not.
func Compare(c site.Condition, literal string, isEqual bool) Advice {
	if isEqual == (c.Node.Outermost().Parent().Op() == jsast.OpNot) {
		return Say("$ !== "+literal, c.Node)
	}
	return Say("$ === "+literal, c.Node)
}

// Switch is for a test of text that is set to off somewhere. Elsewhere it may hold a path or a name.
func Switch(c site.Condition, on, off string) Advice {
	return Advice{Help: Compare(c, "'"+on+"'", true).Help + "; or, if it can hold other text, keep the test and rule out '" + off + "' as well"}
}

// Comparing gives the call of sort a comparator.
func Comparing(call jsast.Node, comparator string) Advice {
	return insert(call.End()-1, comparator, tree.Method(call)+"("+comparator+")")
}

// ForSum converts the text in the sum c with the function, and if need be its partner too.
func ForSum(c site.Conversion, function string, areBothText bool) Advice {
	switch left, right := c.Node.Left(), c.Node.Right(); {
	case c.Node.Kind() == jsast.Assign && areBothText:
		return Say("$ = Number($) + Number($)", left, left, right)
	case c.Operand.Is(jsast.Written):
		return Say("$ = "+function+"($) + $", left, left, right)
	case areBothText && c.Node.Parent().Left() == c.Node && tree.IsSum(c.Node.Parent()):
		return Say("convert each term with Number before adding")
	case areBothText:
		return Rewrite(c.Node, "Number($) + Number($)", left, right)
	}
	return Rewrite(c.Operand, function+"($)", c.Operand)
}

// ForOrdering converts both sides of n to numbers.
func ForOrdering(n jsast.Node, hasUnit bool) Advice {
	converted := "Number($)"
	if hasUnit {
		converted = "parseFloat($)"
	}
	if digits := n.Right().StringValue(); digits != "" && digits[0] != '0' && strings.Trim(digits, "0123456789") == "" {
		return Rewrite(n, converted+" "+n.Op().String()+" "+digits, n.Left())
	}
	return Rewrite(n, converted+" "+n.Op().String()+" "+converted, n.Left(), n.Right())
}

// ForTypeof gives the test that was meant where comparison holds the typeof of operand against name.
func ForTypeof(comparison, operand jsast.Node, name string) Advice {
	switch name = strings.ToLower(name); {
	case name == "array":
		return Say(tree.Not(comparison)+"Array.isArray($)", operand)
	case name == "null":
		return Say("$ "+tree.StrictOp(comparison)+" null", operand)
	case coercion.TypeofKinds(name) != 0:
		return Say("typeof $ "+tree.StrictOp(comparison)+" '"+name+"'", operand)
	}
	return Say("typeof gives only " + strings.Join(coercion.Any.Typeof(), ", "))
}

// ForMismatch says how to compare the left of c, which holds a, with its right, which holds b.
func ForMismatch(c site.Comparison, a, b value.Fact) Advice {
	number, _ := b.Number()
	switch absent, mayBeAbsent := c.LeftValue.OfKind(coercion.Nullish); {
	case c.IsCollection():
		return Say("convert what is searched for to the type of the elements")
	case a.IsA("Promise"), a.IsFunction():
		return Unwrapping(c.Left, a, Say("use instanceof"))
	case b.Kind&coercion.Nullish != 0 && mayBeAbsent:
		return Say("compare with " + absent.Noun() + ", which is what stands for a missing one")
	case a.IsA("Array") && b.Kind == coercion.Number:
		return Say("$.length", c.Left)
	case a.Kind != coercion.String && coercion.TypeofKinds(b.Origin.StringValue()) != 0:
		return Rewrite(c.Left, "typeof $", c.Left)
	case a.Kind == coercion.Object && b.Kind&coercion.Nullish == 0:
		return Say("compare one of its fields")
	case a.Mark == value.Position && b.Kind == coercion.String && tree.User(c.Node).Kind() == jsast.Call:
		return Say("close the bracket of " + tree.Name(tree.User(c.Node).Callee()) + " before the comparison")
	case a.Mark == value.Position:
		return Say("compare with -1")
	case tree.Method(c.Left) == "charAt" && number > 9:
		return Rewrite(c.Left.Callee().Key(), "charCodeAt").Saying("$.charCodeAt($)", tree.Receiver(c.Left), c.Left.List().At(0))
	case a.Kind == coercion.String && b.Kind == coercion.Number && mayBeAbsent && b.Is(value.Constant):
		return Say("compare with the text '" + coercion.NumberToString(number) + "'") // Number(null) is 0
	case a.Kind&(coercion.String|coercion.BigInt) != 0 && b.Kind == coercion.Number:
		return Say("Number($)", c.Left)
	case b.Kind == coercion.Boolean && !tree.IsLiteral(c.Right) && a.Mark != value.InputText:
		return Say("$ is true or false already: test it by itself", c.Right)
	case a.Kind == coercion.String && b.Kind == coercion.Boolean:
		return Say("compare with the text 'true' or 'false'")
	case b.Kind&coercion.Nullish != 0:
		return Say("test what it was made from instead, or remove this test")
	}
	return Say("convert one side, so that both have the same type")
}

// ForText says how to get useful text from the object that c converts.
func ForText(c site.Conversion, object value.Fact) Advice {
	if choice := c.Operand.Unparen(); choice.Kind() == jsast.Logical && choice.Op() != jsast.OpAnd && tree.IsText(choice.Right()) {
		c.Operand = choice.Left() // the fallback is text already
	}
	switch n := c.Operand; {
	case c.Use == site.Listed && object.IsA("Promise"):
		return Say("join what this gives: await Promise.all($)", n)
	case c.Use == site.Listed:
		return Say("map each element to its text first")
	case n.Kind().IsFunction():
		return Say("replace does not wait: await the replacements first, then put them in")
	case object.IsA("Promise"):
		return Await(n)
	case object.IsA("svelte.Store") && n.Kind() == jsast.Identifier:
		return ForStore(n)
	case object.IsA("vue.Ref"):
		return Rewrite(n, "$.value", n)
	case object.IsA("Element"):
		return Say("use its value, textContent or outerHTML")
	case object.IsA("ArrayBuffer"):
		return Say("use its bytes: new Uint8Array($), or decode them with a TextDecoder", n)
	case object.IsA("Response"):
		return Say("$.status, or await $.text()", n, n)
	case object.IsA("Blob"):
		return Say("use the URL that URL.createObjectURL gave for it, or await $.text()", n)
	case object.IsA("Event"):
		return Say("$.type, or a field of its target", n)
	case object.IsA("Map") || object.IsA("Set"):
		return Say("[...$].join(', ')", n)
	case object.Class() != "" && !object.IsA("Record"): // JSON leaves out the fields of a built-in
		return Say("use one of its fields")
	default:
		return Rewrite(n, "JSON.stringify($)", n).FixIf(c.Use != site.Explicit).Saying("JSON.stringify($), or one of its fields", n)
	}
}

// ForAbsent says how to give a value to n, which is absent. A variable may start as first.
func ForAbsent(n jsast.Node, absent value.Fact, first string) Advice {
	switch origin := absent.Origin; {
	case absent.Is(value.Missing) && origin.Kind() == jsast.Call:
		return Say("check the name of the property, and that a promise was awaited")
	case absent.Is(value.Missing):
		return Say("check the name of the property")
	case tree.User(origin).Op() == jsast.OpTypeof:
		return Say("check that the test before it is the right way round")
	case origin.Is(jsast.Binding) && origin.Parent().Kind() == jsast.Declarator && origin.Parent().Init().Exists():
		return Say("the declaration of $ has not run here: check the name, or move it up", origin)
	case absent.Is(value.Unset) && origin.Kind() == jsast.ObjectLiteral:
		return Say("give each entry a first value: $ ??= "+first, n)
	case origin.Is(jsast.Binding) && !n.Is(jsast.Written) && !tree.Target(tree.Whole(n, tree.IsSum)).Equal(n):
		return Say("$ has no value yet: check the name, or give it one before this", n)
	case absent.Is(value.Unset):
	case absent.Is(value.Argument):
		return Say("pass the argument, or give the parameter a default")
	case tree.Method(origin) == "forEach":
		return Say("forEach returns nothing: use map")
	case origin.Kind().IsFunction() || origin.Kind() == jsast.Return:
		return Say("have the function return a value")
	}
	return Say("give it a first value: $ = "+first, n)
}

// ForNaN gives the test that was meant where comparison holds n, with the value v, against NaN.
// Number.isNaN does not convert, so it is as dead as the comparison for what is no number.
func ForNaN(comparison, n jsast.Node, v value.Value) Advice {
	test := tree.Not(comparison) + "Number.isNaN"
	switch {
	case n.Op() == jsast.OpTypeof:
		return Rewrite(comparison, test+"($)", n.Operand())
	case v.Seen()&^coercion.Nullish != 0 && v.Seen()&coercion.Number == 0:
		return Rewrite(comparison, test+"(Number($))", n)
	}
	return Rewrite(comparison, test+"($)", n).SafeIf(!n.Lookup("Number").Exists())
}

// ForFallback moves the fallback of the ?? expression n to before the conversion on its left.
func ForFallback(n jsast.Node, converter string, argument value.Value) Advice {
	switch left := n.Left().Unwrap(); {
	case converter != "" && converter != "String" && argument.Only(coercion.String): // it fails by being blank, not by being absent
		return Say("use || if 0 may fall back too, and otherwise test the result with Number.isNaN")
	case left.Op() == jsast.OpPlus:
		return Rewrite(n, "+($ ?? $)", left.Operand(), n.Right())
	case converter != "" && left.List().Len() == 1:
		return Rewrite(n, "$($ ?? $)", left.Callee(), left.List().At(0), n.Right())
	case converter != "":
		return Rewrite(n, "$($ ?? $, $)", left.Callee(), left.List().At(0), n.Right(), left.List().At(1))
	}
	return Say("give the fallback to the operand that may be missing, in parentheses with it")
}

// ForLabel brackets the comparison n, and any choice that it makes, apart from the text before it.
func ForLabel(n jsast.Node) Advice {
	subject, test := n.Left().Right(), "($ "+n.Op().String()+" $"
	if choice := n.Parent(); choice.Kind() == jsast.Conditional {
		return RewriteSpan(subject, choice, test+" ? $ : $)", subject, n.Right(), choice.Then(), choice.Else())
	}
	return RewriteSpan(subject, n, test+")", subject, n.Right())
}

// ForJoinedCondition brackets the last term of the sum n with the choice that was meant for it.
func ForJoinedCondition(n jsast.Node) Advice {
	switch choice := n.Parent(); {
	case !tree.IsSum(n.Left()) && !tree.IsText(n.Left()) || tree.IsText(n.Right()):
	case choice.Kind() == jsast.Conditional:
		return RewriteSpan(n.Right(), choice, "($ ? $ : $)", n.Right(), choice.Then(), choice.Else())
	case choice.Op() == jsast.OpOr && choice.Left() == n:
		return RewriteSpan(n.Right(), choice, "($ || $)", n.Right(), choice.Right())
	}
	return Say("put the condition in parentheses, apart from the text")
}
