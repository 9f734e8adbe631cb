package rules

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// impossibleComparison finds operands that can never be equal.
var impossibleComparison = rule{"impossible-comparison", []check{
	{"typeof-never-gives", analysis.Error, typeofNeverGives},
	{"typeof-covered", analysis.Note, nil},
	{"equals-nan", analysis.Error, equalsNaN},
	{"ordered-with-nan", analysis.Error, orderedWithNaN},
	{"equals-new-object", analysis.Error, equalsNewObject},
	{"other-absence", analysis.Error, otherAbsence},
	{"disjoint-types", analysis.Error, disjointTypes},
	{"id-identity", analysis.Warning, idIdentity},
	{"wrapper-compared", analysis.Warning, wrapperCompared},
	{"error-for-message", analysis.Warning, errorForMessage},
	{"compared-unparsed", strictOnly, comparedUnparsed},
	{"absence-for-nan", analysis.Note, absenceForNaN},
	{"ruled-out-by-truth", analysis.Warning, ruledOutByTruth},
	{"choice-ruled-out-by-truth", analysis.Note, nil},
}}

// typeofNeverGives finds `typeof x === 'array'` and `typeof x === undefined`. It is mild if a test beside it does its work.
func typeofNeverGives(f *finder) {
	for c := range f.BothWays() {
		typeof := c.Left.Unwrap()
		if kept, _ := c.LeftValue.Single(); typeof.Kind() == jsast.Identifier && tree.IsText(c.Right) && c.LeftValue.Certain() && !kept.Is(value.Merged|value.Argument) {
			typeof = kept.Origin
		}
		if typeof.Op() != jsast.OpTypeof || c.IsCollection() {
			continue
		}
		other := f.Of(c.Right)
		x := fault{at: c.Place(), isSure: site.IsSure(other), label: `typeof gives text such as "undefined" or "object"`}
		switch name, isText := other.Text(); {
		case isText && coercion.TypeofKinds(name) == 0 && name != "unknown": // which old Internet Explorer gives
			x.message = fmt.Sprintf("typeof never gives %q: %s", advice.Abridge(name), outcome(c))
			x.advice = advice.ForTypeof(c.Node, typeof.Operand(), name)
		case !isText && (tree.IsLiteral(c.Right) || c.Right.IsGlobal(c.Right.Name()) && other.Only(coercion.Object)):
			x.message = fmt.Sprintf("typeof gives text, never %s: %s", advice.Code(c.Right), outcome(c))
			x.advice = advice.ForTypeof(c.Node, typeof.Operand(), advice.Code(c.Right))
		default:
			continue
		}
		if tree.Name(typeof.Operand()) == "constructor" && other.Only(coercion.Object) {
			x.advice = advice.Rewrite(typeof, "$", typeof.Operand()).Saying("remove the typeof")
		}
		if other.Only(coercion.Undefined) {
			x.advice = advice.Rewrite(c.Right, "'undefined'").SafeIf(true).Saying("typeof $ "+tree.StrictOp(c.Node)+" 'undefined'", typeof.Operand())
		}
		x.isMild = !other.Only(coercion.Nullish) && intent.CoversTypeof(c)
		f.report(x)
	}
}

func isNaN(n jsast.Node) bool {
	return n.IsGlobal("NaN") || tree.Name(n) == "NaN" && n.Object().IsGlobal("Number")
}

// equalsNaN finds `x === NaN`. Of the searches, only indexOf and lastIndexOf miss a NaN.
func equalsNaN(f *finder) {
	for c := range f.BothWays() {
		findsNaN := c.Node.Kind() == jsast.Call && !strings.HasSuffix(tree.Method(c.Node), "ndexOf")
		if !isNaN(c.Left.Unwrap()) || findsNaN || tree.IsLiteral(c.Right) || isNaN(c.Right) {
			continue
		}
		x := fault{
			at: c.Place(), isSure: true, advice: advice.Say("use Number.isNaN"),
			message: "NaN equals nothing, not even itself: " + outcome(c), label: "compares with NaN",
		}
		if c.Node.Kind() == jsast.Binary {
			x.advice = advice.ForNaN(c.Node, c.Right, f.Of(c.Right))
		}
		f.report(x)
	}
}

