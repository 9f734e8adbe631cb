package jsast

// Kind says what a Node is. The comment beside each kind lists the accessors
// that it answers, in source order, and after a semicolon its Flags.
//
// Later versions may add kinds. The numbers behind Kind, Op, Flags and
// SymbolKind may change too, so refer to them by name and do not store them.
type Kind uint8

// The kinds of node.
const (
	Invalid Kind = iota // the kind of the zero Node
	Program             // List; Strict

	// Expressions.

	Identifier // a variable, bound or referred to: Name, Symbol; Binding, Written, InWith
	This
	Super
	NullLiteral
	BooleanLiteral // BooleanValue
	NumberLiteral  // NumberValue
	BigIntLiteral  // BigIntValue
	StringLiteral  // StringValue; as a key that is not computed, also Name
	RegExpLiteral
	Template           // List: TemplateText, expression, TemplateText and so on, of odd length
	TaggedTemplate     // Callee, TypeArgs, Operand (the Template)
	ArrayLiteral       // List, which may hold Hole and Spread
	ObjectLiteral      // List of Property and Spread
	FunctionExpression // as FunctionDeclaration; also the Value of a method
	Arrow              // TypeParams, Params, Type, Body (a Block or an expression); Async, Strict
	ClassExpression    // as ClassDeclaration
	Paren              // Operand
	Unary              // Op, Operand
	UpdateExpression   // Op, Operand; Prefix
	Binary             // Op, Left, Right
	Logical            // Op, Left, Right
	Assign             // Op (OpAssign, or OpAdd for += and so on), Left (in old scripts even a Call), Right
	Conditional        // Test, Then, Else
	Sequence           // List
	Member             // Object, Key (a PropertyName); Optional, Written
	Index              // Object, Key; Optional, Written
	Call               // Callee, TypeArgs, List; Optional
	New                // Callee, TypeArgs, List
	Await              // Operand
	Yield              // Operand; Delegate
	MetaProperty       // new.target or import.meta
	ImportCall         // List
	Cast               // x as T, or <T>x: Operand, Type
	Satisfies          // Operand, Type
	NonNull            // Operand
	Instantiation      // Operand, TypeArgs
	JSXElement         // Callee (absent in a fragment), TypeArgs, Params (attributes), List (children)

	// Parts of expressions.

	PropertyName  // a name that is no variable, such as a key, a label or #x: Name
	TemplateText  // StringValue; its range leaves the delimiters out
	Hole          // an omitted array element, with an empty range
	Spread        // Operand
	Property      // Key, Value; Computed, Shorthand (Key and Value start together), Method, Getter, Setter
	JSXName       // an intrinsic tag or an attribute's name: Name
	JSXAttribute  // Key, Value
	JSXExpression // Operand, which may be absent or a Spread
	JSXText       // StringValue

	// Functions and classes.

	FunctionDeclaration // Ident, TypeParams, Params, Type, Body (absent in a signature); Async, Generator, Strict
	Parameter           // Decorators, Target, Type, Init; Rest, Optional, FieldParameter
	ClassDeclaration    // Decorators, Ident, TypeParams, Extends, TypeArgs, Heritage (implements), List; Abstract
	MethodDefinition    // Decorators, Key, Value; Static, Computed, Getter, Setter, Constructor, Optional, Abstract
	FieldDefinition     // Decorators, Key, Type, Value; Static, Computed, Optional, Declare, Abstract
	StaticBlock         // List
	Decorator           // Operand

	// Patterns, in declarations and assignments alike.

	ArrayPattern   // List
	ObjectPattern  // List of Property and RestElement
	DefaultPattern // Target, Init
	RestElement    // Target

	// Statements.

	VariableDeclaration // Op, List of Declarator; Declare
	Declarator          // Target, Type, Init
	Block               // List
	ExpressionStatement // Operand
	Empty
	Debugger
	If       // Test, Then, Else
	For      // Init, Test, Update, Body
	ForIn    // Left, Right, Body
	ForOf    // Left, Right, Body; Async
	While    // Test, Body
	DoWhile  // Body, Test
	Switch   // Test, List of Case
	Case     // Test (absent for default), List
	Return   // Operand
	Throw    // Operand
	Break    // Ident (the label)
	Continue // Ident (the label)
	Labeled  // Ident, Body
	Try      // Body, Handler, Finalizer
	Catch    // Target, Type, Body
	With     // Object, Body

	// Modules. Value is the ObjectLiteral of import attributes.

	ImportDeclaration // List, Source, Value; TypeOnly
	ImportSpecifier   // Imported, Local; TypeOnly
	ImportDefault     // Local
	ImportNamespace   // Local
	ExportDeclaration // Operand (a declaration)
	ExportDefault     // Operand
	ExportList        // List of ExportSpecifier, Source, Value; TypeOnly
	ExportSpecifier   // Local (an Identifier unless the list has a Source), Key (the exported name); TypeOnly
	ExportAll         // Key, Source, Value; TypeOnly

	// Pages and components. In Vue, Svelte and Astro markup an element is a
	// JSXElement, code between tags or in an attribute is a JSXExpression, a
	// condition is an If, and text makes no node.

	Script // a script with a scope of its own, such as <script setup>: List
	Markup // a run of markup, or what a word such as #each or v-for governs: Key (that word), Params (its code and Parameters), List

	// TypeScript declarations and their parts.

	ImportEquals         // Ident, Value (a StringLiteral for require, else a dotted name); TypeOnly
	ExportAssignment     // export = x: Operand
	ExportAsNamespace    // Key
	InterfaceDeclaration // Ident, TypeParams, Heritage, List of signatures
	TypeAlias            // Ident, TypeParams, Type
	EnumDeclaration      // Ident, List of EnumMember
	EnumMember           // Key, Init
	NamespaceDeclaration // Ident (a StringLiteral for a module, a PropertyName for global), Body (a Block, or the B of A.B); Declare
	TypeParameter        // Ident, Extends, Init
	PropertySignature    // Key, Type; Optional, Computed
	MethodSignature      // Key, TypeParams, Params, Type; Optional, Computed, Getter, Setter
	CallSignature        // TypeParams, Params, Type
	ConstructSignature   // TypeParams, Params, Type
	IndexSignature       // Params, Type

	// Types.

	KeywordType      // Text is the keyword, which may be null, undefined, void, this or unique symbol
	LiteralType      // Operand
	TemplateType     // List: TemplateText, type, TemplateText and so on
	TypeReference    // Ident (an Identifier or a chain of Member), TypeArgs
	UnionType        // List
	IntersectionType // List
	ArrayType        // Operand
	TupleType        // List of types and TupleMember
	TupleMember      // a named, optional or rest member: Key, Type; Optional, Rest
	FunctionType     // TypeParams, Params, Type
	ConstructorType  // TypeParams, Params, Type; Abstract
	ObjectType       // List of signatures
	ParenType        // Operand
	TypeOperator     // Op, Operand
	TypeQuery        // typeof x: Operand, TypeArgs
	TypePredicate    // Ident (an Identifier or This), Type; Asserts
	IndexedType      // Object, Key
	ConditionalType  // Test, Extends, Then, Else
	MappedType       // Key (a TypeParameter, whose Extends is what follows in), Value (the as clause), Type; Optional, Required
	ImportType       // Source, Value (the options), Ident (a PropertyName or a chain of Member), TypeArgs
	InferType        // Operand (a TypeParameter)

	kindCount
)

