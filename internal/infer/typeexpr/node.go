package typeexpr

import "github.com/coercelint/coercelint/jsast"

// FromNode returns the type that a type node spells, or nil for an absent node.
// An interface gives the Object of its own members, and a function or method
// signature its Function, in which what is not annotated is Unknown.
func FromNode(n jsast.Node) *Type {
	if !n.Exists() {
		return nil
	}
	return convert(n, 0)
}

func convert(n jsast.Node, depth int) *Type {
	if depth++; depth > maxDepth {
		return unknownType
	}
	switch n.Kind() {
	case jsast.KeywordType:
		return convertKeyword(n.Text())
	case jsast.LiteralType:
		return convertLiteral(n.Operand())
	case jsast.TemplateType:
		return stringType
	case jsast.TypeReference:
		return convertReference(n, depth)
	case jsast.ImportType:
		return &Type{
			Form: Named, Name: dottedName(n.Ident()), Module: n.Source().StringValue(),
			Args: convertAll(n.TypeArgs(), depth), Node: n,
		}
	case jsast.UnionType:
		return combine(Union, convertAll(n.List(), depth)...)
	case jsast.IntersectionType:
		return combine(Intersection, convertAll(n.List(), depth)...)
	case jsast.ArrayType:
		return ArrayOf(convert(n.Operand(), depth))
	case jsast.TupleType:
		return convertTuple(n, depth)
	case jsast.TupleMember:
		return convert(n.Type(), depth)
	case jsast.ParenType:
		return convert(n.Operand(), depth)
	case jsast.TypeOperator:
		if n.Op() == jsast.OpReadonly {
			return convert(n.Operand(), depth)
		}
	case jsast.TypePredicate:
		if !n.Is(jsast.Asserts) {
			return &Type{Form: Predicate, Name: n.Ident().Text(), Args: []*Type{convert(n.Type(), depth)}}
		}
	case jsast.FunctionType, jsast.MethodSignature, jsast.CallSignature,
		jsast.FunctionDeclaration, jsast.FunctionExpression, jsast.Arrow:
		return convertFunction(n, depth)
	case jsast.ConstructorType:
		return callableType
	case jsast.ObjectType:
		return objectOrUnknown(convertObject(n, depth))
	case jsast.InterfaceDeclaration:
		return convertObject(n, depth)
	}
	return unknownType
}

func convertAll(list jsast.List, depth int) []*Type {
	if list.Len() == 0 {
		return nil
	}
	types := make([]*Type, list.Len())
	for i := range types {
		types[i] = convert(list.At(i), depth)
	}
	return types
}

func convertKeyword(text string) *Type {
	if t := keyword(text); t != nil {
		return t
	}
	if text == "intrinsic" {
		return unknownType
	}
	return Parse(text) // unique symbol
}

func convertLiteral(n jsast.Node) *Type {
	switch n.Kind() {
	case jsast.StringLiteral, jsast.NumberLiteral, jsast.BigIntLiteral, jsast.Unary:
		return literal(n.Text())
	case jsast.Template:
		return stringType
	case jsast.BooleanLiteral, jsast.NullLiteral:
		return keyword(n.Text())
	}
	return unknownType
}

func convertReference(n jsast.Node, depth int) *Type {
	name := dottedName(n.Ident())
	if name == "" {
		return unknownType
	}
	if !n.Ident().Symbol().Exists() {
		if t := wrapperName(name); t != nil {
			return t
		}
		if name == "Symbol" {
			return symbolType
		}
	}
	return &Type{Form: Named, Name: name, Args: convertAll(n.TypeArgs(), depth), Node: n}
}

// dottedName spells a name such as fs.Dirent, or gives "" for an absurdly long one.
func dottedName(n jsast.Node) string {
	suffix := ""
	for range maxDepth {
		if n.Kind() != jsast.Member {
			return n.Name() + suffix
		}
		suffix = "." + n.Key().Name() + suffix
		n = n.Object()
	}
	return ""
}

func convertTuple(n jsast.Node, depth int) *Type {
	members := make([]*Type, n.List().Len())
	for i, member := range n.List().All() {
		if member.Is(jsast.Rest) {
			return ArrayOf(unknownType)
		}
		members[i] = convert(member, depth)
	}
	return &Type{Form: Tuple, Args: members}
}

func convertFunction(n jsast.Node, depth int) *Type {
	t := &Type{Form: Function, Result: convert(n.Type(), depth), Node: n}
	for _, param := range n.TypeParams().All() {
		t.TypeParams = append(t.TypeParams, param.Ident().Name())
	}
	t.Params = make([]Field, 0, n.Params().Len())
	for _, param := range n.Params().All() {
		if param.Target().Kind() == jsast.This {
			t.Receiver = convert(param.Type(), depth)
			continue
		}
		t.Params = append(t.Params, Field{
			Name:     param.Target().Name(),
			Type:     convert(param.Type(), depth),
			Optional: param.Is(jsast.Optional) || param.Init().Exists(),
			Rest:     param.Is(jsast.Rest),
		})
	}
	return t
}

func convertObject(n jsast.Node, depth int) *Type {
	t := &Type{Form: Object, Fields: make([]Field, 0, n.List().Len()), Node: n}
	for _, member := range n.List().All() {
		switch member.Kind() {
		case jsast.CallSignature, jsast.ConstructSignature:
			t.Callable = true
		case jsast.IndexSignature:
			t.Index = convert(member.Type(), depth)
		case jsast.PropertySignature, jsast.MethodSignature:
			if !member.Is(jsast.Setter) {
				t.Fields = append(t.Fields, convertMember(member, depth))
			}
		}
	}
	return t
}

func convertMember(n jsast.Node, depth int) Field {
	f := Field{Name: memberName(n), Optional: n.Is(jsast.Optional)}
	if f.Method = n.Kind() == jsast.MethodSignature && !n.Is(jsast.Getter); f.Method {
		f.Type = convert(n, depth)
	} else {
		f.Type = convert(n.Type(), depth)
	}
	return f
}

// memberName gives the source text in brackets for a key that is computed from
// anything but a well-known symbol, so that it matches no real name.
func memberName(member jsast.Node) string {
	switch key := member.Key(); {
	case key.Kind() == jsast.StringLiteral:
		return key.StringValue()
	case key.Kind() == jsast.NumberLiteral:
		return key.Text()
	case !member.Is(jsast.Computed):
		return key.Name()
	case key.Kind() == jsast.Member && key.Object().Name() == "Symbol":
		return "@@" + key.Key().Name()
	default:
		return "[" + key.Text() + "]"
	}
}