// orderedWithNaN finds `x > NaN`.
func orderedWithNaN(f *finder) {
	for n := range f.Operators(jsast.OpLess, jsast.OpGreaterEq) {
		other := n.Left()
		if isNaN(other) {
			other = n.Right()
		} else if !isNaN(n.Right()) {
			continue
		}
		if !tree.IsConstant(other) && !isNaN(other) {
			f.report(fault{
				at: n, isSure: true, message: "NaN is neither less nor greater than anything: this comparison is always false",
				label: "compares with NaN", advice: advice.Say("Number.isNaN($) tells whether it is NaN", other),
			})
		}
	}
}

// isNewObject recognises a literal, and a new collection. Other constructors may give an object that they made earlier.
func isNewObject(n jsast.Node, v value.Value) bool {
	return tree.IsObjectLiteral(n) || n.Kind() == jsast.New && !n.Callee().Symbol().Exists() && site.IsAll(v, "Array", "Map", "Set")
}

// equalsNewObject finds `list === []`. With ==, the other side may be a primitive, which converts it.
func equalsNewObject(f *finder) {
	for c := range f.BothWays() {
		n := c.Left.Unwrap()
		mayConvert := c.Loose && !c.RightValue.Mostly(coercion.Object) && c.RightValue.Kinds()&^(coercion.Object|coercion.Nullish) != 0
		if !isNewObject(n, c.LeftValue) || c.IsCollection() || mayConvert || n.Kind() == jsast.New && c.RightValue.Only(coercion.Nullish) {
			continue
		}
		x := fault{
			at: c.Place(), isSure: true, advice: advice.Say("compare the contents instead"),
			message: "a new object equals no other object: " + outcome(c), label: "compares by identity",
		}
		switch isEmpty := n.List().Len() == 0 && c.Node.Kind() != jsast.Call; {
		case isEmpty && site.IsAll(c.LeftValue, "Map", "Set"):
			x.advice = advice.Say("$.size "+tree.StrictOp(c.Node)+" 0", c.Right)
		case isEmpty && site.IsArray(c.LeftValue):
			x.advice = advice.Say("$.length "+tree.StrictOp(c.Node)+" 0", c.Right)
		case isEmpty && n.Kind() == jsast.ObjectLiteral:
			x.advice = advice.Say("Object.keys($).length "+tree.StrictOp(c.Node)+" 0", c.Right)
		}
		f.report(x)
	}
}

// disjoint yields the comparisons of types that are never equal, with the side to speak of on the left.
func disjoint(f *finder) iter.Seq[site.Comparison] {
	return func(yield func(site.Comparison) bool) {
		for _, c := range f.Comparisons {
			if len(c.LeftValue.Facts) == 0 || len(c.RightValue.Facts) == 0 || coercion.MayEqual(c.LeftValue.Kinds(), c.RightValue.Kinds(), c.Loose) {
				continue
			}
			if tree.IsLiteral(c.Left) || c.IsCollection() && site.IsFirm(c.RightValue) {
				c = c.Swapped()
			}
			isSpelledOut := tree.IsLiteral(c.Left) && c.Node.Kind() != jsast.Call
			if c.LeftValue.Seen()&^coercion.Nullish != 0 && !isSpelledOut && !yield(c) {
				return
			}
		}
	}
}

// otherAbsence finds `storage.getItem(key) === undefined`: a mistake about how a value says "nothing".
func otherAbsence(f *finder) {
	for c := range disjoint(f) {
		if absent := c.RightValue.Facts[0]; c.RightValue.Seen()&^coercion.Nullish == 0 && absent.Is(value.Constant) && intent.ExpectsOtherAbsence(c) {
			subject, _ := c.LeftValue.OfKind(^coercion.Nullish)
			reportDisjoint(f, c, subject, absent)
		}
	}
}

// disjointTypes finds `field.value === 5`.
func disjointTypes(f *finder) {
	for c := range disjoint(f) {
		a, _ := c.LeftValue.OfKind(^coercion.Nullish)
		b, ok := c.RightValue.OfKind(^coercion.Nullish)
		isSearched := c.Node.Kind() == jsast.Call && !c.RightValue.Has(value.Argument)
		switch {
		case !ok || intent.DoubtsTypes(c, a, b):
		case site.IsFirm(c.LeftValue) && (site.IsFirm(c.RightValue) || isSearched || site.HoldsNumber(a) && b.Kind == coercion.Number):
			reportDisjoint(f, c, a, b)
		case site.IsFirm(c.RightValue) && site.HoldsNumber(b) && a.Kind == coercion.Number && !b.Is(value.Constant):
			reportDisjoint(f, c.Swapped(), b, a)
		}
	}
}

