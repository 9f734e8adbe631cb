package jsast

// A ref is what a node's slot holds: 0 for nothing, a node's ID, or listBit
// plus an index into File.lists, where a length is followed by the items.
type ref uint32

const listBit ref = 1 << 31

// node is the stored form of a Node. It has no pointers, so the garbage
// collector never looks inside a tree.
type node struct {
	kind       Kind
	op         Op
	flags      Flags
	start, end uint32
	parent     ref
	// slots holds the children in source order. A kind with more than three
	// keeps the third and later ones in a list that the last slot refers to.
	// Names and strings have no children, and use nameSlot and symbolSlot.
	slots [3]ref
}

const (
	nameSlot   = 0
	symbolSlot = 1
)

// isNamed reports whether nodes of kind k use their slots for a name.
func (k Kind) isNamed() bool {
	return k == Identifier || k == PropertyName || k == StringLiteral || k == JSXName
}

// A field is one of the child accessors of Node.
type field uint8

const (
	fLeft field = iota
	fRight
	fOperand
	fObject
	fKey
	fValue
	fCallee
	fTest
	fThen
	fElse
	fInit
	fUpdate
	fBody
	fTarget
	fType
	fIdent
	fExtends
	fHandler
	fFinalizer
	fSource
	fImported
	fLocal
	fList
	fParams
	fTypeParams
	fTypeArgs
	fDecorators
	fHeritage

	fieldCount
)

// A place says where a field is stored: nowhere (zero), in one of the node's
// slots, or in its overflow list.
type place uint8

const (
	slot1 place = iota + 1
	slot2
	slot3
	more1
	more2
	more3
	more4
	more5
)

// emptyListSize is the number of zeros that File.lists starts with. They serve
// as the empty list, and as the overflow list of a node that needs none.
const emptyListSize = 1 + int(more5-slot3)

