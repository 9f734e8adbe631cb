package rules

import (
	"fmt"
	"iter"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/internal/site"
	"github.com/coercelint/coercelint/internal/tree"
	"github.com/coercelint/coercelint/jsast"
	"github.com/coercelint/coercelint/rules/internal/advice"
	"github.com/coercelint/coercelint/rules/internal/intent"
)

// looseEquality finds an == that converts its operands.
var looseEquality = rule{"loose-equality", []check{
	{"object-equals-primitive", analysis.Warning, objectEqualsPrimitive},
	{"one-element-list", analysis.Note, nil},
	{"equals-boolean", analysis.Warning, equalsBoolean},
	{"flag-equals-boolean", analysis.Note, nil},
	{"spelled-text-equals-number", analysis.Warning, spelledTextEqualsNumber},
	{"blank-equals-zero", analysis.Warning, textEqualsZero},
	{"text-equals-zero", analysis.Note, nil},
	{"free-text-equals-number", analysis.Note, textEqualsNumber},
	{"text-equals-number", strictOnly, nil},
	{"unknown-equals-constant", analysis.Note, unknownEqualsConstant},
	{"unproven", strictOnly, unprovenEquality},
}}

// converting yields each == that may convert, both ways round. `== null` is an idiom, and within one type == is ===.
func converting(f *finder) iter.Seq[site.Comparison] {
	return func(yield func(site.Comparison) bool) {
		for c := range f.BothWays() {
			kinds := (c.LeftValue.Kinds() | c.RightValue.Kinds()) &^ coercion.Nullish
			if !c.Loose || kinds&(kinds-1) == 0 || c.LeftValue.Only(coercion.Nullish) || c.RightValue.Only(coercion.Nullish) || f.isSettled(c.Node) {
				continue
			}
			if c.LeftValue, c.RightValue = f.Of(c.Left), f.Of(c.Right); !yield(c) {
				return
			}
		}
	}
}

func useStrict(n jsast.Node) advice.Advice {
	return advice.Rewrite(n, "$ "+tree.StrictOp(n)+" $", n.Left(), n.Right()).Saying("use " + tree.StrictOp(n) + ", converting first if the types differ")
}

// objectEqualsPrimitive finds `list == 0`. It is mild for a list of one, whose text is its element's.
func objectEqualsPrimitive(f *finder) {
	for c := range converting(f) {
		kind := c.Left.Unwrap().Kind()
		isFresh := kind == jsast.ArrayLiteral || kind == jsast.ObjectLiteral
		if !isFresh && (!c.RightValue.Mostly(coercion.Primitive&^coercion.Nullish) || c.LeftValue.Has(value.Documented)) {
			continue
		}
		object, ok := c.LeftValue.Every(func(fact value.Fact) bool { return lacksText(f, c, fact) })
		if !ok || object.Is(value.Argument) && !c.LeftValue.Certain() || !isFresh && (intent.IsObjectTag(c.Right) || intent.AllowsEitherType(f.File, c, c.Left)) {
			continue
		}
		list := object.Site()
		isOne := list.Kind() == jsast.ArrayLiteral && list.List().Len() == 1 && list.List().At(0).Kind() != jsast.Spread
		x := fault{
			at: c.Node, from: facts(object), label: holding(c.Left, object),
			message: fmt.Sprintf("%s turns %s into text to compare it with a primitive", c.Node.Op(), object.Noun()),
			advice:  advice.Unwrapping(c.Left, object, advice.Say("compare one of its fields")),
		}
		switch {
		case isFresh && !c.RightValue.Mostly(coercion.Primitive):
			x.message = c.Node.Op().String() + " never compares contents: no object equals a new one, and a primitive is compared with its text"
			if x.advice = advice.Say("test the length, or the number of keys"); isOne {
				x.isMild, x.advice = true, advice.Say("remove the brackets")
			}
		case object.IsA("Array"):
			x.isMild, x.advice = isOne && c.RightValue.Mostly(coercion.String), advice.Say("compare $.length, or one of its elements", c.Left)
		case object.IsA("Boolean"):
			x.message, x.advice = "== unwraps a Boolean object, which is truthy everywhere else", advice.Say("use Boolean(value) without new")
		}
		f.report(x)
	}
}

// lacksText rules out a URL, a Buffer or a match, which has text of its own that is compared on purpose.
func lacksText(f *finder, c site.Comparison, object value.Fact) bool {
	made := f.Convert(object, coercion.HintDefault, c.Left)
	isList := object.Class() == "Array" || object.IsA("Array") && c.RightValue.Mostly(coercion.Boolean)
	return object.Object != nil && !made.Own && (made.Tag != "" || isList || object.IsFunction() || object.IsA("Boolean"))
}