func reportDisjoint(f *finder, c site.Comparison, a, b value.Fact) {
	if intent.AllowsEitherType(f.File, c, c.Left) || f.MayBeReplaced(c.Left, a) {
		return
	}
	result := outcome(c)
	if declaration := c.Left.Symbol().Declaration().Parent(); declaration.Kind() != jsast.Declarator && f.Of(declaration.Init()).Only(b.Kind) {
		result = "only the default of " + advice.Code(c.Left) + " can match"
	}
	f.report(fault{
		at: c.Place(), about: nodes(c.Switched()), isSure: site.IsSure(c.LeftValue, c.RightValue), from: facts(a, b), label: holding(c.Left, a),
		message: fmt.Sprintf("%s never equals %s: %s", a.Noun(), b.Noun(), result), advice: advice.ForMismatch(c, a, b),
	})
}

// ruledOutByTruth finds the second test of `if (!count) return; if (count === 0) …`. It is
// mild in a ?:, which is mostly a spare guard against dividing by zero.
func ruledOutByTruth(f *finder) {
	check := func(c site.Comparison) {
		subject, literal := c.Left.Unwrap(), c.Right.Unwrap()
		if !isFalsyValue(literal) || subject.Kind() != jsast.Identifier && subject.Kind() != jsast.Member {
			return
		}
		if test, isTruthy := f.TruthTest(subject); isTruthy && !mayChangeLater(subject, test) && !intent.GuardsTwice(c, test) {
			f.report(fault{
				at: c.Place(), isMild: tree.User(c.Node).Kind() == jsast.Conditional, places: pointing(test, advice.Code(literal)+" fails this test, as null and undefined do"),
				message: fmt.Sprintf("an earlier test of its truth keeps %s away: %s", advice.Code(literal), outcome(c)),
				label:   advice.Code(subject) + " is truthy here", advice: advice.Say("make the earlier test $ == null, or $ != null, or put this one first", subject, subject),
			})
		}
	}
	for n := range f.Operators(jsast.OpStrictEq, jsast.OpStrictNotEq) {
		check(site.Comparison{Node: n, Left: n.Left(), Right: n.Right()})
		check(site.Comparison{Node: n, Left: n.Right(), Right: n.Left()})
	}
	for n := range f.Tree.All(jsast.Case) {
		check(site.Comparison{Node: n, Left: n.Parent().Test(), Right: n.Test()})
	}
}

// mayChangeLater reports whether subject is a field in a callback or a loop that follows the test, where code below it may run first.
func mayChangeLater(subject, test jsast.Node) bool {
	repeated := tree.Enclosing(subject, func(n jsast.Node) bool {
		return n.Kind().IsFunction() || slices.Contains([]jsast.Kind{jsast.For, jsast.ForIn, jsast.ForOf, jsast.While, jsast.DoWhile}, n.Kind())
	})
	return subject.Kind() == jsast.Member && repeated.Exists() && !repeated.Contains(test)
}

// isFalsyValue recognises 0, false and empty text.
func isFalsyValue(n jsast.Node) bool {
	return tree.IsNumber(n, 0) || n.Kind() == jsast.BooleanLiteral && !n.BooleanValue() || n.Kind() == jsast.StringLiteral && n.StringValue() == ""
}

// idIdentity finds `post.author === user._id`, where both are ObjectIds.
func idIdentity(f *finder) {
	isID := func(fact value.Fact) bool { return fact.IsA("ObjectId") }
	for _, c := range f.Comparisons {
		a, isLeftID := c.LeftValue.Every(isID)
		b, isRightID := c.RightValue.Every(isID)
		// Two that are read from one path may be read from one document.
		if isLeftID && isRightID && a.Origin != b.Origin && tree.Name(a.Origin)+tree.Name(b.Origin) != "_id_id" && !intent.ComparesAgainBy(c, "equals") {
			x := fault{
				at: c.Place(), from: facts(a, b), message: "ObjectIds are compared by identity, so two for the same document are not equal",
				label: "compares objects, not ids", advice: advice.Say("compare them with equals"),
			}
			if c.Node.Kind() == jsast.Binary {
				x.advice = advice.Rewrite(c.Node, tree.Not(c.Node)+"$.equals($)", c.Left, c.Right)
			}
			f.report(x)
		}
	}
}