// layout gives the place of each field of each kind. It has a row for every
// uint8, so that indexing it needs no bounds check.
var layout = [256][fieldCount]place{
	Program: {fList: slot1},

	Template:           {fList: slot1},
	TaggedTemplate:     {fCallee: slot1, fTypeArgs: slot2, fOperand: slot3},
	ArrayLiteral:       {fList: slot1},
	ObjectLiteral:      {fList: slot1},
	FunctionExpression: {fIdent: slot1, fTypeParams: slot2, fParams: more1, fType: more2, fBody: more3},
	Arrow:              {fTypeParams: slot2, fParams: more1, fType: more2, fBody: more3},
	ClassExpression:    {fDecorators: slot1, fIdent: slot2, fTypeParams: more1, fExtends: more2, fTypeArgs: more3, fHeritage: more4, fList: more5},
	Paren:              {fOperand: slot1},
	Unary:              {fOperand: slot1},
	UpdateExpression:   {fOperand: slot1},
	Binary:             {fLeft: slot1, fRight: slot2},
	Logical:            {fLeft: slot1, fRight: slot2},
	Assign:             {fLeft: slot1, fRight: slot2},
	Conditional:        {fTest: slot1, fThen: slot2, fElse: slot3},
	Sequence:           {fList: slot1},
	Member:             {fObject: slot1, fKey: slot2},
	Index:              {fObject: slot1, fKey: slot2},
	Call:               {fCallee: slot1, fTypeArgs: slot2, fList: slot3},
	New:                {fCallee: slot1, fTypeArgs: slot2, fList: slot3},
	Await:              {fOperand: slot1},
	Yield:              {fOperand: slot1},
	ImportCall:         {fList: slot1},
	Cast:               {fOperand: slot1, fType: slot2},
	Satisfies:          {fOperand: slot1, fType: slot2},
	NonNull:            {fOperand: slot1},
	Instantiation:      {fOperand: slot1, fTypeArgs: slot2},
	JSXElement:         {fCallee: slot1, fTypeArgs: slot2, fParams: more1, fList: more2},

	Spread:        {fOperand: slot1},
	Property:      {fKey: slot1, fValue: slot2},
	JSXAttribute:  {fKey: slot1, fValue: slot2},
	JSXExpression: {fOperand: slot1},

	FunctionDeclaration: {fIdent: slot1, fTypeParams: slot2, fParams: more1, fType: more2, fBody: more3},
	Parameter:           {fDecorators: slot1, fTarget: slot2, fType: more1, fInit: more2},
	ClassDeclaration:    {fDecorators: slot1, fIdent: slot2, fTypeParams: more1, fExtends: more2, fTypeArgs: more3, fHeritage: more4, fList: more5},
	MethodDefinition:    {fDecorators: slot1, fKey: slot2, fValue: slot3},
	FieldDefinition:     {fDecorators: slot1, fKey: slot2, fType: more1, fValue: more2},
	StaticBlock:         {fList: slot1},
	Decorator:           {fOperand: slot1},

	ArrayPattern:   {fList: slot1},
	ObjectPattern:  {fList: slot1},
	DefaultPattern: {fTarget: slot1, fInit: slot2},
	RestElement:    {fTarget: slot1},

	VariableDeclaration: {fList: slot1},
	Declarator:          {fTarget: slot1, fType: slot2, fInit: slot3},
	Block:               {fList: slot1},
	ExpressionStatement: {fOperand: slot1},
	If:                  {fTest: slot1, fThen: slot2, fElse: slot3},
	For:                 {fInit: slot1, fTest: slot2, fUpdate: more1, fBody: more2},
	ForIn:               {fLeft: slot1, fRight: slot2, fBody: slot3},
	ForOf:               {fLeft: slot1, fRight: slot2, fBody: slot3},
	While:               {fTest: slot1, fBody: slot2},
	DoWhile:             {fBody: slot1, fTest: slot2},
	Switch:              {fTest: slot1, fList: slot2},
	Case:                {fTest: slot1, fList: slot2},
	Return:              {fOperand: slot1},
	Throw:               {fOperand: slot1},
	Break:               {fIdent: slot1},
	Continue:            {fIdent: slot1},
	Labeled:             {fIdent: slot1, fBody: slot2},
	Try:                 {fBody: slot1, fHandler: slot2, fFinalizer: slot3},
	Catch:               {fTarget: slot1, fType: slot2, fBody: slot3},
	With:                {fObject: slot1, fBody: slot2},

	ImportDeclaration: {fList: slot1, fSource: slot2, fValue: slot3},
	ImportSpecifier:   {fImported: slot1, fLocal: slot2},
	ImportDefault:     {fLocal: slot1},
	ImportNamespace:   {fLocal: slot1},
	ExportDeclaration: {fOperand: slot1},
	ExportDefault:     {fOperand: slot1},
	ExportList:        {fList: slot1, fSource: slot2, fValue: slot3},
	ExportSpecifier:   {fLocal: slot1, fKey: slot2},
	ExportAll:         {fKey: slot1, fSource: slot2, fValue: slot3},

	Script: {fList: slot1},
	Markup: {fKey: slot1, fParams: slot2, fList: slot3},

	ImportEquals:         {fIdent: slot1, fValue: slot2},
	ExportAssignment:     {fOperand: slot1},
	ExportAsNamespace:    {fKey: slot1},
	InterfaceDeclaration: {fIdent: slot1, fTypeParams: slot2, fHeritage: more1, fList: more2},
	TypeAlias:            {fIdent: slot1, fTypeParams: slot2, fType: slot3},
	EnumDeclaration:      {fIdent: slot1, fList: slot2},
	EnumMember:           {fKey: slot1, fInit: slot2},
	NamespaceDeclaration: {fIdent: slot1, fBody: slot2},
	TypeParameter:        {fIdent: slot1, fExtends: slot2, fInit: slot3},
	PropertySignature:    {fKey: slot1, fType: slot2},
	MethodSignature:      {fKey: slot1, fTypeParams: slot2, fParams: more1, fType: more2},
	CallSignature:        {fTypeParams: slot1, fParams: slot2, fType: slot3},
	ConstructSignature:   {fTypeParams: slot1, fParams: slot2, fType: slot3},
	IndexSignature:       {fParams: slot1, fType: slot2},

	LiteralType:      {fOperand: slot1},
	TemplateType:     {fList: slot1},
	TypeReference:    {fIdent: slot1, fTypeArgs: slot2},
	UnionType:        {fList: slot1},
	IntersectionType: {fList: slot1},
	ArrayType:        {fOperand: slot1},
	TupleType:        {fList: slot1},
	TupleMember:      {fKey: slot1, fType: slot2},
	FunctionType:     {fTypeParams: slot1, fParams: slot2, fType: slot3},
	ConstructorType:  {fTypeParams: slot1, fParams: slot2, fType: slot3},
	ObjectType:       {fList: slot1},
	ParenType:        {fOperand: slot1},
	TypeOperator:     {fOperand: slot1},
	TypeQuery:        {fOperand: slot1, fTypeArgs: slot2},
	TypePredicate:    {fIdent: slot1, fType: slot2},
	IndexedType:      {fObject: slot1, fKey: slot2},
	ConditionalType:  {fTest: slot1, fExtends: slot2, fThen: more1, fElse: more2},
	MappedType:       {fKey: slot1, fValue: slot2, fType: slot3},
	ImportType:       {fSource: slot1, fValue: slot2, fIdent: more1, fTypeArgs: more2},
	InferType:        {fOperand: slot1},
}

// child returns what a field of n holds.
func (n *node) child(f field, lists []ref) ref {
	at := layout[n.kind][f]
	if at-slot1 < slot3 {
		return n.slots[at-slot1]
	}
	if at == 0 {
		return 0
	}
	return lists[n.slots[2]&^listBit+ref(at-slot3)]
}

// items returns the items of the list that r refers to.
func items(lists []ref, r ref) []ref {
	at := r &^ listBit
	return lists[at+1 : at+1+lists[at]]
}
