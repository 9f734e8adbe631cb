package jsast

// Op is the operator of an expression or type, or the keyword of a
// VariableDeclaration. It is zero for every other node.
type Op uint8

// The operators. OpAdd and OpSub are binary; OpPlus and OpNeg are unary.
const (
	OpAdd Op = iota + 1
	OpSub
	OpMul
	OpDiv
	OpMod
	OpPow
	OpShl
	OpShr
	OpUShr
	OpBitAnd
	OpBitOr
	OpBitXor
	OpEq
	OpNotEq
	OpStrictEq
	OpStrictNotEq
	OpLess
	OpGreater
	OpLessEq
	OpGreaterEq
	OpIn
	OpInstanceof
	OpAnd
	OpOr
	OpNullish
	OpNot
	OpPlus
	OpNeg
	OpBitNot
	OpTypeof
	OpVoid
	OpDelete
	OpInc
	OpDec
	OpAssign
	OpVar
	OpLet
	OpConst
	OpUsing
	OpAwaitUsing
	OpKeyof
	OpReadonly

	opCount
)

var opTexts = [opCount]string{
	OpAdd: "+", OpSub: "-", OpMul: "*", OpDiv: "/", OpMod: "%", OpPow: "**",
	OpShl: "<<", OpShr: ">>", OpUShr: ">>>", OpBitAnd: "&", OpBitOr: "|", OpBitXor: "^",
	OpEq: "==", OpNotEq: "!=", OpStrictEq: "===", OpStrictNotEq: "!==", OpLess: "<", OpGreater: ">",
	OpLessEq: "<=", OpGreaterEq: ">=", OpIn: "in", OpInstanceof: "instanceof", OpAnd: "&&", OpOr: "||",
	OpNullish: "??", OpNot: "!", OpPlus: "+", OpNeg: "-", OpBitNot: "~", OpTypeof: "typeof",
	OpVoid: "void", OpDelete: "delete", OpInc: "++", OpDec: "--", OpAssign: "=", OpVar: "var",
	OpLet: "let", OpConst: "const", OpUsing: "using", OpAwaitUsing: "await using", OpKeyof: "keyof", OpReadonly: "readonly",
}

// String returns the operator as it is written.
func (op Op) String() string {
	if op >= opCount {
		return ""
	}
	return opTexts[op]
}

// Flags is a set of a node's modifiers.
type Flags uint32

// The flags. The comments on the kinds say which kind can have which.
const (
	Binding        Flags = 1 << iota // an Identifier that declares its name
	Written                          // the target of an assignment, of ++ or --, or of a for-in or for-of that declares nothing
	InWith                           // an Identifier that the object of an enclosing with statement might supply
	Computed                         // [key]
	Shorthand                        // {a}
	Method                           // {a() {}}
	Getter                           // get a() {}
	Setter                           // set a(v) {}
	Async                            // an async function, or for await
	Generator                        // function*
	Strict                           // a function, or the Program, whose code is in strict mode
	Rest                             // ...a
	Optional                         // a?.b, on that link of the chain only, or TypeScript's a?: T
	FieldParameter                   // constructor(private a)
	Abstract                         // abstract
	Static                           // static
	Constructor                      // a class's constructor
	Declare                          // a declaration marked declare, or inside one that is
	Prefix                           // ++a rather than a++
	Delegate                         // yield*
	TypeOnly                         // import type, export type
	Asserts                          // asserts a is T
	Required                         // the -? of a mapped type
	InMarkup                         // any node of a component's markup, outside its scripts
	Unread                           // a JSXText that stands for markup or code which could not be read

	escaped        // a string or template text whose value differs from its source
	namesType      // an Identifier that is looked up among types
	namesNamespace // an Identifier that is looked up among namespaces
	namesAnything  // an Identifier that is looked up among values, then types, then namespaces
)