// wrapperCompared finds `code === expected`, where expected is a number or an object whose valueOf gives one.
func wrapperCompared(f *finder) {
	for c := range f.BothWays() {
		kind := c.RightValue.Seen()
		if c.Loose || c.Node.Kind() != jsast.Binary || kind != coercion.Number && kind != coercion.String || !c.RightValue.Only(kind) || tree.IsLiteral(c.Right) {
			continue
		}
		wrapper, ok := c.LeftValue.Find(func(fact value.Fact) bool { return !fact.Is(value.Documented) && f.Wraps(fact) == kind })
		if ok && !intent.MayBeNarrowed(c.Left) && !intent.ComparesAgainBy(c, "valueOf") && !intent.AllowsEitherType(f.File, c, c.Left, c.Right) {
			f.report(fault{
				at: c.Node, from: facts(wrapper), label: advice.Code(c.Left) + " may be " + wrapper.Noun(), advice: advice.Rewrite(c.Left, "$.valueOf()", c.Left),
				message: fmt.Sprintf("%s does not call valueOf: for %s, %s", c.Node.Op(), wrapper.Noun(), outcome(c)),
			})
		}
	}
}

// errorForMessage finds `catch (error) { if (error === 'no such user') … }`, where the file throws `new Error('no such user')`.
func errorForMessage(f *finder) {
	searches := 0 // each reads all the text of the file
	for clause := range f.Tree.All(jsast.Catch) {
		for _, caught := range clause.Target().Symbol().Occurrences().All() {
			if caught.Is(jsast.Written) && !caught.Is(jsast.Binding) {
				break
			}
			test := tree.User(caught)
			if !tree.IsEquality(test) || tree.IsLoose(test) || !tree.IsText(tree.Other(test, caught)) {
				continue
			}
			if searches++; searches > tree.Nearby {
				return
			}
			c := site.Comparison{Node: test, Left: caught, Right: tree.Other(test, caught)}
			if thrown := site.ThrownWith(c.Right); thrown.Exists() && !intent.AllowsEitherType(f.File, c, caught) && !intent.ComparesMessageToo(c) {
				f.report(fault{
					at: test, places: pointing(thrown, "it is thrown as an object here"), label: advice.Code(caught) + " is the error, not its message",
					message: "an error object never equals text: for this error, " + outcome(c),
					advice:  advice.Say("$.message "+tree.StrictOp(test)+" $", caught, thrown.List().At(0)),
				})
			}
		}
	}
}

// comparedUnparsed finds `id === -1` beside `parseInt(id, 10)`, wherever id comes from.
func comparedUnparsed(f *finder) {
	var reads []jsast.Node
	for n := range f.Operators(jsast.OpStrictEq, jsast.OpStrictNotEq) {
		subject := n.Left()
		if n.Right().Kind() != jsast.NumberLiteral && !tree.IsNumber(n.Right(), -1) {
			continue
		}
		reads = f.OtherReads(reads[:0], subject)
		i := slices.IndexFunc(reads, f.IsParsed)
		if i >= 0 && len(f.Of(subject).Facts) == 0 && !intent.IsTypeTested(subject) && !intent.AllowsEitherType(f.File, site.Comparison{Node: n}, subject) {
			f.report(fault{
				at: n, places: pointing(tree.User(reads[i]), "it is converted here"), label: advice.Code(subject) + " is not converted",
				message: "this is taken for text elsewhere, and text never equals a number", advice: advice.Rewrite(subject, "Number($)", subject),
			})
		}
	}
}

// absenceForNaN finds `parseInt(text, 10) === undefined`: text that is no number gives NaN.
func absenceForNaN(f *finder) {
	for c := range disjoint(f) {
		number, _ := c.LeftValue.Sole()
		if c.RightValue.Only(coercion.Nullish) && tree.IsLiteral(c.Right) && number.Kind == coercion.Number && !number.Is(value.Merged) && f.Converter(number.Origin) != "" &&
			tree.Function(number.Origin) == tree.Function(c.Node) && !intent.AllowsEitherType(f.File, c, c.Left) {
			f.report(fault{
				at: c.Place(), from: facts(number), label: holding(c.Left, number), advice: advice.Say(tree.Not(c.Node)+"Number.isNaN($)", c.Left),
				message: "what is missing has become NaN by now: " + outcome(c),
			})
		}
	}
}
