package infer

import (
	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/infer/builtins"
	"github.com/coercelint/coercelint/internal/infer/value"
	"github.com/coercelint/coercelint/jsast"
)

// mongoose knows that a model's documents hold ids, numbers and Dates where its schema says so.
type mongoose struct{ silent }

const mongooseDocument = "mongoose document" // of the literal that defines its schema

func (mongoose) call(in *Info, behaviour string, call jsast.Node) (value.Value, bool) {
	if behaviour != builtins.MongooseModel {
		return value.Unknown, false
	}
	definition, _ := in.Of(call.List().At(1)).Single()
	if definition.IsA("mongoose.Schema") {
		definition, _ = in.Of(definition.Origin.List().At(0)).Single()
	}
	document := value.Unknown
	if site := definition.Site(); site.Kind() == jsast.ObjectLiteral {
		document = in.modelled(mongooseDocument, site, site)
	}
	return in.WithTraits(in.Object(value.Object{Shape: value.NativeShape, Class: builtins.ClassNamed("mongoose.Model"), Args: in.List(document)}, call), value.Library), true
}

func (mongoose) field(in *Info, o *value.Object, name string, at jsast.Node) (value.Value, bool) {
	if o.Name != mongooseDocument {
		return value.Unknown, false
	}
	var v value.Value
	switch definitions, complete := in.definitions(o.Node, name); {
	case len(definitions) == 1:
		v = in.schemaType(definitions[0].Value().Unwrap(), at)
	case complete && name == "_id":
		v = in.libraryObject("ObjectId", at)
	case complete && name == "id":
		v = in.Primitive(coercion.String, value.Plain, at)
	}
	return in.WithTraits(v, value.Library).OrUnknown().Doubted(), true
}

// schemaType gives what a document holds, when it is read at the node at, for a path that is so defined.
func (in *Info) schemaType(definition, at jsast.Node) value.Value {
	switch definition.Kind() {
	case jsast.ArrayLiteral:
		if element := definition.List().At(0).Unwrap(); element.Kind() != jsast.ArrayLiteral {
			return in.libraryObject("mongoose.Array", at, in.WithTraits(in.schemaType(element, at), value.Library))
		}
	case jsast.ObjectLiteral:
		// A getter may give anything, and a type that is an object is a nested path of that name.
		if t := in.option(definition, "type"); t.Kind() != jsast.ObjectLiteral && !in.option(definition, "get").Exists() {
			return in.schemaType(t, at)
		}
	case jsast.Identifier, jsast.Member:
		switch definition.Name() + definition.Key().Name() {
		case "ObjectId":
			return in.libraryObject("ObjectId", definition)
		case "Date":
			return in.libraryObject("Date", definition)
		case "Number":
			return in.Primitive(coercion.Number, value.Plain, definition)
		}
	}
	return value.Unknown
}

func (in *Info) libraryObject(class string, origin jsast.Node, args ...value.Value) value.Value {
	return in.Object(value.Object{Shape: value.NativeShape, Class: builtins.ClassNamed(class), Args: in.List(args...)}, origin)
}