// equalsBoolean finds `text == true`. It is mild for what may be a flag of 0 or 1, for which this works.
func equalsBoolean(f *finder) {
	for c := range converting(f) {
		flag, other := c.LeftValue, c.RightValue
		fact, _ := other.OfKind(coercion.String | coercion.Number)
		if fact.Mark == value.InputText && !fact.Is(value.Argument|value.Guessed) && other.Seen()&^coercion.Nullish == coercion.String {
			other.Open = 0 // whatever else may arrive, this text does
		}
		if !flag.Mostly(coercion.Boolean) || !other.Mostly(coercion.String|coercion.Number) || f.MayBeReplaced(c.Right, fact) {
			continue
		}
		x := fault{
			at: c.Node, from: facts(fact), label: holding(c.Right, fact), advice: useStrict(c.Node).FixIf(false),
			isMild:  !site.IsFirm(flag) || !site.IsFirm(other) || intent.MayBeFlag(c, fact) || intent.AllowsEitherType(f.File, c, c.Left, c.Right),
			message: c.Node.Op().String() + " turns the boolean into 1 or 0, so other numbers equal neither",
		}
		if fact.Kind == coercion.String {
			x.message = c.Node.Op().String() + ` compares text with a boolean as numbers, so neither "true" nor "false" equals either`
			x.advice = advice.Say("compare text with text: 'true' or 'false', or '1' or '0' if that is what it holds")
		}
		f.report(x)
	}
}

// spelledTextEqualsNumber finds a number that is compared with empty text, or with a word such as 'NaN'.
func spelledTextEqualsNumber(f *finder) {
	for c := range converting(f) {
		text, _ := c.LeftValue.Single()
		if !tree.IsLiteral(c.Left) || !c.RightValue.Mostly(coercion.Number) || !site.IsFirm(c.RightValue) || intent.AllowsEitherType(f.File, c, c.Right) {
			continue
		}
		x := fault{at: c.Node, label: advice.Code(c.Right) + " is a number"}
		switch {
		case text.Mark == value.EmptyText:
			x.message = c.Node.Op().String() + " takes the empty text for 0, and for no other number"
			x.advice = advice.Say("test the text before it is converted, or use Number.isNaN")
		case site.IsNeverNumber(text):
			x.message = "this text becomes NaN, which equals no number: " + outcome(c)
			x.advice = advice.Say("compare numbers with numbers, and use Number.isNaN for NaN")
		default:
			continue
		}
		f.report(x)
	}
}

// textAndNumber describes c if it compares text with a number.
func textAndNumber(c site.Comparison) (x fault, text value.Fact, ok bool) {
	if text, _ = c.LeftValue.OfKind(coercion.String); !c.LeftValue.Mostly(coercion.String) || !c.RightValue.Mostly(coercion.Number) {
		return x, text, false
	}
	return fault{
		at: c.Node, from: facts(text), label: holding(c.Left, text), message: c.Node.Op().String() + " turns text into a number to compare it",
		advice: advice.Say("Number($) "+tree.StrictOp(c.Node)+" $", c.Left, c.Right),
	}, text, true
}

// textEqualsZero finds `field.value == 0`, which a field left blank satisfies. It is mild for text that a program wrote.
func textEqualsZero(f *finder) {
	for c := range converting(f) {
		if number, isConstant := c.RightValue.Number(); !isConstant || number != 0 {
			continue
		}
		if x, text, ok := textAndNumber(c); ok {
			x.advice = advice.Say("$ "+tree.StrictOp(c.Node)+" '0'", c.Left) // Number would take blank text for 0 as well, and null too
			if x.isMild = !intent.MayBeBlank(text) || !site.IsFirm(c.LeftValue) || intent.AllowsEitherType(f.File, c, c.Left, c.Right); !x.isMild {
				x.message = c.Node.Op().String() + " takes empty or blank text for 0"
			}
			f.report(x)
		}
	}
}

// textEqualsNumber finds `answer == 3`, which " 3.0" and "0x3" satisfy too. It is mild for text that a program wrote.
func textEqualsNumber(f *finder) {
	for c := range converting(f) {
		if x, text, ok := textAndNumber(c); ok {
			x.isMild = !intent.MayBeBlank(text)
			f.report(x)
		}
	}
}

// unknownEqualsConstant finds the constants that equal values of several types. A file gets one note for each constant.
func unknownEqualsConstant(f *finder) {
	noted := map[string]bool{}
	for c := range converting(f) {
		v, kind := c.LeftValue, c.RightValue.Kinds()
		if v.Open&^coercion.Nullish&^kind == 0 || v.Seen()&kind != 0 || !tree.IsLiteral(c.Right) {
			continue
		}
		var others string
		switch text, isText := c.RightValue.Text(); {
		case isText && text == "":
			others = "0, false and []"
		case isText && text == "0":
			others = "0 and false"
		case c.Right.Unwrap().BooleanValue():
			others = `1 and "1", but not "true" or 2`
		case kind == coercion.Boolean:
			others = `0, "", "0" and [], but not null or undefined`
		default:
			continue
		}
		if noted[others] {
			continue
		}
		noted[others] = true
		f.report(fault{
			at: c.Node, label: "converts " + advice.Code(c.Left) + " if its type differs", advice: useStrict(c.Node),
			message: fmt.Sprintf("to %s, %s also equals %s", c.Node.Op(), advice.Code(c.Right), others),
		})
	}
}

// unprovenEquality finds every other == that is not known to be harmless.
func unprovenEquality(f *finder) {
	for c := range converting(f) {
		f.report(fault{
			at: c.Node, label: "may convert", advice: useStrict(c.Node),
			message: c.Node.Op().String() + " converts its operands, which are not known to have one type",
		})
	}
}