var kindNames = [kindCount]string{
	Invalid: "Invalid", Program: "Program", Identifier: "Identifier",
	This: "This", Super: "Super", NullLiteral: "NullLiteral",
	BooleanLiteral: "BooleanLiteral", NumberLiteral: "NumberLiteral", BigIntLiteral: "BigIntLiteral",
	StringLiteral: "StringLiteral", RegExpLiteral: "RegExpLiteral", Template: "Template",
	TaggedTemplate: "TaggedTemplate", ArrayLiteral: "ArrayLiteral", ObjectLiteral: "ObjectLiteral",
	FunctionExpression: "FunctionExpression", Arrow: "Arrow", ClassExpression: "ClassExpression",
	Paren: "Paren", Unary: "Unary", UpdateExpression: "UpdateExpression",
	Binary: "Binary", Logical: "Logical", Assign: "Assign",
	Conditional: "Conditional", Sequence: "Sequence", Member: "Member",
	Index: "Index", Call: "Call", New: "New",
	Await: "Await", Yield: "Yield", MetaProperty: "MetaProperty",
	ImportCall: "ImportCall", Cast: "Cast", Satisfies: "Satisfies",
	NonNull: "NonNull", Instantiation: "Instantiation", JSXElement: "JSXElement",
	PropertyName: "PropertyName", TemplateText: "TemplateText", Hole: "Hole",
	Spread: "Spread", Property: "Property", JSXName: "JSXName",
	JSXAttribute: "JSXAttribute", JSXExpression: "JSXExpression", JSXText: "JSXText",
	FunctionDeclaration: "FunctionDeclaration", Parameter: "Parameter", ClassDeclaration: "ClassDeclaration",
	MethodDefinition: "MethodDefinition", FieldDefinition: "FieldDefinition", StaticBlock: "StaticBlock",
	Decorator: "Decorator", ArrayPattern: "ArrayPattern", ObjectPattern: "ObjectPattern",
	DefaultPattern: "DefaultPattern", RestElement: "RestElement", VariableDeclaration: "VariableDeclaration",
	Declarator: "Declarator", Block: "Block", ExpressionStatement: "ExpressionStatement",
	Empty: "Empty", Debugger: "Debugger", If: "If",
	For: "For", ForIn: "ForIn", ForOf: "ForOf",
	While: "While", DoWhile: "DoWhile", Switch: "Switch",
	Case: "Case", Return: "Return", Throw: "Throw",
	Break: "Break", Continue: "Continue", Labeled: "Labeled",
	Try: "Try", Catch: "Catch", With: "With",
	ImportDeclaration: "ImportDeclaration", ImportSpecifier: "ImportSpecifier", ImportDefault: "ImportDefault",
	ImportNamespace: "ImportNamespace", ExportDeclaration: "ExportDeclaration", ExportDefault: "ExportDefault",
	ExportList: "ExportList", ExportSpecifier: "ExportSpecifier", ExportAll: "ExportAll",
	ImportEquals: "ImportEquals", ExportAssignment: "ExportAssignment", ExportAsNamespace: "ExportAsNamespace",
	InterfaceDeclaration: "InterfaceDeclaration", TypeAlias: "TypeAlias", EnumDeclaration: "EnumDeclaration",
	EnumMember: "EnumMember", NamespaceDeclaration: "NamespaceDeclaration", TypeParameter: "TypeParameter",
	PropertySignature: "PropertySignature", MethodSignature: "MethodSignature", CallSignature: "CallSignature",
	ConstructSignature: "ConstructSignature", IndexSignature: "IndexSignature", KeywordType: "KeywordType",
	LiteralType: "LiteralType", TemplateType: "TemplateType", TypeReference: "TypeReference",
	UnionType: "UnionType", IntersectionType: "IntersectionType", ArrayType: "ArrayType",
	TupleType: "TupleType", TupleMember: "TupleMember", FunctionType: "FunctionType",
	ConstructorType: "ConstructorType", ObjectType: "ObjectType", ParenType: "ParenType",
	TypeOperator: "TypeOperator", TypeQuery: "TypeQuery", TypePredicate: "TypePredicate",
	IndexedType: "IndexedType", ConditionalType: "ConditionalType", MappedType: "MappedType",
	ImportType: "ImportType", InferType: "InferType", Script: "Script", Markup: "Markup",
}

// String returns the name of the kind's constant.
func (k Kind) String() string {
	if k >= kindCount {
		return kindNames[Invalid]
	}
	return kindNames[k]
}

// IsFunction reports whether k is FunctionDeclaration, FunctionExpression or Arrow.
func (k Kind) IsFunction() bool {
	return k == FunctionDeclaration || k == FunctionExpression || k == Arrow
}

// IsClass reports whether k is ClassDeclaration or ClassExpression.
func (k Kind) IsClass() bool { return k == ClassDeclaration || k == ClassExpression }

// IsExpression reports whether nodes of kind k can stand for a value.
func (k Kind) IsExpression() bool { return Identifier <= k && k <= JSXElement }

// IsType reports whether k is a kind of TypeScript type.
func (k Kind) IsType() bool { return KeywordType <= k && k <= InferType }
